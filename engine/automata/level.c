#include "engine/automata/level.h"

#include <assert.h>
#include <string.h>

#include "engine/base/bitset.h"

typedef struct {
    const Numbers *numbers;
    Level *level;
    Ids pending; /* transitions into each node from nodes that infinitely many n reach */
    Ids depth;   /* for any other node, the most digits that lead to it */
    Ids queue;
    Bitset layers; /* layer r has the nodes with a path of exactly r digits to the value */
    Origins routes;
    Digits digits, head, loop, tail;
} Survey;

static const Automaton *graph_of(const Survey *survey) { return &survey->numbers->graph; }

/* Peels off nodes with nothing leading in. What remains lies on or after a cycle. */
static Status peel(Context *context, Survey *survey) {
    const Automaton *graph = graph_of(survey);
    TRY(ids_extend(context, &survey->pending, automaton_size(graph), 0));
    TRY(ids_extend(context, &survey->depth, automaton_size(graph), 0));
    TRY(ARRAY_RESERVE(context, &survey->queue, automaton_size(graph) + 1));
    for (size_t i = 0; i < graph->next.count; i++) {
        TRY(context_spend(context, 4));
        if (graph->next.at[i] != NO_ID)
            survey->pending.at[graph->next.at[i]]++;
    }
    survey->queue.at[0] = 0;
    for (size_t read = 0, count = 1; read < count; read++)
        for (size_t digit = 0; digit < graph->digit_count; digit++) {
            const Id node = survey->queue.at[read];
            const Id next = automaton_next(graph, node, digit);
            if (next == NO_ID)
                continue;
            survey->depth.at[next] = MAX(survey->depth.at[next], survey->depth.at[node] + 1);
            survey->pending.at[next]--;
            if (survey->pending.at[next] == 0)
                survey->queue.at[count++] = next;
        }
    return STATUS_OK;
}

static Bits layer(const Survey *survey, size_t digits_left) {
    const size_t width = blocks_for(automaton_size(graph_of(survey)));
    return (Bits){survey->layers.at + digits_left * width, width};
}

static Status add_layer(Context *context, Survey *survey, size_t digits_left) {
    const Automaton *graph = graph_of(survey);
    const size_t width = blocks_for(automaton_size(graph));
    TRY(bitset_widen(context, &survey->layers, (digits_left + 1) * width * BLOCK_BITS));
    for (Id node = 0; node < automaton_size(graph); node++) {
        bool leads = digits_left == 0 && graph->output.at[node] == survey->level->value;
        for (size_t digit = 0; digits_left > 0 && digit < graph->digit_count && !leads; digit++)
            leads = bits_has(layer(survey, digits_left - 1), automaton_next(graph, node, digit));
        if (leads)
            blocks_add(survey->layers.at + digits_left * width, node);
    }
    return context_spend(context, graph->next.count);
}

static bool listed_enough(const Level *level) {
    return interner_count(&level->members) >= (level->finite ? LARGEST_LEVEL + 1 : LISTED_MEMBERS);
}

/* Lists the members of one length, going depth first with the path in `queue`. */
static Status list_length(Context *context, Survey *survey, size_t length) {
    assert(length > 0);
    const Automaton *graph = graph_of(survey);
    TRY(ARRAY_RESERVE(context, &survey->digits, length + 1));
    TRY(ARRAY_RESERVE(context, &survey->queue, length + 1));
    Digit *digits = survey->digits.at;
    Id *path = survey->queue.at;
    size_t at = 0;
    path[0] = 0;
    digits[0] = 0;
    while (!listed_enough(survey->level) && (at > 0 || digits[0] < graph->digit_count)) {
        Id id = 0;
        if (at == length) {
            TRY(context_spend(context, length));
            TRY(interner_add(context, &survey->level->members, digits, at * sizeof(Digit), &id));
        }
        if (at == length || digits[at] == graph->digit_count) {
            at--;
            digits[at]++;
            continue;
        }
        path[at + 1] = automaton_next(graph, path[at], digits[at]);
        if (bits_has(layer(survey, length - at - 1), path[at + 1])) {
            at++;
            digits[at] = 0;
        } else {
            digits[at]++;
        }
    }
    return STATUS_OK;
}

/* The shortest digits from `from` to `goal`, at least one; or, if the goal is NO_ID, to the value,
 * perhaps none. Paths of `bound` digits or more are not looked for. */
static Status find_route(Context *context, Survey *survey, Id from, Id goal, size_t bound,
                         Digits *route, bool *found) {
    const Automaton *graph = graph_of(survey);
    Origin *routes = survey->routes.at; /* `from` is NO_ID at every node not reached yet */
    Id *queue = survey->queue.at;
    Origin last = {NO_ID, 0};
    size_t count = 1;
    route->count = 0;
    *found = goal == NO_ID && graph->output.at[from] == survey->level->value;
    queue[0] = from;
    for (size_t read = 0, length = 1; read < count && length < bound && !*found; length++)
        for (const size_t end = count; read < end && !*found; read++)
            for (Digit digit = 0; digit < graph->digit_count && !*found; digit++) {
                const Id next = automaton_next(graph, queue[read], digit);
                if (next == NO_ID)
                    continue;
                last = (Origin){queue[read], digit};
                if (goal == NO_ID)
                    *found = graph->output.at[next] == survey->level->value;
                else
                    *found = next == goal;
                if (next != from && routes[next].from == NO_ID) {
                    routes[next] = last;
                    queue[count++] = next;
                }
            }
    if (*found && last.from != NO_ID) {
        TRY(origins_trace(context, &survey->routes, last.from, route, NULL));
        TRY(ARRAY_PUSH(context, route, last.digit));
    }
    for (size_t i = 0; i < count; i++)
        routes[queue[i]].from = NO_ID;
    return context_spend(context, count * graph->digit_count * 8);
}

