/* Which step of a working is the faulty one. */
#include "src/explain/steps/digit_working.h"
#include "src/parse/choice.h"
#include "src/parse/number.h"
#include "src/teach/questions/flawed.h"
#include "src/teach/questions/kinds.h"

typedef enum { FLAWED_WINDOW, FLAWED_DIGITS, FLAWED_WALK, FLAWED_COUNT } FlawedWorking;
static const char *const NAMES[FLAWED_COUNT] = {"window", "digits", "walk"};

static Status read_flawed(const Asking *asking, Flawed *flawed) {
    static Status (*const MAKERS[FLAWED_COUNT])(const Asking *, Flawed *) = {
        flawed_window, flawed_digits, flawed_walk};
    size_t step = 0;
    size_t working = 0;
    Asking rest = *asking;
    rest.at += 2;
    rest.count -= 2;
    TRY(parse_bounded(asking->context, asking->at[0], "the step", 1, MOST_STEPS, &step));
    TRY(parse_choice(asking->context, asking->at[1], "working", NAMES, FLAWED_COUNT, &working));
    if (rest.count != (working == FLAWED_WINDOW ? 2 : 1))
        return FAIL(asking->context, STATUS_INVALID, "write fault STEP %s N%s", NAMES[working],
                    working == FLAWED_WINDOW ? " W" : "");
    *flawed = (Flawed){.fault = step - 1};
    return MAKERS[working](&rest, flawed);
}

static const char *no_such_step(const Question *question, Answer given) {
    (void)question;
    (void)given;
    return "There is no such step. Give a number from the first column.";
}

static Status ask_fault(const Asking *asking, Question *question) {
    Flawed flawed;
    Text working = text_new();
    TRY(read_flawed(asking, &flawed));
    *question = how_many(
        fmt("%s One step is faulty, and the later ones build on it. Which?", flawed.task),
        flawed.fault + 1,
        fmt("Step %zu %s. It should give: %s.", flawed.fault + 1, flawed.slip, flawed.mended),
        NULL);
    question->form.advice = "give the number of one step";
    question->given = flawed.block;
    question->hint = no_such_step;
    text_put(&working, HEADING_ROW "step\tgives\tcheck\n");
    for (size_t step = 0; step < flawed.count; step++) {
        text_add(&working, "%zu\t%s\t%s\n", step + 1, flawed.results[step],
                 step == flawed.fault  ? "faulty"
                 : step < flawed.fault ? "right"
                                       : "follows from the step before");
        if (step != flawed.fault)
            question_expect(
                question, answer_of_number(step + 1),
                fmt("That step follows rightly from what it is given. %s", flawed.check));
    }
    question->working = working.at;
    return STATUS_OK;
}

/* A number with so many digits, or NULL. */
static const char *roll_number(const Draw *draw, size_t digits) {
    enum { LARGEST = 9999 };
    const Factor first = {&draw->study->word.first, 1};
    mpz_ptr least = NULL;
    mpz_ptr above = NULL;
    if (length_at_level(draw->study, first, digits - 1, &least) != STATUS_OK ||
        length_at_level(draw->study, first, digits, &above) != STATUS_OK ||
        mpz_cmp_ui(above, LARGEST) > 0)
        return NULL;
    return fmt("%zu", roll(draw->dice, mpz_get_ui(least), mpz_get_ui(above) - 1));
}

/* The workings come in the order of the course, one more at each level. */
static const char *draw_fault(const Draw *draw) {
    static const LevelRanges STEPS = {{4, 4}, {4, 5}, {5, 5}, {MOST_STEPS, MOST_STEPS}};
    static const LevelRanges WINDOWS = {{3, 4}, {3, 5}, {4, 6}, {5, 8}};
    const size_t steps = roll_at_level(draw, STEPS);
    const size_t step = roll(draw->dice, 1, steps);
    const size_t working = roll(draw->dice, 0, MIN(draw->level, (size_t)FLAWED_WALK));
    const char *name = fmt("fault %zu %s", step, NAMES[working]);
    if (working == FLAWED_WINDOW) {
        const size_t n = roll_at_level(draw, WINDOWS);
        return fmt("%s %zu %s", name, n, draw_argument(draw, roll_factor(draw, n + steps)));
    }
    const char *number = roll_number(draw, working == FLAWED_DIGITS ? steps + 1 : steps);
    return number ? fmt("%s %s", name, number) : NULL;
}

const QuestionKind FAULT_KIND = {
    .name = "fault",
    .arguments = {"STEP window|digits|walk N [W]", 3, 4},
    .topic = "The faulty step",
    .make = ask_fault,
    .practice = {.name = "fault", .word = DEFAULT_WORD, .draw = draw_fault},
    .paper = {.level = 3, .yardstick = BY_WORKING}};
