#include "src/parse/letters.h"

#include <string.h>

#include "src/explain/word_names.h"

static size_t letter_named(Alphabet alphabet, const char *name) {
    size_t letter = 0;
    while (letter < alphabet.count &&
           !same_text(name, alphabet.names[alphabet_place(alphabet, letter)]))
        letter++;
    return letter;
}

/* Between commas or spaces, a name may have several characters. */
static const char *end_of_name(Alphabet alphabet, const char *at, bool has_commas) {
    const size_t length = strcspn(at, ", ");
    const char *end = at;
    if (has_commas && letter_named(alphabet, substring(at, length)) < alphabet.count)
        return at + length;
    next_code_point(&end);
    return has_commas && (is_digit(*at) || *at == '-') ? end + strspn(end, "0123456789") : end;
}

Status parse_letters(Context *context, Alphabet alphabet, const char *text, Letters *letters) {
    for (const char *at = text + strspn(text, ", "); *at; at += strspn(at, ", ")) {
        const char *end = end_of_name(alphabet, at, strpbrk(text, ", ") != NULL);
        const char *name = substring(at, (size_t)(end - at));
        const size_t letter = letter_named(alphabet, name);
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

Status parse_rule_letters(Context *context, const Word *word, const char *taker, const char *text,
                          Letters *letters) {
    enum { LONGEST_LIST = 60 };
    const Status status = parse_letters(context, word_alphabet(word), text, letters);
    if (status != STATUS_INVALID || word->coding.count == 0 || !text[strspn(text, ", ")])
        return status;
    Text names = text_new();
    for (size_t given = 0; given < word_letter_count(word); given++)
        text_join(&names, ", ", word_letter_name(word, word->sorted[given]));
    return FAIL(context, status, "%s takes the %s (%s), and %s has others%s", taker,
                letters_remark(word, "letters of the rewriting", "uncoded letters"),
                clipped(names.at, LONGEST_LIST), quoted(text),
                letters_remark(word, ": see the command rewriting", ""));
}
