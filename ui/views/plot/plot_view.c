#include "ui/views/plot/plot_view.h"

#include "src/commands/plot.h"
#include "src/explain/notation.h"
#include "src/parse/number.h"
#include "src/pictures/fractal.h"
#include "src/pictures/lattice.h"
#include "src/pictures/rho_plot.h"
#include "src/study/sweep.h"

enum { NARROWEST_SPAN = 16, WIDEST_ZOOM = 1 << 18, DEEPEST_ZOOM = 3, BRIEF = 30 };

typedef struct {
    PlotKind kind;
    TextId n;
    TextId anchor; /* the plot of ρ turns pages that are counted from here, */
    size_t span;   /* of so many numbers */
    size_t zoom;   /* of the fractal */
} PlotState;
_Static_assert(sizeof(PlotState) <= LARGEST_STATE, "it fits a place");

static const StateField FIELDS[] = {
    {FIELD(PlotState, kind, FIELD_CHOICE), .most = PLOT_COUNT - 1, .outlasts_word = true},
    {FIELD(PlotState, n, FIELD_NUMBER), .outlasts_word = true},
    {FIELD(PlotState, anchor, FIELD_NUMBER), .outlasts_word = true},
    {FIELD(PlotState, span, FIELD_COUNT), .most = WIDEST_SPAN, .outlasts_word = true},
    {FIELD(PlotState, zoom, FIELD_COUNT), .most = DEEPEST_ZOOM},
    {0}};

typedef struct {
    TextId from; /* the first number of the sample */
    Sample sample;
    Fractal fractal;

    /* Of the current n. */
    ARRAY(Parikh) vectors;
    Id value;
    Point point;
} Memo;

static Status enter(const ViewContext *context, void *data, const Target *target) {
    PlotState *state = data;
    state->kind = target->plot.kind;
    state->zoom = 0;
    if (target->plot.n) {
        state->n = keep_number(context->texts, target->plot.n);
        state->anchor = state->kind == PLOT_RHO ? state->n : 0;
        state->span = target->plot.span;
    }
    return STATUS_OK;
}

/* It stays at 1 or more, and within the limit for n. */
static void move_number(TextStore *texts, TextId *number, ptrdiff_t distance) {
    mpz_ptr n = kept_number(texts, *number);
    mpz_ptr change = scratch_number();
    mpz_set_si(change, distance);
    mpz_add(n, n, change);
    if (mpz_sizeinbase(n, 10) <= MOST_DECIMAL_DIGITS + 1)
        *number = keep_number(texts, mpz_sgn(n) > 0 ? n : scratch_natural(1));
}

static void move(const ViewContext *context, void *state, ptrdiff_t steps) {
    move_number(context->texts, &((PlotState *)state)->n, steps);
}

static void turn(void *data) {
    PlotState *state = data;
    state->kind = (state->kind + 1) % PLOT_COUNT;
}

/* The first number of the page on which n lies. */
static mpz_ptr page_start(const TextStore *texts, const PlotState *state) {
    mpz_ptr n = kept_number(texts, state->n);
    mpz_ptr start = scratch_number();
    mpz_sub(start, n, kept_number(texts, state->anchor));
    mpz_sub_ui(start, n, mpz_fdiv_ui(start, state->span));
    return mpz_sgn(start) < 0 ? scratch_natural(0) : start;
}

static Status prepare_sample(const ViewContext *context, const PlotState *state, Memo *memo) {
    mpz_ptr start = page_start(context->texts, state);
    const TextId from = keep_number(context->texts, start);
    if (memo->from != from || memo->sample.values.count != state->span)
        TRY(sample_take(context->study, STAGE_DEFAULT, start, state->span, &memo->sample));
    memo->from = from;
    return STATUS_OK;
}

static Status prepare_lattice(Study *study, const mpz_t n, Memo *memo) {
    Lattice lattice;
    TRY(lattice_make(study, n, &lattice));
    memo->vectors.count = 0;
    for (size_t i = 0; i < lattice.count; i++)
        TRY(ARRAY_PUSH(study->context, &memo->vectors, lattice.vectors[i]));
    return STATUS_OK;
}

static Status prepare_fractal(Study *study, const mpz_t n, Memo *memo) {
    Marker marker;
    if (memo->fractal.points.count == 0)
        TRY(fractal_make(study, &memo->fractal));
    TRY(fractal_marker(study, &memo->fractal, n, &marker));
    memo->value = marker.value;
    memo->point = marker.point;
    return STATUS_OK;
}

static Status prepare(const ViewContext *context, void *data, void *memo_data, Outcome *outcome) {
    PlotState *state = data;
    (void)outcome;
    if (!state->n)
        state->n = keep_text(context->texts, "1");
    if (!state->anchor)
        state->anchor = keep_text(context->texts, "1");
    if (state->span == 0)
        state->span = USUAL_SPAN;
    if (state->kind == PLOT_RHO)
        return prepare_sample(context, state, memo_data);
    if (state->kind == PLOT_LATTICE)
        return prepare_lattice(context->study, kept_number(context->texts, state->n), memo_data);
    return prepare_fractal(context->study, kept_number(context->texts, state->n), memo_data);
}

/* The current n comes to the middle of the new page. */
static void zoom(TextStore *texts, PlotState *state, bool in) {
    if (state->kind == PLOT_RAUZY)
        state->zoom = in ? MIN(state->zoom + 1, DEEPEST_ZOOM) : MAX(state->zoom, 1) - 1;
    if (state->kind != PLOT_RHO)
        return;
    if (in)
        state->span = MAX(state->span / 2, NARROWEST_SPAN);
    else
        state->span = MAX(MIN(state->span * 2, WIDEST_ZOOM), state->span);
    state->anchor = state->n;
    move_number(texts, &state->anchor, -(ptrdiff_t)(state->span / 2));
}

