/* An automaton for JFLAP: a Moore machine or a finite automaton, in columns by the distance from
 * the start. */
#include "src/parse/check/jflap.h"
#include "src/formats/html.h"
#include "src/formats/writers.h"

enum { MARGIN = 80, COLUMN_WIDTH = 150, ROW_HEIGHT = 100 };

static const Point *place_in_columns(const Automaton *automaton) {
    const size_t size = automaton_size(automaton);
    Point *places = scratch_allocate(size, sizeof *places);
    Id *queue = scratch_allocate(size, sizeof *queue);
    bool *seen = scratch_allocate(size, sizeof *seen);
    seen[0] = true;
    for (size_t read = 0, count = 1, column = 0; read < count; column++) {
        /* Every other column is set lower, so that an arrow past it meets no state. */
        const size_t top = MARGIN + column % 2 * ROW_HEIGHT / 2;
        for (const size_t begin = read, end = count; read < end; read++) {
            places[queue[read]] = (Point){(double)(MARGIN + column * COLUMN_WIDTH),
                                          (double)(top + (read - begin) * ROW_HEIGHT)};
            for (size_t digit = 0; digit < automaton->digit_count; digit++) {
                const Id next = automaton_next(automaton, queue[read], digit);
                if (next != NO_ID && !seen[next]) {
                    seen[next] = true;
                    queue[count++] = next;
                }
            }
        }
    }
    return places;
}

static void write_state(Output *output, const Export *export, Id state, Point place) {
    const Id value = export->automaton->output.at[state];
    out(output, "    <state id=\"%u\" name=\"%c%u\"><x>%.1f</x><y>%.1f</y>%s", state,
        export->symbol, state, place.x, place.y, state == 0 ? "<initial/>" : "");
    if (!export->is_acceptor)
        out(output, "<output>%u</output>", value);
    else if (value)
        out(output, "<final/>");
    out(output, "</state>\n");
}

static void write_transitions(Output *output, const Export *export, Id state) {
    const Automaton *automaton = export->automaton;
    for (size_t digit = 0; digit < automaton->digit_count; digit++) {
        const Id next = automaton_next(automaton, state, digit);
        if (next == NO_ID)
            continue;
        out(output, "    <transition><from>%u</from><to>%u</to>", state, next);
        out(output, "<read>%c</read>", JFLAP_DIGITS[digit]);
        if (!export->is_acceptor)
            out(output, "<transout>%u</transout>", automaton->output.at[next]);
        out(output, "</transition>\n");
    }
}

static const char *letters_remark(const Automaton *automaton) {
    Text letters = text_new();
    for (size_t digit = 10; digit < automaton->digit_count; digit++)
        text_join(&letters, ", ", fmt("%c for %zu", JFLAP_DIGITS[digit], digit));
    return letters.count > 0 ? fmt(". Type %s.", letters.at) : "";
}

Status write_jflap(Output *output, const Export *export) {
    TRY(jflap_check_digits(output->context, export->automaton));
    const Point *places = place_in_columns(export->automaton);
    out(output,
        "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n"
        "<structure>\n  <type>%s</type>\n  <automaton>\n",
        export->is_acceptor ? "fa" : "moore");
    for (Id state = 0; state < automaton_size(export->automaton); state++) {
        write_state(output, export, state, places[state]);
        TRY(output_pace(output));
    }
    for (Id state = 0; state < automaton_size(export->automaton); state++) {
        write_transitions(output, export, state);
        TRY(output_pace(output));
    }
    out(output,
        "    <note><text>%s%s</text><x>10.0</x><y>10.0</y></note>\n  </automaton>\n</structure>\n",
        xml_text(export->title), letters_remark(export->automaton));
    return STATUS_OK;
}
