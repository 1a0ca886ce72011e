/* Screenshots and handouts, apart from any browser. */
#include <regex.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "src/formats/screen_figure.h"
#include "src/teach/handout/handout.h"
#include "src/teach/handout/printed.h"
#include "src/teach/lessons/library.h"
#include "tests/unit/driver.h"
#include "ui/app/lessons/performer.h"

enum { CELL_WIDTH = 10, CELL_HEIGHT = 20 };

static const char *taken_file(const char *path) {
    Text text = text_new();
    char bytes[4096];
    FILE *file = fopen(path, "r");
    REQUIRE(file);
    while (!feof(file) && !ferror(file))
        text_append(&text, bytes, fread(bytes, 1, sizeof bytes, file));
    fclose(file);
    unlink(path);
    return text.at;
}

static const char *own_path(const char *extension) {
    return fmt("handout-%d.%s", getpid(), extension);
}

/* From the end of `opening` up to `closing`. */
static const char *between(const char *text, const char *opening, const char *closing) {
    const char *begin = strstr(text, opening);
    REQUIRE(begin);
    begin += strlen(opening);
    const char *end = strstr(begin, closing);
    REQUIRE(end);
    return substring(begin, (size_t)(end - begin));
}

static size_t occurrences(const char *text, const char *part) {
    size_t count = 0;
    for (text = strstr(text, part); text; text = strstr(text + 1, part))
        count++;
    return count;
}

/* The characters of an svg element, put back into cells by their coordinates. */
static Box read_back(const char *svg, int width, int height) {
    const Box box = grid_new(width, height);
    while (*svg) {
        const char *line = next_line(&svg);
        for (const char *at = strstr(line, "<text "); at; at = strstr(at + 1, "<text ")) {
            const char *places = between(at, "x=\"", "\"");
            const char *row = between(at, "y=\"", "\"");
            const char *text = replaced(replaced(between(at, ">", "<"), "&lt;", "<"), "&gt;", ">");
            uint64_t x = 0;
            uint64_t y = 0;
            REQUIRE(skip_natural(&row, &y));
            for (text = replaced(text, "&amp;", "&"); skip_natural(&places, &x);
                 skip_blanks(&places))
                box_set_cell(box, (int)x / CELL_WIDTH, (int)y / CELL_HEIGHT,
                             (GridCell){.code = next_code_point(&text)});
            REQUIRE(!*text);
        }
    }
    return box;
}

/* Its first rows, without the rules, blocks, shapes and braille. */
static const char *lettering(const Grid *grid, int height) {
    const Box box = grid_new(grid->width, height);
    for (int i = 0; i < grid->width * height; i++) {
        const CodePoint code = grid->cells[i].code;
        if (!(code >= U'─' && code <= U'✓') && !(code >= U'⠀' && code <= U'⣿'))
            box.grid->cells[i].code = code;
    }
    return grid_text(box.grid);
}

static void a_screenshot_has_each_character_in_its_cell(void) {
    static const char *const PLACES[] = {"walk 2013",  "view reduce", "plot rho",
                                         "plot rauzy", "help",        "window 3 -w <-><&,&-><"};
    glyphs_use_colour(true);
    for (size_t i = 0; i < 2 * COUNT_OF(PLACES); i++) {
        const char *path = own_path(i % 2 ? "SVG" : "html");
        Explorer *explorer = explorer_on("tribonacci");
        command(explorer, PLACES[i / 2]);
        CHECK(!explorer->workspace.notice_is_error, explorer->workspace.notice);
        workspace_notify(&explorer->workspace, "");
        const char *wanted = lettering(grid_of(explorer, 80, 24), 24);
        command(explorer, fmt("screenshot %s", path));
        CHECK_TEXT(grid_text(read_back(taken_file(path), 80, 24).grid), wanted);
    }
}

static void rules_and_blocks_join_and_cells_keep_their_colours(void) {
    const Box box = grid_new(8, 2);
    box_put(box, 0, 0, "┌──┐⠁" FRESH "a" PICKED "b\n" PLAIN "██語");
    box_set_cell(box, 7, 1,
                 (GridCell){.code = U'▀', .hue = hue_number(0), .ground = hue_number(1)});
    const Figure figure = screen_figure(box);
    Output output = output_to_page(context, FORMAT_SVG);
    MUST(figure_write(&output, &figure));
    const char *svg = output.buffer.at;
    CHECK_HAS(svg, "M5 10V20M5 10H10M10 10H30M35 10V20M30 10H35");
    CHECK_HAS(svg, "M0 20H20V40H0");
    CHECK_HAS(svg, "M42.5 2.5h");
    CHECK_HAS(svg, "fill=\"#007d00\" font-weight=\"bold\">a<");
    CHECK_HAS(svg, "fill=\"#ffffff\" font-weight=\"bold\">b<");
    CHECK_HAS(svg, "<text x=\"30\" y=\"35\">語<");
    CHECK_HAS(svg, "M70 20H80V40H70\" shape-rendering=\"crispEdges\" fill=\"#b55000\"");
    CHECK_HAS(svg, "M70 20H80V30H70\" shape-rendering=\"crispEdges\" fill=\"#006dcf\"");
}

