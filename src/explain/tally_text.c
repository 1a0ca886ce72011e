#include "src/explain/tally_text.h"

#include "src/explain/notation.h"

const char *share_text(const Tally *tally, size_t row) {
    enum { HUNDRED = 100, WHOLE = HUNDRED * HUNDRED };
    mpz_ptr halves = scratch_number();
    mpz_mul_ui(halves, tally->counts[row], 2UL * WHOLE);
    mpz_fdiv_q(halves, halves, tally->total);
    const unsigned long share = (mpz_get_ui(halves) + 1) / 2;
    if (share == 0)
        return "< 0.01 %";
    if (share == WHOLE && tally->count > 1)
        return "> 99.99 %";
    return fmt("%lu.%02lu %%", share / HUNDRED, share % HUNDRED);
}

static Status fill(const Table *table, size_t row, Cell *cells) {
    const Tally *tally = table->subject;
    *cells++ = fmt("%u", tally->values[row]);
    if (table->for_people)
        *cells++ = right_aligned(share_text(tally, row), width_of("100.00 %"));
    *cells = number_brief(tally->counts[row], table->in_explorer ? NUMBER_ON_A_PAGE : SIZE_MAX);
    return STATUS_OK;
}

Table tally_table(const Tally *tally, const char *title, bool for_people) {
    static const Column PLAIN_COLUMNS[] = {{.name = "value"},
                                           {.name = "count", .kind = CELL_TEXT, .wide = true}};
    static const Column WITH_SHARE[] = {{.name = "value", .is_value = true},
                                        {.name = "share", .kind = CELL_TEXT},
                                        {.name = "count", .kind = CELL_TEXT, .wide = true}};
    return (Table){.title = title,
                   .columns = for_people ? WITH_SHARE : PLAIN_COLUMNS,
                   .column_count = for_people ? COUNT_OF(WITH_SHARE) : COUNT_OF(PLAIN_COLUMNS),
                   .row_count = tally->count,
                   .fill = fill,
                   .subject = tally,
                   .for_people = for_people};
}
