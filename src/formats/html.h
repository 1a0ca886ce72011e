/* Text made safe for HTML, and what surrounds a page. */
#ifndef SRC_FORMATS_HTML_H
#define SRC_FORMATS_HTML_H

#include "src/base/output.h"
#include "src/base/styles.h"

#define XML_DECLARATION "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"

/* Text as the content of an element, also of XML. */
const char *xml_text(const char *text);
/* The same for HTML that has been made from such text, and may have several lines. */
const char *xml_nested(const char *html);
/* The same for an attribute in double quotes. */
const char *xml_attribute(const char *text);
/* The style sheet that colours the elements of the next two, on that paper. */
const char *html_inks(Paper paper);
/* The HTML within an element that gives it that look, if it needs one. */
const char *html_in_style(const char *html, Style style, Hue hue);
/* One line, with its styles and hues as elements. In a fixed row, a character that may come from
 * another font is kept to its columns by the class "cell" or "cells". */
const char *html_styled(const char *line, bool is_fixed);

/* The page has the inks for light paper. */
void html_begin(Output *output, const char *title, const char *style_sheet);
void html_end(Output *output);

#endif
