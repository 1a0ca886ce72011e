/* Questions about letters, factors and their vectors. */
#include <inttypes.h>
#include <string.h>

#include "engine/numeration/expansion.h"
#include "src/explain/class_text.h"
#include "src/explain/image_groups.h"
#include "src/explain/steps/digit_working.h"
#include "src/explain/word_names.h"
#include "src/parse/number.h"
#include "src/study/sweep.h"
#include "src/study/vectors.h"
#include "src/teach/questions/kinds.h"

enum { BRIEF = 30, LONGEST_SCAN = 1 << 16 };

static const Factor *kept_factor(Factor factor) {
    Factor *copy = scratch_allocate(1, sizeof *copy);
    *copy = factor;
    return copy;
}

static const char *apply_hint(const Question *question, Answer given) {
    const Factor *factor = question->subject;
    const Word *word = question->form.word;
    size_t at = 0;
    for (size_t i = 0; i < factor->count; i++) {
        const Factor image = word_image(word, factor->at[i]);
        for (size_t j = 0; j < image.count; j++, at++)
            if (at == given.count || given.at[at] != image.at[j])
                return fmt("It goes wrong in the image of letter number %zu. Replace each letter "
                           "by the whole right side of its rule.",
                           i + 1);
    }
    return "That is too long. Apply φ only once, to each letter.";
}

static Status ask_apply(const Asking *asking, Question *question) {
    const Word *word = asking->word;
    Factor factor;
    Factor image;
    TRY(argument_letters(asking, asking->at[0], &factor));
    TRY(asking_image(asking, factor, &image));
    const ImageGroups groups = image_groups(word, factor, factor.count);
    const char *name = fmt("φ(%s)", letters_text(word, factor));
    *question =
        (Question){.text = fmt("φ replaces every letter at once: %s. What is %s? Give its letters.",
                               rules_spaced(word), name),
                   .working = fmt("letter\t%s\nimage\t%s\n", groups.letters, groups.images),
                   .solution = fmt("%s = %s.", name, letters_text(word, image)),
                   .form = letters_form(word),
                   .answer = answer_of_letters(image),
                   .hint = apply_hint,
                   .subject = kept_factor(factor)};
    return STATUS_OK;
}

const QuestionKind APPLY_KIND = {
    .name = "apply", .arguments = {"W", 1, 1}, .topic = "Applying φ", .make = ask_apply};

static const char *alphabet(const Word *word, const char *separator) {
    Text letters = text_new();
    for (size_t i = 0; i < word_letter_count(word); i++)
        text_join(&letters, separator, letter_text(word, word->sorted[i]));
    return letters.at;
}

static const char *parikh_hint(const Question *question, Answer given) {
    const int64_t length = entries_sum(question->answer);
    if (entries_sum(given) == length)
        return NULL;
    return fmt("Your counts add up to %" PRId64 ", but the length is %" PRId64
               ". Count every letter once.",
               entries_sum(given), length);
}

static Status ask_parikh(const Asking *asking, Question *question) {
    const Word *word = asking->word;
    Factor factor;
    TRY(argument_letters(asking, asking->at[0], &factor));
    const Parikh vector = parikh_of(factor);
    const char *letters = letters_text(word, factor);
    *question = (Question){
        .text =
            fmt("What is the Parikh vector of %s? Count how often it has each of the letters %s. "
                "Answer as %s.",
                letters, alphabet(word, ", "), blank_vector(word)),
        .working = fmt(HEADING_ROW "letter\t%s\n%s", alphabet(word, "\t"),
                       vector_row(word, "how often", &vector)),
        .solution = fmt("%s has the Parikh vector %s.", letters, vector_text(word, &vector)),
        .form = vector_form(word),
        .answer = answer_of_vector(word, &vector),
        .hint = parikh_hint};
    return STATUS_OK;
}

const QuestionKind PARIKH_KIND = {
    .name = "parikh", .arguments = {"W", 1, 1}, .topic = "A Parikh vector", .make = ask_parikh};

static const char *relative_hint(const Question *question, Answer given) {
    (void)question;
    return entries_sum(given) == 0 ? NULL
                                   : "Both words have the same length, so the entries must add up "
                                     "to zero. Some may be negative.";
}

