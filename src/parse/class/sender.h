/* What the name of a file says of who has handed it in. */
#ifndef SRC_PARSE_CLASS_SENDER_H
#define SRC_PARSE_CLASS_SENDER_H

#include "src/parse/class/claims.h"

/* Moodle and Canvas give a name and a number. Any other name of a file shows nobody, but may point
 * to another student. */
Claims sender_of(const char *path);
/* Whether a course system has named the file. */
bool sender_is_stated(const Claims *sender);

#endif
