#include "src/explain/notation.h"

#include <assert.h>
#include <string.h>

#include "engine/search/pairs.h"
#include "engine/search/triples.h"

bool has_long_names(Alphabet alphabet) {
    for (size_t place = 0; place < alphabet.count; place++) {
        const char *name = alphabet.names[place];
        next_code_point(&name);
        if (*name)
            return true;
    }
    return false;
}

const char *alphabet_letter(Alphabet alphabet, size_t place) {
    return painted(hue_number(place), alphabet.names[place]);
}

const char *alphabet_text(Alphabet alphabet, Factor factor) {
    const char *separator = has_long_names(alphabet) ? " " : "";
    Text text = text_new();
    for (size_t i = 0; i < factor.count; i++)
        text_join(&text, separator,
                  alphabet_letter(alphabet, alphabet_place(alphabet, factor.at[i])));
    return text.at;
}

const char *alphabet_brief(Alphabet alphabet, Factor factor, size_t most) {
    if (factor.count <= most)
        return alphabet_text(alphabet, factor);
    const size_t half = (MAX(most, 5) - 3) / 2;
    return fmt("%s…%s", alphabet_text(alphabet, factor_part(factor, 0, half)),
               alphabet_text(alphabet, factor_part(factor, factor.count - half, factor.count)));
}

size_t alphabet_width(Alphabet alphabet) {
    size_t width = 1;
    for (size_t place = 0; place < alphabet.count; place++)
        width = MAX(width, width_of(alphabet.names[place]));
    return has_long_names(alphabet) ? width + 1 : width;
}

const char *letter_text(const Word *word, size_t letter) {
    return alphabet_letter(word_alphabet(word), word->given_as[letter]);
}

const char *value_text(Id value) { return painted(hue_of_value(value), fmt("%u", value)); }

const char *letters_text(const Word *word, Factor factor) {
    return alphabet_text(word_alphabet(word), factor);
}

size_t letter_width(const Word *word) { return alphabet_width(word_alphabet(word)); }

const char *letters_row(const Word *word, Factor factor) {
    const size_t width = letter_width(word);
    const char *cells[MAX_LETTERS] = {NULL};
    Text text = text_new();
    for (size_t i = 0; i < factor.count; i++) {
        const Letter letter = factor.at[i];
        if (!cells[letter])
            cells[letter] = padded(letter_text(word, letter), width);
        text_put(&text, cells[letter]);
    }
    return text.at;
}

const char *letters_brief(const Word *word, Factor factor, size_t most) {
    return alphabet_brief(word_alphabet(word), factor, most);
}

const char *letters_marked(const Word *word, Factor factor, size_t index) {
    assert(index < factor.count);
    return fmt("%s[%s]%s", letters_text(word, factor_part(factor, 0, index)),
               letter_text(word, factor.at[index]),
               letters_text(word, factor_part(factor, index + 1, factor.count)));
}

const char *marked_brief(const Word *word, Factor factor, size_t index) {
    enum { NEAR_THE_MARK = 3 };
    if (!word_counts_blocks(word))
        return letters_marked(word, factor, index);
    const size_t begin = index - MIN(index, NEAR_THE_MARK);
    const size_t end = MIN(index + NEAR_THE_MARK + 1, factor.count);
    return fmt("%s%s%s", begin > 0 ? "…" : "",
               letters_marked(word, factor_part(factor, begin, end), index - begin),
               end < factor.count ? "…" : "");
}

const char *block_brief(const Word *word, Factor block) {
    return letters_brief(word, block, LONGEST_BLOCK);
}

const char *rules_spaced(const Word *word) {
    Text text = text_new();
    for (size_t i = 0; i < word_letter_count(word); i++)
        text_join(&text, ", ",
                  fmt("%s → %s", letter_text(word, word->sorted[i]),
                      letters_text(word, word_image(word, word->sorted[i]))));
    return text.at;
}

const char *vector_entries(const Word *word, const Parikh *vector, const char *separator) {
    Text text = text_new();
    for (size_t i = 0; i < word_letter_count(word); i++)
        text_add(&text, "%s%d", i > 0 ? separator : "", (int)vector->of[word->sorted[i]]);
    return text.at;
}

const char *vector_text(const Word *word, const Parikh *vector) {
    return fmt("(%s)", vector_entries(word, vector, ","));
}

