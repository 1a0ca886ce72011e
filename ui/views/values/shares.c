#include "ui/views/values/shares.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "src/explain/notation.h"
#include "src/explain/tally_text.h"

enum { SHARE_WIDTH = 9, COLUMN_WIDTH = 17 };

typedef struct {
    char text[sizeof "> 99.99 %"];
    double part;
} Share;

/* Each digit of the bound is a pass over all states. */
static int exponent_of(const Study *study) {
    return automaton_size(&study->minimal) < SMALL_AUTOMATON ? 12 : 6;
}

Status shares_prepare(const ViewContext *context, ValuesMemo *memo) {
    if (memo->shares)
        return STATUS_OK;
    const Ids *values = &context->study->values;
    Share *shares = scratch_allocate(values->count, sizeof *shares);
    mpz_ptr last = scratch_number();
    Tally tally;
    mpz_ui_pow_ui(last, 10, (unsigned long)exponent_of(context->study));
    TRY(tally_range(context->study, scratch_natural(1), last, &tally));
    for (size_t i = 0, row = 0; i < values->count; i++) {
        const bool occurs = row < tally.count && tally.values[row] == values->at[i];
        snprintf(shares[i].text, sizeof shares[i].text, "%s",
                 occurs ? share_text(&tally, row) : "0 %");
        if (occurs)
            shares[i].part = mpz_get_d(tally.counts[row++]) / mpz_get_d(last);
    }
    memo->shares = keep_bytes(context->texts, shares, values->count * sizeof *shares);
    return STATUS_OK;
}

static Share share_at(const DrawContext *context, const ValuesMemo *memo, size_t place) {
    size_t size = 0;
    Share share;
    memcpy(&share,
           (const char *)kept_bytes(context->texts, memo->shares, &size) + place * sizeof share,
           sizeof share);
    return share;
}

void shares_draw(Box box, const DrawContext *context, const ValuesMemo *memo, Frame *frame) {
    const Ids *values = &context->study->values;
    const size_t room = (size_t)MAX(box.height - 1, 0);
    const size_t columns = room > 0 ? (values->count + room - 1) / room : 0;
    if (columns == 0 || (int)columns * COLUMN_WIDTH > box.width) {
        frame->sentence = fmt("%s :count 1..10^%d tells how often.", frame->sentence,
                              exponent_of(context->study));
        return;
    }
    const size_t rows = (values->count + columns - 1) / columns;
    box_put(box, 0, 0,
            fmt(ACCENT "How often, among the n from 1 to 10^%d:", exponent_of(context->study)));
    for (size_t i = 0; i < values->count; i++) {
        const Share share = share_at(context, memo, i);
        const double longest = columns == 1 ? box.width - COLUMN_WIDTH : 0;
        box_put(box, (int)(i / rows) * COLUMN_WIDTH, 1 + (int)(i % rows),
                fmt("%s %s  %s", right_aligned(value_text(values->at[i]), 3),
                    right_aligned(share.text, SHARE_WIDTH),
                    repeated("■", (size_t)lround(share.part * longest))));
    }
}

const char *share_sentence(const DrawContext *context, const ValuesMemo *memo, Id value) {
    size_t place = 0;
    while (context->study->values.at[place] != value)
        place++;
    return fmt("Of the n up to 10^%d, %s have that value.", exponent_of(context->study),
               share_at(context, memo, place).text);
}
