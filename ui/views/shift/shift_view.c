/* Why pairs work (§3): the word above its shift, and the cuts. */
#include "ui/views/views.h"

#include "engine/search/pairs.h"
#include "src/explain/findings.h"
#include "src/explain/split_rows.h"
#include "src/explain/word_names.h"
#include "src/study/closing.h"
#include "src/study/origins.h"
#include "src/teach/questions/slow_questions.h"
#include "src/teach/questions/window_questions.h"
#include "ui/views/shift/chapters.h"
#include "ui/views/shift/panels.h"

enum { USUAL_LENGTH = 3, TEXT_ROWS = 5, WHY_ROWS = 9 };

_Static_assert(sizeof(ShiftState) <= LARGEST_STATE, "it fits a place");

static const StateField FIELDS[] = {{FIELD(ShiftState, n), .outlasts_word = true},
                                    {FIELD(ShiftState, step), .is_step = true},
                                    {FIELD(ShiftState, scroll_x)},
                                    {FIELD(ShiftState, hides_why)},
                                    {FIELD(ShiftState, came_from)},
                                    {FIELD(ShiftState, came_by)},
                                    {FIELD(ShiftState, slow.is_on)},
                                    {FIELD(ShiftState, slow.part)},
                                    {FIELD(ShiftState, chapter)},
                                    {FIELD(ShiftState, upper)},
                                    {FIELD(ShiftState, lower)},
                                    {0}};

static void end_slow_motion(ShiftState *state) {
    state->slow = (SlowMotion){0};
    state->chapter = state->scroll_x = 0;
    state->upper = state->lower = 0;
}

static Status enter_length(const Study *study, ShiftState *state, mpz_srcptr n) {
    enum { BRIEF = 30 };
    if (mpz_sgn(n) == 0 || mpz_cmp_ui(n, LONGEST_WINDOW) > 0)
        return FAIL(
            study->context, STATUS_LIMIT,
            "the Shift view writes out letters, so n must be from 1 to %d, and here it is %s",
            LONGEST_WINDOW, number_brief(n, BRIEF));
    *state = (ShiftState){.n = mpz_get_ui(n)};
    return STATUS_OK;
}

static Status enter(const ViewContext *context, void *data, const Target *target) {
    ShiftState *state = data;
    if (target->kind == TARGET_SHIFT)
        return enter_length(context->study, state, target->length);
    const Pair pair = target->pair;
    end_slow_motion(state);
    state->slow.is_on = true;
    state->upper = keep_bytes(context->texts, pair.upper.at, pair.upper.count);
    state->lower = keep_bytes(context->texts, pair.lower.at, pair.lower.count);
    return STATUS_OK;
}

static void move(const ViewContext *context, void *data, ptrdiff_t steps) {
    ShiftState *state = data;
    (void)context;
    if (state->slow.is_on)
        slow_move(&state->slow, &state->chapter, 0, steps);
    else
        step_by(&state->step, steps);
}

static Status remake(Study *study, size_t n, Shift *shift) {
    if (shift->n == n)
        return STATUS_OK;
    const Search *search = exploration_latest(&study->exploration);
    const bool pieces = search && elements_are_pairs(search_elements(search));
    const Status status = shift_make(study->context, &study->word, n, pieces, shift);
    if (status == STATUS_UNFIT)
        return shift_make(study->context, &study->word, n, false, shift);
    return status;
}

static Status prepare_chapter(const ViewContext *context, ShiftState *state,
                              const ShiftMemo *memo) {
    SlowStep slow;
    size_t count = 0;
    TRY(chapter_make(context->study, context->texts, state, memo, &slow, &count));
    state->chapter = MIN(state->chapter, count - 1);
    if (slow_runs_over(&state->slow, &slow) && state->chapter + 1 < count) {
        state->chapter++;
        state->slow.part = 0;
    }
    return STATUS_OK;
}

