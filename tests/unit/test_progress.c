/* What is remembered of a student, in a folder of the test's own. */
#include <dirent.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "src/teach/lessons/library.h"
#include "src/teach/record_file.h"
#include "tests/unit/driver.h"
#include "ui/app/completion.h"
#include "ui/app/lessons/memory.h"

static char folder[4096];

static const char *path_of(const char *name) { return fmt("%s/abelia/%s", folder, name); }

static void begin(void) {
    const char *temporary = getenv("TMPDIR");
    snprintf(folder, sizeof folder, "%s/abelia-progress-XXXXXX",
             temporary && *temporary == '/' ? temporary : "/tmp");
    REQUIRE(mkdtemp(folder) && setenv("XDG_STATE_HOME", folder, 1) == 0 &&
            mkdir(path_of(""), S_IRWXU) == 0);
}

static void end(void) {
    DIR *files = opendir(path_of(""));
    REQUIRE(files);
    for (const struct dirent *file = readdir(files); file; file = readdir(files))
        unlink(path_of(file->d_name));
    closedir(files);
    CHECK(rmdir(path_of("")) == 0 && rmdir(folder) == 0, folder);
    unsetenv("XDG_STATE_HOME");
}

static void put(const char *name, const char *text) {
    FILE *file = fopen(path_of(name), "w");
    REQUIRE(file && fputs(text, file) >= 0 && fclose(file) == 0);
}

static const char *content(const char *name) {
    char bytes[2000];
    FILE *file = fopen(path_of(name), "r");
    REQUIRE(file);
    const size_t count = fread(bytes, 1, sizeof bytes, file);
    fclose(file);
    return substring(bytes, count);
}

static Explorer *student(void) {
    Explorer *explorer = explorer_on("tribonacci");
    explorer->workspace.keeps_progress = true;
    return explorer;
}

static void obey(Explorer *explorer, const char *line) {
    command(explorer, line);
    explorer_remember(explorer);
}

static void the_list_shows_where_each_lesson_was_left_and_resumes_there(void) {
    begin();
    Explorer *first = student();
    Explorer *second = student();
    put("own 1.lesson", "abelia-lesson 1\n@title Mine\n--- A\n--- B\n--- C\n");
    obey(first, "lesson 3 --slide 5");
    obey(second, fmt("lesson '%s' --slide 3", path_of("own 1.lesson")));
    obey(second, "slide 2");
    obey(first, "slide 6");
    put("own 1.lesson", "abelia-lesson 1\n--- New\n--- A\n--- B\n--- C\n");

    Explorer *later = student();
    press(later, "L");
    CHECK_HAS(words_of(later), "3 search 6/");
    CHECK_HAS(words_of(later), "13 own 1.lesson ✓ 2/3 Mine");
    press(later, "3 Enter");
    CHECK_COUNT(later->player.slide, 5);
    press(later, "L 1 3 Enter");
    CHECK_HAS(words_of(later), "3/4 B");
    end();
}

static void packed_lessons_come_first_and_are_recorded_by_name(void) {
    begin();
    library_pack("week 1", "abelia-lesson 2\n@title Mine, on ρ\n--- A\n--- B\n");
    library_pack("week2", "abelia-lesson 2\n@title Later\n--- C\n--- D\n");
    Explorer *first = student();
    CHECK_HAS(completions("lesson", "w"), "week 1\nweek2\ncomplexity\n");
    CHECK_HAS(result_of(first->workspace.study, "lesson --format csv"), "week2,Later");
    press(first, "L Enter");
    CHECK_HAS(words_of(first), "1/2 A");
    obey(first, "lesson 'week 1' --slide 2");
    CHECK_HAS(content("progress"), "lesson\tweek%201\t");

    Explorer *later = student();
    press(later, "L");
    CHECK_HAS(words_of(later), "1 week 1 ✓ done Mine, on ρ 2 week2 next Later 3 complexity");
    press(later, "Enter");
    CHECK_HAS(words_of(later), "1/2 C");
    library_unpack();
    end();
}

