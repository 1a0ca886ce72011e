/* The lecturer's word on what marking cannot settle. */
#ifndef SRC_TEACH_HOMEWORK_RULINGS_H
#define SRC_TEACH_HOMEWORK_RULINGS_H

#include "src/teach/homework/results.h"

/* What a ruling is about, in the place of an answer, for a student with no form. */
const char *ruling_subject(const Result *result);
bool ruling_holds(const Ruling *ruling, const Result *result, size_t question);
/* Whether it was made while the student had no form. */
bool ruling_lacks_a_form(const Ruling *ruling);
/* Notes rulings such as "ada:q3=right,bo=wrong,absent=wrong" in the homework, on the answers as
 * they have been judged. Judging again then follows them. */
Status rulings_note(Context *context, const Marking *marking, const char *rulings);

#endif
