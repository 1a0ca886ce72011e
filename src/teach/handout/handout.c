/* The slides come first, then the hints and the answers. On a screen the style sheet shows only the
 * hint or the answer whose link has been followed; on paper it shows them all. */
#include "src/teach/handout/handout.h"

#include "src/formats/html.h"
#include "src/teach/handout/figures.h"
#include "src/teach/handout/page_parts.h"
#include "src/teach/handout/question_html.h"
#include "src/teach/lessons/prose_html.h"

/* It waits for the end, so that a screen which a slide has too is printed on that slide. */
typedef struct {
    size_t beat; /* that solves; 0 if none does */
    bool is_on_board;
    Still still; /* without a grid if it needs none */
} Solution;

typedef struct {
    Output *output;
    const Performance *performance;
    const Lesson *lesson;
    Figures figures;
    Printed given;
    Solution *solutions; /* one for each question */
    size_t slide;
    size_t last_figure; /* of this slide */
    Text last_sentence;
} Handout;

static const Slide *slide_of(const Handout *handout) {
    return &handout->lesson->slides.at[handout->slide];
}

static Question question_of(const Handout *handout, size_t beat) {
    return handout->performance->question(handout->performance->player, beat);
}

/* What a beat points at, for a figure that does not show it. */
static const char *pointed_parts(const Lesson *lesson, const Beat *beat) {
    static const char *const SHAPES[] = {[SPOT_PANEL] = "the panel ",
                                         [SPOT_ROW] = "each row with ",
                                         [SPOT_REST] = "the rows from ",
                                         [SPOT_TEXT] = ""};
    Text parts = text_new();
    for (size_t i = 0; i < beat->spots.count; i++) {
        const LessonSpot *spot = &lesson->spots.at[beat->spots.first + i];
        if (spot->use == SPOT_POINT)
            text_join(&parts, " and ",
                      fmt("%s<q>%s</q>", SHAPES[spot->shape],
                          xml_text(lesson_phrase(lesson, spot->text))));
    }
    return parts.at;
}

static void write_remark(const Handout *handout, const char *html) {
    out(handout->output, "<p class=\"remark\">%s</p>\n", html);
}

static void write_sentence(Handout *handout, const char *sentence) {
    if (*sentence && !same_text(sentence, handout->last_sentence.at))
        write_remark(handout, xml_text(sentence));
    text_cut(&handout->last_sentence, 0);
    text_put(&handout->last_sentence, sentence);
}

static void refer_to_figure(const Handout *handout, size_t number, const Beat *beat) {
    const char *parts = pointed_parts(handout->lesson, beat);
    if (*parts)
        write_remark(handout, fmt("Look at %s in %s.", parts, figure_link(number)));
    else if (number != handout->last_figure)
        write_remark(handout, fmt("See %s.", figure_link(number)));
}

static Status write_screen(Handout *handout, LessonPosition position) {
    const size_t known = handout->figures.count;
    Still still;
    size_t number = 0;
    if (slide_of(handout)->is_board)
        return STATUS_OK;
    TRY(handout->performance->draw(handout->performance->player, handout->slide, position, &still));
    TRY(figure_of_slide(handout->output, &handout->figures, &still, position.step, &number));
    if (number > 0 && number <= known)
        refer_to_figure(handout, number, &handout->lesson->beats.at[position.beat]);
    handout->last_figure = number;
    write_sentence(handout, without_instructions(still.sentence));
    return STATUS_OK;
}

/* In format 1 a question may go without an answer. */
static bool is_solved(const Lesson *lesson, size_t beat) {
    return beat + 1 < lesson->beats.count && lesson->beats.at[beat + 1].role == BEAT_SOLVES;
}

static void write_question(Handout *handout, size_t beat) {
    const Lesson *lesson = handout->lesson;
    const size_t ask = lesson->beats.at[beat].ask;
    const Question question = question_of(handout, beat);
    out(handout->output, "<div class=\"question\" id=\"question-%zu\">\n%s<p class=\"links\">",
        ask + 1, question_html(lesson, ask, &question, &handout->given));
    if (*hints_html(lesson, &lesson->asks.at[ask]))
        out(handout->output, "<a href=\"#hint-%zu\">Hint %zu</a> ", ask + 1, ask + 1);
    if (is_solved(lesson, beat))
        out(handout->output, "<a href=\"#answer-%zu\">Answer %zu</a>", ask + 1, ask + 1);
    out(handout->output, "</p>\n</div>\n");
}

/* Of a run of steps, a reader gets the two ends. */
static Status write_beat(Handout *handout, size_t index) {
    const Beat *beat = &handout->lesson->beats.at[index];
    const ScratchMark mark = scratch_mark();
    out(handout->output, "<div class=\"part\">\n");
    TRY(write_screen(handout, (LessonPosition){index, 0}));
    out(handout->output, "%s", prose_html(lesson_phrase(handout->lesson, beat->printed)));
    if (beat->role == BEAT_ASKS)
        write_question(handout, index);
    if (beat->steps > 0) {
        out(handout->output, "</div>\n<div class=\"part\">\n");
        TRY(write_screen(handout, (LessonPosition){index, beat->steps}));
    }
    out(handout->output, "</div>\n");
    scratch_release(mark);
    return output_pace(handout->output);
}

