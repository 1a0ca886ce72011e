/* Allocations that fail, work that is stopped, a budget that runs out, and signals. */
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "src/base/fatal.h"
#include "src/base/output.h"
#include "src/parse/word.h"
#include "src/study/closing.h"
#include "tests/unit/driver.h"

static long countdown;

static void *fail_once(Context *unused, void *block, size_t size) {
    (void)unused;
    if (size == 0) {
        free(block);
        return NULL;
    }
    return --countdown == 0 ? NULL : realloc(block, size);
}

static Status search_and_minimise(Study *study) {
    const ValueFacts *facts = NULL;
    TRY(study_advance(study, UNLIMITED, UNLIMITED));
    return study_facts(study, 3, &facts);
}

static const char *everything_about(Study *study) {
    return fmt("%s%s%s%s", result_of(study, "table pairs --format csv"),
               result_of(study, "table sets --format csv"), result_of(study, "export"),
               result_of(study, "value 3"));
}

/* After the failure the same call is made again, and must give what it would have given. */
static void each_allocation_of_a_small_search_can_fail_in_turn(void) {
    static const char *const WORDS[] = {"fibonacci", "001/00", "thue-morse", "001/01"};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        const char *wanted = everything_about(study_of(WORDS[i]));
        const size_t used = context->used;
        long failing = 1;
        for (context->allocate = fail_once, countdown = 0; countdown <= 0; failing++) {
            const ScratchMark mark = scratch_mark();
            countdown = 0;
            Study *study = study_of(WORDS[i]);
            countdown = failing;
            const Status status = search_and_minimise(study);
            const long left = countdown;
            countdown = 0;
            CHECK(left > 0 ? status == STATUS_OK
                           : status == STATUS_LIMIT && same_text(context->message, "out of memory"),
                  fmt("%s, allocation %ld", WORDS[i], failing));
            MUST(search_and_minimise(study));
            CHECK_TEXT(everything_about(study), wanted);
            scratch_release(mark);
            CHECK_COUNT(context->used, used);
            countdown = left;
        }
        CHECK(failing > 100, "the search allocates");
        countdown = 0;
    }
}

static void each_allocation_of_a_command_can_fail_in_turn(void) {
    static const char *const LINES[] = {
        "rho 10^30 1..9", "walk 100",  "family (10)^j", "factors 10^9",  "factors 4 --all",
        "show q1",        "why Z1 Z2", "plot lattice",  "split 01 10",   "export --value 2",
        "blocks 3",       "prefix 4",  "balance",       "count 1..10^30"};
    context->allocate = fail_once;
    for (size_t i = 0; i < COUNT_OF(LINES); i++)
        for (long failing = 1, left = 0; left <= 0; failing++) {
            const ScratchMark mark = scratch_mark();
            Study *study = study_of("fibonacci");
            countdown = failing;
            const char *result = result_of(study, LINES[i]);
            left = countdown;
            countdown = 0;
            if (starts_with(result, "LIMIT"))
                CHECK_HAS(result, "out of memory");
            else if (!strstr(result, "no global numbers"))
                CHECK_TEXT(result, result_of(study_of("fibonacci"), LINES[i]));
            scratch_release(mark);
        }
}

static void each_allocation_with_counters_can_fail_in_turn(void) {
    static const char *const LINES[][3] = {{"period-doubling", "recurrences"},
                                           {"period-doubling", "prove a(4n-1)=a(n)+2"},
                                           {"cantor", "value 5"},
                                           {"01/11", "balance"},
                                           {"01/00", "info", "2-abelian"}};
    context->allocate = fail_once;
    for (size_t i = 0; i < COUNT_OF(LINES); i++) {
        const char *word =
            choice_text((WordChoice){LINES[i][0], "", LINES[i][2] ? LINES[i][2] : ""});
        const char *wanted = result_of(study_of(word), LINES[i][1]);
        for (long failing = 1, left = 0; left <= 0; failing += 1 + failing / 40) {
            const ScratchMark mark = scratch_mark();
            Study *study = study_of(word);
            countdown = failing;
            const char *result = result_of(study, LINES[i][1]);
            left = countdown;
            countdown = 0;
            CHECK(same_text(result, wanted) || starts_with(result, "LIMIT"), result);
            CHECK_TEXT(result_of(study, LINES[i][1]), wanted);
            scratch_release(mark);
        }
    }
}

