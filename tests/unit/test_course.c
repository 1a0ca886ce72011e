/* The lessons that come with the program. COURSE_LESSON in the environment picks one. */
#include <string.h>

#include "src/explain/glossary.h"
#include "tests/unit/driver.h"
#include "tests/unit/figures.h"

typedef struct {
    Explorer *explorer;
    const Lesson *lesson;
    size_t number;
    const Slide *slide;
    Text screens, engine;
} Sitting;

static const Beat *beat_now(const Sitting *sitting) {
    const size_t click = sitting->explorer->player.clicks[sitting->number];
    return &sitting->lesson->beats.at[slide_position(sitting->lesson, sitting->slide, click).beat];
}

static void begin_slide(const Sitting *sitting) {
    command(sitting->explorer, fmt("slide %zu", sitting->number + 1));
}

/* Nothing has failed, and nothing of the lesson's text is cut off. */
static const char *sound_screen(const Sitting *sitting) {
    Explorer *explorer = sitting->explorer;
    const char *screen = screen_of(explorer);
    const char *text = player_overlay(&explorer->player, &explorer->workspace, 80).text;
    CHECK(!explorer->workspace.trouble[0] && !explorer->workspace.notice_is_error &&
              !strstr(screen, "exploring"),
          screen);
    CHECK_HAS(words_of(explorer), trimmed(single_spaced(unstyled(text))));
    return screen;
}

/* A lesson sets a term in bold where it introduces it, and a longer phrase for emphasis. */
static void check_terms(const char *text) {
    static const char EMPHASIS[] =
        " first second third every not no all which smaller reason copy equal four open fail ";
    for (const char *at = strstr(text, STRONG); at; at = strstr(at + 1, STRONG)) {
        const char *term = substring(at + 1, strcspn(at + 1, PLAIN ".,"));
        if (!strchr(term, ' ') && !is_digit(*term) &&
            !strstr(EMPHASIS, fmt(" %s ", lower_case(term))))
            CHECK(glossary_look_up(term), fmt("the glossary has %s", term));
    }
}

/* All Greek letters and all names such as Z5. */
static void check_symbols(const char *screen) {
    while (*screen) {
        const char *begin = screen;
        const CodePoint code = next_code_point(&screen);
        const char *symbol = substring(begin, (size_t)(screen - begin));
        if ((code >= 0x391 && code <= 0x3c9) || (code >= 'A' && code <= 'Z' && is_digit(*screen)))
            CHECK(glossary_look_up(symbol), fmt("the glossary has %s", symbol));
    }
}

static void play_by_clicker(Sitting *sitting) {
    const size_t last = slide_last_click(sitting->lesson, sitting->slide);
    const char **seen = scratch_allocate(last + 1, sizeof *seen);
    begin_slide(sitting);
    for (size_t click = 0; click <= last; click++) {
        if (click > 0)
            press(sitting->explorer, "Down");
        seen[click] = sound_screen(sitting);
        const char *rule = strstr(
            seen[click], fmt("─ %zu/%zu  ", sitting->number + 1, sitting->lesson->slides.count));
        REQUIRE(rule);
        if (!sitting->slide->is_board)
            text_append(&sitting->screens, seen[click], (size_t)(rule - seen[click]));
    }
    for (size_t click = last; click-- > 0;) {
        press(sitting->explorer, "Up");
        CHECK_TEXT(screen_of(sitting->explorer), seen[click]);
    }
}

static void answer_question(Sitting *sitting, bool rightly) {
    Explorer *explorer = sitting->explorer;
    const Ask *ask = &sitting->lesson->asks.at[beat_now(sitting)->ask];
    Question question;
    MUST(script_question(&explorer->player.script, &explorer->workspace,
                         (size_t)(beat_now(sitting) - sitting->lesson->beats.at), &question));
    if (ask->kind == ASK_NAMED || ask->kind == ASK_STEP)
        text_add(&sitting->engine, "%s\n%s\n%s\n", lesson_phrase(sitting->lesson, ask->subject),
                 question.working ? question.working : "", question.solution);
    const char *typed = rightly ? question_key(&question) : wrong_answer(&question);
    answer(explorer, typed);
    if (!rightly) {
        CHECK(beat_now(sitting)->role == BEAT_ASKS, "a wrong answer gets another try");
        sound_screen(sitting);
        CHECK_HAS(words_of(explorer), "One last try.");
        answer(explorer, typed);
    }
    CHECK(beat_now(sitting)->role == BEAT_SOLVES, "then comes the solution");
    CHECK_HAS(sound_screen(sitting), rightly ? "Right." : "Not quite.");
}

