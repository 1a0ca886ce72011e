#include "engine/search/subsets.h"

#include <assert.h>
#include <string.h>

Subsets subsets_make(Elements *elements) {
    return (Subsets){.elements = elements, .automaton.digit_count = elements->word->digit_count};
}

void subsets_forget_members(Context *context, Subsets *subsets) {
    interner_free(context, &subsets->states);
    for (size_t i = 0; i < subsets->tables.count; i++)
        union_table_free(context, &subsets->tables.at[i]);
    ARRAY_FREE(context, &subsets->tables);
    ARRAY_FREE(context, &subsets->foresight.rows);
    ARRAY_FREE(context, &subsets->united);
    ARRAY_FREE(context, &subsets->vectors);
    ARRAY_FREE(context, &subsets->spare);
    ARRAY_FREE(context, &subsets->trimming.members);
}

void subsets_free(Context *context, Subsets *subsets) {
    subsets_forget_members(context, subsets);
    automaton_free(context, &subsets->automaton);
    ARRAY_FREE(context, &subsets->origins);
    interner_free(context, &subsets->vector_sets);
    ARRAY_FREE(context, &subsets->vector_set_of);
    ARRAY_FREE(context, &subsets->addends);
}

/* A state is put together in a row: one block for the letter, and then those of the members. */
static size_t row_width(const Subsets *subsets) {
    return 1 + blocks_for(elements_count(subsets->elements));
}

static HashedKey row_key(Block *row, size_t width, Block head) {
    row[0] = head;
    return interner_hash(row, (1 + bits_trimmed((Bits){row + 1, width - 1}).count) * sizeof(Block));
}

/* One for the vectors, and one for each prefix. */
static Status make_tables(Context *context, Subsets *subsets) {
    while (subsets->tables.count <= subsets->elements->word->prefix_count)
        TRY(ARRAY_PUSH(context, &subsets->tables, (UnionTable){0}));
    return STATUS_OK;
}

/* Makes `rows` hold so many empty ones. */
static Status clear_rows(Context *context, Subsets *subsets, Bitset *rows, size_t count) {
    TRY(make_tables(context, subsets));
    rows->count = 0;
    return bitset_widen(context, rows, count * row_width(subsets) * BLOCK_BITS);
}

static Status number_vector_set(Context *context, Subsets *subsets, Bits members, Id *set,
                                Id *size) {
    const Elements *elements = subsets->elements;
    subsets->vectors.count = 0;
    TRY(bitset_widen(context, &subsets->vectors, interner_count(elements_all_classes(elements))));
    /* The prefix itself, also for the empty set of state 0. */
    if (classes_follow_vectors(elements->word) && !elements->trimmer)
        blocks_add(subsets->vectors.at, 0);
    TRY(union_add(context, &subsets->tables.at[0], elements, elements_classes_at(elements), members,
                  subsets->vectors.at, subsets->vectors.count));
    const Bits vectors = bits_trimmed(bitset_bits(&subsets->vectors));
    *size = (Id)bits_size(vectors);
    return interner_add(context, &subsets->vector_sets, vectors.at, vectors.count * sizeof(Block),
                        set);
}

/* All that can fail comes before the state is added. */
static Status number_state(Context *context, Subsets *subsets, HashedKey key, Origin origin,
                           Id *state) {
    *state = interner_find_hashed(&subsets->states, key);
    if (*state != NO_ID)
        return STATUS_OK;
    const Bits members = {(const Block *)key.at + 1, key.size / sizeof(Block) - 1};
    const size_t count = subsets_count(subsets);
    Id vector_set = 0;
    Id output = 0;
    TRY(number_vector_set(context, subsets, members, &vector_set, &output));
    TRY(automaton_reserve(context, &subsets->automaton));
    TRY(ARRAY_RESERVE(context, &subsets->origins, count + 1));
    TRY(ARRAY_RESERVE(context, &subsets->vector_set_of, count + 1));
    TRY(interner_add_hashed(context, &subsets->states, key, state));
    subsets->origins.at[subsets->origins.count++] = origin;
    subsets->vector_set_of.at[subsets->vector_set_of.count++] = vector_set;
    return automaton_add(context, &subsets->automaton, output);
}

static Status key_of_members(Context *context, Subsets *subsets, IdSpan members, Block head,
                             HashedKey *key) {
    TRY(clear_rows(context, subsets, &subsets->united, 1));
    for (size_t i = 0; i < members.count; i++)
        blocks_add(subsets->united.at + 1, members.at[i]);
    *key = row_key(subsets->united.at, subsets->united.count, head);
    return STATUS_OK;
}

static Status unite_start(Context *context, Subsets *subsets, Digit digit, HashedKey *key) {
    Elements *elements = subsets->elements;
    TRY(elements_start(context, elements, digit, &subsets->spare));
    return key_of_members(context, subsets, ids_span(&subsets->spare),
                          elements_letter_after(elements, elements->word->first, digit), key);
}

/* The row must be empty, and the members split. */
static Status unite_images(Context *context, Subsets *subsets, Id state, Digit digit, Block *row,
                           HashedKey *key) {
    enum { WORK_PER_UNION = 128, WORK_PER_BLOCK = 8 };
    const Elements *elements = subsets->elements;
    const Prefix prefix = subsets_prefix(subsets, state, digit);
    const size_t width = row_width(subsets);
    TRY(union_add(context, &subsets->tables.at[1 + prefix], elements, &elements->images[prefix].at,
                  subsets_members(subsets, state), row + 1, width - 1));
    *key =
        row_key(row, width, elements_letter_after(elements, subsets_letter(subsets, state), digit));
    return context_spend(context, WORK_PER_UNION + width * WORK_PER_BLOCK);
}

