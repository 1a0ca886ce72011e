/* The Parikh vectors or the factors of one length, each with the place where it comes first. */
#ifndef SRC_STUDY_FACTOR_LIST_H
#define SRC_STUDY_FACTOR_LIST_H

#include "engine/search/occurrences.h"
#include "src/base/scratch.h"
#include "src/study/study.h"

/* The longest factors that are listed, or written out whole. */
enum { LONGEST_LISTED = 1000 };

/* It lives in scratch memory. */
typedef struct {
    const Study *study;
    mpz_srcptr n;
    const BigParikh *prefix; /* the vector of the first n letters */
    size_t vector_count;     /* of their classes */
    bool has_all_factors;    /* and not just the first with each vector */
    /* In the order of their positions; all factors are grouped by their vectors or classes first.
     * Factors that are seen alike count as one. */
    const Occurrence **rows;
    size_t row_count;
    const Interner *classes; /* as the occurrences number them */
    const KBlocks *blocks;
} FactorList;

/* These give their results in scratch memory. A position is the number of letters before. */
Status letters_at(const Study *study, const mpz_t position, size_t count, Factor *factor);
mpz_ptr position_from_one(const mpz_t position);

Status list_vectors(Study *study, const mpz_t n, FactorList *list);
Status list_all_factors(Study *study, const mpz_t n, FactorList *list);
/* As list_vectors, with the row of a class of the search, which the set of n must have. */
Status list_with_class(Study *study, const mpz_t n, const Class *class, FactorList *list,
                       size_t *row);

static inline bool factors_are_short(const FactorList *list) {
    return mpz_cmp_ui(list->n, LONGEST_LISTED) <= 0;
}

/* The first or the last `count` letters of a row's factor, or all if it has fewer. */
Status factor_head(const FactorList *list, size_t row, size_t count, Factor *head);
Status factor_tail(const FactorList *list, size_t row, size_t count, Factor *tail);
/* How often it has a letter that is seen. */
mpz_ptr factor_letter_count(const FactorList *list, size_t row, size_t seen);
/* Its class. Only differences between the counts of two rows mean anything. */
Class factor_class(const FactorList *list, size_t row);
/* Its position as people count, from 1. */
mpz_ptr factor_first_at(const FactorList *list, size_t row);

#endif
