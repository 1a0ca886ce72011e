#include "src/teach/homework/papers.h"

#include <string.h>

#include "src/formats/latex.h"
#include "src/formats/latex_letters.h"
#include "src/teach/questions/named.h"
#include "src/teach/sheet.h"

static const char HOW[] = "Each exercise is worth 1 point. Hand in the answers on your form.";

static const char *heading_of(size_t index, const Question *question) {
    return fmt("%zu. %s.", index + 1, question->topic);
}

static const char *sheet_text(Study *study, const Homework *homework, const Student *student,
                              const Question *questions) {
    Output page = output_to_page(study->context, FORMAT_TEXT);
    out(&page, "Abelian complexity: homework %s (%s)\nName: %s\nId: %s\n%s\n\n", homework->code,
        PACKAGE_STRING, student->name, student->id, HOW);
    sheet_write_word(&page, &study->word);
    for (size_t i = 0; i < homework->question_count; i++)
        sheet_write_exercise(&page, &study->word, heading_of(i, &questions[i]), &questions[i],
                             false);
    return unstyled(page.buffer.at);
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
        "\\noindent\\textbf{Id:} %s\\par\\medskip\\noindent %s\\par\\medskip\n",
        findable, latex_text(student->id), latex_text(homework->code), latex_text(PACKAGE_STRING),
        name, homework->question_count, latex_text(student->id), HOW);
    sheet_write_word(print, word);
    for (size_t i = 0; i < homework->question_count; i++)
        sheet_write_exercise(print, word, fmt("%zu. %s (1 point).", i + 1, questions[i].topic),
                             &questions[i], false);
}

static const char *form_text(const Homework *homework, const Student *student,
                             const Question *questions, bool is_key) {
    Text text = text_new();
    text_add(
        &text,
        "abelia-form %d\n%shomework: %s\nid: %s\nname: %s\n\n"
        "# Write each answer after its colon, as your sheet says, and change nothing else.\n\n",
        FORM_VERSION, is_key ? "# The key, by " PACKAGE_STRING "\n" : "", homework->code,
        student->id, student->name);
    for (size_t i = 0; i < homework->question_count; i++)
        text_add(&text, "q%zu (%s): %s\n", i + 1, questions[i].topic,
                 is_key ? question_key(&questions[i]) : "");
    return unstyled(text.at);
}

static Status write_student(Study *study, const Homework *homework, const Student *student,
                            Folder *folder, Output *print) {
    Question *questions = scratch_allocate(homework->question_count, sizeof *questions);
    for (size_t i = 0; i < homework->question_count; i++)
        TRY(question_named(study, student->questions[i], &questions[i]));
    print_sheet(print, &study->word, homework, student, questions);
    TRY(folder_create(folder, fmt("sheets/%s.txt", student->id),
                      sheet_text(study, homework, student, questions), FOR_ALL));
    TRY(folder_create(folder, fmt("answers/%s.txt", student->id),
                      form_text(homework, student, questions, false), FOR_ALL));
    return folder_create(folder, fmt("keys/%s.txt", student->id),
                         form_text(homework, student, questions, true), FOR_OWNER);
}

Status papers_write(Study *study, const Homework *homework, size_t first, Folder *folder,
                    Output *print) {
    enum { WORK_PER_STUDENT = 100000 };
    TRY(folder_make(folder, "sheets", FOR_ALL));
    TRY(folder_make(folder, "answers", FOR_ALL));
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
