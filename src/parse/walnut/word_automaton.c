#include "src/parse/walnut/word_automaton.h"

#include <string.h>

#include "engine/automata/automatic_word.h"
#include "engine/automata/minimise.h"
#include "src/explain/notation.h"
#include "src/parse/check/automaton_file.h"
#include "src/parse/measure.h"
#include "src/parse/walnut/numerations.h"

enum { BRIEF = 30 };

static Status refuse_unread(Context *context, const char *numeration, Numeral digits) {
    const char *lack =
        fmt("has no transition for the digit %u%s", digits.at[digits.count - 1],
            digits.count > 1
                ? fmt(" after %s", digits_brief((Numeral){digits.at, digits.count - 1}, BRIEF))
                : " at its start");
    if (*numeration == '{')
        return FAIL(context, STATUS_INVALID,
                    "the automaton %s, and its header %s allows all digits: name its numeration "
                    "there, such as msd_fib",
                    lack, quoted(numeration));
    return FAIL(context, STATUS_INVALID,
                "the automaton does not fit the numeration %s: it %s, which is valid there",
                quoted(numeration), lack);
}

static Status minimise(Context *context, Automaton **letters) {
    const Automaton *before = *letters;
    *letters = scratch_automaton(context);
    return automaton_minimise(context, before, *letters, NULL);
}

static Status drop_erased(Context *context, Automaton **letters) {
    const Automaton *before = *letters;
    bool erases = false;
    for (Id letter = 0; letter < automaton_size(before); letter++)
        erases |= before->output.at[letter] == ERASED || automaton_next(before, letter, 0) == NO_ID;
    if (!erases)
        return STATUS_OK;
    *letters = scratch_automaton(context);
    TRY(letters_without_erased(context, before, *letters));
    return minimise(context, letters);
}

static Status make_word(Context *context, const Automaton *letters, Word *word) {
    Rules *rules = scratch_allocate(1, sizeof *rules);
    Text coding = text_new();
    size_t culprit = 0;
    if (automaton_size(letters) > MAX_LETTERS)
        return FAIL(context, STATUS_LIMIT,
                    "as a substitution it needs %zu letters, which exceeds the limit of %d letters",
                    automaton_size(letters), MAX_LETTERS);
    for (Id letter = 0; letter < automaton_size(letters); letter++) {
        const char *name = fmt("%u", letter);
        Letter image[MAX_IMAGE];
        size_t length = 0;
        for (; automaton_next(letters, letter, length) != NO_ID; length++)
            image[length] = (Letter)automaton_next(letters, letter, length);
        substitution_define(&rules->phi, (Factor){image, length});
        memcpy(rules->names[letter], name, strlen(name) + 1);
        text_add(&coding, "%d,", (int32_t)letters->output.at[letter]);
    }
    TRY(word_make(context, rules, word, &culprit));
    return parse_coding(context, coding.at, word);
}

static Status read_on_valid_digits(Context *context, const Automaton *automaton,
                                   const char *numeration, const Automaton *valid, Word *word) {
    Automaton *letters = scratch_automaton(context);
    Digits *unread = scratch_digits(context);
    TRY(letters_on_valid_digits(context, automaton, valid, letters, unread));
    if (unread->count > 0)
        return refuse_unread(context, numeration, digits_numeral(unread));
    TRY(minimise(context, &letters));
    if (automaton_next(letters, 0, 0) != 0)
        return FAIL(context, STATUS_INVALID,
                    "a leading 0 leaves the start and changes an output, so a position does not "
                    "have one letter");
    TRY(drop_erased(context, &letters));
    return make_word(context, letters, word);
}

Status parse_word_automaton(Input *input, const char *header, const char *bases, Word *word) {
    Context *context = input->context;
    Automaton *automaton = scratch_automaton(context);
    Automaton *valid = scratch_automaton(context);
    const char *numeration = NULL;
    TRY(read_numeration_name(input, header, &numeration));
    TRY(input_blame(input, input->line_number,
                    numeration_acceptor(context, numeration, bases, valid)));
    automaton->digit_count = valid->digit_count;
    TRY(parse_walnut_states(input, numeration, automaton));
    const Status status = read_on_valid_digits(context, automaton, numeration, valid, word);
    if (status != STATUS_OK)
        return FAIL(context, status, "%s: %s", input->name, context->message);
    return STATUS_OK;
}
