/* Whose a form or a row is. */
#ifndef SRC_TEACH_HOMEWORK_OWNERS_H
#define SRC_TEACH_HOMEWORK_OWNERS_H

#include "src/teach/homework/results.h"

/* Fills in each result's replies and other files, and the strays. */
Status owners_find(Context *context, Marking *marking);
/* Flags what is amiss with a student's replies as a whole, once the answers have been judged. */
void owners_flag(const Marking *marking, size_t student);

#endif
