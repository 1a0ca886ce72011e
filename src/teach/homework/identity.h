/* Which student a row or a form is from. All in it that identifies must agree with that student,
 * and nothing may point to another. */
#ifndef SRC_TEACH_HOMEWORK_IDENTITY_H
#define SRC_TEACH_HOMEWORK_IDENTITY_H

#include "src/teach/homework/homework.h"

typedef struct {
    Student *student;       /* NULL if it is nobody's */
    const char *doubt;      /* why, then */
    bool has_known_id;      /* some identifier in it is a student's */
    const char *lost_zeros; /* says which one is so only but for leading zeros; or NULL */
} Identity;

Identity identity_of(const Homework *homework, const Claims *claims);
/* Sets the flag of each student whom some claim points to. False if there is none. */
bool identity_suspects(const Homework *homework, const Claims *claims, bool *is_suspect);
/* Whether the student has another identifier of a kind that is claimed. */
bool has_other_identifier(const Student *student, const Claims *claims);

#endif
