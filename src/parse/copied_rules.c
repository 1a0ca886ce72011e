#include "src/parse/copied_rules.h"

#include <assert.h>
#include <string.h>

#include "src/parse/rule_tokens.h"

typedef struct {
    Context *context;
    const char *source;
    Text plain;
    const char **origins;
    size_t room;            /* for origins */
    bool has_long_letters;  /* in Walnut's brackets, as in 01[10] */
    bool is_inside_bracket; /* one around all the rules has been taken off */
} Writer;

/* These only hold the rules. Any other function might change them. */
static const char *const CONSTRUCTORS[] = {"WordMorphism", "table",    "dict", "Dict",
                                           "Association",  "Dispatch", NULL};

/* A token grows by at most this much: a colon becomes " -> ", and its rule gains "; ". */
enum { MOST_GROWTH = 8 };

bool looks_copied(const char *text) {
    text = trimmed(text);
    const char *rest = text;
    if (skip_listed(&rest, CONSTRUCTORS) && strpbrk(rest, "(["))
        return true;
    /* Without a blank, a quote or a bracket after a comma, (1,001) is a number. */
    if (*text == '(' && (strstr(text, ", ") || strstr(text, ",(") || strpbrk(text, "'\"[")))
        return true;
    return *text == '[' || *text == '{' || strpbrk(text, "=:\\") || strstr(text, "≔") ||
           rule_tokens_have_arrow(text);
}

static Status refuse(const Writer *writer, const Token *token, const char *cause) {
    return blame_character(writer->context, writer->source, token->at, STATUS_INVALID, cause);
}

static Status refuse_token(const Writer *writer, const Token *token) {
    if (token->kind == TOKEN_SUBSCRIPT)
        return refuse(writer, token, "a letter is one character or one number, with no subscript");
    if (token->kind == TOKEN_CHARACTER)
        return refuse(writer, token, "this is set apart from an image, but it begins no rule");
    return refuse(writer, token, fmt("%s is not expected here", quoted(token->text)));
}

static void put(Writer *writer, const char *text, const Token *origin) {
    assert(writer->plain.count + strlen(text) < writer->room);
    for (size_t i = 0; i <= strlen(text); i++)
        writer->origins[writer->plain.count + i] = origin->at;
    text_put(&writer->plain, text);
}

static bool is_empty(Tokens tokens) { return tokens.begin == tokens.end; }

static bool is_quote(const Token *token) {
    return token->kind == TOKEN_OPEN && strchr("\"'`", *token->text);
}

static bool is_enclosed(Tokens tokens) {
    return !is_empty(tokens) && tokens.begin->kind == TOKEN_OPEN &&
           tokens.begin->partner + 1 == tokens.end;
}

static Tokens inside(const Token *opening) {
    assert(opening->kind == TOKEN_OPEN && opening->partner); /* brackets come balanced */
    return (Tokens){opening + 1, opening->partner};
}

/* The next token that is not inside this one. */
static const Token *after(const Token *token) {
    return token->kind == TOKEN_OPEN ? token->partner + 1 : token + 1;
}

/* Looks outside of brackets only, and gives the end if there is none. */
static const Token *find(Tokens tokens, TokenKind kind) {
    while (!is_empty(tokens) && tokens.begin->kind != kind)
        tokens.begin = after(tokens.begin);
    return tokens.begin;
}

static bool contains(Tokens tokens, TokenKind kind) { return find(tokens, kind) != tokens.end; }

static const char *spelled(Tokens tokens) {
    Text text = text_new();
    for (const Token *token = tokens.begin; token < tokens.end; token++)
        text_put(&text, token->text);
    return text.at;
}

static Tokens without_last_commas(Tokens tokens) {
    while (!is_empty(tokens) && tokens.end[-1].kind == TOKEN_COMMA)
        tokens.end--;
    return tokens;
}

/* The name that the tokens start with, such as rules, φ or \sigma_{3}. It may be empty. */
static Tokens leading_name(Tokens tokens) {
    Tokens name = {tokens.begin, tokens.begin};
    if (is_empty(tokens) || tokens.begin->kind != TOKEN_CHARACTER || is_digit(*tokens.begin->text))
        return name;
    for (name.end++; name.end < tokens.end; name.end++) {
        const bool goes_on = name.end->kind == TOKEN_CHARACTER && name.end->gap == GAP_NONE;
        if (!goes_on && name.end->kind != TOKEN_EXPONENT && name.end->kind != TOKEN_SUBSCRIPT)
            break;
    }
    return name;
}

/* Moves past A* → A* or {0,1}* → {0,1}*, which says what the map acts on. */
static const Token *after_alphabets(Tokens tokens) {
    const Token *arrow = find(tokens, TOKEN_ARROW);
    if (arrow == tokens.end || arrow - tokens.begin < 2)
        return tokens.begin;
    const Token *end = arrow + 1 + (arrow - tokens.begin);
    if (end > tokens.end || !same_text(arrow[-1].text, "*") ||
        !same_text(spelled((Tokens){tokens.begin, arrow}), spelled((Tokens){arrow + 1, end})))
        return tokens.begin;
    return end < tokens.end && end->kind == TOKEN_COMMA ? end + 1 : end;
}

