#include "src/parse/class/gradebook.h"

#include <string.h>

#include "src/base/unicode.h"
#include "src/parse/class/records.h"
#include "src/parse/class/roster.h"
#include "src/parse/class/spreadsheet.h"

enum { MOST_RECORDS = 2 * MOST_STUDENTS };

/* The headings of Moodle's worksheet, folded. */
static const char GRADES[] = "|grade|bewertung|note|znamka|calificacion|";
static const char MAXIMA[] =
    "|maximum grade|bestwertung|note maximale|maximalni znamka|calificacion maxima|";
static const char COMMENTS[] =
    "|feedback comments|feedback als kommentar|feedback par commentaires|";

static Status read_records(Input *input, const char *text, Gradebook *book) {
    char separator[] = {'\0', '\0'};
    for (size_t line = 1; *text; book->count++) {
        const size_t length = record_length(text, *separator ? separator : CLASS_SEPARATORS);
        if (length == SIZE_MAX)
            return FAIL_IN_LINE(input, line, "a quote is never closed");
        if (book->count == MOST_RECORDS)
            return FAIL(input->context, STATUS_LIMIT, "%s exceeds the limit of %d rows",
                        input->name, MOST_RECORDS);
        const char *record = substring(text, length);
        const char *end = substring(text + length, strspn(text + length, "\r\n"));
        book->records[book->count] = (BookRecord){record, end, line};
        for (const char *next = text + length + strlen(end); text < next; text++)
            line += *text == '\n' || (*text == '\r' && text[1] != '\n');
        if (!*separator && book->count < MOST_TITLE_ROWS && record_heads_a_spreadsheet(record)) {
            book->headings = headings_of(record);
            book->first = book->count + 1;
            *separator = book->headings.row.separator;
        }
    }
    return *separator
               ? STATUS_OK
               : FAIL(
                     input->context, STATUS_INVALID,
                     "%s is no gradebook: it has no row of headings with a name, an id or an email",
                     input->name);
}

Row gradebook_row(const Gradebook *book, size_t record) {
    return row_from(fields_by(book->records[record].text, book->headings.row.separator));
}

bool grade_in_hundredths(const char *cell, uint64_t *hundredths) {
    enum { LARGEST = 1000000 };
    uint64_t whole = 0;
    if (!skip_natural(&cell, &whole) || whole > LARGEST)
        return false;
    /* Three decimals could be a thousand. */
    if (*cell && (!SKIP_ANY(&cell, ".", ",") || !all_digits(cell) || strlen(cell) == 3))
        return false;
    const char *decimals = substring(fmt("%s00", cell), 2);
    skip_natural(&decimals, hundredths);
    *hundredths += whole * 100;
    return true;
}

static size_t column_listed(const Gradebook *book, const char *list) {
    for (size_t i = 0; i < book->headings.row.count; i++)
        if (is_listed(list, text_folded(book->headings.row.at[i])))
            return i;
    return NO_COLUMN;
}

/* Canvas's row of maxima; without cells if there is none. */
static Row points_possible(const Gradebook *book) {
    for (size_t i = book->first; i < MIN(book->count, book->first + MOST_TITLE_ROWS); i++) {
        const Row row = gradebook_row(book, i);
        if (row_find(row, "points possible") < row.count)
            return row;
    }
    return (Row){0};
}

static bool may_take_grades(const Gradebook *book, Row maxima, size_t column) {
    const HeadingRole role = book->headings.at[column].role;
    const char *heading = book->headings.row.at[column];
    const char *bracket = strrchr(heading, '(');
    if (book->maximum_column != NO_COLUMN)
        return is_listed(GRADES, text_folded(heading));
    if (maxima.count > 0) /* an assignment's heading ends in its number */
        return cell_begins_with_digit(row_cell(maxima, column)) ||
               (bracket && all_digits(text_folded(bracket)) && !*row_cell(maxima, column));
    return *heading && (role < HEADING_FIRST_NAME || role > HEADING_IDENTIFIER) &&
           !(bracket && is_listed("|feedback|percentage|letter|", text_folded(bracket)));
}

