#include "engine/automata/automatic_word.h"

#include <assert.h>

Status acceptor_trim(Context *context, Automaton *acceptor) {
    const size_t size = automaton_size(acceptor);
    bool *is_live = context_allocate(context, size, sizeof *is_live);
    Status status = is_live ? STATUS_OK : STATUS_LIMIT;
    for (bool has_grown = true; has_grown && status == STATUS_OK;) {
        has_grown = false;
        for (Id state = (Id)size; state-- > 0;) {
            bool lives = acceptor->output.at[state] != 0;
            for (size_t digit = 0; digit < acceptor->digit_count && !lives; digit++) {
                const Id next = automaton_next(acceptor, state, digit);
                lives = next != NO_ID && is_live[next];
            }
            has_grown |= lives && !is_live[state];
            is_live[state] = lives;
        }
        status = context_spend(context, acceptor->next.count);
    }
    for (size_t i = 0; i < acceptor->next.count && status == STATUS_OK; i++)
        if (acceptor->next.at[i] != NO_ID && !is_live[acceptor->next.at[i]])
            acceptor->next.at[i] = NO_ID;
    context_free(context, is_live);
    return status;
}

typedef struct {
    Id own, valid;
} StatePair;

typedef struct {
    Context *context;
    const Automaton *automaton, *valid;
    Automaton *letters;
    Interner pairs;
    Origins origins;
} Product;

static Status letter_of_pair(Product *product, StatePair pair, Origin origin, Id *letter) {
    TRY(interner_add(product->context, &product->pairs, &pair, sizeof pair, letter));
    if (*letter < automaton_size(product->letters))
        return STATUS_OK;
    const bool is_valid = product->valid->output.at[pair.valid] != 0;
    TRY(ARRAY_PUSH(product->context, &product->origins, origin));
    return automaton_add(product->context, product->letters,
                         is_valid ? product->automaton->output.at[pair.own] : ERASED);
}

static Status make_image(Product *product, Id letter, Digits *unread) {
    const StatePair pair = *(const StatePair *)interner_key(&product->pairs, letter);
    for (size_t digit = 0, length = 0; digit < product->valid->digit_count; digit++) {
        const StatePair next = {automaton_next(product->automaton, pair.own, digit),
                                automaton_next(product->valid, pair.valid, digit)};
        Id reached = 0;
        if (next.valid == NO_ID)
            continue;
        if (next.own == NO_ID) {
            TRY(origins_trace(product->context, &product->origins, letter, unread, &reached));
            return ARRAY_PUSH(product->context, unread, (Digit)digit);
        }
        TRY(letter_of_pair(product, next, (Origin){letter, (Digit)digit}, &reached));
        automaton_link(product->letters, letter, length++, reached);
    }
    return context_spend(product->context, product->valid->digit_count);
}

Status letters_on_valid_digits(Context *context, const Automaton *automaton, const Automaton *valid,
                               Automaton *letters, Digits *unread) {
    Product product = {
        .context = context, .automaton = automaton, .valid = valid, .letters = letters};
    Id letter = 0;
    letters->digit_count = valid->digit_count;
    Status status = letter_of_pair(&product, (StatePair){0, 0}, (Origin){.from = NO_ID}, &letter);
    for (; status == STATUS_OK && letter < automaton_size(letters) && unread->count == 0; letter++)
        status = make_image(&product, letter, unread);
    interner_free(context, &product.pairs);
    ARRAY_FREE(context, &product.origins);
    return status;
}

/* With g the coding, the word is also the fixed point's image under g∘φ^depth, which erases only
 * letters that φ^depth erases itself. Each place of such an image becomes a letter. The places of
 * φ^power(a), cut into nearly equal parts, are the images of those of a. */
typedef struct {
    Context *context;
    const Automaton *letters;
    size_t depth, power;
    Ids first_place; /* of each letter, and then the number of all places */
    Ids row;
} Unfolding;

/* Beyond this power, an image that has not doubled is taken to stay short. */
enum { HIGHEST_POWER = MAX_LETTERS };

static Status too_long(Context *context) {
    return FAIL(context, STATUS_LIMIT,
                "without its erased letters the word exceeds the limit of %d letters in an image, "
                "or does not grow",
                MAX_IMAGE);
}

