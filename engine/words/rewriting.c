#include "engine/words/rewriting.h"

#include <stdio.h>
#include <string.h>

#include "engine/words/morphic.h"
#include "engine/words/reach.h"

typedef struct {
    Recipe recipe;
    size_t power;
    Morphic word, other;
    Letter own[MAX_LETTERS]; /* the recipe's letter for each, unless the letters are new */
    unsigned done;
    Rules rules;
    Coding coding;
} Rewriter;

enum { NEW_LETTERS = REWRITTEN_ERASED | REWRITTEN_BLOCKS | REWRITTEN_PLACES | REWRITTEN_MERGED };

/* Left to itself, it is the least letter among those that need the least power. */
static Status choose_start(Context *context, Rewriter *rewriter) {
    Recipe *recipe = &rewriter->recipe;
    const Substitution *phi = &recipe->rules.phi;
    Letter usual = 0;
    for (size_t letter = 0; letter < phi->letter_count && rewriter->power != 1; letter++) {
        const size_t power = fixed_point_power(phi, letter);
        if (power > 0 && (rewriter->power == 0 || power < rewriter->power)) {
            rewriter->power = power;
            usual = (Letter)letter;
        }
    }
    if (rewriter->power == 0)
        return FAIL(context, STATUS_INVALID,
                    "the word is finite: under these rules and their powers, no letter both starts "
                    "its own image and grows");
    recipe->has_start &= recipe->start != usual;
    if (!recipe->has_start)
        recipe->start = usual;
    rewriter->power = fixed_point_power(phi, recipe->start);
    if (rewriter->power == 0)
        return FAIL(context, STATUS_INVALID,
                    "no infinite fixed point starts with %s: it must start its own image, under "
                    "some power of the rules, and grow, as %s does",
                    recipe->rules.names[recipe->start], recipe->rules.names[usual]);
    return STATUS_OK;
}

static Alphabet seen_alphabet(const Recipe *recipe) {
    if (recipe_has_image(recipe))
        return (Alphabet){recipe->image_letter_count, recipe->image.names, NULL};
    return recipe_coded_alphabet(recipe);
}

static Status begin_word(Context *context, Rewriter *rewriter) {
    const Recipe *recipe = &rewriter->recipe;
    Morphic *word = &rewriter->word;
    *word = (Morphic){.phi = recipe->rules.phi, .first = recipe->start};
    bool fits = true;
    for (size_t letter = 0; letter < word->phi.letter_count; letter++) {
        const Letter coded = (Letter)alphabet_place(recipe_coded_alphabet(recipe), letter);
        fits &= substitution_define(
            &word->spelt, recipe_has_image(recipe) ? substitution_image(&recipe->image.phi, coded)
                                                   : (Factor){&coded, 1});
    }
    for (size_t power = 1; power < rewriter->power; power++)
        fits &= substitution_compose(&word->phi, &recipe->rules.phi);
    if (!fits)
        return FAIL(context, STATUS_LIMIT,
                    "the word needs power %zu of the rules, whose images exceed the limit of %d "
                    "letters in all",
                    rewriter->power, MAX_ALL_IMAGES);
    morphic_trim(word, rewriter->own);
    if (word->phi.letter_count < recipe->rules.phi.letter_count)
        rewriter->done |= REWRITTEN_UNUSED;
    if (rewriter->power > 1)
        rewriter->done |= REWRITTEN_POWER;
    return STATUS_OK;
}

static Status merge(Context *context, Morphic *word, unsigned *done) {
    const size_t before = word->phi.letter_count;
    TRY(morphic_merge(context, word));
    if (word->phi.letter_count < before)
        *done |= REWRITTEN_MERGED;
    return STATUS_OK;
}

static Status make_coded(Context *context, Rewriter *rewriter) {
    Morphic *word = &rewriter->word;
    if (morphic_is_coded(word))
        return STATUS_OK;
    rewriter->done |= REWRITTEN_PLACES;
    if (letters_lasting(&word->phi).count < word->phi.letter_count)
        rewriter->done |= REWRITTEN_ERASED;
    TRY(morphic_take_places(context, word));
    return merge(context, word, &rewriter->done);
}

/* New letters are worth having only if they are primitive. */
static Status make_primitive(Context *context, Rewriter *rewriter) {
    Morphic *word = &rewriter->other;
    unsigned done = rewriter->done;
    *word = rewriter->word;
    TRY(merge(context, word, &done));
    if (letters_growing(&word->phi).count < word->phi.letter_count) {
        done |= REWRITTEN_BLOCKS | REWRITTEN_PLACES;
        const size_t shortages = context->shortages;
        Status status = morphic_take_blocks(context, word);
        if (status == STATUS_OK)
            status = morphic_take_places(context, word);
        if (status == STATUS_LIMIT && context->shortages == shortages && !context_is_spent(context))
            return STATUS_OK;
        TRY(status);
        TRY(merge(context, word, &done));
    }
    if (substitution_is_primitive(&word->phi)) {
        rewriter->word = *word;
        rewriter->done = done;
    }
    return STATUS_OK;
}

