/* The parts of a split, in words. */
#ifndef SRC_SLOW_SPLIT_WORDS_H
#define SRC_SLOW_SPLIT_WORDS_H

#include "src/explain/steps/split_working.h"

/* "column 4 of 7" */
const char *split_part_title(const SplitWorking *working, Part part);
const char *split_part_sentence(const SplitWorking *working, Part part);
const char *split_phases(const SplitWorking *working, Part part);
/* "D0(ζ7) = {ζ1, ζ6}" by the first so many pieces, left open if more are to come. The
 * earliest give way if it is too wide. */
const char *split_result_text(const SplitWorking *working, size_t pieces, size_t width);
/* The same set, as "{01/10, 0/0}". */
const char *split_result_in_letters(const SplitWorking *working, size_t pieces);

#endif
