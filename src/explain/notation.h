/* How the mathematics is written: letters as the user named them, and everything else as the paper
 * does. All strings live in scratch memory. */
#ifndef SRC_EXPLAIN_NOTATION_H
#define SRC_EXPLAIN_NOTATION_H

#include "engine/search/subsets.h"
#include "src/base/glyphs.h"

/* The longest n whose letters are written out. */
enum { LONGEST_WINDOW = 100000 };
/* Blocks that are longer than this are shortened. */
enum { LONGEST_BLOCK = 8 };

typedef enum { LABEL_ELEMENT, LABEL_SET, LABEL_STATE, LABEL_VECTOR, LABEL_CLASS } LabelKind;

/* ζ7, Z32, q5, ψ3 or κ3. An element is counted from 0, as in the engine. */
typedef struct {
    LabelKind kind;
    Id id;
} Label;

bool has_long_names(Alphabet alphabet);
/* These are in their colours, where there are colours. Letters are set apart by spaces only if some
 * have names of several characters. */
const char *alphabet_letter(Alphabet alphabet, size_t place);
const char *alphabet_text(Alphabet alphabet, Factor factor);
/* At most `most` letters, with the middle left out. */
const char *alphabet_brief(Alphabet alphabet, Factor factor, size_t most);
/* The columns that one letter takes in rows that must line up. */
size_t alphabet_width(Alphabet alphabet);

/* The same in a word's own letters. */
const char *letter_text(const Word *word, size_t letter);
const char *letters_text(const Word *word, Factor factor);
size_t letter_width(const Word *word);
const char *letters_row(const Word *word, Factor factor);
const char *letters_brief(const Word *word, Factor factor, size_t most);
/* With the letter at `index` in brackets. */
const char *letters_marked(const Word *word, Factor factor, size_t index);
/* As letters_marked. If the measure counts blocks, the letters far from the mark are left out. */
const char *marked_brief(const Word *word, Factor factor, size_t index);
/* A block of the substitution, with the middle of a long one left out. */
const char *block_brief(const Word *word, Factor block);

/* False unless the name of a letter is an integer. */
bool letter_as_integer(const char *name, int64_t *value);

/* The substitution that is in use: 0 → 01, 1 → 02, 2 → 0. */
const char *rules_spaced(const Word *word);

/* Entries are in the sorted order of the user's letters. */
const char *vector_entries(const Word *word, const Parikh *vector, const char *separator);
const char *vector_text(const Word *word, const Parikh *vector);
/* Entries that are in that order already. */
const char *tuple_text(const int32_t *entries, size_t count);
/* The vector of a window: the prefix's plus a relative one. */
const char *window_vector_text(const Word *word, const BigParikh *prefix, const Parikh *relative);

/* In its colour. */
const char *value_text(Id value);
const char *number_text(const mpz_t n);
/* The length of that text, or `most` if that is less. */
size_t number_length(const mpz_t n, size_t most);
/* Shortened to about `width` characters, with the middle left out. */
const char *number_brief(const mpz_t n, size_t width);
const char *decimal_brief(const char *whole, size_t width);
/* A width that leaves room beside it, also on a phone. */
enum { NUMBER_ON_A_PAGE = 38 };
/* ρ(2013) = 4, with n shortened likewise. */
const char *rho_text(const mpz_t n, size_t width, Id value);
/* A digit above 9 stands in square brackets. */
const char *digits_text(Numeral numeral);
const char *digits_brief(Numeral numeral, size_t most);
const char *digits_joined(Numeral numeral, const char *separator);
/* The digits below `count`: "0", "0 or 1", "0 to 2". */
const char *digit_choices(size_t count);
const char *pattern_text(const Pattern *pattern);

/* Each number plus `offset`, after the symbol. */
const char *ids_text(IdSpan ids, const char *symbol, Id offset, const char *separator);
/* "Z1, Z2 and Z3", or with at most two named, "Z1, Z2 and 1 more". */
const char *ids_listed(IdSpan ids, const char *symbol, size_t most);
IdSpan members_of_bits(Bits bits);
/* Sorted numbers in runs: "4 and 6 to 16". */
const char *runs_text(IdSpan sorted);

/* ζ for pairs, θ for triples. */
const char *element_symbol(const Elements *elements);
const char *element_name(const Elements *elements, Id element);
/* 01/10, or (ψ1, 0, 01[0]20). With blocks, (κ5, ψ1, 01, 0[1]0, 02): the class, the vector, the
 * block that leaves, the letters around the one that enters, and the block after the prefix. */
const char *element_text(const Elements *elements, Id element);
/* {ζ1, ζ4} */
const char *elements_text(const Elements *elements, IdSpan members);
/* D1; or D2[ab], if the digit alone does not say which letters the prefix has. */
const char *image_name(const Word *word, Prefix prefix);
/* D1(ζ7) */
const char *element_image_name(const Elements *elements, Prefix prefix, Id element);

#endif
