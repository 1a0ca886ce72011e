#include "engine/bounds/growth.h"

#include "engine/bounds/basis.h"

/* The test of the roots of unity whose order divides `order`. A row gives each letter a weight. */
typedef struct {
    const Morphism *morphism;
    size_t size, order;
    mpz_t *rows;   /* `size` of them, each followed by the rows of I that it was made from */
    mpz_t *levels; /* a row times M^0, M^1, …, M^order */
    mpz_t *height; /* for each level and letter */
    mpz_t sum;
    mpz_t *scores; /* gets the last row whose cycles were weighed; it may be NULL */
} UnitTest;

static mpz_t *row_at(const UnitTest *test, size_t row) { return test->rows + 2 * row * test->size; }
static mpz_t *level_at(const UnitTest *test, size_t level) {
    return test->levels + level * test->size;
}

static Status fill_levels(Context *context, UnitTest *test, mpz_t *row) {
    for (size_t letter = 0; letter < test->size; letter++)
        mpz_set(test->levels[letter], row[letter]);
    for (size_t level = 1; level <= test->order; level++)
        for (size_t letter = 0; letter < test->size; letter++) {
            const Factor image = morphism_image(test->morphism, letter);
            mpz_ptr weight = level_at(test, level)[letter];
            mpz_set_ui(weight, 0);
            for (size_t i = 0; i < image.count; i++)
                mpz_add(weight, weight, level_at(test, level - 1)[image.at[i]]);
        }
    return context_spend(context, test->order * test->morphism->images.count * 4);
}

/* The rows become those of (M^order − I)^power, each beside that of I. */
static Status fill_rows(Context *context, UnitTest *test, size_t power) {
    for (size_t i = 0; i < test->size; i++) {
        mpz_t *row = row_at(test, i);
        for (size_t letter = 0; letter < 2 * test->size; letter++)
            mpz_set_ui(row[letter], letter % test->size == i);
        for (size_t times = 0; times < power; times++) {
            TRY(fill_levels(context, test, row));
            for (size_t letter = 0; letter < test->size; letter++)
                mpz_sub(row[letter], level_at(test, test->order)[letter], row[letter]);
        }
    }
    return STATUS_OK;
}

/* The rows that depend on earlier ones become 0, so those beside them are a basis of the kernel.
 * They are moved to the front. */
static Status eliminate(Context *context, UnitTest *test, size_t power, size_t *nullity) {
    Basis basis = {.width = test->size, .length = 2 * test->size};
    Status status = fill_rows(context, test, power);
    *nullity = 0;
    for (size_t i = 0; i < test->size && status == STATUS_OK; i++) {
        bool is_new = true;
        status = basis_add(context, &basis, row_at(test, i), &is_new);
        for (size_t entry = 0; !is_new && entry < basis.length; entry++)
            mpz_swap(row_at(test, *nullity)[entry], row_at(test, i)[entry]);
        *nullity += !is_new;
    }
    basis_free(context, &basis);
    return status;
}

/* A node is a level and a letter, and a digit leads one level down, with the weight of its prefix.
 * All cycles weigh 0 just if each node has one height, whatever the path to it. */
static Status find_heights(Context *context, UnitTest *test, Ids *queue, Ids *reached,
                           bool *cancels) {
    TRY(ids_extend(context, reached, test->order * test->size, false));
    TRY(ARRAY_PUSH(context, queue, 0));
    reached->at[0] = true;
    for (size_t next = 0; next < queue->count; next++) {
        const Id node = queue->at[next];
        const size_t below = (node / test->size + test->order - 1) % test->order;
        const Factor image = morphism_image(test->morphism, node % test->size);
        mpz_set(test->sum, test->height[node]);
        for (size_t digit = 0; digit < image.count; digit++) {
            const Id child = (Id)(below * test->size + image.at[digit]);
            if (!reached->at[child]) {
                reached->at[child] = true;
                mpz_set(test->height[child], test->sum);
                TRY(ARRAY_PUSH(context, queue, child));
            }
            if (mpz_cmp(test->height[child], test->sum) != 0)
                *cancels = false;
            mpz_add(test->sum, test->sum, test->levels[child]);
        }
    }
    return STATUS_OK;
}

static Status weigh_cycles(Context *context, UnitTest *test, mpz_t *row, bool *cancels) {
    Ids queue = {0};
    Ids reached = {0};
    TRY(fill_levels(context, test, row));
    for (Id block = 0; test->scores && block < test->size; block++)
        mpz_set(test->scores[factor_interned(&test->morphism->blocks.all, block).at[0]],
                row[block]);
    const Status status = find_heights(context, test, &queue, &reached, cancels);
    ARRAY_FREE(context, &queue);
    ARRAY_FREE(context, &reached);
    return status;
}

