/* Homework for a whole roster, or for those on it who have none yet. */
#include "src/commands/course.h"
#include "src/commands/runners.h"
#include "src/teach/homework/papers.h"
#include "src/teach/homework/setting.h"

static Status read_whole(const Folder *folder, const char *name, Text *text) {
    Input *input = NULL;
    TRY(input_open_stored(folder->context, folder_path(folder, name), &input));
    for (;;) {
        const char *line = NULL;
        TRY(input_line(input, &line));
        if (!line)
            return STATUS_OK;
        text_add(text, "%s\n", line);
    }
}

static Status write_new(Job *job, const Homework *homework, Folder *folder, const char *sheets) {
    TRY(folder_create(folder, PRINT_FILE, papers_document(job->context, sheets), FOR_ALL));
    TRY(folder_create(folder, HOMEWORK_FILE, homework_text(homework), FOR_OWNER));
    out(job->output, "Homework %s, with %s (%s), for %s:\n%s", homework->code,
        counted(homework->question_count, "exercise"), homework->kinds,
        counted(homework->student_count, "student"),
        tabulated(fmt("%s\tall sheets, to print\n%s\teach student's sheet, to fill in\n"
                      "%s\tthe keys\n%s\tfor marking; keep these two from the students\n",
                      printable(folder_path(folder, PRINT_FILE)),
                      printable(folder_path(folder, "sheets/")),
                      printable(folder_path(folder, "keys/")),
                      printable(folder_path(folder, HOMEWORK_FILE))),
                  "  "));
    return STATUS_OK;
}

/* The new sheets go into the file of all sheets too, around whatever the lecturer has changed. */
static Status write_late(Job *job, const Homework *homework, size_t known, Folder *folder,
                         const char *sheets) {
    Text document = text_new();
    Text ids = text_new();
    size_t number = 1;
    while (folder_has(folder, fmt("sheets-late-%zu.tex", number)))
        number++;
    const char *late = fmt("sheets-late-%zu.tex", number);
    TRY(job_spare(job, folder_path(folder, late)));
    TRY(folder_create(folder, late, papers_document(job->context, sheets), FOR_ALL));
    TRY(folder_replace(folder, HOMEWORK_FILE, homework_text(homework), FOR_OWNER));
    const char *extended = read_whole(folder, PRINT_FILE, &document) == STATUS_OK
                               ? papers_extended(job->context, document.at, sheets)
                               : NULL;
    if (extended)
        TRY(folder_replace(folder, PRINT_FILE, extended, FOR_ALL));
    else
        job->note = "sheets.tex is left as it was, without the new sheets.";
    for (size_t i = known; i < homework->student_count; i++)
        text_join(&ids, ", ", homework->students[i].id);
    out_paragraph(job->output,
                  fmt("Added to the homework %s: %s. No other sheet has changed. Print %s.",
                      printable(homework->code), ids.at, printable(folder_path(folder, late))));
    return STATUS_OK;
}

static Status write_all(Job *job, Study *study, const Homework *homework, size_t known,
                        Folder *folder) {
    Output print = output_to_page(job->context, FORMAT_LATEX);
    TRY(papers_write(study, homework, known, folder, &print));
    return known > 0 ? write_late(job, homework, known, folder, print.buffer.at)
                     : write_new(job, homework, folder, print.buffer.at);
}

/* A roster with no new student may still tell more of those who are there. */
static Status write_identifiers(Job *job, const Homework *homework, size_t better_known,
                                Folder *folder) {
    if (better_known == 0)
        return FAIL(job->context, STATUS_INVALID,
                    "%s has homework already, which is never overwritten, and everyone on the "
                    "roster has a sheet; to add a namesake, list both",
                    quoted(folder->root));
    out_paragraph(job->output, fmt("The homework %s now knows more identifiers of %s. No sheet has "
                                   "changed.",
                                   printable(homework->code), counted(better_known, "student")));
    return folder_replace(folder, HOMEWORK_FILE, homework_text(homework), FOR_OWNER);
}

/* What is not asked for again stays as it was. NULL if the rest agrees. */
static const char *other_part_of_word(const Job *job, WordChoice stored) {
    const char *const *options = job->request->options;
    const WordChoice asked = choice_of(word_spelled(&job->study->word));
    if (options[OPTION_WORD] && !same_text(asked.word, stored.word))
        return "word";
    if ((options[OPTION_CODING] || *asked.coding) && !same_text(asked.coding, stored.coding))
        return "coding";
    if (options[OPTION_MEASURE] && !same_text(asked.measure, stored.measure))
        return "measure";
    return NULL;
}

static Status open_existing(Job *job, const Wishes *wishes, const Folder *folder,
                            Homework *homework) {
    TRY(course_read_homework(folder, homework));
    Status status = setting_check(job->context, wishes, homework);
    const char *other = other_part_of_word(job, homework->word);
    if (other)
        status = FAIL(job->context, STATUS_INVALID, "its %s is another", other);
    if (status == STATUS_OK)
        return STATUS_OK;
    return FAIL(job->context, status,
                "%s has homework already, which is never overwritten, and %s: choose a new folder",
                quoted(folder->root), job->context->message);
}

static Status set_homework(Job *job) {
    const char *const *options = job->request->options;
    const Wishes wishes = {options[OPTION_KINDS], options[OPTION_COUNT], options[OPTION_SECRET]};
    Homework *homework = homework_new();
    Input *input = NULL;
    Study *study = NULL;
    Folder *folder = NULL;
    size_t better_known = 0;
    Roster roster;
    TRY(job_spare(job, job->request->arguments[0]));
    TRY(input_open(job->context, job->request->arguments[0], &input));
    TRY(roster_parse(input, &roster));
    job->note = roster.note;
    TRY(job_folder(job, options[OPTION_INTO], FOLDER_FOR_ALL, &folder));
    TRY(folder_has(folder, HOMEWORK_FILE) ? open_existing(job, &wishes, folder, homework)
                                          : setting_begin(job->study, &wishes, homework));
    const size_t known = homework->student_count;
    TRY(homework_study(job->context, homework, &study));
    TRY(setting_add(study, homework, &roster, &better_known));
    TRY(course_spare_files(job, folder, homework));
    if (homework->student_count == known)
        return write_identifiers(job, homework, better_known, folder);
    return write_all(job, study, homework, known, folder);
}

Status run_homework(Job *job) {
    if (!job->request->options[OPTION_INTO])
        return FAIL(job->context, STATUS_INVALID,
                    "homework needs --into DIR, a folder for its files");
    const bool ascii = course_begin_files();
    const Status status = set_homework(job);
    glyphs_use_ascii(ascii);
    return status;
}
