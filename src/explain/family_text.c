#include "src/explain/family_text.h"

#include <assert.h>
#include <string.h>

static void add_part(Text *text, Numeral part, bool is_repeated) {
    if (part.count == 0)
        return;
    if (!is_repeated)
        text_join(text, " ", digits_text(part));
    else
        text_join(text, " ", fmt(part.count > 1 ? "(%s)^j" : "%s^j", digits_text(part)));
}

const char *pattern_spaced(const Pattern *pattern) {
    Text text = text_new();
    for (size_t i = 0; i < pattern->parts.count; i++)
        add_part(&text, pattern_part(pattern, i), pattern->parts.at[i].repeated);
    return text.at;
}

static bool is_copy(const Digit *digits, Numeral loop) {
    return memcmp(digits, loop.at, loop.count * sizeof(Digit)) == 0;
}

const char *family_text(const Pattern *family) {
    const size_t part = family->parts.at[0].repeated ? 0 : 1;
    assert(family->parts.at[part].repeated && family->parts.count <= part + 2);
    const Numeral all = digits_numeral(&family->digits);
    const Numeral loop = pattern_part(family, part);
    assert(loop.count > 0);
    size_t end = family->parts.at[part].end;
    size_t begin = end - loop.count;
    while (begin >= loop.count && is_copy(all.at + begin - loop.count, loop))
        begin -= loop.count;
    while (end + loop.count <= all.count && is_copy(all.at + end, loop))
        end += loop.count;
    Text text = text_new();
    add_part(&text, numeral_head(all, begin), false);
    add_part(&text, loop, true);
    add_part(&text, (Numeral){all.at + end, all.count - end}, false);
    return fmt("%s for j ≥ %zu", text.at, (end - begin) / loop.count);
}

const char *family_cell(const Level *level, bool for_people) {
    if (level->finite)
        return NULL;
    return for_people ? family_text(&level->family) : pattern_text(&level->family);
}
