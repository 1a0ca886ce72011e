/* A finite automaton or a Moore machine that was drawn in JFLAP. */
#ifndef SRC_PARSE_CHECK_JFLAP_H
#define SRC_PARSE_CHECK_JFLAP_H

#include "src/parse/check/automaton_file.h"

bool line_begins_xml(const char *line);
/* Reads from the next line to the end of the input. Other XML is refused by its name. */
Status parse_jflap(Input *input, AutomatonFile *file);

#endif
