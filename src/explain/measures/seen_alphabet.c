#include "src/explain/measures/seen_alphabet.h"

#include <string.h>

const Word *seen_alphabet(const Word *word) {
    if (word->coding.count == 0)
        return word;
    Word *alphabet = scratch_allocate(1, sizeof *alphabet);
    alphabet->kind = WORD_OTHER;
    alphabet->phi.letter_count = alphabet->given.phi.letter_count = word->coding.count;
    memcpy(alphabet->given.names, word->coding.names, sizeof word->coding.names);
    for (size_t seen = 0; seen < word->coding.count; seen++)
        alphabet->sorted[seen] = alphabet->given_as[seen] = (Letter)seen;
    return alphabet;
}

Factor seen_factor(const Word *word, Factor factor) {
    if (word->coding.count == 0)
        return factor;
    Letter *seen = scratch_allocate(factor.count, sizeof *seen);
    for (size_t i = 0; i < factor.count; i++)
        seen[i] = word_seen(word, factor.at[i]);
    return (Factor){seen, factor.count};
}

const BigParikh *seen_big_vector(const Word *word, const BigParikh *vector) {
    if (word->coding.count == 0)
        return vector;
    BigParikh *seen = scratch_big_parikh();
    for (size_t letter = 0; letter < word_letter_count(word); letter++) {
        mpz_ptr count = seen->of[word_seen(word, letter)];
        mpz_add(count, count, vector->of[letter]);
    }
    return seen;
}
