/* What a view or a page wants done after an event. It does none of that itself. */
#ifndef UI_WIDGETS_OUTCOME_H
#define UI_WIDGETS_OUTCOME_H

#include "ui/widgets/target.h"

typedef enum { PROMPT_NONE, PROMPT_COMMAND, PROMPT_FIND, PROMPT_ANSWER, PROMPT_DIGIT } PromptKind;

typedef enum {
    OUTCOME_STAY,
    OUTCOME_GO,
    OUTCOME_OPEN_PAGE,
    OUTCOME_ASK_FOR_LINE,
    OUTCOME_RUN_ON, /* there is more to do, so send ACTION_RUN until it is over */
    OUTCOME_HALT,   /* nothing more can come, so stop playing */
    OUTCOME_TURN,   /* it shows another subject, and should stay on that even if it fails */
    OUTCOME_RETURN, /* its guest has left, so turn to the view that was on show before */
    OUTCOME_READ,   /* the view that reads a number is to take steps, out of sight */
} OutcomeKind;

/* Zeroed, it says to stay. Its strings are in scratch memory. */
typedef struct {
    OutcomeKind kind;
    Target target;
    const char *title, *text; /* of the page */
    PromptKind prompt;
    ptrdiff_t steps;
    const char *notice; /* it goes with any kind; may be NULL */
} Outcome;

static inline Status outcome_go(Outcome *outcome, Target target) {
    outcome->kind = OUTCOME_GO;
    outcome->target = target;
    return STATUS_OK;
}

static inline void outcome_ask(Outcome *outcome, PromptKind prompt) {
    outcome->kind = OUTCOME_ASK_FOR_LINE;
    outcome->prompt = prompt;
}

#endif
