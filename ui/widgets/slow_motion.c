#include "ui/widgets/slow_motion.h"

#include <assert.h>

#include "src/slow/path_picture.h"
#include "src/slow/split_picture.h"
#include "src/slow/split_words.h"
#include "src/slow/union_parts.h"

/* Stands for the last part, until the step has been worked out. */
#define LAST_PART SIZE_MAX

void slow_move(SlowMotion *slow, size_t *step, size_t first_step, ptrdiff_t parts) {
    if (parts > 0 && slow->part == LAST_PART) {
        ++*step;
        slow->part = 0;
    } else if (parts >= 0) {
        slow->part += (size_t)parts;
    } else if ((size_t)-parts <= slow->part) {
        slow->part -= (size_t)-parts;
    } else if (*step > first_step) {
        --*step;
        slow->part = LAST_PART;
    } else {
        slow->part = 0;
    }
}

bool slow_runs_over(SlowMotion *slow, const SlowStep *step) {
    const bool runs_over = slow->part >= step->parts.count && slow->part != LAST_PART;
    slow->part = MIN(slow->part, step->parts.count - 1);
    return runs_over;
}

bool slow_act(SlowMotion *slow, size_t *step, size_t first_step, const Parts *parts,
              Action action) {
    if (action == ACTION_SLOWLY || action == ACTION_CANCEL) {
        *slow = (SlowMotion){0};
    } else if (action == ACTION_STEP || action == ACTION_BACK) {
        slow_move(slow, step, first_step, action == ACTION_STEP ? 1 : -1);
    } else if (action == ACTION_START) {
        slow->part = 0;
    } else if (action == ACTION_FINISH) {
        slow->part = parts->count - 1;
    } else if (action == ACTION_ROUND) {
        slow->part++;
        while (slow->part < parts->count && !parts_pause_at(parts, slow->part))
            slow->part++;
    } else if (action == ACTION_ROUND_BACK) {
        slow->part -= MIN(slow->part, 1);
        while (slow->part > 0 && !parts_pause_at(parts, slow->part))
            slow->part--;
    } else {
        return action == ACTION_SCROLL_LEFT || action == ACTION_SCROLL_RIGHT;
    }
    return true;
}

static Box inside(Box whole) { return box_part(whole, 1, 1, whole.width - 1, whole.height - 2); }

static void draw_split(const SplitWorking *split, Part part, const char *lead, bool hidden,
                       Frame *frame) {
    enum { LEAST_WIDTH_FOR_PATH = 72, LEAST_PATH_WIDTH = 27, WIDEST_PATH = 56 };
    const Box whole = frame->whole;
    Box left = whole;
    if (whole.width >= LEAST_WIDTH_FOR_PATH)
        left.width -= MIN(MAX(whole.width / 3, LEAST_PATH_WIDTH), WIDEST_PATH) + 1;
    box_rule(left, 0, fmt("%s%s", lead, split_part_title(split, part)));
    split_picture_draw(inside(left), split, part, hidden);
    frame->sentence = split_part_sentence(split, part);
    if (left.width == whole.width)
        return;
    const Box right = box_part(whole, left.width + 1, 0, whole.width, whole.height);
    box_rule(right, 0, "The path of the pair");
    path_picture_draw(box_part(inside(right), 0, 0, right.width, frame->kept_rows), split, part,
                      hidden);
    box_divide(whole, left.width);
}

/* The grid is taller in some phases than in others. Each phase is at its tallest in its last part.
 */
static int rows_of_union(const SlowStep *step, Box body) {
    const Parts *parts = &step->parts;
    size_t most = 0;
    for (size_t i = 0; i < parts->count; i++)
        if (i + 1 == parts->count || parts->at[i + 1].kind != parts->at[i].kind)
            most = MAX(most, line_count(union_part_text(&step->scene, parts->at[i],
                                                        (size_t)body.width, (size_t)body.height)
                                            .lines));
    return (int)most;
}

Status slow_draw(const SlowStep *step, size_t place, const char *section, size_t scroll_x,
                 bool hidden, Frame *frame) {
    const char *lead = fmt("%s  %s, slowly: ", section, step->subject);
    const Box body = inside(frame->whole);
    const size_t rows = (size_t)body.height;
    StepText text;
    assert(step->kind != SLOW_WHOLE && place < step->parts.count);
    const Part part = step->parts.at[place];
    if (step->kind == SLOW_SPLIT) {
        draw_split(&step->split, part, lead, hidden, frame);
        return STATUS_OK;
    }
    if (step->kind == SLOW_UNION && frame->kept_rows < body.height &&
        rows_of_union(step, body) > frame->kept_rows)
        frame->kept_rows = body.height;
    if (step->kind == SLOW_UNION)
        text = union_part_text(&step->scene, part, (size_t)body.width, rows);
    else if (step->kind == SLOW_TRIPLE)
        text = triple_part_text(&step->scene, &step->triple, part, rows);
    else
        TRY(digit_step_part_text(&step->digit, part, rows, &text));
    frame_title(frame, fmt("%s%s", lead, text.title));
    frame->extent.max_scroll_x = box_lines(body, scroll_x, text.lines);
    frame->sentence = text.sentence;
    return STATUS_OK;
}

Hints slow_hints(const Frame *frame) {
    static const Hint FIRST[] = {
        {KEYS_STEP, "next part"}, {KEYS_BACK, "back"}, {KEYS_SLOWLY, "leave"}, {0}};
    static const Hint LATER[] = {
        {KEYS_ROUND, "skip on"}, {KEYS_FINISH, "result"}, {KEYS_PLAY, "play"}, {0}};
    Hints hints = hints_of(FIRST);
    if (frame->extent.max_scroll_x > 0)
        hints_add(&hints, KEYS_SIDEWAYS, "scroll");
    hints_add_all(&hints, LATER);
    return hints;
}
