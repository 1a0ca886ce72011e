/* What the rows of FORMATS point to. Each is defined in the file of its name. */
#ifndef SRC_FORMATS_WRITERS_H
#define SRC_FORMATS_WRITERS_H

#include "src/formats/formats.h"

extern const TableWriter JSON_WRITER, CSV_WRITER, LATEX_WRITER;

/* It reads the rows twice, to line them up. */
Status write_text_table(Output *output, const Table *table);
AutomatonWriter write_walnut, write_dot, write_jflap;
FigureWriter write_svg_figure, write_tikz_figure;
extern const BankWriter MOODLE_WRITER, QTI_WRITER;

#endif
