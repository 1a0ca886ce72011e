#include "ui/views/shift/panels.h"

#include "src/explain/findings.h"
#include "src/explain/steps/pair_image.h"
#include "src/study/origins.h"

enum { LABEL_WIDTH = 9 };

static int cell_width(const ShiftNames *names) {
    size_t width = letter_width(&names->study->word) + 2;
    for (Id vector = 0; vector < interner_count(&names->shift->vectors); vector++)
        width = MAX(width, width_of(shift_vector_name(names, vector)));
    for (Id piece = 0; piece < interner_count(&names->shift->pieces); piece++)
        if (pair_interned(&names->shift->pieces, piece).upper.count == 1)
            width =
                MAX(width, width_of(shift_piece_name(names, names->shift->first_piece.at[piece])));
    if (!shift_has_pieces(names->shift) && names->elements)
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
} Band;

/* A piece's name stands under its first visible column, or as near to it as there is room. */
static void draw_piece(Box box, const Band *band, size_t column, int x, int *free_from) {
    const Split *rows = &band->names->shift->rows;
    const size_t piece = split_piece_at(rows, column);
    const bool begins = split_begin(rows, piece) == column;
    if (begins && column > 0)
        box_put(box, x, 0, ACCENT "│\n│\n│");
    if ((begins || x == LABEL_WIDTH) && rows->ends.at[piece] <= band->known)
        *free_from = 1 + box_put_styled(box, MAX(x + 1, *free_from), 3, STYLE_STRONG,
                                        shift_piece_name(band->names, piece));
}

/* Returns the place after the last column. */
static int draw_band(Box box, const Band *band, size_t first, size_t end) {
    const ShiftNames *names = band->names;
    const Shift *shift = names->shift;
    const Letter *rows[] = {shift->rows.upper.at, shift->rows.lower.at};
    int x = LABEL_WIDTH;
    int free_from = 0;
    const char *last_label = names->elements ? "triple" : "";
    box_put(box, 1, 0,
            fmt("leaves\nenters\nwindow\n%s", shift_has_pieces(shift) ? "piece" : last_label));
    for (size_t column = first; column < end; column++, x += band->width) {
        for (int row = 0; row < 2; row++)
            box_put(box, x + 1, row,
                    fmt(column + 1 == band->step ? PICKED "[%s]" : " %s",
                        letter_text(&names->study->word, rows[row][column])));
        if (column < band->known)
            box_put(box, x + 1, 2, shift_vector_name(names, shift->vector_after.at[column]));
        if (shift_has_pieces(shift) && column <= band->known)
            draw_piece(box, band, column, x, &free_from);
        else if (column < band->known)
            box_put(box, x + 1, 3, shift_triple_name(names, column));
    }
    return x;
}

int shift_draw_rows(Box box, const ShiftNames *names, size_t step, bool hidden) {
    enum { BAND_HEIGHT = 5 };
    const size_t columns = shift_columns(names->shift);
    const Band band = {names, step, hidden ? step - 1 : columns, cell_width(names)};
    const int per_band = MAX((box.width - LABEL_WIDTH - 2) / band.width, 1);
    const int visible = per_band * MAX((box.height + 1) / BAND_HEIGHT, 1);
    const size_t focus = MAX(step, 1) - 1;
    /* Several bands move on a whole band at a time. */
    size_t first = visible == per_band ? list_top(columns, focus, visible)
                                       : list_top((columns - 1) / (size_t)per_band + 1,
                                                  focus / (size_t)per_band, visible / per_band) *
                                             (size_t)per_band;
    const size_t end = MIN(first + (size_t)visible, columns);
    int y = 0;
    box_put(box, LABEL_WIDTH - 1, 0, first > 0 ? "‹\n‹" : "");
    for (; first < end; first += (size_t)per_band, y += BAND_HEIGHT) {
        const size_t band_end = MIN(first + (size_t)per_band, end);
        const int x = draw_band(box_below(box, y), &band, first, band_end);
        box_put(box, x + 1, y, band_end == end && end < columns ? "›\n›" : "");
    }
    return MAX(y, 1) - 1;
}

static void add_pair_cells(Text *rows, const Word *word, Pair pair) {
    enum { LONGEST = 80 };
    text_add(&rows[0], "\t%s", letters_brief(word, pair.upper, LONGEST));
    text_add(&rows[1], "\t%s", letters_brief(word, pair.lower, LONGEST));
}

