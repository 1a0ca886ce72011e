/* A student who has only a question's text and the definitions. Letters must be single digits. */
#ifndef TESTS_UNIT_SOLVER_H
#define TESTS_UNIT_SOLVER_H

#include "tests/unit/support.h"

/* Whether an option is right. That is the whole answer, as "12" or "1,0,-1", or one member of a
 * set. The text is that of a ReadItem. */
bool solver_accepts(const char *text, const char *option);

#endif
