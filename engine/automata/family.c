/* Repeating some digits sends a node down a tail and then round a cycle. Once j is past every tail
 * that the pattern meets, ρ repeats with the least common multiple of the cycles. */
#include "engine/automata/family.h"

#include <assert.h>

enum { LONGEST_PERIOD = 1 << 22 };

static size_t part_begin(const Pattern *pattern, size_t part) {
    return part > 0 ? pattern->parts.at[part - 1].end : 0;
}

Status pattern_end_part(Context *context, Pattern *pattern, bool repeated) {
    if (pattern->digits.count == part_begin(pattern, pattern->parts.count))
        return STATUS_OK;
    return ARRAY_PUSH(context, &pattern->parts, ((PatternPart){pattern->digits.count, repeated}));
}

Numeral pattern_part(const Pattern *pattern, size_t part) {
    assert(part < pattern->parts.count);
    const size_t begin = part_begin(pattern, part);
    return (Numeral){pattern->digits.at + begin, pattern->parts.at[part].end - begin};
}

Status pattern_expand(Context *context, const Pattern *pattern, size_t j, Digits *digits) {
    digits->count = 0;
    for (size_t part = 0; part < pattern->parts.count; part++) {
        const size_t times = pattern->parts.at[part].repeated ? j : 1;
        for (size_t i = 0; i < times; i++)
            TRY(digits_append(context, digits, pattern_part(pattern, part)));
    }
    return STATUS_OK;
}

void pattern_free(Context *context, Pattern *pattern) {
    ARRAY_FREE(context, &pattern->digits);
    ARRAY_FREE(context, &pattern->parts);
}

typedef struct {
    size_t begin, tail, cycle; /* its nodes start at `begin` */
} Orbit;

typedef struct {
    const Automaton *graph;
    const Pattern *pattern;
    Interner starts; /* a part and a node, numbering the orbits */
    ARRAY(Orbit) orbits;
    Ids nodes;
    Interner seen;
    size_t tail, period; /* of all orbits so far */
} Orbits;

/* NO_ID counts as a node that leads to itself. */
static Status trace_orbit(Context *context, Orbits *orbits, Numeral repeated, Id node) {
    Orbit orbit = {.begin = orbits->nodes.count};
    interner_free(context, &orbits->seen);
    for (Id step = 0; orbit.cycle == 0; step++) {
        Id first = 0;
        TRY(interner_add(context, &orbits->seen, &node, sizeof node, &first));
        TRY(ARRAY_PUSH(context, &orbits->nodes, node));
        TRY(context_spend(context, repeated.count));
        orbit.tail = first;
        orbit.cycle = step - first;
        node = automaton_run(orbits->graph, node, repeated);
    }
    const size_t period = orbits->period;
    while (orbits->period % orbit.cycle != 0)
        orbits->period += period;
    if (orbits->period > LONGEST_PERIOD)
        return FAIL(context, STATUS_LIMIT, "the states along this pattern have a period above %d",
                    LONGEST_PERIOD);
    orbits->tail = MAX(orbits->tail, orbit.tail);
    return ARRAY_PUSH(context, &orbits->orbits, orbit);
}

static Status node_at(Context *context, Orbits *orbits, size_t j, Id *node) {
    const Pattern *pattern = orbits->pattern;
    *node = 0;
    TRY(context_spend(context, pattern->digits.count));
    for (size_t part = 0; part < pattern->parts.count; part++) {
        if (!pattern->parts.at[part].repeated) {
            *node = automaton_run(orbits->graph, *node, pattern_part(pattern, part));
            continue;
        }
        const Id start[] = {(Id)part, *node};
        Id id = 0;
        TRY(interner_add(context, &orbits->starts, start, sizeof start, &id));
        if (id >= orbits->orbits.count)
            TRY(trace_orbit(context, orbits, pattern_part(pattern, part), *node));
        const Orbit orbit = orbits->orbits.at[id];
        const size_t steps = j < orbit.tail ? j : orbit.tail + (j - orbit.tail) % orbit.cycle;
        *node = orbits->nodes.at[orbit.begin + steps];
    }
    return STATUS_OK;
}

static bool has_period(IdSpan values, size_t period) {
    for (size_t i = period; i < values.count; i++)
        if (values.at[i] != values.at[i - period])
            return false;
    return true;
}

static Status decide(Context *context, Orbits *orbits, Family *family) {
    Ids *values = &family->values;
    for (size_t j = 1; j < orbits->tail + orbits->period; j++) {
        Id node = 0;
        TRY(node_at(context, orbits, j, &node));
        if (node == NO_ID) {
            family->invalid_at = j;
            return STATUS_OK;
        }
        TRY(ARRAY_PUSH(context, values, orbits->graph->output.at[node]));
    }
    size_t before = orbits->tail - 1;
    size_t period = 1;
    while (orbits->period % period != 0 ||
           !has_period((IdSpan){values->at + before, values->count - before}, period))
        period++;
    while (before > 0 && values->at[before - 1] == values->at[before - 1 + period])
        before--;
    family->from = before + 1;
    values->count = before + period;
    return STATUS_OK;
}

Status family_decide(Context *context, const Numbers *numbers, const Pattern *pattern,
                     Family *family) {
    Orbits orbits = {.graph = &numbers->graph, .pattern = pattern, .tail = 1, .period = 1};
    family->invalid_at = 0;
    family->values.count = 0;
    const Status status = decide(context, &orbits, family);
    interner_free(context, &orbits.starts);
    interner_free(context, &orbits.seen);
    ARRAY_FREE(context, &orbits.orbits);
    ARRAY_FREE(context, &orbits.nodes);
    return status;
}
