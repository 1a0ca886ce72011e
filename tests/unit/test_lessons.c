#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "tests/unit/driver.h"

static void a_lecturer_can_leave_the_script_and_come_back(void) {
    Explorer *explorer = explorer_on("tribonacci");
    press(explorer, "L Down Enter n PageDown PageDown");
    const char *left = screen_of(explorer);
    press(explorer, "Tab G Esc");
    command(explorer, "word pell");
    CHECK_HAS(screen_of(explorer), "exploring");
    press(explorer, "PageDown");
    CHECK_TEXT(screen_of(explorer), left);
    press(explorer, "n n 1 0 b b Esc");
    CHECK_TEXT(screen_of(explorer), left);
}

static const char *screen_after_opening(const char *text) {
    return words_of(explorer_with_lesson(text));
}

static void a_faulty_lesson_is_reported_by_line_before_it_starts(void) {
    static const char *const CASES[][2] = {{":wlak 5", "unknown command"},
                                           {":walk 5x", "'5x' is not a number"},
                                           {":until Z999", "there is no such set"},
                                           {":info -o x", "a lesson cannot write a file"},
                                           {":info --output=x", "a lesson cannot write a file"},
                                           {":screenshot x", "a lesson cannot write a file"},
                                           {":check x", "a lesson cannot use the command check"},
                                           {":lesson search", "a lesson cannot use"},
                                           {":key :", "':' is not a key"},
                                           {":rho -", "in the explorer there is no"},
                                           {"@step 3", "unknown directive"},
                                           {"= so", "an answer needs a question"},
                                           {"caf\351", "the text is not in the encoding UTF-8"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const char *screen = screen_after_opening(
            fmt("abelia-lesson 1\n--- One\nFine.\n--- Two\n%s\n", CASES[i][0]));
        CHECK_HAS(screen, fmt("line 5: %s", CASES[i][1]));
        CHECK_HAS(screen, "abelia Pell");
    }
    CHECK_HAS(screen_after_opening("abelia-lesson 3\n"),
              "line 1: the lesson has a later format version");
    CHECK_HAS(screen_after_opening("hello\n"), "line 1: a lesson file must begin");
    CHECK_HAS(screen_after_opening(fmt("abelia-lesson 1\n---\n%s", repeated("word ", 100))),
              "line 2: the text takes 7 lines of 78 columns here, and there is room for 5");
    /* As an item of a list, with its indent, this would not fit. */
    CHECK_HAS(screen_after_opening(
                  fmt("abelia-lesson 1\n---\n1. x\n%s",
                      repeated(fmt("%s %s\n", repeated("a", 38), repeated("b", 39)), 4))),
              "1/1");
}

/* This is format version 1, with every kind of line. It must go on working as it stands. */
static void a_lesson_of_version_1_opens_whole(void) {
    const char *screen =
        screen_after_opening("\ufeff# note\r\nabelia-lesson 1\r\n@title T\r\n\r\n--- First "
                             "\033[2J\r\n:word fibonacci\r\n:walk 12\r\n:key G\r\n@steps 0\r\n"
                             "\\? Not a question.\r\n? Is it\r\n? so?\r\n= Yes.\r\n");
    CHECK_HAS(screen, "ρ(12) = 2");
    CHECK_HAS(screen, "1/1 First \\x1b[2J");
    CHECK_HAS(screen, "? Not a question. Question: Is it so?");
}

static void the_first_lessons_still_open_and_play(void) {
    static const char *const FILES[] = {"1-complexity", "2-search", "3-automaton", "4-beyond"};
    size_t slides = 0;
    for (size_t i = 0; i < COUNT_OF(FILES); i++) {
        const ScratchMark mark = scratch_mark();
        Explorer *explorer = explorer_on("pell");
        MUST(player_begin(&explorer->player, &explorer->workspace,
                          source_path(fmt("tests/version-1/%s.lesson", FILES[i])), NULL));
        explorer_settle(explorer);
        for (int clicks = 0; !strstr(screen_of(explorer), "That was the last slide"); clicks++) {
            REQUIRE(clicks < 200);
            CHECK(!explorer->workspace.trouble[0] && !explorer->workspace.notice_is_error,
                  screen_of(explorer));
            press(explorer, "PageDown");
        }
        slides += explorer->player.slide + 1;
        scratch_release(mark);
    }
    CHECK_COUNT(slides, 82);
}

static void a_number_or_a_clicker_begins_a_lesson_from_the_list(void) {
    Explorer *explorer = explorer_on("tribonacci");
    press(explorer, "L 0 1");
    CHECK(!explorer->workspace.in_lesson, "a number only selects");
    press(explorer, "0 Enter o");
    CHECK_HAS(words_of(explorer), "Outline: Other measures");
    press(explorer, "L 6 Enter o");
    CHECK_HAS(words_of(explorer), "Outline: The automaton");
    press(explorer, "L Down Down PageDown o");
    CHECK_HAS(words_of(explorer), "Outline: The search, 1");
    press(explorer, "L 1 3 Enter");
    CHECK(!explorer->workspace.in_lesson, "the last line ends the lesson");
}

static void a_slide_looks_the_same_however_it_is_reached(void) {
    Explorer *explorer = explorer_on("tribonacci");
    command(explorer, "slide 2");
    CHECK_HAS(words_of(explorer), "Error: no lesson is being given");
    command(explorer, "lesson search");
    press(explorer, "n n n n");
    const char *wanted = screen_of(explorer);
    CHECK(!strstr(wanted, "Space step"), wanted);
    command(explorer, "lesson search --slide 5");
    CHECK_TEXT(screen_of(explorer), wanted);
    command(explorer, "slide 7");
    press(explorer, "o Up Up Enter");
    CHECK_TEXT(screen_of(explorer), wanted);
    command(explorer, "lesson automaton --slide 99");
    CHECK_HAS(words_of(explorer), "there is no slide '99': the lesson has");
    command(explorer, "slide 0");
    CHECK_HAS(words_of(explorer), "there is no slide '0'");
    command(explorer, "slide 5");
    CHECK_TEXT(screen_of(explorer), wanted);
}

static void rewrite(const char *path, const char *slides) {
    FILE *file = fopen(path, "w");
    REQUIRE(file && fprintf(file, "abelia-lesson 1\n%s", slides) > 0 && fclose(file) == 0);
}

static void reloading_keeps_the_slide_and_survives_a_fault(void) {
    Explorer *explorer = explorer_on("tribonacci");
    char path[] = "lesson-XXXXXX";
    REQUIRE(close(mkstemp(path)) == 0);
    rewrite(path, "--- One\n--- Two\n:walk 2013\n@steps 3\nOld words.\n");
    command(explorer, fmt("lesson %s --slide 2", path));
    press(explorer, "PageDown PageDown");
    rewrite(path, "--- Nought\n--- One\n--- Two\n:walk 2013\n@steps 4\nNew words.\n--- Three\n");
    command(explorer, "reload");
    CHECK_HAS(words_of(explorer), "3/4 Two");
    CHECK_HAS(words_of(explorer), "click 2 of 4 ─ New words.");
    rewrite(path, "--- Two\n:wlak\n");
    command(explorer, "reload");
    CHECK_HAS(words_of(explorer), "line 3: unknown command");
    CHECK_HAS(words_of(explorer), "click 2 of 4 ─ New words.");
    rewrite(path, "--- Another\n");
    command(explorer, "reload");
    CHECK_HAS(words_of(explorer), "1/1 Another");
    unlink(path);
}

static void terms_and_symbols_can_be_looked_up(void) {
    static const char *const CASES[][2] = {{"Vect", "column by column"},
                                           {"ζ12", "between neighbouring cuts"},
                                           {"Z(6)", "is not Z(5)"},
                                           {"signatures", "which primes it meets"},
                                           {"2-balanced", "at most 2"},
                                           {"D1", "further digit"},
                                           {"Parikh vector", "0102 has (2,1,1)"},
                                           {"normal", "three ones in a row"},
                                           {"psi3", "less that of the prefix"},
                                           {"acceptr", "Did you mean acceptor?"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Explorer *explorer = explorer_on("fibonacci");
        command(explorer, fmt("help %s", CASES[i][0]));
        CHECK_HAS(words_of(explorer), CASES[i][1]);
    }
}

const Test LESSON_TESTS[] = {TEST(the_first_lessons_still_open_and_play),
                             TEST(a_number_or_a_clicker_begins_a_lesson_from_the_list),
                             TEST(a_slide_looks_the_same_however_it_is_reached),
                             TEST(reloading_keeps_the_slide_and_survives_a_fault),
                             TEST(terms_and_symbols_can_be_looked_up),

                             TEST(a_lecturer_can_leave_the_script_and_come_back),
                             TEST(a_faulty_lesson_is_reported_by_line_before_it_starts),
                             TEST(a_lesson_of_version_1_opens_whole),
                             {0}};
