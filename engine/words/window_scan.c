#include "engine/words/window_scan.h"

#include <assert.h>

enum { LONGEST_TEXT = 1 << 30 };

static Status too_long(Context *context, size_t length, size_t most) {
    return FAIL(context, STATUS_LIMIT,
                "a window of length %zu must slide over more than %zu letters of this word to see "
                "every factor",
                length, most);
}

static Status find_seed(Context *context, const Word *word, size_t factor_count, size_t most,
                        WindowScan *scan) {
    bool seen[MAX_LETTERS][MAX_LETTERS] = {{false}};
    for (scan->seed_length = 1; factor_count > 0; scan->seed_length++) {
        const size_t next = scan->seed_length;
        if (next >= most / 2)
            return too_long(context, scan->length, most);
        if (next >= scan->text.count)
            TRY(word_beginning(context, word, next * 2, &scan->text));
        bool *mark = &seen[scan->text.at[next - 1]][scan->text.at[next]];
        if (!*mark)
            factor_count--;
        *mark = true;
    }
    return STATUS_OK;
}

static Status write_text(Context *context, const Word *word, size_t most, WindowScan *scan) {
    Interner factors = {0};
    if (!word->all_grow)
        return FAIL(
            context, STATUS_LIMIT,
            "a letter of this word never grows, so no stretch of blocks is sure to hold every "
            "factor: rho, factors, find, plot rho and the Window view do without one");
    const Status status = word_factors(context, word, 2, &factors);
    const size_t factor_count = interner_count(&factors);
    interner_free(context, &factors);
    TRY(status);
    TRY(find_seed(context, word, factor_count, most, scan));

    uint64_t lengths[2][MAX_LETTERS] = {{0}};
    for (size_t letter = 0; letter < word_letter_count(word); letter++)
        lengths[0][letter] = 1;
    scan->power = 0;
    for (uint64_t shortest = 1; shortest < scan->length; scan->power++) {
        shortest = UINT64_MAX;
        for (size_t letter = 0; letter < word_letter_count(word); letter++) {
            const Factor image = word_image(word, letter);
            uint64_t length = 0;
            for (size_t i = 0; i < image.count; i++)
                length += lengths[scan->power % 2][image.at[i]];
            if (length > most)
                return too_long(context, scan->length, most);
            lengths[1 - scan->power % 2][letter] = length;
            shortest = MIN(shortest, length);
        }
    }
    uint64_t total = 0;
    for (size_t i = 0; i < scan->seed_length; i++)
        total += lengths[scan->power % 2][scan->text.at[i]];
    if (total > most)
        return too_long(context, scan->length, most);
    if (total > scan->text.count)
        TRY(word_beginning(context, word, (size_t)total, &scan->text));
    scan->text.count = (size_t)total;
    return STATUS_OK;
}

/* The classes that windows of one length have had. */
typedef struct {
    const Word *word;
    KBlocks *blocks;
    size_t length;
    Interner *classes;
    Ids *first_seen; /* may be NULL */
    /* Which class follows from a class, a leaving and an entering letter, where those decide it. */
    Ids moves;
} ScanTally;

static Status note_class(Context *context, ScanTally *tally, const Class *class, size_t position,
                         Id *id) {
    enum { WORK_PER_LOOKUP = 64 };
    TRY(context_spend(context, WORK_PER_LOOKUP + class->count));
    TRY(class_intern(context, tally->classes, class, id));
    if (!tally->first_seen)
        return STATUS_OK;
    return ids_extend(context, tally->first_seen, interner_count(tally->classes), (Id)position);
}

