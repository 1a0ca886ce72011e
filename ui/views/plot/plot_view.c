/* Three pictures that share one current n: ρ over a range, the lattice, and the Rauzy fractal. */
#include "ui/views/views.h"

#include "src/commands/plot.h"
#include "src/explain/notation.h"
#include "src/explain/word_names.h"
#include "src/parse/measure.h"
#include "src/parse/number.h"
#include "src/parse/word.h"
#include "src/pictures/lattice.h"
#include "src/pictures/rho_plot.h"
#include "ui/views/plot/rauzy_panel.h"

enum { NARROWEST_SPAN = 16, WIDEST_ZOOM = 1 << 18, DEEPEST_ZOOM = 3, BRIEF = 30 };

typedef struct {
    PlotKind kind;
    TextId n;
    TextId anchor;     /* the plot of ρ turns pages that are counted from here, */
    size_t span;       /* of so many numbers */
    size_t zoom;       /* of the fractal */
    bool follows_walk; /* the fractal does, and not n */
    TextId compared;   /* a second word or measure for the plot of ρ */
} PlotState;
_Static_assert(sizeof(PlotState) <= LARGEST_STATE, "it fits a place");

static const StateField FIELDS[] = {{FIELD(PlotState, kind), .outlasts_word = true},
                                    {FIELD(PlotState, n), .outlasts_word = true},
                                    {FIELD(PlotState, anchor), .outlasts_word = true},
                                    {FIELD(PlotState, span), .outlasts_word = true},
                                    {FIELD(PlotState, zoom)},
                                    {FIELD(PlotState, follows_walk)},
                                    {FIELD(PlotState, compared)},
                                    {0}};

typedef struct {
    TextId from; /* the first number of the sample */
    Sample sample;
} SampledPage;

typedef struct {
    SampledPage page;
    ARRAY(Parikh) vectors; /* of the current n */
    RauzyScene rauzy;

    /* Of the second word or measure. */
    TextId compared;
    Study *other;
    SampledPage other_page;
} Memo;

static Status enter(const ViewContext *context, void *data, const Target *target) {
    PlotState *state = data;
    if (target->kind == TARGET_COMPARISON) {
        state->compared = target->compared;
        if (state->compared)
            state->kind = PLOT_RHO;
        return STATUS_OK;
    }
    state->kind = target->plot.kind;
    state->zoom = 0;
    state->follows_walk = !target->plot.n;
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
    if (is_within_limit(n))
        *number = keep_number(texts, mpz_sgn(n) > 0 ? n : scratch_natural(1));
}

