/* Three pictures that share one current n, which is the spot's number. Its variant is the picture.
 * The plot of ρ turns pages of `size` numbers, counted from its detail; the fractal's zoom is its
 * selection. */
#include "src/commands/plot.h"
#include "src/explain/notation.h"
#include "src/parse/number.h"
#include "src/pictures/fractal.h"
#include "src/pictures/lattice.h"
#include "src/pictures/rho_plot.h"
#include "src/study/sweep.h"
#include "ui/views/view.h"

enum { NARROWEST_SPAN = 16, WIDEST_ZOOM = 1 << 18, DEEPEST_ZOOM = 3, BRIEF = 30 };

typedef struct {
    TextId from; /* the first number of the sample */
    Sample sample;
    Fractal fractal;

    Id value; /* these two are of the current n */
    Point point;
} Memo;

/* The first number of the page on which n lies. */
static mpz_ptr page_start(const Explorer *explorer, const Spot *spot) {
    mpz_ptr n = kept_number(explorer, spot->number);
    mpz_ptr start = scratch_number();
    mpz_sub(start, n, kept_number(explorer, spot->detail));
    mpz_sub_ui(start, n, mpz_fdiv_ui(start, spot->size));
    return mpz_sgn(start) < 0 ? scratch_natural(0) : start;
}

static Status prepare(Explorer *explorer, Spot *spot, void *data) {
    Study *study = explorer->study;
    Memo *memo = data;
    const TextId one = keep_text(explorer, "1");
    spot->variant %= PLOT_COUNT;
    spot->number = spot->number ? spot->number : one;
    spot->detail = spot->detail ? spot->detail : one;
    spot->size = spot->size ? spot->size : USUAL_SPAN;
    mpz_ptr n = kept_number(explorer, spot->number);
    if (spot->variant == PLOT_RHO) {
        mpz_ptr start = page_start(explorer, spot);
        const TextId from = keep_number(explorer, start);
        if (memo->from != from || memo->sample.values.count != spot->size)
            TRY(sample_take(study, STAGE_DEFAULT, start, spot->size, &memo->sample));
        memo->from = from;
        return STATUS_OK;
    }
    if (spot->variant == PLOT_LATTICE)
        return complexity_of(study, n, &memo->value);
    if (memo->fractal.points.count == 0)
        TRY(fractal_make(study, &memo->fractal));
    Marker marker;
    TRY(fractal_marker(study, &memo->fractal, n, &marker));
    memo->value = marker.value;
    memo->point = marker.point;
    return STATUS_OK;
}

static void move_number(Explorer *explorer, TextId *number, size_t distance, bool forward) {
    mpz_ptr n = kept_number(explorer, *number);
    (forward ? mpz_add_ui : mpz_sub_ui)(n, n, distance);
    if (mpz_sizeinbase(n, 10) <= MOST_DECIMAL_DIGITS + 1)
        *number = keep_number(explorer, mpz_sgn(n) > 0 ? n : scratch_natural(1));
}

/* The current n comes to the middle of the new page. */
static void zoom(Explorer *explorer, Spot *spot, bool in) {
    if (spot->variant == PLOT_RAUZY)
        spot->selected = in ? MIN(spot->selected + 1, DEEPEST_ZOOM) : MAX(spot->selected, 1) - 1;
    if (spot->variant != PLOT_RHO)
        return;
    spot->size = in ? MAX(spot->size / 2, NARROWEST_SPAN)
                    : MAX(MIN(spot->size * 2, WIDEST_ZOOM), spot->size);
    spot->detail = spot->number;
    move_number(explorer, &spot->detail, spot->size / 2, false);
}

static Status act(Explorer *explorer, Spot *spot, void *memo, Press press) {
    const Action action = press.action;
    const size_t stride = spot->variant == PLOT_RHO ? MAX(spot->size / USUAL_SPAN, 1) : 1;
    (void)memo;
    if (action == ACTION_OPEN)
        return open_walk(explorer, kept_number(explorer, spot->number));
    if (action == ACTION_SHIFT)
        return open_shift(explorer, kept_number(explorer, spot->number));
    if (action == ACTION_STEP || action == ACTION_BACK) {
        move_number(explorer, &spot->number, stride, action == ACTION_STEP);
    } else if (action == ACTION_SCROLL_LEFT || action == ACTION_SCROLL_RIGHT) {
        spot->detail = keep_number(explorer, page_start(explorer, spot));
        move_number(explorer, &spot->detail, MAX(spot->size / 4, 1), action == ACTION_SCROLL_RIGHT);
        move_number(explorer, &spot->number, MAX(spot->size / 4, 1), action == ACTION_SCROLL_RIGHT);
    } else if (action == ACTION_UP || action == ACTION_DOWN) {
        zoom(explorer, spot, action == ACTION_UP);
    } else if (action == ACTION_START) {
        spot->number = spot->detail = 0;
    } else if (action == ACTION_FINISH) {
        spot->number = keep_number(explorer, page_start(explorer, spot));
        move_number(explorer, &spot->number, spot->size - 1, true);
    }
    spot->variant += action == ACTION_VARIANT;
    return STATUS_OK;
}

