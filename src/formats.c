#include "src/formats.h"

const FormatRow FORMATS[FORMAT_COUNT] = {
    [FORMAT_TEXT] = {"text", NULL, NULL},      [FORMAT_JSON] = {"json", &JSON_WRITER, NULL},
    [FORMAT_CSV] = {"csv", &CSV_WRITER, NULL}, [FORMAT_LATEX] = {"latex", &LATEX_WRITER, NULL},
    [FORMAT_SVG] = {"svg", NULL, NULL},        [FORMAT_WALNUT] = {"walnut", NULL, write_walnut},
    [FORMAT_DOT] = {"dot", NULL, write_dot},   [FORMAT_TIKZ] = {"tikz", NULL, write_tikz},
};
