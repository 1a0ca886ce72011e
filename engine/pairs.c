#include "engine/pairs.h"

#include <stdlib.h>

typedef struct {
    Elements elements;
    Split split;
    Ids moves;
} Pairs;

static int compare_pairs(const void *left, const void *right) {
    const Pair *a = left;
    const Pair *b = right;
    const int order = factor_compare(a->upper, b->upper);
    return order ? order : factor_compare(a->lower, b->lower);
}

static Status number_pieces(Context *context, Pairs *pairs, Ids *pieces) {
    for (size_t piece = 0; piece < pairs->split.ends.count; piece++) {
        Id id = 0;
        TRY(pair_intern(context, &pairs->elements.keys, split_piece(&pairs->split, piece), &id));
        TRY(ARRAY_PUSH(context, pieces, id));
    }
    return STATUS_OK;
}

/* The paper numbers the pieces of Z(1) by length and then alphabetically. */
static Status number_in_order(Context *context, Pairs *pairs) {
    const size_t count = pairs->split.ends.count;
    Pair *pieces = context_allocate(context, count, sizeof *pieces);
    if (!pieces)
        return STATUS_LIMIT;
    for (size_t piece = 0; piece < count; piece++)
        pieces[piece] = split_piece(&pairs->split, piece);
    qsort(pieces, count, sizeof *pieces, compare_pairs);
    Status status = STATUS_OK;
    Id id = 0;
    for (size_t piece = 0; piece < count && status == STATUS_OK; piece++)
        status = pair_intern(context, &pairs->elements.keys, pieces[piece], &id);
    context_free(context, pieces);
    return status;
}

static Status start(Context *context, Elements *elements, Digit digit, Ids *members) {
    Pairs *pairs = (Pairs *)elements;
    const Word *word = elements->word;
    TRY(codecompose_shift(context, word, digit, shift_power(word, digit), &pairs->split));
    if (digit == 1)
        TRY(number_in_order(context, pairs));
    return number_pieces(context, pairs, members);
}

static Status image(Context *context, Elements *elements, Id element, Prefix prefix, Ids *pieces) {
    Pairs *pairs = (Pairs *)elements;
    TRY(codecompose_image(context, elements->word, pairs_at(elements, element), prefix,
                          &pairs->split));
    return number_pieces(context, pairs, pieces);
}

static Status vectors(Context *context, Elements *elements, Id element, Ids *found) {
    return pair_vectors(context, elements->word, pairs_at(elements, element), &elements->vectors,
                        &((Pairs *)elements)->moves, found);
}

static void free_own(Context *context, Elements *elements) {
    split_free(context, &((Pairs *)elements)->split);
    ARRAY_FREE(context, &((Pairs *)elements)->moves);
}

static const ElementKind PAIRS = {"pair", "pairs", start, image, vectors, free_own};

Status pairs_new(Context *context, const Word *word, Elements **elements) {
    TRY(elements_new(context, &PAIRS, sizeof(Pairs), word, elements));
    (*elements)->any_string = word->kind == WORD_BONACCI;
    (*elements)->rooted = true;
    return STATUS_OK;
}

bool elements_are_pairs(const Elements *elements) { return elements->kind == &PAIRS; }

Id pairs_find(const Elements *elements, IdSpan among, Pair pair) {
    for (size_t i = 0; i < among.count; i++) {
        const Pair known = pairs_at(elements, among.at[i]);
        if (compare_pairs(&known, &pair) == 0)
            return among.at[i];
    }
    return NO_ID;
}
