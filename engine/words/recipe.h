/* A word as someone gives it: the fixed point of any morphism, then a coding, then an image. */
#ifndef ENGINE_WORDS_RECIPE_H
#define ENGINE_WORDS_RECIPE_H

#include "engine/words/measure.h"

/* A morphism as someone wrote it, with its letters in sorted order. */
typedef struct {
    Substitution phi;
    char names[MAX_LETTERS][LETTER_NAME_SIZE];
} Rules;

/* A plain value. All but the rules may be left zeroed. */
typedef struct {
    Rules rules;
    bool has_start;
    Letter start;
    Coding coding;
    /* It has an image for each letter after the coding, and its names are those in the images. */
    Rules image;
    size_t image_letter_count;
} Recipe;

static inline bool recipe_has_image(const Recipe *recipe) {
    return recipe->image.phi.letter_count > 0;
}

/* The letters after the coding. */
static inline Alphabet recipe_coded_alphabet(const Recipe *recipe) {
    const Coding *coding = &recipe->coding;
    if (coding->count > 0)
        return (Alphabet){coding->count, coding->names, coding->of};
    return (Alphabet){recipe->rules.phi.letter_count, recipe->rules.names, NULL};
}

/* What had to be done to a recipe, a bit for each. */
typedef enum {
    REWRITTEN_UNUSED = 1,  /* letters that do not occur are left out */
    REWRITTEN_POWER = 2,   /* only a power of the rules has the fixed point */
    REWRITTEN_ERASED = 4,  /* letters that vanish are left out */
    REWRITTEN_BLOCKS = 8,  /* letters that do not grow have joined those before them */
    REWRITTEN_PLACES = 16, /* each place of an image has become a letter */
    REWRITTEN_MERGED = 32, /* letters that nothing tells apart have become one */
} Rewritten;

#endif
