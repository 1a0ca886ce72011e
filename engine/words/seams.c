#include "engine/words/seams.h"

#include <assert.h>

#include "engine/words/window_scan.h"

enum { LONGEST_WINDOW = 1 << 28, LETTERS_PER_WORK = 4 };

/* The first and the last `reach` letters of a block. Of a shorter block, both are the whole. */
typedef struct {
    Letters head, tail;
} BlockEnds;

typedef struct {
    Seams *seams;
    BlockEnds blocks[MAX_LETTERS]; /* φ^k(letter) */
    BlockEnds larger[MAX_LETTERS]; /* φ^(k+1)(letter) */
    Letters stretch;
    Interner neighbours;
    Letters mark; /* the ends of all blocks at an earlier level, where some never grow long */
} Builder;

void seams_free(Context *context, Seams *seams) {
    interner_free(context, &seams->stretches);
    ARRAY_FREE(context, &seams->ones);
    ARRAY_FREE(context, &seams->counts);
    *seams = (Seams){0};
}

static Status append(Context *context, Letters *letters, Factor more) {
    TRY(context_spend(context, 1 + more.count / LETTERS_PER_WORK));
    return letters_append(context, letters, more);
}

static Status replace(Context *context, Letters *letters, Factor with) {
    letters->count = 0;
    return append(context, letters, with);
}

static Status keep_stretch(Context *context, Builder *builder) {
    const Letters *stretch = &builder->stretch;
    Id id = 0;
    if (stretch->count < builder->seams->reach)
        return STATUS_OK;
    return interner_add(context, &builder->seams->stretches, stretch->at, stretch->count, &id);
}

/* Puts the blocks of these letters side by side, keeps what lies around their seams, and gives the
 * ends of the whole. No window reaches through a long block, so a stretch ends in it. Nor can a
 * window tell a long run of equal blocks from a longer one, so runs are cut short. */
static Status join_blocks(Context *context, Builder *builder, Factor letters, BlockEnds *whole) {
    const size_t reach = builder->seams->reach;
    Letters *stretch = &builder->stretch;
    bool has_seam = false;
    size_t run = 0; /* the letters in the latest run */
    stretch->count = 0;
    whole->head.count = 0;
    for (size_t i = 0; i < letters.count; i++) {
        const BlockEnds *block = &builder->blocks[letters.at[i]];
        const Factor head = letters_factor(&block->head);
        if (i > 0 && letters.at[i] != letters.at[i - 1])
            run = 0;
        if (run >= reach + head.count)
            continue;
        run += head.count;
        TRY(append(context, &whole->head,
                   factor_part(head, 0, MIN(head.count, reach - whole->head.count))));
        TRY(append(context, stretch, head));
        has_seam = i > 0;
        if (head.count < reach)
            continue;
        if (has_seam)
            TRY(keep_stretch(context, builder));
        TRY(replace(context, stretch, letters_factor(&block->tail)));
        has_seam = false;
    }
    if (has_seam)
        TRY(keep_stretch(context, builder));
    const size_t count = stretch->count;
    return replace(context, &whole->tail,
                   factor_part(letters_factor(stretch), count - MIN(count, reach), count));
}

/* The ends of the blocks decide the next ones, so once they come again no new stretch can. They
 * are compared with those of the latest level that is a power of two, as by Brent. */
static Status note_level(Context *context, const Word *word, Builder *builder, size_t level,
                         bool *is_new) {
    Letters *ends = &builder->stretch;
    ends->count = 0;
    for (size_t letter = 0; letter < word_letter_count(word); letter++) {
        TRY(append(context, ends, letters_factor(&builder->blocks[letter].head)));
        TRY(append(context, ends, letters_factor(&builder->blocks[letter].tail)));
        TRY(ARRAY_PUSH(context, ends, MAX_LETTERS));
    }
    *is_new = factor_compare(letters_factor(ends), letters_factor(&builder->mark)) != 0;
    return level & (level - 1) ? STATUS_OK : replace(context, &builder->mark, letters_factor(ends));
}

