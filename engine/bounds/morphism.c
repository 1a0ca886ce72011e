#include "engine/bounds/morphism.h"

#include <assert.h>

#include "engine/numeration/expansion.h"
#include "engine/numeration/powers.h"

static Status append_image(Context *context, const Word *word, Version version, Letter letter,
                           Letters *text) {
    if (version == AS_USED)
        return letters_append(context, text, word_image(word, letter));
    const Factor given = substitution_image(&word->given.phi, word->given_as[letter]);
    for (size_t i = 0; i < given.count; i++)
        TRY(ARRAY_PUSH(context, text, word->sorted[given.at[i]]));
    return STATUS_OK;
}

static Status define_images(Context *context, const Word *word, Version version, Letters *text,
                            Morphism *morphism) {
    const KBlocks *blocks = &morphism->blocks;
    TRY(word_beginning(context, word, blocks->k, text));
    morphism->first = (Letter)kblocks_find(blocks, text->at);
    TRY(ARRAY_PUSH(context, &morphism->begins, 0));
    for (Id block = 0; block < kblocks_count(blocks); block++) {
        const Factor letters = factor_interned(&blocks->all, block);
        text->count = 0;
        TRY(append_image(context, word, version, letters.at[0], text));
        const size_t length = text->count;
        for (size_t i = 1; i < letters.count; i++)
            TRY(append_image(context, word, version, letters.at[i], text));
        for (size_t i = 0; i < length; i++)
            TRY(ARRAY_PUSH(context, &morphism->images, (Letter)kblocks_find(blocks, text->at + i)));
        TRY(ARRAY_PUSH(context, &morphism->begins, (Id)morphism->images.count));
    }
    return STATUS_OK;
}

Status morphism_make(Context *context, const Word *word, size_t k, Version version,
                     Morphism *morphism) {
    assert(morphism_size(morphism) == 0);
    Letters text = {0};
    TRY(kblocks_make(context, word, k, &morphism->blocks));
    const Status status = define_images(context, word, version, &text, morphism);
    ARRAY_FREE(context, &text);
    return status;
}

void morphism_free(Context *context, Morphism *morphism) {
    kblocks_free(context, &morphism->blocks);
    ARRAY_FREE(context, &morphism->begins);
    ARRAY_FREE(context, &morphism->images);
}

mpz_t *integers_new(Context *context, size_t count) {
    mpz_t *integers = context_allocate(context, count, sizeof *integers);
    for (size_t i = 0; integers && i < count; i++)
        mpz_init(integers[i]);
    return integers;
}

void integers_free(Context *context, mpz_t *integers, size_t count) {
    for (size_t i = 0; integers && i < count; i++)
        mpz_clear(integers[i]);
    context_free(context, integers);
}

Status morphism_count(Context *context, const Morphism *morphism, Numeral prefix, int sign,
                      mpz_t *counts) {
    const size_t size = morphism_size(morphism);
    mpz_t *vector = integers_new(context, 2 * size);
    if (!vector)
        return STATUS_LIMIT;
    Letter letter = morphism->first;
    for (size_t i = 0; i < prefix.count; i++) {
        const Factor image = morphism_image(morphism, letter);
        assert(prefix.at[i] < image.count);
        counts_extend(ids_span(&morphism->begins), morphism->images.at,
                      factor_part(image, 0, prefix.at[i]), vector, vector + size);
        letter = image.at[prefix.at[i]];
    }
    for (size_t block = 0; block < size; block++) {
        mpz_ptr count = counts[morphism->blocks.seen_as.at[block]];
        mpz_mul_si(vector[block], vector[block], sign);
        mpz_add(count, count, vector[block]);
    }
    integers_free(context, vector, 2 * size);
    return context_spend(context, prefix.count * morphism->images.count * 4);
}

static Status count_prefix(Context *context, const Word *word, const Morphism *morphism,
                           const mpz_t length, int sign, mpz_t *counts) {
    Digits digits = {0};
    Status status = numeration_digits(context, word, length, &digits);
    if (status == STATUS_OK)
        status = morphism_count(context, morphism, digits_numeral(&digits), sign, counts);
    ARRAY_FREE(context, &digits);
    return status;
}

Status morphism_count_window(Context *context, const Word *word, const Morphism *morphism,
                             const mpz_t position, const mpz_t length, mpz_t *counts) {
    mpz_t end; /* no block that starts here or later fits in */
    mpz_init(end);
    mpz_add(end, position, length);
    mpz_sub_ui(end, end, morphism->blocks.k - 1);
    const Status status = count_prefix(context, word, morphism, end, 1, counts);
    mpz_clear(end);
    TRY(status);
    return count_prefix(context, word, morphism, position, -1, counts);
}
