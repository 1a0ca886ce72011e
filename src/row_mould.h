/* A row of two natural numbers, as a format writes it, with the numbers left out. A long range
 * pours its rows into this, which is several times faster than asking the writer for each. */
#ifndef SRC_ROW_MOULD_H
#define SRC_ROW_MOULD_H

#include <string.h>

#include "src/formats.h"

/* Copying a fixed number of bytes, more than are needed, takes one instruction. */
enum { MOULD_PIECE_SIZE = 16, MOULD_ROOM = 5 * MOULD_PIECE_SIZE };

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

void mould_pour_slowly(const RowMould *mould, Text *text, const Text *first, Id second);

static inline char *mould_put(char *at, const char *bytes, size_t count) {
    return (char *)memcpy(at, bytes, MOULD_PIECE_SIZE) + count;
}

/* Adds a row to the text. The first number is given in decimal. */
static inline void mould_pour(const RowMould *mould, Text *text, const Text *first, Id second) {
    if (first->count > MOULD_PIECE_SIZE || second > 99 ||
        text->count + MOULD_ROOM > text->capacity) {
        mould_pour_slowly(mould, text, first, second);
        return;
    }
    char *at = mould_put(text->at + text->count, mould->before.bytes, mould->before.count);
    at = mould_put(at, first->at, first->count);
    at = mould_put(at, mould->between.bytes, mould->between.count);
    if (second > 9)
        *at++ = (char)('0' + second / 10);
    *at++ = (char)('0' + second % 10);
    at = mould_put(at, mould->after.bytes, mould->after.count); /* with its terminator */
    text->count = (size_t)(at - text->at);
}

#endif