/* Returns the number of answers. */
static size_t play_by_answering(Sitting *sitting, bool rightly) {
    Explorer *explorer = sitting->explorer;
    size_t answers = 0;
    begin_slide(sitting);
    while (explorer->player.clicks[sitting->number] <
           slide_last_click(sitting->lesson, sitting->slide)) {
        if (player_wants(&explorer->player, &explorer->workspace) == ANSWER_OPEN) {
            press(explorer, "PageDown");
        } else {
            answer_question(sitting, rightly);
            answers++;
        }
    }
    return answers;
}

static void take_lesson(const LibraryLesson *shipped) {
    Explorer *explorer = explorer_on("fibonacci");
    const Lesson *lesson = &explorer->player.script.lesson;
    size_t idle_slides = 0;
    command(explorer, fmt("lesson %s", shipped->name));
    CHECK(lesson->beats.count > 0 && lesson->beats.at[0].rules_view,
          fmt("%s:\n%s", shipped->name, screen_of(explorer)));
    for (size_t number = 0; number < lesson->slides.count; number++) {
        const ScratchMark mark = scratch_mark();
        Sitting sitting = {explorer,   lesson,    number, &lesson->slides.at[number],
                           text_new(), text_new()};
        play_by_clicker(&sitting);
        check_symbols(sitting.screens.at);
        for (size_t i = 0; i < sitting.slide->beats.count; i++)
            check_terms(
                lesson_phrase(lesson, lesson->beats.at[sitting.slide->beats.first + i].text));
        play_by_answering(&sitting, false);
        idle_slides = play_by_answering(&sitting, true) > 0 ? 0 : idle_slides + 1;
        CHECK(idle_slides < 3, fmt("%s: nothing to do up to slide %zu", shipped->name, number + 1));
        check_figures(shipped, lesson, sitting.slide, explorer->workspace.study, sitting.screens.at,
                      sitting.engine.at);
        scratch_release(mark);
    }
    CHECK_TEXT(lesson_faults(lesson), "");
    CHECK_HAS(words_of(explorer), ":practice");
    press(explorer, "Down");
    CHECK_HAS(screen_of(explorer), "That was the last slide");
}

static void every_lesson_plays_with_right_answers_wrong_ones_and_none(void) {
    const char *only = getenv("COURSE_LESSON");
    size_t taken = 0;
    for (size_t i = 0; i < SHIPPED_LESSON_COUNT; i++) {
        const ScratchMark mark = scratch_mark();
        if (only && !same_text(only, SHIPPED_LESSONS[i].name))
            continue;
        take_lesson(&SHIPPED_LESSONS[i]);
        taken++;
        scratch_release(mark);
    }
    CHECK(taken > 0, "there is such a lesson");
}

/* Progress is stored under these names. */
static void they_keep_their_names_and_are_numbered_in_order(void) {
    static const char *const NAMES[] = {"complexity", "complexity-2", "search",      "search-2",
                                        "search-3",   "automaton",    "automaton-2", "beyond",
                                        "beyond-2",   "measures",     "balance",     "unbounded"};
    for (size_t i = 0; i < COUNT_OF(NAMES); i++) {
        CHECK_TEXT(lesson_source(NAMES[i]), NAMES[i]);
        CHECK_TEXT(lesson_source(fmt("%zu", i + 1)), NAMES[i]);
    }
}

static void none_does_long_work_before_its_first_slide(void) {
    enum { LITTLE = 5000000 };
    for (size_t i = 0; i < SHIPPED_LESSON_COUNT; i++) {
        Explorer *explorer = explorer_on("tribonacci");
        const uint64_t before = context->work;
        command(explorer, fmt("lesson %s", SHIPPED_LESSONS[i].name));
        CHECK(explorer->workspace.in_lesson && context->work - before < LITTLE,
              SHIPPED_LESSONS[i].name);
    }
}

const Test COURSE_TESTS[] = {TEST(every_lesson_plays_with_right_answers_wrong_ones_and_none),
                             TEST(they_keep_their_names_and_are_numbered_in_order),
                             TEST(none_does_long_work_before_its_first_slide),
                             {0}};
