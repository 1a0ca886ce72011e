/* A step put into words: in full, and in brief. */
#ifndef SRC_EXPLAIN_STEPS_STEP_TEXT_H
#define SRC_EXPLAIN_STEPS_STEP_TEXT_H

#include "src/base/text.h"

typedef struct {
    const char *title, *lines, *sentence;
} StepText;

#endif
