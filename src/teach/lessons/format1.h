/* The lines of a slide in format 1. They may come in any order. */
#ifndef SRC_TEACH_LESSONS_FORMAT1_H
#define SRC_TEACH_LESSONS_FORMAT1_H

#include "src/teach/lessons/draft.h"

Status format1_read(LessonDraft *draft, const char *line);

#endif