static Status ask_relative(const Asking *asking, Question *question) {
    const Word *word = asking->word;
    Factor factor;
    Factor prefix;
    TRY(argument_letters(asking, asking->at[0], &factor));
    TRY(asking_prefix(asking, factor.count, &prefix));
    const Parikh own = parikh_of(factor);
    const Parikh base = parikh_of(prefix);
    const Parikh relative = parikh_less(own, &base);
    const Parikh opposite = parikh_less(base, &own);
    const char *letters = letters_text(word, factor);
    *question = (Question){
        .text = fmt("What is the relative vector of %s? Take its counts of %s, less those of the "
                    "prefix %s. Answer as %s.",
                    letters, alphabet(word, ", "), letters_text(word, prefix), blank_vector(word)),
        .working = fmt(HEADING_ROW "letter\t%s\n%s%s%s", alphabet(word, "\t"),
                       vector_row(word, letters, &own),
                       vector_row(word, fmt("%s, the prefix", letters_text(word, prefix)), &base),
                       vector_row(word, "difference", &relative)),
        .solution = fmt("%s − %s = %s.", vector_text(word, &own), vector_text(word, &base),
                        vector_text(word, &relative)),
        .form = vector_form(word),
        .answer = answer_of_vector(word, &relative),
        .hint = relative_hint};
    question_expect(question, answer_of_vector(word, &own),
                    "That is its own Parikh vector. Now subtract the prefix's.");
    question_expect(question, answer_of_vector(word, &opposite),
                    "You have subtracted the wrong way round: it is the prefix that is taken off.");
    return STATUS_OK;
}

static const char *draw_parikh(const Draw *draw) {
    static const LevelRanges LENGTHS = {{3, 6}, {7, 12}, {3, 6}, {7, 12}};
    const Factor factor = roll_factor(draw, roll_at_level(draw, LENGTHS));
    return fmt("%s %s", draw->level < 2 ? "parikh" : "relative", draw_argument(draw, factor));
}

const QuestionKind RELATIVE_KIND = {
    .name = "relative",
    .arguments = {"W", 1, 1},
    .topic = "A relative vector",
    .make = ask_relative,
    .practice = {.name = "parikh", .word = DEFAULT_WORD, .draw = draw_parikh},
    .paper = {.level = 3, .yardstick = BY_ARGUMENT, .is_usual_for = word_is_plain}};

static Status explain_short_rho(const Asking *asking, size_t n, Question *question) {
    WindowScan *scan = scratch_scan(asking->context);
    Interner *factors = scratch_interner(asking->context);
    TRY(scan_run(asking->context, asking->word, n, scan));
    TRY(word_factors(asking->context, asking->word, n, factors));
    question->working = windows_block(asking->word, scan);
    question_expect(question, answer_of_number(interner_count(factors)),
                    "That is the number of factors. Those with the same letter counts have the "
                    "same vector, and count once.");
    return STATUS_OK;
}

static Status explain_long_rho(const Asking *asking, const mpz_t n, Question *question) {
    enum { MOST_LISTED = 16, ROWS = 8 };
    Digits *digits = scratch_digits(asking->context);
    Parikh *vectors = NULL;
    size_t count = 0;
    Text lines = text_new();
    TRY(numeration_digits(asking->context, asking->word, n, digits));
    TRY(relative_vectors_of(asking->study, n, digits_numeral(digits), &vectors, &count));
    for (size_t i = 0; i < MIN(count, MOST_LISTED); i++)
        text_add(&lines, "%s\n", tuple_text(vectors[i].of, word_seen_count(asking->word)));
    question->working = fmt("%s%s", in_columns("less the prefix's vector", lines.at, ROWS),
                            count > MOST_LISTED ? fmt("and %zu more\n", count - MOST_LISTED) : "");
    return STATUS_OK;
}

static Question question_of_classes(const Word *word, const char *length, Id value) {
    return (Question){
        .topic = "Complexity",
        .text = fmt("What is ρ(%s) for %s? %s", length, word_title(word), measure_sentence(word)),
        .solution = fmt("ρ(%s) = %u: the factors of that length have %s.", length, value,
                        classes_counted(word, value)),
        .form = number_form(),
        .answer = answer_of_number(value),
        .reminder = measure_sentence(word)};
}

