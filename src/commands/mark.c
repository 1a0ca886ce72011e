/* The marks, as a table or in a gradebook, from forms, folders, zips or a spreadsheet. */
#include <sys/stat.h>

#include "src/commands/course.h"
#include "src/commands/runners.h"
#include "src/formats/tables.h"
#include "src/parse/class/handed_in.h"
#include "src/teach/homework/collecting.h"
#include "src/teach/homework/feedback.h"
#include "src/teach/homework/grading.h"
#include "src/teach/homework/marking.h"
#include "src/teach/homework/rulings.h"
#include "src/teach/homework/setting.h"

enum { ID, NAME, POINTS, OF, FIRST_QUESTION };

typedef struct {
    const Marking *marking;
    bool has_flags;
    ClaimKind identifiers[IDENTIFIER_COUNT]; /* those that have a column */
    size_t identifier_count;
} MarksTable;

static Status fill_row(const Table *table, size_t row, Cell *cells) {
    const MarksTable *own = table->subject;
    const Marking *marking = own->marking;
    const Student *student = &marking->homework->students[row];
    const size_t count = marking->homework->question_count;
    const Result *result = &marking->results[row];
    const size_t points = result_points(result, marking->homework);
    cells[ID] = student_label(student);
    cells[NAME] = student->name;
    cells[POINTS] = points == SIZE_MAX ? NULL : fmt("%zu", points);
    cells[OF] = fmt("%zu", homework_points(marking->homework));
    for (size_t i = 0; i < count; i++)
        if (result->marks[i].kind != MARK_FLAGGED)
            cells[FIRST_QUESTION + i] = result->marks[i].kind == MARK_RIGHT
                                            ? fmt("%zu", marking->homework->points[i])
                                            : "0";
    cells += FIRST_QUESTION + count;
    if (own->has_flags && result->flags.count > 0)
        *cells = replaced(substring(result->flags.at, result->flags.count - 1), "\n", ". ");
    for (size_t i = 0; i < own->identifier_count; i++)
        if (*student->identifiers[own->identifiers[i]])
            cells[own->has_flags + i] = student->identifiers[own->identifiers[i]];
    return STATUS_OK;
}

static bool needs_column(const Homework *homework, ClaimKind kind, bool may_repeat_id) {
    for (size_t i = 0; i < homework->student_count; i++) {
        const char *identifier = homework->students[i].identifiers[kind];
        if (*identifier &&
            (may_repeat_id || !same_text(identifier, student_label(&homework->students[i]))))
            return true;
    }
    return false;
}

/* People read the flags under the table, and need no id twice. */
static Status write_marks(Job *job, const Marking *marking) {
    const Homework *homework = marking->homework;
    const bool has_flags = job->output->format == FORMAT_CSV || job->output->format == FORMAT_JSON;
    Column *columns = scratch_allocate(
        FIRST_QUESTION + homework->question_count + 1 + IDENTIFIER_COUNT, sizeof *columns);
    MarksTable own = {marking, .has_flags = has_flags};
    size_t count = FIRST_QUESTION;
    columns[ID] = (Column){"id", .kind = CELL_TEXT};
    columns[NAME] = (Column){"name", .kind = CELL_TEXT, .wide = true};
    columns[POINTS].name = "points";
    columns[OF].name = "of";
    for (size_t i = 0; i < homework->question_count; i++)
        columns[count++].name = fmt("q%zu", i + 1);
    if (has_flags)
        columns[count++] = (Column){"flags", .kind = CELL_TEXT};
    for (ClaimKind kind = CLAIM_ID + 1; kind < IDENTIFIER_COUNT; kind++) {
        if (needs_column(homework, kind, has_flags)) {
            own.identifiers[own.identifier_count++] = kind;
            columns[count++] = (Column){IDENTIFIER_NAMES[kind], .kind = CELL_TEXT};
        }
    }
    return table_write(
        job->output, &(Table){.title = fmt("Marks for the homework %s", printable(homework->code)),
                              .columns = columns,
                              .column_count = count,
                              .row_count = homework->student_count,
                              .fill = fill_row,
                              .subject = &own});
}

static const char *all_flags(const Marking *marking) {
    Text flags = text_new();
    bool needs_ruling = false;
    bool has_absentee = false;
    text_put(&flags, marking->strays.at);
    for (size_t i = 0; i < marking->homework->student_count; i++) {
        const bool is_open = result_points(&marking->results[i], marking->homework) == SIZE_MAX;
        const bool is_absent = result_is_absent(&marking->results[i]);
        has_absentee |= is_open && is_absent;
        needs_ruling |= is_open && !is_absent;
        for (const char *lines = marking->results[i].flags.at; *lines;)
            text_add(&flags, "%s: %s\n", student_label(&marking->homework->students[i]),
                     next_line(&lines));
    }
    if (needs_ruling)
        text_put(&flags, "To settle a flagged answer, add --rule ID:q1=right, or --rule ID=wrong "
                         "for all of a student's.\n");
    if (has_absentee)
        text_put(&flags, "To give 0 to all who have handed in nothing, add --rule absent=wrong.\n");
    return flags.at;
}

