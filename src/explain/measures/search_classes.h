/* For those that still include it. */
#ifndef SRC_EXPLAIN_MEASURES_SEARCH_CLASSES_H
#define SRC_EXPLAIN_MEASURES_SEARCH_CLASSES_H

#include "src/explain/measures/class_text.h"

#endif
