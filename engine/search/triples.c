#include "engine/search/triples.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    Id vector, leaving, around;
    BlockPart blocks; /* it is stored only if the measure counts blocks */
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

    BlockCounts counts;
    Ids passed, passed_at; /* for each move, the blocks passed: as many as its distance */
    Ids outside;           /* for each of `arounds`, the k - 1 blocks that its middle cuts */
} Triples;

static size_t key_size(const Elements *elements) {
    return elements->blocks ? sizeof(TripleKey) : offsetof(TripleKey, blocks);
}

static TripleKey key_of(const Elements *elements, Id element) {
    TripleKey key = {0};
    if (elements->blocks)
        memcpy(&key, interner_key(&elements->keys, element), sizeof key);
    else
        memcpy(&key, interner_key(&elements->keys, element), offsetof(TripleKey, blocks));
    return key;
}

static Factor around_of(const Triples *triples, Id around) {
    return (Factor){interner_key(&triples->arounds, around), 2 * triples->radius + 1};
}

Triple triples_at(const Elements *elements, Id element) {
    const TripleKey key = key_of(elements, element);
    const Triples *triples = (const Triples *)elements;
    Triple triple = {.vector = key.vector,
                     .leaving = (Letter)key.leaving,
                     .around = around_of(triples, key.around)};
    if (elements->blocks) {
        const Interner *blocks = &elements->blocks->all;
        triple.leaving_block = factor_interned(blocks, key.blocks.leaving);
        triple.after_prefix =
            factor_interned(blocks, block_part_stand(&triples->counts, key.blocks).next);
    }
    return triple;
}

void triples_stretched_blocks(const Elements *elements, Id element, int32_t *counts) {
    const BlockCounts *own = &((const Triples *)elements)->counts;
    BlockWindow window;
    block_window_begin(own, key_of(elements, element).blocks, 0, &window);
    memcpy(counts, window.counts, morphism_size(&own->morphism) * sizeof *counts);
}

int32_t triples_height(const Elements *elements, Id element, const Direction *direction) {
    const TripleKey key = key_of(elements, element);
    const int32_t *letters = interner_key(&elements->vectors, key.vector);
    return floor_quotient(elements->blocks ? block_part_count(&((const Triples *)elements)->counts,
                                                              key.blocks, direction->place)
                                           : letters[direction->place],
                          direction->of[direction->place]);
}

Status triples_move(Context *context, Elements *elements, Id element, const Direction *direction,
                    int32_t times, Id *moved) {
    const KBlocks *blocks = elements->blocks;
    const size_t count = blocks ? kblocks_count(blocks) : word_letter_count(elements->word);
    TripleKey key = key_of(elements, element);
    Parikh vector = elements_vector(elements, key.vector);
    for (Id i = 0; i < count; i++)
        vector.of[blocks ? factor_interned(&blocks->all, i).at[0] : i] += times * direction->of[i];
    TRY(vector_intern(context, elements->word, &elements->vectors, &vector, &key.vector));
    if (blocks)
        TRY(block_part_move(context, &((Triples *)elements)->counts, direction->of, times,
                            &key.blocks));
    return interner_add(context, &elements->keys, &key, key_size(elements), moved);
}

/* Sets `vector` to Mv − Ψ(p), the part of the new vector that all offsets share, and returns the
 * distance that the right end moves at offset 0. For speed, it sets no entry past the alphabet. */
