/* A list of vectors or factors, put into words and into rows. */
#ifndef SRC_EXPLAIN_FACTOR_TEXT_H
#define SRC_EXPLAIN_FACTOR_TEXT_H

#include "src/explain/notation.h"
#include "src/study/factor_list.h"

/* What the list has, and how to read it. */
const char *factor_list_summary(const FactorList *list);

/* The list as a page of about `width` columns, on which long numbers and factors are shortened.
 * Each row has one LINK mark. */
Status factor_list_page(const FactorList *list, size_t width, const char **text);
/* The counts of the letters that are seen, in their sorted order. */
const char *factor_counts_text(const FactorList *list, size_t row, const char *separator);

#endif
