/* The terms of a list of values, on their way from any of its readers to whoever checks them. */
#ifndef SRC_PARSE_CHECK_LISTING_H
#define SRC_PARSE_CHECK_LISTING_H

#include "src/parse/check/titles.h"

typedef Status TermVisitor(void *owner, const mpz_t n, int64_t value);

/* It lives in scratch memory. */
typedef struct {
    Input *input;
    TermVisitor *visit;
    void *owner;
    Titles titles;
    size_t terms;
    mpz_ptr n;
    mpz_ptr next_bare; /* the n of the next term that comes without one */
    int64_t *claims;   /* for each small n of an unnamed column, its value plus one, or 0 */
} Listing;

Listing listing_new(Input *input, TermVisitor *visit, void *owner);

/* Each of these reads its cells, and hands the term on. */
Status listing_bare_term(Listing *listing, const char *value);
Status listing_pair(Listing *listing, const char *n, const char *value);
/* For two numbers of which nothing but their order says that the first is n. */
Status listing_unnamed_pair(Listing *listing, const char *n, const char *value);

/* "..." or "…" */
bool is_ellipsis(const char *cell);

#endif
