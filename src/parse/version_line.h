/* The line that names a stored format and its version, as in "abelia-lesson 2". */
#ifndef SRC_PARSE_VERSION_LINE_H
#define SRC_PARSE_VERSION_LINE_H

#include "src/base/input.h"

/* Reads the input's next line of content. `version` is 0 if that names none; the failure is one of
 * a later version if it is above `latest`. */
Status version_line_read(Input *input, const char *format, unsigned latest, uint64_t *version);
/* The same for the line that has just been read. */
Status version_line_parse(Input *input, const char *line, const char *format, unsigned latest,
                          uint64_t *version);

#endif
