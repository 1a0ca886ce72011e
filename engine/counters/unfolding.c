#include "engine/counters/unfolding.h"

#include "engine/base/buckets.h"
#include "engine/base/interner.h"

/* A state, and then the counters. Only as many of those as there are belong to the key. */
typedef struct {
    int64_t state, of[MOST_COUNTERS];
} SmallPlace;

/* A state, one of its counters, and a value of that. */
typedef struct {
    int64_t state, counter, value;
} Track;

enum { LOST = INT32_MIN }; /* in the place of a counter that can no longer matter */

typedef struct {
    const CounterAutomaton *automaton;
    const Interner *useful; /* NULL, or the only tracks that are not lost */
    bool sums;              /* the last counter is taken out of the others, and leaves as a sum */
    Interner places;
    CounterAutomaton *unfolded;
} Unfolding;

static int64_t output_at(const CounterAutomaton *automaton, const SmallPlace *place) {
    const int64_t own = automaton->graph.output.at[place->state];
    const int64_t rate = automaton->chain.count > 0 ? automaton->rates.at[place->state] : 0;
    return rate > 0 && place->of[0] == LOST ? 0 : own + rate * place->of[0];
}

static SmallPlace place_after(const CounterAutomaton *automaton, const SmallPlace *place,
                              Digit digit) {
    const CounterChain *chain = &automaton->chain;
    SmallPlace next = {.state = automaton_next(&automaton->graph, (Id)place->state, digit)};
    for (size_t counter = 0; counter < chain->count; counter++) {
        const int64_t source = place->of[chain_source(chain, counter)];
        next.of[counter] = source == LOST
                               ? LOST
                               : source * chain->factors[counter] +
                                     counters_addends(automaton, (Id)place->state, digit)[counter];
    }
    return next;
}

static Status number_place(Context *context, Unfolding *unfolding, SmallPlace place, Id *id) {
    const CounterChain *chain = &unfolding->automaton->chain;
    for (size_t counter = 0; counter < chain->count; counter++) {
        const Track track = {place.state, (int64_t)counter, place.of[counter]};
        if (unfolding->sums)
            place.of[counter] -= place.of[chain->loop] * chain_product(chain, counter, chain->loop);
        if (unfolding->useful && interner_find(unfolding->useful, &track, sizeof track) == NO_ID)
            place.of[counter] = LOST;
        if (place.of[counter] > INT32_MAX)
            return FAIL(context, STATUS_LIMIT, "a counter does not fit into a state");
    }
    TRY(interner_add(context, &unfolding->places, &place, (1 + chain->count) * sizeof(int64_t),
                     id));
    if (*id < automaton_size(&unfolding->unfolded->graph))
        return STATUS_OK;
    const Id output = unfolding->sums ? 1 : (Id)output_at(unfolding->automaton, &place);
    return counters_add_state(context, unfolding->unfolded, output, 1);
}

static Status follow_places(Context *context, Unfolding *unfolding) {
    const CounterAutomaton *automaton = unfolding->automaton;
    CounterAutomaton *unfolded = unfolding->unfolded;
    Id to = 0;
    unfolded->graph.digit_count = automaton->graph.digit_count;
    unfolded->chain = (CounterChain){.count = unfolding->sums, .factors = {1}};
    TRY(number_place(context, unfolding, (SmallPlace){0}, &to));
    for (Id from = 0; from < interner_count(&unfolding->places); from++) {
        const int64_t *key = interner_key(&unfolding->places, from);
        SmallPlace place = {.state = key[0]};
        for (size_t counter = 0; counter < automaton->chain.count; counter++)
            place.of[counter] = key[1 + counter];
        context_report(context, "states with their counters", from);
        for (Digit digit = 0; digit < automaton->graph.digit_count; digit++) {
            if (automaton_next(&automaton->graph, (Id)place.state, digit) == NO_ID)
                continue;
            const SmallPlace next = place_after(automaton, &place, digit);
            TRY(context_spend(context, 128));
            TRY(number_place(context, unfolding, next, &to));
            automaton_link(&unfolded->graph, from, digit, to);
            if (unfolding->sums)
                *counters_addends(unfolded, from, digit) =
                    (int32_t)(output_at(automaton, &next) - output_at(automaton, &place));
        }
    }
    return STATUS_OK;
}

