#include "src/study/study.h"

#include <assert.h>
#include <stdlib.h>

#include "engine/automata/minimise.h"
#include "engine/counters/unfolding.h"
#include "engine/search/gauges.h"
#include "engine/search/pairs.h"
#include "engine/search/primes.h"
#include "engine/search/triples.h"
#include "src/base/fatal.h"
#include "src/base/scratch.h"
#include "src/study/closing.h"
#include "src/study/settle.h"
#include "src/study/ways.h"

const char *const METHOD_NAMES[] = {"auto", "pairs", "triples", "counters"};
const char *const STAGE_NAMES[] = {NULL, "full", "reduced", "minimal"};

Status study_new(Context *context, const Word *word, Method method, bool patient, Study **study) {
    Growth growth;
    TRY(method_check(context, word, method));
    TRY(growth_find(context, word, &growth));
    Study *made = resize_or_die(NULL, sizeof *made);
    *made = (Study){.context = context, .word = *word, .growth = growth, .ways = USUAL_WAYS};
    made->certain = growth_is_bounded(&growth);
    made->patient = patient || made->certain;
    made->exploration = (Exploration){.word = &made->word, .method = method};
    made->settling = (Exploration){.word = &made->word, .growth = &made->growth};
    made->evaluator = (Evaluator){.word = &made->word, .method = method};
    made->evaluator.work_limit = made->patient ? UNLIMITED : WORK_OF_AN_ENDLESS_SEARCH;
    *study = made;
    return STATUS_OK;
}

void study_free(Study *study) {
    if (!study)
        return;
    Context *context = study->context;
    exploration_free(context, &study->exploration);
    search_free(context, &study->signatures);
    exploration_free(context, &study->settling);
    settlement_free(context, &study->settlement);
    reduction_free(context, &study->reduction);
    automaton_free(context, &study->minimal);
    ARRAY_FREE(context, &study->minimal_of);
    numbers_free(context, &study->numbers);
    ARRAY_FREE(context, &study->values);
    for (size_t i = 0; i < study->facts.count; i++)
        level_free(context, &study->facts.at[i].level);
    ARRAY_FREE(context, &study->facts);
    four_ends_free(context, &study->ends);
    witnesses_free(context, &study->balance);
    evaluator_free(context, &study->evaluator);
    cheaper_way_free(context, &study->cheaper_way);
    kinds_free(context, &study->kinds);
    free(study);
}

Boundedness study_verdict(const Study *study) {
    if (study_settled(study))
        return study_counters(study) ? RHO_UNBOUNDED : RHO_BOUNDED;
    return growth_verdict(&study->word, &study->growth);
}

bool study_has_automaton(const Study *study) {
    return study_subsets(study) || study_has_lost_counters(study);
}

const Search *study_search(const Study *study) {
    return exploration_closed(&study->exploration) ? exploration_latest(&study->exploration) : NULL;
}

const Subsets *study_subsets(const Study *study) {
    if (study->by_signatures)
        return &study->signatures.subsets;
    return study_search(study) ? &study_search(study)->subsets : NULL;
}

const Subsets *study_class_sets(const Study *study) {
    if (!study_has_lost_counters(study))
        return study_subsets(study);
    const Subsets *subsets = &exploration_latest(&study->settling)->subsets;
    return elements_are_gauges(subsets->elements) ? NULL : subsets;
}

const Elements *study_elements(const Study *study) {
    const Subsets *subsets = study_subsets(study);
    if (!subsets)
        return NULL;
    return study->by_signatures ? primes_base(subsets->elements) : subsets->elements;
}

const Elements *study_elements_of(const Study *study, const Search *search) {
    const Elements *own = search_elements(search);
    const Elements *all = study_elements(study);
    const bool same = all && all->kind == own->kind && all->any_string == own->any_string &&
                      (elements_are_pairs(own) || triples_radius(all) == triples_radius(own));
    return same ? all : own;
}

