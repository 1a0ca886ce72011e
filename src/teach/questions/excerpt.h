/* A stretch from anywhere in the word, which a question shows for a window to slide over. */
#ifndef SRC_TEACH_QUESTIONS_EXCERPT_H
#define SRC_TEACH_QUESTIONS_EXCERPT_H

#include "src/teach/questions/arguments.h"
#include "src/teach/questions/draw.h"

enum { LONGEST_ASKED_WINDOW = 12 };

Status argument_window(const Asking *asking, const char *text, size_t *n);
/* The scan of just that stretch, which must be a factor and longer than the window. */
Status argument_excerpt(const Asking *asking, const char *text, size_t n, WindowScan **scan);
/* The scan that sees every factor of the word. */
Status asking_scan(const Asking *asking, size_t n, WindowScan **scan);
/* Fails unless the stretch has each class that a factor as long as its window has. */
Status excerpt_shows_all(const Asking *asking, const WindowScan *scan);

/* As it is seen. */
const char *excerpt_text(const Word *word, const WindowScan *scan);
/* Longer at each level. */
Factor roll_excerpt(const Draw *draw);
/* A quick test that spares a draw the stretches which are too poor to show every class. */
bool has_every_letter(const Word *word, Factor stretch);

#endif
