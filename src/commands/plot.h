/* Which plot a request asks for. */
#ifndef SRC_COMMANDS_PLOT_H
#define SRC_COMMANDS_PLOT_H

#include "src/commands/commands.h"

/* The first rows of PLOTS, which the Plot view shows too. */
typedef enum { PLOT_RHO, PLOT_LATTICE, PLOT_RAUZY, PLOT_COUNT } PlotKind;
/* NULL after the last of PLOTS. */
const char *plot_name_at(size_t index);

enum { USUAL_SPAN = 64, WIDEST_SPAN = 10000000 };

typedef struct {
    PlotKind kind;
    mpz_ptr n; /* the first of the range, or the one to show; NULL if none was named */
    size_t span;
} PlotChoice;

Status plot_choose(Context *context, const Request *request, PlotChoice *choice);

#endif
