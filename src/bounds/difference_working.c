#include "src/bounds/difference_working.h"

static void release_registers(Context *context, void *search) { registers_free(context, search); }

static Parikh entries_of(const RegisterSearch *search, Register state) {
    Parikh vector = {{0}};
    for (size_t letter = 0; letter < search->length; letter++)
        vector.of[letter] = entry_of(state, letter);
    return vector;
}

bool difference_is_even(const Parikh *difference) {
    int32_t length = 0;
    for (size_t letter = 0; letter < MAX_LETTERS; letter++)
        length += difference->of[letter];
    return length == 0;
}

static Fate fate_of(const RegisterSearch *search, const Interner *known, RegisterMove move) {
    const Register mirror = registers_negative(search, move.next);
    if (!move.is_followed)
        return FATE_DROPPED;
    if (interner_find(known, &move.next, sizeof move.next) != NO_ID)
        return FATE_KNOWN;
    return interner_find(known, &mirror, sizeof mirror) != NO_ID ? FATE_MIRROR : FATE_NEW;
}

static Status add_state(Context *context, Interner *known, Register state,
                        DifferenceWorking *working) {
    Id id = 0;
    working->states[working->state_count++] = entries_of(working->search, state);
    return interner_add(context, known, &state, sizeof state, &id);
}

static Status take_step(Context *context, Interner *known, DifferenceWorking *working) {
    const RegisterSearch *search = working->search;
    const Register state = *(const Register *)interner_key(known, (Id)working->step_count);
    DifferenceStep *step = &working->steps[working->step_count++];
    for (int i = 0; i < PUSH_COUNT; i++) {
        const RegisterMove move = registers_move(search, state, MOST_SURPLUS - i);
        step->pushes[i] = (Push){MOST_SURPLUS - i, entries_of(search, move.next), move.height,
                                 fate_of(search, known, move)};
        if (step->pushes[i].fate == FATE_NEW)
            TRY(add_state(context, known, move.next, working));
    }
    step->found = working->state_count;
    return STATUS_OK;
}

Status difference_working(Context *context, const Word *word, size_t most,
                          DifferenceWorking *working) {
    if (word->kind != WORD_BONACCI)
        return FAIL(context, STATUS_INVALID,
                    "this search is drawn for m-bonacci words only, such as fibonacci; for any "
                    "other word, balance gives its result");
    RegisterSearch *search = scratch_object(context, sizeof *search, release_registers);
    Interner *known = scratch_interner(context);
    TRY(registers_begin(context, word, search));
    *working =
        (DifferenceWorking){.word = word,
                            .search = search,
                            .states = scratch_allocate(1 + PUSH_COUNT * most, sizeof(Parikh)),
                            .steps = scratch_allocate(most, sizeof(DifferenceStep))};
    TRY(add_state(context, known, search->zero, working));
    while (working->step_count < most && !differences_are_complete(working))
        TRY(take_step(context, known, working));
    return STATUS_OK;
}