/* Only the letters that occur are seen. */
static void find_coding(Rewriter *rewriter) {
    const Alphabet seen = seen_alphabet(&rewriter->recipe);
    const Substitution *spelt = &rewriter->word.spelt;
    Coding *coding = &rewriter->coding;
    for (size_t place = 0; place < seen.count; place++) {
        if (!memchr(spelt->letters, (int)place, spelt->letter_count))
            continue;
        for (size_t letter = 0; letter < spelt->letter_count; letter++)
            if (spelt->letters[letter] == place)
                coding->of[letter] = (Letter)coding->count;
        memcpy(coding->names[coding->count++], seen.names[place], LETTER_NAME_SIZE);
    }
}

static bool is_name_in(Alphabet alphabet, char letter) {
    for (size_t i = 0; i < alphabet.count; i++)
        if (alphabet.names[i][0] == letter)
            return true;
    return false;
}

/* They are the small letters or the capitals, whichever the user has not taken; or else numbers. */
static void name_new_letters(Rewriter *rewriter) {
    const Recipe *recipe = &rewriter->recipe;
    const Alphabet given = {recipe->rules.phi.letter_count, recipe->rules.names, NULL};
    const size_t count = rewriter->word.phi.letter_count;
    for (const char *first = "aA"; *first && count <= 'z' - 'a' + 1; first++) {
        size_t named = 0;
        for (char name = *first;
             named < count && !is_name_in(given, name) && !is_name_in(seen_alphabet(recipe), name);
             name++)
            snprintf(rewriter->rules.names[named++], LETTER_NAME_SIZE, "%c", name);
        if (named == count)
            return;
    }
    for (size_t letter = 0; letter < count; letter++)
        snprintf(rewriter->rules.names[letter], LETTER_NAME_SIZE, "%u", (unsigned)letter);
}

/* Where no two letters are seen alike, those that are seen can take their places. */
static void drop_coding(Rewriter *rewriter) {
    const Coding *coding = &rewriter->coding;
    Substitution *phi = &rewriter->rules.phi;
    *phi = (Substitution){0};
    for (size_t seen = 0; seen < coding->count; seen++) {
        const Letter *letter = memchr(coding->of, (int)seen, coding->count);
        substitution_define(phi,
                            substitution_image(&rewriter->word.phi, (size_t)(letter - coding->of)));
    }
    for (size_t i = 0; i < phi->begin[phi->letter_count]; i++)
        phi->letters[i] = coding->of[phi->letters[i]];
    memcpy(rewriter->rules.names, coding->names, sizeof coding->names);
    rewriter->word.first = coding->of[rewriter->word.first];
    rewriter->coding = (Coding){0};
}

static Status rewrite(Context *context, Rewriter *rewriter) {
    const Recipe *recipe = &rewriter->recipe;
    TRY(begin_word(context, rewriter));
    TRY(make_coded(context, rewriter));
    if (!substitution_is_primitive(&rewriter->word.phi))
        TRY(make_primitive(context, rewriter));
    find_coding(rewriter);
    rewriter->rules.phi = rewriter->word.phi;
    const bool is_new = rewriter->done & NEW_LETTERS;
    const bool is_renamed = recipe->coding.count > 0 || recipe_has_image(recipe);
    if (rewriter->coding.count == rewriter->word.phi.letter_count && (is_new || !is_renamed))
        drop_coding(rewriter);
    else if (is_new)
        name_new_letters(rewriter);
    else
        for (size_t letter = 0; letter < rewriter->word.phi.letter_count; letter++)
            memcpy(rewriter->rules.names[letter], recipe->rules.names[rewriter->own[letter]],
                   LETTER_NAME_SIZE);
    return STATUS_OK;
}

static Status make_word(Context *context, Rewriter *rewriter, Word *word) {
    const Recipe *recipe = &rewriter->recipe;
    TRY(choose_start(context, rewriter));
    rewriter->rules = recipe->rules;
    rewriter->coding = recipe->coding;
    rewriter->word.first = recipe->start;
    if (recipe_has_image(recipe) || !substitution_is_primitive(&recipe->rules.phi)) {
        rewriter->coding = (Coding){0};
        TRY(rewrite(context, rewriter));
    }
    TRY(word_make(context, &rewriter->rules, rewriter->word.first, word));
    word->recipe = *recipe;
    word->rewritten = rewriter->done;
    word->coding = rewriter->coding;
    for (size_t letter = 0; letter < word_letter_count(word); letter++)
        word->coding.of[letter] = rewriter->coding.of[word->given_as[letter]];
    return STATUS_OK;
}

Status word_of_recipe(Context *context, const Recipe *recipe, Word *word) {
    Rewriter rewriter = {.recipe = *recipe};
    return make_word(context, &rewriter, word);
}