static Status slide_by_moves(Context *context, ScanTally *tally, Factor text, Id now) {
    enum { STRETCH = 1 << 12 };
    const size_t length = tally->length;
    const size_t letter_count = word_letter_count(tally->word);
    const size_t pairs = letter_count * letter_count;
    TRY(ids_extend(context, &tally->moves, interner_count(tally->classes) * pairs, NO_ID));
    for (size_t i = 0; i + length < text.count; i++) {
        const size_t move = now * pairs + (text.at[i] * letter_count + text.at[i + length]);
        if (tally->moves.at[move] == NO_ID) {
            Id next = 0;
            Class class = class_interned(tally->classes, now);
            class_slide(tally->word, tally->blocks, text.at + i, length, &class);
            TRY(note_class(context, tally, &class, i + 1, &next));
            TRY(ids_extend(context, &tally->moves, interner_count(tally->classes) * pairs, NO_ID));
            tally->moves.at[move] = next;
        }
        now = tally->moves.at[move];
        if ((i + 1) % STRETCH == 0) {
            context_report(context, "windows", i);
            TRY(context_spend(context, STRETCH));
        }
    }
    return context_spend(context, length + (text.count - length) % STRETCH);
}

static Status slide_over(Context *context, ScanTally *tally, Factor text) {
    assert(tally->length <= text.count);
    Class class;
    Id id = 0;
    TRY(classes_check_length(context, tally->word, tally->length));
    TRY(kblocks_of_measure(context, tally->word, tally->blocks));
    class_of_factor(tally->word, tally->blocks, factor_part(text, 0, tally->length), &class);
    TRY(note_class(context, tally, &class, 0, &id));
    if (classes_follow_vectors(tally->word))
        return slide_by_moves(context, tally, text, id);
    for (size_t i = 0; i + tally->length < text.count; i++) {
        context_report(context, "windows", i);
        class_slide(tally->word, tally->blocks, text.at + i, tally->length, &class);
        TRY(note_class(context, tally, &class, i + 1, &id));
    }
    return STATUS_OK;
}

Status window_vectors(Context *context, const Word *word, const Interner *texts, size_t length,
                      Interner *vectors) {
    KBlocks blocks = {0};
    ScanTally tally = {.word = word, .blocks = &blocks, .length = length, .classes = vectors};
    Status status = STATUS_OK;
    for (Id id = 0; id < interner_count(texts) && status == STATUS_OK; id++)
        status = slide_over(context, &tally, factor_interned(texts, id));
    kblocks_free(context, &blocks);
    ARRAY_FREE(context, &tally.moves);
    return status;
}

static Status slide_over_text(Context *context, const Word *word, WindowScan *scan) {
    ScanTally tally = {.word = word,
                       .blocks = &scan->blocks,
                       .length = scan->length,
                       .classes = &scan->vectors,
                       .first_seen = &scan->first_seen};
    interner_free(context, &scan->vectors);
    scan->first_seen.count = 0;
    const Status status = slide_over(context, &tally, letters_factor(&scan->text));
    ARRAY_FREE(context, &tally.moves);
    return status;
}

Status scan_run_within(Context *context, const Word *word, size_t length, size_t most,
                       WindowScan *scan) {
    scan->length = length;
    Status status = write_text(context, word, MIN(most, LONGEST_TEXT), scan);
    if (status == STATUS_OK)
        status = slide_over_text(context, word, scan);
    if (status != STATUS_OK)
        scan_free(context, scan);
    return status;
}

Status scan_run(Context *context, const Word *word, size_t length, WindowScan *scan) {
    return scan_run_within(context, word, length, LONGEST_TEXT, scan);
}

Status scan_run_on_prefix(Context *context, const Word *word, size_t length, PrefixGoal goal,
                          WindowScan *scan) {
    enum { SHORTEST = 16, GROWTH = 4 };
    assert(length <= goal.most && goal.most <= LONGEST_TEXT);
    Status status = STATUS_OK;
    scan_free(context, scan);
    scan->length = length;
    for (size_t letters = MAX(goal.least, length + SHORTEST); status == STATUS_OK;
         letters *= GROWTH) {
        status = word_beginning(context, word, MIN(letters, goal.most), &scan->text);
        if (status == STATUS_OK)
            status = slide_over_text(context, word, scan);
        if (status == STATUS_OK && (letters >= goal.most || scan_complexity(scan) == goal.classes))
            return STATUS_OK;
    }
    scan_free(context, scan);
    return status;
}

void scan_free(Context *context, WindowScan *scan) {
    ARRAY_FREE(context, &scan->text);
    interner_free(context, &scan->vectors);
    ARRAY_FREE(context, &scan->first_seen);
    kblocks_free(context, &scan->blocks);
    *scan = (WindowScan){0};
}
