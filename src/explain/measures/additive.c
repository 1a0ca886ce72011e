/* The additive measure: the letters that are seen are integers, and a class is their sum. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "src/explain/steps/window_text.h"

enum { LARGEST_WEIGHT = 1000000, BRIEF = 22 };

/* The entries of a class are the two halves of the sum. */
static int64_t sum_of(const Class *class) {
    int64_t sum = 0;
    memcpy(&sum, class->of, sizeof sum);
    return sum;
}

static int64_t weight_of(const Word *word, size_t letter) {
    return word->measure.weights[word_seen(word, letter)];
}

static void of_vector(const Word *word, const Parikh *vector, Class *class) {
    int64_t sum = 0;
    for (size_t letter = 0; letter < word_letter_count(word); letter++)
        sum += vector->of[letter] * weight_of(word, letter);
    class->count = sizeof sum / sizeof *class->of;
    memcpy(class->of, &sum, sizeof sum);
}

static void slide(const Word *word, const KBlocks *blocks, const Letter *start, size_t length,
                  Class *class) {
    (void)blocks;
    const int64_t sum = sum_of(class) - weight_of(word, start[0]) + weight_of(word, start[length]);
    memcpy(class->of, &sum, sizeof sum);
}

static const MeasureKind LETTER_SUMS = {.counted = "sums", .of_vector = of_vector, .slide = slide};

static Status weigh_letters(Context *context, Word *word) {
    for (size_t seen = 0; seen < word_seen_count(word); seen++) {
        const char *name = word_seen_name(word, seen);
        int64_t weight = 0;
        if (!letter_as_integer(name, &weight))
            return FAIL(context, STATUS_INVALID,
                        "the additive measure adds the letters up, and %s is no integer: give the "
                        "letters values with a coding such as 0,1,3",
                        quoted(name));
        if (llabs(weight) > LARGEST_WEIGHT)
            return FAIL(context, STATUS_LIMIT,
                        "the letter %s exceeds the limit of %d for the additive measure",
                        quoted(name), LARGEST_WEIGHT);
        word->measure.weights[seen] = (int32_t)weight;
    }
    return STATUS_OK;
}

static const char *text_of(const Word *word, const KBlocks *blocks, const Class *class,
                           bool is_brief) {
    (void)word;
    (void)blocks;
    (void)is_brief;
    return fmt("%" PRId64, sum_of(class));
}

static const char *sum_line(const Word *word, const WindowScan *scan, size_t position) {
    const Parikh vector = parikh_of(scan_window(scan, position));
    Class counts;
    Text terms = text_new();
    LETTER_COUNTS.of_vector(word, &vector, &counts);
    for (size_t seen = 0; seen < counts.count; seen++)
        if (counts.of[seen] > 0)
            text_join(&terms, " + ",
                      fmt(word->measure.weights[seen] < 0 ? "%d×(%s)" : "%d×%s",
                          (int)counts.of[seen], seen_letter_text(word, seen)));
    return fmt("sum " STRONG "%s" PLAIN " = %s",
               window_class_text(word, scan, window_vector_at(word, scan, position)), terms.at);
}

static mpz_ptr factor_sum(const FactorList *list, size_t row) {
    const Word *word = &list->study->word;
    mpz_ptr sum = scratch_number();
    for (size_t seen = 0; seen < word_seen_count(word); seen++) {
        mpz_ptr term = factor_letter_count(list, row, seen);
        mpz_mul_si(term, term, word->measure.weights[seen]);
        mpz_add(sum, sum, term);
    }
    return sum;
}

static Status fill_sum(const FactorList *list, size_t row, bool for_people, Cell *cell) {
    (void)for_people;
    *cell = number_text(factor_sum(list, row));
    return STATUS_OK;
}

static const char *sum_cell(const FactorList *list, size_t row) {
    return number_brief(factor_sum(list, row), BRIEF);
}

static const FactorColumn COLUMNS[] = {
    {{.name = "sum", .kind = CELL_TEXT, .wide = true}, .fill = fill_sum}, {.fill = NULL}};

static const Wording WORDING = {.noun = "sum",
                                .nouns = "sums",
                                .full_noun = "sum",
                                .full_nouns = "sums",
                                .seen_noun = "sum",
                                .symbol = "κ",
                                .label = LABEL_CLASS,
                                .plural_label = "classes",
                                .entry = "sums",
                                .legend = "a factor's sum less that of the prefix",
                                .relative_to = "each less the prefix's",
                                .is_number = true,
                                .sentence =
                                    "Two factors count as one if their letters have the same sum.",
                                .text = text_of,
                                .window_line = sum_line,
                                .factor_columns = COLUMNS,
                                .factor_cell = sum_cell};

const MeasureRow ADDITIVE_MEASURE = {.name = "additive",
                                     .kind = &LETTER_SUMS,
                                     .choose = weigh_letters,
                                     .uncoded = &WORDING,
                                     .coded = &WORDING};
