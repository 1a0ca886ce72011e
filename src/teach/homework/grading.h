/* Putting the marks into a course system's gradebook. */
#ifndef SRC_TEACH_HOMEWORK_GRADING_H
#define SRC_TEACH_HOMEWORK_GRADING_H

#include "src/parse/class/gradebook.h"
#include "src/study/study.h"
#include "src/teach/homework/results.h"

/* It lives in scratch memory. */
typedef struct {
    size_t count; /* of the students who have their grade in it */
    Text remarks; /* a line for each student or row that is left out, and each grade that is
                     replaced */
} Grading;

/* It fails if no row is a student's. */
Status grading_fill(Study *study, const Marking *marking, Gradebook *book, Grading *grading);

#endif
