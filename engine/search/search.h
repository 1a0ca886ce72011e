/* The worklist search of §4, one step at a time. Round 0 makes the first sets. Each later round
 * splits the elements that its sets need, prefix by prefix, and then unites their images, digit by
 * digit. That is the order of the paper's tables, where its pseudocode has the last two loops the
 * other way round.
 *
 * The search only appends, so any earlier moment can be read back from its step number. */
#ifndef ENGINE_SEARCH_SEARCH_H
#define ENGINE_SEARCH_SEARCH_H

#include "engine/search/subsets.h"

typedef enum {
    STEP_NONE, /* before the first step */
    STEP_START,
    STEP_SPLIT,
    STEP_UNION,
    STEP_CLOSED,
    STEP_UNFIT,     /* the search is given up: an element has no image */
    STEP_OVERGROWN, /* the search is given up: there are too many elements, or states */
    STEP_REFUTED    /* the search is given up: its trimmer's check fails */
} StepKind;

typedef struct {
    Id element;
    Prefix prefix;
    Id elements_after;
} SearchSplit;

typedef struct {
    size_t steps_before;
    size_t first_split, split_count;
    Id first_state, end_state; /* the states whose transitions this round fixes */
    Id elements, states;       /* how many there are after its latest step */
} Round;

typedef struct {
    Subsets subsets; /* the search owns their elements */
    size_t steps;
    StepKind ending; /* STEP_NONE while it goes on */
    ARRAY(Round) rounds;
    ARRAY(SearchSplit) splits;
    Ids start_counts; /* the number of elements after each step of round 0 */
    Id state;         /* the next union */
    Digit digit;
} Search;

/* One step, and how things stand after it. */
typedef struct {
    StepKind kind;
    size_t round;
    size_t splits_done;
    Id element; /* of a split, or the one that has no image */
    Prefix prefix;
    Id state; /* of a union or a start */
    Digit digit;
    Id result;
    Id elements_before, elements, states_before, states;
} Moment;

Search search_make(Elements *elements);
void search_free(Context *context, Search *search);

/* Takes one step. After a failure nothing that can be seen has changed, and it can be repeated. */
Status search_step(Context *context, Search *search);
void search_end(Search *search, StepKind reason);
/* Whether its trimmer has refused an arrow, before the search had closed. It gives that arrow. */
bool search_stumbled(const Search *search, Origin *arrow);

Moment search_moment(const Search *search, size_t step);
/* The step that fixed the transition; 0 if none has. */
size_t search_step_of_union(const Search *search, Id state, Digit digit);
/* The step that found an element or a state. */
size_t search_step_of_element(const Search *search, Id element);
size_t search_step_of_state(const Search *search, Id state);

static inline const Elements *search_elements(const Search *search) {
    return search->subsets.elements;
}

#endif
