/* What marking finds. Whatever is in doubt is flagged, and gets no points at all until the lecturer
 * has ruled on it. */
#ifndef SRC_TEACH_HOMEWORK_RESULTS_H
#define SRC_TEACH_HOMEWORK_RESULTS_H

#include "src/teach/homework/homework.h"

typedef enum { MARK_FLAGGED, MARK_BLANK, MARK_WRONG, MARK_RIGHT } MarkKind;

typedef struct {
    MarkKind kind;
    const char *answer; /* all that the student has handed in for it */
    bool is_ruled;
} Mark;

typedef struct {
    const Reply **replies;
    size_t reply_count;
    Text unread;           /* a line for each file of theirs that cannot be read */
    const Reply *doubtful; /* the first that is nobody's, but points to them; or NULL */
    Mark *marks;
    Text flags; /* a line for each */
} Result;

/* It lives in scratch memory. */
typedef struct {
    const Homework *homework;
    const Replies *replies;
    Result *results;       /* for each student */
    Text strays;           /* a line for each file or row that counts for nobody */
    const Reply *nameless; /* the first of those that points to no student; or NULL */
} Marking;

static inline bool result_is_absent(const Result *result) {
    return result->reply_count == 0 && result->unread.count == 0 && !result->doubtful;
}

/* SIZE_MAX for as long as an answer is flagged. */
static inline size_t result_points(const Result *result, const Homework *homework) {
    size_t points = 0;
    for (size_t i = 0; i < homework->question_count; i++) {
        if (result->marks[i].kind == MARK_FLAGGED)
            return SIZE_MAX;
        points += result->marks[i].kind == MARK_RIGHT ? homework->points[i] : 0;
    }
    return points;
}

#endif
