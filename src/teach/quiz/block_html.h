/* A question's block as a table that needs no style sheet. */
#ifndef SRC_TEACH_QUIZ_BLOCK_HTML_H
#define SRC_TEACH_QUIZ_BLOCK_HTML_H

/* Empty for NULL. What is set in columns to fit a screen becomes one narrow table. */
const char *block_html(const char *block);

#endif
