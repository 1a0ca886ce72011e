#include "src/teach/homework/identity.h"

#include <string.h>
#include <strings.h>

typedef enum { UNLIKE, ALIKE_BUT_FOR_ZEROS, ALIKE_BUT_FOR_CASE, ALIKE } Likeness;

/* A claim points to the students whom it is most like. */
typedef struct {
    Claim claim;
    const char *key; /* of a name */
    Likeness best;
    Student *first; /* of those students */
    size_t count;
} Pointer;

static bool is_systems_own(ClaimKind kind) {
    return kind == CLAIM_SYSTEM_ID || kind == CLAIM_PARTICIPANT;
}

static bool is_name(ClaimKind kind) { return kind == CLAIM_NAME || kind == CLAIM_JOINED_NAME; }

static Likeness likeness_of_ids(const char *claimed, const char *own) {
    if (!*own)
        return UNLIKE;
    if (strcasecmp(claimed, own) == 0)
        return same_text(claimed, own) ? ALIKE : ALIKE_BUT_FOR_CASE;
    return same_but_for_zeros(claimed, own) ? ALIKE_BUT_FOR_ZEROS : UNLIKE;
}

/* The word before Moodle's number is in the user's language. */
static const char *from_first_digit(const char *text) { return text + strcspn(text, "0123456789"); }

/* People give a username where an id is asked for, and the other way round. But a course system's
 * own numbers may happen to be other students' id numbers. */
static Likeness likeness(const Pointer *pointer, const Student *student) {
    const Claim claim = pointer->claim;
    if (claim.kind == CLAIM_JOINED_NAME) {
        const Overlap overlap = name_overlap(pointer->key, student->key_of_name);
        return overlap.has_all_words && overlap.has_no_more ? ALIKE : UNLIKE;
    }
    if (claim.kind == CLAIM_PARTICIPANT &&
        likeness_of_ids(from_first_digit(claim.text),
                        from_first_digit(student->identifiers[CLAIM_PARTICIPANT])) == ALIKE)
        return ALIKE;
    if (*pointer->key && same_text(pointer->key, student->key_of_name))
        return ALIKE;
    if (claim.kind == CLAIM_NAME)
        return UNLIKE;
    Likeness best = is_systems_own(claim.kind) ? UNLIKE : likeness_of_ids(claim.text, student->id);
    for (ClaimKind kind = 0; kind < IDENTIFIER_COUNT; kind++) {
        if (kind != CLAIM_ID && claim.kind != CLAIM_ID &&
            is_systems_own(kind) != is_systems_own(claim.kind))
            continue;
        const Likeness found = likeness_of_ids(claim.text, student->identifiers[kind]);
        best = MAX(best, found);
    }
    return best;
}

static Pointer pointer_of(const Homework *homework, Claim claim) {
    const bool may_be_name = is_name(claim.kind) || claim.kind == CLAIM_OTHER;
    Pointer pointer = {claim, .key = may_be_name ? name_key(claim.text) : ""};
    for (Student *student = homework->students;
         student < homework->students + homework->student_count; student++) {
        const Likeness found = likeness(&pointer, student);
        if (found > pointer.best)
            pointer = (Pointer){claim, pointer.key, found, student, .count = 0};
        pointer.count += found != UNLIKE && found == pointer.best;
    }
    return pointer;
}

static const char *said(Claim claim) {
    static const char *const NOUNS[] = {
        [CLAIM_ID] = "id",        [CLAIM_NUMBER] = "id",
        [CLAIM_SYSTEM_ID] = "id", [CLAIM_USERNAME] = "username",
        [CLAIM_EMAIL] = "email",  [CLAIM_PARTICIPANT] = "identifier",
        [CLAIM_NAME] = "name",    [CLAIM_ADDRESS] = "address",
        [CLAIM_OTHER] = "text",   [CLAIM_JOINED_NAME] = "name"};
    return fmt("the %s %s", NOUNS[claim.kind], quoted(claim.text));
}

static const char *called(const Student *student) {
    return fmt("%s (%s)", student->name, student_label(student));
}

/* An id of no stated kind is taken for the student's number or email, unless another claim has
 * shown what it is. */
static bool has_own(const Student *student, Claim claim, const Claims *claims) {
    const char *plain = student->identifiers[CLAIM_ID];
    if (claim.kind == CLAIM_ID)
        return *student_main_id(student);
    if (claim.kind >= IDENTIFIER_COUNT)
        return false;
    if (*student->identifiers[claim.kind])
        return true;
    for (size_t i = 0; i < claims->count; i++)
        if (likeness_of_ids(claims->at[i].text, plain) != UNLIKE)
            return false;
    return *plain && claim.kind == (strchr(plain, '@') ? CLAIM_EMAIL : CLAIM_NUMBER);
}

bool has_other_identifier(const Student *student, const Claims *claims) {
    for (size_t i = 0; i < claims->count; i++)
        if (likeness(&(Pointer){claims->at[i], .key = ""}, student) == UNLIKE &&
            has_own(student, claims->at[i], claims))
            return true;
    return false;
}

/* A name agrees if it only has some names more, or only some fewer. */
static bool shares_name(const Pointer *pointer, const Student *student) {
    if (pointer->claim.kind == CLAIM_JOINED_NAME) {
        const Overlap overlap = name_overlap(pointer->key, student->key_of_name);
        return overlap.has_all_words || overlap.has_no_more;
    }
    return pointer->claim.kind == CLAIM_NAME && (name_is_part(pointer->key, student->key_of_name) ||
                                                 name_is_part(student->key_of_name, pointer->key));
}

