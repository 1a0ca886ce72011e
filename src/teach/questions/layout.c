#include "src/teach/questions/layout.h"

#include <string.h>

#include "src/explain/class_text.h"
#include "src/explain/steps/window_text.h"

const char *without_directions(const char *text) {
    for (const char *at = strstr(text, " Answer "); at; at = strstr(at + 1, " Answer "))
        if (at > text && strchr(".?", at[-1]) && !strstr(at, ". "))
            return substring(text, (size_t)(at - text));
    return text;
}

const char *letters_in_cells(const char *block) {
    enum { LETTER_ROWS = 3 };
    if (!starts_with(block, "column\t1 "))
        return block;
    Text cells = text_new();
    for (size_t row = 0; *block && row < LETTER_ROWS; row += *block++ == '\n')
        if (*block != ' ')
            text_append(&cells, block, 1);
        else if (!strchr(" \n", block[1]) && block[-1] != '\t')
            text_put(&cells, "\t");
    return fmt("%s%s", cells.at, block);
}

AnswerForm number_form(void) {
    return (AnswerForm){.type = ANSWER_NUMBER, .advice = "give one number"};
}

AnswerForm letters_form(const Word *word) {
    return (AnswerForm){
        .type = ANSWER_WORD, .word = word, .advice = "type letters of the word, and nothing else"};
}

AnswerForm vector_form(const Word *word) {
    return (AnswerForm){.type = ANSWER_VECTOR,
                        .word = word,
                        .advice =
                            fmt("give a number for each letter, as in %s", blank_vector(word))};
}

Question yes_or_no(const char *text, bool yes, const char *solution, const char *reminder) {
    return (Question){.text = fmt("%s Answer yes or no.", text),
                      .solution = solution,
                      .form = {.type = ANSWER_YES_OR_NO, .advice = "answer yes or no"},
                      .answer = answer_of_yes(yes),
                      .reminder = reminder};
}

Question how_many(const char *text, size_t number, const char *solution, const char *reminder) {
    return (Question){.text = text,
                      .solution = solution,
                      .form = number_form(),
                      .answer = answer_of_number(number),
                      .reminder = reminder};
}

const char *blank_vector(const Word *word) {
    return fmt("(_%s)", repeated(",_", word_letter_count(word) - 1));
}

const char *rules_row(const Word *word) { return fmt("φ\t%s\n", rules_spaced(word)); }

const char *windows_block(const Word *word, const WindowScan *scan) {
    Text block = text_new();
    text_add(&block, HEADING_ROW "from letter\tfactor\t%s\n", wording_of(word)->full_noun);
    for (size_t i = 0; i < scan_complexity(scan); i++) {
        const Id start = scan->first_seen.at[i];
        const Class class = window_class(word, scan, start);
        text_add(&block, "%u\t%s\t%s\n", start + 1, factor_as_seen(word, scan_window(scan, start)),
                 class_text(word, &scan->blocks, &class));
    }
    return block.at;
}

const char *in_columns(const char *heading, const char *lines, size_t rows) {
    const size_t count = line_count(lines);
    const size_t columns = MAX((count + rows - 1) / rows, 1);
    const size_t height = (count + columns - 1) / columns;
    const char **cells = scratch_allocate(count, sizeof *cells);
    Text block = text_new();
    for (size_t i = 0; i < count; i++)
        cells[i] = next_line(&lines);
    if (heading)
        text_add(&block, HEADING_ROW "%s%s\n", heading,
                 repeated(fmt("%s%s", NEXT_COLUMN, heading), columns - 1));
    for (size_t row = 0; row < height; row++) {
        for (size_t i = row; i < count; i += height)
            text_add(&block, "%s%s", i > row ? NEXT_COLUMN : "", cells[i]);
        text_put(&block, "\n");
    }
    return block.at;
}

Parikh parikh_less(Parikh vector, const Parikh *other) {
    for (size_t letter = 0; letter < MAX_LETTERS; letter++)
        vector.of[letter] -= other->of[letter];
    return vector;
}

int64_t entries_sum(Answer vector) {
    int64_t sum = 0;
    for (size_t i = 0; i < vector.count; i++)
        sum += (int32_t)vector.at[i];
    return sum;
}

const char *vector_row(const Word *word, const char *label, const Parikh *vector) {
    return fmt("%s\t%s\n", label, vector_entries(word, vector, "\t"));
}
