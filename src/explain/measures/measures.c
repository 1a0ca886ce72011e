#include "src/explain/measures/measures.h"

#include <assert.h>
#include <string.h>

const MeasureRow *const MEASURES[] = {&ABELIAN_MEASURE, &FACTOR_MEASURE, &ADDITIVE_MEASURE,
                                      &K_ABELIAN_MEASURE, NULL};

static const MeasureRow *row_of(const Word *word) {
    const MeasureRow *const *row = MEASURES;
    while (*row && (*row)->kind != word->measure.kind)
        row++;
    assert(*row);
    return *row;
}

const Wording *wording_of(const Word *word) {
    return word->coding.count > 0 ? row_of(word)->coded : row_of(word)->uncoded;
}

static const char *name_with(const MeasureRow *row, size_t k) {
    return row->takes_k ? fmt("%zu-%s", k, row->name) : row->name;
}

const char *measure_name(const Word *word) { return name_with(row_of(word), word->measure.k); }

const char *measure_mention(const Word *word) {
    return row_of(word) == MEASURES[0] ? "" : measure_name(word);
}

bool is_measure_name(const char *text) {
    const char *name = lower_case(trimmed(text));
    name += strspn(name, "0123456789-– ");
    for (const MeasureRow *const *row = MEASURES; *row; row++)
        if (same_text(name, (*row)->name))
            return true;
    return false;
}

const char *measure_names(const char *separator, size_t last_k) {
    Text names = text_new();
    for (const MeasureRow *const *row = MEASURES; *row; row++)
        for (size_t k = 2; k <= ((*row)->takes_k ? last_k : 2); k++)
            text_join(&names, separator, name_with(*row, k));
    return names.at;
}
