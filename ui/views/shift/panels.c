#include "ui/views/shift/panels.h"

enum { LABEL_WIDTH = 9 };

int shift_band_rows(const ShiftNames *names) { return (int)line_count(shift_row_labels(names)); }

static int cell_width(const ShiftNames *names) {
    size_t width = letter_width(&names->study->word) + 2;
    for (Id vector = 0; vector < interner_count(&names->shift->vectors); vector++)
        width = MAX(width, width_of(shift_vector_name(names, vector)));
    for (Id piece = 0; piece < interner_count(&names->shift->pieces); piece++)
        if (pair_interned(&names->shift->pieces, piece).upper.count == 1)
            width =
                MAX(width, width_of(shift_piece_name(names, names->shift->first_piece.at[piece])));
    for (Id id = 0; id < interner_count(&names->shift->classes); id++)
        width = MAX(width, width_of(shift_class_name(names, id)));
    if (shift_names_triples(names))
        width = MAX(width,
                    width_of(element_name(names->elements, (Id)elements_count(names->elements))));
    return (int)width + 1;
}

/* What one band of the rows shows. */
typedef struct {
    const ShiftNames *names;
    size_t step;
    size_t known; /* the columns whose outcome may be shown */
    int width;    /* of a column */
    Hotspots *hotspots;
} Band;

/* A click on a piece opens its page, or goes to its end if it has none. */
static Event event_for_piece(const ShiftNames *names, size_t piece) {
    const Shift *shift = names->shift;
    if (!names->elements)
        return event_to_pick(0, shift->rows.ends.at[piece]);
    const Label label = {LABEL_ELEMENT, names->pieces[shift->piece_number.at[piece]]};
    return event_to_go(target_details(label, STAGE_DEFAULT));
}

/* What the step has just finished stands out, and what is still to come is quiet. */
static Style style_at(const Band *band, size_t step, bool is_new, Style usual) {
    if (step == band->step)
        return is_new ? STYLE_FRESH : STYLE_PICKED;
    return band->step > 0 && step > band->step ? STYLE_QUIET : usual;
}

/* A piece's name stands under its first visible column, or as near to it as there is room. */
static void draw_piece(Box box, const Band *band, size_t column, int x, int *free_from) {
    const Shift *shift = band->names->shift;
    const Split *rows = &shift->rows;
    const size_t piece = split_piece_at(rows, column);
    const bool begins = split_begin(rows, piece) == column;
    if (begins && column > 0)
        box_put_styled(box, x, 0, column == band->step ? STYLE_FRESH : STYLE_ACCENT, "│\n│\n│");
    if ((!begins && x != LABEL_WIDTH) || rows->ends.at[piece] > band->known)
        return;
    const bool is_new = shift->first_piece.at[shift->piece_number.at[piece]] == piece;
    const int left = MAX(x + 1, *free_from);
    const int end =
        box_put_styled(box, left, 3, style_at(band, rows->ends.at[piece], is_new, STYLE_STRONG),
                       shift_piece_name(band->names, piece));
    hotspots_add_row(band->hotspots, box, left, 3, end - left, event_for_piece(band->names, piece));
    *free_from = end + 1;
}

static void draw_vector(Box box, const Band *band, size_t column, int x) {
    const Shift *shift = band->names->shift;
    const Id vector = shift->vector_after.at[column];
    const bool is_new = vector > 0 && shift->first_column.at[vector - 1] == column;
    box_put_styled(box, x + 1, 2, style_at(band, column + 1, is_new, STYLE_PLAIN),
                   shift_vector_name(band->names, vector));
}

static void draw_class(Box box, const Band *band, size_t column, int x) {
    const Shift *shift = band->names->shift;
    box_put_styled(box, x + 1, shift_band_rows(band->names) - 1,
                   style_at(band, column + 1, shift_class_is_new(shift, column), STYLE_PLAIN),
                   shift_class_name(band->names, shift->class_after.at[column]));
}

