/* The formats that results are written in. Each has a file of its own and a row in FORMATS. */
#ifndef SRC_FORMATS_FORMATS_H
#define SRC_FORMATS_FORMATS_H

#include "src/base/output.h"
#include "src/explain/diagram.h"
#include "src/explain/table.h"
#include "src/formats/bank.h"
#include "src/formats/figure.h"

/* Rows are written as they come, so a writer does not rely on the table's row count. */
typedef struct {
    void (*begin)(Output *output, const Table *table);
    void (*row)(Output *output, const Table *table, size_t row, const Cell *cells);
    void (*end)(Output *output, const Table *table);
    /* A cell of decimal digits is written as it is, and rows after the first differ in no other
     * way than by their cells. */
    bool copies_digits;
} TableWriter;

/* An automaton, with what its writer needs to know about it. */
typedef struct {
    const Word *word;
    const Automaton *automaton;
    const CounterAutomaton *counters; /* of which that is the graph; or NULL */
    const char *title;
    char symbol;      /* Z or q */
    bool is_acceptor; /* its outputs are 1 for yes and 0 for no */
    Trail trail;
    const char *trail_text; /* says whose walk is lit; NULL if none is */
} Export;

typedef Status AutomatonWriter(Output *output, const Export *export);
typedef Status FigureWriter(Output *output, const Figure *figure);

typedef struct {
    const char *name;
    const char *extensions; /* of the files that ask for it, as ".dot .gv " */
    const TableWriter *table;
    AutomatonWriter *automaton;
    FigureWriter *figure;
    const BankWriter *bank;
} FormatRow;

extern const FormatRow FORMATS[FORMAT_COUNT];

/* A bit for each format. */
typedef unsigned FormatSet;

/* The format among these that a file's name asks for. It is left as it is if the name asks for
 * none, and an ending that promises something else is refused. */
Status format_of_name(Context *context, const char *path, FormatSet formats, const char *writer,
                      Format *format);

#endif
