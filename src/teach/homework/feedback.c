#include "src/teach/homework/feedback.h"

#include <sys/stat.h>

#include "src/teach/homework/written.h"
#include "src/teach/questions/named.h"
#include "src/teach/sheet.h"

static Status write_first_mistake(Study *study, const Student *student, const Mark *mark,
                                  size_t index, Output *page) {
    Question question;
    TRY(question_named(study, student->questions[index], &question));
    out(page, "\nYour first wrong step is in q%zu.\n", index + 1);
    /* What had to be ruled on may be anything, also the text of another row. */
    const Judgement judgement = judge_written(study->context, &question, mark->answer);
    if (judgement.verdict == VERDICT_WRONG && !mark->is_ruled)
        out_paragraph(page,
                      fmt("You wrote %s. %s", quoted(on_one_line(mark->answer)), judgement.hint));
    out(page, "\n");
    sheet_write_exercise(page, &study->word, fmt("%zu. %s.", index + 1, question.topic), &question,
                         true);
    return STATUS_OK;
}

static Status write_page(Study *study, const Homework *homework, const Student *student,
                         const Result *result, Output *page) {
    static const char *const VERDICTS[] = {[MARK_FLAGGED] = "not marked yet",
                                           [MARK_BLANK] = "no answer",
                                           [MARK_WRONG] = "wrong",
                                           [MARK_RIGHT] = "right"};
    const size_t points = result_points(result, homework);
    size_t first_wrong = SIZE_MAX;
    out(page, "%s %s\nName: %s\nId: %s\n", FEEDBACK_OPENING, printable(homework->code),
        student->name, student->id);
    if (points != SIZE_MAX)
        out(page, "Points: %zu of %zu\n\n", points, homework_points(homework));
    else
        out(page, "%s\n\n",
            result_is_absent(result) ? "No form has come from you."
                                     : "Your lecturer has yet to look at some of it.");
    for (size_t i = 0; i < homework->question_count; i++) {
        const Mark *mark = &result->marks[i];
        const size_t worth = homework->points[i];
        out(page, "q%zu%s: %s%s\n", i + 1, worth > 1 ? fmt(" (%zu points)", worth) : "",
            VERDICTS[mark->kind], mark->is_ruled ? ", as your lecturer has ruled" : "");
        if (first_wrong == SIZE_MAX && (mark->kind == MARK_WRONG || mark->kind == MARK_BLANK))
            first_wrong = i;
    }
    if (first_wrong == SIZE_MAX || result->reply_count == 0)
        return STATUS_OK;
    return write_first_mistake(study, student, &result->marks[first_wrong], first_wrong, page);
}

Status feedback_text(Study *study, const Marking *marking, size_t student, const char **text) {
    enum { WORK_PER_STUDENT = 100000 };
    Output page = output_to_page(study->context, FORMAT_TEXT);
    TRY(write_page(study, marking->homework, &marking->homework->students[student],
                   &marking->results[student], &page));
    *text = unstyled(page.buffer.at);
    return context_spend(study->context, WORK_PER_STUDENT);
}

static bool is_feedback(Context *context, const char *path) {
    Input *input = NULL;
    const char *line = NULL;
    struct stat facts;
    return lstat(path, &facts) == 0 && S_ISREG(facts.st_mode) &&
           input_open_stored(context, path, &input) == STATUS_OK &&
           input_line(input, &line) == STATUS_OK && (!line || starts_with(line, FEEDBACK_OPENING));
}

Status feedback_write(Study *study, const Marking *marking, Folder *folder) {
    const Homework *homework = marking->homework;
    for (size_t i = 0; i < homework->student_count; i++) {
        const ScratchMark mark = scratch_mark();
        const char *name = fmt("%s.txt", homework->students[i].id);
        const char *text = NULL;
        TRY(feedback_text(study, marking, i, &text));
        const bool is_earlier = is_feedback(study->context, folder_path(folder, name));
        TRY((is_earlier ? folder_replace : folder_create)(folder, name, text, FOR_OWNER));
        scratch_release(mark);
    }
    return STATUS_OK;
}
