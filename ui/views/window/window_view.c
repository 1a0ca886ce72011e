/* The definition (§2): a window slides, and its vectors collect. */
#include "ui/views/views.h"

#include "engine/numeration/expansion.h"
#include "engine/words/seams.h"
#include "engine/words/window_scan.h"
#include "src/explain/steps/window_text.h"
#include "src/explain/word_names.h"
#include "src/study/closing.h"
#include "src/study/sweep.h"
#include "src/teach/questions/window_questions.h"
#include "ui/views/window/refinement_panels.h"
#include "ui/views/window/strip.h"
#include "ui/views/window/trail.h"

enum { USUAL_LENGTH = 3, LONGEST_TEXT = 1 << 24 };

typedef struct {
    size_t step; /* the window's position; the step after the last is the conclusion */
    size_t length;
    size_t sought; /* the end of a factor that the window was sent to */
} WindowState;
_Static_assert(sizeof(WindowState) <= LARGEST_STATE, "it fits a place");
_Static_assert(offsetof(WindowState, step) == 0, "view_move moves it");

static const StateField FIELDS[] = {{FIELD(WindowState, length), .outlasts_word = true},
                                    {FIELD(WindowState, step), .is_step = true},
                                    {FIELD(WindowState, sought)},
                                    {0}};

typedef struct {
    WindowScan scan;
    Id by_seams; /* ρ(n) if the scan is too short to prove it, and otherwise 0 */
    size_t sought;
    bool has_read_digits;
    Id by_digits;          /* 0 if that was too much work */
    Refinement refinement; /* at the end, if the measure has one, unless that is too much work */
} Memo;

/* A text that is sure to hold every factor is far too long when the blocks are very uneven or a
 * letter is very rare, and there is none if a letter does not grow. Then the window stops early,
 * and the seams give the count. */
static Status run_scan(Context *context, const Word *word, const WindowState *state, Memo *memo) {
    enum { BYTES_PER_LETTER = 8 };
    const size_t length = state->length;
    memo->sought = state->sought;
    memo->by_seams = memo->by_digits = 0;
    memo->has_read_digits = false;
    Status status = scan_run_within(context, word, length, LONGEST_TEXT, &memo->scan);
    if (status != STATUS_LIMIT)
        return status;
    Seams seams = {0};
    status = seams_count(context, word, &seams, length, &memo->by_seams);
    seams_free(context, &seams);
    TRY(status);
    const size_t room = context->budget - MIN(context->budget, context->used);
    const size_t letters = MAX(MIN(room / BYTES_PER_LETTER, LONGEST_TEXT), length);
    return scan_run_on_prefix(context, word, length,
                              (PrefixGoal){memo->by_seams, state->sought, letters}, &memo->scan);
}

/* The second opinion must not come from the definition, and is not worth a long wait. */
static Status read_digits(Study *study, size_t length, Id *value) {
    enum { MOST_WORK = 200000000 };
    mpz_srcptr n = scratch_natural(length);
    TRY(study_try(study));
    if (study_subsets(study))
        return complexity_of(study, n, value);
    Digits *digits = scratch_digits(study->context);
    TRY(numeration_digits(study->context, &study->word, n, digits));
    return evaluator_value_within(study->context, &study->evaluator, digits_numeral(digits),
                                  MOST_WORK, value);
}

static Status refine(Context *context, const Word *word, Memo *memo) {
    enum { LONGEST_REFINED = 200, MOST_LETTERS = 1 << 20 };
    const WindowScan *scan = &memo->scan;
    refinement_free(context, &memo->refinement);
    if (!wording_of(word)->refines || memo->by_seams > 0 || scan->length > LONGEST_REFINED ||
        scan->text.count > MOST_LETTERS)
        return STATUS_OK;
    const Status status = refinement_make(context, word, scan, &memo->refinement);
    return status == STATUS_LIMIT ? STATUS_OK : status;
}

