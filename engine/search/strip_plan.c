#include "engine/search/strip_plan.h"

#include <stdlib.h>

#include "engine/bounds/basis.h"

enum { MOST_KINDS = 12000, LARGEST_ENTRY = 256, LARGEST_RADIUS = 64 };

static Status check_direction(Context *context, const Morphism *morphism,
                              const Direction *direction) {
    int32_t mapped[MAX_BLOCKS] = {0};
    int32_t sum = 0;
    bool is_kept = true;
    bool is_turned = true;
    for (size_t block = 0; block < morphism_size(morphism); block++) {
        const Factor image = morphism_image(morphism, block);
        sum += direction->of[block];
        for (size_t i = 0; i < image.count; i++)
            mapped[image.at[i]] += direction->of[block];
    }
    for (size_t block = 0; block < morphism_size(morphism); block++) {
        is_kept &= mapped[block] == direction->of[block];
        is_turned &= mapped[block] == -direction->of[block];
    }
    if (sum != 0)
        return FAIL(context, STATUS_UNFIT, "two windows of one length cannot differ by it");
    if (is_kept == is_turned)
        return FAIL(context, STATUS_UNFIT, "φ neither keeps it nor turns it round");
    return STATUS_OK;
}

/* A kind, with the letter of a state that holds it. */
typedef struct {
    Id triple, letter;
} HeldKind;

typedef struct {
    StripPlan *plan;
    Elements *triples;
    Interner held;
    Ids members;
    Class seen; /* what the direction adds to a class */
} KindClosure;

/* Only counts differ between the two classes, and a factor that is too short has none. */
static Status note_class(Context *context, KindClosure *closure, Id kind) {
    StripPlan *plan = closure->plan;
    Class class;
    triples_class(closure->triples, kind, &class);
    if (class.count > closure->seen.count) {
        Id above = 0;
        TRY(triples_move(context, closure->triples, kind, &plan->direction, 1, &above));
        triples_class(closure->triples, above, &closure->seen);
        for (size_t i = 0; i < class.count; i++)
            closure->seen.of[i] -= class.of[i];
    }
    for (size_t i = 0; i < class.count; i++)
        if (closure->seen.of[i] != 0) {
            plan->reach = MAX(plan->reach, abs(floor_quotient(class.of[i], closure->seen.of[i])));
            break;
        }
    return STATUS_OK;
}

static Status hold_members(Context *context, KindClosure *closure, Letter letter) {
    StripPlan *plan = closure->plan;
    for (size_t i = 0; i < closure->members.count; i++) {
        const Id member = closure->members.at[i];
        const int32_t height = triples_height(closure->triples, member, &plan->direction);
        HeldKind kind = {.letter = letter};
        Id id = 0;
        plan->reach = MAX(plan->reach, abs(height));
        TRY(triples_move(context, closure->triples, member, &plan->direction, -height,
                         &kind.triple));
        TRY(interner_add(context, &closure->held, &kind, sizeof kind, &id));
    }
    return context_spend(context, closure->members.count * 128);
}

static Status close_kinds(Context *context, KindClosure *closure) {
    Elements *triples = closure->triples;
    const Word *word = triples->word;
    TRY(elements_start(context, triples, 0, &closure->members));
    TRY(hold_members(context, closure, word->first));
    for (Id id = 0; id < interner_count(&closure->held) && id < MOST_KINDS; id++) {
        const HeldKind kind = *(const HeldKind *)interner_key(&closure->held, id);
        const Factor letters = word_image(word, kind.letter);
        context_report(context, "kinds of triple", id);
        TRY(note_class(context, closure, kind.triple));
        for (size_t digit = 0; digit < letters.count; digit++) {
            const Prefix prefix = word_prefix_of(word, kind.letter, digit);
            TRY(elements_split(context, triples, kind.triple, prefix));
            const IdSpan image = elements_image(triples, kind.triple, prefix);
            closure->members.count = 0;
            for (size_t i = 0; i < image.count; i++)
                TRY(ARRAY_PUSH(context, &closure->members, image.at[i]));
            TRY(hold_members(context, closure, letters.at[digit]));
        }
    }
    return STATUS_OK;
}

