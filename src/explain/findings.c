#include "src/explain/findings.h"

#include "engine/automata/difference.h"
#include "engine/numeration/expansion.h"
#include "engine/numeration/prefix.h"
#include "src/explain/family_text.h"
#include "src/study/origins.h"

enum { BRIEF = 30 };

const char *state_name(Stage stage, Id state) {
    if (state == NO_ID)
        return "–";
    return fmt("%c%u", stage == STAGE_FULL ? 'Z' : 'q', state);
}

const char *name_among(StateNames names, Id state) {
    if (!names.firsts || state == NO_ID)
        return state_name(names.stage, state);
    return fmt(GROUP_SYMBOL "%u", names.firsts[state]);
}

const char *state_headings(size_t digits) {
    Text cells = text_new();
    text_put(&cells, "state");
    for (size_t digit = 0; digit < digits; digit++)
        text_add(&cells, "\ton %zu", digit);
    return cells.at;
}

const char *state_cells(const Automaton *automaton, Stage stage, Id state, size_t digits) {
    return named_cells(automaton, (StateNames){.stage = stage}, state, digits);
}

const char *named_cells(const Automaton *automaton, StateNames names, Id state, size_t digits) {
    Text cells = text_new();
    for (size_t digit = 0; digit < digits; digit++)
        text_add(&cells, "\t%s", name_among(names, automaton_next(automaton, state, digit)));
    return cells.at;
}

const char *digits_remark(const Study *study) {
    if (study_reads_any_string(study))
        return "As in the paper, these automata read every string of 0s and 1s. One that reads "
               "only normal representations has another size.";
    return "These automata read only valid representations, and no sink is counted. One that has a "
           "sink or reads every string has another size.";
}

const char *word_remark(const Word *word) {
    if (word->rewritten == REWRITTEN_UNUSED)
        return "Some letters never occur in this word, and are left out: see the command "
               "rewriting.";
    if (word->rewritten)
        return "The word has been rewritten, and the digits are those of the new rules: see the "
               "command rewriting.";
    if (word->power == 1)
        return "";
    return fmt("No letter starts its own image, so φ is power %zu of the given substitution: %s. "
               "The factors are the same; the digits are those of this power.",
               word->power, clipped(rules_spaced(word), 200));
}

Status say_set(const Study *study, const Subsets *subsets, Id state, const char **text) {
    Numeral digits;
    mpz_ptr n = NULL;
    TRY(origin_of(study, &subsets->origins, state, &digits, &n));
    *text = fmt("Z%u = Z(%s)", state, number_brief(n, BRIEF));
    return STATUS_OK;
}

/* With Parry's weights any digits have a value, whether or not they are the greedy ones. */
static Status weigh(const Study *study, Numeral numeral, mpz_ptr *n) {
    const Word *word = &study->word;
    mpz_ptr weight = scratch_number();
    *n = scratch_number();
    for (size_t i = 0; i < numeral.count; i++) {
        TRY(numeration_weight(study->context, word, (Factor){&word->first, 1},
                              numeral.count - 1 - i, weight));
        mpz_addmul_ui(*n, weight, numeral.at[i]);
    }
    return STATUS_OK;
}

static const char *cause_of_invalid(const Word *word, Numeral numeral, bool readable) {
    if (word->kind == WORD_BONACCI && readable)
        return fmt("it has %zu ones in a row", word_letter_count(word));
    Letter letter = 0;
    const size_t valid = numeration_valid(word, numeral, &letter);
    const char *choices = digit_choices(word_image(word, letter).count);
    if (valid == 0)
        return fmt("at the start only %s can come", choices);
    return fmt("after %s only %s can come", digits_brief(numeral_head(numeral, valid), BRIEF),
               choices);
}

Status say_invalid(const Study *study, Numeral numeral, const char **text) {
    enum { MOST_WEIGHED = 200 };
    const Word *word = &study->word;
    const bool readable = numeration_readable(word, numeral);
    *text = fmt("%s is no %s representation: %s", digits_brief(numeral, BRIEF),
                word_has_greedy_digits(word) ? "normal" : "valid",
                cause_of_invalid(word, numeral, readable));
    if (word->kind == WORD_OTHER || (!readable && numeral.count > MOST_WEIGHED))
        return STATUS_OK;
    mpz_ptr n = NULL;
    Digits *normal = scratch_digits(study->context);
    if (readable)
        TRY(number_of(study, numeral, &n));
    else
        TRY(weigh(study, numeral, &n));
    TRY(numeration_digits(study->context, word, n, normal));
    *text = fmt("%s. It adds up to %s, which is written %s", *text, number_brief(n, BRIEF),
                digits_brief(digits_numeral(normal), BRIEF));
    return STATUS_OK;
}

Status say_members(const Study *study, const Level *level, const char *separator,
                   const char **text) {
    Text list = text_new();
    for (Id i = 0; i < level_named(level); i++) {
        mpz_ptr n = NULL;
        TRY(number_of(study, level_member(level, i), &n));
        text_join(&list, separator, number_text(n));
    }
    *text = list.at;
    return STATUS_OK;
}

Status say_level(const Study *study, const Level *level, const char **text) {
    const size_t count = interner_count(&level->members);
    const char *members = NULL;
    const char *value = value_text(level->value);
    TRY(say_members(study, level, ", ", &members));
    if (count == 0)
        *text = fmt("There is no n ≥ 1 with ρ(n) = %u.", level->value);
    else if (level_named(level) < count)
        *text = fmt("ρ(n) = %s for finitely many n, but more than %d: %s, …", value, LARGEST_LEVEL,
                    members);
    else if (level->finite)
        *text = fmt("ρ(n) = %s for exactly %s: n = %s.", value, counted(count, "number"), members);
    else
        *text = fmt("ρ(n) = %s for infinitely many n: %s, …\nOne family has the digits %s.", value,
                    members, family_text(&level->family));
    return STATUS_OK;
}

Status say_conjecture(Study *study, bool *holds, const char **text) {
    const size_t letters = word_letter_count(&study->word);
    const char *period = fmt("1%s", repeated("0", letters - 1));
    const char *claim = fmt("ρ(n) = %zu exactly when the digits of n are a prefix of %s%s%s…",
                            letters, period, period, period);
    Difference *difference = scratch_difference(study->context);
    if (!word_is_plain(&study->word)) {
        *holds = false;
        *text = "The paper's conjecture is about the abelian complexity of a word without a "
                "coding, so it says nothing of this ρ.";
        return STATUS_OK;
    }
    TRY(study_numbers(study));
    TRY(difference_from_conjecture(study->context, &study->word, &study->numbers, difference));
    const Digits *digits = &difference->digits;
    *holds = !difference->found;
    *text = fmt("The conjecture holds for all n ≥ 1: %s", claim);
    if (*holds)
        return STATUS_OK;
    mpz_ptr n = NULL;
    TRY(number_of(study, digits_numeral(digits), &n));
    *text = fmt("The conjecture, that %s, fails first at n = %s: its digits are %s, and ρ is %u.%s",
                claim, number_text(n), digits_text(digits_numeral(digits)),
                study->numbers.graph.output.at[difference->to[0]],
                study->word.kind == WORD_BONACCI ? "" : " It was made for m-bonacci words only.");
    return STATUS_OK;
}
