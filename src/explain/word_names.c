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
    {"cantor", "Cantor", "0->010,1->111", ""},
    {"chacon", "Chacon", "0->0010,1->1", ""},
    {"baum-sweet", "Baum–Sweet", "0->01,1->21,2->13,3->33", "1,1,0,0"},
};

const char *word_name_at(size_t index) {
    return index < COUNT_OF(NAMED) ? NAMED[index].name : NULL;
}

const char *word_rules_at(size_t index) { return NAMED[index].rules; }

const char *word_coding_at(size_t index) { return NAMED[index].coding; }

/* NULL unless these rules with this coding have a name. */
static const char *title_of(const char *rules, const char *coding) {
    for (size_t i = 0; i < COUNT_OF(NAMED); i++)
        if (same_text(rules, NAMED[i].rules) && same_text(coding, NAMED[i].coding))
            return NAMED[i].title;
    return NULL;
}

static const char *substitution_title(const Word *word) {
    const size_t letters = word_letter_count(word);
    const bool is_bonacci = word->kind == WORD_BONACCI && !word->rewritten;
    if (is_bonacci && letters > 3)
        return fmt("%zu-bonacci", letters);
    if (is_bonacci)
        return letters == 2 ? "Fibonacci" : "Tribonacci";
    const char *rules = rules_text(&word->recipe.rules);
    return title_of(rules, "") ? title_of(rules, "") : rules;
}

static const char *title_before_image(const Word *word) {
    const Recipe *recipe = &word->recipe;
    const char *coding = coding_text(recipe);
    const char *named = *coding ? title_of(rules_text(&recipe->rules), coding) : NULL;
    return fmt("%s%s%s", named ? named : substitution_title(word), start_text(recipe),
               *coding && !named ? fmt(" coded %s", coding) : "");
}

const char *seen_word_title(const Word *word) {
    return fmt("%s%s", title_before_image(word), image_text(&word->recipe));
}

const char *seen_title_within(const Word *word, size_t room) {
    const char *title = seen_word_title(word);
    if (width_of(title) <= room || !recipe_has_image(&word->recipe))
        return clipped(title, room);
    title = fmt("image of %s", title_before_image(word));
    return width_of(title) + width_of("an ") <= room ? fmt("an %s", title) : clipped(title, room);
}

const char *word_title(const Word *word) {
    const char *title = seen_word_title(word);
    return *measure_mention(word) ? fmt("%s, %s", title, measure_name(word)) : title;
}

const char *measure_label(const Word *word, size_t most) {
    if (word->recipe.coding.count == 0)
        return measure_mention(word);
    return fmt("%s, coded %s", measure_name(word), clipped(coding_text(&word->recipe), most));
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

const char *rewritten_text(const Word *word) {
    return fmt("%s%s", rules_spaced(word),
               word->coding.count > 0 ? fmt(", seen with %s", coding_spaced(word, "as")) : "");
}

const char *word_statement(const Word *word) {
    const char *means = word->coding.count > 0 ? "new letters and rules" : "new rules";
    return fmt("The word (%s) is %sthe fixed point of φ: %s.", word_title(word),
               has_new_rules(word) ? fmt("written here through %s, as ", means) : "",
               rewritten_text(word));
}

bool has_new_rules(const Word *word) {
    return word->rewritten & (REWRITTEN_PLACES | REWRITTEN_MERGED);
}

const char *letters_remark(const Word *word, const char *if_rewritten, const char *if_coded) {
    if (has_new_rules(word))
        return if_rewritten;
    return word->coding.count > 0 ? if_coded : "";
}

Spellings word_spellings(const Word *word) {
    return (Spellings){{word_seen_alphabet(word), word_alphabet(word)},
                       word->coding.count > 0 && !has_new_rules(word) ? 2 : 1};
}