static Status prepare(const ViewContext *context, void *data, void *memo_data, Outcome *outcome) {
    ShiftState *state = data;
    ShiftMemo *memo = memo_data;
    (void)outcome;
    if (state->n == 0)
        state->n = USUAL_LENGTH;
    TRY(study_try(context->study));
    if (has_own_pair(state)) {
        state->slow.is_on = true;
        return prepare_chapter(context, state, memo);
    }
    TRY(remake(context->study, state->n, &memo->shift));
    if (state->came_from > 0)
        TRY(remake(context->study, state->came_from, &memo->shorter));
    state->step = MIN(state->step, shift_columns(&memo->shift) + 1);
    return state->slow.is_on ? prepare_chapter(context, state, memo) : STATUS_OK;
}

static Status change_digits(const Study *study, ShiftState *state, const Shift *shift,
                            const Event *event, Outcome *outcome) {
    Numeral digits = view_edit_digits(digits_numeral(&shift->digits), event);
    const char *cause = NULL;
    mpz_ptr n = NULL;
    if (event->action == ACTION_UNDIGIT && state->came_from > 0)
        return enter_length(study, state, scratch_natural(state->came_from));
    if (digits.count == 0) /* the only digit stays */
        digits = digits_numeral(&shift->digits);
    if (!numeration_is_valid(&study->word, digits)) {
        TRY(say_invalid(study, digits, &cause));
        outcome->notice = fmt("%s.", cause);
    }
    if (!numeration_readable(&study->word, digits))
        return STATUS_OK;
    TRY(number_of(study, digits, &n));
    TRY(enter_length(study, state, n));
    if (cause && event->action == ACTION_DIGIT) {
        state->came_from = shift->n;
        state->came_by = event->digit;
    }
    return STATUS_OK;
}

static const Ids *news_of(const Shift *shift) {
    if (shift_has_pieces(shift))
        return &shift->first_piece;
    return shift->class_after.count > 0 ? &shift->first_of_class : &shift->first_column;
}

/* The step at which the i-th new piece is complete, or else the i-th new vector or class comes. */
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

/* A key that slow motion has no use for ends it, and is not taken. A student's own pair stays. */
static Status act_slowly(const ViewContext *context, ShiftState *state, const ShiftMemo *memo,
                         const Event *event, Outcome *outcome, bool *taken) {
    SlowStep slow;
    size_t count = 0;
    TRY(chapter_make(context->study, context->texts, state, memo, &slow, &count));
    if (!state->slow.is_on) {
        state->slow.is_on = slow.kind != SLOW_WHOLE;
        outcome->notice = state->slow.is_on ? NULL : slow.subject;
        state->scroll_x = 0;
    } else if (event->action == ACTION_QUIT) {
        state->slow.is_on = false;
    } else if (slow_act(&state->slow, &state->chapter, 0, &slow.parts, event->action)) {
        scroll_sideways(&state->scroll_x, event);
    } else if (!has_own_pair(state)) {
        state->slow.is_on = *taken = false;
    } else if (event->action == ACTION_DIGIT && count == 1) {
        outcome->notice = "The images D of a pair exist only for Parry words.";
    } else if (event->action == ACTION_DIGIT && event->digit + 1U >= count) {
        outcome->notice = fmt("This word has the digits %s.", digit_choices(count - 1));
    } else if (event->action == ACTION_DIGIT || event->action == ACTION_UNDIGIT) {
        state->chapter = event->action == ACTION_DIGIT ? event->digit + 1U : 0;
        state->slow.part = 0;
    }
    if (!state->slow.is_on && has_own_pair(state))
        outcome->kind = OUTCOME_RETURN;
    if (!state->slow.is_on)
        end_slow_motion(state);
    return STATUS_OK;
}

