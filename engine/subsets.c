#include "engine/subsets.h"

#include <string.h>

Subsets subsets_make(Elements *elements) {
    return (Subsets){.elements = elements, .automaton.digit_count = elements->word->digit_count};
}

void subsets_free(Context *context, Subsets *subsets) {
    interner_free(context, &subsets->states);
    automaton_free(context, &subsets->automaton);
    ARRAY_FREE(context, &subsets->origins);
    interner_free(context, &subsets->vector_sets);
    ARRAY_FREE(context, &subsets->vector_set_of);
    for (size_t i = 0; i < subsets->tables.count; i++)
        union_table_free(context, &subsets->tables.at[i]);
    ARRAY_FREE(context, &subsets->tables);
    ARRAY_FREE(context, &subsets->foresight.rows);
    ARRAY_FREE(context, &subsets->united);
    ARRAY_FREE(context, &subsets->vectors);
    ARRAY_FREE(context, &subsets->spare);
}

/* The set being put together in `united`, whose first block is kept for the letter. */
static Bits united_members(const Subsets *subsets) {
    return bits_trimmed((Bits){subsets->united.at + 1, subsets->united.count - 1});
}

static Status clear_united(Context *context, Subsets *subsets) {
    while (subsets->tables.count <= subsets->elements->word->prefix_count)
        TRY(ARRAY_PUSH(context, &subsets->tables, (UnionTable){0}));
    subsets->united.count = 0;
    return bitset_widen(context, &subsets->united, BLOCK_BITS + elements_count(subsets->elements));
}

static Status number_vector_set(Context *context, Subsets *subsets, Id *set, Id *size) {
    const Elements *elements = subsets->elements;
    const Bits members = united_members(subsets);
    subsets->vectors.count = 0;
    TRY(bitset_widen(context, &subsets->vectors, interner_count(&elements->vectors)));
    blocks_add(subsets->vectors.at, 0); /* the prefix itself, also for the empty set of state 0 */
    TRY(union_add(context, &subsets->tables.at[0], elements, &elements->vectors_at, members,
                  subsets->vectors.at, subsets->vectors.count));
    const Bits vectors = bits_trimmed(bitset_bits(&subsets->vectors));
    *size = (Id)bits_size(vectors);
    return interner_add(context, &subsets->vector_sets, vectors.at, vectors.count * sizeof(Block),
                        set);
}

/* Numbers the united set. All that can fail comes before the state is added. */
static Status number_state(Context *context, Subsets *subsets, Letter letter, Origin origin,
                           Id *state) {
    const size_t size = (1 + united_members(subsets).count) * sizeof(Block);
    subsets->united.at[0] = letter;
    *state = interner_find(&subsets->states, subsets->united.at, size);
    if (*state != NO_ID)
        return STATUS_OK;
    const size_t count = subsets_count(subsets);
    Id vector_set = 0;
    Id output = 0;
    TRY(number_vector_set(context, subsets, &vector_set, &output));
    TRY(automaton_reserve(context, &subsets->automaton));
    TRY(ARRAY_RESERVE(context, &subsets->origins, count + 1));
    TRY(ARRAY_RESERVE(context, &subsets->vector_set_of, count + 1));
    TRY(interner_add(context, &subsets->states, subsets->united.at, size, state));
    subsets->origins.at[subsets->origins.count++] = origin;
    subsets->vector_set_of.at[subsets->vector_set_of.count++] = vector_set;
    return automaton_add(context, &subsets->automaton, output);
}

static Status unite_start(Context *context, Subsets *subsets, Digit digit) {
    TRY(elements_start(context, subsets->elements, digit, &subsets->spare));
    TRY(clear_united(context, subsets));
    for (size_t i = 0; i < subsets->spare.count; i++)
        blocks_add(subsets->united.at + 1, subsets->spare.at[i]);
    return STATUS_OK;
}

