#include "src/explain/relation_text.h"

#include "src/explain/notation.h"

static const char *value_at(uint64_t step, const char *offset) {
    return fmt("a(%sn%s%s)", step == 1 ? "" : fmt("%llu", (unsigned long long)step),
               *offset == '0' || *offset == '-' ? "" : "+", *offset == '0' ? "" : offset);
}

/* `times` is in decimal digits, and `what` is empty for the constant. */
static void add_term(Text *side, const char *times, const char *what) {
    const bool is_negative = skip_prefix(&times, "-");
    if (*times == '0')
        return;
    if (side->count > 0)
        text_put(side, is_negative ? " - " : " + ");
    else if (is_negative)
        text_put(side, "-");
    text_add(side, "%s%s", *what && same_text(times, "1") ? "" : times, what);
}

static const char *side_text(const Side *side, size_t base) {
    Text text = text_new();
    for (const Term *term = side->terms; term < side->terms + side->count; term++) {
        uint64_t step = 1;
        for (size_t i = 0; i < term->power; i++)
            step *= base;
        add_term(&text, fmt("%lld", (long long)term->times),
                 value_at(step, fmt("%lld", (long long)term->offset)));
    }
    add_term(&text, fmt("%lld", (long long)side->constant), "");
    return text.count > 0 ? text.at : "0";
}

const char *relation_text(const Relation *relation, size_t base) {
    return fmt("%s = %s", side_text(&relation->left, base), side_text(&relation->right, base));
}

static void add_subsequence(Text *side, const mpz_t times, Subsequence subsequence) {
    add_term(side, number_text(times),
             value_at(subsequence.step, fmt("%llu", (unsigned long long)subsequence.offset)));
}

/* What is added comes before what is taken off. */
const char *recurrence_text(const Recurrences *recurrences, size_t index) {
    const Recurrence *recurrence = &recurrences->all.at[index];
    Text left = text_new();
    Text right = text_new();
    add_subsequence(&left, recurrence->coefficients[0], recurrence->left);
    for (int sign = 1; sign >= -1; sign -= 2)
        for (size_t i = 0; i < recurrence->count; i++)
            if (mpz_sgn(recurrence->coefficients[2 + i]) == sign)
                add_subsequence(&right, recurrence->coefficients[2 + i], recurrences->kept.at[i]);
    add_term(&right, number_text(recurrence->coefficients[1]), "");
    return fmt("%s = %s", left.at, right.at);
}
