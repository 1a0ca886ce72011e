#include "src/teach/homework/enrolment.h"

#include "src/teach/homework/identity.h"

typedef struct {
    Context *context;
    const Homework *homework;
    const Roster *roster;
    const char **keys; /* of the roster's names */
    Student **matches; /* for each of the roster, or NULL */
    bool *is_certain;  /* the match is no guess among namesakes */
    bool *is_matched;  /* for each student */
} Enrolment;

static Status refuse(const Enrolment *enrolment, size_t index, const char *cause) {
    return FAIL(enrolment->context, STATUS_INVALID,
                "%s, line %zu does not agree with the homework: %s", enrolment->roster->name,
                enrolment->roster->students[index].line, cause);
}

static void match(const Enrolment *enrolment, size_t index, Student *student) {
    enrolment->matches[index] = student;
    enrolment->is_matched[student - enrolment->homework->students] = true;
}

static Status match_by_identifier(const Enrolment *enrolment, size_t index) {
    const Homework *homework = enrolment->homework;
    const Identity identity = identity_of(homework, &enrolment->roster->students[index].claims);
    if (!identity.has_known_id)
        return STATUS_OK;
    if (identity.lost_zeros || !identity.student)
        return refuse(enrolment, index,
                      fmt("%s. Correct it, or list only the students who are new",
                          identity.lost_zeros ? identity.lost_zeros : identity.doubt));
    match(enrolment, index, identity.student);
    enrolment->is_certain[index] = true;
    return STATUS_OK;
}

static bool may_be(const Enrolment *enrolment, size_t index, size_t student) {
    const Student *known = &enrolment->homework->students[student];
    return !enrolment->matches[index] && !enrolment->is_matched[student] &&
           same_text(known->key_of_name, enrolment->keys[index]) &&
           !has_other_identifier(known, &enrolment->roster->students[index].claims);
}

/* The second of a name on the roster is the second here. */
static Status match_by_name(const Enrolment *enrolment, size_t index) {
    size_t first = SIZE_MAX;
    size_t students = 0;
    size_t lines = 0;
    for (size_t i = enrolment->homework->student_count; i-- > 0;) {
        if (may_be(enrolment, index, i)) {
            first = i;
            students++;
        }
    }
    if (students == 0)
        return STATUS_OK;
    for (size_t i = 0; i < enrolment->roster->count; i++)
        lines += may_be(enrolment, i, first);
    if (lines > students && *enrolment->roster->students[index].id)
        return refuse(enrolment, index,
                      "nothing says which of that name has a sheet. List that one without an id");
    match(enrolment, index, &enrolment->homework->students[first]);
    return STATUS_OK;
}

/* A name alone shows who it is only if it is one student's, and nobody is left off the roster. */
static bool is_plain_by_name(const Enrolment *enrolment, const Student *student) {
    for (size_t i = 0; i < enrolment->homework->student_count; i++) {
        const Student *other = &enrolment->homework->students[i];
        if (!enrolment->is_matched[i] ||
            (other != student && same_text(other->key_of_name, student->key_of_name)))
            return false;
    }
    return true;
}

Status enrolment_find_sheets(Context *context, const Homework *homework, const Roster *roster,
                             bool *has_sheet, size_t *better_known) {
    if (homework->student_count == 0)
        return STATUS_OK;
    const Enrolment enrolment = {context,
                                 homework,
                                 roster,
                                 .keys = scratch_allocate(roster->count, sizeof(const char *)),
                                 .matches = scratch_allocate(roster->count, sizeof(Student *)),
                                 .is_certain = scratch_allocate(roster->count, sizeof(bool)),
                                 .is_matched =
                                     scratch_allocate(homework->student_count, sizeof(bool))};
    for (size_t i = 0; i < roster->count; i++) {
        enrolment.keys[i] = name_key(claims_text(&roster->students[i].claims, CLAIM_NAME));
        TRY(context_spend(context, homework->student_count));
        TRY(match_by_identifier(&enrolment, i));
    }
    for (int with_id = 0; with_id < 2; with_id++)
        for (size_t i = 0; i < roster->count; i++)
            if ((*roster->students[i].id != '\0') == with_id)
                TRY(match_by_name(&enrolment, i));
    for (size_t i = 0; i < roster->count; i++) {
        Student *student = enrolment.matches[i];
        has_sheet[i] = student != NULL;
        if (student && (enrolment.is_certain[i] || is_plain_by_name(&enrolment, student)))
            *better_known += student_learn(student, &roster->students[i].claims);
    }
    return STATUS_OK;
}
