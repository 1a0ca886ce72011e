/* The symbols and the terms that the screens use. */
#ifndef SRC_EXPLAIN_GLOSSARY_H
#define SRC_EXPLAIN_GLOSSARY_H

#include "src/base/glyphs.h"

/* A line for each symbol, with a tab before its meaning. */
const char *glossary_symbols(void);
/* The same for all terms, in alphabetical order. */
const char *glossary_terms(void);
/* The entries for what was typed: a term, its plural, a part of it, or a symbol such as ζ12 or
 * zeta. NULL if there is none. */
const char *glossary_look_up(const char *typed);
/* The term that was perhaps meant, or NULL. */
const char *glossary_closest(const char *typed);

#endif
