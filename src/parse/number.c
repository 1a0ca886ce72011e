#include "src/parse/number.h"

#include <assert.h>
#include <string.h>

/* Twice what n may have, so that 10^100000-1 can be worked out. */
enum { MOST_BITS_ON_THE_WAY = MOST_DECIMAL_DIGITS * 7 };

typedef struct {
    Context *context;
    const char *whole, *at;
    int depth, operations;
} NumberReader;

static Status read_sum(NumberReader *reader, mpz_t value);

static Status refuse(const NumberReader *reader, const char *cause) {
    return FAIL(reader->context, STATUS_INVALID, "%s is not a number: %s", quoted(reader->whole),
                cause);
}

static Status too_big(const NumberReader *reader) {
    return FAIL(reader->context, STATUS_LIMIT, "%s exceeds the limit of %d decimal digits",
                quoted(reader->whole), MOST_DECIMAL_DIGITS);
}

static Status unexpected(const NumberReader *reader) {
    if (!*reader->at)
        return refuse(reader, *reader->whole ? "it ends too soon" : "it is empty");
    return refuse(reader, fmt("%s is not expected", quoted(reader->at)));
}

static bool accept(NumberReader *reader, const char *symbol) {
    skip_blanks(&reader->at);
    return skip_prefix(&reader->at, symbol);
}

static Status count_operation(NumberReader *reader) {
    reader->operations++;
    if (reader->operations > MOST_OPERATIONS)
        return FAIL(reader->context, STATUS_LIMIT, "%s exceeds the limit of %d operations",
                    quoted(reader->whole), MOST_OPERATIONS);
    return STATUS_OK;
}

static size_t take_digits(NumberReader *reader, Text *digits) {
    const size_t count = strspn(reader->at, "0123456789");
    text_append(digits, reader->at, MIN(count, (size_t)MOST_BITS_ON_THE_WAY));
    reader->at += count;
    return count;
}

static Status read_groups(NumberReader *reader, Text *digits) {
    const size_t first = take_digits(reader, digits);
    for (char separator = *reader->at;;) {
        const char *next = reader->at;
        if (!(SKIP_ANY(&next, ",", "_") || skip_blanks(&next)) || !is_digit(*next))
            return STATUS_OK;
        const bool same = *reader->at == separator;
        reader->at = next;
        if (take_digits(reader, digits) != 3 || first > 3 || digits->at[0] == '0' || !same)
            return refuse(reader, "separators need groups of three digits, as in 1,000,000");
    }
}

static Status read_literal(NumberReader *reader, mpz_t value) {
    Text digits = text_new();
    uint64_t exponent = 0;
    TRY(read_groups(reader, &digits));
    size_t places = 0;
    if (skip_prefix(&reader->at, "."))
        places = take_digits(reader, &digits);
    if (SKIP_ANY(&reader->at, "e", "E")) {
        skip_prefix(&reader->at, "+");
        if (!skip_natural(&reader->at, &exponent))
            return unexpected(reader);
    } else if (places == 3) {
        return refuse(reader, "the point could be a decimal point or a separator");
    }
    if (digits.count > (size_t)2 * MOST_DECIMAL_DIGITS || exponent > MOST_DECIMAL_DIGITS)
        return too_big(reader);
    mpz_ptr scale = scratch_number();
    mpz_set_str(value, digits.at, 10);
    mpz_ui_pow_ui(scale, 10, (size_t)(MAX(exponent, places) - MIN(exponent, places)));
    if (exponent >= places)
        mpz_mul(value, value, scale);
    else if (mpz_divisible_p(value, scale))
        mpz_divexact(value, value, scale);
    else
        return refuse(reader, "n must be whole");
    return STATUS_OK;
}

static Status read_atom(NumberReader *reader, mpz_t value) {
    const bool is_round = accept(reader, "(");
    const bool is_open = is_round || accept(reader, "{");
    if (!is_open && *reader->at == '-')
        return refuse(reader, "it must not be negative");
    if (!is_open)
        return is_digit(*reader->at) ? read_literal(reader, value) : unexpected(reader);
    reader->depth++;
    if (reader->depth > DEEPEST_NESTING)
        return FAIL(reader->context, STATUS_LIMIT, "%s exceeds the limit of %d nested brackets",
                    quoted(reader->whole), DEEPEST_NESTING);
    TRY(read_sum(reader, value));
    reader->depth--;
    if (accept(reader, is_round ? ")" : "}"))
        return STATUS_OK;
    return *reader->at ? unexpected(reader) : refuse(reader, "a bracket is not closed");
}

static Status read_power(NumberReader *reader, mpz_t value) {
    TRY(read_atom(reader, value));
    if (!accept(reader, "^") && !accept(reader, "**"))
        return STATUS_OK;
    mpz_ptr exponent = scratch_number();
    TRY(count_operation(reader));
    TRY(read_power(reader, exponent));
    if (mpz_sgn(exponent) < 0)
        return refuse(reader, "an exponent is negative");
    if (mpz_cmpabs_ui(value, 1) <= 0 && mpz_sgn(exponent) > 0)
        mpz_set_ui(exponent, mpz_odd_p(exponent) ? 1 : 2);
    if (mpz_cmp_ui(exponent, MOST_BITS_ON_THE_WAY / mpz_sizeinbase(value, 2)) > 0)
        return too_big(reader);
    mpz_pow_ui(value, value, mpz_get_ui(exponent));
    return STATUS_OK;
}

