/* What is remembered of a student, and its text. abelia(1) describes the format under FILES. */
#ifndef SRC_TEACH_RECORDS_H
#define SRC_TEACH_RECORDS_H

#include "src/base/input.h"
#include "src/teach/practice/practice.h"

enum { RECORDS_VERSION = 1, MOST_LESSON_RECORDS = 100 };

/* Its strings are the user's own, and not yet fit for a terminal. */
typedef struct {
    const char *source; /* a name in the library, or an absolute path */
    const char *title;
    size_t slide, slide_count; /* counted from 1 */
    const char *heading;       /* which finds the slide again after the lesson has changed */
    bool is_done;
} LessonRecord;

typedef struct {
    const char *word; /* NULL if the explorer has never been left */
    const char *method, *view;
    const char *lesson; /* a source, or "" */
} Whereabouts;

/* It lives in scratch memory. */
typedef struct {
    Whereabouts left;
    LessonRecord lessons[MOST_LESSON_RECORDS]; /* the latest first */
    size_t lesson_count;
    Score scores[PRACTICE_KIND_COUNT];
    Text others; /* lines of a kind that this version does not know, which it keeps */
} Records;

Records *records_new(void);
/* STATUS_LIMIT means a later version, and STATUS_INVALID damage. */
Status records_parse(Input *input, Records *records);
const char *records_text(const Records *records);

/* NULL if there is none. */
const LessonRecord *records_find(const Records *records, const char *source);
/* A lesson that has been done stays so. With no room, the oldest file is forgotten. */
void records_note(Records *records, LessonRecord record);

static inline bool record_is_of_file(const LessonRecord *record) { return *record->source == '/'; }

#endif
