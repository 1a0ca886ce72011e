#include "src/parse/pattern.h"

#include <assert.h>

#include "src/parse/number.h"

typedef struct {
    Context *context;
    const char *whole, *at;
    Pattern *pattern;
    size_t repeats; /* the number of ^j so far */
} PatternReader;

static Status refuse(const PatternReader *reader, const char *cause) {
    return FAIL(reader->context, STATUS_INVALID, "%s is not %s: %s", quoted(reader->whole),
                reader->pattern ? "a pattern" : "a string of digits", cause);
}

static Status add_digit(const PatternReader *reader, Digits *digits, Digit digit) {
    if (digits->count == LONGEST_NUMERAL)
        return FAIL(reader->context, STATUS_LIMIT, "%s exceeds the limit of %d digits",
                    quoted(reader->whole), LONGEST_NUMERAL);
    return ARRAY_PUSH(reader->context, digits, digit);
}

static Status read_digit(PatternReader *reader, Digits *digits) {
    uint64_t digit = 0;
    if (is_digit(*reader->at)) {
        const Digit single = (Digit)(*reader->at - '0');
        reader->at++;
        return add_digit(reader, digits, single);
    }
    if (!skip_prefix(&reader->at, "["))
        return refuse(reader, fmt("%s is not expected", quoted(reader->at)));
    if (!skip_natural(&reader->at, &digit) || !skip_prefix(&reader->at, "]"))
        return refuse(reader, "a digit above 9 is written like [12]");
    if (digit >= MAX_ALL_IMAGES)
        return refuse(reader, "no word has so large a digit");
    return add_digit(reader, digits, (Digit)digit);
}

Status parse_digits(Context *context, const char *text, Digits *digits) {
    PatternReader reader = {.context = context, .whole = text, .at = text};
    digits->count = 0;
    for (skip_blanks(&reader.at); *reader.at; skip_blanks(&reader.at))
        TRY(read_digit(&reader, digits));
    return digits->count > 0 ? STATUS_OK : refuse(&reader, "it is empty");
}

/* Makes the digits from `begin` on a repeated part. */
static Status repeat_j_times(PatternReader *reader, size_t begin) {
    Pattern *pattern = reader->pattern;
    const size_t end = pattern->digits.count;
    assert(begin < end);
    reader->repeats++;
    if (reader->repeats > DEEPEST_NESTING)
        return FAIL(reader->context, STATUS_LIMIT, "%s exceeds the limit of %d uses of ^j",
                    quoted(reader->whole), DEEPEST_NESTING);
    pattern->digits.count = begin;
    TRY(pattern_end_part(reader->context, pattern, false));
    pattern->digits.count = end;
    return pattern_end_part(reader->context, pattern, true);
}

static Status read_exponent(PatternReader *reader, size_t begin) {
    Digits *digits = &reader->pattern->digits;
    const size_t end = digits->count;
    skip_blanks(&reader->at);
    if (SKIP_ANY(&reader->at, "j", "{j}"))
        return repeat_j_times(reader, begin);
    const bool braced = skip_prefix(&reader->at, "{");
    const char *first = reader->at;
    uint64_t times = 0;
    if (!skip_natural(&reader->at, &times) || (braced && !skip_prefix(&reader->at, "}")))
        return refuse(reader, "^ must be followed by j or by a number");
    if (!braced && reader->at > first + 1)
        return refuse(reader, "it is not clear where the exponent ends: write it like ^{12}");
    digits->count = times > 0 ? end : begin;
    for (uint64_t copy = 1; copy < times; copy++)
        for (size_t i = begin; i < end; i++)
            TRY(add_digit(reader, digits, digits->at[i]));
    return STATUS_OK;
}

static Status read_sequence(PatternReader *reader, int depth) {
    Digits *digits = &reader->pattern->digits;
    if (depth > DEEPEST_NESTING)
        return FAIL(reader->context, STATUS_LIMIT, "%s exceeds the limit of %d nested brackets",
                    quoted(reader->whole), DEEPEST_NESTING);
    for (skip_blanks(&reader->at); *reader->at && *reader->at != ')'; skip_blanks(&reader->at)) {
        const size_t begin = digits->count;
        const size_t repeats = reader->repeats;
        if (skip_prefix(&reader->at, "(")) {
            TRY(read_sequence(reader, depth + 1));
            if (!skip_prefix(&reader->at, ")"))
                return refuse(reader, "a bracket is not closed");
        } else {
            TRY(read_digit(reader, digits));
        }
        if (digits->count == begin)
            return refuse(reader, "a bracket is empty");
        skip_blanks(&reader->at);
        if (!skip_prefix(&reader->at, "^"))
            continue;
        if (reader->repeats > repeats)
            return refuse(reader, "a bracket that holds ^j cannot have an exponent of its own");
        TRY(read_exponent(reader, begin));
    }
    return STATUS_OK;
}

Status parse_pattern(Context *context, const char *text, Pattern *pattern) {
    PatternReader reader = {.context = context, .whole = text, .at = text, .pattern = pattern};
    TRY(read_sequence(&reader, 0));
    if (*reader.at)
        return refuse(&reader, "a bracket is closed that was not opened");
    if (reader.repeats == 0)
        return refuse(&reader, "it has no ^j, as (100)^j has");
    return pattern_end_part(context, pattern, false);
}