Status study_automaton(Study *study, Stage *stage, const Automaton **automaton) {
    Context *context = study->context;
    const bool needs_sets = *stage == STAGE_FULL || *stage == STAGE_REDUCED;
    if (needs_sets)
        TRY(study_close_search(study));
    else
        TRY(study_close(study));
    if (*stage == STAGE_DEFAULT)
        *stage = study_has_only_minimal(study) ? STAGE_MINIMAL : STAGE_FULL;
    *automaton = study_known_automaton(study, STAGE_FULL);
    if (*stage == STAGE_FULL)
        return STATUS_OK;
    if (!study_has_only_minimal(study)) {
        if (!study->reduction.full)
            TRY(reduction_run(context, *automaton, &study->reduction));
        *automaton = reduction_stage(&study->reduction, study->reduction.passes.count);
    }
    if (*stage == STAGE_REDUCED)
        return STATUS_OK;
    if (automaton_size(&study->minimal) == 0)
        TRY(automaton_minimise(context, *automaton, &study->minimal,
                               study_has_only_minimal(study) ? NULL : &study->minimal_of));
    *automaton = &study->minimal;
    return STATUS_OK;
}

const Automaton *study_known_automaton(const Study *study, Stage stage) {
    assert(stage != STAGE_DEFAULT && study_has_automaton(study));
    if (stage == STAGE_FULL)
        return study_subsets(study) ? &study_subsets(study)->automaton
                                    : &study_settled(study)->graph;
    if (stage == STAGE_REDUCED)
        return reduction_stage(&study->reduction, study->reduction.passes.count);
    assert(automaton_size(&study->minimal) > 0);
    return &study->minimal;
}

Id study_follow(const Study *study, Id full_state, Stage stage) {
    if (stage == STAGE_FULL)
        return full_state;
    const Id reduced =
        reduction_follow(&study->reduction, full_state, study->reduction.passes.count);
    if (stage == STAGE_REDUCED)
        return reduced;
    assert(reduced < study->minimal_of.count);
    return study->minimal_of.at[reduced];
}

static Status need_minimal(Study *study) {
    Stage stage = STAGE_MINIMAL;
    const Automaton *automaton = NULL;
    return study_automaton(study, &stage, &automaton);
}

Status study_values(Study *study) {
    TRY(need_minimal(study));
    if (study->values.count > 0)
        return STATUS_OK;
    const Status status = automaton_values(study->context, &study->minimal, &study->values);
    if (status != STATUS_OK)
        study->values.count = 0;
    return status;
}

Status study_numbers(Study *study) {
    TRY(study_values(study));
    if (automaton_size(&study->numbers.graph) > 0)
        return STATUS_OK;
    return numbers_make(study->context, &study->word, &study->minimal, &study->numbers);
}

const ValueFacts *study_known_facts(const Study *study, Id value) {
    for (size_t i = 0; i < study->facts.count; i++)
        if (study->facts.at[i].level.value == value)
            return &study->facts.at[i];
    return NULL;
}

typedef struct {
    CounterAutomaton automaton;
    Numbers numbers;
} UnfoldedValue;

static void release_unfolded(Context *context, void *object) {
    counters_free(context, &((UnfoldedValue *)object)->automaton);
    numbers_free(context, &((UnfoldedValue *)object)->numbers);
}

Status study_automaton_for(Study *study, Id value, const Automaton **automaton,
                           const Numbers **numbers) {
    TRY(study_settle(study));
    *automaton = &study->minimal;
    *numbers = &study->numbers;
    if (!study_counters(study))
        return study_numbers(study);
    UnfoldedValue *made = scratch_object(study->context, sizeof *made, release_unfolded);
    *automaton = &made->automaton.graph;
    *numbers = &made->numbers;
    TRY(unfold_value(study->context, study_counters(study), value, &made->automaton));
    return numbers_make(study->context, &study->word, *automaton, &made->numbers);
}

Status study_facts(Study *study, Id value, const ValueFacts **facts) {
    Context *context = study->context;
    const Automaton *automaton = NULL;
    const Numbers *numbers = NULL;
    *facts = study_known_facts(study, value);
    if (*facts)
        return STATUS_OK;
    TRY(study_automaton_for(study, value, &automaton, &numbers));
    TRY(ARRAY_RESERVE(context, &study->facts, study->facts.count + 1));
    ValueFacts *made = &study->facts.at[study->facts.count];
    *made = (ValueFacts){.level = {.value = value, .finite = true}};
    if (value > 0 && numbers_first(numbers, value) != NO_ID) {
        Automaton acceptor = {0};
        TRY(automaton_acceptor(context, automaton, value, &acceptor));
        made->states = automaton_size(&acceptor);
        automaton_free(context, &acceptor);
        TRY(level_find(context, numbers, value, &made->level));
    }
    study->facts.count++;
    *facts = made;
    return STATUS_OK;
}
