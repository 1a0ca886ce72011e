/* The terminal's reports of the mouse. Each becomes one Key, so that it waits its turn in the same
 * queue. They all count as reports, and have no action. */
#ifndef UI_TERMINAL_MOUSE_H
#define UI_TERMINAL_MOUSE_H

#include "ui/widgets/keys.h"

/* Presses and releases of buttons, in the form that has no limit on the column. */
#define MOUSE_ON "\033[?1000h\033[?1006h"
#define MOUSE_OFF "\033[?1006l\033[?1000l"

/* A report in that form begins so. A terminal that lacks it sends the other, and three bytes. */
#define MOUSE_REPORT "\033[<"
#define OLD_MOUSE_REPORT "\033[M"
enum { OLD_REPORT_BYTES = 3 };

/* Of what follows the beginning of a report. */
Key key_of_mouse_report(const char *rest);
Key key_of_old_mouse_report(const int bytes[OLD_REPORT_BYTES]);

#endif
