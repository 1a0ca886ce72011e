#include "src/explain/steps/counter_walk.h"

#include "src/base/text.h"
#include "src/explain/counter_text.h"

static void release_place(Context *context, void *place) {
    (void)context;
    place_clear(place);
}

Status counter_stands(Context *context, const CounterAutomaton *automaton, Numeral digits,
                      size_t first, CounterStand **stands) {
    CounterPlace *place = scratch_object(context, sizeof *place, release_place);
    place_init(place);
    TRY(place_read(context, automaton, place, numeral_head(digits, first)));
    *stands = scratch_allocate(digits.count - first + 1, sizeof **stands);
    for (size_t read = first; read <= digits.count; read++) {
        CounterStand *stand = &(*stands)[read - first];
        *stand = (CounterStand){.state = place->state, .value = scratch_number()};
        place_output(automaton, place, stand->value);
        for (size_t counter = 0; counter < automaton->chain.count; counter++) {
            stand->counters[counter] = scratch_number();
            mpz_set(stand->counters[counter], place->of[counter]);
        }
        if (read < digits.count)
            place_step(automaton, place, digits.at[read]);
    }
    return STATUS_OK;
}

const char *arrow_cell(const char *state, const CounterChain *chain, const int32_t *addends) {
    const char *label = update_label(chain, addends);
    return *label ? fmt(chain->count > 1 ? "%s (%s)" : "%s, %s", state, label) : state;
}

const char *counter_cell(const CounterAutomaton *automaton, Origin arrow) {
    const Id next = automaton_next(&automaton->graph, arrow.from, arrow.digit);
    if (next == NO_ID)
        return "";
    if (automaton->chain.count == 0)
        return fmt("q%u", next);
    return arrow_cell(fmt("q%u", next), &automaton->chain,
                      counters_addends(automaton, arrow.from, arrow.digit));
}
