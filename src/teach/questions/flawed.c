#include "src/teach/questions/flawed.h"

#include <string.h>

#include "src/explain/findings.h"
#include "src/explain/steps/digit_working.h"
#include "src/explain/steps/window_text.h"
#include "src/teach/questions/excerpt.h"
#include "src/teach/questions/layout.h"

enum { LARGEST = 1000000 };

static Status set_count(const Asking *asking, size_t count, Flawed *flawed) {
    const size_t fewest = MAX(flawed->fault + 1, (size_t)FEWEST_STEPS);
    flawed->count = count;
    if (count < fewest)
        return FAIL(asking->context, STATUS_INVALID, "that working has %s, and it needs %zu",
                    counted(count, "step"), fewest);
    return asking_within(asking, count, MOST_STEPS, "steps");
}

static Status no_room(const Asking *asking, const Flawed *flawed) {
    return FAIL(asking->context, STATUS_INVALID,
                "no usual slip in step %zu lets that working go on: choose another step",
                flawed->fault + 1);
}

static bool has_negative_count(const Word *word, const Class *class) {
    const MeasureKind *kind = word->measure.kind;
    for (size_t i = kind->first_count; kind->keeps_counts && i < class->count; i++)
        if (class->of[i] < 0)
            return true;
    return false;
}

/* Slides on from what the faulty step gives. False if that is right, or leads to nonsense. */
static bool slide_on(const Word *word, const WindowScan *scan, Class class, Flawed *flawed) {
    for (size_t step = flawed->fault; step < flawed->count; step++) {
        if (step > flawed->fault)
            class_slide(word, &scan->blocks, scan->text.at + step, scan->length, &class);
        if (has_negative_count(word, &class))
            return false;
        flawed->results[step] = class_text(word, &scan->blocks, &class);
    }
    return !same_text(flawed->results[flawed->fault], flawed->mended);
}

static const char *true_class(const Word *word, const WindowScan *scan, size_t position) {
    const Class class = window_class(word, scan, position);
    return class_text(word, &scan->blocks, &class);
}

/* The slip that shows least comes first. */
static bool slip_window(const Word *word, const WindowScan *scan, Flawed *flawed) {
    const size_t at = flawed->fault;
    const Factor both = {scan->text.at + at, scan->length + 1}; /* windows, before and after */
    Class class = window_class(word, scan, at);
    flawed->mended = true_class(word, scan, at + 1);
    flawed->slip = "changes nothing, though the window has moved";
    if (slide_on(word, scan, class, flawed))
        return true;
    if (classes_follow_vectors(word)) {
        Parikh vector = parikh_of(both);
        vector.of[both.at[1]]--;
        class_of_vector(word, &vector, &class);
        flawed->slip = "takes off the first letter of the new window, and not that of the old";
        if (slide_on(word, scan, class, flawed))
            return true;
    }
    class_of_factor(word, &scan->blocks, both, &class);
    flawed->slip = "still counts the letter that has left";
    return slide_on(word, scan, class, flawed);
}

Status flawed_window(const Asking *asking, Flawed *flawed) {
    const Word *word = asking->word;
    const char *noun = wording_of(word)->full_noun;
    WindowScan *scan = NULL;
    size_t n = 0;
    TRY(argument_window(asking, asking->at[0], &n));
    if (n < word->measure.k)
        return FAIL(asking->context, STATUS_INVALID, "no strip of %zu letters fits that window",
                    word->measure.k);
    TRY(argument_excerpt(asking, asking->at[1], n, &scan));
    TRY(set_count(asking, scan_last(scan), flawed));
    for (size_t step = 0; step < flawed->fault; step++)
        flawed->results[step] = true_class(word, scan, step + 1);
    if (!slip_window(word, scan, flawed))
        return no_room(asking, flawed);
    Text block = text_new();
    text_add(&block, HEADING_ROW "step\twindow\t%s\n",
             word_counts_blocks(word) ? "start… strips" : noun);
    for (size_t at = 0; at <= flawed->count; at++)
        text_add(&block, "%s\t%s\t%s\n", at > 0 ? fmt("%zu", at) : "start",
                 factor_as_seen(word, scan_window(scan, at)),
                 at > 0 ? flawed->results[at - 1] : true_class(word, scan, 0));
    flawed->block = block.at;
    flawed->task = fmt("Each step moves a window on by one letter, and updates its %s.", noun);
    flawed->check = "Take off what leaves the window, and add what enters.";
    return STATUS_OK;
}

/* What a step of the greedy rule gives in place of the truth. */
typedef struct {
    long digit, left;
    bool is_likely;
    const char *cause;
} DigitSlip;

