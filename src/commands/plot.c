#include <string.h>

#include "src/commands/plot.h"
#include "src/commands/runners.h"
#include "src/explain/word_names.h"
#include "src/parse/choice.h"
#include "src/parse/number.h"
#include "src/pictures/fractal.h"
#include "src/pictures/lattice.h"
#include "src/pictures/rho_plot.h"
#include "src/pictures/window_plot.h"

static const struct {
    const char *name;
    Plotter *draw;
    bool takes_range;
} PLOTS[] = {
    [PLOT_RHO] = {"rho", plot_rho, .takes_range = true},
    [PLOT_LATTICE] = {"lattice", .draw = plot_lattice},
    [PLOT_RAUZY] = {"rauzy", .draw = plot_rauzy},
    {"window", .draw = plot_window},
};

const char *plot_name_at(size_t index) {
    return index < COUNT_OF(PLOTS) ? PLOTS[index].name : NULL;
}

Status plot_choose(Context *context, const Request *request, PlotChoice *choice) {
    const char *names[COUNT_OF(PLOTS)];
    size_t kind = 0;
    for (size_t i = 0; i < COUNT_OF(PLOTS); i++)
        names[i] = PLOTS[i].name;
    TRY(parse_choice(context, request->arguments[0], "plot", names, COUNT_OF(names), &kind));
    *choice = (PlotChoice){.kind = (PlotKind)kind, .n = NULL, .span = USUAL_SPAN};
    if (request->count == 1)
        return STATUS_OK;
    const char *text = request->arguments[1];
    mpz_ptr to = scratch_number();
    choice->n = scratch_number();
    TRY(parse_range(context, text, choice->n, to));
    if (!strstr(text, ".."))
        return STATUS_OK;
    if (!PLOTS[kind].takes_range)
        return FAIL(context, STATUS_INVALID, "plot %s takes one n, and no range", names[kind]);
    mpz_sub(to, to, choice->n);
    if (mpz_cmp_ui(to, WIDEST_SPAN) >= 0)
        return FAIL(context, STATUS_LIMIT, "the range exceeds the limit of %d numbers for a plot",
                    WIDEST_SPAN);
    choice->span = mpz_get_ui(to) + 1;
    return STATUS_OK;
}

Status run_plot(Job *job) {
    enum { WIDTH = 79, HEIGHT = 22 };
    PlotChoice choice;
    Figure figure = {0};
    TRY(plot_choose(job->context, job->request, &choice));
    Plotting plotting = {.study = job->study,
                         .stage = job->request->stage,
                         .n = choice.n,
                         .span = choice.span,
                         .figure = format_is_figure(job->output->format) ? &figure : NULL,
                         .cells = grid_new(WIDTH, HEIGHT),
                         .heading = measure_heading(&job->study->word)};
    TRY(PLOTS[choice.kind].draw(&plotting));
    if (plotting.figure && !figure.is_in_pixels)
        job->note = figure_size_note(&figure);
    if (plotting.figure)
        return figure_write(job->output, &figure);
    out(job->output, "%s%s", plotting.heading, grid_text(plotting.cells.grid));
    return STATUS_OK;
}
