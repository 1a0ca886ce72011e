#include "engine/words/substitution.h"

#include <string.h>

Status letters_append(Context *context, Letters *word, Factor factor) {
    TRY(ARRAY_RESERVE(context, word, word->count + factor.count));
    if (factor.count > 0)
        memcpy(word->at + word->count, factor.at, factor.count);
    word->count += factor.count;
    return STATUS_OK;
}

int factor_compare(Factor left, Factor right) {
    if (left.count != right.count)
        return left.count < right.count ? -1 : 1;
    return left.count ? memcmp(left.at, right.at, left.count) : 0;
}

Parikh parikh_of(Factor factor) {
    Parikh vector = {0};
    parikh_add(&vector, factor, 1);
    return vector;
}

void parikh_add(Parikh *vector, Factor factor, int32_t times) {
    for (size_t i = 0; i < factor.count; i++)
        vector->of[factor.at[i]] += times;
}

bool parikh_equal(const Parikh *left, const Parikh *right) {
    return memcmp(left->of, right->of, sizeof left->of) == 0;
}

bool substitution_define(Substitution *phi, Factor image) {
    const size_t used = phi->begin[phi->letter_count];
    if (phi->letter_count == MAX_LETTERS || image.count > MAX_ALL_IMAGES - used)
        return false;
    if (image.count > 0)
        memcpy(phi->letters + used, image.at, image.count);
    phi->letter_count++;
    phi->begin[phi->letter_count] = (Id)(used + image.count);
    return true;
}

bool substitution_compose(Substitution *h, const Substitution *phi) {
    Substitution made = {.letter_count = phi->letter_count};
    const size_t total = phi->begin[phi->letter_count];
    if (substitution_length(h, (Factor){phi->letters, total}) > MAX_ALL_IMAGES)
        return false;
    for (size_t letter = 0, used = 0; letter < phi->letter_count; letter++) {
        for (size_t i = phi->begin[letter]; i < phi->begin[letter + 1]; i++) {
            const Factor part = substitution_image(h, phi->letters[i]);
            memcpy(made.letters + used, part.at, part.count);
            used += part.count;
        }
        made.begin[letter + 1] = (Id)used;
    }
    *h = made;
    return true;
}

size_t substitution_length(const Substitution *phi, Factor factor) {
    uint64_t length = 0;
    for (size_t i = 0; i < factor.count; i++)
        length += substitution_image(phi, factor.at[i]).count;
    return capped_size(length);
}

Status substitution_apply(Context *context, const Substitution *phi, Factor factor,
                          Letters *image) {
    const size_t end = image->count + substitution_length(phi, factor);
    TRY(context_spend(context, end - image->count));
    TRY(ARRAY_RESERVE(context, image, end));
    Letter *next = image->at + image->count;
    for (size_t i = 0; i < factor.count; i++) {
        const Factor part = substitution_image(phi, factor.at[i]);
        for (size_t j = 0; j < part.count; j++)
            *next++ = part.at[j];
    }
    image->count = end;
    return STATUS_OK;
}

Status substitution_iterate(Context *context, const Substitution *phi, size_t power,
                            Letters *word) {
    for (size_t i = 0; i < power; i++) {
        Letters image = {0};
        TRY(substitution_apply(context, phi, letters_factor(word), &image));
        ARRAY_FREE(context, word);
        *word = image;
    }
    return STATUS_OK;
}

Parikh substitution_map(const Substitution *phi, const Parikh *vector) {
    Parikh image = {0};
    for (size_t letter = 0; letter < phi->letter_count; letter++)
        if (vector->of[letter] != 0)
            parikh_add(&image, substitution_image(phi, letter), vector->of[letter]);
    return image;
}
