#include "src/explain/steps/strip_picture.h"

#include "engine/search/strips.h"
#include "src/base/glyphs.h"

/* Equal rows have the same letter. */
typedef struct {
    const Strip *strip;
    const StripPlan *plan;
    size_t pitch;
} Ribbon;

static void release_strip(Context *context, void *strip) {
    ARRAY_FREE(context, &((Strip *)strip)->kinds);
}

static size_t first_like(const Strip *strip, size_t row) {
    size_t first = 0;
    while (!strip_rows_agree(strip, first, row))
        first++;
    return first;
}

static const char *row_name(const Strip *strip, size_t row) {
    static const char NAMES[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz?";
    const size_t first = first_like(strip, row);
    size_t number = 0;
    for (size_t before = 0; before < first; before++)
        number += first_like(strip, before) == before;
    return substring(NAMES + MIN(number, sizeof NAMES - 2), 1);
}

/* The strip at that length. So many rows after the fringe have the style. */
static const char *ribbon_line(const Ribbon *ribbon, size_t rows, size_t marked,
                               const char *style) {
    const size_t fringe = ribbon->plan->fringe;
    Text line = text_new();
    for (size_t row = 0; row < rows; row++) {
        const char *name =
            row_name(ribbon->strip, strip_row_of(ribbon->plan, ribbon->strip->rows, rows, row));
        text_add(&line, "%s%s" PLAIN "%s", row >= fringe && row < fringe + marked ? style : STRONG,
                 name, repeated(" ", ribbon->pitch - 1));
    }
    return fmt(" %s\n", line.at);
}

static const char *mark_line(const Ribbon *ribbon, size_t marked, const char *label) {
    return fmt(" %s%s %s\n", repeated(" ", ribbon->plan->fringe * ribbon->pitch),
               repeated("^", (marked - 1) * ribbon->pitch + 1), label);
}

static const char *cut_lines(const Ribbon *ribbon, int32_t periods) {
    const size_t rows = ribbon->strip->rows;
    const size_t moved = (size_t)MAX(periods, -periods) * ribbon->plan->period;
    const char *count = counted((size_t)MAX(periods, -periods), "period");
    if (periods == 0)
        return fmt("%s\nIt needs no cut.\n", ribbon_line(ribbon, rows, 0, PLAIN));
    if (periods > 0)
        return fmt("%s%sWhat is kept\n%s", ribbon_line(ribbon, rows, moved, PICKED),
                   mark_line(ribbon, moved, fmt("%s taken out\n", count)),
                   ribbon_line(ribbon, rows - moved, 0, PLAIN));
    return fmt("%s\nWhat is kept\n%s%s", ribbon_line(ribbon, rows, 0, PLAIN),
               ribbon_line(ribbon, rows + moved, moved, FRESH),
               mark_line(ribbon, moved, fmt("%s put back", count)));
}

Status strip_picture(Context *context, const Subsets *subsets, Origin arrow, size_t width,
                     const char **lines) {
    Strip *strip = scratch_object(context, sizeof *strip, release_strip);
    const StripPlan *plan = strips_plan(subsets->elements);
    const size_t least_cut = strip_rows_to_cut(plan);
    const Id next = automaton_next(&subsets->automaton, arrow.from, arrow.digit);
    TRY(strip_before_cut(context, subsets, arrow, strip));
    const Ribbon ribbon = {strip, plan, 2 * MAX(strip->rows, least_cut) < width ? 2 : 1};
    const size_t middle = strip->rows - MIN(strip->rows, 2 * plan->fringe);
    const char *picture = NULL;
    if (next == NO_ID)
        picture = fmt("%s%s", ribbon_line(&ribbon, strip->rows, middle, WARNING),
                      mark_line(&ribbon, middle, fmt("lacks the period %zu", plan->period)));
    else if (subsets_is_cut(subsets, next))
        picture = cut_lines(&ribbon, *subsets_addends(subsets, arrow.from, arrow.digit));
    else
        picture = fmt("%s\nIt is cut only from %zu rows on.\n",
                      ribbon_line(&ribbon, strip->rows, 0, PLAIN), least_cut);
    *lines = fmt(
        "The new strip: %s\n%s\n%s", counted(strip->rows, "row"), picture,
        wrapped("A letter stands for a row of triples. Equal rows have the same letter.", width));
    return STATUS_OK;
}