static Status append_power(Unfolding *unfolding, Id letter, size_t power) {
    const Automaton *letters = unfolding->letters;
    if (unfolding->row.count > MAX_ALL_IMAGES)
        return too_long(unfolding->context);
    TRY(context_spend(unfolding->context, 1));
    if (power == 0)
        return ARRAY_PUSH(unfolding->context, &unfolding->row, letter);
    for (size_t digit = 0; automaton_next(letters, letter, digit) != NO_ID; digit++)
        TRY(append_power(unfolding, automaton_next(letters, letter, digit), power - 1));
    return STATUS_OK;
}

/* The row becomes φ^power(letter). */
static Status spell_power(Unfolding *unfolding, Id letter, size_t power) {
    unfolding->row.count = 0;
    return append_power(unfolding, letter, power);
}

static size_t shown_in_row(const Unfolding *unfolding) {
    size_t count = 0;
    for (size_t i = 0; i < unfolding->row.count; i++)
        count += unfolding->letters->output.at[unfolding->row.at[i]] != ERASED;
    return count;
}

static size_t places_of(const Unfolding *unfolding, Id letter) {
    return unfolding->first_place.at[letter + 1] - unfolding->first_place.at[letter];
}

static Status find_depth(Unfolding *unfolding) {
    Ids *first = &unfolding->first_place;
    const size_t size = automaton_size(unfolding->letters);
    TRY(ids_extend(unfolding->context, first, size + 1, 0));
    for (Id letter = 0; letter < size;) {
        TRY(spell_power(unfolding, letter, unfolding->depth));
        const size_t shown = shown_in_row(unfolding);
        first->at[letter + 1] = first->at[letter] + (Id)shown;
        letter++;
        if (shown > 0 || unfolding->row.count == 0)
            continue;
        if (++unfolding->depth > HIGHEST_POWER)
            return too_long(unfolding->context);
        letter = 0;
    }
    return STATUS_OK;
}

/* Every place must grow, or the new substitution would not be primitive where the old one is. */
static Status find_power(Unfolding *unfolding) {
    unfolding->power = 1;
    for (Id letter = 0; letter < automaton_size(unfolding->letters);) {
        TRY(spell_power(unfolding, letter, unfolding->depth + unfolding->power));
        if (shown_in_row(unfolding) >= 2 * places_of(unfolding, letter++))
            continue;
        if (++unfolding->power > HIGHEST_POWER)
            return too_long(unfolding->context);
        letter = 0;
    }
    return STATUS_OK;
}

static Status add_places(Unfolding *unfolding, Id letter, Automaton *kept) {
    const Id *output = unfolding->letters->output.at;
    TRY(spell_power(unfolding, letter, unfolding->depth));
    for (size_t i = 0; i < unfolding->row.count; i++)
        if (output[unfolding->row.at[i]] != ERASED)
            TRY(automaton_add(unfolding->context, kept, output[unfolding->row.at[i]]));
    return STATUS_OK;
}

static Status link_places(Unfolding *unfolding, Id letter, Automaton *kept) {
    const Id *first = unfolding->first_place.at;
    const size_t parts = places_of(unfolding, letter);
    size_t total = 0;
    TRY(spell_power(unfolding, letter, unfolding->power));
    for (size_t i = 0; i < unfolding->row.count; i++)
        total += places_of(unfolding, unfolding->row.at[i]);
    if (total > parts * MAX_IMAGE)
        return too_long(unfolding->context);
    for (size_t i = 0, done = 0, part = 0, length = 0; i < unfolding->row.count; i++) {
        const Id inner = unfolding->row.at[i];
        for (Id place = first[inner]; place < first[inner + 1]; place++) {
            automaton_link(kept, first[letter] + (Id)part, length++, place);
            if (++done * parts >= (part + 1) * total) {
                part++;
                length = 0;
            }
        }
    }
    return STATUS_OK;
}

static Status unfold(Unfolding *unfolding, Automaton *kept) {
    TRY(find_depth(unfolding));
    TRY(find_power(unfolding));
    kept->digit_count = MAX_IMAGE;
    for (Id letter = 0; letter < automaton_size(unfolding->letters); letter++) {
        TRY(add_places(unfolding, letter, kept));
        TRY(link_places(unfolding, letter, kept));
    }
    return STATUS_OK;
}

Status letters_without_erased(Context *context, const Automaton *letters, Automaton *kept) {
    assert(automaton_next(letters, 0, 0) == 0);
    Unfolding unfolding = {.context = context, .letters = letters};
    const Status status = unfold(&unfolding, kept);
    ARRAY_FREE(context, &unfolding.first_place);
    ARRAY_FREE(context, &unfolding.row);
    return status;
}
