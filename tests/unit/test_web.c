/* What the page needs of the program, without a browser: addresses, cells as HTML, and inks. */
#include <math.h>
#include <string.h>
#include <unistd.h>

#include "tests/unit/driver.h"
#include "ui/app/address.h"
#include "ui/web/cells.h"

static Explorer *opened_at(const char *address) {
    Explorer *explorer = explorer_on("pell");
    address_open(explorer, address);
    return explorer;
}

static void an_address_leads_to_the_screen_that_it_was_taken_from(void) {
    static const char *const PLACES[][3] = {
        {"walk 2013", "Space Space", "walk=2013&step=2"},
        {"walk 37 -w 01/2/0 --automaton minimal", "Space",
         "walk=37&word=01/2/0&automaton=minimal&step=1"},
        {"walk --digits 0111", "Space", "digits=0111&step=1"},
        {"window 5 --measure 2-abelian", "Space", "window=5&measure=2-abelian&step=1"},
        {"window 4 -w '& -> &%, % -> &' --coding 10", "",
         "window=4&word=%26%20->%20%26%25,%20%25%20->%20%26&coding=10"},
        {"shift 9", "Space", "shift=9&step=1"},
        {"view search --method triples", "Space Space", "view=search&method=triples&step=2"},
        {"view reduce", "Space", "view=reduce&step=1"},
        {"value 5", "", "view=values&step=3"},
        {"plot lattice 30", "Space", "plot=lattice%2031"},
        {"table sets", "Down", "table=sets&step=1"},
        {"lesson automaton --slide 3", "Space Space", "lesson=automaton&slide=3&click=2"},
        {"walk 5", "? ?", "walk=5&help"}};
    for (size_t i = 0; i < COUNT_OF(PLACES); i++) {
        Explorer *explorer = explorer_on("tribonacci");
        command(explorer, PLACES[i][0]);
        press(explorer, PLACES[i][1]);
        CHECK_TEXT(address_of(explorer).whole, PLACES[i][2]);
        CHECK_TEXT(screen_of(opened_at(PLACES[i][2])), screen_of(explorer));
    }
    CHECK_TEXT(address_of(opened_at("practice=digits&word=01%2F2%2f0")).whole,
               "practice=digits&word=01/2/0");
}

static void a_wrong_address_names_its_fault_and_touches_no_file(void) {
    static const char *const FAULTS[][2] = {{"walk=5 -o stolen.txt", "-o stolen.txt"},
                                            {"table=digits --output=stolen.txt", "--output"},
                                            {"walk=5&output=stolen.txt", "part of an address"},
                                            {"screenshot=stolen.txt", "part of an address"},
                                            {"word=x\" --word-file \"y", "word-file"},
                                            {"lesson=/etc/passwd", "has no lesson"},
                                            {"lesson=search&slide=99", "no slide '99'"},
                                            {"walk=1&view=plot", "two places"},
                                            {"view=search&step=x", "'x'"}};
    for (size_t i = 0; i < COUNT_OF(FAULTS); i++) {
        const Workspace *workspace = &opened_at(FAULTS[i][0])->workspace;
        CHECK(workspace->notice_is_error, FAULTS[i][0]);
        CHECK_HAS(workspace->notice, FAULTS[i][1]);
        CHECK(!strstr(workspace->notice, "No such file"), FAULTS[i][0]);
    }
    CHECK(access("stolen.txt", F_OK) != 0, "nothing is written");
}

static int by_code(const void *left, const void *right) {
    return (int)*(const CodePoint *)left - (int)*(const CodePoint *)right;
}

/* Sorted, and without spaces and lines. */
static const char *signs_of(const char *text) {
    CodePoint *codes = scratch_allocate(strlen(text), sizeof *codes);
    Text signs = text_new();
    size_t count = 0;
    while (*text) {
        codes[count] = next_code_point(&text);
        count += codes[count] > ' ' && (codes[count] < U'─' || codes[count] > U'┼');
    }
    qsort(codes, count, sizeof *codes, by_code);
    for (size_t i = 0; i < count; i++)
        text_put_code_point(&signs, codes[i]);
    return signs.at;
}

static const char *without_tags(const char *html) {
    Text text = text_new();
    while (*html) {
        text_put(&text, take_up_to(&html, "<"));
        take_up_to(&html, ">");
        skip_prefix(&html, ">");
    }
    return replaced(replaced(replaced(text.at, "&lt;", "<"), "&gt;", ">"), "&amp;", "&");
}

static void a_phones_panels_hold_all_that_the_view_shows(void) {
    static const char *const KEYS[] = {"Space", "Space", "r", "i",    "m",
                                       "v",     "z",     "1", "Down", "Tab"};
    static const char *const WORDS[] = {"tribonacci", "<&/<&<", "01/10"};
    for (size_t word = 0; word < COUNT_OF(WORDS); word++) {
        Explorer *explorer = explorer_on(WORDS[word]);
        for (size_t round = 0; round < rounds(120); round++) {
            const ScratchMark mark = scratch_mark();
            press(explorer, KEYS[random_below(COUNT_OF(KEYS))]);
            const Screen screen = explorer_draw(explorer, 80, 24);
            const char *rows = grid_text(screen.box.grid);
            Text view = text_new();
            next_line(&rows);
            for (int y = 1; y < screen.view.height; y++)
                text_put(&view, next_line(&rows));
            CHECK_TEXT(signs_of(without_tags(panels_html(context, screen.view, PAPER_DARK))),
                       signs_of(view.at));
            scratch_release(mark);
        }
    }
}

static double luminance(uint32_t rgb) {
    double levels[3];
    for (int i = 0; i < 3; i++)
        levels[i] = pow(((rgb >> (16 - 8 * i) & 255) / 255.0 + 0.055) / 1.055, 2.4);
    return 0.2126 * levels[0] + 0.7152 * levels[1] + 0.0722 * levels[2];
}

/* The grounds are those of the style sheets. */
static void every_ink_has_its_contrast_on_paper_and_on_its_tint(void) {
    static const uint32_t GROUNDS[PAPER_COUNT][2] = {{0xffffff, 0xf5f6f7}, {0x15171a, 0x22262b}};
    for (Paper paper = 0; paper < PAPER_COUNT; paper++)
        for (int ink = 0; ink < 2 * (STYLE_COUNT + HUE_COUNT); ink++) {
            const int look = ink / 2;
            const uint32_t rgb = look < STYLE_COUNT
                                     ? ink_rgb(paper, look, NO_HUE)
                                     : ink_rgb(paper, STYLE_PLAIN, hue_number(look - STYLE_COUNT));
            const double ratio =
                (luminance(rgb) + 0.05) / (luminance(GROUNDS[paper][ink % 2]) + 0.05);
            CHECK(fmax(ratio, 1 / ratio) >= 4.5, fmt("%06x on %06x", rgb, GROUNDS[paper][ink % 2]));
        }
}

const Test WEB_TESTS[] = {TEST(an_address_leads_to_the_screen_that_it_was_taken_from),
                          TEST(a_wrong_address_names_its_fault_and_touches_no_file),
                          TEST(a_phones_panels_hold_all_that_the_view_shows),
                          TEST(every_ink_has_its_contrast_on_paper_and_on_its_tint),
                          {0}};