/* Returns the place after the last column. */
static int draw_band(Box box, const Band *band, size_t first, size_t end) {
    const ShiftNames *names = band->names;
    const Shift *shift = names->shift;
    const Letter *rows[] = {shift->rows.upper.at, shift->rows.lower.at};
    int x = LABEL_WIDTH;
    int free_from = 0;
    const Word *word = &names->study->word;
    box_put(box, 1, 0, shift_row_labels(names));
    for (size_t column = first; column < end; column++, x += band->width) {
        for (int row = 0; row < 2; row++)
            box_put(box, x + 1, row,
                    fmt(column + 1 == band->step ? PICKED "[%s]" : " %s",
                        letter_text(word, rows[row][column])));
        hotspots_add(band->hotspots, box_part(box, x, 0, band->width, 3),
                     event_to_pick(0, column + 1));
        if (column < band->known)
            draw_vector(box, band, column, x);
        if (shift_has_pieces(shift) && column <= band->known)
            draw_piece(box, band, column, x, &free_from);
        else if (column < band->known)
            box_put(box, x + 1, 3, shift_triple_name(names, column));
        if (column < MIN(band->known, shift->class_after.count))
            draw_class(box, band, column, x);
    }
    return x;
}

int shift_draw_rows(Box box, const ShiftNames *names, size_t step, bool hidden,
                    Hotspots *hotspots) {
    const int band_height = shift_band_rows(names) + 1;
    const size_t columns = shift_columns(names->shift);
    const Band band = {.names = names,
                       .step = step,
                       .known = hidden ? step - 1 : columns,
                       .width = cell_width(names),
                       .hotspots = hotspots};
    const int per_band = MAX((box.width - LABEL_WIDTH - 2) / band.width, 1);
    const int visible = per_band * MAX((box.height + 1) / band_height, 1);
    const size_t focus = MAX(step, 1) - 1;
    /* Several bands move on a whole band at a time. */
    size_t first = visible == per_band ? list_top(columns, focus, visible)
                                       : list_top((columns - 1) / (size_t)per_band + 1,
                                                  focus / (size_t)per_band, visible / per_band) *
                                             (size_t)per_band;
    const size_t end = MIN(first + (size_t)visible, columns);
    int y = 0;
    box_put(box, LABEL_WIDTH - 1, 0, first > 0 ? "‹\n‹" : "");
    for (; first < end; first += (size_t)per_band, y += band_height) {
        const size_t band_end = MIN(first + (size_t)per_band, end);
        const int x = draw_band(box_below(box, y), &band, first, band_end);
        box_put(box, x + 1, y, band_end == end && end < columns ? "›\n›" : "");
    }
    return MAX(y, 1) - 1;
}

static const char *why_in_words(const AppendedDigit *step) {
    const size_t n = step->names.shift->n;
    if (step->head.count == 0)
        return fmt("%zu has just one digit. Press a digit key to append another, and see what φ "
                   "does to both rows.",
                   n);
    return fmt(
        "φ leaves the word as it is, and turns the prefix of length %zu into that of length %zu; "
        "the digit %d then adds %s. A triple (the vector before the move, the letter that leaves, "
        "and the letters around the one that enters%s) is all that it takes to work out the "
        "triples of the longer windows. %s",
        step->shorter, n - step->digit, step->digit,
        step->digit == 0 ? "no letter" : counted(step->digit, "letter"),
        shift_triple_remark(&step->names),
        step->names.study->word.is_primitive
            ? "The Search view does that step by step."
            : "But a search by sets needs a primitive φ, and this is not.");
}

Status shift_draw_why(Box box, const AppendedDigit *step, size_t sideways, size_t *max_scroll_x) {
    enum { REMARK_WIDTH = 28 };
    const Digit digit = step->digit;
    const Box text = box_part(box, 1, 1, box.width - 2, box.height);
    const char *rows = NULL;
    box_rule(box, 0,
             step->head.count == 0 ? "Why one digit is one step"
                                   : fmt("Why one digit is one step: %s", digit_step_title(step)));
    if (!digit_step_has_pieces(step)) {
        box_paragraph(text, 0, why_in_words(step));
        return STATUS_OK;
    }
    TRY(digit_step_rows(step, &rows));
    const int width = MIN(text.width - REMARK_WIDTH - 2, (int)width_of(rows) + 1);
    *max_scroll_x = box_lines(box_part(text, 0, 0, width, text.height), sideways, rows);
    const char *zeros = repeated(letter_text(&step->names.study->word, 0), MIN(digit, 4U));
    const char *moved = digit > 4 ? fmt("%d letters go to the back\n", digit)
                                  : fmt("%s goes from front to back\n", zeros);
    box_put(text, width + 2, 0,
            fmt("the pieces of Z(%zu)\n\nφ leaves the word as it is,\nand stretches the shift\n%s"
                "old cuts survive, so each\npiece is handled on its own",
                step->shorter, digit == 0 ? "" : moved));
    return STATUS_OK;
}
