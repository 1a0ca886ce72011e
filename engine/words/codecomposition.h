/* Abelian co-decomposition (§3): Dec, Vect, the maps D, and Z(n) from its definition. */
#ifndef ENGINE_WORDS_CODECOMPOSITION_H
#define ENGINE_WORDS_CODECOMPOSITION_H

#include "engine/words/word.h"

/* Two words with the same Parikh vector, one written above the other. */
typedef struct {
    Factor upper, lower;
} Pair;

/* A pair cut into pieces. */
typedef struct {
    Letters upper, lower;
    Ids ends; /* where each piece ends */
} Split;

/* A cut falls wherever both rows have used the same letters. For a simple Parry word other than
 * an m-bonacci one, the lower row must also go on with 0 (§9). */
static inline bool cuts_need_zero(const Word *word) { return word->kind == WORD_SIMPLE_PARRY; }

/* Dec of the pair. Each of these three overwrites the split. */
Status codecompose(Context *context, const Word *word, Pair pair, Split *split);
/* D_digit of the pair. It is STATUS_UNFIT if φ(lower) does not start with that many zeros. */
Status codecompose_image(Context *context, const Word *word, Pair pair, size_t digit, Split *split);
/* Z(n) of a Parry word: φ^power(0) above itself, moved n places. */
Status codecompose_shift(Context *context, const Word *word, size_t n, size_t power, Split *split);
/* The paper's K + R, with the least K. */
size_t shift_power(const Word *word, size_t n);

void split_free(Context *context, Split *split);

static inline Pair split_whole(const Split *split) {
    return (Pair){letters_factor(&split->upper), letters_factor(&split->lower)};
}

static inline size_t split_begin(const Split *split, size_t piece) {
    return piece ? split->ends.at[piece - 1] : 0;
}

Pair split_piece(const Split *split, size_t piece);
/* The piece in which a column lies. */
size_t split_piece_at(const Split *split, size_t column);

/* Appends Vect of the pair, numbered by `vectors`, whose keys have an int32_t for each letter.
 * `moves` starts empty, belongs to those vectors, and makes later calls quicker. */
Status pair_vectors(Context *context, const Word *word, Pair pair, Interner *vectors, Ids *moves,
                    Ids *found);
/* Numbers the pair, unless it has its number already. */
Status pair_intern(Context *context, Interner *pairs, Pair pair, Id *id);
Pair pair_interned(const Interner *pairs, Id id);

Status vector_intern(Context *context, const Word *word, Interner *vectors, const Parikh *vector,
                     Id *id);
Parikh vector_interned(const Interner *vectors, Id id);

#endif
