/* Finding a lesson: one that comes with the program, or a file. */
#ifndef SRC_TEACH_LESSONS_LIBRARY_H
#define SRC_TEACH_LESSONS_LIBRARY_H

#include "src/teach/lessons/lesson.h"

/* The name that ends a lesson. */
#define LESSON_OFF "off"

/* These are compiled in, from lessons/. */
typedef struct {
    const char *name;
    unsigned number; /* 0 for a later part of the lesson before it */
    const unsigned char *bytes;
    size_t size;
} ShippedLesson;

extern const ShippedLesson SHIPPED_LESSONS[];
extern const size_t SHIPPED_LESSON_COUNT;

/* Parses a shipped lesson, given by its name or number, or else a file. */
Status lesson_open(Context *context, const char *name, Lesson *lesson);
/* The one name for all that open this lesson: that of a shipped one, or an absolute path. */
const char *lesson_source(const char *name);
/* Only the title, in scratch memory. */
Status shipped_lesson_title(Context *context, size_t index, const char **title);

#endif
