#include "ui/views/plot/rauzy_panel.h"

#include "engine/numeration/expansion.h"
#include "src/pictures/stars.h"
#include "src/study/origins.h"

enum { LEGEND_WIDTH = 22, BRIEF = 12 };

/* Each spot takes a reading of its own, so a long walk leaves no trail. */
static Status prepare_walk(const ViewContext *context, RauzyScene *scene) {
    enum { MOST_DIGITS_WITH_A_TRAIL = 400 };
    Study *study = context->study;
    const WalkedNumber walked = context->mode.walked;
    scene->digits.count = scene->step = scene->trail_length = 0;
    if (walked.own_digits)
        TRY(digits_append(study->context, &scene->digits,
                          kept_digits(context->texts, walked.own_digits)));
    else if (walked.n)
        TRY(numeration_digits(study->context, &study->word, kept_number(context->texts, walked.n),
                              &scene->digits));
    scene->step = MIN(walked.step, scene->digits.count);
    const size_t length =
        scene->step > MOST_DIGITS_WITH_A_TRAIL ? 1 : MIN(scene->step, LONGEST_TRAIL);
    for (size_t back = 0; back < length; back++) {
        mpz_ptr n = NULL;
        TRY(number_of(study, (Numeral){scene->digits.at, scene->step - back}, &n));
        TRY(fractal_marker(study, &scene->fractal, n, &scene->trail[back]));
        if (back == 0)
            scene->so_far = keep_number(context->texts, n);
    }
    scene->trail_length = length;
    return STATUS_OK;
}

Status rauzy_prepare(const ViewContext *context, const mpz_t n, RauzyScene *scene) {
    if (scene->fractal.points.count == 0)
        TRY(fractal_make(context->study, &scene->fractal));
    TRY(fractal_marker(context->study, &scene->fractal, n, &scene->own));
    return prepare_walk(context, scene);
}

static const char *walk_sign(void) {
    return glyphs_are_rich() ? PICKED "◆" PLAIN : PICKED "X" PLAIN;
}

static const char *value_in_legend(const mpz_t n, Id value) {
    enum { LONGEST = 10 };
    const char *number = number_brief(n, LONGEST);
    return fmt("ρ(%s) = %s", width_of(number) <= LONGEST ? number : "n", value_text(value));
}

/* The digits that are still to come are left out, as they may be being predicted. */
static const char *walk_legend(const DrawContext *context, const RauzyScene *scene) {
    if (scene->digits.count == 0)
        return QUIET "Enter walks this n,\nand marks its way.";
    const char *title = fmt(STRONG "The walk of %s" PLAIN,
                            number_brief(kept_number(context->texts, context->mode.walked.n), 9));
    if (scene->step == 0)
        return fmt("%s\nr reads a digit", title);
    return fmt("%s\ndigit %zu of %zu\n%s" PICKED "%s" PLAIN "\n%s %s\n%s", title, scene->step,
               scene->digits.count,
               scene->step > 1 ? digits_brief((Numeral){scene->digits.at, scene->step - 1}, 16)
                               : "",
               digits_text((Numeral){scene->digits.at + scene->step - 1, 1}), walk_sign(),
               value_in_legend(kept_number(context->texts, scene->so_far), scene->trail[0].value),
               scene->trail_length > 1 ? "○ where it has been" : "");
}

/* The values get the rows that the marks leave. */
static void draw_legend(Box box, const Stars *stars, const char *marks) {
    const char *values = stars_legend(stars);
    const int wanted = (int)line_count(values);
    const int spare = box.height - 1 - (int)line_count(marks);
    const int rows = MIN(wanted, MAX(spare, 2));
    box_put(box, 0, 0, fmt(STRONG "n = 1 to %d", RAUZY_POINTS));
    for (int row = 0; row < rows; row++) {
        const bool is_cut = row + 1 == rows && rows < wanted;
        box_put(box, 0, 1 + row,
                is_cut ? fmt("and %d more values", wanted - row) : next_line(&values));
    }
    box_put(box, 0, spare > rows ? rows + 2 : rows + 1, marks);
}

static void draw_marks(const Stars *stars, const RauzyScene *scene, const char *so_far) {
    for (size_t back = 1; back < scene->trail_length; back++)
        stars_mark(stars, scene->trail[back].point, "○", "");
    stars_mark(stars, scene->own.point, PICKED "@", "");
    if (scene->step > 0)
        stars_mark(stars, scene->trail[0].point, walk_sign(), fmt(PICKED " %s ", so_far));
}

static Hints hints_for(const RauzyScene *scene) {
    static const Hint LATER[] = {{KEYS_UP_DOWN, "zoom"},      {KEYS_OPEN, "walk"},
                                 {KEYS_VARIANT, "next plot"}, {KEYS_BACK, "back"},
                                 {KEYS_NEXT_VIEW, "view"},    {0}};
    Hints hints = {.count = 0};
    hints_add(&hints, KEYS_STEP, "next n");
    if (scene->digits.count > 0)
        hints_add(&hints, KEYS_ROUND, "digit");
    hints_add_all(&hints, LATER);
    return hints;
}

void rauzy_draw(const DrawContext *context, const RauzyScene *scene, const mpz_t n, size_t zoom,
                bool follows_walk, Frame *frame) {
    const Box body = frame->body;
    const Box area = box_part(body, 0, 0, body.width - LEGEND_WIDTH, body.height);
    const bool on_walk = follows_walk && scene->step > 0;
    mpz_srcptr so_far = scene->step > 0 ? kept_number(context->texts, scene->so_far) : n;
    const Marker focus = on_walk ? scene->trail[0] : scene->own;
    const Stars stars = stars_draw(area, &scene->fractal, focus.point, zoom);
    frame_title(frame, fmt("Beyond §9  The Rauzy fractal, coloured by ρ(n)%s",
                           zoom ? fmt(", enlarged %d times", 1 << zoom) : ""));
    draw_marks(&stars, scene, number_brief(so_far, BRIEF));
    draw_legend(box_part(body, area.width + 1, 0, LEGEND_WIDTH, body.height), &stars,
                fmt(PICKED "@" PLAIN " %s\n\n%s", value_in_legend(n, scene->own.value),
                    walk_legend(context, scene)));
    if (on_walk)
        frame->sentence =
            fmt(STRONG "%s" PLAIN ", at %s: the number that the walk has read so far. "
                       "r reads its next digit, and R goes one back.",
                rho_text(so_far, 2 * (size_t)BRIEF, focus.value), walk_sign());
    else
        frame->sentence =
            fmt(STRONG "%s" PLAIN ", at @. Each n is drawn where the vector of its prefix lies, "
                       "seen along the direction in which those grow. A spot shows its commonest "
                       "value.",
                rho_text(n, 30, focus.value));
    frame->hints = hints_for(scene);
}

void rauzy_forget(Context *context, RauzyScene *scene) {
    fractal_free(context, &scene->fractal);
    ARRAY_FREE(context, &scene->digits);
}
