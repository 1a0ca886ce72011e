#include "src/explain/class_text.h"

const char *seen_letter_text(const Word *word, size_t seen) {
    return alphabet_letter(word_seen_alphabet(word), seen);
}

const char *seen_letters_text(const Word *word, Factor seen) {
    return alphabet_text(word_seen_places(word), seen);
}

const char *factor_as_seen(const Word *word, Factor factor) {
    return alphabet_text(word_seen_alphabet(word), factor);
}

const char *seen_letters_listed(const Word *word, const char *separator) {
    Text letters = text_new();
    for (size_t seen = 0; seen < word_seen_count(word); seen++)
        text_join(&letters, separator, seen_letter_text(word, seen));
    return letters.at;
}

const char *seen_vector_text(const Word *word, const Parikh *vector) {
    Class counts;
    LETTER_COUNTS.of_vector(word, vector, &counts);
    return tuple_text(counts.of, counts.count);
}

const char *class_symbol(const Word *word) { return wording_of(word)->symbol; }

const char *class_noun(const Word *word, bool plural) {
    return plural ? wording_of(word)->nouns : wording_of(word)->noun;
}

const char *classes_counted(const Word *word, size_t count) {
    return fmt("%zu %s", count, class_noun(word, count != 1));
}

const char *measure_sentence_at(const Word *word, size_t length) {
    const Wording *wording = wording_of(word);
    return wording->sentence ? wording->sentence : wording->sentence_at(word, length);
}

const char *measure_sentence(const Word *word) { return measure_sentence_at(word, SIZE_MAX); }

const char *class_text(const Word *word, const KBlocks *blocks, const Class *class) {
    return wording_of(word)->text(word, blocks, class, false);
}

const char *element_class_text(const Elements *elements, Id class) {
    const Class entries = elements_class(elements, class);
    return class_text(elements->word, elements->blocks, &entries);
}

const char *set_class_text(const Study *study, const Subsets *subsets, Id class) {
    const Elements *base =
        subsets == study_subsets(study) ? study_elements(study) : subsets->elements;
    const Class entries = elements_class(subsets->elements, class);
    return wording_of(base->word)->text(base->word, base->blocks, &entries, true);
}

const char *class_brief(const Elements *elements, Id class) {
    const Class entries = elements_class(elements, class);
    return wording_of(elements->word)->text(elements->word, elements->blocks, &entries, true);
}

bool blocks_go_by_number(const Word *word) {
    return word_counts_blocks(word) && word->measure.k > LONGEST_BLOCK;
}

const char *seen_block_text(const Word *word, const KBlocks *blocks, Id block) {
    return seen_letters_text(word, factor_interned(&blocks->seen, block));
}

const char *seen_block_name(const Word *word, const KBlocks *blocks, Id block) {
    return blocks_go_by_number(word) ? fmt("#%u", block + 1) : seen_block_text(word, blocks, block);
}

const char *block_counts_text(const Word *word, const KBlocks *blocks, const int32_t *counts,
                              BlockList style) {
    Text text = text_new();
    for (Id block = 0; block < interner_count(&blocks->seen); block++) {
        if (counts[block] == 0)
            continue;
        const char *name = style.in_full ? seen_block_text(word, blocks, block)
                                         : seen_block_name(word, blocks, block);
        const char *entry = fmt(style.are_changes ? "%s:%+d" : "%s×%d", name, (int)counts[block]);
        if (style.before && style.before[block] != counts[block])
            entry = fmt(STRONG "%s" PLAIN, entry);
        text_join(&text, style.separator, entry);
    }
    return text.at;
}

const char *block_numbers_note(const Word *word) {
    if (!blocks_go_by_number(word))
        return "";
    return fmt("#1, #2, … are the strips of %zu letters, in alphabetical order.", word->measure.k);
}
