#include "engine/search/strips.h"

#include <string.h>

typedef struct {
    Id kind; /* NO_ID until it has been looked up */
    int32_t height;
} KindAndHeight;

typedef struct {
    Trimmer trimmer;
    StripPlan plan;
    Interner kinds;                 /* their triples of height 0 */
    ARRAY(KindAndHeight) standings; /* for each triple */
    ARRAY(Ids) grid;                /* for each row and kind, the triple or NO_ID */
    Strip strip;                    /* spare */
    Ids members;
    Bitset classes;
} Strips;

static Strips *strips_of(const Elements *elements) { return (Strips *)elements->trimmer; }

const StripPlan *strips_plan(const Elements *elements) { return &strips_of(elements)->plan; }

static Status look_up(Context *context, Elements *elements, Id triple) {
    Strips *strips = strips_of(elements);
    const Direction *direction = &strips->plan.direction;
    while (strips->standings.count <= triple)
        TRY(ARRAY_PUSH(context, &strips->standings, ((KindAndHeight){NO_ID, 0})));
    KindAndHeight *standing = &strips->standings.at[triple];
    Id lowered = 0;
    if (standing->kind != NO_ID)
        return STATUS_OK;
    standing->height = triples_height(elements, triple, direction);
    TRY(triples_move(context, elements, triple, direction, -standing->height, &lowered));
    return interner_add(context, &strips->kinds, &lowered, sizeof lowered, &standing->kind);
}

static Status lay_out(Context *context, Elements *elements, IdSpan members, Strip *strip) {
    const Strips *strips = strips_of(elements);
    int32_t lowest = INT32_MAX;
    int32_t highest = INT32_MIN;
    for (size_t i = 0; i < members.count; i++) {
        TRY(look_up(context, elements, members.at[i]));
        lowest = MIN(lowest, strips->standings.at[members.at[i]].height);
        highest = MAX(highest, strips->standings.at[members.at[i]].height);
    }
    strip->rows = (size_t)(highest - lowest) + 1;
    strip->width = blocks_for(interner_count(&strips->kinds));
    strip->kinds.count = 0;
    TRY(bitset_widen(context, &strip->kinds, strip->rows * strip->width * BLOCK_BITS));
    for (size_t i = 0; i < members.count; i++) {
        const KindAndHeight standing = strips->standings.at[members.at[i]];
        blocks_add(strip->kinds.at + (size_t)(standing.height - lowest) * strip->width,
                   standing.kind);
    }
    return STATUS_OK;
}

bool strip_rows_agree(const Strip *strip, size_t row, size_t other) {
    return memcmp(strip_row(strip, row).at, strip_row(strip, other).at,
                  strip->width * sizeof(Block)) == 0;
}

bool strip_repeats(const Strip *strip, size_t fringe, size_t period) {
    for (size_t row = fringe; row + fringe + period < strip->rows; row++)
        if (!strip_rows_agree(strip, row, row + period))
            return false;
    return true;
}

static Status add_row(Context *context, Elements *elements, Bits kinds, size_t row, Ids *members) {
    Strips *strips = strips_of(elements);
    while (strips->grid.count <= row)
        TRY(ARRAY_PUSH(context, &strips->grid, (Ids){0}));
    Ids *triples = &strips->grid.at[row];
    TRY(ids_extend(context, triples, interner_count(&strips->kinds), NO_ID));
    FOR_EACH_MEMBER (kind, kinds) {
        if (triples->at[kind] == NO_ID)
            TRY(triples_move(context, elements, *(const Id *)interner_key(&strips->kinds, kind),
                             &strips->plan.direction, (int32_t)row, &triples->at[kind]));
        TRY(ARRAY_PUSH(context, members, triples->at[kind]));
    }
    return STATUS_OK;
}

/* The triples of the spare strip, when its middle is made to fit so many rows. */
static Status stretch_to(Context *context, Elements *elements, size_t rows, Ids *members) {
    const Strips *strips = strips_of(elements);
    members->count = 0;
    for (size_t row = 0; row < rows; row++) {
        const size_t old = strip_row_of(&strips->plan, strips->strip.rows, rows, row);
        TRY(add_row(context, elements, strip_row(&strips->strip, old), row, members));
    }
    return STATUS_OK;
}