/* STATUS_UNFIT if the radius is too small. */
static Status count_kinds(Context *context, const Word *word, StripPlan *plan, size_t *count) {
    KindClosure closure = {.plan = plan};
    plan->reach = 0;
    TRY(triples_new(context, word, plan->radius, &closure.triples));
    const Status status = close_kinds(context, &closure);
    *count = interner_count(&closure.held);
    elements_free(context, closure.triples);
    interner_free(context, &closure.held);
    ARRAY_FREE(context, &closure.members);
    return status;
}

Status strip_plan_try(Context *context, const Word *word, StripPlan *plan) {
    Morphism morphism = {0};
    size_t count = 0;
    Status status = morphism_make(context, word, word->measure.k, AS_USED, &morphism);
    if (status == STATUS_OK)
        status = check_direction(context, &morphism, &plan->direction);
    morphism_free(context, &morphism);
    TRY(status);
    plan->radius = triples_least_radius(word);
    while ((status = count_kinds(context, word, plan, &count)) == STATUS_UNFIT &&
           plan->radius < LARGEST_RADIUS)
        plan->radius++;
    if (status == STATUS_OK && count > MOST_KINDS)
        return FAIL(context, STATUS_UNFIT, "the triples are of more than %d kinds", MOST_KINDS);
    return status;
}

/* A row is what one block adds to Me − λe, to the sum of e, and to the blocks that end in some
 * k − 1 letters less those that begin with them, which no long window can tell apart. Then comes
 * that block itself. */
static void fill_row(const Morphism *morphism, size_t block, int sign, mpz_t *row) {
    const Interner *all = &morphism->blocks.all;
    const size_t size = morphism_size(morphism);
    const size_t shared = morphism->blocks.k - 1;
    const Factor image = morphism_image(morphism, block);
    const Factor own = factor_interned(all, (Id)block);
    for (Id other = 0; other < size; other++) {
        const Factor head = factor_part(factor_interned(all, other), 0, shared);
        mpz_set_si(row[other], other == block ? -sign : 0);
        mpz_set_si(row[size + other],
                   (factor_compare(factor_part(own, 0, shared), head) == 0) -
                       (factor_compare(factor_part(own, 1, shared + 1), head) == 0));
        mpz_set_ui(row[2 * size + 1 + other], other == block);
    }
    for (size_t i = 0; i < image.count; i++)
        mpz_add_ui(row[image.at[i]], row[image.at[i]], 1);
    mpz_set_ui(row[2 * size], 1);
}

/* Heights are finest at the least entry. */
static bool take_direction(mpz_t *entries, size_t size, Direction *direction) {
    *direction = (Direction){0};
    for (size_t i = 0; i < size; i++) {
        if (mpz_cmpabs_ui(entries[i], LARGEST_ENTRY) > 0)
            return false;
        direction->of[i] = (int32_t)mpz_get_si(entries[i]);
        const int32_t least = abs(direction->of[direction->place]);
        if (direction->of[i] != 0 && (least == 0 || abs(direction->of[i]) < least))
            direction->place = i;
    }
    return true;
}

static Status try_sign(Context *context, const Word *word, const Morphism *morphism, int sign,
                       StripPlan *plan) {
    const size_t size = morphism_size(morphism);
    Basis basis = {.width = 2 * size + 1, .length = 3 * size + 1};
    mpz_t *row = integers_new(context, basis.length);
    Status status = row ? STATUS_UNFIT : STATUS_LIMIT;
    for (size_t block = 0; block < size && status == STATUS_UNFIT; block++) {
        bool is_new = true;
        fill_row(morphism, block, sign, row);
        status = basis_add(context, &basis, row, &is_new);
        if (status == STATUS_OK)
            status = !is_new && take_direction(row + basis.width, size, &plan->direction)
                         ? strip_plan_try(context, word, plan)
                         : STATUS_UNFIT;
    }
    integers_free(context, row, basis.length);
    basis_free(context, &basis);
    return status;
}

Status strip_plan_find(Context *context, const Word *word, StripPlan *plan) {
    Morphism morphism = {0};
    Status status = morphism_make(context, word, word->measure.k, AS_USED, &morphism);
    if (status == STATUS_OK)
        status = try_sign(context, word, &morphism, -1, plan);
    if (status == STATUS_UNFIT)
        status = try_sign(context, word, &morphism, 1, plan);
    morphism_free(context, &morphism);
    if (status == STATUS_UNFIT)
        return FAIL(context, status, "no single direction accounts for how the windows differ");
    return status;
}
