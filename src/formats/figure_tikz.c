/* A figure as a TikZ picture that needs only the fonts of pdfLaTeX. */
#include <math.h>
#include <string.h>

#include "src/formats/latex.h"
#include "src/formats/writers.h"

/* TeX's lengths end at 16384 points, so a larger figure is scaled down. */
static const double LONGEST_SIDE = 8000;

/* By itself, the picture gets a page of its own size. LuaTeX has other names for that size. */
static const char OWN_PAGE[] =
    "\\egroup\\hoffset=-0.8in\\voffset=-0.8in\n"
    "    \\ifdefined\\pdfpagewidth\\else\n"
    "      \\let\\pdfpagewidth\\pagewidth\\let\\pdfpageheight\\pageheight\\fi\n"
    "    \\pdfpagewidth=\\dimexpr\\wd0+0.4in\\relax\n"
    "    \\pdfpageheight=\\dimexpr\\ht0+\\dp0+0.4in\\relax\\shipout\\box0";

/* \MV and \LN take a path's steps several times faster than TikZ reads coordinates. \C sets a
 * typewritten character in its cell, and narrows it if need be. That font has no bold, so \B sets
 * one twice. */
static const char OPENING[] =
    "\\begin{tikzpicture}[x=1pt, y=1pt, inner sep=0pt, font=\\fontsize{10}{12}\\selectfont]\n"
    "  \\def\\MV(#1,#2){\\pgfpathmoveto{\\pgfqpoint{#1pt}{#2pt}}}\n"
    "  \\def\\LN(#1,#2){\\pgfpathlineto{\\pgfqpoint{#1pt}{#2pt}}}\n";
static const char TYPEWRITER[] =
    "  \\def\\C#1{\\setbox2\\hbox{#1}\\hbox to5.25pt{\\hss\n"
    "    \\ifdim\\wd2>6pt\\resizebox{6pt}{\\height}{#1}\\else\\box2\\fi\\hss}}\n"
    "  \\def\\B#1{\\rlap{\\kern-.15pt\\C{#1}}\\kern.15pt\\C{#1}\\kern-.15pt}\n";
static const double TYPEWRITER_PITCH = 5.25;

/* \ST holds the shapes of a step, which are counted on from any \pause before the figure. The
 * picture's size is settled before them, so nothing moves. */
static const char STEPS[] =
    "  " LATEX_IF_BEAMER "\\def\\ST#1{\\only<\\the\\numexpr\\value{beamerpauses}+#1\\relax->}\n"
    "  \\else\\def\\ST#1#2{#2}\\fi\n"
    "  \\useasboundingbox (current bounding box.south west) (current bounding box.north east);\n";

/* On a slide it is scaled down to fit below the frame's title. */
static const char BEFORE_FITTING[] = LATEX_IF_BEAMER "\\begingroup\\setbox0\\hbox\\bgroup\\fi\n";
static const char FITTING[] = LATEX_IF_BEAMER
    "\\egroup\n"
    "  \\ifdim\\wd0>\\linewidth\\setbox0\\hbox{\\resizebox{\\linewidth}{!}{\\box0}}\\fi\n"
    "  \\ifdim\\ht0>.8\\textheight\n"
    "    \\setbox0\\hbox{\\resizebox{!}{.8\\textheight}{\\box0}}\\fi\n"
    "  \\leavevmode\\box0\\endgroup\\fi\n";

typedef struct {
    Output *output;
    Point origin;
    double scale;
} Sheet;

static const char *place(const Sheet *sheet, Point point) {
    return fmt("(%.6g,%.6g)", round((point.x - sheet->origin.x) * sheet->scale * 100) / 100,
               round((sheet->origin.y - point.y) * sheet->scale * 100) / 100);
}

static const char *colour(Ink ink) {
    if (ink == INK_BLACK || ink == INK_NONE)
        return ink == INK_BLACK ? "black" : "none";
    return fmt("{rgb,255:red,%u;green,%u;blue,%u}", ink >> 16, ink >> 8 & 0xff, ink & 0xff);
}

/* It leaves the options open. */
static void begin_path(const Sheet *sheet, Ink fill, Ink ink, double pen) {
    out(sheet->output, "  \\path[overlay,fill=%s", colour(fill));
    if (pen > 0)
        out(sheet->output, ",draw=%s,line width=%.2fpt", colour(ink), pen * sheet->scale);
}

static void write_box(const Sheet *sheet, const FigureBox *box) {
    const Point low = {box->centre.x - box->size.x / 2, box->centre.y - box->size.y / 2};
    const Point high = {low.x + box->size.x, low.y + box->size.y};
    begin_path(sheet, box->fill, box->ink, box->pen);
    out(sheet->output, ",rounded corners=%.1fpt] %s rectangle %s;\n", box->radius * sheet->scale,
        place(sheet, low), place(sheet, high));
}

static void write_curve(const Sheet *sheet, const FigureCurve *curve) {
    begin_path(sheet, INK_NONE, curve->ink, curve->pen);
    out(sheet->output, "%s] %s .. controls %s and %s .. %s;\n",
        curve->is_dashed ? ",dash pattern=on 2.5pt off 1.8pt" : "", place(sheet, curve->at[0]),
        place(sheet, curve->at[1]), place(sheet, curve->at[2]), place(sheet, curve->at[3]));
}

