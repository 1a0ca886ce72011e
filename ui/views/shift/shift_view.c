#include "ui/views/shift/shift_view.h"

#include "engine/search/pairs.h"
#include "src/explain/findings.h"
#include "src/study/closing.h"
#include "src/study/origins.h"
#include "src/teach/window_questions.h"
#include "ui/views/shift/panels.h"

enum { USUAL_LENGTH = 3, BAND_ROWS = 4, TEXT_ROWS = 5, WHY_ROWS = 9 };

typedef struct {
    size_t n;
    size_t step;     /* 0 is the whole picture, c is column c, and the next the conclusion */
    size_t scroll_x; /* of the lower picture */
    bool hides_why;  /* the lower picture is left out */
} ShiftState;
_Static_assert(sizeof(ShiftState) <= LARGEST_STATE, "it fits a place");

static const StateField FIELDS[] = {
    {FIELD(ShiftState, n, FIELD_COUNT), .most = LONGEST_WINDOW, .outlasts_word = true},
    {FIELD(ShiftState, step, FIELD_COUNT)},
    {FIELD(ShiftState, scroll_x, FIELD_COUNT)},
    {FIELD(ShiftState, hides_why, FIELD_FLAG)},
    {0}};

static Status enter(const ViewContext *context, void *data, const Target *target) {
    enum { BRIEF = 30 };
    mpz_srcptr n = target->length;
    if (mpz_sgn(n) == 0 || mpz_cmp_ui(n, LONGEST_WINDOW) > 0)
        return FAIL(
            context->study->context, STATUS_LIMIT,
            "the Shift view writes out letters, so n must be from 1 to %d, and here it is %s",
            LONGEST_WINDOW, number_brief(n, BRIEF));
    *(ShiftState *)data = (ShiftState){.n = mpz_get_ui(n)};
    return STATUS_OK;
}

static void move(const ViewContext *context, void *state, ptrdiff_t steps) {
    (void)context;
    step_by(&((ShiftState *)state)->step, steps);
}

static Status prepare(const ViewContext *context, void *data, void *memo_data, Outcome *outcome) {
    Study *study = context->study;
    ShiftState *state = data;
    Shift *shift = memo_data;
    (void)outcome;
    if (state->n == 0)
        state->n = USUAL_LENGTH;
    TRY(study_try(study));
    if (shift->n != state->n) {
        const Search *search = exploration_latest(&study->exploration);
        const bool pieces = search && elements_are_pairs(search_elements(search));
        Status status = shift_make(study->context, &study->word, state->n, pieces, shift);
        if (status == STATUS_UNFIT)
            status = shift_make(study->context, &study->word, state->n, false, shift);
        TRY(status);
    }
    state->step = MIN(state->step, shift_columns(shift) + 1);
    return STATUS_OK;
}

static Status change_digits(const Study *study, const Shift *shift, const Event *event,
                            Outcome *outcome) {
    Digits *digits = scratch_digits(study->context);
    const char *cause = NULL;
    mpz_ptr n = NULL;
    TRY(digits_append(study->context, digits, digits_numeral(&shift->digits)));
    if (event->action == ACTION_DIGIT)
        TRY(ARRAY_PUSH(study->context, digits, event->digit));
    else if (digits->count > 1)
        digits->count--;
    if (!numeration_is_valid(&study->word, digits_numeral(digits))) {
        TRY(say_invalid(study, digits_numeral(digits), &cause));
        outcome->notice = fmt("%s.", cause);
    }
    if (!numeration_readable(&study->word, digits_numeral(digits)))
        return STATUS_OK;
    TRY(number_of(study, digits_numeral(digits), &n));
    return outcome_go(outcome, target_shift(n));
}

static const Ids *news_of(const Shift *shift) {
    return shift_has_pieces(shift) ? &shift->first_piece : &shift->first_column;
}

/* The step at which the i-th new piece is complete, or else the i-th new vector comes. */
static size_t step_of_news(const Shift *shift, size_t i) {
    if (i >= news_of(shift)->count)
        return SIZE_MAX;
    const Id first = news_of(shift)->at[i];
    return shift_has_pieces(shift) ? shift->rows.ends.at[first] : first + 1;
}

static size_t news_before(const Shift *shift, size_t step) {
    size_t news = 0;
    while (step_of_news(shift, news) < step)
        news++;
    return news;
}

static Status act(const ViewContext *context, void *data, const void *memo_data, const Event *event,
                  Outcome *outcome) {
    ShiftState *state = data;
    const Shift *shift = memo_data;
    if (event->action == ACTION_DIGIT || event->action == ACTION_UNDIGIT)
        return change_digits(context->study, shift, event, outcome);
    if (event->action == ACTION_OPEN)
        return outcome_go(outcome, target_walk(scratch_natural(state->n)));
    if (event->action == ACTION_ROUND) {
        state->step = step_of_news(shift, news_before(shift, state->step + 1));
    } else if (event->action == ACTION_ROUND_BACK) {
        const size_t news = news_before(shift, state->step);
        state->step = news > 0 ? step_of_news(shift, news - 1) : 0;
    } else if (event->action == ACTION_UP || event->action == ACTION_DOWN) {
        state->n = view_next_length(state->n, event->action);
        state->step = 0;
    } else if (event->action == ACTION_VARIANT) {
        state->hides_why = !state->hides_why;
    }
    step_on(&state->step, event->action);
    scroll_sideways(&state->scroll_x, event);
    return STATUS_OK;
}

