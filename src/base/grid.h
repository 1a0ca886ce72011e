/* A picture made of character cells. Views and text plots draw here, and never on a terminal. */
#ifndef SRC_BASE_GRID_H
#define SRC_BASE_GRID_H

#include "src/base/glyphs.h"

typedef struct {
    CodePoint code;   /* 0 in the right half of a wide character */
    CodePoint accent; /* a combining character, or 0 */
    Style style;
    Hue hue;
    Hue ground; /* behind it; only a picture that fills its cells has one */
} GridCell;

enum { MOST_RULES = 32, RULE_TITLE_SIZE = 400 };

/* A line that parts panels, in the grid's own places. */
typedef struct {
    int x, y, length;
    bool is_upright;
    char title[RULE_TITLE_SIZE]; /* also what has been cut off to fit */
} Rule;

typedef struct {
    int width, height;
    GridCell *cells;
    Rule rules[MOST_RULES]; /* in the order in which they were drawn */
    size_t rule_count;
} Grid;

/* A rectangle of a grid. Places are counted from its corner, and nothing is drawn outside it. */
typedef struct {
    Grid *grid;
    int left, top, width, height;
} Box;

/* The whole of a blank grid in scratch memory. */
Box grid_new(int width, int height);
/* Its character with any accent, and without its style. */
void text_put_cell(Text *text, const GridCell *cell);
/* With no trailing spaces. */
const char *grid_text(const Grid *grid);

/* The part is cut down to what lies inside the box. */
Box box_part(Box box, int x, int y, int width, int height);
Box box_below(Box box, int y);

/* NULL outside the box. */
const GridCell *box_cell(Box box, int x, int y);
/* For a character that is one column wide. */
void box_set_cell(Box box, int x, int y, GridCell cell);

/* Draws lines of text from that place, and returns the column after the last of them. A line that
 * runs out of the box ends in an ellipsis. */
int box_put_styled(Box box, int x, int y, Style style, const char *text);
int box_put_hued(Box box, int x, int y, Style style, Hue hue, const char *text);
int box_put(Box box, int x, int y, const char *text);
/* Draws the text wrapped, and returns the row below it. */
int box_paragraph(Box box, int y, const char *text);
/* Draws lines as they are, moved left by up to `sideways`, and marks where they are cut off. If
 * they are too many, the empty ones go first. Returns how far they could move. */
size_t box_lines(Box box, size_t sideways, const char *lines);
/* A title may begin with the paper's sections and two blanks. Those name a panel, but are not
 * shown. */
const char *without_section(const char *title);
/* A line across the box, with a title in it unless that is empty. */
void box_rule(Box box, int y, const char *title);
/* Gives the rule in that row a title by which its panel is known, and draws nothing. */
void box_name_rule(Box box, int y, const char *title);
/* A line down the box, joined to the rules that it meets. */
void box_divide(Box box, int x);
/* These two take places of the grid. */
bool rule_covers(const Rule *rule, int x, int y);
bool grid_has_rule(const Grid *grid, int x, int y, bool is_upright);
/* Takes out so many rows above the last, which moves up with its rules. */
Box box_shorten(Box box, int rows);

/* The first row to show of a list, so that the row in focus stays near the middle. */
size_t list_top(size_t count, size_t focus, int height);

#endif
