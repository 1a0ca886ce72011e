#include "engine/search/primes.h"

#include <assert.h>
#include <string.h>

#include "engine/base/buckets.h"
#include "engine/search/closure.h"

enum { WORK_OF_A_LOOK = 16 }; /* at a set that is not in the cache */

/* One block of a set. If another set lacks a member of it, the first is not inside that one. The
 * block that showed this last is kept, since it mostly does so again. */
typedef struct {
    Block members;
    uint32_t block;
    Letter letter;
} PrimeSample;

/* Every set here belongs to one letter, that of the states in which its elements lie. It is stored
 * as one block for the letter and then `width` blocks of members. */
typedef struct {
    Elements elements;
    Elements *base;
    Holdings held;
    size_t width;
    Interner sets;
    Ids kept;                   /* in the end, the primes */
    ARRAY(PrimeSample) samples; /* for each kept set */
    Id next_set, next_place;    /* where the two passes over the sets go on */
    Ids preimages; /* for each kept set and prefix of a letter, the set that leads into it */
    Ids holders;   /* for each vector and letter, the set that has the vector */
    Bitset spare;
    Ids members;
    bool has_sources;
    Buckets sources; /* for each prefix and element, those whose image has it */
} Primes;

static Letter letter_of(const Primes *primes, Id set) {
    return (Letter) * (const Block *)interner_key(&primes->sets, set);
}

static Bits members_of(const Primes *primes, Id set) {
    return (Bits){(const Block *)interner_key(&primes->sets, set) + 1, primes->width};
}

/* Whether a kept set lies within a set of this letter. */
static inline bool lies_within(Context *context, Primes *primes, Id place, Letter letter,
                               Bits outer) {
    PrimeSample *sample = &primes->samples.at[place];
    if (sample->letter != letter || (sample->members & ~outer.at[sample->block]) != 0)
        return false;
    const Bits inner = members_of(primes, primes->kept.at[place]);
    uint32_t block = 0;
    while (block < inner.count && (inner.at[block] & ~outer.at[block]) == 0)
        block++;
    context->work += WORK_OF_A_LOOK + block / 2;
    if (block == inner.count)
        return true;
    *sample = (PrimeSample){inner.at[block], block, letter};
    return false;
}

static bool lies_within_set(Context *context, Primes *primes, Id place, Id set) {
    return lies_within(context, primes, place, letter_of(primes, set), members_of(primes, set));
}

static bool span_meets(IdSpan span, Bits bits) {
    for (size_t i = 0; i < span.count; i++)
        if (bits_has(bits, span.at[i]))
            return true;
    return false;
}

static Block *begin_set(Primes *primes, Letter letter) {
    memset(primes->spare.at, 0, primes->spare.count * sizeof(Block));
    primes->spare.at[0] = letter;
    return primes->spare.at + 1;
}

static Status end_set(Context *context, Primes *primes, Ids *list) {
    Id set = 0;
    TRY(context_spend(context, primes->width * 4));
    TRY(interner_add(context, &primes->sets, primes->spare.at, primes->spare.count * sizeof(Block),
                     &set));
    return ARRAY_PUSH(context, list, set);
}

static Status add_holders(Context *context, Primes *primes, Id vector, Letter letter) {
    Block *set = begin_set(primes, letter);
    TRY(context_spend(context, elements_count(primes->base) * 4));
    FOR_EACH_MEMBER (element, bitset_bits(&primes->held.of[letter]))
        if (span_has(elements_classes(primes->base, element), vector))
            blocks_add(set, element);
    return end_set(context, primes, &primes->holders);
}

static void put_sources(Primes *primes) {
    const Elements *base = primes->base;
    const size_t count = elements_count(base);
    for (Prefix prefix = 0; prefix < base->word->prefix_count; prefix++)
        FOR_EACH_MEMBER (element, bitset_bits(&base->images[prefix].known)) {
            const IdSpan image = elements_image(base, element, prefix);
            for (size_t i = 0; i < image.count; i++)
                buckets_put(&primes->sources, prefix * count + image.at[i], element);
        }
}

static Status reverse_images(Context *context, Primes *primes) {
    const Elements *base = primes->base;
    const uint64_t count = (uint64_t)base->word->prefix_count * elements_count(base);
    buckets_free(context, &primes->sources);
    TRY(buckets_begin(context, &primes->sources, capped_size(count)));
    put_sources(primes);
    TRY(buckets_make_room(context, &primes->sources));
    put_sources(primes);
    return STATUS_OK;
}