static bool may_count_rows(Claim claim) {
    const char *text = claim.text;
    uint64_t number = 0;
    return (claim.kind == CLAIM_ID || claim.kind == CLAIM_SYSTEM_ID) && *text != '0' &&
           skip_natural(&text, &number) && !*text && number <= MOST_REPLIES;
}

/* Why it may not be from the one student whom it points to; or NULL. A column that is just called
 * "id" may count the rows, so it does not stand alone against what cannot be checked. Moodle
 * numbers the participants anew for each assignment, so two other claims outweigh an unknown
 * number. */
static const char *doubt_about(const Student *student, const Pointer *pointers,
                               const Claims *claims) {
    const Pointer *agreeing = NULL;
    const Pointer *unchecked = NULL;
    const Pointer *foreign = NULL;
    size_t agreements = 0;
    for (const Pointer *pointer = pointers; pointer < pointers + claims->count; pointer++) {
        const Claim claim = pointer->claim;
        if (claim.kind == CLAIM_OTHER)
            continue;
        if (pointer->first)
            agreeing = pointer;
        if (pointer->first || shares_name(pointer, student))
            agreements++;
        else if (!is_name(claim.kind) && claim.kind != CLAIM_ID && !has_own(student, claim, claims))
            unchecked = pointer;
        else if (!foreign || foreign->claim.kind == CLAIM_PARTICIPANT)
            foreign = pointer;
    }
    if (foreign && (foreign->claim.kind != CLAIM_PARTICIPANT || agreements < 2))
        return fmt("it points to %s, but %s is not theirs", called(student), said(foreign->claim));
    if (agreements > 1 || !agreeing)
        return NULL;
    if (agreeing->best == ALIKE_BUT_FOR_ZEROS)
        return fmt("%s looks like that of %s, but nothing else shows who it is",
                   said(agreeing->claim), called(student));
    if (unchecked && may_count_rows(agreeing->claim))
        return fmt("%s is that of %s, but it may only count the rows, and %s is not on the roster",
                   said(agreeing->claim), called(student), said(unchecked->claim));
    return NULL;
}

/* The first that points elsewhere, or NULL. */
static const Pointer *pointing_away(const Pointer *pointers, size_t count, const Student *student) {
    for (const Pointer *pointer = pointers; pointer < pointers + count; pointer++)
        if (pointer->first && likeness(pointer, student) != pointer->best)
            return pointer;
    return NULL;
}

static void choose(const Homework *homework, const Pointer *pointers, const Pointer *sharpest,
                   const Claims *claims, Identity *identity) {
    const Student *end =
        sharpest->count == 1 ? sharpest->first + 1 : homework->students + homework->student_count;
    size_t candidates = 0;
    for (Student *student = sharpest->first; student < end; student++) {
        if (!pointing_away(pointers, claims->count, student)) {
            identity->student = student;
            candidates++;
        }
    }
    const Pointer *away = pointing_away(pointers, claims->count, sharpest->first);
    if (candidates == 0 && away)
        identity->doubt = fmt("%s is that of %s, but %s is that of %s", said(sharpest->claim),
                              called(sharpest->first), said(away->claim), called(away->first));
    else if (candidates > 1)
        identity->doubt = fmt("%zu students have %s, and nothing in it tells which is meant",
                              candidates, said(sharpest->claim));
    else if (identity->student)
        identity->doubt = doubt_about(identity->student, pointers, claims);
    if (identity->doubt)
        identity->student = NULL;
}

Identity identity_of(const Homework *homework, const Claims *claims) {
    Pointer pointers[MOST_CLAIMS] = {0};
    const Pointer *sharpest = NULL;
    Identity identity = {0};
    for (size_t i = 0; i < claims->count; i++) {
        const Pointer *pointer = &pointers[i];
        pointers[i] = pointer_of(homework, claims->at[i]);
        if (!pointer->first || pointer->claim.kind == CLAIM_OTHER)
            continue;
        identity.has_known_id |= pointer->claim.kind < IDENTIFIER_COUNT;
        if (pointer->best == ALIKE_BUT_FOR_ZEROS)
            identity.lost_zeros =
                fmt("the id %s looks like %s, which is that of %s", pointer->claim.text,
                    student_label(pointer->first), pointer->first->name);
        if (!sharpest || pointer->count < sharpest->count)
            sharpest = pointer;
    }
    if (sharpest)
        choose(homework, pointers, sharpest, claims, &identity);
    else if (claims->count > 0 && claims->at[0].kind != CLAIM_OTHER)
        identity.doubt = fmt("%s is not on the roster", said(claims->at[0]));
    else
        identity.doubt = "it has no id and no name";
    return identity;
}

bool identity_suspects(const Homework *homework, const Claims *claims, bool *is_suspect) {
    bool has_suspect = false;
    for (size_t i = 0; i < claims->count; i++) {
        const Pointer pointer = pointer_of(homework, claims->at[i]);
        has_suspect |= pointer.first != NULL;
        for (size_t k = 0; pointer.first && k < homework->student_count; k++)
            is_suspect[k] |= likeness(&pointer, &homework->students[k]) != UNLIKE;
    }
    return has_suspect;
}
