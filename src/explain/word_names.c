#include "src/explain/word_names.h"

#include "src/explain/notation.h"

static const struct {
    const char *name, *title, *rules;
} NAMED[] = {
    {"tribonacci", "Tribonacci", "0->01,1->02,2->0"},
    {"fibonacci", "Fibonacci", "0->01,1->0"},
    {"4-bonacci", "4-bonacci", "0->01,1->02,2->03,3->0"},
    {"tetranacci", "4-bonacci", "0->01,1->02,2->03,3->0"},
    {"5-bonacci", "5-bonacci", "0->01,1->02,2->03,3->04,4->0"},
    {"pell", "Pell", "0->001,1->0"},
    {"narayana", "Narayana", "0->01,1->2,2->0"},
    {"thue-morse", "Thue–Morse", "0->01,1->10"},
    {"period-doubling", "period doubling", "0->01,1->00"},
};

const char *word_name_at(size_t index) {
    return index < COUNT_OF(NAMED) ? NAMED[index].name : NULL;
}

const char *word_rules_at(size_t index) { return NAMED[index].rules; }

const char *word_title(const Word *word) {
    const size_t letters = word_letter_count(word);
    if (word->kind == WORD_BONACCI && letters > 3)
        return fmt("%zu-bonacci", letters);
    if (word->kind == WORD_BONACCI)
        return letters == 2 ? "Fibonacci" : "Tribonacci";
    const char *rules = rules_text(word);
    for (size_t i = 0; i < COUNT_OF(NAMED); i++)
        if (same_text(rules, NAMED[i].rules))
            return NAMED[i].title;
    return rules;
}
