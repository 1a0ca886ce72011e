#include "src/teach/quiz/block_html.h"

#include <string.h>

#include "src/formats/html.h"
#include "src/teach/questions/layout.h"

static const char *unfolded(const char *block) {
    const size_t height = line_count(block);
    const char **rests = scratch_allocate(height, sizeof *rests);
    const bool has_headings = starts_with(block, HEADING_ROW);
    Text lines = text_new();
    for (size_t row = 0; row < height; row++)
        rests[row] = replaced(next_line(&block), NEXT_COLUMN, "\n");
    for (size_t column = 0; *rests[0]; column++)
        for (size_t row = 0; row < height && *rests[row]; row++) {
            const char *line = next_line(&rests[row]);
            if (column == 0 || row > 0 || !has_headings)
                text_add(&lines, "%s\n", line);
        }
    return lines.at;
}

/* Only a sentence may be broken: the blanks of any other cell line it up with the next row. */
static const char *cell_html(const char *cell, const char *scope, size_t span) {
    enum { LONGEST_UNBROKEN = 24 };
    const bool is_sentence = width_of(cell) > LONGEST_UNBROKEN && is_ascii_letter(*cell) &&
                             !strchr(cell, '|') && strchr(cell, ' ');
    const char *element = scope && *cell ? "th" : "td";
    return fmt("<%s%s%s%s>%s</%s>", element, scope && *cell ? fmt(" scope=\"%s\"", scope) : "",
               span > 1 ? fmt(" colspan=\"%zu\"", span) : "",
               is_sentence ? " style=\"white-space:normal\"" : "", xml_text(cell), element);
}

static size_t cell_count(const char *line) {
    return line_count(fmt("%s.", replaced(line, "\t", "\n")));
}

static const char *row_html(const char *line, size_t width, bool is_headings) {
    const size_t count = cell_count(line);
    Text row = text_new();
    for (size_t i = 0; i < count; i++, skip_prefix(&line, "\t")) {
        const char *scope = i == 0 && count > 1 && *line != '(' ? "row" : NULL;
        text_put(&row, cell_html(take_up_to(&line, "\t"), is_headings ? "col" : scope,
                                 i + 1 == count ? width - i : 1));
    }
    return fmt("<tr>%s</tr>\n", row.at);
}

static const char *table_html(const char *block, bool has_headings) {
    if (!*block)
        return "";
    const char *lines = letters_in_cells(unstyled(unfolded(block)));
    size_t width = 1;
    Text rows = text_new();
    for (const char *rest = lines; *rest;) {
        const size_t count = cell_count(next_line(&rest));
        width = MAX(width, count);
    }
    while (*lines)
        text_put(&rows, row_html(next_line(&lines), width, has_headings && rows.count == 0));
    return fmt("<div style=\"overflow-x:auto\"><table border=\"1\" cellpadding=\"4\" "
               "style=\"border-collapse:collapse;font-family:monospace;white-space:pre;"
               "text-align:left;margin:0.5em 0\">\n%s</table></div>\n",
               rows.at);
}

const char *block_html(const char *block) {
    const bool has_headings = block && starts_with(block, HEADING_ROW);
    Text tables[] = {text_new(), text_new()};
    while (block && *block) {
        const char *parts = replaced(next_line(&block), NEXT_TABLE, "\n");
        for (size_t i = 0; i < COUNT_OF(tables) && *parts; i++)
            text_add(&tables[i], "%s\n", next_line(&parts));
    }
    return fmt("%s%s", table_html(tables[0].at, has_headings),
               table_html(tables[1].at, has_headings));
}
