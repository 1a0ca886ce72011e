#include "src/bounds/gap_picture.h"

#include <stdlib.h>

#include "src/explain/class_text.h"
#include "src/explain/highlight.h"

enum { WIDEST_GAP = 11, MOST_STOPS = WIDEST_GAP + 1, NARROW = 47, BRIEF_WINDOW = 21 };

/* A window that gets a frame. */
typedef struct {
    size_t position;
    Parikh vector;
} Stop;

typedef struct {
    const Word *word;
    const GapWorking *working;
    const char *letter; /* that is counted */
    Stop stops[MOST_STOPS];
    size_t count;
} Journey;

static int32_t count_at(const Journey *journey, size_t stop) {
    return journey->stops[stop].vector.of[journey->working->widest];
}

/* How many counts have been met, since none is skipped and the first is an extreme. */
static size_t counts_met(const Journey *journey, size_t now) {
    int32_t farthest = 0;
    for (size_t stop = 0; stop <= now; stop++)
        farthest = MAX(farthest, abs(count_at(journey, stop) - count_at(journey, 0)));
    return (size_t)farthest + 1;
}

static void choose_stops(Journey *journey) {
    const GapWorking *working = journey->working;
    const bool takes_all = working->to - working->from < MOST_STOPS;
    Stop stop = {working->from, gap_window(journey->word, working, working->from)};
    journey->stops[journey->count++] = stop;
    while (stop.position < working->to) {
        gap_slide(journey->word, working, ++stop.position, &stop.vector);
        const int32_t away = abs(stop.vector.of[working->widest] - count_at(journey, 0));
        if (takes_all || (size_t)away == journey->count)
            journey->stops[journey->count++] = stop;
    }
}

static const char *seen_at(const Journey *journey, size_t position) {
    return seen_letter_text(journey->word,
                            word_seen(journey->word, journey->working->text.at[position]));
}

static const char *stretch(const Journey *journey, size_t from, size_t to, size_t most) {
    return alphabet_brief(word_seen_alphabet(journey->word),
                          factor_part(journey->working->text, from, to), most);
}

/* The letters stand still and the brackets move, if the whole way fits. */
static const char *word_row(const Journey *journey, size_t position) {
    const GapWorking *working = journey->working;
    const size_t end = position + working->length;
    const size_t last = working->to + working->length;
    const size_t width = alphabet_width(word_seen_alphabet(journey->word)) + 1;
    if ((last - working->from) * width >= NARROW)
        return fmt("%s[%s]", position > 0 ? fmt("…%s", seen_at(journey, position - 1)) : "",
                   stretch(journey, position, end, BRIEF_WINDOW));
    Text row = text_new();
    for (size_t i = working->from; i <= last; i++) {
        text_put(&row, i == position ? STRONG "[" PLAIN : i == end ? STRONG "]" PLAIN : " ");
        if (i == last)
            break;
        const char *letter = padded(seen_at(journey, i), width - 1);
        const bool counts = i >= position && i < end &&
                            word_seen(journey->word, working->text.at[i]) == working->widest;
        text_put(&row, counts ? highlighted(letter) : letter);
    }
    return row.at;
}

static void add_level(Text *picture, const Journey *journey, size_t now, int32_t level) {
    const size_t margin = width_of(fmt("%d", journey->working->most.of[journey->working->widest]));
    const Parikh *first = NULL;
    text_add(picture, "%s │", right_aligned(fmt("%d", level), margin + 1));
    for (size_t stop = 0; stop < journey->count; stop++) {
        const bool is_here = stop <= now && count_at(journey, stop) == level;
        text_put(picture, !is_here ? QUIET " ·" PLAIN : stop == now ? STRONG " ●" PLAIN : " ○");
        if (is_here && !first)
            first = &journey->stops[stop].vector;
    }
    if (first)
        text_add(picture, "   %s", tuple_text(first->of, word_seen_count(journey->word)));
    text_put(picture, "\n");
}

static const char *picture_at(const Journey *journey, size_t now) {
    const GapWorking *working = journey->working;
    const size_t position = journey->stops[now].position;
    Text picture = text_new();
    text_add(&picture, "%s\n", word_row(journey, position));
    if (now > 0)
        text_add(&picture, "Move %zu: %s leaves, and %s enters.", position - working->from,
                 seen_at(journey, position - 1), seen_at(journey, position - 1 + working->length));
    else
        text_add(&picture, "A window of length %zu, at position %zu.", working->length,
                 position + 1);
    text_add(&picture, "\n\nCount of %ss, move by move; and its vector:\n", journey->letter);
    for (int32_t level = working->most.of[working->widest];
         level >= working->least.of[working->widest]; level--)
        add_level(&picture, journey, now, level);
    text_add(&picture, "Different vectors so far: at least " STRONG "%zu" PLAIN "\n",
             counts_met(journey, now));
    return picture.at;
}

static const char *sentence_at(const Journey *journey, size_t now) {
    const GapWorking *working = journey->working;
    const int32_t count = count_at(journey, now);
    const int32_t gap = gap_of(working, working->widest);
    if (now + 1 == journey->count)
        return fmt("So ρ(%zu) ≥ %d: no count was skipped, and each has a vector of its own. This "
                   "length has %s in all.",
                   working->length, gap + 1, counted(working->count, "vector"));
    if (now == 0)
        return fmt(
            "The count of %ss is %d here and %d in a later window, so the gap is %d. We slide "
            "from one to the other.",
            journey->letter, count, count_at(journey, journey->count - 1), gap);
    const size_t moves = journey->stops[now].position - journey->stops[now - 1].position;
    if (moves > 1)
        return fmt("After %zu more moves, each of which changes the count by at most 1, it first "
                   "reaches %d.",
                   moves, count);
    return fmt("A move changes the count by at most 1. Here it %s %d.",
               count == count_at(journey, now - 1) ? "stays at" : "goes to", count);
}

Status gap_frames(Output *output, const Word *word, const GapWorking *working) {
    const int32_t gap = gap_of(working, working->widest);
    if (gap > WIDEST_GAP)
        return FAIL(output->context, STATUS_LIMIT,
                    "the length %zu has the gap %d, and the picture has room for a gap of %d: take "
                    "a shorter window",
                    working->length, gap, WIDEST_GAP);
    Journey journey = {word, working, .letter = seen_letter_text(word, working->widest)};
    choose_stops(&journey);
    for (size_t now = 0; now < journey.count; now++)
        TRY(out_frame(output, picture_at(&journey, now), sentence_at(&journey, now)));
    return STATUS_OK;
}
