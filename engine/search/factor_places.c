#include "engine/search/factor_places.h"

#include <assert.h>
#include <string.h>

#include "engine/automata/automaton.h"
#include "engine/numeration/expansion.h"
#include "engine/numeration/prefix.h"
#include "engine/words/classes.h"

/* The word is cut into blocks φ^level(letter). The windows that start in a block are decided by
 * its letter and the next few, so it is enough to look where each such factor comes first. */
typedef struct {
    const Word *word;
    size_t length; /* of a window */
    size_t level;
    Letters blocks[MAX_LETTERS];
    Interner factors; /* in the order of their first positions */
    Origins origins;  /* they spell those positions */
    Interner seen;    /* the factors as they are seen */
    Interner wanted;  /* as they are seen; if there are any, the listing ends once all have come */
    size_t met;       /* how many of them have */
    Id last;          /* the factor at which it has ended */
    KBlocks kblocks;
    Letters text;
    Digits digits;
} Finder;

static void finder_free(Context *context, Finder *finder) {
    for (size_t letter = 0; letter < MAX_LETTERS; letter++)
        ARRAY_FREE(context, &finder->blocks[letter]);
    interner_free(context, &finder->factors);
    interner_free(context, &finder->seen);
    interner_free(context, &finder->wanted);
    kblocks_free(context, &finder->kblocks);
    ARRAY_FREE(context, &finder->origins);
    ARRAY_FREE(context, &finder->text);
    ARRAY_FREE(context, &finder->digits);
}

/* Its number among the factors as they are seen, whose letters are left in the text. */
static Status see_factor(Context *context, Finder *finder, Factor factor, Id *number) {
    for (size_t i = 0; i < factor.count; i++)
        finder->text.at[i] = word_seen(finder->word, factor.at[i]);
    return interner_add(context, &finder->seen, finder->text.at, factor.count, number);
}

static Status look_for_wanted(Context *context, Finder *finder, Id id) {
    const Factor factor = factor_interned(&finder->factors, id);
    const size_t known = interner_count(&finder->seen);
    Id number = 0;
    TRY(see_factor(context, finder, factor, &number));
    if (number == known && interner_find(&finder->wanted, finder->text.at, factor.count) != NO_ID)
        finder->met++;
    finder->last = id;
    return STATUS_OK;
}

/* The factor at position i gives those at |φ(u[0..i))| + s, so they are met in order. */
static Status list_factors(Context *context, Finder *finder, size_t length) {
    const Word *word = finder->word;
    Letters *text = &finder->text;
    Id id = 0;
    interner_free(context, &finder->factors);
    finder->origins.count = 0;
    TRY(word_beginning(context, word, length, text));
    TRY(interner_add(context, &finder->factors, text->at, length, &id));
    TRY(ARRAY_PUSH(context, &finder->origins, ((Origin){.from = NO_ID})));
    for (Id parent = 0; parent < interner_count(&finder->factors); parent++) {
        if (interner_count(&finder->wanted) > 0) {
            TRY(look_for_wanted(context, finder, parent));
            if (finder->met == interner_count(&finder->wanted))
                break;
        }
        const size_t starts =
            word_image(word, factor_interned(&finder->factors, parent).at[0]).count;
        text->count = 0;
        context_report(context, "factors", parent);
        TRY(substitution_apply(context, &word->phi, factor_interned(&finder->factors, parent),
                               text));
        for (Digit start = 0; start < starts; start++) {
            TRY(interner_add(context, &finder->factors, text->at + start, length, &id));
            if (id == finder->origins.count)
                TRY(ARRAY_PUSH(context, &finder->origins, ((Origin){parent, start})));
        }
    }
    return STATUS_OK;
}

/* Adds the window that starts `offset` letters into the first block of a factor. */
static Status add_window(Context *context, Finder *finder, Id factor, size_t offset,
                         const Parikh *relative, Id class, Occurrences *found) {
    finder->digits.count = 0;
    TRY(origins_trace(context, &finder->origins, factor, &finder->digits, NULL));
    for (size_t i = 0; i < finder->level; i++)
        TRY(ARRAY_PUSH(context, &finder->digits, 0));
    TRY(occurrences_add(context, finder->word, relative, class, digits_numeral(&finder->digits),
                        found));
    mpz_ptr position = found->at[found->count - 1].position;
    mpz_add_ui(position, position, offset);
    return STATUS_OK;
}

