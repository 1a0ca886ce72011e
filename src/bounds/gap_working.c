#include "src/bounds/gap_working.h"

enum { MOST_LETTERS_READ = 1 << 25 };

Parikh gap_window(const Word *word, const GapWorking *working, size_t position) {
    Parikh vector = {{0}};
    for (size_t i = 0; i < working->length; i++)
        vector.of[word_seen(word, working->text.at[position + i])]++;
    return vector;
}

void gap_slide(const Word *word, const GapWorking *working, size_t position, Parikh *vector) {
    vector->of[word_seen(word, working->text.at[position - 1])]--;
    vector->of[word_seen(word, working->text.at[position - 1 + working->length])]++;
}

static void collect_vectors(const Word *word, const WindowScan *scan, GapWorking *working) {
    Parikh *vectors = scratch_allocate(working->count, sizeof *vectors);
    Parikh vector = gap_window(word, working, 0);
    working->vectors = vectors;
    working->least = working->most = vector;
    for (size_t i = 0, position = 0; i < working->count; i++) {
        while (position < scan->first_seen.at[i])
            gap_slide(word, working, ++position, &vector);
        vectors[i] = vector;
        for (size_t seen = 0; seen < word_seen_count(word); seen++) {
            working->least.of[seen] = MIN(working->least.of[seen], vector.of[seen]);
            working->most.of[seen] = MAX(working->most.of[seen], vector.of[seen]);
        }
    }
}

/* Of two pairs that are equally near, one whose count rises is taken. */
static void find_nearest_extremes(const Word *word, GapWorking *working) {
    const size_t seen = working->widest;
    size_t latest[] = {SIZE_MAX, SIZE_MAX}; /* windows with the least and with the most */
    size_t best = SIZE_MAX;
    Parikh vector = gap_window(word, working, 0);
    for (size_t position = 0; position + working->length <= working->text.count; position++) {
        if (position > 0)
            gap_slide(word, working, position, &vector);
        const bool has_most = vector.of[seen] == working->most.of[seen];
        if (!has_most && vector.of[seen] != working->least.of[seen])
            continue;
        latest[has_most] = position;
        const size_t from = latest[!has_most];
        if (from == SIZE_MAX || 2 * (position - from) + !has_most >= best)
            continue;
        best = 2 * (position - from) + !has_most;
        working->from = from;
        working->to = position;
    }
}

Status gap_working(Context *context, const Word *word, size_t length, GapWorking *working) {
    if (word->measure.kind != &LETTER_COUNTS)
        return FAIL(context, STATUS_INVALID,
                    "this picture counts Parikh vectors, so it needs the abelian measure");
    WindowScan *scan = scratch_scan(context);
    TRY(scan_run_within(context, word, length, MOST_LETTERS_READ, scan));
    *working = (GapWorking){
        .length = length, .text = letters_factor(&scan->text), .count = scan_complexity(scan)};
    collect_vectors(word, scan, working);
    for (size_t seen = 1; seen < word_seen_count(word); seen++)
        if (gap_of(working, seen) > gap_of(working, working->widest))
            working->widest = seen;
    find_nearest_extremes(word, working);
    return STATUS_OK;
}
