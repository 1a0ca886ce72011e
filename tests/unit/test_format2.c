#include <string.h>

#include "tests/unit/driver.h"

static Explorer *giving(const char *slides) {
    Explorer *explorer = explorer_with_lesson(fmt("abelia-lesson 2\n%s", slides));
    CHECK(explorer->workspace.in_lesson, screen_of(explorer));
    return explorer;
}

static bool has_styled(Explorer *explorer, CodePoint code, Style style) {
    const Grid *grid = grid_of(explorer, 80, 24);
    for (int i = 80; i < 80 * 24; i++)
        if (grid->cells[i].code == code && grid->cells[i].style == style)
            return true;
    return false;
}

static void a_board_has_paragraphs_lists_and_latex(void) {
    Explorer *explorer =
        giving("@title On $\\rho$\n--- Theorem\n@text\nFor all $n \\ge 1$, *the\nvalue@* "
               "\\varphi^k(\\zeta_{12}) is in Z_5,\n\n"
               "not snake_case, 2 * 3, 10^9, \\$5, $x_{ab}^\\alpha$ or `a*\\b`:\n1. one\n2. two, "
               "which ends in\n\n- w\n|  0   1\n@click More \033[2J.\n");
    CHECK_HAS(screen_of(explorer), " abelia On ρ\n");
    CHECK_HAS(screen_of(explorer), "   For all n ≥ 1, the value@ φᵏ(ζ₁₂) is in Z₅,\n\n   not "
                                   "snake_case, 2 * 3, 10^9, $5, x_(ab)^α or a*\\b:\n"
                                   "   1. one\n   2. two, which ends in\n\n   • w\n       0   1\n");
    CHECK(has_styled(explorer, '@', STYLE_STRONG), "emphasis runs over a line's end");
    CHECK_LACKS(screen_of(explorer), "More");
    press(explorer, "Space G");
    CHECK_HAS(words_of(explorer), "• w 0 1 More \\x1b[2J.");
    glyphs_use_ascii(true);
    CHECK_HAS(words_of(explorer), "n >= 1, the value@ phi^k(zeta_12) is in Z_5");
    glyphs_use_ascii(false);
}

static void a_board_that_does_not_fit_shows_its_end_and_scrolls(void) {
    Explorer *explorer = giving(fmt("---\n@text\nfirst\n%s| last\n", repeated("| x\n", 15)));
    CHECK_HAS(grid_text(grid_of(explorer, 50, 14)), "last");
    CHECK_LACKS(grid_text(grid_of(explorer, 50, 14)), "first");
    for (int i = 0; i < 3; i++)
        explorer_press(explorer, '<');
    CHECK_HAS(grid_text(grid_of(explorer, 50, 14)), "first");
}

/* Each is a slide as 1.0 took it, what it must show, and a character that it must mark, if any. */
static void a_slide_gets_the_part_that_it_names(void) {
    static const struct {
        const char *slide, *shows;
        CodePoint marks;
    } CASES[] = {{":until Z5\n@point panel per round", "New sets per round", 'N'},
                 {":until Z5\n@point panel §4  Round 2", "─ Round 2", 'R'},
                 {":until zeta11\n@point text Dd(ζ)", "Algorithm", 'g'},
                 {":walk 8\n:key G\n@only panel as loops", "Pairs as loops", 0},
                 {":walk 8\n:key G\n@point row 01/10", "01/10", '/'},
                 {":round 1\n:key m\n@point text 1→Z3:4", "1→Z3 ρ=4", '='},
                 {":split 01 10\n@point row lower has", "extra 0s", 'x'},
                 {":word thue-morse\n:walk 22\n@point row takes off", "16  8  4  2  1", 'w'}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Explorer *explorer = giving(fmt("--- S\n%s\nLook.\n", CASES[i].slide));
        CHECK_HAS(screen_of(explorer), "▌Look.");
        CHECK_HAS(screen_of(explorer), CASES[i].shows);
        CHECK(!CASES[i].marks || has_styled(explorer, CASES[i].marks, STYLE_PICKED),
              CASES[i].slide);
    }
    CHECK_LACKS(screen_of(giving("--- S\n:until Z5\n@point panel sets,\nLook.\n")), "per round");
    CHECK_HAS(screen_of(giving("--- S\n:until Z5\n:key d\nLook.\n")), "per round");
    CHECK_HAS(screen_of(explorer_with_lesson("abelia-lesson 1\n--- S\n:until Z5\nLook.\n")),
              "per round");
}

