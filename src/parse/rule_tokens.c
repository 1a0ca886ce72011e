#include "src/parse/rule_tokens.h"

#include <assert.h>
#include <string.h>

#include "src/base/symbols.h"

typedef struct {
    const char *text, *at;
    Token *token; /* NULL for the brace of a font */
} Bracket;

typedef struct {
    Context *context;
    const char *source, *at;
    bool is_latex;     /* then & and ~ are layout */
    bool has_pdf_tail; /* copied from a PDF, ↦ comes out as 7→ */
    Token *tokens;
    size_t count;
    Gap gap;            /* since the last token */
    const char *dollar; /* that has opened a formula */
    Bracket *open;      /* the innermost last */
    size_t depth;
} Scanner;

/* In each list, a spelling comes before those that it starts with. */
static const char *const ARROWS[] = {"|-->",   "|->", "-->", "==>", "->",       "=>",
                                     ":>",     "−>",  "–>",  "−→",  "→",        "↦",
                                     "⟼",      "⟶",   "⇒",   "⟹",   "\\[Rule]", "\\[RuleDelayed]",
                                     "\uf522", NULL};
static const char *const PDF_ARROWS[] = {"7−→", "7→", NULL};
static const char *const STARS[] = {"^*", "^{*}", "^\\ast", "^{\\ast}", "∗", NULL};
static const char *const BLANKS[] = {"\r", "\n", "\ufeff", "\\,", "\\;", "\\:", "\\!", "\\ ", NULL};
static const char *const BREAKS[] = {"\\left\\{", "\\right\\}", "\\left.", "\\right.", "\\(",
                                     "\\)",       "\\[",        "\\]",     NULL};
static const char *const FONT_GROUPS[] = {"{\\tt", "{\\bf", "{\\rm", "{\\sf", "{\\it", NULL};

static const struct {
    TokenKind kind;
    const char *text;
    const char *others[3]; /* that are read as it */
} SIGNS[] = {
    {TOKEN_EQUALS, .text = "=", .others = {":=", "≔"}},
    {TOKEN_COLON, .text = ":"},
    {TOKEN_COMMA, .text = ","},
    {TOKEN_COMMA, .text = ";"},
    {TOKEN_SLASH, .text = "/"},
    {TOKEN_STOP, .text = "."},
    {TOKEN_OPEN, .text = "("},
    {TOKEN_CLOSE, .text = ")"},
    {TOKEN_OPEN, .text = "["},
    {TOKEN_CLOSE, .text = "]"},
    {TOKEN_OPEN, .text = "{", .others = {"\\{"}},
    {TOKEN_CLOSE, .text = "}", .others = {"\\}"}},
    {TOKEN_OPEN, .text = "<|"},
    {TOKEN_CLOSE, .text = "|>"},
    {TOKEN_OPEN, .text = "\"", .others = {"“", "”"}},
    {TOKEN_OPEN, .text = "'", .others = {"‘", "’"}},
    {TOKEN_OPEN, .text = "`"},
};

/* LaTeX's commands, each between blanks. */
static const char ARROW_COMMANDS[] =
    " to mapsto longmapsto rightarrow longrightarrow Rightarrow Longrightarrow ";
static const char FONT_COMMANDS[] = " mathtt mathbf mathrm mathsf mathit mathcal boldsymbol bm text"
                                    " texttt textbf textrm textsf textit mbox operatorname ";
static const char BLANK_COMMANDS[] = " left right displaystyle tt bf rm sf it ";
static const char BREAK_COMMANDS[] = " quad qquad enspace cr newline nonumber notag ";
static const char LAYOUT_COMMANDS[] = " begin end label hspace "; /* these have an argument */

/* From α, in the order of Unicode. */
static const char *const GREEK[] = {
    "alpha", "beta",   "gamma",   "delta", "epsilon", "zeta",    "eta",  "theta", "iota",
    "kappa", "lambda", "mu",      "nu",    "xi",      "omicron", "pi",   "rho",   "varsigma",
    "sigma", "tau",    "upsilon", "phi",   "chi",     "psi",     "omega"};

