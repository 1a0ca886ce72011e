/* A lesson: slides of text, each with the commands that set its screens. abelia-lesson(5) describes
 * the file, and both of its formats are read into these types. */
#ifndef SRC_TEACH_LESSONS_LESSON_H
#define SRC_TEACH_LESSONS_LESSON_H

#include "src/base/input.h"
#include "src/teach/lessons/room.h"

enum { LESSON_VERSION = 2, MOST_SLIDES = 500, MOST_BEATS = 5000, MOST_STEPS = 1000 };
/* A string of the lesson. Number 0 is the empty one. */
typedef Id Phrase;

/* Some neighbouring entries of one of the lesson's arrays. */
typedef struct {
    size_t first, count;
} LessonRange;

typedef struct {
    Phrase text;
    size_t line;
} Cue;

/* A part of the view, found by some text in it. */
typedef struct {
    SpotUse use;
    SpotShape shape;
    Phrase text;
    size_t line; /* 0 if it only lasts from an earlier beat */
} LessonSpot;

typedef enum { ASK_OPEN, ASK_TYPED, ASK_CHOICE, ASK_NAMED, ASK_STEP } AskKind;

typedef struct {
    Phrase answer; /* the wrong one that it is for, or 0 for any */
    Phrase text;
    size_t line;
} OwnHint;

/* A question as its author wrote it. */
typedef struct {
    AskKind kind;
    size_t line;
    Phrase text;    /* 0 to have the engine word it */
    Phrase subject; /* the type of a typed answer, the name of a question, or what to predict */
    Phrase answer;  /* a typed one */
    Phrase others;  /* further right answers or letters of choices, each on a line */
    LessonRange choices, hints;
    size_t right_choice;
    Phrase comment; /* it comes with the solution */
} Ask;

/* A beat that solves comes right after the one that asks. */
typedef enum { BEAT_TELLS, BEAT_ASKS, BEAT_SOLVES } BeatRole;

/* One click, and the further ones that only take steps. */
typedef struct {
    BeatRole role;
    size_t line;
    LessonRange cues, spots;
    size_t steps, steps_line;
    Phrase text;
    Phrase printed; /* the text without its @live paragraphs */
    size_t ask;
    bool hides_sentence;
    /* It chooses what the view shows, takes every key that steps or opens, and has no idle step. */
    bool rules_view;
} Beat;

typedef struct {
    Phrase title, notes;
    size_t line;
    LessonRange beats; /* at least one */
    bool is_board;     /* of text alone */
    bool is_abridged;  /* it has lost its view or a question, for lack of memory */
} Slide;

typedef struct {
    size_t line;
    Status status; /* STATUS_UNFIT for a spot that is not found, which alone refuses no lesson */
    Phrase message;
} Fault;

typedef Status CueCheck(Context *context, const char *command);

/* Set the first, and zero the rest. */
typedef struct {
    CueCheck *check_cue; /* NULL if the commands will not be given */
    Interner phrases;
    Phrase name, title;
    ARRAY(Cue) cues;
    ARRAY(LessonSpot) spots;
    ARRAY(Phrase) choices;
    ARRAY(OwnHint) hints;
    ARRAY(Ask) asks;
    ARRAY(Beat) beats;
    ARRAY(Slide) slides;
    ARRAY(Fault) faults; /* in the order of their lines */
} Lesson;

void lesson_free(Context *context, Lesson *lesson);

static inline const char *lesson_phrase(const Lesson *lesson, Phrase phrase) {
    return interner_key(&lesson->phrases, phrase);
}

/* Without one of its own, it goes by its file's name, but not by the author's folders. */
const char *lesson_title(const Lesson *lesson);

Status lesson_keep(Context *context, Lesson *lesson, const char *text, Phrase *phrase);

/* If the status is a failure, it is noted with its message, and work can go on. It is returned only
 * if it is a stop, or if there are too many faults. */
Status lesson_note(Context *context, Lesson *lesson, size_t line, Status status,
                   const char *message);
/* A line for each fault, which names the file and the line. */
const char *lesson_faults(const Lesson *lesson);

/* Where a click of a slide stands. Click 0 is the slide as it opens. */
typedef struct {
    size_t beat; /* among all of the lesson */
    size_t step;
} LessonPosition;

size_t slide_last_click(const Lesson *lesson, const Slide *slide);
LessonPosition slide_position(const Lesson *lesson, const Slide *slide, size_t click);

#endif
