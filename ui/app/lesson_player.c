#include "ui/app/lesson_player.h"

#include <string.h>

#include "src/commands/request.h"
#include "src/parse/word.h"
#include "ui/app/prompt_commands.h"

void course_free(Context *context, LessonPlayer *course) {
    lesson_free(context, &course->lesson);
    ARRAY_FREE(context, &course->bookmarks);
}

static Status take_steps(Explorer *explorer, size_t steps) {
    for (size_t i = 0; i < steps; i++) {
        const ScratchMark mark = scratch_mark();
        TRY(explorer_act(explorer, (Press){ACTION_STEP, ' '}));
        scratch_release(mark);
    }
    return steps > 0 ? explorer_prepare(explorer) : STATUS_OK;
}

static Status blame(const Explorer *explorer, const Lesson *lesson, size_t line, Status status) {
    const Input input = {.context = explorer->context, .name = lesson_phrase(lesson, lesson->name)};
    return input_blame(&input, line, status);
}

static Status rehearse_slide(Explorer *explorer, LessonPlayer *course, const Slide *slide) {
    const Lesson *lesson = &course->lesson;
    explorer_visit(explorer, explorer->place.view);
    explorer->place.quiz = QUIZ_OFF;
    for (size_t i = 0; i < slide->cue_count; i++) {
        const Cue cue = lesson->cues.at[slide->first_cue + i];
        const ScratchMark mark = scratch_mark();
        Request request;
        TRY(request_from_line(explorer->context, lesson_phrase(lesson, cue.text), &request));
        TRY(blame(explorer, lesson, cue.line, order_obey(explorer, &request)));
        scratch_release(mark);
    }
    const Bookmark bookmark = {explorer->place, 0};
    if (ARRAY_PUSH(&explorer->own, &course->bookmarks, bookmark) != STATUS_OK)
        return FAIL(explorer->context, STATUS_LIMIT, "%s", explorer->own.message);
    return blame(explorer, lesson, slide->line, take_steps(explorer, slide->steps));
}

static Status rehearse(Explorer *explorer, const char *name, LessonPlayer *course) {
    course->lesson.check_cue = request_check_cue;
    const Status status = lesson_open(&explorer->own, name, &course->lesson);
    if (status != STATUS_OK)
        return FAIL(explorer->context, status, "%s", explorer->own.message);
    explorer->place = (Place){.view = VIEW_SEARCH};
    TRY(explorer_choose_word(explorer, DEFAULT_WORD, METHOD_AUTO));
    for (size_t i = 0; i < course->lesson.slides.count; i++)
        TRY(rehearse_slide(explorer, course, &course->lesson.slides.at[i]));
    return STATUS_OK;
}

static const Slide *current_slide(const LessonPlayer *course) {
    return &course->lesson.slides.at[course->slide];
}

/* A failure shows itself again when the view is prepared. */
static void show_slide(Explorer *explorer) {
    LessonPlayer *course = &explorer->course;
    const Bookmark *bookmark = &course->bookmarks.at[course->slide];
    explorer->place = bookmark->start;
    if (explorer_match_study(explorer) == STATUS_OK)
        take_steps(explorer, MIN(bookmark->click, current_slide(course)->steps));
    explorer->prompt = PROMPT_NONE;
    explorer->tempo = TEMPO_STILL;
    explorer_notify(explorer, "");
    course->is_fresh = true;
}

Status course_begin(Explorer *explorer, const char *name) {
    LessonPlayer *course = scratch_allocate(1, sizeof *course);
    const bool ends = same_text(name, COURSE_OFF);
    const Status status = ends ? STATUS_OK : rehearse(explorer, name, course);
    explorer->prompt = PROMPT_NONE;
    course_free(&explorer->own, status == STATUS_OK ? &explorer->course : course);
    TRY(status);
    explorer->course = *course;
    if (ends)
        explorer_visit(explorer, explorer->place.view);
    else
        show_slide(explorer);
    return STATUS_OK;
}

static bool is_astray(const Explorer *explorer) {
    return memcmp(&explorer->place, &explorer->course.scripted, sizeof(Place)) != 0;
}

static size_t click_count(const LessonPlayer *course) {
    return current_slide(course)->steps + (current_slide(course)->answer != 0);
}

bool course_takes(const Explorer *explorer, Press press) {
    const LessonPlayer *course = &explorer->course;
    if (!lesson_is_on(explorer))
        return false;
    if (press.action == ACTION_NEXT_SLIDE || press.action == ACTION_PREVIOUS_SLIDE)
        return true;
    if (is_page_key(press.key))
        return explorer->place.page_count <= course->scripted.page_count;
    /* The other step keys go along with the script for as long as it has steps. */
    const size_t click = course->bookmarks.at[course->slide].click;
    return !is_astray(explorer) && ((press.action == ACTION_STEP && click < click_count(course)) ||
                                    (press.action == ACTION_BACK && click > 0));
}

void course_act(Explorer *explorer, Press press) {
    LessonPlayer *course = &explorer->course;
    size_t *click = &course->bookmarks.at[course->slide].click;
    const bool turns = press.action == ACTION_NEXT_SLIDE || press.action == ACTION_PREVIOUS_SLIDE;
    const bool forward = press.action == ACTION_NEXT_SLIDE || press.action == ACTION_STEP;
    if (!turns && is_astray(explorer)) {
        /* Whoever has answered the slide's question has taken its step already. */
        *click += forward && explorer->place.verdict && *click < click_count(course);
    } else if (!turns && (forward ? *click < click_count(course) : *click > 0)) {
        *click = forward ? *click + 1 : *click - 1;
    } else if (forward && course->slide + 1 == course->bookmarks.count) {
        show_slide(explorer);
        explorer_notify(explorer,
                        "That was the last slide. L lists the lessons, and ends this one.");
        return;
    } else if (forward) {
        click = &course->bookmarks.at[++course->slide].click;
        *click = turns ? *click : 0;
    } else {
        course->slide -= course->slide > 0;
    }
    show_slide(explorer);
}

int course_rows(const Explorer *explorer, size_t width) {
    const LessonPlayer *course = &explorer->course;
    return lesson_is_on(explorer)
               ? 1 + (int)slide_rows(&course->lesson, current_slide(course), width)
               : 0;
}

void course_draw(const Explorer *explorer, Box box) {
    const LessonPlayer *course = &explorer->course;
    if (!lesson_is_on(explorer))
        return;
    const Slide *slide = current_slide(course);
    const size_t click = course->bookmarks.at[course->slide].click;
    const char *where = is_astray(explorer) ? " exploring "
                        : click_count(course) > 0
                            ? fmt(" click %zu of %zu ", click, click_count(course))
                            : "";
    box_rule(box, 0,
             fmt("%zu/%zu  %s", course->slide + 1, course->bookmarks.count,
                 lesson_phrase(&course->lesson, slide->title)));
    box_put(box, box.width - 1 - (int)width_of(where), 0, where);
    box_paragraph(box_part(box, 1, 1, box.width - 2, box.height), 0,
                  slide_text(&course->lesson, slide, click > slide->steps));
}

const char *course_keys(const Explorer *explorer) {
    if (!lesson_is_on(explorer))
        return ": command  ? help";
    return is_astray(explorer) ? "PageDown back to the lesson  ? help"
                               : "PageDown next  PageUp back  n b slide  ? help";
}