/* An earlier table of marks may be replaced, but not what students have handed in. */
static Status spare_replies(const Job *job, size_t question_count) {
    const char *path = job->request->options[OPTION_OUTPUT];
    Replies *replies = NULL;
    Input *input = NULL;
    bool is_spreadsheet = false;
    struct stat facts;
    if (!path || stat(path, &facts) != 0 || !S_ISREG(facts.st_mode))
        return STATUS_OK;
    for (size_t i = 1; i < job->request->count; i++)
        TRY(job_spare(job, job->request->arguments[i]));
    TRY(replies_new(job->context, question_count, &replies));
    const bool has_replies = input_open(job->context, path, &input) == STATUS_OK &&
                             handed_in_parse(input, replies, &is_spreadsheet) == STATUS_OK;
    return has_replies ? job_spare(job, path) : STATUS_OK;
}

static Status write_feedback(Job *job, Study *study, const Marking *marking) {
    const Homework *homework = marking->homework;
    Folder *folder = NULL;
    TRY(job_folder(job, job->request->options[OPTION_FEEDBACK], FOLDER_FOR_OWNER, &folder));
    for (size_t i = 0; i < homework->student_count; i++)
        TRY(job_spare(job, folder_path(folder, fmt("%s.txt", homework->students[i].id))));
    return feedback_write(study, marking, folder);
}

static Status read_gradebook(const Job *job, Gradebook *book) {
    const char *const *options = job->request->options;
    Input *input = NULL;
    if (!options[OPTION_GRADEBOOK])
        return options[OPTION_COLUMN]
                   ? FAIL(job->context, STATUS_INVALID, "--column needs --gradebook FILE")
                   : STATUS_OK;
    if (!options[OPTION_OUTPUT] ||
        (job->output->format != FORMAT_CSV && job->output->format != FORMAT_TEXT))
        return FAIL(job->context, STATUS_INVALID,
                    "--gradebook needs a new file like its own, as in -o filled.csv");
    TRY(job_spare(job, options[OPTION_GRADEBOOK]));
    TRY(input_open(job->context, options[OPTION_GRADEBOOK], &input));
    return gradebook_parse(input, options[OPTION_COLUMN], book);
}

static Status write_gradebook(Job *job, Study *study, const Marking *marking, Gradebook *book) {
    const Homework *homework = marking->homework;
    const char *flags = all_flags(marking);
    Grading grading;
    TRY(grading_fill(study, marking, book, &grading));
    job->differs = *flags || grading.remarks.count > 0;
    job->note = fmt("%s%sThe column %s has the grades of %zu of %s.\n%s", flags, grading.remarks.at,
                    quoted(book->headings.row.at[book->grade_column]), grading.count,
                    counted(homework->student_count, "student"),
                    gradebook_maximum(book, book->headings.row)
                        ? ""
                        : fmt("The file states no maximum, so they are out of %zu: give the item "
                              "that maximum.\n",
                              homework_points(homework)));
    return gradebook_bytes(book, &job->output->buffer);
}

static Status mark_all(Job *job, Marking *marking) {
    const Request *request = job->request;
    Homework *homework = homework_new();
    Folder *folder = NULL;
    Study *study = NULL;
    Replies *replies = NULL;
    Gradebook book = {0};
    TRY(read_gradebook(job, &book));
    TRY(job_folder(job, request->arguments[0], FOLDER_EXISTING, &folder));
    TRY(course_read_homework(folder, homework));
    TRY(course_spare_files(job, folder, homework));
    TRY(spare_replies(job, homework->question_count));
    TRY(replies_new(job->context, homework->question_count, &replies));
    TRY(collect_replies(job->context, request->arguments + 1, request->count - 1, replies));
    TRY(homework_study(job->context, homework, &study));
    TRY(marking_begin(job->context, homework, replies, marking));
    TRY(marking_judge(study, marking));
    if (request->options[OPTION_RULE]) {
        TRY(rulings_note(job->context, marking, request->options[OPTION_RULE]));
        TRY(folder_replace(folder, HOMEWORK_FILE, homework_text(homework), FOR_OWNER));
        TRY(marking_judge(study, marking));
    }
    if (request->options[OPTION_FEEDBACK])
        TRY(write_feedback(job, study, marking));
    return book.input ? write_gradebook(job, study, marking, &book) : STATUS_OK;
}

Status run_mark(Job *job) {
    Marking marking;
    const bool ascii = course_begin_files();
    const Status status = mark_all(job, &marking);
    glyphs_use_ascii(ascii);
    if (status != STATUS_OK || job->request->options[OPTION_GRADEBOOK])
        return status;
    TRY(write_marks(job, &marking));
    const char *flags = all_flags(&marking);
    job->differs = *flags;
    if (*flags && job->output->format == FORMAT_TEXT && !job->request->options[OPTION_OUTPUT])
        out(job->output, "\nFlagged:\n%s", flags);
    else
        job->note = flags;
    return STATUS_OK;
}
