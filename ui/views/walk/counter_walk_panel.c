#include "ui/views/walk/counter_walk_panel.h"

#include <string.h>

#include "src/explain/counter_text.h"
#include "src/explain/steps/counter_walk.h"
#include "ui/views/walk/digit_panels.h"
#include "ui/widgets/counter_panels.h"

#define VALUE_LABEL "ρ so far"
#define LABEL_WIDTH ((int)width_of(VALUE_LABEL) + 1)

enum { BRIEF = 24, MOST_STOPS = 40 };

/* The part of the walk that is on show: the stands from `first` on, `pitch` columns apart. */
typedef struct {
    const Walk *walk;
    const CounterAutomaton *automaton;
    const CounterStand *stands;
    size_t first, known, end;
    int pitch;
} Stretch;

static const char *number_cell(const mpz_t number) {
    enum { END = 3 };
    const char *whole = number_text(number);
    const size_t length = strlen(whole);
    return length > 2 * END + 1 ? fmt("%.*s…%s", END, whole, whole + length - END) : whole;
}

static int widest_cell(const CounterStand *stand, size_t counters) {
    size_t widest = width_of(number_cell(stand->value));
    for (size_t counter = 0; counter < counters; counter++)
        widest = MAX(widest, width_of(number_cell(stand->counters[counter])));
    return (int)widest;
}

static int column_of(const Stretch *stretch, size_t read) {
    return LABEL_WIDTH + (int)(read - stretch->first) * stretch->pitch;
}

/* The latest stand has about the widest numbers. Some digits that are to come stay in sight. */
static Status lay_out(Stretch *stretch, int width) {
    enum { AIRY_PITCH = 8, LEAST_ARROW = 3 };
    const Walk *walk = stretch->walk;
    const Numeral known = {walk->digits.at, stretch->known};
    CounterStand *stands = NULL;
    const size_t earliest = known.count - MIN(known.count, MOST_STOPS);
    TRY(counter_stands(walk->study->context, stretch->automaton, known, earliest, &stands));
    const int name = (int)width_of(fmt("q%zu", automaton_size(&stretch->automaton->graph) - 1));
    const int cell =
        MAX(name, widest_cell(&stands[known.count - earliest], stretch->automaton->chain.count));
    const int room = MAX(width - LABEL_WIDTH - cell - 2, 0);
    stretch->pitch = MAX(name + LEAST_ARROW + 1, cell + 2);
    if ((size_t)room / AIRY_PITCH >= walk->digits.count)
        stretch->pitch = MAX(stretch->pitch, AIRY_PITCH);
    const size_t digits = MIN((size_t)MAX(room / stretch->pitch, 1), MOST_STOPS);
    stretch->end = MIN(walk->digits.count, MAX(walk->step + (digits > 2), digits));
    stretch->first = stretch->end - MIN(stretch->end, digits);
    stretch->stands = stands + (stretch->first - earliest);
    return STATUS_OK;
}

static void draw_digit(Box box, const Stretch *stretch, size_t read, Hotspots *hotspots) {
    const Walk *walk = stretch->walk;
    const int name = (int)width_of(fmt("q%u", walk->path.at[read]));
    const int x = column_of(stretch, read) + name + 1;
    const int length = stretch->pitch - name - 2;
    const int middle = column_of(stretch, read) + stretch->pitch / 2 + (stretch->pitch < 8);
    Style style = read < walk->step ? STYLE_PLAIN : STYLE_QUIET;
    if (read + 1 == walk->step)
        style = STYLE_STRONG;
    box_put_styled(box, middle, 0, style, digits_text((Numeral){walk->digits.at + read, 1}));
    hotspots_add_row(hotspots, box, x, 0, length, event_to_pick(LIST_OF_STEPS, read + 1));
    if (read < walk->step)
        box_put_styled(box, x, 1, style, fmt("%s→", repeated("─", (size_t)length - width_of("→"))));
    if (read < stretch->known && chain_only_adds(&stretch->automaton->chain))
        box_put_styled(box, middle - 1, 2, read + 1 == walk->step ? STYLE_FRESH : STYLE_PLAIN,
                       update_label(&stretch->automaton->chain,
                                    counters_addends(stretch->automaton, walk->path.at[read],
                                                     walk->digits.at[read])));
}

/* Returns the rows that it takes. */
static int draw_stand(Box box, const Stretch *stretch, size_t read) {
    const CounterChain *chain = &stretch->automaton->chain;
    const CounterStand *stand = &stretch->stands[read - stretch->first];
    const Style style = read == stretch->walk->step ? STYLE_STRONG : STYLE_PLAIN;
    const int x = column_of(stretch, read);
    int y = 2 + chain_only_adds(chain);
    box_put_styled(box, x, 1, style, fmt("q%u", stand->state));
    for (size_t counter = 0; counter < chain->count && !sums_to_rho(stretch->automaton);
         counter++) {
        box_put_styled(box, 0, y, STYLE_ACCENT, counter_name(counter));
        box_put_styled(box, x, y++, style, number_cell(stand->counters[counter]));
    }
    box_put_styled(box, 0, y, STYLE_ACCENT, VALUE_LABEL);
    box_put_styled(box, x, y, style, number_cell(stand->value));
    return y + 1;
}

