/* The worklist search, live (§4). */
#ifndef UI_VIEWS_SEARCH_SEARCH_VIEW_H
#define UI_VIEWS_SEARCH_SEARCH_VIEW_H

#include "ui/views/view.h"

extern const View SEARCH_VIEW;

#endif