static void draw_rho(const Explorer *explorer, const Memo *memo, const mpz_t n, Frame *frame) {
    mpz_ptr from = kept_number(explorer, memo->from);
    mpz_ptr offset = scratch_number();
    const size_t span = memo->sample.values.count;
    mpz_sub(offset, n, from);
    const size_t cursor = mpz_get_ui(offset);
    frame_title(frame, fmt("§6  ρ(n) for %zu numbers from %s", span, number_brief(from, BRIEF)));
    rho_draw(box_part(frame->body, 1, 0, frame->body.width - 2, frame->body.height), &memo->sample,
             from, cursor);
    const char *gaps = sample_gaps(&memo->sample);
    const Id per_row = rho_values_per_row(frame->body, &memo->sample);
    frame->sentence = fmt(STRONG "ρ(%s) = %u" PLAIN ". Enter walks this n.%s%s%s",
                          number_brief(n, BRIEF), memo->sample.values.at[cursor],
                          (int)span > frame->body.width - 6
                              ? " A column holds several n, and shows every value that they take."
                              : "",
                          per_row > 1 ? fmt(" A row holds %u values.", per_row) : "",
                          *gaps ? fmt(" Left out by these n: %s.", clipped(gaps, 50)) : "");
    frame->keys = "←→ move  < > pan  ↑↓ zoom  Enter walk  v next plot  Tab view";
}

/* Where there is no plane picture, the vectors are listed. */
static Status draw_lattice(Study *study, const mpz_t n, Frame *frame) {
    Lattice lattice;
    TRY(lattice_make(study, n, &lattice));
    frame_title(frame, fmt("§2  The Parikh vectors of length %s", number_brief(n, BRIEF)));
    frame->sentence =
        fmt(STRONG "ρ(%s) = %zu" PLAIN ": one point for each Parikh vector. Neighbouring points "
                   "differ by trading one letter for another.",
            number_brief(n, BRIEF), lattice.count);
    frame->keys = "Space next n  ← back  p play  Enter walk  v next plot  Tab view";
    if (lattice_check(study->context, &study->word) == STATUS_OK) {
        lattice_draw(frame->body, &lattice);
        return STATUS_OK;
    }
    Text list = text_new();
    for (size_t i = 0; i < lattice.count; i++)
        text_join(&list, "  ", vector_text(&study->word, &lattice.vectors[i]));
    box_paragraph(box_inset(frame->body), 1,
                  fmt(WARNING "%s." PLAIN " Counted from the prefix's, they are:\n\n%s",
                      capitalised(study->context->message), list.at));
    frame->sentence = fmt(STRONG "ρ(%s) = %zu" PLAIN ".", number_brief(n, BRIEF), lattice.count);
    return STATUS_OK;
}

static Status draw(const Explorer *explorer, const Spot *spot, const void *data, Frame *frame) {
    const Memo *memo = data;
    mpz_ptr n = kept_number(explorer, spot->number);
    if (spot->variant == PLOT_LATTICE)
        return draw_lattice(explorer->study, n, frame);
    if (spot->variant == PLOT_RHO) {
        draw_rho(explorer, memo, n, frame);
        return STATUS_OK;
    }
    const Marker marker = {fmt("n = %s", number_brief(n, 20)), memo->point, memo->value};
    frame_title(frame, fmt("Beyond §9  The Rauzy fractal, coloured by ρ(n)%s",
                           spot->selected ? fmt(", enlarged %d times", 1 << spot->selected) : ""));
    fractal_draw(frame->body, &memo->fractal, &marker, spot->selected);
    frame->sentence =
        fmt(STRONG "ρ(%s) = %u" PLAIN
                   ", at @. Each n is drawn where the vector of its prefix lies, seen along the "
                   "direction in which those grow. A cell shows its commonest value.",
            number_brief(n, BRIEF), memo->value);
    frame->keys = "Space next n  ← back  ↑↓ zoom  Enter walk  v next plot  Tab view";
    return STATUS_OK;
}

static void forget(Context *context, void *data) {
    Memo *memo = data;
    ARRAY_FREE(context, &memo->sample.values);
    fractal_free(context, &memo->fractal);
}

const View PLOT_VIEW = {"Plot", sizeof(Memo), prepare, act, draw, NULL, forget, false};
