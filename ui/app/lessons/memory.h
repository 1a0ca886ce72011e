/* What the explorer remembers from one run to the next. */
#ifndef UI_APP_LESSONS_MEMORY_H
#define UI_APP_LESSONS_MEMORY_H

#include "ui/app/lessons/lesson_player.h"

/* Saves where the user is. It may leave a notice. */
void memory_save(const LessonPlayer *player, Workspace *workspace);
/* Begins a lesson where it was left, or at its start if that was its end. */
Status memory_resume_lesson(LessonPlayer *player, Workspace *workspace, const char *source);
/* Whether the explorer has ever been left. */
bool memory_has_place(void);
/* Turns to the word, the view, the lesson and the slide at which the explorer was last left. What
 * cannot be had any more becomes a notice. */
Status memory_resume(LessonPlayer *player, Workspace *workspace);

#endif
