/* The definition (§2). The spot's size is n. Its step is the window's position, and the step after
 * the last position is the conclusion. */
#include "engine/definition.h"
#include "src/notation.h"
#include "src/sweep.h"
#include "ui/view.h"
#include "ui/window_trail.h"

enum { USUAL_LENGTH = 3, BRIEF = 24 };

typedef struct {
    Slide slide;
    Id answer; /* by reading the digits, or 0 until it is needed */
} Memo;

static Status prepare(Explorer *explorer, Spot *spot, void *data) {
    Memo *memo = data;
    spot->size = spot->size ? spot->size : USUAL_LENGTH;
    if (memo->slide.length != spot->size) {
        memo->answer = 0;
        TRY(slide_run(explorer->context, &explorer->study->word, spot->size, &memo->slide));
    }
    spot->step = MIN(spot->step, slide_last(&memo->slide) + 1);
    if (spot->step <= slide_last(&memo->slide) || memo->answer > 0)
        return STATUS_OK;
    TRY(study_try(explorer->study));
    return complexity_of(explorer->study, scratch_natural(spot->size), &memo->answer);
}

/* How many vectors have been seen by that position. */
static size_t seen_by(const Slide *slide, size_t position) {
    size_t count = 0;
    while (count < slide_complexity(slide) && slide->first_seen.at[count] <= position)
        count++;
    return count;
}

static Status act(Explorer *explorer, Spot *spot, void *data, Press press) {
    const Slide *slide = &((const Memo *)data)->slide;
    const size_t seen = seen_by(slide, spot->step);
    if (press.action == ACTION_ROUND)
        spot->step = seen < slide_complexity(slide) ? slide->first_seen.at[seen] : SIZE_MAX;
    else if (press.action == ACTION_ROUND_BACK)
        spot->step = spot->step ? slide->first_seen.at[seen_by(slide, spot->step - 1) - 1] : 0;
    else if (press.action == ACTION_UP || press.action == ACTION_DOWN)
        view_change_length(spot, press);
    else if (press.action == ACTION_OPEN)
        return open_walk(explorer, scratch_natural(spot->size));
    else if (press.action == ACTION_SHIFT)
        return open_shift(explorer, scratch_natural(spot->size));
    return view_act(explorer, spot, press);
}

static const char *spaced(const Word *word, Factor text, size_t from, size_t to) {
    Text row = text_new();
    for (size_t i = from; i < MIN(to, text.count); i++)
        text_add(&row, "%s ", word_letter_name(word, text.at[i]));
    return row.at;
}

/* The word stands still for as long as the window has room to move. */
static void draw_word(Box box, const Word *word, const Slide *slide, size_t position) {
    const Factor text = letters_factor(&slide->text);
    const size_t end = position + slide->length;
    const size_t fitting = (size_t)box.width / (letter_width(word) + 1);
    const size_t half = fitting / 4;
    const size_t lead = MAX(fitting * 3 / 4, 2 * half + 4) - MIN(slide->length, 2 * half + 2);
    const size_t from = position - MIN(position, lead);
    const char *inside = slide->length <= 2 * half + 2
                             ? spaced(word, text, position, end)
                             : fmt("%s… %s", spaced(word, text, position, position + half),
                                   spaced(word, text, end - half, end));
    const int left =
        box_put(box, 2, 1, fmt("%s%s", from > 0 ? "… " : "", spaced(word, text, from, position)));
    const int right = box_put(box, left, 1, fmt(PICKED "[%s]", trimmed(inside)));
    box_put(box, right + 1, 1, fmt("%s…", spaced(word, text, end, end + fitting)));
    if (position == 0)
        return;
    box_put(box, left - 2, 0,
            fmt(WARNING "↓ %s leaves", word_letter_name(word, text.at[position - 1])));
    box_put(box, right - 2, 2, fmt(FRESH "↑ %s enters", word_letter_name(word, text.at[end - 1])));
}

static const char *relative_text(const Word *word, const Slide *slide, Id id) {
    Parikh vector = vector_interned(&slide->vectors, id);
    const Parikh prefix = vector_interned(&slide->vectors, 0);
    for (size_t letter = 0; letter < MAX_LETTERS; letter++)
        vector.of[letter] -= prefix.of[letter];
    return vector_text(word, &vector);
}

static const char *counts_text(const Word *word, const Slide *slide, Id id) {
    const Parikh vector = vector_interned(&slide->vectors, id);
    return vector_text(word, &vector);
}

static void draw_found(Box box, const Word *word, const Slide *slide, size_t count, Id current) {
    if (box.height < 3)
        return;
    const size_t top = list_top(count, current == NO_ID ? count - 1 : current, box.height - 2);
    Text rows = text_new();
    text_put(&rows, "\tvector\trelative\tfirst at\ta factor that has it\n");
    for (Id i = (Id)top; i < count && i + 2 < top + (size_t)box.height; i++)
        text_add(&rows, "%s%2u\t%s\t%s\t%u\t%s" PLAIN "\n", i == current ? STRONG ">" : " ", i + 1,
                 counts_text(word, slide, i), relative_text(word, slide, i),
                 slide->first_seen.at[i] + 1,
                 letters_brief(word, slide_window(slide, slide->first_seen.at[i]),
                               (size_t)box.width * 2 / 5));
    box_rule(box, 0, fmt("Different vectors so far: %zu", count));
    box_put(box, 1, 1, tabulated(rows.at, ""));
}

