/* Has readline complete commands, their arguments and the names of files. */
#ifndef UI_TERMINAL_PROMPT_COMPLETION_H
#define UI_TERMINAL_PROMPT_COMPLETION_H

#include "src/base/text.h"

void completer_install(void);
/* Nothing is completed while it is off. */
void completer_switch(bool on);
/* What it has listed since it was last told to forget, or the empty string. */
const char *completer_choices(void);
void completer_forget_choices(void);

#endif
