/* Counting upwards in valid representations. */
#ifndef ENGINE_NUMERATION_COUNTER_H
#define ENGINE_NUMERATION_COUNTER_H

#include "engine/numeration/numeration.h"

typedef struct {
    Digits digits;
    Letters letters; /* the letter at which each digit is read */
} Counter;

Status counter_start(Context *context, const Word *word, const mpz_t n, Counter *counter);
/* Adds one. The digits before `changed` stay as they were. */
Status counter_step(Context *context, const Word *word, Counter *counter, size_t *changed);
void counter_free(Context *context, Counter *counter);

#endif