/* The list comes first, and the trail gets any room that it will never need. */
static void draw_findings(Box box, const Word *word, const Slide *slide, size_t position,
                          Id current) {
    enum { LEAST_LISTED = 5, LEAST_TRAIL_ROWS = 3 };
    const int listed = (int)MIN(MAX(slide_complexity(slide), LEAST_LISTED) + 3, (size_t)box.height);
    draw_found(box, word, slide, seen_by(slide, position), current);
    if (box.height - listed >= LEAST_TRAIL_ROWS)
        trail_draw(box_below(box, listed), word, slide, position);
}

static Id vector_at(const Slide *slide, size_t position) {
    const Parikh vector = parikh_of(slide_window(slide, position));
    return interner_find(&slide->vectors, &vector, sizeof vector);
}

static const char *step_sentence(const Word *word, const Slide *slide, size_t position) {
    const Id id = vector_at(slide, position);
    const char *factor = letters_brief(word, slide_window(slide, position), BRIEF);
    if (position == 0)
        return fmt("The window starts on the prefix %s. Its Parikh vector %s counts how often each "
                   "letter occurs in it.",
                   factor, counts_text(word, slide, id));
    return fmt("%s leaves and %s enters: the window is %s, with the vector %s. %s",
               word_letter_name(word, slide->text.at[position - 1]),
               word_letter_name(word, slide->text.at[position - 1 + slide->length]), factor,
               counts_text(word, slide, id),
               slide->first_seen.at[id] == position ? FRESH "That is new." PLAIN
                                                    : fmt("That is number %u again.", id + 1));
}

static void draw_conclusion(const Study *study, const Memo *memo, Frame *frame) {
    const Slide *slide = &memo->slide;
    const char *start =
        letters_brief(&study->word, (Factor){slide->text.at, slide->seed_length}, BRIEF);
    frame->sentence =
        fmt(STRONG "ρ(%zu) = %zu" PLAIN
                   ", by counting the vectors of %s. %s gives %u from the digits of %zu alone.",
            slide->length, slide_complexity(slide), counted(slide_last(slide) + 1, "window"),
            study_subsets(study) ? "The automaton" : "The walk with one set", memo->answer,
            slide->length);
    const int below = box_paragraph(
        box_inset(frame->body), 0,
        fmt(STRONG
            "No more can come." PLAIN
            " Cut the word into blocks φ^%zu(letter). Each has at least %s, so any window lies "
            "within two neighbouring blocks. The prefix %s holds every two letters that can be "
            "neighbours, and the window has slid over all %zu letters of φ^%zu(%s).",
            slide->power, counted(slide->length, "letter"), start, slide->text.count, slide->power,
            start));
    draw_findings(box_below(frame->body, below + (frame->body.height > 14)), &study->word, slide,
                  slide_last(slide), NO_ID);
}

static Status draw(const Explorer *explorer, const Spot *spot, const void *data, Frame *frame) {
    const Slide *slide = &((const Memo *)data)->slide;
    const Word *word = &explorer->study->word;
    const size_t position = spot->step;
    frame->keys = "Space step  ← back  r next new vector  ↑↓ n  G finish  Tab view";
    frame_title(frame,
                fmt("§2  The definition: a window of length n = %zu%s", slide->length,
                    position > slide_last(slide) ? "" : fmt(", at letter %zu", position + 1)));
    if (position > slide_last(slide)) {
        draw_conclusion(explorer->study, data, frame);
        return STATUS_OK;
    }
    const bool hidden = is_asking(explorer);
    const Id current = vector_at(slide, position - hidden);
    const int airy = frame->body.height > 14;
    draw_word(box_below(frame->body, airy), word, slide, position);
    box_put(frame->body, 2, 3 + 2 * airy,
            hidden
                ? fmt("The vector was %s. Now it is " STRONG "?", counts_text(word, slide, current))
                : fmt("Parikh vector " STRONG "%s" PLAIN " = prefix %s + relative " STRONG "%s",
                      counts_text(word, slide, current), counts_text(word, slide, 0),
                      relative_text(word, slide, current)));
    draw_findings(box_below(frame->body, 4 + 3 * airy), word, slide, position - hidden,
                  hidden ? NO_ID : current);
    frame->sentence = step_sentence(word, slide, position);
    return STATUS_OK;
}

static Status ask(const Explorer *explorer, const Spot *spot, const void *data, const char *answer,
                  Question *question) {
    const Slide *slide = &((const Memo *)data)->slide;
    const Word *word = &explorer->study->word;
    IdSpan given;
    if (spot->step > slide_last(slide))
        return STATUS_OK;
    question->text = "What is the Parikh vector of the window now?";
    question->reason =
        fmt("give %s, one for each letter", counted(word_letter_count(word), "number"));
    if (!answer_numbers(explorer->context, answer, &given) ||
        given.count != word_letter_count(word))
        return STATUS_OK;
    question->verdict =
        verdict_of(same_text(fmt("(%s)", ids_text(given, "", 0, ",")),
                             counts_text(word, slide, vector_at(slide, spot->step))));
    question->reason = step_sentence(word, slide, spot->step);
    return STATUS_OK;
}

static void forget(Context *context, void *data) { slide_free(context, &((Memo *)data)->slide); }

const View WINDOW_VIEW = {"Window", sizeof(Memo), prepare, act, draw, ask, forget, false};
