/* A slide is a section, and each click an element of the class "click". Under a view a click is
 * whole in itself, and what it repeats has the class "again". On a board it has only what it adds.
 * The click that solves a question lies folded within the one that asks it. */
#include "src/teach/handout/handout.h"

#include <string.h>

#include "src/formats/html.h"
#include "src/formats/screen_figure.h"
#include "src/teach/handout/page_parts.h"
#include "src/teach/handout/prose_html.h"
#include "src/teach/handout/question_html.h"
#include "src/teach/lessons/slide_text.h"

typedef struct {
    Output *output;
    const Performance *performance;
    const Lesson *lesson;
    size_t longest_run; /* of the steps of one beat */
    size_t slide, click;
    Text last_screen; /* of this slide */
} Handout;

static size_t steps_within(const Lesson *lesson, size_t longest_run) {
    size_t steps = 0;
    for (size_t i = 0; i < lesson->beats.count; i++)
        steps += MIN(lesson->beats.at[i].steps, longest_run);
    return steps;
}

static size_t longest_run_of(const Lesson *lesson) {
    size_t longest = MOST_HANDOUT_STEPS;
    while (longest > 1 && steps_within(lesson, longest) > MOST_HANDOUT_STEPS)
        longest--;
    return longest;
}

static const Slide *slide_of(const Handout *handout) {
    return &handout->lesson->slides.at[handout->slide];
}

static Status write_screen(Handout *handout, LessonPosition position) {
    const Performance *performance = handout->performance;
    Box screen;
    if (slide_of(handout)->is_board)
        return STATUS_OK;
    TRY(performance->draw(performance->player, handout->slide, position, &screen));
    const Figure figure = screen_figure(screen);
    Output element = output_to_page(handout->output->context, FORMAT_HTML);
    TRY(figure_write(&element, &figure));
    const char *svg = element.buffer.at;
    out(handout->output, "<figure%s>%s</figure>\n",
        same_text(svg, handout->last_screen.at) ? " class=\"again\"" : "", svg);
    text_cut(&handout->last_screen, 0);
    text_put(&handout->last_screen, svg);
    return STATUS_OK;
}

static void write_words(const Handout *handout, LessonPosition position) {
    const Lesson *lesson = handout->lesson;
    const Slide *slide = slide_of(handout);
    const Beat *beat = &lesson->beats.at[position.beat];
    const char *text = lesson_phrase(lesson, beat->text);
    if (!slide->is_board)
        text = beat_narration(lesson, slide, position.beat);
    if (*text)
        out(handout->output, "<div class=\"words%s\">\n%s</div>\n",
            beat->text && position.step == 0 ? "" : " again", prose_html(text));
    if (beat->role == BEAT_TELLS)
        return;
    const Ask *ask = &lesson->asks.at[beat->ask];
    const Question question =
        handout->performance->question(handout->performance->player, position.beat);
    if (beat->role == BEAT_ASKS)
        out(handout->output, "<div class=\"question\">\n%s</div>\n",
            question_html(handout->output->context, lesson, ask, &question));
    else
        out(handout->output, "<div class=\"words%s\">\n%s</div>\n", position.step ? " again" : "",
            solution_html(lesson, ask, &question, slide->is_board));
}

/* `skipped` steps before this one are left out. */
static Status write_click(Handout *handout, LessonPosition position, size_t skipped) {
    Output *output = handout->output;
    const Beat *beat = &handout->lesson->beats.at[position.beat];
    const bool is_answer = beat->role == BEAT_SOLVES && position.step == 0;
    const bool is_last = position.step == beat->steps;
    if (is_answer)
        out(output, "<details class=\"answer\"><summary>Answer</summary>\n");
    out(output, "<div class=\"click%s\" id=\"click-%zu-%zu\">\n",
        position.step > 0 && !is_last ? " between" : "", handout->slide + 1,
        handout->click + position.step);
    TRY(write_screen(handout, position));
    write_words(handout, position);
    if (position.step > 0)
        out(output, "<p class=\"step\">Step %zu of %zu%s</p>\n", position.step, beat->steps,
            skipped > 0 ? fmt(", after %s not shown", counted(skipped, "step")) : "");
    if (is_answer)
        out(output, "</div>\n</details>\n");
    if (beat->role != BEAT_ASKS || !is_last)
        out(output, "</div>\n");
    return output_pace(output);
}

