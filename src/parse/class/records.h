/* The records of a roster or of a spreadsheet of answers. */
#ifndef SRC_PARSE_CLASS_RECORDS_H
#define SRC_PARSE_CLASS_RECORDS_H

#include "src/parse/fields.h"

enum { LARGEST_CLASS_FILE = 16 << 20, MOST_TITLE_ROWS = 10 };
#define CLASS_SEPARATORS "\t;,"

typedef struct {
    const char *text; /* NULL after the last */
    size_t line;      /* at which it begins */
} ClassRecord;

/* The next that has anything in it. A comment or a line that names the separator is passed over.
 * The separator is 0 until the headings have shown it. */
Status class_record(Input *input, char separator, ClassRecord *record);
/* A spreadsheet may have written 4 as 4.0, or kept 0102 as text by an apostrophe. */
const char *cell_as_typed(const char *cell);

#endif
