#include "src/teach/lessons/format2.h"

#include <string.h>

#include "src/parse/choice.h"
#include "src/teach/lessons/prose.h"

enum { MOST_SPOTS = 24, MOST_CHOICES = 6, MOST_HINTS_OF_ONE = 24 };

/* Fails if the question is not whole. */
static Status check_question(const LessonDraft *draft) {
    const Ask *ask = draft_ask(draft);
    const char *lack = NULL;
    if (ask->kind == ASK_OPEN && !ask->comment)
        lack = "the question has no answer: give it @answer, @ask, choices or a line with =";
    else if (ask->kind == ASK_OPEN && ask->hints.count > 0)
        lack = "a hint needs an answer that can be judged: give it @answer, @ask or choices";
    else if (ask->kind == ASK_CHOICE && (!draft->has_right_choice || ask->choices.count < 2))
        lack = "the question needs two choices or more, and one of them marked [x]";
    else if (!ask->text && ask->kind != ASK_NAMED && ask->kind != ASK_STEP)
        lack = "the question has no text";
    return lack ? FAIL(draft->context, STATUS_INVALID, "%s", lack) : STATUS_OK;
}

Status format2_end_beat(LessonDraft *draft) {
    Beat *solving = draft_beat(draft);
    TRY(prose_end(draft));
    if (solving->role != BEAT_SOLVES)
        return STATUS_OK;
    /* A question must not be answered by the view's own sentence. */
    solving->hides_sentence = solving[-1].hides_sentence = true;
    return draft_note(draft, draft_ask(draft)->line, check_question(draft));
}

static Status add_spot(const LessonDraft *draft, LessonSpot spot) {
    if (draft_beat(draft)->spots.count == MOST_SPOTS)
        return FAIL(draft->context, STATUS_INVALID,
                    "a click can hide and point at %d parts at most", MOST_SPOTS);
    TRY(ARRAY_PUSH(draft->context, &draft->lesson->spots, spot));
    draft_beat(draft)->spots.count++;
    return STATUS_OK;
}

/* Ends the last beat, and begins one in which the same parts are hidden. */
static Status next_beat(LessonDraft *draft, BeatRole role) {
    const Beat before = *draft_beat(draft);
    TRY(format2_end_beat(draft));
    TRY(draft_add_beat(draft, role));
    draft_beat(draft)->hides_sentence = before.hides_sentence;
    for (size_t i = 0; i < before.spots.count; i++) {
        LessonSpot spot = draft->lesson->spots.at[before.spots.first + i];
        spot.line = 0;
        if (spot.use != SPOT_POINT)
            TRY(add_spot(draft, spot));
    }
    return STATUS_OK;
}

static bool is_in_question(const LessonDraft *draft) {
    return draft_beat(draft)->role == BEAT_SOLVES;
}

/* The present beat asks, and all later lines of the question belong to the one that solves. */
static Status begin_question(LessonDraft *draft) {
    Lesson *lesson = draft->lesson;
    const Ask ask = {.line = draft->line,
                     .choices.first = lesson->choices.count,
                     .hints.first = lesson->hints.count};
    if (is_in_question(draft) || draft_beat(draft)->steps > 0)
        TRY(next_beat(draft, BEAT_TELLS));
    TRY(next_beat(draft, BEAT_SOLVES));
    TRY(ARRAY_PUSH(draft->context, &lesson->asks, ask));
    Beat *solving = draft_beat(draft);
    solving[-1].role = BEAT_ASKS;
    solving[-1].ask = solving->ask = lesson->asks.count - 1;
    draft->has_right_choice = false;
    return STATUS_OK;
}

static Status read_question(LessonDraft *draft, const char *text) {
    if (draft->prose != PROSE_QUESTION || draft->after_gap)
        TRY(begin_question(draft));
    return prose_add(draft, PROSE_QUESTION, text, &draft_ask(draft)->text);
}

static Status read_name(LessonDraft *draft, const char *name) {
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
    return FAIL(draft->context, STATUS_INVALID,
                "the question has its answer already, and a further one must be of the same type");
}

/* The question counts as answered even if this fails, so that it has one fault and not two. */
static Status read_answer(LessonDraft *draft, const char *rest) {
    const char *type = substring(rest, strcspn(rest, " \t"));
    TRY(need_question(draft, "@answer"));
    Ask *ask = draft_ask(draft);
    const char *answer = trimmed(rest + strlen(type));
    if (ask->kind == ASK_TYPED && *answer &&
        same_text(type, lesson_phrase(draft->lesson, ask->subject)))
        return draft_extend(draft, &ask->others, "\n", answer);
    if (ask->kind != ASK_OPEN)
        return refuse_second_answer(draft);
    ask->kind = ASK_TYPED;
    ask->line = draft->line;
    TRY(lesson_keep(draft->context, draft->lesson, type, &ask->subject));
    return lesson_keep(draft->context, draft->lesson, answer, &ask->answer);
}

