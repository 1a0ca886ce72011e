/* This gives what Moore's algorithm gives, by Hopcroft's refinement, whose time does not depend on
 * how long the digits are that tell two states apart. Fingerprints give it a head start. They only
 * ever keep states apart that do differ, so the result is exact. */
#include "engine/automata/minimise.h"

#include <assert.h>

#include "engine/base/buckets.h"

/* A class is a stretch of `order`. Its marked states stand at the front. */
typedef struct {
    Id begin, marked_end, end;
} StateClass;

typedef struct {
    Id class, index; /* its place in `order` */
} Member;

typedef struct {
    const Automaton *automaton;
    Ids order;
    Member *members;
    ARRAY(StateClass) classes;
    Buckets sources; /* the transitions backwards, by target and then digit */
    Ids touched, splitter;
} Partition;

static StateClass unmarked_class(Id begin, Id end) {
    return (StateClass){.begin = begin, .marked_end = begin, .end = end};
}

static bool is_alone(const Partition *partition, size_t state) {
    const StateClass *class = &partition->classes.at[partition->members[state].class];
    return class->end - class->begin == 1;
}

/* A state that is alone in its class cannot be split off, so its transitions are left out. */
static Status put_sources(Context *context, Partition *partition) {
    const Automaton *automaton = partition->automaton;
    const size_t width = automaton->digit_count;
    for (Id state = 0; state < automaton_size(automaton); state++)
        for (size_t digit = 0; digit < width && !is_alone(partition, state); digit++) {
            const Id next = automaton_next(automaton, state, digit);
            if (next != NO_ID)
                buckets_put(&partition->sources, next * width + digit, state);
        }
    return context_spend(context, automaton->next.count);
}

static Status reverse_transitions(Context *context, Partition *partition) {
    const size_t count = partition->automaton->next.count;
    if (count >= NO_ID - 2)
        return FAIL(context, STATUS_LIMIT, "the automaton has more than 2^32 transitions");
    TRY(buckets_begin(context, &partition->sources, count));
    TRY(put_sources(context, partition));
    TRY(buckets_make_room(context, &partition->sources));
    return put_sources(context, partition);
}

/* A state's fingerprint depends on the outputs after all digits up to some length, and on nothing
 * else. `spare` is as long as `prints`. */
static Status take_fingerprints(Context *context, const Automaton *automaton, Ids *prints,
                                Ids *spare) {
    enum { DEPTH = 14 };
    const size_t size = automaton_size(automaton);
    const size_t width = automaton->digit_count;
    TRY(ids_extend(context, prints, size, 0));
    TRY(ids_extend(context, spare, size, 0));
    for (int depth = 0; depth < DEPTH; depth++) {
        const Id *before = depth > 0 ? prints->at : automaton->output.at;
        const Id *next = automaton->next.at;
        for (size_t state = 0; state < size; state++) {
            uint64_t print = automaton->output.at[state];
            for (size_t digit = 0; digit < width; digit++, next++) {
                const uint64_t successor = *next == NO_ID ? 1 : before[*next] + UINT64_C(2);
                print = (print + successor) * UINT64_C(0x9E3779B97F4A7C15);
            }
            spare->at[state] = (Id)(print >> 32);
        }
        const Ids made = *spare;
        *spare = *prints;
        *prints = made;
        TRY(context_spend(context, size * width * 4));
    }
    return STATUS_OK;
}

/* States with the same output and fingerprint start in one class. The first of each class is found
 * by way of a chain, whose head is at the fingerprint's place. */
static Status number_kinds(Context *context, Partition *partition, size_t *count) {
    enum { AHEAD = 16 };
    const Id *output = partition->automaton->output.at;
    const size_t size = automaton_size(partition->automaton);
    TRY(take_fingerprints(context, partition->automaton, &partition->splitter, &partition->order));
    const Id *prints = partition->splitter.at;
    Id *heads = partition->order.at;
    Member *members = partition->members; /* for now, an index is a link of a chain */
    for (Id state = 0; state < size; state++)
        heads[state] = NO_ID;
    for (Id state = 0; state < size; state++) {
        __builtin_prefetch(&heads[(uint64_t)prints[MIN(state + AHEAD, size - 1)] * size >> 32]);
        Id *twin = &heads[(uint64_t)prints[state] * size >> 32];
        while (*twin != NO_ID && (prints[*twin] != prints[state] || output[*twin] != output[state]))
            twin = &members[*twin].index;
        if (*twin == NO_ID) {
            members[state] = (Member){.class = (Id)*count, .index = NO_ID};
            *count += 1;
            *twin = state;
        } else {
            members[state] = (Member){.class = members[*twin].class, .index = NO_ID};
        }
        TRY(context_spend(context, 16));
    }
    return STATUS_OK;
}

