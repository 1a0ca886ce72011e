#include "src/parse/measure.h"

#include <stdlib.h>
#include <string.h>

#include "src/explain/measures/measures.h"
#include "src/parse/rules.h"

/* Integers come first, by their size. */
static int compare_names(const void *left, const void *right) {
    int64_t a = 0;
    int64_t b = 0;
    const bool is_integer = letter_as_integer(left, &a);
    if (is_integer != letter_as_integer(right, &b))
        return is_integer ? -1 : 1;
    if (is_integer && a != b)
        return a < b ? -1 : 1;
    return strcmp(left, right);
}

/* A line for each. Without a separator, each character is one. */
static const char *items_of(const char *text) {
    Text items = text_new();
    const bool has_rules = strstr(text, "->") != NULL;
    const char *separators = has_rules ? ",;" : ",;/ ";
    const bool is_separated = has_rules || strpbrk(text, separators);
    while (*(text += strspn(text, separators))) {
        const char *begin = text;
        if (is_separated)
            text += strcspn(text, separators);
        else
            next_code_point(&text);
        text_add(&items, "%s\n", trimmed(substring(begin, (size_t)(text - begin))));
    }
    return items.at;
}

/* What stands between the brackets of [12]; NULL if the text is not of that shape. */
static const char *bracketed(const char *text) {
    if (!skip_prefix(&text, "[") || !same_text(text + strcspn(text, "[]"), "]"))
        return NULL;
    return substring(text, strlen(text) - 1);
}

static const char *unbracketed(const char *text) {
    return bracketed(text) ? bracketed(text) : text;
}

/* A sign belongs to its digit, so -1 is one too. */
static bool is_one_character(const char *text) {
    int64_t value = 0;
    if (letter_as_integer(text, &value) && !skip_prefix(&text, "-"))
        skip_prefix(&text, "−");
    if (*text)
        next_code_point(&text);
    return !*text;
}

/* After an arrow or between slashes, -w reads several characters as so many letters, and ε is the
 * empty word. So there they are no name. */
static Status read_image(Context *context, const char *image, const char **name) {
    const bool is_empty = same_text(image, "ε") || same_text(image, "\\varepsilon");
    *name = is_empty ? "" : unbracketed(image);
    if (is_empty || bracketed(image) || is_one_character(image))
        return STATUS_OK;
    return FAIL(
        context, STATUS_INVALID,
        "%s in the coding could be a word of several letters, but a coding gives one letter "
        "for each. A long name is written [12], or in a list such as 10,12,15; for words, use "
        "--image",
        quoted(image));
}

static Status read_rule(Context *context, Alphabet letters, const char *item, const char **names) {
    const char *arrow = strstr(item, "->");
    if (!arrow)
        return FAIL(context, STATUS_INVALID, "%s in the coding is no rule such as a->1",
                    quoted(item));
    const char *letter = unbracketed(trimmed(substring(item, (size_t)(arrow - item))));
    for (size_t seen = 0; seen < letters.count; seen++) {
        if (!same_text(letter, letters.names[seen]))
            continue;
        if (names[seen])
            return FAIL(context, STATUS_INVALID, "the coding has two rules for %s", quoted(letter));
        return read_image(context, trimmed(arrow + strlen("->")), &names[seen]);
    }
    return FAIL(context, STATUS_INVALID,
                "the coding has a rule for %s, which is no letter of the word", quoted(letter));
}

static Status check_name(Context *context, const char *letter, const char *name) {
    if (!*name)
        return FAIL(context, STATUS_INVALID,
                    "the coding erases %s, but it must give one letter for each: --image can erase",
                    quoted(letter));
    if (strlen(name) >= LETTER_NAME_SIZE)
        return FAIL(context, STATUS_LIMIT, "the name %s exceeds the limit of %d bytes",
                    quoted(name), LETTER_NAME_SIZE - 1);
    /* These marks show a rule in some other spelling, such as 0=1 or {0:1}. */
    const char *marks = is_one_character(name) ? " /,;" : " /,;>=:()[]{}";
    if (!same_text(printable(name), name) || strpbrk(name, marks))
        return FAIL(context, STATUS_INVALID,
                    "%s is no name for one letter; rules are written as in a->1,b->0",
                    quoted(name));
    return STATUS_OK;
}