static Status add_factors(Context *context, Finder *finder, Occurrences *found) {
    const Word *word = finder->word;
    TRY(kblocks_of_measure(context, word, &finder->kblocks));
    TRY(list_factors(context, finder, finder->length));
    for (Id id = 0; id < interner_count(&finder->factors); id++) {
        const Factor factor = factor_interned(&finder->factors, id);
        Class class;
        Id number = 0;
        TRY(see_factor(context, finder, factor, &number));
        if (number < found->count)
            continue;
        Parikh relative = parikh_of(factor);
        parikh_add(&relative, factor_interned(&finder->factors, 0), -1);
        class_of_factor(word, &finder->kblocks, factor, &class);
        TRY(class_intern(context, &found->classes, &class, &number));
        TRY(add_window(context, finder, id, 0, &relative, number, found));
    }
    return STATUS_OK;
}

Status occurrences_of_factors(Context *context, const Word *word, size_t length,
                              Occurrences *found) {
    assert(length > 0 && found->count == 0);
    Finder finder = {.word = word, .length = length};
    const Status status = add_factors(context, &finder, found);
    finder_free(context, &finder);
    return status;
}

/* Looks for all parts of one length. If one never occurs, the first such goes into the sighting. */
static Status find_parts(Context *context, Finder *finder, Factor whole, size_t length,
                         Sighting *sighting) {
    Id id = 0;
    interner_free(context, &finder->wanted);
    interner_free(context, &finder->seen);
    finder->met = 0;
    for (size_t i = 0; i + length <= whole.count; i++)
        TRY(interner_add(context, &finder->wanted, whole.at + i, length, &id));
    TRY(list_factors(context, finder, length));
    if (finder->met == interner_count(&finder->wanted))
        return STATUS_OK;
    sighting->absent = factor_part(whole, 0, length);
    while (interner_find(&finder->seen, sighting->absent.at, length) != NO_ID)
        sighting->absent.at++;
    interner_free(context, sighting->others);
    return factors_sort(context, &finder->seen, sighting->others);
}

/* Short parts are cheap, so their length doubles until one is absent, and is then bisected. */
static Status find_whole(Context *context, Finder *finder, Factor whole, Sighting *sighting) {
    size_t present = 0; /* all parts of this length occur */
    while (present < whole.count && present + 1 != sighting->absent.count) {
        const size_t length = sighting->absent.count > 0 ? (present + sighting->absent.count) / 2
                                                         : MIN(2 * present + 1, whole.count);
        TRY(find_parts(context, finder, whole, length, sighting));
        if (sighting->absent.count != length)
            present = length;
    }
    if (present < whole.count)
        return STATUS_OK;
    TRY(origins_trace(context, &finder->origins, finder->last, &finder->digits, NULL));
    return numeration_value(context, finder->word, digits_numeral(&finder->digits),
                            sighting->position);
}

Status factor_find(Context *context, const Word *word, Factor seen, Sighting *sighting) {
    assert(seen.count > 0 && sighting->absent.count == 0);
    Finder finder = {.word = word};
    const Status status = find_whole(context, &finder, seen, sighting);
    finder_free(context, &finder);
    return status;
}

/* The longest block is about as long as a window. */
static Status write_blocks(Context *context, Finder *finder) {
    const Word *word = finder->word;
    for (size_t letter = 0; letter < word_letter_count(word); letter++)
        TRY(ARRAY_PUSH(context, &finder->blocks[letter], (Letter)letter));
    for (size_t longest = 1; 2 * longest < finder->length; finder->level++)
        for (size_t letter = 0; letter < word_letter_count(word); letter++) {
            TRY(substitution_iterate(context, &word->phi, 1, &finder->blocks[letter]));
            longest = MAX(longest, finder->blocks[letter].count);
        }
    return STATUS_OK;
}

/* Whether each window that starts in the first block of a factor ends within its blocks. */
static bool factors_cover_windows(const Finder *finder) {
    for (Id id = 0; id < interner_count(&finder->factors); id++) {
        const Factor factor = factor_interned(&finder->factors, id);
        size_t after_first = 0;
        for (size_t i = 1; i < factor.count; i++)
            after_first += finder->blocks[factor.at[i]].count;
        if (after_first < finder->length)
            return false;
    }
    return true;
}

