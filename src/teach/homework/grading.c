#include "src/teach/homework/grading.h"

#include <inttypes.h>
#include <string.h>

#include "src/formats/html.h"
#include "src/teach/homework/feedback.h"
#include "src/teach/homework/identity.h"

/* The rows that are one student's. */
typedef struct {
    size_t record, count;
} OwnRows;

static void find_place(const Homework *homework, const Gradebook *book, size_t record,
                       OwnRows *places, Text *remarks) {
    const Row row = gradebook_row(book, record);
    const Claims claims = claims_in_row(&book->headings, row);
    if (row_is_nobody(&book->headings, &claims) || row_repeats_headings(&book->headings, row))
        return;
    const Identity identity = identity_of(homework, &claims);
    const char *doubt = row.cells < book->headings.row.count
                            ? "it has fewer cells than there are headings"
                            : row_objection(&book->headings, row);
    if (doubt || !identity.student) {
        text_add(remarks, "%s, line %zu is left as it was: %s\n", book->input->name,
                 book->records[record].line, doubt ? doubt : identity.doubt);
        return;
    }
    OwnRows *place = &places[identity.student - homework->students];
    *place = (OwnRows){record, place->count + 1};
}

/* On one line and in ASCII, so that it suits every encoding. */
static const char *as_html(const char *text) {
    Text lines = text_new();
    Text html = text_new();
    while (*text)
        text_add(&lines, "%s<br>", xml_text(next_line(&text)));
    for (text = fmt("<pre>%s</pre>", lines.at); *text;) {
        const CodePoint code = next_code_point(&text);
        if (code < 0x80)
            text_put_code_point(&html, code);
        else
            text_add(&html, "&#%" PRIu32 ";", code);
    }
    return html.at;
}

static bool is_empty(const char *cell) { return !*cell || same_text(cell, "-"); }

/* To the nearest hundredth, with the decimal sign of the maximum. */
static Status scale(const Gradebook *book, size_t record, size_t points, size_t of, uint64_t *grade,
                    const char **cell) {
    const char *stated = gradebook_maximum(book, gradebook_row(book, record));
    uint64_t maximum = 100 * of;
    if (stated && (!grade_in_hundredths(stated, &maximum) || maximum == 0))
        return FAIL_IN_LINE(
            book->input, book->records[record].line,
            "points cannot be scaled to the maximum %s: it must be a number such as 10 or 10.00",
            quoted(stated));
    *grade = (2 * points * maximum + of) / (2 * of);
    *cell = stated ? fmt("%" PRIu64 "%c%02" PRIu64, *grade / 100, strchr(stated, ',') ? ',' : '.',
                         *grade % 100)
                   : fmt("%zu", points);
    return STATUS_OK;
}

/* What the lecturer has put there stays: a word such as EX, a grade for work that came another way,
 * and a comment. `text` is the record, and is changed. */
static Status fill_record(Study *study, const Marking *marking, const Gradebook *book,
                          size_t student, size_t record, const char **text, const char **remark) {
    const Result *result = &marking->results[student];
    const Row row = gradebook_row(book, record);
    const char *old = row_cell(row, book->grade_column);
    const char *comment = row_cell(row, book->feedback_column);
    const char *cell = NULL;
    uint64_t grade = 0;
    uint64_t old_grade = 0;
    TRY(scale(book, record, result_points(result, marking->homework),
              homework_points(marking->homework), &grade, &cell));
    if (!is_empty(old) && (!grade_in_hundredths(old, &old_grade) ||
                           (result->reply_count == 0 && old_grade > grade))) {
        *remark = fmt("is left as they were, with %s in the place of %s", quoted(old), cell);
        return STATUS_OK;
    }
    const bool changes = is_empty(old) || grade != old_grade;
    *text = changes
                ? gradebook_with_cell(book, book->records[record].text, book->grade_column, cell)
                : book->records[record].text;
    if (changes && !is_empty(old))
        *remark = fmt("had %s, and now has %s", old, cell);
    if (book->feedback_column == NO_COLUMN)
        return STATUS_OK;
    if (is_empty(comment) || (changes && strstr(comment, FEEDBACK_OPENING))) {
        TRY(feedback_text(study, marking, student, &comment));
        *text = gradebook_with_cell(book, *text, book->feedback_column, as_html(comment));
    } else if (!strstr(comment, FEEDBACK_OPENING)) {
        *remark = fmt("%s%skeeps the comment that was there", *remark, **remark ? ", and " : "");
    }
    return STATUS_OK;
}

static Status fill_student(Study *study, const Marking *marking, Gradebook *book, size_t student,
                           OwnRows place, Grading *grading) {
    const Student *own = &marking->homework->students[student];
    Text kept = text_new();
    const ScratchMark mark = scratch_mark();
    const char *text = NULL;
    const char *remark = "";
    if (place.count != 1)
        remark = place.count == 0 ? "has no row that is surely theirs"
                                  : "has several rows, which are left as they were";
    else if (result_points(&marking->results[student], marking->homework) == SIZE_MAX)
        remark = "is left as they were, until all is ruled on";
    else
        TRY(fill_record(study, marking, book, student, place.record, &text, &remark));
    if (*remark)
        text_add(&grading->remarks, "%s (%s) %s\n", own->name, student_label(own), remark);
    if (text) {
        text_put(&kept, text);
        book->records[place.record].text = kept.at;
        grading->count++;
    }
    scratch_release(mark);
    return STATUS_OK;
}

Status grading_fill(Study *study, const Marking *marking, Gradebook *book, Grading *grading) {
    enum { WORK_PER_COMPARISON = 32 };
    const Homework *homework = marking->homework;
    OwnRows *places = scratch_allocate(homework->student_count, sizeof *places);
    bool has_student = false;
    *grading = (Grading){.remarks = text_new()};
    for (size_t i = book->first; i < book->count; i++) {
        const ScratchMark mark = scratch_mark();
        find_place(homework, book, i, places, &grading->remarks);
        scratch_release(mark);
        TRY(context_spend(study->context, WORK_PER_COMPARISON * homework->student_count));
    }
    const char *first = up_to(grading->remarks.at, "\n");
    for (size_t i = 0; i < homework->student_count; i++) {
        has_student |= places[i].count > 0;
        TRY(fill_student(study, marking, book, i, places[i], grading));
    }
    return has_student ? STATUS_OK
                       : FAIL(study->context, STATUS_INVALID, "no row of %s is a student's%s%s",
                              book->input->name, *first ? ": " : "", first);
}