Status blame_character(Context *context, const char *source, const char *at, Status status,
                       const char *cause) {
    size_t place = 1;
    for (const char *scan = source; scan < at; place++)
        next_code_point(&scan);
    return FAIL(context, status, "%s (character %zu of %s)", cause, place, quoted(source));
}

static Status refuse(const Scanner *scanner, const char *at, const char *cause) {
    return blame_character(scanner->context, scanner->source, at, STATUS_INVALID, cause);
}

static Status refuse_unclosed(const Scanner *scanner) {
    assert(scanner->depth > 0);
    const Bracket *bracket = &scanner->open[scanner->depth - 1];
    return refuse(scanner, bracket->at, fmt("%s is not closed", quoted(bracket->text)));
}

bool rule_tokens_have_arrow(const char *source) {
    for (; *source; source++)
        if (skip_listed(&source, ARROWS))
            return true;
    return false;
}

static void widen_gap(Scanner *scanner, Gap gap) { scanner->gap = MAX(scanner->gap, gap); }

static void add(Scanner *scanner, TokenKind kind, const char *text, const char *at) {
    scanner->tokens[scanner->count++] =
        (Token){.kind = kind, .text = text, .at = at, .gap = scanner->gap};
    scanner->gap = GAP_NONE;
}

/* Moves past an argument such as {cases} or [2pt], if one comes next. */
static void skip_argument(const char **at, char opening, char closing) {
    const char *end = **at == opening ? strchr(*at, closing) : NULL;
    if (end)
        *at = end + 1;
}

static void open_font(Scanner *scanner, const char *at) {
    scanner->open[scanner->depth++] = (Bracket){.text = "{", .at = at, .token = NULL};
    widen_gap(scanner, GAP_BLANK);
}

static bool closes(const char *opening, const char *closing) {
    return is_listed(" () [] {} <||> \"\" '' `` ", fmt("%s%s", opening, closing));
}

/* A quote comes as TOKEN_OPEN, and closes if its like is open. */
static Status add_bracket(Scanner *scanner, TokenKind kind, const char *text, const char *at) {
    if (scanner->depth > 0 && closes(scanner->open[scanner->depth - 1].text, text)) {
        scanner->depth--;
        Token *opening = scanner->open[scanner->depth].token;
        if (!opening) {
            widen_gap(scanner, GAP_BLANK);
            return STATUS_OK;
        }
        add(scanner, TOKEN_CLOSE, text, at);
        opening->partner = &scanner->tokens[scanner->count - 1];
        scanner->tokens[scanner->count - 1].partner = opening;
        return STATUS_OK;
    }
    if (kind == TOKEN_CLOSE && scanner->depth == 0)
        return refuse(scanner, at, fmt("%s is not opened", quoted(text)));
    if (kind == TOKEN_CLOSE)
        return refuse_unclosed(scanner);
    scanner->open[scanner->depth++] =
        (Bracket){.text = text, .at = at, .token = &scanner->tokens[scanner->count]};
    add(scanner, TOKEN_OPEN, text, at);
    return STATUS_OK;
}

/* NULL if the command is no Greek letter. */
static const char *greek_letter(const char *command) {
    enum { SMALL_ALPHA = 0x3b1, CAPITAL_ALPHA = 0x391 };
    if (!same_text(command, "varsigma"))
        skip_prefix(&command, "var");
    for (CodePoint i = 0; i < COUNT_OF(GREEK); i++) {
        const bool small = same_text(command, GREEK[i]);
        if (small || same_text(command, capitalised(GREEK[i]))) {
            Text letter = text_new();
            text_put_code_point(&letter, (small ? SMALL_ALPHA : CAPITAL_ALPHA) + i);
            return letter.at;
        }
    }
    return NULL;
}

