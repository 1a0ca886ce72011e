#include "src/pictures/figures/walk_figure.h"

#include <math.h>
#include <string.h>

#include "src/explain/counter_text.h"
#include "src/explain/notation.h"
#include "src/explain/steps/digit_working.h"
#include "src/explain/word_names.h"
#include "src/pictures/figures/state_shapes.h"

enum { TEXT_SIZE = 11, WEIGHT_SIZE = 9, STATE_HEIGHT = 19, ROW_HEIGHT = 46, NUMBER_WIDTH = 40 };

Status walk_figure_fits(Context *context, Numeral digits) {
    enum { MOST_DIGITS = 1000 };
    if (digits.count > MOST_DIGITS)
        return FAIL(context, STATUS_LIMIT,
                    "a figure shows a walk of at most %d digits, and this one has %zu", MOST_DIGITS,
                    digits.count);
    return STATUS_OK;
}

/* Digits that are not greedy have no weights, so there it is what the digit adds to n. */
static const char *weight_text(const DigitStep *step, bool is_greedy) {
    const char *brief = short_number(is_greedy ? step->weight : step->taken);
    if (brief)
        return fmt("%s%s", is_greedy ? "" : "+", brief);
    if (is_greedy)
        return fmt("U%zu", step->place.level);
    const char *whole = number_text(step->taken);
    return fmt("+%c…e%zu", whole[0], strlen(whole) - 1);
}

typedef struct {
    Figure *figure;
    const WalkResult *walk;
    Export states;
    const char **weights;
    double state_width, arrow_length;
} Chain;

static void draw_stop(const Chain *chain, size_t step, Point place) {
    const FigureBox box = {.centre = place, .size = {chain->state_width, STATE_HEIGHT}};
    const Point dot = {chain->state_width, chain->state_width};
    if (chain->walk->automaton)
        draw_state(chain->figure, &chain->states, chain->walk->path->at[step], box, TEXT_SIZE);
    else
        figure_box(chain->figure, (FigureBox){place, dot, dot.x / 2, INK_WHITE, INK_BLACK, 0.8});
}

static const char *digit_label(const WalkResult *walk, size_t step) {
    const Digit digit = walk->digits.at[step];
    return with_update(fmt("%d", digit), walk->counters, walk->counters ? walk->path->at[step] : 0,
                       digit);
}

static void draw_step(const Chain *chain, size_t step, Point from) {
    const Digit digit = chain->walk->digits.at[step];
    const Point start = {from.x + chain->state_width / 2 + 1.5, from.y};
    const Point end = {start.x + chain->arrow_length - 3, from.y};
    const double middle = (start.x + end.x) / 2;
    draw_arrow(chain->figure, curve_straight(start, end), false);
    figure_text(chain->figure, (FigureText){.at = {middle - 1, from.y - 9},
                                            .text = digit_label(chain->walk, step),
                                            .size = TEXT_SIZE + 1});
    figure_text(chain->figure, (FigureText){{middle, from.y + 13},
                                            chain->weights[step],
                                            WEIGHT_SIZE,
                                            digit ? INK_BLACK : INK_QUIET,
                                            .has_names = true});
}

/* Each row begins with the state at which the one above has ended. */
static void draw_chain(const Chain *chain) {
    const size_t count = chain->walk->digits.count;
    const double pitch = chain->state_width + chain->arrow_length;
    const size_t most = (size_t)fmax(1, (PAGE_WIDTH - chain->state_width) / pitch);
    const size_t rows = MAX(1, (count + most - 1) / most);
    const size_t in_row = (count + rows - 1) / rows;
    for (size_t row = 0; row < rows; row++) {
        Point place = {0, (double)row * ROW_HEIGHT};
        figure_at_step(chain->figure, row > 0 ? row * in_row + 1 : 0);
        draw_stop(chain, row * in_row, place);
        for (size_t step = row * in_row; step < MIN(count, (row + 1) * in_row); step++) {
            figure_at_step(chain->figure, step + 1);
            draw_step(chain, step, place);
            place.x += pitch;
            draw_stop(chain, step + 1, place);
        }
    }
}

static const char *caption(const Word *word, const WalkResult *walk) {
    const char *states = "States have no numbers, since no automaton was built.";
    if (walk->counters)
        states = counters_key(walk->counters);
    else if (walk->automaton)
        states = fmt("States are those of the %s automaton, each with its value.",
                     STAGE_NAMES[walk->stage]);
    return fmt("%s. Above each arrow is a digit of n, and below it %s. %s", word_title(word),
               word_has_greedy_digits(word) ? "the digit's weight" : "what the digit adds to n",
               states);
}

Status walk_figure(const Study *study, const WalkResult *walk, Figure *figure) {
    const size_t count = walk->digits.count;
    const bool is_greedy = word_has_greedy_digits(&study->word);
    DigitStep *steps = NULL;
    Chain chain = {.figure = figure,
                   .walk = walk,
                   .states = {.automaton = walk->automaton,
                              .counters = walk->counters,
                              .symbol = walk->stage == STAGE_FULL ? 'Z' : 'q'},
                   .weights = scratch_allocate(count, sizeof(const char *)),
                   .state_width = 9,
                   .arrow_length = 24};
    TRY(digit_steps(study, walk->digits, 0, count, &steps));
    if (walk->automaton)
        chain.state_width = state_width(&chain.states, TEXT_SIZE);
    for (size_t i = 0; i < count; i++) {
        chain.weights[i] = weight_text(&steps[i], is_greedy);
        chain.arrow_length =
            fmax(chain.arrow_length, figure_text_width(chain.weights[i], WEIGHT_SIZE));
        chain.arrow_length =
            fmax(chain.arrow_length, figure_text_width(digit_label(walk, i), TEXT_SIZE + 1));
    }
    *figure = (Figure){.title = fmt("The walk of %s", number_brief(walk->n, NUMBER_WIDTH))};
    draw_chain(&chain);
    draw_result(figure,
                fmt("ρ(%s) = %s", number_brief(walk->n, NUMBER_WIDTH),
                    number_brief(walk->value, NUMBER_WIDTH)),
                (Id)mpz_fdiv_ui(walk->value, NO_ID));
    figure_at_step(figure, 0);
    figure_paragraph(figure, caption(&study->word, walk), INK_QUIET, false);
    if (is_greedy && count > 0 && !short_number(steps[0].weight))
        figure_paragraph(
            figure, fmt("U%zu is the weight with %zu places to its right.", count - 1, count - 1),
            INK_QUIET, true);
    return STATUS_OK;
}