static void pan(TextStore *texts, PlotState *state, bool forward) {
    const ptrdiff_t quarter = (ptrdiff_t)MAX(state->span / 4, 1);
    state->anchor = keep_number(texts, page_start(texts, state));
    move_number(texts, &state->anchor, forward ? quarter : -quarter);
    move_number(texts, &state->n, forward ? quarter : -quarter);
}

static Status act(const ViewContext *context, void *data, const void *memo_data, const Event *event,
                  Outcome *outcome) {
    TextStore *texts = context->texts;
    PlotState *state = data;
    const Action action = event->action;
    const ptrdiff_t stride =
        state->kind == PLOT_RHO ? (ptrdiff_t)MAX(state->span / USUAL_SPAN, 1) : 1;
    (void)memo_data;
    if (action == ACTION_OPEN)
        return outcome_go(outcome, target_walk(kept_number(texts, state->n)));
    if (action == ACTION_SHIFT)
        return outcome_go(outcome, target_shift(kept_number(texts, state->n)));
    if (action == ACTION_STEP || action == ACTION_BACK) {
        move_number(texts, &state->n, action == ACTION_STEP ? stride : -stride);
    } else if (action == ACTION_SCROLL_LEFT || action == ACTION_SCROLL_RIGHT) {
        pan(texts, state, action == ACTION_SCROLL_RIGHT);
    } else if (action == ACTION_UP || action == ACTION_DOWN) {
        zoom(texts, state, action == ACTION_UP);
    } else if (action == ACTION_START) {
        state->n = state->anchor = 0;
    } else if (action == ACTION_FINISH) {
        state->n = keep_number(texts, page_start(texts, state));
        move_number(texts, &state->n, (ptrdiff_t)state->span - 1);
    } else if (action == ACTION_VARIANT) {
        turn(state);
        outcome->kind = OUTCOME_TURN;
    }
    return STATUS_OK;
}

static void draw_rho(const DrawContext *context, const Memo *memo, const mpz_t n, Frame *frame) {
    static const Hint HINTS[] = {{KEYS_LEFT_RIGHT, "move"},
                                 {KEYS_SIDEWAYS, "pan"},
                                 {KEYS_UP_DOWN, "zoom"},
                                 {KEYS_OPEN, "walk"},
                                 {KEYS_VARIANT, "next plot"},
                                 {KEYS_NEXT_VIEW, "view"},
                                 {0}};
    mpz_ptr from = kept_number(context->texts, memo->from);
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
    frame->hints = hints_of(HINTS);
}

/* Where there is no plane picture, the vectors are listed. */
static Status draw_lattice(const Study *study, const Memo *memo, const mpz_t n, Frame *frame) {
    static const Hint HINTS[] = {{KEYS_STEP, "next n"},
                                 {KEYS_BACK, "back"},
                                 {KEYS_PLAY, "play"},
                                 {KEYS_OPEN, "walk"},
                                 {KEYS_VARIANT, "next plot"},
                                 {KEYS_NEXT_VIEW, "view"},
                                 {0}};
    Lattice lattice;
    TRY(lattice_of(study, n, memo->vectors.at, memo->vectors.count, &lattice));
    frame_title(frame, fmt("§2  The Parikh vectors of length %s", number_brief(n, BRIEF)));
    frame->sentence =
        fmt(STRONG "ρ(%s) = %zu" PLAIN ": one point for each Parikh vector. Neighbouring points "
                   "differ by trading one letter for another.",
            number_brief(n, BRIEF), lattice.count);
    frame->hints = hints_of(HINTS);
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

static Status draw(const DrawContext *context, const void *data, const void *memo_data,
                   Frame *frame) {
    static const Hint HINTS[] = {{KEYS_STEP, "next n"},
                                 {KEYS_BACK, "back"},
                                 {KEYS_UP_DOWN, "zoom"},
                                 {KEYS_OPEN, "walk"},
                                 {KEYS_VARIANT, "next plot"},
                                 {KEYS_NEXT_VIEW, "view"},
                                 {0}};
    const PlotState *state = data;
    const Memo *memo = memo_data;
    mpz_ptr n = kept_number(context->texts, state->n);
    if (state->kind == PLOT_LATTICE)
        return draw_lattice(context->study, memo, n, frame);
    if (state->kind == PLOT_RHO) {
        draw_rho(context, memo, n, frame);
        return STATUS_OK;
    }
    const Marker marker = {fmt("n = %s", number_brief(n, 20)), memo->point, memo->value};
    frame_title(frame, fmt("Beyond §9  The Rauzy fractal, coloured by ρ(n)%s",
                           state->zoom ? fmt(", enlarged %d times", 1 << state->zoom) : ""));
    fractal_draw(frame->body, &memo->fractal, &marker, state->zoom);
    frame->sentence =
        fmt(STRONG "ρ(%s) = %u" PLAIN
                   ", at @. Each n is drawn where the vector of its prefix lies, seen along the "
                   "direction in which those grow. A cell shows its commonest value.",
            number_brief(n, BRIEF), memo->value);
    frame->hints = hints_of(HINTS);
    return STATUS_OK;
}

static void forget(Context *context, void *data) {
    Memo *memo = data;
    ARRAY_FREE(context, &memo->sample.values);
    ARRAY_FREE(context, &memo->vectors);
    fractal_free(context, &memo->fractal);
}

const View PLOT_VIEW = {.name = "Plot",
                        .fields = FIELDS,
                        .memo_size = sizeof(Memo),
                        .targets = 1U << TARGET_PLOT,
                        .enter = enter,
                        .move = move,
                        .prepare = prepare,
                        .act = act,
                        .draw = draw,
                        .turn = turn,
                        .forget = forget};
