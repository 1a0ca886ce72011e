/* The class of a factor: what it shares with all that count as the same, under the word's measure.
 * Counts may be a factor's own, or relative to something that all windows of its length share. */
#ifndef ENGINE_WORDS_CLASSES_H
#define ENGINE_WORDS_CLASSES_H

#include "engine/words/word.h"

enum { MAX_BLOCKS = 256 };

/* Equal classes have equal bytes. Its measure says what the entries are. */
struct Class {
    size_t count;
    int32_t of[1 + MAX_BLOCKS];
};

/* The entries are the number of a factor's head, which is its first k - 1 letters, and then the
 * count of each block that is seen. A factor shorter than that is its own head, and has no counts.
 */
extern const MeasureKind BLOCK_COUNTS;

static inline size_t class_size(const Class *class) { return class->count * sizeof(int32_t); }
Class class_interned(const Interner *classes, Id id);

static inline Status class_intern(Context *context, Interner *classes, const Class *class, Id *id) {
    return interner_add(context, classes, class->of, class_size(class), id);
}

static inline Id class_find(const Interner *classes, const Class *class) {
    return interner_find(classes, class->of, class_size(class));
}

/* The factors of k letters. Zeroed, it is empty. */
struct KBlocks {
    size_t k;
    Interner all;   /* in the letters of the substitution */
    Interner seen;  /* in those that are seen, in alphabetical order */
    Interner heads; /* the same for all factors that are shorter */
    Ids seen_as;    /* for each of `all` */
    Ids head_of;    /* for each of `all` and each length below k */
};

/* It fails if there are more than MAX_BLOCKS, and is to be freed also then. */
Status kblocks_make(Context *context, const Word *word, size_t k, KBlocks *blocks);
/* Those that the measure needs, if any, unless they have been made. */
Status kblocks_of_measure(Context *context, const Word *word, KBlocks *blocks);
void kblocks_free(Context *context, KBlocks *blocks);

static inline size_t kblocks_count(const KBlocks *blocks) { return interner_count(&blocks->all); }

/* The block that begins with these letters, which must be a factor. */
static inline Id kblocks_find(const KBlocks *blocks, const Letter *letters) {
    return interner_find(&blocks->all, letters, blocks->k);
}

static inline Id kblocks_head(const KBlocks *blocks, Id block, size_t length) {
    return blocks->head_of.at[block * blocks->k + MIN(length, blocks->k - 1)];
}

/* It fails unless the factors of this length have classes that can be held. */
Status classes_check_length(Context *context, const Word *word, uint64_t length);
/* From the definition. The blocks are needed only by their own measure. */
void class_of_factor(const Word *word, const KBlocks *blocks, Factor factor, Class *class);

static inline bool classes_follow_vectors(const Word *word) {
    return word->measure.kind->of_vector != NULL;
}

static inline void class_of_vector(const Word *word, const Parikh *vector, Class *class) {
    word->measure.kind->of_vector(word, vector, class);
}

static inline void class_slide(const Word *word, const KBlocks *blocks, const Letter *start,
                               size_t length, Class *class) {
    word->measure.kind->slide(word, blocks, start, length, class);
}

#endif
