/* Where a beat of format 2 ends, and what it hands on to the next. */
#ifndef SRC_TEACH_LESSONS_FORMAT2_BEATS_H
#define SRC_TEACH_LESSONS_FORMAT2_BEATS_H

#include "src/teach/lessons/draft.h"

/* Notes what the last beat still lacks. */
Status format2_end_beat(LessonDraft *draft);
/* Ends that beat, and begins one in which the same parts are hidden. */
Status format2_next_beat(LessonDraft *draft, BeatRole role);
Status format2_add_spot(const LessonDraft *draft, LessonSpot spot);

#endif
