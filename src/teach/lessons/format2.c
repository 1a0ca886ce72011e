#include "src/teach/lessons/format2.h"

#include <string.h>

#include "src/parse/choice.h"
#include "src/teach/lessons/format2_asks.h"
#include "src/teach/lessons/prose.h"

enum { MOST_SPOTS = 24 };
static const char *const SHAPES[] = {"panel", "row", "rest", "text"};

Status format2_end_beat(LessonReader *reader) {
    TRY(prose_end(reader));
    if (reader_beat(reader)->role != BEAT_SOLVES)
        return STATUS_OK;
    return reader_note(reader, reader_ask(reader)->line, asks_end(reader));
}

static Status add_spot(const LessonReader *reader, LessonSpot spot) {
    if (reader_beat(reader)->spots.count == MOST_SPOTS)
        return FAIL(reader->context, STATUS_INVALID,
                    "a click can hide and point at %d parts at most", MOST_SPOTS);
    TRY(ARRAY_PUSH(reader->context, &reader->lesson->spots, spot));
    reader_beat(reader)->spots.count++;
    return STATUS_OK;
}

Status format2_next_beat(LessonReader *reader, BeatRole role) {
    const Beat before = *reader_beat(reader);
    TRY(format2_end_beat(reader));
    TRY(reader_add_beat(reader, role));
    reader_beat(reader)->hides_sentence = before.hides_sentence;
    for (size_t i = 0; i < before.spots.count; i++) {
        LessonSpot spot = reader->lesson->spots.at[before.spots.first + i];
        spot.line = 0;
        if (spot.use != SPOT_POINT)
            TRY(add_spot(reader, spot));
    }
    return STATUS_OK;
}

static Status need_view(const LessonReader *reader) {
    if (!reader_slide(reader)->is_board)
        return STATUS_OK;
    return FAIL(reader->context, STATUS_INVALID,
                "a slide of text alone has no view to step, hide or point at");
}

static Status read_spot(const LessonReader *reader, SpotUse use, const char *rest) {
    LessonSpot spot = {.use = use, .line = reader->line};
    const char *word = substring(rest, strcspn(rest, " \t"));
    const char *text = trimmed(rest + strlen(word));
    size_t shape = 0;
    TRY(need_view(reader));
    TRY(parse_choice(reader->context, word, "part of a view", SHAPES, COUNT_OF(SHAPES), &shape));
    spot.shape = (SpotShape)shape;
    if (!*text)
        return FAIL(reader->context, STATUS_INVALID, "say which %s, by some of its text",
                    SHAPES[shape]);
    if (use == SPOT_ONLY && spot.shape != SPOT_PANEL)
        return FAIL(reader->context, STATUS_INVALID, "@only takes a panel");
    TRY(lesson_keep(reader->context, reader->lesson, printable(replaced(text, "\t", " ")),
                    &spot.text));
    return add_spot(reader, spot);
}

static Status read_point(LessonReader *reader, const char *rest) {
    return read_spot(reader, SPOT_POINT, rest);
}

static Status read_only(LessonReader *reader, const char *rest) {
    return read_spot(reader, SPOT_ONLY, rest);
}

static Status read_hide(LessonReader *reader, const char *rest) {
    if (!same_text(rest, "sentence"))
        return read_spot(reader, SPOT_HIDE, rest);
    reader_beat(reader)->hides_sentence = true;
    return need_view(reader);
}

static bool is_shown_again(const Lesson *lesson, const LessonSpot *spot, const char *which) {
    const char *name = fmt("%s %s", SHAPES[spot->shape], lesson_phrase(lesson, spot->text));
    return spot->use != SPOT_POINT && (!*which || same_text(which, name));
}

/* The beat's spots are the lesson's last. */
static Status read_show(LessonReader *reader, const char *rest) {
    Lesson *lesson = reader->lesson;
    Beat *beat = reader_beat(reader);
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
    return FAIL(reader->context, STATUS_INVALID, "%s is hidden on this slide",
                *rest ? fmt("no %s", quoted(rest)) : "nothing");
}

