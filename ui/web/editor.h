/* The line of the prompt. The page's input field edits it, and hands it over whole with each key
 * that is the explorer's. Keys that come before the field has the focus are edited here. */
#ifndef UI_WEB_EDITOR_H
#define UI_WEB_EDITOR_H

#include "ui/app/front_end.h"

extern const LineEditor FIELD_EDITOR;

void editor_set(const char *line);
const char *editor_line(void);
/* It changes whenever the field is to take the line from here. */
size_t editor_edition(void);

#endif
