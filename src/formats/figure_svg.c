/* A figure as SVG, on a white page of its own size: a file, or in HTML an element. A handout has
 * many of them, so what most shapes share is said once, at the top. */
#include <math.h>
#include <string.h>

#include "src/formats/html.h"
#include "src/formats/writers.h"

/* These fonts are larger than TeX's of the same size. */
static const double FONT_SCALE = 0.88;

/* After what goes before it, and to a tenth. */
static void put_number(Text *svg, const char *before, double number) {
    const size_t tenths = (size_t)lround(fabs(number) * 10);
    text_put(svg, before);
    text_put(svg, number < 0 && tenths > 0 ? "-" : "");
    text_put_natural(svg, tenths / 10);
    if (tenths % 10 != 0)
        text_add(svg, ".%zu", tenths % 10);
}

static void put_point(Text *svg, const char *before, Point point) {
    put_number(svg, before, point.x);
    put_number(svg, " ", point.y);
}

/* It ends the last attribute and the element. */
static void put_paint(Text *svg, Ink fill, Ink ink, double pen) {
    text_add(svg, "\" fill=\"%s", fill == INK_NONE ? "none" : fmt("#%06x", fill));
    if (pen > 0)
        text_add(svg, "\" stroke=\"#%06x\" stroke-width=\"%.3g", ink, pen);
    text_put(svg, "\"/>\n");
}

static void put_box(Text *svg, const FigureBox *box) {
    put_number(svg, "<rect x=\"", box->centre.x - box->size.x / 2);
    put_number(svg, "\" y=\"", box->centre.y - box->size.y / 2);
    put_number(svg, "\" width=\"", box->size.x);
    put_number(svg, "\" height=\"", box->size.y);
    put_number(svg, "\" rx=\"", box->radius);
    put_paint(svg, box->fill, box->ink, box->pen);
}

static void put_curve(Text *svg, const FigureCurve *curve) {
    static const char *const BEFORE[] = {"<path d=\"M", "C", " ", " "};
    for (size_t i = 0; i < COUNT_OF(BEFORE); i++)
        put_point(svg, BEFORE[i], curve->at[i]);
    text_put(svg, curve->is_dashed ? "\" stroke-dasharray=\"2.5 1.8" : "");
    text_put(svg, "\" stroke-linecap=\"butt");
    put_paint(svg, INK_NONE, curve->ink, curve->pen);
}

/* Not every viewer draws a line of no length. */
static void put_path(Text *svg, const FigurePath *path) {
    const Brush brush = path->brush;
    text_put(svg, "<path d=\"");
    for (const PathStep *step = path->steps; step < path->steps + path->count; step++)
        if (step->is_start)
            put_point(svg, "M", step->at);
        else if (step->at.x == step[-1].at.x && step->at.y == step[-1].at.y)
            text_put(svg, "h.01");
        else if (step->at.y == step[-1].at.y)
            put_number(svg, "H", step->at.x);
        else if (step->at.x == step[-1].at.x)
            put_number(svg, "V", step->at.y);
        else
            put_point(svg, "L", step->at);
    text_put(svg, brush.is_tiled ? "\" shape-rendering=\"crispEdges" : "");
    put_paint(svg, brush.pen > 0 ? INK_NONE : brush.ink, brush.ink, brush.pen);
}

/* Not every viewer knows baseline-shift, so the text steps down and up again. */
static const char *with_subscripts(const char *text, double size) {
    Text spans = text_new();
    while (*text) {
        const char *start = text;
        const bool is_symbol = strchr(NAME_LETTERS, *text) || starts_with(text, "ζ");
        next_code_point(&text);
        text_append(&spans, start, (size_t)(text - start));
        const int digits = is_symbol ? (int)strspn(text, "0123456789") : 0;
        if (digits > 0)
            text_add(
                &spans,
                "</tspan><tspan dy=\"%.1f\" font-size=\"%.1f\">%.*s</tspan><tspan dy=\"%.1f\">",
                0.2 * size, 0.78 * size, digits, text, -0.2 * size);
        text += digits;
    }
    return fmt("<tspan>%s</tspan>", spans.at);
}

