/* Paragraphs and lists of format 2, put together line by line. */
#ifndef SRC_TEACH_LESSONS_PROSE_H
#define SRC_TEACH_LESSONS_PROSE_H

#include "src/teach/lessons/reader.h"

/* Adds a line to the phrase, as a part of the paragraph before if that is of the same kind. */
Status prose_add(LessonReader *reader, Prose prose, const char *line, Phrase *phrase);
/* Notes any markup that is left open. */
Status prose_end(LessonReader *reader);
/* A text of one line. */
Status prose_alone(const LessonReader *reader, const char *line, Phrase *phrase);

#endif
