/* An automaton for Graphviz, which does the layout. */
#include "src/explain/counter_text.h"
#include "src/explain/diagram.h"
#include "src/formats/writers.h"

static const char *dot_string(const char *text) {
    return replaced(replaced(replaced(text, "\\", "\\\\"), "\"", "\\\""), "&", "&amp;");
}

Status write_dot(Output *output, const Export *export) {
    const Automaton *automaton = export->automaton;
    const char symbol = export->symbol;
    const char *title =
        export->trail_text ? fmt("%s. %s", export->title, export->trail_text) : export->title;
    if (export->counters)
        title =
            fmt("%s%s %s", title, export->trail_text ? "" : ".", counters_key(export->counters));
    out(output,
        "digraph automaton {\n  label=\"%s\";\n  rankdir=LR;\n  node [shape=circle];\n"
        "  start [shape=point];\n  start -> %c0;\n",
        dot_string(title), symbol);
    for (Id state = 0; state < automaton_size(automaton); state++) {
        const ScratchMark mark = scratch_mark();
        const Id value = automaton->output.at[state];
        const Arrows arrows = arrows_with_updates(automaton, export->counters, state);
        if (export->is_acceptor)
            out(output, "  %c%u%s;\n", symbol, state, value ? " [shape=doublecircle]" : "");
        else
            out(output, "  %c%u [label=\"%c%u/%s\"];\n", symbol, state, symbol, state,
                export->counters ? output_text(export->counters, state) : fmt("%u", value));
        if (trail_visits(&export->trail, state))
            out(output, "  %c%u [style=filled, fillcolor=\"#%06x\", penwidth=3];\n", symbol, state,
                (Ink)INK_LIT);
        for (const Arrow *arrow = arrows.at; arrow < arrows.at + arrows.count; arrow++)
            out(output, "  %c%u -> %c%u [label=\"%s\"%s];\n", symbol, state, symbol, arrow->to,
                arrow->label, trail_takes(&export->trail, state, arrow->to) ? ", penwidth=4" : "");
        scratch_release(mark);
        TRY(output_pace(output));
    }
    out(output, "}\n");
    return STATUS_OK;
}
