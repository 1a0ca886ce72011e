#include "src/slow/block_sum.h"

#include "src/explain/class_text.h"

/* Counts the blocks that start at these letters, and go on in the text that they are part of. */
static void add_blocks(const KBlocks *blocks, Factor starts, int32_t sign, int32_t *counts) {
    for (size_t i = 0; i < starts.count; i++)
        counts[blocks->seen_as.at[kblocks_find(blocks, starts.at + i)]] += sign;
}

BlockSum block_sum(const SearchScene *scene, const TripleImage *image, const NewWindow *window) {
    const KBlocks *blocks = scene->elements->blocks;
    BlockSum sum;
    for (size_t term = 0; term < BLOCK_TERMS; term++)
        sum.terms[term] = scratch_allocate(interner_count(&blocks->seen), sizeof(int32_t));

    int32_t stretched[MAX_BLOCKS];
    triples_stretched_blocks(scene->elements, scene->moment.element, stretched);
    for (size_t block = 0; block < kblocks_count(blocks); block++)
        sum.terms[BLOCKS_STRETCHED][blocks->seen_as.at[block]] += stretched[block];

    const Factor around = window->result.around;
    const size_t middle = around.count / 2;
    add_blocks(blocks, factor_part(image->after_prefix, 0, window->added.count), -1,
               sum.terms[BLOCKS_ADDED]);
    add_blocks(blocks, factor_part(image->leaving_block, 0, window->dropped.count), -1,
               sum.terms[BLOCKS_DROPPED]);
    add_blocks(blocks, window->passed, window->goes_back ? -1 : 1, sum.terms[BLOCKS_PASSED]);
    add_blocks(blocks, factor_part(around, middle - (blocks->k - 1), middle), -1,
               sum.terms[BLOCKS_OUTSIDE]);
    return sum;
}

static const char *term_text(const Elements *elements, const int32_t *counts) {
    const char *text =
        block_counts_text(elements->word, elements->blocks, counts, (BlockList){.separator = " "});
    return *text ? text : QUIET "none" PLAIN;
}

static bool has_counts(const SearchScene *scene, const NewWindow *window) {
    Class class;
    triples_class(scene->elements, window->triple, &class);
    return class.count > 1;
}

const char *block_sum_rows(const SearchScene *scene, const TripleImage *image,
                           const NewWindow *window) {
    const char *const causes[BLOCK_TERMS] = {
        [BLOCKS_STRETCHED] = "the strips after φ",
        [BLOCKS_ADDED] = "the prefix gains",
        [BLOCKS_DROPPED] = "the left end loses",
        [BLOCKS_PASSED] = window->goes_back ? "the right end loses" : "the right end gains",
        [BLOCKS_OUTSIDE] = "cut by the right end"};
    const Id class = elements_classes(scene->elements, window->triple).at[0];
    Text rows = text_new();
    if (has_counts(scene, window)) {
        const BlockSum sum = block_sum(scene, image, window);
        for (size_t term = 0; term < BLOCK_TERMS; term++)
            text_add(&rows, "%s\t%s\n", causes[term], term_text(scene->elements, sum.terms[term]));
    }
    text_add(&rows, "the class " STRONG "κ%u" PLAIN "\t%s\n", class,
             class_brief(scene->elements, class));
    return tabulated(rows.at, "");
}

const char *block_sum_sentence(const SearchScene *scene, const NewWindow *window) {
    if (!has_counts(scene, window))
        return "The window is too short for a strip, so its class is just its letters.";
    return "A strip counts where it starts, so it moves as a letter does. Those that the right end "
           "cuts are taken off, and the head goes in front.";
}
