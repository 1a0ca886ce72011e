/* The pictures of the Plot and Walk views, and turning between words. */
#include <string.h>

#include "tests/unit/driver.h"

enum { LONGEST_PREFIX = 6000 };

/* The Tribonacci word, and a window that slides along it. */
static const char *plain_word(void) {
    const char *word = "0";
    while (strlen(word) < LONGEST_PREFIX)
        word = replaced(
            replaced(replaced(replaced(replaced(word, "2", "c"), "1", "b"), "0", "01"), "b", "02"),
            "c", "0");
    return word;
}

/* Each vector of that length once, on a line of its own. */
static const char *plain_vectors(const char *word, size_t n) {
    Text found = text_new();
    size_t counts[3] = {0};
    for (size_t i = 0; word[i]; i++) {
        counts[word[i] - '0']++;
        if (i >= n)
            counts[word[i - n] - '0']--;
        const char *vector = fmt("(%zu,%zu,%zu)\n", counts[0], counts[1], counts[2]);
        if (i + 1 >= n && !strstr(found.at, vector))
            text_put(&found, vector);
    }
    return found.at;
}

static size_t cells_with(const Grid *grid, CodePoint code, Hue hue) {
    size_t count = 0;
    for (int i = 0; i < grid->width * grid->height; i++)
        if (grid->cells[i].code == code && grid->cells[i].hue == hue)
            count++;
    return count;
}

static void a_walk_lists_and_lights_the_vectors_that_a_window_finds(void) {
    enum { PSI = 0x3c8 };
    const char *word = plain_word();
    Explorer *explorer = explorer_on("tribonacci");
    command(explorer, "view walk");
    press(explorer, "G d");
    for (int round = 0; round < 30; round++) {
        const ScratchMark mark = scratch_mark();
        const size_t n = 1 + random_below(400);
        const char *vectors = plain_vectors(word, n);
        const size_t count = line_count(vectors);
        command(explorer, fmt("walk %zu", n));
        press(explorer, "G");
        const char *screen = screen_of(explorer);
        while (*vectors)
            CHECK_HAS(screen, fmt("= %s", next_line(&vectors)));
        /* Once on the lattice and once in the list, and perhaps one in the legend. */
        CHECK_COUNT(cells_with(grid_of(explorer, 80, 24), PSI, hue_of_value((Id)count)),
                    2 * count + (strstr(screen, "ψ new") ? 1 : 0));
        scratch_release(mark);
    }
}

static void a_walk_shows_the_numbers_that_it_has_read(void) {
    Explorer *explorer = explorer_on("tribonacci");
    command(explorer, "walk 2013");
    command(explorer, "step 7");
    CHECK_HAS(words_of(explorer), "n so far 1 2 4 8 15 28 51 state");
    CHECK_HAS(words_of(explorer), "its ρ 3 3 3 3 3 3 4 ");
    command(explorer, "predict rho");
    CHECK_HAS(words_of(explorer), "its ρ 3 3 3 3 3 3 4 ? ");
    CHECK(!strstr(screen_of(explorer), "loops"), "the picture would give the answer away");
}

static void a_second_measure_is_plotted_on_the_word_as_it_is_seen(void) {
    Explorer *explorer = explorer_on("tribonacci");
    command(explorer, "plot rho 10..30");
    command(explorer, "compare factor");
    CHECK_HAS(words_of(explorer), "● abelian complexity ○ factor complexity");
    CHECK_HAS(words_of(explorer), "ρ(10) = 4 for abelian complexity, and 21 for factor");
    command(explorer, "compare 50-abelian");
    CHECK_HAS(words_of(explorer), "k exceeds the limit");
    command(explorer, "coding 000");
    command(explorer, "compare factor");
    CHECK_HAS(words_of(explorer), "and 1 for factor");
}

static void a_second_word_is_plotted_until_it_is_taken_away(void) {
    enum { HOLLOW = 0x25cb };
    Explorer *explorer = explorer_on("tribonacci");
    command(explorer, "plot rho 1..40");
    const char *alone = screen_of(explorer);
    const size_t used = context->used;
    command(explorer, "compare fibonacci");
    const char *both = screen_of(explorer);
    CHECK_HAS(words_of(explorer), "ρ(1) = 3 for Tribonacci, and 2 for Fibonacci");
    /* A Sturmian word has 2 for every n. The mark under the cursor has no colour. */
    CHECK_COUNT(cells_with(grid_of(explorer, 80, 24), HOLLOW, hue_of_value(2)), 39);
    command(explorer, "compare 0->0,1->1");
    CHECK_HAS(screen_of(explorer), "is finite");
    press(explorer, "Esc");
    CHECK_TEXT(screen_of(explorer), both);
    CHECK(context->used > used, "the second word has a study");
    const size_t used_by_both = context->used;
    command(explorer, "compare off");
    CHECK_TEXT(screen_of(explorer), alone);
    CHECK(context->used < used_by_both, "and gives it back");
}

