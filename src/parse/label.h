/* The name of a pair, a triple, a set, a state or a vector, as it is typed. */
#ifndef SRC_PARSE_LABEL_H
#define SRC_PARSE_LABEL_H

#include "src/explain/notation.h"

Status parse_label(Context *context, const char *text, Label *label);

#endif