/* False if that needs a digit which the word does not have. */
static bool take_weights(const Word *word, const DigitStep *steps, DigitSlip slip, Flawed *flawed) {
    long rest = mpz_get_si(steps[0].before);
    Text block = text_new();
    text_put(&block, HEADING_ROW "step\tbefore\tweight\tdigit\tleaves\n");
    for (size_t step = 0; step < flawed->count; step++) {
        const long weight = mpz_get_si(steps[step].weight);
        const bool is_faulty = step == flawed->fault;
        const long digit = is_faulty ? slip.digit : rest / weight;
        const long left = is_faulty ? slip.left : rest % weight;
        if (digit < 0 || (size_t)digit >= word->digit_count || left < 0)
            return false;
        text_add(&block, "%zu\t%ld\t%ld\t%ld\t%ld\n", step + 1, rest, weight, digit, left);
        flawed->results[step] = fmt("digit %ld, leaves %ld", digit, left);
        rest = left;
    }
    flawed->block = block.at;
    flawed->slip = slip.cause;
    return true;
}

/* The last digit is left out: a slip there would leave a rest, and show at once. */
Status flawed_digits(const Asking *asking, Flawed *flawed) {
    const Word *word = asking->word;
    size_t n = 0;
    Digits *digits = NULL;
    DigitStep *steps = NULL;
    if (!word_has_greedy_digits(word))
        return FAIL(asking->context, STATUS_INVALID,
                    "the digits of this word do not follow the greedy rule");
    TRY(argument_number(asking, asking->at[0], LARGEST, &n, &digits));
    TRY(set_count(asking, digits->count - 1, flawed));
    TRY(digit_steps(asking->study, digits_numeral(digits), 0, flawed->count, &steps));
    const DigitStep *step = &steps[flawed->fault];
    const long weight = mpz_get_si(step->weight);
    const long left = mpz_get_si(step->after);
    const DigitSlip slips[] = {
        {step->digit - 1, left + weight, true, "passes over a weight that fits"},
        {step->digit + 1, weight - left, 2 * left >= weight, "takes a weight that does not fit"},
        {step->digit, left + (n % 2 ? 1 : -1), step->digit > 0, "subtracts wrongly"}};
    flawed->task = fmt("These steps begin to write %zu in digits: each weight is taken as often as "
                       "it fits.",
                       n);
    flawed->check = "See how often the weight fits, and subtract.";
    flawed->mended = fmt("digit %d, leaves %s", step->digit, number_text(step->after));
    for (size_t i = 0; i < COUNT_OF(slips); i++)
        if (slips[i].is_likely && take_weights(word, steps, slips[i], flawed))
            return STATUS_OK;
    return no_room(asking, flawed);
}

/* Where another digit leads instead, or NO_ID. */
static Id wrong_column(const Automaton *automaton, Id state, Digit digit) {
    for (size_t other = 0; other < automaton->digit_count; other++) {
        const Id next = automaton_next(automaton, state, other);
        if (next != NO_ID && next != automaton_next(automaton, state, digit))
            return next;
    }
    return NO_ID;
}

/* The steps, and beside them the rows of the automaton that they use. */
static const char *walk_block(const Automaton *automaton, const Id *path, const Digits *digits) {
    Id sorted[MOST_STEPS];
    Ids states = {.at = sorted, .count = digits->count, .capacity = MOST_STEPS};
    Text block = text_new();
    memcpy(sorted, path, digits->count * sizeof *path);
    ids_make_set(&states);
    text_add(&block, HEADING_ROW "step\tfrom\tdigit\tto" NEXT_TABLE "%s\n",
             state_headings(automaton->digit_count));
    for (size_t step = 0; step < digits->count; step++) {
        text_add(&block, "%zu\tq%u\t%d\tq%u", step + 1, path[step], digits->at[step],
                 path[step + 1]);
        if (step < states.count)
            text_add(&block, NEXT_TABLE "q%u%s", sorted[step],
                     state_cells(automaton, STAGE_REDUCED, sorted[step], automaton->digit_count));
        text_put(&block, "\n");
    }
    return block.at;
}

Status flawed_walk(const Asking *asking, Flawed *flawed) {
    const Automaton *automaton = NULL;
    size_t n = 0;
    Digits *digits = NULL;
    Id path[MOST_STEPS + 1] = {0};
    TRY(argument_number(asking, asking->at[0], LARGEST, &n, &digits));
    TRY(set_count(asking, digits->count, flawed));
    TRY(asking_automaton(asking, STAGE_REDUCED, &automaton));
    for (size_t step = 0; step < flawed->count; step++) {
        Id next = automaton_next(automaton, path[step], digits->at[step]);
        if (step == flawed->fault) {
            flawed->mended = state_name(STAGE_REDUCED, next);
            next = wrong_column(automaton, path[step], digits->at[step]);
        }
        if (next == NO_ID)
            return no_room(asking, flawed);
        path[step + 1] = next;
        flawed->results[step] = state_name(STAGE_REDUCED, next);
    }
    flawed->block = walk_block(automaton, path, digits);
    flawed->task = fmt("The steps read the digits of %zu, by these rows of the automaton.", n);
    flawed->check = "Find the row of the state, and then the column of the digit.";
    flawed->slip = "reads the column of another digit";
    return STATUS_OK;
}
