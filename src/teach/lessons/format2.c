#include "src/teach/lessons/format2.h"

#include <string.h>

#include "src/parse/choice.h"
#include "src/teach/lessons/format2_asks.h"
#include "src/teach/lessons/format2_beats.h"
#include "src/teach/lessons/prose.h"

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
    return format2_add_spot(draft, spot);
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

static Status read_click(LessonDraft *draft, const char *rest) {
    TRY(format2_next_beat(draft, BEAT_TELLS));
    return *rest ? prose_add(draft, PROSE_TEXT, rest, &draft_beat(draft)->text) : STATUS_OK;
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

static const struct {
    const char *name;
    Status (*read)(LessonDraft *draft, const char *rest);
} DIRECTIVES[] = {
    {"@text", read_text},          {"@click", read_click},    {"@steps", read_steps},
    {"@point", read_point},        {"@hide", read_hide},      {"@only", read_only},
    {"@show", read_show},          {"@note", read_note},      {"@ask", asks_read_name},
    {"@answer", asks_read_answer}, {"@hint", asks_read_hint}, {"@wrong", asks_read_wrong}};

static const char *directive_name(size_t index) {
    return index < COUNT_OF(DIRECTIVES) ? DIRECTIVES[index].name : NULL;
}

static Status read_directive(LessonDraft *draft, const char *line) {
    const char *name = substring(line, strcspn(line, " \t"));
    if (!same_text(name, "@note") && !same_text(name, "@hint"))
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
        return asks_read_question(draft, trimmed(line));
    if (skip_prefix(&line, "="))
        return asks_read_comment(draft, trimmed(line));
    if (skip_prefix(&line, "[ ]") || skip_prefix(&line, "[]"))
        return asks_read_choice(draft, trimmed(line), false);
    if (skip_prefix(&line, "[x]") || skip_prefix(&line, "[X]"))
        return asks_read_choice(draft, trimmed(line), true);
    if (draft_beat(draft)->role == BEAT_SOLVES)
        return FAIL(draft->context, STATUS_INVALID,
                    "text after a question needs a ? or an = in front, or an @click before it");
    return prose_add(draft, PROSE_TEXT, line, &draft_beat(draft)->text);
}