static void each_click_has_its_commands_caption_and_hidden_parts(void) {
    Explorer *explorer =
        giving("--- S\n:until Z5\n@hide panel Algorithm\n@hide row append 0\n@hide text = "
               "Z5\nOne.\n@note Say this.\n"
               "@click\n:step\n@show panel Algorithm\n@point text δ\n@hide "
               "sentence\nTwo.\n@click\n@show\n@only panel pairs,\n--- T\nThree.\n");
    const char *first = screen_of(explorer);
    CHECK_HAS(first, "▌One.");
    CHECK_HAS(first, "joins the queue");
    CHECK_HAS(first, "   , new, so");
    static const char *const HIDDEN[] = {
        "Algorithm", "make the first set", "append 0", "digits 110", "§", "Say this"};
    for (size_t i = 0; i < COUNT_OF(HIDDEN); i++)
        CHECK_LACKS(first, HIDDEN[i]);
    press(explorer, "N");
    CHECK_HAS(screen_of(explorer), "Say this.");
    press(explorer, "N Down");
    CHECK_HAS(screen_of(explorer), "make the first set");
    CHECK_HAS(screen_of(explorer), "▌Two.");
    CHECK_LACKS(screen_of(explorer), "joins the queue");
    CHECK(has_styled(explorer, 0x3b4, STYLE_PICKED), "δ is pointed at");
    press(explorer, "Right");
    CHECK_HAS(screen_of(explorer), "▌Two.");
    CHECK_HAS(screen_of(explorer), "12 pairs");
    CHECK_LACKS(grid_text(grid_of(explorer, 160, 50)), "Algorithm");
    press(explorer, "Enter");
    CHECK_HAS(screen_of(explorer), "append 1");
    CHECK_LACKS(screen_of(explorer), "Algorithm");
    press(explorer, "Up Left PageUp");
    CHECK_TEXT(screen_of(explorer), first);
    press(explorer, "G");
    CHECK_HAS(screen_of(explorer), "exploring");
    press(explorer, "Up PageDown");
    CHECK_TEXT(screen_of(explorer), first);
}

static void a_wrong_answer_gets_a_hint_and_then_the_solution(void) {
    Explorer *explorer = giving("--- Q\n? How many?\n@answer number 41\n@wrong 40 => One "
                                "short.\n@hint Count again.\n= Prime.\n"
                                "? Which?\n[ ] this\n@hint Not this.\n[x] that\n@ask vect "
                                "01/10\n@click\n:window 3\n@ask step\n");
    answer(explorer, "many");
    CHECK_HAS(words_of(explorer), "Error: 'many' cannot be read");
    answer(explorer, "40");
    CHECK_HAS(words_of(explorer), "Not '40'. One short. One last try.");
    CHECK_LACKS(screen_of(explorer), "41");
    answer(explorer, "7");
    CHECK_HAS(words_of(explorer), "Not quite. It is 41. Prime.");
    press(explorer, "Up");
    answer(explorer, "7");
    CHECK_HAS(words_of(explorer), "Count again.");
    answer(explorer, " 41 ");
    CHECK_HAS(words_of(explorer), "Right.");
    press(explorer, "Down");
    answer(explorer, "A");
    CHECK_HAS(words_of(explorer), "Not this.");
    answer(explorer, "");
    CHECK_HAS(words_of(explorer), "Answer: b) that");
    press(explorer, "Down");
    answer(explorer, "{(0,0,0), (-1, 1, 0)}");
    CHECK_HAS(words_of(explorer), "Right.");
    press(explorer, "Down");
    CHECK_LACKS(screen_of(explorer), "(1,1,1)");
    answer(explorer, "1 1 1");
    CHECK_HAS(words_of(explorer), "Right.");
    CHECK_HAS(screen_of(explorer), "(1,1,1)");
}