const char *tuple_text(const int32_t *entries, size_t count) {
    Text text = text_new();
    for (size_t i = 0; i < count; i++)
        text_join(&text, ",", fmt("%d", (int)entries[i]));
    return fmt("(%s)", text.at);
}

const char *window_vector_text(const Word *word, const BigParikh *prefix, const Parikh *relative) {
    mpz_ptr entry = scratch_number();
    Text text = text_new();
    for (size_t i = 0; i < word_letter_count(word); i++) {
        mpz_set_si(entry, relative->of[word->sorted[i]]);
        mpz_add(entry, entry, prefix->of[word->sorted[i]]);
        text_join(&text, ",", number_text(entry));
    }
    return fmt("(%s)", text.at);
}

/* Not by mpz_get_str: that of mini-gmp first counts the digits, with one long division for each. */
const char *number_text(const mpz_t n) {
    enum { MOST_DIGITS_OF_A_BYTE = 3 };
    const size_t size = mpz_size(n);
    if (size == 0)
        return "0";
    /* mpn_get_str uses up its limbs, wants room to spare, and may write zeros in front. */
    char *text = scratch_allocate((size + 1) * sizeof(mp_limb_t), MOST_DIGITS_OF_A_BYTE);
    const ScratchMark mark = scratch_mark();
    mp_limb_t *limbs = scratch_allocate(size + 1, sizeof *limbs);
    mpn_copyi(limbs, mpz_limbs_read(n), (mp_size_t)size);
    const size_t count = mpn_get_str((unsigned char *)text + 1, 10, limbs, (mp_size_t)size);
    scratch_release(mark);
    for (size_t i = 0; i <= count; i++)
        text[i] += '0';
    text[count + 1] = '\0';
    text += strspn(text, "0");
    if (mpz_sgn(n) < 0)
        *--text = '-';
    return text;
}

/* Not by mpz_sizeinbase, which may be one too many in GMP and is exact in mini-gmp. */
size_t number_length(const mpz_t n, size_t most) {
    enum { MOST_BITS_OF_A_DIGIT = 4 };
    if (mpz_sizeinbase(n, 2) / MOST_BITS_OF_A_DIGIT > most)
        return most;
    const size_t width = strlen(number_text(n));
    return MIN(width, most);
}

const char *number_brief(const mpz_t n, size_t width) {
    return decimal_brief(number_text(n), width);
}

const char *decimal_brief(const char *whole, size_t width) {
    const size_t length = strlen(whole);
    const size_t half = (MAX(width, 22) - 16) / 2;
    if (length <= MAX(width, 20))
        return whole;
    if (whole[0] == '1' && strspn(whole + 1, "0") == length - 1)
        return fmt("10^%zu", length - 1);
    return fmt("%.*s…%s [%zu digits]", (int)half, whole, whole + length - half, length);
}

const char *rho_text(const mpz_t n, size_t width, Id value) {
    return fmt("ρ(%s) = %s", number_brief(n, width), value_text(value));
}

const char *digits_text(Numeral numeral) {
    Text text = text_new();
    for (size_t i = 0; i < numeral.count; i++)
        text_add(&text, numeral.at[i] > 9 ? "[%d]" : "%d", numeral.at[i]);
    return text.at;
}

const char *digits_brief(Numeral numeral, size_t most) {
    if (numeral.count <= most)
        return digits_text(numeral);
    const size_t half = (MAX(most, 5) - 3) / 2;
    return fmt("%s…%s", digits_text(numeral_head(numeral, half)),
               digits_text((Numeral){numeral.at + numeral.count - half, half}));
}

const char *digits_joined(Numeral numeral, const char *separator) {
    Text text = text_new();
    for (size_t i = 0; i < numeral.count; i++)
        text_add(&text, "%s%d", i > 0 ? separator : "", numeral.at[i]);
    return text.at;
}

const char *digit_choices(size_t count) {
    if (count == 1)
        return "0";
    if (count == 2)
        return "0 or 1";
    return fmt("0 to %zu", count - 1);
}

