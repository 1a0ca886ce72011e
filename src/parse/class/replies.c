#include "src/parse/class/replies.h"

#include <string.h>

static void release_replies(Context *context, void *object) {
    Replies *replies = object;
    interner_free(context, &replies->texts);
    ARRAY_FREE(context, &replies->list);
    ARRAY_FREE(context, &replies->claims);
    ARRAY_FREE(context, &replies->answers);
}

static Status keep(Context *context, Replies *replies, const char *text, Id *id) {
    text = text ? text : "";
    if (strlen(text) > LONGEST_ANSWER) /* the mark keeps it from being read */
        text = fmt("%s…", substring(text, LONGEST_ANSWER));
    return interner_add(context, &replies->texts, text, strlen(text) + 1, id);
}

Status replies_new(Context *context, size_t question_count, Replies **replies) {
    Id empty = 0;
    *replies = scratch_object(context, sizeof **replies, release_replies);
    (*replies)->question_count = question_count;
    return keep(context, *replies, "", &empty);
}

Status replies_add(Context *context, Replies *replies, const ReplyDraft *draft) {
    if (replies->list.count == MOST_REPLIES)
        return FAIL(context, STATUS_LIMIT, "there are more than %d forms and rows", MOST_REPLIES);
    Claims claims = draft->claims;
    claims.count = MIN(claims.count, MOST_CLAIMS - replies->sender.count);
    for (size_t i = 0; i < replies->sender.count; i++)
        claims.at[claims.count++] = replies->sender.at[i];
    Reply reply = {.is_row = draft->is_row,
                   .is_unread = draft->is_unread,
                   .first_answer = replies->answers.count,
                   .first_claim = replies->claims.count,
                   .claim_count = claims.count};
    TRY(keep(context, replies, draft->source, &reply.source));
    TRY(keep(context, replies, draft->homework, &reply.homework));
    TRY(keep(context, replies, draft->fault, &reply.fault));
    for (size_t i = 0; i < claims.count; i++) {
        KeptClaim claim = {.kind = claims.at[i].kind};
        TRY(keep(context, replies, claims.at[i].text, &claim.text));
        TRY(ARRAY_PUSH(context, &replies->claims, claim));
    }
    for (size_t i = 0; i < replies->question_count; i++) {
        Id answer = NO_ID;
        if (draft->answers[i])
            TRY(keep(context, replies, trimmed(draft->answers[i]), &answer));
        TRY(ARRAY_PUSH(context, &replies->answers, answer));
    }
    return ARRAY_PUSH(context, &replies->list, reply);
}

Claims reply_claims(const Replies *replies, const Reply *reply) {
    Claims claims = {.count = reply->claim_count};
    for (size_t i = 0; i < claims.count; i++) {
        const KeptClaim kept = replies->claims.at[reply->first_claim + i];
        claims.at[i] = (Claim){kept.kind, reply_text(replies, kept.text)};
    }
    return claims;
}
