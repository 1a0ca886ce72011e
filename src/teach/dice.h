/* Random choices. */
#ifndef SRC_TEACH_DICE_H
#define SRC_TEACH_DICE_H

#include "engine/base/context.h"

/* The same seed gives the same draws on every machine. */
typedef uint64_t Dice;

/* C leaves the order of arguments open, so each roll must be a statement of its own. */
size_t roll(Dice *dice, size_t least, size_t most);
void dice_shuffle(Dice *dice, void *items, size_t count, size_t size);
/* From a number of any size, as a user writes it. */
Status dice_parse(Context *context, const char *seed, Dice *dice);

#endif
