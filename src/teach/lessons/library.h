/* Finding a lesson: one that is packed in a page, one that comes with the program, or a file. */
#ifndef SRC_TEACH_LESSONS_LIBRARY_H
#define SRC_TEACH_LESSONS_LIBRARY_H

#include "src/teach/lessons/lesson.h"

/* The name that ends a lesson. */
#define LESSON_OFF "off"

enum { MOST_PACKED_LESSONS = 50 };

typedef struct {
    const char *name;
    const unsigned char *bytes;
    size_t size;
} LibraryLesson;

/* These are compiled in, from lessons/. */
extern const LibraryLesson SHIPPED_LESSONS[];
extern const size_t SHIPPED_LESSON_COUNT;

/* Adds a lesson in UTF-8, after those that have been packed and before the shipped ones. Its name
 * must be new, and both strings must last until the library is unpacked. */
void library_pack(const char *name, const char *text);
void library_unpack(void);

size_t library_count(void);
const LibraryLesson *library_at(size_t index);
/* NULL if there is none of that name or number. They are numbered from 1. */
const LibraryLesson *library_find(const char *name);

/* Parses a lesson of the library, given by its name or number, or else a file. */
Status lesson_open(Context *context, const char *name, Lesson *lesson);
/* The one name for all that open this lesson: its name in the library, or an absolute path. */
const char *lesson_source(const char *name);
/* Only the title, in scratch memory. */
Status library_title(Context *context, size_t index, const char **title);

#endif
