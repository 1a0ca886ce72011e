#include "src/teach/homework/rulings.h"

#include <string.h>

#include "src/teach/homework/written.h"

static const char ABSENT[] = "(absent)";
static const char UNREAD[] = "(not read)";
/* Versions 1 and 2 of homework.txt have this for both. */
static const char NO_FORM[] = "(no form)";

const char *ruling_subject(const Result *result) {
    return result_is_absent(result) ? ABSENT : UNREAD;
}

bool ruling_holds(const Ruling *ruling, const Result *result, size_t question) {
    return ruling->answer &&
           ((result->reply_count == 0 && same_text(ruling->answer, NO_FORM)) ||
            same_text(on_one_line(ruling->answer), on_one_line(result->marks[question].answer)));
}

bool ruling_lacks_a_form(const Ruling *ruling) {
    return ruling->answer &&
           (same_text(ruling->answer, ABSENT) || same_text(ruling->answer, UNREAD) ||
            same_text(ruling->answer, NO_FORM));
}

/* One who has any ruling is settled already, or has handed something in for an earlier run. */
static bool is_unruled_absentee(const Marking *marking, size_t student) {
    for (size_t i = 0; i < marking->homework->question_count; i++)
        if (marking->homework->students[student].rulings[i].answer)
            return false;
    return result_is_absent(&marking->results[student]);
}

static Status rule_absentees(Context *context, const Marking *marking, bool is_right) {
    const Homework *homework = marking->homework;
    if (homework_find(homework, "absent"))
        return FAIL(context, STATUS_INVALID,
                    "absent is also a student's id: rule on that student by "
                    "exercise, as in absent:q1=wrong, and on the others by id");
    if (is_right)
        return FAIL(context, STATUS_INVALID, "absentees together can only be ruled wrong");
    for (size_t student = 0; student < homework->student_count; student++) {
        if (!is_unruled_absentee(marking, student))
            continue;
        if (marking->nameless)
            return FAIL(context, STATUS_INVALID,
                        "it is not known who is absent, since %s may be anybody's: settle whose it "
                        "is, or rule by id, as in --rule %s=wrong",
                        reply_text(marking->replies, marking->nameless->source),
                        student_label(&homework->students[student]));
        for (size_t i = 0; i < homework->question_count; i++)
            homework->students[student].rulings[i] = (Ruling){ABSENT, false};
    }
    return STATUS_OK;
}

/* The id may have any character but =. */
static Status note_ruling(Context *context, const Marking *marking, const char *text) {
    const Homework *homework = marking->homework;
    const char *id = substring(text, strcspn(text, "="));
    const char *verdict = lower_case(text + strlen(id));
    const bool names_one = strchr(id, ':') && !homework_find(homework, id);
    uint64_t only = 0;
    const char *rest = "";
    if (names_one) {
        rest = strrchr(id, ':') + 1;
        id = substring(id, (size_t)(rest - 1 - id));
        rest += *rest == 'q' || *rest == 'Q';
    }
    const Student *student = homework_find(homework, id);
    const bool is_right = same_text(verdict, "=right") || same_text(verdict, "=1");
    if ((names_one && (!skip_natural(&rest, &only) || *rest)) ||
        (!is_right && !same_text(verdict, "=wrong") && !same_text(verdict, "=0")))
        return FAIL(context, STATUS_INVALID,
                    "%s is no ruling: write ID:q3=right, or ID=wrong for all that is flagged",
                    quoted(text));
    if (!names_one && same_text(lower_case(id), "absent"))
        return rule_absentees(context, marking, is_right);
    if (!student)
        return FAIL(context, STATUS_INVALID, "no student has the id %s", quoted(id));
    if (names_one && (only == 0 || only > homework->question_count))
        return FAIL(context, STATUS_INVALID, "%s: the exercises are q1 to q%zu", quoted(text),
                    homework->question_count);
    const Mark *marks = marking->results[student - homework->students].marks;
    size_t ruled = 0;
    for (size_t i = 0; i < homework->question_count; i++)
        if (names_one ? i + 1 == only : marks[i].kind == MARK_FLAGGED) {
            student->rulings[i] = (Ruling){marks[i].answer, is_right};
            ruled++;
        }
    return ruled > 0 ? STATUS_OK
                     : FAIL(context, STATUS_INVALID, "%s: no answer of that student is flagged",
                            quoted(text));
}

Status rulings_note(Context *context, const Marking *marking, const char *rulings) {
    while (*(rulings += strspn(rulings, ", "))) {
        const size_t to_sign = strcspn(rulings, "=");
        const char *ruling = substring(rulings, to_sign + strcspn(rulings + to_sign, ", "));
        rulings += strlen(ruling);
        TRY(note_ruling(context, marking, ruling));
    }
    return STATUS_OK;
}