static Status trim(Context *context, Elements *elements, Trimming *trimming) {
    Strips *strips = strips_of(elements);
    const size_t period = strips->plan.period;
    const size_t least = strip_least_rows(&strips->plan);
    TRY(lay_out(context, elements, ids_span(&trimming->members), &strips->strip));
    const int32_t rows = (int32_t)strips->strip.rows;
    trimming->is_cut |= strips->strip.rows >= strip_rows_to_cut(&strips->plan);
    if (trimming->is_cut && !strip_repeats(&strips->strip, strips->plan.fringe, period))
        return FAIL(context, STATUS_UNFIT, "the middle of a strip does not repeat");
    trimming->addends[0] =
        trimming->is_cut ? floor_quotient(rows - (int32_t)least, (int32_t)period) : 0;
    return stretch_to(context, elements, (size_t)(rows - trimming->addends[0] * (int32_t)period),
                      &trimming->members);
}

/* The least counter of each state is lowered until none changes. */
static Status check(Context *context, const Subsets *subsets) {
    Ids *least = &strips_of(subsets->elements)->members;
    least->count = 0;
    TRY(ids_extend(context, least, subsets_count(subsets), NO_ID));
    least->at[0] = 0;
    for (bool has_fallen = true; has_fallen;) {
        has_fallen = false;
        for (Id arrow = 0; arrow < subsets->automaton.next.count; arrow++) {
            const Id before = least->at[arrow / subsets->automaton.digit_count];
            const Id next = subsets->automaton.next.at[arrow];
            if (next == NO_ID || before == NO_ID)
                continue;
            const int64_t after = (int64_t)before + subsets->addends.at[arrow];
            if (after < 0)
                return FAIL(context, STATUS_UNFIT, "more periods are put in than were taken out");
            has_fallen |= after < least->at[next];
            least->at[next] = (Id)MIN(after, least->at[next]);
        }
        TRY(context_spend(context, subsets->automaton.next.count * 8));
    }
    return STATUS_OK;
}

/* The classes that one more period adds. */
static Status find_rate(Context *context, const Subsets *subsets, Id state, Id *rate) {
    Elements *elements = subsets->elements;
    Strips *strips = strips_of(elements);
    *rate = 0;
    if (!subsets_is_cut(subsets, state))
        return STATUS_OK;
    strips->members.count = 0;
    FOR_EACH_MEMBER (member, subsets_members(subsets, state))
        TRY(ARRAY_PUSH(context, &strips->members, member));
    TRY(lay_out(context, elements, ids_span(&strips->members), &strips->strip));
    TRY(stretch_to(context, elements, strips->strip.rows + strips->plan.period, &strips->members));
    TRY(elements_catch_up(context, elements));
    strips->classes.count = 0;
    TRY(bitset_widen(context, &strips->classes, interner_count(elements_all_classes(elements))));
    for (size_t i = 0; i < strips->members.count; i++)
        blocks_add(strips->classes.at, elements_classes(elements, strips->members.at[i]).at[0]);
    *rate = (Id)bits_size(bitset_bits(&strips->classes)) - subsets->automaton.output.at[state];
    return context_spend(context, strips->members.count * 16);
}

Status strip_before_cut(Context *context, const Subsets *subsets, Origin arrow, Strip *strip) {
    Elements *elements = subsets->elements;
    Ids *members = &strips_of(elements)->members;
    members->count = 0;
    FOR_EACH_MEMBER (member, subsets_members(subsets, arrow.from)) {
        const IdSpan image =
            elements_image(elements, member, subsets_prefix(subsets, arrow.from, arrow.digit));
        for (size_t i = 0; i < image.count; i++)
            TRY(ARRAY_PUSH(context, members, image.at[i]));
    }
    return lay_out(context, elements, ids_span(members), strip);
}

static void free_own(Context *context, Trimmer *trimmer) {
    Strips *strips = (Strips *)trimmer;
    interner_free(context, &strips->kinds);
    ARRAY_FREE(context, &strips->standings);
    for (size_t row = 0; row < strips->grid.count; row++)
        ARRAY_FREE(context, &strips->grid.at[row]);
    ARRAY_FREE(context, &strips->grid);
    ARRAY_FREE(context, &strips->strip.kinds);
    ARRAY_FREE(context, &strips->members);
    ARRAY_FREE(context, &strips->classes);
    context_free(context, strips);
}

Status strips_new(Context *context, const Word *word, const StripPlan *plan, Elements **elements) {
    Strips *strips = context_allocate(context, 1, sizeof *strips);
    if (!strips)
        return STATUS_LIMIT;
    *strips =
        (Strips){.trimmer = {{.count = 1, .factors = {1}}, 1, trim, check, find_rate, free_own},
                 .plan = *plan};
    const Status status = triples_new(context, word, plan->radius, elements);
    if (status == STATUS_OK)
        (*elements)->trimmer = &strips->trimmer;
    else
        context_free(context, strips);
    return status;
}
