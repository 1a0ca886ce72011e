#include "src/commands/walk.h"

#include "engine/numeration/expansion.h"
#include "src/commands/overlays.h"
#include "src/commands/runners.h"
#include "src/explain/counter_text.h"
#include "src/explain/findings.h"
#include "src/explain/table.h"
#include "src/explain/walk_remarks.h"
#include "src/formats/tables.h"
#include "src/parse/number.h"
#include "src/parse/pattern.h"
#include "src/pictures/figures/walk_figure.h"
#include "src/study/origins.h"
#include "src/study/settle.h"
#include "src/study/walk.h"
#include "src/study/ways.h"

Status walk_digits(const Study *study, const Request *request, Digits *digits) {
    const char *given = request->options[OPTION_DIGITS];
    TRY(overlays_check(study->context, request));
    if ((given != NULL) == (request->count > 0))
        return FAIL(study->context, STATUS_INVALID,
                    "walk needs either a number N or --digits, as in walk 2013");
    if (given) {
        TRY(parse_digits(study->context, given, digits));
        return walk_check(study, digits_numeral(digits));
    }
    mpz_ptr n = scratch_number();
    TRY(parse_number(study->context, request->arguments[0], n));
    return numeration_digits(study->context, &study->word, n, digits);
}

/* What each digit does to the counters. */
static const char *updates_text(const WalkResult *walk, const char *separator) {
    Text text = text_new();
    for (size_t i = 0; i < walk->digits.count; i++) {
        const ScratchMark mark = scratch_mark();
        text_join(&text, separator,
                  update_formula(
                      &walk->counters->chain,
                      counters_addends(walk->counters, walk->path->at[i], walk->digits.at[i])));
        scratch_release(mark);
    }
    return text.at;
}

static void say_walk(Output *output, const Study *study, const WalkResult *walk) {
    out(output, "n       %s\n", number_text(walk->n));
    out(output, "digits  %s\n", walk->digits.count ? digits_text(walk->digits) : "none");
    if (walk->counters)
        out(output,
            "states  %s\n        of the automaton with counters, which has %zu\nupdates %s\noutput "
            " %s, where %s\n",
            ids_text(ids_span(walk->path), "", 0, " "), automaton_size(walk->automaton),
            updates_text(walk, "; "),
            output_text(walk->counters, walk->path->at[walk->digits.count]),
            walk->counters->chain.count > 1
                ? fmt("%s start at 0", counter_names(&walk->counters->chain))
                : "x starts at 0");
    else if (walk->automaton)
        out(output, "states  %s\n        of the %s automaton, which has %zu\n",
            ids_text(ids_span(walk->path), "", 0, " "), STAGE_NAMES[walk->stage],
            automaton_size(walk->automaton));
    else
        out(output, "states  have no global numbers: no automaton was built%s\n",
            study->certain || (study_may_settle(study) && !study->unsettled[0])
                ? " (--automaton minimal asks for one)"
                : "");
    out(output, "ρ(%s) = %s\n", number_brief(walk->n, 60), number_text(walk->value));
}

static Status note_pitfalls(Job *job, const WalkResult *walk) {
    const Word *word = &job->study->word;
    if (!numeration_is_valid(word, walk->digits))
        return say_invalid(job->study, walk->digits, &job->note);
    if (job->request->count > 0 && job->output->format == FORMAT_TEXT)
        job->note = walk_decimal_remark(word, job->request->arguments[0]);
    return STATUS_OK;
}

static Status take_walk(Study *study, WalkResult *walk) {
    TRY(walk->stage == STAGE_DEFAULT ? study_settle_if_small(study)
                                     : study_settle_stage(study, &walk->stage));
    walk->counters = study_counters(study);
    walk->automaton = walk->counters ? &walk->counters->graph : NULL;
    if (!walk->counters)
        TRY(walk_automaton(study, &walk->stage, &walk->automaton));
    if (!walk->automaton) {
        Inquiry inquiry;
        TRY(inquire(study, walk->n, walk->digits, &inquiry));
        walk->value = inquiry.value;
        return STATUS_OK;
    }
    TRY(walk_path(study->context, walk->automaton, walk->digits, walk->path));
    walk->value = scratch_natural(walk->automaton->output.at[walk->path->at[walk->digits.count]]);
    return walk->counters
               ? counters_value(study->context, walk->counters, walk->digits, walk->value)
               : STATUS_OK;
}

Status run_walk(Job *job) {
    Study *study = job->study;
    Digits *digits = scratch_digits(job->context);
    TRY(walk_digits(study, job->request, digits));
    WalkResult walk = {.digits = digits_numeral(digits),
                       .stage = job->request->stage,
                       .path = scratch_ids(job->context)};
    if (format_is_figure(job->output->format))
        TRY(walk_figure_fits(job->context, walk.digits));
    TRY(number_of(study, walk.digits, &walk.n));
    TRY(note_pitfalls(job, &walk));
    TRY(take_walk(study, &walk));
    if (job->output->format == FORMAT_TEXT) {
        say_walk(job->output, study, &walk);
        return STATUS_OK;
    }
    if (format_is_figure(job->output->format)) {
        Figure figure;
        TRY(walk_figure(study, &walk, &figure));
        TRY(overlays_apply(job, &figure));
        if (!job->note)
            job->note = figure_size_note(&figure);
        return figure_write(job->output, &figure);
    }
    const Field fields[] = {
        {{.name = "n", .kind = CELL_TEXT}, number_text(walk.n)},
        {{.name = "digits", .kind = CELL_NUMBERS}, digits_joined(walk.digits, ";")},
        {{.name = "states", .kind = CELL_NUMBERS},
         walk.automaton ? ids_text(ids_span(walk.path), "", 0, ";") : NULL},
        {{.name = "rho", .heading = "ρ(n)"}, number_text(walk.value)},
        {{.name = "updates", .kind = CELL_TEXTS}, walk.counters ? updates_text(&walk, ";") : NULL},
    };
    record_write(job->output, "A walk", fields, COUNT_OF(fields) - !walk.counters);
    return STATUS_OK;
}