static void practice_begins_with_the_kinds_and_the_level_of_the_lessons_done(void) {
    begin();
    Explorer *explorer = student();
    obey(explorer, "lesson automaton");
    obey(explorer, fmt("slide %zu", explorer->player.script.lesson.slides.count));
    obey(explorer, "practice --seed 1");
    CHECK_HAS(words_of(explorer), "level 2 of 4");
    for (int i = 0; i < 6; i++) {
        Question question;
        CHECK_TEXT(practice_kind(explorer->practice.kind)->name, i % 2 ? "merge" : "walk");
        MUST(practice_question(&explorer->practice, &explorer->workspace, &question));
        answer(explorer, question_key(&question));
        press(explorer, "Enter");
    }
    CHECK_HAS(content("progress"), "practice\twalk\t3\t3\t2\t1\t0");
    obey(explorer, "practice digits");
    CHECK_HAS(words_of(explorer), "level 1 of 4");
    end();
}

static bool stops_long_work(Context *own) { return own->work < *(uint64_t *)own->owner; }

static void stopping_on_the_way_to_a_slide_keeps_the_place(void) {
    begin();
    put("progress", "abelia-progress 1\nlesson\tbeyond\tBeyond\tFive%20letters\t12\t17\topen\n");
    Explorer *explorer = student();
    context->owner = &(uint64_t){context->work + 2000000};
    context->poll = stops_long_work;
    press(explorer, "L 8 Enter");
    context->poll = NULL;
    explorer->is_done = true;
    explorer_remember(explorer);
    CHECK_HAS(words_of(explorer), "Stopped");
    CHECK_HAS(content("progress"), "Five%20letters\t12\t");
    end();
}

static void only_a_newcomer_is_offered_the_first_lesson(void) {
    begin();
    for (int run = 0; run < 2; run++) {
        Explorer *explorer = student();
        explorer_free(explorer);
        MUST(explorer_begin(explorer, context, &(Request){0}, true));
        explorer_settle(explorer);
        CHECK_COUNT(strstr(screen_of(explorer), "New here?") != NULL, run == 0);
        press(explorer, "Enter");
        CHECK_COUNT(explorer->workspace.in_lesson, run == 0);
        explorer_remember(explorer);
    }
    end();
}

/* This is format version 1. It must go on being read as it stands. */
static void version_1_is_read_and_unknown_records_are_kept(void) {
    const char *fault = NULL;
    begin();
    put("progress", "\ufeffabelia-progress 1\r\n"
                    "left\t0%20->%2001,1->0\ttriples\t\tWalk\r\n"
                    "score\tcuts\t3\r\n"
                    "lesson\t/a%09b\t100%25\t\t2\t3\topen\r\n");
    const Records *records = records_load(&fault);
    REQUIRE(!fault && records->lesson_count == 1);
    CHECK_TEXT(records->left.word, "0 -> 01,1->0");
    CHECK_TEXT(records->lessons[0].source, "/a\tb");
    CHECK_TEXT(records->lessons[0].title, "100%");
    CHECK(!records_save(&(Whereabouts){"pell", "auto", "Plot", ""}, NULL), "no notice");
    CHECK_TEXT(content("progress"), "abelia-progress 1\nleft\tpell\tauto\t\tPlot\n"
                                    "lesson\t/a%09b\t100%25\t\t2\t3\topen\nscore\tcuts\t3\n");
    end();
}

static void a_damaged_file_is_set_aside_and_a_later_one_left_alone(void) {
    static const char *const DAMAGED[] = {"", "hello\n",
                                          "abelia-progress 1\nlesson\tsearch\tT\tH\t5",
                                          "abelia-progress 1\nlesson\tsearch\tT\tH\t5\t4\topen\n"};
    begin();
    for (size_t i = 0; i < COUNT_OF(DAMAGED); i++) {
        Explorer *explorer = student();
        put("progress", DAMAGED[i]);
        press(explorer, "L");
        CHECK_HAS(words_of(explorer), "Your progress cannot be shown");
        obey(explorer, "lesson search");
        CHECK_HAS(explorer->workspace.notice, fmt("progress.damaged-%zu.", i + 1));
        CHECK_HAS(content("progress"), "lesson\tsearch\t");
    }
    for (size_t i = 0; i < COUNT_OF(DAMAGED); i++)
        CHECK_TEXT(content(fmt("progress.damaged-%zu", i + 1)), DAMAGED[i]);
    put("progress", "abelia-progress 2\nwho knows\n");
    obey(student(), "lesson search");
    CHECK_TEXT(content("progress"), "abelia-progress 2\nwho knows\n");
    end();
}

