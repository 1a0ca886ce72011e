/* A lesson's text as HTML: paragraphs, lists, and rows that keep their columns. */
#ifndef SRC_TEACH_LESSONS_PROSE_HTML_H
#define SRC_TEACH_LESSONS_PROSE_HTML_H

const char *prose_html(const char *text);

#endif
