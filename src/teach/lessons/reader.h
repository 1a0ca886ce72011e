/* Reading a lesson's file: what its formats share. */
#ifndef SRC_TEACH_LESSONS_READER_H
#define SRC_TEACH_LESSONS_READER_H

#include "src/teach/lessons/lesson.h"
#include "src/teach/lessons/markup.h"

/* A faulty line is noted in the lesson and passed over. It fails only if it cannot read on. The
 * lesson is to be freed also after a failure. */
Status lesson_parse(Input *input, Lesson *lesson);

/* What a line of format 2 goes on with, if the one before was of the same kind. */
typedef enum {
    PROSE_NONE,
    PROSE_TEXT,
    PROSE_QUESTION,
    PROSE_COMMENT,
    PROSE_NOTES,
    PROSE_HINT
} Prose;

typedef struct {
    Context *context;
    Lesson *lesson;
    size_t line;

    Prose prose;
    Markup markup;
    size_t prose_line;
    bool after_gap;    /* an empty line has come since the last text */
    bool after_choice; /* nothing but hints has come since a choice */
    bool has_right_choice;
} LessonReader;

static inline Slide *reader_slide(const LessonReader *reader) {
    return &reader->lesson->slides.at[reader->lesson->slides.count - 1];
}

static inline Beat *reader_beat(const LessonReader *reader) {
    return &reader->lesson->beats.at[reader->lesson->beats.count - 1];
}

static inline Ask *reader_ask(const LessonReader *reader) {
    return &reader->lesson->asks.at[reader->lesson->asks.count - 1];
}

/* Adds the text, after the separator unless the phrase is empty. */
Status reader_extend(const LessonReader *reader, Phrase *phrase, const char *separator,
                     const char *text);
Status reader_add_beat(const LessonReader *reader, BeatRole role);
Status reader_add_cue(const LessonReader *reader, Beat *beat, const char *line);
Status reader_set_steps(const LessonReader *reader, Beat *beat, const char *count);
/* Notes a failure at that line, with the context's message. */
Status reader_note(const LessonReader *reader, size_t line, Status status);

#endif
