#include "src/parse/walnut/word_automaton.h"

#include <string.h>

#include "engine/automata/automatic_word.h"
#include "engine/automata/minimise.h"
#include "engine/words/rewriting.h"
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

/* Leading zeros may change the output for the position 0 alone, which then has that of the start.
 * A copy of the start that they do not leave is put in front. */
static Status pass_over_zeros(Context *context, Automaton **letters) {
    const Automaton *before = *letters;
    Id state = 0;
    for (size_t zeros = 0; zeros < automaton_size(before) && state != NO_ID;
         zeros++, state = automaton_next(before, state, 0))
        for (size_t digit = 1; digit < before->digit_count; digit++)
            if (automaton_next(before, state, digit) != automaton_next(before, 0, digit))
                return FAIL(
                    context, STATUS_INVALID,
                    "a leading 0 leaves the start and changes an output, so a position does "
                    "not have one letter");
    *letters = scratch_automaton(context);
    TRY(automaton_restart(context, before, before->output.at[0], *letters));
    automaton_link(*letters, 0, 0, 0);
    return minimise(context, letters);
}

static void number_letters(size_t count, Rules *rules) {
    for (size_t letter = 0; letter < count; letter++) {
        const char *name = fmt("%zu", letter);
        memcpy(rules->names[letter], name, strlen(name) + 1);
    }
}

/* The outputs are a coding. Where some are erased, an image takes them out. */
static Status make_recipe(Context *context, const Automaton *letters, Recipe *recipe) {
    Text coding = text_new();
    if (automaton_size(letters) > MAX_LETTERS)
        return FAIL(context, STATUS_LIMIT,
                    "as a substitution it needs %zu letters, which exceeds the limit of %d letters",
                    automaton_size(letters), MAX_LETTERS);
    number_letters(automaton_size(letters), &recipe->rules);
    for (Id letter = 0; letter < automaton_size(letters); letter++) {
        Letter image[MAX_IMAGE];
        size_t length = 0;
        for (; automaton_next(letters, letter, length) != NO_ID; length++)
            image[length] = (Letter)automaton_next(letters, letter, length);
        substitution_define(&recipe->rules.phi, (Factor){image, length});
        const Id output = letters->output.at[letter];
        text_put(&coding, output == ERASED ? "erased," : fmt("%d,", (int32_t)output));
    }
    TRY(parse_coding(context, coding.at, recipe));
    const Alphabet coded = recipe_coded_alphabet(recipe);
    for (Letter letter = 0; strstr(coding.at, "erased") && letter < coded.count; letter++) {
        substitution_define(&recipe->image.phi,
                            (Factor){&letter, !same_text(coded.names[letter], "erased")});
        memcpy(recipe->image.names[recipe->image_letter_count++], coded.names[letter],
               LETTER_NAME_SIZE);
    }
    return STATUS_OK;
}

/* The user knows nothing of the erased letters, so the rewritten word is taken as given. */
static Status make_word(Context *context, const Automaton *letters, Word *word) {
    Recipe *recipe = scratch_allocate(1, sizeof *recipe);
    Text coding = text_new();
    TRY(make_recipe(context, letters, recipe));
    TRY(word_of_recipe(context, recipe, word));
    if (!recipe_has_image(recipe) && !(word->rewritten & REWRITTEN_ERASED))
        return STATUS_OK;
    *recipe =
        (Recipe){.rules = word->given, .has_start = true, .start = word->given_as[word->first]};
    number_letters(word_letter_count(word), &recipe->rules);
    for (size_t given = 0; given < word_letter_count(word); given++)
        text_add(&coding, "%s,", word_seen_name(word, word_seen(word, word->sorted[given])));
    TRY(parse_coding(context, coding.at, recipe));
    return word_of_recipe(context, recipe, word);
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
        TRY(pass_over_zeros(context, &letters));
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
