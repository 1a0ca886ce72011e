#include "engine/search/triples.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    Id vector, leaving, around;
} TripleKey;

/* A move goes from the middle of `around`, after φ, some way to the right or left. */
typedef struct {
    Id around;
    int32_t distance;
} Move;

typedef struct {
    Elements elements;
    size_t radius;
    Interner arounds; /* every factor of 2L + 1 letters, in alphabetical order */
    /* Many triples make the same move, and working one out takes time in proportion to L. */
    Interner moves;
    ARRAY(int32_t) outcomes; /* for each move, the new `around` and then the letters passed */
    Letters expanded;
} Triples;

static TripleKey key_of(const Elements *elements, Id element) {
    return *(const TripleKey *)interner_key(&elements->keys, element);
}

static Factor around_of(const Triples *triples, Id around) {
    return (Factor){interner_key(&triples->arounds, around), 2 * triples->radius + 1};
}

Triple triples_at(const Elements *elements, Id element) {
    const TripleKey key = key_of(elements, element);
    return (Triple){.vector = key.vector,
                    .leaving = (Letter)key.leaving,
                    .around = around_of((const Triples *)elements, key.around)};
}

/* Sets `vector` to Mv − Ψ(p), the part of the new vector that all offsets share, and returns the
 * distance that the right end moves at offset 0. */
static int32_t begin_image(const Elements *elements, TripleKey key, Prefix prefix, Parikh *vector) {
    const Parikh before = elements_vector(elements, key.vector);
    *vector = substitution_map(&elements->word->phi, &before);
    parikh_add(vector, word_prefix_letters(elements->word, prefix), -1);
    int32_t distance = 0;
    for (size_t letter = 0; letter < word_letter_count(elements->word); letter++)
        distance -= vector->of[letter];
    return distance;
}

/* The working of a move alone: its vector holds the letters that the right end passes. */
static TripleWorking work_out_move(const Triples *triples, Move move, Factor expanded) {
    const size_t radius = triples->radius;
    const Factor left = factor_part(around_of(triples, move.around), 0, radius);
    const size_t middle = substitution_length(&triples->elements.word->phi, left);
    TripleWorking working = {.centre = (ptrdiff_t)middle + move.distance};
    const size_t centre = (size_t)working.centre;
    working.fits = working.centre >= (ptrdiff_t)radius && centre + radius < expanded.count;
    if (working.fits) {
        parikh_add(&working.vector, factor_part(expanded, MIN(middle, centre), MAX(middle, centre)),
                   centre > middle ? 1 : -1);
        working.around = factor_part(expanded, centre - radius, centre + radius + 1);
    }
    return working;
}

TripleWorking triples_working(const Elements *elements, Id element, Prefix prefix, size_t offset,
                              Factor expanded) {
    const TripleKey key = key_of(elements, element);
    const Factor leaving = word_image(elements->word, key.leaving);
    assert(offset < leaving.count);
    Parikh shared;
    const Move move = {key.around, begin_image(elements, key, prefix, &shared) + (int32_t)offset};
    TripleWorking working = work_out_move((const Triples *)elements, move, expanded);
    parikh_add(&shared, factor_part(leaving, 0, offset), -1);
    for (size_t letter = 0; letter < word_letter_count(elements->word); letter++)
        working.vector.of[letter] += shared.of[letter];
    working.leaving = leaving.at[offset];
    return working;
}

Id triples_find(const Elements *elements, const TripleWorking *working) {
    const Triples *triples = (const Triples *)elements;
    const size_t vector_size = word_letter_count(elements->word) * sizeof(int32_t);
    const TripleKey key = {
        .vector = interner_find(&elements->vectors, working->vector.of, vector_size),
        .leaving = working->leaving,
        .around = interner_find(&triples->arounds, working->around.at, working->around.count),
    };
    return interner_find(&elements->keys, &key, sizeof key);
}

static Status make_move(Context *context, Triples *triples, Move move, const int32_t **outcome) {
    const Word *word = triples->elements.word;
    const size_t width = 1 + word_letter_count(word);
    Id id = interner_find(&triples->moves, &move, sizeof move);
    if (id == NO_ID) {
        triples->expanded.count = 0;
        TRY(substitution_apply(context, &word->phi, around_of(triples, move.around),
                               &triples->expanded));
        const TripleWorking made = work_out_move(triples, move, letters_factor(&triples->expanded));
        if (!made.fits)
            return FAIL(context, STATUS_UNFIT, "L = %zu is too small", triples->radius);
        TRY(ARRAY_RESERVE(context, &triples->outcomes, triples->outcomes.count + width));
        TRY(interner_add(context, &triples->moves, &move, sizeof move, &id));
        int32_t *stored = triples->outcomes.at + triples->outcomes.count;
        const Id around = interner_find(&triples->arounds, made.around.at, made.around.count);
        assert(around != NO_ID); /* the image of a factor has only factors in it */
        stored[0] = (int32_t)around;
        memcpy(stored + 1, made.vector.of, (width - 1) * sizeof(int32_t));
        triples->outcomes.count += width;
    }
    *outcome = triples->outcomes.at + id * width;
    return STATUS_OK;
}