const char *coding_as_stored(const char *text) {
    Text items = text_new();
    if (!strstr(with_plain_arrows(text), "->"))
        return replaced(text, "/", ",");
    for (const char *lines = items_of(with_plain_arrows(text)); *lines;) {
        const char *rule = next_line(&lines);
        const char *name = strstr(rule, "->") ? strstr(rule, "->") + strlen("->") : rule;
        text_join(&items, ",",
                  fmt("%.*s[%s]", (int)(name - rule), rule, unbracketed(trimmed(name))));
    }
    return items.at;
}

static Status read_names(Context *context, Alphabet letters, const char *text, const char **names) {
    const char *items = items_of(with_plain_arrows(trimmed(text)));
    const size_t count = letters.count;
    const bool has_rules = strstr(items, "->") != NULL;
    if (!same_text(printable(text), text))
        return FAIL(context, STATUS_INVALID, "the coding %s has a control character", quoted(text));
    if (!has_rules && line_count(items) != count)
        return FAIL(
            context, STATUS_INVALID,
            "the coding %s gives %s, but the word has %s; longer names need commas between them",
            quoted(text), counted(line_count(items), "name"), counted(count, "letter"));
    for (size_t i = 0; *items; i++) {
        const char *item = next_line(&items);
        if (has_rules)
            TRY(read_rule(context, letters, item, names));
        else if (strchr(text, '/'))
            TRY(read_image(context, item, &names[i]));
        else
            names[i] = unbracketed(item);
    }
    return STATUS_OK;
}

static size_t place_of_name(const Coding *coding, const char *name) {
    size_t place = 0;
    while (place < coding->count && !same_text(coding->names[place], name))
        place++;
    return place;
}

Status parse_coding(Context *context, const char *text, Recipe *recipe) {
    const Alphabet letters = recipe_coded_alphabet(recipe);
    const char *names[MAX_LETTERS] = {NULL};
    Coding coding = {0};
    bool renames = false;
    TRY(read_names(context, letters, text, names));
    for (size_t seen = 0; seen < letters.count; seen++) {
        const char *letter = letters.names[seen];
        if (!names[seen])
            return FAIL(context, STATUS_INVALID, "the coding has no rule for %s", quoted(letter));
        TRY(check_name(context, letter, names[seen]));
        if (place_of_name(&coding, names[seen]) == coding.count)
            memcpy(coding.names[coding.count++], names[seen], strlen(names[seen]) + 1);
    }
    qsort(coding.names, coding.count, sizeof *coding.names, compare_names);
    for (size_t letter = 0; letter < recipe->rules.phi.letter_count; letter++) {
        const char *name = names[alphabet_place(letters, letter)];
        coding.of[letter] = (Letter)place_of_name(&coding, name);
        renames |= !same_text(name, recipe->rules.names[letter]);
    }
    recipe->coding = renames ? coding : (Coding){0};
    return STATUS_OK;
}

Status parse_measure(Context *context, const char *text, Word *word) {
    const char *name = lower_case(trimmed(text));
    const bool has_k = is_digit(*name);
    uint64_t k = 1;
    if (has_k && skip_natural(&name, &k) && !skip_prefix(&name, "–"))
        name += strspn(name, "- ");
    for (const MeasureRow *const *row = MEASURES; *row && k > 0; row++) {
        if (!same_text(name, (*row)->name) || has_k != (*row)->takes_k)
            continue;
        if (k > LARGEST_K)
            return FAIL(context, STATUS_LIMIT, "k exceeds the limit of %d for k-%s complexity",
                        LARGEST_K, name);
        word->measure = (Measure){.kind = (*row)->kind, .k = (size_t)k};
        return (*row)->choose ? (*row)->choose(context, word) : STATUS_OK;
    }
    return FAIL(context, STATUS_INVALID, "unknown measure %s: there are %s and so on", quoted(text),
                measure_names(", ", 3));
}
