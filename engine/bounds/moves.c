#include "engine/bounds/moves.h"

#include <assert.h>
#include <math.h>
#include <string.h>

static double weight_of(const Moves *moves, Factor factor) {
    double weight = 0;
    for (size_t i = 0; i < factor.count; i++)
        weight += moves->weights[factor.at[i]];
    return weight;
}

/* Returns by how much the weights have changed. The largest is 1. */
static double improve_weights(Moves *moves) {
    const size_t size = morphism_size(moves->morphism);
    double next[MAX_BLOCKS];
    double change = 0;
    moves->growth = 0;
    for (size_t letter = 0; letter < size; letter++) {
        next[letter] = weight_of(moves, morphism_image(moves->morphism, letter));
        moves->growth = MAX(moves->growth, next[letter]);
    }
    for (size_t letter = 0; letter < size; letter++) {
        change = MAX(change, fabs(next[letter] / moves->growth - moves->weights[letter]));
        moves->weights[letter] = next[letter] / moves->growth;
    }
    return change;
}

Moves moves_make(const Morphism *morphism, size_t readings) {
    enum { MOST_ITERATIONS = 10000 };
    assert(readings > ADDED_READINGS && readings <= MOST_READINGS);
    Moves moves = {.morphism = morphism, .readings = readings};
    for (size_t letter = 0; letter < morphism_size(morphism); letter++)
        moves.weights[letter] = 1;
    for (size_t i = 0; i < MOST_ITERATIONS; i++)
        if (improve_weights(&moves) < 1e-15)
            break;
    for (size_t letter = 0; letter < morphism_size(morphism); letter++) {
        const Factor image = morphism_image(morphism, letter);
        const double longest = weight_of(&moves, factor_part(image, 0, image.count - 1));
        moves.farthest = MAX(moves.farthest, ADDED_READINGS * longest);
        moves.spread = MAX(moves.spread, 1 - moves.weights[letter]);
    }
    return moves;
}

void moves_start(const Moves *moves, Standing *standing) {
    *standing = (Standing){0};
    memset(standing->letters, moves->morphism->first, moves->readings);
}

double moves_height(const Moves *moves, const Standing *standing) {
    double height = 0;
    for (size_t letter = 0; letter < morphism_size(moves->morphism); letter++)
        height += moves->weights[letter] * standing->difference[letter];
    return height;
}

bool moves_are_even(const Moves *moves, const Standing *standing) {
    int32_t length = 0;
    for (size_t letter = 0; letter < morphism_size(moves->morphism); letter++)
        length += standing->difference[letter];
    return length == 0;
}

typedef struct {
    const Moves *moves;
    const Standing *from;
    Heights band;
    MoveVisitor *visit;
    void *owner;
    Digit digits[MOST_READINGS];
    Standing next;
    uint64_t tried;
} Choice;

static Status offer(Choice *choice, double height) {
    if (fabs(height) <= choice->band.low || fabs(height) > choice->band.high)
        return STATUS_OK;
    return choice->visit(choice->owner, choice->digits, &choice->next);
}

/* Tries each digit of this reading and of those after it. The negative readings come last, and
 * only lower the height. */
static Status choose(Choice *choice, size_t reading, double height) {
    assert(reading < MOST_READINGS);
    const Factor image = morphism_image(choice->moves->morphism, choice->from->letters[reading]);
    const int sign = reading < ADDED_READINGS ? 1 : -1;
    Digit digit = 0;
    for (; digit < image.count && (sign > 0 || height >= -choice->band.high); digit++) {
        choice->digits[reading] = digit;
        choice->next.letters[reading] = image.at[digit];
        if (reading + 1 < choice->moves->readings)
            TRY(choose(choice, reading + 1, height));
        else
            TRY(offer(choice, height));
        choice->next.difference[image.at[digit]] += sign;
        height += sign * choice->moves->weights[image.at[digit]];
    }
    choice->tried += digit;
    for (size_t i = 0; i < digit; i++)
        choice->next.difference[image.at[i]] -= sign;
    return STATUS_OK;
}

Status moves_visit(Context *context, const Moves *moves, const Standing *from, Heights band,
                   MoveVisitor *visit, void *owner) {
    const Morphism *morphism = moves->morphism;
    Choice choice; /* an initialiser would clear all MAX_BLOCKS entries, each time */
    choice.moves = moves;
    choice.from = from;
    choice.band = band;
    choice.visit = visit;
    choice.owner = owner;
    choice.tried = 0;
    memset(choice.next.letters, 0, sizeof choice.next.letters);
    memset(choice.next.difference, 0, morphism_size(morphism) * sizeof(int32_t));
    for (size_t letter = 0; letter < morphism_size(morphism); letter++) {
        const Factor image = morphism_image(morphism, letter);
        for (size_t i = 0; i < image.count; i++)
            choice.next.difference[image.at[i]] += from->difference[letter];
    }
    TRY(choose(&choice, 0, moves->growth * moves_height(moves, from)));
    return context_spend(context, 2 * morphism->images.count + 4 * choice.tried);
}
