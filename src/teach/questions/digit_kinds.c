/* Questions about the digits of a number. */
#include "engine/numeration/prefix.h"
#include "src/explain/image_groups.h"
#include "src/explain/steps/digit_working.h"
#include "src/parse/pattern.h"
#include "src/teach/questions/kinds.h"

enum { MOST_DIGITS = 12, LARGEST = 1000000 };

/* The greedy rule needs only the lengths of the first letter. Dumont and Thomas's needs all, and
 * the rules. */
static Status give_lengths(const Asking *asking, size_t digits, const char **given) {
    const Word *word = asking->word;
    const bool greedy = word_has_greedy_digits(word);
    Text rows = text_new();
    TRY(asking_within(asking, digits, MOST_DIGITS, "digits"));
    for (Letter letter = 0; letter < (greedy ? 1 : word_letter_count(word)); letter++) {
        text_put(&rows, greedy ? "weights" : fmt("lengths of %s", word_letter_name(word, letter)));
        for (size_t level = digits; level-- > 0;) {
            mpz_ptr length = NULL;
            TRY(length_at_level(asking->study, (Factor){&letter, 1}, level, &length));
            text_add(&rows, "\t%s", number_text(length));
        }
        text_put(&rows, "\n");
    }
    *given = greedy ? rows.at : fmt("%sφ: %s\n", rows.at, rules_spaced(word));
    return STATUS_OK;
}

/* What greedy digits add up to, even if they are not allowed. */
static Status weigh(const Study *study, Answer digits, mpz_ptr sum) {
    for (size_t i = 0; i < digits.count; i++) {
        mpz_ptr weight = NULL;
        TRY(length_at_level(study, (Factor){&study->word.first, 1}, digits.count - 1 - i, &weight));
        mpz_addmul_ui(sum, weight, digits.at[i]);
    }
    return STATUS_OK;
}

static const char *greedy_hint(const Question *question, Answer given) {
    mpz_ptr typed = scratch_number();
    mpz_ptr right = scratch_number();
    if (given.count > question->answer.count)
        return "That is too long: there is one digit for each weight.";
    if (weigh(question->subject, given, typed) != STATUS_OK ||
        weigh(question->subject, question->answer, right) != STATUS_OK)
        return NULL;
    if (mpz_cmp(typed, right) == 0)
        return "The sum is right, but a larger weight fits. Always take the largest one first.";
    return fmt(
        "With the last digit under the last weight, yours add up to %s.%s", number_text(typed),
        given.count < question->answer.count ? " A weight that is not used needs a zero." : "");
}

/* What each digit takes off. */
static Status digits_block(const Study *study, const Digits *digits, const char **block) {
    const Word *word = &study->word;
    const bool greedy = word_has_greedy_digits(word);
    Text working = text_new();
    text_add(&working, HEADING_ROW "before\t%s\tdigit\ttakes off\tleaves\n",
             greedy ? "weight" : "letter");
    DigitStep *steps = NULL;
    TRY(digit_steps(study, digits_numeral(digits), 0, digits->count, &steps));
    for (const DigitStep *step = steps; step < steps + digits->count; step++)
        text_add(&working, "%s\t%s\t%d\t%s\t%s\n", number_text(step->before),
                 greedy ? number_text(step->weight) : word_letter_name(word, step->place.letter),
                 step->digit, number_text(step->taken), number_text(step->after));
    *block = working.at;
    return STATUS_OK;
}

static Status ask_digits(const Asking *asking, Question *question) {
    const Word *word = asking->word;
    const bool is_greedy = word_has_greedy_digits(word);
    size_t n = 0;
    Digits *digits = NULL;
    TRY(argument_number(asking, asking->at[0], LARGEST, &n, &digits));
    *question = (Question){
        .text = is_greedy
                    ? fmt("Write %zu in digits. Go through the weights from the largest down: "
                          "each digit says how often its weight fits into what is left.",
                          n)
                    : fmt("Write %zu in digits, one a column. From the letter %s, count how many "
                          "letters "
                          "of its image fit into what is left, and go on at the next one.",
                          n, letter_text(word, word->first)),
        .solution = fmt("%zu has the digits %s.", n, digits_text(digits_numeral(digits))),
        .form = {.type = ANSWER_DIGITS, .advice = "type the digits in a row"},
        .answer = answer_of_digits(digits_numeral(digits)),
        .hint = is_greedy ? greedy_hint : NULL,
        .subject = asking->study};
    TRY(give_lengths(asking, digits->count, &question->given));
    return digits_block(asking->study, digits, &question->working);
}

