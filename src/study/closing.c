#include "src/study/closing.h"

#include <string.h>

#include "engine/search/primes.h"
#include "engine/search/triples.h"
#include "src/base/text.h"
#include "src/study/settle.h"

/* A search that cannot close also has a limit on memory, which is looked at after each slice of
 * work. */
static const uint64_t SLICE_OF_WORK = 10000000;
static const size_t MEMORY_OF_AN_ENDLESS_SEARCH = (size_t)700 << 20;

static uint64_t saturated_sum(uint64_t a, uint64_t b) { return a + MIN(b, UNLIMITED - a); }

static bool has_too_many_sets(const Exploration *exploration) {
    const Search *search = exploration_latest(exploration);
    return search && search->ending == STEP_NONE && subsets_count(&search->subsets) > MOST_SETS;
}

/* A search that fills the budget must leave enough to show what it has found. */
static size_t reserve_of(const Context *context) {
    return MIN(context->budget / 8, (size_t)4 << 20);
}

static bool is_exhausted(const Study *study, const Exploration *exploration) {
    return !study->patient && (exploration->work >= WORK_OF_AN_ENDLESS_SEARCH ||
                               study->context->used > MEMORY_OF_AN_ENDLESS_SEARCH);
}

Status study_advance(Study *study, uint64_t steps, uint64_t work) {
    return study_explore(study, &study->exploration, steps, work);
}

Status study_explore(Study *study, Exploration *exploration, uint64_t steps, uint64_t work) {
    Context *context = study->context;
    steps = saturated_sum(exploration->steps, steps);
    work = saturated_sum(exploration->work, work);
    while (!exploration_closed(exploration) && exploration->steps < steps &&
           exploration->work < work) {
        const uint64_t slice = exploration->work / SLICE_OF_WORK * SLICE_OF_WORK + SLICE_OF_WORK;
        if (has_too_many_sets(exploration))
            return FAIL(context, STATUS_LIMIT, "there are more than a million sets");
        if (is_exhausted(study, exploration))
            return FAIL(context, STATUS_LIMIT,
                        "the work budget for a search that %s close is used up (%s)",
                        exploration->growth ? "need not" : "cannot",
                        context_advice(context, "--memory SIZE lifts it"));
        const Horizon horizon = {.steps = steps, .states = MOST_SETS + 1, .work = MIN(work, slice)};
        context->used += reserve_of(context);
        const Status status = exploration_advance(context, exploration, horizon);
        context->used -= reserve_of(context);
        TRY(status);
    }
    return STATUS_OK;
}

/* Even one step can be too much: the first of an m-bonacci word writes 2^m letters. */
Status study_try(Study *study) {
    Context *context = study->context;
    const uint64_t done = study->exploration.work;
    if (study->is_too_big || done >= WORK_OF_A_SMALL_WORD)
        return STATUS_OK;
    const uint64_t outer_limit = context_limit_work(context, 2 * WORK_OF_A_SMALL_WORD);
    const Status status = study_advance(study, UNLIMITED, WORK_OF_A_SMALL_WORD - done);
    context->last_work = outer_limit;
    if (status == STATUS_LIMIT && context_is_spent(context))
        return status;
    study->is_too_big = status == STATUS_LIMIT;
    return status == STATUS_LIMIT ? STATUS_OK : status;
}

/* Pairs give the fewest primes, but from six letters on they are too many and too long. */
static bool has_handy_pairs(const Study *study) {
    enum { MOST_LETTERS = 5 };
    const Method method = study->exploration.method;
    return method == METHOD_PAIRS ||
           (study_reads_any_string(study) && word_letter_count(&study->word) <= MOST_LETTERS);
}

static Status begin_signatures(Study *study) {
    Elements *base = NULL;
    Elements *primes = NULL;
    study->radius =
        has_handy_pairs(study) ? 0 : MAX(study->radius, triples_least_radius(&study->word));
    TRY(method_elements(study->context, &study->word, study->exploration.method, study->radius,
                        &base));
    TRY(primes_new(study->context, base, &primes));
    study->signatures = search_make(primes);
    return STATUS_OK;
}

static Status find_primes(Study *study) {
    for (;; study->radius++) {
        if (!search_elements(&study->signatures))
            TRY(begin_signatures(study));
        const Status status = primes_find(study->context, study->signatures.subsets.elements);
        if (status != STATUS_UNFIT)
            return status;
        search_free(study->context, &study->signatures);
        if (study->radius == 0)
            return STATUS_INVALID;
    }
}

/* There are never more signatures than sets. With no more primes than elements they are cheaper
 * too, and the search waits to see whether it is worth going on with. */
static bool search_should_wait(const Study *study) {
    const Elements *primes = search_elements(&study->signatures);
    return study->signatures.steps > 0 &&
           (elements_count(primes) <= elements_count(primes_base(primes)) ||
            subsets_count(&study->signatures.subsets) > MOST_SETS);
}

static Status advance_signatures(Study *study) {
    Search *search = &study->signatures;
    TRY(find_primes(study));
    while (search->ending == STEP_NONE) {
        context_report(study->context, "signatures", subsets_count(&search->subsets));
        TRY(search_step(study->context, search));
        if (study->exploration.steps > 0 && subsets_count(&search->subsets) > MOST_SETS / 8 &&
            search_should_wait(study))
            exploration_free(study->context, &study->exploration);
    }
    if (subsets_count(&search->subsets) > MOST_SETS)
        study->search_route = (Route){.is_out = true};
    return STATUS_OK;
}