static void any_other_name_gets_text(void) {
    Explorer *explorer = explorer_on("tribonacci");
    const char *screen = screen_of(explorer);
    command(explorer, fmt("screenshot %s", own_path("txt")));
    CHECK_TEXT(taken_file(own_path("txt")), screen);
    command(explorer, fmt("screenshot %s", own_path("png")));
    CHECK_HAS(explorer->workspace.notice, "cannot write a .png file");
    CHECK(remove(own_path("png")) != 0, "no file is made");
}

static const char *handout_of(Explorer *explorer, const char *arguments) {
    command(explorer, fmt("lesson %s -o %s", arguments, own_path("html")));
    CHECK_HAS(explorer->workspace.notice, "Written to");
    return taken_file(own_path("html"));
}

static const char *handout_of_text(const char *text, const char *options) {
    const char *path = own_path("<i>&lesson");
    FILE *file = fopen(path, "w");
    REQUIRE(file);
    fputs(text, file);
    fclose(file);
    const char *html = handout_of(explorer_on("pell"), fmt("%s %s", path, options));
    unlink(path);
    return html;
}

/* Line by line, with no markup and each run of blanks as one. */
static const char *words_in(const char *html) {
    Text text = text_new();
    while (*html) {
        text_put(&text, take_up_to(&html, "<"));
        take_up_to(&html, ">");
        skip_prefix(&html, ">");
    }
    return bare_table(
        replaced(replaced(replaced(text.at, "&lt;", "<"), "&gt;", ">"), "&amp;", "&"));
}

static const char *figure_lettering(const char *figure) {
    const char *svg = between(figure, "<svg", "</svg>");
    return bare_table(grid_text(read_back(svg, 80, 24).grid));
}

static void check_no_instruction(const char *name, const char *html) {
    static const char PATTERN[] =
        "[^a-zA-Z]([Tt]ype|[Pp]ress|[Cc]lick|[Kk]ey|[Ss]croll|[Pp]racti[sc]e|[Bb]utton)s?[^a-z]|"
        "[^a-zA-Z](Space|Enter|Tab|Esc|Page(Up|Down)|Select|q goes|L lists)[^a-z]|[ \n]:[a-z]";
    const char *words = words_in(between(html, "<body>", "</body>"));
    regex_t pattern;
    regmatch_t match;
    REQUIRE(regcomp(&pattern, PATTERN, REG_EXTENDED) == 0);
    const bool is_found = regexec(&pattern, words, 1, &match, 0) == 0;
    CHECK(!is_found, fmt("%s: %.80s", name, is_found ? words + match.rm_so : ""));
    regfree(&pattern);
    CHECK(!strstr(html, "<script"), name);
}

/* Of the part's rows. Either is a bare table. */
static size_t rows_within(const char *whole, const char *part) {
    size_t count = 0;
    for (part++; *part;)
        count += strstr(whole, fmt("\n%s\n", next_line(&part))) != NULL;
    return count;
}

/* One row alone is no table. */
static void check_none_twice(const char *name, const char *html) {
    const char *tables[200];
    size_t count = 0;
    for (html = strchr(html, '<'); html; html = strchr(html + 1, '<')) {
        if (!starts_with(html, "<pre") && !starts_with(html, "<figure"))
            continue;
        const char *table = starts_with(html, "<pre") ? words_in(between(html, ">", "</pre>"))
                                                      : figure_lettering(html);
        const size_t rows = occurrences(table, "\n") - 1;
        for (size_t i = 0; i < count && rows > 1; i++)
            CHECK(rows_within(tables[i], table) < rows, fmt("%s:%s", name, table));
        REQUIRE(count < COUNT_OF(tables));
        tables[count++] = table;
    }
    CHECK(count > 10, name);
}

