#include "src/teach/lessons/asking.h"

#include <string.h>

#include "src/teach/questions/answer_reading.h"
#include "src/teach/questions/authored.h"
#include "src/teach/questions/named.h"

Status ask_question(Study *study, const Lesson *lesson, const Ask *ask, Question *question) {
    const char *subject = lesson_phrase(lesson, ask->subject);
    if (ask->kind == ASK_OPEN) {
        *question = (Question){.solution = "", .form.type = ANSWER_OPEN};
    } else if (ask->kind == ASK_TYPED) {
        TRY(question_typed(study->context, subject, lesson_phrase(lesson, ask->answer), question));
    } else if (ask->kind == ASK_CHOICE) {
        *question = question_of_choices(ask->choices.count, ask->right_choice);
        const char *right =
            lesson_phrase(lesson, lesson->choices.at[ask->choices.first + ask->right_choice]);
        const bool has_stop = *right && strchr(".?!", right[strlen(right) - 1]);
        question->solution =
            fmt("%c) %s%s", 'a' + (int)ask->right_choice, right, has_stop ? "" : ".");
    } else if (ask->kind == ASK_NAMED) {
        TRY(question_named(study, subject, question));
    }
    if (ask->text || !question->text) {
        question->text = lesson_phrase(lesson, ask->text);
        question->given = NULL;
    }
    return STATUS_OK;
}

static bool is_hint_for(Context *context, const Question *question, const char *wrong,
                        const char *typed) {
    Answer left;
    Answer right;
    return !answer_read(context, &question->form, wrong, &left) &&
           !answer_read(context, &question->form, typed, &right) && answers_agree(left, right);
}

Judgement ask_judge(Context *context, const Lesson *lesson, const Ask *ask,
                    const Question *question, const char *typed) {
    Judgement judgement = question_judge(context, question, typed);
    for (size_t i = 0; judgement.verdict == VERDICT_WRONG && i < ask->hints.count; i++) {
        const OwnHint *hint = &lesson->hints.at[ask->hints.first + i];
        const char *text = lesson_phrase(lesson, hint->text);
        if (!hint->answer) {
            judgement.hint = ask->kind == ASK_CHOICE ? text : fmt("%s %s", judgement.hint, text);
        } else if (is_hint_for(context, question, lesson_phrase(lesson, hint->answer), typed)) {
            judgement.hint = text;
            break;
        }
    }
    return judgement;
}

Status ask_check_hint(Context *context, const Lesson *lesson, const Question *question,
                      const OwnHint *hint) {
    const char *answer = lesson_phrase(lesson, hint->answer);
    if (!*answer || question->form.type == ANSWER_OPEN)
        return STATUS_OK;
    const Judgement judgement = question_judge(context, question, answer);
    if (judgement.verdict == VERDICT_UNREADABLE)
        return FAIL(context, STATUS_INVALID, "%s cannot be read: %s", quoted(answer),
                    judgement.explanation);
    if (judgement.verdict == VERDICT_RIGHT)
        return FAIL(context, STATUS_INVALID, "the hint is for %s, which is the right answer",
                    quoted(answer));
    return STATUS_OK;
}
