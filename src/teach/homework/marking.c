#include "src/teach/homework/marking.h"

#include <stdlib.h>
#include <string.h>

#include "src/teach/homework/owners.h"
#include "src/teach/homework/reshaping.h"
#include "src/teach/homework/rulings.h"
#include "src/teach/homework/written.h"
#include "src/teach/questions/named.h"

enum { WORK_PER_ANSWER = 20000 };

/* It stands in the place of an answer, so that a ruling can be about that too. */
static const char NO_PLACE[] = "(left out)";

static const char *answer_in(const Replies *replies, const Reply *reply, size_t question) {
    const Id answer = replies->answers.at[reply->first_answer + question];
    return answer == NO_ID ? NO_PLACE : reply_text(replies, answer);
}

static int compare_texts(const void *left, const void *right) {
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

/* It does not depend on the order of the files. */
static const char *all_answers(const Replies *replies, const Result *result, size_t question) {
    if (result->reply_count < 2)
        return result->reply_count > 0 ? answer_in(replies, result->replies[0], question)
                                       : ruling_subject(result);
    const char **answers = scratch_allocate(result->reply_count, sizeof *answers);
    Text all = text_new();
    for (size_t i = 0; i < result->reply_count; i++)
        answers[i] = answer_in(replies, result->replies[i], question);
    qsort(answers, result->reply_count, sizeof *answers, compare_texts);
    for (size_t i = 0; i < result->reply_count; i++)
        if (i == 0 || !same_text(answers[i], answers[i - 1]))
            text_add(&all, "%s%s", i > 0 ? " or " : "", answers[i]);
    return all.at;
}

Status marking_begin(Context *context, const Homework *homework, const Replies *replies,
                     Marking *marking) {
    Result *results = scratch_allocate(homework->student_count, sizeof *results);
    *marking = (Marking){homework, replies, results, text_new(), NULL};
    for (size_t i = 0; i < homework->student_count; i++) {
        results[i].flags = text_new();
        results[i].unread = text_new();
        results[i].marks = scratch_allocate(homework->question_count, sizeof(Mark));
    }
    TRY(owners_find(context, marking));
    for (size_t i = 0; i < homework->student_count; i++)
        for (size_t question = 0; question < homework->question_count; question++)
            results[i].marks[question].answer = all_answers(replies, &results[i], question);
    return STATUS_OK;
}

/* `doubt` gets the cause of a flag. */
static MarkKind judge_one(Context *context, const Question *question, const Reply *reply,
                          const char *answer, const char **doubt) {
    if (answer == NO_PLACE) {
        *doubt = reply->is_row ? "has no column" : "has no line";
        return MARK_FLAGGED;
    }
    /* Moodle has a dash for no answer, and a student may have one for the empty set. */
    if (!*answer || (reply->is_row && same_text(answer, "-") && question->answer.count > 0))
        return MARK_BLANK;
    const Judgement judgement = judge_written(context, question, answer);
    if (judgement.verdict == VERDICT_RIGHT)
        return MARK_RIGHT;
    const char *line = on_one_line(answer);
    const char *key = question_key(question);
    if (judgement.verdict == VERDICT_UNREADABLE)
        *doubt = fmt("%s cannot be read; the key is %s", quoted(line), key);
    else if (reply->is_row && may_be_reshaped(context, question, answer))
        *doubt =
            fmt("%s may be what a spreadsheet has made of the key, which is %s", quoted(line), key);
    return *doubt ? MARK_FLAGGED : MARK_WRONG;
}

/* Several replies give a mark only if each alone would give the same points. */
static Status judge_replies(Study *study, const Marking *marking, size_t student, size_t index,
                            const char **doubt) {
    const Result *result = &marking->results[student];
    Mark *mark = &result->marks[index];
    Question question;
    TRY(question_named(study, marking->homework->students[student].questions[index], &question));
    for (size_t i = 0; i < result->reply_count; i++) {
        const Reply *reply = result->replies[i];
        TRY(context_spend(study->context, WORK_PER_ANSWER));
        const MarkKind kind = reply->fault
                                  ? MARK_FLAGGED
                                  : judge_one(study->context, &question, reply,
                                              answer_in(marking->replies, reply, index), doubt);
        if (i > 0 && kind != MARK_FLAGGED && (kind == MARK_RIGHT) != (mark->kind == MARK_RIGHT))
            *doubt = fmt("has different answers, %s; the key is %s",
                         quoted(on_one_line(mark->answer)), question_key(&question));
        if (kind == MARK_BLANK && result->unread.count > 0)
            *doubt = "is blank, but another file may hold it";
        mark->kind = *doubt ? MARK_FLAGGED : kind;
        if (mark->kind == MARK_FLAGGED)
            break;
    }
    return STATUS_OK;
}

static Status judge_answer(Study *study, const Marking *marking, size_t student, size_t index) {
    const Ruling *ruling = &marking->homework->students[student].rulings[index];
    Result *result = &marking->results[student];
    Mark *mark = &result->marks[index];
    const char *doubt = NULL;
    mark->is_ruled = ruling_holds(ruling, result, index);
    if (mark->is_ruled) {
        mark->kind = ruling->is_right ? MARK_RIGHT : MARK_WRONG;
        return STATUS_OK;
    }
    mark->kind = MARK_FLAGGED;
    if (result->reply_count > 0)
        TRY(judge_replies(study, marking, student, index, &doubt));
    if (doubt)
        text_add(&result->flags, "q%zu %s\n", index + 1, doubt);
    if (ruling_lacks_a_form(ruling) && result->reply_count > 0 && index == 0)
        text_put(&result->flags, "a form has come since the ruling, and is marked afresh\n");
    else if (ruling->answer && !ruling_lacks_a_form(ruling) && result->reply_count > 0)
        text_add(&result->flags, "q%zu has changed since it was ruled on, and is marked afresh\n",
                 index + 1);
    return STATUS_OK;
}

Status marking_judge(Study *study, const Marking *marking) {
    const Homework *homework = marking->homework;
    for (size_t student = 0; student < homework->student_count; student++) {
        Result *result = &marking->results[student];
        const ScratchMark mark = scratch_mark();
        context_report(study->context, "students", student);
        text_cut(&result->flags, 0);
        for (size_t i = 0; i < homework->question_count; i++)
            TRY(judge_answer(study, marking, student, i));
        owners_flag(marking, student);
        scratch_release(mark);
    }
    return STATUS_OK;
}