static const char *conclusion(const Word *word, const Shift *shift) {
    const size_t news = news_of(shift)->count;
    const char *thing = shift_has_pieces(shift) ? "piece" : "vector";
    return fmt("%s. A longer prefix gives no new %s: it is made of the same blocks, the images of "
               "single letters.",
               news > 0 ? fmt("The last new %s came by column %zu of %zu", thing,
                              step_of_news(shift, news - 1), shift_columns(shift))
                        : "Every window has the prefix's vector",
               word->kind == WORD_BONACCI ? thing : "vector");
}

static Status cut_rule(const ShiftNames *names, const char **rule) {
    const Word *word = &names->study->word;
    Letters *prefix = scratch_letters(names->study->context);
    TRY(word_beginning(names->study->context, word, names->shift->n, prefix));
    const Parikh vector = parikh_of(letters_factor(prefix));
    const char *home =
        fmt("%s, the prefix's vector %s", shift_vector_name(names, 0), vector_text(word, &vector));
    if (!shift_has_pieces(names->shift))
        *rule = fmt("Vectors count from %s.", home);
    else if (cuts_need_zero(word))
        *rule = fmt("A new cut falls at %s, if %s enters next. Old cuts, those of the shorter "
                    "shift, stay whatever enters.",
                    home, letter_text(word, 0));
    else
        *rule = fmt("A cut falls whenever the window is back at %s.", home);
    return STATUS_OK;
}

static Status draw(const DrawContext *context, const void *data, const void *memo_data,
                   Frame *frame) {
    static const Hint HINTS[] = {{KEYS_STEP, "step"},
                                 {KEYS_BACK, "back"},
                                 {KEYS_DIGITS, "add a digit"},
                                 {KEYS_UNDIGIT, "undo it"},
                                 {KEYS_UP_DOWN, "n"},
                                 {KEYS_NEXT_VIEW, "view"},
                                 {KEYS_ROUND, "new piece"},
                                 {KEYS_VARIANT, "lower picture"},
                                 {0}};
    const ShiftState *state = data;
    const Shift *shift = memo_data;
    const ShiftNames names = shift_names(context->study, shift);
    const Box text = box_part(frame->body, 1, 0, frame->body.width - 2, frame->body.height);
    const int airy = frame->body.height > 16 ? 1 : 0;
    const char *rule = NULL;
    TRY(cut_rule(&names, &rule));
    frame->hints = hints_of(HINTS);
    frame_title(frame, fmt("§3  n = %zu: the word above itself, moved %s", shift->n,
                           counted(shift->n, "place")));
    const int kept = TEXT_ROWS + (state->hides_why ? 0 : WHY_ROWS);
    int y = airy + shift_draw_rows(box_part(frame->body, 0, 0, frame->body.width,
                                            MAX(frame->body.height - kept, BAND_ROWS)),
                                   &names, state->step, context->mode.is_asking);
    if (frame->body.height > 13 || state->hides_why || context->mode.is_asking)
        y = box_paragraph(text, y, rule);
    if (context->mode.is_asking)
        return STATUS_OK;
    y = box_paragraph(text, y, shift_summary(&names));
    if (!state->hides_why && y + airy + 2 < frame->body.height)
        TRY(shift_draw_why(box_below(frame->body, y + airy), &names, state->scroll_x,
                           &frame->extent.max_scroll_x));
    if (state->step > 0 && state->step <= shift_columns(shift))
        return shift_column_sentence(&names, state->step - 1, &frame->sentence);
    frame->sentence =
        state->step > 0
            ? conclusion(&context->study->word, shift)
            : fmt("Each column is one move of a window of length %zu: the upper letter leaves it, "
                  "and the lower one enters. The third row names the window's vector then.",
                  shift->n);
    return STATUS_OK;
}

static Status ask(const DrawContext *context, const void *data, const void *memo_data,
                  Question *question) {
    const ShiftState *state = data;
    const Shift *shift = memo_data;
    const ShiftNames names = shift_names(context->study, shift);
    if (state->step > shift_columns(shift))
        return STATUS_OK;
    return shift_question(&names, state->step - 1, question);
}

static void forget(Context *context, void *memo) { shift_free(context, memo); }

const View SHIFT_VIEW = {.name = "Shift",
                         .fields = FIELDS,
                         .memo_size = sizeof(Shift),
                         .targets = 1U << TARGET_SHIFT,
                         .enter = enter,
                         .move = move,
                         .prepare = prepare,
                         .act = act,
                         .draw = draw,
                         .takes_digits = true,
                         .ask = ask,
                         .forget = forget};
