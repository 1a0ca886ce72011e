#include "engine/search/occurrences.h"

#include <assert.h>
#include <string.h>

#include "engine/numeration/prefix.h"
#include "engine/search/triples.h"

/* Where a triple came from: a place in the list before, and an offset into φ(leaving). */
typedef struct {
    Id parent, offset;
} Descent;

typedef struct {
    Elements *triples;
    Ids images;     /* each in the order of its offsets, end to end */
    Ids *image_at;  /* for each prefix and triple, where its image is; or NO_ID */
    Ids list, next; /* the triples in the order of their first positions */
    Ids listed_in;  /* for each triple, the latest step that listed it */
    ARRAY(Descent) descents;
    Interner layers; /* the descents of one step; a long number repeats them */
    Ids steps;       /* the layer of each step */
    Digits digits;
    Letters beginning;
} Tracker;

Status occurrences_add(Context *context, const Word *word, const Parikh *relative, Id class,
                       Numeral position, Occurrences *occurrences) {
    TRY(ARRAY_RESERVE(context, occurrences, occurrences->count + 1));
    Occurrence *added = &occurrences->at[occurrences->count++];
    added->relative = *relative;
    added->class = class;
    mpz_init(added->position);
    return numeration_value(context, word, position, added->position);
}

void occurrences_free(Context *context, Occurrences *occurrences) {
    for (size_t i = 0; i < occurrences->count; i++)
        mpz_clear(occurrences->at[i].position);
    ARRAY_FREE(context, occurrences);
    interner_free(context, &occurrences->classes);
}

/* elements_split would sort the image, and so lose the offsets. */
static Status ordered_image(Context *context, Tracker *tracker, Id triple, Prefix prefix,
                            IdSpan *image) {
    Elements *triples = tracker->triples;
    Ids *image_at = &tracker->image_at[prefix];
    TRY(ids_extend(context, image_at, (size_t)triple + 1, NO_ID));
    if (image_at->at[triple] == NO_ID) {
        if (tracker->images.count >= NO_ID)
            return FAIL(context, STATUS_LIMIT, "there are too many triples");
        image_at->at[triple] = (Id)tracker->images.count;
        TRY(triples->kind->image(context, triples, triple, prefix, &tracker->images));
        TRY(ids_extend(context, &tracker->listed_in, interner_count(&triples->keys), NO_ID));
    }
    *image =
        (IdSpan){.at = tracker->images.at + image_at->at[triple],
                 .count = word_image(triples->word, triples_at(triples, triple).leaving).count};
    return STATUS_OK;
}

static Status take_step(Context *context, Tracker *tracker, Prefix prefix) {
    enum { WORK_PER_TRIPLE = 8 };
    const Id step = (Id)tracker->steps.count;
    tracker->next.count = 0;
    tracker->descents.count = 0;
    for (Id parent = 0; parent < tracker->list.count; parent++) {
        IdSpan image;
        TRY(ordered_image(context, tracker, tracker->list.at[parent], prefix, &image));
        for (Id offset = 0; offset < image.count; offset++) {
            const Id triple = image.at[offset];
            if (tracker->listed_in.at[triple] == step)
                continue;
            tracker->listed_in.at[triple] = step;
            TRY(ARRAY_PUSH(context, &tracker->next, triple));
            TRY(ARRAY_PUSH(context, &tracker->descents, ((Descent){parent, offset})));
        }
    }
    const Ids spare = tracker->list;
    tracker->list = tracker->next;
    tracker->next = spare;
    Id layer = 0;
    TRY(interner_add(context, &tracker->layers, tracker->descents.at,
                     tracker->descents.count * sizeof(Descent), &layer));
    TRY(ARRAY_PUSH(context, &tracker->steps, layer));
    return context_spend(context, tracker->list.count * WORK_PER_TRIPLE);
}

/* Orders the triples of length 0. The one at position 0 has any letters on its left that may stand
 * there, since no window counts them. Leading zeros lead from it to all the others. */
