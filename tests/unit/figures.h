/* Every number in a shipped slide's own text must be accounted for. docs/testing.md says how. */
#ifndef TESTS_UNIT_FIGURES_H
#define TESTS_UNIT_FIGURES_H

#include "src/teach/lessons/library.h"
#include "tests/unit/support.h"

/* `screens` is all that the slide's views show, and `engine` all that its questions say. */
void check_figures(const LibraryLesson *shipped, const Lesson *lesson, const Slide *slide,
                   Study *study, const char *screens, const char *engine);

#endif
