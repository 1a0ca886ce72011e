#include "engine/counters/counter_automaton.h"

#include "engine/automata/minimise.h"
#include "engine/base/interner.h"

int64_t chain_product(const CounterChain *chain, size_t first, size_t end) {
    const int64_t cap = INT64_C(1) << 62;
    int64_t product = 1;
    for (size_t counter = first; counter < end; counter++) {
        const int32_t factor = chain->factors[counter];
        product = factor > 0 && product > cap / factor ? cap : product * factor;
    }
    return product;
}

static size_t row_length(const CounterAutomaton *automaton) {
    return automaton->graph.digit_count * automaton->chain.count;
}

Status counters_add_state(Context *context, CounterAutomaton *automaton, Id output, Id rate) {
    for (size_t i = 0; i < row_length(automaton); i++)
        TRY(ARRAY_PUSH(context, &automaton->addends, 0));
    TRY(ARRAY_PUSH(context, &automaton->rates, rate));
    return automaton_add(context, &automaton->graph, output);
}

void counters_free(Context *context, CounterAutomaton *automaton) {
    automaton_free(context, &automaton->graph);
    ARRAY_FREE(context, &automaton->rates);
    ARRAY_FREE(context, &automaton->addends);
    *automaton = (CounterAutomaton){0};
}

typedef struct {
    Interner rows; /* a state's output, its rate, and then its addends */
    Addends row;
    Automaton marked; /* whose outputs are the numbers of those */
} MarkedStates;

static Status merge_marked(Context *context, const CounterAutomaton *automaton,
                           MarkedStates *marking, CounterAutomaton *minimal) {
    const size_t length = row_length(automaton);
    TRY(automaton_copy(context, &automaton->graph, &marking->marked));
    TRY(ARRAY_RESERVE(context, &marking->row, 2 + length));
    int32_t *row = marking->row.at;
    for (Id state = 0; state < automaton_size(&automaton->graph); state++) {
        row[0] = (int32_t)automaton->graph.output.at[state];
        row[1] = (int32_t)automaton->rates.at[state];
        for (size_t i = 0; i < length; i++)
            row[2 + i] = automaton->addends.at[state * length + i];
        TRY(interner_add(context, &marking->rows, row, (2 + length) * sizeof *row,
                         &marking->marked.output.at[state]));
    }
    TRY(automaton_minimise(context, &marking->marked, &minimal->graph, NULL));
    minimal->chain = automaton->chain;
    for (Id state = 0; state < automaton_size(&minimal->graph); state++) {
        const int32_t *kept = interner_key(&marking->rows, minimal->graph.output.at[state]);
        minimal->graph.output.at[state] = (Id)kept[0];
        TRY(ARRAY_PUSH(context, &minimal->rates, (Id)kept[1]));
        for (size_t i = 0; i < length; i++)
            TRY(ARRAY_PUSH(context, &minimal->addends, kept[2 + i]));
    }
    return STATUS_OK;
}

Status counters_minimise(Context *context, const CounterAutomaton *automaton,
                         CounterAutomaton *minimal) {
    MarkedStates marking = {0};
    const Status status = merge_marked(context, automaton, &marking, minimal);
    interner_free(context, &marking.rows);
    ARRAY_FREE(context, &marking.row);
    automaton_free(context, &marking.marked);
    return status;
}

void place_init(CounterPlace *place) {
    place->state = 0;
    mpz_init(place->spare);
    for (size_t counter = 0; counter < MOST_COUNTERS; counter++)
        mpz_init(place->of[counter]);
}

void place_clear(CounterPlace *place) {
    mpz_clear(place->spare);
    for (size_t counter = 0; counter < MOST_COUNTERS; counter++)
        mpz_clear(place->of[counter]);
}

void place_set(const CounterAutomaton *automaton, CounterPlace *place, Id state, mpz_t *values) {
    place->state = state;
    for (size_t counter = 0; counter < automaton->chain.count; counter++)
        if (values)
            mpz_set(place->of[counter], values[counter]);
        else
            mpz_set_ui(place->of[counter], 0);
}

void place_step(const CounterAutomaton *automaton, CounterPlace *place, Digit digit) {
    const CounterChain *chain = &automaton->chain;
    if (chain->count > 0)
        mpz_set(place->spare, place->of[chain->loop]);
    for (size_t counter = 0; counter < chain->count; counter++) {
        const int32_t addend = counters_addends(automaton, place->state, digit)[counter];
        mpz_ptr value = place->of[counter];
        mpz_mul_si(value, counter + 1 < chain->count ? place->of[counter + 1] : place->spare,
                   chain->factors[counter]);
        if (addend < 0)
            mpz_sub_ui(value, value, (unsigned long)-addend);
        else
            mpz_add_ui(value, value, (unsigned long)addend);
    }
    place->state = automaton_next(&automaton->graph, place->state, digit);
}

Status place_read(Context *context, const CounterAutomaton *automaton, CounterPlace *place,
                  Numeral numeral) {
    for (size_t i = 0; i < numeral.count; i++) {
        place_step(automaton, place, numeral.at[i]);
        TRY(context_spend(context, 4 + automaton->chain.count * (16 + 2 * mpz_size(place->spare))));
    }
    return STATUS_OK;
}

void place_output(const CounterAutomaton *automaton, const CounterPlace *place, mpz_t value) {
    mpz_set_ui(value, automaton->graph.output.at[place->state]);
    if (automaton->chain.count > 0)
        mpz_addmul_ui(value, place->of[0], automaton->rates.at[place->state]);
}

/* The usual case needs no long numbers on the way. */
static void add_up(const CounterAutomaton *automaton, Numeral numeral, mpz_t value) {
    int64_t sum = 0;
    Id state = 0;
    for (size_t i = 0; i < numeral.count; i++) {
        sum += *counters_addends(automaton, state, numeral.at[i]);
        state = automaton_next(&automaton->graph, state, numeral.at[i]);
    }
    mpz_import(value, 1, 1, sizeof sum, 0, 0, &sum);
    mpz_mul_ui(value, value, automaton->rates.at[state]);
    mpz_add_ui(value, value, automaton->graph.output.at[state]);
}

Status counters_value(Context *context, const CounterAutomaton *automaton, Numeral numeral,
                      mpz_t value) {
    if (chain_only_adds(&automaton->chain)) {
        add_up(automaton, numeral, value);
        return context_spend(context, 4 * numeral.count);
    }
    CounterPlace place;
    place_init(&place);
    const Status status = place_read(context, automaton, &place, numeral);
    place_output(automaton, &place, value);
    place_clear(&place);
    return status;
}
