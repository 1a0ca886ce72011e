#include "src/study/state_witness.h"

#include "src/study/closing.h"
#include "src/study/factor_list.h"
#include "src/study/origins.h"

/* Over two letters, a gap is one less than ρ. */
static Status balance_of_two(Study *study, Balance *balance) {
    TRY(study_numbers(study));
    const Id most = study->values.at[study->values.count - 1];
    *balance = (Balance){.bound = (int32_t)most - 1, .count = 2};
    balance->of[0] = (LetterBalance){balance->bound, numbers_first(&study->numbers, most)};
    balance->of[1] = balance->of[0];
    return STATUS_OK;
}

Status balance_of_states(Study *study, Balance *balance) {
    *balance = (Balance){0};
    TRY(study_close(study));
    if (study_class_sets(study))
        *balance = balance_find(study_class_sets(study));
    else if (study->word.measure.kind->keeps_counts)
        return balance_of_two(study, balance);
    return STATUS_OK;
}

Status witness_from_state(Study *study, const Balance *balance, size_t seen, Witnesses *witnesses) {
    const LetterBalance *found = balance_of(&study->word, balance, seen);
    const size_t entry = study->word.measure.kind->first_count + seen;
    Numeral digits;
    FactorList list;
    mpz_ptr n = NULL;
    if (found->bound <= witnesses->of.at[seen].bound)
        return STATUS_OK;
    const Subsets *subsets = study_class_sets(study);
    TRY(origin_of(study, subsets ? &subsets->origins : &study->numbers.origins, found->state,
                  &digits, &n));
    TRY(list_vectors(study, n, &list));
    size_t most = 0;
    size_t fewest = 0;
    for (size_t row = 1; row < list.row_count; row++) {
        const int32_t count = factor_class(&list, row).of[entry];
        if (count > factor_class(&list, most).of[entry])
            most = row;
        if (count < factor_class(&list, fewest).of[entry])
            fewest = row;
    }
    return witnesses_set(study->context, &study->word, witnesses, seen, found->bound, n,
                         list.rows[fewest]->position, list.rows[most]->position);
}
