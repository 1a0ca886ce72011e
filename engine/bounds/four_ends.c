#include "engine/bounds/four_ends.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "engine/automata/automaton.h"
#include "engine/bounds/way_back.h"
#include "engine/numeration/prefix.h"

void four_ends_free(Context *context, FourEnds *ends) {
    readings_free(context, &ends->readings);
    morphism_free(context, &ends->morphism);
    registers_free(context, &ends->registers);
    *ends = (FourEnds){0};
}

static Status begin(Context *context, const Word *word, FourEnds *ends) {
    const Status status = morphism_make(context, word, word->measure.k, AS_GIVEN, &ends->morphism);
    if (status == STATUS_OK)
        ends->readings = readings_make(moves_make(&ends->morphism, MOST_READINGS));
    else
        morphism_free(context, &ends->morphism);
    return status;
}

static void find_extremes(const FourEnds *ends, Extreme *extremes) {
    const KBlocks *blocks = &ends->morphism.blocks;
    const size_t count = interner_count(&blocks->seen);
    int32_t differences[MAX_BLOCKS] = {0};
    Standing standing;
    for (Id state = 0; state < readings_count(&ends->readings); state++) {
        readings_at(&ends->readings, state, &standing);
        if (!moves_are_even(&ends->readings.moves, &standing))
            continue;
        for (size_t block = 0; block < kblocks_count(blocks); block++)
            differences[blocks->seen_as.at[block]] += standing.difference[block];
        for (size_t seen = 0; seen < count; seen++) {
            if (abs(differences[seen]) > extremes[seen].bound)
                extremes[seen] = (Extreme){abs(differences[seen]), state};
            differences[seen] = 0;
        }
    }
}

/* All that is needed to turn one path into two windows. */
typedef struct {
    Digits digits[MOST_READINGS];
    Digits whole;
    Origins origins; /* of each letter at each level, modulo the power */
    Ids queue;
    mpz_t *counts;
    mpz_t *ends; /* and the length */
} Path;

/* Only the power of the substitution has the word as its fixed point. So all readings begin with
 * digits that lead from the first letter back to it, and make their count a multiple of the power.
 */
static Status lead_in(Context *context, const Word *word, const Morphism *morphism, Path *path) {
    const size_t size = morphism_size(morphism);
    const size_t missing =
        word->power - 1 - (path->digits[0].count + word->power - 1) % word->power;
    while (path->origins.count < word->power * size)
        TRY(ARRAY_PUSH(context, &path->origins, ((Origin){NO_ID, 0})));
    TRY(ARRAY_PUSH(context, &path->queue, morphism->first));
    for (size_t next = 0; next < path->queue.count; next++) {
        const Id node = path->queue.at[next];
        const Factor image = morphism_image(morphism, node % size);
        for (Digit digit = 0; digit < image.count; digit++) {
            const Id child = (Id)((node / size + 1) % word->power * size + image.at[digit]);
            if (child == morphism->first || path->origins.at[child].from != NO_ID)
                continue;
            path->origins.at[child] = (Origin){node, digit};
            TRY(ARRAY_PUSH(context, &path->queue, child));
        }
    }
    return origins_trace(context, &path->origins, (Id)(missing * size + morphism->first),
                         &path->whole, NULL);
}

static Status ends_in_register(Context *context, const Word *word, const FourEnds *ends,
                               Register state, Path *path) {
    TRY(registers_trace(context, &ends->registers, state, path->digits));
    for (size_t i = 0; i < MOST_READINGS; i++)
        TRY(numeration_value(context, word, digits_numeral(&path->digits[i]), path->ends[i]));
    return STATUS_OK;
}

static Status ends_in_readings(Context *context, const Word *word, const FourEnds *ends, Id state,
                               Path *path) {
    TRY(readings_trace(context, &ends->readings, state, path->digits));
    TRY(lead_in(context, word, &ends->morphism, path));
    const size_t shared = path->whole.count;
    for (size_t i = 0; i < MOST_READINGS; i++) {
        path->whole.count = shared;
        TRY(digits_append(context, &path->whole, digits_numeral(&path->digits[i])));
        TRY(morphism_count(context, &ends->morphism, digits_numeral(&path->whole), 1,
                           path->counts));
        for (size_t seen = 0; seen < morphism_size(&ends->morphism); seen++) {
            mpz_add(path->ends[i], path->ends[i], path->counts[seen]);
            mpz_set_ui(path->counts[seen], 0);
        }
    }
    return STATUS_OK;
}

/* Two of the ends have the same sum as the other two. So in sorted order, the first two and the
 * last two are equally far apart. */
static Status take_windows(Context *context, const Word *word, const FourEnds *ends, size_t seen,
                           Extreme extreme, Path *path, Witnesses *witnesses) {
    mpz_t *at = path->ends;
    mpz_ptr length = path->ends[MOST_READINGS];
    if (four_ends_are_cheap(word))
        TRY(ends_in_register(context, word, ends, extreme.state, path));
    else
        TRY(ends_in_readings(context, word, ends, (Id)extreme.state, path));
    for (size_t i = 1; i < MOST_READINGS; i++)
        for (size_t j = i; j > 0 && mpz_cmp(at[j - 1], at[j]) > 0; j--)
            mpz_swap(at[j - 1], at[j]);
    mpz_sub(length, at[1], at[0]);
    mpz_add_ui(length, length, word->measure.k - 1);
    return witnesses_set(context, word, witnesses, seen, extreme.bound, length, at[0], at[2]);
}

static Status find_witness(Context *context, const Word *word, const FourEnds *ends, size_t seen,
                           Extreme extreme, Witnesses *witnesses) {
    const size_t count = morphism_size(&ends->morphism) + MOST_READINGS + 1;
    Path path = {.counts = integers_new(context, count)};
    if (!path.counts)
        return STATUS_LIMIT;
    path.ends = path.counts + morphism_size(&ends->morphism);
    const Status status = take_windows(context, word, ends, seen, extreme, &path, witnesses);
    for (size_t i = 0; i < MOST_READINGS; i++)
        ARRAY_FREE(context, &path.digits[i]);
    ARRAY_FREE(context, &path.whole);
    ARRAY_FREE(context, &path.origins);
    ARRAY_FREE(context, &path.queue);
    integers_free(context, path.counts, count);
    return status;
}

static Status search(Context *context, const Word *word, FourEnds *ends, Extreme *extremes) {
    if (four_ends_are_cheap(word)) {
        if (!ends->registers.word)
            TRY(registers_begin(context, word, &ends->registers));
        TRY(registers_complete(context, &ends->registers));
        memcpy(extremes, ends->registers.extremes, sizeof ends->registers.extremes);
        return STATUS_OK;
    }
    if (morphism_size(&ends->morphism) == 0)
        TRY(begin(context, word, ends));
    TRY(readings_complete(context, &ends->readings));
    find_extremes(ends, extremes);
    return STATUS_OK;
}

Status four_ends_balance(Context *context, const Word *word, FourEnds *ends, Witnesses *witnesses) {
    Extreme extremes[MAX_BLOCKS] = {{0}};
    assert(witnesses->of.count > 0);
    TRY(search(context, word, ends, extremes));
    for (size_t seen = 0; seen < witnesses->of.count; seen++)
        if (extremes[seen].bound > witnesses->of.at[seen].bound)
            TRY(find_witness(context, word, ends, seen, extremes[seen], witnesses));
    return STATUS_OK;
}
