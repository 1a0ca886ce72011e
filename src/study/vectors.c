#include "src/study/vectors.h"

#include <string.h>

#include "src/base/scratch.h"
#include "src/study/sweep.h"

/* A key of a plain word's windows, or a class of a coded one, has the letters' counts as its
 * entries. */
static Parikh counts_interned(const Interner *keys, Id id) {
    Parikh counts = {0};
    memcpy(counts.of, interner_key(keys, id), interner_size(keys, id));
    return counts;
}

static Status vectors_by_definition(Study *study, size_t length, Parikh **vectors, size_t *count) {
    Context *context = study->context;
    Interner *found = scratch_interner(context);
    Letters *beginning = scratch_letters(context);
    TRY(seams_vectors(context, &study->word, &study->cheaper_way.seams, length, found));
    TRY(word_beginning(context, &study->word, length, beginning));
    for (size_t i = 0; study->word.coding.count > 0 && i < beginning->count; i++)
        beginning->at[i] = word_seen(&study->word, beginning->at[i]);
    const Parikh prefix = parikh_of(letters_factor(beginning));
    *count = interner_count(found);
    *vectors = scratch_allocate(*count, sizeof(Parikh));
    for (Id id = 0; id < *count; id++) {
        const Parikh vector = counts_interned(found, id);
        for (size_t letter = 0; letter < MAX_LETTERS; letter++)
            (*vectors)[id].of[letter] = vector.of[letter] - prefix.of[letter];
    }
    return STATUS_OK;
}

Status relative_vectors_of(Study *study, const mpz_t n, Numeral digits, Parikh **vectors,
                           size_t *count) {
    bool by_digits = true;
    Id value = 0;
    if (study->word.measure.kind != MEASURE_ABELIAN)
        return FAIL(study->context, STATUS_INVALID,
                    "under this measure ρ counts %s, not Parikh vectors: choose the abelian "
                    "measure to see those",
                    word_counts_blocks(&study->word) ? "classes of blocks" : "sums");
    if (!study_subsets(study))
        TRY(cheaper_value(study->context, &study->cheaper_way, &study->evaluator, digits,
                          window_length_of(n), &value, &by_digits));
    if (!by_digits)
        return vectors_by_definition(study, mpz_get_ui(n), vectors, count);
    const Subsets *subsets = NULL;
    Id state = 0;
    TRY(set_after(study, digits, &subsets, &state));
    const Bits members = subsets_classes(subsets, state);
    *count = 0;
    *vectors = scratch_allocate(bits_size(members), sizeof(Parikh));
    FOR_EACH_MEMBER (vector, members)
        (*vectors)[(*count)++] = counts_interned(elements_all_classes(subsets->elements), vector);
    return STATUS_OK;
}
