/* The Rauzy fractal in the Plot view, with the n of the plot and the way of the walk marked on it.
 */
#ifndef UI_VIEWS_PLOT_RAUZY_PANEL_H
#define UI_VIEWS_PLOT_RAUZY_PANEL_H

#include "src/pictures/fractal.h"
#include "ui/views/view.h"

enum { LONGEST_TRAIL = 24 };

/* Zeroed, it is empty. The names of its markers are not kept. */
typedef struct {
    Fractal fractal;
    Marker own; /* of the plot's n */

    /* Of the walk, if there is one. */
    Digits digits;
    size_t step;
    TextId so_far;
    Marker trail[LONGEST_TRAIL]; /* the number read so far, and then those before it */
    size_t trail_length;
} RauzyScene;

Status rauzy_prepare(const ViewContext *context, const mpz_t n, RauzyScene *scene);
/* The sentence and an enlarged picture follow the walk if that is wanted, and otherwise n. */
void rauzy_draw(const DrawContext *context, const RauzyScene *scene, const mpz_t n, size_t zoom,
                bool follows_walk, Frame *frame);
void rauzy_forget(Context *context, RauzyScene *scene);

#endif
