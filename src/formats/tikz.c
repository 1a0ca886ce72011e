/* An automaton as a TikZ picture. A small one stands in a row, where no arrow can cross a state.
 * A larger one is set out in columns by its distance from the start. */
#include <assert.h>
#include <math.h>
#include <stdlib.h>

#include "src/explain/diagram.h"
#include "src/formats/latex.h"
#include "src/formats/writers.h"

/* In centimetres. TeX's lengths end at 575. */
static const double SPACING = 2.6, WIDEST_PICTURE = 300;

typedef struct {
    double x, y;
} TikzPoint;

static void place_in_row(const DiagramRow *row, TikzPoint *positions) {
    for (size_t place = 0; place < row->count; place++)
        positions[row->states[place]] = (TikzPoint){(double)place * SPACING, 0};
    if (row->dead != NO_ID)
        positions[row->dead] = (TikzPoint){(double)row->count * SPACING / 2, -1.2 * SPACING};
}

static void place_in_columns(const Automaton *automaton, TikzPoint *positions) {
    const size_t size = automaton_size(automaton);
    Id *queue = scratch_allocate(size, sizeof *queue);
    bool *seen = scratch_allocate(size, sizeof *seen);
    double extent = 0;
    seen[0] = true;
    for (size_t read = 0, count = 1, column = 0; read < count; column++)
        for (const size_t begin = read, end = count; read < end; read++) {
            const double y = ((double)(end - begin - 1) / 2 - (double)(read - begin)) * SPACING;
            positions[queue[read]] = (TikzPoint){(double)column * SPACING * 1.5, y};
            extent = fmax(extent, fmax(positions[queue[read]].x, 2 * y));
            for (size_t digit = 0; digit < automaton->digit_count; digit++) {
                const Id next = automaton_next(automaton, queue[read], digit);
                if (next != NO_ID && !seen[next]) {
                    seen[next] = true;
                    queue[count++] = next;
                }
            }
        }
    for (size_t i = 0; extent > WIDEST_PICTURE && i < size; i++)
        positions[i] = (TikzPoint){positions[i].x * WIDEST_PICTURE / extent,
                                   positions[i].y * WIDEST_PICTURE / extent};
}

static bool has_loop_between(const Automaton *automaton, const DiagramRow *row, size_t a,
                             size_t b) {
    for (size_t place = MIN(a, b); place <= MAX(a, b); place++)
        for (size_t digit = 0; digit < automaton->digit_count; digit++)
            if (automaton_next(automaton, row->states[place], digit) == row->states[place])
                return true;
    return false;
}

/* Arrows back bend above the row, high enough to clear any loop. Those that skip ahead do too if a
 * dead state is below. */
static const char *route_in_row(const Automaton *automaton, const DiagramRow *row, Id from, Id to) {
    assert(from != to);
    const size_t places[] = {diagram_place(row, from), diagram_place(row, to)};
    const int span = (int)places[1] - (int)places[0];
    if (to == row->dead || span == 1)
        return "edge node";
    const bool above = span < 0 || row->dead != NO_ID;
    const bool high =
        above && abs(span) > 1 && has_loop_between(automaton, row, places[0], places[1]);
    const bool bends_left = span > 0 && above;
    int bend = MIN(24 + 7 * abs(span), 48);
    const char *looseness = "";
    if (high) {
        bend = 55;
        looseness = fmt(",looseness=%.1f", fmax(1, 4.0 / abs(span)));
    } else if (bends_left) {
        bend += 8;
    }
    if (bends_left)
        return fmt("edge[bend left=%d%s] node", bend, looseness);
    return fmt("edge[bend right=%d%s] node[swap]", bend, looseness);
}

/* TikZ cannot work out a long bend, so that gets its control point from here. */
static const char *route_by_point(TikzPoint from, TikzPoint to) {
    const double length = fmax(hypot(to.x - from.x, to.y - from.y), 0.01);
    const double aside = fmin(0.15, 1.5 / length);
    return fmt(".. controls (%.2f,%.2f) .. node[pos=%.3f]",
               (from.x + to.x) / 2 - (to.y - from.y) * aside,
               (from.y + to.y) / 2 + (to.x - from.x) * aside, fmin(0.2, 0.5 / length));
}

static void write_arrow(Output *output, const Automaton *automaton, const DiagramRow *row,
                        const TikzPoint *positions, Id from, Arrow arrow) {
    const char *command = "path";
    const char *route = NULL;
    if (arrow.to == from) {
        route = fmt("edge[loop %s] node", row && from == row->dead ? "below" : "above");
    } else if (row) {
        route = route_in_row(automaton, row, from, arrow.to);
    } else {
        command = "draw";
        route = route_by_point(positions[from], positions[arrow.to]);
    }
    out(output, "  \\%s[->] (s%u) %s {%s} (s%u);\n", command, from, route, arrow.label, arrow.to);
}

static void write_state(Output *output, const Export *export, Id state, TikzPoint position) {
    const Id value = export->automaton->output.at[state];
    out(output, "  \\node[state");
    if (state == 0)
        out(output, ",initial");
    if (export->is_acceptor && value)
        out(output, ",accepting");
    out(output, "] (s%u) at (%.2f,%.2f) {$%c_{%u}", state, position.x, position.y, export->symbol,
        state);
    if (!export->is_acceptor)
        out(output, "/%u", value);
    out(output, "$};\n");
}

/* By itself, the picture gets a page of its own size. LuaTeX has other names for that size. */
static void begin_picture(Output *output, const Export *export) {
    latex_begin(output, "\\usepackage{tikz}\\usetikzlibrary{automata}", "\\setbox0\\hbox\\bgroup",
                "\\egroup\\hoffset=-0.8in\\voffset=-0.8in\n"
                "    \\ifdefined\\pdfpagewidth\\else\n"
                "      \\let\\pdfpagewidth\\pagewidth\\let\\pdfpageheight\\pageheight\\fi\n"
                "    \\pdfpagewidth=\\dimexpr\\wd0+0.4in\\relax\n"
                "    \\pdfpageheight=\\dimexpr\\ht0+\\dp0+0.4in\\relax\\shipout\\box0");
    out(output,
        "%% %s\n\\begin{tikzpicture}[auto, thick, >=stealth, shorten >=1pt, initial text=]\n",
        latex_text(export->title));
}

Status write_tikz(Output *output, const Export *export) {
    const Automaton *automaton = export->automaton;
    TikzPoint *positions = scratch_allocate(automaton_size(automaton), sizeof *positions);
    DiagramRow row;
    const bool small = diagram_row(automaton, &row);
    if (small)
        place_in_row(&row, positions);
    else
        place_in_columns(automaton, positions);
    begin_picture(output, export);
    for (Id state = 0; state < automaton_size(automaton); state++) {
        write_state(output, export, state, positions[state]);
        TRY(output_pace(output));
    }
    for (Id state = 0; state < automaton_size(automaton); state++) {
        const ScratchMark mark = scratch_mark();
        const Arrows arrows = arrows_from(automaton, state);
        for (size_t i = 0; i < arrows.count; i++)
            write_arrow(output, automaton, small ? &row : NULL, positions, state, arrows.at[i]);
        scratch_release(mark);
        TRY(output_pace(output));
    }
    out(output, "\\end{tikzpicture}%%\n");
    latex_end(output);
    return STATUS_OK;
}
