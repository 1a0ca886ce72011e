#include "src/formats/formats.h"

#include <string.h>

#include "src/formats/writers.h"

const FormatRow FORMATS[FORMAT_COUNT] = {
    [FORMAT_TEXT] = {.name = "text", .extensions = ""},
    [FORMAT_JSON] = {.name = "json", .extensions = ".json ", .table = &JSON_WRITER},
    [FORMAT_CSV] = {.name = "csv", .extensions = ".csv ", .table = &CSV_WRITER},
    [FORMAT_LATEX] = {.name = "latex", .extensions = ".tex ", .table = &LATEX_WRITER},
    [FORMAT_SVG] = {.name = "svg", .extensions = ".svg ", .figure = write_svg_figure},
    [FORMAT_HTML] = {.name = "html", .extensions = ".html .htm ", .figure = write_svg_figure},
    [FORMAT_WALNUT] = {.name = "walnut", .extensions = "", .automaton = write_walnut},
    [FORMAT_DOT] = {.name = "dot", .extensions = ".dot .gv ", .automaton = write_dot},
    [FORMAT_TIKZ] = {.name = "tikz", .extensions = ".tex .tikz ", .figure = write_tikz_figure},
    [FORMAT_JFLAP] = {.name = "jflap", .extensions = ".jff ", .automaton = write_jflap},
    [FORMAT_MOODLE] = {.name = "moodle", .extensions = ".xml ", .bank = &MOODLE_WRITER},
    [FORMAT_QTI] = {.name = "qti", .extensions = ".zip ", .bank = &QTI_WRITER},
};

static const char NEVER_WRITTEN[] =
    ".pdf .ps .eps .dvi .png .jpg .jpeg .gif .webp .bmp .tif .tiff .heic .avif .svgz .emf .mp4 "
    ".xls .xlsx .xlsm .ods .numbers .tsv .doc .docx .odt .rtf .pages .epub .ppt .pptx .odp .md "
    ".xhtml .graphml .yaml .yml .toml .jsonl .ipynb .parquet .sqlite .db .gz .tgz .bz2 "
    ".xz .zst .7z .tar ";

Status format_of_name(Context *context, const char *path, FormatSet formats, const char *writer,
                      Format *format) {
    const char *dot = strrchr(path, '.');
    const char *ending = fmt("%s ", lower_case(dot ? dot : "."));
    bool is_promise = strstr(NEVER_WRITTEN, ending) != NULL;
    Text choices = text_new();
    for (Format each = 0; each < FORMAT_COUNT; each++) {
        const char *endings = FORMATS[each].extensions;
        const bool is_asked_for = strstr(endings, ending) != NULL;
        is_promise |= is_asked_for;
        if (!(formats >> each & 1))
            continue;
        if (is_asked_for) {
            *format = each;
            return STATUS_OK;
        }
        text_join(&choices, ", ",
                  fmt("%s (%s)", FORMATS[each].name, *endings ? trimmed(endings) : ".txt"));
    }
    if (!is_promise)
        return STATUS_OK;
    return FAIL(context, STATUS_INVALID, "%s cannot write a %sfile such as %s. Its formats are %s",
                writer, ending, quoted(path), choices.at);
}
