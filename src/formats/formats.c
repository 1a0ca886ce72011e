#include "src/formats/formats.h"

#include "src/formats/writers.h"

const FormatRow FORMATS[FORMAT_COUNT] = {
    [FORMAT_TEXT] = {"text", "", NULL, NULL},
    [FORMAT_JSON] = {"json", ".json ", &JSON_WRITER, NULL},
    [FORMAT_CSV] = {"csv", ".csv ", &CSV_WRITER, NULL},
    [FORMAT_LATEX] = {"latex", ".tex ", &LATEX_WRITER, NULL},
    [FORMAT_SVG] = {"svg", ".svg ", NULL, NULL},
    [FORMAT_WALNUT] = {"walnut", "", NULL, write_walnut},
    [FORMAT_DOT] = {"dot", ".dot .gv ", NULL, write_dot},
    [FORMAT_TIKZ] = {"tikz", ".tex .tikz ", NULL, write_tikz},
};
