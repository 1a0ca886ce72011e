/* What is seen of a word, and what makes two of its factors count as one. */
#ifndef ENGINE_WORDS_MEASURE_H
#define ENGINE_WORDS_MEASURE_H

#include "engine/base/interner.h"
#include "engine/words/substitution.h"

enum { LETTER_NAME_SIZE = 12, LARGEST_K = 40 };

/* New names for the letters, which may merge some. Zeroed, it leaves them as they are. */
typedef struct {
    size_t count;                              /* of the letters that are seen */
    Letter of[MAX_LETTERS];                    /* for each letter of the substitution */
    char names[MAX_LETTERS][LETTER_NAME_SIZE]; /* sorted */
} Coding;

/* Named letters in their sorted order, and the one that each letter of a word is written as. */
typedef struct {
    size_t count;
    const char (*names)[LETTER_NAME_SIZE];
    const Letter *of; /* NULL for letters that are numbered in that order already */
} Alphabet;

static inline size_t alphabet_place(Alphabet alphabet, size_t letter) {
    return alphabet.of ? alphabet.of[letter] : letter;
}

typedef struct Word Word;
typedef struct Class Class;
typedef struct KBlocks KBlocks;

/* How a measure finds the class of a factor. */
typedef struct {
    const char *counted; /* what ρ counts under it, for a message */
    /* NULL unless the class follows from the Parikh vector, which may be a relative one. */
    void (*of_vector)(const Word *word, const Parikh *vector, Class *class);
    /* NULL if it does. */
    void (*of_factor)(const Word *word, const KBlocks *blocks, Factor factor, Class *class);
    /* From the class of the window at `start` to that of the next, which must lie in the text. */
    void (*slide)(const Word *word, const KBlocks *blocks, const Letter *start, size_t length,
                  Class *class);
    /* Whether the entries from `first_count` on are counts of the blocks of k letters. Only then
     * do the classes show the balance. */
    bool keeps_counts;
    size_t first_count;
    size_t longest_class; /* of the factors whose classes can be held; 0 for no limit */
    /* May be NULL. It fills an empty array with the number of classes in the texts, for each length
     * from 0 to `reach`. It is the only way to ρ then, and is asked up to `longest_counted`. */
    Status (*count_lengths)(Context *context, const Word *word, const Interner *texts, size_t reach,
                            Ids *counts);
    size_t longest_counted;
} MeasureKind;

typedef struct {
    const MeasureKind *kind;
    size_t k;                     /* the length of the blocks that it looks at; 1 for letters */
    int32_t weights[MAX_LETTERS]; /* of the letters that are seen, if it has any */
} Measure;

/* The entries of a class are the counts of the letters that are seen. A new word has this kind. */
extern const MeasureKind LETTER_COUNTS;

#endif
