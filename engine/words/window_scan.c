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

/* The vectors that windows of one length have had. */
typedef struct {
    size_t length, letter_count;
    Interner *vectors;
    Ids *first_seen; /* may be NULL */
    Ids moves;       /* which vector follows from a vector, a leaving and an entering letter */
} ScanTally;

static Status note_vector(Context *context, ScanTally *tally, const Parikh *vector, size_t position,
                          Id *id) {
    enum { WORK_PER_LOOKUP = 64 };
    TRY(context_spend(context, WORK_PER_LOOKUP));
    TRY(interner_add(context, tally->vectors, vector, sizeof *vector, id));
    const size_t count = interner_count(tally->vectors);
    if (tally->first_seen)
        TRY(ids_extend(context, tally->first_seen, count, (Id)position));
    return ids_extend(context, &tally->moves, count * tally->letter_count * tally->letter_count,
                      NO_ID);
}

static Status collect(Context *context, ScanTally *tally, Factor text) {
    assert(tally->length <= text.count);
    enum { STRETCH = 1 << 12 };
    const size_t length = tally->length;
    const size_t letter_count = tally->letter_count;
    Parikh vector = parikh_of(factor_part(text, 0, length));
    Id now = 0;
    TRY(note_vector(context, tally, &vector, 0, &now));
    for (size_t i = 0; i + length < text.count; i++) {
        const Letter leaving = text.at[i];
        const Letter entering = text.at[i + length];
        const size_t move =
            now * (letter_count * letter_count) + (leaving * letter_count + entering);
        if (tally->moves.at[move] == NO_ID) {
            Id next = 0;
            vector = *(const Parikh *)interner_key(tally->vectors, now);
            vector.of[leaving]--;
            vector.of[entering]++;
            TRY(note_vector(context, tally, &vector, i + 1, &next));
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

/* The same under any other measure. */
static Status collect_classes(Context *context, const Word *word, const KBlocks *blocks,
                              ScanTally *tally, Factor text) {
    enum { WORK_PER_WINDOW = 64 };
    Class class;
    Id id = 0;
    class_of_factor(word, blocks, factor_part(text, 0, tally->length), &class);
    for (size_t i = 0;; i++) {
        context_report(context, "windows", i);
        TRY(context_spend(context, WORK_PER_WINDOW + class.count));
        TRY(interner_add(context, tally->vectors, class.of, class_size(&class), &id));
        if (tally->first_seen)
            TRY(ids_extend(context, tally->first_seen, interner_count(tally->vectors), (Id)i));
        if (i + tally->length == text.count)
            return STATUS_OK;
        class_slide(word, blocks, text.at + i, tally->length, &class);
    }
}

static Status slide_over(Context *context, const Word *word, KBlocks *blocks, ScanTally *tally,
                         Factor text) {
    if (word_is_plain(word))
        return collect(context, tally, text);
    if (word_counts_blocks(word) && blocks->k == 0)
        TRY(kblocks_make(context, word, word->measure.k, blocks));
    return collect_classes(context, word, blocks, tally, text);
}

Status window_vectors(Context *context, const Word *word, const Interner *texts, size_t length,
                      Interner *vectors) {
    ScanTally tally = {
        .length = length, .letter_count = word_letter_count(word), .vectors = vectors};
    KBlocks blocks = {0};
    Status status = STATUS_OK;
    for (Id id = 0; id < interner_count(texts) && status == STATUS_OK; id++)
        status = slide_over(context, word, &blocks, &tally,
                            (Factor){interner_key(texts, id), interner_size(texts, id)});
    kblocks_free(context, &blocks);
    ARRAY_FREE(context, &tally.moves);
    return status;
}

static Status slide_over_text(Context *context, const Word *word, WindowScan *scan) {
    ScanTally tally = {.length = scan->length,
                       .letter_count = word_letter_count(word),
                       .vectors = &scan->vectors,
                       .first_seen = &scan->first_seen};
    interner_free(context, &scan->vectors);
    scan->first_seen.count = 0;
    const Status status =
        slide_over(context, word, &scan->blocks, &tally, letters_factor(&scan->text));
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

Status scan_run_on_prefix(Context *context, const Word *word, size_t length, size_t letters,
                          WindowScan *scan) {
    assert(length <= letters && letters <= LONGEST_TEXT);
    scan_free(context, scan);
    scan->length = length;
    Status status = word_beginning(context, word, letters, &scan->text);
    if (status == STATUS_OK)
        status = slide_over_text(context, word, scan);
    if (status != STATUS_OK)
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
