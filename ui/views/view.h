/* A view is a state of its own type, what an event does to that, and how it is drawn. It sees
 * neither the explorer nor another view. */
#ifndef UI_VIEWS_VIEW_H
#define UI_VIEWS_VIEW_H

#include "src/teach/questions/question.h"
#include "ui/widgets/frame.h"
#include "ui/widgets/outcome.h"
#include "ui/widgets/scrolling.h"
#include "ui/widgets/state.h"

/* Every state must fit this many bytes. */
enum { LARGEST_STATE = 160 };

/* A number that one view is reading, and that another may mark. */
typedef struct {
    TextId n;          /* 0 if there is none */
    TextId own_digits; /* 0 for the normal ones */
    size_t step;       /* the number of digits read */
} WalkedNumber;

typedef struct {
    Quiz quiz;
    bool is_asking; /* a question stands, so the outcome of the step is hidden */
    bool in_lesson;
    bool is_playing;
    bool is_patient; /* only memory limits the work on a word */
    WalkedNumber walked;
} Mode;

/* A lesson's slides show what their author saw, so there the map does not come by itself. */
static inline bool plays_freely(Mode mode) { return mode.is_playing && !mode.in_lesson; }

/* What a view may use while it works, */
typedef struct {
    Study *study;
    TextStore *texts;
    Mode mode;
} ViewContext;

/* and while it draws. */
typedef struct {
    const Study *study;
    const TextStore *texts;
    Mode mode;
} DrawContext;

/* A zeroed state is the view's opening. The memo, zeroed for each new word, holds what it has
 * worked out; it can always be made again from the state. */
typedef struct {
    const char *name;
    const StateField *fields;
    size_t memo_size;
    unsigned targets; /* a bit for each kind that it accepts */
    bool takes_digits;
    bool takes_wheel; /* its arrows up and down only ever move through a list */

    Status (*enter)(const ViewContext *context, void *state, const Target *target);
    /* Takes so many steps, back if they are negative. It needs no memo. */
    void (*move)(const ViewContext *context, void *state, ptrdiff_t steps);
    /* Does all the long work, and pulls the state back within range. */
    Status (*prepare)(const ViewContext *context, void *state, void *memo, Outcome *outcome);

    /* These three are called only with a state that has been prepared. */
    Status (*act)(const ViewContext *context, void *state, const void *memo, const Event *event,
                  Outcome *outcome);
    Status (*draw)(const DrawContext *context, const void *state, const void *memo, Frame *frame);
    /* About the step that has just been taken. It and the rest may be NULL. */
    Status (*ask)(const DrawContext *context, const void *state, const void *memo,
                  Question *question);

    /* Turns to the next plot or table, also from one that cannot be shown. */
    void (*turn)(void *state);
    /* The search whose names are on the screen, or NULL for the latest. */
    const Search *(*attempt)(const Study *study, const void *state);
    /* How far it has read its number. It needs no memo. */
    WalkedNumber (*walked)(const void *state);
    /* What it shows, as a command and its arguments; NULL if it has yet to choose. */
    const char *(*subject)(const TextStore *texts, const void *state);
    /* Whether it shows something that is closed like a page, and is not the view's own subject. */
    bool (*has_guest)(const void *state);
    /* Frees what the memo holds. */
    void (*forget)(Context *context, void *memo);
} View;

/* The `move` of a view whose state begins with its step. */
void view_move(const ViewContext *context, void *state, ptrdiff_t steps);
/* With the event's digit appended; any other event takes the last one off. */
Numeral view_edit_digits(Numeral digits, const Event *event);
/* What the arrows do to the n of a window or a shift. */
size_t view_next_length(size_t length, Action action);
/* Whether to show counters where they can be had. A lesson has to ask for them, so that its slides
 * show what their author saw. */
bool view_wants_counters(const Study *study, Mode mode);
/* The automaton that the key `a` turns to. It waits for one if none has been built. */
Status view_next_stage(Study *study, Stage *stage);

#endif
