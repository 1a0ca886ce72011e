#include "engine/search/gauges.h"

#include <stdlib.h>

/* These keep every height within 32 bits. */
enum { HEAVIEST = 1 << 12, LOWEST_HEIGHT = -(1 << 24), NO_HEIGHT = INT32_MIN };

typedef struct {
    int32_t of[MAX_LETTERS];
} Gauge;

typedef struct {
    Elements elements;
    Trimmer trimmer;
    WindowKinds kinds;
    int32_t lag;
    bool turns; /* the source of the last gauge is the negative of the one at the loop */
    Gauge gauges[MOST_COUNTERS + 1];
    Addends gains; /* for each gauge and letter, what the first 0 to q letters of its image weigh */
    Addends best;  /* spare: a height for each end and kind, which is none between calls */
} Gauges;

static size_t end_count(const Gauges *gauges) { return 2 * gauges->trimmer.chain.count; }

static Id source_of(const Gauges *gauges, size_t end) {
    const bool turns = gauges->turns && end / 2 + 1 == gauges->trimmer.chain.count;
    return (Id)(2 * chain_source(&gauges->trimmer.chain, end / 2) + (end % 2 != turns));
}

WeighedKind gauges_at(const Elements *elements, Id element) {
    return *(const WeighedKind *)interner_key(&elements->keys, element);
}

/* The window at that offset after the digit, weighed by an end whose source has weighed this. */
static WeighedKind window_after(const Gauges *gauges, WeighedKind window, Id end, size_t offset,
                                size_t digit) {
    const WindowKinds *kinds = &gauges->kinds;
    const size_t q = kinds->word->digit_count;
    const size_t letter = window.kind / kinds_pair_count(kinds);
    const size_t pair = window.kind % kinds_pair_count(kinds);
    const int32_t *sums = gauges->gains.at + end / 2 * word_letter_count(kinds->word) * (q + 1);
    const size_t near = MIN(offset + digit, q);
    const int32_t gain = sums[kinds_pair(kinds, pair)[0] * (q + 1) + near] +
                         sums[kinds_pair(kinds, pair)[1] * (q + 1) + offset + digit - near] -
                         sums[letter * (q + 1) + offset];
    const int64_t height =
        (int64_t)window.height * gauges->trimmer.chain.factors[end / 2] + (end % 2 ? -gain : gain);
    return (WeighedKind){end, (Id)kinds_next(kinds, letter, pair, offset, digit),
                         (int32_t)MAX(height, INT32_MIN / 2)};
}

static Status add_window(Context *context, Elements *elements, WeighedKind window, Ids *members) {
    Id id = 0;
    TRY(interner_add(context, &elements->keys, &window, sizeof window, &id));
    return ARRAY_PUSH(context, members, id);
}

static Status start(Context *context, Elements *elements, Digit digit, Ids *members) {
    const Gauges *gauges = (const Gauges *)elements;
    const WindowKinds *kinds = &gauges->kinds;
    (void)digit;
    for (Id end = 0; end < end_count(gauges); end++)
        for (size_t pair = 0; pair < kinds_pair_count(kinds); pair++) {
            const Id kind = (Id)kinds_of(kinds, kinds_pair(kinds, pair)[0], pair);
            TRY(add_window(context, elements, (WeighedKind){end, kind, 0}, members));
        }
    return STATUS_OK;
}

static Status image(Context *context, Elements *elements, Id element, Prefix prefix, Ids *members) {
    const Gauges *gauges = (const Gauges *)elements;
    const WeighedKind window = gauges_at(elements, element);
    const size_t digit = word_prefix_letters(elements->word, prefix).count;
    for (Id end = 0; end < end_count(gauges); end++)
        for (size_t offset = 0;
             source_of(gauges, end) == window.end && offset < elements->word->digit_count; offset++)
            TRY(add_window(context, elements, window_after(gauges, window, end, offset, digit),
                           members));
    return context_spend(context, 64 * (1 + members->count));
}

/* Every state has the output 1, which is that of the prefix. */
static Status vectors(Context *context, Elements *elements, Id element, Ids *found) {
    (void)elements;
    (void)element;
    return ARRAY_PUSH(context, found, 0);
}

static size_t slot_of(const Gauges *gauges, WeighedKind window) {
    return window.end * kinds_count(&gauges->kinds) + window.kind;
}

