/* Only the counters of the chain's loop can grow by themselves. A *node* is a state with one of
 * them, and an arrow leads from the node of a source to that of its counter. */
#include "engine/counters/gain.h"

typedef struct {
    const CounterAutomaton *automaton;
    size_t period, count; /* of the loop, and of the nodes */
    int64_t *heights;
    Origin *origins; /* the arrow that last raised each node */
    Id *marks;
    bool *is_open; /* for each state */
} Nodes;

/* The value that an arrow gives, from that of its source. */
typedef struct {
    int64_t scale, toll; /* the addend counts so many times, and this is taken off */
} Weighting;

/* One pass of Bellman and Ford's, for the longest paths through open states. */
static bool raise_heights(Nodes *nodes, Weighting weighting, int64_t ceiling) {
    const CounterAutomaton *automaton = nodes->automaton;
    const size_t loop = automaton->chain.loop;
    bool has_raised = false;
    for (Id from = 0; from < nodes->count; from++) {
        const Id state = (Id)(from / nodes->period);
        const size_t phase = (from + nodes->period - 1) % nodes->period;
        for (Digit digit = 0; digit < automaton->graph.digit_count; digit++) {
            const Id next = automaton_next(&automaton->graph, state, digit);
            if (next == NO_ID || !nodes->is_open[next] || nodes->heights[from] < 0 ||
                nodes->heights[from] > ceiling)
                continue;
            const size_t to = next * nodes->period + phase;
            const int64_t height =
                nodes->heights[from] * automaton->chain.factors[loop + phase] +
                weighting.scale * counters_addends(automaton, state, digit)[loop + phase] -
                weighting.toll;
            if (height > nodes->heights[to]) {
                nodes->heights[to] = height;
                nodes->origins[to] = (Origin){from, digit};
                has_raised = true;
            }
        }
    }
    return has_raised;
}

static Status spend_pass(Context *context, const Nodes *nodes) {
    return context_spend(context, nodes->count * nodes->automaton->graph.digit_count * 16);
}

/* Once a counter is above what the addends of a whole period can take from it, it grows for ever.
 */
static Status find_power(Context *context, Nodes *nodes, Gain *gain) {
    const CounterAutomaton *automaton = nodes->automaton;
    const CounterChain *chain = &automaton->chain;
    int64_t ceiling = 0;
    for (size_t i = 0; i < automaton->addends.count; i++)
        ceiling = MAX(ceiling, 2 * (int64_t)nodes->period * -automaton->addends.at[i]);
    for (size_t node = 0; node < nodes->count; node++)
        nodes->heights[node] = node < nodes->period ? 0 : -1;
    for (Id state = 0; state < automaton_size(&automaton->graph); state++)
        nodes->is_open[state] = true;
    while (raise_heights(nodes, (Weighting){1, 0}, ceiling))
        TRY(spend_pass(context, nodes));
    for (size_t node = 0; node < nodes->count; node++)
        if (nodes->heights[node] > ceiling)
            *gain = (Gain){GAIN_POWER, chain_product(chain, chain->loop, chain->count),
                           .digits = (int64_t)nodes->period};
    return STATUS_OK;
}

/* A node on a cycle of origins, or NO_ID. Such a cycle gains more than its tolls. */
static Id node_on_cycle(const Nodes *nodes) {
    for (Id node = 0; node < nodes->count; node++)
        nodes->marks[node] = NO_ID;
    for (Id first = 0; first < nodes->count; first++) {
        Id node = first;
        for (; node != NO_ID && nodes->marks[node] == NO_ID; node = nodes->origins[node].from)
            nodes->marks[node] = first;
        if (node != NO_ID && nodes->marks[node] == first)
            return node;
    }
    return NO_ID;
}

static Status take_cycle(Context *context, const Nodes *nodes, Id first, int64_t rate, Gain *gain) {
    const CounterAutomaton *automaton = nodes->automaton;
    Id node = first;
    *gain = (Gain){GAIN_LOGARITHMIC, .start = (Id)(first / nodes->period), .cycle = gain->cycle};
    gain->cycle.count = 0;
    do {
        const Origin origin = nodes->origins[node];
        gain->amount +=
            rate * counters_addends(automaton, (Id)(origin.from / nodes->period),
                                    origin.digit)[automaton->chain.loop + node % nodes->period];
        gain->digits++;
        TRY(ARRAY_PUSH(context, &gain->cycle, origin.digit));
        node = origin.from;
    } while (node != first);
    digits_reverse(&gain->cycle, 0);
    return STATUS_OK;
}