static Status act(const ViewContext *context, void *data, const void *memo_data, const Event *event,
                  Outcome *outcome) {
    ShiftState *state = data;
    const ShiftMemo *memo = memo_data;
    const Shift *shift = &memo->shift;
    if (state->slow.is_on || event->action == ACTION_SLOWLY) {
        bool taken = true;
        TRY(act_slowly(context, state, memo, event, outcome, &taken));
        if (taken)
            return STATUS_OK;
    }
    if (event->action == ACTION_DIGIT || event->action == ACTION_UNDIGIT)
        return change_digits(context->study, state, shift, event, outcome);
    if (event->action == ACTION_OPEN)
        return outcome_go(outcome, target_walk(scratch_natural(state->n)));
    if (event->action == ACTION_ROUND) {
        state->step = step_of_news(shift, news_before(shift, state->step + 1));
    } else if (event->action == ACTION_ROUND_BACK) {
        const size_t news = news_before(shift, state->step);
        state->step = news > 0 ? step_of_news(shift, news - 1) : 0;
    } else if (event->action == ACTION_UP || event->action == ACTION_DOWN) {
        state->n = view_next_length(state->n, event->action);
        state->step = state->came_from = state->came_by = 0;
    } else if (event->action == ACTION_PICK) {
        state->step = event->item;
    } else if (event->action == ACTION_VARIANT) {
        state->hides_why = !state->hides_why;
    }
    step_on(&state->step, event->action);
    scroll_sideways(&state->scroll_x, event);
    return STATUS_OK;
}

static const char *conclusion(const Word *word, const Shift *shift) {
    const size_t news = news_of(shift)->count;
    const char *noun = shift_class_noun(word);
    const char *thing = shift_has_pieces(shift) ? "piece" : noun;
    const bool is_of_classes = news_of(shift) == &shift->first_of_class;
    if (is_of_classes && news == 0)
        return fmt("Every window has the prefix's %s, however long the rows.", noun);
    const char *last = "Every window has the prefix's vector";
    if (news > 0)
        last = fmt("The last new %s came by column %zu of %zu", thing,
                   step_of_news(shift, news - 1), shift_columns(shift));
    if (is_of_classes)
        return fmt("%s. A longer prefix gives no new one: it is made of the same images of single "
                   "letters.",
                   last);
    return fmt("%s. A longer prefix gives no new %s: it is made of the same blocks, the images of "
               "single letters.",
               last, word->kind == WORD_BONACCI ? thing : "vector");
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
    *rule = fmt("%s%s",
                letters_remark(word, "The letters are those of the rewriting. ",
                               "The letters are uncoded. "),
                *rule);
    return STATUS_OK;
}

static Status draw_shift(const DrawContext *context, const ShiftState *state, const ShiftMemo *memo,
                         Frame *frame) {
    static const Hint HINTS[] = {{KEYS_STEP, "step"},
                                 {KEYS_BACK, "back"},
                                 {KEYS_DIGITS, "add a digit"},
                                 {KEYS_UNDIGIT, "undo it"},
                                 {KEYS_SLOWLY, "slowly"},
                                 {KEYS_UP_DOWN, "n"},
                                 {KEYS_NEXT_VIEW, "view"},
                                 {KEYS_ROUND, "new piece"},
                                 {KEYS_VARIANT, "lower picture"},
                                 {0}};
    const Shift *shift = &memo->shift;
    AppendedDigit digit;
    TRY(last_digit_step(context->study, state, memo, &digit));
    const ShiftNames names = digit.names;
    const Box text = box_part(frame->body, 1, 0, frame->body.width - 2, frame->body.height);
    const int airy = frame->body.height > 16 ? 1 : 0;
    const char *rule = NULL;
    TRY(cut_rule(&names, &rule));
    frame->hints = hints_of(HINTS);
    frame_title(frame, fmt("§3  n = %zu: the word above itself, moved %s", shift->n,
                           counted(shift->n, "place")));
    const int kept = TEXT_ROWS + (state->hides_why ? 0 : WHY_ROWS);
    int y =
        airy + shift_draw_rows(box_part(frame->body, 0, 0, frame->body.width,
                                        MAX(frame->body.height - kept, shift_band_rows(&names))),
                               &names, state->step, context->mode.is_asking, frame->hotspots);
    if (frame->body.height > 13 || state->hides_why || context->mode.is_asking)
        y = box_paragraph(text, y, rule);
    if (context->mode.is_asking)
        return STATUS_OK;
    y = box_paragraph(text, y, shift_summary(&names));
    if (!state->hides_why && y + airy + 2 < frame->body.height)
        TRY(shift_draw_why(box_below(frame->body, y + airy), &digit, state->scroll_x,
                           &frame->extent.max_scroll_x));
    if (state->step > 0 && state->step <= shift_columns(shift))
        return shift_column_sentence(&names, state->step - 1, &frame->sentence);
    if (state->step > 0)
        frame->sentence = conclusion(&context->study->word, shift);
    else
        frame->sentence =
            fmt("Each column is one move of a window of length %zu: the upper letter leaves it, "
                "and the lower one enters. The third row names the window's vector then.",
                shift->n);
    return STATUS_OK;
}

