#include "src/formats/screens/screenshot.h"

#include "src/formats/formats.h"
#include "src/formats/html.h"
#include "src/formats/screens/screen_svg.h"
#include "src/formats/screens/screen_tikz.h"

static const FormatSet SCREEN_FORMATS =
    1U << FORMAT_TEXT | 1U << FORMAT_SVG | 1U << FORMAT_HTML | 1U << FORMAT_TIKZ;
static const char PAGE_STYLE[] = "svg { max-width: 100%; height: auto; }\n";

Status screenshot_save(Context *context, const char *path, Box screen, const char **notice) {
    Output output;
    size_t lacking = 0;
    Format format = FORMAT_TEXT;
    TRY(format_of_name(context, path, SCREEN_FORMATS, "screenshot", &format));
    TRY(output_open(context, path, format, &output));
    if (output.format == FORMAT_SVG) {
        out(&output, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n%s\n",
            screen_svg(screen, SVG_ALONE));
    } else if (output.format == FORMAT_HTML) {
        html_begin(&output, "A screen of abelia", PAGE_STYLE);
        out(&output, "%s\n", screen_svg(screen, SVG_IN_PAGE));
        html_end(&output);
    } else if (output.format == FORMAT_TIKZ) {
        lacking = write_screen_tikz(&output, screen);
    } else {
        out(&output, "%s", grid_text(screen.grid));
    }
    TRY(output_close(&output, STATUS_OK));
    const char *remark = "";
    if (lacking > 0)
        remark = fmt(" LaTeX's fonts lack %s of it.", counted(lacking, "character"));
    *notice = fmt("The screen is saved in %s.%s", quoted(path), remark);
    return STATUS_OK;
}
