#include "src/base/text.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

Text text_new(void) {
    enum { FIRST_CAPACITY = 56 };
    const ScratchMark mark = scratch_mark();
    return (Text){
        .at = scratch_allocate(FIRST_CAPACITY, 1), .capacity = FIRST_CAPACITY, .mark = mark};
}

static void make_room(Text *text, size_t more) {
    if (text->count + more < text->capacity)
        return;
    text->capacity = (text->count + more) * 2;
    text->at = scratch_resize(text->mark, text->capacity);
}

void text_cut(Text *text, size_t count) {
    assert(count < text->capacity);
    text->count = count;
    text->at[count] = '\0';
}

void text_append(Text *text, const char *bytes, size_t count) {
    make_room(text, count);
    memcpy(text->at + text->count, bytes, count);
    text_cut(text, text->count + count);
}

void text_put(Text *text, const char *string) { text_append(text, string, strlen(string)); }

/* What overflows a buffer is counted slowly, so the first try has one that nearly always serves. */
void text_add_list(Text *text, const char *format, va_list arguments) {
    char first[2048];
    va_list again;
    va_copy(again, arguments);
    const int written = vsnprintf(first, sizeof first, format, arguments);
    const size_t length = (size_t)MAX(written, 0);
    make_room(text, length);
    if (length < sizeof first)
        memcpy(text->at + text->count, first, length);
    else
        vsnprintf(text->at + text->count, length + 1, format, again);
    va_end(again);
    text_cut(text, text->count + length);
}

void text_add(Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_add_list(text, format, arguments);
    va_end(arguments);
}

void text_put_natural(Text *text, size_t value) {
    size_t length = 1;
    for (size_t rest = value; rest >= 10; rest /= 10)
        length++;
    make_room(text, length);
    char *digits = text->at + text->count;
    for (size_t i = length; i > 0; i--) {
        digits[i - 1] = (char)('0' + value % 10);
        value /= 10;
    }
    text_cut(text, text->count + length);
}

void text_count_up(Text *decimal) {
    assert(decimal->count > 0);
    size_t i = decimal->count;
    for (; i > 0 && decimal->at[i - 1] == '9'; i--)
        decimal->at[i - 1] = '0';
    if (i > 0) {
        decimal->at[i - 1]++;
        return;
    }
    decimal->at[0] = '1';
    text_put(decimal, "0");
}

void text_join(Text *text, const char *separator, const char *item) {
    if (text->count > 0)
        text_put(text, separator);
    text_put(text, item);
}

const char *fmt(const char *format, ...) {
    Text text = text_new();
    va_list arguments;
    va_start(arguments, format);
    text_add_list(&text, format, arguments);
    va_end(arguments);
    return text.at;
}

const char *repeated(const char *string, size_t times) {
    Text text = text_new();
    for (size_t i = 0; i < times; i++)
        text_put(&text, string);
    return text.at;
}

char *substring(const char *string, size_t count) {
    return memcpy(scratch_allocate(count + 1, 1), string, count);
}

char *up_to(const char *string, const char *stops) { return take_up_to(&string, stops); }

char *take_up_to(const char **string, const char *stops) {
    const size_t length = strcspn(*string, stops);
    *string += length;
    return substring(*string - length, length);
}

const char *next_line(const char **lines) {
    const char *line = take_up_to(lines, "\n");
    skip_prefix(lines, "\n");
    return line;
}

char *trimmed(const char *string) {
    skip_blanks(&string);
    const char *end = string;
    for (const char *at = string; *at;) {
        if (skip_blanks(&at))
            continue;
        at++;
        end = at;
    }
    return substring(string, (size_t)(end - string));
}

const char *lower_case(const char *string) {
    char *copy = substring(string, strlen(string));
    for (char *at = copy; *at; at++)
        if (*at >= 'A' && *at <= 'Z')
            *at = (char)(*at - 'A' + 'a');
    return copy;
}

const char *capitalised(const char *string) {
    if (*string < 'a' || *string > 'z')
        return string;
    return fmt("%c%s", *string - 'a' + 'A', string + 1);
}

const char *replaced(const char *string, const char *old, const char *with) {
    assert(*old);
    Text text = text_new();
    for (const char *at = strstr(string, old); at; at = strstr(string, old)) {
        text_append(&text, string, (size_t)(at - string));
        text_put(&text, with);
        string = at + strlen(old);
    }
    text_put(&text, string);
    return text.at;
}

const char *counted(size_t count, const char *noun) {
    return fmt("%zu %s%s", count, noun, count == 1 ? "" : "s");
}

bool same_text(const char *left, const char *right) { return strcmp(left, right) == 0; }

bool skip_prefix(const char **string, const char *prefix) {
    const char *at = *string;
    for (; *prefix; at++, prefix++)
        if (*at != *prefix)
            return false;
    *string = at;
    return true;
}

bool skip_listed(const char **string, const char *const *prefixes) {
    while (*prefixes && !skip_prefix(string, *prefixes))
        prefixes++;
    return *prefixes != NULL;
}

bool is_listed(const char *list, const char *word) {
    return strstr(list, fmt("%c%s%c", *list, word, *list)) != NULL;
}

bool starts_with(const char *string, const char *prefix) { return skip_prefix(&string, prefix); }

bool skip_blanks(const char **string) {
    const char *begin = *string;
    while (skip_prefix(string, " ") || skip_prefix(string, "\t") || skip_prefix(string, "\u00a0") ||
           skip_prefix(string, "\u202f") || skip_prefix(string, "\u2009"))
        continue;
    return *string != begin;
}

bool skip_natural(const char **string, uint64_t *value) {
    const char *begin = *string;
    for (*value = 0; is_digit(**string); ++*string) {
        const uint64_t digit = (uint64_t)(**string - '0');
        const bool overflows = *value > (UINT64_MAX - digit) / 10;
        *value = overflows ? UINT64_MAX : *value * 10 + digit;
    }
    return *string != begin;
}

bool all_digits(const char *string) {
    uint64_t value = 0;
    return skip_natural(&string, &value) && !*string;
}

static bool within_edits(const char *typed, const char *name, int edits) {
    for (; *typed && *typed == *name; name++)
        typed++;
    if (edits == 0 || (!*typed && !*name))
        return !*typed && !*name;
    const bool both = *typed && *name;
    return (*typed && within_edits(typed + 1, name, edits - 1)) ||
           (*name && within_edits(typed, name + 1, edits - 1)) ||
           (both && within_edits(typed + 1, name + 1, edits - 1)) ||
           (both && typed[0] == name[1] && typed[1] == name[0] &&
            within_edits(typed + 2, name + 2, edits - 1));
}

const char *closest_name(const char *typed, const char *(*name_at)(size_t index)) {
    enum { MOST_EDITS = 2, LONG_NAME = 7, LONG_START = 3 };
    typed = lower_case(typed);
    for (int edits = 0; edits <= MOST_EDITS; edits++)
        for (size_t i = 0; name_at(i); i++) {
            const char *name = name_at(i);
            const bool begun = edits > 0 && strlen(typed) >= LONG_START && starts_with(name, typed);
            if (begun || ((edits < MOST_EDITS || strlen(name) >= LONG_NAME) &&
                          within_edits(typed, name, edits)))
                return name;
        }
    return NULL;
}
