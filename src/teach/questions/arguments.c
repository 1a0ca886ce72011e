#include "src/teach/questions/arguments.h"

#include <string.h>

#include "engine/numeration/expansion.h"
#include "engine/search/pairs.h"
#include "src/parse/label.h"
#include "src/parse/letters.h"
#include "src/parse/number.h"
#include "src/study/closing.h"

Status asking_search(const Asking *asking, const Search **search) {
    TRY(study_try(asking->study));
    *search = exploration_latest(&asking->study->exploration);
    if (!*search || (*search)->steps == 0)
        return FAIL(asking->context, STATUS_LIMIT,
                    "the search of this word is too big to ask about");
    return STATUS_OK;
}

Status asking_automaton(const Asking *asking, Stage stage, const Automaton **automaton) {
    TRY(study_try(asking->study));
    if (!study_search(asking->study))
        return FAIL(asking->context, STATUS_LIMIT,
                    "the search of this word does not end soon enough to ask about its automaton");
    return study_automaton(asking->study, &stage, automaton);
}

Status asking_within(const Asking *asking, size_t count, size_t most, const char *things) {
    if (count > most)
        return FAIL(asking->context, STATUS_LIMIT,
                    "that is too big to do by hand: it has %zu %s, and %zu is the most", count,
                    things, most);
    return STATUS_OK;
}

Status asking_image(const Asking *asking, Factor factor, Factor *image) {
    const Substitution *phi = &asking->word->phi;
    Letters *letters = scratch_letters(asking->context);
    TRY(asking_within(asking, substitution_length(phi, factor), LONGEST_ASKED_ROW,
                      "letters after φ"));
    TRY(substitution_apply(asking->context, phi, factor, letters));
    *image = letters_factor(letters);
    return STATUS_OK;
}

Status asking_prefix(const Asking *asking, size_t length, Factor *prefix) {
    Letters *letters = scratch_letters(asking->context);
    TRY(asking_within(asking, length, LONGEST_ASKED_ROW, "letters"));
    TRY(word_beginning(asking->context, asking->word, length, letters));
    *prefix = (Factor){letters->at, length};
    return STATUS_OK;
}

Status argument_letters(const Asking *asking, const char *text, Factor *factor) {
    Letters *letters = scratch_letters(asking->context);
    TRY(parse_rule_letters(asking->context, asking->word, "this question", text, letters));
    *factor = letters_factor(letters);
    return asking_within(asking, letters->count, LONGEST_ASKED_ROW, "letters");
}

Status argument_digit(const Asking *asking, const char *text, Digit *digit) {
    const char *rest = text;
    uint64_t value = 0;
    if (!skip_natural(&rest, &value) || *rest || value >= asking->word->digit_count)
        return FAIL(asking->context, STATUS_INVALID, "%s is not a digit of this word: give %s",
                    quoted(text), digit_choices(asking->word->digit_count));
    *digit = (Digit)value;
    return STATUS_OK;
}

Status argument_number(const Asking *asking, const char *text, size_t most, size_t *n,
                       Digits **digits) {
    *digits = scratch_digits(asking->context);
    TRY(parse_bounded(asking->context, text, "the number", 1, most, n));
    return numeration_digits(asking->context, asking->word, scratch_natural(*n), *digits);
}

static Status not_found(const Asking *asking, const Search *search, const char *text) {
    if (search->ending == STEP_CLOSED)
        return FAIL(asking->context, STATUS_INVALID, "the search of this word has no %s",
                    quoted(text));
    return FAIL(asking->context, STATUS_LIMIT, "%s lies too far into the search of this word",
                quoted(text));
}

static Status argument_element(const Asking *asking, const char *text, bool wants_pair,
                               const Search **search, Id *element) {
    Label label;
    const bool names_triple = starts_with(lower_case(text), "theta") || starts_with(text, "θ");
    if (parse_label(asking->context, text, &label) != STATUS_OK || label.kind != LABEL_ELEMENT ||
        names_triple == wants_pair)
        return FAIL(asking->context, STATUS_INVALID, "%s is not a %s", quoted(text),
                    wants_pair ? "pair such as 01/10 or zeta7" : "triple such as theta7");
    TRY(asking_search(asking, search));
    const Elements *elements = search_elements(*search);
    if (elements_are_pairs(elements) != wants_pair)
        return FAIL(asking->context, STATUS_INVALID, "this word is searched by %s, so it has no %s",
                    elements->kind->plural, quoted(text));
    *element = label.id;
    return label.id < elements_count(elements) ? STATUS_OK : not_found(asking, *search, text);
}

Status argument_pair(const Asking *asking, const char *text, Pair *pair) {
    const char *slash = strchr(text, '/');
    if (!slash) {
        const Search *search = NULL;
        Id element = 0;
        TRY(argument_element(asking, text, true, &search, &element));
        *pair = pairs_at(search_elements(search), element);
        return asking_within(asking, pair->upper.count, LONGEST_ASKED_ROW, "letters");
    }
    TRY(argument_letters(asking, substring(text, (size_t)(slash - text)), &pair->upper));
    TRY(argument_letters(asking, slash + 1, &pair->lower));
    const Parikh above = parikh_of(pair->upper);
    const Parikh below = parikh_of(pair->lower);
    if (!parikh_equal(&above, &below))
        return FAIL(asking->context, STATUS_INVALID,
                    "%s is no pair: its rows have the different Parikh vectors %s and %s",
                    quoted(text), vector_text(asking->word, &above),
                    vector_text(asking->word, &below));
    return STATUS_OK;
}

Status argument_triple(const Asking *asking, const char *text, const Search **search, Id *triple) {
    return argument_element(asking, text, false, search, triple);
}

static Status set_of_number(const Asking *asking, const char *text, NamedSet *set) {
    enum { BRIEF = 20 };
    mpz_ptr n = scratch_number();
    Digits *digits = scratch_digits(asking->context);
    TRY(parse_number(asking->context, text, n));
    TRY(numeration_digits(asking->context, asking->word, n, digits));
    set->state = automaton_run(&set->subsets->automaton, 0, digits_numeral(digits));
    set->n = number_brief(n, BRIEF);
    set->name = fmt("Z(%s)", set->n);
    return STATUS_OK;
}

Status argument_set(const Asking *asking, const char *text, NamedSet *set) {
    const Search *search = NULL;
    Label label;
    TRY(asking_search(asking, &search));
    *set = (NamedSet){.subsets = &search->subsets};
    if (is_digit(*text) || starts_with(lower_case(text), "z(")) {
        TRY(set_of_number(asking, is_digit(*text) ? text : text + 1, set));
    } else if (parse_label(asking->context, text, &label) == STATUS_OK && label.kind == LABEL_SET) {
        set->state = label.id;
        set->name = fmt("Z%u", label.id);
    } else {
        return FAIL(asking->context, STATUS_INVALID, "%s is not a set such as Z5 or Z(3)",
                    quoted(text));
    }
    if (set->state >= subsets_count(set->subsets))
        return not_found(asking, search, text);
    set->members = members_of_bits(subsets_members(set->subsets, set->state));
    if (set->members.count == 0)
        return FAIL(asking->context, STATUS_INVALID, "%s is only the start, and has no members",
                    set->name);
    return STATUS_OK;
}
