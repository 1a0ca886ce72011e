/* The lines of a slide in format 2. */
#ifndef SRC_TEACH_LESSONS_FORMAT2_H
#define SRC_TEACH_LESSONS_FORMAT2_H

#include "src/teach/lessons/draft.h"

Status format2_read(LessonDraft *draft, const char *line);
/* Notes what the last beat still lacks. */
Status format2_end_beat(LessonDraft *draft);

#endif
