#include "engine/words/word.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "engine/words/reach.h"

/* Follows the images 0^α b from the first letter. If they have Parry's form, `order` lists the
 * given letters as the paper numbers them. */
static WordKind follow_parry_chain(const Word *word, Letter *order) {
    const Substitution *phi = &word->given.phi;
    const size_t most = substitution_image(phi, word->first).count - 1;
    bool bonacci = phi->letter_count > 1;
    order[0] = word->first;
    for (size_t known = 1;; known++) {
        const Factor image = substitution_image(phi, order[known - 1]);
        size_t alpha = 0;
        while (alpha < image.count && image.at[alpha] == word->first)
            alpha++;
        if (alpha + 1 < image.count || alpha > most)
            return WORD_OTHER;
        bonacci = bonacci && alpha == 1;
        /* In a primitive substitution the chain cannot end before it has met every letter. */
        if (alpha == image.count) {
            assert(known == phi->letter_count);
            return bonacci ? WORD_BONACCI : WORD_SIMPLE_PARRY;
        }
        if (memchr(order, image.at[alpha], known))
            return WORD_NON_SIMPLE_PARRY;
        order[known] = image.at[alpha];
    }
}

static void number_letters(Word *word) {
    const bool may_be_parry = word->power == 1 && word->is_primitive &&
                              word->given.phi.letter_count <= MOST_PARRY_LETTERS;
    word->kind = may_be_parry ? follow_parry_chain(word, word->given_as) : WORD_OTHER;
    for (size_t letter = 0; letter < word->given.phi.letter_count; letter++) {
        if (word->kind == WORD_OTHER)
            word->given_as[letter] = (Letter)letter;
        word->sorted[word->given_as[letter]] = (Letter)letter;
    }
    word->first = word->sorted[word->first];
}

static Status define_images(Context *context, Word *word) {
    Substitution power = word->given.phi;
    for (size_t i = 1; i < word->power; i++)
        if (!substitution_compose(&power, &word->given.phi))
            return FAIL(context, STATUS_LIMIT,
                        "no letter starts its own image until power %zu of the substitution, whose "
                        "images exceed the limit of %d letters in all",
                        word->power, MAX_ALL_IMAGES);
    for (size_t i = 0; i < power.begin[power.letter_count]; i++)
        power.letters[i] = word->sorted[power.letters[i]];
    for (size_t letter = 0; letter < power.letter_count; letter++) {
        const Factor image = substitution_image(&power, word->given_as[letter]);
        word->digit_count = MAX(word->digit_count, image.count);
        substitution_define(&word->phi, image);
    }
    return STATUS_OK;
}

static void number_prefixes(Word *word) {
    for (size_t letter = 0; letter < word_letter_count(word); letter++) {
        const Factor image = word_image(word, letter);
        for (size_t digit = 0; digit < image.count; digit++) {
            size_t prefix = word->prefix_count;
            for (size_t other = 0; other < letter; other++)
                if (digit < word_image(word, other).count &&
                    memcmp(word_image(word, other).at, image.at, digit) == 0)
                    prefix = word_prefix_of(word, other, digit);
            if (prefix == word->prefix_count) {
                word->prefixes[prefix].begin = (uint16_t)word->phi.begin[letter];
                word->prefixes[prefix].count = (uint16_t)digit;
                word->prefix_count++;
            }
            word->prefix_at[word->phi.begin[letter] + digit] = (Prefix)prefix;
        }
    }
}

Status word_make(Context *context, const Rules *rules, Letter first, Word *word) {
    *word = (Word){.given = *rules,
                   .power = fixed_point_power(&rules->phi, first),
                   .first = first,
                   .is_primitive = substitution_is_primitive(&rules->phi),
                   .all_grow = letters_growing(&rules->phi).count == rules->phi.letter_count,
                   .measure = {.kind = &LETTER_COUNTS, .k = 1}};
    assert(word->power > 0);
    number_letters(word);
    TRY(define_images(context, word));
    number_prefixes(word);
    return STATUS_OK;
}

static const char BY_DEFINITION[] =
    "rho, factors, find, plot rho and the Window view do without it";

/* Some letter is missing from the images of another, since the first letter starts its own. */
Status word_need_primitive(Context *context, const Word *word, const char *what) {
    for (size_t letter = 0; !word->is_primitive && letter < word_letter_count(word); letter++)
        if (!letters_reached(&word->phi, letter).has[word->first])
            return FAIL(context, STATUS_LIMIT,
                        "%s needs a primitive substitution, and here %s never leads to %s%s: %s",
                        what, word_letter_name(word, letter), word_letter_name(word, word->first),
                        word->rewritten & (REWRITTEN_PLACES | REWRITTEN_MERGED)
                            ? " once the word is rewritten"
                            : "",
                        BY_DEFINITION);
    return STATUS_OK;
}

