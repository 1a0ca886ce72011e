/* Three pictures that share one current n: ρ over a range, the lattice, and the Rauzy fractal. */
#ifndef UI_VIEWS_PLOT_PLOT_VIEW_H
#define UI_VIEWS_PLOT_PLOT_VIEW_H

#include "ui/views/view.h"

extern const View PLOT_VIEW;

#endif