static Status trim(Context *context, Elements *elements, Trimming *trimming) {
    const Gauges *gauges = (const Gauges *)elements;
    Ids *members = &trimming->members;
    int32_t *best = gauges->best.at;
    int32_t *tops = trimming->addends;
    const size_t count = members->count;
    Status status = STATUS_OK;
    for (size_t end = 0; end < end_count(gauges); end++)
        tops[end] = NO_HEIGHT;
    for (size_t i = 0; i < count; i++) {
        const WeighedKind window = gauges_at(elements, members->at[i]);
        best[slot_of(gauges, window)] = MAX(best[slot_of(gauges, window)], window.height);
        tops[window.end] = MAX(tops[window.end], window.height);
    }
    members->count = 0;
    for (size_t i = 0; i < count; i++) {
        WeighedKind window = gauges_at(elements, members->at[i]);
        if (window.height != best[slot_of(gauges, window)])
            continue;
        best[slot_of(gauges, window)] = NO_HEIGHT;
        window.height -= tops[window.end];
        if (window.height >= -gauges->lag && status == STATUS_OK)
            status = add_window(context, elements, window, members);
    }
    return status;
}

/* For each state, end and kind, the greatest height that any digits give, forgetting nothing. One
 * that is lower than is kept counts as higher than it is, which can only fail the check. */
typedef struct {
    const Subsets *subsets;
    size_t width;
    int32_t *heights;
    bool *has_risen;
    Ids queue;
} Overtaking;

static Status raise_to(Context *context, Overtaking *test, Id state, WeighedKind window) {
    const Gauges *gauges = (const Gauges *)test->subsets->elements;
    const size_t at = state * test->width + slot_of(gauges, window);
    if (window.height > 0)
        return FAIL(context, STATUS_UNFIT, "a kind that was forgotten can overtake");
    window.height = MAX(window.height, LOWEST_HEIGHT);
    if (window.height <= test->heights[at])
        return STATUS_OK;
    test->heights[at] = window.height;
    if (test->has_risen[at])
        return STATUS_OK;
    test->has_risen[at] = true;
    return ARRAY_PUSH(context, &test->queue, (Id)at);
}

static Status pass_on(Context *context, Overtaking *test, size_t at) {
    const Subsets *subsets = test->subsets;
    const Gauges *gauges = (const Gauges *)subsets->elements;
    const size_t kinds = kinds_count(&gauges->kinds);
    const size_t q = subsets->automaton.digit_count;
    const Id state = (Id)(at / test->width);
    const WeighedKind window = {(Id)(at % test->width / kinds), (Id)(at % kinds),
                                test->heights[at]};
    test->has_risen[at] = false;
    for (Id end = 0; end < end_count(gauges); end++)
        for (size_t i = 0; source_of(gauges, end) == window.end && i < q * q; i++) {
            WeighedKind next = window_after(gauges, window, end, i % q, i / q);
            next.height -= subsets_addends(subsets, state, i / q)[end];
            TRY(raise_to(context, test, automaton_next(&subsets->automaton, state, i / q), next));
        }
    return context_spend(context, 32 * q * q);
}

static Status raise_all(Context *context, Overtaking *test) {
    for (size_t at = 0; at < subsets_count(test->subsets) * test->width; at++)
        test->heights[at] = NO_HEIGHT;
    FOR_EACH_MEMBER (member, subsets_members(test->subsets, 0))
        TRY(raise_to(context, test, 0, gauges_at(test->subsets->elements, member)));
    for (size_t next = 0; next < test->queue.count; next++)
        TRY(pass_on(context, test, test->queue.at[next]));
    return STATUS_OK;
}

static Status check(Context *context, const Subsets *subsets) {
    Overtaking test = {subsets, ((const Gauges *)subsets->elements)->best.count, .queue = {0}};
    const uint64_t count = (uint64_t)subsets_count(subsets) * test.width;
    if (count >= NO_ID)
        return FAIL(context, STATUS_LIMIT, "the check would have more than 2^32 heights");
    test.heights = context_allocate(context, capped_size(count), sizeof *test.heights);
    test.has_risen = context_allocate(context, capped_size(count), sizeof *test.has_risen);
    const Status status = test.heights && test.has_risen ? raise_all(context, &test) : STATUS_LIMIT;
    context_free(context, test.heights);
    context_free(context, test.has_risen);
    ARRAY_FREE(context, &test.queue);
    return status;
}

