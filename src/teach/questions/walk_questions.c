#include "src/teach/questions/walk_questions.h"

#include "src/explain/class_text.h"
#include "src/explain/findings.h"
#include "src/explain/steps/digit_working.h"
#include "src/explain/steps/walk_text.h"
#include "src/teach/questions/layout.h"
#include "src/teach/questions/state_kinds.h"

enum { BRIEF = 30 };

/* Left to itself, the quiz takes turns, and ends on the value. */
Quiz walk_quiz_at(const Walk *walk, Quiz quiz) {
    static const Quiz TURNS[] = {QUIZ_RHO, QUIZ_DIGIT, QUIZ_STATE};
    if (quiz == QUIZ_ANY)
        quiz = walk->step == walk->digits.count ? QUIZ_RHO : TURNS[walk->step % COUNT_OF(TURNS)];
    if ((quiz == QUIZ_STATE && !walk->automaton) || (quiz == QUIZ_DIGIT && walk->has_own_digits))
        return walk->automaton ? QUIZ_STATE : QUIZ_RHO;
    return quiz;
}

/* The solution says why no larger digit will do. This is for one that is not larger. */
static const char *explain_digit(const Question *question, Answer given) {
    const DigitStep *step = question->subject;
    if (step->digit == 0 || given.at[0] > step->digit)
        return question->solution;
    return fmt("The digit is %d: %s fits into %s, so it must be taken off.", step->digit,
               number_brief(step->taken, BRIEF), number_brief(step->before, BRIEF));
}

static const char *digit_hint(const Question *question, Answer given) {
    const DigitStep *step = question->subject;
    return given.at[0] > step->digit
               ? "That digit would take off more than is left, or is not allowed here."
               : "More fits into what is left. Take off as much as you can at this place.";
}

static const char *blocks_text(const Study *study, DigitPlace place) {
    enum { MOST_BLOCKS = 8 };
    const Factor image = word_image(&study->word, place.letter);
    Text lengths = text_new();
    for (size_t i = 0; i < MIN(image.count, MOST_BLOCKS); i++) {
        const char *length = short_length(study, factor_part(image, i, i + 1), place.level);
        text_join(&lengths, ", ", length ? length : "…");
    }
    return fmt(" The blocks have the lengths %s.", lengths.at);
}

static Status digit_question(const Walk *walk, Question *question) {
    const Study *study = walk->study;
    const bool is_greedy = word_has_greedy_digits(&study->word);
    DigitStep *step = NULL;
    mpz_ptr too_much = scratch_number();
    TRY(digit_steps(study, digits_numeral(&walk->digits), walk->step - 1, 1, &step));
    const Factor image = word_image(&study->word, step->place.letter);
    if (is_greedy)
        mpz_mul_ui(too_much, step->weight, step->digit + 1U);
    else
        TRY(length_at_level(study, factor_part(image, 0, step->digit + 1U), step->place.level,
                            &too_much));
    *question =
        (Question){.text = fmt("What is left of n is %s.%s What is the next digit?",
                               number_brief(step->before, BRIEF),
                               is_greedy ? "" : blocks_text(study, step->place)),
                   .solution = fmt("The digit is %d: a %d would need %s, and only %s is left.",
                                   step->digit, step->digit + 1, number_brief(too_much, BRIEF),
                                   number_brief(step->before, BRIEF)),
                   .form = number_form(),
                   .answer = answer_of_number(step->digit),
                   .explain = explain_digit,
                   .hint = digit_hint,
                   .subject = step};
    return STATUS_OK;
}

static Question state_question(const Walk *walk) {
    enum { LONGEST_ROW = 60 };
    const Id before = walk->path.at[walk->step - 1];
    Question question =
        next_state_question(walk->automaton, walk->stage, before, walk->digits.at[walk->step - 1]);
    question.working = NULL; /* the view shows it */
    question.solution =
        fmt("The row of %s says %s. So %s", state_name(walk->stage, before),
            clipped(walk_row_text(walk, before), LONGEST_ROW), walk_transition_text(walk));
    return question;
}

static const char *some_vectors(const Walk *walk) {
    enum { ROOM = 80 };
    Text vectors = text_new();
    size_t left = walk_value(walk);
    const bool are_long = word_counts_blocks(&walk->study->word);
    FOR_EACH_MEMBER (id, subsets_classes(walk->subsets, walk->set)) {
        if (vectors.count > ROOM)
            return fmt("%s and %zu more", vectors.at, left);
        text_join(&vectors, are_long ? "; " : " ",
                  clipped(set_class_text(walk->study, walk->subsets, id),
                          are_long ? ROOM / 2 : SIZE_MAX));
        left--;
    }
    return vectors.at;
}

static Question value_question(const Walk *walk) {
    const char *n = number_brief(walk->so_far, BRIEF);
    const char *one = class_noun(&walk->study->word, false);
    const char *many = class_noun(&walk->study->word, true);
    return (Question){
        .text = fmt("Count the different %s of this set. What is ρ(%s)?", many, n),
        .solution = fmt("ρ(%s) = %u, for the relative %s are %s.", n, walk_value(walk), many,
                        some_vectors(walk)),
        .form = number_form(),
        .answer = answer_of_number(walk_value(walk)),
        .reminder = fmt("Count %s and not members. A %s that several members share counts once.",
                        many, one)};
}

Status walk_question(const Walk *walk, Quiz quiz, Question *question) {
    quiz = walk_quiz_at(walk, quiz);
    if (quiz == QUIZ_DIGIT)
        return digit_question(walk, question);
    *question = quiz == QUIZ_STATE ? state_question(walk) : value_question(walk);
    return STATUS_OK;
}
