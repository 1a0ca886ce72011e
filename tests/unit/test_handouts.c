/* Screenshots and handouts, apart from any browser. */
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "src/formats/screen_figure.h"
#include "src/teach/handout/handout.h"
#include "src/teach/lessons/library.h"
#include "tests/unit/driver.h"

enum { CELL_WIDTH = 10, CELL_HEIGHT = 20, MARGINS = 20 };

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
    CHECK_HAS(svg, "fill=\"#00af00\" font-weight=\"bold\">a<");
    CHECK_HAS(svg, "fill=\"#ffffff\" font-weight=\"bold\">b<");
    CHECK_HAS(svg, "<text x=\"30\" y=\"35\">語<");
    CHECK_HAS(svg, "M70 20H80V40H70\" shape-rendering=\"crispEdges\" fill=\"#d75f00\"");
    CHECK_HAS(svg, "M70 20H80V30H70\" shape-rendering=\"crispEdges\" fill=\"#0087ff\"");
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

/* The handout is held against the explorer, which is clicked through the same lesson. */
static void check_clicks(const char *name) {
    Explorer *explorer = explorer_on("tribonacci");
    const LessonPlayer *player = &explorer->player;
    const char *html = handout_of(explorer, name);
    const size_t written = occurrences(html, " id=\"click-");
    size_t clicks = 0;
    CHECK(strlen(html) < 1500000, name);
    for (command(explorer, fmt("lesson %s", name));
         !strstr(explorer->workspace.notice, "last slide"); clicks++) {
        const ScratchMark mark = scratch_mark();
        html = strstr(html,
                      fmt("id=\"click-%zu-%u\"", player->slide + 1, player->clicks[player->slide]));
        REQUIRE(html);
        if (!player->script.lesson.slides.at[player->slide].is_board) {
            const char *svg = between(html, "<svg", "</svg>");
            const char *size = between(svg, "height=\"", "\"");
            uint64_t height = 0;
            REQUIRE(skip_natural(&size, &height));
            const int rows = ((int)height - MARGINS) / CELL_HEIGHT;
            const char *screen = screen_of(explorer);
            CHECK_TEXT(grid_text(read_back(svg, 80, rows).grid),
                       lettering(grid_of(explorer, 80, 24), rows));
            for (int y = 0; y < rows; y++)
                next_line(&screen);
            screen += strspn(screen, "\n");
            CHECK_HAS(next_line(&screen), fmt("─ %zu/", player->slide + 1));
        }
        explorer_press(explorer, PRESSED_PAGE_DOWN);
        scratch_release(mark);
    }
    CHECK_COUNT(written, clicks);
}

static void every_click_of_the_lessons_is_in_their_handouts(void) {
    glyphs_use_colour(true);
    for (size_t i = 0; i < SHIPPED_LESSON_COUNT; i++)
        if (!same_text(SHIPPED_LESSONS[i].name, "beyond"))
            check_clicks(SHIPPED_LESSONS[i].name);
    check_clicks(source_path("tests/version-1/1-complexity.lesson"));
}

static void text_stays_text_and_notes_stay_out(void) {
    static const char LESSON[] = "abelia-lesson 2\n--- <i>&lt;\n:word <-><&, &-><\n:window 2\n"
                                 "</script><i><!-- *so*\n- <i>\n| <i>\n@note <i>secret\n"
                                 "? <i>\n[ ] <i>a\n@hint <i>hint\n[x] <i>b\n= <i>comment\n";
    const char *html = handout_of_text(LESSON, "--notes");
    CHECK_COUNT(occurrences(html, "<i>") + occurrences(html, "<!--"), 0);
    CHECK_COUNT(occurrences(html, "</script>"), 1);
    CHECK_HAS(between(html, "<title>", "</title>"), ".&lt;i&gt;&amp;lesson");
    CHECK_HAS(between(html, "<h2>", "</h2>"), "&lt;i&gt;&amp;lt;");
    CHECK_HAS(
        html,
        "<p>&lt;/script&gt;&lt;i&gt;&lt;!-- <strong>so</strong></p>\n<ul>\n<li>&lt;i&gt;</li>");
    CHECK_HAS(between(html, "class=\"hint\"", "</details>"), "&lt;i&gt;hint");
    CHECK_HAS(between(html, "class=\"answer\"", "</details>"), "&lt;i&gt;comment");
    CHECK_COUNT(occurrences(html, "&gt;comment"), 1);
    CHECK_HAS(html, "&lt;i&gt;secret");
    CHECK_COUNT(occurrences(handout_of_text(LESSON, ""), "secret"), 0);
}

static void long_runs_of_steps_lose_their_middle(void) {
    const char *html = handout_of_text("abelia-lesson 2\n--- A\n:walk 2013\n@steps 4\n"
                                       "--- B\n:view search\n@steps 500\n",
                                       "");
    CHECK_COUNT(occurrences(html, " id=\"click-"), MOST_HANDOUT_STEPS + 2);
    CHECK_HAS(html, "Step 3 of 4<");
    CHECK_HAS(html, "Step 500 of 500, after 104 steps not shown");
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
                              TEST(every_click_of_the_lessons_is_in_their_handouts),
                              TEST(text_stays_text_and_notes_stay_out),
                              TEST(long_runs_of_steps_lose_their_middle),
                              TEST(a_handout_leaves_the_user_in_place),
                              {0}};
