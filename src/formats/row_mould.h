/* A row of two natural numbers, as a format writes it, with the numbers left out. A long range
 * pours its rows into this, which is several times faster than asking the writer for each. */
#ifndef SRC_FORMATS_ROW_MOULD_H
#define SRC_FORMATS_ROW_MOULD_H

#include "src/formats/formats.h"

/* Copying a fixed number of bytes, more than are needed, takes one instruction. */
enum { MOULD_PIECE_SIZE = 16 };

typedef struct {
    char bytes[MOULD_PIECE_SIZE];
    size_t count;
} MouldPiece;

typedef struct {
    MouldPiece before, between, after;
} RowMould;

/* The pieces must be shorter than MOULD_PIECE_SIZE. */
RowMould mould_of_pieces(const char *before, const char *between, const char *after);
/* For every row but the first. The writer must copy digits as they are. */
RowMould mould_of_writer(const TableWriter *writer, const Output *output, const Table *table);

/* Adds a row for each of the values. The first number is the decimal `n`, which is counted up. */
void mould_pour(const RowMould *mould, Text *text, Text *n, IdSpan values);

#endif
