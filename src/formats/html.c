#include "src/formats/html.h"

const char *xml_nested(const char *html) {
    return replaced(replaced(replaced(html, "&", "&amp;"), "<", "&lt;"), ">", "&gt;");
}

const char *xml_text(const char *text) { return xml_nested(printable(text)); }

const char *xml_attribute(const char *text) { return replaced(xml_text(text), "\"", "&quot;"); }

const char *html_inks(Paper paper) {
    Text sheet = text_new();
    text_add(&sheet, ":root{--paper:#%06x;--ink:#%06x}\n", paper_rgb(paper),
             ink_rgb(paper, STYLE_PLAIN, NO_HUE));
    for (Style style = 0; style < STYLE_COUNT; style++)
        text_add(&sheet, ".s%d{--ink:#%06x}", style, ink_rgb(paper, style, NO_HUE));
    for (int hue = 1; hue <= HUE_COUNT; hue++)
        text_add(&sheet, ".h%d{--ink:#%06x}", hue, ink_rgb(paper, STYLE_PLAIN, (Hue)hue));
    text_put(&sheet, "\n.ink{color:var(--ink)}\n"
                     "mark.ink{color:var(--paper);background:var(--ink);font-weight:bold;"
                     "print-color-adjust:exact}\n");
    return sheet.at;
}

const char *html_in_style(const char *html, Style style, Hue hue) {
    const StyleLook *look = &STYLE_LOOKS[style];
    const char *element = look->is_bold ? "strong" : "span";
    if (!*html || (style == STYLE_PLAIN && hue == NO_HUE))
        return html;
    if (style == STYLE_STRONG && hue == NO_HUE)
        return fmt("<strong>%s</strong>", html);
    if (look->is_reversed)
        element = "mark";
    return fmt("<%s class=\"ink %s\">%s</%s>", element,
               hue == NO_HUE ? fmt("s%d", style) : fmt("h%d", hue), html, element);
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
            text_put(&html, html_in_style(run.at, style, NO_HUE));
            text_cut(&run, 0);
            if (is_hue_mark(code))
                hue = (Hue)(code - HUE_MARK);
            else
                style = (Style)(code - FIRST_MARK);
            continue;
        }
        while (hue == NO_HUE && code < 0x7f && *line >= ' ' && *line < 0x7f)
            line++;
        const char *own = character_html(substring(begin, (size_t)(line - begin)), code, is_fixed);
        if (hue == NO_HUE)
            text_put(&run, own);
        else
            text_put(&html, html_in_style(own, style, hue));
        hue = NO_HUE;
    }
    text_put(&html, html_in_style(run.at, style, NO_HUE));
    scratch_release(mark);
    return html.at;
}

void html_begin(Output *output, const char *title, const char *style_sheet) {
    out(output,
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        "<link rel=\"icon\" href=\"data:,\">\n"
        "<title>%s</title>\n<style>\n%s%s</style>\n</head>\n<body>\n",
        xml_text(title), html_inks(PAPER_LIGHT), style_sheet);
}

void html_end(Output *output) { out(output, "</body>\n</html>\n"); }
