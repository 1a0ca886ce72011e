/* A word automaton as Walnut reads it. Walnut 6 rejects comments, so there are none. */
#include <string.h>

#include "src/formats.h"

static bool is_narayana(const Word *word) {
    static const Letter IMAGES[] = {0, 1, 2, 0};
    return word->kind == WORD_SIMPLE_PARRY && word_letter_count(word) == 3 &&
           word->phi.begin[3] == sizeof IMAGES && memcmp(word->phi.letters, IMAGES, 4) == 0;
}

/* Only numerations with this word's own weights are named. Walnut's msd_pell has others. */
static const char *header(const Word *word) {
    const size_t letters = word_letter_count(word);
    Text digits = text_new();
    if (word->kind == WORD_BONACCI && letters <= 3)
        return letters == 2 ? "msd_fib" : "msd_trib";
    if (is_narayana(word))
        return "msd_nara";
    if (word->phi.begin[letters] == letters * word->digit_count)
        return fmt("msd_%zu", word->digit_count);
    for (size_t digit = 0; digit < word->digit_count; digit++)
        text_join(&digits, ", ", fmt("%zu", digit));
    return fmt("{%s}", digits.at);
}

Status write_walnut(Output *output, const Export *export) {
    const Automaton *automaton = export->automaton;
    out(output, "%s\n", header(export->word));
    for (Id state = 0; state < automaton_size(automaton); state++) {
        out(output, "\n%u %u\n", state, automaton->output.at[state]);
        for (size_t digit = 0; digit < automaton->digit_count; digit++)
            if (automaton_next(automaton, state, digit) != NO_ID)
                out(output, "%zu -> %u\n", digit, automaton_next(automaton, state, digit));
        TRY(output_pace(output));
    }
    return STATUS_OK;
}