Status word_need_one_length(Context *context, const Word *word, const char *what) {
    if (word_has_one_length(word))
        return STATUS_OK;
    return FAIL(context, STATUS_INVALID,
                "%s needs a substitution whose images all have one length, so that n is written in "
                "a base, and this word's%s have not: info and walk show its automaton",
                what, word->rewritten ? ", once it is rewritten," : "");
}

Status word_need_search(Context *context, const Word *word) {
    TRY(word_need_primitive(context, word, "the search by sets"));
    if (word_has_search(word))
        return STATUS_OK;
    return FAIL(context, STATUS_LIMIT, "the search cannot count %s: %s",
                word->measure.kind->counted, BY_DEFINITION);
}

/* Compares the greatest digits that can follow a letter with those that can follow the first. The
 * greatest digit leads to the last letter of the image. Both sequences run along Parry's chain, so
 * after as many steps as it has letters they have been through their whole common period. */
static bool allows_greater_digits(const Word *word, Letter letter) {
    Letter leader = word->first;
    for (size_t step = 0; step < word_letter_count(word); step++) {
        const Factor own = word_image(word, letter);
        const Factor leading = word_image(word, leader);
        if (own.count != leading.count)
            return own.count > leading.count;
        letter = own.at[own.count - 1];
        leader = leading.at[leading.count - 1];
    }
    return false;
}

/* Parry's condition, on the sequence of the greatest digits: no shift of it is greater than it. */
bool word_has_greedy_digits(const Word *word) {
    if (word->kind == WORD_OTHER)
        return false;
    for (size_t letter = 0; letter < word_letter_count(word); letter++)
        if (allows_greater_digits(word, (Letter)letter))
            return false;
    return true;
}

Status word_beginning(Context *context, const Word *word, size_t length, Letters *beginning) {
    beginning->count = 0;
    TRY(ARRAY_RESERVE(context, beginning, length + word->digit_count));
    TRY(letters_append(context, beginning, word_image(word, word->first)));
    /* The word is its own image, so it can be read while it is being written. */
    for (size_t read = 1; beginning->count < length; read++) {
        TRY(context_spend(context, 1));
        TRY(letters_append(context, beginning, word_image(word, beginning->at[read])));
    }
    beginning->count = length;
    return STATUS_OK;
}

/* A factor that starts inside the image of the letter at i lies in the image of the factor at i.
 * So all factors come from the first one. */
static Status close_factors(Context *context, const Word *word, size_t length, Interner *factors,
                            Letters *image) {
    Id id = 0;
    TRY(word_beginning(context, word, length, image));
    TRY(interner_add(context, factors, image->at, length, &id));
    for (Id next = 0; next < interner_count(factors); next++) {
        const Factor factor = {interner_key(factors, next), length};
        const size_t starts = word_image(word, factor.at[0]).count;
        image->count = 0;
        TRY(substitution_apply(context, &word->phi, factor, image));
        for (size_t start = 0; start < starts; start++)
            TRY(interner_add(context, factors, image->at + start, length, &id));
    }
    return STATUS_OK;
}

Status word_factors(Context *context, const Word *word, size_t length, Interner *factors) {
    assert(length > 0);
    assert(interner_count(factors) == 0);
    Letters image = {0};
    const Status status = close_factors(context, word, length, factors, &image);
    ARRAY_FREE(context, &image);
    return status;
}

static int compare_factors(const void *left, const void *right) {
    return factor_compare(*(const Factor *)left, *(const Factor *)right);
}

Status factors_sort(Context *context, const Interner *factors, Interner *sorted) {
    const size_t count = interner_count(factors);
    Factor *list = context_allocate(context, count, sizeof *list);
    if (!list)
        return STATUS_LIMIT;
    for (Id id = 0; id < count; id++)
        list[id] = factor_interned(factors, id);
    qsort(list, count, sizeof *list, compare_factors);
    Status status = STATUS_OK;
    Id id = 0;
    for (size_t i = 0; i < count && status == STATUS_OK; i++)
        status = interner_add(context, sorted, list[i].at, list[i].count, &id);
    context_free(context, list);
    return status;
}