static void move(const ViewContext *context, void *data, ptrdiff_t steps) {
    PlotState *state = data;
    state->follows_walk = false;
    move_number(context->texts, &state->n, steps);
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

static Status prepare_page(Study *study, TextStore *texts, const PlotState *state,
                           SampledPage *page) {
    mpz_ptr start = page_start(texts, state);
    const TextId from = keep_number(texts, start);
    if (page->from != from || page->sample.values.count != state->span)
        TRY(sample_take(study, STAGE_DEFAULT, start, state->span, &page->sample));
    page->from = from;
    return STATUS_OK;
}

static void forget_comparison(Context *context, Memo *memo) {
    study_free(memo->other);
    ARRAY_FREE(context, &memo->other_page.sample.values);
    memo->other = NULL;
    memo->other_page = (SampledPage){0};
    memo->compared = 0;
}

/* A measure is put on the current word, and another word gets the current measure. */
static Status compared_study(const ViewContext *context, const char *text, Study **other) {
    Context *costs = context->study->context;
    Word *word = scratch_allocate(1, sizeof *word);
    *word = context->study->word;
    if (is_measure_name(text)) {
        TRY(parse_measure(costs, text, word));
        return study_new(costs, word, METHOD_AUTO, context->mode.is_patient, other);
    }
    WordChoice choice = choice_of(text);
    choice.measure = measure_name(word);
    return parse_study(costs, choice_text(choice), METHOD_AUTO, context->mode.is_patient, other);
}

static Status prepare_rho(const ViewContext *context, const PlotState *state, Memo *memo) {
    Context *costs = context->study->context;
    TRY(prepare_page(context->study, context->texts, state, &memo->page));
    if (!state->compared)
        return STATUS_OK;
    if (!memo->other)
        TRY(compared_study(context, kept_text(context->texts, state->compared), &memo->other));
    memo->compared = state->compared;
    const Status status = prepare_page(memo->other, context->texts, state, &memo->other_page);
    if (status == STATUS_OK || status == STATUS_STOPPED)
        return status;
    return FAIL(costs, status, "%s", fmt("in the comparison, %s", costs->message));
}

static Status prepare_lattice(Study *study, const mpz_t n, Memo *memo) {
    Lattice lattice;
    TRY(lattice_make(study, n, &lattice));
    memo->vectors.count = 0;
    for (size_t i = 0; i < lattice.count; i++)
        TRY(ARRAY_PUSH(study->context, &memo->vectors, lattice.vectors[i]));
    return STATUS_OK;
}

static Status prepare(const ViewContext *context, void *data, void *memo_data, Outcome *outcome) {
    PlotState *state = data;
    Memo *memo = memo_data;
    (void)outcome;
    if (!state->n)
        state->n = keep_text(context->texts, "1");
    if (!state->anchor)
        state->anchor = keep_text(context->texts, "1");
    if (state->span == 0)
        state->span = USUAL_SPAN;
    if (memo->compared != state->compared)
        forget_comparison(context->study->context, memo);
    if (state->kind == PLOT_RHO)
        return prepare_rho(context, state, memo);
    if (state->kind == PLOT_LATTICE)
        return prepare_lattice(context->study, kept_number(context->texts, state->n), memo);
    return rauzy_prepare(context, kept_number(context->texts, state->n), &memo->rauzy);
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

static void read_digit(const RauzyScene *scene, PlotState *state, bool forward, Outcome *outcome) {
    if (scene->digits.count == 0) {
        outcome->notice = "There is no walk to follow yet. Enter walks this n.";
    } else if (forward && scene->step == scene->digits.count) {
        outcome->notice = "The walk has read all its digits. R goes one back.";
    } else {
        outcome->kind = OUTCOME_READ;
        outcome->steps = forward ? 1 : -1;
    }
    state->follows_walk = true;
}

static Status act(const ViewContext *context, void *data, const void *memo_data, const Event *event,
                  Outcome *outcome) {
    TextStore *texts = context->texts;
    PlotState *state = data;
    const Action action = event->action;
    const ptrdiff_t stride =
        state->kind == PLOT_RHO ? (ptrdiff_t)MAX(state->span / USUAL_SPAN, 1) : 1;
    const Memo *memo = memo_data;
    if (action == ACTION_OPEN)
        return outcome_go(outcome, target_walk(kept_number(texts, state->n)));
    if (action == ACTION_SHIFT)
        return outcome_go(outcome, target_shift(kept_number(texts, state->n)));
    if (action == ACTION_STEP || action == ACTION_BACK) {
        move(context, state, action == ACTION_STEP ? stride : -stride);
    } else if (state->kind == PLOT_RAUZY &&
               (action == ACTION_ROUND || action == ACTION_ROUND_BACK)) {
        read_digit(&memo->rauzy, state, action == ACTION_ROUND, outcome);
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

static bool offers_walk(const Study *study) {
    return word_has_search(&study->word) || study_settled(study);
}

static Hints hints_offered(const Study *study, const Hint *list) {
    Hints hints = {.count = 0};
    for (; list->label; list++)
        if (list->keys != KEYS_OPEN || offers_walk(study))
            hints_add(&hints, list->keys, list->label);
    return hints;
}

/* What tells a study from the one beside it. */
static const char *short_title(const Study *study, const Study *beside) {
    if (!same_text(measure_name(&study->word), measure_name(&beside->word)))
        return fmt("%s complexity", measure_name(&study->word));
    return seen_title_within(&study->word, 24);
}

static const char *comparison_legend(const Study *study, const Study *other) {
    return fmt("%s " STRONG "%s" PLAIN "    %s " STRONG "%s" PLAIN "    %s both",
               rho_mark(OF_FIRST_WORD), short_title(study, other), rho_mark(OF_SECOND_WORD),
               short_title(other, study), rho_mark(OF_BOTH_WORDS));
}

static const char *values_text(const Study *study, const Memo *memo, const mpz_t n, size_t cursor) {
    const char *own =
        fmt(STRONG "%s" PLAIN, rho_text(n, BRIEF, memo->page.sample.values.at[cursor]));
    if (!memo->other)
        return fmt("%s.%s", own, offers_walk(study) ? " Enter walks this n." : "");
    return fmt("%s for %s, and " STRONG "%s" PLAIN " for %s. :compare off leaves the first.", own,
               short_title(study, memo->other),
               value_text(memo->other_page.sample.values.at[cursor]),
               short_title(memo->other, study));
}

static void draw_rho(const DrawContext *context, const Memo *memo, const mpz_t n, Frame *frame) {
    static const Hint HINTS[] = {{KEYS_LEFT_RIGHT, "move"},
                                 {KEYS_SIDEWAYS, "pan"},
                                 {KEYS_UP_DOWN, "zoom"},
                                 {KEYS_OPEN, "walk"},
                                 {KEYS_VARIANT, "next plot"},
                                 {KEYS_NEXT_VIEW, "view"},
                                 {0}};
    mpz_ptr from = kept_number(context->texts, memo->page.from);
    mpz_ptr offset = scratch_number();
    const Sample *sample = &memo->page.sample;
    const Sample *other = memo->other ? &memo->other_page.sample : NULL;
    const size_t span = sample->values.count;
    const Box box =
        box_part(frame->body, 1, other ? 1 : 0, frame->body.width - 2, frame->body.height);
    mpz_sub(offset, n, from);
    const size_t cursor = mpz_get_ui(offset);
    frame_title(frame, fmt("§6  ρ(n) for %zu numbers from %s", span, number_brief(from, BRIEF)));
    const Id per_row = rho_values_per_row(box, sample, other);
    if (other)
        box_put(frame->body, 5, 0,
                fmt("%s%s", comparison_legend(context->study, memo->other),
                    per_row > 1 ? " in one row" : ""));
    rho_draw(box, sample, other, from, cursor);
    /* With more values than numbers, it is no news that some are left out. */
    const char *gaps = other || sample_range(sample) > span ? "" : sample_gaps(sample);
    frame->sentence = fmt("%s%s%s%s", values_text(context->study, memo, n, cursor),
                          (int)span > frame->body.width - 6
                              ? " A column holds several n, and shows every value that they take."
                              : "",
                          per_row > 1 ? fmt(" A row holds %u values.", per_row) : "",
                          *gaps ? fmt(" Left out by these n: %s.", clipped(gaps, 50)) : "");
    frame->hints = hints_offered(context->study, HINTS);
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
    const char *result = fmt(STRONG "%s" PLAIN, rho_text(n, BRIEF, (Id)memo->vectors.count));
    Lattice lattice;
    TRY(lattice_of(study, n, memo->vectors.at, memo->vectors.count, &lattice));
    frame_title(frame, fmt("§2  The Parikh vectors of length %s", number_brief(n, BRIEF)));
    frame->hints = hints_offered(study, HINTS);
    if (lattice_check(study->context, lattice.word) == STATUS_OK) {
        lattice_draw(frame->body, &lattice);
        frame->sentence = fmt("%s: one point for each Parikh vector. Neighbouring points differ by "
                              "trading one letter for another.",
                              result);
        return STATUS_OK;
    }
    Text list = text_new();
    for (size_t i = 0; i < lattice.count; i++)
        text_join(&list, "  ", vector_text(lattice.word, &lattice.vectors[i]));
    box_paragraph(box_inset(frame->body), 1,
                  fmt(WARNING "%s." PLAIN " Counted from the prefix's, they are:\n\n%s",
                      capitalised(study->context->message), list.at));
    frame->sentence = fmt("%s.", result);
    return STATUS_OK;
}

static Status draw(const DrawContext *context, const void *data, const void *memo_data,
                   Frame *frame) {
    const PlotState *state = data;
    const Memo *memo = memo_data;
    mpz_ptr n = kept_number(context->texts, state->n);
    if (state->kind == PLOT_LATTICE)
        return draw_lattice(context->study, memo, n, frame);
    if (state->kind == PLOT_RHO)
        draw_rho(context, memo, n, frame);
    else
        rauzy_draw(context, &memo->rauzy, n, state->zoom, state->follows_walk, frame);
    return STATUS_OK;
}

static void forget(Context *context, void *data) {
    Memo *memo = data;
    ARRAY_FREE(context, &memo->page.sample.values);
    forget_comparison(context, memo);
    ARRAY_FREE(context, &memo->vectors);
    rauzy_forget(context, &memo->rauzy);
}

static const char *subject(const TextStore *texts, const void *data) {
    const PlotState *state = data;
    const char *command = fmt("plot %s", plot_name_at(state->kind));
    if (!state->n || (state->kind == PLOT_RAUZY && state->follows_walk))
        return command;
    if (state->kind != PLOT_RHO)
        return fmt("%s %s", command, number_text(kept_number(texts, state->n)));
    mpz_ptr n = page_start(texts, state);
    const char *first = number_text(n);
    mpz_add_ui(n, n, state->span - 1);
    return fmt("%s %s..%s", command, first, number_text(n));
}

const View PLOT_VIEW = {.name = "Plot",
                        .fields = FIELDS,
                        .memo_size = sizeof(Memo),
                        .targets = 1U << TARGET_PLOT | 1U << TARGET_COMPARISON,
                        .enter = enter,
                        .move = move,
                        .prepare = prepare,
                        .act = act,
                        .subject = subject,
                        .draw = draw,
                        .turn = turn,
                        .forget = forget};
