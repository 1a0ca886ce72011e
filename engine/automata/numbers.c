#include "engine/automata/numbers.h"

static Status add_node(Context *context, const Automaton *automaton, Id state, Origin origin,
                       Numbers *numbers) {
    TRY(automaton_add(context, &numbers->graph, automaton->output.at[state]));
    TRY(ARRAY_PUSH(context, &numbers->state_of, state));
    return ARRAY_PUSH(context, &numbers->origins, origin);
}

static Status explore(Context *context, const Word *word, const Automaton *automaton, Ids *nodes,
                      Letters *letters, Numbers *numbers) {
    const size_t width = word_letter_count(word);
    TRY(ids_extend(context, nodes, automaton_size(automaton) * width, NO_ID));
    TRY(add_node(context, automaton, 0, (Origin){NO_ID, 0}, numbers));
    TRY(ARRAY_PUSH(context, letters, word->first));
    for (Id node = 0; node < letters->count; node++) {
        const Factor image = word_image(word, letters->at[node]);
        context_report(context, "states on valid digits", node);
        TRY(context_spend(context, image.count * 16));
        const Digit least = node == 0 ? 1 : 0; /* no leading zero */
        for (Digit digit = least; digit < image.count; digit++) {
            const Id state = automaton_next(automaton, numbers->state_of.at[node], digit);
            Id *next = &nodes->at[state * width + image.at[digit]];
            if (*next == NO_ID) {
                *next = (Id)letters->count;
                TRY(add_node(context, automaton, state, (Origin){node, digit}, numbers));
                TRY(ARRAY_PUSH(context, letters, image.at[digit]));
            }
            automaton_link(&numbers->graph, node, digit, *next);
        }
    }
    return STATUS_OK;
}

Status numbers_make(Context *context, const Word *word, const Automaton *automaton,
                    Numbers *numbers) {
    Ids nodes = {0};
    Letters letters = {0};
    *numbers = (Numbers){.graph.digit_count = automaton->digit_count};
    const Status status = explore(context, word, automaton, &nodes, &letters, numbers);
    ARRAY_FREE(context, &nodes);
    ARRAY_FREE(context, &letters);
    if (status != STATUS_OK)
        numbers_free(context, numbers);
    return status;
}

void numbers_free(Context *context, Numbers *numbers) {
    automaton_free(context, &numbers->graph);
    ARRAY_FREE(context, &numbers->state_of);
    ARRAY_FREE(context, &numbers->origins);
}

Id numbers_first(const Numbers *numbers, Id value) {
    for (Id node = 1; node < automaton_size(&numbers->graph); node++)
        if (numbers->graph.output.at[node] == value)
            return node;
    return NO_ID;
}
