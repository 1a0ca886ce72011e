/* A word automaton as Walnut reads it. Walnut 6 rejects comments, so there are none. */
#include "src/formats/walnut_names.h"
#include "src/formats/writers.h"

Status write_walnut(Output *output, const Export *export) {
    const Automaton *automaton = export->automaton;
    out(output, "%s\n", walnut_name(output->context, export->word));
    for (Id state = 0; state < automaton_size(automaton); state++) {
        out(output, "\n%u %u\n", state, automaton->output.at[state]);
        for (size_t digit = 0; digit < automaton->digit_count; digit++)
            if (automaton_next(automaton, state, digit) != NO_ID)
                out(output, "%zu -> %u\n", digit, automaton_next(automaton, state, digit));
        TRY(output_pace(output));
    }
    return STATUS_OK;
}
