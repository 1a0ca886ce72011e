/* Pages lie over the view, one on top of another. In their text, what follows the LINK mark can be
 * selected and opened: the name of a set, a pair or a state, or of a lesson. */
#ifndef UI_APP_PAGES_H
#define UI_APP_PAGES_H

#include "src/explain/notation.h"
#include "ui/views/view.h"

enum { PAGE_WIDTH = 77 };

Page *page_open(Explorer *explorer, const char *title, const char *text);
void pages_close_all(Place *place);
Status page_act(Explorer *explorer, Press press);
void page_draw(const Explorer *explorer, Frame *frame);

static inline const char *linked(const char *name) { return fmt(LINK "%s" PLAIN, name); }

void open_help(Explorer *explorer);
void open_lessons(Explorer *explorer);
/* The page of a pair, a triple, a set or a merged state. */
Status open_portrait(Explorer *explorer, Label label, Stage stage);

#endif