static void skip_layout_arguments(Scanner *scanner, const char *command) {
    const bool has_columns = same_text(command, "begin") && (starts_with(scanner->at, "{array}") ||
                                                             starts_with(scanner->at, "{tabular}"));
    skip_argument(&scanner->at, '{', '}');
    if (has_columns)
        skip_argument(&scanner->at, '{', '}');
    widen_gap(scanner, GAP_BREAK);
}

static Status scan_command(Scanner *scanner) {
    assert(*scanner->at == '\\');
    const char *begin = scanner->at;
    scanner->at++;
    while (is_ascii_letter(*scanner->at))
        scanner->at++;
    const char *command = substring(begin + 1, (size_t)(scanner->at - begin) - 1);
    const char *greek = greek_letter(command);
    if (greek) {
        add(scanner, TOKEN_CHARACTER, greek, begin);
    } else if (is_listed(ARROW_COMMANDS, command)) {
        add(scanner, TOKEN_ARROW, "->", begin);
    } else if (same_text(command, "colon")) {
        add(scanner, TOKEN_COLON, ":", begin);
    } else if (same_text(command, "coloneqq")) {
        add(scanner, TOKEN_EQUALS, "=", begin);
    } else if (is_listed(FONT_COMMANDS, command)) {
        skip_blanks(&scanner->at);
        if (skip_prefix(&scanner->at, "{"))
            open_font(scanner, scanner->at - 1);
    } else if (is_listed(BLANK_COMMANDS, command)) {
        widen_gap(scanner, GAP_BLANK);
    } else if (is_listed(BREAK_COMMANDS, command)) {
        widen_gap(scanner, GAP_BREAK);
    } else if (is_listed(LAYOUT_COMMANDS, command)) {
        skip_layout_arguments(scanner, command);
    } else {
        return refuse(scanner, begin,
                      fmt("the LaTeX command %s is not known here", quoted(fmt("\\%s", command))));
    }
    return STATUS_OK;
}

/* The word "and" between two rules, as against an image with these three letters. */
static bool skip_conjunction(Scanner *scanner) {
    const char *after = scanner->at;
    if (scanner->count == 0 || !skip_prefix(&after, "and"))
        return false;
    const TokenKind last = scanner->tokens[scanner->count - 1].kind;
    const bool follows_image =
        last == TOKEN_CHARACTER || last == TOKEN_EXPONENT || last == TOKEN_CLOSE;
    if (last != TOKEN_COMMA && !(follows_image && scanner->gap != GAP_NONE))
        return false;
    const bool spaced = skip_blanks(&after);
    if (!*after || strchr(",;.", *after) || (!spaced && !strchr("}$\\~\r\n", *after)))
        return false;
    scanner->at = after;
    return true;
}

static bool skip_layout(Scanner *scanner) {
    const char **at = &scanner->at;
    const char *begin = *at;
    if (skip_blanks(at) || skip_listed(at, BLANKS) || (scanner->is_latex && skip_prefix(at, "~"))) {
        widen_gap(scanner, GAP_BLANK);
        return true;
    }
    if (skip_listed(at, FONT_GROUPS)) {
        *at = begin + 1;
        open_font(scanner, begin);
        return true;
    }
    if (SKIP_ANY(at, "$$", "$")) {
        scanner->dollar = scanner->dollar ? NULL : begin;
    } else if (skip_prefix(at, "\\\\")) {
        if (**at == '[' && is_ascii_letter((*at)[1 + strspn(*at + 1, "-.0123456789")]))
            skip_argument(at, '[', ']');
    } else if (!skip_listed(at, BREAKS) && !skip_conjunction(scanner) &&
               !(scanner->is_latex && skip_prefix(at, "&"))) {
        return false;
    }
    widen_gap(scanner, GAP_BREAK);
    return true;
}

