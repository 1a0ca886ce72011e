/* An automaton for Graphviz, which does the layout. */
#include "src/explain/diagram.h"
#include "src/formats/writers.h"

static const char *dot_string(const char *text) {
    return replaced(replaced(replaced(text, "\\", "\\\\"), "\"", "\\\""), "&", "&amp;");
}

Status write_dot(Output *output, const Export *export) {
    const Automaton *automaton = export->automaton;
    const char symbol = export->symbol;
    out(output,
        "digraph automaton {\n  label=\"%s\";\n  rankdir=LR;\n  node [shape=circle];\n"
        "  start [shape=point];\n  start -> %c0;\n",
        dot_string(export->title), symbol);
    for (Id state = 0; state < automaton_size(automaton); state++) {
        const ScratchMark mark = scratch_mark();
        const Id value = automaton->output.at[state];
        const Arrows arrows = arrows_from(automaton, state);
        if (export->is_acceptor)
            out(output, "  %c%u%s;\n", symbol, state, value ? " [shape=doublecircle]" : "");
        else
            out(output, "  %c%u [label=\"%c%u/%u\"];\n", symbol, state, symbol, state, value);
        for (size_t i = 0; i < arrows.count; i++)
            out(output, "  %c%u -> %c%u [label=\"%s\"];\n", symbol, state, symbol, arrows.at[i].to,
                arrows.at[i].label);
        scratch_release(mark);
        TRY(output_pace(output));
    }
    out(output, "}\n");
    return STATUS_OK;
}
