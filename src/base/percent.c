#include "src/base/percent.h"

#include <stdlib.h>
#include <string.h>

#include "src/base/glyphs.h"

const char *percent_encoded(const char *text) {
    Text result = text_new();
    while (*text) {
        const char *start = text;
        const CodePoint code = next_code_point(&text);
        if (code <= ' ' || code == '%' || code >= STRAY_BYTE)
            text_add(&result, "%%%02x", (unsigned char)*start);
        else
            text_append(&result, start, (size_t)(text - start));
    }
    return result.at;
}

const char *percent_decoded(const char *text) {
    Text result = text_new();
    while (*text) {
        if (*text == '%' && strspn(text + 1, "0123456789abcdefABCDEF") >= 2) {
            text_add(&result, "%c", (int)strtol(substring(text + 1, 2), NULL, 16));
            text += 3;
        } else {
            text_append(&result, text++, 1);
        }
    }
    return result.at;
}

size_t percent_fields(const char *line, const char **fields, size_t most) {
    size_t count = 0;
    do {
        const char *field = take_up_to(&line, "\t");
        if (count < most)
            fields[count] = percent_decoded(field);
        count++;
    } while (skip_prefix(&line, "\t"));
    return count;
}
