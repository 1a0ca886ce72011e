/* The pictures of `box`, `gap` and `differences`, held against the word and the engine's search. */
#include <string.h>

#include "src/base/output.h"
#include "src/bounds/cage.h"
#include "src/bounds/gap_working.h"
#include "src/parse/word.h"
#include "tests/unit/support.h"

enum { SAMPLE = 6000 };

static size_t times_in(const char *text, const char *part) {
    size_t count = 0;
    for (const char *at = strstr(text, part); at; at = strstr(at + 1, part))
        count++;
    return count;
}

static int32_t count_in(const char *text, size_t position, size_t length, char letter) {
    int32_t count = 0;
    for (size_t i = position; i < position + length; i++)
        count += text[i] == letter;
    return count;
}

static void check_gaps(Study *study, size_t length) {
    const Word *word = &study->word;
    const char *text = seen_text(word, SAMPLE);
    GapWorking working;
    MUST(gap_working(context, word, length, &working));
    int32_t widest = 0;
    for (size_t seen = 0; seen < word_seen_count(word); seen++) {
        int32_t least = INT32_MAX;
        int32_t most = 0;
        for (size_t position = 0; position + length <= SAMPLE; position++) {
            const int32_t count = count_in(text, position, length, *word_seen_name(word, seen));
            least = MIN(least, count);
            most = MAX(most, count);
        }
        CHECK_COUNT(working.least.of[seen], least);
        CHECK_COUNT(working.most.of[seen], most);
        widest = MAX(widest, most - least);
    }
    const char letter = *word_seen_name(word, working.widest);
    REQUIRE(working.to + length <= SAMPLE);
    CHECK_COUNT(abs(count_in(text, working.to, length, letter) -
                    count_in(text, working.from, length, letter)),
                widest);
    CHECK_HAS(result_of(study, fmt("gap %zu", length)), fmt("ρ(%zu) ≥ %d:", length, widest + 1));
    if (word_seen_count(word) <= 3)
        CHECK_COUNT(times_in(result_of(study, fmt("box %zu", length)), "●") - 1,
                    value_by_definition(study, length));
}

static void the_gaps_are_those_of_the_word(void) {
    static const char *const WORDS[] = {"tribonacci", "fibonacci", "4-bonacci",   "0111/0",
                                        "01/10",      "1/10",      "paperfolding"};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        Study *study = study_of(WORDS[i]);
        for (size_t length = 1; length <= 30; length++)
            check_gaps(study, length);
    }
}

static void the_rows_show_the_box_and_the_slide(void) {
    const char *box = unstyled(result_of(study_of("tribonacci"), "box 3"));
    CHECK_HAS(box, "│ ●  · │ 2 ← 1s\n│ ●  ● │ 1\n│ ·  ● │ 0\n└──────┘\n  1  2 ← 0s");
    CHECK_HAS(box, "2 × 3 = 6 vectors");
    const char *gap = unstyled(result_of(study_of("0111/0"), "gap 5"));
    CHECK_HAS(gap, " 1 0[1 1 1 0 0]0 0");
    CHECK_HAS(gap, "Move 2: 0 leaves, and 0 enters.");
    CHECK_HAS(gap, " 2 │ · ○ ● · ·   (2,3)");
}

static void release_registers(Context *own, void *search) { registers_free(own, search); }

static Register register_of(const Parikh *vector, size_t length, int sign) {
    Register state = 0;
    for (size_t letter = length; letter-- > 0;)
        state = with_head(state, sign * vector->of[letter]);
    return state;
}

/* Of all vectors with entries up to 7, those that the engine has reached. */
static size_t count_reached(const RegisterSearch *search, Register tail, size_t length) {
    if (length == 0)
        return registers_have(search, tail);
    size_t count = 0;
    for (int entry = -7; entry <= 7; entry++)
        count += count_reached(search, with_head(tail, entry), length - 1);
    return count;
}

