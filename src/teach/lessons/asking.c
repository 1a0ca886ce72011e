#include "src/teach/lessons/asking.h"

#include <string.h>

#include "src/parse/word.h"
#include "src/teach/questions/answer_reading.h"
#include "src/teach/questions/authored.h"
#include "src/teach/questions/named.h"

/* Whether a letter stands in it both small and as a capital. */
static bool has_both_cases(const char *text) {
    for (const char *at = text; *at; at++)
        if (*at >= 'a' && *at <= 'z' && strchr(text, *at - 'a' + 'A'))
            return true;
    return false;
}

static Status pose_typed(const Study *study, const Lesson *lesson, const Ask *ask,
                         Question *question) {
    const char *answer = lesson_phrase(lesson, ask->answer);
    TRY(question_typed(study->context, lesson_phrase(lesson, ask->subject), answer, question));
    if (question->form.type != ANSWER_WORD || has_both_cases(answer) ||
        has_both_cases(choice_of(word_spelled(&study->word)).word))
        return STATUS_OK;
    question->form.ignores_case = true;
    question->answer = answer_of_characters(lower_case(question_key(question)));
    return STATUS_OK;
}

static Status add_others(Context *context, const char *others, Question *question) {
    Text list = text_new();
    while (*others) {
        const char *other = next_line(&others);
        Answer unused;
        const char *advice = answer_read(context, &question->form, other, &unused);
        if (advice)
            return FAIL(context, STATUS_INVALID, "%s cannot be read as a further answer: %s",
                        quoted(other), advice);
        text_join(&list, "; ", printable(other));
    }
    if (list.count > 0)
        question->solution = fmt("%s Also right: %s.", question->solution, list.at);
    return STATUS_OK;
}

Status ask_question(Study *study, const Lesson *lesson, const Ask *ask, Question *question) {
    const char *subject = lesson_phrase(lesson, ask->subject);
    if (ask->kind == ASK_OPEN) {
        *question = (Question){.solution = "", .form.type = ANSWER_OPEN};
    } else if (ask->kind == ASK_TYPED) {
        TRY(pose_typed(study, lesson, ask, question));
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
    return add_others(study->context, lesson_phrase(lesson, ask->others), question);
}

static bool say_the_same(Context *context, const Question *question, const char *written,
                         const char *typed) {
    Answer left;
    Answer right;
    return !answer_read(context, &question->form, written, &left) &&
           !answer_read(context, &question->form, typed, &right) && answers_agree(left, right);
}

Judgement ask_judge(Context *context, const Lesson *lesson, const Ask *ask,
                    const Question *question, const char *typed) {
    Judgement judgement = question_judge(context, question, typed);
    for (const char *others = lesson_phrase(lesson, ask->others); *others;)
        if (say_the_same(context, question, next_line(&others), typed))
            return (Judgement){.verdict = VERDICT_RIGHT, .explanation = judgement.explanation};
    for (size_t i = 0; judgement.verdict == VERDICT_WRONG && i < ask->hints.count; i++) {
        const OwnHint *hint = &lesson->hints.at[ask->hints.first + i];
        const char *text = lesson_phrase(lesson, hint->text);
        if (!hint->answer) {
            judgement.hint = ask->kind == ASK_CHOICE ? text : fmt("%s %s", judgement.hint, text);
        } else if (say_the_same(context, question, lesson_phrase(lesson, hint->answer), typed)) {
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
