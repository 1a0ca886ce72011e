/* What a row or a form says of who it is from. */
#ifndef SRC_PARSE_CLASS_CLAIMS_H
#define SRC_PARSE_CLASS_CLAIMS_H

#include "src/base/glyphs.h"

enum { LONGEST_NAME = 200, MOST_CLAIMS = 24 };
/* A shorter text of no known meaning is more likely a score or a count than an id. */
enum { SHORTEST_OTHER = 3 };

/* A student is called by the first identifier that they have. */
typedef enum {
    CLAIM_ID, /* of no stated kind */
    CLAIM_NUMBER,
    CLAIM_SYSTEM_ID,
    CLAIM_USERNAME,
    CLAIM_EMAIL,
    CLAIM_PARTICIPANT, /* Moodle's number for one assignment */
    IDENTIFIER_COUNT,
    CLAIM_NAME = IDENTIFIER_COUNT,
    CLAIM_JOINED_NAME, /* with no space between its parts */
    CLAIM_ADDRESS,     /* under a heading that is not known, so it may be anybody's */
    CLAIM_OTHER        /* any other text there: it shows nobody, but may point to another student */
} ClaimKind;

/* As homework.txt and the marks call them. */
extern const char *const IDENTIFIER_NAMES[IDENTIFIER_COUNT];

typedef struct {
    ClaimKind kind;
    const char *text;
} Claim;

typedef struct {
    Claim at[MOST_CLAIMS];
    size_t count;
} Claims;

/* An empty text claims nothing, and nor does the dash that stands for one. */
void claims_add(Claims *claims, ClaimKind kind, const char *text);
/* The first of that kind, or the empty string. */
const char *claims_text(const Claims *claims, ClaimKind kind);
/* The identifier that the person is called by, or the empty string. */
const char *claims_main_id(const Claims *claims);

/* With single spaces, and no control character. */
const char *name_tidied(const char *name);
/* What two spellings of one name share, whatever their accents, capitals and order. */
const char *name_key(const char *name);
/* Whether every word of the one key is in the other, be it as an initial or with ue for ü. */
bool name_is_part(const char *key, const char *whole_key);
typedef struct {
    bool has_all_words, has_no_more;
} Overlap;

/* How the key of a joined name compares with the words of another key. */
Overlap name_overlap(const char *joined_key, const char *key);
/* Whether they are one number, as a spreadsheet sees it: 123 and 00123. */
bool same_but_for_zeros(const char *id, const char *other);

#endif