static Status read_text(LessonReader *reader, const char *rest) {
    const Beat *beat = reader_beat(reader);
    if (*rest || reader_slide(reader)->beats.count > 1 || beat->steps > 0 || beat->spots.count > 0)
        return FAIL(reader->context, STATUS_INVALID, "@text stands alone, at the top of its slide");
    reader_slide(reader)->is_board = true;
    return STATUS_OK;
}

static Status read_click(LessonReader *reader, const char *rest) {
    TRY(format2_next_beat(reader, BEAT_TELLS));
    return *rest ? prose_add(reader, PROSE_TEXT, rest, &reader_beat(reader)->text) : STATUS_OK;
}

static Status read_steps(LessonReader *reader, const char *rest) {
    TRY(need_view(reader));
    if (reader_beat(reader)->steps > 0)
        return FAIL(reader->context, STATUS_INVALID,
                    "this click has its @steps already: begin another with @click");
    return reader_set_steps(reader, reader_beat(reader), rest);
}

static Status read_note(LessonReader *reader, const char *rest) {
    return prose_add(reader, PROSE_NOTES, rest, &reader_slide(reader)->notes);
}

static const struct {
    const char *name;
    Status (*read)(LessonReader *reader, const char *rest);
} DIRECTIVES[] = {
    {"@text", read_text},          {"@click", read_click},    {"@steps", read_steps},
    {"@point", read_point},        {"@hide", read_hide},      {"@only", read_only},
    {"@show", read_show},          {"@note", read_note},      {"@ask", asks_read_name},
    {"@answer", asks_read_answer}, {"@hint", asks_read_hint}, {"@wrong", asks_read_wrong}};

static const char *directive_name(size_t index) {
    return index < COUNT_OF(DIRECTIVES) ? DIRECTIVES[index].name : NULL;
}

static Status read_directive(LessonReader *reader, const char *line) {
    const char *name = substring(line, strcspn(line, " \t"));
    if (!same_text(name, "@note") && !same_text(name, "@hint"))
        TRY(prose_end(reader));
    for (size_t i = 0; i < COUNT_OF(DIRECTIVES); i++)
        if (same_text(name, DIRECTIVES[i].name))
            return DIRECTIVES[i].read(reader, trimmed(line + strlen(name)));
    const char *near = closest_name(name, directive_name);
    return FAIL(reader->context, STATUS_INVALID, "unknown directive %s: %s", quoted(name),
                near ? fmt("did you mean %s?", near) : "abelia-lesson(5) lists them");
}

static Status read_cue(LessonReader *reader, const char *line) {
    TRY(prose_end(reader));
    if (reader_beat(reader)->steps > 0)
        return FAIL(reader->context, STATUS_INVALID,
                    "a command after @steps needs an @click before it");
    return reader_add_cue(reader, reader_beat(reader), line);
}

Status format2_read(LessonReader *reader, const char *line) {
    if (!starts_with(line, "@hint"))
        reader->after_choice = false;
    if (*line == ':')
        return read_cue(reader, line);
    if (*line == '@')
        return read_directive(reader, line);
    if (skip_prefix(&line, "?"))
        return asks_read_question(reader, trimmed(line));
    if (skip_prefix(&line, "="))
        return asks_read_comment(reader, trimmed(line));
    if (skip_prefix(&line, "[ ]") || skip_prefix(&line, "[]"))
        return asks_read_choice(reader, trimmed(line), false);
    if (skip_prefix(&line, "[x]") || skip_prefix(&line, "[X]"))
        return asks_read_choice(reader, trimmed(line), true);
    if (reader_beat(reader)->role == BEAT_SOLVES)
        return FAIL(reader->context, STATUS_INVALID,
                    "text after a question needs a ? or an = in front, or an @click before it");
    return prose_add(reader, PROSE_TEXT, line, &reader_beat(reader)->text);
}
