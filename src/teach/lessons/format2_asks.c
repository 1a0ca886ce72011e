#include "src/teach/lessons/format2_asks.h"

#include <string.h>

#include "src/teach/lessons/format2_beats.h"
#include "src/teach/lessons/prose.h"

enum { MOST_CHOICES = 6, MOST_HINTS_OF_ONE = 24 };

static bool is_in_question(const LessonDraft *draft) {
    return draft_beat(draft)->role == BEAT_SOLVES;
}

static Status begin_question(LessonDraft *draft) {
    Lesson *lesson = draft->lesson;
    const Ask ask = {.line = draft->line,
                     .choices.first = lesson->choices.count,
                     .hints.first = lesson->hints.count};
    if (is_in_question(draft) || draft_beat(draft)->steps > 0)
        TRY(format2_next_beat(draft, BEAT_TELLS));
    TRY(format2_next_beat(draft, BEAT_SOLVES));
    TRY(ARRAY_PUSH(draft->context, &lesson->asks, ask));
    Beat *solving = draft_beat(draft);
    solving[-1].role = BEAT_ASKS;
    solving[-1].ask = solving->ask = lesson->asks.count - 1;
    draft->has_right_choice = false;
    return STATUS_OK;
}

Status asks_read_question(LessonDraft *draft, const char *text) {
    if (draft->prose != PROSE_QUESTION || draft->after_gap)
        TRY(begin_question(draft));
    return prose_add(draft, PROSE_QUESTION, text, &draft_ask(draft)->text);
}

Status asks_read_name(LessonDraft *draft, const char *name) {
    if (!is_in_question(draft) || draft_ask(draft)->kind != ASK_OPEN || draft_ask(draft)->comment)
        TRY(begin_question(draft));
    Ask *ask = draft_ask(draft);
    const bool is_step = same_text(name, "step") || starts_with(name, "step ");
    ask->kind = is_step ? ASK_STEP : ASK_NAMED;
    ask->line = draft->line;
    return lesson_keep(draft->context, draft->lesson,
                       is_step ? trimmed(name + strlen("step")) : name, &ask->subject);
}

static Status need_question(const LessonDraft *draft, const char *what) {
    return is_in_question(draft)
               ? STATUS_OK
               : FAIL(draft->context, STATUS_INVALID, "%s needs a question before it", what);
}

static Status refuse_second_answer(const LessonDraft *draft) {
    return FAIL(draft->context, STATUS_INVALID, "the question has its answer already");
}

/* The question counts as answered even if this fails, so that it has one fault and not two. */
Status asks_read_answer(LessonDraft *draft, const char *rest) {
    const char *type = substring(rest, strcspn(rest, " \t"));
    TRY(need_question(draft, "@answer"));
    Ask *ask = draft_ask(draft);
    if (ask->kind != ASK_OPEN)
        return refuse_second_answer(draft);
    ask->kind = ASK_TYPED;
    ask->line = draft->line;
    TRY(lesson_keep(draft->context, draft->lesson, type, &ask->subject));
    return lesson_keep(draft->context, draft->lesson, trimmed(rest + strlen(type)), &ask->answer);
}

Status asks_read_choice(LessonDraft *draft, const char *text, bool is_right) {
    Phrase choice = 0;
    TRY(prose_end(draft));
    TRY(need_question(draft, "a choice"));
    Ask *ask = draft_ask(draft);
    if (ask->kind != ASK_OPEN && ask->kind != ASK_CHOICE)
        return refuse_second_answer(draft);
    if (ask->choices.count == MOST_CHOICES)
        return FAIL(draft->context, STATUS_INVALID, "a question has at most %d choices",
                    MOST_CHOICES);
    if (is_right && draft->has_right_choice)
        return FAIL(draft->context, STATUS_INVALID, "only one choice can be marked [x]");
    TRY(draft_note(draft, draft->line, prose_alone(draft, text, &choice)));
    TRY(ARRAY_PUSH(draft->context, &draft->lesson->choices, choice));
    if (is_right)
        ask->right_choice = ask->choices.count;
    ask->kind = ASK_CHOICE;
    ask->choices.count++;
    draft->has_right_choice |= is_right;
    draft->after_choice = true;
    return STATUS_OK;
}

static Status add_hint(LessonDraft *draft, const char *answer) {
    OwnHint hint = {.line = draft->line};
    if (draft_ask(draft)->hints.count == MOST_HINTS_OF_ONE)
        return FAIL(draft->context, STATUS_INVALID, "a question has at most %d hints",
                    MOST_HINTS_OF_ONE);
    TRY(lesson_keep(draft->context, draft->lesson, answer, &hint.answer));
    TRY(ARRAY_PUSH(draft->context, &draft->lesson->hints, hint));
    draft_ask(draft)->hints.count++;
    return STATUS_OK;
}

static Status extend_hint(LessonDraft *draft, const char *text) {
    const Lesson *lesson = draft->lesson;
    return prose_add(draft, PROSE_HINT, text, &lesson->hints.at[lesson->hints.count - 1].text);
}

Status asks_read_hint(LessonDraft *draft, const char *text) {
    TRY(need_question(draft, "@hint"));
    const int last_choice = 'a' + (int)draft_ask(draft)->choices.count - 1;
    if (draft->prose != PROSE_HINT)
        TRY(add_hint(draft, draft->after_choice ? fmt("%c", last_choice) : ""));
    return extend_hint(draft, text);
}

Status asks_read_wrong(LessonDraft *draft, const char *rest) {
    const char *arrow = strstr(rest, "=>");
    TRY(need_question(draft, "@wrong"));
    if (!arrow || arrow == rest)
        return FAIL(draft->context, STATUS_INVALID, "write it as: @wrong ANSWER => its hint");
    TRY(add_hint(draft, trimmed(substring(rest, (size_t)(arrow - rest)))));
    TRY(extend_hint(draft, trimmed(arrow + strlen("=>"))));
    return prose_end(draft);
}

Status asks_read_comment(LessonDraft *draft, const char *text) {
    TRY(need_question(draft, "an answer"));
    return prose_add(draft, PROSE_COMMENT, text, &draft_ask(draft)->comment);
}
