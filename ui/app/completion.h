/* What can come next at the prompt. */
#ifndef UI_APP_COMPLETION_H
#define UI_APP_COMPLETION_H

#include "src/base/text.h"

/* The words that may follow those before, each on a line; NULL where a file's name belongs. */
const char *completions(const char *before, const char *begun);

#endif
