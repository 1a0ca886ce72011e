#include "engine/bounds/shift_register.h"

#include <assert.h>
#include <math.h>
#include <stdlib.h>

enum { LOOK_AHEAD = 16, WORK_PER_STATE = 48 };

static uint8_t mark_of(int head) { return (uint8_t)(1U << (unsigned)head % MARK_COUNT); }

/* What the moves of the state have in common. */
static Register shifted(const RegisterSearch *search, Register state) {
    return state & (((Register)1 << ((search->length - 1) * ENTRY_BITS)) - 1);
}

/* The state or its negative: the one whose moves have the smaller tail. */
static Register before_smaller_tail(const RegisterSearch *search, Register state) {
    const Register negative = registers_negative(search, state);
    return shifted(search, negative) < shifted(search, state) ? negative : state;
}

typedef struct {
    int length;
    double height;
} Size;

static Size size_of(const RegisterSearch *search, Register state) {
    Size size = {0};
    for (size_t letter = 0; letter < search->length; letter++) {
        size.length += entry_of(state, letter);
        size.height += search->weights[letter] * entry_of(state, letter);
    }
    return size;
}

static bool is_followed(const RegisterSearch *search, double height) {
    return fabs(height) <= search->followed;
}

RegisterMove registers_move(const RegisterSearch *search, Register state, int surplus) {
    const Size size = size_of(search, state);
    const double height = registers_growth(search) * size.height + surplus;
    assert(abs(size.length + surplus) < BIAS);
    return (RegisterMove){with_head(shifted(search, state), size.length + surplus), height,
                          is_followed(search, height)};
}

static bool is_kept(const RegisterSearch *search, Size size, double slack) {
    const double highest = size.length == 0 ? search->ceiling.bound : search->followed;
    return fabs(size.height) <= highest + slack;
}

/* A state that is not even matters only if a move leads from it to the ceiling or below. The
 * ceiling is as high as it can be while the heads of one tail differ by less than there are marks.
 */
static void set_ceiling(RegisterSearch *search, double growth) {
    search->ceiling = (Ceiling){.bound = (MARK_COUNT * growth - MOST_SURPLUS) / (growth + 1) - 0.01,
                                .spread = 1 - 1 / growth};
    search->followed = (search->ceiling.bound + MOST_SURPLUS) / growth + HEIGHT_SLACK;
    assert(search->followed > MOST_SURPLUS / (growth - 1) + HEIGHT_SLACK);
}

Status registers_begin(Context *context, const Word *word, RegisterSearch *search) {
    enum { ITERATIONS = 200 };
    assert(word->kind == WORD_BONACCI);
    const size_t length = word_letter_count(word);
    if (length > LONGEST_REGISTER)
        return FAIL(context, STATUS_LIMIT,
                    "the limit is %d letters, since each letter more takes seven times the memory",
                    LONGEST_REGISTER);
    double growth = 2;
    for (int i = 0; i < ITERATIONS; i++)
        growth = 2 - pow(growth, -(double)length);
    double weight = 0;
    search->zero = 0;
    for (size_t letter = length; letter-- > 0;) {
        weight = (1 + weight) / growth;
        search->weights[letter] = weight;
        search->zero = with_head(search->zero, 0);
    }
    search->length = length;
    set_ceiling(search, growth);
    TRY(ARRAY_PUSH(context, &search->round, search->zero));
    search->word = word;
    return STATUS_OK;
}

void registers_free(Context *context, RegisterSearch *search) {
    marks_free(context, &search->tails);
    ARRAY_FREE(context, &search->round);
    ARRAY_FREE(context, &search->next_round);
    *search = (RegisterSearch){0};
}

static void note_even(RegisterSearch *search, Register state, double height) {
    int32_t differences[LONGEST_REGISTER] = {0};
    ceiling_note(&search->ceiling, height);
    for (size_t letter = 0; letter < search->length; letter++)
        differences[word_seen(search->word, letter)] += entry_of(state, letter);
    for (size_t seen = 0; seen < search->length; seen++)
        if (abs(differences[seen]) > search->extremes[seen].bound)
            search->extremes[seen] = (Extreme){abs(differences[seen]), state};
}

/* The tail 0 is its own negative, so it gets both signs of each head. */
static Status follow(Context *context, RegisterSearch *search, Register state) {
    const Size size = size_of(search, state);
    const Register tail = shifted(search, state);
    const bool is_symmetric = tail == shifted(search, search->zero);
    const double height = registers_growth(search) * size.height;
    const int length_of_tail = size.length - entry_of(state, search->length - 1);
    uint8_t marks = 0;
    if (abs(size.length) + MOST_SURPLUS >= BIAS)
        return FAIL(context, STATUS_LIMIT, "two counts differ by more than %d", BIAS - 1);
    for (int surplus = -MOST_SURPLUS; surplus <= MOST_SURPLUS; surplus++)
        if (is_kept(search, (Size){size.length + surplus + length_of_tail, height + surplus}, 0))
            marks |= mark_of(size.length + surplus) |
                     (is_symmetric ? mark_of(-size.length - surplus) : 0);
    if (marks == 0)
        return STATUS_OK;
    Registers *next = &search->next_round;
    TRY(ARRAY_RESERVE(context, next, next->count + MARK_COUNT));
    TRY(marks_add(context, &search->tails, tail, &marks));
    for (int surplus = -MOST_SURPLUS; marks != 0 && surplus <= MOST_SURPLUS; surplus++) {
        const int head = size.length + surplus;
        if (!(marks & mark_of(head)))
            continue;
        if (head + length_of_tail == 0) {
            note_even(search, with_head(tail, head), height + surplus);
            search->even_states += with_head(tail, head) == search->zero ? 1 : 2;
        }
        if (is_followed(search, height + surplus))
            next->at[next->count++] = before_smaller_tail(search, with_head(tail, head));
        search->states++;
    }
    return STATUS_OK;
}

static Status take_round(Context *context, RegisterSearch *search) {
    const Registers round = search->round;
    for (; search->done < round.count; search->done++) {
        if (search->done + LOOK_AHEAD < round.count)
            marks_prefetch(&search->tails, shifted(search, round.at[search->done + LOOK_AHEAD]));
        context_report(context, "differences", (size_t)search->states);
        TRY(context_spend(context, WORK_PER_STATE));
        TRY(follow(context, search, round.at[search->done]));
    }
    ARRAY_FREE(context, &search->round);
    search->round = search->next_round;
    search->next_round = (Registers){0};
    search->done = 0;
    return STATUS_OK;
}

Status registers_complete(Context *context, RegisterSearch *search) {
    while (search->round.count > 0)
        TRY(take_round(context, search));
    if (!ceiling_suffices(&search->ceiling))
        return FAIL(context, STATUS_LIMIT,
                    "some differences may lie beyond those that can be stored");
    return STATUS_OK;
}

bool registers_have(const RegisterSearch *search, Register state) {
    const Register negative = registers_negative(search, state);
    const Register stored = negative >> ENTRY_BITS < state >> ENTRY_BITS ? negative : state;
    return is_kept(search, size_of(search, state), HEIGHT_SLACK) &&
           marks_of_key(&search->tails, stored >> ENTRY_BITS) & mark_of(entry_of(stored, 0));
}
