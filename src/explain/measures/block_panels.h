/* What the Window view shows under the k-abelian measure. Wording says what each gives. */
#ifndef SRC_EXPLAIN_MEASURES_BLOCK_PANELS_H
#define SRC_EXPLAIN_MEASURES_BLOCK_PANELS_H

#include "src/explain/measures/measures.h"

const char *head_text(const Word *word, const KBlocks *blocks, const Class *class);
const char *blocks_line(const Word *word, const WindowScan *scan, size_t position);
const char *block_list_cells(const Word *word, const WindowScan *scan, Id id, int width);
/* Two factors that only the blocks tell apart. */
Aside twins_aside(const Word *word, const WindowScan *scan, size_t count, Id current, int width);

#endif