static Status run_test(Context *context, UnitTest *test, GrowthKind *kind) {
    size_t nullity_of_square = 0;
    size_t nullity = 0;
    bool cancels = true;
    TRY(eliminate(context, test, 2, &nullity_of_square));
    if (nullity_of_square == 0)
        return STATUS_OK;
    TRY(eliminate(context, test, 1, &nullity));
    for (size_t row = 0; row < nullity && cancels; row++)
        TRY(weigh_cycles(context, test, row_at(test, row) + test->size, &cancels));
    if (nullity_of_square > nullity)
        *kind = GROWTH_SHEARS;
    else
        *kind = cancels ? GROWTH_CANCELS : GROWTH_DRIFTS;
    return STATUS_OK;
}

/* Leaves the kind alone if there is no such eigenvalue. */
static Status test_order(Context *context, const Morphism *morphism, size_t order, GrowthKind *kind,
                         mpz_t *scores) {
    const size_t size = morphism_size(morphism);
    const size_t count = (2 * size + 2 * order + 1) * size;
    UnitTest test = {morphism, size, order, .rows = integers_new(context, count), .scores = scores};
    if (!test.rows)
        return STATUS_LIMIT;
    test.levels = row_at(&test, size);
    test.height = level_at(&test, order + 1);
    mpz_init(test.sum);
    const Status status = run_test(context, &test, kind);
    mpz_clear(test.sum);
    integers_free(context, test.rows, count);
    return status;
}

static Letter last_of_image(const Morphism *morphism, size_t letter) {
    const Factor image = morphism_image(morphism, letter);
    return image.at[image.count - 1];
}

/* On a difference ab − ac, the matrix of the blocks of two letters acts as the map to the last
 * block of the image does. So its only further eigenvalues are 0 and those of that map's cycles. */
static bool divides_a_cycle(const Morphism *morphism, size_t order) {
    for (size_t block = 0; block < morphism_size(morphism); block++) {
        size_t length = 1;
        Letter at = last_of_image(morphism, block);
        for (; at != block && length <= morphism_size(morphism); length++)
            at = last_of_image(morphism, at);
        if (at == block && length % order == 0)
            return true;
    }
    return false;
}

static Status test_units(Context *context, const Word *word, size_t k, Growth *growth) {
    Morphism morphism = {0};
    const GrowthKind before = growth->kind;
    Status status = morphism_make(context, word, k, AS_GIVEN, &morphism);
    const size_t largest = MAX((size_t)LARGEST_ORDER, morphism_size(&morphism));
    for (size_t order = 1; status == STATUS_OK && growth_is_bounded(growth) && order <= largest;
         order++) {
        const bool of_letters = order <= LARGEST_ORDER && growth->spectrum.units[order] > 0;
        growth->order = order;
        if (of_letters || (k > 1 && divides_a_cycle(&morphism, order)))
            status = test_order(context, &morphism, order, &growth->kind, NULL);
    }
    growth->of_blocks = k > 1 && growth->kind != before;
    morphism_free(context, &morphism);
    return status;
}

/* Up to a bounded error, the blocks of two letters in w decide all longer ones in φ^j(w). */
Status growth_find(Context *context, const Word *word, Growth *growth) {
    *growth = (Growth){.kind = GROWTH_UNKNOWN};
    if (!word_has_search(word))
        return STATUS_OK;
    *growth = (Growth){.spectrum = spectrum_of(word)};
    if (growth->spectrum.others != OTHERS_INSIDE)
        growth->kind = GROWTH_EXPANDS;
    else if (growth->spectrum.has_units)
        TRY(test_units(context, word, 1, growth));
    if (word_counts_blocks(word) && growth_is_bounded(growth))
        TRY(test_units(context, word, 2, growth));
    return STATUS_OK;
}

Status growth_scores(Context *context, const Word *word, Growth *growth, mpz_t *scores) {
    TRY(word_need_primitive(context, word, "the test of the eigenvalues"));
    *growth = (Growth){.spectrum = spectrum_of(word)};
    if (growth->spectrum.others != OTHERS_INSIDE)
        growth->kind = GROWTH_EXPANDS;
    if (growth->kind == GROWTH_EXPANDS || !growth->spectrum.has_units)
        return STATUS_OK;
    TRY(test_units(context, word, 1, growth));
    if (growth->kind == GROWTH_CANCELS)
        for (growth->order = 1; growth->spectrum.units[growth->order] == 0;)
            growth->order++;
    Morphism morphism = {0};
    GrowthKind kind = growth->kind;
    Status status = morphism_make(context, word, 1, AS_GIVEN, &morphism);
    if (status == STATUS_OK)
        status = test_order(context, &morphism, growth->order, &kind, scores);
    morphism_free(context, &morphism);
    return status;
}

Boundedness growth_verdict(const Word *word, const Growth *growth) {
    if (growth_is_bounded(growth))
        return RHO_BOUNDED;
    const bool may_hide = growth->kind == GROWTH_UNKNOWN ||
                          word_seen_count(word) < word_letter_count(word) ||
                          !word->measure.kind->keeps_counts;
    return may_hide ? RHO_UNDECIDED : RHO_UNBOUNDED;
}
