/* A substitution that is written out: 01/02/0, 0->01,1->02,2->0 or {0:[0,1],1:[0,2],2:[0]}.
 * Other notations are first turned into these by copied_rules.h. */
#ifndef SRC_PARSE_RULES_H
#define SRC_PARSE_RULES_H

#include "engine/words/recipe.h"
#include "src/base/glyphs.h"

bool spells_rules(const char *text);
/* With -> for an arrow of any shape. */
const char *with_plain_arrows(const char *text);
/* A failure names its place in the text. The second gives the recipe its image, for the letters
 * after its coding. */
Status parse_rules(Context *context, const char *text, Rules *rules);
Status parse_image(Context *context, const char *text, Recipe *recipe);

#endif
