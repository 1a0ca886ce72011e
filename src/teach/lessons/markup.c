#include "src/teach/lessons/markup.h"

#include <string.h>

#include "src/base/symbols.h"

static const char LETTERS[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

typedef struct {
    Context *context;
    Markup *markup;
    const char *at;
    Text text;
    size_t word_length; /* of the word that has just been written; a symbol counts as one letter */
} Converter;

/* These only choose a typeface, so their argument stands for itself. */
static bool is_typeface(const char *name) {
    return is_listed("|mathrm|mathit|mathbf|mathbb|mathcal|text|operatorname|", name);
}

static bool is_operator(const char *name) {
    return is_listed("|max|min|log|lim|gcd|mod|bmod|", name);
}

/* The brace that closes the one at the start, or NULL. */
static const char *closing_brace(const char *text) {
    for (size_t depth = 0; *text; text++) {
        depth += *text == '{';
        if (*text == '}' && --depth == 0)
            return text;
    }
    return NULL;
}

/* What a ^, an _ or a typeface applies to: a group in braces, a number, or one character. */
static const char *take_argument(Converter *converter) {
    const char *begin = converter->at;
    if (*begin == '{' && closing_brace(begin)) {
        converter->at = closing_brace(begin) + 1;
        return substring(begin + 1, (size_t)(converter->at - begin) - 2);
    }
    if (is_digit(*begin))
        converter->at += strspn(begin, "0123456789");
    else if (*begin == '\\')
        converter->at += 1 + strspn(begin + 1, LETTERS);
    else if (*begin && strchr(LETTERS, *begin))
        converter->at++;
    return substring(begin, (size_t)(converter->at - begin));
}

static Status convert_argument(Converter *converter, const char *name, const char **text) {
    Markup inner = {.is_maths = true};
    skip_blanks(&converter->at);
    const bool is_figure = is_digit(*converter->at) && same_text(name, "frac"); /* \frac12 */
    const char *argument = is_figure ? substring(converter->at++, 1) : take_argument(converter);
    if (!*argument)
        return FAIL(converter->context, STATUS_INVALID, "\\%s lacks an argument in braces", name);
    return markup_convert(converter->context, &inner, trimmed(argument), text);
}

/* It stands on the line, so a part that could be misread gets brackets: 1/(2n) is not 1/2n. */
static Status convert_fraction(Converter *converter) {
    const char *above = NULL;
    const char *below = NULL;
    TRY(convert_argument(converter, "frac", &above));
    TRY(convert_argument(converter, "frac", &below));
    text_add(&converter->text,
             strpbrk(above, "+-/ ") || strstr(above, "−") || strstr(above, "±") ? "(%s)/" : "%s/",
             above);
    const char *rest = below;
    next_code_point(&rest);
    text_add(&converter->text, all_digits(below) || !*rest ? "%s" : "(%s)", below);
    return STATUS_OK;
}

static Status convert_modulus(Converter *converter) {
    const char *modulus = NULL;
    const Text *text = &converter->text;
    TRY(convert_argument(converter, "pmod", &modulus));
    text_add(&converter->text, "%s(mod %s)",
             text->count > 0 && text->at[text->count - 1] != ' ' ? " " : "", modulus);
    return STATUS_OK;
}

static Status convert_name(Converter *converter) {
    const char *name = substring(converter->at, strspn(converter->at, LETTERS));
    const CodePoint symbol = symbol_named(name);
    converter->at += strlen(name);
    converter->word_length = 1;
    if (same_text(name, "frac"))
        return convert_fraction(converter);
    if (same_text(name, "pmod"))
        return convert_modulus(converter);
    if (is_listed("|left|right|", name)) /* the size of a bracket */
        return STATUS_OK;
    if (is_listed("|rfloor|rceil|", name) && converter->text.count > 0 &&
        converter->text.at[converter->text.count - 1] == ' ')
        text_cut(&converter->text, converter->text.count - 1);
    if (symbol) {
        text_put_code_point(&converter->text, symbol);
        skip_prefix(&converter->at, "{}");
        if (is_listed("|lfloor|lceil|", name))
            skip_blanks(&converter->at);
    } else if (is_operator(name)) {
        text_put(&converter->text, same_text(name, "bmod") ? "mod" : name);
    } else if (is_typeface(name)) {
        text_put(&converter->text, printable(take_argument(converter)));
    } else {
        const char *near = closest_name(name, symbol_name_at);
        return FAIL(converter->context, STATUS_INVALID, "there is no symbol \\%s: %s",
                    clipped(name, 40),
                    near ? fmt("did you mean \\%s?", near) : "a backslash is written \\\\");
    }
    return STATUS_OK;
}

static void copy_character(Converter *converter) {
    const char *begin = converter->at;
    const CodePoint code = next_code_point(&converter->at);
    const bool is_in_word = code >= 0x80 || strchr(LETTERS, (int)code);
    converter->word_length = is_in_word ? converter->word_length + 1 : 0;
    text_put(&converter->text, printable(substring(begin, (size_t)(converter->at - begin))));
}

static Status convert_backslash(Converter *converter) {
    if (!*converter->at)
        return FAIL(converter->context, STATUS_INVALID,
                    "the line ends in a backslash: one is written \\\\");
    if (strchr(LETTERS, *converter->at))
        return convert_name(converter);
    if (converter->markup->is_maths &&
        (skip_prefix(&converter->at, ",") || skip_prefix(&converter->at, ";")))
        text_put(&converter->text, " ");
    else
        copy_character(converter);
    return STATUS_OK;
}

/* An argument that Unicode cannot raise or lower stays on the line, after its sign. */
static Status convert_script(Converter *converter) {
    const ScriptKind script = (ScriptKind)*converter->at++;
    const char *argument = take_argument(converter);
    const char *small = *argument ? scripted(script, argument) : NULL;
    Markup inner = {.is_maths = true};
    converter->word_length = 1;
    if (small) {
        text_put(&converter->text, small);
        return STATUS_OK;
    }
    TRY(markup_convert(converter->context, &inner, replaced(argument, "{", "\\{"), &argument));
    text_add(&converter->text, width_of(argument) > 1 ? "%c(%s)" : "%c%s", (char)script, argument);
    return STATUS_OK;
}

static const char *style_now(const Markup *markup) {
    if (markup->is_code)
        return ACCENT;
    return markup->is_strong ? STRONG : PLAIN;
}

/* A star that has a space after it opens nothing. */
static bool take_stars(Converter *converter) {
    const size_t stars = strspn(converter->at, "*");
    const char after = converter->at[stars];
    if (stars == 0 || converter->markup->is_maths ||
        (!converter->markup->is_strong && (!after || after == ' ')))
        return false;
    converter->at += stars;
    return true;
}

static Status convert_next(Converter *converter) {
    Markup *markup = converter->markup;
    const bool may_script = markup->is_maths || converter->word_length == 1;
    if (skip_prefix(&converter->at, "`")) {
        markup->is_code = !markup->is_code;
        text_put(&converter->text, style_now(markup));
        return STATUS_OK;
    }
    if (markup->is_code) {
        copy_character(converter);
        return STATUS_OK;
    }
    if (skip_prefix(&converter->at, "\\"))
        return convert_backslash(converter);
    if (may_script && (*converter->at == SCRIPT_LOW || *converter->at == SCRIPT_HIGH))
        return convert_script(converter);
    if (skip_prefix(&converter->at, "$$") || skip_prefix(&converter->at, "$")) {
        markup->is_maths = !markup->is_maths;
    } else if (take_stars(converter)) {
        markup->is_strong = !markup->is_strong;
        text_put(&converter->text, style_now(markup));
    } else {
        copy_character(converter);
    }
    return STATUS_OK;
}

Status markup_convert(Context *context, Markup *markup, const char *line, const char **text) {
    Converter converter = {context, markup, line, text_new(), 0};
    while (*converter.at)
        TRY(convert_next(&converter));
    *text = converter.text.at;
    return STATUS_OK;
}

Status markup_end(Context *context, Markup *markup) {
    const char *open = NULL;
    if (markup->is_strong)
        open = "*";
    if (markup->is_maths)
        open = "$";
    if (markup->is_code)
        open = "`";
    *markup = (Markup){0};
    if (!open)
        return STATUS_OK;
    return FAIL(context, STATUS_INVALID, "a %s is not closed; the sign itself is written \\%s",
                open, open);
}

char choice_letter(const char *line) {
    const bool is_choice =
        skip_prefix(&line, "  " ACCENT) && *line && starts_with(line + 1, ")" PLAIN " ");
    if (!is_choice)
        return '\0';
    return *line;
}

/* "• ", "12. " or the letter of a choice, and otherwise nothing. */
static const char *item_mark(const char *line) {
    if (choice_letter(line))
        return substring(line, strlen("  " ACCENT "a)" PLAIN " "));
    const char *rest = line + strspn(line, "0123456789");
    if (rest > line ? skip_prefix(&rest, ". ") : skip_prefix(&rest, BULLET " "))
        return substring(line, (size_t)(rest - line));
    return "";
}

const char *flowed(const char *text, size_t width) {
    Text lines = text_new();
    while (*text) {
        const char *line = next_line(&text);
        const char *mark = item_mark(line);
        const size_t indent = MIN(width_of(mark), width / 2);
        const char *body = wrapped(line + strlen(mark), width - indent);
        text_add(&lines, "%s%s\n", mark, replaced(body, "\n", fmt("\n%*s", (int)indent, "")));
    }
    return lines.at;
}