static void save_lesson(const char *source) {
    records_save(&(Whereabouts){"pell", "auto", "Plot", ""},
                 &(LessonRecord){
                     .source = source, .title = "", .heading = "", .slide = 1, .slide_count = 2});
}

static void writers_lose_nothing_of_each_other_or_in_a_kill(void) {
    enum { EACH = 8 };
    const char *fault = NULL;
    begin();
    const pid_t other = fork();
    REQUIRE(other >= 0);
    for (int i = 0; i < EACH; i++)
        save_lesson(fmt("/%s-%d", other == 0 ? "child" : "parent", i));
    if (other == 0)
        _exit(EXIT_SUCCESS);
    waitpid(other, NULL, 0);
    CHECK_COUNT(records_load(&fault)->lesson_count, 2 * EACH);
    for (int round = 0; round < 20; round++) {
        const pid_t writer = fork();
        REQUIRE(writer >= 0);
        for (int i = 0; writer == 0 && i <= 1000; i++)
            save_lesson("/child-0");
        if (writer == 0)
            _exit(EXIT_SUCCESS);
        usleep((useconds_t)random_below(4000));
        kill(writer, SIGKILL);
        waitpid(writer, NULL, 0);
        CHECK_COUNT(records_load(&fault)->lesson_count, 2 * EACH);
    }
    end();
}

static void scores_survive_beside_each_other_and_the_lessons(void) {
    enum { EACH = 15 };
    const char *fault = NULL;
    begin();
    put("progress", "abelia-progress 1\nleft\tfibonacci\tauto\t\twalk\npractice\tlater\t1\n"
                    "practice\tcuts\t9\t4\t77\t0\t0\n");
    const pid_t other = fork();
    REQUIRE(other >= 0);
    for (int i = 0; i < EACH; i++)
        records_save_answer(0, other == 0);
    if (other == 0)
        _exit(EXIT_SUCCESS);
    waitpid(other, NULL, 0);
    CHECK_TEXT(records_load(&fault)->left.word, "fibonacci");
    save_lesson("/mine");
    records_save_answer(4, false);
    CHECK_HAS(content("progress"), "practice\tparikh\t30\t15\t");
    CHECK_HAS(content("progress"), "practice\tcuts\t10\t4\t2\t0\t2\npractice\tlater\t1\n");
    CHECK_COUNT(records_load(&fault)->lesson_count, 1);
    put("progress", "abelia-progress 1\npractice\tcuts\t1\t2\t0\t0\t0\n");
    CHECK(records_load(&fault)->scores[4].asked == 0 && fault, "more right than asked");
    end();
}

static void a_coding_with_long_names_that_was_saved_still_opens(void) {
    static const char *const CODINGS[] = {"0->10,1->12,2->[15]", "10/12/15", "10,12,15"};
    begin();
    for (size_t i = 0; i < COUNT_OF(CODINGS); i++) {
        put("progress",
            fmt("abelia-progress 1\nleft\ttribonacci%%1f%s%%1f\tauto\t\tWalk\n", CODINGS[i]));
        Explorer *explorer = student();
        MUST(memory_resume(&explorer->player, &explorer->workspace));
        CHECK_TEXT(seen_text(&explorer->workspace.study->word, 4), "10121015");
    }
    end();
}

const Test PROGRESS_TESTS[] = {
    TEST(a_coding_with_long_names_that_was_saved_still_opens),
    TEST(scores_survive_beside_each_other_and_the_lessons),
    TEST(the_list_shows_where_each_lesson_was_left_and_resumes_there),
    TEST(packed_lessons_come_first_and_are_recorded_by_name),
    TEST(practice_begins_with_the_kinds_and_the_level_of_the_lessons_done),
    TEST(stopping_on_the_way_to_a_slide_keeps_the_place),
    TEST(only_a_newcomer_is_offered_the_first_lesson),
    TEST(version_1_is_read_and_unknown_records_are_kept),
    TEST(a_damaged_file_is_set_aside_and_a_later_one_left_alone),
    TEST(writers_lose_nothing_of_each_other_or_in_a_kill),
    {0}};
