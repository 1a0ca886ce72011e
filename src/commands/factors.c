#include "src/commands/factors.h"

#include "src/commands/runners.h"
#include "src/explain/factor_text.h"
#include "src/explain/word_names.h"
#include "src/formats/tables.h"
#include "src/parse/number.h"

static const Column COLUMNS[] = {
    {.name = "vector", .kind = CELL_TEXTS, .wide = true},
    {.name = "first_at", .heading = "first at", .kind = CELL_TEXT, .wide = true},
    {.name = "factor", .kind = CELL_TEXT, .wide = true}};

typedef struct {
    Table table; /* first, so that `fill` can get from it to the list */
    FactorList list;
} FactorTable;

Status factors_choose(Study *study, const Request *request, FactorList *list) {
    mpz_ptr n = scratch_number();
    TRY(parse_number(study->context, request->arguments[0], n));
    if (request->options[OPTION_ALL])
        return list_all_factors(study, n, list);
    return list_vectors(study, n, list);
}

static Cell vector_cell(const FactorList *list, size_t row, bool for_people) {
    const Word *word = &list->study->word;
    if (for_people)
        return window_vector_text(word, list->prefix, &list->rows[row]->relative);
    Text counts = text_new();
    for (size_t i = 0; i < word_letter_count(word); i++)
        text_join(&counts, ";", number_text(factor_letter_count(list, row, word->sorted[i])));
    return counts.at;
}

static Status fill_row(const Table *table, size_t row, Cell *cells) {
    const FactorList *list = &((const FactorTable *)table)->list;
    cells[0] = vector_cell(list, row, table->for_people);
    cells[1] = number_text(factor_first_at(list, row));
    if (factors_are_short(list)) {
        Factor factor;
        TRY(factor_head(list, row, LONGEST_LISTED, &factor));
        cells[2] = letters_text(&list->study->word, factor);
    }
    return STATUS_OK;
}

Status run_factors(Job *job) {
    const Format format = job->output->format;
    FactorTable factors;
    TRY(factors_choose(job->study, job->request, &factors.list));
    factors.table =
        (Table){.title = fmt("The factors of length %s (%s)", number_brief(factors.list.n, 30),
                             word_title(&job->study->word)),
                .columns = COLUMNS,
                .column_count = COUNT_OF(COLUMNS),
                .row_count = factors.list.row_count,
                .fill = fill_row,
                .for_people = format == FORMAT_TEXT || format == FORMAT_LATEX};
    if (factors.table.for_people && !factors_are_short(&factors.list))
        factors.table.column_count--;
    if (format == FORMAT_TEXT)
        out_paragraph(job->output, fmt("%s\n", factor_list_summary(&factors.list)));
    return table_write(job->output, &factors.table);
}
