#include "src/pictures/figures/split_figure.h"

#include <math.h>

#include "src/explain/steps/split_working.h"
#include "src/explain/word_names.h"

enum { LETTER_SIZE = 14, NAME_SIZE = 12, ROW_HEIGHT = 17, BAND_HEIGHT = 60, LEAST_CELL = 22 };
enum { MOST_COLUMNS = 2000 };

typedef struct {
    Figure *figure;
    const Study *study;
    Naming naming;
    Interner *strangers; /* the pieces without a name of the search's */
    double cell;         /* the width of a letter */
    size_t columns;      /* drawn so far */
    Point at;            /* where the next column begins, between the two rows */
    size_t rows_step;    /* at which their letters show */
} Board;

static Status name_piece(const Board *board, Pair piece, const char **name) {
    Id number = naming_find(&board->naming, piece);
    const char *symbol = number == NO_ID ? "p" : "ζ";
    if (number == NO_ID)
        TRY(pair_intern(board->study->context, board->strangers, piece, &number));
    *name = fmt("%s%u", symbol, number + 1);
    return STATUS_OK;
}

static void draw_letter(const Board *board, Letter letter, double rise) {
    const Word *word = &board->study->word;
    figure_text(board->figure,
                (FigureText){.at = {board->at.x + board->cell / 2, board->at.y - rise},
                             .text = word_letter_name(word, letter),
                             .size = LETTER_SIZE,
                             .ink = ink_of_hue(hue_number(word->given_as[letter]))});
}

static void draw_cut(const Board *board) {
    const Point at = board->at;
    FigureCurve cut =
        curve_straight((Point){at.x, at.y - ROW_HEIGHT - 1}, (Point){at.x, at.y + ROW_HEIGHT + 1});
    cut.pen = 1.1;
    figure_curve(board->figure, cut);
}

static void draw_name(const Board *board, double from, const char *name, size_t step) {
    figure_at_step(board->figure, step);
    figure_text(board->figure,
                (FigureText){.at = {(from + board->at.x) / 2, board->at.y + ROW_HEIGHT + 9},
                             .text = name,
                             .size = NAME_SIZE,
                             .has_names = true});
}

/* A piece is broken only if it is longer than a whole band. Each band has the cuts at its ends.
 * Letters are evenly spaced, so that they do not give away a cut that is still to come. */
static void draw_piece(Board *board, Pair piece, const char *name, size_t step) {
    const double width = (double)piece.upper.count * board->cell;
    if (board->at.x > 0 && board->at.x + width > PAGE_WIDTH)
        board->at = (Point){0, board->at.y + BAND_HEIGHT};
    figure_at_step(board->figure, step);
    if (board->at.x <= 0)
        draw_cut(board);
    double from = board->at.x;
    for (size_t column = 0; column < piece.upper.count; column++) {
        if (width > PAGE_WIDTH && board->at.x + board->cell > PAGE_WIDTH) {
            draw_name(board, from, fmt("%s …", name), step);
            board->at = (Point){0, board->at.y + BAND_HEIGHT};
            from = 0;
        }
        figure_at_step(board->figure, board->rows_step);
        draw_letter(board, piece.upper.at[column], ROW_HEIGHT / 2.0);
        draw_letter(board, piece.lower.at[column], -ROW_HEIGHT / 2.0);
        board->at.x += board->cell;
    }
    draw_name(board, from, name, step);
    draw_cut(board);
}

/* Beside the rows, if there is room. */
static void draw_set(const Board *board, const char *set) {
    const Point at = {board->at.x + LEAST_CELL, board->at.y};
    if (at.x + figure_text_width(set, NAME_SIZE) > PAGE_WIDTH)
        figure_paragraph(board->figure, set, INK_BLACK, true);
    else
        figure_text(board->figure,
                    (FigureText){at, set, NAME_SIZE, .anchor = ANCHOR_START, .has_names = true});
}

static Status draw_split(Board *board, const Split *split, const char *name, const char *how) {
    Context *context = board->study->context;
    const char **names = scratch_allocate(split->ends.count, sizeof *names);
    Interner *seen = scratch_interner(context);
    Text members = text_new();
    board->columns += split->upper.count;
    if (board->columns > MOST_COLUMNS)
        return FAIL(context, STATUS_LIMIT,
                    "a figure shows at most %d columns of letters, and these words and their "
                    "images have more",
                    MOST_COLUMNS);
    for (size_t piece = 0; piece < split->ends.count; piece++) {
        const size_t known = interner_count(seen);
        Id id = 0;
        TRY(name_piece(board, split_piece(split, piece), &names[piece]));
        TRY(pair_intern(context, seen, split_piece(split, piece), &id));
        if (id == known)
            text_join(&members, ", ", names[piece]);
    }
    figure_paragraph(board->figure, how, INK_BLACK, true);
    board->at = (Point){0, board->figure->high.y + ROW_HEIGHT + 7};
    for (size_t piece = 0; piece < split->ends.count; piece++)
        draw_piece(board, split_piece(split, piece), names[piece], board->rows_step + 1 + piece);
    draw_set(board, fmt("%s = {%s}", name, members.at));
    return STATUS_OK;
}

static const char *image_recipe(size_t digit) {
    if (digit == 0)
        return "After φ:";
    return fmt("After φ and moving %s to the end of the lower row:", counted(digit, "letter"));
}

Status split_figure(const Study *study, Pair pair, Figure *figure) {
    enum { GAP = 7 };
    Context *context = study->context;
    const Word *word = &study->word;
    Split *split = scratch_split(context);
    Board board = {figure, study, naming_of_study(study), .strangers = scratch_interner(context),
                   .cell = LEAST_CELL};
    for (size_t letter = 0; letter < word_letter_count(word); letter++)
        board.cell =
            fmax(board.cell, figure_text_width(word_letter_name(word, letter), LETTER_SIZE) + 5);
    *figure = (Figure){.title = fmt("A co-decomposition (%s)", word_title(word))};
    TRY(codecompose(context, word, pair, split));
    TRY(draw_split(&board, split, "Dec", "The two words:"));
    for (size_t digit = 0; word->kind != WORD_OTHER && digit < word->digit_count; digit++) {
        const Status status = codecompose_image(context, word, pair, digit, split);
        figure->high.y += GAP;
        board.rows_step = figure->last_step + 1;
        figure_at_step(figure, board.rows_step);
        if (status == STATUS_OK)
            TRY(draw_split(&board, split, fmt("D%zu", digit), image_recipe(digit)));
        else if (status == STATUS_UNFIT)
            figure_paragraph(figure, fmt("D%zu does not exist for these words.", digit), INK_BLACK,
                             true);
        else
            return status;
    }
    return STATUS_OK;
}
