/* What the headers of this folder promise, and of src/base/unicode.c what LaTeX's letters need. */
#include <gmp.h>
#include <stdarg.h>
#include <stdlib.h>
#include <utf8proc.h>
#include <wctype.h>

#include "src/base/unicode.h"
#include "ui/web/bridge.h"

void mpz_inits(mpz_ptr first, ...) {
    va_list rest;
    va_start(rest, first);
    for (mpz_ptr number = first; number; number = va_arg(rest, mpz_ptr))
        mpz_init(number);
    va_end(rest);
}

void mpz_clears(mpz_ptr first, ...) {
    va_list rest;
    va_start(rest, first);
    for (mpz_ptr number = first; number; number = va_arg(rest, mpz_ptr))
        mpz_clear(number);
    va_end(rest);
}

utf8proc_ssize_t utf8proc_iterate(const uint8_t *bytes, utf8proc_ssize_t count, int32_t *code) {
    wchar_t wide = 0;
    const int size = mbtowc(&wide, (const char *)bytes, count < 0 ? MB_LEN_MAX : (size_t)count);
    *code = wide;
    return size;
}

utf8proc_ssize_t utf8proc_encode_char(int32_t code, uint8_t *bytes) {
    const int size = wctomb((char *)bytes, code);
    return MAX(size, 0);
}

bool is_letter_code(CodePoint code) { return iswalpha(code); }

size_t letter_parts(CodePoint code, CodePoint parts[MOST_LETTER_PARTS]) {
    size_t count = 0;
    while (count < MOST_LETTER_PARTS && (parts[count] = bridge_letter_part(code, count)))
        count++;
    return MAX(count, 1);
}
