#include "src/explain/steps/walk_text.h"

#include "src/explain/class_text.h"
#include "src/explain/findings.h"

enum { BRIEF = 30 };

bool walk_has_weights(const Walk *walk) {
    const Word *word = &walk->study->word;
    bool is_uniform = true;
    for (size_t letter = 0; letter < word_letter_count(word); letter++)
        is_uniform &= word_image(word, (Letter)letter).count == word->digit_count;
    return is_uniform || word_has_greedy_digits(word);
}

const char *walk_row_text(const Walk *walk, Id state) {
    Text text = text_new();
    for (size_t digit = 0; digit < walk->automaton->digit_count; digit++)
        if (automaton_next(walk->automaton, state, digit) != NO_ID)
            text_join(&text, ", ",
                      fmt("%zu → %s", digit,
                          state_name(walk->stage, automaton_next(walk->automaton, state, digit))));
    return text.at;
}

const char *walk_transition_text(const Walk *walk) {
    const size_t step = walk->step;
    if (!walk->automaton)
        return fmt("The digit %d maps the set to a new one.", walk->digits.at[step - 1]);
    return fmt("δ(%u,%d) = %u.", walk->path.at[step - 1], walk->digits.at[step - 1],
               walk->path.at[step]);
}

static const char *count_text(const Walk *walk) {
    const char *holder = "The set has";
    if (walk->automaton && walk->stage != STAGE_FULL)
        holder = fmt("The state q%u stands for", walk->path.at[walk->step]);
    else if (walk->automaton)
        holder = fmt("The %s of Z%u give", walk->subsets->elements->kind->plural, walk->set);
    const bool several = walk_value(walk) > 1;
    return fmt("%s %u %s%s", holder, walk_value(walk), several ? "different " : "",
               class_noun(&walk->study->word, several));
}

static const char *digit_rule_text(const Walk *walk) {
    const Word *word = &walk->study->word;
    if (!numeration_is_valid(word, digits_numeral(&walk->digits)))
        return "they are yours, and not its normal representation";
    if (walk_has_weights(walk))
        return "from the left, each weight is taken as often as it fits";
    return "each counts the blocks that fit into what is left";
}

Status walk_sentence(const Walk *walk, const char **sentence) {
    const char *result =
        fmt(STRONG "ρ(%s) = %u" PLAIN, number_brief(walk->so_far, BRIEF), walk_value(walk));
    const size_t count = walk->digits.count;
    const char *cause = NULL;
    if (count == 0)
        *sentence = fmt(
            "%s: there are no digits, and the empty word is the one factor of length 0.", result);
    else if (walk->step == 0)
        *sentence =
            fmt("%s has %s: %s. Space reads the first; digit keys build a number of your own.",
                number_brief(walk->n, BRIEF), counted(count, "digit"), digit_rule_text(walk));
    else if (walk->step == count)
        *sentence = fmt("%s. All digits are read. %s %s.", result, walk_transition_text(walk),
                        count_text(walk));
    else
        *sentence = fmt("%s %s, so %s.", walk_transition_text(walk), count_text(walk), result);
    if (walk->valid)
        return STATUS_OK;
    TRY(say_invalid(walk->study, (Numeral){walk->digits.at, walk->step}, &cause));
    *sentence =
        fmt(WARNING "%s." PLAIN " The paper's automaton reads it anyway: %s.", cause, result);
    return STATUS_OK;
}
