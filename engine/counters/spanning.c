#include "engine/counters/spanning.h"

typedef enum { ORDER_LESS, ORDER_SAME, ORDER_MORE } Order;
enum { KEY_LENGTH, KEY_ORDER, KEY_STATES };

static size_t vector_length(const Spanning *spanning) {
    return 1 + spanning->offsets.count * spanning->automaton->chain.count;
}

static const Id *key_of(const Spanning *spanning, size_t kept) {
    return interner_key(&spanning->nodes, spanning->kept.at[kept].node);
}

bool spanning_counts(const Spanning *spanning, size_t kept) {
    const Id *key = key_of(spanning, kept);
    return key[KEY_LENGTH] == spanning->from.count && key[KEY_ORDER] != ORDER_LESS;
}

static void take_place(const Spanning *spanning, size_t kept, Id offset, CounterPlace *place) {
    size_t index = 0;
    while (spanning->offsets.at[index] != offset)
        index++;
    place_set(spanning->automaton, place, key_of(spanning, kept)[KEY_STATES + index],
              spanning->kept.at[kept].vector + 1 + index * spanning->automaton->chain.count);
}

Status spanning_output(Context *context, const Spanning *spanning, size_t kept, Id offset,
                       Numeral more, CounterPlace *spare, mpz_t value) {
    take_place(spanning, kept, offset, spare);
    TRY(place_read(context, spanning->automaton, spare, more));
    place_output(spanning->automaton, spare, value);
    return STATUS_OK;
}

/* After the digit d, n + i is the old n + ⌊(d + i)/q⌋ with the digit (d + i) mod q. */
static Status close_offsets(Context *context, Spanning *spanning) {
    const Id base = (Id)spanning->automaton->graph.digit_count;
    Ids *offsets = &spanning->offsets;
    TRY(ARRAY_PUSH(context, offsets, 0));
    for (size_t i = 0; i < offsets->count; i++)
        for (Id digit = 0; digit < base; digit += base - 1) {
            const Id before = (offsets->at[i] + digit) / base;
            if (!span_has(ids_span(offsets), before))
                TRY(ARRAY_PUSH(context, offsets, before));
        }
    ids_make_set(offsets);
    return STATUS_OK;
}

/* The next number that is looked at. */
typedef struct {
    Ids key;
    mpz_t *vector, *row;
    CounterPlace place;
} Candidate;

static void put_place(const Spanning *spanning, Candidate *candidate, size_t index) {
    const size_t count = spanning->automaton->chain.count;
    candidate->key.at[KEY_STATES + index] = candidate->place.state;
    for (size_t counter = 0; counter < count; counter++)
        mpz_set(candidate->vector[1 + index * count + counter], candidate->place.of[counter]);
}

static Status offer(Context *context, Spanning *spanning, Candidate *candidate, Origin origin) {
    const size_t length = vector_length(spanning);
    bool is_new = false;
    Id node = 0;
    TRY(interner_add(context, &spanning->nodes, candidate->key.at,
                     candidate->key.count * sizeof(Id), &node));
    if (node == spanning->bases.count)
        TRY(ARRAY_PUSH(context, &spanning->bases, ((Basis){.width = length, .length = length})));
    mpz_set_ui(candidate->vector[0], 1);
    for (size_t i = 0; i < length; i++)
        mpz_set(candidate->row[i], candidate->vector[i]);
    TRY(basis_add(context, &spanning->bases.at[node], candidate->row, &is_new));
    if (!is_new)
        return STATUS_OK;
    TRY(ARRAY_PUSH(context, &spanning->origins, origin));
    TRY(ARRAY_PUSH(context, &spanning->kept, ((KeptNumber){node, candidate->vector})));
    candidate->vector = integers_new(context, length);
    return candidate->vector ? STATUS_OK : STATUS_LIMIT;
}

static void read_offset(const CounterAutomaton *automaton, CounterPlace *place, Id offset) {
    if (offset == 0) {
        place_set(automaton, place, 0, NULL);
        return;
    }
    read_offset(automaton, place, offset / (Id)automaton->graph.digit_count);
    place_step(automaton, place, (Digit)(offset % automaton->graph.digit_count));
}

/* A number with more digits than `from` stands like one with as many that is more. */
static void compare_on(const Spanning *spanning, const Id *key, Digit digit, Id *next) {
    const Numeral from = spanning->from;
    next[KEY_LENGTH] = (Id)MIN(key[KEY_LENGTH] + 1, from.count);
    next[KEY_ORDER] = key[KEY_LENGTH] == from.count ? ORDER_MORE : key[KEY_ORDER];
    if (next[KEY_ORDER] == ORDER_SAME && digit != from.at[key[KEY_LENGTH]])
        next[KEY_ORDER] = digit < from.at[key[KEY_LENGTH]] ? ORDER_LESS : ORDER_MORE;
}

static Status go_through(Context *context, Spanning *spanning, Candidate *candidate) {
    const CounterAutomaton *automaton = spanning->automaton;
    const Id base = (Id)automaton->graph.digit_count;
    const IdSpan offsets = ids_span(&spanning->offsets);
    TRY(ids_extend(context, &candidate->key, KEY_STATES + offsets.count, 0));
    candidate->key.at[KEY_ORDER] = ORDER_SAME;
    for (size_t i = 0; i < offsets.count; i++) {
        read_offset(automaton, &candidate->place, offsets.at[i]);
        put_place(spanning, candidate, i);
    }
    TRY(offer(context, spanning, candidate, (Origin){NO_ID, 0}));
    for (Id kept = 0; kept < spanning->kept.count; kept++)
        for (Digit digit = kept == 0; digit < base; digit++) {
            context_report(context, "numbers that stand for all", kept);
            TRY(context_spend(context, 256 * offsets.count));
            compare_on(spanning, key_of(spanning, kept), digit, candidate->key.at);
            for (size_t i = 0; i < offsets.count; i++) {
                take_place(spanning, kept, (digit + offsets.at[i]) / base, &candidate->place);
                place_step(automaton, &candidate->place, (Digit)((digit + offsets.at[i]) % base));
                put_place(spanning, candidate, i);
            }
            TRY(offer(context, spanning, candidate, (Origin){kept, digit}));
        }
    return STATUS_OK;
}

Status spanning_find(Context *context, Spanning *spanning) {
    TRY(close_offsets(context, spanning));
    const size_t length = vector_length(spanning);
    Candidate candidate = {.vector = integers_new(context, length),
                           .row = integers_new(context, length)};
    place_init(&candidate.place);
    const Status status = candidate.vector && candidate.row
                              ? go_through(context, spanning, &candidate)
                              : STATUS_LIMIT;
    place_clear(&candidate.place);
    integers_free(context, candidate.vector, length);
    integers_free(context, candidate.row, length);
    ARRAY_FREE(context, &candidate.key);
    return status;
}

void spanning_free(Context *context, Spanning *spanning) {
    for (size_t i = 0; i < spanning->kept.count; i++)
        integers_free(context, spanning->kept.at[i].vector, vector_length(spanning));
    for (size_t i = 0; i < spanning->bases.count; i++)
        basis_free(context, &spanning->bases.at[i]);
    ARRAY_FREE(context, &spanning->kept);
    ARRAY_FREE(context, &spanning->bases);
    ARRAY_FREE(context, &spanning->origins);
    ARRAY_FREE(context, &spanning->offsets);
    interner_free(context, &spanning->nodes);
}
