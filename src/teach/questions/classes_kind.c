/* ρ(n) from a stretch of the word, under any coding and measure. */
#include <string.h>

#include "src/explain/class_text.h"
#include "src/teach/questions/excerpt.h"
#include "src/teach/questions/kinds.h"

/* The scan has each class first within the stretch, which the text calls by `opening`. */
static Status count_classes(const Asking *asking, const char *opening, Factor stretch,
                            const WindowScan *scan, Question *question) {
    const Word *word = asking->word;
    const size_t n = scan->length;
    const size_t count = scan_complexity(scan);
    const size_t windows = stretch.count - n + 1;
    Interner *factors = scratch_interner(asking->context);
    *question = how_many(
        fmt("%s shows all the %s that its factors of length %zu have. How many are there? That is "
            "ρ(%zu).",
            opening, wording_of(word)->full_nouns, n, n),
        count, fmt("Every other window repeats one of these, so ρ(%zu) = %zu.", n, count),
        measure_sentence(word));
    question->given = fmt("%s\n", factor_as_seen(word, stretch));
    question->working = windows_block(word, scan);
    for (size_t start = 0; start < windows; start++) {
        const char *seen = factor_as_seen(word, factor_part(stretch, start, start + n));
        Id id = 0;
        TRY(interner_add(asking->context, factors, seen, strlen(seen), &id));
    }
    question_expect(question, answer_of_number(interner_count(factors)),
                    fmt("That is the number of different factors. Those with the same %s count "
                        "once.",
                        wording_of(word)->full_noun));
    question_expect(question, answer_of_number(windows),
                    fmt("That is the number of windows. A %s that comes again counts once.",
                        wording_of(word)->full_noun));
    return STATUS_OK;
}

static Status ask_classes(const Asking *asking, Question *question) {
    enum { LONGEST_PREFIX = 32 };
    WindowScan *scan = NULL;
    size_t n = 0;
    Factor prefix;
    TRY(argument_window(asking, asking->at[0], &n));
    TRY(asking_scan(asking, n, &scan));
    /* Some spare letters keep the end from telling where the last class comes. */
    const size_t length = scan->first_seen.at[scan_complexity(scan) - 1] + n + 2 + n % 3;
    TRY(asking_within(asking, length, LONGEST_PREFIX, "letters"));
    TRY(asking_prefix(asking, length, &prefix));
    return count_classes(asking, "The word begins as below, and this stretch", prefix, scan,
                         question);
}

static const char *draw_classes(const Draw *draw) {
    static const LevelRanges LENGTHS = {{1, 3}, {2, 4}, {2, 6}, {2, 8}};
    return fmt("classes %zu", roll_at_level(draw, LENGTHS));
}

/* On such a sheet it takes the place of the relative vector. */
static bool is_not_plain(const Word *word) { return !word_is_plain(word); }

const QuestionKind CLASSES_KIND = {
    .name = "classes",
    .arguments = {"N", 1, 1},
    .topic = "Counting by hand",
    .make = ask_classes,
    .practice = {.name = "classes", .word = DEFAULT_WORD, .draw = draw_classes},
    .paper = {.level = 3, .yardstick = BY_ARGUMENT, .is_usual_for = is_not_plain}};

static Status ask_scan(const Asking *asking, Question *question) {
    WindowScan *scan = NULL;
    size_t n = 0;
    TRY(argument_window(asking, asking->at[0], &n));
    TRY(argument_excerpt(asking, asking->at[1], n, &scan));
    TRY(excerpt_shows_all(asking, scan));
    return count_classes(asking, "This stretch of the word", letters_factor(&scan->text), scan,
                         question);
}

static const char *draw_scan(const Draw *draw) {
    static const LevelRanges LENGTHS = {{2, 3}, {2, 4}, {3, 6}, {3, 8}};
    const size_t n = roll_at_level(draw, LENGTHS);
    const Factor stretch = roll_excerpt(draw);
    if (!has_every_letter(&draw->study->word, stretch))
        return NULL;
    return fmt("scan %zu %s", n, draw_argument(draw, stretch));
}

const QuestionKind SCAN_KIND = {
    .name = "scan",
    .arguments = {"N W", 2, 2},
    .topic = "ρ from a stretch",
    .make = ask_scan,
    .practice = {.name = "rho", .word = DEFAULT_WORD, .draw = draw_scan},
    .paper = {.level = 3, .yardstick = BY_ARGUMENT}};
