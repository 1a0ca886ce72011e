#include "engine/words/codecomposition.h"

#include <assert.h>
#include <string.h>

static Status cut(Context *context, const Word *word, Split *split) {
    assert(split->upper.count == split->lower.count);
    const size_t length = split->upper.count;
    const Letter *upper = split->upper.at;
    const Letter *lower = split->lower.at;
    Parikh gap = {0};
    int32_t owed = 0; /* the sum of the positive entries of the gap */
    split->ends.count = 0;
    for (size_t i = 0; i < length; i++) {
        if (gap.of[upper[i]] > 0)
            owed--;
        gap.of[upper[i]]--;
        gap.of[lower[i]]++;
        if (gap.of[lower[i]] > 0)
            owed++;
        if (owed == 0 && (i + 1 == length || !cuts_need_zero(word) || lower[i + 1] == 0))
            TRY(ARRAY_PUSH(context, &split->ends, (Id)(i + 1)));
    }
    return context_spend(context, length);
}

Status codecompose(Context *context, const Word *word, Pair pair, Split *split) {
    split->upper.count = 0;
    split->lower.count = 0;
    TRY(letters_append(context, &split->upper, pair.upper));
    TRY(letters_append(context, &split->lower, pair.lower));
    return cut(context, word, split);
}

Status codecompose_image(Context *context, const Word *word, Pair pair, size_t digit,
                         Split *split) {
    Letters *lower = &split->lower;
    split->upper.count = 0;
    lower->count = 0;
    TRY(substitution_apply(context, &word->phi, pair.upper, &split->upper));
    TRY(substitution_apply(context, &word->phi, pair.lower, lower));
    for (size_t i = 0; i < digit; i++)
        if (i >= lower->count || lower->at[i] != 0)
            return FAIL(context, STATUS_UNFIT,
                        "a pair has no image under the digit %zu: there are too few letters %s to "
                        "move to the back",
                        digit, word_letter_name(word, 0));
    memmove(lower->at, lower->at + digit, lower->count - digit);
    memset(lower->at + lower->count - digit, 0, digit);
    return cut(context, word, split);
}

size_t shift_power(const Word *word, size_t n) {
    assert(word->kind != WORD_OTHER);
    size_t until_zero = 0;
    for (size_t letter = 0; letter < word_letter_count(word); letter++) {
        size_t steps = 0;
        for (size_t start = letter; start != 0; start = word_image(word, start).at[0])
            steps++;
        until_zero = MAX(until_zero, steps);
    }
    size_t k = 0;
    Parikh prefix = {{1}};
    for (size_t length = 1; length < n; k++) {
        prefix = substitution_map(&word->phi, &prefix);
        length = 0;
        for (size_t letter = 0; letter < word_letter_count(word); letter++)
            length += (size_t)prefix.of[letter];
    }
    return k + word_letter_count(word) - 1 + until_zero;
}

Status codecompose_shift(Context *context, const Word *word, size_t n, size_t power, Split *split) {
    enum { LONGEST_ROW = 1 << 26 };
    split->upper.count = 0;
    split->lower.count = 0;
    TRY(ARRAY_PUSH(context, &split->upper, 0));
    for (size_t i = 0; i < power; i++) {
        if (substitution_length(&word->phi, letters_factor(&split->upper)) > LONGEST_ROW)
            return FAIL(context, STATUS_LIMIT, "the rows of Z(%zu) have more than %d letters", n,
                        LONGEST_ROW);
        TRY(substitution_iterate(context, &word->phi, 1, &split->upper));
    }
    const Factor upper = letters_factor(&split->upper);
    assert(n <= upper.count);
    TRY(letters_append(context, &split->lower, factor_part(upper, n, upper.count)));
    TRY(letters_append(context, &split->lower, factor_part(upper, 0, n)));
    return cut(context, word, split);
}

void split_free(Context *context, Split *split) {
    ARRAY_FREE(context, &split->upper);
    ARRAY_FREE(context, &split->lower);
    ARRAY_FREE(context, &split->ends);
}

Pair split_piece(const Split *split, size_t piece) {
    assert(piece < split->ends.count);
    const Pair whole = split_whole(split);
    const size_t begin = split_begin(split, piece);
    return (Pair){factor_part(whole.upper, begin, split->ends.at[piece]),
                  factor_part(whole.lower, begin, split->ends.at[piece])};
}

size_t split_piece_at(const Split *split, size_t column) {
    size_t low = 0;
    for (size_t high = split->ends.count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (split->ends.at[middle] <= column)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* Each row of `moves` has a mark for one vector, and then the vector that follows it for every
 * upper and lower letter, so most columns cost one look. Each vector found is left marked. */
static Status mark_vectors(Context *context, const Word *word, Pair pair, Interner *vectors,
                           Ids *moves, Ids *found) {
    const size_t letters = word_letter_count(word);
    const size_t width = 1 + letters * letters;
    Parikh gap = {0};
    Id id = NO_ID;
    for (size_t i = 0; i < pair.upper.count; i++) {
        const size_t move = id * width + 1 + pair.upper.at[i] * letters + pair.lower.at[i];
        Id next = id == NO_ID ? NO_ID : moves->at[move];
        gap.of[pair.upper.at[i]]--;
        gap.of[pair.lower.at[i]]++;
        if (next == NO_ID) {
            TRY(vector_intern(context, word, vectors, &gap, &next));
            TRY(ids_extend(context, moves, interner_count(vectors) * width, NO_ID));
            if (id != NO_ID)
                moves->at[move] = next;
        }
        id = next;
        if (moves->at[id * width] == NO_ID) {
            TRY(ARRAY_PUSH(context, found, id));
            moves->at[id * width] = 0;
        }
    }
    return context_spend(context, pair.upper.count * 4);
}

Status pair_vectors(Context *context, const Word *word, Pair pair, Interner *vectors, Ids *moves,
                    Ids *found) {
    const size_t width = 1 + word_letter_count(word) * word_letter_count(word);
    const size_t first = found->count;
    const Status status = mark_vectors(context, word, pair, vectors, moves, found);
    for (size_t i = first; i < found->count; i++)
        moves->at[found->at[i] * width] = NO_ID;
    return status;
}

Status pair_intern(Context *context, Interner *pairs, Pair pair, Id *id) {
    assert(pair.upper.count == pair.lower.count);
    Letters key = {0};
    TRY(ARRAY_RESERVE(context, &key, pair.upper.count * 2));
    memcpy(key.at, pair.upper.at, pair.upper.count);
    memcpy(key.at + pair.upper.count, pair.lower.at, pair.upper.count);
    const Status status = interner_add(context, pairs, key.at, pair.upper.count * 2, id);
    ARRAY_FREE(context, &key);
    return status;
}

Pair pair_interned(const Interner *pairs, Id id) {
    const Letter *key = interner_key(pairs, id);
    const size_t length = interner_size(pairs, id) / 2;
    return (Pair){.upper = {key, length}, .lower = {key + length, length}};
}

Status vector_intern(Context *context, const Word *word, Interner *vectors, const Parikh *vector,
                     Id *id) {
    return interner_add(context, vectors, vector->of, word_letter_count(word) * sizeof(int32_t),
                        id);
}

Parikh vector_interned(const Interner *vectors, Id id) {
    Parikh vector = {0};
    memcpy(vector.of, interner_key(vectors, id), interner_size(vectors, id));
    return vector;
}
