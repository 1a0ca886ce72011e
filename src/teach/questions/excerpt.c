#include "src/teach/questions/excerpt.h"

#include "src/explain/class_text.h"
#include "src/parse/number.h"

Status argument_window(const Asking *asking, const char *text, size_t *n) {
    return parse_bounded(asking->context, text, "the length", 1, LONGEST_ASKED_WINDOW, n);
}

static Status scan_excerpt(const Asking *asking, Factor stretch, WindowScan *scan) {
    Context *context = asking->context;
    for (size_t i = 0; i < stretch.count; i++)
        TRY(ARRAY_PUSH(context, &scan->text, stretch.at[i]));
    TRY(kblocks_of_measure(context, asking->word, &scan->blocks));
    for (size_t start = 0; start <= scan_last(scan); start++) {
        Class class;
        Id id = 0;
        class_of_factor(asking->word, &scan->blocks, scan_window(scan, start), &class);
        TRY(class_intern(context, &scan->vectors, &class, &id));
        TRY(ids_extend(context, &scan->first_seen, interner_count(&scan->vectors), (Id)start));
    }
    return STATUS_OK;
}

Status argument_excerpt(const Asking *asking, const char *text, size_t n, WindowScan **scan) {
    Interner *factors = scratch_interner(asking->context);
    Factor stretch;
    *scan = scratch_scan(asking->context);
    (*scan)->length = n;
    TRY(argument_letters(asking, text, &stretch));
    if (stretch.count <= n)
        return FAIL(asking->context, STATUS_INVALID,
                    "the stretch %s must be longer than the window of length %zu", quoted(text), n);
    TRY(word_factors(asking->context, asking->word, stretch.count, factors));
    if (interner_find(factors, stretch.at, stretch.count) == NO_ID)
        return FAIL(asking->context, STATUS_INVALID, "%s is not a factor of this word",
                    quoted(text));
    return scan_excerpt(asking, stretch, *scan);
}

Status asking_scan(const Asking *asking, size_t n, WindowScan **scan) {
    enum { LONGEST_SCAN = 1 << 16 };
    *scan = scratch_scan(asking->context);
    return scan_run_within(asking->context, asking->word, n, LONGEST_SCAN, *scan);
}

Status excerpt_shows_all(const Asking *asking, const WindowScan *scan) {
    WindowScan *whole = NULL;
    TRY(asking_scan(asking, scan->length, &whole));
    if (scan_complexity(scan) < scan_complexity(whole))
        return FAIL(asking->context, STATUS_INVALID,
                    "that stretch shows only %zu of the %s of length %zu: give a longer one",
                    scan_complexity(scan), classes_counted(asking->word, scan_complexity(whole)),
                    scan->length);
    return STATUS_OK;
}

const char *excerpt_text(const Word *word, const WindowScan *scan) {
    return factor_as_seen(word, letters_factor(&scan->text));
}

/* Now and then it is longer, for a word that takes long to show all it has. */
Factor roll_excerpt(const Draw *draw) {
    enum { SHORTEST = 10, FOR_A_LEVEL = 4, EXTRA = 8 };
    const size_t extra = roll(draw->dice, 0, 3) == 0 ? EXTRA : 0;
    return roll_factor(draw, SHORTEST + FOR_A_LEVEL * draw->level + extra);
}

bool has_every_letter(const Word *word, Factor stretch) {
    const Parikh vector = parikh_of(stretch);
    Class counts;
    LETTER_COUNTS.of_vector(word, &vector, &counts);
    for (size_t seen = 0; seen < counts.count; seen++)
        if (counts.of[seen] == 0)
            return false;
    return true;
}
