/* A sheet of exercises, with or without its key, as text or LaTeX. */
#include "src/commands/runners.h"
#include "src/formats/latex.h"
#include "src/parse/number.h"
#include "src/teach/questions/named.h"
#include "src/teach/selection.h"
#include "src/teach/sheet.h"

enum { MOST_EXERCISES = 1000, USUAL_COUNT = 7 };

static void write_heading(Output *output, const Word *word, const char *seed, bool key) {
    const char *title = fmt("Abelian complexity: worksheet %s%s (%s)", seed,
                            key ? ", with its key" : "", PACKAGE_STRING);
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

static Status write_sheet(Job *job, Study *study, const mpz_t seed, size_t count) {
    const bool key = job->request->options[OPTION_KEY];
    const char **names = scratch_allocate(count, sizeof *names);
    KindSelection selection;
    Dice dice = 0;
    TRY(dice_parse(job->context, job->request->options[OPTION_SEED], &dice));
    TRY(selection_usual(study, false, &selection));
    selection_draw(&selection, dice, names, count);
    write_heading(job->output, &study->word, number_brief(seed, 30), key);
    for (size_t i = 0; i < count; i++) {
        const ScratchMark mark = scratch_mark();
        Question exercise;
        TRY(question_named(study, names[i], &exercise));
        sheet_write_exercise(job->output, &study->word, fmt("%zu. %s.", i + 1, exercise.topic),
                             &exercise, key);
        scratch_release(mark);
        TRY(output_pace(job->output));
    }
    if (job->output->format == FORMAT_LATEX) {
        out(job->output, "\\par\\endgroup\n");
        latex_end(job->output);
    }
    if (selection.lacks_some)
        job->note = "Kinds of exercise that this word lacks, or has too big, are left out.";
    return STATUS_OK;
}

Status run_worksheet(Job *job) {
    const char *const *options = job->request->options;
    mpz_ptr seed = scratch_number();
    size_t count = USUAL_COUNT;
    if (!options[OPTION_SEED])
        return FAIL(job->context, STATUS_INVALID,
                    "worksheet needs --seed S: any number, which always gives the same sheet");
    TRY(parse_number(job->context, options[OPTION_SEED], seed));
    if (options[OPTION_COUNT])
        TRY(parse_bounded(job->context, options[OPTION_COUNT], "--count", 1, MOST_EXERCISES,
                          &count));
    /* A study of its own keeps the sheet from depending on what has been computed before. */
    Study *fresh = NULL;
    TRY(study_new(job->context, &job->study->word, job->study->exploration.method, false, &fresh));
    const Status status = write_sheet(job, fresh, seed, count);
    study_free(fresh);
    return status;
}
