/* Which digits a request asks to walk. */
#ifndef SRC_COMMANDS_WALK_H
#define SRC_COMMANDS_WALK_H

#include "src/commands/commands.h"

/* By its number, or by --digits. */
Status walk_digits(const Study *study, const Request *request, Digits *digits);

#endif
