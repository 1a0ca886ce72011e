#include "src/parse/walnut/numerations.h"

#include <string.h>
#include <unistd.h>

#include "engine/automata/automatic_word.h"
#include "engine/automata/minimise.h"
#include "engine/bounds/adder.h"
#include "src/parse/check/automaton_file.h"
#include "src/parse/word.h"

static const char NAME_CHARACTERS[] =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";

const NamedNumeration *walnut_numeration_at(size_t index) {
    static const NamedNumeration WALNUTS_OWN[] = {
        {"msd_fib", "fibonacci"}, {"msd_trib", "tribonacci"}, {"msd_nara", "narayana"}};
    return index < COUNT_OF(WALNUTS_OWN) ? &WALNUTS_OWN[index] : NULL;
}

const Word *word_of_numeration(Context *context, const char *name) {
    for (size_t i = 0; walnut_numeration_at(i); i++)
        if (same_text(name, walnut_numeration_at(i)->name))
            return word_called(context, walnut_numeration_at(i)->word);
    if (skip_prefix(&name, "msd_bonacci") && all_digits(name))
        return word_called(context, fmt("%s-bonacci", name));
    if (skip_prefix(&name, "msd_subst_") && !name[strspn(name, "0123456789_")])
        return word_called(context, replaced(name, "_", "/"));
    return NULL;
}

/* Moves past one input of a header. */
static bool skip_numeration(const char **line) {
    const size_t set = **line == '{' ? 1 + strspn(*line + 1, "0123456789+-, \t") : 0;
    if (set > 0 && (*line)[set] == '}')
        *line += set + 1;
    else if (starts_with(*line, "msd") || starts_with(*line, "lsd"))
        *line += strspn(*line, NAME_CHARACTERS);
    else
        return false;
    return true;
}

bool line_names_numerations(const char *line) {
    if (starts_with(line, "msd_") || starts_with(line, "lsd_"))
        return true;
    while (skip_numeration(&line))
        skip_blanks(&line);
    return !*line || *line == '#';
}

Status read_numeration_name(Input *input, const char *header, const char **name) {
    const char *rest = header;
    if (!skip_numeration(&rest))
        return FAIL_AT_LINE(input, "%s is no name of a numeration, and no set of digits",
                            quoted(header));
    *name = substring(header, (size_t)(rest - header));
    skip_blanks(&rest);
    if (skip_numeration(&rest))
        return FAIL_AT_LINE(input,
                            "the automaton has several inputs, but a word has one: the position");
    if (*rest && *rest != '#')
        return FAIL_AT_LINE(input, "%s cannot follow the numeration in a header", quoted(rest));
    if (starts_with(*name, "lsd"))
        return FAIL_AT_LINE(input, "the automaton reads the last digit first, and only one for msd "
                                   "is a substitution: Walnut's reverse gives that");
    /* Walnut takes msd and msd2 for msd_2. */
    if (**name != '{' && !starts_with(*name, "msd_"))
        *name = fmt("msd_%s", same_text(*name, "msd") ? "2" : *name + strlen("msd"));
    return STATUS_OK;
}

/* How many digits the set has, if they are 0, 1, 2 and so on; or else 0. */
static uint64_t size_of_digit_set(const char *set) {
    uint64_t count = 0;
    for (skip_prefix(&set, "{"); count == 0 || skip_prefix(&set, ","); count++) {
        uint64_t digit = 0;
        skip_blanks(&set);
        if (!skip_natural(&set, &digit) || digit != count)
            return 0;
        skip_blanks(&set);
    }
    return same_text(set, "}") ? count : 0;
}

/* Of msd_3 or {0,1,2}; 0 for any other name. */
static uint64_t base_named(const char *name) {
    uint64_t base = 0;
    if (*name == '{')
        return size_of_digit_set(name);
    return skip_prefix(&name, "msd_") && skip_natural(&name, &base) && !*name ? base : 0;
}

