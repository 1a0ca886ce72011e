/* Typed answers. Each type is held as a list of numbers in one canonical order, so that all
 * spellings of an answer compare equal. */
#ifndef SRC_TEACH_QUESTIONS_ANSWER_H
#define SRC_TEACH_QUESTIONS_ANSWER_H

#include "src/base/glyphs.h"
#include "src/study/study.h"

typedef enum {
    ANSWER_OPEN, /* in the student's own words, and never judged */
    ANSWER_NUMBER,
    ANSWER_YES_OR_NO,
    ANSWER_VECTOR, /* in the sorted order of the letters */
    ANSWER_CUTS,   /* the places, without 0 and the end */
    ANSWER_DIGITS,
    ANSWER_STATE,
    ANSWER_SET_OR_NEW,  /* a set by its number, or just whether it is new */
    ANSWER_PIECES,      /* a set of pairs */
    ANSWER_GROUPS,      /* a set of sets of states */
    ANSWER_INTEGER,     /* of any sign and size, as the characters of its decimal */
    ANSWER_WORD,        /* the letters of the form's word; without one, any characters */
    ANSWER_SET,         /* each member as the characters of its one spelling */
    ANSWER_CHOICE,      /* counted from 0, and typed as a letter */
    ANSWER_TWO_FACTORS, /* in either order */
} AnswerType;

/* It lives in scratch memory. */
typedef IdSpan Answer;

/* What is needed to read one. */
typedef struct {
    AnswerType type;
    const Word *word;
    bool is_seen;      /* the answer is in its letters as they are seen, numbered in their order */
    bool ignores_case; /* in characters that are no letters of a word */
    /* Of the rows that are cut; of a vector without a word, or the vectors in a set; or the number
     * of choices. */
    size_t length;
    const char *symbol;    /* of the names in a set, which bare numbers then stand for; or NULL */
    const Elements *pairs; /* by whose names pieces may be given; or NULL */
    Stage stage;           /* of the state */
    const char *advice;    /* what one looks like */
} AnswerForm;

static inline Alphabet form_alphabet(const AnswerForm *form) {
    return form->is_seen ? word_seen_places(form->word) : word_alphabet(form->word);
}

Answer answer_of_number(size_t number);
Answer answer_of_yes(bool yes);
Answer answer_of_new(bool is_new);
Answer answer_of_vector(const Word *word, const Parikh *vector);
Answer answer_of_cuts(const Split *split);
Answer answer_of_digits(Numeral numeral);
Answer answer_of_pieces(const Split *split);
Answer answer_of_pairs(const Pair *pairs, size_t count);
Answer answer_of_two_factors(Pair pair);
Answer answer_of_letters(Factor factor);
Answer answer_of_characters(const char *text);
/* An ANSWER_SET, from a line for each member. */
Answer answer_of_members(const char *lines);
/* Each group must be sorted. */
Answer answer_of_groups(const IdSpan *groups, size_t count);

bool answers_agree(Answer left, Answer right);
/* The set that an ANSWER_SET_OR_NEW names, or NO_ID. */
static inline Id answer_named_set(Answer answer) { return answer.at[0]; }

/* These four are for sets, pieces and groups. The first takes a member off the rest. */
IdSpan answer_next_member(Answer *rest);
bool answer_has_member(Answer set, IdSpan member);
const char *answer_member_text(const AnswerForm *form, IdSpan member);
/* The first member of one that the other lacks. Empty if none is. */
IdSpan first_stranger(Answer set, Answer other);
/* A member of an ANSWER_PIECES, or a whole ANSWER_TWO_FACTORS. */
Pair answer_member_pair(IdSpan member);

/* As one would type it. */
const char *answer_text(const AnswerForm *form, Answer answer);

#endif
