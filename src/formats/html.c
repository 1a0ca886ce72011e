#include "src/formats/html.h"

#include "src/base/styles.h"

const char *xml_text(const char *text) {
    return replaced(replaced(replaced(printable(text), "&", "&amp;"), "<", "&lt;"), ">", "&gt;");
}

static const char *in_style(const char *html, Style style, Hue hue) {
    const StyleLook *look = &STYLE_LOOKS[style];
    const unsigned ink = ink_rgb(style, hue);
    if (!*html)
        return html;
    if (ink != 0)
        html = fmt("<span style=\"color:#%06x\">%s</span>", ink, html);
    if (look->is_reversed)
        return fmt("<mark>%s</mark>", html);
    return look->is_bold ? fmt("<strong>%s</strong>", html) : html;
}

static const char *character_html(const char *character, CodePoint code, bool is_fixed) {
    const size_t width = code_point_width(code);
    if (!is_fixed || code < 0x300 || width == 0)
        return xml_text(character);
    return fmt("<span class=\"%s\">%s</span>", width > 1 ? "cells" : "cell", xml_text(character));
}

const char *html_styled(const char *line, bool is_fixed) {
    Text html = text_new();
    const ScratchMark mark = scratch_mark();
    Text run = text_new();
    Style style = STYLE_PLAIN;
    Hue hue = NO_HUE;
    while (*line) {
        const char *begin = line;
        const CodePoint code = next_code_point(&line);
        if (is_mark(code)) {
            text_put(&html, in_style(run.at, style, NO_HUE));
            text_cut(&run, 0);
            if (is_hue_mark(code))
                hue = (Hue)(code - HUE_MARK);
            else
                style = (Style)(code - FIRST_MARK);
            continue;
        }
        const char *own = character_html(substring(begin, (size_t)(line - begin)), code, is_fixed);
        if (hue == NO_HUE)
            text_put(&run, own);
        else
            text_put(&html, in_style(own, style, hue));
        hue = NO_HUE;
    }
    text_put(&html, in_style(run.at, style, NO_HUE));
    scratch_release(mark);
    return html.at;
}

void html_begin(Output *output, const char *title, const char *style_sheet) {
    out(output,
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        "<link rel=\"icon\" href=\"data:,\">\n"
        "<title>%s</title>\n<style>\n%s</style>\n</head>\n<body>\n",
        xml_text(title), style_sheet);
}

void html_end(Output *output) { out(output, "</body>\n</html>\n"); }
