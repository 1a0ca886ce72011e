#include "src/explain/steps/record_picture.h"

#include "engine/search/gauges.h"
#include "src/explain/counter_text.h"
#include "src/explain/notation.h"
#include "src/explain/word_names.h"

enum { MOST_ROWS = 4, LABEL_WIDTH = 14 };

/* For each kind, how far its best window is behind the best of all; NO_ID if it does not occur. */
static const Id *lags_of(const Subsets *subsets, Origin arrow, Id end) {
    const Elements *elements = subsets->elements;
    const size_t count = kinds_count(gauges_kinds(elements));
    const int32_t front = subsets_addends(subsets, arrow.from, arrow.digit)[end];
    Id *lags = scratch_allocate(count, sizeof *lags);
    for (size_t kind = 0; kind < count; kind++)
        lags[kind] = NO_ID;
    FOR_EACH_MEMBER (member, subsets_members(subsets, arrow.from)) {
        const IdSpan image =
            elements_image(elements, member, subsets_prefix(subsets, arrow.from, arrow.digit));
        for (size_t i = 0; i < image.count; i++) {
            const WeighedKind window = gauges_at(elements, image.at[i]);
            if (window.end == end)
                lags[window.kind] = MIN(lags[window.kind], (Id)(front - window.height));
        }
    }
    return lags;
}

/* Those whose lag is in the range, as many as fit. */
static const char *kinds_text(const WindowKinds *kinds, const Id *lags, Id least, Id most,
                              size_t width) {
    enum { ROOM_FOR_REST = 9 };
    Text text = text_new();
    size_t rest = 0;
    for (size_t kind = 0; kind < kinds_count(kinds); kind++) {
        if (lags[kind] < least || lags[kind] > most)
            continue;
        const char *name =
            fmt("[%s…]%s", letter_text(kinds->word, kind / kinds_pair_count(kinds)),
                letters_text(kinds->word,
                             (Factor){kinds_pair(kinds, kind % kinds_pair_count(kinds)), 2}));
        if (rest == 0 && width_of(text.at) + width_of(name) + ROOM_FOR_REST <= width)
            text_join(&text, " ", name);
        else
            rest++;
    }
    return rest > 0 ? fmt("%s +%zu more", text.at, rest) : text.at;
}

static const char *end_lines(const Subsets *subsets, Origin arrow, Id end, size_t width) {
    const WindowKinds *kinds = gauges_kinds(subsets->elements);
    const Id kept = (Id)gauges_lag(subsets->elements);
    const Id *lags = lags_of(subsets, arrow, end);
    const size_t room = width - MIN(width, LABEL_WIDTH);
    Text lines = text_new();
    text_add(&lines, STRONG "The %s %ss" PLAIN "\n", end ? "fewest" : "most",
             alphabet_letter(word_seen_places(kinds->word), 1));
    for (Id lag = 0; lag <= MIN(kept, MOST_ROWS - 2); lag++) {
        const Id most = lag == MOST_ROWS - 2 ? kept : lag;
        const char *label = lag == most ? fmt("%u behind", lag) : fmt("%u to %u behind", lag, most);
        const char *names = kinds_text(kinds, lags, lag, most, room);
        if (*names)
            text_add(&lines, " %s%s\n", padded(lag ? label : "in front", LABEL_WIDTH - 1), names);
    }
    const char *lost = unstyled(kinds_text(kinds, lags, kept + 1, NO_ID - 1, room));
    if (*lost)
        text_add(&lines, QUIET " %s%s" PLAIN "\n", padded("forgotten", LABEL_WIDTH - 1), lost);
    return lines.at;
}

const char *record_picture(const Subsets *subsets, Origin arrow, size_t width) {
    const CounterChain *chain = &subsets->elements->trimmer->chain;
    return fmt("%s\n%s\n%s", end_lines(subsets, arrow, 0, width),
               end_lines(subsets, arrow, 1, width),
               wrapped(fmt("[a…]bc is a window that begins with a, and has bc after it%s.%s",
                           letters_remark(subsets->elements->word, ", in rewritten letters",
                                          ", in uncoded letters"),
                           chain->count > 1 ? " This is for x." : ""),
                       width));
}