static Status slide_over_block(Context *context, Finder *finder, Id id, const Parikh *prefix,
                               Occurrences *found) {
    const Factor factor = factor_interned(&finder->factors, id);
    const size_t starts = finder->blocks[factor.at[0]].count;
    Letters *text = &finder->text;
    text->count = 0;
    for (size_t i = 0; text->count < starts + finder->length; i++)
        TRY(letters_append(context, text, letters_factor(&finder->blocks[factor.at[i]])));
    TRY(context_spend(context, text->count));
    Parikh relative = parikh_of((Factor){text->at, finder->length});
    for (size_t letter = 0; letter < MAX_LETTERS; letter++)
        relative.of[letter] -= prefix->of[letter];
    Class class;
    if (classes_follow_vectors(finder->word))
        class_of_vector(finder->word, &relative, &class);
    else
        class_of_factor(finder->word, &finder->kblocks, (Factor){text->at, finder->length}, &class);
    bool may_be_new = true;
    for (size_t start = 0; start < starts; start++) {
        if (may_be_new) {
            Id number = 0;
            TRY(context_spend(context, class.count));
            TRY(class_intern(context, &found->classes, &class, &number));
            if (number == found->count)
                TRY(add_window(context, finder, id, start, &relative, number, found));
        }
        const Letter leaving = text->at[start];
        const Letter entering = text->at[start + finder->length];
        relative.of[leaving]--;
        relative.of[entering]++;
        may_be_new = leaving != entering || !classes_follow_vectors(finder->word);
        if (may_be_new)
            class_slide(finder->word, &finder->kblocks, text->at + start, finder->length, &class);
    }
    return STATUS_OK;
}

static Status add_empty_window(Context *context, const Finder *finder, Occurrences *found) {
    Class class;
    Id number = 0;
    class_of_factor(finder->word, &finder->kblocks, letters_factor(&finder->text), &class);
    TRY(class_intern(context, &found->classes, &class, &number));
    return occurrences_add(context, finder->word, &(Parikh){0}, number, (Numeral){0}, found);
}

static Status find_windows(Context *context, Finder *finder, Occurrences *found) {
    TRY(classes_check_length(context, finder->word, finder->length));
    TRY(word_beginning(context, finder->word, finder->length, &finder->text));
    const Parikh prefix = parikh_of(letters_factor(&finder->text));
    TRY(kblocks_of_measure(context, finder->word, &finder->kblocks));
    if (finder->length == 0)
        return add_empty_window(context, finder, found);
    TRY(write_blocks(context, finder));
    size_t width = 1;
    do {
        width += (width + 1) / 2;
        TRY(list_factors(context, finder, width));
    } while (!factors_cover_windows(finder));
    for (Id id = 0; id < interner_count(&finder->factors); id++) {
        context_report(context, "vectors", found->count);
        TRY(slide_over_block(context, finder, id, &prefix, found));
    }
    return STATUS_OK;
}

Status occurrences_by_windows(Context *context, const Word *word, size_t length,
                              Occurrences *found) {
    assert(found->count == 0);
    Finder finder = {.word = word, .length = length};
    const Status status = find_windows(context, &finder, found);
    finder_free(context, &finder);
    return status;
}

/* Each digit of the position applies φ, and drops so many letters. */
static Status descend(Context *context, const Word *word, Numeral position, Letters *letters,
                      Letters *image) {
    assert(letters->count > 0);
    TRY(ARRAY_RESERVE(context, image, letters->count));
    for (size_t i = 0; i < position.count; i++) {
        const size_t dropped = position.at[i];
        image->count = 0;
        for (size_t read = 0; image->count < dropped + letters->count; read++)
            TRY(letters_append(context, image, word_image(word, letters->at[read])));
        memcpy(letters->at, image->at + dropped, letters->count);
        TRY(context_spend(context, letters->count));
    }
    return STATUS_OK;
}

Status factor_at(Context *context, const Word *word, const mpz_t position, size_t length,
                 Letters *letters) {
    Digits digits = {0};
    Letters image = {0};
    Status status = word_beginning(context, word, length, letters);
    if (status == STATUS_OK)
        status = numeration_digits(context, word, position, &digits);
    if (status == STATUS_OK && length > 0)
        status = descend(context, word, digits_numeral(&digits), letters, &image);
    ARRAY_FREE(context, &digits);
    ARRAY_FREE(context, &image);
    return status;
}
