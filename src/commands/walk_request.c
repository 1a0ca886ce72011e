#include "src/commands/walk_request.h"

#include <string.h>

#include "src/explain/findings.h"
#include "src/parse/number.h"
#include "src/parse/pattern.h"

Status walk_check(const Study *study, Numeral numeral) {
    const char *cause = NULL;
    if (study->exploration.method == METHOD_TRIPLES ? numeration_is_valid(&study->word, numeral)
                                                    : numeration_readable(&study->word, numeral))
        return STATUS_OK;
    TRY(say_invalid(study, numeral, &cause));
    return FAIL(study->context, STATUS_INVALID, "%s", cause);
}

Status walk_digits(const Study *study, const Request *request, Digits *digits) {
    const char *given = request->options[OPTION_DIGITS];
    if ((given != NULL) == (request->count > 0))
        return FAIL(study->context, STATUS_INVALID,
                    "walk needs either a number N or --digits, as in walk 2013");
    if (given) {
        TRY(parse_digits(study->context, given, digits));
        return walk_check(study, digits_numeral(digits));
    }
    mpz_ptr n = scratch_number();
    TRY(parse_number(study->context, request->arguments[0], n));
    return numeration_digits(study->context, &study->word, n, digits);
}

Status walk_automaton(Study *study, Stage *stage, const Automaton **automaton) {
    *automaton = NULL;
    if (*stage == STAGE_DEFAULT)
        TRY(study_try(study));
    if (*stage == STAGE_DEFAULT && !study_subsets(study))
        return STATUS_OK;
    return study_automaton(study, stage, automaton);
}

Status walk_path(Context *context, const Automaton *automaton, Numeral numeral, Ids *path) {
    path->count = 0;
    TRY(ids_extend(context, path, numeral.count + 1, 0));
    for (size_t i = 0; i < numeral.count; i++)
        path->at[i + 1] = automaton_next(automaton, path->at[i], numeral.at[i]);
    return STATUS_OK;
}

const char *walk_decimal_remark(const Word *word, const char *typed) {
    enum { SHORTEST = 3, LONGEST = 40 };
    const size_t length = strlen(typed);
    const size_t digits = strspn(typed, substring("0123456789", MIN(word->digit_count, 3)));
    if (digits != length || length < SHORTEST || length > LONGEST)
        return NULL;
    return fmt("%s is read as a decimal number. For digits, use walk --digits %s.", typed, typed);
}
