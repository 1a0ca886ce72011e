#include "src/formats/screen_figure.h"

/* Of a cell, in pixels. */
enum { WIDTH = 10, HEIGHT = 20, MOST_POINTS = 5 };
static const double PEN = 1.3, TEXT_SIZE = 18.75, TEXT_MIDDLE = 9.75;

/* A character is all the strokes that list it. Those with no pen are filled. */
static const struct {
    const CodePoint *codes;
    double pen;
    size_t count;
    Point at[MOST_POINTS];
} STROKES[] = {
    {U"│├┤┼", 1.3, 2, {{5, 0}, {5, 20}}},
    {U"┌┐┬", 1.3, 2, {{5, 10}, {5, 20}}},
    {U"└┘┴", 1.3, 2, {{5, 0}, {5, 10}}},
    {U"─┬┴┼", 1.3, 2, {{0, 10}, {10, 10}}},
    {U"┌└├", 1.3, 2, {{5, 10}, {10, 10}}},
    {U"┐┘┤", 1.3, 2, {{0, 10}, {5, 10}}},
    {U"╱", 1.3, 2, {{0, 20}, {10, 0}}},
    {U"╲", 1.3, 2, {{0, 0}, {10, 20}}},
    {U"✓", 1.3, 3, {{1, 11}, {4, 15}, {9, 5}}},
    {U"□", 1.3, 5, {{1, 6}, {9, 6}, {9, 14}, {1, 14}, {1, 6}}},
    {U"●", 9, 2, {{5, 10}, {5, 10}}},
    {U"■", 0, 4, {{1, 6}, {9, 6}, {9, 14}, {1, 14}}},
    {U"▌", 0, 4, {{0, 0}, {5, 0}, {5, 20}, {0, 20}}},
    {U"▲", 0, 3, {{5, 5}, {10, 15}, {0, 15}}},
    {U"▼", 0, 3, {{0, 5}, {10, 5}, {5, 15}}},
    {U"►", 0, 3, {{0, 6}, {10, 10}, {0, 14}}},
    {U"◄", 0, 3, {{10, 6}, {10, 14}, {0, 10}}},
    {U"◆", 0, 4, {{5, 5}, {10, 10}, {5, 15}, {0, 10}}},
    {U"★", 0, 5, {{5, 5}, {8, 14.5}, {0, 8.6}, {10, 8.6}, {2, 14.5}}},
};

/* It draws in one cell. */
typedef struct {
    Figure *figure;
    Point corner;
    Ink ink, paper;
    int repeats; /* of the same cell from here on, which a level stroke covers at once */
} Stamp;

typedef struct {
    Figure *figure;
    Box screen;
    Paper paper;
} Drawing;

static Stamp stamp_at(const Drawing *drawing, int x, int y) {
    const GridCell *cell = box_cell(drawing->screen, x, y);
    const Ink ink = ink_rgb(drawing->paper, cell->style, cell->hue);
    const Ink paper = cell->ground == NO_HUE ? paper_rgb(drawing->paper)
                                             : ink_rgb(drawing->paper, STYLE_PLAIN, cell->ground);
    const bool is_reversed = STYLE_LOOKS[cell->style].is_reversed;
    return (Stamp){drawing->figure,
                   {x * WIDTH, y * HEIGHT},
                   is_reversed ? paper : ink,
                   is_reversed ? ink : paper,
                   1};
}

static Point within(const Stamp *stamp, double x, double y) {
    return (Point){stamp->corner.x + x, stamp->corner.y + y};
}

static void draw_tile(const Stamp *stamp, Ink ink, double top, double bottom) {
    const double right = stamp->repeats * WIDTH;
    const Point corners[] = {within(stamp, 0, top), within(stamp, right, top),
                             within(stamp, right, bottom), within(stamp, 0, bottom)};
    figure_stroke(stamp->figure, (Brush){.ink = ink, .is_tiled = true}, corners, 4);
}

static void draw_level(const Stamp *stamp, double y) {
    const Point ends[] = {within(stamp, 0, y), within(stamp, stamp->repeats * WIDTH, y)};
    figure_stroke(stamp->figure, (Brush){.ink = stamp->ink, .pen = PEN}, ends, 2);
}

/* False if the character is none that fills the width of its cell. */
static bool draw_band(const Stamp *stamp, CodePoint code) {
    if (code == U'─')
        draw_level(stamp, HEIGHT / 2.0);
    else if (code == U'▀')
        draw_tile(stamp, stamp->ink, 0, HEIGHT / 2.0);
    else if (code >= U'▁' && code <= U'█')
        draw_tile(stamp, stamp->ink, (U'█' - code) * HEIGHT / 8.0, HEIGHT);
    else if (code >= U'░' && code <= U'▓')
        draw_tile(stamp, mixed_rgb(stamp->ink, stamp->paper, code - U'░' + 1, 4), 0, HEIGHT);
    else
        return false;
    return true;
}

/* The dots are as far apart within a cell as from one cell to the next. */
static void draw_braille(const Stamp *stamp, CodePoint dots) {
    static const Point PLACES[] = {{0, 0}, {0, 1}, {0, 2}, {1, 0}, {1, 1}, {1, 2}, {0, 3}, {1, 3}};
    for (size_t i = 0; i < COUNT_OF(PLACES); i++)
        if (dots >> i & 1)
            figure_dot(
                stamp->figure,
                within(stamp, (PLACES[i].x + 0.5) * WIDTH / 2, (PLACES[i].y + 0.5) * HEIGHT / 4), 4,
                stamp->ink);
}

