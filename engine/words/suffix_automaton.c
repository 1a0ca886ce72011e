/* A state of the suffix automaton stands for the factors that end at the same places of the texts.
 * They are the suffixes of the longest one, down to one letter more than the state's link has. So
 * each state adds 1 to the counts of a run of lengths. */
#include "engine/words/suffix_automaton.h"

#include <assert.h>

enum { WORK_PER_LETTER = 16, WORK_PER_STATE = 4 };

typedef struct {
    Id length; /* of its longest factor */
    Id link;   /* the state of the longest suffix that ends at more places; NO_ID for the start */
    Id edges;  /* the first of a list, or NO_ID */
} SuffixState;

typedef struct {
    Id target, next;
    Letter letter;
} SuffixEdge;

typedef struct {
    ARRAY(SuffixState) states;
    ARRAY(SuffixEdge) edges;
} Suffixes;

/* NULL if there is none. It is good until an edge is added. */
static Id *target_of(const Suffixes *suffixes, Id state, Letter letter) {
    SuffixEdge *edges = suffixes->edges.at;
    for (Id edge = suffixes->states.at[state].edges; edge != NO_ID; edge = edges[edge].next)
        if (edges[edge].letter == letter)
            return &edges[edge].target;
    return NULL;
}

static Status add_state(Context *context, Suffixes *suffixes, Id length, Id link, Id *state) {
    *state = (Id)suffixes->states.count;
    return ARRAY_PUSH(context, &suffixes->states, ((SuffixState){length, link, NO_ID}));
}

static Status add_edge(Context *context, Suffixes *suffixes, Id state, Letter letter, Id target) {
    Id *first = &suffixes->states.at[state].edges;
    TRY(ARRAY_PUSH(context, &suffixes->edges, ((SuffixEdge){target, *first, letter})));
    *first = (Id)suffixes->edges.count - 1;
    return STATUS_OK;
}

/* Follows an edge to the state whose longest factor is that of `from` with the letter. If the
 * target has longer ones too, those stay in it, and the others move to a new state. */
static Status follow(Context *context, Suffixes *suffixes, Id from, Letter letter, Id *to) {
    const Id old = *target_of(suffixes, from, letter);
    const SuffixState before = suffixes->states.at[old];
    const Id length = suffixes->states.at[from].length + 1;
    *to = old;
    if (before.length == length)
        return STATUS_OK;
    TRY(add_state(context, suffixes, length, before.link, to));
    suffixes->states.at[old].link = *to;
    for (Id edge = before.edges; edge != NO_ID; edge = suffixes->edges.at[edge].next) {
        const SuffixEdge copied = suffixes->edges.at[edge];
        TRY(add_edge(context, suffixes, *to, copied.letter, copied.target));
    }
    for (; from != NO_ID; from = suffixes->states.at[from].link) {
        Id *target = target_of(suffixes, from, letter);
        if (*target != old)
            break;
        *target = *to;
    }
    return STATUS_OK;
}

/* `last` is the state of the text so far. */
static Status add_letter(Context *context, Suffixes *suffixes, Letter letter, Id *last) {
    Id from = *last;
    Id link = 0;
    if (target_of(suffixes, from, letter))
        return follow(context, suffixes, from, letter, last);
    TRY(add_state(context, suffixes, suffixes->states.at[from].length + 1, 0, last));
    for (; from != NO_ID && !target_of(suffixes, from, letter);
         from = suffixes->states.at[from].link)
        TRY(add_edge(context, suffixes, from, letter, *last));
    if (from != NO_ID)
        TRY(follow(context, suffixes, from, letter, &link));
    suffixes->states.at[*last].link = link;
    return STATUS_OK;
}

static Status add_texts(Context *context, const Word *word, const Interner *texts,
                        Suffixes *suffixes) {
    enum { MOST_LETTERS = 1 << 30 }; /* each adds at most 2 states and, on average, 3 edges */
    const Letter *seen = word_seen_alphabet(word).of;
    Id start = 0;
    if (texts->bytes.count > MOST_LETTERS)
        return FAIL(context, STATUS_LIMIT, "the factors of this length are too many to count");
    TRY(add_state(context, suffixes, 0, NO_ID, &start));
    for (Id id = 0; id < interner_count(texts); id++) {
        const Factor text = factor_interned(texts, id);
        Id last = start;
        context_report(context, "letters", interner_begin(texts, id));
        for (size_t i = 0; i < text.count; i++) {
            TRY(context_spend(context, WORK_PER_LETTER));
            TRY(add_letter(context, suffixes, seen[text.at[i]], &last));
        }
    }
    return STATUS_OK;
}

/* The array first holds the change from each count to the next, modulo 2^32. */
static Status sum_runs(Context *context, const Suffixes *suffixes, size_t reach, Ids *counts) {
    const SuffixState *states = suffixes->states.at;
    TRY(context_spend(context, (uint64_t)suffixes->states.count * WORK_PER_STATE + reach));
    TRY(ids_extend(context, counts, reach + 1, 0));
    for (size_t id = 0; id < suffixes->states.count; id++) {
        const size_t shortest = id > 0 ? states[states[id].link].length + 1 : 0;
        if (shortest <= reach)
            counts->at[shortest]++;
        if (states[id].length < reach)
            counts->at[states[id].length + 1]--;
    }
    for (size_t length = 1; length <= reach; length++)
        counts->at[length] += counts->at[length - 1];
    return STATUS_OK;
}

Status count_factors(Context *context, const Word *word, const Interner *texts, size_t reach,
                     Ids *counts) {
    assert(counts->count == 0);
    Suffixes suffixes = {0};
    Status status = add_texts(context, word, texts, &suffixes);
    if (status == STATUS_OK)
        status = sum_runs(context, &suffixes, reach, counts);
    ARRAY_FREE(context, &suffixes.states);
    ARRAY_FREE(context, &suffixes.edges);
    return status;
}
