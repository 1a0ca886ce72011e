/* A finite automaton or a Moore machine that was drawn in JFLAP. */
#ifndef SRC_PARSE_CHECK_JFLAP_H
#define SRC_PARSE_CHECK_JFLAP_H

#include "src/parse/check/automaton_file.h"

/* JFLAP reads characters, so each digit is one. */
#define JFLAP_DIGITS "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define JFLAP_DIGIT_COUNT (sizeof JFLAP_DIGITS - 1)

/* Fails if those are too few. The writer needs this where there is no reader. */
static inline Status jflap_check_digits(Context *context, const Automaton *automaton) {
    if (automaton->digit_count <= JFLAP_DIGIT_COUNT)
        return STATUS_OK;
    return FAIL(context, STATUS_LIMIT,
                "the word has %zu digits, which exceeds the limit of %zu for JFLAP, where each is "
                "one character",
                automaton->digit_count, JFLAP_DIGIT_COUNT);
}

bool line_begins_xml(const char *line);
/* Reads from the next line to the end of the input. Other XML is refused by its name. */
Status parse_jflap(Input *input, AutomatonFile *file);

#endif