static Status group_by_kind(Context *context, Partition *partition) {
    const size_t size = automaton_size(partition->automaton);
    size_t count = 0;
    TRY(number_kinds(context, partition, &count));
    TRY(ARRAY_RESERVE(context, &partition->classes, size));
    TRY(ARRAY_RESERVE(context, &partition->touched, size));
    StateClass *classes = partition->classes.at;
    for (; partition->classes.count < count; partition->classes.count++)
        classes[partition->classes.count].end = 0;
    /* At first an end is the size of its class, and an index counts from the start of the class. */
    for (Id state = 0; state < size; state++) {
        Member *member = &partition->members[state];
        member->index = classes[member->class].end;
        classes[member->class].end++;
    }
    Id begin = 0;
    for (size_t i = 0; i < count; i++) {
        classes[i] = unmarked_class(begin, begin + classes[i].end);
        begin = classes[i].end;
    }
    assert(begin == size);
    for (Id state = 0; state < size; state++) {
        Member *member = &partition->members[state];
        member->index += classes[member->class].begin;
        partition->order.at[member->index] = state;
    }
    return STATUS_OK;
}

static void mark(Partition *partition, Id state) {
    Member *member = &partition->members[state];
    StateClass *class = &partition->classes.at[member->class];
    if (class->end - class->begin == 1)
        return;
    if (class->marked_end == class->begin)
        partition->touched.at[partition->touched.count++] = member->class;
    const Id displaced = partition->order.at[class->marked_end];
    partition->order.at[member->index] = displaced;
    partition->members[displaced].index = member->index;
    partition->order.at[class->marked_end] = state;
    member->index = class->marked_end;
    class->marked_end++;
}

/* The smaller part of each class gets a new number, and so joins the queue of splitters. */
static void split_touched(Partition *partition) {
    while (partition->touched.count > 0) {
        partition->touched.count--;
        StateClass *class = &partition->classes.at[partition->touched.at[partition->touched.count]];
        const Id middle = class->marked_end;
        class->marked_end = class->begin;
        if (middle == class->end)
            continue;
        StateClass part = unmarked_class(class->begin, middle);
        if (middle - class->begin <= class->end - middle) {
            *class = unmarked_class(middle, class->end);
        } else {
            part = unmarked_class(middle, class->end);
            class->end = middle;
        }
        for (Id i = part.begin; i < part.end; i++)
            partition->members[partition->order.at[i]].class = (Id)partition->classes.count;
        partition->classes.at[partition->classes.count++] = part;
    }
}

static Status split_by(Context *context, Partition *partition, StateClass class) {
    const size_t width = partition->automaton->digit_count;
    const size_t size = class.end - class.begin;
    TRY(ARRAY_RESERVE(context, &partition->splitter, size));
    Id *splitter = partition->splitter.at; /* a copy, since marking reorders the class */
    for (size_t i = 0; i < size; i++)
        splitter[i] = partition->order.at[class.begin + i];
    for (size_t digit = 0; digit < width; digit++) {
        for (size_t i = 0; i < size; i++) {
            const IdSpan sources = buckets_get(&partition->sources, splitter[i] * width + digit);
            for (size_t j = 0; j < sources.count; j++)
                mark(partition, sources.at[j]);
        }
        split_touched(partition);
    }
    return context_spend(context, size * width * 16);
}

static Status refine(Context *context, Partition *partition, Ids *classes) {
    const size_t size = automaton_size(partition->automaton);
    partition->members = context_allocate(context, size, sizeof(Member));
    if (!partition->members)
        return STATUS_LIMIT;
    TRY(group_by_kind(context, partition));
    TRY(reverse_transitions(context, partition));
    for (size_t next = 0; next < partition->classes.count; next++) {
        context_report(context, "states told apart", partition->classes.count);
        TRY(split_by(context, partition, partition->classes.at[next]));
    }
    assert(partition->touched.count == 0 && partition->classes.count <= size);
    classes->count = 0;
    TRY(ids_extend(context, classes, size, 0));
    for (Id state = 0; state < size; state++)
        classes->at[state] = partition->members[state].class;
    return STATUS_OK;
}

Status automaton_minimise(Context *context, const Automaton *automaton, Automaton *minimal,
                          Ids *merged_into) {
    Partition partition = {.automaton = automaton};
    Ids own = {0};
    Ids *classes = merged_into ? merged_into : &own;
    Status status = refine(context, &partition, classes);
    ARRAY_FREE(context, &partition.order);
    context_free(context, partition.members);
    ARRAY_FREE(context, &partition.classes);
    buckets_free(context, &partition.sources);
    ARRAY_FREE(context, &partition.touched);
    ARRAY_FREE(context, &partition.splitter);
    if (status == STATUS_OK)
        status = automaton_merge(context, automaton, classes, minimal);
    ARRAY_FREE(context, &own);
    return status;
}

Status automaton_acceptor(Context *context, const Automaton *automaton, Id value,
                          Automaton *acceptor) {
    Automaton whole = {0};
    Status status = automaton_copy(context, automaton, &whole);
    for (Id state = 0; state < automaton_size(&whole); state++)
        whole.output.at[state] = whole.output.at[state] == value;
    if (status == STATUS_OK)
        status = automaton_complete(context, &whole);
    if (status == STATUS_OK)
        status = automaton_minimise(context, &whole, acceptor, NULL);
    automaton_free(context, &whole);
    return status;
}
