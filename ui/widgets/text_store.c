#include "ui/widgets/text_store.h"

#include <string.h>

#include "src/base/fatal.h"
#include "src/explain/notation.h"

void store_begin(TextStore *store) {
    *store = (TextStore){.context = context_make(SIZE_MAX)};
    keep_text(store, "");
}

void store_free(TextStore *store) { interner_free(&store->context, &store->texts); }

TextId keep_bytes(TextStore *store, const void *bytes, size_t size) {
    TextId id = 0;
    if (interner_add(&store->context, &store->texts, size > 0 ? bytes : "", size, &id) != STATUS_OK)
        fatal_out_of_memory();
    return id;
}

TextId keep_text(TextStore *store, const char *text) {
    return keep_bytes(store, text, strlen(text));
}

TextId keep_digits(TextStore *store, Numeral numeral) {
    return keep_bytes(store, numeral.at, numeral.count * sizeof(Digit));
}

TextId keep_number(TextStore *store, const mpz_t n) { return keep_text(store, number_text(n)); }

const void *kept_bytes(const TextStore *store, TextId id, size_t *size) {
    *size = interner_size(&store->texts, id);
    return substring(interner_key(&store->texts, id), *size);
}

const char *kept_text(const TextStore *store, TextId id) {
    size_t size = 0;
    return kept_bytes(store, id, &size);
}

Numeral kept_digits(const TextStore *store, TextId id) {
    size_t size = 0;
    const Digit *digits = kept_bytes(store, id, &size);
    return (Numeral){digits, size / sizeof(Digit)};
}

mpz_ptr kept_number(const TextStore *store, TextId id) {
    mpz_ptr n = scratch_number();
    mpz_set_str(n, kept_text(store, id), 10);
    return n;
}