static Status enter(const ViewContext *context, void *data, const Target *target) {
    WindowState *state = data;
    if (target->kind == TARGET_WINDOW) {
        *state = (WindowState){.length = mpz_get_ui(target->length)};
        return STATUS_OK;
    }
    const size_t length = target->factor.length;
    if (length == 0 || length > LONGEST_WINDOW)
        return FAIL(context->study->context, STATUS_LIMIT,
                    "the Window view writes its letters out, so it takes only n from 1 to %d",
                    LONGEST_WINDOW);
    if (target->factor.position > LONGEST_TEXT - length)
        return FAIL(context->study->context, STATUS_LIMIT,
                    "that factor is too far on: the window slides over the first %d letters only",
                    LONGEST_TEXT);
    *state = (WindowState){.length = length,
                           .step = target->factor.position,
                           .sought = target->factor.position + length};
    return STATUS_OK;
}

static Status prepare(const ViewContext *context, void *data, void *memo_data, Outcome *outcome) {
    WindowState *state = data;
    Memo *memo = memo_data;
    (void)outcome;
    if (state->length == 0)
        state->length = USUAL_LENGTH;
    if (memo->scan.length != state->length || (memo->by_seams > 0 && memo->sought != state->sought))
        TRY(run_scan(context->study->context, &context->study->word, state, memo));
    state->step = MIN(state->step, scan_last(&memo->scan) + 1);
    if (state->step <= scan_last(&memo->scan) || memo->has_read_digits)
        return STATUS_OK;
    TRY(refine(context->study->context, &context->study->word, memo));
    const Status status = read_digits(context->study, state->length, &memo->by_digits);
    if (status != STATUS_LIMIT)
        TRY(status);
    memo->has_read_digits = true;
    return STATUS_OK;
}

static Status act(const ViewContext *context, void *data, const void *memo_data, const Event *event,
                  Outcome *outcome) {
    WindowState *state = data;
    const WindowScan *scan = &((const Memo *)memo_data)->scan;
    const size_t seen = window_seen_by(scan, state->step);
    (void)context;
    if (event->action == ACTION_OPEN)
        return outcome_go(outcome, target_walk(scratch_natural(state->length)));
    if (event->action == ACTION_SHIFT)
        return outcome_go(outcome, target_shift(scratch_natural(state->length)));
    if (event->action == ACTION_PICK) /* every item of this view is a position */
        state->step = event->item;
    else if (event->action == ACTION_ROUND)
        state->step = seen < scan_complexity(scan) ? scan->first_seen.at[seen] : SIZE_MAX;
    else if (event->action == ACTION_ROUND_BACK && state->step > 0)
        state->step = scan->first_seen.at[window_seen_by(scan, state->step - 1) - 1];
    else if (event->action == ACTION_UP || event->action == ACTION_DOWN)
        *state = (WindowState){.length = view_next_length(state->length, event->action)};
    step_on(&state->step, event->action);
    return STATUS_OK;
}

/* What the list and the trail show. */
typedef struct {
    const Word *word;
    const WindowScan *scan;
    size_t position;
    Id current;         /* the vector to point at, or NO_ID */
    Hotspots *hotspots; /* NULL while a question stands */
} Findings;

static void draw_found(Box box, const Findings *findings) {
    const size_t count = window_seen_by(findings->scan, findings->position);
    if (box.height < 3)
        return;
    const size_t top =
        list_top(count, findings->current == NO_ID ? count - 1 : findings->current, box.height - 2);
    Text rows = text_new();
    /* A row's number could be taken for a sum. */
    text_add(&rows, ACCENT "%s\t%s" PLAIN "\n", wording_of(findings->word)->is_number ? "no." : "",
             window_cells(findings->word, findings->scan, NO_ID, box.width));
    for (Id i = (Id)top; i < count && i + 2 < top + (size_t)box.height; i++) {
        const size_t first = findings->scan->first_seen.at[i];
        const bool is_current = i == findings->current;
        text_add(&rows, "%s%2u\t%s%s" PLAIN "\n", is_current ? STRONG ">" : " ", i + 1,
                 window_cells(findings->word, findings->scan, i, box.width),
                 is_current && first == findings->position ? FRESH "  new" : "");
        hotspots_add_row(findings->hotspots, box, 0, 2 + (int)(i - top), box.width,
                         event_to_pick(0, first));
    }
    box_rule(box, 0, fmt("Different %s so far: %zu", class_noun(findings->word, true), count));
    box_put(box, 1, 1, tabulated(rows.at, ""));
}