const char *pattern_text(const Pattern *pattern) {
    Text text = text_new();
    for (size_t i = 0; i < pattern->parts.count; i++) {
        const Numeral part = pattern_part(pattern, i);
        /* After several digits, a bare one would look as if all of them were repeated. */
        if (pattern->parts.at[i].repeated)
            text_add(&text, part.count > 1 || text.count > 1 ? "(%s)^j" : "%s^j",
                     digits_text(part));
        else
            text_put(&text, digits_text(part));
    }
    return text.at;
}

const char *ids_text(IdSpan ids, const char *symbol, Id offset, const char *separator) {
    Text text = text_new();
    for (size_t i = 0; i < ids.count; i++) {
        text_join(&text, separator, symbol);
        text_put_natural(&text, ids.at[i] + offset);
    }
    return text.at;
}

const char *ids_listed(IdSpan ids, const char *symbol, size_t most) {
    if (ids.count < 2)
        return ids_text(ids, symbol, 0, "");
    if (ids.count > most)
        return fmt("%s and %zu more", ids_text((IdSpan){ids.at, most}, symbol, 0, ", "),
                   ids.count - most);
    const IdSpan head = {ids.at, ids.count - 1};
    return fmt("%s and %s%u", ids_text(head, symbol, 0, ", "), symbol, ids.at[head.count]);
}

IdSpan members_of_bits(Bits bits) {
    Id *members = scratch_allocate(bits_size(bits), sizeof *members);
    size_t count = 0;
    FOR_EACH_MEMBER (member, bits)
        members[count++] = member;
    return (IdSpan){members, count};
}

/* Two numbers in a row are no run yet, so each stands alone. */
static size_t end_of_run(IdSpan sorted, size_t begin) {
    enum { SHORTEST_RUN = 3 };
    size_t end = begin + 1;
    while (end < sorted.count && sorted.at[end] == sorted.at[end - 1] + 1)
        end++;
    return end - begin < SHORTEST_RUN ? begin + 1 : end;
}

const char *runs_text(IdSpan sorted) {
    Text text = text_new();
    for (size_t begin = 0, end = 0; begin < sorted.count; begin = end) {
        end = end_of_run(sorted, begin);
        assert(end == sorted.count || sorted.at[end - 1] <= sorted.at[end]);
        text_join(&text, end == sorted.count ? " and " : ", ", fmt("%u", sorted.at[begin]));
        if (end - begin > 1)
            text_add(&text, " to %u", sorted.at[end - 1]);
    }
    return text.at;
}

const char *element_symbol(const Elements *elements) {
    return elements_are_pairs(elements) ? "ζ" : "θ";
}

const char *element_name(const Elements *elements, Id element) {
    return fmt("%s%u", element_symbol(elements), element + 1);
}

const char *element_text(const Elements *elements, Id element) {
    const Word *word = elements->word;
    if (elements_are_pairs(elements)) {
        const Pair pair = pairs_at(elements, element);
        return fmt("%s/%s", letters_text(word, pair.upper), letters_text(word, pair.lower));
    }
    const Triple triple = triples_at(elements, element);
    const char *around = marked_brief(word, triple.around, triple.around.count / 2);
    if (elements->blocks)
        return fmt("(κ%u, ψ%u, %s, %s, %s)", elements_classes(elements, element).at[0],
                   triple.vector, block_brief(word, triple.leaving_block), around,
                   block_brief(word, triple.after_prefix));
    return fmt("(ψ%u, %s, %s)", triple.vector, letter_text(word, triple.leaving), around);
}

const char *elements_text(const Elements *elements, IdSpan members) {
    return fmt("{%s}", ids_text(members, element_symbol(elements), 1, ", "));
}

const char *image_name(const Word *word, Prefix prefix) {
    const Factor letters = word_prefix_letters(word, prefix);
    if (word->prefix_count == word->digit_count || letters.count == 0)
        return fmt("D%zu", letters.count);
    return fmt("D%zu[%s]", letters.count, letters_text(word, letters));
}

const char *element_image_name(const Elements *elements, Prefix prefix, Id element) {
    return fmt("%s(%s)", image_name(elements->word, prefix), element_name(elements, element));
}

bool letter_as_integer(const char *name, int64_t *value) {
    uint64_t size = 0;
    const bool is_negative = skip_prefix(&name, "-") || skip_prefix(&name, "−");
    if (!skip_natural(&name, &size) || *name)
        return false;
    *value = (int64_t)MIN(size, INT64_MAX) * (is_negative ? -1 : 1);
    return true;
}
