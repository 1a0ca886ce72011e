#include <string.h>

#include "tests/unit/driver.h"

typedef struct {
    const char *commands[3];
    const char *secret; /* on the screen only once the step is revealed */
    const char *right, *wrong, *reason;
} Quizzed;

static Explorer *asked(const Quizzed *quiz) {
    Explorer *explorer = explorer_on("tribonacci");
    for (size_t i = 0; i < COUNT_OF(quiz->commands); i++)
        command(explorer, quiz->commands[i]);
    CHECK_HAS(screen_of(explorer), "Predict: ");
    CHECK(!strstr(words_of(explorer), quiz->secret), screen_of(explorer));
    return explorer;
}

static void the_next_step_is_hidden_and_a_wrong_answer_is_explained(void) {
    static const Quizzed QUIZZES[] = {
        {{"until zeta11", "step -1", "predict"},
         "ζ11",
         "1 3 5",
         "1 2 5",
         "After 2 letters the rows are 01 and 00, with the vectors (1,1,0) and (2,0,0): no cut."},
        {{"until Z4", "step -1", "predict"},
         "Z4",
         "yes",
         "Z3",
         "Z3 lacks ζ8, and the union has it."},
        {{"round 2", "step 10", "predict"}, "δ(4,0) = 7", "Z7", "new", "which is the known Z7"},
        {{"walk 2013", "step 1", "predict digit"},
         "Z2",
         "0",
         "1",
         "a 1 would need 927, and only 308 is left."},
        {{"walk 2013", "step 4", "predict state"},
         "δ(10,0) = 15",
         "Z15",
         "20",
         "The row of Z10 says 0 → Z15, 1 → Z20."},
        {{"walk 2013", "step 3", "predict rho"},
         "3 Parikh vectors",
         "3",
         "5",
         "the relative vectors are (0,0,0) (-1,1,0) (-1,0,1)"},
        {{"window 3", "step 0", "predict"}, "(1,1,1)", "(1,1,1)", "2 1 0", "0 leaves and 2 enters"},
        {{"shift 3", "step 3", "predict"}, "ζ7", "y", "no", "(2,1,0) = prefix + ψ0"},
    };
    for (size_t i = 0; i < COUNT_OF(QUIZZES); i++) {
        Explorer *explorer = asked(&QUIZZES[i]);
        explorer_enter(explorer, PROMPT_ANSWER, "what?");
        CHECK_HAS(words_of(explorer), "cannot be read");
        explorer_enter(explorer, PROMPT_ANSWER, QUIZZES[i].right);
        CHECK_HAS(words_of(explorer), " Right. ");
        CHECK_HAS(words_of(explorer), QUIZZES[i].secret);
        explorer = asked(&QUIZZES[i]);
        explorer_enter(explorer, PROMPT_ANSWER, QUIZZES[i].wrong);
        CHECK_HAS(words_of(explorer), " Not quite. ");
        CHECK_HAS(words_of(explorer), QUIZZES[i].reason);
    }
}

static void escape_ends_predicting_where_it_began(void) {
    Explorer *explorer = explorer_on("tribonacci");
    command(explorer, "step 3");
    const char *before = screen_of(explorer);
    command(explorer, "predict");
    press(explorer, "Esc Esc");
    CHECK_TEXT(screen_of(explorer), before);
}

static void a_question_stands_while_its_rows_scroll(void) {
    static const char *const CASES[][4] = {{"walk 3381", "step 11", "predict rho", "↑↓ 3 to"},
                                           {"round 13", "step -30", "predict", "union ?"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Explorer *explorer = explorer_on("4-bonacci");
        for (size_t j = 0; j < 3; j++)
            command(explorer, CASES[i][j]);
        CHECK_HAS(words_of(explorer), "↑↓ scroll");
        CHECK(!strstr(words_of(explorer), CASES[i][3]), screen_of(explorer));
        for (int down = 0; down < (i == 0 ? 2 : 30); down++)
            press(explorer, "Down");
        CHECK_HAS(words_of(explorer), CASES[i][3]);
        CHECK_HAS(words_of(explorer), "Predict: ");
    }
}

static void a_full_state_is_not_taken_for_a_merged_one(void) {
    Explorer *explorer = asked(&(Quizzed){
        {"walk 2013 --automaton reduced", "step 5", "predict state"}, .secret = "δ(13,0) = 4"});
    explorer_enter(explorer, PROMPT_ANSWER, "Z4");
    CHECK_HAS(words_of(explorer), "whose states are written like q0");
    explorer_enter(explorer, PROMPT_ANSWER, "q4");
    CHECK_HAS(words_of(explorer), " Right. ");
}

const Test PREDICT_TESTS[] = {TEST(the_next_step_is_hidden_and_a_wrong_answer_is_explained),
                              TEST(a_question_stands_while_its_rows_scroll),
                              TEST(a_full_state_is_not_taken_for_a_merged_one),
                              TEST(escape_ends_predicting_where_it_began),
                              {0}};
