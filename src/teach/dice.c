#include "src/teach/dice.h"

#include "src/explain/notation.h"
#include "src/parse/number.h"

/* Vigna's SplitMix64. */
size_t roll(Dice *dice, size_t least, size_t most) {
    uint64_t mixed = *dice += UINT64_C(0x9E3779B97F4A7C15);
    mixed = (mixed ^ mixed >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    mixed = (mixed ^ mixed >> 27) * UINT64_C(0x94D049BB133111EB);
    const size_t choices = most - least + 1;
    return least + (choices > 1 ? (size_t)((mixed ^ mixed >> 31) % choices) : 0);
}

void dice_shuffle(Dice *dice, void *items, size_t count, size_t size) {
    for (; count > 1; count--) {
        unsigned char *last = (unsigned char *)items + (count - 1) * size;
        unsigned char *other = (unsigned char *)items + roll(dice, 0, count - 1) * size;
        for (size_t i = 0; i < size; i++) {
            const unsigned char byte = last[i];
            last[i] = other[i];
            other[i] = byte;
        }
    }
}

Status dice_parse(Context *context, const char *seed, Dice *dice) {
    mpz_ptr number = scratch_number();
    TRY(parse_number(context, seed, number));
    *dice = 0;
    for (const char *digit = number_text(number); *digit; digit++)
        *dice = *dice * 11 + (Dice)(*digit - '0') + 1;
    return STATUS_OK;
}
