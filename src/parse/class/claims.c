#include "src/parse/class/claims.h"

#include <stdlib.h>
#include <string.h>

#include "src/base/unicode.h"

const char *const IDENTIFIER_NAMES[] = {
    [CLAIM_ID] = "id",
    [CLAIM_NUMBER] = "id_number",
    [CLAIM_SYSTEM_ID] = "system_id",
    [CLAIM_USERNAME] = "username",
    [CLAIM_EMAIL] = "email",
    [CLAIM_PARTICIPANT] = "participant",
};

void claims_add(Claims *claims, ClaimKind kind, const char *text) {
    text = name_tidied(text);
    if (*text && !same_text(text, "-") && claims->count < MOST_CLAIMS)
        claims->at[claims->count++] = (Claim){kind, text};
}

const char *claims_text(const Claims *claims, ClaimKind kind) {
    for (size_t i = 0; i < claims->count; i++)
        if (claims->at[i].kind == kind)
            return claims->at[i].text;
    return "";
}

const char *claims_main_id(const Claims *claims) {
    for (ClaimKind kind = 0; kind < IDENTIFIER_COUNT; kind++)
        if (*claims_text(claims, kind))
            return claims_text(claims, kind);
    return "";
}

const char *name_tidied(const char *name) {
    Text text = text_new();
    while (*name)
        if (skip_blanks(&name) || skip_prefix(&name, "\n"))
            text_put(&text, text.count > 0 && text.at[text.count - 1] != ' ' ? " " : "");
        else
            text_append(&text, name++, 1);
    return printable(trimmed(text.at));
}

static int compare_words(const void *left, const void *right) {
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

const char *name_key(const char *name) {
    const char *lines =
        replaced(text_folded(replaced(replaced(name, "'", ""), "’", "")), " ", "\n");
    const size_t count = line_count(lines);
    const char **words = scratch_allocate(count, sizeof *words);
    Text key = text_new();
    for (size_t i = 0; i < count; i++)
        words[i] = next_line(&lines);
    qsort(words, count, sizeof *words, compare_words);
    for (size_t i = 0; i < count; i++)
        text_join(&key, " ", words[i]);
    return key.count > 0 ? key.at : name;
}

static const char *without_umlauts(const char *key) {
    return replaced(replaced(replaced(key, "ae", "a"), "oe", "o"), "ue", "u");
}

bool name_is_part(const char *key, const char *whole_key) {
    const char *whole = fmt(" %s ", without_umlauts(whole_key));
    for (const char *words = replaced(without_umlauts(key), " ", "\n"); *words;) {
        const char *word = next_line(&words);
        if (!strstr(whole, fmt(" %s%s", word, strlen(word) > 1 ? " " : "")))
            return false;
    }
    return true;
}

Overlap name_overlap(const char *joined_key, const char *key) {
    const size_t whole = strlen(joined_key);
    Overlap overlap = {.has_all_words = true};
    size_t found = 0;
    for (size_t length = 0; *key; key += length + (key[length] == ' ')) {
        length = strcspn(key, " ");
        const bool is_there = memmem(joined_key, whole, key, length) != NULL;
        overlap.has_all_words &= is_there;
        found += is_there ? length : 0;
    }
    overlap.has_no_more = found == whole;
    return overlap;
}

bool same_but_for_zeros(const char *id, const char *other) {
    return (*id == '0' || *other == '0') && all_digits(id) && all_digits(other) &&
           same_text(id + strspn(id, "0"), other + strspn(other, "0"));
}
