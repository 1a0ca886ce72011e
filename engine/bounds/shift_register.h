/* Four readings of an m-bonacci word. Every binary string stands for a prefix there, so a state is
 * the difference alone. A move shifts its entries along, and puts in front their sum plus a surplus
 * of digits 1, from −2 to 2. All moves of a state thus share a tail, and are stored as one. */
#ifndef ENGINE_BOUNDS_SHIFT_REGISTER_H
#define ENGINE_BOUNDS_SHIFT_REGISTER_H

#include "engine/base/mark_table.h"
#include "engine/bounds/moves.h"

enum { LONGEST_REGISTER = 12, MOST_SURPLUS = ADDED_READINGS };
enum { ENTRY_BITS = 5, BIAS = 1 << (ENTRY_BITS - 1) };

/* A difference, with each entry raised by the bias. */
typedef uint64_t Register;
typedef ARRAY(Register) Registers;

static inline int entry_of(Register state, size_t letter) {
    return (int)(state >> (letter * ENTRY_BITS) & (2 * BIAS - 1)) - BIAS;
}

static inline Register with_head(Register tail, int head) {
    return tail << ENTRY_BITS | (Register)(head + BIAS);
}

typedef struct {
    const Word *word;
    size_t length;
    Register zero;
    double weights[LONGEST_REGISTER];
    Ceiling ceiling;
    double followed; /* the height up to which states that are not even are kept */
    MarkTable tails; /* each up to its sign, with a mark for each head, modulo 8 */
    Registers round, next_round;
    size_t done;                  /* of the round */
    uint64_t states, even_states; /* the second with 0 and both signs */
    Extreme extremes[LONGEST_REGISTER];
} RegisterSearch;

/* The search must be zeroed. It fails for more than LONGEST_REGISTER letters. */
Status registers_begin(Context *context, const Word *word, RegisterSearch *search);
void registers_free(Context *context, RegisterSearch *search);

static inline double registers_growth(const RegisterSearch *search) {
    return 1 + search->weights[1];
}

/* One move by itself, as the search judges it. */
typedef struct {
    Register next;
    double height;
    bool is_followed;
} RegisterMove;

/* The search must have begun, and the sum of the state's entries must leave room for the surplus.
 */
RegisterMove registers_move(const RegisterSearch *search, Register state, int surplus);

static inline Register registers_negative(const RegisterSearch *search, Register state) {
    return 2 * search->zero - state;
}

/* Goes on to the end. After a failure it can be called again. */
Status registers_complete(Context *context, RegisterSearch *search);
bool registers_have(const RegisterSearch *search, Register state);

#endif