static Status write_beat(Handout *handout, size_t beat) {
    const size_t steps = handout->lesson->beats.at[beat].steps;
    const size_t skipped = steps - MIN(steps, handout->longest_run);
    for (size_t step = 0; step <= steps; step++) {
        if (step >= handout->longest_run && step < steps)
            continue;
        const ScratchMark mark = scratch_mark();
        TRY(write_click(handout, (LessonPosition){beat, step}, step == steps ? skipped : 0));
        scratch_release(mark);
    }
    handout->click += steps + 1;
    return STATUS_OK;
}

static const char *heading_html(const Lesson *lesson, size_t slide) {
    const char *title = lesson_phrase(lesson, lesson->slides.at[slide].title);
    return *title ? html_styled(title, false) : fmt("Slide %zu", slide + 1);
}

/* At most. The style sheet has them share the height of a page. */
static size_t printed_screens(const Lesson *lesson, const Slide *slide) {
    size_t count = slide->beats.count;
    for (size_t i = 0; i < slide->beats.count; i++)
        count += lesson->beats.at[slide->beats.first + i].steps > 0;
    return count;
}

static Status write_slide(Handout *handout, bool with_notes) {
    const Slide *slide = slide_of(handout);
    out(handout->output,
        "<section class=\"%s\" id=\"slide-%zu\" style=\"--screens:%zu\">\n"
        "<h2><span class=\"number\">%zu</span> %s</h2>\n",
        slide->is_board ? "board" : "view", handout->slide + 1,
        printed_screens(handout->lesson, slide), handout->slide + 1,
        heading_html(handout->lesson, handout->slide));
    handout->click = 0;
    text_cut(&handout->last_screen, 0);
    for (size_t i = 0; i < slide->beats.count; i++)
        TRY(write_beat(handout, slide->beats.first + i));
    if (with_notes && slide->notes)
        out(handout->output, "<aside><h3>Notes for the speaker</h3>\n%s</aside>\n",
            prose_html(lesson_phrase(handout->lesson, slide->notes)));
    out(handout->output, "</section>\n");
    return STATUS_OK;
}

/* A lesson without a title goes by its file's name, but not by the author's folders. */
static const char *title_of(const Lesson *lesson) {
    if (lesson->title)
        return unstyled(lesson_phrase(lesson, lesson->title));
    const char *name = lesson_phrase(lesson, lesson->name);
    return strrchr(name, '/') ? strrchr(name, '/') + 1 : name;
}

static void write_header(Output *output, const Lesson *lesson) {
    out(output,
        "<header>\n<h1>%s</h1>\n<details id=\"outline\" open><summary>Outline</summary>\n<ol>\n",
        xml_text(title_of(lesson)));
    for (size_t i = 0; i < lesson->slides.count; i++)
        out(output, "<li><a href=\"#slide-%zu\">%s</a></li>\n", i + 1, heading_html(lesson, i));
    out(output, "</ol>\n</details>\n</header>\n");
}

Status handout_write(Output *output, const Performance *performance, bool with_notes,
                     size_t *left_out) {
    const Lesson *lesson = performance->lesson;
    Handout handout = {output, performance, lesson, longest_run_of(lesson),
                       .last_screen = text_new()};
    *left_out = steps_within(lesson, SIZE_MAX) - steps_within(lesson, handout.longest_run);
    html_begin(output, title_of(lesson), (const char *)HANDOUT_STYLE);
    write_header(output, lesson);
    out(output, "<main>\n");
    for (; handout.slide < lesson->slides.count; handout.slide++)
        TRY(write_slide(&handout, with_notes));
    out(output,
        "</main>\n<nav>\n<button id=\"back\">&larr; Back</button>\n"
        "<output id=\"place\"></output>\n<button id=\"next\">Next &rarr;</button>\n</nav>\n"
        "<script>\n%s</script>\n",
        (const char *)HANDOUT_SCRIPT);
    html_end(output);
    return STATUS_OK;
}
