/* The word above its shift, in words. Vectors and pieces carry the search's numbers if it has
 * found them all, and otherwise numbers that hold on this screen only. */
#ifndef SRC_EXPLAIN_STEPS_SHIFT_TEXT_H
#define SRC_EXPLAIN_STEPS_SHIFT_TEXT_H

#include "engine/numeration/shift.h"
#include "src/explain/notation.h"
#include "src/study/study.h"

/* It lives in scratch memory. */
typedef struct {
    const Study *study;
    const Shift *shift;
    const Elements *elements; /* NULL if the numbers are local */
    Id *vectors, *pieces;
    const char *vector_symbol, *piece_symbol;
    Id state; /* of Z(n), or NO_ID */
} ShiftNames;

ShiftNames shift_names(const Study *study, const Shift *shift);
const char *shift_vector_name(const ShiftNames *names, Id vector);
/* Of a piece of the rows, counted from the left. */
const char *shift_piece_name(const ShiftNames *names, size_t piece);
/* For a word that is not plain: the coded vector, the sum, or the number that the Window view gives
 * to a class of blocks. */
const char *shift_class_name(const ShiftNames *names, Id id);
/* What that is called. */
const char *shift_class_noun(const Word *word);
/* "Z(3) = {ζ1, ζ2} holds ψ0 ψ1, so ρ(3) = 2." */
const char *shift_summary(const ShiftNames *names);
bool shift_names_triples(const ShiftNames *names);
/* The triple of the window before a column's move; empty if it cannot be named. */
const char *shift_triple_name(const ShiftNames *names, size_t column);
/* A clause on what else a triple holds; it may be empty. */
const char *shift_triple_remark(const ShiftNames *names);
/* A line for each row of the picture. Any classes stand in the last. */
const char *shift_row_labels(const ShiftNames *names);
/* What the move of one column does. */
Status shift_column_sentence(const ShiftNames *names, size_t column, const char **sentence);

#endif
