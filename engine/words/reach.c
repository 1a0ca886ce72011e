#include "engine/words/reach.h"

static bool add_letter(LetterSet *set, size_t letter) {
    const bool is_new = !set->has[letter];
    set->count += is_new;
    set->has[letter] = true;
    return is_new;
}

/* A letter's level is the least k ≥ 1 with it in φ^k(from). */
static LetterSet reach_by_levels(const Substitution *phi, size_t from, size_t *levels) {
    LetterSet reached = {0};
    Letter queue[MAX_LETTERS + 1] = {(Letter)from};
    for (size_t next = 0; next <= reached.count; next++) {
        const Factor image = substitution_image(phi, queue[next]);
        const size_t level = next > 0 ? levels[queue[next]] : 0;
        for (size_t i = 0; i < image.count; i++)
            if (add_letter(&reached, image.at[i])) {
                queue[reached.count] = image.at[i];
                levels[image.at[i]] = level + 1;
            }
    }
    return reached;
}

LetterSet letters_reached(const Substitution *phi, size_t letter) {
    size_t levels[MAX_LETTERS];
    return reach_by_levels(phi, letter, levels);
}

/* The letters that lead to one which comes back in its own images, and has so many in its image. */
static LetterSet leading_to_cycles(const Substitution *phi, size_t least) {
    LetterSet found = {0};
    for (size_t letter = 0; letter < phi->letter_count; letter++)
        if (substitution_image(phi, letter).count >= least &&
            letters_reached(phi, letter).has[letter])
            add_letter(&found, letter);
    for (size_t before = 0; before < found.count;) {
        before = found.count;
        for (size_t letter = 0; letter < phi->letter_count; letter++)
            for (size_t i = phi->begin[letter]; i < phi->begin[letter + 1]; i++)
                if (found.has[phi->letters[i]])
                    add_letter(&found, letter);
    }
    return found;
}

LetterSet letters_lasting(const Substitution *phi) { return leading_to_cycles(phi, 1); }

LetterSet letters_growing(const Substitution *phi) { return leading_to_cycles(phi, 2); }

/* Every letter leads to every other, and the lengths of the cycles have no common divisor. */
bool substitution_is_primitive(const Substitution *phi) {
    size_t levels[MAX_LETTERS] = {0};
    uint64_t period = 0;
    for (size_t letter = phi->letter_count; letter-- > 0;)
        if (reach_by_levels(phi, letter, levels).count < phi->letter_count)
            return false;
    levels[0] = 0;
    for (size_t letter = 0; letter < phi->letter_count; letter++)
        for (size_t i = phi->begin[letter]; i < phi->begin[letter + 1]; i++)
            period = common_divisor(period, levels[letter] + 1 - levels[phi->letters[i]]);
    return period == 1;
}

size_t fixed_point_power(const Substitution *phi, size_t letter) {
    const LetterSet lasting = letters_lasting(phi);
    bool grows = false;
    size_t at = letter;
    for (size_t power = 1; lasting.has[letter] && power <= phi->letter_count; power++) {
        const Factor image = substitution_image(phi, at);
        for (size_t i = image.count, count = 0; i-- > 0;)
            if (lasting.has[image.at[i]]) {
                grows |= ++count > 1;
                at = image.at[i];
            }
        if (at == letter)
            return grows ? power : 0;
    }
    return 0;
}