static void a_question_may_have_several_right_answers_in_any_case(void) {
    static const char *const TRIES[][3] = {
        {"@answer word no", "No", "Right. It is no."},
        {"@answer word No\n@answer word never", "NEVER", "Right. It is No. Also right: never."},
        {"@answer word aA", "Aa", "Not 'Aa'"},
        {"@answer vector 1,0\n@answer vector (0,1)", "0 1", "Right."},
        {"@answer vector 1,0\n@answer vector (0,1)", "1 1", "Not '1 1'"},
        {"[x] one\n[ ] two\n[x] three", "c", "Right. a) one. Also right: c."},
        {"[x] one\n[ ] two\n[x] three", "b", "Not 'b'"}};
    for (size_t i = 0; i < COUNT_OF(TRIES); i++) {
        Explorer *explorer = giving(fmt("---\n@text\n? Well?\n%s\n", TRIES[i][0]));
        answer(explorer, TRIES[i][1]);
        CHECK_HAS(words_of(explorer), TRIES[i][2]);
    }
    Explorer *explorer = giving("---\n:word a->aA,A->a\n? Well?\n@answer word aa\n");
    answer(explorer, "aA");
    CHECK_HAS(words_of(explorer), "Not 'aA'");
    CHECK_HAS(words_of(explorer_with_lesson(
                  "abelia-lesson 2\n---\n? A?\n@answer number 1\n@answer number x\n")),
              "'x' cannot be read as a further answer");
}

static void fractions_floors_and_moduli_stand_on_the_line(void) {
    Explorer *explorer =
        giving("---\n@text\n$\\left\\lfloor \\frac{n+1}{2} \\right\\rfloor$, \\lceil x\\rceil, "
               "\\frac12, \\frac{\\rho(n)}{2n}, \\frac{2^{k}}{\\frac{a}{b}},\n"
               "$a \\equiv b\\pmod{3}$, a \\bmod 2\n");
    CHECK_HAS(words_of(explorer),
              "⌊(n+1)/2⌋, ⌈x⌉, 1/2, ρ(n)/(2n), 2ᵏ/(a/b), a ≡ b (mod 3), a mod 2");
    glyphs_use_ascii(true);
    CHECK_HAS(words_of(explorer), "floor((n+1)/2), ceil(x)");
    glyphs_use_ascii(false);
    CHECK_HAS(words_of(explorer_with_lesson("abelia-lesson 2\n---\n\\frac{1}\n")),
              "lacks an argument");
}

static void a_part_that_is_not_there_is_named_and_left_out(void) {
    Explorer *explorer = giving("--- A\n:blocks 3\n@only panel blocks\n@only panel "
                                "Gone\nOne.\n--- B\n:walk 5\n@only panel Gone\n");
    CHECK_HAS(words_of(explorer), "line 5: at 80×24 no panel has the title 'Gone'; and 1 more");
    CHECK_HAS(words_of(explorer), "block of");
    press(explorer, "n");
    CHECK_HAS(words_of(explorer), "n so far");
}