static Status write_stretches(Context *context, const Word *word, Builder *builder) {
    const size_t letter_count = word_letter_count(word);
    for (size_t letter = 0; letter < letter_count; letter++) {
        TRY(ARRAY_PUSH(context, &builder->blocks[letter].head, (Letter)letter));
        TRY(ARRAY_PUSH(context, &builder->blocks[letter].tail, (Letter)letter));
    }
    bool is_new = true;
    for (size_t shortest = 1, level = 1; shortest < builder->seams->reach && is_new; level++) {
        for (size_t letter = 0; letter < letter_count; letter++)
            TRY(join_blocks(context, builder, word_image(word, letter), &builder->larger[letter]));
        shortest = SIZE_MAX;
        for (size_t letter = 0; letter < letter_count; letter++) {
            const BlockEnds larger = builder->larger[letter];
            builder->larger[letter] = builder->blocks[letter];
            builder->blocks[letter] = larger;
            shortest = MIN(shortest, larger.head.count);
        }
        if (!word->all_grow)
            TRY(note_level(context, word, builder, level, &is_new));
    }
    TRY(word_factors(context, word, 2, &builder->neighbours));
    for (Id id = 0; id < interner_count(&builder->neighbours); id++)
        TRY(join_blocks(context, builder, (Factor){interner_key(&builder->neighbours, id), 2},
                        &builder->larger[0]));
    return STATUS_OK;
}

static bool serves(const Seams *seams, size_t length) {
    return length <= seams->reach && length >= seams->reach / 2;
}

static Status prepare(Context *context, const Word *word, Seams *seams, size_t length) {
    assert(length > 0);
    if (serves(seams, length))
        return STATUS_OK;
    if (length > LONGEST_WINDOW)
        return FAIL(context, STATUS_LIMIT, "a window is limited to %d letters", LONGEST_WINDOW);
    seams_free(context, seams);
    seams->reach = length + length / 16; /* for the next lengths of a range */
    Builder builder = {.seams = seams};
    const Status status = write_stretches(context, word, &builder);
    for (size_t letter = 0; letter < word_letter_count(word); letter++) {
        ARRAY_FREE(context, &builder.blocks[letter].head);
        ARRAY_FREE(context, &builder.blocks[letter].tail);
        ARRAY_FREE(context, &builder.larger[letter].head);
        ARRAY_FREE(context, &builder.larger[letter].tail);
    }
    ARRAY_FREE(context, &builder.stretch);
    interner_free(context, &builder.neighbours);
    ARRAY_FREE(context, &builder.mark);
    if (status != STATUS_OK)
        seams_free(context, seams);
    return status;
}

Status seams_vectors(Context *context, const Word *word, Seams *seams, size_t length,
                     Interner *vectors) {
    assert(interner_count(vectors) == 0);
    TRY(prepare(context, word, seams, length));
    return window_vectors(context, word, &seams->stretches, length, vectors);
}

static Status count_vectors(Context *context, const Word *word, const Seams *seams, size_t length,
                            Id *value) {
    Interner vectors = {0};
    const Status status = window_vectors(context, word, &seams->stretches, length, &vectors);
    *value = (Id)interner_count(&vectors);
    interner_free(context, &vectors);
    return status;
}

static Status sum_ones(Context *context, Seams *seams) {
    const size_t count = seams->stretches.bytes.count;
    const Letter *letters = seams->stretches.bytes.at;
    TRY(context_spend(context, count / LETTERS_PER_WORK));
    TRY(ARRAY_RESERVE(context, &seams->ones, count + 1));
    uint8_t *ones = seams->ones.at;
    uint8_t sum = 0;
    ones[0] = 0;
    for (size_t i = 0; i < count; i++) {
        sum = (uint8_t)(sum + letters[i]);
        ones[i + 1] = sum;
    }
    seams->ones.count = count + 1;
    return STATUS_OK;
}

/* In so many steps a window gains or loses fewer than 128 ones, so sums modulo 256 tell how many.
 * Bytes let the processor look at many windows at once. */
enum { BATCH = 112, NO_CHANGE = 128, WORK_PER_BATCH = 4 };
static_assert(BATCH < NO_CHANGE, "the change over a batch must fit into a byte");

typedef struct {
    int32_t least, most;
} Extremes;

/* NO_CHANGE plus what the window at `ones` has more than `known`. */
static inline uint8_t change_at(const uint8_t *ones, size_t length, int32_t known) {
    return (uint8_t)(ones[length] - ones[0] - known + NO_CHANGE);
}

/* The first of the windows has `known` ones. */
static inline void widen(Extremes *extremes, const uint8_t *ones, size_t length, int32_t known,
                         size_t windows) {
    uint8_t least = NO_CHANGE;
    uint8_t most = NO_CHANGE;
    for (size_t i = 0; i < windows; i++) {
        const uint8_t change = change_at(ones + i, length, known);
        least = MIN(least, change);
        most = MAX(most, change);
    }
    extremes->least = MIN(extremes->least, known + least - NO_CHANGE);
    extremes->most = MAX(extremes->most, known + most - NO_CHANGE);
}

