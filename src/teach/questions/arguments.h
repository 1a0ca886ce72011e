/* Reading the arguments of a named question. All results live in scratch memory. */
#ifndef SRC_TEACH_QUESTIONS_ARGUMENTS_H
#define SRC_TEACH_QUESTIONS_ARGUMENTS_H

#include "src/explain/notation.h"
#include "src/study/study.h"

/* The most letters in a row that is worked by hand. */
enum { LONGEST_ASKED_ROW = 64 };

typedef struct {
    Study *study;
    Context *context;
    const Word *word;
    const char *const *at;
    size_t count;
} Asking;

/* The latest search, after the little work that a small word needs. It may be open. */
Status asking_search(const Asking *asking, const Search **search);
/* The automaton, if that little work ends the search. */
Status asking_automaton(const Asking *asking, Stage stage, const Automaton **automaton);
/* Fails if there are more than `most` of those things. */
Status asking_within(const Asking *asking, size_t count, size_t most, const char *things);
/* φ(factor), unless it is too long. */
Status asking_image(const Asking *asking, Factor factor, Factor *image);
Status asking_prefix(const Asking *asking, size_t length, Factor *prefix);

Status argument_letters(const Asking *asking, const char *text, Factor *factor);
Status argument_digit(const Asking *asking, const char *text, Digit *digit);
Status argument_number(const Asking *asking, const char *text, size_t most, size_t *n,
                       Digits **digits);
/* 01/10 or zeta7. */
Status argument_pair(const Asking *asking, const char *text, Pair *pair);
Status argument_triple(const Asking *asking, const char *text, const Search **search, Id *triple);

typedef struct {
    const Subsets *subsets;
    Id state;
    const char *name; /* Z5, or Z(3) */
    const char *n;    /* NULL unless it was named by its number */
    IdSpan members;
} NamedSet;

/* Z5; or 3 or Z(3), for the set of that number. */
Status argument_set(const Asking *asking, const char *text, NamedSet *set);

#endif
