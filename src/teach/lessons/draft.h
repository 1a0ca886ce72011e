/* A lesson while its file is read: what the readers of both formats add to. */
#ifndef SRC_TEACH_LESSONS_DRAFT_H
#define SRC_TEACH_LESSONS_DRAFT_H

#include "src/teach/lessons/lesson.h"
#include "src/teach/lessons/markup.h"

enum { LONGEST_LESSON_LINE = 4000 };

/* What a line of format 2 goes on with, if the one before was of the same kind. */
typedef enum {
    PROSE_NONE,
    PROSE_TEXT,
    PROSE_LIVE,
    PROSE_QUESTION,
    PROSE_COMMENT,
    PROSE_NOTES,
    PROSE_HINT
} Prose;

typedef struct {
    Context *context;
    Lesson *lesson;
    uint64_t version;
    size_t line;

    Prose prose;
    Markup markup;
    size_t prose_line;
    bool after_gap;    /* an empty line has come since the last text */
    bool after_choice; /* nothing but hints has come since a choice */
    bool has_right_choice;
} LessonDraft;

static inline Slide *draft_slide(const LessonDraft *draft) {
    return &draft->lesson->slides.at[draft->lesson->slides.count - 1];
}

static inline Beat *draft_beat(const LessonDraft *draft) {
    return &draft->lesson->beats.at[draft->lesson->beats.count - 1];
}

static inline Ask *draft_ask(const LessonDraft *draft) {
    return &draft->lesson->asks.at[draft->lesson->asks.count - 1];
}

/* Adds the text, after the separator unless the phrase is empty. */
Status draft_extend(const LessonDraft *draft, Phrase *phrase, const char *separator,
                    const char *text);
Status draft_add_beat(const LessonDraft *draft, BeatRole role);
Status draft_add_cue(const LessonDraft *draft, Beat *beat, const char *line);
Status draft_set_steps(const LessonDraft *draft, Beat *beat, const char *count);
/* Notes a failure at that line, with the context's message. */
Status draft_note(const LessonDraft *draft, size_t line, Status status);

#endif