/* Follows the first pieces of the shorter number through φ, the move, and the new cuts. */
static Status why_rows(const ShiftNames *names, size_t shorter, Digit digit, const char **text) {
    enum { MOST_PIECES = 12, ROWS = 7 };
    const Shift *shift = names->shift;
    const Word *word = &names->study->word;
    const char *labels[ROWS] = {fmt("moved %zu", shorter),
                                "",
                                "apply φ:",
                                fmt("moved %zu", shift->n - digit),
                                fmt("digit %d:", digit),
                                fmt("moved %zu", shift->n),
                                "cut again"};
    Text rows[ROWS];
    Text all = text_new();
    for (size_t row = 0; row < ROWS; row++)
        rows[row] = text_new();
    for (size_t piece = 0, next = 0; piece < MIN(shift->before.ends.count, MOST_PIECES); piece++) {
        const Pair pair = split_piece(&shift->before, piece);
        Text pieces = text_new();
        for (size_t row = 0; row < ROWS && piece > 0; row++)
            text_put(&rows[row], row + 1 < ROWS ? "\t" ACCENT "│" PLAIN : "\t");
        add_pair_cells(rows, word, pair);
        PairImage image;
        TRY(pair_image_make(names->study, pair, digit, &image));
        add_pair_cells(rows + 2, word, image.applied);
        add_pair_cells(rows + 4, word, split_whole(image.moved));
        for (size_t i = 0; i < image.moved->ends.count; i++)
            text_join(&pieces, " ", shift_piece_name(names, next++));
        text_add(&rows[ROWS - 1], "\t" STRONG "%s" PLAIN, pieces.at);
    }
    for (size_t row = 0; row < ROWS; row++)
        if (digit > 0 || row < 4 || row + 1 == ROWS)
            text_add(&all, "%s%s\n", labels[row], rows[row].at);
    *text = tabulated_by(all.at, "", " ");
    return STATUS_OK;
}

static const char *why_in_words(const ShiftNames *names, const char *shorter, Digit digit) {
    const Shift *shift = names->shift;
    if (shift->digits.count == 1)
        return fmt("%zu has just one digit. Press a digit key to append another, and see what φ "
                   "does to both rows.",
                   shift->n);
    return fmt(
        "φ leaves the word as it is, and turns the prefix of length %s into that of length %zu; "
        "the digit %d then adds %s. A triple (the vector before the move, the letter that leaves, "
        "and the letters around the one that enters) is all that it takes to work out the triples "
        "of the longer windows. The Search view does that step by step.",
        shorter, shift->n - digit, digit, digit == 0 ? "no letter" : counted(digit, "letter"));
}

Status shift_draw_why(Box box, const ShiftNames *names, size_t sideways, size_t *max_scroll_x) {
    enum { REMARK_WIDTH = 28, BRIEF = 12 };
    const Shift *shift = names->shift;
    const Numeral digits = digits_numeral(&shift->digits);
    const Numeral head = numeral_head(digits, digits.count - 1);
    const Digit digit = digits.at[head.count];
    const Box text = box_part(box, 1, 1, box.width - 2, box.height);
    mpz_ptr shorter = NULL;
    const char *rows = NULL;
    TRY(number_of(names->study, head, &shorter));
    box_rule(box, 0,
             head.count == 0 ? "Why one digit is one step"
                             : fmt("Why one digit is one step: %s (n = %s) becomes %s (n = %zu)",
                                   digits_brief(head, BRIEF), number_text(shorter),
                                   digits_brief(digits, BRIEF), shift->n));
    if (head.count == 0 || !shift_has_pieces(shift)) {
        box_paragraph(text, 0, why_in_words(names, number_text(shorter), digit));
        return STATUS_OK;
    }
    TRY(why_rows(names, mpz_get_ui(shorter), digit, &rows));
    const int width = MIN(text.width - REMARK_WIDTH - 2, (int)width_of(rows) + 1);
    *max_scroll_x = box_lines(box_part(text, 0, 0, width, text.height), sideways, rows);
    const char *zeros = repeated(letter_text(&names->study->word, 0), MIN(digit, 4U));
    const char *moved = digit > 4 ? fmt("%d letters go to the back\n", digit)
                                  : fmt("%s goes from front to back\n", zeros);
    box_put(text, width + 2, 0,
            fmt("the pieces of Z(%s)\n\nφ leaves the word as it is,\nand stretches the shift\n%s"
                "old cuts survive, so each\npiece is handled on its own",
                number_text(shorter), digit == 0 ? "" : moved));
    return STATUS_OK;
}
