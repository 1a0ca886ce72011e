/* Which exercises go on a sheet, be it a worksheet or homework. */
#ifndef SRC_TEACH_SELECTION_H
#define SRC_TEACH_SELECTION_H

#include "src/parse/class/replies.h"
#include "src/teach/pool.h"

enum { MOST_POINTS = 100 };

/* It lives in scratch memory. */
typedef struct {
    size_t kinds[MOST_QUESTIONS];  /* a sheet takes them in turn */
    size_t points[MOST_QUESTIONS]; /* for an exercise of each */
    size_t count;
    bool lacks_some; /* of the usual kinds */
    Pool pools[PRACTICE_KIND_COUNT];
} KindSelection;

/* Names with commas between them, each perhaps with its points, as in digits,cuts:2. There are no
 * pools yet. */
Status selection_parse(Context *context, const char *list, KindSelection *selection);
const char *selection_text(const KindSelection *selection);
/* Makes the pools. It fails if the word lacks a kind, or if its answers must vary and do not. */
Status selection_fill(Study *study, bool must_vary, KindSelection *selection);
/* With their pools, those of the usual kinds that make sense for the word. */
Status selection_usual(Study *study, bool must_vary, KindSelection *selection);
/* The names of the exercises of one sheet, which has none twice if that can be helped. */
void selection_draw(const KindSelection *selection, Dice dice, const char **names, size_t count);

#endif
