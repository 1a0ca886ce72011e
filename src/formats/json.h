/* Strings in JSON. */
#ifndef SRC_FORMATS_JSON_H
#define SRC_FORMATS_JSON_H

/* What stands between the quotes, in scratch memory. The string must be UTF-8. */
const char *json_escaped(const char *string);

#endif
