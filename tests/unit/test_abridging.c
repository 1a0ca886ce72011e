/* Lessons that are given with less memory than they need. */
#include <string.h>

#include "src/teach/lessons/library.h"
#include "tests/unit/driver.h"

enum { MEBIBYTE = 1 << 20 };

static const char NO_PICTURE[] = "This slide's picture needs more memory than there is here.";
static const char NO_QUESTION[] = "A question is left out";

/* The screens of all its clicks. */
static const char *click_through(Explorer *explorer, size_t number) {
    const Lesson *lesson = &explorer->player.script.lesson;
    Text screens = text_new();
    REQUIRE(number < lesson->slides.count);
    command(explorer, fmt("slide %zu", number + 1));
    text_put(&screens, screen_of(explorer));
    for (size_t click = slide_last_click(lesson, &lesson->slides.at[number]); click > 0; click--) {
        press(explorer, "PageDown");
        text_put(&screens, screen_of(explorer));
    }
    return screens.at;
}

/* A text for each slide: its screens, or "" if it is abridged. */
static const char **slides_within(const char *name, size_t mebibytes, size_t *count) {
    context->budget = mebibytes * MEBIBYTE;
    Explorer *explorer = explorer_on("pell");
    const Lesson *lesson = &explorer->player.script.lesson;
    command(explorer, fmt("lesson %s", name));
    CHECK(explorer->workspace.in_lesson, screen_of(explorer));
    *count = lesson->slides.count;
    const char **slides = scratch_allocate(*count, sizeof *slides);
    for (size_t i = 0; i < *count; i++) {
        command(explorer, fmt("slide %zu", i + 1)); /* which does the work, once */
        const size_t shortages = context->shortages;
        slides[i] = click_through(explorer, i);
        if (!lesson->slides.at[i].is_abridged)
            continue;
        CHECK(strstr(slides[i], NO_PICTURE) || strstr(slides[i], NO_QUESTION), slides[i]);
        CHECK_COUNT(context->shortages, shortages);
        slides[i] = "";
    }
    command(explorer, "word pell"); /* which gives back the memory */
    return slides;
}

/* Returns the numbers of those that are abridged. */
static const char *compare_slides(const char *name, size_t mebibytes, const char **whole) {
    size_t count = 0;
    const char **slides = slides_within(name, mebibytes, &count);
    Text abridged = text_new();
    for (size_t i = 0; i < count; i++)
        if (*slides[i])
            CHECK_TEXT(slides[i], whole[i]);
        else
            text_add(&abridged, " %zu", i + 1);
    return abridged.at;
}

/* Only `make soak` waits for the 5-bonacci automaton. */
static void shipped_lessons_lose_only_what_does_not_fit(void) {
    const size_t plenty = rounds(1) > 1 ? 2048 : 160;
    for (size_t i = 0; i < SHIPPED_LESSON_COUNT; i++) {
        const ScratchMark mark = scratch_mark();
        const char *name = SHIPPED_LESSONS[i].name;
        const bool is_big = same_text(name, "beyond");
        size_t count = 0;
        const char **whole = slides_within(name, plenty, &count);
        CHECK_TEXT(compare_slides(name, 128, whole), is_big ? " 12 13" : "");
        CHECK_TEXT(compare_slides(name, 4, whole), is_big ? " 4 6 10 12 13" : "");
        scratch_release(mark);
    }
}

static Explorer *short_of_memory(const char *slides) {
    context->budget = 4 * MEBIBYTE;
    return explorer_with_lesson(fmt("abelia-lesson 2\n%s", slides));
}

static void questions_that_need_no_work_are_still_asked(void) {
    Explorer *explorer = short_of_memory("--- Big\n:word 4-bonacci\n:value 6\nLook.\n@steps 3\n"
                                         "? Two?\n@answer number 2\n@ask digits 23\n"
                                         "@click\n:key Down\n@click\n@ask step\n@click Done.\n");
    CHECK_HAS(words_of(explorer), fmt("%s Look.", NO_PICTURE));
    press(explorer, "Space");
    answer(explorer, "2");
    CHECK_HAS(words_of(explorer), "Right.");
    press(explorer, "Space");
    answer(explorer, "11000");
    CHECK_HAS(words_of(explorer), "Right.");
    press(explorer, "Space");
    CHECK_HAS(words_of(explorer), NO_QUESTION);
    press(explorer, "Space");
    CHECK_HAS(words_of(explorer), "Done.");
}

static void a_question_that_is_too_big_leaves_the_picture(void) {
    Explorer *explorer = short_of_memory("--- A\n:word 5-bonacci\n:window 3\n@ask size minimal\n");
    CHECK_HAS(words_of(explorer), "[Window]");
    CHECK_HAS(words_of(explorer), NO_QUESTION);
}

static void a_view_is_lost_until_a_command_sets_it_anew(void) {
    static const bool IS_LOST[] = {true, true, false, true, true, true, false};
    Explorer *explorer = short_of_memory(
        "--- 1\n:word 4-bonacci\n:key G\n--- 2\n:step -1\n"
        "--- 3\n:window 5\n--- 4\n:view search\n"
        "--- 5\n:walk 5 --automaton full\n--- 6\n--- 7\n:walk 4 --automaton minimal\n");
    for (size_t i = 0; i < COUNT_OF(IS_LOST); i++) {
        const char *screens = click_through(explorer, i);
        CHECK(IS_LOST[i] == (strstr(screens, NO_PICTURE) != NULL), screens);
    }
}

static void the_search_of_a_word_fails_only_once(void) {
    static const char SLIDES[] = "--- A\n:word 5-bonacci\n:value 8\n--- B\n:word pell\n";
    short_of_memory(SLIDES);
    const uint64_t once = context->work;
    CHECK_HAS(words_of(short_of_memory(repeated(SLIDES, 10))), NO_PICTURE);
    CHECK(context->work - once < 2 * once, "ten times is hardly more than once");
}

static void real_faults_are_still_reported(void) {
    Explorer *explorer = short_of_memory("--- A\n:word 5-bonacci\n:value 8\n:window x\n"
                                         "? Two?\n@answer number two\n"
                                         "--- B\n:window 3\n@point panel Nowhere\n");
    CHECK(!explorer->workspace.in_lesson, "it is refused");
    CHECK_HAS(words_of(explorer), "3 faults");
    CHECK_HAS(words_of(explorer), "line 10: at 80×24 no panel has the title 'Nowhere'");
}

static void the_owner_of_a_context_can_give_other_advice(void) {
    context->advice = "a terminal has more";
    Explorer *explorer = short_of_memory("--- A\n:word 5-bonacci\n");
    command(explorer, "value 8");
    CHECK_HAS(explorer->workspace.notice, "budget of 4 MiB is used up (a terminal has more)");
}

const Test ABRIDGING_TESTS[] = {TEST(shipped_lessons_lose_only_what_does_not_fit),
                                TEST(questions_that_need_no_work_are_still_asked),
                                TEST(a_question_that_is_too_big_leaves_the_picture),
                                TEST(a_view_is_lost_until_a_command_sets_it_anew),
                                TEST(the_search_of_a_word_fails_only_once),
                                TEST(real_faults_are_still_reported),
                                TEST(the_owner_of_a_context_can_give_other_advice),
                                {0}};
