/* A lesson, with the place at which each of its beats begins. These are worked out in order, before
 * their slide is shown, so a click looks the same however it is reached. */
#ifndef UI_APP_LESSONS_SCRIPT_H
#define UI_APP_LESSONS_SCRIPT_H

#include "src/teach/attempt.h"
#include "src/teach/lessons/lesson.h"
#include "ui/app/lessons/posed.h"
#include "ui/app/overlay.h"
#include "ui/app/workspace.h"

typedef struct {
    Place start;
    PosedQuestion question; /* that it asks or solves */
    bool lacks_question;    /* there was no memory to pose it */
} Bookmark;

/* What the lack of memory has cost so far. */
typedef struct {
    size_t shortages_before; /* those of the context that cannot matter to this slide */
    bool picture;            /* of this slide */
    bool views[VIEW_COUNT];  /* it is not where the lesson has put it, or cannot be shown there */
    bool word;               /* the place has another than the lesson chose */
} Losses;

typedef struct {
    Lesson lesson;
    ARRAY(Bookmark) bookmarks; /* one for each beat that has been rehearsed */

    /* How far the rehearsal has come. */
    size_t ready; /* slides */
    Place end;
    Losses losses;
} Script;

void script_free(Script *script, Workspace *workspace);

/* A failure shows itself again when the view is prepared. */
void script_go(const Script *script, Workspace *workspace, LessonPosition position);
/* The question of a beat that asks, for the workspace that stands there. */
Status script_question(const Script *script, Workspace *workspace, size_t beat, Question *question);
/* Only the texts of that question, which need no work. */
Question script_posed(const Script *script, const TextStore *texts, size_t beat);
/* But for its keys, its corner and its scrolling. The text is that of a screen so wide. */
Overlay script_overlay(const Script *script, const TextStore *texts, size_t slide, size_t beat,
                       const Attempt *attempt, int width);

#endif