/* Moves past what introduces the rules: φ:, m =, Out[1]=, morphism t or WordMorphism. */
static const Token *after_heading(const Writer *writer, Tokens tokens) {
    const Tokens name = leading_name(tokens);
    Tokens rest = {name.end, tokens.end};
    if (is_empty(name) || is_empty(rest))
        return tokens.begin;
    const char *text = spelled(name);
    const char *unknown = text;
    if (skip_listed(&unknown, CONSTRUCTORS) && !*unknown && is_enclosed(rest))
        return rest.begin;
    if (same_text(text, "morphism") && rest.begin->kind == TOKEN_CHARACTER)
        return leading_name(rest).end;
    const bool is_cell = same_text(text, "In") || same_text(text, "Out");
    if (is_cell && rest.begin->kind == TOKEN_OPEN)
        rest.begin = after(rest.begin);
    if (is_empty(rest) || writer->is_inside_bracket)
        return tokens.begin;
    const TokenKind sign = rest.begin->kind;
    rest.begin++;
    /* In a = ab, b = a the sign comes again, since it belongs to a rule. */
    if ((sign != TOKEN_COLON && sign != TOKEN_EQUALS) || (contains(rest, sign) && !is_cell))
        return tokens.begin;
    return after_alphabets(rest);
}

/* Takes off all that stands around the rules. */
static Tokens unwrapped(Writer *writer, Tokens tokens) {
    tokens = without_last_commas(tokens);
    if (!is_empty(tokens) &&
        (tokens.end[-1].kind == TOKEN_STOP || tokens.end[-1].kind == TOKEN_COLON))
        tokens.end--;
    for (;;) {
        tokens = without_last_commas(tokens);
        const Token *rest = after_heading(writer, tokens);
        if (rest != tokens.begin) {
            tokens.begin = rest;
        } else if (is_enclosed(tokens)) {
            if (!is_quote(tokens.begin))
                writer->is_inside_bracket = true;
            tokens = inside(tokens.begin);
        } else {
            return tokens;
        }
    }
}

/* As in [10]. Walnut means one letter by it, and so does a list with one member. */
static bool is_bracketed_number(const Token *token) {
    if (token->kind != TOKEN_OPEN || !same_text(token->text, "[") || is_empty(inside(token)))
        return false;
    if (same_text(token[1].text, "0") && token + 2 < token->partner)
        return false;
    for (const Token *digit = token + 1; digit < token->partner; digit++)
        if (digit->kind != TOKEN_CHARACTER || !is_digit(*digit->text) ||
            (digit > token + 1 && digit->gap != GAP_NONE))
            return false;
    return true;
}

/* With `spread`, each digit is a letter even where numbers are letters. */
static Status write_characters(Writer *writer, Tokens tokens, bool spread) {
    for (const Token *token = tokens.begin; token < tokens.end; token++) {
        const bool is_character = token->kind == TOKEN_CHARACTER;
        if (!is_character && token->kind != TOKEN_EXPONENT && token->kind != TOKEN_COMMA)
            return refuse_token(writer, token);
        if (is_character && token > tokens.begin && token->gap == GAP_BREAK)
            return refuse_token(writer, token);
        if (is_character && (spread || token->gap != GAP_NONE))
            put(writer, " ", token);
        put(writer, token->text, token);
    }
    return STATUS_OK;
}

static Status write_image(Writer *writer, Tokens image) {
    bool is_list = false;
    image = without_last_commas(image);
    if (is_enclosed(image)) {
        is_list = !is_quote(image.begin);
        image = without_last_commas(inside(image.begin));
    }
    const bool spread = writer->has_long_letters && !is_list && !contains(image, TOKEN_COMMA);
    for (;;) {
        const Token *opening = find(image, TOKEN_OPEN);
        TRY(write_characters(writer, (Tokens){image.begin, opening}, spread));
        if (opening == image.end)
            return STATUS_OK;
        if (!is_bracketed_number(opening) && !(is_list && is_quote(opening)))
            return refuse_token(writer, opening);
        put(writer, " ", opening);
        TRY(write_characters(writer, inside(opening), false));
        image.begin = after(opening);
        if (image.begin->kind != TOKEN_EXPONENT)
            put(writer, " ", opening);
    }
}

/* The letter that `before` ends with, in its brackets or quotes if it has some. */
static Tokens last_letter(Tokens before) {
    Tokens letter = {before.end, before.end};
    if (!is_empty(before) && before.end[-1].kind == TOKEN_CLOSE)
        return (Tokens){before.end[-1].partner, before.end};
    while (letter.begin > before.begin) {
        const TokenKind kind = letter.begin[-1].kind;
        if (kind != TOKEN_CHARACTER && kind != TOKEN_SUBSCRIPT)
            break;
        letter.begin--;
        if (letter.begin->gap != GAP_NONE)
            break;
    }
    return letter;
}