static Status list_start(Context *context, Tracker *tracker) {
    Elements *triples = tracker->triples;
    const Word *word = triples->word;
    const size_t radius = triples_radius(triples);
    TRY(elements_start(context, triples, 0, &tracker->next));
    TRY(word_beginning(context, word, radius + 1, &tracker->beginning));
    const size_t count = tracker->next.count;
    Id first = 0;
    while (memcmp(triples_at(triples, first).around.at + radius, tracker->beginning.at,
                  radius + 1) != 0) {
        first++;
        assert(first < count); /* the beginning of the word comes again */
    }
    TRY(ARRAY_PUSH(context, &tracker->list, first));
    while (tracker->list.count < count)
        TRY(take_step(context, tracker, word_prefix_of(word, word->first, 0)));
    return STATUS_OK;
}

static Status trace_position(Context *context, Tracker *tracker, Id place) {
    Digits *digits = &tracker->digits;
    TRY(ARRAY_RESERVE(context, digits, tracker->steps.count));
    digits->count = tracker->steps.count;
    for (size_t step = tracker->steps.count; step-- > 0;) {
        const Descent *layer = interner_key(&tracker->layers, tracker->steps.at[step]);
        digits->at[step] = (Digit)layer[place].offset;
        place = layer[place].parent;
    }
    return context_spend(context, digits->count);
}

static Status keep_first_of_each_class(Context *context, Tracker *tracker, Occurrences *found) {
    const Elements *triples = tracker->triples;
    for (Id place = 0; place < tracker->list.count; place++) {
        Class class;
        Id number = 0;
        triples_class(triples, tracker->list.at[place], &class);
        TRY(class_intern(context, &found->classes, &class, &number));
        if (number < found->count)
            continue;
        const Parikh relative =
            elements_vector(triples, triples_at(triples, tracker->list.at[place]).vector);
        context_report(context, "vectors", found->count);
        TRY(trace_position(context, tracker, place));
        TRY(occurrences_add(context, triples->word, &relative, number,
                            digits_numeral(&tracker->digits), found));
    }
    return STATUS_OK;
}

static Status track(Context *context, Tracker *tracker, Numeral length, Occurrences *found) {
    const Word *word = tracker->triples->word;
    Letter letter = word->first;
    TRY(list_start(context, tracker));
    for (size_t i = 0; i < length.count; i++) {
        context_report(context, "digits", i);
        TRY(take_step(context, tracker, word_prefix_of(word, letter, length.at[i])));
        letter = word_image(word, letter).at[length.at[i]];
    }
    return keep_first_of_each_class(context, tracker, found);
}

static Status try_radius(Context *context, const Word *word, size_t radius, Numeral length,
                         Occurrences *found) {
    Tracker tracker = {.image_at = context_allocate(context, word->prefix_count, sizeof(Ids))};
    if (!tracker.image_at)
        return STATUS_LIMIT;
    Status status = triples_new(context, word, radius, &tracker.triples);
    if (status == STATUS_OK)
        status = track(context, &tracker, length, found);
    for (size_t prefix = 0; prefix < word->prefix_count; prefix++)
        ARRAY_FREE(context, &tracker.image_at[prefix]);
    void *const blocks[] = {tracker.images.at, tracker.image_at,     tracker.list.at,
                            tracker.next.at,   tracker.listed_in.at, tracker.descents.at,
                            tracker.steps.at,  tracker.digits.at,    tracker.beginning.at};
    for (size_t i = 0; i < COUNT_OF(blocks); i++)
        context_free(context, blocks[i]);
    interner_free(context, &tracker.layers);
    elements_free(context, tracker.triples);
    return status;
}

Status occurrences_by_digits(Context *context, const Word *word, Numeral length,
                             Occurrences *found) {
    assert(found->count == 0 && numeration_is_valid(word, length));
    Status status = STATUS_UNFIT;
    for (size_t radius = triples_least_radius(word); status == STATUS_UNFIT; radius *= 2)
        status = try_radius(context, word, radius, length, found);
    return status;
}
