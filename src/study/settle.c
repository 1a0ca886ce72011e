#include "src/study/settle.h"

#include <stdio.h>

#include "src/base/text.h"
#include "src/study/closing.h"

bool study_may_settle(const Study *study) {
    return !study->certain && method_is_free(study->exploration.method) &&
           settling_applies(&study->word, &study->growth);
}

static Status refuse(const Study *study, const char *cause) {
    Context *context = study->context;
    if (!settling_applies(&study->word, &study->growth) &&
        word_need_search(context, &study->word) != STATUS_OK)
        return FAIL(context, STATUS_LIMIT, "ρ is not settled, since %s",
                    fmt("%s", context->message));
    const char *known = "no automaton: ρ is not settled";
    if (study_verdict(study) == RHO_UNBOUNDED)
        known = "no automaton exists without counters, because ρ is unbounded. With counters it is "
                "not settled";
    else if (!study->word.is_primitive)
        known = "no automaton: the substitution is not primitive, and ρ is not settled";
    return FAIL(context, STATUS_LIMIT, "%s, since %s. The command rho gives exact values", known,
                cause);
}

Status study_settle_on(Study *study, uint64_t steps, uint64_t work) {
    Context *context = study->context;
    if (!method_is_free(study->exploration.method))
        return refuse(study,
                      fmt("the method %s has none", METHOD_NAMES[study->exploration.method]));
    if (study->unsettled[0])
        return refuse(study, study->unsettled);
    const Status status = study_explore(study, &study->settling, steps, work);
    if (status == STATUS_UNFIT)
        snprintf(study->unsettled, sizeof study->unsettled, "%s", context->message);
    if (status == STATUS_UNFIT || status == STATUS_LIMIT)
        return refuse(study, fmt("%s", context->message));
    if (status != STATUS_OK || study_settled(study) || !exploration_closed(&study->settling))
        return status;
    return settlement_make(context, &exploration_latest(&study->settling)->subsets,
                           &study->settlement);
}

Status study_try_settling(Study *study, uint64_t work) {
    if (study_settled(study) || study->unsettled[0] || !study_may_settle(study))
        return STATUS_OK;
    const Status status = study_settle_on(study, UNLIMITED, work);
    return status == STATUS_LIMIT && !context_is_spent(study->context) ? STATUS_OK : status;
}

Status study_settle_if_small(Study *study) {
    const uint64_t enough = 4 * WORK_OF_A_SMALL_WORD;
    return study_try_settling(study, enough - MIN(enough, study->settling.work));
}

Status study_settle(Study *study) {
    return study->certain ? study_close(study) : study_settle_on(study, UNLIMITED, UNLIMITED);
}

Status study_settle_stage(Study *study, Stage *stage) {
    if (study->certain)
        return STATUS_OK;
    TRY(study_settle(study));
    if (*stage == STAGE_FULL || *stage == STAGE_REDUCED)
        return FAIL(study->context, STATUS_LIMIT,
                    "the sets of this word grow for ever, so of its automata only the minimal one "
                    "exists%s",
                    study_counters(study) ? ", which has counters because ρ is unbounded" : "");
    *stage = STAGE_MINIMAL;
    return STATUS_OK;
}

Status study_smallest_automaton(Study *study, CounterAutomaton *automaton) {
    TRY(study->certain ? study_values(study) : study_settle(study));
    *automaton =
        study->certain ? (CounterAutomaton){.graph = study->minimal} : *study_settled(study);
    return STATUS_OK;
}

Status study_decide(Study *study) {
    const size_t shortages = study->context->shortages;
    if (study_verdict(study) != RHO_UNDECIDED || !study_may_settle(study))
        return STATUS_OK;
    const Status status = study_settle(study);
    return status == STATUS_LIMIT && study->context->shortages == shortages ? STATUS_OK : status;
}