static void free_own(Context *context, Elements *elements) {
    Gauges *gauges = (Gauges *)elements;
    kinds_free(context, &gauges->kinds);
    ARRAY_FREE(context, &gauges->gains);
    ARRAY_FREE(context, &gauges->best);
}

static const ElementKind GAUGES = {.name = "kind",
                                   .plural = "kinds",
                                   .start = start,
                                   .image = image,
                                   .vectors = vectors,
                                   .free = free_own,
                                   .needs_no_primitivity = true};

/* Takes off the first weight, which moves all windows alike, and returns the common divisor. */
static int32_t simplify(Gauge *gauge, size_t letters) {
    int32_t divisor = 0;
    for (size_t letter = letters; letter-- > 0;) {
        gauge->of[letter] -= gauge->of[0];
        divisor = (int32_t)common_divisor((uint64_t)divisor, (uint64_t)abs(gauge->of[letter]));
    }
    for (size_t letter = 0; letter < letters && divisor > 0; letter++)
        gauge->of[letter] /= divisor;
    return divisor;
}

static bool is_multiple(const Gauge *gauge, const Gauge *other, int32_t sign) {
    for (size_t letter = 0; letter < MAX_LETTERS; letter++)
        if (gauge->of[letter] != sign * other->of[letter])
            return false;
    return true;
}

static Status weigh_images(Context *context, Gauges *gauges, const Gauge *gauge, Gauge *source) {
    const Word *word = gauges->elements.word;
    for (size_t letter = 0; letter < word_letter_count(word); letter++) {
        if (abs(gauge->of[letter]) > HEAVIEST / (int32_t)word->digit_count)
            return STATUS_UNFIT;
        TRY(ARRAY_PUSH(context, &gauges->gains, 0));
        for (size_t i = 0; i < word->digit_count; i++) {
            source->of[letter] += gauge->of[word_image(word, letter).at[i]];
            TRY(ARRAY_PUSH(context, &gauges->gains, source->of[letter]));
        }
    }
    return STATUS_OK;
}

static Status find_gauges(Context *context, Gauges *gauges) {
    const Word *word = gauges->elements.word;
    CounterChain *chain = &gauges->trimmer.chain;
    for (size_t letter = 0; letter < word_letter_count(word); letter++)
        gauges->gauges[0].of[letter] = word_seen(word, letter);
    simplify(&gauges->gauges[0], word_letter_count(word));
    for (chain->count = 1; chain->count <= MOST_COUNTERS; chain->count++) {
        Gauge *source = &gauges->gauges[chain->count];
        TRY(weigh_images(context, gauges, source - 1, source));
        chain->factors[chain->count - 1] = simplify(source, word_letter_count(word));
        for (chain->loop = 0; chain->loop < chain->count; chain->loop++) {
            gauges->turns = !is_multiple(source, &gauges->gauges[chain->loop], 1);
            if (!gauges->turns || is_multiple(source, &gauges->gauges[chain->loop], -1))
                return STATUS_OK;
        }
    }
    return STATUS_UNFIT;
}

static Status set_up(Context *context, Gauges *gauges) {
    const Status status = find_gauges(context, gauges);
    if (status == STATUS_UNFIT)
        return FAIL(context, status, "the weights of the letters do not come round");
    TRY(status);
    TRY(kinds_make(context, gauges->elements.word, &gauges->kinds));
    while (gauges->best.count < end_count(gauges) * kinds_count(&gauges->kinds))
        TRY(ARRAY_PUSH(context, &gauges->best, NO_HEIGHT));
    gauges->trimmer.width = end_count(gauges);
    gauges->trimmer.trim = trim;
    gauges->trimmer.check = check;
    gauges->elements.trimmer = &gauges->trimmer;
    gauges->elements.any_string = true;
    return STATUS_OK;
}

Status gauges_new(Context *context, const Word *word, int32_t lag, Elements **elements) {
    Elements *made = NULL;
    TRY(elements_new(context, &GAUGES, sizeof(Gauges), word, &made));
    ((Gauges *)made)->lag = lag;
    const Status status = set_up(context, (Gauges *)made);
    if (status == STATUS_OK)
        *elements = made;
    else
        elements_free(context, made);
    return status;
}

bool elements_are_gauges(const Elements *elements) { return elements->kind == &GAUGES; }

int32_t gauges_lag(const Elements *elements) { return ((const Gauges *)elements)->lag; }

const WindowKinds *gauges_kinds(const Elements *elements) {
    return &((const Gauges *)elements)->kinds;
}