static void the_steps_reach_just_the_states_of_the_engine(void) {
    for (size_t letters = 2; letters <= 5; letters++) {
        Study *study = study_of(fmt("%zu-bonacci", letters));
        RegisterSearch *search = scratch_object(context, sizeof *search, release_registers);
        Interner *states = scratch_interner(context);
        DifferenceWorking working;
        MUST(registers_begin(context, &study->word, search));
        MUST(registers_complete(context, search));
        MUST(difference_working(context, &study->word, 5000, &working));
        REQUIRE(differences_are_complete(&working));
        for (size_t i = 0; i < 2 * working.state_count; i++) {
            const Register state = register_of(&working.states[i / 2], letters, i % 2 ? 1 : -1);
            Id id = 0;
            CHECK(registers_have(search, state), vector_text(&study->word, &working.states[i / 2]));
            MUST(interner_add(context, states, &state, sizeof state, &id));
        }
        CHECK_COUNT(interner_count(states), 2 * working.state_count - 1);
        CHECK_COUNT(interner_count(states), count_reached(search, 0, letters));
    }
}

static void a_step_is_the_substitution_and_a_push(void) {
    const Word *word = &study_of("tribonacci")->word;
    DifferenceWorking working;
    MUST(difference_working(context, word, 100, &working));
    for (size_t i = 0; i < working.step_count; i++) {
        for (size_t j = 0; j < PUSH_COUNT; j++) {
            const Push *push = &working.steps[i].pushes[j];
            Parikh image = substitution_map(&word->phi, &working.states[i]);
            image.of[word->first] += push->by;
            CHECK_TEXT(vector_text(word, &push->next), vector_text(word, &image));
        }
    }
}

static void the_search_fills_the_cage_and_gives_the_balance(void) {
    Study *study = study_of("fibonacci");
    DifferenceWorking working;
    MUST(difference_working(context, &study->word, 100, &working));
    const Cage cage = cage_make(&working, BOTH_WALLS);
    CHECK_COUNT(cage.places, 2 * working.state_count - 1);
    for (const Parikh *state = working.states; state < working.states + working.state_count;
         state++)
        CHECK(cage.marks[state->of[1] + CAGE_REACH][state->of[0] + CAGE_REACH], "in the cage");
    CHECK_HAS(single_spaced(result_of(study, "differences")), "The word is 1-balanced.");
    CHECK_HAS(single_spaced(result_of(study_of("tribonacci"), "differences")),
              "The word is 2-balanced.");
}

static void the_frames_fit_a_page_and_a_phone(void) {
    static const char *const LINES[][2] = {
        {"fibonacci", "differences"}, {"tribonacci", "differences"},
        {"0111/0", "gap 100"},        {"tribonacci", "gap 3914"},
        {"0111/0", "box 100 1000"},   {"tribonacci", "box 1 2 3 4 5 6 70 800 9000 100000"}};
    for (size_t i = 0; i < COUNT_OF(LINES); i++) {
        const char *frames = result_of(study_of(LINES[i][0]), LINES[i][1]);
        REQUIRE(strstr(frames, FRAME_END));
        while (*frames) {
            const char *picture = take_up_to(&frames, PICTURE_END);
            CHECK(line_count(picture) <= 17, picture);
            for (const char *rows = picture; *rows;)
                CHECK(width_of(next_line(&rows)) <= 47, picture);
            frames = strstr(frames, FRAME_END) + 1;
        }
    }
}

static void what_cannot_be_drawn_is_said(void) {
    Study *study = study_of("0111/0");
    CHECK_HAS(result_of(study, "gap 1000"), "has room for a gap of 11");
    CHECK_HAS(result_of(study, "box 1000"), "too large to draw");
    CHECK_HAS(result_of(study, "box 3 0"), "INVALID");
    CHECK_HAS(result_of(study, "gap 100001"), "limit of 100000");
    CHECK_HAS(result_of(study, fmt("box%s", repeated(" 1", 13))), "at most 12 lengths");
    CHECK_HAS(result_of(study, "differences"), "m-bonacci words only");
    CHECK_HAS(result_of(study_of("12-bonacci"), "differences"), "stop after 150 steps");
    CHECK_HAS(result_of(study_of(choice_text((WordChoice){"tribonacci", "", "additive"})), "gap 3"),
              "needs the abelian measure");
}

const Test GAP_TESTS[] = {TEST(the_gaps_are_those_of_the_word),
                          TEST(the_rows_show_the_box_and_the_slide),
                          TEST(the_steps_reach_just_the_states_of_the_engine),
                          TEST(a_step_is_the_substitution_and_a_push),
                          TEST(the_search_fills_the_cage_and_gives_the_balance),
                          TEST(the_frames_fit_a_page_and_a_phone),
                          TEST(what_cannot_be_drawn_is_said),
                          {0}};
