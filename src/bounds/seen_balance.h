/* The balance of a word that is not plain: in the letters that are seen, or in their blocks. */
#ifndef SRC_BOUNDS_SEEN_BALANCE_H
#define SRC_BOUNDS_SEEN_BALANCE_H

#include "src/study/study.h"

/* Paragraphs, with two factors that reach the bound. For a sum they say why there is none. */
Status say_seen_balance(Study *study, const char **text);

#endif
