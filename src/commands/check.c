/* Is a list of values, or an automaton, right? If not, the answer is the least n that differs. */
#include "engine/automata/difference.h"
#include "src/commands/runners.h"
#include "src/explain/notation.h"
#include "src/explain/table.h"
#include "src/formats/tables.h"
#include "src/formats/walnut_names.h"
#include "src/parse/check/submission.h"
#include "src/parse/number.h"
#include "src/study/origins.h"
#include "src/study/sweep.h"

/* A list that is wrong as it stands may be right if its n are all moved by one. */
typedef struct {
    bool fits_earlier, fits_later; /* each value so far is that of n − 1; of n + 1 */
    int64_t last_value;
    Id last_complexity;
} Slip;

typedef struct {
    Sweep *sweep;
    Id accepted;  /* the value of an acceptor, or NO_ID */
    mpz_ptr next; /* the n that the sweep reaches in one step */
    size_t terms;
    Slip slip;

    bool differs;
    mpz_ptr n;
    Id complexity;
    bool missing; /* a transition */
    int64_t found;
} Comparison;

static void follow_slip(Comparison *comparison, const mpz_t n, bool follows, int64_t value,
                        Id complexity) {
    Slip *slip = &comparison->slip;
    if (comparison->terms == 1) {
        slip->fits_earlier = mpz_cmp_ui(n, 1) == 0 && value == 1;
        slip->fits_later = true;
    } else {
        slip->fits_earlier = slip->fits_earlier && follows && value == slip->last_complexity;
        slip->fits_later = slip->fits_later && follows && slip->last_value == complexity;
    }
    slip->last_value = value;
    slip->last_complexity = complexity;
}

static Status check_term(void *owner, const mpz_t n, int64_t value) {
    Comparison *comparison = owner;
    const bool is_past_the_fault = comparison->differs && mpz_cmp(n, comparison->n) >= 0;
    const bool follows = comparison->terms > 0 && mpz_cmp(n, comparison->next) == 0;
    comparison->terms++;
    if (is_past_the_fault &&
        !(follows && (comparison->slip.fits_earlier || comparison->slip.fits_later))) {
        comparison->slip = (Slip){.fits_earlier = false};
        return STATUS_OK;
    }
    if (follows)
        TRY(sweep_step(comparison->sweep));
    else
        TRY(sweep_seek(comparison->sweep, n));
    Id complexity = 0;
    TRY(sweep_small_value(comparison->sweep, &complexity));
    context_report(comparison->sweep->inquiry.study->context, "values", comparison->terms);
    mpz_add_ui(comparison->next, n, 1);
    follow_slip(comparison, n, follows, value, complexity);
    if (value != complexity && !is_past_the_fault) {
        comparison->differs = true;
        comparison->complexity = complexity;
        comparison->found = value;
        mpz_set(comparison->n, n);
    }
    return STATUS_OK;
}

static const char *slip_note(const Comparison *comparison) {
    enum { TELLING_TERMS = 5 };
    if (!comparison->differs || comparison->terms < TELLING_TERMS)
        return "";
    if (comparison->slip.fits_earlier)
        return "The values would be right if they began at n = 0.";
    if (comparison->slip.fits_later)
        return "The values fit if each n is taken one greater.";
    return "";
}

static void judge_state(Comparison *comparison, const Automaton *automaton, Id state,
                        Id complexity) {
    comparison->complexity = complexity;
    comparison->missing = state == NO_ID;
    comparison->found = comparison->missing ? 0 : (int32_t)automaton->output.at[state];
    if (comparison->accepted == NO_ID)
        comparison->differs = comparison->missing || comparison->found != complexity;
    else
        comparison->differs = (comparison->found != 0) != (complexity == comparison->accepted);
}

/* In an acceptor a missing transition rejects, and so does a missing output. */
static Status complete_acceptor(Context *context, Automaton *acceptor) {
    for (Id state = 0; state < automaton_size(acceptor); state++)
        if (acceptor->output.at[state] == NO_OUTPUT)
            acceptor->output.at[state] = 0;
    return automaton_complete(context, acceptor);
}

/* The first numbers are tried one by one. That settles most wrong files at once, also for a word
 * whose own automaton is out of reach. */
static Status check_automaton(Study *study, const Automaton *automaton, Comparison *comparison) {
    enum { TRIED_SINGLY = 200 };
    Sweep *sweep = comparison->sweep;
    TRY(sweep_seek(sweep, comparison->n));
    while (!comparison->differs && mpz_cmp_ui(comparison->n, TRIED_SINGLY) < 0) {
        TRY(sweep_step(sweep));
        Id complexity = 0;
        TRY(sweep_small_value(sweep, &complexity));
        mpz_add_ui(comparison->n, comparison->n, 1);
        judge_state(comparison, automaton,
                    automaton_run(automaton, 0, digits_numeral(&sweep->counter.digits)),
                    complexity);
    }
    if (comparison->differs)
        return STATUS_OK;
    const Automaton *own = NULL;
    const Numbers *numbers = &study->numbers;
    Id complexity = 0;
    TRY(comparison->accepted == NO_ID
            ? study_numbers(study)
            : study_automaton_for(study, comparison->accepted, &own, &numbers));
    Difference *difference = scratch_difference(study->context);
    TRY(difference_from_numbers(study->context, numbers, automaton, comparison->accepted,
                                difference));
    if (!difference->found)
        return STATUS_OK;
    TRY(number_of(study, digits_numeral(&difference->digits), &comparison->n));
    TRY(complexity_of(study, comparison->n, &complexity));
    judge_state(comparison, automaton, difference->to[1], complexity);
    return STATUS_OK;
}