/* Replaces the gain for as long as a cycle of open states has a better one at that rate. */
static Status improve(Context *context, Nodes *nodes, int64_t rate, Gain *gain) {
    for (Id found = 0; found != NO_ID;) {
        const Weighting weighting = {rate * MAX(gain->digits, 1), gain->amount};
        for (size_t node = 0; node < nodes->count; node++) {
            nodes->heights[node] = 0;
            nodes->origins[node].from = NO_ID;
        }
        for (found = NO_ID; found == NO_ID && raise_heights(nodes, weighting, INT64_MAX);) {
            TRY(spend_pass(context, nodes));
            found = node_on_cycle(nodes);
        }
        if (found != NO_ID)
            TRY(take_cycle(context, nodes, found, rate, gain));
    }
    return STATUS_OK;
}

/* Opens the states that can reach one with at least that rate. It returns the next lower rate. */
static Id open_states(Nodes *nodes, Id rate) {
    const CounterAutomaton *automaton = nodes->automaton;
    Id lower = 0;
    for (bool has_opened = true; has_opened;) {
        has_opened = false;
        for (Id state = (Id)automaton_size(&automaton->graph); state-- > 0;) {
            bool is_open = automaton->rates.at[state] >= rate;
            if (!is_open)
                lower = MAX(lower, automaton->rates.at[state]);
            for (size_t digit = 0; digit < automaton->graph.digit_count; digit++) {
                const Id next = automaton_next(&automaton->graph, state, digit);
                is_open |= next != NO_ID && nodes->is_open[next];
            }
            has_opened |= is_open && !nodes->is_open[state];
            nodes->is_open[state] |= is_open;
        }
    }
    return lower;
}

static Status find_logarithm(Context *context, Nodes *nodes, Gain *gain) {
    enum { LARGEST_FACTOR = 1 << 16 };
    const CounterChain *chain = &nodes->automaton->chain;
    const int64_t factor = chain_product(chain, 0, chain->loop);
    if (factor > LARGEST_FACTOR)
        return FAIL(context, STATUS_LIMIT, "a counter has a factor above %d", LARGEST_FACTOR);
    for (Id rate = open_states(nodes, NO_ID); rate > 0;) {
        const Id lower = open_states(nodes, rate);
        TRY(improve(context, nodes, rate * factor, gain));
        rate = lower;
    }
    if (gain->digits == 0)
        return STATUS_OK;
    const int64_t divisor = (int64_t)common_divisor((uint64_t)gain->amount, (uint64_t)gain->digits);
    gain->amount /= divisor;
    gain->digits /= divisor;
    return STATUS_OK;
}

Status gain_find(Context *context, const CounterAutomaton *automaton, Gain *gain) {
    const CounterChain *chain = &automaton->chain;
    const int64_t factor = chain_product(chain, chain->loop, chain->count);
    const size_t states = automaton_size(&automaton->graph);
    gain_free(context, gain);
    if (chain->count == 0 || factor == 0)
        return STATUS_OK;
    Nodes nodes = {automaton, .period = chain->count - chain->loop};
    nodes.count = states * nodes.period;
    nodes.heights = context_allocate(context, nodes.count, sizeof *nodes.heights);
    nodes.origins = context_allocate(context, nodes.count, sizeof *nodes.origins);
    nodes.marks = context_allocate(context, nodes.count, sizeof *nodes.marks);
    nodes.is_open = context_allocate(context, states, sizeof *nodes.is_open);
    Status status = STATUS_LIMIT;
    if (nodes.heights && nodes.origins && nodes.marks && nodes.is_open)
        status = (factor > 1 ? find_power : find_logarithm)(context, &nodes, gain);
    context_free(context, nodes.heights);
    context_free(context, nodes.origins);
    context_free(context, nodes.marks);
    context_free(context, nodes.is_open);
    return status;
}

void gain_free(Context *context, Gain *gain) {
    ARRAY_FREE(context, &gain->cycle);
    *gain = (Gain){0};
}
