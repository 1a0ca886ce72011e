#include "src/base/unicode.h"

#include <stdlib.h>
#include <utf8proc.h>

#include "src/base/fatal.h"

static const char *mapped(const char *text, utf8proc_option_t options) {
    utf8proc_uint8_t *result = NULL;
    const utf8proc_ssize_t size =
        utf8proc_map((const utf8proc_uint8_t *)text, 0, &result, options | UTF8PROC_NULLTERM);
    if (size == UTF8PROC_ERROR_INVALIDUTF8)
        return mapped(printable(text), options);
    if (size < 0)
        fatal_out_of_memory();
    const char *copy = substring((const char *)result, (size_t)size);
    free(result);
    return copy;
}

const char *text_composed(const char *text) { return mapped(text, UTF8PROC_COMPOSE); }

bool is_letter_code(CodePoint code) {
    const utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)code);
    return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO;
}

/* Unicode does not take these apart, but people who lack the key do. */
static const char *plain_spelling(CodePoint code) {
    static const char *const SPELLINGS[][2] = {{"æ", "ae"}, {"œ", "oe"}, {"ø", "o"}, {"ł", "l"},
                                               {"ı", "i"},  {"ð", "d"},  {"đ", "d"}, {"þ", "th"}};
    for (size_t i = 0; code >= 0x80 && i < COUNT_OF(SPELLINGS); i++) {
        const char *letter = SPELLINGS[i][0];
        if (next_code_point(&letter) == code)
            return SPELLINGS[i][1];
    }
    return NULL;
}

const char *text_folded(const char *text) {
    Text result = text_new();
    text = mapped(text, UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT | UTF8PROC_CASEFOLD |
                            UTF8PROC_STRIPMARK | UTF8PROC_IGNORE);
    while (*text) {
        const CodePoint code = next_code_point(&text);
        if (plain_spelling(code))
            text_put(&result, plain_spelling(code));
        else if (is_letter_code(code) ||
                 utf8proc_category((utf8proc_int32_t)code) == UTF8PROC_CATEGORY_ND)
            text_put_code_point(&result, code);
        else if (result.count > 0 && result.at[result.count - 1] != ' ')
            text_put(&result, " ");
    }
    return trimmed(result.at);
}

size_t letter_parts(CodePoint code, CodePoint parts[MOST_LETTER_PARTS]) {
    utf8proc_int32_t found[MOST_LETTER_PARTS];
    const utf8proc_ssize_t count = utf8proc_decompose_char(
        (utf8proc_int32_t)code, found, MOST_LETTER_PARTS, UTF8PROC_DECOMPOSE, NULL);
    parts[0] = code;
    if (count < 1 || count > MOST_LETTER_PARTS)
        return 1;
    for (utf8proc_ssize_t i = 0; i < count; i++)
        parts[i] = (CodePoint)found[i];
    return (size_t)count;
}
