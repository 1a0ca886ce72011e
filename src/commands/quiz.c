/* A question bank for a course system. */
#include "src/teach/quiz/quiz.h"

#include "src/commands/request.h"
#include "src/commands/runners.h"
#include "src/explain/word_names.h"
#include "src/formats/formats.h"
#include "src/parse/number.h"
#include "src/teach/lessons/lesson.h"
#include "src/teach/practice/syllabus.h"
#include "src/teach/selection.h"

enum { USUAL_VARIANTS = 30, MOST_VARIANTS = 500 };

static Status add_kinds(Bank *bank, Study *study, KindSelection *selection, size_t variants) {
    KindSet added = 0;
    TRY(selection_fill(study, true, selection));
    for (size_t i = 0; i < selection->count; i++) {
        const size_t kind = selection->kinds[i];
        if (has_kind(added, kind))
            return FAIL(bank->context, STATUS_INVALID,
                        "--kinds names %s twice: to ask it twice, draw two in the course system",
                        practice_kind(kind)->name);
        added |= (KindSet)1 << kind;
        TRY(bank_add_kind(bank, study, kind, &selection->pools[kind], selection->points[i],
                          variants));
    }
    return STATUS_OK;
}

/* A study of its own keeps the bank from depending on what has been computed before. */
static Status add_listed(Bank *bank, const Job *job, const char *word, const char *list,
                         size_t variants) {
    KindSelection *selection = scratch_allocate(1, sizeof *selection);
    Study *study = NULL;
    TRY(parse_study(job->context, word, job->study->exploration.method, false, &study));
    Status status = list ? selection_parse(job->context, list, selection)
                         : selection_usual(study, true, selection);
    if (status == STATUS_OK)
        status = add_kinds(bank, study, selection, variants);
    study_free(study);
    return status;
}

/* Unless a word is named, each kind has the one that practice falls back on. */
static Status add_taught(Bank *bank, const Job *job, KindSet kinds, size_t variants) {
    for (size_t kind = 0; kind < PRACTICE_KIND_COUNT; kind++) {
        const char *word = request_names_word(job->request) ? word_spelled(&job->study->word)
                                                            : practice_kind(kind)->word;
        if (has_kind(kinds, kind))
            TRY(add_listed(bank, job, word, practice_kind(kind)->name, variants));
    }
    return STATUS_OK;
}

static Status write_quiz(Job *job) {
    const Request *request = job->request;
    const char *const *options = request->options;
    size_t variants = USUAL_VARIANTS;
    Performance performance = {0};
    Bank bank = {job->context,
                 FORMATS[request->format].bank,
                 unstyled(word_title(&job->study->word)),
                 .groups = text_new(),
                 .remarks = text_new(),
                 .short_kinds = text_new()};
    if (options[OPTION_VARIANTS])
        TRY(parse_bounded(job->context, options[OPTION_VARIANTS], "--variants", 1, MOST_VARIANTS,
                          &variants));
    if (options[OPTION_SEED])
        TRY(dice_parse(job->context, options[OPTION_SEED], &bank.dice));
    if (request->count > 0) {
        TRY(job_perform(job, &performance));
        bank.title = fmt("%s%s", lesson_title(performance.lesson),
                         request_names_word(request) ? fmt(", for %s", bank.title) : "");
        text_put(&bank.remarks, job->note);
    }
    if (request->count == 0 || options[OPTION_KINDS])
        TRY(add_listed(&bank, job, word_spelled(&job->study->word), options[OPTION_KINDS],
                       variants));
    else
        TRY(add_taught(&bank, job, kinds_of_lesson(performance.lesson), variants));
    if (request->count > 0)
        TRY(bank_add_lesson(&bank, &performance));
    if (bank.short_kinds.count > 0)
        text_join(&bank.remarks, "\n",
                  fmt("The word has only so many fair variants: %s.", bank.short_kinds.at));
    job->note = bank.remarks.at;
    return bank_write(&bank, job->output);
}

Status run_quiz(Job *job) { return job_for_readers(job, write_quiz); }