static int32_t begin_image(const Elements *elements, TripleKey key, Prefix prefix, Parikh *vector) {
    const size_t count = word_letter_count(elements->word);
    const int32_t *before = interner_key(&elements->vectors, key.vector);
    memset(vector->of, 0, count * sizeof *vector->of);
    for (size_t letter = 0; letter < count; letter++)
        if (before[letter] != 0)
            parikh_add(vector, word_image(elements->word, letter), before[letter]);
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

/* The blocks that start at the letters passed, of which there are as many as the distance. */
static void find_passed(const Triples *triples, Move move, const TripleWorking *moved,
                        Factor expanded, Id *passed) {
    const size_t first = (size_t)MIN(moved->centre, moved->centre - move.distance);
    for (size_t i = 0; i < (size_t)abs(move.distance); i++)
        passed[i] = kblocks_find(triples->elements.blocks, expanded.at + first + i);
}

static IdSpan passed_by(const Triples *triples, Id number, Move move) {
    return (IdSpan){triples->passed.at + triples->passed_at.at[number], (size_t)abs(move.distance)};
}

static BlockPart find_block_part(const Triples *triples, TripleKey key, Digit digit, size_t offset,
                                 Move move) {
    const Id known = interner_find(&triples->moves, &move, sizeof move);
    BlockWindow window;
    if (known == NO_ID)
        return (BlockPart){.counts = NO_ID};
    block_window_begin(&triples->counts, key.blocks, digit, &window);
    for (size_t i = 0; i < offset; i++)
        block_window_next(&window);
    return block_part_find(&triples->counts, &window, passed_by(triples, known, move),
                           move.distance < 0);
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
    if (elements->blocks)
        working.blocks =
            find_block_part((const Triples *)elements, key,
                            (Digit)word_prefix_letters(elements->word, prefix).count, offset, move);
    return working;
}

Id triples_find(const Elements *elements, const TripleWorking *working) {
    const Triples *triples = (const Triples *)elements;
    const size_t vector_size = word_letter_count(elements->word) * sizeof(int32_t);
    const TripleKey key = {
        .vector = interner_find(&elements->vectors, working->vector.of, vector_size),
        .leaving = working->leaving,
        .around = interner_find(&triples->arounds, working->around.at, working->around.count),
        .blocks = working->blocks,
    };
    return interner_find(&elements->keys, &key, key_size(elements));
}

/* It may be repeated for a move that has not been numbered yet. */
static Status note_passed(Context *context, Triples *triples, Move move,
                          const TripleWorking *made) {
    const size_t count = (size_t)abs(move.distance);
    triples->passed_at.count = interner_count(&triples->moves);
    TRY(ARRAY_PUSH(context, &triples->passed_at, (Id)triples->passed.count));
    TRY(ARRAY_RESERVE(context, &triples->passed, triples->passed.count + count + 1));
    find_passed(triples, move, made, letters_factor(&triples->expanded),
                triples->passed.at + triples->passed.count);
    triples->passed.count += count;
    return STATUS_OK;
}

static Status make_move(Context *context, Triples *triples, Move move, Id *number) {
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
        if (triples->elements.blocks)
            TRY(note_passed(context, triples, move, &made));
        TRY(ARRAY_RESERVE(context, &triples->outcomes, triples->outcomes.count + width));
        TRY(interner_add(context, &triples->moves, &move, sizeof move, &id));
        int32_t *stored = triples->outcomes.at + triples->outcomes.count;
        const Id around = interner_find(&triples->arounds, made.around.at, made.around.count);
        assert(around != NO_ID); /* the image of a factor has only factors in it */
        stored[0] = (int32_t)around;
        memcpy(stored + 1, made.vector.of, (width - 1) * sizeof(int32_t));
        triples->outcomes.count += width;
    }
    *number = id;
    return STATUS_OK;
}

static Status add_key(Context *context, Elements *elements, TripleKey key, Ids *members) {
    Id id = 0;
    TRY(interner_add(context, &elements->keys, &key, key_size(elements), &id));
    return ARRAY_PUSH(context, members, id);
}

static Status image(Context *context, Elements *elements, Id element, Prefix prefix, Ids *members) {
    enum { WORK_PER_TRIPLE = 96, LARGEST_DISTANCE = 1 << 16 };
    const TripleKey key = key_of(elements, element);
    const Factor leaving = word_image(elements->word, key.leaving);
    Parikh shared;
    Move move = {key.around, begin_image(elements, key, prefix, &shared)};
    Triples *triples = (Triples *)elements;
    const bool counts_blocks = elements->blocks != NULL;
    BlockWindow window;
    if (counts_blocks)
        block_window_begin(&triples->counts, key.blocks,
                           (Digit)word_prefix_letters(elements->word, prefix).count, &window);
    for (size_t offset = 0; offset < leaving.count; offset++, move.distance++) {
        Id number = 0;
        TRY(make_move(context, triples, move, &number));
        const int32_t *outcome =
            triples->outcomes.at + number * (1 + word_letter_count(elements->word));
        Parikh vector;
        for (size_t letter = 0; letter < word_letter_count(elements->word); letter++) {
            vector.of[letter] = shared.of[letter] + outcome[1 + letter];
            /* This keeps Mv within 32 bits. */
            if (abs(vector.of[letter]) > LARGEST_DISTANCE)
                return FAIL(
                    context, STATUS_LIMIT,
                    "windows differ by more than the limit of %d in their count of one letter",
                    LARGEST_DISTANCE);
        }
        TripleKey next = {.leaving = leaving.at[offset], .around = (Id)outcome[0]};
        TRY(vector_intern(context, elements->word, &elements->vectors, &vector, &next.vector));
        if (counts_blocks) {
            TRY(block_part_make(context, &triples->counts, &window,
                                passed_by(triples, number, move), move.distance < 0, &next.blocks));
            block_window_next(&window);
        }
        TRY(add_key(context, elements, next, members));
        shared.of[leaving.at[offset]]--;
    }
    return context_spend(context, leaving.count * WORK_PER_TRIPLE);
}

