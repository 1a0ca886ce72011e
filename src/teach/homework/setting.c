#include "src/teach/homework/setting.h"

#include <inttypes.h>

#include "src/base/chance.h"
#include "src/parse/choice.h"
#include "src/parse/number.h"
#include "src/parse/word.h"
#include "src/study/closing.h"
#include "src/teach/homework/digest.h"
#include "src/teach/homework/enrolment.h"
#include "src/teach/selection.h"

/* Different uses of the secret must not give the same number. */
static uint64_t derived(const Homework *homework, const char *use) {
    return digest_of(fmt("%s\n%s\n%s\n%s\n%zu\n%s", use, choice_text(homework->word),
                         homework->method, homework->kinds, homework->question_count,
                         homework->secret));
}

Status setting_begin(Study *study, const Wishes *wishes, Homework *homework) {
    enum { CODE_BITS = 32 };
    Context *context = study->context;
    uint64_t random[2] = {0};
    KindSelection kinds;
    TRY(wishes->kinds ? selection_parse(context, wishes->kinds, &kinds)
                      : selection_usual(study, true, &kinds));
    homework->question_count = kinds.count;
    if (wishes->count)
        TRY(parse_bounded(context, wishes->count, "--count", 1, MOST_QUESTIONS,
                          &homework->question_count));
    for (size_t i = 0; i < homework->question_count; i++)
        homework->points[i] = kinds.points[i % kinds.count];
    if (!wishes->secret && !chance_bytes(random, sizeof random))
        return FAIL(context, STATUS_INVALID,
                    "this system gives no random numbers: choose a --secret");
    homework->secret = wishes->secret ? printable(wishes->secret)
                                      : fmt("%016" PRIx64 "%016" PRIx64, random[0], random[1]);
    homework->word = choice_of(word_spelled(&study->word));
    homework->method = METHOD_NAMES[study->exploration.method];
    homework->kinds = selection_text(&kinds);
    homework->code = fmt("hw-%08" PRIx64, derived(homework, "code") >> CODE_BITS);
    return STATUS_OK;
}

Status setting_check(Context *context, const Wishes *wishes, const Homework *homework) {
    size_t count = homework->question_count;
    KindSelection kinds;
    if (wishes->count)
        TRY(parse_bounded(context, wishes->count, "--count", 1, MOST_QUESTIONS, &count));
    if (wishes->kinds)
        TRY(selection_parse(context, wishes->kinds, &kinds));
    const char *other = NULL;
    if (count != homework->question_count)
        other = "--count";
    if (wishes->kinds && !same_text(selection_text(&kinds), homework->kinds))
        other = "--kinds";
    if (wishes->secret && !same_text(printable(wishes->secret), homework->secret))
        other = "--secret";
    return other ? FAIL(context, STATUS_INVALID, "its %s is another", other) : STATUS_OK;
}

Status setting_add(Study *study, Homework *homework, const Roster *roster, size_t *better_known) {
    bool *has_sheet = scratch_allocate(roster->count, sizeof *has_sheet);
    KindSelection kinds;
    TRY(enrolment_find_sheets(study->context, homework, roster, has_sheet, better_known));
    TRY(selection_parse(study->context, homework->kinds, &kinds));
    TRY(selection_fill(study, homework->student_count == 0, &kinds));
    for (size_t i = 0; i < roster->count; i++) {
        if (has_sheet[i])
            continue;
        if (homework->student_count == MOST_STUDENTS)
            return FAIL(study->context, STATUS_LIMIT, "homework is for at most %d students",
                        MOST_STUDENTS);
        const Student *student = homework_enrol(homework, &roster->students[i]);
        selection_draw(&kinds, derived(homework, fmt("sheet %s", student->id)), student->questions,
                       homework->question_count);
    }
    return STATUS_OK;
}

static void release_study(Context *context, void *holder) {
    (void)context;
    study_free(*(Study **)holder);
}

Status homework_study(Context *context, const Homework *homework, Study **study) {
    Study **holder = scratch_object(context, sizeof(Study *), release_study);
    size_t method = METHOD_AUTO;
    TRY(parse_choice(context, homework->method, "method", METHOD_NAMES, COUNT_OF(METHOD_NAMES),
                     &method));
    TRY(parse_study(context, choice_text(homework->word), (Method)method, false, holder));
    *study = *holder;
    return study_try(*study);
}