static bool stop_now_and_then(Context *unused) {
    (void)unused;
    return random_below(100) > 0;
}

static void stopped_work_goes_on_to_the_same_result(void) {
    const char *wanted = result_of(study_of("4-bonacci"), "export");
    Study *study = study_of("4-bonacci");
    size_t stops = 0;
    context->poll = stop_now_and_then;
    while (study_values(study) == STATUS_STOPPED)
        stops++;
    context->poll = NULL;
    CHECK(stops > 0, "it was stopped");
    CHECK(same_text(result_of(study, "export"), wanted), "the automaton");
}

static void reaching_the_budget_keeps_the_explorer_alive_with_what_it_had(void) {
    context->budget = 4 << 20;
    Explorer *explorer = explorer_on("4-bonacci");
    press(explorer, "G");
    CHECK_HAS(words_of(explorer), "memory budget of 4 MiB is used up");
    CHECK(explorer->workspace.study->exploration.steps > 1000 &&
              !strstr(words_of(explorer), "before its first step"),
          "what was found is kept");
    press(explorer, "Left");
    CHECK_HAS(screen_of(explorer), "─ Round ");
    for (int view = 0; view < VIEW_COUNT; view++)
        press(explorer, "Tab Space");
    command(explorer, "word tribonacci");
    press(explorer, "G");
    CHECK_HAS(screen_of(explorer), "56 pairs and 277 sets");
}

static void begin_files_for_ever(const char *path, int ready) {
    signal(SIGTERM, SIG_DFL);
    fatal_install();
    close(ready);
    for (;;) {
        const ScratchMark mark = scratch_mark();
        Output output;
        if (output_open(context, path, FORMAT_TEXT, &output) != STATUS_OK)
            _exit(EXIT_FAILURE);
        output_close(&output, STATUS_STOPPED);
        scratch_release(mark);
    }
}

/* The child spends much of its time making the file, so many of the signals come just then. */
static void a_signal_at_any_moment_leaves_no_unfinished_file(void) {
    for (int trial = 0; trial < 100; trial++) {
        char folder[] = "signal-test.XXXXXX";
        int ready[2];
        int ending = 0;
        REQUIRE(mkdtemp(folder) && pipe(ready) == 0);
        const pid_t child = fork();
        REQUIRE(child >= 0);
        if (child == 0)
            begin_files_for_ever(fmt("%s/file", folder), ready[1]);
        close(ready[1]);
        REQUIRE(read(ready[0], &(char){0}, 1) == 0);
        close(ready[0]);
        nanosleep(&(struct timespec){0, (long)random_below(500000)}, NULL);
        REQUIRE(kill(child, SIGTERM) == 0 && waitpid(child, &ending, 0) == child);
        REQUIRE(WIFSIGNALED(ending) && WTERMSIG(ending) == SIGTERM);
        REQUIRE(rmdir(folder) == 0);
    }
}

const Test FAULT_TESTS[] = {TEST(each_allocation_of_a_small_search_can_fail_in_turn),
                            TEST(each_allocation_of_a_command_can_fail_in_turn),
                            TEST(each_allocation_with_counters_can_fail_in_turn),
                            TEST(stopped_work_goes_on_to_the_same_result),
                            TEST(reaching_the_budget_keeps_the_explorer_alive_with_what_it_had),
                            TEST(a_signal_at_any_moment_leaves_no_unfinished_file),
                            {0}};
