/* Any text as one word of a stored line. A space, a control character or a percent sign is written
 * as % and two hexadecimal digits. */
#ifndef SRC_BASE_PERCENT_H
#define SRC_BASE_PERCENT_H

#include "src/base/text.h"

const char *percent_encoded(const char *text);
const char *percent_decoded(const char *text);

#endif
