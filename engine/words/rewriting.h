/* From any recipe to a coded fixed point that erases nothing, and is primitive where that can be
 * had. Nothing after this looks at the recipe, other than to name the word. */
#ifndef ENGINE_WORDS_REWRITING_H
#define ENGINE_WORDS_REWRITING_H

#include "engine/words/word.h"

/* It fails if the word is finite. */
Status word_of_recipe(Context *context, const Recipe *recipe, Word *word);

#endif
