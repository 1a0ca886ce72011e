#include "ui/views/values/shares.h"

#include <math.h>
#include <stdio.h>

#include "src/explain/notation.h"
#include "src/explain/tally_text.h"

enum { SHARE_WIDTH = 9, COLUMN_WIDTH = 17 };

/* Each digit of the bound is a pass over all states. */
static int exponent_of(const Study *study) {
    return automaton_size(&study->minimal) < SMALL_AUTOMATON ? 12 : 6;
}

Status shares_prepare(Study *study, ValuesMemo *memo) {
    if (memo->shares.count > 0)
        return STATUS_OK;
    const Ids *values = &study->values;
    mpz_ptr last = scratch_number();
    Tally tally;
    mpz_ui_pow_ui(last, 10, (unsigned long)exponent_of(study));
    TRY(tally_range(study, scratch_natural(1), last, &tally));
    TRY(ARRAY_RESERVE(study->context, &memo->shares, values->count));
    for (size_t row = 0; memo->shares.count < values->count;) {
        const bool occurs =
            row < tally.count && tally.values[row] == values->at[memo->shares.count];
        Share *share = &memo->shares.at[memo->shares.count++];
        snprintf(share->text, sizeof share->text, "%s", occurs ? share_text(&tally, row) : "0 %");
        share->part = occurs ? mpz_get_d(tally.counts[row++]) / mpz_get_d(last) : 0;
    }
    return STATUS_OK;
}

void shares_draw(Box box, const Study *study, const ValuesMemo *memo, Frame *frame) {
    const Ids *values = &study->values;
    const size_t room = (size_t)MAX(box.height - 1, 0);
    const size_t columns = room > 0 ? (values->count + room - 1) / room : 0;
    if (columns == 0 || (int)columns * COLUMN_WIDTH > box.width) {
        frame->sentence =
            fmt("%s :count 1..10^%d tells how often.", frame->sentence, exponent_of(study));
        return;
    }
    const size_t rows = (values->count + columns - 1) / columns;
    box_put(box, 0, 0, fmt(ACCENT "How often, among the n from 1 to 10^%d:", exponent_of(study)));
    for (size_t i = 0; i < values->count; i++) {
        const Share share = memo->shares.at[i];
        const double longest = columns == 1 ? box.width - COLUMN_WIDTH : 0;
        box_put(box, (int)(i / rows) * COLUMN_WIDTH, 1 + (int)(i % rows),
                fmt("%s %s  %s", right_aligned(value_text(values->at[i]), 3),
                    right_aligned(share.text, SHARE_WIDTH),
                    repeated("■", (size_t)lround(share.part * longest))));
    }
}

const char *share_sentence(const Study *study, const ValuesMemo *memo, Id value) {
    size_t place = 0;
    while (study->values.at[place] != value)
        place++;
    return fmt("Of the n up to 10^%d, %s have that value.", exponent_of(study),
               memo->shares.at[place].text);
}
