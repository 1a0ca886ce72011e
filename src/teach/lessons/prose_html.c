#include "src/teach/lessons/prose_html.h"

#include "src/formats/html.h"
#include "src/teach/lessons/markup.h"

static const char INDENT[] = "  ";

/* The style sheet scales the rows by their number of columns. */
static void add_rows(Text *html, const char **text) {
    Text rows = text_new();
    size_t columns = 1;
    while (skip_prefix(text, INDENT)) {
        const char *row = next_line(text);
        const size_t width = width_of(row);
        columns = MAX(columns, width);
        text_add(&rows, "\n%s", html_styled(row, true));
    }
    text_add(html, "<pre style=\"--columns:%zu\">%s</pre>\n", columns, rows.at);
}

static void add_bullets(Text *html, const char **text) {
    text_put(html, "<ul>\n");
    while (skip_prefix(text, BULLET " "))
        text_add(html, "<li>%s</li>\n", html_styled(next_line(text), false));
    text_put(html, "</ul>\n");
}

/* Moves past the "12. " of a numbered item. */
static bool skip_number(const char **text, uint64_t *number) {
    enum { LAST_ITEM = 99 };
    const char *rest = *text;
    if (!skip_natural(&rest, number) || *number > LAST_ITEM || !skip_prefix(&rest, ". "))
        return false;
    *text = rest;
    return true;
}

static bool add_numbered(Text *html, const char **text) {
    uint64_t number = 0;
    if (!skip_number(text, &number))
        return false;
    text_put(html, "<ol>\n");
    do
        text_add(html, "<li value=\"%u\">%s</li>\n", (unsigned)number,
                 html_styled(next_line(text), false));
    while (skip_number(text, &number));
    text_put(html, "</ol>\n");
    return true;
}

const char *prose_html(const char *text) {
    Text html = text_new();
    while (*text) {
        if (starts_with(text, INDENT))
            add_rows(&html, &text);
        else if (starts_with(text, BULLET " "))
            add_bullets(&html, &text);
        else if (!skip_prefix(&text, "\n") && !add_numbered(&html, &text))
            text_add(&html, "<p>%s</p>\n", html_styled(next_line(&text), false));
    }
    return html.at;
}
