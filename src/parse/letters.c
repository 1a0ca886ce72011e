#include "src/parse/letters.h"

#include <string.h>

Status parse_letters(Context *context, Alphabet alphabet, const char *text, Letters *letters) {
    for (const char *at = text + strspn(text, ", "); *at; at += strspn(at, ", ")) {
        const char *end = at;
        size_t letter = 0;
        next_code_point(&end);
        if (strpbrk(text, ", ") && (is_digit(*at) || *at == '-'))
            end += strspn(end, "0123456789");
        const char *name = substring(at, (size_t)(end - at));
        while (letter < alphabet.count &&
               !same_text(name, alphabet.names[alphabet_place(alphabet, letter)]))
            letter++;
        if (letter == alphabet.count)
            return FAIL(context, STATUS_INVALID, "%s in %s is not a letter of this word",
                        quoted(name), quoted(text));
        TRY(ARRAY_PUSH(context, letters, (Letter)letter));
        at = end;
    }
    if (letters->count == 0)
        return FAIL(context, STATUS_INVALID, "a word is empty");
    return STATUS_OK;
}
