/* Somewhere to go, as data. Commands, links and views all name their destination in this way, and
 * none of them needs to know which view will show it. */
#ifndef UI_WIDGETS_TARGET_H
#define UI_WIDGETS_TARGET_H

#include "src/commands/plot.h"
#include "src/explain/findings.h"
#include "src/explain/notation.h"
#include "src/explain/paper_tables.h"
#include "ui/widgets/text_store.h"

typedef enum {
    TARGET_NONE,
    /* The explorer itself serves these. They hold no pointer, so a page can keep them. */
    TARGET_VIEW,
    TARGET_DETAILS,
    TARGET_LESSON,
    TARGET_SLIDE,
    /* Each of these goes to a view that accepts it. What they point to is in scratch memory. */
    TARGET_WINDOW,
    TARGET_FACTOR, /* a window at some position; a page can keep this one too */
    TARGET_SHIFT,
    TARGET_SPLIT,
    TARGET_WALK,
    TARGET_FINDING, /* the step of the search that finds a set or an element */
    TARGET_ROUND,
    TARGET_VALUE,
    TARGET_PLOT,
    TARGET_COMPARISON,
    TARGET_TABLE,
} TargetKind;

typedef struct {
    TargetKind kind;
    union {
        size_t view;
        struct {
            Label label;
            Stage stage; /* STAGE_DEFAULT for that of the current view */
        } details;
        TextId lesson;
        size_t slide;      /* counted from 0 */
        mpz_srcptr length; /* of a window or a shift */
        Pair pair;         /* to split */
        struct {
            size_t length, position; /* SIZE_MAX for any that is too large to hold */
        } factor;
        struct {
            mpz_srcptr n;
            Numeral digits; /* none for the normal ones */
            Stage stage;    /* STAGE_DEFAULT to keep the one that is on show */
        } walk;
        Label finding;
        size_t round;
        Id value;
        PlotChoice plot;
        TextId compared; /* a word, or 0 for none */
        TableChoice table;
    };
} Target;

static inline Target target_details(Label label, Stage stage) {
    return (Target){.kind = TARGET_DETAILS, .details = {label, stage}};
}

static inline Target target_state(Stage stage, Id state) {
    return target_details(label_of_state(stage, state), stage);
}
static inline Target target_walk(mpz_srcptr n) {
    return (Target){.kind = TARGET_WALK, .walk.n = n};
}
static inline Target target_shift(mpz_srcptr n) {
    return (Target){.kind = TARGET_SHIFT, .length = n};
}

#endif
