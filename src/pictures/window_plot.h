/* The definition as a picture: the word, and under it the first window of each class. */
#ifndef SRC_PICTURES_WINDOW_PLOT_H
#define SRC_PICTURES_WINDOW_PLOT_H

#include "src/pictures/plotting.h"

Plotter plot_window;

#endif
