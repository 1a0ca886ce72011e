/* How the letters that are seen, the classes of factors, and blocks are written. */
#ifndef SRC_EXPLAIN_CLASS_TEXT_H
#define SRC_EXPLAIN_CLASS_TEXT_H

#include "src/explain/measures/measures.h"

/* In their colours. Without a coding these are the word's own letters. */
const char *seen_letter_text(const Word *word, size_t seen);
const char *seen_letters_listed(const Word *word, const char *separator);
/* Of letters that are numbered as seen, such as a block or a head; and of a factor of the word. */
const char *seen_letters_text(const Word *word, Factor seen);
const char *factor_as_seen(const Word *word, Factor factor);
/* A vector of the word's own letters, in those that are seen. */
const char *seen_vector_text(const Word *word, const Parikh *vector);

/* From the word's wording. */
const char *class_symbol(const Word *word);
const char *class_noun(const Word *word, bool plural);
const char *classes_counted(const Word *word, size_t count);
const char *measure_sentence_at(const Word *word, size_t length);
const char *measure_sentence(const Word *word);
const char *class_text(const Word *word, const KBlocks *blocks, const Class *class);

/* One of a search. Primes will not do: give their base. */
const char *element_class_text(const Elements *elements, Id class);
/* The same with long blocks shortened; and that for sets which may be signatures. */
const char *class_brief(const Elements *elements, Id class);
const char *set_class_text(const Study *study, const Subsets *subsets, Id class);

/* Long blocks cannot be told apart when they are shortened, so they go by their numbers. */
bool blocks_go_by_number(const Word *word);
/* 010; and the same or #7. */
const char *seen_block_text(const Word *word, const KBlocks *blocks, Id block);
const char *seen_block_name(const Word *word, const KBlocks *blocks, Id block);
/* What # stands for; empty if it is not used. */
const char *block_numbers_note(const Word *word);

typedef struct {
    const char *separator;
    bool in_full;          /* also if they go by number */
    bool are_changes;      /* 01:+2 for 01×2 */
    const int32_t *before; /* the counts that differ from these are strong; it may be NULL */
} BlockList;

/* The blocks that are seen and do not have the count 0. */
const char *block_counts_text(const Word *word, const KBlocks *blocks, const int32_t *counts,
                              BlockList style);

#endif
