/* Any text as one word of a stored line. A space, a control character, a percent sign or a byte
 * that is not UTF-8 is written as % and two hexadecimal digits. */
#ifndef SRC_BASE_PERCENT_H
#define SRC_BASE_PERCENT_H

#include "src/base/text.h"

const char *percent_encoded(const char *text);
const char *percent_decoded(const char *text);

/* Decodes the tab-separated fields of a line. Returns how many there are, even if that is more than
 * the `most` that it keeps. */
size_t percent_fields(const char *line, const char **fields, size_t most);

#endif
