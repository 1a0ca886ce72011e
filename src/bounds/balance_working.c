#include "src/bounds/balance_working.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

#include "engine/search/balance.h"
#include "src/explain/notation.h"
#include "src/study/closing.h"
#include "src/study/factor_list.h"
#include "src/study/origins.h"

static void keep_figure(char *figure, const mpz_t n) {
    enum { BRIEF = 22 };
    snprintf(figure, FIGURE_SIZE, "%s", number_brief(n, BRIEF));
}

static Status keep_factor(const FactorList *list, size_t row, Witness *witness,
                          WitnessFactor *factor) {
    Factor head;
    TRY(factor_head(list, row, WITNESS_LETTERS, &head));
    memcpy(factor->letters, head.at, head.count);
    keep_figure(factor->first_at, factor_first_at(list, row));
    keep_figure(factor->count, factor_letter_count(list, row, witness->letter));
    witness->letter_count = head.count;
    witness->is_cut = mpz_cmp_ui(list->n, head.count) > 0;
    return STATUS_OK;
}

static Status find_witness(Study *study, Letter letter, const LetterBalance *balance,
                           Witness *witness) {
    Numeral digits;
    mpz_ptr n = NULL;
    FactorList list;
    TRY(origin_of(study, &study_subsets(study)->origins, balance->state, &digits, &n));
    if (balance->bound == 0) /* a word of one letter */
        mpz_set_ui(n, 1);
    TRY(list_vectors(study, n, &list));
    size_t most = 0;
    size_t fewest = 0;
    for (size_t row = 1; row < list.row_count; row++) {
        const int32_t count = list.rows[row]->relative.of[letter];
        if (count > list.rows[most]->relative.of[letter])
            most = row;
        if (count < list.rows[fewest]->relative.of[letter])
            fewest = row;
    }
    witness->letter = letter;
    witness->bound = list.rows[most]->relative.of[letter] - list.rows[fewest]->relative.of[letter];
    assert(witness->bound == balance->bound);
    keep_figure(witness->length, n);
    TRY(keep_factor(&list, most, witness, &witness->most));
    return keep_factor(&list, fewest, witness, &witness->fewest);
}

/* Every state has the vector 0. */
static Id gap_of(const Subsets *subsets, Id state) {
    const size_t letters = word_letter_count(subsets->elements->word);
    Parikh low = {0};
    Parikh high = {0};
    int32_t gap = 0;
    FOR_EACH_MEMBER (id, subsets_classes(subsets, state)) {
        const int32_t *entries = interner_key(&subsets->elements->vectors, id);
        for (size_t letter = 0; letter < letters; letter++) {
            low.of[letter] = MIN(low.of[letter], entries[letter]);
            high.of[letter] = MAX(high.of[letter], entries[letter]);
            gap = MAX(gap, high.of[letter] - low.of[letter]);
        }
    }
    return (Id)gap;
}

/* Many sets share their vectors, so each gap is worked out once. */
static Status tally_gaps(Context *context, const Subsets *subsets, BalanceWorking *working) {
    Ids *gaps = scratch_ids(context);
    TRY(ids_extend(context, gaps, interner_count(&subsets->vector_sets), NO_ID));
    for (Id state = 1; state < subsets_count(subsets); state++) {
        Id *gap = &gaps->at[subsets->vector_set_of.at[state]];
        if (*gap == NO_ID)
            *gap = gap_of(subsets, state);
        assert(*gap <= (Id)working->bound);
        working->sets_below[MIN((Id)working->bound - *gap, TALLIED_GAPS - 1)]++;
        working->set_count++;
    }
    return STATUS_OK;
}

Status balance_working(Study *study, BalanceWorking *working) {
    const Word *word = &study->word;
    TRY(study_close(study));
    const Balance balance = balance_find(study_subsets(study));
    Witness *next = working->witnesses;
    working->bound = balance.bound;
    working->by_signatures = study->by_signatures;
    for (int32_t bound = balance.bound; bound >= 0; bound--)
        for (size_t i = 0; i < word_letter_count(word); i++) {
            const Letter letter = word->sorted[i];
            if (balance.of[letter].bound == bound)
                TRY(find_witness(study, letter, &balance.of[letter], next++));
        }
    return tally_gaps(study->context, study_subsets(study), working);
}
