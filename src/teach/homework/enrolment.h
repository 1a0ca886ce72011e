/* Which of a later roster's students have a sheet already. */
#ifndef SRC_TEACH_HOMEWORK_ENROLMENT_H
#define SRC_TEACH_HOMEWORK_ENROLMENT_H

#include "src/teach/homework/homework.h"

/* `has_sheet` gets an entry for each. Those students learn the identifiers that they lacked, and
 * `better_known` counts who did. It fails if the roster contradicts the homework. */
Status enrolment_find_sheets(Context *context, const Homework *homework, const Roster *roster,
                             bool *has_sheet, size_t *better_known);

#endif
