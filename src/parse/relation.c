#include "src/parse/relation.h"

#include <string.h>

#include "src/base/glyphs.h"

#define LARGEST_NUMBER INT64_C(1000000000000000000)

typedef struct {
    Context *context;
    const char *whole, *at;
    size_t base;
    int64_t either; /* what ± stands for */
    bool has_either;
    Term *terms; /* the next free one */
} RelationReader;

static Status refuse(const RelationReader *reader, const char *wanted) {
    return FAIL(reader->context, STATUS_INVALID,
                "in %s, %s is expected %s. A relation is written as 'a(4n+3) = 2a(n+1) - 1', with "
                "whole numbers, and with brackets only round arguments",
                quoted(reader->whole), wanted,
                *reader->at ? fmt("at %s", quoted(reader->at)) : "at the end");
}

static Status refuse_size(const RelationReader *reader) {
    return FAIL(reader->context, STATUS_INVALID,
                "in %s a number is too large: the limit is 10^9 for what is added to n, and "
                "otherwise 10^18",
                quoted(reader->whole));
}

#define TAKES(reader, ...) (skip_blanks(&(reader)->at), SKIP_ANY(&(reader)->at, __VA_ARGS__))

/* 0 if there is none. */
static int64_t take_sign(RelationReader *reader) {
    if (TAKES(reader, "±", "+-", "+/-", "\\pm")) {
        reader->has_either = true;
        return reader->either;
    }
    if (TAKES(reader, "-", "−", "–"))
        return -1;
    return TAKES(reader, "+");
}

/* A number or a power, with any sign of multiplication after it. It is −1 if there is none. */
static Status take_number(RelationReader *reader, int64_t *number) {
    uint64_t base = 0;
    uint64_t exponent = 1;
    skip_blanks(&reader->at);
    *number = -1;
    if (!skip_natural(&reader->at, &base))
        return STATUS_OK;
    if (TAKES(reader, "^") && !skip_natural(&reader->at, &exponent))
        return refuse(reader, "a whole exponent");
    if (base > LARGEST_NUMBER || exponent > 64)
        return refuse_size(reader);
    for (*number = 1; exponent > 0; exponent--) {
        if (base > 0 && *number > LARGEST_NUMBER / (int64_t)base)
            return refuse_size(reader);
        *number *= (int64_t)base;
    }
    return STATUS_OK;
}

static bool takes_times(RelationReader *reader) { return TAKES(reader, "*", "·", "×", "\\cdot"); }

static Status add_to(const RelationReader *reader, int64_t *sum, int64_t more) {
    *sum += more;
    return *sum > LARGEST_NUMBER || *sum < -LARGEST_NUMBER ? refuse_size(reader) : STATUS_OK;
}

static Status read_argument(RelationReader *reader, Term *term) {
    int64_t factor = 0;
    int64_t sign = take_sign(reader);
    do {
        int64_t number = 0;
        TRY(take_number(reader, &number));
        const bool needs_n = number < 0 || takes_times(reader);
        const bool has_n = TAKES(reader, "n");
        if (needs_n && !has_n)
            return refuse(reader, "n or a number");
        TRY(add_to(reader, has_n ? &factor : &term->offset,
                   (sign < 0 ? -1 : 1) * (number < 0 ? 1 : number)));
        sign = take_sign(reader);
    } while (sign != 0);
    if (!TAKES(reader, ")"))
        return refuse(reader, "+, - or )");
    if (factor == 0)
        return FAIL(reader->context, STATUS_INVALID,
                    "in %s, an argument has no n: write that value as a number, which rho gives",
                    quoted(reader->whole));
    int64_t rest = factor;
    for (; rest > 1 && rest % (int64_t)reader->base == 0; rest /= (int64_t)reader->base)
        term->power++;
    if (rest != 1)
        return FAIL(reader->context, STATUS_INVALID,
                    "in %s, n has the factor %lld. Each must be a power of this word's base: 1, "
                    "%zu, %zu and so on",
                    quoted(reader->whole), (long long)factor, reader->base,
                    reader->base * reader->base);
    return MAX(term->offset, -term->offset) > LARGEST_OFFSET ? refuse_size(reader) : STATUS_OK;
}

static Status read_side(RelationReader *reader, Side *side) {
    int64_t sign = take_sign(reader);
    *side = (Side){.terms = reader->terms};
    do {
        int64_t number = 0;
        TRY(take_number(reader, &number));
        const bool needs_value = number < 0 || takes_times(reader);
        const int64_t times = (sign < 0 ? -1 : 1) * (number < 0 ? 1 : number);
        if (TAKES(reader, "a", "ρ", "rho", "\\rho")) {
            if (!TAKES(reader, "("))
                return refuse(reader, "(");
            *reader->terms = (Term){.times = times};
            TRY(read_argument(reader, reader->terms++));
            side->count++;
        } else {
            TRY(needs_value ? refuse(reader, "a(…) or a number")
                            : add_to(reader, &side->constant, times));
        }
        sign = take_sign(reader);
    } while (sign != 0);
    return STATUS_OK;
}

static Status read_chain(RelationReader *reader, Relations *relations) {
    const size_t before = relations->count;
    Relation relation;
    reader->at = reader->whole;
    TRY(read_side(reader, &relation.right));
    while (TAKES(reader, "==", "=")) {
        relation.left = relation.right;
        TRY(read_side(reader, &relation.right));
        relations->at[relations->count++] = relation;
    }
    (void)TAKES(reader, ".");
    return *reader->at || relations->count == before ? refuse(reader, "+, - or =") : STATUS_OK;
}

Status parse_relations(Context *context, const char *text, size_t base, Relations *relations) {
    RelationReader reader = {context, text, .base = base, .either = 1,
                             .terms = scratch_allocate(strlen(text) + 1, sizeof(Term))};
    *relations = (Relations){.at = scratch_allocate(strlen(text) + 1, sizeof(Relation))};
    TRY(read_chain(&reader, relations));
    reader.either = -1;
    return reader.has_either ? read_chain(&reader, relations) : STATUS_OK;
}
