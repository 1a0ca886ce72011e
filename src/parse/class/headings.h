/* What the columns of course systems and online forms hold, by their headings. */
#ifndef SRC_PARSE_CLASS_HEADINGS_H
#define SRC_PARSE_CLASS_HEADINGS_H

#include "src/parse/class/claims.h"
#include "src/parse/fields.h"

typedef enum {
    HEADING_OTHER,
    HEADING_FIRST_NAME,
    HEADING_LAST_NAME,
    HEADING_WHOLE_NAME,
    HEADING_IDENTIFIER,
    HEADING_HOMEWORK,
    HEADING_START_TIME, /* beside it, a bare "id" counts the responses */
    HEADING_COUNTER,
    HEADING_SECTION_ID, /* it shows that the table is from Canvas */
    HEADING_ANSWER,
    HEADING_QUESTION, /* the answer, unless another column has that */
    HEADING_ASIDE,    /* to an answer that has a column of its own */
    HEADING_SCORE,
} HeadingRole;

typedef struct {
    HeadingRole role;
    ClaimKind kind;  /* of an identifier */
    uint64_t number; /* of the exercise; 0 if the heading does not say it */
} Heading;

static inline bool is_exercise(Heading heading) {
    return heading.role == HEADING_ANSWER || heading.role == HEADING_QUESTION;
}

/* They live in scratch memory. */
typedef struct {
    Row row;
    Heading *at; /* one for each of the row's count */
    bool is_canvas;
} Headings;

/* Split by whichever of tab, semicolon and comma gives the most that are known. */
Headings headings_of(const char *record);
size_t headings_count(const Headings *headings, HeadingRole role);
bool headings_have_name(const Headings *headings);
static inline bool headings_identify(const Headings *headings) {
    return headings_have_name(headings) || headings_count(headings, HEADING_IDENTIFIER) > 0;
}

/* The first cell of that role that is not empty, or the empty string. */
const char *cell_by_role(const Headings *headings, Row row, HeadingRole role);
Claims claims_in_row(const Headings *headings, Row row);
/* Adds what stands under headings that are not known. */
void claim_other_cells(const Headings *headings, Row row, Claims *claims);
/* Whether a row with these claims stands for no person. */
bool row_is_nobody(const Headings *headings, const Claims *claims);
/* Why the row's cells cannot be matched with the headings, or NULL. It may have too few. */
const char *row_objection(const Headings *headings, Row row);
/* Files that were joined end to end have their headings again, or in another order. */
bool row_repeats_headings(const Headings *headings, Row row);
bool row_has_other_headings(const Headings *headings, Row row);
#define OTHER_HEADINGS "other headings begin here: give each table a file of its own"

#endif
