#include "src/study/state_witness.h"

#include "src/study/factor_list.h"
#include "src/study/origins.h"

Status witness_from_state(Study *study, const Balance *balance, size_t seen, Witnesses *witnesses) {
    const LetterBalance *found = balance_of(&study->word, balance, seen);
    const size_t entry = study->word.measure.kind->first_count + seen;
    Numeral digits;
    FactorList list;
    mpz_ptr n = NULL;
    if (found->bound <= witnesses->of.at[seen].bound)
        return STATUS_OK;
    TRY(origin_of(study, &study_subsets(study)->origins, found->state, &digits, &n));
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
