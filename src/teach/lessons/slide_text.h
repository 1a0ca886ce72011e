/* What a slide says at each of its beats. */
#ifndef SRC_TEACH_LESSONS_SLIDE_TEXT_H
#define SRC_TEACH_LESSONS_SLIDE_TEXT_H

#include "src/teach/attempt.h"
#include "src/teach/lessons/lesson.h"

/* Only the texts of the question are used, and an open one needs none. Lines are not yet broken. */
const char *beat_text(const Lesson *lesson, const Slide *slide, size_t beat,
                      const Question *question, const Attempt *attempt);
/* Of that, the author's own text so far. */
const char *beat_narration(const Lesson *lesson, const Slide *slide, size_t beat);
/* The same without its @live paragraphs. */
const char *beat_printed(const Lesson *lesson, const Slide *slide, size_t beat);

#endif