static bool is_acceptor(const Automaton *automaton) {
    for (Id state = 0; state < automaton_size(automaton); state++)
        if (automaton->output.at[state] > 1)
            return false;
    return true;
}

static const char *claim_text(const Comparison *comparison) {
    if (comparison->missing)
        return "the automaton lacks a transition for its digits";
    if (comparison->accepted != NO_ID)
        return comparison->found ? "the automaton accepts it" : "the automaton rejects it";
    if (comparison->found == (int32_t)NO_OUTPUT)
        return "its digits lead to a state without an output";
    return fmt("the file gives %lld", (long long)comparison->found);
}

static const char *result_text(const Comparison *comparison) {
    if (comparison->differs)
        return fmt("Wrong first at n = %s: ρ(n) = %u, but %s.", number_text(comparison->n),
                   comparison->complexity, claim_text(comparison));
    if (comparison->terms == 0)
        return "Right: the automaton agrees for every n ≥ 1.";
    if (comparison->terms == 1)
        return "Right: the one value agrees.";
    return fmt("Right: all %zu values agree.", comparison->terms);
}

/* An acceptor should give 1 for its value, and 0 for any other. */
static Id expected_output(const Comparison *comparison) {
    if (comparison->accepted == NO_ID)
        return comparison->complexity;
    return comparison->complexity == comparison->accepted ? 1 : 0;
}

static void write_result(Output *output, const Comparison *comparison) {
    if (output->format == FORMAT_TEXT) {
        out(output, "%s\n", result_text(comparison));
        return;
    }
    Cell n = NULL;
    Cell expected = NULL;
    Cell found = NULL;
    if (comparison->differs) {
        n = number_text(comparison->n);
        expected = fmt("%u", expected_output(comparison));
        if (!comparison->missing && comparison->found != (int32_t)NO_OUTPUT)
            found = fmt("%lld", (long long)comparison->found);
    }
    const Field fields[] = {
        {{.name = "ok"}, comparison->differs ? "false" : "true"},
        {{.name = "n", .kind = CELL_TEXT}, n},
        {{.name = "expected"}, expected},
        {{.name = "found"}, found},
    };
    record_write(output, "A check", fields, COUNT_OF(fields));
}

static void add_note(Text *notes, const char *note) {
    if (*note)
        text_join(notes, " ", note);
}

static Status check_automaton_file(Job *job, const Input *input, const AutomatonFile *file,
                                   Comparison *comparison, Text *notes) {
    const char *remark = "";
    if (file->numeration &&
        walnut_name_check(job->context, &job->study->word, file->numeration, &remark) != STATUS_OK)
        return FAIL(job->context, STATUS_INVALID, "%s: %s", input->name, job->context->message);
    add_note(notes, remark);
    if (file->is_acceptor && comparison->accepted == NO_ID)
        return FAIL(job->context, STATUS_INVALID,
                    "%s is an acceptor, which only says yes or no: give the value that it is for "
                    "with --value C",
                    input->name);
    if (comparison->accepted != NO_ID)
        TRY(complete_acceptor(job->context, file->automaton));
    TRY(check_automaton(job->study, file->automaton, comparison));
    if (!comparison->differs && file->objection)
        return FAIL(job->context, STATUS_INVALID, "%s: %s", input->name, file->objection);
    if (comparison->differs && comparison->accepted == NO_ID && is_acceptor(file->automaton))
        add_note(notes, "The outputs are 0 and 1. If this is the acceptor of a value C, check it "
                        "with --value C.");
    return STATUS_OK;
}

Status run_check(Job *job) {
    const char *value_given = job->request->options[OPTION_VALUE];
    Comparison comparison = {.accepted = NO_ID, .next = scratch_number(), .n = scratch_number()};
    Input *input = NULL;
    Text notes = text_new();
    if (value_given)
        TRY(parse_value(job->context, value_given, &comparison.accepted));
    TRY(input_open(job->context, job->request->arguments[0], &input));
    TRY(sweep_new(job->study, STAGE_DEFAULT, &comparison.sweep));
    Submission submission =
        submission_new(input, job->study->word.digit_count, check_term, &comparison);
    TRY(submission_read(&submission));
    if (submission.is_automaton)
        TRY(check_automaton_file(job, input, &submission.file, &comparison, &notes));
    else if (value_given)
        return FAIL(job->context, STATUS_INVALID,
                    "--value checks an acceptor, and %s is a list of values", input->name);
    add_note(&notes, slip_note(&comparison));
    add_note(&notes, titles_note(&submission.listing.titles));
    job->note = notes.at;
    job->differs = comparison.differs;
    write_result(job->output, &comparison);
    return STATUS_OK;
}
