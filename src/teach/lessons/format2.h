/* The lines of a slide in format 2. */
#ifndef SRC_TEACH_LESSONS_FORMAT2_H
#define SRC_TEACH_LESSONS_FORMAT2_H

#include "src/teach/lessons/reader.h"

Status format2_read(LessonReader *reader, const char *line);
/* Notes what the last beat still lacks. */
Status format2_end_beat(LessonReader *reader);
/* Ends that beat, and begins one in which the same parts are hidden. */
Status format2_next_beat(LessonReader *reader, BeatRole role);

#endif
