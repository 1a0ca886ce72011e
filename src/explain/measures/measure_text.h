/* For those that still include it. */
#ifndef SRC_EXPLAIN_MEASURES_MEASURE_TEXT_H
#define SRC_EXPLAIN_MEASURES_MEASURE_TEXT_H

#include "src/explain/word_names.h"

#endif
