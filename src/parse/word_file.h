/* A word from a file: rules in any spelling, or a word automaton as Walnut keeps them. */
#ifndef SRC_PARSE_WORD_FILE_H
#define SRC_PARSE_WORD_FILE_H

#include "src/base/input.h"
#include "src/parse/word.h"

/* The measure is left empty. The word and the coding are sound. */
Status word_file_read(Context *context, const char *path, WordChoice *choice);
/* The same from an input. `bases` is Walnut's folder of numerations, or NULL. */
Status word_file_parse(Input *input, const char *bases, WordChoice *choice);

#endif
