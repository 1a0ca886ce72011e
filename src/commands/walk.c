#include "src/commands/walk_request.h"
#include "src/explain/findings.h"
#include "src/explain/table.h"
#include "src/study/sweep.h"

typedef struct {
    mpz_ptr n;
    Numeral digits;
    const Automaton *automaton;
    Stage stage;
    Ids *path;
    Id value;
} Walk;

static void say_walk(Output *output, const Walk *walk) {
    out(output, "n       %s\n", number_text(walk->n));
    out(output, "digits  %s\n", walk->digits.count ? digits_text(walk->digits) : "none");
    if (walk->automaton)
        out(output, "states  %s\n        of the %s automaton, which has %zu\n",
            ids_text(ids_span(walk->path), "", 0, " "), STAGE_NAMES[walk->stage],
            automaton_size(walk->automaton));
    else
        out(output, "states  have no global numbers: no automaton was built (--automaton minimal "
                    "asks for one)\n");
    out(output, "ρ(%s) = %u\n", number_brief(walk->n, 60), walk->value);
}

static Status note_pitfalls(Job *job, const Walk *walk) {
    const Word *word = &job->study->word;
    if (!numeration_is_valid(word, walk->digits))
        return say_invalid(job->study, walk->digits, &job->note);
    if (job->request->count > 0 && job->output->format == FORMAT_TEXT)
        job->note = walk_decimal_remark(word, job->request->arguments[0]);
    return STATUS_OK;
}

Status run_walk(Job *job) {
    Study *study = job->study;
    Digits *digits = scratch_digits(job->context);
    TRY(walk_digits(study, job->request, digits));
    Walk walk = {.digits = digits_numeral(digits),
                 .stage = job->request->stage,
                 .path = scratch_ids(job->context)};
    TRY(number_of(study, walk.digits, &walk.n));
    TRY(note_pitfalls(job, &walk));
    TRY(walk_automaton(study, &walk.stage, &walk.automaton));
    if (walk.automaton) {
        TRY(walk_path(job->context, walk.automaton, walk.digits, walk.path));
        walk.value = walk.automaton->output.at[walk.path->at[digits->count]];
    } else {
        TRY(complexity_of_digits(study, walk.n, walk.digits, &walk.value));
    }
    if (job->output->format == FORMAT_TEXT) {
        say_walk(job->output, &walk);
        return STATUS_OK;
    }
    const Field fields[] = {
        {{"n", .kind = CELL_TEXT}, number_text(walk.n)},
        {{"digits", .kind = CELL_NUMBERS}, digits_joined(walk.digits, ";")},
        {{"states", .kind = CELL_NUMBERS},
         walk.automaton ? ids_text(ids_span(walk.path), "", 0, ";") : NULL},
        {{"rho", .heading = "ρ(n)"}, fmt("%u", walk.value)},
    };
    record_write(job->output, "A walk", fields, COUNT_OF(fields));
    return STATUS_OK;
}
