#include "src/bounds/seen_balance.h"

#include "engine/search/balance.h"
#include "engine/search/triples.h"
#include "src/bounds/balance_text.h"
#include "src/explain/measures/class_text.h"
#include "src/explain/notation.h"
#include "src/study/class_example.h"
#include "src/study/closing.h"
#include "src/study/origins.h"

enum { BRIEF = 22, SHOWN_LETTERS = 400, WIDEST_FACTOR = 46, MOST_LISTED = 9 };

static const char *entry_text(const Study *study, size_t entry) {
    const Word *word = &study->word;
    if (!word_counts_blocks(word))
        return seen_letter_text(word, entry);
    const KBlocks *blocks = triples_blocks(study_elements(study));
    return seen_letters_text(word, kblocks_letters(&blocks->seen, (Id)entry));
}

static Status add_factor(const Study *study, const mpz_t n, Id class, size_t entry, Text *text) {
    const Class entries = class_interned(&study_subsets(study)->elements->classes, class);
    ClassExample example;
    TRY(class_example(study, n, &entries, SHOWN_LETTERS, &example));
    text_add(text, "The one from position %s has " STRONG "%s" PLAIN ":\n  %s\n",
             number_brief(example.first_at, BRIEF), number_brief(example.counts[entry], BRIEF),
             clipped(factor_as_seen(&study->word, example.head), WIDEST_FACTOR));
    return STATUS_OK;
}

static Status add_witness(const Study *study, const Balance *balance, const char *noun,
                          Text *text) {
    Numeral digits;
    mpz_ptr n = NULL;
    size_t entry = 0;
    while (balance->of[entry].bound < balance->bound)
        entry++;
    const LetterBalance *widest = &balance->of[entry];
    TRY(origin_of(study, &study_subsets(study)->origins, widest->state, &digits, &n));
    text_add(text, "Count the %s %s in two factors of length %s.\n", noun, entry_text(study, entry),
             number_brief(n, BRIEF));
    TRY(add_factor(study, n, widest->most, entry, text));
    return add_factor(study, n, widest->fewest, entry, text);
}

static const char *bounds_text(const Study *study, const Balance *balance, const char *noun) {
    Text text = text_new();
    for (int32_t bound = balance->bound; bound >= 0; bound--) {
        Text names = text_new();
        size_t count = 0;
        for (size_t entry = 0; entry < balance->count; entry++)
            if (balance->of[entry].bound == bound && ++count <= MOST_LISTED)
                text_join(&names, ", ", entry_text(study, entry));
        if (count == 0)
            continue;
        const bool is_short = count <= MOST_LISTED && width_of(names.at) <= BRIEF;
        text_join(&text, "; ", fmt("%d for %s", bound, is_short ? names.at : counted(count, noun)));
    }
    return text.at;
}

Status say_seen_balance(Study *study, const char **text) {
    const Word *word = &study->word;
    const char *noun = balance_noun(word);
    Text lines = text_new();
    if (word->measure.kind == MEASURE_ADDITIVE) {
        *text = "A sum has no balance.\n\nThe balance compares how often two factors have each "
                "letter, and the classes of this search keep only their sums.\n\nAfter :measure "
                "abelian this panel shows the balance of the letters.";
        return STATUS_OK;
    }
    TRY(study_close(study));
    const Balance balance = balance_find(study_subsets(study));
    text_add(&lines,
             "As the word is seen, two factors of one length differ by " STRONG "at most %d" PLAIN
             " in how often a %s%s occurs.\n\n",
             balance.bound, noun,
             word_counts_blocks(word) ? fmt(" of %zu letters", word->measure.k) : "");
    if (balance.bound > 0)
        TRY(add_witness(study, &balance, noun, &lines));
    text_add(&lines,
             "\n" STRONG "Why never %d?" PLAIN " Every n leads to a state that lists all its %s. "
             "The widest gap in any is %s.",
             balance.bound + 1, class_noun(word, true), bounds_text(study, &balance, noun));
    *text = lines.at;
    return STATUS_OK;
}