static Status unite_images(Context *context, Subsets *subsets, Bits members, Prefix prefix) {
    enum { WORK_PER_UNION = 128, WORK_PER_BLOCK = 8 };
    Elements *elements = subsets->elements;
    const Images *images = &elements->images[prefix];
    if (!bits_within(members, bitset_bits(&images->known)))
        FOR_EACH_MEMBER (member, members)
            if (!elements_is_split(elements, member, prefix))
                TRY(elements_split(context, elements, member, prefix));
    TRY(clear_united(context, subsets));
    TRY(union_add(context, &subsets->tables.at[1 + prefix], elements, &images->at, members,
                  subsets->united.at + 1, subsets->united.count - 1));
    return context_spend(context, WORK_PER_UNION + subsets->united.count * WORK_PER_BLOCK);
}

Status subsets_begin(Context *context, Subsets *subsets) {
    if (subsets_count(subsets) > 0)
        return STATUS_OK;
    Id state = 0;
    TRY(unite_start(context, subsets, 0));
    return number_state(context, subsets, subsets->elements->word->first, (Origin){NO_ID, 0},
                        &state);
}

static bool is_foreseen(const Foresight *foresight, Id state, Digit digit) {
    return digit == foresight->digit && state >= foresight->first && state < foresight->end;
}

Status subsets_foresee(Context *context, Subsets *subsets, Id first, Id end, Digit digit) {
    Foresight *foresight = &subsets->foresight;
    size_t sizes[MOST_PREFETCHED] = {0};
    if (is_foreseen(foresight, first, digit))
        return STATUS_OK;
    const size_t width = 1 + blocks_for(elements_count(subsets->elements));
    end = MIN(end, first + MOST_PREFETCHED);
    *foresight = (Foresight){first, first, digit, width, foresight->rows};
    TRY(ARRAY_RESERVE(context, &foresight->rows, MOST_PREFETCHED * width));
    for (Id state = first; state < end; state++) {
        if (digit >= subsets_digit_count(subsets, state))
            continue;
        Block *row = foresight->rows.at + (state - first) * width;
        TRY(unite_images(context, subsets, subsets_members(subsets, state),
                         subsets_prefix(subsets, state, digit)));
        memcpy(row, subsets->united.at, width * sizeof(Block));
        row[0] = elements_letter_after(subsets->elements, subsets_letter(subsets, state), digit);
        sizes[state - first] = (1 + united_members(subsets).count) * sizeof(Block);
    }
    foresight->end = end;
    interner_prefetch(&subsets->states, foresight->rows.at, width * sizeof(Block), sizes,
                      end - first);
    return STATUS_OK;
}

static void recall_union(Subsets *subsets, Id state) {
    const Foresight *foresight = &subsets->foresight;
    subsets->united.count = foresight->width;
    memcpy(subsets->united.at, foresight->rows.at + (state - foresight->first) * foresight->width,
           foresight->width * sizeof(Block));
}

Status subsets_follow(Context *context, Subsets *subsets, Id state, Digit digit, Id *next) {
    *next = automaton_next(&subsets->automaton, state, digit);
    if (*next != NO_ID)
        return STATUS_OK;
    if (state == 0 && subsets->elements->rooted)
        TRY(unite_start(context, subsets, digit));
    else if (is_foreseen(&subsets->foresight, state, digit))
        recall_union(subsets, state);
    else
        TRY(unite_images(context, subsets, subsets_members(subsets, state),
                         subsets_prefix(subsets, state, digit)));
    const Letter letter =
        elements_letter_after(subsets->elements, subsets_letter(subsets, state), digit);
    TRY(number_state(context, subsets, letter, (Origin){state, digit}, next));
    automaton_link(&subsets->automaton, state, digit, *next);
    return STATUS_OK;
}

static Status copy_state(Context *context, const Subsets *from, Id state, Subsets *to, Id *copy) {
    const Bits members = subsets_members(from, state);
    TRY(clear_united(context, to));
    memcpy(to->united.at + 1, members.at, members.count * sizeof(Block));
    return number_state(context, to, subsets_letter(from, state), (Origin){NO_ID, 0}, copy);
}

Status subsets_keep_only(Context *context, Subsets *subsets, Id *state) {
    Subsets kept = subsets_make(subsets->elements);
    Id copy = 0;
    Status status = copy_state(context, subsets, 0, &kept, &copy);
    if (status == STATUS_OK)
        status = copy_state(context, subsets, *state, &kept, &copy);
    subsets_free(context, status == STATUS_OK ? subsets : &kept);
    if (status == STATUS_OK) {
        *subsets = kept;
        *state = copy;
    }
    return status;
}