static Status ask_rho(const Asking *asking, Question *question) {
    enum { SHORT = 24, FEW = 8 };
    mpz_ptr n = scratch_number();
    Id value = 0;
    TRY(parse_number(asking->context, asking->at[0], n));
    if (mpz_sgn(n) == 0)
        return FAIL(asking->context, STATUS_INVALID, "the length must be at least 1");
    TRY(complexity_of(asking->study, n, &value));
    const char *length = number_brief(n, BRIEF);
    if (!word_is_plain(asking->word)) {
        *question = question_of_classes(asking->word, length, value);
        return STATUS_OK;
    }
    *question = (Question){
        .text = fmt("What is ρ(%s) for %s? That is how many different Parikh vectors its "
                    "factors of this length have.",
                    length, word_title(asking->word)),
        .solution = fmt("ρ(%s) = %u: the factors of that length have that many different vectors.",
                        length, value),
        .form = number_form(),
        .answer = answer_of_number(value),
        .reminder = "Factors with the same letter counts, in any order, share a vector."};
    if (mpz_cmp_ui(n, SHORT) <= 0 && value <= FEW && word_letter_count(asking->word) <= FEW)
        return explain_short_rho(asking, mpz_get_ui(n), question);
    return explain_long_rho(asking, n, question);
}

const QuestionKind RHO_KIND = {
    .name = "rho", .arguments = {"N", 1, 1}, .topic = "Abelian complexity", .make = ask_rho};

enum { MOST_LEVELS = 16 };

typedef struct {
    size_t shortest, longest;
} Extremes;

/* The lengths of the blocks of the first levels, with the extremes of each level. */
static Status levels_block(const Asking *asking, size_t levels, Extremes *extremes,
                           const char **block) {
    Text rows = text_new();
    text_put(&rows, HEADING_ROW "k");
    for (size_t level = 0; level < levels; level++) {
        text_add(&rows, "\t%zu", level);
        extremes[level] = (Extremes){SIZE_MAX, 0};
    }
    for (size_t i = 0; i < word_letter_count(asking->word); i++) {
        const Letter *letter = &asking->word->sorted[i];
        text_add(&rows, "\nφ^k(%s)", letter_text(asking->word, *letter));
        for (size_t level = 0; level < levels; level++) {
            mpz_ptr length = NULL;
            TRY(length_at_level(asking->study, (Factor){letter, 1}, level, &length));
            const size_t size = mpz_fits_uint_p(length) ? mpz_get_ui(length) : SIZE_MAX;
            extremes[level] =
                (Extremes){MIN(extremes[level].shortest, size), MAX(extremes[level].longest, size)};
            text_add(&rows, "\t%s", number_text(length));
        }
    }
    *block = fmt("%s\n", rows.at);
    return STATUS_OK;
}

static Status ask_level(const Asking *asking, Question *question) {
    enum { LARGEST = 1000, FEWEST_SHOWN = 6 };
    Extremes extremes[MOST_LEVELS + 3];
    const char *block = NULL;
    size_t n = 0;
    size_t level = 0;
    TRY(parse_bounded(asking->context, asking->at[0], "the length", 1, LARGEST, &n));
    TRY(levels_block(asking, MOST_LEVELS, extremes, &block));
    while (level < MOST_LEVELS && extremes[level].shortest < n)
        level++;
    if (level == MOST_LEVELS)
        return FAIL(asking->context, STATUS_LIMIT,
                    "the blocks of this word grow too slowly to reach %zu by hand", n);
    /* The width of the table must not tell the answer. */
    TRY(levels_block(asking, MAX(level + 1 + n % 3, FEWEST_SHOWN), extremes, &block));
    Text heading = text_new();
    Text least = text_new();
    for (size_t k = 0; k <= level; k++) {
        text_add(&heading, "\t%zu", k);
        text_add(&least, "\t%zu", extremes[k].shortest);
    }
    *question = (Question){
        .text = fmt("The block φ^k(letter) is what k rounds of φ make of a letter. Below are their "
                    "lengths. "
                    "What is the least k with all of them at least %zu?",
                    n),
        .given = block,
        .working = fmt(HEADING_ROW "k%s\nshortest block%s\n", heading.at, least.at),
        .solution = fmt("k = %zu is the first with no block shorter than %zu. So a window of that "
                        "length lies within two neighbouring blocks.",
                        level, n),
        .form = number_form(),
        .answer = answer_of_number(level),
        .reminder = "Go through the columns, and look at the shortest block in each."};
    for (size_t k = 0; k < level; k++)
        if (extremes[k].longest >= n)
            question_expect(question, answer_of_number(k),
                            "There the longest block is long enough, but every block must be.");
    question_expect(question, answer_of_number(level + 1),
                    "Those blocks are long enough, but a smaller k will do.");
    return STATUS_OK;
}

