/* Is a list of values, or an automaton, right? If not, the answer is the least n that differs. */
#include "engine/difference.h"
#include "src/commands.h"
#include "src/findings.h"
#include "src/parse_automaton.h"
#include "src/parse_number.h"
#include "src/parse_values.h"
#include "src/sweep.h"
#include "src/table.h"

typedef struct {
    Sweep *sweep;
    Id accepted;  /* the value of an acceptor, or NO_ID */
    mpz_ptr next; /* the n that the sweep reaches in one step */
    size_t terms;

    bool differs;
    mpz_ptr n;
    Id complexity;
    bool missing; /* a transition */
    int64_t found;
} Verdict;

static Status check_term(void *owner, const mpz_t n, int64_t value) {
    Verdict *verdict = owner;
    if (verdict->differs && mpz_cmp(n, verdict->n) >= 0)
        return STATUS_OK;
    const bool follows = verdict->terms++ > 0 && mpz_cmp(n, verdict->next) == 0;
    TRY(follows ? sweep_step(verdict->sweep) : sweep_seek(verdict->sweep, n));
    context_report(verdict->sweep->study->context, "values", verdict->terms);
    mpz_add_ui(verdict->next, n, 1);
    if (value != verdict->sweep->value) {
        verdict->differs = true;
        verdict->complexity = verdict->sweep->value;
        verdict->found = value;
        mpz_set(verdict->n, n);
    }
    return STATUS_OK;
}

static void judge_state(Verdict *verdict, const Automaton *automaton, Id state, Id complexity) {
    verdict->complexity = complexity;
    verdict->missing = state == NO_ID;
    verdict->found = verdict->missing ? 0 : (int32_t)automaton->output.at[state];
    verdict->differs =
        verdict->missing ||
        (verdict->accepted == NO_ID ? verdict->found != complexity
                                    : (verdict->found != 0) != (complexity == verdict->accepted));
}

/* The first numbers are tried one by one. That settles most wrong files at once, also for a word
 * whose own automaton is out of reach. */
static Status check_automaton(Study *study, const Automaton *automaton, Verdict *verdict) {
    enum { TRIED_SINGLY = 200 };
    Sweep *sweep = verdict->sweep;
    TRY(sweep_seek(sweep, verdict->n));
    while (!verdict->differs && mpz_cmp_ui(verdict->n, TRIED_SINGLY) < 0) {
        TRY(sweep_step(sweep));
        mpz_add_ui(verdict->n, verdict->n, 1);
        judge_state(verdict, automaton,
                    automaton_run(automaton, 0, digits_numeral(&sweep->counter.digits)),
                    sweep->value);
    }
    if (verdict->differs)
        return STATUS_OK;
    TRY(study_numbers(study));
    Difference *difference = scratch_difference(study->context);
    TRY(difference_from_numbers(study->context, &study->numbers, automaton, verdict->accepted,
                                difference));
    if (!difference->found)
        return STATUS_OK;
    judge_state(verdict, automaton, difference->to[1],
                study->numbers.graph.output.at[difference->to[0]]);
    return number_of(study, digits_numeral(&difference->digits), &verdict->n);
}

static bool is_acceptor(const Automaton *automaton) {
    for (Id state = 0; state < automaton_size(automaton); state++)
        if (automaton->output.at[state] > 1)
            return false;
    return true;
}

static const char *verdict_text(const Verdict *verdict) {
    if (!verdict->differs && verdict->terms > 0)
        return fmt("Right: %s.", verdict->terms > 1 ? fmt("all %zu values agree", verdict->terms)
                                                    : "the one value agrees");
    if (!verdict->differs)
        return "Right: the automaton agrees for every n ≥ 1.";
    const char *claim = verdict->missing ? "the automaton lacks a transition for its digits"
                        : verdict->accepted == NO_ID
                            ? fmt("the file gives %lld", (long long)verdict->found)
                        : verdict->found ? "the automaton accepts it"
                                         : "the automaton rejects it";
    return fmt("Wrong first at n = %s: ρ(n) = %u, but %s.", number_text(verdict->n),
               verdict->complexity, claim);
}

static void write_verdict(Output *output, const Verdict *verdict) {
    const bool differs = verdict->differs;
    const Id expected =
        verdict->accepted == NO_ID ? verdict->complexity : verdict->complexity == verdict->accepted;
    const Field fields[] = {
        {{.name = "ok"}, differs ? "false" : "true"},
        {{"n", .kind = CELL_TEXT}, differs ? number_text(verdict->n) : NULL},
        {{.name = "expected"}, differs ? fmt("%u", expected) : NULL},
        {{.name = "found"},
         differs && !verdict->missing ? fmt("%lld", (long long)verdict->found) : NULL},
    };
    if (output->format == FORMAT_TEXT)
        out(output, "%s\n", verdict_text(verdict));
    else
        record_write(output, "A check", fields, COUNT_OF(fields));
}

Status run_check(Job *job) {
    const char *value_text = job->request->options[OPTION_VALUE];
    Verdict verdict = {.accepted = NO_ID, .next = scratch_number(), .n = scratch_number()};
    Input *input = NULL;
    bool is_automaton = false;
    if (value_text)
        TRY(parse_value(job->context, value_text, &verdict.accepted));
    TRY(input_open(job->context, job->request->arguments[0], &input));
    input->has_cells = true;
    TRY(input_holds_automaton(input, &is_automaton));
    TRY(sweep_new(job->study, STAGE_DEFAULT, &verdict.sweep));
    if (is_automaton) {
        Automaton *automaton = scratch_automaton(job->context);
        automaton->digit_count = job->study->word.digit_count;
        TRY(parse_automaton(input, automaton));
        TRY(check_automaton(job->study, automaton, &verdict));
        if (verdict.differs && !value_text && is_acceptor(automaton))
            job->note = "The outputs are 0 and 1. If this is the acceptor of a value C, check it "
                        "with --value C.";
    } else if (value_text) {
        return FAIL(job->context, STATUS_INVALID,
                    "--value checks an acceptor, and %s has no automaton's header", input->name);
    } else {
        TRY(parse_values(input, check_term, &verdict));
    }
    job->differs = verdict.differs;
    write_verdict(job->output, &verdict);
    return STATUS_OK;
}
