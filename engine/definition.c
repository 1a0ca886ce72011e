#include "engine/definition.h"

enum { LONGEST_TEXT = 1 << 30 };

static Status too_long(Context *context, size_t length) {
    return FAIL(context, STATUS_LIMIT,
                "a window of length %zu must slide over more than %d letters of this word to see "
                "every factor",
                length, LONGEST_TEXT);
}

static Status find_seed(Context *context, const Word *word, size_t factor_count, Slide *slide) {
    bool seen[MAX_LETTERS][MAX_LETTERS] = {{false}};
    for (slide->seed_length = 1; factor_count > 0; slide->seed_length++) {
        const size_t next = slide->seed_length;
        if (next >= LONGEST_TEXT / 2)
            return too_long(context, slide->length);
        if (next >= slide->text.count)
            TRY(word_beginning(context, word, next * 2, &slide->text));
        bool *mark = &seen[slide->text.at[next - 1]][slide->text.at[next]];
        factor_count -= !*mark;
        *mark = true;
    }
    return STATUS_OK;
}

static Status write_text(Context *context, const Word *word, Slide *slide) {
    Interner factors = {0};
    const Status status = word_factors(context, word, 2, &factors);
    const size_t factor_count = interner_count(&factors);
    interner_free(context, &factors);
    TRY(status);
    TRY(find_seed(context, word, factor_count, slide));

    uint64_t lengths[2][MAX_LETTERS] = {{0}};
    for (size_t letter = 0; letter < word_letter_count(word); letter++)
        lengths[0][letter] = 1;
    slide->power = 0;
    for (uint64_t shortest = 1; shortest < slide->length; slide->power++) {
        shortest = UINT64_MAX;
        for (size_t letter = 0; letter < word_letter_count(word); letter++) {
            const Factor image = word_image(word, letter);
            uint64_t length = 0;
            for (size_t i = 0; i < image.count; i++)
                length += lengths[slide->power % 2][image.at[i]];
            if (length > LONGEST_TEXT)
                return too_long(context, slide->length);
            lengths[1 - slide->power % 2][letter] = length;
            shortest = MIN(shortest, length);
        }
    }
    uint64_t total = 0;
    for (size_t i = 0; i < slide->seed_length; i++)
        total += lengths[slide->power % 2][slide->text.at[i]];
    if (total > LONGEST_TEXT)
        return too_long(context, slide->length);
    if (total > slide->text.count)
        TRY(word_beginning(context, word, (size_t)total, &slide->text));
    slide->text.count = (size_t)total;
    return STATUS_OK;
}

static Status note_vector(Context *context, Slide *slide, const Parikh *vector, size_t position,
                          Id *id) {
    TRY(interner_add(context, &slide->vectors, vector, sizeof *vector, id));
    return ids_extend(context, &slide->first_seen, interner_count(&slide->vectors), (Id)position);
}

/* `moves` remembers which vector follows from a vector, a leaving and an entering letter. */
static Status collect(Context *context, size_t letter_count, Slide *slide, Ids *moves) {
    enum { STRETCH = 1 << 12 };
    const size_t choices = letter_count * letter_count;
    const Letter *text = slide->text.at;
    Parikh vector = parikh_of(slide_window(slide, 0));
    Id now = 0;
    TRY(note_vector(context, slide, &vector, 0, &now));
    TRY(ids_extend(context, moves, choices, NO_ID));
    for (size_t i = 0; i < slide_last(slide); i++) {
        const size_t move = now * choices + text[i] * letter_count + text[i + slide->length];
        if (moves->at[move] == NO_ID) {
            vector = *(const Parikh *)interner_key(&slide->vectors, now);
            vector.of[text[i]]--;
            vector.of[text[i + slide->length]]++;
            TRY(note_vector(context, slide, &vector, i + 1, &moves->at[move]));
            TRY(ids_extend(context, moves, slide_complexity(slide) * choices, NO_ID));
        }
        now = moves->at[move];
        if (i % STRETCH == 0) {
            context_report(context, "windows", i);
            TRY(context_spend(context, STRETCH));
        }
    }
    return STATUS_OK;
}

Status slide_run(Context *context, const Word *word, size_t length, Slide *slide) {
    Ids moves = {0};
    interner_free(context, &slide->vectors);
    slide->first_seen.count = 0;
    slide->length = length;
    Status status = write_text(context, word, slide);
    if (status == STATUS_OK)
        status = collect(context, word_letter_count(word), slide, &moves);
    ARRAY_FREE(context, &moves);
    if (status != STATUS_OK)
        slide_free(context, slide);
    return status;
}

void slide_free(Context *context, Slide *slide) {
    ARRAY_FREE(context, &slide->text);
    interner_free(context, &slide->vectors);
    ARRAY_FREE(context, &slide->first_seen);
    *slide = (Slide){0};
}
