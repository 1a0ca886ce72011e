/* The Search view before its first step, which is the first screen that anyone sees. */
#ifndef UI_VIEWS_SEARCH_OPENING_H
#define UI_VIEWS_SEARCH_OPENING_H

#include "src/study/study.h"
#include "ui/widgets/frame.h"

/* A lesson does its own explaining, and has its own keys. */
Status draw_opening(const Study *study, bool in_lesson, bool has_counters, Frame *frame);

#endif
