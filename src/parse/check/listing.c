#include "src/parse/check/listing.h"

#include <string.h>

#include "src/parse/number.h"

/* A column of values that is taken for n repeats its numbers, and those are small. */
enum { SMALL_N = 256 };

Listing listing_new(Input *input, TermVisitor *visit, void *owner) {
    return (Listing){.input = input,
                     .visit = visit,
                     .owner = owner,
                     .titles = titles_new(input),
                     .n = scratch_number(),
                     .next_bare = scratch_natural(1),
                     .claims = scratch_allocate(SMALL_N, sizeof(int64_t))};
}

static Status read_value(const Input *input, const char *cell, int64_t *value) {
    if (cell_integer(cell, value))
        return STATUS_OK;
    TRY(refuse_failed_cell(input, cell));
    if (!*cell)
        return FAIL_AT_LINE(input, "a value is missing");
    return FAIL_AT_LINE(input, "the value %s is not a whole number below 2^31", quoted(cell));
}

static Status read_n(const Input *input, const char *cell, mpz_t n) {
    int64_t small = 0;
    if (cell_integer(cell, &small) && small >= 0) {
        mpz_set_ui(n, (unsigned long)small);
        return STATUS_OK;
    }
    TRY(refuse_failed_cell(input, cell));
    if (!*cell)
        return FAIL_AT_LINE(input, "an n is missing");
    if (is_digit(*cell) && strpbrk(cell, ",_ ."))
        return FAIL_AT_LINE(
            input,
            "n = %s is ambiguous or rounded: in a list, write all its digits and no separators",
            quoted(cell));
    skip_prefix(&cell, "'");
    return input_blame(input, input->line_number, parse_number(input->context, cell, n));
}

Status listing_bare_term(Listing *listing, const char *value) {
    int64_t number = 0;
    TRY(read_value(listing->input, value, &number));
    if (listing->terms++ == 0)
        TRY(titles_end(&listing->titles, NULL));
    TRY(listing->visit(listing->owner, listing->next_bare, number));
    mpz_add_ui(listing->next_bare, listing->next_bare, 1);
    return STATUS_OK;
}

static Status refuse_two_values(const Listing *listing, int64_t value) {
    if (mpz_cmp_ui(listing->n, SMALL_N) >= 0 || value < 0)
        return STATUS_OK;
    const unsigned long n = mpz_get_ui(listing->n);
    const int64_t earlier = listing->claims[n] - 1;
    listing->claims[n] = value + 1;
    if (earlier < 0 || earlier == value)
        return STATUS_OK;
    return FAIL_AT_LINE(listing->input,
                        "the layout is ambiguous: n = %lu would have the two values %lld and %lld, "
                        "so the first column may not be n. A header such as n,rho settles it",
                        n, (long long)earlier, (long long)value);
}

static Status take_pair(Listing *listing, const char *n, const char *value, bool is_named) {
    int64_t number = 0;
    TRY(read_n(listing->input, n, listing->n));
    TRY(read_value(listing->input, value, &number));
    if (listing->terms++ == 0)
        TRY(titles_end(&listing->titles, listing->n));
    if (!is_named)
        TRY(refuse_two_values(listing, number));
    return listing->visit(listing->owner, listing->n, number);
}

Status listing_pair(Listing *listing, const char *n, const char *value) {
    return take_pair(listing, n, value, true);
}

Status listing_unnamed_pair(Listing *listing, const char *n, const char *value) {
    return take_pair(listing, n, value, false);
}

bool is_ellipsis(const char *cell) { return same_text(cell, "...") || same_text(cell, "…"); }
