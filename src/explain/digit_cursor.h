/* The numbers of a range, written out in decimal and in the word's digits. Going on to the next
 * one rewrites only the digits that change. */
#ifndef SRC_EXPLAIN_DIGIT_CURSOR_H
#define SRC_EXPLAIN_DIGIT_CURSOR_H

#include "engine/numeration/counter.h"
#include "engine/numeration/numeration.h"
#include "src/base/text.h"

typedef struct {
    Text decimal, digits;

    Context *context;
    const Word *word;
    mpz_srcptr first;
    bool is_placed;
    size_t offset;
    Counter counter;
} DigitCursor;

/* It lives in scratch memory. */
DigitCursor *digit_cursor_new(Context *context, const Word *word, mpz_srcptr first);
/* Goes to the number first + offset. */
Status digit_cursor_move(DigitCursor *cursor, size_t offset);

#endif