static void draw_aside(Box box, const Findings *findings) {
    const Aside aside = wording_of(findings->word)
                            ->window_aside(findings->word, findings->scan,
                                           window_seen_by(findings->scan, findings->position),
                                           findings->current, box.width);
    box_rule(box, 0, aside.title);
    box_put(box, 2, 1, aside.lines);
}

/* The list comes first, and the trail gets any room that it will never need. */
static void draw_findings(Box box, const Findings *findings) {
    enum { LEAST_LISTED = 5, LEAST_TRAIL_ROWS = 3, LEAST_LIST_ROWS = 4 };
    const WindowScan *scan = findings->scan;
    if (wording_of(findings->word)->window_aside && box.height >= LEAST_LIST_ROWS + ASIDE_HEIGHT) {
        draw_aside(box_below(box, box.height - ASIDE_HEIGHT), findings);
        box = box_part(box, 0, 0, box.width, box.height - ASIDE_HEIGHT);
    }
    const int listed = (int)MIN(MAX(scan_complexity(scan), LEAST_LISTED) + 3, (size_t)box.height);
    draw_found(box, findings);
    if (box.height - listed >= LEAST_TRAIL_ROWS)
        trail_draw(box_below(box, listed), findings->word, scan, findings->position,
                   findings->hotspots);
}

static const char *proof_by_seams(const Word *word, const Memo *memo) {
    const size_t unseen = memo->by_seams - scan_complexity(&memo->scan);
    const char *lead = "No more can come.";
    if (unseen > 0)
        lead = fmt("The word has %zu more %s, too far on to slide to.", unseen,
                   class_noun(word, unseen > 1));
    return fmt(STRONG "%s" PLAIN
                      " Cut the word into blocks φ^k(letter), those into smaller blocks, and so "
                      "on. Any window touches a seam between two blocks, and only a few different "
                      "stretches lie around the seams. Their windows have %s in all.",
               lead, classes_counted(word, memo->by_seams));
}

static const char *count_sentence(const Word *word, const Memo *memo) {
    const WindowScan *scan = &memo->scan;
    if (memo->by_seams > 0)
        return fmt(STRONG "ρ(%zu) = %s" PLAIN ", by counting the %s around the seams.",
                   scan->length, value_text(memo->by_seams), class_noun(word, true));
    return fmt(STRONG "ρ(%zu) = %s" PLAIN ", by counting the %s of %s.", scan->length,
               value_text((Id)scan_complexity(scan)), class_noun(word, true),
               counted(scan_last(scan) + 1, "window"));
}

static const char *digits_sentence(const Study *study, const Memo *memo) {
    if (!word_has_search(&study->word))
        return "";
    if (memo->by_digits == 0)
        return fmt("From the digits of %zu alone it would take too much work or memory.",
                   memo->scan.length);
    return fmt("%s gives %s from the digits of %zu alone.",
               study_subsets(study) ? "The automaton" : "The walk with one set",
               value_text(memo->by_digits), memo->scan.length);
}

/* The ladder comes first, then the factors if they all fit, and the list gets what is left. */
static void draw_refinement(Box box, const Refinement *refinement, const Findings *findings) {
    const WindowScan *scan = findings->scan;
    const int airy = box.height > 13 ? 1 : 0;
    ladder_draw(box, findings->word, scan->length, refinement);
    box = box_below(box, LADDER_HEIGHT + airy);
    const int taken = groups_draw(box, findings->word, scan, refinement);
    if (taken == 0) {
        draw_findings(box, findings);
        return;
    }
    box = box_below(box, box.height > taken + ASIDE_HEIGHT ? taken + airy : taken);
    if (box.height >= (int)scan_complexity(scan) + 2 + ASIDE_HEIGHT)
        draw_findings(box, findings);
    else if (wording_of(findings->word)->window_aside && box.height >= ASIDE_HEIGHT)
        draw_aside(box, findings);
}

