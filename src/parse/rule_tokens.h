/* The tokens of a substitution that is copied from a paper or from another program. What only sets
 * the type, such as $, \quad and \mathtt{}, gives no token. */
#ifndef SRC_PARSE_RULE_TOKENS_H
#define SRC_PARSE_RULE_TOKENS_H

#include "src/base/glyphs.h"

typedef enum {
    TOKEN_CHARACTER, /* of a letter, a number or a name */
    TOKEN_EXPONENT,
    TOKEN_SUBSCRIPT,
    TOKEN_ARROW,
    TOKEN_EQUALS,
    TOKEN_COLON,
    TOKEN_COMMA, /* or a semicolon */
    TOKEN_SLASH,
    TOKEN_STOP,
    TOKEN_OPEN, /* a bracket or a quote */
    TOKEN_CLOSE,
    TOKEN_END,
} TokenKind;

typedef enum {
    GAP_NONE,
    GAP_BLANK,
    GAP_BREAK, /* such as \\ or "and", which cannot stand inside an image */
} Gap;

typedef struct Token {
    TokenKind kind;
    const char *text;            /* in one spelling: φ for \varphi, and " for “ */
    const char *at;              /* its place in the source */
    Gap gap;                     /* before it */
    const struct Token *partner; /* of a bracket or a quote */
} Token;

/* The token at `end` can always be read. */
typedef struct {
    const Token *begin, *end;
} Tokens;

/* Brackets and quotes come out balanced. */
Status rule_tokens_read(Context *context, const char *source, Tokens *tokens);
/* Whether there is an arrow of any shape. */
bool rule_tokens_have_arrow(const char *source);
/* Fails with the cause and its place in the source. */
Status blame_character(Context *context, const char *source, const char *at, Status status,
                       const char *cause);

#endif