/* An exponent keeps its spelling, for the reader of plain rules to judge. */
static void scan_script(Scanner *scanner) {
    assert(*scanner->at == '^' || *scanner->at == '_');
    const char *begin = scanner->at;
    scanner->at++;
    if (*scanner->at == '{') {
        const size_t length = 1 + strspn(scanner->at + 1, "0123456789");
        if (*begin == '_')
            skip_argument(&scanner->at, '{', '}');
        else if (scanner->at[length] == '}')
            scanner->at += length + 1;
    } else {
        scanner->at += strspn(scanner->at, "0123456789");
    }
    add(scanner, *begin == '^' ? TOKEN_EXPONENT : TOKEN_SUBSCRIPT,
        substring(begin, (size_t)(scanner->at - begin)), begin);
}

/* Papers write 0²1, which stays apart from 0²¹. */
static bool scan_superscript(Scanner *scanner) {
    const char *begin = scanner->at;
    Text digits = text_new();
    for (char digit = 0; script_of(scanner->at, &digit) == SCRIPT_HIGH && is_digit(digit);
         next_code_point(&scanner->at))
        text_append(&digits, &digit, 1);
    if (digits.count > 0)
        add(scanner, TOKEN_EXPONENT, fmt("^{%s}", digits.at), begin);
    return digits.count > 0;
}

static Status scan(Scanner *scanner) {
    const char **at = &scanner->at;
    const char *begin = *at;
    if (skip_listed(at, ARROWS) || (scanner->has_pdf_tail && skip_listed(at, PDF_ARROWS))) {
        add(scanner, TOKEN_ARROW, "->", begin);
        return STATUS_OK;
    }
    if (skip_layout(scanner) || scan_superscript(scanner))
        return STATUS_OK;
    for (size_t i = 0; i < COUNT_OF(SIGNS); i++) {
        if (!skip_prefix(at, SIGNS[i].text) && !skip_listed(at, SIGNS[i].others))
            continue;
        if (SIGNS[i].kind == TOKEN_OPEN || SIGNS[i].kind == TOKEN_CLOSE)
            return add_bracket(scanner, SIGNS[i].kind, SIGNS[i].text, begin);
        add(scanner, SIGNS[i].kind, SIGNS[i].text, begin);
        return STATUS_OK;
    }
    if (*begin == '\\')
        return scan_command(scanner);
    if (skip_listed(at, STARS)) {
        add(scanner, TOKEN_CHARACTER, "*", begin);
    } else if (*begin == '^' || *begin == '_') {
        scan_script(scanner);
    } else {
        next_code_point(at);
        add(scanner, TOKEN_CHARACTER, substring(begin, (size_t)(*at - begin)), begin);
    }
    return STATUS_OK;
}

static size_t occurrences(const char *text, const char *part) {
    size_t count = 0;
    for (text = strstr(text, part); text; text = strstr(text + 1, part))
        count++;
    return count;
}

/* No substitution has two rules for the letter 7. */
static bool has_pdf_tails(const char *source) {
    const size_t tails = occurrences(source, " 7→") + occurrences(source, " 7−→");
    return tails > 1 && tails == occurrences(source, "→");
}

Status rule_tokens_read(Context *context, const char *source, Tokens *tokens) {
    const size_t most = strlen(source) + 1;
    Scanner scanner = {.context = context,
                       .source = source,
                       .at = source,
                       .is_latex = strchr(source, '\\') != NULL,
                       .has_pdf_tail = has_pdf_tails(source),
                       .tokens = scratch_allocate(most, sizeof(Token)),
                       .open = scratch_allocate(most, sizeof(Bracket))};
    while (*scanner.at)
        TRY(scan(&scanner));
    if (scanner.depth > 0)
        return refuse_unclosed(&scanner);
    if (scanner.dollar)
        return refuse(&scanner, scanner.dollar, "'$' is not closed");
    add(&scanner, TOKEN_END, "", scanner.at);
    *tokens = (Tokens){.begin = scanner.tokens, .end = &scanner.tokens[scanner.count - 1]};
    return STATUS_OK;
}
