/* The strings, digits and numbers that a place refers to. */
#include <string.h>

#include "src/base/fatal.h"
#include "src/explain/notation.h"
#include "ui/app/explorer.h"

static TextId keep(Explorer *explorer, const void *bytes, size_t size) {
    TextId kept = 0;
    if (interner_add(&explorer->own, &explorer->kept, bytes, size, &kept) != STATUS_OK)
        fatal_out_of_memory();
    return kept;
}

TextId keep_text(Explorer *explorer, const char *text) {
    return keep(explorer, text, strlen(text));
}

TextId keep_digits(Explorer *explorer, Numeral numeral) {
    return keep(explorer, numeral.at, numeral.count * sizeof(Digit));
}

TextId keep_number(Explorer *explorer, const mpz_t n) {
    return keep_text(explorer, number_text(n));
}

const char *kept_text(const Explorer *explorer, TextId kept) {
    return substring(interner_key(&explorer->kept, kept), interner_size(&explorer->kept, kept));
}

Numeral kept_digits(const Explorer *explorer, TextId kept) {
    return (Numeral){(const void *)kept_text(explorer, kept),
                     interner_size(&explorer->kept, kept) / sizeof(Digit)};
}

mpz_ptr kept_number(const Explorer *explorer, TextId kept) {
    mpz_ptr n = scratch_number();
    mpz_set_str(n, kept_text(explorer, kept), 10);
    return n;
}
