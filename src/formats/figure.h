/* Every picture for a slide, a paper or a page, as shapes that SVG and TikZ draw alike. It lives in
 * scratch memory, and y grows downwards. */
#ifndef SRC_FORMATS_FIGURE_H
#define SRC_FORMATS_FIGURE_H

#include "engine/numeration/rauzy.h"
#include "src/base/output.h"

/* 0xRRGGBB. */
typedef uint32_t Ink;
enum {
    INK_BLACK = 0,
    INK_QUIET = 0x555555,
    INK_FAINT = 0xececec,
    INK_WHITE = 0xffffff,
    INK_LIT = 0xffd84d,
    INK_NONE = 0x1000000 /* for the inside of a box */
};

/* The text block of an A4 page, with margins of 2 cm. */
enum { PAGE_WIDTH = 480, PAGE_HEIGHT = 728 };

typedef struct {
    Point centre, size;
    double radius; /* of the corners */
    Ink fill, ink;
    double pen; /* 0 for no outline */
} FigureBox;

/* A cubic Bézier curve. */
typedef struct {
    Point at[4];
    Ink ink;
    double pen;
    bool is_dashed;
} FigureCurve;

typedef enum { ANCHOR_MIDDLE, ANCHOR_START, ANCHOR_END } TextAnchor;

typedef struct {
    Point at; /* of its anchor, halfway up the line */
    const char *text;
    double size;
    Ink ink;
    TextAnchor anchor;
    bool has_names; /* such as q5, whose number is lowered; so it holds no text of a user's */
    bool is_bold, runs_up;
} FigureText;

/* A name is one of these or ζ, and a number. */
#define NAME_LETTERS "ZqDUp"

typedef struct {
    Ink ink;
    double pen;    /* of lines with round ends; 0 fills polygons */
    bool is_tiled; /* its polygons must meet without a seam */
} Brush;

typedef struct {
    Point at;
    bool is_start;
} PathStep;

/* Any number of strokes of one brush. */
typedef struct FigurePath {
    Brush brush;
    PathStep *steps;
    size_t count, capacity;
    ScratchMark mark;
    struct FigurePath *older; /* in its layer */
} FigurePath;

typedef enum { SHAPE_BOX, SHAPE_CURVE, SHAPE_PATH, SHAPE_TEXT } ShapeKind;

typedef struct Shape Shape;
struct Shape {
    ShapeKind kind;
    union {
        FigureBox box;
        FigureCurve curve;
        FigurePath path;
        FigureText text;
    };
    size_t step; /* from which it shows, in a figure with overlays */
    Shape *next; /* which is drawn over it */
};

/* Zeroed but for the title, it is empty. */
typedef struct Figure {
    const char *title;
    bool is_in_pixels; /* of half a point on paper; otherwise lengths are in points */
    bool is_bare;      /* as SVG it has no margin and no white ground */
    double pitch; /* if not 0, text is typewritten this far apart, and placed by its first letter */
    double line_width;             /* of its paragraphs, or 0 for the page's */
    bool has_overlays;             /* beamer uncovers it step by step; anywhere else it is whole */
    size_t step, last_step;        /* of the shapes that come next, and the highest so far */
    const struct Figure *on_slide; /* a layout that beamer takes instead; it may be NULL */
    Shape *first, *last;
    FigurePath *layer; /* the paths that still take strokes; NULL begins a new layer */
    Point low, high;   /* the corners of all that it holds */
} Figure;

/* What is drawn from now on belongs to that step. The first is 0. */
void figure_at_step(Figure *figure, size_t step);
void figure_box(Figure *figure, FigureBox box);
void figure_curve(Figure *figure, FigureCurve curve);
/* A head with its tip at the curve's end, and then the curve, which stops inside it. */
void figure_arrow(Figure *figure, FigureCurve curve);
/* A line through the points, or their polygon. It joins the layer's path of that brush. */
void figure_stroke(Figure *figure, Brush brush, const Point *points, size_t count);
void figure_dot(Figure *figure, Point centre, double width, Ink ink);
void figure_text(Figure *figure, FigureText text);
/* Flush lines below all that is there, broken to fit its line width. */
void figure_paragraph(Figure *figure, const char *text, Ink ink, bool has_names);

/* At that part of the way. */
Point point_at(Point from, Point to, double part);
/* Black and thin. */
FigureCurve curve_straight(Point from, Point to);
Point curve_point(const FigureCurve *curve, double part);

static inline double text_baseline(const FigureText *text) {
    return text->at.y + 0.28 * text->size;
}

/* Enough for either format. */
double figure_text_width(const char *text, double size);
Ink ink_of_hue(Hue hue);
/* Pale enough to write on in black. */
Ink ink_paled(Ink ink);

/* Says how large it is, if it would be hard to read on one page; otherwise NULL. */
const char *figure_size_note(const Figure *figure);
/* As SVG or TikZ, whichever the output has. */
Status figure_write(Output *output, const Figure *figure);

static inline bool format_is_figure(Format format) {
    return format == FORMAT_SVG || format == FORMAT_TIKZ;
}

#endif