static Status add_key(Context *context, Elements *elements, TripleKey key, Ids *members) {
    Id id = 0;
    TRY(interner_add(context, &elements->keys, &key, sizeof key, &id));
    return ARRAY_PUSH(context, members, id);
}

static Status image(Context *context, Elements *elements, Id element, Prefix prefix, Ids *members) {
    enum { WORK_PER_TRIPLE = 96, LARGEST_DISTANCE = 1 << 16 };
    const TripleKey key = key_of(elements, element);
    const Factor leaving = word_image(elements->word, key.leaving);
    Parikh shared;
    Move move = {key.around, begin_image(elements, key, prefix, &shared)};
    for (size_t offset = 0; offset < leaving.count; offset++, move.distance++) {
        const int32_t *outcome = NULL;
        TRY(make_move(context, (Triples *)elements, move, &outcome));
        Parikh vector = shared;
        for (size_t letter = 0; letter < word_letter_count(elements->word); letter++) {
            vector.of[letter] += outcome[1 + letter];
            /* This keeps Mv within 32 bits. */
            if (abs(vector.of[letter]) > LARGEST_DISTANCE)
                return FAIL(context, STATUS_LIMIT, "windows differ by more than %d of one letter",
                            LARGEST_DISTANCE);
        }
        TripleKey next = {.leaving = leaving.at[offset], .around = (Id)outcome[0]};
        TRY(vector_intern(context, elements->word, &elements->vectors, &vector, &next.vector));
        TRY(add_key(context, elements, next, members));
        shared.of[leaving.at[offset]]--;
    }
    return context_spend(context, leaving.count * WORK_PER_TRIPLE);
}

static int compare_factors(const void *left, const void *right) {
    return factor_compare(*(const Factor *)left, *(const Factor *)right);
}

static Status sort_arounds(Context *context, Triples *triples, const Interner *factors) {
    const size_t count = interner_count(factors);
    Factor *sorted = context_allocate(context, count, sizeof *sorted);
    if (!sorted)
        return STATUS_LIMIT;
    for (Id id = 0; id < count; id++)
        sorted[id] = (Factor){interner_key(factors, id), interner_size(factors, id)};
    qsort(sorted, count, sizeof *sorted, compare_factors);
    Status status = STATUS_OK;
    Id id = 0;
    for (size_t i = 0; i < count && status == STATUS_OK; i++)
        status = interner_add(context, &triples->arounds, sorted[i].at, sorted[i].count, &id);
    context_free(context, sorted);
    return status;
}

/* A window of length 0 loses the letter that it gains. */
static Status start(Context *context, Elements *elements, Digit digit, Ids *members) {
    (void)digit;
    Triples *triples = (Triples *)elements;
    Interner factors = {0};
    Status status = word_factors(context, elements->word, 2 * triples->radius + 1, &factors);
    if (status == STATUS_OK)
        status = sort_arounds(context, triples, &factors);
    interner_free(context, &factors);
    for (Id id = 0; id < interner_count(&triples->arounds) && status == STATUS_OK; id++) {
        const TripleKey key = {
            .vector = 0, .leaving = around_of(triples, id).at[triples->radius], .around = id};
        status = add_key(context, elements, key, members);
    }
    return status;
}

static Status vectors(Context *context, Elements *elements, Id element, Ids *found) {
    return ARRAY_PUSH(context, found, key_of(elements, element).vector);
}

static void free_own(Context *context, Elements *elements) {
    Triples *triples = (Triples *)elements;
    interner_free(context, &triples->arounds);
    interner_free(context, &triples->moves);
    ARRAY_FREE(context, &triples->outcomes);
    ARRAY_FREE(context, &triples->expanded);
}

static const ElementKind TRIPLES = {
    .name = "triple",
    .plural = "triples",
    .start = start,
    .image = image,
    .vectors = vectors,
    .free = free_own,
};

size_t triples_radius(const Elements *elements) {
    assert(elements->kind == &TRIPLES);
    return ((const Triples *)elements)->radius;
}

Status triples_new(Context *context, const Word *word, size_t radius, Elements **elements) {
    assert(radius > 0);
    TRY(elements_new(context, &TRIPLES, sizeof(Triples), word, elements));
    ((Triples *)*elements)->radius = radius;
    return STATUS_OK;
}