/* False if the character is left to a font. */
static bool draw_mark(const Stamp *stamp, CodePoint code) {
    bool is_drawn = code == U'○' || (code >= U'⠀' && code <= U'⣿');
    if (code == U'○')
        figure_box(stamp->figure,
                   (FigureBox){within(stamp, 5, 10), {8, 8}, 4, INK_NONE, stamp->ink, PEN});
    else if (is_drawn)
        draw_braille(stamp, code - U'⠀');
    for (size_t i = 0; code >= U'─' && i < COUNT_OF(STROKES); i++)
        for (const CodePoint *each = STROKES[i].codes; *each; each++) {
            if (*each != code)
                continue;
            Point points[MOST_POINTS];
            for (size_t j = 0; j < STROKES[i].count; j++)
                points[j] = within(stamp, STROKES[i].at[j].x, STROKES[i].at[j].y);
            figure_stroke(stamp->figure, (Brush){.ink = stamp->ink, .pen = STROKES[i].pen}, points,
                          STROKES[i].count);
            is_drawn = true;
        }
    return is_drawn;
}

/* Neighbouring letters of one look, with single spaces between them. */
typedef struct {
    FigureText *shape; /* NULL if nothing may be added to it */
    Text letters;
    int end;
} Lettering;

/* Browsers do not agree on how many places a wide, rare or accented letter takes in a list of them,
 * so it stands alone. */
static void draw_letter(const Stamp *stamp, Box screen, int x, int y, Lettering *run) {
    const GridCell *cell = box_cell(screen, x, y);
    const bool is_wide = x + 1 < screen.width && cell[1].code == 0;
    const bool is_alone = is_wide || cell->accent || cell->code > 0xffff;
    const bool is_bold = STYLE_LOOKS[cell->style].is_bold;
    if (is_alone || !run->shape || run->shape->ink != stamp->ink ||
        run->shape->is_bold != is_bold || x > run->end + (cell[-1].code == ' ')) {
        figure_text(stamp->figure,
                    (FigureText){.at = within(stamp, is_wide ? WIDTH : WIDTH / 2.0, TEXT_MIDDLE),
                                 .size = TEXT_SIZE,
                                 .ink = stamp->ink,
                                 .is_bold = is_bold});
        *run = (Lettering){&stamp->figure->last->text, text_new(), x};
    }
    text_put(&run->letters, x > run->end ? " " : "");
    text_put_code_point(&run->letters, cell->code);
    if (cell->accent)
        text_put_code_point(&run->letters, cell->accent);
    run->shape->text = run->letters.at;
    run->end = x + 1;
    if (is_alone)
        run->shape = NULL;
}

static void draw_grounds(const Drawing *drawing, int y) {
    const Box screen = drawing->screen;
    for (int x = 0; x < screen.width;) {
        Stamp stamp = stamp_at(drawing, x, y);
        while (++x < screen.width && stamp_at(drawing, x, y).paper == stamp.paper)
            stamp.repeats++;
        if (stamp.paper != paper_rgb(drawing->paper))
            draw_tile(&stamp, stamp.paper, 0, HEIGHT);
    }
}

static bool cells_look_alike(const GridCell *left, const GridCell *right) {
    return left->style == right->style && left->hue == right->hue && left->ground == right->ground;
}

static void draw_row(const Drawing *drawing, int y) {
    const Box screen = drawing->screen;
    Lettering run = {0};
    for (int x = 0; x < screen.width; x++) {
        const GridCell *cell = box_cell(screen, x, y);
        Stamp stamp = stamp_at(drawing, x, y);
        while (cell->code >= U'─' && x + stamp.repeats < screen.width &&
               cell[stamp.repeats].code == cell->code &&
               cells_look_alike(cell, &cell[stamp.repeats]))
            stamp.repeats++;
        if (!draw_band(&stamp, cell->code)) {
            stamp.repeats = 1;
            if (!draw_mark(&stamp, cell->code) && (cell->code > ' ' || cell->accent) &&
                !drawing->figure->is_bare)
                draw_letter(&stamp, screen, x, y, &run);
        }
        if (STYLE_LOOKS[cell->style].is_underlined)
            draw_level(&stamp, HEIGHT - 2);
        x += stamp.repeats - 1;
    }
}

static void draw_cells(const Drawing *drawing) {
    const Box screen = drawing->screen;
    for (int y = 0; y < screen.height; y++)
        draw_grounds(drawing, y);
    drawing->figure->layer = NULL;
    for (int y = 0; y < screen.height; y++)
        draw_row(drawing, y);
    drawing->figure->low = (Point){0, 0};
    drawing->figure->high = (Point){screen.width * WIDTH, screen.height * HEIGHT};
}

Figure screen_figure(Box screen) {
    Figure figure = {.title = "A screen of abelia", .is_in_pixels = true, .pitch = WIDTH};
    const Stamp sheet = {.figure = &figure, .repeats = screen.width};
    draw_tile(&sheet, INK_WHITE, 0, screen.height * HEIGHT);
    draw_cells(&(Drawing){&figure, screen, PAPER_LIGHT});
    return figure;
}

Figure screen_underlay(Box screen, Paper paper) {
    Figure figure = {.title = "", .is_in_pixels = true, .is_bare = true};
    draw_cells(&(Drawing){&figure, screen, paper});
    return figure;
}

bool is_drawn_as_shape(CodePoint code) {
    if (code < U'─')
        return false;
    const ScratchMark mark = scratch_mark();
    const Stamp trial = {.figure = &(Figure){0}, .repeats = 1};
    const bool is_drawn = draw_band(&trial, code) || draw_mark(&trial, code);
    scratch_release(mark);
    return is_drawn;
}