static void draw_conclusion(const Study *study, const Memo *memo, Frame *frame) {
    const Findings findings = {.word = &study->word,
                               .scan = &memo->scan,
                               .position = scan_last(&memo->scan),
                               .current = NO_ID,
                               .hotspots = frame->hotspots};
    frame->sentence =
        fmt("%s %s", count_sentence(&study->word, memo), digits_sentence(study, memo));
    const char *proof = memo->by_seams > 0 ? proof_by_seams(&study->word, memo)
                                           : window_proof(&study->word, &memo->scan);
    const int below = box_paragraph(box_inset(frame->body), 0, proof);
    const Box rest = box_below(frame->body, below + (frame->body.height > 14));
    if (refinement_factor_count(&memo->refinement) > 0)
        draw_refinement(rest, &memo->refinement, &findings);
    else
        draw_findings(rest, &findings);
}

static void draw_counts(Box box, const char *text) {
    const char *lines =
        (int)width_of(text) <= box.width ? text : wrapped(text, (size_t)MAX(box.width - 2, 1));
    for (int y = 0; y < box.height && *lines; y++) {
        const char *line = next_line(&lines);
        box_put(box, 0, y, y + 1 == box.height && *lines ? fmt("%s …", line) : line);
    }
}

static Status draw(const DrawContext *context, const void *data, const void *memo_data,
                   Frame *frame) {
    const WindowState *state = data;
    const Memo *memo = memo_data;
    const WindowScan *scan = &memo->scan;
    const Word *word = &context->study->word;
    const size_t position = state->step;
    const Hint hints[] = {{KEYS_STEP, "step"},
                          {KEYS_BACK, "back"},
                          {KEYS_ROUND, fmt("next new %s", class_noun(word, false))},
                          {KEYS_UP_DOWN, "n"},
                          {KEYS_FINISH, "finish"},
                          {KEYS_NEXT_VIEW, "view"},
                          {0}};
    frame->hints = hints_of(hints);
    const char *title = fmt("§2  The definition: a window of length n = %zu", scan->length);
    if (position > scan_last(scan)) {
        frame_title(frame, title);
        draw_conclusion(context->study, memo, frame);
        return STATUS_OK;
    }
    frame_title(frame, fmt("%s, at letter %zu", title, position + 1));
    const bool hidden = context->mode.is_asking;
    Findings findings = {.word = word, .scan = scan, .position = position - 1, .current = NO_ID};
    if (!hidden)
        findings = (Findings){word, scan, position, window_vector_at(word, scan, position),
                              frame->hotspots};
    const int airy = frame->body.height > 14 ? 1 : 0;
    const int top = MAX((int)word_spellings(word).count - 1, airy);
    strip_draw(frame->body, top, word, scan, position);
    draw_counts(box_part(frame->body, 2, top + 3 + airy, frame->body.width - 2, 1 + airy),
                window_line(word, scan, position, hidden));
    draw_findings(box_below(frame->body, top + 4 + 2 * airy), &findings);
    frame->sentence = window_step_sentence(word, scan, position);
    return STATUS_OK;
}

static Status ask(const DrawContext *context, const void *data, const void *memo_data,
                  Question *question) {
    const WindowState *state = data;
    const WindowScan *scan = &((const Memo *)memo_data)->scan;
    if (state->step <= scan_last(scan))
        *question = window_question(&context->study->word, scan, state->step);
    return STATUS_OK;
}

static void forget(Context *context, void *data) {
    Memo *memo = data;
    scan_free(context, &memo->scan);
    refinement_free(context, &memo->refinement);
}

static const char *subject(const TextStore *texts, const void *data) {
    const WindowState *state = data;
    (void)texts;
    return state->length > 0 ? fmt("window %zu", state->length) : NULL;
}

const View WINDOW_VIEW = {.name = "Window",
                          .fields = FIELDS,
                          .memo_size = sizeof(Memo),
                          .targets = 1U << TARGET_WINDOW | 1U << TARGET_FACTOR,
                          .enter = enter,
                          .move = view_move,
                          .prepare = prepare,
                          .act = act,
                          .subject = subject,
                          .draw = draw,
                          .ask = ask,
                          .forget = forget};
