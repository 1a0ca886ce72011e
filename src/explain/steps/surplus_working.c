#include "src/explain/steps/surplus_working.h"

#include "src/explain/word_names.h"

enum { SHARE_BITS = 160, TIE_BITS = 80, MOST_SPELLED = 32 };

/* The blocks of one level: how often each has each letter, and then its length. */
typedef struct {
    mpz_ptr of[MOST_SURPLUS_LETTERS][MOST_SURPLUS_LETTERS + 1];
} LevelCounts;

static LevelCounts single_letters(size_t size) {
    LevelCounts blocks = {0};
    for (size_t block = 0; block < size; block++)
        for (size_t entry = 0; entry <= size; entry++)
            blocks.of[block][entry] = scratch_natural(entry == block || entry == size);
    return blocks;
}

static void raise_level(const Word *word, LevelCounts *blocks, LevelCounts *spare) {
    const size_t size = word_letter_count(word);
    const LevelCounts lower = *blocks;
    *blocks = *spare;
    *spare = lower;
    for (size_t block = 0; block < size; block++) {
        const Parikh image = parikh_of(word_image(word, block));
        for (size_t entry = 0; entry <= size; entry++) {
            mpz_set_ui(blocks->of[block][entry], 0);
            for (size_t part = 0; part < size; part++)
                mpz_addmul_ui(blocks->of[block][entry], lower.of[part][entry],
                              (unsigned long)image.of[part]);
        }
    }
}

/* The word is a row of these blocks, so a letter's share of it lies between its shares of them. */
static bool shares_agree(const LevelCounts *blocks, size_t size, mpz_t gap, mpz_t unit) {
    for (size_t block = 1; block < size; block++)
        for (size_t letter = 0; letter < size; letter++) {
            mpz_mul(gap, blocks->of[0][letter], blocks->of[block][size]);
            mpz_submul(gap, blocks->of[block][letter], blocks->of[0][size]);
            mpz_mul_2exp(gap, gap, SHARE_BITS);
            mpz_mul(unit, blocks->of[0][size], blocks->of[block][size]);
            if (mpz_cmpabs(gap, unit) > 0)
                return false;
        }
    return true;
}

/* A half goes away from 0. So does what is within 2^-TIE_BITS of one, which is far more than the
 * shares can be out by. */
static mpz_ptr rounded(const mpz_t numerator, const mpz_t denominator, unsigned long places) {
    mpz_ptr value = scratch_number();
    mpz_ptr half = scratch_natural(0);
    mpz_ui_pow_ui(value, 10, places);
    mpz_mul(value, value, numerator);
    mpz_abs(value, value);
    mpz_mul_2exp(value, value, TIE_BITS);
    mpz_tdiv_q(value, value, denominator);
    mpz_setbit(half, TIE_BITS - 1);
    mpz_add(value, value, half);
    mpz_add_ui(value, value, 1);
    mpz_tdiv_q_2exp(value, value, TIE_BITS);
    mpz_mul_si(value, value, mpz_sgn(numerator));
    return value;
}

static void weigh_level(size_t size, mpz_ptr const *block, mpz_ptr const *whole,
                        SurplusLevel *level) {
    mpz_ptr part = scratch_number();
    level->length = scratch_number();
    mpz_set(level->length, block[size]);
    for (size_t letter = 0; letter < size; letter++) {
        level->counts[letter] = scratch_number();
        mpz_set(level->counts[letter], block[letter]);
        mpz_mul(part, block[size], whole[letter]);
        level->fair[letter] = rounded(part, whole[size], SURPLUS_PLACES);
        mpz_neg(part, part);
        mpz_addmul(part, block[letter], whole[size]);
        level->surplus[letter] = rounded(part, whole[size], SURPLUS_PLACES);
    }
}

static Letter widest_letter(const Word *word, const SurplusWorking *working) {
    Letter widest = word->sorted[0];
    mpz_ptr most = scratch_natural(0);
    for (size_t given = 0; given < word_letter_count(word); given++) {
        mpz_srcptr last = working->levels[SURPLUS_LEVELS - 1].surplus[word->sorted[given]];
        if (mpz_cmpabs(last, most) > 0) {
            widest = word->sorted[given];
            mpz_set(most, last);
        }
    }
    return widest;
}

Status surplus_working(Context *context, const Word *word, SurplusWorking *working) {
    TRY(word_need_primitive(context, word, "a letter's fair share"));
    const size_t size = word_letter_count(word);
    if (size > MOST_SURPLUS_LETTERS)
        return FAIL(context, STATUS_LIMIT,
                    "surplus draws a word of at most %d letters, and this one has %zu%s",
                    MOST_SURPLUS_LETTERS, size,
                    letters_remark(word, " once it is rewritten: see the command rewriting", ""));
    LevelCounts far = single_letters(size);
    LevelCounts near = single_letters(size);
    LevelCounts spare = single_letters(size);
    mpz_ptr gap = scratch_number();
    mpz_ptr unit = scratch_number();
    while (!shares_agree(&far, size, gap, unit)) {
        raise_level(word, &far, &spare);
        TRY(context_spend(context, size * size * size * mpz_sizeinbase(unit, 2)));
    }
    *working = (SurplusWorking){0};
    for (size_t letter = 0; letter < size; letter++)
        working->shares[letter] = rounded(far.of[0][letter], far.of[0][size], SHARE_PLACES);
    for (SurplusLevel *level = working->levels; level < working->levels + SURPLUS_LEVELS; level++) {
        weigh_level(size, near.of[word->first], far.of[0], level);
        raise_level(word, &near, &spare);
        if (mpz_cmp_ui(level->length, MOST_SPELLED) <= 0) {
            Letters *letters = scratch_letters(context);
            TRY(word_beginning(context, word, mpz_get_ui(level->length), letters));
            level->letters = (Factor){letters->at, mpz_get_ui(level->length)};
        }
    }
    working->widest = widest_letter(word, working);
    return STATUS_OK;
}
