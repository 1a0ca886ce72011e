#include "engine/numeration/shift.h"

#include <assert.h>

#include "engine/numeration/expansion.h"
#include "engine/words/window_scan.h"

enum { LONGEST_ROW = 1 << 24, WORK_PER_COLUMN = 16 };

static Status check_length(Context *context, const Shift *shift, size_t length) {
    if (length > LONGEST_ROW)
        return FAIL(context, STATUS_LIMIT, "the rows for n = %zu exceed the limit of %d letters",
                    shift->n, LONGEST_ROW);
    return STATUS_OK;
}

static Status append_digit(Context *context, const Word *word, Digit digit, Shift *shift,
                           Split *image) {
    Split *rows = &shift->rows;
    TRY(check_length(context, shift, substitution_length(&word->phi, split_whole(rows).upper)));
    split_free(context, &shift->before);
    shift->before = *rows;
    *rows = (Split){0};
    for (size_t piece = 0; piece < shift->before.ends.count; piece++) {
        TRY(codecompose_image(context, word, split_piece(&shift->before, piece), digit, image));
        for (size_t i = 0; i < image->ends.count; i++)
            TRY(ARRAY_PUSH(context, &rows->ends, (Id)rows->upper.count + image->ends.at[i]));
        TRY(letters_append(context, &rows->upper, letters_factor(&image->upper)));
        TRY(letters_append(context, &rows->lower, letters_factor(&image->lower)));
    }
    return STATUS_OK;
}

/* An m-bonacci word gets one power more than it needs, to show that this adds no piece. */
static Status make_pieces(Context *context, const Word *word, Shift *shift, Split *image) {
    assert(word_is_simple_parry(word));
    assert(shift->digits.count > 0);
    const Digit first = shift->digits.at[0];
    size_t power = shift_power(word, first);
    if (word->kind == WORD_BONACCI)
        power++;
    TRY(codecompose_shift(context, word, first, power, &shift->rows));
    for (size_t i = 1; i < shift->digits.count; i++)
        TRY(append_digit(context, word, shift->digits.at[i], shift, image));
    for (Id piece = 0; piece < shift->rows.ends.count; piece++) {
        Id number = 0;
        TRY(pair_intern(context, &shift->pieces, split_piece(&shift->rows, piece), &number));
        TRY(ARRAY_PUSH(context, &shift->piece_number, number));
        TRY(ids_extend(context, &shift->first_piece, interner_count(&shift->pieces), piece));
        TRY(context_spend(context, WORK_PER_COLUMN));
    }
    return STATUS_OK;
}

static Status make_plain(Context *context, const Word *word, Shift *shift, WindowScan *scan) {
    TRY(scan_run(context, word, shift->n, scan));
    const Factor text = letters_factor(&scan->text);
    TRY(check_length(context, shift, text.count));
    TRY(letters_append(context, &shift->rows.upper, factor_part(text, 0, scan_last(scan))));
    return letters_append(context, &shift->rows.lower, factor_part(text, shift->n, text.count));
}

static Status number_vectors(Context *context, const Word *word, Shift *shift) {
    const Pair rows = split_whole(&shift->rows);
    Parikh vector = {0};
    Id id = 0;
    TRY(vector_intern(context, word, &shift->vectors, &vector, &id));
    TRY(ARRAY_RESERVE(context, &shift->vector_after, rows.upper.count));
    for (Id column = 0; column < rows.upper.count; column++) {
        vector.of[rows.upper.at[column]]--;
        vector.of[rows.lower.at[column]]++;
        if (rows.upper.at[column] != rows.lower.at[column])
            TRY(vector_intern(context, word, &shift->vectors, &vector, &id));
        shift->vector_after.at[shift->vector_after.count++] = id;
        TRY(ids_extend(context, &shift->first_column, interner_count(&shift->vectors) - 1, column));
        TRY(context_spend(context, WORK_PER_COLUMN));
    }
    return STATUS_OK;
}

static Status number_classes(Context *context, const Word *word, Shift *shift, Letters *text) {
    Class class;
    Id id = 0;
    TRY(kblocks_of_measure(context, word, &shift->blocks));
    TRY(word_beginning(context, word, shift_columns(shift) + shift->n, text));
    class_of_factor(word, &shift->blocks, (Factor){text->at, shift->n}, &class);
    TRY(class_intern(context, &shift->classes, &class, &id));
    for (Id column = 0; column < shift_columns(shift); column++) {
        class_slide(word, &shift->blocks, text->at + column, shift->n, &class);
        TRY(class_intern(context, &shift->classes, &class, &id));
        TRY(ARRAY_PUSH(context, &shift->class_after, id));
        TRY(ids_extend(context, &shift->first_of_class, interner_count(&shift->classes) - 1,
                       column));
        TRY(context_spend(context, WORK_PER_COLUMN + class.count));
    }
    return STATUS_OK;
}

Status shift_make(Context *context, const Word *word, size_t n, bool with_pieces, Shift *shift) {
    Split image = {0};
    WindowScan scan = {0};
    Letters text = {0};
    mpz_t number;
    shift_free(context, shift);
    shift->n = n;
    mpz_init_set_ui(number, n);
    Status status = numeration_digits(context, word, number, &shift->digits);
    mpz_clear(number);
    if (status == STATUS_OK) {
        if (with_pieces)
            status = make_pieces(context, word, shift, &image);
        else
            status = make_plain(context, word, shift, &scan);
    }
    if (status == STATUS_OK)
        status = number_vectors(context, word, shift);
    if (status == STATUS_OK && !word_is_plain(word))
        status = number_classes(context, word, shift, &text);
    ARRAY_FREE(context, &text);
    split_free(context, &image);
    scan_free(context, &scan);
    if (status != STATUS_OK)
        shift_free(context, shift);
    return status;
}

void shift_free(Context *context, Shift *shift) {
    ARRAY_FREE(context, &shift->digits);
    split_free(context, &shift->rows);
    split_free(context, &shift->before);
    interner_free(context, &shift->vectors);
    interner_free(context, &shift->pieces);
    ARRAY_FREE(context, &shift->vector_after);
    ARRAY_FREE(context, &shift->piece_number);
    ARRAY_FREE(context, &shift->first_column);
    ARRAY_FREE(context, &shift->first_piece);
    interner_free(context, &shift->classes);
    kblocks_free(context, &shift->blocks);
    ARRAY_FREE(context, &shift->class_after);
    ARRAY_FREE(context, &shift->first_of_class);
    *shift = (Shift){0};
}
