/* A student's tries at one question: a wrong answer gets a hint and another try, and only then
 * the solution. */
#ifndef SRC_TEACH_ATTEMPT_H
#define SRC_TEACH_ATTEMPT_H

#include "src/teach/questions/question.h"

typedef enum {
    ATTEMPT_NONE,
    ATTEMPT_HINTED,
    ATTEMPT_RIGHT,
    ATTEMPT_RIGHT_AFTER_HINT,
    ATTEMPT_WRONG
} AttemptState;

enum { REMARK_SIZE = 2000 };

/* A plain value. Zeroed, nothing has been tried. */
typedef struct {
    AttemptState state;
    bool has_one_try;         /* so a wrong answer gets the solution at once */
    char remark[REMARK_SIZE]; /* the hint; or, in the end, the solution as it bears on the answer */
} Attempt;

/* An answer that cannot be read fails, and is no try. */
Status attempt_note(Context *context, Attempt *attempt, const char *typed, Judgement judgement);

static inline bool attempt_is_over(const Attempt *attempt) {
    return attempt->state > ATTEMPT_HINTED;
}

/* The line that begins with "Question:". */
const char *question_line(const char *text);
/* A block of a question, lined up. It is empty for NULL. */
const char *question_block(const char *block);
/* The hint, which is empty unless there is one; and the verdict with the solution. */
const char *attempt_hint(const Attempt *attempt);
const char *attempt_verdict(const Attempt *attempt, const char *solution);

#endif
