/* Paragraphs and lists of format 2, put together line by line. */
#ifndef SRC_TEACH_LESSONS_PROSE_H
#define SRC_TEACH_LESSONS_PROSE_H

#include "src/teach/lessons/draft.h"

/* Adds a line to the phrase, as a part of the paragraph before if that is of the same kind. */
Status prose_add(LessonDraft *draft, Prose prose, const char *line, Phrase *phrase);
/* Notes any markup that is left open. */
Status prose_end(LessonDraft *draft);
/* A text of one line. */
Status prose_alone(const LessonDraft *draft, const char *line, Phrase *phrase);

#endif
