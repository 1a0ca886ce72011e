/* How every figure draws a state, and an arrow that a walk has lit. */
#ifndef SRC_PICTURES_FIGURES_STATE_SHAPES_H
#define SRC_PICTURES_FIGURES_STATE_SHAPES_H

#include "src/formats/formats.h"

/* Enough for the longest label, such as q5/4. */
double state_width(const Export *export, double text_size);
/* Of the labels of the arrows, if there are counters; otherwise 0. */
double widest_update(const Export *export, double text_size);
/* Around a state that is lit. It comes first, so that it hides no arrow. */
void draw_halo(Figure *figure, const Export *export, Id state, FigureBox box);
/* In the colour of its value. An accepting state has two outlines, and a lit one a heavy one. */
void draw_outline(Figure *figure, const Export *export, Id state, FigureBox box);
/* The same with its label. */
void draw_state(Figure *figure, const Export *export, Id state, FigureBox box, double text_size);
/* A lit one is heavy, and lies on a band of colour. */
void draw_arrow(Figure *figure, FigureCurve curve, bool is_lit);
/* Below all that is there, in a box of the value's colour. */
void draw_result(Figure *figure, const char *text, Id value);

#endif