/* Blocks make the triples so many that their primes are seldom the cheaper way. */
static bool is_turn_of_search(const Study *study) {
    const uint64_t share = word_counts_blocks(&study->word) ? 8 : 1;
    if (study->search_route.is_out)
        return false;
    if (study->signature_route.is_out || study->signatures.ending == STEP_CLOSED)
        return true;
    return !search_should_wait(study) && study->exploration.work <= share * study->signature_work;
}

static const char *reached(const Study *study, const Route *route) {
    const Search *search = exploration_latest(&study->exploration);
    const Context *context = study->context;
    if (!search || route == &study->signature_route)
        return fmt("%zu %s", context->counted, context->counting ? context->counting : "sets");
    return fmt(
        "%s and %s", counted(MAX(subsets_count(&search->subsets), 1) - 1, "set"),
        counted(elements_count(search_elements(search)), search_elements(search)->kind->name));
}

/* A route has reached a limit, and leaves its memory to the other. */
static Status give_up(Study *study, Route *route) {
    Context *context = study->context;
    const bool is_search = route == &study->search_route;
    Route *other = is_search ? &study->signature_route : &study->search_route;
    const bool is_final = is_search ? has_too_many_sets(&study->exploration)
                                    : subsets_count(&study->signatures.subsets) > MOST_SETS;
    const char *extent = reached(study, route);
    if (is_search)
        exploration_free(context, &study->exploration);
    else
        search_free(context, &study->signatures);
    if (is_final && !is_search)
        *other = (Route){.is_out = true};
    route->is_out = true;
    route->was_crowded = !is_final && !other->is_out && context->used > context->budget / 2;
    if (other->was_crowded)
        *other = (Route){0};
    if (!other->is_out || study->signatures.ending == STEP_CLOSED)
        return STATUS_OK;
    context_explain(context,
                    "no automaton: the search had reached %s when it stopped, because %s. With "
                    "enough memory it is certain to close. The command rho gives exact values "
                    "without an automaton",
                    extent, context->message);
    memcpy(study->defeat, context->message, sizeof study->defeat);
    return STATUS_LIMIT;
}

Status study_take_turn(Study *study, Status (*way)(Study *), uint64_t work) {
    Context *context = study->context;
    const uint64_t outer_limit = context_limit_work(context, work);
    const Status status = way(study);
    const bool ran_out = status == STATUS_LIMIT && context_is_spent(context);
    context->last_work = outer_limit;
    return ran_out && !context_is_spent(context) ? STATUS_OK : status;
}

/* Turns get longer, so that work which has to be done again stays a small part. */
static Status take_turn(Study *study) {
    Context *context = study->context;
    Route *route = &study->search_route;
    const uint64_t turn = MAX(SLICE_OF_WORK, study->signature_work / 2);
    Status status = STATUS_OK;
    if (is_turn_of_search(study)) {
        status = study_advance(study, UNLIMITED, turn);
    } else {
        const uint64_t before = context->work;
        route = &study->signature_route;
        status = study_take_turn(study, advance_signatures, turn);
        study->signature_work += context->work - before;
    }
    return status == STATUS_LIMIT && !context_is_spent(context) ? give_up(study, route) : status;
}

static Status close_by_counters(Study *study) {
    if (study_verdict(study) == RHO_UNDECIDED)
        TRY(study_settle(study));
    if (study_verdict(study) == RHO_BOUNDED)
        return STATUS_OK;
    return FAIL(study->context, STATUS_LIMIT,
                "no automaton exists without counters, because ρ is unbounded, and this needs one. "
                "The command balance says why, info is about one with counters, and rho gives "
                "exact values");
}

Status study_close(Study *study) {
    Context *context = study->context;
    if (study_subsets(study))
        return STATUS_OK;
    if (!study->certain)
        return close_by_counters(study);
    if (study->defeat[0]) {
        context->shortages += study->inherits_defeat;
        return FAIL(context, STATUS_LIMIT, "%s", study->defeat);
    }
    if (study->signature_work == 0)
        TRY(study_try(study));
    while (!study_search(study) &&
           !(study->search_route.is_out && study->signatures.ending == STEP_CLOSED))
        TRY(take_turn(study));
    study->by_signatures = !study_search(study);
    if (study->by_signatures) {
        exploration_free(context, &study->exploration);
        subsets_forget_members(context, &study->signatures.subsets);
    } else {
        search_free(context, &study->signatures);
    }
    return STATUS_OK;
}

void study_make_room(Study *study) {
    if (study_subsets(study))
        return;
    exploration_free(study->context, &study->exploration);
    search_free(study->context, &study->signatures);
    study->search_route = (Route){0};
    study->signature_route = (Route){0};
    study->signature_work = 0;
}

Status study_close_elements(Study *study) {
    TRY(study_close(study));
    if (study_has_lost_counters(study))
        return FAIL(study->context, STATUS_LIMIT,
                    "the sets of this word grow for ever, in a way that its ρ does not show, so "
                    "they cannot all be listed");
    return STATUS_OK;
}

Status study_close_search(Study *study) {
    TRY(study_close_elements(study));
    if (study->by_signatures)
        return FAIL(
            study->context, STATUS_LIMIT,
            "the search of this word is too big to finish (the limit is a million sets, "
            "within the budget), so its sets are not all known, and of its automata only the "
            "minimal one exists");
    return STATUS_OK;
}