static Status set_digits(Context *context, const char *name, Automaton *acceptor) {
    const uint64_t base = base_named(name);
    if (base < 2)
        return FAIL(context, STATUS_INVALID,
                    "%s does not give the digits 0, 1 and so on, in which a position is written",
                    quoted(name));
    if (base > MAX_IMAGE)
        return FAIL(context, STATUS_LIMIT, "%s exceeds the limit of %d digits", quoted(name),
                    MAX_IMAGE);
    acceptor->digit_count = (size_t)base;
    return STATUS_OK;
}

static Status accept_base(Context *context, const char *name, Automaton *valid) {
    TRY(set_digits(context, name, valid));
    return automaton_add_leading_to(context, valid, true, 0);
}

static Status accept_digits_of(Context *context, const Word *word, Automaton *valid) {
    TRY(letters_automaton(context, word, valid));
    for (Id state = 0; state < automaton_size(valid); state++)
        valid->output.at[state] = true;
    return STATUS_OK;
}

/* With the weights 1, 2, 5, 12, a 2 needs a 0 after it as in the Pell word's digits, but unlike
 * there it cannot come last. */
static Status accept_pell(Context *context, Automaton *valid) {
    TRY(accept_digits_of(context, word_called(context, "pell"), valid));
    valid->output.at[automaton_next(valid, 0, 2)] = false;
    return STATUS_OK;
}

static Status read_acceptor(Input *input, Automaton *acceptor) {
    const char *line = NULL;
    const char *digits = NULL;
    TRY(input_content(input, &line));
    if (!line)
        return FAIL(input->context, STATUS_INVALID, "%s is empty", input->name);
    TRY(read_numeration_name(input, trimmed(line), &digits));
    TRY(input_blame(input, input->line_number, set_digits(input->context, digits, acceptor)));
    TRY(parse_walnut_states(input, digits, acceptor));
    for (Id state = 0; state < automaton_size(acceptor); state++)
        acceptor->output.at[state] = acceptor->output.at[state] != 0;
    return acceptor_trim(input->context, acceptor);
}

/* Some acceptors write zero only as 0, and not as no digits. So a copy of the start that
 * accepts is put in front. */
static Status accept_from_file(Context *context, const char *path, Automaton *valid) {
    Input *input = NULL;
    Automaton *written = scratch_automaton(context);
    Automaton *restarted = scratch_automaton(context);
    TRY(input_open(context, path, &input));
    TRY(read_acceptor(input, written));
    TRY(automaton_restart(context, written, true, restarted));
    TRY(automaton_minimise(context, restarted, valid, NULL));
    if (automaton_next(valid, 0, 0) != 0)
        return FAIL(context, STATUS_INVALID,
                    "%s is no numeration as Walnut needs it: a leading 0 changes what it accepts",
                    input->name);
    return STATUS_OK;
}

Status numeration_acceptor(Context *context, const char *name, const char *bases,
                           Automaton *valid) {
    if (*name == '{')
        return accept_base(context, name, valid);
    if (starts_with(name, "msd_neg_"))
        return FAIL(context, STATUS_INVALID,
                    "the numeration %s has negative weights, and a word has no negative positions",
                    quoted(name));
    if (bases && access(fmt("%s/%s_less_than.txt", bases, name), F_OK) == 0)
        return FAIL(context, STATUS_INVALID,
                    "the numeration %s has an order of its own in " CUSTOM_BASES
                    ", and only those are read whose digits count up in order",
                    quoted(name));
    if (bases && access(fmt("%s/%s.txt", bases, name), F_OK) == 0)
        return accept_from_file(context, fmt("%s/%s.txt", bases, name), valid);
    if (base_named(name) > 0)
        return accept_base(context, name, valid);
    if (same_text(name, "msd_pell"))
        return accept_pell(context, valid);
    const Word *word = word_of_numeration(context, name);
    if (word)
        return accept_digits_of(context, word, valid);
    return FAIL(context, STATUS_INVALID,
                "the numeration %s is unknown: its valid digits belong in " CUSTOM_BASES
                "/%s.txt, beside the folder that holds this file",
                quoted(name), clipped(name, 60));
}
