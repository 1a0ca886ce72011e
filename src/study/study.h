/* The current word, and all that has been worked out about it. Each result is computed when it is
 * first asked for, and then kept. Work that was stopped goes on where it left off. */
#ifndef SRC_STUDY_STUDY_H
#define SRC_STUDY_STUDY_H

#include "engine/automata/level.h"
#include "engine/automata/reduction.h"
#include "engine/bounds/four_ends.h"
#include "engine/bounds/growth.h"
#include "engine/search/cheaper_way.h"
#include "engine/search/extremes.h"
#include "engine/search/settling.h"

typedef enum { STAGE_DEFAULT, STAGE_FULL, STAGE_REDUCED, STAGE_MINIMAL, STAGE_COUNT } Stage;
extern const char *const METHOD_NAMES[METHOD_COUNTERS + 1];
/* The default has no name. */
extern const char *const STAGE_NAMES[STAGE_COUNT];

typedef struct {
    size_t states; /* of the minimal acceptor */
    Level level;
} ValueFacts;

/* How the search or the signatures are getting on. */
typedef struct {
    bool is_out;      /* it has reached a limit, or cannot win */
    bool was_crowded; /* by the other's memory, so it gets another try alone */
} Route;

typedef struct Way Way;

typedef struct {
    Context *context;
    Word word;
    Growth growth;
    bool certain;    /* to close; otherwise it is certain not to */
    bool patient;    /* only memory limits the work */
    bool is_too_big; /* for study_try */
    Exploration exploration;
    Search signatures;
    uint64_t signature_work;
    Route search_route, signature_route;
    size_t radius; /* of the triples under the signatures, or 0 for pairs */
    bool by_signatures;
    char defeat[MESSAGE_SIZE]; /* why the automaton could not be had, once that is known */
    bool inherits_defeat;      /* from an earlier study of the word, which ran out of memory */

    /* For a word that is not certain. */
    Exploration settling;
    Settlement settlement;
    char unsettled[MESSAGE_SIZE]; /* why no search with counters is left, once that is known */

    Reduction reduction;
    Automaton minimal;
    Ids minimal_of; /* for each reduced state */
    Numbers numbers;
    Ids values;
    ARRAY(ValueFacts) facts;
    FourEnds ends;
    Witnesses balance;
    bool has_balance;
    const Way *ways; /* to a single value */
    Evaluator evaluator;
    CheaperWay cheaper_way;
    WindowKinds kinds; /* for the extremes */
} Study;

/* `patient` lifts the work budget of a word whose search cannot close. */
Status study_new(Context *context, const Word *word, Method method, bool patient, Study **study);
void study_free(Study *study);

static inline bool study_reads_any_string(const Study *study) {
    return method_reads_any_string(&study->word, study->exploration.method);
}

/* The automaton that a search with counters has given, or NULL. It may have none. */
static inline const CounterAutomaton *study_settled(const Study *study) {
    const CounterAutomaton *automaton = &study->settlement.automaton;
    return automaton_size(&automaton->graph) > 0 ? automaton : NULL;
}

/* The same if it has some, so that ρ is unbounded. */
static inline const CounterAutomaton *study_counters(const Study *study) {
    return study->settlement.automaton.chain.count > 0 ? study_settled(study) : NULL;
}

/* Whether its ordinary automaton has come from a search with counters. */
static inline bool study_has_lost_counters(const Study *study) {
    return study_settled(study) && !study_counters(study);
}

static inline bool study_has_only_minimal(const Study *study) {
    return study->by_signatures || study_has_lost_counters(study);
}

/* By the matrix, or else by what has been settled. */
Boundedness study_verdict(const Study *study);
/* Whether an ordinary automaton has been found. */
bool study_has_automaton(const Study *study);

/* The closed search, or NULL. */
const Search *study_search(const Study *study);
/* The states of the closed search or the signatures, or NULL. Signatures keep no members. */
const Subsets *study_subsets(const Study *study);

/* The same, or else the states of a search by strips whose counter the measure does not see. */
const Subsets *study_class_sets(const Study *study);

/* All the pairs or triples of either, or NULL. */
const Elements *study_elements(const Study *study);
/* The same if the search is finding those very ones, and otherwise what it has found so far. */
const Elements *study_elements_of(const Study *study, const Search *search);

/* STAGE_DEFAULT becomes the full automaton, or the minimal one if only that exists. */
Status study_automaton(Study *study, Stage *stage, const Automaton **automaton);
/* One that has been built. */
const Automaton *study_known_automaton(const Study *study, Stage stage);
/* What a full state has become, in an automaton that has been built. */
Id study_follow(const Study *study, Id full_state, Stage stage);

/* These fill in the fields of the same name. */
Status study_values(Study *study);
Status study_numbers(Study *study);
/* An automaton that has the value just where ρ has it, and its numbers. With counters they are made
 * in scratch memory. */
Status study_automaton_for(Study *study, Id value, const Automaton **automaton,
                           const Numbers **numbers);
/* Good until the next call. */
Status study_facts(Study *study, Id value, const ValueFacts **facts);
const ValueFacts *study_known_facts(const Study *study, Id value);

#endif
