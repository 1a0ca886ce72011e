/* What questions give, or show as their working: lines of tab-separated
 * cells, in scratch memory. */
#ifndef SRC_TEACH_QUESTIONS_BLOCKS_H
#define SRC_TEACH_QUESTIONS_BLOCKS_H

#include "engine/words/window_scan.h"
#include "src/base/scratch.h"
#include "src/study/study.h"

WindowScan *scratch_scan(Context *context);
Status digits_of_length(Study *study, size_t n, Digits **digits);

/* The first window of each class. */
const char *windows_block(const Word *word, const WindowScan *scan);
/* The weights of so many digits, or the lengths that stand in for them. */
Status lengths_block(Study *study, size_t levels, const char **block);
/* What each digit takes off. */
Status digits_block(const Study *study, const Digits *digits, const char **block);
const char *pair_block(const Word *word, const char *label, Pair pair);
/* It sorts the states, and drops repeats. */
const char *rows_block(const Automaton *automaton, Stage stage, Ids *states);
/* A walk on the reduced automaton. */
const char *path_block(IdSpan path, Numeral digits);

#endif
