/* What a command does in the explorer. Some move to a view; the rest give a page. */
#ifndef UI_APP_PROMPT_COMMANDS_H
#define UI_APP_PROMPT_COMMANDS_H

#include "ui/app/explorer.h"

/* After a failure the place may be half changed, and the caller puts it back. */
Status order_obey(Explorer *explorer, const Request *request);
/* What was typed after the key /. */
Status order_find(Explorer *explorer, const char *query);
/* What was typed after the key [. */
Status order_digit(Explorer *explorer, const char *text);

extern const char *const QUIZ_NAMES[QUIZ_RHO + 1];

#endif