static Status list_outside(Context *context, Triples *triples) {
    const KBlocks *blocks = triples->elements.blocks;
    triples->outside.count = 0;
    for (Id id = 0; id < interner_count(&triples->arounds); id++)
        for (size_t back = 1; back < blocks->k; back++)
            TRY(ARRAY_PUSH(
                context, &triples->outside,
                kblocks_find(blocks, around_of(triples, id).at + triples->radius - back)));
    return STATUS_OK;
}

/* A window of length 0 loses the letter that it gains. */
static Status start(Context *context, Elements *elements, Digit digit, Ids *members) {
    (void)digit;
    Triples *triples = (Triples *)elements;
    Interner factors = {0};
    Status status = word_factors(context, elements->word, 2 * triples->radius + 1, &factors);
    if (status == STATUS_OK)
        status = factors_sort(context, &factors, &triples->arounds);
    interner_free(context, &factors);
    if (status == STATUS_OK && elements->blocks)
        status = list_outside(context, triples);
    for (Id id = 0; id < interner_count(&triples->arounds) && status == STATUS_OK; id++) {
        const Letter *middle = around_of(triples, id).at + triples->radius;
        TripleKey key = {.vector = 0, .leaving = *middle, .around = id};
        if (elements->blocks)
            key.blocks = block_part_start(&triples->counts, middle);
        status = add_key(context, elements, key, members);
    }
    return status;
}

static Status vectors(Context *context, Elements *elements, Id element, Ids *found) {
    return ARRAY_PUSH(context, found, key_of(elements, element).vector);
}

void triples_class(const Elements *elements, Id element, Class *class) {
    const Triples *triples = (const Triples *)elements;
    const TripleKey key = key_of(elements, element);
    if (elements->blocks) {
        const size_t count = elements->word->measure.k - 1;
        block_part_class(&triples->counts, key.blocks,
                         (IdSpan){triples->outside.at + key.around * count, count}, class);
    } else {
        const Parikh vector = elements_vector(elements, key.vector);
        class_of_vector(elements->word, &vector, class);
    }
}

static Status classes(Context *context, Elements *elements, Id element, Ids *found) {
    Class class;
    triples_class(elements, element, &class);
    return elements_add_class(context, elements, &class, found);
}

static void free_own(Context *context, Elements *elements) {
    Triples *triples = (Triples *)elements;
    interner_free(context, &triples->arounds);
    interner_free(context, &triples->moves);
    ARRAY_FREE(context, &triples->outcomes);
    ARRAY_FREE(context, &triples->expanded);
    block_counts_free(context, &triples->counts);
    ARRAY_FREE(context, &triples->passed);
    ARRAY_FREE(context, &triples->passed_at);
    ARRAY_FREE(context, &triples->outside);
}

static const ElementKind TRIPLES = {
    .name = "triple",
    .plural = "triples",
    .start = start,
    .image = image,
    .vectors = vectors,
    .classes = classes,
    .free = free_own,
};

size_t triples_radius(const Elements *elements) {
    assert(elements->kind == &TRIPLES);
    return ((const Triples *)elements)->radius;
}

Status triples_new(Context *context, const Word *word, size_t radius, Elements **elements) {
    assert(radius > 0);
    Elements *made = NULL;
    TRY(elements_new(context, &TRIPLES, sizeof(Triples), word, &made));
    Triples *triples = (Triples *)made;
    triples->radius = MAX(radius, triples_least_radius(word));
    Status status = STATUS_OK;
    if (word_counts_blocks(word)) {
        made->blocks = &triples->counts.morphism.blocks;
        status = block_counts_make(context, word, &triples->counts);
    }
    if (status == STATUS_OK)
        *elements = made;
    else
        elements_free(context, made);
    return status;
}
