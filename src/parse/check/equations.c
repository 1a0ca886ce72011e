#include "src/parse/check/equations.h"

#include <string.h>

#include "src/parse/check/column_names.h"

enum { LONGEST_LINE = 1 << 20 };

static const char NUMBER[] = "0123456789^*+eE{}";

typedef struct {
    const char *n, *value;
} Equation;

/* With the blanks around it. */
static bool skip_symbol(const char **at, const char *const *symbols) {
    const char *scan = *at;
    skip_blanks(&scan);
    if (!skip_listed(&scan, symbols))
        return false;
    skip_blanks(&scan);
    *at = scan;
    return true;
}

static bool skip_equals(const char **at) {
    static const char *const SIGNS[] = {"==", ":=", "&=", "=", ":", NULL};
    return skip_symbol(at, SIGNS);
}

/* Moves past a name, and tells whether it can stand for ρ. Any single letter can. */
static bool skip_function(const char **at) {
    const char *begin = *at;
    while (is_ascii_letter(**at) || (**at & 0x80))
        ++*at;
    const char *name = substring(begin, (size_t)(*at - begin));
    return strlen(name) == 1 || names_values(name);
}

static const char *take(const char **at, size_t length) {
    *at += length;
    return substring(*at - length, length);
}

/* The punctuation of a sentence is no part of the value. A leading zero means a word, as in
 * f(0) = 01. */
static bool take_value(const char **at, Equation *equation) {
    size_t length = strcspn(*at, " \t,;$\\(#");
    while (length > 1 && strchr(".?!", (*at)[length - 1]))
        length--;
    equation->value = take(at, length);
    return length > 0 && !(equation->value[0] == '0' && is_digit(equation->value[1]));
}

/* ρ(1) = 3, rho[1] = 3 or a_1 = 3. */
static bool read_call(const char **at, Equation *equation) {
    static const char *const OPENINGS[] = {"(", "[", "_{", "_", NULL};
    static const char *const CLOSINGS[] = {")", "]", "}", NULL};
    if (!skip_function(at) || !skip_symbol(at, OPENINGS) || !is_digit(**at))
        return false;
    size_t length = strspn(*at, NUMBER);
    if ((*at)[length - 1] == '}' && !memchr(*at, '{', length))
        length--;
    equation->n = take(at, length);
    skip_symbol(at, CLOSINGS);
    return skip_equals(at) && take_value(at, equation);
}

/* n = 1, rho = 3; n = 1: 3; or 1 -> 3. Without a blank, 12:30 is a time. */
static bool read_mapping(const char **at, Equation *equation) {
    static const char *const SIGNS[] = {"->", "=>", "→", "↦", ": ", ":\t", "=", ")", NULL};
    static const char *const PAUSES[] = {",", ";", NULL};
    const bool is_named = skip_prefix(at, "n") && skip_equals(at);
    if (!is_digit(**at))
        return false;
    equation->n = take(at, strspn(*at, NUMBER));
    const bool has_sign = skip_symbol(at, SIGNS);
    skip_symbol(at, PAUSES);
    skip_blanks(at);
    if (is_digit(**at))
        return has_sign && take_value(at, equation);
    if (!is_named || !skip_function(at))
        return false;
    skip_prefix(at, "(n)");
    return skip_equals(at) && take_value(at, equation);
}

/* Finds the next one. `passed_digits` is set if the text before it has a digit. */
static bool find_equation(const char **at, Equation *equation, bool *passed_digits) {
    for (bool is_first_word = true; **at && **at != '#';) {
        const char *scan = *at;
        bool found = read_call(&scan, equation);
        if (!found && is_first_word) {
            scan = *at;
            found = read_mapping(&scan, equation);
        }
        if (found) {
            *at = scan;
            return true;
        }
        scan = *at;
        skip_function(&scan);
        *passed_digits |= is_digit(**at);
        is_first_word = is_first_word && scan == *at && !is_digit(**at);
        *at = scan > *at ? scan : *at + 1;
    }
    return false;
}

bool line_has_equations(const char *line) {
    const bool has_sign = strpbrk(line, "=:>)") || strstr(line, "→") || strstr(line, "↦");
    Equation equation;
    bool passed_digits = false;
    if (!has_sign || strnlen(line, LONGEST_LINE) == LONGEST_LINE ||
        !find_equation(&line, &equation, &passed_digits))
        return false;
    /* The end of "s(0) = 01, s(1) = 0" is no equation either. */
    return !passed_digits || !strchr("01", *equation.value);
}

Status parse_equations(Listing *listing, const char *line) {
    Equation equation;
    bool passed_digits = false;
    const char *at = line;
    for (size_t count = 0; find_equation(&at, &equation, &passed_digits); count++) {
        passed_digits = passed_digits && count > 0; /* a title may come first */
        TRY(listing_pair(listing, equation.n, equation.value));
        const char *remark = at + strspn(at, " \t");
        if (*remark == '(' && strchr(remark, ')'))
            at = strchr(remark, ')') + 1;
    }
    if (passed_digits)
        return FAIL_AT_LINE(listing->input, "%s has a number that belongs to no equation",
                            quoted(line));
    return STATUS_OK;
}