static Status write_letter(Writer *writer, Tokens letter, const Token *sign) {
    while (is_enclosed(letter))
        letter = inside(letter.begin);
    if (is_empty(letter))
        return refuse(writer, sign,
                      fmt("a rule has no letter before its %s",
                          sign->kind == TOKEN_ARROW ? "arrow" : quoted(sign->text)));
    for (const Token *token = letter.begin; token < letter.end; token++) {
        if (token->kind != TOKEN_CHARACTER)
            return refuse_token(writer, token);
        if (token > letter.begin && token->gap != GAP_NONE)
            return refuse(writer, letter.begin,
                          "a rule must begin with one character or one number");
        put(writer, token->text, token);
    }
    put(writer, " -> ", sign);
    return STATUS_OK;
}

/* Takes the name of the map, the φ of φ(1) = 0, off the end of what comes before the letter. */
static Status cut_map_name(const Writer *writer, Tokens name, Tokens letter, Tokens *before) {
    const ptrdiff_t length = name.end - name.begin;
    if (length == 0)
        return STATUS_OK;
    if (!is_enclosed(letter) || before->end - before->begin < length ||
        !same_text(spelled((Tokens){before->end - length, before->end}), spelled(name)))
        return refuse(
            writer, letter.begin,
            fmt("the first rule is about %s, but this one is not", quoted(spelled(name))));
    before->end -= length;
    return STATUS_OK;
}

/* What lies between two signs is the image of one rule and the letter of the next. */
static Status write_rules(Writer *writer, Tokens rest, TokenKind sign_kind) {
    Tokens name = leading_name(rest);
    if (sign_kind != TOKEN_EQUALS || name.end->kind != TOKEN_OPEN)
        name.end = name.begin;
    for (bool first = true; contains(rest, sign_kind); first = false) {
        const Token *sign = find(rest, sign_kind);
        const Tokens letter = last_letter((Tokens){rest.begin, sign});
        Tokens before = {rest.begin, letter.begin};
        TRY(cut_map_name(writer, name, letter, &before));
        if (first && !is_empty(without_last_commas(before)))
            return refuse(writer, before.begin, "there is text before the first rule");
        if (!first && is_empty(before) && !is_empty(name))
            return refuse(writer, before.begin, "each rule needs an image of its own");
        if (!first && is_empty(before) && !is_empty(letter) && before.begin->gap == GAP_NONE)
            return refuse(writer, letter.begin, "two rules need a comma between them");
        if (!first) {
            TRY(write_image(writer, before));
            put(writer, "; ", letter.begin);
        }
        TRY(write_letter(writer, letter, sign));
        rest.begin = sign + 1;
    }
    return write_image(writer, rest);
}

static Status write_images(Writer *writer, Tokens rest, TokenKind separator) {
    while (contains(rest, separator)) {
        const Token *end = find(rest, separator);
        TRY(write_image(writer, (Tokens){rest.begin, end}));
        put(writer, "/", end + 1);
        rest.begin = end + 1;
    }
    return write_image(writer, rest);
}

static Status write_all(Writer *writer, Tokens tokens) {
    static const TokenKind SIGNS[] = {TOKEN_ARROW, TOKEN_EQUALS, TOKEN_COLON};
    for (size_t i = 0; i < COUNT_OF(SIGNS); i++)
        if (contains(tokens, SIGNS[i]))
            return write_rules(writer, tokens, SIGNS[i]);
    if (contains(tokens, TOKEN_SLASH))
        return write_images(writer, tokens, TOKEN_SLASH);
    if (writer->is_inside_bracket && contains(tokens, TOKEN_COMMA))
        return write_images(writer, tokens, TOKEN_COMMA);
    const Tokens name = leading_name(tokens);
    if (!is_empty(name) && name.end < tokens.end && name.end->kind == TOKEN_OPEN)
        return refuse(
            writer, name.begin,
            fmt("the function %s is not known here: give the rules alone", quoted(spelled(name))));
    return refuse(writer, tokens.begin, "rules such as 0->01, 1->0 are expected here");
}

Status transcribe_rules(Context *context, const char *source, Transcript *transcript) {
    Tokens tokens;
    TRY(rule_tokens_read(context, source, &tokens));
    Writer writer = {.context = context, .source = source, .plain = text_new()};
    writer.room = (strlen(source) + 1) * MOST_GROWTH;
    writer.origins = scratch_allocate(writer.room, sizeof *writer.origins);
    tokens = unwrapped(&writer, tokens);
    for (const Token *token = tokens.begin; token < tokens.end; token++) {
        if (same_text(token->text, "[") && same_text(token[1].text, "-") &&
            is_digit(*token[2].text))
            return refuse(&writer, token, "the number of a letter cannot be negative");
        if (is_bracketed_number(token) && token->partner - token > 2)
            writer.has_long_letters = true;
    }
    TRY(write_all(&writer, tokens));
    *transcript = (Transcript){
        .plain = writer.plain.at, .origins = writer.origins, .listed = writer.has_long_letters};
    return STATUS_OK;
}