static void widen_by_stretch(Extremes *extremes, const uint8_t *ones, size_t size, size_t length) {
    assert(length <= size);
    int32_t known = 0;
    for (size_t i = 0; i < length; i += BATCH)
        known += (uint8_t)(ones[MIN(i + BATCH, length)] - ones[i]);
    size_t windows = size - length + 1;
    for (; windows > BATCH; windows -= BATCH) {
        widen(extremes, ones, length, known, BATCH);
        ones += BATCH;
        known += change_at(ones, length, known) - NO_CHANGE;
    }
    widen(extremes, ones, length, known, windows);
}

/* Over two letters a vector is a number of 1s, which changes by at most one in each step along the
 * word. So all numbers between the extremes occur. */
static Status count_between_extremes(Context *context, const Seams *seams, size_t length,
                                     Id *value) {
    assert(seams->ones.count == seams->stretches.bytes.count + 1);
    const uint8_t *ones = seams->ones.at;
    Extremes extremes = {.least = INT32_MAX, .most = 0};
    for (Id id = 0; id < interner_count(&seams->stretches); id++) {
        const size_t size = interner_size(&seams->stretches, id);
        TRY(context_spend(context, (1 + size / BATCH) * WORK_PER_BATCH));
        widen_by_stretch(&extremes, ones, size, length);
        ones += size;
    }
    *value = (Id)(extremes.most - extremes.least + 1);
    return STATUS_OK;
}

static Status count_up_to(Context *context, const Word *word, Seams *seams, size_t length) {
    seams_free(context, seams);
    TRY(prepare(context, word, seams, length));
    return word->measure.kind->count_lengths(context, word, &seams->stretches, seams->reach,
                                             &seams->counts);
}

Status seams_check_length(Context *context, const Word *word, uint64_t length) {
    const MeasureKind *kind = word->measure.kind;
    if (kind->count_lengths && length > kind->longest_counted)
        return FAIL(context, STATUS_LIMIT, "%s are counted only for n up to %zu", kind->counted,
                    kind->longest_counted);
    return STATUS_OK;
}

/* A range that outgrows the counts has them made for twice the length, if there is room. */
static Status look_up_count(Context *context, const Word *word, Seams *seams, size_t length,
                            Id *value) {
    const MeasureKind *kind = word->measure.kind;
    TRY(seams_check_length(context, word, length));
    if (length >= seams->counts.count) {
        const size_t ample = MIN(2 * seams->counts.count, kind->longest_counted);
        Status status = ample > length ? count_up_to(context, word, seams, ample) : STATUS_LIMIT;
        if (status == STATUS_LIMIT)
            status = count_up_to(context, word, seams, length);
        TRY(status);
    }
    *value = seams->counts.at[length];
    return STATUS_OK;
}

Status seams_count(Context *context, const Word *word, Seams *seams, size_t length, Id *value) {
    if (word->measure.kind->count_lengths)
        return look_up_count(context, word, seams, length, value);
    TRY(prepare(context, word, seams, length));
    if (word_letter_count(word) != 2 || !word_is_plain(word))
        return count_vectors(context, word, seams, length, value);
    if (seams->ones.count == 0)
        TRY(sum_ones(context, seams));
    return count_between_extremes(context, seams, length, value);
}

bool seams_may_fit(const Context *context, uint64_t length) {
    enum { LEAST_BYTES_PER_LETTER = 16 };
    return length > 0 && length <= MIN(context->budget / LEAST_BYTES_PER_LETTER, LONGEST_WINDOW);
}

/* Before they are written, this is a guess: a few windows' lengths for each letter. */
static uint64_t letters_in_stretches(const Word *word, const Seams *seams, size_t length) {
    enum { LENGTHS_PER_LETTER = 6 };
    if (serves(seams, length))
        return seams->stretches.bytes.count;
    return (uint64_t)length * word_letter_count(word) * LENGTHS_PER_LETTER;
}

uint64_t seams_work_to_write(const Word *word, const Seams *seams, size_t length) {
    enum { WORK_PER_LETTER = 2 };
    if (serves(seams, length))
        return 0;
    return letters_in_stretches(word, seams, length) * WORK_PER_LETTER;
}

uint64_t seams_work_to_count(const Word *word, const Seams *seams, size_t length) {
    enum { WORK_PER_CLASS = 64 };
    const uint64_t letters = letters_in_stretches(word, seams, length);
    if (word_letter_count(word) == 2 && word_is_plain(word))
        return (1 + letters / BATCH) * WORK_PER_BATCH;
    return classes_follow_vectors(word) ? letters : letters * WORK_PER_CLASS;
}
