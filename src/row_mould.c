#include "src/row_mould.h"

#include <assert.h>

static MouldPiece piece_of(const char *string) {
    MouldPiece piece = {.count = strlen(string)};
    assert(piece.count < MOULD_PIECE_SIZE);
    memcpy(piece.bytes, string, piece.count);
    return piece;
}

RowMould mould_of_pieces(const char *before, const char *between, const char *after) {
    return (RowMould){
        .before = piece_of(before), .between = piece_of(between), .after = piece_of(after)};
}

RowMould mould_of_writer(const TableWriter *writer, const Output *output, const Table *table) {
    static const Cell SAMPLES[] = {"12345", "67890"};
    assert(writer->copies_digits && table->column_count == COUNT_OF(SAMPLES));
    Output page = output_to_page(output->context, output->format);
    writer->row(&page, table, 1, SAMPLES);
    char *first = strstr(page.buffer.at, SAMPLES[0]);
    char *second = strstr(page.buffer.at, SAMPLES[1]);
    assert(first && second && first < second);
    *first = *second = '\0';
    return mould_of_pieces(page.buffer.at, first + strlen(SAMPLES[0]), second + strlen(SAMPLES[1]));
}

void mould_pour_slowly(const RowMould *mould, Text *text, const Text *first, Id second) {
    text_append(text, mould->before.bytes, mould->before.count);
    text_append(text, first->at, first->count);
    text_append(text, mould->between.bytes, mould->between.count);
    text_put_natural(text, second);
    text_append(text, mould->after.bytes, mould->after.count);
}