static const char *cell_of(const void *automaton, Origin arrow) {
    return counter_cell(automaton, arrow);
}

static Box draw_table(const Walk *walk, bool hides_step, Frame *frame) {
    const CounterAutomaton *automaton = study_settled(walk->study);
    const size_t digits = automaton->graph.digit_count;
    const size_t before = MAX(walk->step, 1) - 1;
    const bool has_cell = walk->step > 0 && !hides_step;
    const CounterTable table = {
        .title = "Its automaton",
        .symbol = 'q',
        .states = automaton_size(&automaton->graph),
        .digits = digits,
        .cell = cell_of,
        .owner = automaton,
        .outputs = automaton->chain.count > 0 && has_one_output(automaton) ? NULL : automaton,
        .focus = {walk->path.at[before], has_cell ? walk->digits.at[before] : (Digit)digits}};
    return counter_table_draw(&table, frame);
}

Status counter_walk_draw(const Walk *walk, bool hides_step, Frame *frame) {
    enum { LEAST_ROWS = 9 };
    Stretch stretch = {walk, study_settled(walk->study), .known = walk->step - hides_step};
    const size_t states = automaton_size(&stretch.automaton->graph);
    frame->kept_rows = (int)MIN((size_t)frame->kept_rows,
                                MAX(states + 1, LEAST_ROWS + stretch.automaton->chain.count));
    const Box box = box_below(draw_table(walk, hides_step, frame), 1);
    box_rule(box_part(frame->whole, 0, 0, box.width + 2, 1), 0,
             fmt("The walk of n = %s", number_brief(walk->n, BRIEF)));
    TRY(lay_out(&stretch, box.width));
    box_put_styled(box, 0, 0, STYLE_ACCENT,
                   chain_only_adds(&stretch.automaton->chain) ? "digit\nstate\nadds"
                                                              : "digit\nstate");
    int rows = 0;
    for (size_t read = stretch.first; read <= stretch.end; read++) {
        if (read < stretch.end)
            draw_digit(box, &stretch, read, frame->hotspots);
        if (read <= stretch.known)
            rows = draw_stand(box, &stretch, read);
    }
    if (stretch.first > 0)
        box_put(box, LABEL_WIDTH, 0, "…");
    if (stretch.end < walk->digits.count)
        box_put(box, column_of(&stretch, stretch.end) + 1, 0, "…");
    if (stretch.end - stretch.first < walk->digits.count)
        box_put_styled(box, 0, rows + 1, STYLE_QUIET,
                       fmt("%zu of %s read", walk->step, counted(walk->digits.count, "digit")));
    return hides_step ? STATUS_OK : counter_walk_sentence(walk, &frame->sentence);
}

static const char *effect_of(const CounterAutomaton *automaton, Origin arrow) {
    const CounterChain *chain = &automaton->chain;
    if (chain->count == 0)
        return "";
    const int32_t *addends = counters_addends(automaton, arrow.from, arrow.digit);
    if (!chain_only_adds(chain))
        return fmt(", and sets %s to %s", counter_names(chain), update_text(chain, addends));
    if (addends[0] == 0)
        return ", and adds nothing";
    return fmt(addends[0] > 0 ? ", and adds %d" : ", and takes off %d",
               MAX(addends[0], -addends[0]));
}

Status counter_walk_sentence(const Walk *walk, const char **sentence) {
    const CounterAutomaton *automaton = study_settled(walk->study);
    const Id state = walk->path.at[walk->step];
    mpz_ptr value = scratch_number();
    *sentence = "Before the first digit the state is q0, and ρ(0) = 1.";
    if (walk->step == 0)
        return STATUS_OK;
    const Origin arrow = {walk->path.at[walk->step - 1], walk->digits.at[walk->step - 1]};
    const bool names_output =
        automaton->chain.count > 0 && automaton->rates.at[state] > 0 && !sums_to_rho(automaton);
    TRY(counters_value(walk->study->context, automaton, (Numeral){walk->digits.at, walk->step},
                       value));
    *sentence = fmt("From q%u the digit %d leads to q%u%s. %s " STRONG "ρ(%s) = %s%s" PLAIN ".",
                    arrow.from, arrow.digit, state, effect_of(automaton, arrow),
                    walk->step == walk->digits.count ? "That was the last, so" : "So far,",
                    number_brief(walk->so_far, BRIEF),
                    names_output ? fmt("%s = ", output_text(automaton, state)) : "",
                    number_brief(value, BRIEF));
    return STATUS_OK;
}