/* The solution of a step says all that its screen would add to the question's. */
static Status keep_solution(const Handout *handout, size_t index) {
    const Beat *beat = &handout->lesson->beats.at[index];
    const bool is_bare_step = handout->lesson->asks.at[beat->ask].kind == ASK_STEP &&
                              beat->cues.count == 0 && beat->steps == 0;
    Solution *solution = &handout->solutions[beat->ask];
    *solution = (Solution){.beat = index, .is_on_board = slide_of(handout)->is_board};
    if (solution->is_on_board || is_bare_step)
        return STATUS_OK;
    return still_keep(handout->performance, handout->slide, (LessonPosition){index, beat->steps},
                      &solution->still);
}

static const char *heading_html(const Lesson *lesson, size_t slide) {
    const char *title = lesson_phrase(lesson, lesson->slides.at[slide].title);
    return *title ? html_styled(title, false) : fmt("Slide %zu", slide + 1);
}

static Status write_slide(Handout *handout, bool with_notes) {
    const Slide *slide = slide_of(handout);
    out(handout->output,
        "<section id=\"slide-%zu\">\n<h2><span class=\"number\">%zu</span> %s</h2>\n",
        handout->slide + 1, handout->slide + 1, heading_html(handout->lesson, handout->slide));
    handout->last_figure = 0;
    for (size_t i = slide->beats.first; i < slide->beats.first + slide->beats.count; i++)
        TRY(handout->lesson->beats.at[i].role == BEAT_SOLVES ? keep_solution(handout, i)
                                                             : write_beat(handout, i));
    if (with_notes && slide->notes)
        out(handout->output, "<aside><h3>Notes for the speaker</h3>\n%s</aside>\n",
            prose_html(lesson_phrase(handout->lesson, slide->notes)));
    out(handout->output, "</section>\n");
    return STATUS_OK;
}

static void begin_entry(Output *output, const char *kind, size_t number) {
    out(output, "<article id=\"%s-%zu\">\n<h3><a href=\"#%s-%zu\">%s %zu</a></h3>\n", kind, number,
        kind, number, capitalised(kind), number);
}

static void end_entry(Output *output, const char *html, size_t number) {
    out(output,
        "%s<p class=\"links\"><a href=\"#question-%zu\">Back to question %zu</a></p>\n</article>\n",
        html, number, number);
}

static bool has_hints(const Lesson *lesson) {
    for (size_t i = 0; i < lesson->hints.count; i++)
        if (!lesson->hints.at[i].answer)
            return true;
    return false;
}

static bool has_answers(const Lesson *lesson) {
    for (size_t i = 0; i < lesson->beats.count; i++)
        if (is_solved(lesson, i))
            return true;
    return false;
}

static void write_hints(Output *output, const Lesson *lesson) {
    out(output, "<section id=\"hints\">\n<h2>Hints</h2>\n");
    for (size_t i = 0; i < lesson->asks.count; i++) {
        const char *html = hints_html(lesson, &lesson->asks.at[i]);
        if (!*html)
            continue;
        begin_entry(output, "hint", i + 1);
        end_entry(output, html, i + 1);
    }
    out(output, "</section>\n");
}

static Status write_answer(Handout *handout, const Solution *solution) {
    const Lesson *lesson = handout->lesson;
    const size_t ask = lesson->beats.at[solution->beat].ask;
    const ScratchMark mark = scratch_mark();
    const Question question = question_of(handout, solution->beat);
    begin_entry(handout->output, "answer", ask + 1);
    if (solution->still.view.grid)
        TRY(figure_of_answer(handout->output, &handout->figures, &solution->still));
    end_entry(handout->output,
              answer_html(lesson, &lesson->asks.at[ask], &question, solution->is_on_board),
              ask + 1);
    scratch_release(mark);
    return output_pace(handout->output);
}

static Status write_answers(Handout *handout) {
    out(handout->output, "<section id=\"answers\">\n<h2>Answers</h2>\n");
    for (size_t i = 0; i < handout->lesson->asks.count; i++)
        if (handout->solutions[i].beat > 0)
            TRY(write_answer(handout, &handout->solutions[i]));
    out(handout->output, "</section>\n");
    return STATUS_OK;
}

static void write_header(Output *output, const Lesson *lesson) {
    out(output, "<header>\n<h1>%s</h1>\n<nav id=\"outline\" aria-label=\"Outline\">\n<ol>\n",
        xml_text(lesson_title(lesson)));
    for (size_t i = 0; i < lesson->slides.count; i++)
        out(output, "<li><a href=\"#slide-%zu\">%s</a></li>\n", i + 1, heading_html(lesson, i));
    out(output, "</ol>\n</nav>\n");
    if (has_answers(lesson))
        out(output, "<p>The %s<a href=\"#answers\">answers</a> are at the end.</p>\n",
            has_hints(lesson) ? "<a href=\"#hints\">hints</a> and the " : "");
    out(output, "</header>\n");
}

Status handout_write(Output *output, const Performance *performance, bool with_notes) {
    const Lesson *lesson = performance->lesson;
    Handout handout = {output,
                       performance,
                       lesson,
                       .figures.printed = text_new(),
                       .given = text_new(),
                       .solutions = scratch_allocate(lesson->asks.count, sizeof(Solution)),
                       .last_sentence = text_new()};
    html_begin(output, lesson_title(lesson), (const char *)HANDOUT_STYLE);
    write_header(output, lesson);
    out(output, "<main>\n");
    for (; handout.slide < lesson->slides.count; handout.slide++)
        TRY(write_slide(&handout, with_notes));
    if (has_hints(lesson))
        write_hints(output, lesson);
    if (has_answers(lesson))
        TRY(write_answers(&handout));
    out(output, "</main>\n");
    html_end(output);
    return STATUS_OK;
}
