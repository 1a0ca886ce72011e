/* What students hand in: a form each, or a row each of one spreadsheet. */
#ifndef SRC_PARSE_CLASS_REPLIES_H
#define SRC_PARSE_CLASS_REPLIES_H

#include "src/parse/class/claims.h"

enum { FORM_VERSION = 2, MOST_QUESTIONS = 50, LONGEST_ANSWER = 2000, MOST_REPLIES = 50000 };

/* Its texts are numbers in the replies' interner, where 0 is the empty one. */
typedef struct {
    Id source; /* the file, and the line of a row */
    Id homework;
    Id fault; /* why none of its answers can be trusted */
    bool is_row;
    bool is_unread; /* a file that has no answers, and its name in its fault */
    size_t first_answer;
    size_t first_claim, claim_count;
} Reply;

typedef struct {
    ClaimKind kind;
    Id text;
} KeptClaim;

typedef struct {
    size_t question_count;
    Claims sender; /* of the file that is being read; each reply that is added has them too */
    Interner texts;
    ARRAY(Reply) list;
    ARRAY(KeptClaim) claims;
    Ids answers; /* NO_ID where a reply has no place for one */
} Replies;

/* A reply as its reader has it. Any of the texts may be NULL. */
typedef struct {
    const char *source, *homework, *fault;
    Claims claims;
    const char *answers[MOST_QUESTIONS];
    bool is_row, is_unread;
} ReplyDraft;

/* In scratch memory. */
Status replies_new(Context *context, size_t question_count, Replies **replies);
Status replies_add(Context *context, Replies *replies, const ReplyDraft *draft);

/* These are good until more are added. */
static inline const char *reply_text(const Replies *replies, Id text) {
    return interner_key(&replies->texts, text);
}
Claims reply_claims(const Replies *replies, const Reply *reply);

#endif
