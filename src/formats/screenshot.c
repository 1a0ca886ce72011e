#include "src/formats/screenshot.h"

#include "src/formats/formats.h"
#include "src/formats/html.h"
#include "src/formats/latex.h"
#include "src/formats/screen_figure.h"

static const FormatSet SCREEN_FORMATS =
    1U << FORMAT_TEXT | 1U << FORMAT_SVG | 1U << FORMAT_HTML | 1U << FORMAT_TIKZ;
static const char PAGE_STYLE[] = "svg { max-width: 100%; height: auto; }\n";

static const char *latex_remark(const Figure *figure) {
    size_t lacking = 0;
    for (const Shape *shape = figure->first; shape; shape = shape->next)
        for (const char *at = shape->kind == SHAPE_TEXT ? shape->text.text : ""; *at;
             next_code_point(&at))
            lacking += !latex_character(at);
    return lacking > 0 ? fmt(" LaTeX's fonts lack %s of it.", counted(lacking, "character")) : "";
}

Status screenshot_save(Context *context, const char *path, Box screen, const char **notice) {
    const Figure figure = screen_figure(screen);
    Output output;
    Format format = FORMAT_TEXT;
    Status status = STATUS_OK;
    TRY(format_of_name(context, path, SCREEN_FORMATS, "screenshot", &format));
    TRY(output_open(context, path, format, &output));
    if (format == FORMAT_HTML)
        html_begin(&output, figure.title, PAGE_STYLE);
    if (format == FORMAT_TEXT)
        out(&output, "%s", grid_text(screen.grid));
    else
        status = figure_write(&output, &figure);
    if (format == FORMAT_HTML)
        html_end(&output);
    TRY(output_close(&output, status));
    *notice = fmt("The screen is saved in %s.%s", quoted(path),
                  format == FORMAT_TIKZ ? latex_remark(&figure) : "");
    return STATUS_OK;
}