static Status read_product(NumberReader *reader, mpz_t value) {
    TRY(read_power(reader, value));
    while (accept(reader, "*") || accept(reader, "×") || accept(reader, "·")) {
        mpz_ptr factor = scratch_number();
        TRY(count_operation(reader));
        TRY(read_power(reader, factor));
        mpz_mul(value, value, factor);
        if (mpz_sizeinbase(value, 2) > MOST_BITS_ON_THE_WAY)
            return too_big(reader);
    }
    return STATUS_OK;
}

static Status read_sum(NumberReader *reader, mpz_t value) {
    TRY(read_product(reader, value));
    for (;;) {
        const bool plus = accept(reader, "+");
        if (!plus && !accept(reader, "-") && !accept(reader, "−"))
            return STATUS_OK;
        mpz_ptr term = scratch_number();
        TRY(count_operation(reader));
        TRY(read_product(reader, term));
        if (plus)
            mpz_add(value, value, term);
        else
            mpz_sub(value, value, term);
    }
}

/* A digit holds more than 3.32 bits. The size in base 10 would take mini-gmp seconds. */
bool is_within_limit(const mpz_t n) {
    if (mpz_sizeinbase(n, 2) <= MOST_DECIMAL_DIGITS * 332 / 100)
        return true;
    mpz_ptr bound = scratch_number();
    mpz_ui_pow_ui(bound, 10, MOST_DECIMAL_DIGITS);
    return mpz_cmp(n, bound) < 0;
}

Status parse_number(Context *context, const char *text, mpz_t n) {
    NumberReader reader = {.context = context, .whole = text, .at = text};
    accept(&reader, "+");
    TRY(read_sum(&reader, n));
    assert(reader.depth == 0);
    if (*reader.at)
        return unexpected(&reader);
    if (mpz_sgn(n) < 0)
        return FAIL(context, STATUS_INVALID, "%s is negative, and n must not be%s", quoted(text),
                    all_digits(replaced(text, "-", "")) ? "; a range is written like 1..10" : "");
    return is_within_limit(n) ? STATUS_OK : too_big(&reader);
}

Status parse_range(Context *context, const char *text, mpz_t from, mpz_t to) {
    const char *dots = strstr(text, "..");
    if (dots && (dots == text || !dots[2]))
        return FAIL(context, STATUS_INVALID, "the range %s needs both ends, as in 1..100",
                    quoted(text));
    TRY(parse_number(context, dots ? substring(text, (size_t)(dots - text)) : text, from));
    mpz_set(to, from);
    if (dots)
        TRY(parse_number(context, dots + 2, to));
    if (mpz_cmp(from, to) > 0)
        return FAIL(context, STATUS_INVALID, "the range %s runs backwards", quoted(text));
    return STATUS_OK;
}

Status parse_bounded(Context *context, const char *text, const char *what, size_t least,
                     size_t most, size_t *value) {
    mpz_ptr n = scratch_number();
    TRY(parse_number(context, text, n));
    if (mpz_cmp_ui(n, least) < 0)
        return FAIL(context, STATUS_INVALID, "%s must be at least %zu", what, least);
    if (mpz_cmp_ui(n, most) > 0)
        return FAIL(context, STATUS_LIMIT, "%s exceeds the limit of %zu for %s", quoted(text), most,
                    what);
    *value = mpz_get_ui(n);
    return STATUS_OK;
}

Status parse_value(Context *context, const char *text, Id *value) {
    size_t number = 0;
    TRY(parse_bounded(context, text, "a value", 0, INT32_MAX, &number));
    *value = (Id)number;
    return STATUS_OK;
}

Status parse_size(Context *context, const char *text, size_t *bytes) {
    static const char UNITS[] = "kmgt";
    const char *at = lower_case(text);
    uint64_t whole = 0;
    const bool found = skip_natural(&at, &whole);
    double size = (double)whole;
    if (skip_prefix(&at, ".")) {
        for (uint64_t place = 10; is_digit(*at); at++) {
            size += (*at - '0') / (double)place;
            place = MIN(place, UINT32_MAX) * 10;
        }
    }
    skip_blanks(&at);
    const char *unit = *at ? strchr(UNITS, *at) : NULL;
    if (unit) {
        size *= (double)(UINT64_C(1) << 10 * (unit - UNITS + 1));
        at++;
        skip_prefix(&at, "i");
    }
    skip_prefix(&at, "b");
    if (!found || *at || size < 1)
        return FAIL(context, STATUS_INVALID, "%s is not a size such as 500M or 4G", quoted(text));
    *bytes = size < (double)(SIZE_MAX >> 1) ? (size_t)size : SIZE_MAX >> 1;
    return STATUS_OK;
}
