/* A view is its state (a Spot), what a key does to that, and how it is drawn. */
#ifndef UI_VIEWS_VIEW_H
#define UI_VIEWS_VIEW_H

#include "ui/app/explorer.h"

/* The longest n whose letters are written out. */
enum { LONGEST_WINDOW = 100000 };
/* The columns that one key scrolls sideways. */
enum { SCROLL_STRIDE = 16 };

typedef struct {
    Box whole; /* from the rule above the body to the rule below it */
    Box body;
    const char *sentence; /* what has just happened */
    const char *keys;     /* hints, set apart by two spaces */
    size_t reach, depth;  /* how far the spot can scroll sideways, and down */
} Frame;

typedef enum { VERDICT_UNREADABLE, VERDICT_WRONG, VERDICT_RIGHT } Verdict;

typedef struct {
    const char *text; /* NULL if there is nothing to ask about this step */
    Verdict verdict;
    const char *reason; /* or, if the answer is unreadable, what one looks like */
} Question;

typedef struct {
    const char *name;
    size_t memo_size;
    /* Does all the long work, keeps it in the memo, and pulls the step back within range. */
    Status (*prepare)(Explorer *explorer, Spot *spot, void *memo);
    /* These three are called only with a spot that has been prepared. */
    Status (*act)(Explorer *explorer, Spot *spot, void *memo, Press press);
    Status (*draw)(const Explorer *explorer, const Spot *spot, const void *memo, Frame *frame);
    /* Asks about the spot's step, and judges the answer. May be NULL. */
    Status (*ask)(const Explorer *explorer, const Spot *spot, const void *memo, const char *answer,
                  Question *question);
    /* Frees what the memo holds. May be NULL. */
    void (*forget)(Context *context, void *memo);
    bool takes_digits;
} View;

extern const View WINDOW_VIEW, SHIFT_VIEW, SEARCH_VIEW, WALK_VIEW, REDUCE_VIEW, VALUES_VIEW,
    PLOT_VIEW, TABLES_VIEW;
extern const View *const VIEWS[VIEW_COUNT];

/* Steps and sideways scrolling, as most views have them. */
Status view_act(Explorer *explorer, Spot *spot, Press press);
/* What the up and down arrows do to a number of lines that are scrolled away. */
void view_scroll(const Explorer *explorer, size_t *top, Press press);
/* The keys that type the digits of the word. */
const char *view_digit_keys(const Explorer *explorer);
/* What the arrows do to the n of the Window and Shift views, which is the spot's size. */
void view_change_length(Spot *spot, Press press);
/* The automaton that the key `a` turns to. It waits for one if none has been built. */
Status view_next_stage(Study *study, Stage *stage);

/* These are false if the answer is no such thing. A number may have a Z or a q before it. */
bool answer_number(const char *answer, uint64_t *number);
bool answer_numbers(Context *context, const char *answer, IdSpan *numbers);
bool answer_yes_or_no(const char *answer, bool *yes);

/* Ways into a view. */
Status open_shift(Explorer *explorer, const mpz_t n);
Status open_walk(Explorer *explorer, const mpz_t n);
Status open_search_at(Explorer *explorer, bool is_set, Id id);
Status open_round(Explorer *explorer, size_t round);
Status open_pass(Explorer *explorer, size_t pass);
Status open_value(Explorer *explorer, Id value);
Status find_in_table(Explorer *explorer, const char *query);

static inline void frame_title(const Frame *frame, const char *title) {
    box_rule(frame->whole, 0, title);
}

/* Leaves a margin on either side. */
static inline Box box_inset(Box box) { return box_part(box, 2, 0, box.width - 3, box.height); }

static inline bool is_asking(const Explorer *explorer) { return explorer->place.question != 0; }
static inline Verdict verdict_of(bool right) { return right ? VERDICT_RIGHT : VERDICT_WRONG; }

#endif
