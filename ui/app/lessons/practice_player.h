/* Practice on the screen: one question after another, on a board. It has studies of its own, so the
 * user can turn to the views to work a question out, and keeps every place. */
#ifndef UI_APP_LESSONS_PRACTICE_PLAYER_H
#define UI_APP_LESSONS_PRACTICE_PLAYER_H

#include "src/commands/commands.h"
#include "src/teach/attempt.h"
#include "src/teach/practice/practice.h"
#include "ui/app/lessons/posed.h"
#include "ui/app/overlay.h"
#include "ui/app/workspace.h"

typedef struct {
    TextId word;
    Study *study;
} PracticeWord;

/* Zeroed, it is off. */
typedef struct {
    bool is_on;
    size_t only_kind; /* SIZE_MAX for several */
    KindSet kinds;    /* that come in turn */
    Dice dice;
    Score scores[PRACTICE_KIND_COUNT];
    size_t asked, right;     /* since it began */
    PracticeWord own, other; /* the user's word, and one for the kinds that this lacks */

    size_t kind, level;
    bool uses_other;
    TextId name;
    PosedQuestion question;
    Attempt attempt;
    bool is_solved;

    Place place;   /* the board is on show for as long as the user is here */
    bool is_fresh; /* its view has yet to prepare that place */
} PracticePlayer;

/* The request is that of the command. After a failure all is as before. */
Status practice_begin(PracticePlayer *practice, Workspace *workspace, const Request *request);
void practice_end(PracticePlayer *practice);
/* To be told when the view has been prepared. */
void practice_settle(PracticePlayer *practice, const Workspace *workspace);

bool practice_takes(const PracticePlayer *practice, const Workspace *workspace, const Event *event);
Status practice_act(PracticePlayer *practice, Workspace *workspace, Action action);
/* ANSWER_OPEN unless a question is on show that waits for its answer. */
AnswerType practice_wants(const PracticePlayer *practice, const Workspace *workspace);
/* An empty one gives up. */
Status practice_answer(PracticePlayer *practice, Workspace *workspace, const char *typed);
/* The one on show, made again. */
Status practice_question(const PracticePlayer *practice, const Workspace *workspace,
                         Question *question);

Overlay practice_overlay(const PracticePlayer *practice, const Workspace *workspace);

#endif
