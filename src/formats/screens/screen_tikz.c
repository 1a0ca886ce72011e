#include "src/formats/screens/screen_tikz.h"

#include <string.h>

#include "src/base/symbols.h"
#include "src/formats/latex.h"
#include "src/formats/screens/scene.h"

/* A cell is as wide as a character of the typewriter font at 10 pt. */
static const double POINTS_IN_A_UNIT = 0.525;

/* \C sets a character in its cell, and narrows it if need be. That font has no bold, so \B sets
 * one twice. */
static const char MACROS[] =
    "\\fontsize{10}{10}\\normalfont\\ttfamily\n"
    "\\def\\C#1{\\setbox2\\hbox{#1}\\hbox to5.25pt{\\hss\n"
    "  \\ifdim\\wd2>6pt\\resizebox{6pt}{\\height}{#1}\\else\\box2\\fi\\hss}}\n"
    "\\def\\B#1{\\rlap{\\kern-.15pt\\C{#1}}\\kern.15pt\\C{#1}\\kern-.15pt}\n"
    "\\def\\ink#1{\\definecolor{ink}{HTML}{#1}\\color{ink}}\n";

static const char *const SPELLINGS[][2] = {{"↑", "$\\uparrow$"},
                                           {"↓", "$\\downarrow$"},
                                           {"‹", "$\\scriptstyle<$"},
                                           {"›", "$\\scriptstyle>$"},
                                           {"⟶", "$\\to$"},
                                           {"⟹", "$\\Rightarrow$"},
                                           {"⟼", "$\\mapsto$"},
                                           {"∗", "$*$"},
                                           {"≔", ":="},
                                           {"—", "\\textrm{---}"},
                                           {"–", "\\textrm{--}"},
                                           {"‘", "`"},
                                           {"’", "'"},
                                           {"“", "\\textrm{``}"},
                                           {"”", "\\textrm{''}"},
                                           {"\u00a0", ""}};

/* LaTeX reads these as they are, in any encoding of its fonts. */
static const char ACCENTED[] = "àáâãäåæçèéêëìíîïñòóôõöøùúûüýÿßčćďěňńřšśťůžźÀÁÂÄÅÆÇÈÉÊËÍÑÓÖØÚÜČŘŠŽ";

/* NULL if there is none. */
static const char *spelling_of(const GridCell *cell) {
    const char *text = cell_text(&(GridCell){.code = cell->code});
    char plain = 0;
    if (cell->code <= ' ')
        return "";
    if (cell->code < 0x7f)
        return strchr("\\{}$&#^_%~\"", *text) ? fmt("\\char%u", cell->code) : text;
    if (strstr(ACCENTED, text))
        return text;
    const ScriptKind script = script_of(text, &plain);
    if (script != SCRIPT_NONE)
        return fmt("$%c{%c}$", (char)script, plain);
    for (size_t i = 0; i < COUNT_OF(SPELLINGS); i++)
        if (same_text(text, SPELLINGS[i][0]))
            return SPELLINGS[i][1];
    if (!strstr(latex_text(text), "U+"))
        return latex_text(text);
    for (size_t i = 0; symbol_at(i); i++)
        if (same_text(text, symbol_at(i)->glyph))
            return fmt("$\\%s$", symbol_at(i)->name);
    return NULL;
}

static size_t write_run(Output *output, const TextRun *run) {
    size_t lacking = 0;
    out(output, "\\ink{%06X}\\node at (%d,%d) {", (unsigned)run->colour, run->x * CELL_WIDTH,
        run->y * CELL_HEIGHT + BASELINE);
    for (int i = 0; i < run->count; i++) {
        const char *spelling = spelling_of(&run->cells[i]);
        lacking += !spelling || run->cells[i].accent;
        out(output, "\\%c{%s}", run->is_bold ? 'B' : 'C', spelling ? spelling : "?");
    }
    out(output, "};\n");
    return lacking;
}

static void write_shape(Output *output, const Shape *shape) {
    const Point from = shape->from;
    switch (shape->kind) {
    case SHAPE_GROUND:
    case SHAPE_BLOCK: /* the outline covers the seams that a viewer would show */
        out(output, "\\filldraw[line width=.1pt] (%g,%g) rectangle (%g,%g);\n", from.x, from.y,
            shape->to.x, shape->to.y);
        break;
    case SHAPE_LINE:
        out(output, "\\draw (%g,%g) -- (%g,%g);\n", from.x, from.y, shape->to.x, shape->to.y);
        break;
    case SHAPE_DOT:
    case SHAPE_DISC:
        out(output, "\\fill (%g,%g) circle (%gpt);\n", from.x, from.y,
            (shape->kind == SHAPE_DOT ? DOT_WIDTH : DISC_WIDTH) * POINTS_IN_A_UNIT / 2);
        break;
    case SHAPE_RING:
        out(output, "\\draw (%g,%g) circle (%gpt);\n", from.x, from.y,
            RING_RADIUS * POINTS_IN_A_UNIT);
        break;
    case SHAPE_POLYGON:
        out(output, "\\fill ");
        for (size_t i = 0; i < shape->polygon->count; i++)
            out(output, "(%g,%g) -- ", from.x + shape->polygon->corners[i].x,
                from.y + shape->polygon->corners[i].y);
        out(output, "cycle;\n");
        break;
    }
}

size_t write_screen_tikz(Output *output, Box box) {
    const Scene scene = scene_of(box);
    size_t lacking = 0;
    latex_begin_picture(output, "A screen of abelia",
                        fmt("x=%gpt, y=-%gpt, line width=.6pt, line cap=round,\n"
                            "  every node/.style={anchor=base west, inner sep=0pt, outer sep=0pt}",
                            POINTS_IN_A_UNIT, POINTS_IN_A_UNIT));
    out(output, "%s\\fill[white, use as bounding box] (%d,%d) rectangle (%d,%d);\n", MACROS,
        -SCENE_MARGIN, -SCENE_MARGIN, scene.width * CELL_WIDTH + SCENE_MARGIN,
        scene.height * CELL_HEIGHT + SCENE_MARGIN);
    for (size_t i = 0; i < scene.shapes.count; i++) {
        const Shape *shape = &scene.shapes.at[i];
        if (i == 0 || shape[-1].colour != shape->colour)
            out(output, "\\ink{%06X}\n", (unsigned)shape->colour);
        write_shape(output, shape);
    }
    for (size_t i = 0; i < scene.run_count; i++)
        lacking += write_run(output, &scene.runs[i]);
    latex_end_picture(output);
    return lacking;
}
