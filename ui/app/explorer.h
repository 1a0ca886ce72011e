/* The explorer apart from any terminal: keys and command lines go in, and a grid comes out. */
#ifndef UI_APP_EXPLORER_H
#define UI_APP_EXPLORER_H

#include "src/base/grid.h"
#include "src/commands/commands.h"
#include "src/teach/lesson.h"
#include "ui/app/place.h"
#include "ui/widgets/keys.h"

typedef enum { PROMPT_NONE, PROMPT_COMMAND, PROMPT_FIND, PROMPT_ANSWER, PROMPT_DIGIT } PromptKind;
typedef enum { TEMPO_STILL, TEMPO_PLAYING, TEMPO_RUNNING } Tempo;

typedef struct {
    Place start;
    size_t click; /* where it was left */
} Bookmark;

/* A lesson that is being given. */
typedef struct {
    Lesson lesson;
    ARRAY(Bookmark) bookmarks; /* one for each slide; none if there is no lesson */
    size_t slide;
    Place scripted; /* where the lesson would have the user be */
    bool is_fresh;  /* the place is the script's, and its view has yet to prepare it */
} LessonPlayer;

typedef struct {
    Context *context;
    Context own; /* for what is kept, which the budget for the mathematics must not block */
    Interner kept;
    bool patient;

    Place place;
    LessonPlayer course;
    Study *study;
    TextId studied;
    void *memos[VIEW_COUNT]; /* what each view has worked out for this study */
    bool warm;

    char notice[MESSAGE_SIZE];  /* in the place of the sentence, until the next key */
    char trouble[MESSAGE_SIZE]; /* why the view cannot be shown */
    bool alarmed;               /* the notice is an error */
    Tempo tempo;
    size_t speed;
    PromptKind prompt; /* the line that it wants typed */
    bool quitting, done;

    int width, height; /* these are as they were last drawn */
    int body_rows;
    size_t reach, depth;
} Explorer;

/* It is to be freed also after a failure. If the lesson or walk that was asked for is stopped, the
 * explorer begins without it. */
Status explorer_begin(Explorer *explorer, Context *context, const Request *request);
void explorer_free(Explorer *explorer);

/* None of these can fail: an error becomes a notice, and the place stays as it was. The first does
 * the work that the opening screen needs. */
void explorer_settle(Explorer *explorer);
void explorer_press(Explorer *explorer, Key key);
void explorer_enter(Explorer *explorer, PromptKind kind, const char *line);
/* The milliseconds until the next tick is due, or -1 if none is. */
int explorer_pause(const Explorer *explorer);
void explorer_tick(Explorer *explorer);
/* Works ahead on a small word, so that later keys are answered at once. It may be stopped. */
void explorer_warm_up(Explorer *explorer);

/* The whole screen, in scratch memory. */
Box explorer_draw(Explorer *explorer, int width, int height);

/* The rest is for the other parts of the explorer. */

TextId keep_text(Explorer *explorer, const char *text);
TextId keep_digits(Explorer *explorer, Numeral numeral);
TextId keep_number(Explorer *explorer, const mpz_t n);
/* These give copies in scratch memory. */
const char *kept_text(const Explorer *explorer, TextId kept);
Numeral kept_digits(const Explorer *explorer, TextId kept);
mpz_ptr kept_number(const Explorer *explorer, TextId kept);

void explorer_notify(Explorer *explorer, const char *notice);
/* Closes any page or question, and gives the spot of that view. */
Spot *explorer_visit(Explorer *explorer, ViewId view);
/* Every view starts afresh, but with the numbers that it had. */
Status explorer_choose_word(Explorer *explorer, const char *word, Method method);
/* Makes the study the place's. The second then has the view work out what its spot needs. */
Status explorer_match_study(Explorer *explorer);
Status explorer_prepare(Explorer *explorer);
/* What a key does to the page or the view. */
Status explorer_act(Explorer *explorer, Press press);

static inline Spot *explorer_spot(Explorer *explorer) {
    return &explorer->place.spots[explorer->place.view];
}

#endif
