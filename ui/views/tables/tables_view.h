/* The paper's tables in full. */
#ifndef UI_VIEWS_TABLES_TABLES_VIEW_H
#define UI_VIEWS_TABLES_TABLES_VIEW_H

#include "ui/views/view.h"

extern const View TABLES_VIEW;

#endif
