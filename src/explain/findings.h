/* Results put into words. The commands and the views say them in the same way. */
#ifndef SRC_EXPLAIN_FINDINGS_H
#define SRC_EXPLAIN_FINDINGS_H

#include "src/explain/notation.h"
#include "src/study/study.h"

/* Z10 in the full automaton, and q10 in a merged one. */
const char *state_name(Stage stage, Id state);
static inline Label label_of_state(Stage stage, Id state) {
    return (Label){stage == STAGE_FULL ? LABEL_SET : LABEL_STATE, state};
}
/* Between two passes of a reduction the states are groups. G10 is the one whose first full state is
 * Z10, so it keeps its name while it grows, and takes none of the reduced automaton's. */
#define GROUP_SYMBOL "G"
typedef struct {
    Stage stage;
    const Id *firsts; /* for each group; NULL if the states are those of the stage */
} StateNames;
const char *name_among(StateNames names, Id state);
/* Tab-separated cells for a table of states: the headings, and where the first `digits` digits lead
 * from one state. The second begins with a tab. */
const char *state_headings(size_t digits);
const char *state_cells(const Automaton *automaton, Stage stage, Id state, size_t digits);
const char *named_cells(const Automaton *automaton, StateNames names, Id state, size_t digits);
/* Why an automaton of this word may not have the size that one has read elsewhere. */
const char *digits_remark(const Study *study);
/* Says that a power of the substitution is in use; empty if none is. */
const char *word_remark(const Word *word);

/* "Z5 = Z(6)" */
Status say_set(const Study *study, const Subsets *subsets, Id state, const char **text);
/* Why the digits are no valid representation, and if they have a value, which one is. */
Status say_invalid(const Study *study, Numeral numeral, const char **text);
Status say_members(const Study *study, const Level *level, const char *separator,
                   const char **text);
/* How many n have the value, which ones, and a family. */
Status say_level(const Study *study, const Level *level, const char **text);
/* The verdict on the conjecture of §8 about the least value. */
Status say_conjecture(Study *study, bool *holds, const char **text);

#endif
