#include "ui/web/cells.h"

#include "src/formats/html.h"
#include "src/formats/screen_figure.h"

typedef struct {
    Context *context;
    Paper paper;
    Text html;
} CellWriter;

static bool is_blank(const GridCell *cell) {
    return cell->code == ' ' && !cell->accent && cell->ground == NO_HUE &&
           !STYLE_LOOKS[cell->style].is_reversed;
}

static bool is_empty(Box box) {
    for (int y = 0; y < box.height; y++)
        for (int x = 0; x < box.width; x++)
            if (!is_blank(box_cell(box, x, y)))
                return false;
    return true;
}

static Box without_blank_end(Box box) {
    while (box.height > 0 && is_empty(box_below(box, box.height - 1)))
        box.height--;
    return box;
}

static Box without_margins(Box box) {
    box = without_blank_end(box);
    while (box.height > 0 && is_empty(box_part(box, 0, 0, box.width, 1)))
        box = box_below(box, 1);
    while (box.width > 0 && is_empty(box_part(box, box.width - 1, 0, 1, box.height)))
        box.width--;
    while (box.width > 0 && is_empty(box_part(box, 0, 0, 1, box.height)))
        box = box_part(box, 1, 0, box.width, box.height);
    return box;
}

static bool look_alike(const GridCell *left, const GridCell *right) {
    return left->style == right->style && left->hue == right->hue;
}

static const char *cells_text(const GridCell *cells, int count) {
    Text text = text_new();
    for (const GridCell *cell = cells; cell < cells + count; cell++)
        text_put_cell(&text, cell);
    return xml_text(text.at);
}

/* Only ASCII is sure to have the width of a cell. */
static bool is_regular(const GridCell *cell) {
    return cell->code > ' ' && cell->code < 0x80 && !cell->accent;
}

static bool goes_on(const GridCell *first, const GridCell *next) {
    if (is_drawn_as_shape(first->code))
        return is_drawn_as_shape(next->code);
    if (first->code == ' ')
        return next->code == ' ' && look_alike(first, next);
    return next->code == 0 || (is_regular(first) && is_regular(next) && look_alike(first, next));
}

static void write_row(Text *html, Box row) {
    const GridCell *cells = box_cell(row, 0, 0);
    while (row.width > 0 && is_blank(&cells[row.width - 1]))
        row.width--;
    text_put(html, "<div>");
    for (int x = 0, count = 1; x < row.width; x += count, count = 1) {
        const ScratchMark mark = scratch_mark();
        const GridCell *first = &cells[x];
        const bool is_shape = is_drawn_as_shape(first->code);
        while (x + count < row.width && goes_on(first, first + count))
            count++;
        const char *text = cells_text(first, count);
        text_add(html, "<span%s%s>%s</span>", is_shape ? " class=\"shape\"" : "",
                 count > 1 ? fmt(" style=\"--n:%d\"", count) : "",
                 is_shape || is_blank(first) ? text
                                             : html_in_style(text, first->style, first->hue));
        scratch_release(mark);
    }
    text_put(html, row.width > 0 ? "</div>" : "<br></div>");
}

static void write_cells(CellWriter *writer, Box box) {
    const Figure shapes = screen_underlay(box, writer->paper);
    Output svg = output_to_page(writer->context, FORMAT_HTML);
    const bool is_drawn = figure_write(&svg, &shapes) == STATUS_OK;
    text_add(&writer->html,
             "<div class=\"grid\" style=\"--columns:%d\" data-left=\"%d\" data-top=\"%d\" "
             "data-columns=\"%d\" data-rows=\"%d\"><figure aria-hidden=\"true\">%s</figure>",
             box.width, box.left, box.top, box.width, box.height, is_drawn ? svg.buffer.at : "");
    for (int y = 0; y < box.height; y++)
        write_row(&writer->html, box_part(box, 0, y, box.width, 1));
    text_put(&writer->html, "</div>");
}

static Box without_last_rule(Box view) { return box_part(view, 0, 0, view.width, view.height - 1); }

static bool is_line(CodePoint code) { return code >= U'─' && code <= U'┼'; }

/* Empty if the rule has no words in it. */
static const char *title_html(Box rule) {
    const GridCell *cells = box_cell(rule, 0, 0);
    Text html = text_new();
    bool has_words = false;
    for (int x = 0, count = 1; x < rule.width; x += count, count = 1) {
        const bool is_gap = is_line(cells[x].code);
        while (x + count < rule.width && is_line(cells[x + count].code) == is_gap &&
               look_alike(&cells[x], &cells[x + count]))
            count++;
        const char *text = is_gap ? " " : cells_text(&cells[x], count);
        has_words |= *trimmed(text) != '\0';
        text_put(&html, is_gap ? text : html_in_style(text, cells[x].style, cells[x].hue));
    }
    return has_words ? html.at : "";
}

static bool is_dimmed(Box panel) {
    for (int y = 0; y < panel.height; y++)
        for (int x = 0; x < panel.width; x++)
            if (box_cell(panel, x, y)->style != STYLE_QUIET)
                return false;
    return true;
}

static void write_panel(CellWriter *writer, Box panel) {
    if (is_dimmed(panel))
        return;
    const bool has_rule = is_line(box_cell(panel, 0, 0)->code);
    const char *title = has_rule ? title_html(box_part(panel, 0, 0, panel.width, 1)) : "";
    const Box body = without_margins(box_below(panel, has_rule ? 1 : 0));
    if (*title)
        text_add(&writer->html, "<p class=\"title\">%s</p>", title);
    if (body.height > 0)
        write_cells(writer, body);
}

/* How far into the box a rule of that direction cuts it in two, at the nearest; or 0. */
static int cut_of(Box box, bool is_upright) {
    const int start = is_upright ? box.top + 1 : box.left + 1;
    const int end = is_upright ? box.top + box.height : box.left + box.width - 1;
    int nearest = 0;
    for (const Rule *rule = box.grid->rules; rule < box.grid->rules + box.grid->rule_count;
         rule++) {
        const int from = is_upright ? rule->y : rule->x;
        const int cut = is_upright ? rule->x - box.left : rule->y - box.top;
        if (rule->is_upright == is_upright && from <= start && from + rule->length >= end &&
            cut > 0 && cut < (is_upright ? box.width : box.height) && (!nearest || cut < nearest))
            nearest = cut;
    }
    return nearest;
}

static void write_panels(CellWriter *writer, Box box) {
    const int row = cut_of(box, false);
    const int column = cut_of(box, true);
    if (column > 0) {
        write_panels(writer, box_part(box, 0, 0, column, box.height));
        write_panels(writer, box_part(box, column + 1, 0, box.width, box.height));
    } else if (row > 0) {
        write_panels(writer, box_part(box, 0, 0, box.width, row));
        write_panels(writer, box_below(box, row));
    } else {
        write_panel(writer, box);
    }
}

const char *view_html(Context *context, Box view, Paper paper) {
    CellWriter writer = {context, paper, text_new()};
    write_cells(&writer, without_blank_end(without_last_rule(view)));
    return writer.html.at;
}

const char *panels_html(Context *context, Box view, Paper paper) {
    CellWriter writer = {context, paper, text_new()};
    write_panels(&writer, without_last_rule(view));
    return writer.html.at;
}
