#include "src/explain/word_names.h"

#include "src/explain/notation.h"

static const struct {
    const char *name, *title, *rules, *coding;
} NAMED[] = {
    {"tribonacci", "Tribonacci", "0->01,1->02,2->0", ""},
    {"fibonacci", "Fibonacci", "0->01,1->0", ""},
    {"4-bonacci", "4-bonacci", "0->01,1->02,2->03,3->0", ""},
    {"tetranacci", "4-bonacci", "0->01,1->02,2->03,3->0", ""},
    {"5-bonacci", "5-bonacci", "0->01,1->02,2->03,3->04,4->0", ""},
    {"pell", "Pell", "0->001,1->0", ""},
    {"narayana", "Narayana", "0->01,1->2,2->0", ""},
    {"thue-morse", "Thue–Morse", "0->01,1->10", ""},
    {"period-doubling", "period doubling", "0->01,1->00", ""},
    {"paperfolding", "paperfolding", "0->01,1->21,2->03,3->23", "1,1,0,0"},
    {"rudin-shapiro", "Rudin–Shapiro", "0->01,1->02,2->31,3->32", "0,0,1,1"},
    {"mephisto-waltz", "Mephisto waltz", "0->001,1->110", ""},
};

const char *word_name_at(size_t index) {
    return index < COUNT_OF(NAMED) ? NAMED[index].name : NULL;
}

const char *word_rules_at(size_t index) { return NAMED[index].rules; }

const char *word_coding_at(size_t index) { return NAMED[index].coding; }

const char *coding_text(const Word *word) {
    Text names = text_new();
    for (size_t given = 0; given < word_letter_count(word); given++)
        text_join(&names, ",", word_seen_name(word, word_seen(word, word->sorted[given])));
    return word_letter_count(word) > 1 ? names.at : fmt("%s,", names.at);
}

static const char *substitution_title(const Word *word) {
    const size_t letters = word_letter_count(word);
    if (word->kind == WORD_BONACCI && letters > 3)
        return fmt("%zu-bonacci", letters);
    if (word->kind == WORD_BONACCI)
        return letters == 2 ? "Fibonacci" : "Tribonacci";
    const char *rules = rules_text(word);
    for (size_t i = 0; i < COUNT_OF(NAMED); i++)
        if (!*NAMED[i].coding && same_text(rules, NAMED[i].rules))
            return NAMED[i].title;
    return rules;
}

const char *seen_word_title(const Word *word) {
    if (word->coding.count == 0)
        return substitution_title(word);
    for (size_t i = 0; i < COUNT_OF(NAMED); i++)
        if (same_text(rules_text(word), NAMED[i].rules) &&
            same_text(coding_text(word), NAMED[i].coding))
            return NAMED[i].title;
    return fmt("%s coded %s", substitution_title(word), coding_text(word));
}

const char *word_title(const Word *word) {
    const char *title = seen_word_title(word);
    return *measure_mention(word) ? fmt("%s, %s", title, measure_name(word)) : title;
}

const char *measure_label(const Word *word, size_t most) {
    if (word->coding.count == 0)
        return measure_mention(word);
    return fmt("%s, coded %s", measure_name(word), clipped(coding_text(word), most));
}

const char *measure_heading(const Word *word) {
    if (!*measure_label(word, SIZE_MAX))
        return "";
    return fmt("The %s complexity (%s)\n", measure_name(word), seen_word_title(word));
}

const char *coding_spaced(const Word *word, const char *link) {
    Text text = text_new();
    for (size_t given = 0; given < word_letter_count(word); given++) {
        const Letter letter = word->sorted[given];
        text_join(&text, ", ",
                  fmt("%s %s %s", letter_text(word, letter), link,
                      alphabet_text(word_seen_alphabet(word), (Factor){&letter, 1})));
    }
    return text.at;
}

const char *uncoded(const Word *word, const char *remark) {
    return word->coding.count > 0 ? remark : "";
}

Spellings word_spellings(const Word *word) {
    return (Spellings){{word_seen_alphabet(word), word_alphabet(word)},
                       word->coding.count > 0 ? 2 : 1};
}
