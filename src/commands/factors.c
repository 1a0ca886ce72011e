#include "src/commands/factors.h"

#include <assert.h>

#include "src/commands/runners.h"
#include "src/explain/factor_text.h"
#include "src/explain/word_names.h"
#include "src/formats/tables.h"
#include "src/parse/number.h"

enum { MOST_COLUMNS = 8 };

typedef struct {
    Table table; /* first, so that `fill` can get from it to the list */
    FactorList list;
    const FactorColumn *shown[MOST_COLUMNS];
    Column columns[MOST_COLUMNS];
} FactorTable;

Status factors_choose(Study *study, const Request *request, FactorList *list) {
    mpz_ptr n = scratch_number();
    TRY(parse_number(study->context, request->arguments[0], n));
    if (request->options[OPTION_ALL])
        return list_all_factors(study, n, list);
    return list_vectors(study, n, list);
}

static Status fill_vector(const FactorList *list, size_t row, bool for_people, Cell *cell) {
    *cell = for_people ? fmt("(%s)", factor_counts_text(list, row, ","))
                       : factor_counts_text(list, row, ";");
    return STATUS_OK;
}

static Status fill_position(const FactorList *list, size_t row, bool for_people, Cell *cell) {
    (void)for_people;
    *cell = number_text(factor_first_at(list, row));
    return STATUS_OK;
}

static Status fill_factor(const FactorList *list, size_t row, bool for_people, Cell *cell) {
    Factor factor;
    (void)for_people;
    if (!factors_are_short(list))
        return STATUS_OK;
    TRY(factor_head(list, row, LONGEST_LISTED, &factor));
    *cell = alphabet_text(word_seen_alphabet(&list->study->word), factor);
    return STATUS_OK;
}

static const FactorColumn COLUMNS[] = {
    {{.name = "vector", .kind = CELL_TEXTS, .wide = true}, .fill = fill_vector},
    {{.name = "first_at", .heading = "first at", .kind = CELL_TEXT, .wide = true},
     .fill = fill_position},
    {{.name = "factor", .kind = CELL_TEXT, .wide = true}, fill_factor, factors_are_short},
    {.fill = NULL}};

static Status fill_row(const Table *table, size_t row, Cell *cells) {
    const FactorTable *factors = (const FactorTable *)table;
    for (size_t i = 0; i < table->column_count; i++)
        TRY(factors->shown[i]->fill(&factors->list, row, table->for_people, &cells[i]));
    return STATUS_OK;
}

static void add_columns(FactorTable *factors, const FactorColumn *column) {
    Table *table = &factors->table;
    for (; column && column->fill; column++) {
        if (table->for_people && column->suits_people && !column->suits_people(&factors->list))
            continue;
        assert(table->column_count < MOST_COLUMNS);
        factors->shown[table->column_count] = column;
        factors->columns[table->column_count++] = column->column;
    }
}

Status run_factors(Job *job) {
    const Format format = job->output->format;
    FactorTable factors;
    TRY(factors_choose(job->study, job->request, &factors.list));
    factors.table =
        (Table){.title = fmt("The factors of length %s (%s)", number_brief(factors.list.n, 30),
                             word_title(&job->study->word)),
                .columns = factors.columns,
                .row_count = factors.list.row_count,
                .fill = fill_row,
                .for_people = format == FORMAT_TEXT || format == FORMAT_LATEX};
    add_columns(&factors, COLUMNS);
    add_columns(&factors, wording_of(&job->study->word)->factor_columns);
    if (format == FORMAT_TEXT)
        out_paragraph(job->output, fmt("%s%s\n", measure_heading(&job->study->word),
                                       factor_list_summary(&factors.list)));
    return table_write(job->output, &factors.table);
}
