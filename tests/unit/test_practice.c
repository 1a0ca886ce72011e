#include <string.h>

#include "tests/unit/driver.h"

static Question question_on_show(Explorer *explorer) {
    Question question;
    MUST(practice_question(&explorer->practice, &explorer->workspace, &question));
    return question;
}

static void check_all_is_in_sight(Explorer *explorer) {
    const char *screen = screen_of(explorer);
    CHECK(explorer->workspace.extent.max_scroll_y == 0 && !explorer->workspace.notice_is_error,
          screen);
}

static void practice_goes_through_all_kinds_on_any_word(void) {
    static const char *const WORDS[] = {"tribonacci", "thue-morse"};
    for (size_t word = 0; word < COUNT_OF(WORDS); word++) {
        Explorer *explorer = explorer_on(WORDS[word]);
        command(explorer, "practice --seed 5");
        for (size_t i = 0; i < 90; i++) {
            const ScratchMark mark = scratch_mark();
            const Question question = question_on_show(explorer);
            if (i % 9 == 8) {
                answer(explorer, wrong_answer(&question));
                CHECK_HAS(words_of(explorer), "One last try.");
            }
            check_all_is_in_sight(explorer);
            answer(explorer, question_key(&question));
            CHECK_HAS(words_of(explorer), "Right.");
            check_all_is_in_sight(explorer);
            press(explorer, "Enter");
            scratch_release(mark);
        }
        for (size_t kind = 0; kind < PRACTICE_KIND_COUNT; kind++)
            CHECK(explorer->practice.scores[kind].asked > 0, practice_kind(kind)->name);
        press(explorer, "Esc");
        CHECK_HAS(words_of(explorer), "80 of 90 right");
    }
}

static void practice_lets_the_student_work_in_the_views_and_keeps_the_lesson(void) {
    Explorer *explorer = explorer_on("tribonacci");
    command(explorer, "lesson search --slide 3");
    const char *slide = screen_of(explorer);
    command(explorer, "practice cust");
    CHECK_HAS(words_of(explorer), "Error:");
    command(explorer, "practice cuts --seed 1");
    const char *asked = screen_of(explorer);
    command(explorer, "split 01 10");
    CHECK_HAS(words_of(explorer), "back to the question");
    press(explorer, "Space PageDown");
    CHECK_TEXT(screen_of(explorer), asked);
    press(explorer, "PageDown");
    CHECK_HAS(words_of(explorer), "0 of 1 right");
    CHECK_HAS(words_of(explorer), "Answer:");
    press(explorer, "q PageDown");
    CHECK_TEXT(screen_of(explorer), slide);
}

const Test PRACTICE_TESTS[] = {
    TEST(practice_goes_through_all_kinds_on_any_word),
    TEST(practice_lets_the_student_work_in_the_views_and_keeps_the_lesson),
    {0}};