/* TeX copies a path as it grows, so a long one goes in parts. An outline covers the seams that a
 * viewer would show between tiles. */
static void write_path(const Sheet *sheet, const FigurePath *path) {
    enum { STEPS_IN_A_PART = 120 };
    const Brush brush = path->brush;
    for (size_t i = 0; i < path->count;) {
        const size_t end = i + STEPS_IN_A_PART;
        begin_path(sheet, brush.pen > 0 ? INK_NONE : brush.ink, brush.ink,
                   brush.is_tiled ? 0.2 : brush.pen);
        out(sheet->output, ",line cap=round] \\pgfextra{");
        for (; i < path->count && (i < end || !path->steps[i].is_start); i++)
            out(sheet->output, "\\%s%s", path->steps[i].is_start ? "MV" : "LN",
                place(sheet, path->steps[i].at));
        out(sheet->output, "};\n");
    }
}

/* A letter that the fonts lack becomes a question mark, and an accent that stands apart is left
 * off. */
static const char *typewritten(const FigureText *text) {
    Text latex = text_new();
    text_put(&latex, "\\normalfont\\ttfamily");
    for (const char *rest = text->text; *rest;) {
        const char *spelling = latex_character(rest);
        const CodePoint code = next_code_point(&rest);
        if (code < 0x80)
            spelling = fmt(strchr("\\{}$&#^_%~\"", (int)code) ? "\\char%d" : "%c", (int)code);
        else if (spelling && code >= U'–')
            spelling = fmt("\\textrm{%s}", spelling);
        if (code_point_width(code) > 0)
            text_add(&latex, "\\%c{%s}", text->is_bold ? 'B' : 'C', spelling ? spelling : "?");
    }
    return latex.at;
}

static void write_text(const Sheet *sheet, FigureText text, double pitch) {
    static const char *const ANCHORS[] = {"", " west", " east"};
    Point base = {text.at.x, text_baseline(&text)};
    const char *latex = NULL;
    if (text.runs_up)
        base = (Point){text.at.x + base.y - text.at.y, text.at.y};
    if (pitch > 0) {
        latex = typewritten(&text);
        base.x -= pitch / 2;
        text.anchor = ANCHOR_START;
        text.size = 10 * pitch / TYPEWRITER_PITCH;
    } else {
        latex = latex_with_subscripts(text.text, text.has_names ? NAME_LETTERS : "");
    }
    out(sheet->output, "  \\node[anchor=base%s,outer sep=0pt,scale=%.4f%s,text=%s] at %s {%s};\n",
        ANCHORS[text.anchor], text.size / 10 * sheet->scale, text.runs_up ? ",rotate=90" : "",
        colour(text.ink), place(sheet, base), replaced(latex, "\\allowbreak{}", ""));
}

static void write_shape(const Sheet *sheet, const Shape *shape, double pitch) {
    if (shape->kind == SHAPE_BOX)
        write_box(sheet, &shape->box);
    else if (shape->kind == SHAPE_CURVE)
        write_curve(sheet, &shape->curve);
    else if (shape->kind == SHAPE_PATH)
        write_path(sheet, &shape->path);
    else
        write_text(sheet, shape->text, pitch);
}

static Status write_picture(Output *output, const Figure *figure) {
    const double side = fmax(figure->high.x - figure->low.x, figure->high.y - figure->low.y);
    const Sheet sheet = {output, figure->low,
                         fmin(figure->is_in_pixels ? 0.5 : 1, LONGEST_SIDE / side)};
    out(output, "%s%s  \\path %s rectangle %s;\n%s", OPENING, figure->pitch > 0 ? TYPEWRITER : "",
        place(&sheet, figure->low), place(&sheet, figure->high), figure->has_overlays ? STEPS : "");
    bool begins_step = true;
    for (const Shape *shape = figure->first; shape; shape = shape->next) {
        const ScratchMark mark = scratch_mark();
        if (figure->has_overlays && begins_step)
            out(output, "  \\ST{%zu}{\n", shape->step);
        write_shape(&sheet, shape, figure->pitch);
        begins_step = !shape->next || shape->next->step != shape->step;
        if (figure->has_overlays && begins_step)
            out(output, "  }\n");
        scratch_release(mark);
        TRY(output_pace(output));
    }
    out(output, "\\end{tikzpicture}%%\n");
    return STATUS_OK;
}

Status write_tikz_figure(Output *output, const Figure *figure) {
    latex_begin(output, "\\usepackage{tikz}", "\\setbox0\\hbox\\bgroup", OWN_PAGE);
    out(output, "%% %s\n%s%s", latex_text(figure->title), BEFORE_FITTING,
        figure->on_slide ? "\\unless" LATEX_IF_BEAMER "\n" : "");
    TRY(write_picture(output, figure));
    if (figure->on_slide) {
        out(output, "\\else\n");
        TRY(write_picture(output, figure->on_slide));
        out(output, "\\fi\n");
    }
    out(output, "%s", FITTING);
    if (figure->has_overlays)
        out(output, LATEX_IF_BEAMER "\\addtocounter{beamerpauses}{%zu}\\fi\n", figure->last_step);
    latex_end(output);
    return STATUS_OK;
}
