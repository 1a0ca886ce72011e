#include "src/teach/homework/owners.h"

#include <strings.h>

#include "src/teach/homework/identity.h"

static const size_t NOBODY = SIZE_MAX;

typedef struct {
    size_t student;
    bool is_by_name;
} Owner;

static void add_stray(Marking *marking, const Reply *reply, const char *cause) {
    const Replies *replies = marking->replies;
    const Claims claims = reply_claims(replies, reply);
    bool *is_suspect = scratch_allocate(marking->homework->student_count, sizeof *is_suspect);
    if (reply->is_unread)
        text_add(&marking->strays, "%s%s\n", reply_text(replies, reply->fault),
                 *claims_main_id(&claims) ? fmt("; %s", cause) : "");
    else
        text_add(&marking->strays, "%s is not marked: %s\n", reply_text(replies, reply->source),
                 cause);
    if (!identity_suspects(marking->homework, &claims, is_suspect) && !marking->nameless)
        marking->nameless = reply;
    for (size_t i = 0; i < marking->homework->student_count; i++)
        if (is_suspect[i] && !marking->results[i].doubtful)
            marking->results[i].doubtful = reply;
}

static Owner owner_of(Marking *marking, const Reply *reply) {
    const Homework *homework = marking->homework;
    const char *code = reply_text(marking->replies, reply->homework);
    const Claims claims = reply_claims(marking->replies, reply);
    Identity identity = identity_of(homework, &claims);
    if (*code && strcasecmp(code, homework->code) != 0)
        identity = (Identity){.doubt = fmt("it is from the homework %s, and this is %s",
                                           quoted(code), printable(homework->code))};
    if (identity.student && reply->is_unread) {
        text_add(&marking->results[identity.student - homework->students].unread,
                 "a file from %s is not marked: %s\n", identity.student->name,
                 reply_text(marking->replies, reply->fault));
        return (Owner){.student = NOBODY};
    }
    if (identity.student)
        return (Owner){(size_t)(identity.student - homework->students),
                       .is_by_name = !identity.has_known_id};
    add_stray(marking, reply, identity.doubt);
    return (Owner){.student = NOBODY};
}

/* Identifiers that the roster lacks still show that two replies are from two people. */
static bool has_namesake(const Replies *replies, const Reply *reply, const Result *result) {
    const Claims own = reply_claims(replies, reply);
    for (size_t i = 0; i < result->reply_count; i++) {
        const Claims other = reply_claims(replies, result->replies[i]);
        for (ClaimKind kind = 0; kind < IDENTIFIER_COUNT; kind++)
            if (*claims_text(&own, kind) && *claims_text(&other, kind) &&
                strcasecmp(claims_text(&own, kind), claims_text(&other, kind)) != 0)
                return true;
    }
    return false;
}

static void hand_out(const Marking *marking, const Owner *owners) {
    const Replies *replies = marking->replies;
    size_t *counts = scratch_allocate(marking->homework->student_count, sizeof *counts);
    for (size_t i = 0; i < replies->list.count; i++)
        if (owners[i].student != NOBODY)
            counts[owners[i].student]++;
    for (size_t i = 0; i < marking->homework->student_count; i++) {
        marking->results[i].replies = scratch_allocate(counts[i], sizeof(Reply *));
        marking->results[i].reply_count = 0;
    }
    for (size_t i = 0; i < replies->list.count; i++) {
        if (owners[i].student == NOBODY)
            continue;
        Result *result = &marking->results[owners[i].student];
        result->replies[result->reply_count++] = &replies->list.at[i];
    }
}

Status owners_find(Context *context, Marking *marking) {
    enum { WORK_PER_COMPARISON = 32 };
    const Replies *replies = marking->replies;
    Owner *owners = scratch_allocate(replies->list.count, sizeof *owners);
    for (size_t i = 0; i < replies->list.count; i++) {
        const ScratchMark mark = scratch_mark();
        context_report(context, "forms and rows", i);
        owners[i] = owner_of(marking, &replies->list.at[i]);
        scratch_release(mark);
        TRY(context_spend(context, WORK_PER_COMPARISON * marking->homework->student_count));
    }
    hand_out(marking, owners);
    for (size_t i = 0; i < replies->list.count; i++) {
        if (!owners[i].is_by_name)
            continue;
        const Result *result = &marking->results[owners[i].student];
        TRY(context_spend(context, WORK_PER_COMPARISON * result->reply_count));
        if (has_namesake(replies, &replies->list.at[i], result)) {
            const ScratchMark mark = scratch_mark();
            add_stray(marking, &replies->list.at[i],
                      "another of that name has another id or email, and the roster has neither");
            scratch_release(mark);
            owners[i].student = NOBODY;
        }
    }
    hand_out(marking, owners);
    return STATUS_OK;
}

static void flag_reply(const Replies *replies, const Reply *reply, bool is_settled, Text *flags) {
    const char *source = reply_text(replies, reply->source);
    if (reply->fault && !is_settled)
        text_add(flags, "%s is not marked: %s\n", source, reply_text(replies, reply->fault));
    if (!reply->is_row && !reply->homework)
        text_add(flags, "%s does not say which homework it is from\n", source);
}

void owners_flag(const Marking *marking, size_t student) {
    enum { MOST_NAMED = 3 };
    Result *result = &marking->results[student];
    const bool is_settled = result_points(result, marking->homework) != SIZE_MAX;
    Text sources = text_new();
    if (result->reply_count > 0 || !is_settled)
        text_put(&result->flags, result->unread.at);
    if (result->reply_count == 0 && result->unread.count == 0 && !is_settled)
        text_add(&result->flags, "no form%s\n",
                 result->doubtful ? fmt(", but %s may be theirs",
                                        reply_text(marking->replies, result->doubtful->source))
                                  : "");
    for (size_t i = 0; i < MIN(result->reply_count, (size_t)MOST_NAMED); i++) {
        text_join(&sources, " and ", reply_text(marking->replies, result->replies[i]->source));
        flag_reply(marking->replies, result->replies[i], is_settled, &result->flags);
    }
    if (result->reply_count > 1)
        text_add(&result->flags, "%zu forms: %s%s\n", result->reply_count, sources.at,
                 result->reply_count > MOST_NAMED ? " and more" : "");
}
