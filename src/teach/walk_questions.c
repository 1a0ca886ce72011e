/* What can be predicted in a walk, and why a wrong answer is wrong. */
#include <string.h>

#include "engine/numeration/prefix.h"
#include "src/explain/findings.h"
#include "src/study/origins.h"
#include "ui/views/walk/scene.h"

enum { BRIEF = 30 };

/* Left to itself, the quiz takes turns, and ends on the value. */
Quiz walk_quiz_at(const Explorer *explorer, const WalkScene *scene) {
    static const Quiz TURNS[] = {QUIZ_RHO, QUIZ_DIGIT, QUIZ_STATE};
    Quiz quiz = explorer->place.quiz;
    if (quiz == QUIZ_ANY)
        quiz = scene->step == scene->digits.count ? QUIZ_RHO : TURNS[scene->step % COUNT_OF(TURNS)];
    if ((quiz == QUIZ_STATE && !scene->automaton) || (quiz == QUIZ_DIGIT && scene->own_digits))
        return scene->automaton ? QUIZ_STATE : QUIZ_RHO;
    return quiz;
}

static const char *row_text(const WalkScene *scene, Id state) {
    Text text = text_new();
    for (size_t digit = 0; digit < scene->automaton->digit_count; digit++)
        if (automaton_next(scene->automaton, state, digit) != NO_ID)
            text_join(
                &text, ", ",
                fmt("%zu → %s", digit,
                    state_name(scene->stage, automaton_next(scene->automaton, state, digit))));
    return text.at;
}

void walk_draw_table_rows(Box box, const WalkScene *scene) {
    const size_t size = automaton_size(scene->automaton);
    const size_t top = list_top(size, scene->path.at[scene->step - 1], MIN(box.height - 1, 5));
    Text rows = text_new();
    for (Id state = (Id)top; state < MIN(top + 5, size); state++)
        text_add(&rows, "%s\t%s\n", state_name(scene->stage, state), row_text(scene, state));
    box_rule(box, 0, "Some rows of the table of δ");
    box_put(box, 2, 1, tabulated(rows.at, ""));
}

/* What is left of n before the latest digit, and why that digit is the one that fits. */
static Status explain_digit(const WalkScene *scene, uint64_t given, Question *question) {
    const Study *study = scene->study;
    const size_t position = scene->step - 1;
    const size_t level = scene->digits.count - scene->step;
    const Digit digit = scene->digits.at[position];
    const Factor image = word_image(&study->word, walk_letter_at(scene, position));
    Digits *taken = scratch_digits(study->context);
    mpz_ptr rest = NULL;
    mpz_ptr enough = scratch_number();
    mpz_ptr too_much = scratch_number();
    TRY(digits_append(study->context, taken, digits_numeral(&scene->digits)));
    for (size_t i = position; i < taken->count; i++)
        taken->at[i] = 0;
    TRY(number_of(study, digits_numeral(taken), &rest));
    mpz_sub(rest, scene->n, rest);
    const bool by_blocks = !word_has_greedy_digits(&study->word);
    const Factor more = by_blocks ? factor_part(image, 0, digit + 1U)
                                  : (Factor){scratch_allocate(digit + 1U, 1), digit + 1U};
    TRY(numeration_weight(study->context, &study->word, factor_part(image, 0, digit), level,
                          enough));
    TRY(numeration_weight(study->context, &study->word, more, level, too_much));
    Text blocks = text_new();
    for (size_t i = 0; by_blocks && i < MIN(image.count, 8); i++) {
        const char *length = walk_weight(study, factor_part(image, i, i + 1), level);
        text_join(&blocks, ", ", length ? length : "…");
    }
    question->text =
        fmt("What is left of n is %s.%s What is the next digit?", number_brief(rest, BRIEF),
            blocks.count > 0 ? fmt(" The blocks have the lengths %s.", blocks.at) : "");
    question->reason =
        digit > 0 && given <= digit
            ? fmt("The digit is %d: %s fits into %s, so it must be taken off.", digit,
                  number_brief(enough, BRIEF), number_brief(rest, BRIEF))
            : fmt("The digit is %d: a %d would need %s, and only %s is left.", digit, digit + 1,
                  number_brief(too_much, BRIEF), number_brief(rest, BRIEF));
    return STATUS_OK;
}

static const char *some_vectors(const WalkScene *scene) {
    enum { ROOM = 80 };
    Text vectors = text_new();
    size_t left = scene_value(scene);
    FOR_EACH_MEMBER (id, subsets_vectors(scene->subsets, scene->set)) {
        const Parikh vector = elements_vector(scene->subsets->elements, id);
        if (vectors.count > ROOM)
            return fmt("%s and %zu more", vectors.at, left);
        text_join(&vectors, " ", vector_text(&scene->study->word, &vector));
        left--;
    }
    return vectors.at;
}

Status walk_ask(const Explorer *explorer, const Spot *spot, const void *memo, const char *answer,
                Question *question) {
    const WalkScene *scene = memo;
    const Quiz quiz = walk_quiz_at(explorer, scene);
    const Digit digit = scene->digits.at[spot->step - 1];
    uint64_t truth = digit;
    uint64_t given = 0;
    const bool readable = answer_number(answer, &given);
    if (quiz == QUIZ_DIGIT) {
        TRY(explain_digit(scene, given, question));
    } else if (quiz == QUIZ_STATE) {
        const Id before = scene->path.at[spot->step - 1];
        truth = scene->path.at[spot->step];
        question->text = fmt("From %s the automaton reads the digit %d. What is the next state?",
                             state_name(scene->stage, before), digit);
        question->reason = fmt("The row of %s says %s. So %s", state_name(scene->stage, before),
                               clipped(row_text(scene, before), 60), walk_transition_text(scene));
    } else {
        truth = scene_value(scene);
        question->text = fmt("Count the different vectors of this set. What is ρ(%s)?",
                             number_brief(scene->so_far, BRIEF));
        question->reason =
            fmt("ρ(%s) = %u, for the relative vectors are %s.", number_brief(scene->so_far, BRIEF),
                scene_value(scene), some_vectors(scene));
    }
    const bool is_full = scene->stage == STAGE_FULL;
    if (!readable)
        question->reason = "give one number";
    else if (quiz == QUIZ_STATE && strpbrk(answer, is_full ? "q" : "Zz"))
        question->reason = fmt("this is the %s automaton, whose states are written like %s",
                               STAGE_NAMES[scene->stage], state_name(scene->stage, 0));
    else
        question->verdict = verdict_of(given == truth);
    return STATUS_OK;
}
