/* A number being walked, and the parts of the Walk view that show it. */
#ifndef UI_VIEWS_WALK_SCENE_H
#define UI_VIEWS_WALK_SCENE_H

#include "ui/views/view.h"

/* This is the view's memo. */
typedef struct {
    const Study *study;
    bool has_numbers; /* whether GMP's have been set up */
    TextId number, own_digits;
    mpz_t n;
    Digits digits;

    Stage stage;
    const Automaton *automaton; /* NULL if states have no numbers */
    Ids path;

    /* After `step` digits. */
    size_t step;
    mpz_t so_far;
    BigParikh prefix;
    Letter letter; /* which decides what may come next */
    bool valid;
    const Subsets *subsets;
    Id set;
} WalkScene;

static inline Id scene_value(const WalkScene *scene) {
    return scene->subsets->automaton.output.at[scene->set];
}

/* What is hidden is the outcome of the latest digit. QUIZ_OFF hides nothing, and QUIZ_ANY only the
 * digits still to come. These two return the rows that they take. */
int walk_draw_digits(Box box, const WalkScene *scene, Quiz hidden);
int walk_draw_fork(Box box, const WalkScene *scene, Quiz hidden);
/* One of these two fills the rest, down to the rule below the body: the first before any step. */
void walk_draw_subtractions(Box box, const WalkScene *scene);
void walk_draw_set(Box box, const WalkScene *scene, const Spot *spot, bool hidden, Frame *frame);

/* "δ(4,1) = 10.", for the latest digit. */
const char *walk_transition_text(const WalkScene *scene);

/* What is asked about the latest digit. */
Quiz walk_quiz_at(const Explorer *explorer, const WalkScene *scene);
/* The rows of the table near the state that is left. */
void walk_draw_table_rows(Box box, const WalkScene *scene);
Status walk_ask(const Explorer *explorer, const Spot *spot, const void *memo, const char *answer,
                Question *question);

/* The length of φ^level(factor), or NULL if it has too many digits to show. */
const char *walk_weight(const Study *study, Factor factor, size_t level);
/* The letter at which a digit is read. */
Letter walk_letter_at(const WalkScene *scene, size_t position);

#endif