/* Writes head (loop)^j tail, which holds from j = 0, in as few digits as it can from j = 1. */
static Status write_family(Context *context, Survey *survey) {
    assert(survey->loop.count > 0);
    Pattern *family = &survey->level->family;
    Digits *all = &family->digits;
    const size_t period = survey->loop.count;
    size_t begin = survey->head.count;
    all->count = 0;
    family->parts.count = 0;
    TRY(digits_append(context, all, digits_numeral(&survey->head)));
    TRY(digits_append(context, all, digits_numeral(&survey->loop)));
    TRY(digits_append(context, all, digits_numeral(&survey->tail)));
    while (begin > 0 && all->at[begin - 1] == all->at[begin - 1 + period])
        begin--;
    Digit *loop = all->at + begin;
    if (begin + 2 * period <= all->count &&
        memcmp(loop, loop + period, period * sizeof(Digit)) == 0) {
        all->count -= period;
        memmove(loop, loop + period, (all->count - begin) * sizeof(Digit));
    }
    const size_t ends[] = {begin, begin + period, all->count};
    for (size_t part = 0; part < COUNT_OF(ends); part++) {
        all->count = ends[part];
        TRY(pattern_end_part(context, family, part == 1));
    }
    return STATUS_OK;
}

/* Tries for a family that loops at this node and has fewer than `shortest` digits. */
static Status try_loop_at(Context *context, Survey *survey, Id node, size_t *shortest) {
    bool found = false;
    survey->head.count = 0;
    TRY(origins_trace(context, &survey->numbers->origins, node, &survey->head, NULL));
    size_t length = survey->head.count;
    if (length >= *shortest)
        return STATUS_OK;
    TRY(find_route(context, survey, node, node, *shortest - length, &survey->loop, &found));
    length += survey->loop.count;
    if (found)
        TRY(find_route(context, survey, node, NO_ID, *shortest - length, &survey->tail, &found));
    if (!found)
        return STATUS_OK;
    *shortest = length + survey->tail.count;
    return write_family(context, survey);
}

/* Going backwards from `target` among the nodes that were not peeled off must end in a cycle, so
 * there is a family. A fixed amount of work then looks for a shorter one. */
static Status find_family(Context *context, Survey *survey, Id target) {
    assert(survey->pending.at[target] > 0);
    enum { WORK_FOR_A_SHORTER_ONE = 1 << 22 };
    const Automaton *graph = graph_of(survey);
    const size_t size = automaton_size(graph);
    Id *before = survey->depth.at;
    for (size_t i = graph->next.count; i-- > 0;)
        if (graph->next.at[i] != NO_ID && survey->pending.at[i / graph->digit_count] > 0)
            before[graph->next.at[i]] = (Id)(i / graph->digit_count);
    for (size_t step = 0; step < size; step++) {
        TRY(context_spend(context, 8));
        target = before[target];
    }
    TRY(ARRAY_RESERVE(context, &survey->routes, size));
    for (Id node = 0; node < size; node++)
        survey->routes.at[node].from = NO_ID;
    size_t shortest = SIZE_MAX;
    TRY(try_loop_at(context, survey, target, &shortest));
    assert(shortest != SIZE_MAX);
    const uint64_t end = context->work + WORK_FOR_A_SHORTER_ONE;
    for (Id node = 1; node < size && context->work < end; node++)
        if (survey->pending.at[node] > 0)
            TRY(try_loop_at(context, survey, node, &shortest));
    return STATUS_OK;
}

/* No member of a finite level has more than `longest` digits. */
static bool needs_length(const Level *level, size_t length, size_t longest) {
    return !listed_enough(level) && (!level->finite || length <= longest);
}

static Status run_survey(Context *context, Survey *survey) {
    const Automaton *graph = graph_of(survey);
    Level *level = survey->level;
    Id endless = NO_ID;
    size_t longest = 0;
    TRY(peel(context, survey));
    for (Id node = 1; node < automaton_size(graph) && endless == NO_ID; node++) {
        if (graph->output.at[node] != level->value)
            continue;
        longest = MAX(longest, survey->depth.at[node]);
        if (survey->pending.at[node] > 0)
            endless = node;
    }
    level->finite = endless == NO_ID;
    for (size_t length = 1; needs_length(level, length, longest); length++) {
        context_report(context, "digits", length);
        TRY(add_layer(context, survey, length - 1));
        TRY(list_length(context, survey, length));
    }
    if (level->finite)
        return STATUS_OK;
    return find_family(context, survey, endless);
}

Status level_find(Context *context, const Numbers *numbers, Id value, Level *level) {
    *level = (Level){.value = value};
    Survey survey = {.numbers = numbers, .level = level};
    const Status status = run_survey(context, &survey);
    void *const blocks[] = {survey.pending.at, survey.depth.at,  survey.queue.at,
                            survey.layers.at,  survey.routes.at, survey.digits.at,
                            survey.head.at,    survey.loop.at,   survey.tail.at};
    for (size_t i = 0; i < COUNT_OF(blocks); i++)
        context_free(context, blocks[i]);
    if (status != STATUS_OK)
        level_free(context, level);
    return status;
}

void level_free(Context *context, Level *level) {
    interner_free(context, &level->members);
    pattern_free(context, &level->family);
}
