/* Clicks and the wheel, apart from any terminal. */
#include <string.h>

#include "tests/unit/driver.h"

static void turn_wheel(Explorer *explorer, Action action, int notches) {
    for (int i = 0; i < notches; i++) {
        screen_of(explorer);
        explorer_scroll(explorer, action);
    }
}

static void the_wheel_takes_no_step_and_changes_no_n(void) {
    static const char *const PLACES[] = {"window 5", "shift 5",  "walk 2013",   "view reduce",
                                         "value 3",  "plot rho", "plot lattice"};
    for (size_t i = 0; i < COUNT_OF(PLACES); i++) {
        Explorer *explorer = explorer_on("tribonacci");
        command(explorer, PLACES[i]);
        command(explorer, "step 2");
        const char *before = screen_of(explorer);
        turn_wheel(explorer, ACTION_DOWN, 2);
        CHECK_TEXT(screen_of(explorer), before);
        turn_wheel(explorer, ACTION_UP, 3);
        CHECK_TEXT(screen_of(explorer), before);
    }
    Explorer *explorer = explorer_on("tribonacci");
    command(explorer, "until Z100");
    const size_t steps = explorer->workspace.study->exploration.steps;
    turn_wheel(explorer, ACTION_DOWN, 20);
    turn_wheel(explorer, ACTION_UP, 5);
    CHECK_HAS(words_of(explorer), "δ(86,0) = 100");
    CHECK_COUNT(explorer->workspace.study->exploration.steps, steps);
}

static void the_wheel_scrolls_pages_tables_and_lists(void) {
    Explorer *explorer = explorer_on("tribonacci");
    press(explorer, "? ?");
    turn_wheel(explorer, ACTION_DOWN, 2);
    CHECK_HAS(screen_of(explorer), "Lines 7 to");
    command(explorer, "table sets");
    turn_wheel(explorer, ACTION_DOWN, 4);
    turn_wheel(explorer, ACTION_UP, 1);
    CHECK_HAS(screen_of(explorer), "Row 4 of");
    command(explorer, "walk 10^100 -w 6-bonacci");
    press(explorer, "G");
    turn_wheel(explorer, ACTION_DOWN, 2);
    CHECK_HAS(screen_of(explorer), "↑ 3 more");
}

static void the_wheel_leaves_play_and_a_question_alone(void) {
    Explorer *explorer = explorer_on("tribonacci");
    press(explorer, "Space p");
    turn_wheel(explorer, ACTION_DOWN, 1);
    CHECK(explorer->workspace.tempo == TEMPO_PLAYING, screen_of(explorer));
    press(explorer, "p");
    command(explorer, "predict");
    REQUIRE(is_asking(&explorer->workspace));
    turn_wheel(explorer, ACTION_UP, 1);
    CHECK(is_asking(&explorer->workspace), screen_of(explorer));
}

static void a_value_and_a_pass_can_be_clicked(void) {
    Explorer *explorer = explorer_on("tribonacci");
    command(explorer, "view values");
    click_on(explorer, "342");
    CHECK_HAS(words_of(explorer), "The n with ρ(n) = 6");
    command(explorer, "view reduce");
    press(explorer, "G");
    click_on(explorer, "pass 2");
    CHECK_HAS(words_of(explorer), "That ends pass 2");
}

static void the_digits_states_and_pairs_of_a_walk_can_be_clicked(void) {
    Explorer *explorer = explorer_on("tribonacci");
    command(explorer, "walk 2013");
    click_on(explorer, "149   81");
    CHECK_HAS(words_of(explorer), "ρ(15) = 3");
    click_on(explorer, "0→ Z24");
    CHECK_HAS(words_of(explorer), "n = 2013");
    CHECK_HAS(words_of(explorer), "ρ(28) = 3");
    press(explorer, "d");
    click_on(explorer, "ζ25");
    CHECK_HAS(screen_of(explorer), "The pair ζ25");
    press(explorer, "q");
    click_on(explorer, "Z10");
    CHECK_HAS(screen_of(explorer), "The set Z10");
    press(explorer, "q");
    click_on(explorer, "1→ Z41");
    CHECK_HAS(words_of(explorer), "n = 52 on");
}

static void a_click_selects_a_row_of_a_table_and_a_second_opens_it(void) {
    Explorer *explorer = explorer_on("tribonacci");
    command(explorer, "table pairs");
    click_on(explorer, " sets ");
    click_on(explorer, "Z12");
    CHECK_HAS(screen_of(explorer), "Row 12 of 277");
    click_on(explorer, ">Z12");
    CHECK_HAS(screen_of(explorer), "Z12 ");
    CHECK(!strstr(screen_of(explorer), "Row 12 of"), screen_of(explorer));
}

const Test MOUSE_TESTS[] = {TEST(a_click_selects_a_row_of_a_table_and_a_second_opens_it),
                            TEST(the_wheel_takes_no_step_and_changes_no_n),
                            TEST(the_wheel_scrolls_pages_tables_and_lists),
                            TEST(the_wheel_leaves_play_and_a_question_alone),
                            TEST(a_value_and_a_pass_can_be_clicked),
                            TEST(the_digits_states_and_pairs_of_a_walk_can_be_clicked),
                            {0}};
