#include "engine/counters/recurrences.h"

#include "engine/counters/spanning.h"

/* A row has a subsequence's values at the numbers that stand for all. Then come its own
 * coefficient, that of the constant, and those of the ones that are kept. */
enum { OWN, CONSTANT, FIRST_KEPT, MOST_KEPT = 400, LONGEST_STEP = 64 };

typedef struct {
    Spanning spanning;
    Basis basis;
    mpz_t *row;
    CounterPlace place;
    Recurrences *found;
} Kernel;

/* In the basis, a row's own coefficient moves to its place among the others. */
static Status add_row(Context *context, Kernel *kernel, size_t place, bool *is_new) {
    Basis *basis = &kernel->basis;
    for (size_t i = basis->width; i < basis->length; i++)
        mpz_set_ui(kernel->row[i], i == basis->width + OWN);
    TRY(basis_add(context, basis, kernel->row, is_new));
    if (!*is_new)
        return STATUS_OK;
    if (basis->width + place == basis->length)
        return FAIL(context, STATUS_LIMIT, "the recurrences would have more than %d terms",
                    MOST_KEPT);
    mpz_t *coefficients = basis->rows.at[basis->rows.count - 1].entries + basis->width;
    mpz_swap(coefficients[OWN], coefficients[place]);
    return STATUS_OK;
}

static Status note_recurrence(Context *context, Kernel *kernel, Subsequence left) {
    Recurrences *found = kernel->found;
    const size_t count = FIRST_KEPT + found->kept.count;
    TRY(ARRAY_RESERVE(context, &found->all, found->all.count + 1));
    mpz_t *coefficients = integers_new(context, count);
    if (!coefficients)
        return STATUS_LIMIT;
    for (size_t i = 0; i < count; i++)
        mpz_mul_si(coefficients[i], kernel->row[kernel->basis.width + i], i == OWN ? 1 : -1);
    found->all.at[found->all.count++] = (Recurrence){left, found->kept.count, coefficients};
    return STATUS_OK;
}

static Status take_up(Context *context, Kernel *kernel, Subsequence next) {
    const size_t base = kernel->spanning.automaton->graph.digit_count;
    Digit digits[LONGEST_STEP];
    size_t count = 0;
    bool is_new = false;
    for (uint64_t weight = next.step / base; weight > 0; weight /= base)
        digits[count++] = (Digit)(next.offset / weight % base);
    for (size_t kept = 0; kept < kernel->basis.width; kept++)
        TRY(spanning_output(context, &kernel->spanning, kept, 0, (Numeral){digits, count},
                            &kernel->place, kernel->row[kept]));
    context_report(context, "recurrences", kernel->found->all.count);
    TRY(add_row(context, kernel, FIRST_KEPT + kernel->found->kept.count, &is_new));
    if (!is_new)
        return note_recurrence(context, kernel, next);
    return ARRAY_PUSH(context, &kernel->found->kept, next);
}

static Status go_through(Context *context, Kernel *kernel) {
    const size_t base = kernel->spanning.automaton->graph.digit_count;
    Recurrences *found = kernel->found;
    bool is_new = false;
    for (size_t kept = 0; kept < kernel->basis.width; kept++)
        mpz_set_ui(kernel->row[kept], 1);
    TRY(add_row(context, kernel, CONSTANT, &is_new));
    TRY(take_up(context, kernel, (Subsequence){1, 0}));
    for (size_t first = 0, end = found->kept.count; first < end;
         first = end, end = found->kept.count) {
        const uint64_t step = found->kept.at[first].step;
        if (step > UINT64_MAX / base)
            return FAIL(context, STATUS_LIMIT, "the recurrences would have factors beyond 2^64");
        for (size_t digit = 0; digit < base; digit++)
            for (size_t i = first; i < end; i++)
                TRY(take_up(context, kernel,
                            (Subsequence){step * base, found->kept.at[i].offset + digit * step}));
    }
    /* The constant lies in their span just if a recurrence has one. */
    found->rank = found->kept.count;
    for (size_t i = 0; i < found->all.count; i++)
        if (mpz_sgn(found->all.at[i].coefficients[CONSTANT]) != 0)
            found->rank = found->kept.count + 1;
    return STATUS_OK;
}

Status recurrences_find(Context *context, const CounterAutomaton *automaton,
                        Recurrences *recurrences) {
    Kernel kernel = {.spanning.automaton = automaton, .found = recurrences};
    Status status = spanning_find(context, &kernel.spanning);
    const size_t width = kernel.spanning.kept.count;
    kernel.basis = (Basis){.width = width, .length = width + FIRST_KEPT + MIN(width, MOST_KEPT)};
    place_init(&kernel.place);
    if (status == STATUS_OK) {
        kernel.row = integers_new(context, kernel.basis.length);
        status = kernel.row ? go_through(context, &kernel) : STATUS_LIMIT;
    }
    place_clear(&kernel.place);
    integers_free(context, kernel.row, kernel.basis.length);
    basis_free(context, &kernel.basis);
    spanning_free(context, &kernel.spanning);
    return status;
}

void recurrences_free(Context *context, Recurrences *recurrences) {
    for (size_t i = 0; i < recurrences->all.count; i++)
        integers_free(context, recurrences->all.at[i].coefficients,
                      FIRST_KEPT + recurrences->all.at[i].count);
    ARRAY_FREE(context, &recurrences->all);
    ARRAY_FREE(context, &recurrences->kept);
}
