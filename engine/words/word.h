/* An infinite word: the fixed point of a substitution that erases nothing, and what kind it is (§2,
 * §9). */
#ifndef ENGINE_WORDS_WORD_H
#define ENGINE_WORDS_WORD_H

#include "engine/base/interner.h"
#include "engine/words/recipe.h"

/* A word with more letters is not taken for a Parry word. */
enum { MOST_PARRY_LETTERS = 32 };

typedef enum { WORD_BONACCI, WORD_SIMPLE_PARRY, WORD_NON_SIMPLE_PARRY, WORD_OTHER } WordKind;

/* Numbers the proper prefixes of the images. For a Parry word, 0^d has the number d. */
typedef uint16_t Prefix;

/* A plain value. The letters of a Parry word are renumbered as in the paper, whatever they are
 * called, so that a renamed Tribonacci word gets the paper's numbers. */
struct Word {
    Recipe recipe;
    unsigned rewritten; /* how that became the rules and the coding below */

    Rules given;
    size_t power; /* `phi` is this power of the given substitution */
    Substitution phi;
    Letter first; /* φ(first) starts with `first`, and so does the word */
    WordKind kind;
    bool is_primitive, all_grow;
    Letter sorted[MAX_LETTERS]; /* the given letter i is sorted[i] here */
    Letter given_as[MAX_LETTERS];
    size_t digit_count; /* the length of the longest image */

    size_t prefix_count;
    Prefix prefix_at[MAX_ALL_IMAGES]; /* what comes before each letter of each image */
    struct {
        uint16_t begin, count;
    } prefixes[MAX_ALL_IMAGES];

    /* These two change what is counted. The letters, the digits and the images stay as they are. */
    Coding coding;
    Measure measure;
};

/* The rules erase nothing, all their letters occur, and some power has an infinite fixed point from
 * `first`. See rewriting.h for any others. */
Status word_make(Context *context, const Rules *rules, Letter first, Word *word);

/* Each fails with the cause, and with what can be had. `what` begins that, as in "the fractal". */
Status word_need_primitive(Context *context, const Word *word, const char *what);
Status word_need_search(Context *context, const Word *word);
Status word_need_one_length(Context *context, const Word *word, const char *what);

static inline size_t word_letter_count(const Word *word) { return word->phi.letter_count; }

static inline Factor word_image(const Word *word, size_t letter) {
    return substitution_image(&word->phi, letter);
}

/* Whether all images have one length, which is then the base of the digits. */
static inline bool word_has_one_length(const Word *word) {
    return word->phi.begin[word_letter_count(word)] == word_letter_count(word) * word->digit_count;
}

static inline const char *word_letter_name(const Word *word, size_t letter) {
    return word->given.names[word->given_as[letter]];
}

/* Whether factors count by the Parikh vectors of their own letters, as in the paper. */
static inline bool word_is_plain(const Word *word) {
    return word->coding.count == 0 && word->measure.kind == &LETTER_COUNTS;
}

static inline bool word_counts_blocks(const Word *word) { return word->measure.k > 1; }

/* Whether pairs or triples serve it, and the matrix says how its counts grow. */
static inline bool word_has_search(const Word *word) {
    return word->is_primitive && (word->measure.kind->of_vector || word_counts_blocks(word));
}

static inline Alphabet word_alphabet(const Word *word) {
    return (Alphabet){word_letter_count(word), word->given.names, word->given_as};
}

/* Without a coding, the word is seen in its own letters. */
static inline Alphabet word_seen_alphabet(const Word *word) {
    const Coding *coding = &word->coding;
    return coding->count > 0 ? (Alphabet){coding->count, coding->names, coding->of}
                             : word_alphabet(word);
}

/* The same for letters that are numbered as they are seen, such as those of a block. */
static inline Alphabet word_seen_places(const Word *word) {
    const Alphabet seen = word_seen_alphabet(word);
    return (Alphabet){seen.count, seen.names, NULL};
}

static inline size_t word_seen_count(const Word *word) { return word_seen_alphabet(word).count; }

static inline Letter word_seen(const Word *word, size_t letter) {
    return word_seen_alphabet(word).of[letter];
}

static inline const char *word_seen_name(const Word *word, size_t seen) {
    return word_seen_alphabet(word).names[seen];
}

static inline bool word_is_simple_parry(const Word *word) {
    return word->kind == WORD_BONACCI || word->kind == WORD_SIMPLE_PARRY;
}

/* Whether the word has Parry's form, and the digits of every n are those that the greedy rule gives
 * with the weights U. The form alone is not enough: 01/2/02 writes 25 as 101101, not 110000. */
bool word_has_greedy_digits(const Word *word);

/* The first `digit` letters of φ(letter). */
static inline Prefix word_prefix_of(const Word *word, size_t letter, size_t digit) {
    return word->prefix_at[word->phi.begin[letter] + digit];
}

static inline Factor word_prefix_letters(const Word *word, size_t prefix) {
    return (Factor){word->phi.letters + word->prefixes[prefix].begin, word->prefixes[prefix].count};
}

/* The first `length` letters of the word. */
Status word_beginning(Context *context, const Word *word, size_t length, Letters *beginning);
/* Adds every factor of a positive length to an empty interner. */
Status word_factors(Context *context, const Word *word, size_t length, Interner *factors);

static inline Factor factor_interned(const Interner *factors, Id id) {
    return (Factor){interner_key(factors, id), interner_size(factors, id)};
}

/* Adds the keys of one interner to another, in the order of factor_compare. */
Status factors_sort(Context *context, const Interner *factors, Interner *sorted);

#endif
