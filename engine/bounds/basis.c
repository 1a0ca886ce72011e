#include "engine/bounds/basis.h"

static void take_out(const Basis *basis, BasisRow kept, mpz_t *row, mpz_t times, mpz_t scale) {
    mpz_srcptr pivot = kept.entries[kept.pivot];
    mpz_gcd(times, pivot, row[kept.pivot]);
    if (mpz_sgn(pivot) < 0)
        mpz_neg(times, times);
    mpz_divexact(scale, pivot, times);
    mpz_divexact(times, row[kept.pivot], times);
    const bool scales = mpz_cmp_ui(scale, 1) != 0;
    for (size_t i = 0; i < basis->length; i++) {
        if (scales)
            mpz_mul(row[i], row[i], scale);
        if (mpz_sgn(kept.entries[i]) != 0)
            mpz_submul(row[i], kept.entries[i], times);
    }
}

static void divide_out(const Basis *basis, mpz_t *row, mpz_t divisor) {
    mpz_set_ui(divisor, 0);
    for (size_t i = 0; i < basis->length && mpz_cmp_ui(divisor, 1) != 0; i++)
        mpz_gcd(divisor, divisor, row[i]);
    for (size_t i = 0; i < basis->length && mpz_cmp_ui(divisor, 1) > 0; i++)
        mpz_divexact(row[i], row[i], divisor);
}

static Status reduce(Context *context, const Basis *basis, mpz_t *row) {
    Status status = STATUS_OK;
    mpz_t times;
    mpz_t scale;
    mpz_inits(times, scale, NULL);
    for (size_t i = 0; i < basis->rows.count && status == STATUS_OK; i++) {
        if (mpz_sgn(row[basis->rows.at[i].pivot]) == 0)
            continue;
        take_out(basis, basis->rows.at[i], row, times, scale);
        if (mpz_cmp_ui(scale, 1) != 0)
            divide_out(basis, row, times);
        status = context_spend(context, basis->length * 16);
    }
    divide_out(basis, row, times);
    mpz_clears(times, scale, NULL);
    return status;
}

Status basis_add(Context *context, Basis *basis, mpz_t *row, bool *is_new) {
    size_t pivot = 0;
    TRY(reduce(context, basis, row));
    while (pivot < basis->width && mpz_sgn(row[pivot]) == 0)
        pivot++;
    *is_new = pivot < basis->width;
    if (!*is_new)
        return STATUS_OK;
    TRY(ARRAY_RESERVE(context, &basis->rows, basis->rows.count + 1));
    mpz_t *copy = integers_new(context, basis->length);
    if (!copy)
        return STATUS_LIMIT;
    for (size_t i = 0; i < basis->length; i++)
        mpz_set(copy[i], row[i]);
    basis->rows.at[basis->rows.count++] = (BasisRow){copy, pivot};
    return STATUS_OK;
}

void basis_free(Context *context, Basis *basis) {
    for (size_t i = 0; i < basis->rows.count; i++)
        integers_free(context, basis->rows.at[i].entries, basis->length);
    ARRAY_FREE(context, &basis->rows);
}
