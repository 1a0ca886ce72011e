#include "src/formats/row_mould.h"

#include <assert.h>
#include <string.h>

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
    *first = '\0';
    *second = '\0';
    return mould_of_pieces(page.buffer.at, first + strlen(SAMPLES[0]), second + strlen(SAMPLES[1]));
}

static void pour_any_row(const RowMould *mould, Text *text, const Text *n, Id value) {
    text_append(text, mould->before.bytes, mould->before.count);
    text_append(text, n->at, n->count);
    text_append(text, mould->between.bytes, mould->between.count);
    text_put_natural(text, value);
    text_append(text, mould->after.bytes, mould->after.count);
}

static char *put_piece(char *at, const MouldPiece *piece) {
    return (char *)memcpy(at, piece->bytes, MOULD_PIECE_SIZE) + piece->count;
}

/* Pours rows for as long as the numbers are short and only the last digit of n changes, and says
 * how many. It leaves n at the last row. The copies stay in registers, since no byte that is
 * written can belong to them. */
static size_t pour_short_rows(const RowMould *mould, Text *text, Text *n, IdSpan values) {
    enum { ROOM_FOR_TEN_ROWS = 10 * 5 * MOULD_PIECE_SIZE };
    if (n->count > MOULD_PIECE_SIZE || text->count + ROOM_FOR_TEN_ROWS > text->capacity)
        return 0;
    const RowMould copy = *mould;
    MouldPiece tens = {.count = n->count - 1};
    assert(n->capacity >= MOULD_PIECE_SIZE);
    memcpy(tens.bytes, n->at, MOULD_PIECE_SIZE);
    const char first_unit = n->at[tens.count];
    const size_t most = MIN(values.count, (size_t)('9' - first_unit) + 1);
    char *at = text->at + text->count;
    size_t rows = 0;
    for (; rows < most && values.at[rows] < 100; rows++) {
        const Id value = values.at[rows];
        at = put_piece(put_piece(at, &copy.before), &tens);
        *at++ = (char)((size_t)first_unit + rows);
        at = put_piece(at, &copy.between);
        *at = (char)('0' + value / 10);
        /* A leading zero is written over. A branch here could not be foreseen, and would be slow.
         */
        const size_t tens_digits = value > 9 ? 1 : 0;
        at += tens_digits;
        *at++ = (char)('0' + value % 10);
        at = put_piece(at, &copy.after);
    }
    if (rows > 0) {
        text_cut(text, (size_t)(at - text->at));
        n->at[tens.count] = (char)((size_t)first_unit + rows - 1);
    }
    return rows;
}

void mould_pour(const RowMould *mould, Text *text, Text *n, IdSpan values) {
    for (size_t done = 0; done < values.count; text_count_up(n)) {
        const size_t rows =
            pour_short_rows(mould, text, n, (IdSpan){values.at + done, values.count - done});
        if (rows > 0) {
            done += rows;
        } else {
            pour_any_row(mould, text, n, values.at[done]);
            done++;
        }
    }
}