/* A whole heading wins over those that only have its words. */
static Status choose_column(Gradebook *book, Row maxima, const char *name) {
    const Row headings = book->headings.row;
    const char *words = name ? fmt(" %s ", text_folded(name)) : "";
    Text all = text_new();
    Text fitting = text_new();
    size_t count = 0;
    for (size_t i = 0; i < headings.count; i++) {
        const char *own = fmt(" %s ", text_folded(headings.at[i]));
        if (!may_take_grades(book, maxima, i))
            continue;
        text_join(&all, ", ", quoted(headings.at[i]));
        if (!strstr(own, words) || (name && row_find(headings, lower_case(name)) < headings.count &&
                                    !same_text(own, words)))
            continue;
        text_join(&fitting, ", ", quoted(headings.at[i]));
        book->grade_column = i;
        count++;
    }
    const bool is_stated = maxima.count > 0 || book->maximum_column != NO_COLUMN;
    if (count == 1 && (name || is_stated))
        return STATUS_OK;
    if (all.count == 0)
        return FAIL(book->input->context, STATUS_INVALID,
                    "%s has no column for grades: export it with the assignment",
                    book->input->name);
    return FAIL(book->input->context, STATUS_INVALID, "%s%s: choose with --column from %s",
                book->input->name,
                name ? fmt(" has %s for grades like %s",
                           count ? counted(count, "column") : "no column", quoted(name))
                     : " does not say which column is meant",
                count > 0 ? fitting.at : all.at);
}

/* Moodle's export has "Week 1 (Feedback)" beside "Week 1 (Real)". */
static size_t feedback_column(const Gradebook *book) {
    const char *heading = book->headings.row.at[book->grade_column];
    const char *bracket = strrchr(heading, '(');
    if (book->maximum_column != NO_COLUMN || !bracket)
        return column_listed(book, COMMENTS);
    return column_listed(
        book, fmt("|%s feedback|", text_folded(substring(heading, (size_t)(bracket - heading)))));
}

Status gradebook_parse(Input *input, const char *column, Gradebook *book) {
    const char *text = NULL;
    TRY(input_rest(input, LARGEST_CLASS_FILE >> 20, &text));
    *book = (Gradebook){.input = input,
                        .mark = skip_prefix(&text, "\ufeff") ? "\ufeff" : "",
                        .records = scratch_allocate(MOST_RECORDS, sizeof(BookRecord))};
    TRY(read_records(input, text, book));
    const Row maxima = points_possible(book);
    Heading *first = &book->headings.at[0];
    book->maximum_column = column_listed(book, MAXIMA);
    /* In some languages a worksheet calls its participants' numbers ID. */
    if (book->maximum_column != NO_COLUMN && first->role == HEADING_IDENTIFIER &&
        book->first < book->count &&
        is_ascii_letter(*row_cell(gradebook_row(book, book->first), 0)) &&
        same_text(book->headings.row.at[0], "ID"))
        first->kind = CLAIM_PARTICIPANT;
    if (book->maximum_column == NO_COLUMN &&
        (book->headings.is_canvas ? maxima.count == 0 : first->kind == CLAIM_PARTICIPANT))
        return FAIL(input->context, STATUS_INVALID,
                    "%s lacks its %s, so points cannot be scaled to it", input->name,
                    book->headings.is_canvas ? "row Points Possible" : "column Maximum Grade");
    TRY(choose_column(book, maxima, column));
    book->maximum = maxima.count > 0 ? row_cell(maxima, book->grade_column) : NULL;
    book->feedback_column = feedback_column(book);
    return STATUS_OK;
}

const char *gradebook_maximum(const Gradebook *book, Row row) {
    return book->maximum_column != NO_COLUMN ? row_cell(row, book->maximum_column) : book->maximum;
}

const char *gradebook_with_cell(const Gradebook *book, const char *record, size_t column,
                                const char *cell) {
    Fields fields = fields_by(record, book->headings.row.separator);
    for (size_t i = 0; i < column; i++)
        fields_next(&fields);
    const char *start = fields.at;
    fields_next(&fields);
    if (*start == '"' || strchr(cell, fields.separator) || strpbrk(cell, " \""))
        cell = fmt("\"%s\"", replaced(cell, "\"", "\"\""));
    return fmt("%s%s%s", substring(record, (size_t)(start - record)), cell,
               fields.ended ? "" : fields.at - 1);
}

Status gradebook_bytes(const Gradebook *book, Text *bytes) {
    Text text = text_new();
    text_put(&text, book->mark);
    for (size_t i = 0; i < book->count; i++)
        text_add(&text, "%s%s", book->records[i].text, book->records[i].end);
    return decoder_reverse(book->input->decoder, text.at, bytes);
}
