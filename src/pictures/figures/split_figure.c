#include "src/pictures/figures/split_figure.h"

#include <math.h>

#include "src/explain/steps/split_working.h"
#include "src/explain/word_names.h"

enum { LETTER_SIZE = 14, NAME_SIZE = 12, ROW_HEIGHT = 17, BAND_HEIGHT = 60, PADDING = 8 };
enum { MOST_COLUMNS = 2000 };

typedef struct {
    Figure *figure;
    const Study *study;
    Naming naming;
    Interner *strangers; /* the pieces without a name of the search's */
    double cell;         /* the width of a letter */
    size_t columns;      /* drawn so far */
    Point at;            /* where the next column begins, between the two rows */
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

static void draw_name(const Board *board, double from, const char *name) {
    figure_text(board->figure,
                (FigureText){.at = {(from + board->at.x) / 2, board->at.y + ROW_HEIGHT + 9},
                             .text = name,
                             .size = NAME_SIZE,
                             .has_names = true});
}

/* A piece is broken only if it is longer than a whole band. Each band has the cuts at its ends. */
static void draw_piece(Board *board, Pair piece, const char *name) {
    const double width = (double)piece.upper.count * board->cell + 2 * PADDING;
    if (board->at.x > 0 && board->at.x + width > PAGE_WIDTH)
        board->at = (Point){0, board->at.y + BAND_HEIGHT};
    if (board->at.x <= 0)
        draw_cut(board);
    double from = board->at.x;
    board->at.x += PADDING;
    for (size_t column = 0; column < piece.upper.count; column++) {
        if (width > PAGE_WIDTH && board->at.x + board->cell + PADDING > PAGE_WIDTH) {
            draw_name(board, from, fmt("%s …", name));
            board->at = (Point){PADDING, board->at.y + BAND_HEIGHT};
            from = 0;
        }
        draw_letter(board, piece.upper.at[column], ROW_HEIGHT / 2.0);
        draw_letter(board, piece.lower.at[column], -ROW_HEIGHT / 2.0);
        board->at.x += board->cell;
    }
    board->at.x += PADDING;
    draw_cut(board);
    draw_name(board, from, name);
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
    figure_paragraph(board->figure, fmt("%s = {%s}%s", name, members.at, how), INK_BLACK, true);
    board->at = (Point){0, board->figure->high.y + ROW_HEIGHT + 7};
    for (size_t piece = 0; piece < split->ends.count; piece++)
        draw_piece(board, split_piece(split, piece), names[piece]);
    return STATUS_OK;
}

static const char *image_recipe(size_t digit) {
    if (digit == 0)
        return ", after φ";
    return fmt(", after φ and moving %s to the end of the lower row", counted(digit, "letter"));
}

Status split_figure(const Study *study, Pair pair, Figure *figure) {
    enum { GAP = 10 };
    Context *context = study->context;
    const Word *word = &study->word;
    Split *split = scratch_split(context);
    Board board = {figure, study, naming_of_study(study), .strangers = scratch_interner(context)};
    for (size_t letter = 0; letter < word_letter_count(word); letter++)
        board.cell =
            fmax(board.cell, figure_text_width(word_letter_name(word, letter), LETTER_SIZE) + 5);
    *figure = (Figure){.title = fmt("A co-decomposition (%s)", word_title(word))};
    TRY(codecompose(context, word, pair, split));
    TRY(draw_split(&board, split, "Dec", ""));
    for (size_t digit = 0; word->kind != WORD_OTHER && digit < word->digit_count; digit++) {
        const Status status = codecompose_image(context, word, pair, digit, split);
        figure->high.y += GAP;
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
