/* A sheet of exercises, with or without its key, as text or LaTeX. */
#include <string.h>

#include "src/commands/runners.h"
#include "src/explain/findings.h"
#include "src/formats/formats.h"
#include "src/formats/latex.h"
#include "src/parse/number.h"
#include "src/study/closing.h"
#include "src/teach/exercises.h"
#include "src/teach/questions/named.h"
#include "src/teach/sheet.h"

enum { MOST_EXERCISES = 1000, TRIES_FOR_A_NEW_ONE = 20 };

static void write_heading(Output *output, const Word *word, const char *seed, bool key) {
    const char *title =
        fmt("Abelian complexity: worksheet %s%s", seed, key ? ", with its key" : "");
    if (output->format == FORMAT_LATEX) {
        latex_begin(output, "\\usepackage{array}", "", "");
        /* A frame is small, and a section in it would only enter the talk's outline. */
        out(output,
            "\\begingroup\n" LATEX_IF_BEAMER "\\scriptsize\\textbf{%s}\n\\else\\section*{%s}\\fi\n",
            latex_text(title), latex_text(title));
    } else {
        out(output, "%s\n\n", title);
    }
    sheet_write_word(output, word);
}

/* Looks for one that the sheet does not have yet. */
static Status draw_exercise(Study *study, size_t kind, Dice *dice, Interner *asked,
                            Question *exercise) {
    for (int attempt = 0; attempt < TRIES_FOR_A_NEW_ONE; attempt++) {
        const size_t known = interner_count(asked);
        Id id = 0;
        TRY(exercise_make(study, kind, dice, exercise));
        if (!exercise->text)
            break;
        const char *whole = fmt("%s%s", exercise->text, exercise->given);
        TRY(interner_add(study->context, asked, whole, strlen(whole), &id));
        if (id == known)
            break;
    }
    return STATUS_OK;
}

static Status write_exercises(Job *job, Dice dice, size_t count, bool key) {
    Interner *asked = scratch_interner(job->context);
    bool lacking[EXERCISE_KINDS] = {false};
    size_t kinds = EXERCISE_KINDS;
    for (size_t written = 0, turn = 0; written < count; turn++) {
        const ScratchMark mark = scratch_mark();
        const size_t kind = turn % EXERCISE_KINDS;
        Question exercise;
        if (kinds == 0)
            return FAIL(job->context, STATUS_INVALID, "this word is too big for work by hand");
        if (lacking[kind])
            continue;
        TRY(draw_exercise(job->study, kind, &dice, asked, &exercise));
        if (exercise.text) {
            sheet_write_exercise(job->output, &job->study->word,
                                 fmt("%zu. %s.", ++written, exercise.topic), &exercise, key);
        } else {
            lacking[kind] = true;
            kinds--;
        }
        scratch_release(mark);
        TRY(output_pace(job->output));
    }
    if (kinds < EXERCISE_KINDS)
        job->note = "Kinds of exercise that this word lacks, or has too big, are left out.";
    return STATUS_OK;
}

Status run_worksheet(Job *job) {
    const char *const *options = job->request->options;
    mpz_ptr seed = scratch_number();
    size_t count = EXERCISE_KINDS;
    Dice dice = 0;
    TRY(questions_need_plain(job->context, &job->study->word, "a worksheet"));
    if (!options[OPTION_SEED])
        return FAIL(job->context, STATUS_INVALID,
                    "worksheet needs --seed S: any number, which always gives the same sheet");
    TRY(parse_number(job->context, options[OPTION_SEED], seed));
    if (options[OPTION_COUNT])
        TRY(parse_bounded(job->context, options[OPTION_COUNT], "--count", 1, MOST_EXERCISES,
                          &count));
    for (const char *digit = number_text(seed); *digit; digit++)
        dice = dice * 11 + (Dice)(*digit - '0') + 1;
    /* A study of its own keeps the sheet from depending on what has been computed before. */
    Study *shared = job->study;
    Study *fresh = NULL;
    TRY(study_new(job->context, &shared->word, shared->exploration.method, false, &fresh));
    job->study = fresh;
    Status status = study_try(fresh);
    if (status == STATUS_OK && fresh->exploration.steps == 0)
        status = FAIL(job->context, STATUS_LIMIT, "this word is too big for work by hand");
    if (status == STATUS_OK) {
        write_heading(job->output, &fresh->word, number_brief(seed, 30), options[OPTION_KEY]);
        status = write_exercises(job, dice, count, options[OPTION_KEY]);
    }
    job->study = shared;
    study_free(fresh);
    if (status == STATUS_OK && job->output->format == FORMAT_LATEX) {
        out(job->output, "\\par\\endgroup\n");
        latex_end(job->output);
    }
    return status;
}