static const char *draw_blocks(const Draw *draw) {
    static const LevelRanges WINDOWS = {{2, 6}, {3, 15}, {8, 50}, {20, 200}};
    static const LevelRanges LENGTHS = {{3, 5}, {5, 7}, {7, 10}, {10, 14}};
    if (roll_coin(draw))
        return fmt("level %zu", roll_at_level(draw, WINDOWS));
    return fmt("neighbours %s",
               draw_argument(draw, roll_factor(draw, roll_at_level(draw, LENGTHS))));
}

const QuestionKind LEVEL_KIND = {
    .name = "level",
    .arguments = {"N", 1, 1},
    .topic = "Blocks",
    .make = ask_level,
    .practice = {.name = "blocks", .word = DEFAULT_WORD, .draw = draw_blocks},
    .paper = {.level = 3, .yardstick = BY_GIVEN}};

static const char *neighbours_at(const Word *word, Factor factor, size_t at) {
    return unstyled(letters_text(word, factor_part(factor, at, at + 2)));
}

static const char *neighbours_hint(const Question *question, Answer given) {
    const Factor *factor = question->subject;
    const IdSpan stranger = first_stranger(given, question->answer);
    if (stranger.count > 0)
        return fmt(stranger.count == 2
                       ? "%s stands nowhere in it. The order of the letters matters."
                       : "%s does not have two letters.",
                   clipped(answer_member_text(&question->form, stranger), BRIEF));
    size_t at = 0;
    while (answer_has_member(given,
                             answer_of_characters(neighbours_at(question->form.word, *factor, at))))
        at++;
    return fmt("You lack the one that starts at letter number %zu. Factors overlap: move on by one "
               "letter at a time.",
               at + 1);
}

/* A little more than the shortest prefix with every factor of two letters. */
static Status telling_prefix(const Asking *asking, Factor *prefix) {
    enum { SPARE = 3 };
    WindowScan *scan = scratch_scan(asking->context);
    TRY(scan_run_within(asking->context, asking->word, 1, LONGEST_SCAN, scan));
    return asking_prefix(asking, scan->seed_length + SPARE, prefix);
}

static Status ask_neighbours(const Asking *asking, Question *question) {
    enum { ROWS = 8 };
    const Word *word = asking->word;
    Factor factor;
    Text members = text_new();
    Text working = text_new();
    TRY(asking->count > 0 ? argument_letters(asking, asking->at[0], &factor)
                          : telling_prefix(asking, &factor));
    if (factor.count < 2)
        return FAIL(asking->context, STATUS_INVALID, "a single letter has no neighbours");
    for (size_t at = 0; at + 1 < factor.count; at++) {
        const char *line = fmt("%s\n", neighbours_at(word, factor, at));
        if (strstr(members.at, line))
            continue;
        text_put(&members, line);
        text_add(&working, "%zu\t%s", at + 1, line);
    }
    *question = (Question){
        .text = fmt(asking->count > 0
                        ? "Which factors of two neighbouring letters does %s have? "
                          "Answer with commas between them."
                        : "The word begins %s, and that shows all its factors of two "
                          "neighbouring letters. Which are they? Answer with commas between them.",
                    letters_text(word, factor)),
        .working = in_columns("from letter\tfactor", working.at, ROWS),
        .form = {.type = ANSWER_SET,
                 .word = word,
                 .advice = "list words of two letters, with commas between them"},
        .answer = answer_of_members(members.at),
        .hint = neighbours_hint,
        .subject = kept_factor(factor)};
    for (size_t i = 0; i < MIN(word_letter_count(word) * word_letter_count(word), ROWS * ROWS);
         i++) {
        const Letter pair[] = {(Letter)(i / word_letter_count(word)),
                               (Letter)(i % word_letter_count(word))};
        question_expect(question, answer_of_members(neighbours_at(word, (Factor){pair, 2}, 0)),
                        NULL);
    }
    question->solution = fmt("The factors of two letters are %s.", question_key(question));
    return STATUS_OK;
}

const QuestionKind NEIGHBOURS_KIND = {.name = "neighbours",
                                      .arguments = {"[W]", 0, 1},
                                      .topic = "Neighbours",
                                      .make = ask_neighbours};
