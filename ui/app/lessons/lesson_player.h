/* Giving a lesson: where in its script the user is, and what the clicker does there. */
#ifndef UI_APP_LESSONS_LESSON_PLAYER_H
#define UI_APP_LESSONS_LESSON_PLAYER_H

#include "ui/app/lessons/script.h"

/* Zeroed, it gives no lesson. */
typedef struct {
    Script script;
    TextId source; /* as lesson_source gives it */
    size_t slide;
    uint32_t clicks[MOST_SLIDES]; /* at which each slide was left */
    Attempt attempt;              /* at the question on show */
    Place scripted;               /* where the lesson would have the user be */
    bool is_fresh; /* the place is the script's, and its view has yet to prepare it */
} LessonPlayer;

/* The name LESSON_OFF ends the lesson. The slide is as the user typed it, or NULL for the first.
 * After a failure of these three the old lesson goes on. */
Status player_begin(LessonPlayer *player, Workspace *workspace, const char *name,
                    const char *slide);
Status player_reload(LessonPlayer *player, Workspace *workspace);
Status player_turn_to(LessonPlayer *player, Workspace *workspace, const char *slide);
/* Slides may have come or gone since that one had that heading. So it is the nearest with the same
 * heading, if there is one. */
size_t player_find(const LessonPlayer *player, const char *heading, size_t slide);
/* At that click, or else at its last. */
Status player_show(LessonPlayer *player, Workspace *workspace, size_t slide, size_t click);
void player_open_outline(const LessonPlayer *player, Workspace *workspace);
void player_open_notes(const LessonPlayer *player, Workspace *workspace);
void player_free(LessonPlayer *player, Workspace *workspace);
/* To be told when the view has been prepared. */
void player_settle(LessonPlayer *player, const Workspace *workspace);

bool player_takes(const LessonPlayer *player, const Workspace *workspace, const Event *event);
void player_act(LessonPlayer *player, Workspace *workspace, Action action);

/* ANSWER_OPEN unless a question is on show that waits for a typed answer. */
AnswerType player_wants(const LessonPlayer *player, const Workspace *workspace);
/* An empty one gives up. */
Status player_answer(LessonPlayer *player, Workspace *workspace, const char *typed);

Overlay player_overlay(const LessonPlayer *player, const Workspace *workspace, int width);

#endif
