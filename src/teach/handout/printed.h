/* The tables and screens that a handout has printed, so that it prints none twice. */
#ifndef SRC_TEACH_HANDOUT_PRINTED_H
#define SRC_TEACH_HANDOUT_PRINTED_H

#include "src/base/text.h"

/* Only the characters of a row count, with each run of blanks as one. A table is given as such
 * rows, each between newlines. Empty rows are left out. */
const char *bare_row(const char *line);
const char *bare_table(const char *lines);
bool table_has_row(const char *table, const char *row);

/* Make it with text_new. It outlasts later marks of the scratch memory, as any text does. */
typedef Text Printed;

/* Tables are numbered from 1, in the order in which they are added. */
void printed_add(Printed *printed, const char *table);

typedef struct {
    size_t number; /* 0 if none has any of the rows */
    const char *table;
    size_t shared_rows, other_rows; /* of the table that was asked about */
} NearestTable;

/* The last of those that have the most rows of the table. */
NearestTable printed_nearest(const Printed *printed, const char *table);

#endif
