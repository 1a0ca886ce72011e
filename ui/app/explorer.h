/* The explorer apart from any terminal: keys and lines go in, and a screen comes out. */
#ifndef UI_APP_EXPLORER_H
#define UI_APP_EXPLORER_H

#include "src/commands/commands.h"
#include "ui/app/lessons/lesson_player.h"
#include "ui/app/lessons/practice_player.h"
#include "ui/app/screen.h"

typedef struct {
    Workspace workspace;
    LessonPlayer player;
    PracticePlayer practice; /* it lies over any lesson */
    size_t speed;
    size_t board_scroll;
    bool is_quitting, is_done;
    bool offers_lesson;  /* to a newcomer, until the first key */
    int width, height;   /* of the screen that the user sees */
    TextId saved_lesson; /* these two as the progress file has them */
    size_t saved_slide;
} Explorer;

/* It is to be freed also after a failure. If the lesson or walk that was asked for is stopped, the
 * explorer begins without it. */
Status explorer_begin(Explorer *explorer, Context *context, const Request *request,
                      bool keeps_progress);
void explorer_free(Explorer *explorer);

/* None of these can fail: an error becomes a notice, and the place stays as it was. The first does
 * the work that the opening screen needs. */
void explorer_settle(Explorer *explorer);
void explorer_press(Explorer *explorer, Key key);
void explorer_act(Explorer *explorer, Event event);
/* At that cell of the screen that the user sees. */
void explorer_click(Explorer *explorer, int x, int y);
/* One notch of the wheel, as the action of an arrow up or down, or of scrolling sideways. It does
 * nothing where that key would do more than scroll. */
void explorer_scroll(Explorer *explorer, Action action);
void explorer_enter(Explorer *explorer, PromptKind kind, const char *line);
/* ANSWER_OPEN unless a question waits for a typed answer. */
AnswerType explorer_wants(const Explorer *explorer);
/* Whether that is a prediction of the user's own, which has one try. */
bool explorer_predicts(const Explorer *explorer);
/* Whether a question waits, and its answer can begin with that key. */
bool explorer_begins_answer(const Explorer *explorer, Key key);
/* While an answer is being typed, a key may be meant for the explorer instead. */
typedef enum { ANSWER_KEY_TYPES, ANSWER_KEY_SCROLLS, ANSWER_KEY_LEAVES } AnswerKey;
AnswerKey explorer_answer_key(const Explorer *explorer, Key key, bool line_is_empty);
/* The milliseconds until the next tick is due, or -1 if none is. */
int explorer_pause(const Explorer *explorer);
void explorer_tick(Explorer *explorer);
/* Saves the user's progress, if the slide is another by now or the explorer is done. */
void explorer_remember(Explorer *explorer);
/* Works ahead on a small word, so that later keys are answered at once. It may be stopped. */
void explorer_warm_up(Explorer *explorer);

Screen explorer_draw(const Explorer *explorer, int width, int height);
/* Says that the user now sees this screen, to which later keys and clicks refer. */
void explorer_show(Explorer *explorer, const Screen *screen);

#endif
