#include "src/explain/walk_remarks.h"

#include <string.h>

#include "src/explain/findings.h"

Status walk_check(const Study *study, Numeral numeral) {
    const char *cause = NULL;
    if (numeration_is_valid(&study->word, numeral) ||
        (study_reads_any_string(study) && numeration_readable(&study->word, numeral)))
        return STATUS_OK;
    TRY(say_invalid(study, numeral, &cause));
    return FAIL(study->context, STATUS_INVALID, "%s", cause);
}

const char *walk_decimal_remark(const Word *word, const char *typed) {
    enum { SHORTEST = 3, LONGEST = 40 };
    const size_t length = strlen(typed);
    const size_t digits = strspn(typed, substring("0123456789", MIN(word->digit_count, 3)));
    if (digits != length || length < SHORTEST || length > LONGEST)
        return NULL;
    return fmt("%s is read as a decimal number. For digits, use walk --digits %s.", typed, typed);
}
