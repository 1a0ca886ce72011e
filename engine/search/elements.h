/* What the sets of the search are made of. Pairs, triples and primes each have a start, an image
 * under every prefix, and relative Parikh vectors; the search needs nothing else of them. Elements
 * and vectors are numbered as they are met, so the paper's ζ1 is element 0. */
#ifndef ENGINE_SEARCH_ELEMENTS_H
#define ENGINE_SEARCH_ELEMENTS_H

#include "engine/base/bitset.h"
#include "engine/counters/counter_automaton.h"
#include "engine/words/classes.h"
#include "engine/words/codecomposition.h"

typedef struct Elements Elements;
typedef struct Subsets Subsets;

typedef struct {
    Bitset known; /* the elements that have been split */
    Ids at;       /* where their lists are */
} Images;

typedef struct {
    const char *name, *plural;
    /* The members of the set after one digit, or of state 0 for the digit 0. */
    Status (*start)(Context *context, Elements *elements, Digit digit, Ids *members);
    Status (*image)(Context *context, Elements *elements, Id element, Prefix prefix, Ids *image);
    Status (*vectors)(Context *context, Elements *elements, Id element, Ids *vectors);
    /* NULL if they follow from its vectors. It is not called for a word that is plain. */
    Status (*classes)(Context *context, Elements *elements, Id element, Ids *classes);
    void (*free)(Context *context, Elements *elements);
    bool needs_no_primitivity;
} ElementKind;

/* A union of images, on its way to being a state. */
typedef struct {
    Ids members;
    bool is_cut; /* at first, that of the state that it comes from */
    int32_t addends[2 * MOST_COUNTERS];
} Trimming;

/* What keeps the sets small where they would grow for ever: it takes something off each union, for
 * counters to keep. The first two functions give STATUS_UNFIT, with the cause, if that cannot be
 * shown to lose nothing. */
typedef struct Trimmer Trimmer;
struct Trimmer {
    CounterChain chain;
    size_t width; /* the addends of an arrow; each counter gets the sum of as many as any other */
    Status (*trim)(Context *context, Elements *elements, Trimming *trimming);
    Status (*check)(Context *context, const Subsets *closed);
    /* These two are NULL if every rate is 1, and if it is a part of its elements. */
    Status (*rate)(Context *context, const Subsets *checked, Id state, Id *rate);
    void (*free)(Context *context, Trimmer *trimmer);
};

/* Each kind embeds this as its first member. */
struct Elements {
    const ElementKind *kind;
    const Word *word;
    bool any_string; /* both digits are always allowed, as in the paper's automaton */
    bool rooted;     /* state 0 has no set, and each first digit has a start of its own */

    Interner keys;
    Interner vectors;
    Ids lists;        /* sorted lists, end to end, each after its length */
    Ids vectors_at;   /* for each element, where its list is */
    Interner classes; /* these two are empty for a plain word, whose classes are the vectors */
    Ids classes_at;
    const KBlocks *blocks; /* NULL unless the elements carry counts of blocks */
    Images *images;        /* for each prefix */
    Trimmer *trimmer;      /* its own; NULL unless the search has counters */
    Ids spare;
};

/* Allocates a kind's whole structure, of `size` bytes. It fails if the word has no search. */
Status elements_new(Context *context, const ElementKind *kind, size_t size, const Word *word,
                    Elements **elements);
void elements_free(Context *context, Elements *elements);

Status elements_start(Context *context, Elements *elements, Digit digit, Ids *members);
/* Computes the image unless it is known. After a failure the call can be repeated, and gives the
 * same numbers. */
Status elements_split(Context *context, Elements *elements, Id element, Prefix prefix);
/* Lets the keys count that were added outside a start or a split. */
Status elements_catch_up(Context *context, Elements *elements);

static inline size_t elements_count(const Elements *elements) { return elements->vectors_at.count; }

/* Spans are good until the next start or split. */
static inline IdSpan elements_list(const Elements *elements, Id at) {
    return (IdSpan){elements->lists.at + at + 1, elements->lists.at[at]};
}

static inline bool elements_is_split(const Elements *elements, Id element, Prefix prefix) {
    return bits_has(bitset_bits(&elements->images[prefix].known), element);
}

static inline IdSpan elements_image(const Elements *elements, Id element, Prefix prefix) {
    return elements_list(elements, elements->images[prefix].at.at[element]);
}

static inline IdSpan elements_vectors(const Elements *elements, Id element) {
    return elements_list(elements, elements->vectors_at.at[element]);
}

/* ρ counts these. Their counts are relative to the prefix's letters, or to the blocks that start in
 * it. */
static inline const Interner *elements_all_classes(const Elements *elements) {
    return word_is_plain(elements->word) ? &elements->vectors : &elements->classes;
}

static inline const Ids *elements_classes_at(const Elements *elements) {
    return word_is_plain(elements->word) ? &elements->vectors_at : &elements->classes_at;
}

static inline IdSpan elements_classes(const Elements *elements, Id element) {
    return elements_list(elements, elements_classes_at(elements)->at[element]);
}

Class elements_class(const Elements *elements, Id id);
/* Numbers the class, and appends that number. */
Status elements_add_class(Context *context, Elements *elements, const Class *class, Ids *numbers);

static inline Parikh elements_vector(const Elements *elements, Id vector) {
    return vector_interned(&elements->vectors, vector);
}

static inline Letter elements_letter_after(const Elements *elements, Letter letter, Digit digit) {
    return elements->any_string ? letter : word_image(elements->word, letter).at[digit];
}

#endif
