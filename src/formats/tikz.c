/* An automaton as a TikZ picture. A small one stands in a row, where no arrow can cross a state.
 * A larger one is set out in columns by its distance from the start. */
#include <math.h>
#include <stdlib.h>

#include "src/explain/diagram.h"
#include "src/formats/latex.h"
#include "src/formats/writers.h"

/* In centimetres. TeX's lengths end at 575. */
static const double SPACING = 2.6, WIDEST_PICTURE = 300;

typedef struct {
    double x, y;
} Position;

static void place_in_row(const DiagramRow *row, Position *positions) {
    for (size_t place = 0; place < row->count; place++)
        positions[row->states[place]] = (Position){(double)place * SPACING, 0};
    if (row->dead != NO_ID)
        positions[row->dead] = (Position){(double)row->count * SPACING / 2, -1.2 * SPACING};
}

static void place_in_columns(const Automaton *automaton, Position *positions) {
    const size_t size = automaton_size(automaton);
    Id *queue = scratch_allocate(size, sizeof *queue);
    bool *seen = scratch_allocate(size, sizeof *seen);
    double extent = 0;
    seen[0] = true;
    for (size_t read = 0, count = 1, column = 0; read < count; column++)
        for (const size_t begin = read, end = count; read < end; read++) {
            const double y = ((double)(end - begin - 1) / 2 - (double)(read - begin)) * SPACING;
            positions[queue[read]] = (Position){(double)column * SPACING * 1.5, y};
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
        positions[i] = (Position){positions[i].x * WIDEST_PICTURE / extent,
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
    const size_t places[] = {diagram_place(row, from), diagram_place(row, to)};
    const int span = (int)places[1] - (int)places[0];
    if (to == row->dead || span == 1)
        return "edge node";
    const bool above = span < 0 || row->dead != NO_ID;
    const bool high =
        above && abs(span) > 1 && has_loop_between(automaton, row, places[0], places[1]);
    const int bend = MIN(24 + 7 * abs(span), 48) + (span > 0 && above ? 8 : 0);
    return fmt("edge[bend %s=%d%s] node%s", span > 0 && above ? "left" : "right", high ? 55 : bend,
               high ? fmt(",looseness=%.1f", fmax(1, 4.0 / abs(span))) : "",
               span > 0 && above ? "" : "[swap]");
}

/* TikZ cannot work out a long bend, so that gets its control point from here. */
static const char *route_by_point(Position from, Position to) {
    const double length = fmax(hypot(to.x - from.x, to.y - from.y), 0.01);
    const double aside = fmin(0.15, 1.5 / length);
    return fmt(".. controls (%.2f,%.2f) .. node[pos=%.3f]",
               (from.x + to.x) / 2 - (to.y - from.y) * aside,
               (from.y + to.y) / 2 + (to.x - from.x) * aside, fmin(0.2, 0.5 / length));
}

static void write_arrow(Output *output, const Automaton *automaton, const DiagramRow *row,
                        const Position *positions, Id from, Arrow arrow) {
    const bool loops = arrow.to == from;
    const char *route =
        loops ? fmt("edge[loop %s] node", row && from == row->dead ? "below" : "above")
        : row ? route_in_row(automaton, row, from, arrow.to)
              : route_by_point(positions[from], positions[arrow.to]);
    out(output, "  \\%s[->] (s%u) %s {%s} (s%u);\n", loops || row ? "path" : "draw", from, route,
        arrow.label, arrow.to);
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
    Position *positions = scratch_allocate(automaton_size(automaton), sizeof *positions);
    DiagramRow row;
    const bool small = diagram_row(automaton, &row);
    if (small)
        place_in_row(&row, positions);
    else
        place_in_columns(automaton, positions);
    begin_picture(output, export);
    for (int pass = 0; pass < 2; pass++)
        for (Id state = 0; state < automaton_size(automaton); state++) {
            const ScratchMark mark = scratch_mark();
            const Id value = automaton->output.at[state];
            const Arrows arrows = arrows_from(automaton, state);
            if (pass == 0)
                out(output, "  \\node[state%s%s] (s%u) at (%.2f,%.2f) {$%c_{%u}%s$};\n",
                    state == 0 ? ",initial" : "", export->is_acceptor && value ? ",accepting" : "",
                    state, positions[state].x, positions[state].y, export->symbol, state,
                    export->is_acceptor ? "" : fmt("/%u", value));
            for (size_t i = 0; pass == 1 && i < arrows.count; i++)
                write_arrow(output, automaton, small ? &row : NULL, positions, state, arrows.at[i]);
            scratch_release(mark);
            TRY(output_pace(output));
        }
    out(output, "\\end{tikzpicture}%%\n");
    latex_end(output);
    return STATUS_OK;
}
