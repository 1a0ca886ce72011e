#include "engine/unions.h"

enum {
    CHUNK_BITS = 16,
    CHUNKS_PER_BLOCK = BLOCK_BITS / CHUNK_BITS,
    PAGE = 1 << (CHUNK_BITS / 2),
    WIDEST_ROW = 32,
    UNIONS_BEFORE_KEEPING = 512, /* a small search would not earn the table back */
    MOST_KEPT_BLOCKS = 1 << 22,
};

static size_t add_lists(const Elements *elements, const Ids *lists_at, Block members, size_t first,
                        Block *united) {
    size_t added = 0;
    for (; members != 0; members &= members - 1) {
        const IdSpan list =
            elements_list(elements, lists_at->at[first + (size_t)__builtin_ctzll(members)]);
        for (size_t i = 0; i < list.count; i++)
            blocks_add(united, list.at[i]);
        added += list.count;
    }
    return added;
}

static Status find_row(Context *context, UnionTable *table, const Elements *elements,
                       const Ids *lists_at, size_t chunk, size_t pattern, Id *row) {
    Id *page = &table->pages.at[chunk * PAGE + pattern / PAGE];
    if (*page == NO_ID) {
        TRY(ids_extend(context, &table->entries, table->entries.count + PAGE, NO_ID));
        *page = (Id)(table->entries.count - PAGE);
    }
    Id *entry = &table->entries.at[*page + pattern % PAGE];
    if (*entry == NO_ID) {
        const size_t begin = table->rows.count;
        TRY(bitset_widen(context, &table->rows, (begin + table->width) * BLOCK_BITS));
        add_lists(elements, lists_at, pattern, chunk * CHUNK_BITS, table->rows.at + begin);
        *entry = (Id)begin;
    }
    *row = *entry;
    return STATUS_OK;
}

static Status add_kept_rows(Context *context, UnionTable *table, const Elements *elements,
                            const Ids *lists_at, Bits members, Block *restrict united) {
    typedef Block Two __attribute__((vector_size(2 * sizeof(Block)), aligned(sizeof(Block))));
    Id rows[WIDEST_ROW * CHUNKS_PER_BLOCK];
    size_t count = 0;
    if (table->pages.count < members.count * CHUNKS_PER_BLOCK * PAGE)
        TRY(ids_extend(context, &table->pages, members.count * CHUNKS_PER_BLOCK * PAGE, NO_ID));
    for (size_t chunk = 0; chunk < members.count * CHUNKS_PER_BLOCK; chunk++) {
        const size_t pattern = (uint16_t)(members.at[chunk / CHUNKS_PER_BLOCK] >>
                                          (chunk % CHUNKS_PER_BLOCK * CHUNK_BITS));
        TRY(find_row(context, table, elements, lists_at, chunk, pattern, &rows[count]));
        count += pattern != 0;
    }
    const Block *kept = table->rows.at;
    size_t block = 0;
    for (; block + 1 < table->width; block += 2) {
        Two sum = {united[block], united[block + 1]};
        for (size_t i = 0; i < count; i++)
            sum |= (Two){kept[rows[i] + block], kept[rows[i] + block + 1]};
        united[block] = sum[0];
        united[block + 1] = sum[1];
    }
    for (size_t i = 0; block < table->width && i < count; i++)
        united[block] |= kept[rows[i] + block];
    return context_spend(context, members.count * table->width);
}

Status union_add(Context *context, UnionTable *table, const Elements *elements, const Ids *lists_at,
                 Bits members, Block *united, size_t width) {
    if (table->width != width || table->rows.count > MOST_KEPT_BLOCKS) {
        table->pages.count = table->entries.count = table->rows.count = table->unions = 0;
        table->width = width;
    }
    if (++table->unions > UNIONS_BEFORE_KEEPING && MAX(width, members.count) <= WIDEST_ROW)
        return add_kept_rows(context, table, elements, lists_at, members, united);
    size_t added = 0;
    for (size_t block = 0; block < members.count; block++)
        added += add_lists(elements, lists_at, members.at[block], block * BLOCK_BITS, united);
    return context_spend(context, members.count + added * 2);
}

void union_table_free(Context *context, UnionTable *table) {
    ARRAY_FREE(context, &table->pages);
    ARRAY_FREE(context, &table->entries);
    ARRAY_FREE(context, &table->rows);
}