static Status unfold(Context *context, Unfolding unfolding) {
    const Status status = follow_places(context, &unfolding);
    interner_free(context, &unfolding.places);
    return status;
}

Status unfold_whole(Context *context, const CounterAutomaton *automaton,
                    CounterAutomaton *unfolded) {
    return unfold(context, (Unfolding){automaton, .unfolded = unfolded});
}

static void put_arrows(const Automaton *graph, Buckets *arrows) {
    for (Id arrow = 0; arrow < graph->next.count; arrow++)
        if (graph->next.at[arrow] != NO_ID)
            buckets_put(arrows, graph->next.at[arrow], arrow);
}

/* Adds the track if `product` is `factor` times a value that a counter can have. */
static Status add_quotient(Context *context, Track track, int64_t product, int64_t factor,
                           Interner *useful) {
    Id id = 0;
    if (factor == 0 || product < 0 || product % factor != 0)
        return STATUS_OK;
    track.value = product / factor;
    return interner_add(context, useful, &track, sizeof track, &id);
}

/* Backwards from the value. They are finitely many, since no cycle lowers a counter for ever. */
static Status find_useful(Context *context, const CounterAutomaton *automaton, Id value,
                          Buckets *arrows, Interner *useful) {
    const Automaton *graph = &automaton->graph;
    const CounterChain *chain = &automaton->chain;
    TRY(buckets_begin(context, arrows, automaton_size(graph)));
    put_arrows(graph, arrows);
    TRY(buckets_make_room(context, arrows));
    put_arrows(graph, arrows);
    for (Id state = 0; state < automaton_size(graph); state++)
        TRY(add_quotient(context, (Track){.state = state}, (int64_t)value - graph->output.at[state],
                         automaton->rates.at[state], useful));
    for (Id id = 0; id < interner_count(useful); id++) {
        const Track track = *(const Track *)interner_key(useful, id);
        const size_t counter = (size_t)track.counter;
        const IdSpan ways = buckets_get(arrows, (size_t)track.state);
        TRY(context_spend(context, 64 * (1 + ways.count)));
        for (const Id *arrow = ways.at; arrow < ways.at + ways.count; arrow++)
            TRY(add_quotient(context,
                             (Track){.state = (int64_t)(*arrow / graph->digit_count),
                                     .counter = (int64_t)chain_source(chain, counter)},
                             track.value - automaton->addends.at[*arrow * chain->count + counter],
                             chain->factors[counter], useful));
    }
    return STATUS_OK;
}

Status unfold_value(Context *context, const CounterAutomaton *automaton, Id value,
                    CounterAutomaton *unfolded) {
    Buckets arrows = {0};
    Interner useful = {0};
    Status status = find_useful(context, automaton, value, &arrows, &useful);
    if (status == STATUS_OK)
        status = unfold(context, (Unfolding){automaton, &useful, .unfolded = unfolded});
    buckets_free(context, &arrows);
    interner_free(context, &useful);
    return status;
}

/* A state with no rate is one that is only ever reached with the counter at 0. */
bool unfolds_to_sum(const CounterAutomaton *automaton) {
    const CounterChain *chain = &automaton->chain;
    Id common = 0;
    if (chain->loop + 1 != chain->count || chain->factors[chain->loop] != 1)
        return false;
    for (const Id *rate = automaton->rates.at; rate < automaton->rates.at + automaton->rates.count;
         rate++) {
        if (*rate > 0 && common > 0 && *rate != common)
            return false;
        common = MAX(common, *rate);
    }
    return true;
}

Status unfold_to_sum(Context *context, const CounterAutomaton *automaton,
                     CounterAutomaton *unfolded) {
    return unfold(context, (Unfolding){automaton, .sums = true, .unfolded = unfolded});
}
