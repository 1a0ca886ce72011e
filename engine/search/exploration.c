#include "engine/search/exploration.h"

#include <assert.h>

#include "engine/search/pairs.h"
#include "engine/search/settling.h"
#include "engine/search/triples.h"

/* Pairs that find no cut double in length each round, long before there are many of them. */
enum { MOST_PAIR_LETTERS = 1 << 22 };

static Status begin_attempt(Context *context, Exploration *exploration) {
    const Word *word = exploration->word;
    const Search *last = exploration_latest(exploration);
    const Elements *failed = last ? search_elements(last) : NULL;
    Elements *elements = NULL;
    if (failed && exploration->method == METHOD_PAIRS)
        return FAIL(context, STATUS_INVALID,
                    "a pair of this word has no image under a valid digit: use --method triples");
    TRY(ARRAY_RESERVE(context, &exploration->attempts, exploration->attempts.count + 1));
    size_t radius = 1;
    if (!failed && method_begins_with_pairs(word, exploration->method))
        radius = 0;
    else if (failed && !exploration->growth && !elements_are_pairs(failed))
        radius = triples_radius(failed) + 1;
    TRY(exploration->growth
            ? settling_next(context, word, exploration->growth, last, &elements)
            : method_elements(context, word, exploration->method, radius, &elements));
    exploration->attempts.at[exploration->attempts.count++] = search_make(elements);
    return STATUS_OK;
}

static bool overgrown(const Exploration *exploration, const Search *search) {
    const Elements *elements = search_elements(search);
    if (elements->trimmer)
        return subsets_count(&search->subsets) > MOST_STATES_WITH_COUNTERS;
    return method_is_free(exploration->method) && !elements->any_string &&
           elements_are_pairs(elements) &&
           (elements_count(elements) > MOST_PAIRS ||
            elements->keys.bytes.count > MOST_PAIR_LETTERS);
}

static Status take_step(Context *context, Exploration *exploration) {
    const Search *latest = exploration_latest(exploration);
    if (!latest || latest->ending != STEP_NONE)
        TRY(begin_attempt(context, exploration));
    Search *search = &exploration->attempts.at[exploration->attempts.count - 1];
    const uint64_t before = context->work;
    context_report(context, "sets", subsets_count(&search->subsets));
    if (search->steps > 0 && overgrown(exploration, search))
        search_end(search, STEP_OVERGROWN);
    else
        TRY(search_step(context, search));
    exploration->work += context->work - before;
    exploration->steps++;
    return STATUS_OK;
}

Status exploration_advance(Context *context, Exploration *exploration, Horizon horizon) {
    while (!exploration_closed(exploration) && exploration->steps < horizon.steps &&
           exploration->work < horizon.work) {
        const Search *latest = exploration_latest(exploration);
        if (latest && latest->ending == STEP_NONE &&
            subsets_count(&latest->subsets) >= horizon.states)
            break;
        TRY(take_step(context, exploration));
    }
    return STATUS_OK;
}

void exploration_free(Context *context, Exploration *exploration) {
    for (size_t i = 0; i < exploration->attempts.count; i++)
        search_free(context, &exploration->attempts.at[i]);
    ARRAY_FREE(context, &exploration->attempts);
    exploration->steps = 0;
    exploration->work = 0;
}

const Search *exploration_attempt(const Exploration *exploration, size_t step, size_t *before) {
    assert(exploration->attempts.count > 0 && step <= exploration->steps);
    const Search *search = exploration->attempts.at;
    for (*before = 0; step > *before + search->steps; search++)
        *before += search->steps;
    return search;
}
