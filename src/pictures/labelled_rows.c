#include "src/pictures/labelled_rows.h"

#include "src/explain/word_names.h"

void row_put(Text *row, size_t column, const char *item) {
    const size_t used = width_of(row->at);
    text_add(row, "%s%s", repeated(" ", column - MIN(column, used)), item);
}

void add_labelled_row(Text *picture, const char *label, const char *row) {
    text_add(picture, "%s %s\n", padded(fmt("%s:", label), LABEL_WIDTH - 1), row);
}

void add_rule_row(Text *picture, const Word *word) {
    add_labelled_row(picture, "rule φ", clipped(rules_spaced(word), ROW_WIDTH));
    if (word->coding.count > 0)
        add_labelled_row(picture, "coding", clipped(coding_spaced(word, "→"), ROW_WIDTH));
}
