/* What the command web and the page that it writes agree on. */
#ifndef SRC_COMMANDS_WEB_H
#define SRC_COMMANDS_WEB_H

/* The page's memory budget in bytes, which a phone has. */
enum { PAGE_BUDGET = 128 << 20 };

#endif
