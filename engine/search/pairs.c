#include "engine/search/pairs.h"

#include <assert.h>

typedef struct {
    Elements elements;
    Split split;
    Ids moves;
} Pairs;

static Status number_pieces(Context *context, const Split *split, Interner *numbers, Ids *pieces) {
    enum { WORK_PER_PIECE = 16 };
    for (size_t piece = 0; piece < split->ends.count; piece++) {
        Id id = 0;
        TRY(pair_intern(context, numbers, split_piece(split, piece), &id));
        TRY(context_spend(context, WORK_PER_PIECE));
        if (pieces)
            TRY(ARRAY_PUSH(context, pieces, id));
    }
    return STATUS_OK;
}

/* The paper numbers the pieces of Z(1) by length and then alphabetically. */
static Status number_in_order(Context *context, Pairs *pairs) {
    Interner different = {0};
    Status status = number_pieces(context, &pairs->split, &different, NULL);
    if (status == STATUS_OK)
        status = factors_sort(context, &different, &pairs->elements.keys);
    interner_free(context, &different);
    return status;
}

static Status start(Context *context, Elements *elements, Digit digit, Ids *members) {
    Pairs *pairs = (Pairs *)elements;
    const Word *word = elements->word;
    TRY(codecompose_shift(context, word, digit, shift_power(word, digit), &pairs->split));
    if (digit == 1)
        TRY(number_in_order(context, pairs));
    return number_pieces(context, &pairs->split, &elements->keys, members);
}

static Status image(Context *context, Elements *elements, Id element, Prefix prefix, Ids *pieces) {
    Pairs *pairs = (Pairs *)elements;
    TRY(codecompose_image(context, elements->word, pairs_at(elements, element), prefix,
                          &pairs->split));
    return number_pieces(context, &pairs->split, &elements->keys, pieces);
}

static Status vectors(Context *context, Elements *elements, Id element, Ids *found) {
    return pair_vectors(context, elements->word, pairs_at(elements, element), &elements->vectors,
                        &((Pairs *)elements)->moves, found);
}

static void free_own(Context *context, Elements *elements) {
    split_free(context, &((Pairs *)elements)->split);
    ARRAY_FREE(context, &((Pairs *)elements)->moves);
}

static const ElementKind PAIRS = {
    .name = "pair",
    .plural = "pairs",
    .start = start,
    .image = image,
    .vectors = vectors,
    .free = free_own,
};

Status pairs_new(Context *context, const Word *word, Elements **elements) {
    assert(word_is_simple_parry(word));
    TRY(elements_new(context, &PAIRS, sizeof(Pairs), word, elements));
    (*elements)->rooted = true;
    return STATUS_OK;
}

bool elements_are_pairs(const Elements *elements) { return elements->kind == &PAIRS; }

Id pairs_find(const Elements *elements, IdSpan among, Pair pair) {
    assert(elements_are_pairs(elements));
    for (size_t i = 0; i < among.count; i++) {
        const Pair known = pairs_at(elements, among.at[i]);
        if (factor_compare(known.upper, pair.upper) == 0 &&
            factor_compare(known.lower, pair.lower) == 0)
            return among.at[i];
    }
    return NO_ID;
}
