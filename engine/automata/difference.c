#include "engine/automata/difference.h"

#include <assert.h>

typedef enum {
    READ_BY_BOTH,   /* digits that either side lacks are skipped */
    READ_BY_LEFT,   /* the right side must have what the left has, and the start is not compared */
    READ_BY_EITHER, /* each side must have what the other has */
} Scope;

/* A breadth-first search over pairs of states, with the digits in ascending order. */
typedef struct {
    const Automaton *sides[2];
    Scope scope;
    Id value;
    Interner pairs;
    Origins origins;
    Difference *difference;
} Comparison;

void difference_free(Context *context, Difference *difference) {
    ARRAY_FREE(context, &difference->digits);
}

static bool disagree(const Comparison *comparison, const Id *pair) {
    if (pair[0] == NO_ID || pair[1] == NO_ID)
        return true;
    const Id left = comparison->sides[0]->output.at[pair[0]];
    const Id right = comparison->sides[1]->output.at[pair[1]];
    if (comparison->value == NO_ID)
        return left != right;
    const bool has_value = left == comparison->value;
    const bool accepted = right != 0;
    return has_value != accepted;
}

/* Whether the digit that leads to this pair counts. */
static bool in_scope(Scope scope, const Id *pair) {
    const bool left_reads = pair[0] != NO_ID;
    const bool right_reads = pair[1] != NO_ID;
    if (scope == READ_BY_BOTH)
        return left_reads && right_reads;
    if (scope == READ_BY_LEFT)
        return left_reads;
    return left_reads || right_reads;
}

static Status visit(Context *context, Comparison *comparison, const Id *pair, Origin origin) {
    Difference *difference = comparison->difference;
    Id id = 0;
    TRY(interner_add(context, &comparison->pairs, pair, 2 * sizeof(Id), &id));
    if (id < comparison->origins.count)
        return STATUS_OK;
    TRY(ARRAY_PUSH(context, &comparison->origins, origin));
    if (difference->found || !disagree(comparison, pair) ||
        (comparison->scope == READ_BY_LEFT && origin.from == NO_ID))
        return STATUS_OK;
    TRY(origins_trace(context, &comparison->origins, id, &difference->digits, &id));
    for (size_t side = 0; side < 2; side++) {
        difference->from[side] = ((const Id *)interner_key(&comparison->pairs, id))[side];
        difference->to[side] = pair[side];
    }
    difference->found = true;
    return STATUS_OK;
}

static Status spread(Context *context, Comparison *comparison, IdSpan lefts, IdSpan rights) {
    const size_t digit_count = comparison->sides[0]->digit_count;
    for (size_t i = 0; i < lefts.count * rights.count; i++) {
        const Id pair[] = {lefts.at[i / rights.count], rights.at[i % rights.count]};
        TRY(visit(context, comparison, pair, (Origin){NO_ID, 0}));
    }
    for (Id id = 0; id < comparison->origins.count && !comparison->difference->found; id++) {
        context_report(context, "pairs of states", id);
        TRY(context_spend(context, digit_count * 32));
        for (Digit digit = 0; digit < digit_count; digit++) {
            const Id *from = interner_key(&comparison->pairs, id);
            const Id pair[] = {automaton_next(comparison->sides[0], from[0], digit),
                               automaton_next(comparison->sides[1], from[1], digit)};
            if (in_scope(comparison->scope, pair))
                TRY(visit(context, comparison, pair, (Origin){id, digit}));
        }
    }
    return STATUS_OK;
}

static Status compare(Context *context, Comparison comparison, IdSpan lefts, IdSpan rights,
                      Difference *difference) {
    comparison.difference = difference;
    difference->found = false;
    difference->digits.count = 0;
    const Status status = spread(context, &comparison, lefts, rights);
    interner_free(context, &comparison.pairs);
    ARRAY_FREE(context, &comparison.origins);
    return status;
}

Status difference_from_numbers(Context *context, const Numbers *numbers, const Automaton *other,
                               Id value, Difference *difference) {
    const Id start = 0;
    const Comparison comparison = {
        .sides = {&numbers->graph, other}, .scope = READ_BY_LEFT, .value = value};
    return compare(context, comparison, (IdSpan){&start, 1}, (IdSpan){&start, 1}, difference);
}

static Status nodes_of_state(Context *context, const Numbers *numbers, Id state, Ids *nodes) {
    for (Id node = 0; node < numbers->state_of.count; node++)
        if (numbers->state_of.at[node] == state)
            TRY(ARRAY_PUSH(context, nodes, node));
    return STATUS_OK;
}

Status difference_on_numbers(Context *context, const Numbers *numbers, Id left, Id right,
                             Difference *difference) {
    const Comparison comparison = {
        .sides = {&numbers->graph, &numbers->graph}, .scope = READ_BY_BOTH, .value = NO_ID};
    Ids lefts = {0};
    Ids rights = {0};
    Status status = nodes_of_state(context, numbers, left, &lefts);
    if (status == STATUS_OK)
        status = nodes_of_state(context, numbers, right, &rights);
    if (status == STATUS_OK)
        status = compare(context, comparison, ids_span(&lefts), ids_span(&rights), difference);
    ARRAY_FREE(context, &lefts);
    ARRAY_FREE(context, &rights);
    return status;
}

Status difference_of_states(Context *context, const Automaton *automaton, Id left, Id right,
                            Difference *difference) {
    assert(left < automaton_size(automaton) && right < automaton_size(automaton));
    const Comparison comparison = {
        .sides = {automaton, automaton}, .scope = READ_BY_EITHER, .value = NO_ID};
    return compare(context, comparison, (IdSpan){&left, 1}, (IdSpan){&right, 1}, difference);
}

/* State i < period has read i digits of a period. The last state has read something else. */
static Status accept_prefixes(Context *context, Id period, Automaton *acceptor) {
    for (Id state = 0; state < period; state++) {
        TRY(automaton_add(context, acceptor, true));
        automaton_link(acceptor, state, state == 0 ? 1 : 0, (state + 1) % period);
    }
    return automaton_complete(context, acceptor);
}

Status difference_from_conjecture(Context *context, const Word *word, const Numbers *numbers,
                                  Difference *difference) {
    const Id letters = (Id)word_letter_count(word);
    Automaton acceptor = {.digit_count = word->digit_count};
    Status status = accept_prefixes(context, letters, &acceptor);
    if (status == STATUS_OK)
        status = difference_from_numbers(context, numbers, &acceptor, letters, difference);
    automaton_free(context, &acceptor);
    return status;
}
