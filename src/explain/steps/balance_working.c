#include "src/explain/steps/balance_working.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

#include "engine/search/balance.h"
#include "src/explain/notation.h"
#include "src/study/factor_list.h"
#include "src/study/state_witness.h"

static void keep_figure(char *figure, const mpz_t n) {
    enum { BRIEF = 22 };
    snprintf(figure, FIGURE_SIZE, "%s", number_brief(n, BRIEF));
}

static Status keep_factor(const Study *study, const Witnesses *pairs, const mpz_t position,
                          const Witness *witness, WitnessFactor *factor) {
    Factor head;
    mpz_ptr count = scratch_number();
    TRY(letters_at(study, position, witness->letter_count, &head));
    memcpy(factor->letters, head.at, head.count);
    TRY(witnesses_count(study->context, &study->word, pairs, witness->seen, position,
                        pairs->of.at[witness->seen].length, count));
    keep_figure(factor->first_at, position_from_one(position));
    keep_figure(factor->count, count);
    return STATUS_OK;
}

static Status find_witness(Study *study, const Balance *balance, Witnesses *pairs, size_t seen,
                           Witness *witness) {
    TRY(witness_from_state(study, balance, seen, pairs));
    const WindowPair *pair = &pairs->of.at[seen];
    *witness = (Witness){.seen = seen,
                         .bound = pair->bound,
                         .is_cut = mpz_cmp_ui(pair->length, WITNESS_LETTERS) > 0};
    witness->letter_count = witness->is_cut ? WITNESS_LETTERS : mpz_get_ui(pair->length);
    keep_figure(witness->length, pair->length);
    TRY(keep_factor(study, pairs, pair->more, witness, &witness->most));
    return keep_factor(study, pairs, pair->fewer, witness, &witness->fewest);
}

/* Many sets share their vectors, so each gap is worked out once. Over two letters ρ tells it. */
static Status tally_gaps(const Study *study, BalanceWorking *working) {
    const Subsets *subsets = study_class_sets(study);
    const Automaton *automaton = subsets ? &subsets->automaton : &study->minimal;
    Ids *gaps = scratch_ids(study->context);
    TRY(ids_extend(study->context, gaps, subsets ? interner_count(&subsets->vector_sets) : 0,
                   NO_ID));
    for (Id state = subsets != NULL; state < automaton_size(automaton); state++) {
        Id of_two = automaton->output.at[state] - 1;
        Id *gap = subsets ? &gaps->at[subsets->vector_set_of.at[state]] : &of_two;
        if (*gap == NO_ID)
            *gap = (Id)balance_gap(subsets, state);
        assert(*gap <= (Id)working->bound);
        working->sets_below[MIN((Id)working->bound - *gap, TALLIED_GAPS - 1)]++;
        working->set_count++;
    }
    return STATUS_OK;
}

Status balance_working(Study *study, size_t most, BalanceWorking *working) {
    assert(most <= COUNT_OF(working->witnesses));
    if (most == 0)
        return STATUS_OK;
    Balance balance;
    TRY(balance_of_states(study, &balance));
    Witnesses *pairs = scratch_witnesses(study->context);
    TRY(witnesses_begin(study->context, &study->word, pairs));
    working->bound = balance.bound;
    working->count = balance.count;
    working->has_no_sets = study_has_only_minimal(study);
    for (size_t seen = 0; seen < balance.count; seen++)
        working->bounds[seen] = balance_of(&study->word, &balance, seen)->bound;
    size_t found = 0;
    for (int32_t bound = balance.bound; bound >= 0; bound--)
        for (size_t seen = 0; seen < balance.count && found < most; seen++)
            if (working->bounds[seen] == bound)
                TRY(find_witness(study, &balance, pairs, seen, &working->witnesses[found++]));
    return tally_gaps(study, working);
}
