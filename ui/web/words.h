/* What the page sets in its own type, so that it reflows: sentences, a slide's text, its choices,
 * and the pages that lie over a view. */
#ifndef UI_WEB_WORDS_H
#define UI_WEB_WORDS_H

#include "ui/app/explorer.h"

/* Whether a page lies on top that the user has opened. One that a slide shows, or that is stepped
 * through, is a picture in cells. */
bool has_own_page(const Screen *screen, const Explorer *explorer);
/* All of it, however long. */
const char *own_page_html(const Workspace *workspace);
bool own_page_has_links(const Workspace *workspace);

const char *heading_html(const Screen *screen, const Explorer *explorer);
/* An answer that is one of a few gets a button for each. */
const char *words_html(const Screen *screen, const Explorer *explorer);

#endif