static Status add_preimage(Context *context, Primes *primes, Id target, Letter letter,
                           Digit digit) {
    const Elements *base = primes->base;
    if (primes->held.of[letter].count == 0 ||
        elements_letter_after(base, letter, digit) != letter_of(primes, target))
        return ARRAY_PUSH(context, &primes->preimages, NO_ID);
    const Prefix prefix = word_prefix_of(base->word, letter, digit);
    const Bits members = members_of(primes, target);
    Block *set = begin_set(primes, letter);
    const size_t first_bucket = prefix * elements_count(base);
    const Bits held = bitset_bits(&primes->held.of[letter]);
    FOR_EACH_MEMBER (member, members) {
        const IdSpan sources = buckets_get(&primes->sources, first_bucket + member);
        for (size_t i = 0; i < sources.count; i++)
            blocks_add(set, sources.at[i]);
        context->work += 4 + sources.count;
    }
    for (size_t block = 0; block < primes->width; block++)
        set[block] &= bits_block(held, block);
    return end_set(context, primes, &primes->preimages);
}

/* Whether the set is the union of the other kept sets inside it. */
static bool is_covered(Context *context, Primes *primes, Id set) {
    const Letter letter = letter_of(primes, set);
    const Bits whole = members_of(primes, set);
    Block *covered = begin_set(primes, 0);
    for (Id place = 0; place < primes->kept.count; place++) {
        if (!lies_within(context, primes, place, letter, whole) || primes->kept.at[place] == set)
            continue;
        const Bits members = members_of(primes, primes->kept.at[place]);
        for (size_t block = 0; block < members.count; block++)
            covered[block] |= members.at[block];
        context->work += members.count / 2;
    }
    return bits_within(whole, (Bits){covered, primes->width});
}

static size_t preimages_per_set(const Primes *primes) {
    const Substitution *phi = &primes->base->word->phi;
    return phi->begin[phi->letter_count];
}

static Status keep(Context *context, Primes *primes, Id set) {
    const Word *word = primes->base->word;
    TRY(ARRAY_RESERVE(context, &primes->samples, primes->kept.count + 1));
    primes->preimages.count = primes->kept.count * preimages_per_set(primes);
    for (Letter letter = 0; letter < word_letter_count(word); letter++)
        for (Digit digit = 0; digit < word_image(word, letter).count; digit++)
            TRY(add_preimage(context, primes, set, letter, digit));
    primes->samples.at[primes->kept.count] = (PrimeSample){.letter = letter_of(primes, set)};
    return ARRAY_PUSH(context, &primes->kept, set);
}

static Status work_backwards(Context *context, Primes *primes) {
    const size_t letters = word_letter_count(primes->base->word);
    const size_t holders = interner_count(elements_all_classes(primes->base)) * letters;
    for (size_t i = primes->holders.count; i < holders; i++)
        TRY(add_holders(context, primes, (Id)(i / letters), (Letter)(i % letters)));
    /* Sets are numbered as they are met, which makes their interner the queue. */
    for (; primes->next_set < interner_count(&primes->sets); primes->next_set++) {
        context_report(context, "primes", primes->kept.count);
        TRY(context_spend(context, primes->kept.count));
        if (!is_covered(context, primes, primes->next_set))
            TRY(keep(context, primes, primes->next_set));
    }
    /* A prime's key is its place among the kept sets. */
    for (; primes->next_place < primes->kept.count; primes->next_place++) {
        const Id place = primes->next_place;
        Id id = 0;
        TRY(context_spend(context, primes->kept.count));
        if (!is_covered(context, primes, primes->kept.at[place]))
            TRY(interner_add(context, &primes->elements.keys, &place, sizeof place, &id));
    }
    return STATUS_OK;
}

static Id place_of(const Elements *elements, Id prime) {
    return *(const Id *)interner_key(&elements->keys, prime);
}

static Id set_of(const Primes *primes, Id prime) {
    return primes->kept.at[place_of(&primes->elements, prime)];
}

