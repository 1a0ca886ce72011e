#include "src/explain/digit_cursor.h"

#include "src/explain/notation.h"

static void release_cursor(Context *context, void *object) {
    counter_free(context, &((DigitCursor *)object)->counter);
}

DigitCursor *digit_cursor_new(Context *context, const Word *word, mpz_srcptr first) {
    DigitCursor *cursor = scratch_object(context, sizeof *cursor, release_cursor);
    *cursor = (DigitCursor){.context = context, .word = word, .first = first};
    cursor->decimal = text_new();
    cursor->digits = text_new();
    return cursor;
}

static Status jump(DigitCursor *cursor, size_t offset) {
    mpz_ptr n = scratch_number();
    mpz_add_ui(n, cursor->first, offset);
    TRY(counter_start(cursor->context, cursor->word, n, &cursor->counter));
    text_cut(&cursor->decimal, 0);
    text_put(&cursor->decimal, number_text(n));
    text_cut(&cursor->digits, 0);
    text_put(&cursor->digits, digits_text(digits_numeral(&cursor->counter.digits)));
    return STATUS_OK;
}

/* A digit above 9 is written in brackets. */
static void drop_digits(Text *text, size_t count) {
    size_t end = text->count;
    for (size_t i = 0; i < count; i++)
        if (text->at[--end] == ']')
            while (text->at[end] != '[')
                end--;
    text_cut(text, end);
}

static Status step(DigitCursor *cursor) {
    const Digits *digits = &cursor->counter.digits;
    const size_t old_count = digits->count;
    size_t changed = 0;
    TRY(counter_step(cursor->context, cursor->word, &cursor->counter, &changed));
    text_count_up(&cursor->decimal);
    drop_digits(&cursor->digits, old_count - changed);
    text_put(&cursor->digits,
             digits_text((Numeral){digits->at + changed, digits->count - changed}));
    return STATUS_OK;
}

Status digit_cursor_move(DigitCursor *cursor, size_t offset) {
    if (cursor->is_placed && offset == cursor->offset)
        return STATUS_OK;
    const bool is_next = cursor->is_placed && offset == cursor->offset + 1;
    const Status status = is_next ? step(cursor) : jump(cursor, offset);
    cursor->is_placed = status == STATUS_OK;
    cursor->offset = offset;
    return status;
}
