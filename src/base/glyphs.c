#include "src/base/glyphs.h"

#include <assert.h>
#include <string.h>
#include <utf8proc.h>
#include <wchar.h>

#include "src/base/symbols.h"

static bool ascii, colour, small_font;

void glyphs_use_ascii(bool only_ascii) { ascii = only_ascii; }
bool glyphs_are_ascii(void) { return ascii; }
void glyphs_use_colour(bool has_colour) { colour = has_colour; }
bool glyphs_have_colour(void) { return colour; }
void glyphs_use_small_font(bool is_small) { small_font = is_small; }
bool glyphs_are_rich(void) { return !ascii && !small_font; }

CodePoint next_code_point(const char **string) {
    const unsigned char *bytes = (const unsigned char *)*string;
    utf8proc_int32_t code = bytes[0];
    const utf8proc_ssize_t size = code < 0x80 ? 1 : utf8proc_iterate(bytes, -1, &code);
    *string += MAX(size, 1);
    return size > 0 ? (CodePoint)code : (CodePoint)STRAY_BYTE + bytes[0];
}

void text_put_code_point(Text *text, CodePoint code) {
    utf8proc_uint8_t bytes[4];
    const utf8proc_ssize_t size = utf8proc_encode_char((utf8proc_int32_t)code, bytes);
    text_append(text, (const char *)bytes, (size_t)size);
}

/* This includes what reorders or breaks the text around it, and what XML forbids. */
bool is_control(CodePoint code) {
    return code < ' ' || (code >= 0x7f && code < 0xa0) || (code >= 0x200b && code <= 0x200f) ||
           (code >= 0x2028 && code <= 0x202e) || (code >= 0x2060 && code <= 0x2069) ||
           is_hue_mark(code) || code == 0xfeff || code == 0xfffe || code == 0xffff ||
           code >= STRAY_BYTE;
}

size_t code_point_width(CodePoint code) {
    if (is_mark(code))
        return 0;
    if (code < 0x300)
        return 1;
    const int width = wcwidth((wchar_t)code);
    return width < 0 ? 1 : (size_t)width;
}

static void put_escaped(Text *text, CodePoint code) {
    if (code < 0x80 || code >= STRAY_BYTE)
        text_add(text, "\\x%02x", code & 0xff);
    else
        text_add(text, "\\u%04x", code);
}

/* Writes x¹² as x^12, and xₙ₊₁ as x_(n+1). False if the string begins with neither kind. */
static bool spell_script(Text *text, const char **string) {
    char character = 0;
    const ScriptKind script = script_of(*string, &character);
    if (script == SCRIPT_NONE)
        return false;
    Text run = text_new();
    while (script_of(*string, &character) == script) {
        text_append(&run, &character, 1);
        next_code_point(string);
    }
    const bool is_simple = run.count == 1 || all_digits(run.at);
    text_add(text, is_simple ? "%c%s" : "%c(%s)", (char)script, run.at);
    return true;
}

/* Printable ASCII needs no decoding, and takes a column for each byte. A number can be thousands
 * of such bytes. */
static size_t ascii_length(const char *string) {
    size_t length = 0;
    while (string[length] >= ' ' && string[length] <= '~')
        length++;
    return length;
}

/* The length of the start of the string that needs no change. */
static size_t plain_length(const char *string) {
    for (const char *next = string;;) {
        next += ascii_length(next);
        const size_t length = (size_t)(next - string);
        const CodePoint code = next_code_point(&next);
        if (code != '\n' && !is_mark(code) && (ascii || is_control(code)))
            return length;
    }
}

const char *shown(const char *string) {
    if (!string[plain_length(string)])
        return string;
    Text text = text_new();
    for (;;) {
        const size_t length = plain_length(string);
        text_append(&text, string, length);
        string += length;
        if (!*string)
            return text.at;
        if (ascii && spell_script(&text, &string))
            continue;
        const CodePoint code = next_code_point(&string);
        const char *spelling = ascii ? symbol_in_ascii(code) : NULL;
        if (spelling)
            text_put(&text, spelling);
        else
            put_escaped(&text, code);
    }
}

const char *unstyled(const char *string) {
    static const char MARK_STARTS[] = PLAIN STRONG FRESH PICKED ACCENT WARNING LINK QUIET "\xef";
    static_assert(sizeof MARK_STARTS - 2 == STYLE_COUNT, "every style has a mark");
    Text text = text_new();
    while (*string) {
        const char *begin = string + strcspn(string, MARK_STARTS);
        text_append(&text, string, (size_t)(begin - string));
        string = begin;
        if (*string && !is_mark(next_code_point(&string)))
            text_append(&text, begin, (size_t)(string - begin));
    }
    return text.at;
}

const char *painted(Hue hue, const char *string) {
    if (!colour || hue == NO_HUE)
        return string;
    Text text = text_new();
    while (*string) {
        const CodePoint code = next_code_point(&string);
        if (!is_mark(code) && code != '\n' && code != '\t')
            text_put_code_point(&text, HUE_MARK + hue);
        text_put_code_point(&text, code);
    }
    return text.at;
}