static const char *draw_digits(const Draw *draw) {
    static const LevelRanges NUMBERS = {{3, 14}, {8, 30}, {25, 100}, {80, 400}};
    static const LevelRanges LENGTHS = {{3, 4}, {4, 5}, {5, 7}, {7, 9}};
    if (draw->level > 0 && roll(draw->dice, 0, 2) > 0)
        return fmt("digits %zu", roll_at_level(draw, NUMBERS));
    const size_t count = roll_at_level(draw, LENGTHS);
    Digit *digits = scratch_allocate(count, sizeof *digits);
    for (size_t i = 0; i < count; i++)
        digits[i] = (Digit)roll(draw->dice, i == 0 ? 1 : 0, draw->study->word.digit_count - 1);
    const Numeral numeral = {digits, count};
    return numeration_is_valid(&draw->study->word, numeral) ? fmt("number %s", digits_text(numeral))
                                                            : NULL;
}

const QuestionKind DIGITS_KIND = {
    .name = "digits",
    .arguments = {"N", 1, 1},
    .topic = "Digits",
    .make = ask_digits,
    .practice = {.name = "digits", .word = DEFAULT_WORD, .draw = draw_digits},
    .paper = {.level = 3, .yardstick = BY_WORKING, .is_usual_for = any_word}};

static Status value_of(const Asking *asking, Numeral numeral, size_t *value) {
    mpz_ptr n = scratch_number();
    if (!numeration_readable(asking->word, numeral))
        return FAIL(asking->context, STATUS_INVALID,
                    "the digits %s stand for no number in this word", digits_text(numeral));
    TRY(numeration_value(asking->context, asking->word, numeral, n));
    if (mpz_cmp_ui(n, LARGEST) > 0)
        return FAIL(asking->context, STATUS_LIMIT, "the digits %s stand for more than %d",
                    digits_text(numeral), LARGEST);
    *value = mpz_get_ui(n);
    return STATUS_OK;
}

static void expect_binary(Question *question, Numeral numeral) {
    size_t binary = 0;
    for (size_t i = 0; i < numeral.count; i++)
        binary = 2 * binary + numeral.at[i];
    question_expect(question, answer_of_number(binary),
                    "That would be so in binary, but these weights are not the powers of two.");
}

static Status ask_number(const Asking *asking, Question *question) {
    const Word *word = asking->word;
    Digits *digits = scratch_digits(asking->context);
    DigitStep *steps = NULL;
    const char *given = NULL;
    size_t n = 0;
    Text gains = text_new();
    Text sum = text_new();
    TRY(parse_digits(asking->context, asking->at[0], digits));
    TRY(give_lengths(asking, digits->count, &given));
    const Numeral numeral = digits_numeral(digits);
    TRY(value_of(asking, numeral, &n));
    TRY(digit_steps(asking->study, numeral, 0, numeral.count, &steps));
    for (size_t i = 0; i < numeral.count; i++) {
        text_add(&gains, "\t%s", number_text(steps[i].taken));
        if (numeral.at[i] > 0)
            text_join(&sum, " + ", number_text(steps[i].taken));
    }
    *question = (Question){
        .text = word_has_greedy_digits(word)
                    ? fmt("Which number has the digits %s? Each digit says how often the weight in "
                          "its place is taken.",
                          digits_text(numeral))
                    : fmt("Which number has the digits %s? From the letter %s, each digit takes so "
                          "many letters "
                          "of its image, and goes on at the next one.",
                          digits_text(numeral), letter_text(word, word->first)),
        .given = given,
        .working = fmt("digit\t%s\ngives%s\n", digits_joined(numeral, "\t"), gains.at),
        .solution = fmt("%s stands for %zu, the sum %s.", digits_text(numeral), n,
                        sum.count > 0 ? sum.at : "of nothing"),
        .form = number_form(),
        .answer = answer_of_number(n),
        .reminder = "The first digit goes with the first column. Add up what the digits take."};
    expect_binary(question, numeral);
    uint64_t copied = 0;
    const char *written = digits_text(numeral);
    if (skip_natural(&written, &copied) && !*written && copied != n && copied < NO_ID)
        question_expect(question, answer_of_number((size_t)copied),
                        "Those are the digits themselves, and the number is asked for.");
    return STATUS_OK;
}

