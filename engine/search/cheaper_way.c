#include "engine/search/cheaper_way.h"

#include <assert.h>
#include <limits.h>

/* The first try may lose a few milliseconds, which is enough for the first sets of a usual word.
 * Each later one may lose twice as much as the last, and the respite keeps that a small share. */
enum { FIRST_STAKE = 1 << 22, RESPITE_PER_WORK_LOST = 8 };
static const int64_t BOUNDLESS = (int64_t)1 << 56;

uint64_t window_length_of(const mpz_t n) {
    return mpz_cmp_ui(n, INT_MAX) <= 0 ? mpz_get_ui(n) : FAR_TOO_LONG;
}

void cheaper_way_free(Context *context, CheaperWay *way) { seams_free(context, &way->seams); }

static Status try_digits(Context *context, CheaperWay *way, Evaluator *evaluator, Numeral digits,
                         size_t length, Id *value) {
    const Word *word = evaluator->word;
    int64_t stake = BOUNDLESS;
    if (method_is_free(evaluator->method))
        stake = MAX(2 * way->last_loss, FIRST_STAKE);
    const uint64_t price = seams_work_to_count(word, &way->seams, length);
    const uint64_t allowance =
        (uint64_t)(stake + way->balance) + price + seams_work_to_write(word, &way->seams, length);
    const uint64_t before = context->work;
    const Status status = evaluator_value_within(context, evaluator, digits, allowance, value);
    const int64_t spent = (int64_t)(context->work - before);
    if (status == STATUS_OK)
        way->balance = MIN(way->balance + (int64_t)price - spent, BOUNDLESS);
    if (status == STATUS_LIMIT || way->balance < -stake) {
        if (status == STATUS_LIMIT)
            way->last_loss = spent - MIN(way->balance, 0);
        else
            way->last_loss = -way->balance;
        assert(way->last_loss >= 0);
        way->respite = RESPITE_PER_WORK_LOST * (uint64_t)way->last_loss;
        way->balance = 0;
    }
    return status;
}

Status cheaper_by_digits(Context *context, CheaperWay *way, Evaluator *evaluator, Numeral digits,
                         uint64_t length, Id *value) {
    if (!seams_may_fit(context, length) ||
        seams_work_to_count(evaluator->word, &way->seams, (size_t)length) <= way->respite)
        return STATUS_LIMIT;
    return try_digits(context, way, evaluator, digits, (size_t)length, value);
}

Status cheaper_by_definition(Context *context, CheaperWay *way, const Word *word, uint64_t length,
                             Id *value) {
    if (!seams_may_fit(context, length)) {
        seams_free(context, &way->seams);
        return STATUS_LIMIT;
    }
    const uint64_t before = context->work;
    const Status status = seams_count(context, word, &way->seams, (size_t)length, value);
    way->respite -= MIN(way->respite, context->work - before);
    if (status == STATUS_LIMIT) {
        seams_free(context, &way->seams);
        way->respite = 0;
    }
    return status;
}
