/* The table of measures. A row has the operations that the engine needs, and the words and rows
 * that people see. To add a measure, write one file like additive.c and enter its row in MEASURES.
 */
#ifndef SRC_EXPLAIN_MEASURES_MEASURES_H
#define SRC_EXPLAIN_MEASURES_MEASURES_H

#include "engine/words/window_scan.h"
#include "src/explain/notation.h"
#include "src/explain/steps/balance_working.h"
#include "src/explain/table.h"
#include "src/study/factor_list.h"

/* A column of the table of factors. */
typedef struct {
    Column column;
    Status (*fill)(const FactorList *list, size_t row, bool for_people, Cell *cell);
    /* People get no column that is empty or says the same again. NULL if they always get it. */
    bool (*suits_people)(const FactorList *list);
} FactorColumn;

typedef struct {
    const char *lines, *sentence;
    bool scrolls; /* sideways: its lines are not wrapped */
} BalanceText;

/* A panel under the Window view's list. */
typedef struct {
    const char *title, *lines;
} Aside;
enum { ASIDE_HEIGHT = 3 };

/* How the classes of a measure are written and shown. What is NULL or false is not needed. */
typedef struct {
    const char *noun, *nouns;           /* vector */
    const char *full_noun, *full_nouns; /* Parikh vector */
    const char *seen_noun; /* beside the vectors of the substitution's letters: coded vector */
    const char *symbol;    /* before a class's number */
    LabelKind label;
    const char *plural_label; /* vectors, classes: of the things with that symbol */
    const char *entry;        /* heads a list of them on a page */
    const char *legend;       /* what the numbers in a relative class are */
    const char *relative_to;  /* the same in a few words */
    bool is_number;           /* a class is short enough to stand for itself */
    bool is_factor;           /* a class is one factor */
    bool has_lattice;         /* the classes are the search's own vectors, and can be drawn */

    /* When two factors count as one: a fixed sentence, or else one for a length, where SIZE_MAX
     * stands for any. */
    const char *sentence;
    const char *(*sentence_at)(const Word *word, size_t length);
    const char *(*text)(const Word *word, const KBlocks *blocks, const Class *class, bool is_brief);
    /* Replaces the usual words before the search's first step. */
    Status (*introduce)(const Study *study, const char **text);

    /* What the window at a position counts as; and what stands there while that is asked for. */
    const char *(*window_line)(const Word *word, const WindowScan *scan, size_t position);
    const char *(*window_asked)(const Word *word, const WindowScan *scan, size_t position);
    /* The sentence that begins with the usual `move`, or NULL for the usual end. */
    const char *(*window_move)(const Word *word, const WindowScan *scan, size_t position,
                               const char *move);
    /* A row of a list of classes that is so wide, parted by tabs; for NO_ID, its heading. */
    const char *(*window_cells)(const Word *word, const WindowScan *scan, Id id, int width);
    /* About the first `count` classes. */
    Aside (*window_aside)(const Word *word, const WindowScan *scan, size_t count, Id current,
                          int width);
    const char *(*window_proof)(const Word *word, const WindowScan *scan);
    bool refines; /* a larger k parts its classes */

    const FactorColumn *factor_columns; /* they end with an empty one */
    /* On a page of factors, a class may have a first column, or lines under its factors. */
    const char *(*factor_cell)(const FactorList *list, size_t row);
    Status (*factor_note)(const FactorList *list, size_t row, const char **text);

    size_t balance_witnesses; /* how many the panel may show */
    BalanceText (*balance)(const Study *study, const BalanceWorking *working, size_t width,
                           size_t height);
} Wording;

typedef struct {
    const char *name;
    bool takes_k; /* as in 2-abelian */
    const MeasureKind *kind;
    /* Completes or refuses the measure that has been put on a word. It may be NULL. */
    Status (*choose)(Context *context, Word *word);
    const Wording *uncoded, *coded;
} MeasureRow;

extern const MeasureRow ABELIAN_MEASURE, ADDITIVE_MEASURE, K_ABELIAN_MEASURE, FACTOR_MEASURE;
/* It ends with NULL. A new word has the first. */
extern const MeasureRow *const MEASURES[];

const Wording *wording_of(const Word *word);
/* abelian, additive, 2-abelian, … */
const char *measure_name(const Word *word);
/* The same, but empty for the measure of a new word, which goes without saying. */
const char *measure_mention(const Word *word);
/* Whether the text is meant as a measure. Its k may still be wrong. */
bool is_measure_name(const char *text);
/* The names that can be typed, with the first few k. */
const char *measure_names(const char *separator, size_t last_k);

#endif
