/* ρ(n) from a stretch of the word, under any coding and measure. */
#include "src/explain/class_text.h"
#include "src/parse/number.h"
#include "src/teach/questions/kinds.h"

enum { LONGEST_FACTOR = 12, LONGEST_STRETCH = 32, LONGEST_SCAN = 1 << 16 };

static Status ask_classes(const Asking *asking, Question *question) {
    const Word *word = asking->word;
    WindowScan *scan = scratch_scan(asking->context);
    size_t n = 0;
    Factor stretch;
    TRY(parse_bounded(asking->context, asking->at[0], "the length", 1, LONGEST_FACTOR, &n));
    TRY(scan_run_within(asking->context, word, n, LONGEST_SCAN, scan));
    const size_t count = scan_complexity(scan);
    /* Some spare letters keep the end from telling where the last class comes. */
    const size_t length = scan->first_seen.at[count - 1] + n + 2 + n % 3;
    TRY(asking_within(asking, length, LONGEST_STRETCH, "letters"));
    TRY(asking_prefix(asking, length, &stretch));
    *question = (Question){
        .text = fmt("The word begins as below, and this stretch shows all the %s that its factors "
                    "of length %zu have. How many are there? That is ρ(%zu).",
                    wording_of(word)->full_nouns, n, n),
        .given = fmt("%s\n", factor_as_seen(word, stretch)),
        .working = windows_block(word, scan),
        .solution = fmt("Every other window repeats one of these, so ρ(%zu) = %zu.", n, count),
        .form = number_form(),
        .answer = answer_of_number(count),
        .reminder = measure_sentence(word)};
    return STATUS_OK;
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
