/* Runs the CUnit suites, and reports in TAP for automake's driver. The arguments name suites, or
 * with 2/4 every fourth test from the second on. */
#include <locale.h>
#include <stdio.h>

#include "tests/unit/support.h"

static const struct {
    const char *name;
    const Test *tests;
} SUITES[] = {
    {"paper", PAPER_TESTS},
    {"definition", DEFINITION_TESTS},
    {"numeration", NUMERATION_TESTS},
    {"methods", METHOD_TESTS},
    {"automata", AUTOMATON_TESTS},
    {"values", VALUE_TESTS},
    {"factors", FACTOR_TESTS},
    {"details", DETAIL_TESTS},
    {"parsers", PARSER_TESTS},
    {"files", FILE_TESTS},
    {"check", CHECK_TESTS},
    {"worksheets", WORKSHEET_TESTS},
    {"frozen", FROZEN_TESTS},
    {"faults", FAULT_TESTS},
    {"views", VIEW_TESTS},
    {"session", SESSION_TESTS},
    {"predict", PREDICT_TESTS},
    {"mouse", MOUSE_TESTS},
    {"plots", PLOT_TESTS},
    {"lessons", LESSON_TESTS},
    {"course", COURSE_TESTS},
    {"abridging", ABRIDGING_TESTS},
    {"format2", FORMAT2_TESTS},
    {"practice", PRACTICE_TESTS},
    {"measures", MEASURE_TESTS},
    {"word-files", WORD_FILE_TESTS},
    {"bounds", BOUND_TESTS},
    {"gaps", GAP_TESTS},
    {"homework", HOMEWORK_TESTS},
    {"marks", MARK_TESTS},
    {"progress", PROGRESS_TESTS},
    {"map", MAP_TESTS},
    {"slow", SLOW_TESTS},
    {"blocks", BLOCK_TESTS},
    {"surplus", SURPLUS_TESTS},
    {"moore", MOORE_TESTS},
    {"seen", SEEN_TESTS},
    {"questions", QUESTION_TESTS},
    {"drawings", DRAWING_TESTS},
    {"handout", HANDOUT_TESTS},
    {"classes", CLASS_TESTS},
    {"web", WEB_TESTS},
    {"ideas", IDEA_TESTS},
    {"rounds", ROUND_TESTS},
    {"morphic", MORPHIC_TESTS},
    {"counters", COUNTER_TESTS},
    {"relations", RELATION_TESTS},
    {"quizzes", QUIZ_TESTS},
};

static Context the_context;
Context *const context = &the_context;
static uint64_t seed;

size_t rounds(size_t usual) { return getenv("SOAK") ? 10 * usual : usual; }

size_t random_below(size_t bound) {
    seed = seed * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (size_t)(seed >> 33) % bound;
}

static void set_up(void) {
    the_context = context_make((size_t)2 << 30);
    seed = 2015;
    glyphs_use_ascii(false);
    glyphs_use_colour(false);
}

static void tear_down(void) {
    scratch_release(0);
    CU_ASSERT_EQUAL(the_context.used, 0);
}

static bool run_test(CU_pSuite suite, const Test *test, int count) {
    CU_run_test(suite, CU_add_test(suite, test->name, test->run));
    /* One assertion is that of tear_down. */
    const bool passed = CU_get_number_of_failures() == 0 && CU_get_number_of_asserts() > 1;
    printf("%s %d - %s: %s\n", passed ? "ok" : "not ok", count, suite->pName,
           replaced(test->name, "_", " "));
    int shown_count = 0;
    for (CU_pFailureRecord failure = CU_get_failure_list(); failure && shown_count++ < 10;
         failure = failure->pNext)
        printf("# %s:%u: %s\n", failure->strFileName, failure->uiLineNumber,
               replaced(failure->strCondition, "\n", "\n# "));
    fflush(stdout);
    scratch_release(0);
    return passed;
}

int main(int argc, char **argv) {
    int count = 0;
    uint64_t part = 0;
    uint64_t parts = 1;
    uint64_t turn = 0;
    const char *share = argc == 2 ? argv[1] : "";
    const bool is_shared = skip_natural(&share, &part) && skip_prefix(&share, "/") &&
                           skip_natural(&share, &parts) && parts > 0;
    bool passed = CU_initialize_registry() == CUE_SUCCESS;
    if (!setlocale(LC_CTYPE, "C.UTF-8"))
        setlocale(LC_CTYPE, "en_US.UTF-8");
    for (size_t i = 0; i < COUNT_OF(SUITES); i++) {
        bool wanted = argc == 1 || is_shared;
        for (int named = 1; named < argc; named++)
            wanted |= same_text(argv[named], SUITES[i].name);
        CU_pSuite suite =
            CU_add_suite_with_setup_and_teardown(SUITES[i].name, NULL, NULL, set_up, tear_down);
        for (const Test *test = SUITES[i].tests; wanted && test->name; test++)
            if (!is_shared || ++turn % parts == part % parts)
                passed &= run_test(suite, test, ++count);
    }
    printf("1..%d\n", count);
    CU_cleanup_registry();
    return passed && count > 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