static Status read_choice(LessonDraft *draft, const char *text, bool is_right) {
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
        TRY(draft_extend(draft, &ask->others, "\n", fmt("%c", 'a' + (int)ask->choices.count)));
    TRY(draft_note(draft, draft->line, prose_alone(draft, text, &choice)));
    TRY(ARRAY_PUSH(draft->context, &draft->lesson->choices, choice));
    if (is_right && !draft->has_right_choice)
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

static Status read_hint(LessonDraft *draft, const char *text) {
    TRY(need_question(draft, "@hint"));
    const int last_choice = 'a' + (int)draft_ask(draft)->choices.count - 1;
    if (draft->prose != PROSE_HINT)
        TRY(add_hint(draft, draft->after_choice ? fmt("%c", last_choice) : ""));
    return extend_hint(draft, text);
}

static Status read_wrong(LessonDraft *draft, const char *rest) {
    const char *arrow = strstr(rest, "=>");
    TRY(need_question(draft, "@wrong"));
    if (!arrow || arrow == rest)
        return FAIL(draft->context, STATUS_INVALID, "write it as: @wrong ANSWER => its hint");
    TRY(add_hint(draft, trimmed(substring(rest, (size_t)(arrow - rest)))));
    TRY(extend_hint(draft, trimmed(arrow + strlen("=>"))));
    return prose_end(draft);
}

static Status read_comment(LessonDraft *draft, const char *text) {
    TRY(need_question(draft, "an answer"));
    return prose_add(draft, PROSE_COMMENT, text, &draft_ask(draft)->comment);
}

static const char *const SHAPES[] = {"panel", "row", "rest", "text"};

static Status need_view(const LessonDraft *draft) {
    if (!draft_slide(draft)->is_board)
        return STATUS_OK;
    return FAIL(draft->context, STATUS_INVALID,
                "a slide of text alone has no view to step, hide or point at");
}

static Status read_spot(const LessonDraft *draft, SpotUse use, const char *rest) {
    LessonSpot spot = {.use = use, .line = draft->line};
    const char *word = substring(rest, strcspn(rest, " \t"));
    const char *text = trimmed(rest + strlen(word));
    size_t shape = 0;
    TRY(need_view(draft));
    TRY(parse_choice(draft->context, word, "part of a view", SHAPES, COUNT_OF(SHAPES), &shape));
    spot.shape = (SpotShape)shape;
    if (!*text)
        return FAIL(draft->context, STATUS_INVALID, "say which %s, by some of its text",
                    SHAPES[shape]);
    if (use == SPOT_ONLY && spot.shape != SPOT_PANEL)
        return FAIL(draft->context, STATUS_INVALID, "@only takes a panel");
    TRY(lesson_keep(draft->context, draft->lesson, printable(replaced(text, "\t", " ")),
                    &spot.text));
    return add_spot(draft, spot);
}

static Status read_point(LessonDraft *draft, const char *rest) {
    return read_spot(draft, SPOT_POINT, rest);
}

static Status read_only(LessonDraft *draft, const char *rest) {
    return read_spot(draft, SPOT_ONLY, rest);
}

static Status read_hide(LessonDraft *draft, const char *rest) {
    if (!same_text(rest, "sentence"))
        return read_spot(draft, SPOT_HIDE, rest);
    draft_beat(draft)->hides_sentence = true;
    return need_view(draft);
}

static bool is_shown_again(const Lesson *lesson, const LessonSpot *spot, const char *which) {
    const char *name = fmt("%s %s", SHAPES[spot->shape], lesson_phrase(lesson, spot->text));
    return spot->use != SPOT_POINT && (!*which || same_text(which, name));
}

/* The beat's spots are the lesson's last. */
static Status read_show(LessonDraft *draft, const char *rest) {
    Lesson *lesson = draft->lesson;
    Beat *beat = draft_beat(draft);
    const Beat before = *beat;
    beat->spots.count = 0;
    for (size_t i = before.spots.first; i < lesson->spots.count; i++)
        if (!is_shown_again(lesson, &lesson->spots.at[i], rest))
            lesson->spots.at[beat->spots.first + beat->spots.count++] = lesson->spots.at[i];
    lesson->spots.count = beat->spots.first + beat->spots.count;
    if (!*rest || same_text(rest, "sentence"))
        beat->hides_sentence = false;
    if (beat->spots.count < before.spots.count || beat->hides_sentence != before.hides_sentence)
        return STATUS_OK;
    return FAIL(draft->context, STATUS_INVALID, "%s is hidden on this slide",
                *rest ? fmt("no %s", quoted(rest)) : "nothing");
}

static Status read_text(LessonDraft *draft, const char *rest) {
    const Beat *beat = draft_beat(draft);
    if (*rest || draft_slide(draft)->beats.count > 1 || beat->steps > 0 || beat->spots.count > 0)
        return FAIL(draft->context, STATUS_INVALID, "@text stands alone, at the top of its slide");
    draft_slide(draft)->is_board = true;
    return STATUS_OK;
}

static Status add_text(LessonDraft *draft, Prose prose, const char *line) {
    if (is_in_question(draft))
        return FAIL(draft->context, STATUS_INVALID,
                    "text after a question needs a ? or an = in front, or an @click before it");
    return prose_add(draft, prose, line, &draft_beat(draft)->text);
}

static Status read_narration(LessonDraft *draft, const char *line) {
    Beat *beat = draft_beat(draft);
    const size_t known = strlen(lesson_phrase(draft->lesson, beat->text));
    TRY(add_text(draft, PROSE_TEXT, line));
    return draft_extend(draft, &beat->printed, "",
                        lesson_phrase(draft->lesson, beat->text) + known);
}

static Status read_live(LessonDraft *draft, const char *rest) {
    if (!*rest)
        return FAIL(draft->context, STATUS_INVALID, "@live needs its text on the same line");
    return add_text(draft, PROSE_LIVE, rest);
}

static Status read_click(LessonDraft *draft, const char *rest) {
    TRY(next_beat(draft, BEAT_TELLS));
    return *rest ? read_narration(draft, rest) : STATUS_OK;
}

static Status read_steps(LessonDraft *draft, const char *rest) {
    TRY(need_view(draft));
    if (draft_beat(draft)->steps > 0)
        return FAIL(draft->context, STATUS_INVALID,
                    "this click has its @steps already: begin another with @click");
    return draft_set_steps(draft, draft_beat(draft), rest);
}

static Status read_note(LessonDraft *draft, const char *rest) {
    return prose_add(draft, PROSE_NOTES, rest, &draft_slide(draft)->notes);
}

/* Each gets what follows the directive. */
static const struct {
    const char *name;
    Status (*read)(LessonDraft *draft, const char *rest);
} DIRECTIVES[] = {{"@text", read_text},     {"@click", read_click}, {"@steps", read_steps},
                  {"@point", read_point},   {"@hide", read_hide},   {"@only", read_only},
                  {"@show", read_show},     {"@note", read_note},   {"@ask", read_name},
                  {"@answer", read_answer}, {"@hint", read_hint},   {"@wrong", read_wrong},
                  {"@live", read_live}};

static const char *directive_name(size_t index) {
    return index < COUNT_OF(DIRECTIVES) ? DIRECTIVES[index].name : NULL;
}

static Status read_directive(LessonDraft *draft, const char *line) {
    const char *name = substring(line, strcspn(line, " \t"));
    if (!is_listed("|@note|@hint|@live|", name))
        TRY(prose_end(draft));
    for (size_t i = 0; i < COUNT_OF(DIRECTIVES); i++)
        if (same_text(name, DIRECTIVES[i].name))
            return DIRECTIVES[i].read(draft, trimmed(line + strlen(name)));
    const char *near = closest_name(name, directive_name);
    return FAIL(draft->context, STATUS_INVALID, "unknown directive %s: %s", quoted(name),
                near ? fmt("did you mean %s?", near) : "abelia-lesson(5) lists them");
}

static Status read_cue(LessonDraft *draft, const char *line) {
    TRY(prose_end(draft));
    if (draft_beat(draft)->steps > 0)
        return FAIL(draft->context, STATUS_INVALID,
                    "a command after @steps needs an @click before it");
    return draft_add_cue(draft, draft_beat(draft), line);
}

Status format2_read(LessonDraft *draft, const char *line) {
    if (!starts_with(line, "@hint"))
        draft->after_choice = false;
    if (*line == ':')
        return read_cue(draft, line);
    if (*line == '@')
        return read_directive(draft, line);
    if (skip_prefix(&line, "?"))
        return read_question(draft, trimmed(line));
    if (skip_prefix(&line, "="))
        return read_comment(draft, trimmed(line));
    if (skip_prefix(&line, "[ ]") || skip_prefix(&line, "[]"))
        return read_choice(draft, trimmed(line), false);
    if (skip_prefix(&line, "[x]") || skip_prefix(&line, "[X]"))
        return read_choice(draft, trimmed(line), true);
    return read_narration(draft, line);
}
