/* What the suites share. Each test gets a fresh context, and fails if it does not give all memory
 * back. */
#ifndef TESTS_UNIT_SUPPORT_H
#define TESTS_UNIT_SUPPORT_H

#include <CUnit/CUnit.h>
#include <stdlib.h>
#include <string.h>

#include "src/explain/recipe_text.h"
#include "src/study/study.h"

typedef struct {
    const char *name;
    void (*run)(void);
} Test;

#define TEST(function)                                                                             \
    { #function, function }

/* Each list ends with a test that has no name. */
extern const Test PAPER_TESTS[], SEEN_TESTS[], DEFINITION_TESTS[], NUMERATION_TESTS[],
    METHOD_TESTS[], AUTOMATON_TESTS[], VALUE_TESTS[], FACTOR_TESTS[], DETAIL_TESTS[],
    PARSER_TESTS[], FILE_TESTS[], CHECK_TESTS[], WORKSHEET_TESTS[], FROZEN_TESTS[], FAULT_TESTS[],
    VIEW_TESTS[], PREDICT_TESTS[], MOUSE_TESTS[], PLOT_TESTS[], LESSON_TESTS[], COURSE_TESTS[],
    FORMAT2_TESTS[], PRACTICE_TESTS[], MEASURE_TESTS[], HOMEWORK_TESTS[], MARK_TESTS[],
    SESSION_TESTS[], PROGRESS_TESTS[], MAP_TESTS[], SLOW_TESTS[], BLOCK_TESTS[], QUESTION_TESTS[],
    DRAWING_TESTS[], HANDOUT_TESTS[], CLASS_TESTS[], BOUND_TESTS[], WORD_FILE_TESTS[],
    ABRIDGING_TESTS[], WEB_TESTS[], SURPLUS_TESTS[], MOORE_TESTS[], GAP_TESTS[], IDEA_TESTS[],
    ROUND_TESTS[], QUIZ_TESTS[], MORPHIC_TESTS[], COUNTER_TESTS[], RELATION_TESTS[];

extern Context *const context;

/* These report what was found, and the first two end the test. */
void check_that(bool holds, const char *what, const char *file, unsigned line, bool fatal);
#define REQUIRE(condition)                                                                         \
    ((condition) ? check_that(true, "", __FILE__, __LINE__, false)                                 \
                 : (check_that(false, #condition, __FILE__, __LINE__, true), abort()))
#define MUST(call)                                                                                 \
    ((call) == STATUS_OK                                                                           \
         ? (void)0                                                                                 \
         : (check_that(false, context->message, __FILE__, __LINE__, true), abort()))
#define CHECK(condition, about) check_that(condition, about, __FILE__, __LINE__, false)
void check_text(const char *found, const char *wanted, bool whole, const char *file, unsigned line);
#define CHECK_TEXT(found, wanted) check_text(found, wanted, true, __FILE__, __LINE__)
#define CHECK_HAS(found, part) check_text(found, part, false, __FILE__, __LINE__)
#define CHECK_LACKS(found, part) CHECK(!strstr(found, part), fmt("%s in\n%s", part, found))
#define CHECK_COUNT(found, wanted)                                                                 \
    CHECK_TEXT(fmt("%zu", (size_t)(found)), fmt("%zu", (size_t)(wanted)))

/* It lasts as long as the scratch memory. */
Study *study_by(const char *word, Method method);
Study *study_of(const char *word);
const Automaton *automaton_of(Study *study, Stage stage);
mpz_ptr number(const char *text);
Numeral digits_of(const Study *study, const mpz_t n);
Id value_by(const Study *study, const Automaton *automaton, const mpz_t n);
/* By the sliding window. */
Id value_by_definition(const Study *study, size_t n);

/* The start of the word as it is seen, with the names of its letters end to end. */
const char *seen_text(const Word *word, size_t length);

/* What a command line writes; or its status and message, as in "INVALID: …". */
const char *result_of(Study *study, const char *line);
/* With every run of spaces and line ends made one space. */
const char *single_spaced(const char *text);
/* A file of the source tree. */
const char *source_path(const char *name);

/* How often a random test goes round: ten times as often in `make soak`. */
size_t rounds(size_t usual);
/* Seeded afresh for each test. */
size_t random_below(size_t bound);
/* The rules of a primitive substitution. */
const char *random_word(size_t letters, size_t longest_image);

#endif
