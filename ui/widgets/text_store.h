/* Strings, digits and numbers that are kept for as long as the explorer runs. A state holds their
 * numbers, and so stays a plain value. */
#ifndef UI_WIDGETS_TEXT_STORE_H
#define UI_WIDGETS_TEXT_STORE_H

#include "src/base/text.h"

/* Number 0 is the empty string. */
typedef Id TextId;

typedef struct {
    Context context; /* its own, since the budget for the mathematics must not block it */
    Interner texts;
} TextStore;

void store_begin(TextStore *store);
void store_free(TextStore *store);

TextId keep_bytes(TextStore *store, const void *bytes, size_t size);
TextId keep_text(TextStore *store, const char *text);
TextId keep_digits(TextStore *store, Numeral numeral);
TextId keep_number(TextStore *store, const mpz_t n);

/* These give copies in scratch memory. */
const void *kept_bytes(const TextStore *store, TextId id, size_t *size);
const char *kept_text(const TextStore *store, TextId id);
Numeral kept_digits(const TextStore *store, TextId id);
mpz_ptr kept_number(const TextStore *store, TextId id);

#endif
