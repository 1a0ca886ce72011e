/* Writing a table or a record, in the format of the output. */
#ifndef SRC_FORMATS_TABLES_H
#define SRC_FORMATS_TABLES_H

#include "src/base/output.h"
#include "src/explain/table.h"

/* The text format of these two is for tables only: a record is put into words by its command. */
Status table_write(Output *output, const Table *table);
void record_write(Output *output, const char *title, const Field *fields, size_t count);

#endif
