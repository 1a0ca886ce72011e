/* The forms and bits of text that several kinds of question share. */
#ifndef SRC_TEACH_QUESTIONS_LAYOUT_H
#define SRC_TEACH_QUESTIONS_LAYOUT_H

#include "engine/words/window_scan.h"
#include "src/explain/notation.h"
#include "src/teach/questions/question.h"

/* For a reader that has no fixed screen. These begin a block whose first line is headings, part the
 * columns of `in_columns`, and part two tables that stand side by side. */
#define HEADING_ROW PLAIN
#define NEXT_COLUMN "\t" PLAIN "  "
#define NEXT_TABLE "\t" PLAIN "|\t"

/* A question's last sentence, if it begins with "Answer", only says how to type. */
const char *without_directions(const char *text);
/* Letters that blanks have lined up under the numbers of their columns, as cells. Any other block
 * is left as it is. It must have no marks. */
const char *letters_in_cells(const char *block);

AnswerForm number_form(void);
AnswerForm letters_form(const Word *word);
AnswerForm vector_form(const Word *word);

/* Whole questions that need no more than a reminder. The first adds how to answer to the text. */
Question yes_or_no(const char *text, bool yes, const char *solution, const char *reminder);
Question how_many(const char *text, size_t number, const char *solution, const char *reminder);

/* (_,_,_) */
const char *blank_vector(const Word *word);
/* The line of a block that states φ. */
const char *rules_row(const Word *word);
/* A line with a cell for each entry. */
const char *vector_row(const Word *word, const char *label, const Parikh *vector);
/* A line for the first window of each class. */
const char *windows_block(const Word *word, const WindowScan *scan);
/* The lines side by side, in as few columns as leave at most so many rows. Each line must have as
 * many cells as the others. The heading, unless it is NULL, stands above each column. */
const char *in_columns(const char *heading, const char *lines, size_t rows);

Parikh parikh_less(Parikh vector, const Parikh *other);
/* The sum of the entries of an ANSWER_VECTOR. */
int64_t entries_sum(Answer vector);

#endif
