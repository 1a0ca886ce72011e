#include "src/explain/table.h"

#include <assert.h>

#include "src/explain/notation.h"

Status table_row(const Table *table, size_t row, Cell **cells) {
    assert(table->fill && row < table->row_count);
    *cells = scratch_allocate(table->column_count, sizeof(Cell));
    return table->fill(table, table->skipped + row, *cells);
}

static Status row_number(const Table *table, size_t row, mpz_t number) {
    Cell *cells = NULL;
    TRY(table_row(table, row, &cells));
    mpz_set_str(number, cells[0], 10);
    return STATUS_OK;
}

static Status count_rows_below(const Table *table, const mpz_t bound, size_t *count) {
    mpz_ptr number = scratch_number();
    *count = 0;
    for (size_t end = table->row_count; *count < end;) {
        const size_t middle = *count + (end - *count) / 2;
        TRY(row_number(table, middle, number));
        if (mpz_cmp(number, bound) < 0)
            *count = middle + 1;
        else
            end = middle;
    }
    return STATUS_OK;
}

Status table_narrow(Context *context, Table *table, const mpz_t first, const mpz_t last) {
    mpz_ptr least = scratch_number();
    mpz_ptr most = scratch_number();
    mpz_ptr beyond = scratch_number();
    size_t start = 0;
    size_t end = 0;
    if (table->row_count == 0)
        return FAIL(context, STATUS_INVALID, "this table has no rows");
    TRY(row_number(table, 0, least));
    TRY(row_number(table, table->row_count - 1, most));
    if (mpz_cmp(first, least) < 0 || mpz_cmp(last, most) > 0)
        return FAIL(context, STATUS_INVALID,
                    "the range goes outside this table, whose rows are %s..%s", number_text(least),
                    number_text(most));
    mpz_add_ui(beyond, last, 1);
    TRY(count_rows_below(table, first, &start));
    TRY(count_rows_below(table, beyond, &end));
    if (start == end)
        return FAIL(context, STATUS_INVALID, "no row of this table has a number in %s..%s",
                    number_text(first), number_text(last));
    table->skipped += start;
    table->row_count = end - start;
    return STATUS_OK;
}

const char *column_heading(const Column *column) {
    return column->heading ? column->heading : column->name;
}

const char *cell_shown(const Column *column, Cell cell) {
    const char *symbol = column->symbol ? column->symbol : "";
    if (!cell || !*cell)
        return "–";
    if (column->kind == CELL_TEXT)
        return cell;
    return fmt("%s%s", symbol, replaced(cell, ";", fmt(" %s", symbol)));
}
