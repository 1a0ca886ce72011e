#include "src/explain/steps/union_working.h"

#include <assert.h>

UnionWorking union_working(const Subsets *subsets, Id state, Digit digit) {
    const Id result = automaton_next(&subsets->automaton, state, digit);
    assert(result != NO_ID);
    return (UnionWorking){.elements = subsets->elements,
                          .prefix = subsets_prefix(subsets, state, digit),
                          .members = members_of_bits(subsets_members(subsets, state)),
                          .result = result};
}

IdSpan union_so_far(const UnionWorking *working, size_t count) {
    const size_t width = blocks_for(elements_count(working->elements));
    Block *blocks = scratch_allocate(width, sizeof *blocks);
    for (size_t member = 0; member < count; member++) {
        const IdSpan image = union_image(working, member);
        for (size_t i = 0; i < image.count; i++)
            blocks_add(blocks, image.at[i]);
    }
    return members_of_bits((Bits){blocks, width});
}
