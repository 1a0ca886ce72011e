/* The sets Z as states of an automaton, made as they are asked for (§4 to §6). A state is a letter,
 * which says what digits may come next, and a set of elements. The search asks for all of them,
 * and a single value only for those on its way. */
#ifndef ENGINE_SEARCH_SUBSETS_H
#define ENGINE_SEARCH_SUBSETS_H

#include "engine/automata/automaton.h"
#include "engine/search/unions.h"

/* Unions that have been worked out before they were asked for. */
typedef struct {
    Id first, end; /* the states, */
    Digit digit;   /* with this digit */
    Bitset rows;
    HashedKey keys[MOST_PREFETCHED]; /* they point into the rows */
} Foresight;

struct Subsets {
    Elements *elements;  /* borrowed */
    Interner states;     /* one block for the letter and whether it is cut, then the members */
    Automaton automaton; /* here NO_ID also stands for a transition not asked for yet */
    Origins origins;
    Interner vector_sets;
    Ids vector_set_of;
    ARRAY(UnionTable) tables; /* for the vectors, and then for each prefix */
    Foresight foresight;
    Bitset united, vectors; /* spare */
    Ids spare;
    Addends addends; /* with a trimmer, its own for each transition */
    Trimming trimming;
};

Subsets subsets_make(Elements *elements);
/* Forgets every state, and keeps the elements. */
void subsets_free(Context *context, Subsets *subsets);

/* Makes state 0, unless it is there. */
Status subsets_begin(Context *context, Subsets *subsets);
/* The state after an allowed digit: the union of the members' images. */
Status subsets_follow(Context *context, Subsets *subsets, Id state, Digit digit, Id *next);
/* A hint that the states from `first` to `end` will follow this digit in turn, and that all their
 * members have been split. Doing several unions ahead lets the look-ups share their waiting. */
Status subsets_foresee(Context *context, Subsets *subsets, Id first, Id end, Digit digit);
/* Keeps only the automaton, the origins and the vectors. No state can be made after this. */
void subsets_forget_members(Context *context, Subsets *subsets);

/* Forgets all states but 0 and this one, which gets a new number. */
Status subsets_keep_only(Context *context, Subsets *subsets, Id *state);

static inline size_t subsets_count(const Subsets *subsets) {
    return automaton_size(&subsets->automaton);
}

static inline Letter subsets_letter(const Subsets *subsets, Id state) {
    return (Letter) * (const Block *)interner_key(&subsets->states, state);
}

enum { MARK_OF_A_CUT = 1 << 16 };

static inline bool subsets_is_cut(const Subsets *subsets, Id state) {
    return *(const Block *)interner_key(&subsets->states, state) & MARK_OF_A_CUT;
}

static inline int32_t *subsets_addends(const Subsets *subsets, Id state, size_t digit) {
    return subsets->addends.at +
           (state * subsets->automaton.digit_count + digit) * subsets->elements->trimmer->width;
}

/* What a transition adds to each counter of the trimmer's chain. */
void subsets_update(const Subsets *subsets, Origin arrow, int32_t *addends);

static inline size_t subsets_digit_count(const Subsets *subsets, Id state) {
    return word_image(subsets->elements->word, subsets_letter(subsets, state)).count;
}

static inline Prefix subsets_prefix(const Subsets *subsets, Id state, Digit digit) {
    return word_prefix_of(subsets->elements->word, subsets_letter(subsets, state), digit);
}

/* These two are good until the next state is made. */
static inline Bits subsets_members(const Subsets *subsets, Id state) {
    return (Bits){(const Block *)interner_key(&subsets->states, state) + 1,
                  interner_size(&subsets->states, state) / sizeof(Block) - 1};
}

static inline Bits subsets_classes(const Subsets *subsets, Id state) {
    const Id set = subsets->vector_set_of.at[state];
    return (Bits){interner_key(&subsets->vector_sets, set),
                  interner_size(&subsets->vector_sets, set) / sizeof(Block)};
}

#endif