static void check_answers(const char *name, const char *html) {
    const size_t questions = occurrences(html, " id=\"question-");
    CHECK(questions > 0, name);
    for (size_t number = 1; number <= questions; number++) {
        const char *question = between(html, fmt("id=\"question-%zu\">", number), "</div>");
        const char *answer = between(html, fmt("id=\"answer-%zu\">", number), "</article>");
        CHECK_HAS(question, fmt("href=\"#answer-%zu\"", number));
        CHECK_HAS(answer, fmt("href=\"#question-%zu\"", number));
        CHECK(rows_within(words_in(question), words_in(answer)) < 2, fmt("%s: %s", name, answer));
    }
    for (const char *at = strstr(html, "href=\"#"); at; at = strstr(at + 1, "href=\"#"))
        CHECK_COUNT(occurrences(html, fmt(" id=\"%s\"", between(at, "#", "\""))), 1);
}

/* Only `make soak` waits for the two screens that need the 5-bonacci automaton. */
static const char *shipped_handout(const char *name) {
    Output output = output_to_page(context, FORMAT_HTML);
    Performance performance;
    context->budget = (size_t)(rounds(1) > 1 ? 2048 : 128) << 20;
    MUST(perform_lesson(context, name, false, OCCASION_GIVEN, &performance));
    MUST(handout_write(&output, &performance, false));
    return output.buffer.at;
}

static void the_shipped_handouts_are_documents(void) {
    for (size_t i = 0; i < SHIPPED_LESSON_COUNT; i++) {
        const ScratchMark mark = scratch_mark();
        const char *name = SHIPPED_LESSONS[i].name;
        const char *html = shipped_handout(name);
        check_no_instruction(name, html);
        check_none_twice(name, html);
        check_answers(name, html);
        scratch_release(mark);
    }
}

static void what_a_view_says_is_printed_without_its_keys(void) {
    static const char *const PLACES[] = {
        "view search", "walk 2013",       "view reduce", "view values", "view values\n:key Down",
        "plot rho",    "table automaton", "show Z3",     "window 3",    "walk 13\n:predict"};
    Text lesson = text_new();
    text_put(&lesson, "abelia-lesson 1\n");
    for (size_t i = 0; i < COUNT_OF(PLACES); i++)
        text_add(&lesson, "--- A\n:%s\n", PLACES[i]);
    const char *html = handout_of_text(lesson.at, "");
    check_no_instruction("views", html);
    CHECK_HAS(html, ">The full automaton has 278 states.</p>");
}

static void a_run_of_steps_shows_its_two_ends(void) {
    static const char LESSON[] = "abelia-lesson 2\n--- A\n:walk 2013\nMine.\n@steps 4\n";
    const char *html = handout_of_text(LESSON, "");
    Explorer *explorer = explorer_with_lesson(LESSON);
    CHECK_COUNT(occurrences(html, "<figure"), 2);
    CHECK_COUNT(occurrences(html, "Mine."), 1);
    CHECK_HAS(html, "Figure 2. Tribonacci, 4 steps later<");
    for (int number = 1; number <= 2; number++) {
        const char *printed = figure_lettering(strstr(html, fmt("id=\"figure-%d\"", number)));
        const char *screen = bare_table(lettering(grid_of(explorer, 80, 24), 24));
        CHECK(strlen(printed) > 50 && strstr(screen, printed), fmt("%s%s", printed, screen));
        press(explorer, "Space Space Space Space");
    }
}

static void a_screen_that_comes_again_is_referred_to(void) {
    const char *html = handout_of_text("abelia-lesson 2\n--- A\n:prefix 5\nOne.\n@click Two.\n"
                                       "@click\n@point row weights\n--- B\n:prefix 5\nThree.\n"
                                       "? Why?\n= So.\n:prefix 99\n--- C\n:prefix 99\nFour.\n",
                                       "");
    CHECK_COUNT(occurrences(html, "<figure"), 2);
    CHECK_HAS(words_in(html), "One.\nTwo.\nLook at each row with weights in figure 1.\n2 B\n"
                              "See figure 1.\nThree.\n");
    CHECK_HAS(between(html, "id=\"slide-3\"", "</section>"), "<figure");
}

static void an_answer_has_the_rows_that_it_reveals(void) {
    const char *html = handout_of_text(
        "abelia-lesson 2\n--- A\n:prefix 5\n@hide row append 1:\n? Why?\n= So.\n@show\n", "");
    const char *rows = figure_lettering(between(html, "id=\"answer-1\"", "</article>"));
    CHECK_TEXT(rows, "\nappend 1: 0102010 01 0 digits 1011\n");
}

