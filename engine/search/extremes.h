/* Words whose images all have one length, and that are seen in two letters. The count of one of
 * those moves by at most 1 as the window slides, so ρ is its greatest less its least, plus 1.
 *
 * A window has a *kind*: its first letter, and the two after its end. A digit turns it into one
 * window for each offset in the image of its first letter. What each of those gains depends on the
 * kind alone, if the letters are weighed by what the remaining digits will make of them. */
#ifndef ENGINE_SEARCH_EXTREMES_H
#define ENGINE_SEARCH_EXTREMES_H

#include "engine/numeration/numeration.h"

bool extremes_apply(const Word *word);

/* Kind number a·P + p starts with the letter a, and has pair p of the P pairs after it. Zeroed, it
 * is empty. */
typedef struct {
    const Word *word;
    Interner pairs;
    Ids after; /* for each pair, the pair at each of the first 2q − 1 places of its image */
} WindowKinds;

/* It does nothing if they have been made. */
Status kinds_make(Context *context, const Word *word, WindowKinds *kinds);
void kinds_free(Context *context, WindowKinds *kinds);

static inline size_t kinds_pair_count(const WindowKinds *kinds) {
    return interner_count(&kinds->pairs);
}

static inline size_t kinds_count(const WindowKinds *kinds) {
    return word_letter_count(kinds->word) * kinds_pair_count(kinds);
}

static inline const Letter *kinds_pair(const WindowKinds *kinds, size_t pair) {
    return interner_key(&kinds->pairs, (Id)pair);
}

static inline size_t kinds_of(const WindowKinds *kinds, size_t letter, size_t pair) {
    return letter * kinds_pair_count(kinds) + pair;
}

/* The kind of the window at that offset, after that digit. */
static inline size_t kinds_next(const WindowKinds *kinds, size_t letter, size_t pair, size_t offset,
                                size_t digit) {
    const size_t places = 2 * kinds->word->digit_count - 1;
    return kinds_of(kinds, word_image(kinds->word, letter).at[offset],
                    kinds->after.at[pair * places + offset + digit]);
}

/* About how much work the next one is, for a number of that many digits. */
uint64_t extremes_work(const WindowKinds *kinds, size_t digits);
Status extremes_value(Context *context, const WindowKinds *kinds, Numeral numeral, mpz_t value);

#endif
