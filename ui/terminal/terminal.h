/* The one file that talks to ncurses. There is one terminal, so its state is the file's own. */
#ifndef UI_TERMINAL_TERMINAL_H
#define UI_TERMINAL_TERMINAL_H

#include "src/base/grid.h"
#include "ui/widgets/keys.h"

/* Whether there is a terminal that will do. It is left as it is. */
Status terminal_check(Context *context);
Status terminal_open(Context *context);
bool terminal_is_open(void);
void terminal_close(void);
/* Hands the terminal back to the shell until the program is continued. */
void terminal_suspend(void);
/* Makes the next showing write every cell afresh. */
void terminal_forget_screen(void);

/* These are as a FrontEnd has them. While the mouse is used, the terminal selects no text. */
void terminal_use_mouse(bool wanted);
Box terminal_grid(void);
void terminal_show(const Grid *grid, int top, int cursor);
Key terminal_read(int milliseconds);

#endif