static void live_paragraphs_are_only_in_the_explorer(void) {
    static const char LESSON[] = "abelia-lesson 2\n--- A\n@text\n@live Press\n@live *this*.\nOne\n"
                                 "two.\n@live And that.\n- Three.\n@click\n@live Only so.\n";
    CHECK_TEXT(words_in(between(handout_of_text(LESSON, ""), "</h2>", "</main>")),
               "\nOne two.\nThree.\n");
    CHECK_HAS(bare_table(screen_of(explorer_with_lesson(LESSON))),
              "\nPress this.\nOne two.\nAnd that.\n");
    CHECK_HAS(words_of(explorer_with_lesson("abelia-lesson 2\n--- A\n@live\n")), "needs its text");
    CHECK_HAS(words_of(explorer_with_lesson("abelia-lesson 2\n--- A\n? So?\n= So.\n@live No.\n")),
              "text after a question");
}

static void text_stays_text_and_notes_stay_out(void) {
    static const char LESSON[] = "abelia-lesson 2\n--- <i>&lt;\n:word <-><&, &-><\n:window 2\n"
                                 "</script><i><!-- *so*\n- <i>\n| <i>\n@note <i>secret\n"
                                 "? <i>\n[ ] <i>a\n@hint <i>hint\n[x] <i>b\n= <i>comment\n"
                                 "? So?\n@answer word ab\n@wrong <i> => No.\n@hint <i>any\n";
    const char *html = handout_of_text(LESSON, "--notes");
    const char *answer = between(html, "id=\"answer-1\"", "</article>");
    CHECK_COUNT(occurrences(html, "<i>") + occurrences(html, "<!--"), 0);
    CHECK_COUNT(occurrences(html, "</script>"), 0);
    CHECK_HAS(between(html, "<title>", "</title>"), ".&lt;i&gt;&amp;lesson");
    CHECK_HAS(between(html, "<h2>", "</h2>"), "&lt;i&gt;&amp;lt;");
    CHECK_HAS(
        html,
        "<p>&lt;/script&gt;&lt;i&gt;&lt;!-- <strong>so</strong></p>\n<ul>\n<li>&lt;i&gt;</li>");
    CHECK_HAS(words_in(answer), "\nb) <i>b.\n<i>comment\nIf you said a: <i>hint\n");
    CHECK_HAS(between(html, "id=\"hint-2\"", "</article>"), "&lt;i&gt;any");
    CHECK_COUNT(occurrences(html, "&gt;comment"), 1);
    CHECK_HAS(html, "&lt;i&gt;secret");
    CHECK_COUNT(occurrences(handout_of_text(LESSON, ""), "secret"), 0);
}

static void a_question_without_an_answer_has_no_link(void) {
    const char *html = handout_of_text("abelia-lesson 1\n--- A\nMine.\n? Why?\n", "");
    CHECK_HAS(words_in(html), "\nMine.\nQuestion 1. Why?\n");
    CHECK(!strstr(between(html, "<body>", "</body>"), "nswer"), html);
}

static void a_handout_leaves_the_user_in_place(void) {
    Explorer *explorer =
        explorer_with_lesson("abelia-lesson 2\n--- A\n:walk 99\nMine.\n@steps 3\n");
    glyphs_use_colour(false);
    press(explorer, "Space");
    const char *before = screen_of(explorer);
    CHECK_HAS(handout_of(explorer, "complexity"), "ρ");
    CHECK(!glyphs_have_colour(), "the terminal has no colour");
    command(explorer, "lesson complexity --format html");
    CHECK_HAS(explorer->workspace.notice, "needs a file");
    command(explorer, "");
    CHECK_TEXT(screen_of(explorer), before);
}

const Test HANDOUT_TESTS[] = {TEST(a_screenshot_has_each_character_in_its_cell),
                              TEST(rules_and_blocks_join_and_cells_keep_their_colours),
                              TEST(any_other_name_gets_text),
                              TEST(the_shipped_handouts_are_documents),
                              TEST(what_a_view_says_is_printed_without_its_keys),
                              TEST(a_run_of_steps_shows_its_two_ends),
                              TEST(a_screen_that_comes_again_is_referred_to),
                              TEST(an_answer_has_the_rows_that_it_reveals),
                              TEST(live_paragraphs_are_only_in_the_explorer),

                              TEST(text_stays_text_and_notes_stay_out),
                              TEST(a_question_without_an_answer_has_no_link),
                              TEST(a_handout_leaves_the_user_in_place),
                              {0}};
