#include "src/study/reach.h"

#include "engine/numeration/counter.h"

static void release_level(Context *context, void *level) { level_free(context, level); }

static const bool *marks_of(const Automaton *automaton, IdSpan states) {
    bool *is_marked = scratch_allocate(automaton_size(automaton), sizeof *is_marked);
    for (size_t i = 0; i < states.count; i++)
        is_marked[states.at[i]] = true;
    return is_marked;
}

/* They are the level of the value 1, once the output says whether a state is one of these. */
Status reach_find(const Study *study, const Automaton *automaton, IdSpan states,
                  const Level **level) {
    Context *context = study->context;
    const bool *is_marked = marks_of(automaton, states);
    Level *found = scratch_object(context, sizeof *found, release_level);
    Numbers numbers;
    TRY(numbers_make(context, &study->word, automaton, &numbers));
    for (Id node = 0; node < automaton_size(&numbers.graph); node++)
        numbers.graph.output.at[node] = is_marked[numbers.state_of.at[node]];
    const Status status = level_find(context, &numbers, true, found);
    numbers_free(context, &numbers);
    *level = found;
    return status;
}

Status reach_so_far(const Study *study, const Automaton *automaton, IdSpan states, Ids *numbers) {
    enum { LAST_TRIED = 1 << 20 };
    Context *context = study->context;
    const bool *is_marked = marks_of(automaton, states);
    Counter *counter = scratch_counter(context);
    TRY(counter_start(context, &study->word, scratch_natural(1), counter));
    for (Id n = 1; n <= LAST_TRIED && numbers->count < LISTED_MEMBERS; n++) {
        const Id state = automaton_run(automaton, 0, digits_numeral(&counter->digits));
        size_t changed = 0;
        if (state == NO_ID || state >= automaton_size(automaton))
            break;
        if (is_marked[state])
            TRY(ARRAY_PUSH(context, numbers, n));
        TRY(counter_step(context, &study->word, counter, &changed));
    }
    return STATUS_OK;
}
