#include "src/teach/lessons/format2_asks.h"

#include <string.h>

#include "src/teach/lessons/format2.h"
#include "src/teach/lessons/prose.h"

enum { MOST_CHOICES = 6, MOST_HINTS_OF_ONE = 24 };

static bool is_in_question(const LessonReader *reader) {
    return reader_beat(reader)->role == BEAT_SOLVES;
}

static Status begin_question(LessonReader *reader) {
    Lesson *lesson = reader->lesson;
    const Ask ask = {.line = reader->line,
                     .choices.first = lesson->choices.count,
                     .hints.first = lesson->hints.count};
    if (is_in_question(reader) || reader_beat(reader)->steps > 0)
        TRY(format2_next_beat(reader, BEAT_TELLS));
    TRY(format2_next_beat(reader, BEAT_SOLVES));
    TRY(ARRAY_PUSH(reader->context, &lesson->asks, ask));
    Beat *solving = reader_beat(reader);
    solving[-1].role = BEAT_ASKS;
    solving[-1].ask = solving->ask = lesson->asks.count - 1;
    reader->has_right_choice = false;
    return STATUS_OK;
}

Status asks_read_question(LessonReader *reader, const char *text) {
    if (reader->prose != PROSE_QUESTION || reader->after_gap)
        TRY(begin_question(reader));
    return prose_add(reader, PROSE_QUESTION, text, &reader_ask(reader)->text);
}

Status asks_read_name(LessonReader *reader, const char *name) {
    if (!is_in_question(reader) || reader_ask(reader)->kind != ASK_OPEN ||
        reader_ask(reader)->comment)
        TRY(begin_question(reader));
    Ask *ask = reader_ask(reader);
    const bool is_step = same_text(name, "step") || starts_with(name, "step ");
    ask->kind = is_step ? ASK_STEP : ASK_NAMED;
    ask->line = reader->line;
    return lesson_keep(reader->context, reader->lesson,
                       is_step ? trimmed(name + strlen("step")) : name, &ask->subject);
}

static Status need_question(const LessonReader *reader, const char *what) {
    return is_in_question(reader)
               ? STATUS_OK
               : FAIL(reader->context, STATUS_INVALID, "%s needs a question before it", what);
}

static Status refuse_second_answer(const LessonReader *reader) {
    return FAIL(reader->context, STATUS_INVALID, "the question has its answer already");
}

/* The question counts as answered even if this fails, so that it has one fault and not two. */
Status asks_read_answer(LessonReader *reader, const char *rest) {
    const char *type = substring(rest, strcspn(rest, " \t"));
    TRY(need_question(reader, "@answer"));
    Ask *ask = reader_ask(reader);
    if (ask->kind != ASK_OPEN)
        return refuse_second_answer(reader);
    ask->kind = ASK_TYPED;
    ask->line = reader->line;
    TRY(lesson_keep(reader->context, reader->lesson, type, &ask->subject));
    return lesson_keep(reader->context, reader->lesson, trimmed(rest + strlen(type)), &ask->answer);
}

Status asks_read_choice(LessonReader *reader, const char *text, bool is_right) {
    Phrase choice = 0;
    TRY(prose_end(reader));
    TRY(need_question(reader, "a choice"));
    Ask *ask = reader_ask(reader);
    if (ask->kind != ASK_OPEN && ask->kind != ASK_CHOICE)
        return refuse_second_answer(reader);
    if (ask->choices.count == MOST_CHOICES)
        return FAIL(reader->context, STATUS_INVALID, "a question has at most %d choices",
                    MOST_CHOICES);
    if (is_right && reader->has_right_choice)
        return FAIL(reader->context, STATUS_INVALID, "only one choice can be marked [x]");
    TRY(reader_note(reader, reader->line, prose_alone(reader, text, &choice)));
    TRY(ARRAY_PUSH(reader->context, &reader->lesson->choices, choice));
    if (is_right)
        ask->right_choice = ask->choices.count;
    ask->kind = ASK_CHOICE;
    ask->choices.count++;
    reader->has_right_choice |= is_right;
    reader->after_choice = true;
    return STATUS_OK;
}

static Status add_hint(LessonReader *reader, const char *answer) {
    OwnHint hint = {.line = reader->line};
    if (reader_ask(reader)->hints.count == MOST_HINTS_OF_ONE)
        return FAIL(reader->context, STATUS_INVALID, "a question has at most %d hints",
                    MOST_HINTS_OF_ONE);
    TRY(lesson_keep(reader->context, reader->lesson, answer, &hint.answer));
    TRY(ARRAY_PUSH(reader->context, &reader->lesson->hints, hint));
    reader_ask(reader)->hints.count++;
    return STATUS_OK;
}

static Status extend_hint(LessonReader *reader, const char *text) {
    const Lesson *lesson = reader->lesson;
    return prose_add(reader, PROSE_HINT, text, &lesson->hints.at[lesson->hints.count - 1].text);
}

Status asks_read_hint(LessonReader *reader, const char *text) {
    TRY(need_question(reader, "@hint"));
    const int last_choice = 'a' + (int)reader_ask(reader)->choices.count - 1;
    if (reader->prose != PROSE_HINT)
        TRY(add_hint(reader, reader->after_choice ? fmt("%c", last_choice) : ""));
    return extend_hint(reader, text);
}

Status asks_read_wrong(LessonReader *reader, const char *rest) {
    const char *arrow = strstr(rest, "=>");
    TRY(need_question(reader, "@wrong"));
    if (!arrow || arrow == rest)
        return FAIL(reader->context, STATUS_INVALID, "write it as: @wrong ANSWER => its hint");
    TRY(add_hint(reader, trimmed(substring(rest, (size_t)(arrow - rest)))));
    TRY(extend_hint(reader, trimmed(arrow + strlen("=>"))));
    return prose_end(reader);
}

Status asks_read_comment(LessonReader *reader, const char *text) {
    TRY(need_question(reader, "an answer"));
    return prose_add(reader, PROSE_COMMENT, text, &reader_ask(reader)->comment);
}

Status asks_end(const LessonReader *reader) {
    const Ask *ask = reader_ask(reader);
    const char *lack = NULL;
    if (ask->kind == ASK_OPEN && !ask->comment)
        lack = "the question has no answer: give it @answer, @ask, choices or a line with =";
    else if (ask->kind == ASK_OPEN && ask->hints.count > 0)
        lack = "a hint needs an answer that can be judged: give it @answer, @ask or choices";
    else if (ask->kind == ASK_CHOICE && (!reader->has_right_choice || ask->choices.count < 2))
        lack = "the question needs two choices or more, and one of them marked [x]";
    else if (!ask->text && ask->kind != ASK_NAMED && ask->kind != ASK_STEP)
        lack = "the question has no text";
    return lack ? FAIL(reader->context, STATUS_INVALID, "%s", lack) : STATUS_OK;
}