static Status split_and_unite(Context *context, Subsets *subsets, Id state, Digit digit,
                              HashedKey *key) {
    Elements *elements = subsets->elements;
    const Prefix prefix = subsets_prefix(subsets, state, digit);
    const Bits members = subsets_members(subsets, state);
    if (!bits_within(members, bitset_bits(&elements->images[prefix].known)))
        FOR_EACH_MEMBER (member, members)
            if (!elements_is_split(elements, member, prefix))
                TRY(elements_split(context, elements, member, prefix));
    TRY(clear_rows(context, subsets, &subsets->united, 1));
    return unite_images(context, subsets, state, digit, subsets->united.at, key);
}

/* Replaces the key of a union by that of what the trimmer leaves of it. */
static Status trim(Context *context, Subsets *subsets, Origin arrow, HashedKey *key) {
    Elements *elements = subsets->elements;
    Trimming *trimming = &subsets->trimming;
    const size_t width = elements->trimmer->width;
    const Block letter = subsets->united.at[0];
    const Bits united = {subsets->united.at + 1, subsets->united.count - 1};
    trimming->members.count = 0;
    trimming->is_cut = subsets_is_cut(subsets, arrow.from);
    FOR_EACH_MEMBER (member, united)
        TRY(ARRAY_PUSH(context, &trimming->members, member));
    TRY(context_spend(context, trimming->members.count * 16));
    TRY(elements->trimmer->trim(context, elements, trimming));
    TRY(elements_catch_up(context, elements));
    while (subsets->addends.count < subsets->automaton.next.count * width)
        TRY(ARRAY_PUSH(context, &subsets->addends, 0));
    memcpy(subsets_addends(subsets, arrow.from, arrow.digit), trimming->addends,
           width * sizeof *trimming->addends);
    return key_of_members(context, subsets, ids_span(&trimming->members),
                          letter | (trimming->is_cut ? MARK_OF_A_CUT : 0), key);
}

Status subsets_begin(Context *context, Subsets *subsets) {
    if (subsets_count(subsets) > 0)
        return STATUS_OK;
    HashedKey key;
    Id state = 0;
    TRY(unite_start(context, subsets, 0, &key));
    return number_state(context, subsets, key, (Origin){NO_ID, 0}, &state);
}

static bool is_foreseen(const Foresight *foresight, Id state, Digit digit) {
    return digit == foresight->digit && state >= foresight->first && state < foresight->end;
}

Status subsets_foresee(Context *context, Subsets *subsets, Id first, Id end, Digit digit) {
    Foresight *foresight = &subsets->foresight;
    if (is_foreseen(foresight, first, digit) || subsets->elements->trimmer)
        return STATUS_OK;
    assert(first < end && end <= subsets_count(subsets));
    const size_t count = MIN(end - first, (Id)MOST_PREFETCHED);
    foresight->first = first;
    foresight->end = first;
    foresight->digit = digit;
    TRY(clear_rows(context, subsets, &foresight->rows, count));
    for (Id i = 0; i < count; i++)
        if (digit < subsets_digit_count(subsets, first + i))
            TRY(unite_images(context, subsets, first + i, digit,
                             foresight->rows.at + i * row_width(subsets), &foresight->keys[i]));
    foresight->end += (Id)count;
    interner_prefetch(&subsets->states, foresight->keys, count);
    return STATUS_OK;
}

Status subsets_follow(Context *context, Subsets *subsets, Id state, Digit digit, Id *next) {
    const Foresight *foresight = &subsets->foresight;
    HashedKey key;
    *next = automaton_next(&subsets->automaton, state, digit);
    if (*next != NO_ID)
        return STATUS_OK;
    if (state == 0 && subsets->elements->rooted)
        TRY(unite_start(context, subsets, digit, &key));
    else if (is_foreseen(foresight, state, digit))
        key = foresight->keys[state - foresight->first];
    else
        TRY(split_and_unite(context, subsets, state, digit, &key));
    if (subsets->elements->trimmer)
        TRY(trim(context, subsets, (Origin){state, digit}, &key));
    TRY(number_state(context, subsets, key, (Origin){state, digit}, next));
    automaton_link(&subsets->automaton, state, digit, *next);
    return STATUS_OK;
}

void subsets_update(const Subsets *subsets, Origin arrow, int32_t *addends) {
    const Trimmer *trimmer = subsets->elements->trimmer;
    memset(addends, 0, trimmer->chain.count * sizeof *addends);
    for (size_t i = 0; i < trimmer->width; i++)
        addends[i * trimmer->chain.count / trimmer->width] +=
            subsets_addends(subsets, arrow.from, arrow.digit)[i];
}

static Status copy_state(Context *context, const Subsets *from, Id state, Subsets *to, Id *copy) {
    const HashedKey key =
        interner_hash(interner_key(&from->states, state), interner_size(&from->states, state));
    TRY(make_tables(context, to));
    return number_state(context, to, key, (Origin){NO_ID, 0}, copy);
}

Status subsets_keep_only(Context *context, Subsets *subsets, Id *state) {
    assert(*state < subsets_count(subsets));
    Subsets kept = subsets_make(subsets->elements);
    Id copy = 0;
    Status status = copy_state(context, subsets, 0, &kept, &copy);
    if (status == STATUS_OK)
        status = copy_state(context, subsets, *state, &kept, &copy);
    if (status != STATUS_OK) {
        subsets_free(context, &kept);
        return status;
    }
    subsets_free(context, subsets);
    *subsets = kept;
    *state = copy;
    return STATUS_OK;
}
