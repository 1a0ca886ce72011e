/* Text made safe for HTML, and what surrounds a page. */
#ifndef SRC_FORMATS_HTML_H
#define SRC_FORMATS_HTML_H

#include "src/base/output.h"

/* Text as the content of an element, also of XML. */
const char *xml_text(const char *text);
/* One line, with its styles and hues as elements. In a fixed row, a character that may come from
 * another font is kept to its columns by the class "cell" or "cells". */
const char *html_styled(const char *line, bool is_fixed);

void html_begin(Output *output, const char *title, const char *style_sheet);
void html_end(Output *output);

#endif