static Status draw(const DrawContext *context, const void *data, const void *memo, Frame *frame) {
    const ShiftState *state = data;
    if (!state->slow.is_on)
        return draw_shift(context, state, memo, frame);
    SlowStep slow;
    size_t count = 0;
    TRY(chapter_make(context->study, context->texts, state, memo, &slow, &count));
    if (slow.kind == SLOW_WHOLE) {
        frame_title(frame, "§3  Slowly");
        box_paragraph(box_inset(frame->body), 1, slow.subject);
        frame->sentence = "There is nothing to take apart here.";
    } else {
        TRY(slow_draw(&slow, state->slow.part, "§3", state->scroll_x, context->mode.is_asking,
                      frame));
    }
    if (has_own_pair(state) && state->slow.part + 1 == slow.parts.count &&
        state->chapter + 1 < count)
        frame->sentence = fmt("%s Space goes on to D%zu.", frame->sentence, state->chapter);
    if (has_own_pair(state) && state->slow.part == 0 && split_caveat(&context->study->word))
        frame->sentence = fmt("%s %s", frame->sentence, split_caveat(&context->study->word));
    frame->hints = slow_hints(frame);
    if (has_own_pair(state) && count > 1)
        hints_add(&frame->hints, KEYS_DIGITS, "its image D");
    return STATUS_OK;
}

static Status ask(const DrawContext *context, const void *data, const void *memo_data,
                  Question *question) {
    const ShiftState *state = data;
    const ShiftMemo *memo = memo_data;
    const Shift *shift = &memo->shift;
    if (state->slow.is_on) {
        SlowStep slow;
        size_t count = 0;
        TRY(chapter_make(context->study, context->texts, state, memo, &slow, &count));
        return slow_question(&slow, slow.parts.at[state->slow.part], question);
    }
    const ShiftNames names = shift_names(context->study, shift);
    if (state->step > shift_columns(shift))
        return STATUS_OK;
    return shift_question(&names, state->step - 1, question);
}

static void forget(Context *context, void *memo_data) {
    ShiftMemo *memo = memo_data;
    shift_free(context, &memo->shift);
    shift_free(context, &memo->shorter);
}

static bool has_guest(const void *state) { return has_own_pair(state); }

static const char *subject(const TextStore *texts, const void *data) {
    const ShiftState *state = data;
    (void)texts;
    return state->n > 0 ? fmt("shift %zu", state->n) : NULL;
}

const View SHIFT_VIEW = {.name = "Shift",
                         .fields = FIELDS,
                         .memo_size = sizeof(ShiftMemo),
                         .targets = 1U << TARGET_SHIFT | 1U << TARGET_SPLIT,
                         .enter = enter,
                         .move = move,
                         .prepare = prepare,
                         .act = act,
                         .subject = subject,
                         .draw = draw,
                         .takes_digits = true,
                         .ask = ask,
                         .has_guest = has_guest,
                         .forget = forget};
