/* Line editing by readline, which runs in callback mode and never touches the terminal. Like
 * readline itself, this has one state for the whole program. */
#ifndef UI_TERMINAL_PROMPT_H
#define UI_TERMINAL_PROMPT_H

#include "ui/app/front_end.h"

void prompt_begin(void);
void prompt_end(void);

extern const LineEditor READLINE;

#endif