static void all_faults_are_reported_in_one_run(void) {
    static const char *const LINES[][2] = {
        {"--- A *b", "a * is not closed"},
        {":wlak", "unknown command"},
        {":walk 5x", "'5x' is not a number"},
        {":walk 2", NULL},
        {"@hide panel Nowhere", "no panel has the title 'Nowhere'"},
        {"@steps 9", "step 3 of these 9 would do nothing"},
        {"@clik", "did you mean @click?"},
        {"@click", "this click would do nothing"},
        {"@click \\roh", "there is no symbol \\roh"},
        {":step", "this step would do nothing"},
        {":predict", "@ask step takes the place"},
        {"@show row x", "is hidden"},
        {"[x] lone", "a choice needs a question"},
        {"? Why", "the question has no answer"},
        {"---", NULL},
        {"@text", NULL},
        {"@point row x", "has no view"},
        {"@ask vect 01/02", "line"},
        {"? Q", NULL},
        {"@answer colour red", "line"},
        {"? Q", NULL},
        {"@answer number 3", NULL},
        {"@wrong 3 => No.", "which is the right answer"},
        {"stray", "text after a question"},
        {"? Q", "two choices or more"},
        {"[ ] a", NULL}};
    Text text = text_new();
    size_t faults = 0;
    for (size_t i = 0; i < COUNT_OF(LINES); i++)
        text_add(&text, "%s\n", LINES[i][0]);
    Explorer *explorer = explorer_with_lesson(fmt("abelia-lesson 2\n%s", text.at));
    const Place *place = &explorer->workspace.place;
    REQUIRE(!explorer->workspace.in_lesson && place->page_count == 1);
    const char *page = single_spaced(kept_text(&explorer->workspace.texts, place->pages[0].text));
    for (size_t i = 0; i < COUNT_OF(LINES); i++) {
        const char *fault = strstr(page, fmt("line %zu: ", i + 2));
        CHECK((fault != NULL) == (LINES[i][1] != NULL), fmt("%s in %s", LINES[i][0], page));
        if (fault && LINES[i][1])
            CHECK_HAS(substring(fault, strnlen(fault, 100)), LINES[i][1]);
        faults += fault != NULL;
    }
    CHECK_HAS(words_of(explorer), fmt("%zu faults", faults));
    CHECK_HAS(words_of(explorer), "abelia Pell");
}

static void only_format_2_minds_idle_steps_and_has_room_for_more(void) {
    const char *idle = "---\n:walk 2\n@steps 9\n";
    const char *seven_lines = repeated("word ", 100);
    CHECK(explorer_with_lesson(fmt("abelia-lesson 1\n%s", idle))->workspace.in_lesson, idle);
    CHECK_HAS(words_of(explorer_with_lesson(fmt("abelia-lesson 2\n---\n%s", seven_lines))),
              "there is room for 5");
    giving(fmt("---\n@hide sentence\n%s", seven_lines));
    CHECK_HAS(words_of(explorer_with_lesson(
                  fmt("abelia-lesson 2\n---\n@text\n%s", repeated(seven_lines, 3)))),
              "there is room for 19");
}

/* Outside a lesson the map would have taken the panel's place. */
static void a_rehearsal_sees_the_end_of_the_search_as_the_class_will(void) {
    Explorer *explorer = giving("--- End\n:view search\n:key G\n@hide panel Algorithm\nOver.\n");
    CHECK_HAS(screen_of(explorer), "▌Over.");
    CHECK_LACKS(screen_of(explorer), "Algorithm");
}

const Test FORMAT2_TESTS[] = {TEST(a_rehearsal_sees_the_end_of_the_search_as_the_class_will),
                              TEST(a_board_has_paragraphs_lists_and_latex),
                              TEST(a_board_that_does_not_fit_shows_its_end_and_scrolls),
                              TEST(a_slide_gets_the_part_that_it_names),
                              TEST(each_click_has_its_commands_caption_and_hidden_parts),
                              TEST(a_wrong_answer_gets_a_hint_and_then_the_solution),
                              TEST(a_question_may_have_several_right_answers_in_any_case),
                              TEST(fractions_floors_and_moduli_stand_on_the_line),
                              TEST(a_part_that_is_not_there_is_named_and_left_out),
                              TEST(all_faults_are_reported_in_one_run),
                              TEST(only_format_2_minds_idle_steps_and_has_room_for_more),
                              {0}};