const char *printable(const char *string) {
    Text text = text_new();
    while (*string) {
        const CodePoint code = next_code_point(&string);
        if (is_control(code))
            put_escaped(&text, code);
        else
            text_put_code_point(&text, code);
    }
    return text.at;
}

static const char *start_of_character(const char *at) {
    for (int i = 0; i < 3 && (*at & 0xc0) == 0x80; i++)
        at++;
    return at;
}

const char *quoted(const char *string) {
    enum { HEAD = 40, TAIL = 40, LONGEST = 100 };
    const size_t length = strlen(string);
    if (length <= LONGEST)
        return fmt("'%s'", printable(string));
    const char *head = substring(string, (size_t)(start_of_character(string + HEAD) - string));
    return fmt("'%s...%s'", printable(head), printable(start_of_character(string + length - TAIL)));
}

size_t width_of(const char *string) {
    const size_t length = ascii_length(string);
    if (!string[length])
        return length;
    const ScratchMark mark = scratch_mark();
    size_t widest = 0;
    size_t width = 0;
    for (string = shown(string); *string;) {
        const CodePoint code = next_code_point(&string);
        width = code == '\n' ? 0 : width + code_point_width(code);
        widest = MAX(widest, width);
    }
    scratch_release(mark);
    return widest;
}

size_t line_count(const char *string) {
    size_t count = 0;
    for (; *string; string++)
        if (*string == '\n' || !string[1])
            count++;
    return count;
}

static const char *gap_after(const char *string, size_t width) {
    const size_t used = width_of(string);
    return repeated(" ", width - MIN(width, used));
}

const char *padded(const char *string, size_t width) {
    return fmt("%s%s", string, gap_after(string, width));
}

const char *right_aligned(const char *string, size_t width) {
    return fmt("%s%s", gap_after(string, width), string);
}

/* Where a shown line must end to fit the width. */
static const char *fitting_end(const char *line, size_t width) {
    for (size_t used = 0; *line && *line != '\n';) {
        const char *next = line;
        used += code_point_width(next_code_point(&next));
        if (used > width)
            break;
        line = next;
    }
    return line;
}

/* A short item of a list is kept whole or left out, since half of ζ44 would read as ζ4. */
static const char *between_items(const char *line, const char *cut) {
    enum { LONGEST_ITEM = 9 };
    const char *end = cut + strspn(cut, "0123456789");
    const char *begin = cut;
    while (end > cut && begin > line && !strchr(" ,", begin[-1]))
        begin--;
    const bool cuts_short_item = begin > line && end - begin <= LONGEST_ITEM && strchr(" ,}", *end);
    return cuts_short_item ? begin : cut;
}

const char *clipped(const char *string, size_t width) {
    string = shown(string);
    if (!*fitting_end(string, width))
        return string;
    const char *ellipsis = ascii ? "~" : "…";
    const char *end = between_items(string, fitting_end(string, MAX(width, 1) - 1));
    return fmt("%s%s", substring(string, (size_t)(end - string)), ellipsis);
}

/* The last space after `first` and up to `end`; or `end`, if there is none. */
static const char *last_space(const char *first, const char *end) {
    for (const char *at = end; at > first; at--)
        if (*at == ' ')
            return at;
    return end;
}

const char *wrapped(const char *string, size_t width) {
    Text text = text_new();
    width = MAX(width, 4);
    string = shown(string);
    for (size_t indent = 0; *string;) {
        const size_t own_indent = MIN(strspn(string, " "), width / 2);
        const char *end = fitting_end(string, width - indent);
        const bool whole = !*end || *end == '\n';
        if (!whole)
            end = last_space(string + own_indent, end);
        text_add(&text, "%*s%.*s%s", (int)indent, "", (int)(end - string), string,
                 *end ? "\n" : "");
        string = end;
        if (whole) {
            indent = 0;
        } else {
            indent = MAX(indent, own_indent);
            string += strspn(string, " ");
        }
        skip_prefix(&string, "\n");
    }
    return text.at;
}

/* The last cell of a line is not padded, so it does not count. */
static const size_t *column_widths(const char *lines) {
    size_t *widths = scratch_allocate(strlen(lines) + 1, sizeof *widths);
    size_t column = 0;
    while (*lines) {
        const char *cell = take_up_to(&lines, "\t\n");
        if (skip_prefix(&lines, "\t")) {
            const size_t width = width_of(cell);
            widths[column] = MAX(widths[column], width);
            column++;
        } else {
            skip_prefix(&lines, "\n");
            column = 0;
        }
    }
    return widths;
}

const char *tabulated_by(const char *lines, const char *indent, const char *gap) {
    const size_t *widths = column_widths(lines);
    Text text = text_new();
    size_t column = 0;
    while (*lines) {
        const char *cell = take_up_to(&lines, "\t\n");
        text_put(&text, column == 0 ? indent : gap);
        if (skip_prefix(&lines, "\t")) {
            text_put(&text, padded(cell, widths[column]));
            column++;
        } else {
            text_add(&text, "%s\n", cell);
            skip_prefix(&lines, "\n");
            column = 0;
        }
    }
    return text.at;
}