static Status start(Context *context, Elements *elements, Digit digit, Ids *members) {
    Primes *primes = (Primes *)elements;
    const Letter letter = elements_letter_after(elements, elements->word->first, digit);
    TRY(elements_start(context, primes->base, digit, &primes->members));
    for (Id prime = 0; prime < interner_count(&elements->keys); prime++)
        if (letter_of(primes, set_of(primes, prime)) == letter &&
            span_meets(ids_span(&primes->members), members_of(primes, set_of(primes, prime))))
            TRY(ARRAY_PUSH(context, members, prime));
    return STATUS_OK;
}

static Status image(Context *context, Elements *elements, Id element, Prefix prefix, Ids *members) {
    Primes *primes = (Primes *)elements;
    const Id set = set_of(primes, element);
    const size_t transition = elements->word->phi.begin[letter_of(primes, set)] +
                              word_prefix_letters(elements->word, prefix).count;
    for (Id prime = 0; prime < elements_count(elements); prime++) {
        const Id preimage =
            primes->preimages
                .at[place_of(elements, prime) * preimages_per_set(primes) + transition];
        if (preimage != NO_ID &&
            lies_within_set(context, primes, place_of(elements, element), preimage))
            TRY(ARRAY_PUSH(context, members, prime));
    }
    return context_spend(context, elements_count(elements) * WORK_OF_A_LOOK);
}

static Status classes(Context *context, Elements *elements, Id element, Ids *found) {
    Primes *primes = (Primes *)elements;
    const Id set = set_of(primes, element);
    const size_t letters = word_letter_count(elements->word);
    for (Id vector = 0; vector < interner_count(elements_all_classes(elements)); vector++)
        if (lies_within_set(context, primes, place_of(elements, element),
                            primes->holders.at[vector * letters + letter_of(primes, set)]))
            TRY(ARRAY_PUSH(context, found, vector));
    return STATUS_OK;
}

/* A prime knows only what is counted. */
static Status vectors(Context *context, Elements *elements, Id element, Ids *found) {
    return word_is_plain(elements->word) ? classes(context, elements, element, found) : STATUS_OK;
}

static void free_own(Context *context, Elements *elements) {
    Primes *primes = (Primes *)elements;
    elements_free(context, primes->base);
    holdings_free(context, &primes->held);
    interner_free(context, &primes->sets);
    ARRAY_FREE(context, &primes->kept);
    ARRAY_FREE(context, &primes->samples);
    ARRAY_FREE(context, &primes->preimages);
    ARRAY_FREE(context, &primes->holders);
    ARRAY_FREE(context, &primes->spare);
    ARRAY_FREE(context, &primes->members);
    buckets_free(context, &primes->sources);
}

static const ElementKind PRIMES = {
    .name = "prime",
    .plural = "primes",
    .start = start,
    .image = image,
    .vectors = vectors,
    .classes = classes,
    .free = free_own,
};

static Status copy_keys(Context *context, const Interner *from, Interner *to) {
    for (Id key = 0, id = 0; key < interner_count(from); key++)
        TRY(interner_add(context, to, interner_key(from, key), interner_size(from, key), &id));
    return STATUS_OK;
}

/* The images that an earlier try has found are still known. */
static Status find_sources(Context *context, Primes *primes) {
    holdings_free(context, &primes->held);
    TRY(closure_find(context, primes->base, &primes->held));
    primes->width = blocks_for(elements_count(primes->base));
    TRY(bitset_widen(context, &primes->spare, (primes->width + 1) * BLOCK_BITS));
    TRY(copy_keys(context, &primes->base->vectors, &primes->elements.vectors));
    TRY(copy_keys(context, &primes->base->classes, &primes->elements.classes));
    return reverse_images(context, primes);
}

Status primes_find(Context *context, Elements *elements) {
    assert(elements->kind == &PRIMES);
    Primes *primes = (Primes *)elements;
    if (!primes->has_sources)
        TRY(find_sources(context, primes));
    primes->has_sources = true;
    return work_backwards(context, primes);
}

Status primes_new(Context *context, Elements *base, Elements **elements) {
    Elements *made = NULL;
    const Status status = elements_new(context, &PRIMES, sizeof(Primes), base->word, &made);
    if (status != STATUS_OK) {
        elements_free(context, base);
        return status;
    }
    made->any_string = base->any_string;
    made->rooted = base->rooted;
    ((Primes *)made)->base = base;
    *elements = made;
    return STATUS_OK;
}

const Elements *primes_base(const Elements *elements) {
    assert(elements->kind == &PRIMES);
    return ((const Primes *)elements)->base;
}
