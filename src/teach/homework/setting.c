#include "src/teach/homework/setting.h"

#include <assert.h>
#include <inttypes.h>
#include <string.h>

#include "src/base/chance.h"
#include "src/explain/notation.h"
#include "src/parse/choice.h"
#include "src/parse/number.h"
#include "src/parse/word.h"
#include "src/study/closing.h"
#include "src/teach/homework/digest.h"
#include "src/teach/homework/enrolment.h"

/* Those of a worksheet. */
static const char USUAL_KINDS[] = "parikh,digits,cuts,image,union,walk,merge";

typedef struct {
    size_t at[MOST_QUESTIONS];
    size_t count;
} Kinds;

static Status read_kinds(Context *context, const char *list, Kinds *kinds) {
    const char *names[PRACTICE_KIND_COUNT];
    for (size_t i = 0; i < PRACTICE_KIND_COUNT; i++)
        names[i] = PRACTICE_KINDS[i].name;
    kinds->count = 0;
    while (*(list += strspn(list, ", "))) {
        const char *name = substring(list, strcspn(list, ", "));
        list += strlen(name);
        if (kinds->count == MOST_QUESTIONS)
            return FAIL(context, STATUS_INVALID, "a sheet has at most %d exercises",
                        MOST_QUESTIONS);
        TRY(parse_choice(context, name, "kind of exercise", names, PRACTICE_KIND_COUNT,
                         &kinds->at[kinds->count++]));
    }
    return kinds->count > 0 ? STATUS_OK : FAIL(context, STATUS_INVALID, "--kinds names no kind");
}

static const char *kinds_text(const Kinds *kinds) {
    Text text = text_new();
    for (size_t i = 0; i < kinds->count; i++)
        text_join(&text, ",", PRACTICE_KINDS[kinds->at[i]].name);
    return text.at;
}

static Status keep_kinds_of_word(Study *study, Kinds *kinds) {
    const Kinds all = *kinds;
    kinds->count = 0;
    for (size_t i = 0; i < all.count; i++) {
        const ScratchMark mark = scratch_mark();
        Pool pool;
        TRY(pool_make(study, all.at[i], &pool));
        if (pool_varies(&pool))
            kinds->at[kinds->count++] = all.at[i];
        scratch_release(mark);
    }
    return kinds->count > 0
               ? STATUS_OK
               : FAIL(study->context, STATUS_INVALID, "this word is too big for work by hand");
}

/* Different uses of the secret must not give the same number. */
static uint64_t derived(const Homework *homework, const char *use) {
    return digest_of(fmt("%s\n%s\n%s\n%s\n%zu\n%s", use, homework->word, homework->method,
                         homework->kinds, homework->question_count, homework->secret));
}

Status setting_begin(Study *study, const Wishes *wishes, Homework *homework) {
    enum { CODE_BITS = 32 };
    Context *context = study->context;
    uint64_t random[2] = {0};
    Kinds kinds;
    TRY(read_kinds(context, wishes->kinds ? wishes->kinds : USUAL_KINDS, &kinds));
    if (!wishes->kinds)
        TRY(keep_kinds_of_word(study, &kinds));
    homework->question_count = kinds.count;
    if (wishes->count)
        TRY(parse_bounded(context, wishes->count, "--count", 1, MOST_QUESTIONS,
                          &homework->question_count));
    if (!wishes->secret && !chance_bytes(random, sizeof random))
        return FAIL(context, STATUS_INVALID,
                    "this system gives no random numbers: choose a --secret");
    homework->secret = wishes->secret ? printable(wishes->secret)
                                      : fmt("%016" PRIx64 "%016" PRIx64, random[0], random[1]);
    homework->word = rules_text(&study->word);
    homework->method = METHOD_NAMES[study->exploration.method];
    homework->kinds = kinds_text(&kinds);
    homework->code = fmt("hw-%08" PRIx64, derived(homework, "code") >> CODE_BITS);
    return STATUS_OK;
}

Status setting_check(Context *context, const Wishes *wishes, const Homework *homework) {
    size_t count = homework->question_count;
    Kinds kinds;
    if (wishes->count)
        TRY(parse_bounded(context, wishes->count, "--count", 1, MOST_QUESTIONS, &count));
    if (wishes->kinds)
        TRY(read_kinds(context, wishes->kinds, &kinds));
    const char *other = NULL;
    if (count != homework->question_count)
        other = "--count";
    if (wishes->kinds && !same_text(kinds_text(&kinds), homework->kinds))
        other = "--kinds";
    if (wishes->secret && !same_text(printable(wishes->secret), homework->secret))
        other = "--secret";
    return other ? FAIL(context, STATUS_INVALID, "its %s is another", other) : STATUS_OK;
}

static bool is_on_sheet(const Student *student, size_t count, const char *question) {
    for (size_t i = 0; i < count; i++)
        if (same_text(student->questions[i], question))
            return true;
    return false;
}

static void draw_sheet(const Homework *homework, const Kinds *kinds, const Pool *pools,
                       const Student *student) {
    enum { TRIES_FOR_A_NEW_ONE = 50 };
    assert(kinds->count > 0);
    Dice dice = derived(homework, fmt("sheet %s", student->id));
    for (size_t i = 0; i < homework->question_count; i++) {
        const Pool *pool = &pools[kinds->at[i % kinds->count]];
        const char *question = pool_draw(pool, &dice);
        for (int tries = 0; tries < TRIES_FOR_A_NEW_ONE && is_on_sheet(student, i, question);
             tries++)
            question = pool_draw(pool, &dice);
        student->questions[i] = question;
    }
}

static Status make_pools(Study *study, const Kinds *kinds, bool is_new, Pool *pools) {
    for (size_t i = 0; i < kinds->count; i++) {
        Pool *pool = &pools[kinds->at[i]];
        const char *name = PRACTICE_KINDS[kinds->at[i]].name;
        if (pool->answer_count == 0)
            TRY(pool_make(study, kinds->at[i], pool));
        if (pool->answer_count == 0)
            return FAIL(study->context, STATUS_INVALID,
                        "this word has no exercise of the kind %s that can be done by hand", name);
        if (is_new && !pool_varies(pool))
            return FAIL(study->context, STATUS_INVALID,
                        "for this word, all exercises of the kind %s have the same answer: leave "
                        "it out of --kinds",
                        name);
    }
    return STATUS_OK;
}

Status setting_add(Study *study, Homework *homework, const Roster *roster, size_t *better_known) {
    bool *has_sheet = scratch_allocate(roster->count, sizeof *has_sheet);
    Pool pools[PRACTICE_KIND_COUNT] = {{0}};
    Kinds kinds;
    TRY(enrolment_find_sheets(study->context, homework, roster, has_sheet, better_known));
    TRY(read_kinds(study->context, homework->kinds, &kinds));
    TRY(make_pools(study, &kinds, homework->student_count == 0, pools));
    for (size_t i = 0; i < roster->count; i++) {
        if (has_sheet[i])
            continue;
        if (homework->student_count == MOST_STUDENTS)
            return FAIL(study->context, STATUS_LIMIT, "homework is for at most %d students",
                        MOST_STUDENTS);
        draw_sheet(homework, &kinds, pools, homework_enrol(homework, &roster->students[i]));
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
    TRY(parse_study(context, homework->word, (Method)method, false, holder));
    *study = *holder;
    return study_try(*study);
}
