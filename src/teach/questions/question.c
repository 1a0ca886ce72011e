#include "src/teach/questions/question.h"

#include <assert.h>
#include <ctype.h>
#include <string.h>

#include "src/explain/notation.h"
#include "src/teach/questions/answer_reading.h"

const char *const QUIZ_NAMES[] = {"off", "on", "digit", "state", "rho"};

enum { BRIEF = 30 };

/* In words, so that it cannot be taken for an answer. */
static const char *missing_text(size_t count, const char *noun) {
    static const char *const COUNTS[] = {"Two", "Three", "Four", "Five", "Six"};
    if (count == 1)
        return fmt("One %s is missing.", noun);
    return fmt("%s %ss are missing.", count - 2 < COUNT_OF(COUNTS) ? COUNTS[count - 2] : "Many",
               noun);
}

static const char *size_hint(bool is_too_small) {
    return is_too_small ? "That is too small." : "That is too large.";
}

static const char *integer_hint(const Question *question, Answer given) {
    mpz_ptr typed = scratch_number();
    mpz_ptr right = scratch_number();
    mpz_set_str(typed, answer_text(&question->form, given), 10);
    mpz_set_str(right, question_key(question), 10);
    return mpz_cmpabs(typed, right) == 0 ? "Check the sign." : size_hint(mpz_cmp(typed, right) < 0);
}

static size_t common_start(Answer left, Answer right) {
    size_t count = 0;
    while (count < MIN(left.count, right.count) && left.at[count] == right.at[count])
        count++;
    return count;
}

static const char *vector_hint(const Question *question, Answer given) {
    const Word *word = question->form.word;
    const size_t entry = common_start(given, question->answer);
    const bool is_small = (int32_t)given.at[entry] < (int32_t)question->answer.at[entry];
    return fmt(
        "Entry %zu%s is too %s.", entry + 1,
        word ? fmt(", for the letter %s,", alphabet_letter(form_alphabet(&question->form), entry))
             : "",
        is_small ? "small" : "large");
}

static const char *string_hint(Answer given, Answer right, const char *noun) {
    const size_t good = common_start(given, right);
    if (good == right.count)
        return "That is too long.";
    if (good == given.count)
        return "That is right so far, but too short.";
    if (good == 0)
        return fmt("The first %s is already wrong.", noun);
    return fmt("The first %s right, and the next is not.",
               good == 1 ? fmt("%s is", noun) : fmt("%s are", counted(good, noun)));
}

static const char *places_hint(Answer given, Answer right) {
    for (size_t i = 0; i < given.count; i++)
        if (!span_has(right, given.at[i]))
            return fmt("No cut falls after %s.", counted(given.at[i], "letter"));
    return missing_text(right.count - given.count, "cut");
}

static const char *set_hint(const Question *question, Answer given, const char *noun) {
    const IdSpan stranger = first_stranger(given, question->answer);
    if (stranger.count > 0)
        return fmt("The %s %s does not belong.", noun,
                   clipped(answer_member_text(&question->form, stranger), BRIEF));
    size_t missing = 0;
    for (Answer rest = question->answer; rest.count > 0;)
        if (!answer_has_member(given, answer_next_member(&rest)))
            missing++;
    return missing_text(missing, noun);
}

static const char *general_hint(const Question *question, Answer given) {
    switch (question->form.type) {
    case ANSWER_NUMBER:
        return size_hint(given.at[0] < question->answer.at[0]);
    case ANSWER_INTEGER:
        return integer_hint(question, given);
    case ANSWER_VECTOR:
        return vector_hint(question, given);
    case ANSWER_CUTS:
        return places_hint(given, question->answer);
    case ANSWER_DIGITS:
        return string_hint(given, question->answer, "digit");
    case ANSWER_WORD:
        return string_hint(given, question->answer, "letter");
    case ANSWER_SET:
        return set_hint(question, given, question->form.length > 0 ? "vector" : "member");
    case ANSWER_PIECES:
        return set_hint(question, given, "piece");
    case ANSWER_GROUPS:
        return set_hint(question, given, "group");
    case ANSWER_STATE:
        return "It is another state.";
    case ANSWER_CHOICE:
        return fmt("It is not %s. Read the others again.", answer_text(&question->form, given));
    default:
        return "Look again.";
    }
}

static bool spells(const char *hint, const char *key) {
    hint = unstyled(hint);
    for (const char *at = strstr(hint, key); at; at = strstr(at + 1, key))
        if ((at == hint || !isalnum((unsigned char)at[-1])) &&
            !isalnum((unsigned char)at[strlen(key)]))
            return true;
    return false;
}

static bool will_do(const Question *question, const char *hint) {
    return hint && width_of(hint) <= WIDEST_HINT && !spells(hint, question_key(question));
}

/* The question's own hint, unless that is too wide or happens to spell the answer. Otherwise, a
 * general one for the type of the answer. */
static const char *hint_for(const Question *question, Answer given) {
    for (const Mistake *mistake = question->mistakes; mistake; mistake = mistake->next)
        if (answers_agree(mistake->answer, given) && will_do(question, mistake->hint))
            return mistake->hint;
    const char *own = question->hint ? question->hint(question, given) : NULL;
    if (will_do(question, own))
        return own;
    const char *general = general_hint(question, given);
    const char *longer = question->reminder ? fmt("%s %s", general, question->reminder) : NULL;
    return will_do(question, longer) ? longer : general;
}

static bool is_accepted(const Question *question, Answer given) {
    if (question->accepts)
        return question->accepts(question, given);
    return answers_agree(given, question->answer) ||
           (question->also_right.count > 0 && answers_agree(given, question->also_right));
}

Judgement question_judge(Context *context, const Question *question, const char *typed) {
    Answer given;
    assert(question->form.type != ANSWER_OPEN);
    const char *advice = answer_read(context, &question->form, typed, &given);
    if (advice)
        return (Judgement){.verdict = VERDICT_UNREADABLE, .explanation = advice};
    const bool is_right = is_accepted(question, given);
    return (Judgement){is_right ? VERDICT_RIGHT : VERDICT_WRONG,
                       question->explain ? question->explain(question, given) : question->solution,
                       is_right ? NULL : hint_for(question, given)};
}

/* A set that is new has no name that the student could know. */
const char *question_key(const Question *question) {
    const bool is_new = question->form.type == ANSWER_SET_OR_NEW &&
                        answers_agree(question->also_right, answer_of_new(true));
    return answer_text(&question->form, is_new ? question->also_right : question->answer);
}

void question_expect(Question *question, Answer mistake, const char *hint) {
    for (const Mistake *known = question->mistakes; known; known = known->next)
        if (answers_agree(known->answer, mistake))
            return;
    Mistake *added = scratch_allocate(1, sizeof *added);
    *added = (Mistake){mistake, hint, question->mistakes};
    question->mistakes = added;
}

Question question_of_choices(size_t count, size_t right) {
    assert(right < count && count <= MOST_CHOICES);
    return (Question){.solution = fmt("The answer is %c.", (int)('a' + right)),
                      .form = {.type = ANSWER_CHOICE,
                               .length = count,
                               .advice = fmt("give a letter from a to %c", (int)('a' + count - 1))},
                      .answer = answer_of_number(right)};
}
