#include "src/teach/attempt.h"

#include <stdio.h>
#include <string.h>

Status attempt_note(Context *context, Attempt *attempt, const char *typed, Judgement judgement) {
    enum { LONGEST_ECHO = 30, MOST_BYTES_OF_A_COLUMN = 8 };
    const bool is_first = attempt->state == ATTEMPT_NONE;
    const char *remark = judgement.explanation ? judgement.explanation : "";
    if (judgement.verdict == VERDICT_UNREADABLE)
        return FAIL(context, STATUS_INVALID, "%s cannot be read: %s", quoted(typed),
                    judgement.explanation);
    if (judgement.verdict == VERDICT_RIGHT) {
        attempt->state = is_first ? ATTEMPT_RIGHT : ATTEMPT_RIGHT_AFTER_HINT;
    } else if (is_first && !attempt->has_one_try) {
        attempt->state = ATTEMPT_HINTED;
        remark = fmt(WARNING "Not '%s'." PLAIN " %s",
                     clipped(printable(trimmed(typed)), LONGEST_ECHO), judgement.hint);
    } else {
        attempt->state = ATTEMPT_WRONG;
    }
    if (strlen(remark) >= REMARK_SIZE)
        remark = clipped(remark, REMARK_SIZE / MOST_BYTES_OF_A_COLUMN);
    snprintf(attempt->remark, sizeof attempt->remark, "%s", remark);
    return STATUS_OK;
}

const char *question_line(const char *text) {
    return fmt(STRONG "Question: %s" PLAIN, replaced(text, PLAIN, STRONG));
}

const char *question_block(const char *block) {
    const char *lines = block ? tabulated(block, "  ") : "";
    return substring(lines, MAX(strlen(lines), 1) - 1);
}

const char *attempt_hint(const Attempt *attempt) {
    return attempt->state == ATTEMPT_HINTED ? fmt("%s One last try.", attempt->remark) : "";
}

const char *attempt_verdict(const Attempt *attempt, const char *solution) {
    if (!attempt_is_over(attempt))
        return fmt(FRESH "Answer:" PLAIN " %s", solution);
    if (attempt->state == ATTEMPT_WRONG)
        return fmt(WARNING "Not quite." PLAIN " %s", attempt->remark);
    return fmt(FRESH "Right." PLAIN " %s", solution);
}