const QuestionKind NUMBER_KIND = {
    .name = "number", .arguments = {"DIGITS", 1, 1}, .topic = "Digits", .make = ask_number};

static Status ask_append(const Asking *asking, Question *question) {
    const Word *word = asking->word;
    size_t n = 0;
    size_t longer = 0;
    Digit digit = 0;
    Digits *digits = NULL;
    Factor prefix;
    Factor image;
    Factor result;
    TRY(argument_number(asking, asking->at[0], LONGEST_ASKED_ROW, &n, &digits));
    TRY(argument_digit(asking, asking->at[1], &digit));
    const char *before = digits_text(digits_numeral(digits));
    TRY(ARRAY_PUSH(asking->context, digits, digit));
    const char *after = digits_text(digits_numeral(digits));
    TRY(value_of(asking, digits_numeral(digits), &longer));
    TRY(asking_prefix(asking, n, &prefix));
    TRY(asking_image(asking, prefix, &image));
    TRY(asking_prefix(asking, longer, &result));
    const ImageGroups groups = image_groups(word, prefix, n);
    const char *added = letters_text(word, factor_part(result, image.count, longer));
    const char *more = digit > 0 ? fmt(", and adds %s", counted(digit, "letter")) : "";
    *question = (Question){
        .text = fmt("%zu has the digits %s. Which number has the digits %s? A further digit %d "
                    "applies φ to the prefix of length %zu%s.",
                    n, before, after, digit, n, more),
        .given = fmt("%sprefix\t%s\n", rules_row(word), letters_text(word, prefix)),
        .working =
            fmt("prefix\t%s\t%s\napply φ\t%s\t%s\n%s", groups.letters, counted(n, "letter"),
                groups.images, counted(image.count, "letter"),
                digit > 0 ? fmt("add %s\t%s %s\t%zu letters\n", added, groups.images, added, longer)
                          : ""),
        .solution = fmt(
            "φ turns the prefix of length %zu into that of length %zu%s. So %s stands for %zu.", n,
            image.count, digit > 0 ? fmt(", and the digit adds %d", digit) : "", after, longer),
        .form = number_form(),
        .answer = answer_of_number(longer),
        .reminder = "Write down the image of each letter of the prefix, and count the letters."};
    question_expect(question, answer_of_number(image.count),
                    "That is the length after φ. The digit then adds to it.");
    question_expect(question, answer_of_number(n + digit),
                    "That leaves out φ, which stretches the whole prefix.");
    question_expect(question, answer_of_number(2 * n + digit),
                    "That would be so in binary, but φ does not double every letter.");
    return STATUS_OK;
}

static const char *draw_append(const Draw *draw) {
    static const LevelRanges NUMBERS = {{2, 6}, {2, 7}, {6, 12}, {10, 18}};
    const size_t n = roll_at_level(draw, NUMBERS);
    return fmt("append %zu %zu", n, draw->level == 0 ? 0 : roll_digit(draw));
}

const QuestionKind APPEND_KIND = {
    .name = "append",
    .arguments = {"N D", 2, 2},
    .topic = "One more digit",
    .make = ask_append,
    .practice = {.name = "append", .word = DEFAULT_WORD, .draw = draw_append},
    .paper = {.level = 3, .yardstick = BY_ARGUMENT}};
