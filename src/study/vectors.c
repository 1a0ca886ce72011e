#include "src/study/vectors.h"

#include <string.h>

#include "src/base/scratch.h"
#include "src/study/sweep.h"

static Status vectors_by_definition(Study *study, size_t length, Parikh **vectors, size_t *count) {
    Context *context = study->context;
    const Word *word = &study->word;
    Interner *found = scratch_interner(context);
    Letters *beginning = scratch_letters(context);
    TRY(seams_vectors(context, word, &study->cheaper_way.seams, length, found));
    TRY(word_beginning(context, word, length, beginning));
    Class prefix;
    class_of_factor(word, NULL, letters_factor(beginning), &prefix);
    *count = interner_count(found);
    *vectors = scratch_allocate(*count, sizeof(Parikh));
    for (Id id = 0; id < *count; id++) {
        const Class class = class_interned(found, id);
        for (size_t seen = 0; seen < class.count; seen++)
            (*vectors)[id].of[seen] = class.of[seen] - prefix.of[seen];
    }
    return STATUS_OK;
}

Status relative_vectors_of(Study *study, const mpz_t n, Numeral digits, Parikh **vectors,
                           size_t *count) {
    Inquiry inquiry = {0};
    if (study->word.measure.kind != &LETTER_COUNTS)
        return FAIL(study->context, STATUS_INVALID,
                    "under this measure ρ counts %s, not Parikh vectors: choose the abelian "
                    "measure to see those",
                    study->word.measure.kind->counted);
    if (!study_subsets(study))
        TRY(inquire(study, n, digits, &inquiry));
    if (inquiry.way && !inquiry.way->reads_digits && inquiry.length > 0 &&
        (seams_may_fit(study->context, inquiry.length) || !word_has_search(&study->word)))
        return vectors_by_definition(study, capped_size(inquiry.length), vectors, count);
    const Subsets *subsets = NULL;
    Id state = 0;
    TRY(set_after(study, digits, &subsets, &state));
    const Bits members = subsets_classes(subsets, state);
    *count = 0;
    *vectors = scratch_allocate(bits_size(members), sizeof(Parikh));
    FOR_EACH_MEMBER (id, members) {
        const Class class = elements_class(subsets->elements, id);
        memcpy((*vectors)[(*count)++].of, class.of, class_size(&class));
    }
    return STATUS_OK;
}
