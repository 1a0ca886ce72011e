#include "src/study/origins.h"

#include "engine/numeration/prefix.h"

Status number_of(const Study *study, Numeral numeral, mpz_ptr *n) {
    *n = scratch_number();
    return numeration_value(study->context, &study->word, numeral, *n);
}

Status origin_of(const Study *study, const Origins *origins, Id state, Numeral *digits,
                 mpz_ptr *n) {
    Digits *traced = scratch_digits(study->context);
    TRY(origins_trace(study->context, origins, state, traced, NULL));
    *digits = digits_numeral(traced);
    return number_of(study, *digits, n);
}
