#include "src/teach/homework/papers.h"

#include <inttypes.h>
#include <string.h>

#include "src/formats/latex.h"
#include "src/formats/latex_letters.h"
#include "src/parse/class/form.h"
#include "src/teach/questions/named.h"
#include "src/teach/sheet.h"

static const char *heading_of(const Homework *homework, size_t index, const Question *question) {
    return fmt("%zu. %s (%s).", index + 1, question->topic,
               counted(homework->points[index], "point"));
}

/* A sheet as text, and the same with its answers. */
typedef struct {
    Text blank, key;
    uint32_t seal;
} Sheets;

/* Takes the page's text, and leaves it empty. */
static void add_with_margin(Sheets *sheets, Output *page) {
    Text text = text_new();
    for (const char *lines = unstyled(page->buffer.at); *lines;) {
        const char *line = next_line(&lines);
        if (*line || *lines)
            text_add(&text, FORM_MARGIN "%s%s\n", *line ? " " : "", line);
    }
    sheets->seal = form_sealed(sheets->seal, text.at);
    text_add(&sheets->blank, "\n%s", text.at);
    text_add(&sheets->key, "\n%s", text.at);
    text_cut(&page->buffer, 0);
}

static Sheets sheets_of(Study *study, const Homework *homework, const Question *questions) {
    Sheets sheets = {.blank = text_new(), .key = text_new()};
    Output page = output_to_page(study->context, FORMAT_TEXT);
    out(&page,
        "Abelian complexity: homework for %s (%s)\n"
        "Write each answer after the colon below its exercise, and hand in this file.\n\n",
        counted(homework_points(homework), "point"), PACKAGE_STRING);
    sheet_write_word(&page, &study->word);
    add_with_margin(&sheets, &page);
    for (size_t i = 0; i < homework->question_count; i++) {
        const Question *question = &questions[i];
        const char *line = unstyled(fmt("\nq%zu (%s): ", i + 1, question->topic));
        sheet_write_exercise(&page, &study->word, heading_of(homework, i, question), question,
                             false);
        add_with_margin(&sheets, &page);
        text_add(&sheets.blank, "%s\n", line);
        text_add(&sheets.key, "%s%s\n", line, unstyled(question_key(question)));
    }
    return sheets;
}

static void print_sheet(Output *print, const Word *word, const Homework *homework,
                        const Student *student, const Question *questions) {
    /* Accents are written as commands, so a comment lets the lecturer search for the name. */
    const char *findable = substring(student->name, strcspn(student->name, "\\{}$^%"));
    const char *name = latex_text(student->name);
    if (strchr(name, '\\'))
        name = latex_searchable(name, student->name);
    out(print,
        "\n%% %s\n\\clearpage\\setcounter{page}{1}\\markright{\\upshape %s}\n"
        "\\section*{Abelian complexity: homework %s (%s)}\n"
        "\\noindent\\textbf{Name:} %s\\hfill\\textbf{Points:} \\rule{1.2cm}{0.4pt} of %zu\\par\n"
        "\\noindent\\textbf{Id:} %s\\par\\medskip\n",
        findable, latex_text(student->id), latex_text(homework->code), latex_text(PACKAGE_STRING),
        name, homework_points(homework), latex_text(student->id));
    sheet_write_word(print, word);
    for (size_t i = 0; i < homework->question_count; i++)
        sheet_write_exercise(print, word, heading_of(homework, i, &questions[i]), &questions[i],
                             false);
    /* The next student begins on a new leaf. */
    out(print, "\\clearpage\\ifodd\\value{page}\\else\\null\\clearpage\\fi\n");
}

static Status write_student(Study *study, const Homework *homework, const Student *student,
                            Folder *folder, Output *print) {
    Question *questions = scratch_allocate(homework->question_count, sizeof *questions);
    for (size_t i = 0; i < homework->question_count; i++)
        TRY(question_named(study, student->questions[i], &questions[i]));
    print_sheet(print, &study->word, homework, student, questions);
    const Sheets sheets = sheets_of(study, homework, questions);
    const char *head = fmt("abelia-form %d\nhomework: %s\nid: %s\nname: %s\nseal: %08" PRIx32 "\n",
                           FORM_VERSION, homework->code, student->id, student->name, sheets.seal);
    TRY(folder_create(folder, fmt("sheets/%s.txt", student->id), fmt("%s%s", head, sheets.blank.at),
                      FOR_ALL));
    return folder_create(folder, fmt("keys/%s.txt", student->id), fmt("%s%s", head, sheets.key.at),
                         FOR_OWNER);
}

Status papers_write(Study *study, const Homework *homework, size_t first, Folder *folder,
                    Output *print) {
    enum { WORK_PER_STUDENT = 100000 };
    TRY(folder_make(folder, "sheets", FOR_ALL));
    TRY(folder_make(folder, "keys", FOR_OWNER));
    for (size_t i = first; i < homework->student_count; i++) {
        const ScratchMark mark = scratch_mark();
        TRY(write_student(study, homework, &homework->students[i], folder, print));
        scratch_release(mark);
        TRY(context_spend(study->context, WORK_PER_STUDENT));
    }
    return STATUS_OK;
}

static const char *document_end(Context *context) {
    Output end = output_to_page(context, FORMAT_LATEX);
    latex_end(&end);
    return end.buffer.at;
}

const char *papers_document(Context *context, const char *sheets) {
    Output document = output_to_page(context, FORMAT_LATEX);
    latex_begin(&document, "\\usepackage{array}", "\\pagestyle{myheadings}", "");
    text_put(&document.buffer, sheets);
    latex_end(&document);
    return document.buffer.at;
}

const char *papers_extended(Context *context, const char *document, const char *sheets) {
    const char *end = fmt("\n%s", document_end(context));
    const size_t length = strlen(document) - MIN(strlen(document), strlen(end));
    if (!same_text(document + length, end))
        return NULL;
    return fmt("%s\n%s%s", substring(document, length), sheets, end + 1);
}
