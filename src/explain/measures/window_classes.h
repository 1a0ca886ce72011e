/* For those that still include it. */
#ifndef SRC_EXPLAIN_MEASURES_WINDOW_CLASSES_H
#define SRC_EXPLAIN_MEASURES_WINDOW_CLASSES_H

#include "src/explain/steps/window_text.h"

#endif
