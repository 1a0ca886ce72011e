/* Questions without end, from easy to hard. */
#ifndef SRC_TEACH_PRACTICE_PRACTICE_H
#define SRC_TEACH_PRACTICE_PRACTICE_H

#include "src/teach/questions/kinds.h"

/* The text and what is given fit into this, and so do the working and the solution. */
enum { PRACTICE_COLUMNS = 78, PRACTICE_ROWS = 14 };

/* A bit for each kind of practice. */
typedef uint64_t KindSet;
#define ALL_KINDS (((KindSet)1 << PRACTICE_KIND_COUNT) - 1)
static inline bool has_kind(KindSet kinds, size_t kind) { return kinds >> kind & 1; }

bool question_fits(const Question *question);
/* Whether a name or a key is among those that have been drawn. */
bool texts_have(const char *const *texts, size_t count, const char *text);
/* A name for question_named, in scratch memory; or NULL if this word has none. */
Status practice_draw(Study *study, size_t kind, size_t level, Dice *dice, const char **name);
/* There is a score for each kind. It is one of `kinds`, which is not empty, and not `last_kind` if
 * there is another. That is SIZE_MAX at first. */
size_t practice_next_kind(const Score *scores, KindSet kinds, size_t last_kind, Dice *dice);
/* The rules, after the measure and the coding if the word has any. */
const char *practice_word_line(const Word *word);
/* What stands before each question: empty, unless the rules are not the user's. */
const char *practice_opening(const Word *word);

#endif
