#include "src/parse/class/spreadsheet.h"

#include <assert.h>
#include <stdlib.h>

#include "src/parse/class/form.h"
#include "src/parse/class/headings.h"
#include "src/parse/class/records.h"

bool record_heads_a_spreadsheet(const char *record) {
    const Headings headings = headings_of(record);
    return headings.row.count > 1 && headings_identify(&headings);
}

/* Questions of Canvas whose texts name no exercise count as they stand, as all of Moodle's do. That
 * needs one for each exercise, still in the order in which they were made. */
static void number_in_order(const Headings *headings, size_t question_count) {
    unsigned long long last = 0;
    uint64_t number = 0;
    if (headings_count(headings, HEADING_ANSWER) != question_count)
        return;
    for (size_t i = 0; i < headings->row.count; i++) {
        if (!is_exercise(headings->at[i]))
            continue;
        const unsigned long long made = strtoull(headings->row.at[i], NULL, 10);
        if (headings->at[i].number > 0 || made <= last)
            return;
        last = made;
    }
    for (size_t i = 0; i < headings->row.count; i++)
        if (is_exercise(headings->at[i]))
            headings->at[i].number = ++number;
}

static Status check_headings(Input *input, const Headings *headings, size_t question_count) {
    const Row row = headings->row;
    bool has_column[MOST_QUESTIONS] = {false};
    size_t found = 0;
    if (row_find(row, "points") < row.count && row_find(row, "of") < row.count)
        return FAIL_AT_LINE(input, "this is a table of marks, and not of answers");
    for (size_t i = 0; i < row.count; i++) {
        const uint64_t number = headings->at[i].number;
        if (!is_exercise(headings->at[i]) || number == 0)
            continue;
        if (number > question_count)
            return FAIL_AT_LINE(input, "there is a column %s, but the homework has %s",
                                quoted(row.at[i]), counted(question_count, "exercise"));
        if (has_column[number - 1])
            return FAIL_AT_LINE(input, "two columns are for q%u", (unsigned)number);
        has_column[number - 1] = true;
        found++;
    }
    if (found > 0)
        return STATUS_OK;
    if (headings->is_canvas && headings_count(headings, HEADING_ANSWER) > 0)
        return FAIL_AT_LINE(input, "the questions do not say which exercise they are: write q1, q2 "
                                   "and so on into their texts, or into these headings");
    if (headings_count(headings, HEADING_SCORE) > 0)
        return FAIL_AT_LINE(input, "this is a report of grades, which has no answers: export the "
                                   "responses report, which does");
    return FAIL_AT_LINE(input,
                        "no column has answers: their headings must begin with q1, q2 and so on");
}

static bool holds_a_form(const char *cell) {
    while (*cell)
        if (line_shows_a_form(next_line(&cell)))
            return true;
    return false;
}

static const char *fault_of(const Headings *headings, Row row) {
    if (row.cells < headings->row.count)
        return "it has fewer cells than there are headings, so it may be cut off or shifted";
    for (size_t i = 0; i < row.count; i++)
        if (holds_a_form(row.at[i]))
            return "a whole form stands in one of its cells: save that as a file of its own";
    return row_objection(headings, row);
}

static Status read_row(Input *input, const Headings *headings, ClassRecord record,
                       Replies *replies) {
    const Row row = row_from(fields_by(record.text, headings->row.separator));
    if (row_repeats_headings(headings, row))
        return STATUS_OK;
    if (row_has_other_headings(headings, row))
        return FAIL_AT_LINE(input, OTHER_HEADINGS);
    ReplyDraft draft = {.source = fmt("%s, line %zu", input->name, record.line),
                        .homework = name_tidied(cell_by_role(headings, row, HEADING_HOMEWORK)),
                        .fault = fault_of(headings, row),
                        .claims = claims_in_row(headings, row),
                        .is_row = true};
    claim_other_cells(headings, row, &draft.claims);
    for (size_t i = 0; i < headings->row.count; i++)
        if (is_exercise(headings->at[i]) && headings->at[i].number > 0)
            draft.answers[headings->at[i].number - 1] = cell_as_typed(row_cell(row, i));
    return replies_add(input->context, replies, &draft);
}

Status spreadsheet_parse(Input *input, Replies *replies) {
    ClassRecord record;
    do {
        TRY(class_record(input, '\0', &record));
        assert(record.text);
    } while (!record_heads_a_spreadsheet(record.text));
    const Headings headings = headings_of(record.text);
    number_in_order(&headings, replies->question_count);
    TRY(check_headings(input, &headings, replies->question_count));
    for (;;) {
        const ScratchMark mark = scratch_mark();
        TRY(class_record(input, headings.row.separator, &record));
        if (!record.text)
            return STATUS_OK;
        TRY(read_row(input, &headings, record, replies));
        scratch_release(mark);
    }
}
