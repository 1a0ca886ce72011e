/* Building and scanning strings. All that is returned lives in scratch memory. */
#ifndef SRC_BASE_TEXT_H
#define SRC_BASE_TEXT_H

#include <stdarg.h>

#include "src/base/scratch.h"

typedef struct {
    char *at; /* always terminated */
    size_t count, capacity;
    ScratchMark mark;
} Text;

Text text_new(void);
void text_append(Text *text, const char *bytes, size_t count);
void text_put(Text *text, const char *string);
void text_add(Text *text, const char *format, ...) PRINTF_LIKE(2, 3);
void text_add_list(Text *text, const char *format, va_list arguments) PRINTF_LIKE(2, 0);
/* As "%zu" does, but several times faster. */
void text_put_natural(Text *text, size_t value);
/* Adds an item, after the separator unless it is the first. */
void text_join(Text *text, const char *separator, const char *item);
void text_cut(Text *text, size_t count);
/* Adds one to the decimal number that the text holds. */
void text_count_up(Text *decimal);

const char *fmt(const char *format, ...) PRINTF_LIKE(1, 2);
const char *repeated(const char *string, size_t times);
/* A copy of the first `count` bytes. */
char *substring(const char *string, size_t count);
/* A copy of what comes before the first of these characters. The second also moves past that. */
char *up_to(const char *string, const char *stops);
char *take_up_to(const char **string, const char *stops);
/* Moves past one line, and gives it without its newline. */
const char *next_line(const char **lines);
/* Without the blanks at either end. */
char *trimmed(const char *string);
const char *lower_case(const char *string);
const char *capitalised(const char *string);
const char *replaced(const char *string, const char *old, const char *with);
/* "1 set", "2 sets". */
const char *counted(size_t count, const char *noun);

bool same_text(const char *left, const char *right);
bool starts_with(const char *string, const char *prefix);
/* Moves past the prefix, if it is there. */
bool skip_prefix(const char **string, const char *prefix);
/* The same for the first that fits of a list, which ends in NULL. */
bool skip_listed(const char **string, const char *const *prefixes);
#define SKIP_ANY(string, ...) skip_listed(string, (const char *const[]){__VA_ARGS__, NULL})
/* The list is as "|a|b|": its first character stands around each word. */
bool is_listed(const char *list, const char *word);
/* Moves past spaces, tabs and the no-break spaces that come with pasted text. */
bool skip_blanks(const char **string);
/* Reads decimal digits. A number too big for the type becomes its largest value. */
bool skip_natural(const char **string, uint64_t *value);
/* Whether it is one or more digits and nothing else. */
bool all_digits(const char *string);
/* The name that the fewest slips of the fingers turn into what was typed; NULL if that takes many.
 * `name_at` gives NULL after the last name. */
const char *closest_name(const char *typed, const char *(*name_at)(size_t index));

static inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
static inline bool is_ascii_letter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

#endif
