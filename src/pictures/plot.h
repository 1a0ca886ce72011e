/* The three pictures. Each can be drawn in a grid of characters, or written as SVG. */
#ifndef SRC_PICTURES_PLOT_H
#define SRC_PICTURES_PLOT_H

#include "engine/numeration/rauzy.h"
#include "src/base/grid.h"
#include "src/commands/commands.h"

typedef enum { PLOT_RHO, PLOT_LATTICE, PLOT_RAUZY, PLOT_COUNT } PlotKind;
extern const char *const PLOT_NAMES[PLOT_COUNT];

enum { USUAL_SPAN = 64, WIDEST_SPAN = 10000000, RAUZY_POINTS = 100000 };

typedef struct {
    PlotKind kind;
    mpz_ptr n; /* the first of the range, or the one to show; NULL if none was named */
    size_t span;
} PlotChoice;

Status plot_choose(Context *context, const Request *request, PlotChoice *choice);

/* ρ at consecutive numbers. */
typedef struct {
    Ids values;
    Id least, most;
} Sample;

Status sample_take(Study *study, Stage stage, const mpz_t from, size_t span, Sample *sample);

/* How many values lie from the least to the largest, and how often each of them occurs. */
static inline size_t sample_range(const Sample *sample) { return sample->most - sample->least + 1; }
const size_t *sample_tally(const Sample *sample);

static inline Style value_style(const Sample *sample, Id value) {
    return (Style)(STYLE_HUE + (value - sample->least) % HUE_COUNT);
}

/* The values between the least and the largest that do not occur, in words; empty if all do. */
const char *sample_gaps(const Sample *sample);

/* The height that gives each value a row of its own. */
int rho_full_height(const Sample *sample);
/* A box that is too low has several values share a row, which is then labelled with all of them. */
Id rho_values_per_row(Box box, const Sample *sample);
/* The cursor is a place in the sample, or SIZE_MAX. */
void rho_draw(Box box, const Sample *sample, const mpz_t from, size_t cursor);
void rho_svg(Output *output, const Word *word, const Sample *sample, const mpz_t from);

/* The Parikh vectors of one length, in scratch memory. */
typedef struct {
    const Word *word;
    mpz_srcptr n;
    BigParikh *prefix;
    Parikh *vectors; /* relative */
    size_t count;
} Lattice;

Status lattice_make(Study *study, const mpz_t n, Lattice *lattice);
/* Fails with the reason if the vectors do not lie in a plane. */
Status lattice_check(Context *context, const Word *word);
void lattice_draw(Box box, const Lattice *lattice);
void lattice_svg(Output *output, const Lattice *lattice);

/* The points of n = 1 to RAUZY_POINTS. */
typedef struct {
    Rauzy rauzy;
    ARRAY(Point) points;
    Sample sample;
    Point low, high;
} Fractal;

/* One number, picked out. */
typedef struct {
    const char *name;
    Point point;
    Id value;
} Marker;

Status fractal_make(Study *study, Fractal *fractal);
void fractal_free(Context *context, Fractal *fractal);
Status fractal_marker(Study *study, const Fractal *fractal, const mpz_t n, Marker *marker);
/* Each level of zoom doubles the scale around the marker, which may be NULL at level 0. */
void fractal_draw(Box box, const Fractal *fractal, const Marker *marker, size_t zoom);
void fractal_svg(Output *output, const Word *word, const Fractal *fractal, const Marker *marker);

#endif