static void a_word_keeps_its_places_however_it_is_spelled(void) {
    Explorer *explorer = explorer_on("tribonacci");
    const char *screens[VIEW_COUNT];
    for (size_t view = 0; view < VIEW_COUNT; view++) {
        press(explorer, "Tab Space Space Space");
        screens[view] = screen_of(explorer);
    }
    command(explorer, "word fibonacci");
    CHECK_HAS(screen_of(explorer), "before its first step");
    command(explorer, "walk 77");
    command(explorer, "word nonsense");
    command(explorer, "view search");
    command(explorer, "word 01/02/0");
    for (size_t view = 0; view < VIEW_COUNT; view++) {
        press(explorer, "Tab");
        CHECK_TEXT(screen_of(explorer), screens[view]);
    }
    command(explorer, "view walk -w fibonacci");
    CHECK_HAS(screen_of(explorer), "n = 77 ");
}

static void a_lesson_does_not_depend_on_where_the_user_has_been(void) {
    Explorer *fresh = explorer_on("fibonacci");
    Explorer *used = explorer_on("tribonacci");
    command(used, "until Z100");
    command(used, "word fibonacci");
    command(fresh, "lesson search");
    command(used, "lesson search");
    for (size_t beat = 0; beat < fresh->player.script.bookmarks.count; beat++) {
        script_go(&used->player.script, &used->workspace, (LessonPosition){.beat = beat});
        script_go(&fresh->player.script, &fresh->workspace, (LessonPosition){.beat = beat});
        for (size_t view = 0; view < VIEW_COUNT; view++) {
            press(used, "Tab");
            press(fresh, "Tab");
            CHECK_TEXT(screen_of(used), screen_of(fresh));
        }
    }
}

/* The cell, counted row by row. The legend lies to the right. */
static int place_in_picture(Explorer *explorer, CodePoint code) {
    const Grid *grid = grid_of(explorer, 80, 24);
    for (int cell = 2 * 80; cell < 20 * 80; cell++)
        if (cell % 80 < 58 && grid->cells[cell].code == code)
            return cell;
    return -1;
}

static void the_fractal_marks_the_walk_where_its_number_lies(void) {
    enum { DIAMOND = 0x25c6 };
    static const int READ[] = {1, 2, 4, 8, 15, 28, 51, 95};
    Explorer *walking = explorer_on("tribonacci");
    Explorer *still = explorer_on("tribonacci");
    command(walking, "walk 2013");
    command(walking, "plot rauzy");
    CHECK(place_in_picture(walking, DIAMOND) < 0, "nothing has been read");
    for (size_t i = 0; i < COUNT_OF(READ); i++) {
        press(walking, "r");
        command(still, fmt("plot rauzy %d", READ[i]));
        CHECK(place_in_picture(still, '@') >= 0 &&
                  place_in_picture(walking, DIAMOND) == place_in_picture(still, '@'),
              screen_of(walking));
    }
    press(walking, "R");
    command(walking, "view walk");
    CHECK_HAS(words_of(walking), "ρ(51) = 4");
    press(still, "r");
    CHECK_HAS(words_of(still), "There is no walk to follow yet");
}

static void a_value_has_one_colour_in_every_svg(void) {
    static const char *const PLOTS[] = {"rho 1..50", "rho 340..350", "rauzy", "lattice 30"};
    const char *colour = fmt("\"#%06x\"", (unsigned)fine_colour_rgb(hue_fine(hue_of_value(5))));
    Study *study = study_of("tribonacci");
    for (size_t i = 0; i < COUNT_OF(PLOTS); i++)
        CHECK(strstr(result_of(study, fmt("plot %s --format svg", PLOTS[i])), colour), PLOTS[i]);
    CHECK(!strstr(result_of(study, "plot rho 1..29 --format svg"), colour), "5 comes first at 30");
}

static void what_no_view_shows_is_a_page_or_is_refused(void) {
    Explorer *explorer = explorer_on("tribonacci");
    command(explorer, "plot window 5");
    CHECK_HAS(screen_of(explorer), "at 1 [01020]");
    command(explorer, "table pairs 3..5");
    CHECK_HAS(screen_of(explorer), "ζ3    02");
    CHECK_LACKS(screen_of(explorer), "ζ2");
    command(explorer, "walk 5 --overlays");
    CHECK_HAS(screen_of(explorer), "--overlays makes steps");
}

const Test PLOT_TESTS[] = {TEST(what_no_view_shows_is_a_page_or_is_refused),
                           TEST(a_walk_lists_and_lights_the_vectors_that_a_window_finds),
                           TEST(a_walk_shows_the_numbers_that_it_has_read),
                           TEST(a_second_measure_is_plotted_on_the_word_as_it_is_seen),
                           TEST(a_second_word_is_plotted_until_it_is_taken_away),
                           TEST(a_word_keeps_its_places_however_it_is_spelled),
                           TEST(a_lesson_does_not_depend_on_where_the_user_has_been),
                           TEST(the_fractal_marks_the_walk_where_its_number_lies),
                           TEST(a_value_has_one_colour_in_every_svg),
                           {0}};
