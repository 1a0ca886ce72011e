/* Families of numbers such as (1000)^j0 (§8), and ρ along them for every j. */
#ifndef ENGINE_AUTOMATA_FAMILY_H
#define ENGINE_AUTOMATA_FAMILY_H

#include "engine/automata/numbers.h"

typedef struct {
    size_t end;    /* where its digits end */
    bool repeated; /* j times */
} PatternPart;

typedef struct {
    Digits digits;
    ARRAY(PatternPart) parts;
} Pattern;

/* Ends a part with the digits appended since the last one. An empty part is left out. */
Status pattern_end_part(Context *context, Pattern *pattern, bool repeated);
Numeral pattern_part(const Pattern *pattern, size_t part);
Status pattern_expand(Context *context, const Pattern *pattern, size_t j, Digits *digits);
void pattern_free(Context *context, Pattern *pattern);

typedef struct {
    size_t invalid_at; /* the least j ≥ 1 that gives no valid representation, or 0 */
    size_t from;       /* the least j ≥ 1 from which ρ is periodic */
    Ids values;        /* ρ for j = 1, 2, …, to the end of the first and shortest period */
} Family;

Status family_decide(Context *context, const Numbers *numbers, const Pattern *pattern,
                     Family *family);

#endif