/* Typewritten text lists the places of its letters. */
static void put_text(Text *svg, const FigureText *text, double pitch) {
    static const char *const ANCHORS[] = {"", " text-anchor=\"start\"", " text-anchor=\"end\""};
    const double size = FONT_SCALE * text->size;
    const char *safe = xml_text(text->text);
    const char *rest = text->text;
    put_number(svg, "<text x=\"", text->at.x);
    next_code_point(&rest);
    for (int place = 1; pitch > 0 && *rest && code_point_width(next_code_point(&rest)); place++)
        put_number(svg, " ", text->at.x + place * pitch);
    put_number(svg, "\" y=\"", text_baseline(text));
    if (pitch <= 0)
        put_number(svg, "\" font-size=\"", size);
    if (text->runs_up)
        text_add(svg, "\" transform=\"rotate(-90 %.1f %.1f)", text->at.x, text->at.y);
    if (text->ink != INK_BLACK)
        text_add(svg, "\" fill=\"#%06x", text->ink);
    text_add(svg, "\"%s%s>%s</text>\n", ANCHORS[text->anchor],
             text->is_bold ? " font-weight=\"bold\"" : "",
             text->has_names ? with_subscripts(safe, size) : safe);
}

/* Only browsers are sure to follow a list of places. */
static void put_letter_by_letter(Text *svg, FigureText letter, double pitch) {
    for (const char *rest = letter.text; *rest; letter.at.x += pitch) {
        const char *start = rest;
        next_code_point(&rest);
        for (const char *accent = rest; *accent && !code_point_width(next_code_point(&accent));)
            rest = accent;
        letter.text = substring(start, (size_t)(rest - start));
        if (!same_text(letter.text, " "))
            put_text(svg, &letter, pitch);
    }
}

static void begin(Output *output, const Figure *figure) {
    const double margin = figure->is_bare ? 0 : 10;
    const bool is_file = output->format == FORMAT_SVG;
    const char *unit = figure->is_in_pixels ? "" : "pt";
    const Point corner = {floor(figure->low.x - margin), floor(figure->low.y - margin)};
    const Point size = {figure->high.x + margin - corner.x, figure->high.y + margin - corner.y};
    const char *font = "font-family=\"DejaVu Sans, Verdana, sans-serif\"";
    if (figure->pitch > 0)
        font = fmt("font-family=\"DejaVu Sans Mono, Menlo, Consolas, monospace\" font-size=\"%g\"",
                   1.65 * figure->pitch);
    out(output,
        "%s width=\"%.0f%s\" height=\"%.0f%s\" viewBox=\"%.0f %.0f %.0f %.0f\" %s "
        "text-anchor=\"middle\" stroke-linecap=\"round\">\n",
        is_file ? "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                  "<svg xmlns=\"http://www.w3.org/2000/svg\" xml:space=\"preserve\""
                : "<svg",
        size.x, unit, size.y, unit, corner.x, corner.y, size.x, size.y, font);
    if (is_file)
        out(output, "<title>%s</title>\n", xml_text(figure->title));
    if (!figure->is_bare)
        out(output,
            "<rect x=\"%.0f\" y=\"%.0f\" width=\"100%%\" height=\"100%%\" fill=\"white\"/>\n",
            corner.x, corner.y);
}

Status write_svg_figure(Output *output, const Figure *figure) {
    Text *svg = &output->buffer;
    begin(output, figure);
    for (const Shape *shape = figure->first; shape; shape = shape->next) {
        const ScratchMark mark = scratch_mark();
        if (shape->kind == SHAPE_BOX)
            put_box(svg, &shape->box);
        else if (shape->kind == SHAPE_CURVE)
            put_curve(svg, &shape->curve);
        else if (shape->kind == SHAPE_PATH)
            put_path(svg, &shape->path);
        else if (figure->pitch > 0 && output->format == FORMAT_SVG)
            put_letter_by_letter(svg, shape->text, figure->pitch);
        else
            put_text(svg, &shape->text, figure->pitch);
        scratch_release(mark);
        TRY(output_pace(output));
    }
    out(output, "</svg>\n");
    return STATUS_OK;
}
