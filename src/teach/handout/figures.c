#include "src/teach/handout/figures.h"

#include <string.h>

#include "src/formats/html.h"
#include "src/formats/screen_figure.h"

/* Rules and dividers run on where there is nothing left to part. */
static bool has_ink(Box box) {
    for (int y = 0; y < box.height; y++)
        for (int x = 0; x < box.width; x++) {
            const GridCell *cell = box_cell(box, x, y);
            if (cell->ground != NO_HUE ||
                (cell->code != ' ' && cell->code != U'─' && cell->code != U'│'))
                return true;
        }
    return false;
}

static Box row_of(Box box, int y) { return box_part(box, 0, y, box.width, 1); }

static Box cropped(Box box) {
    enum { MARGIN = 2 };
    while (box.height > 0 && !has_ink(row_of(box, 0)))
        box = box_below(box, 1);
    while (box.height > 0 && !has_ink(row_of(box, box.height - 1)))
        box.height--;
    while (box.width > MARGIN && !has_ink(box_part(box, 0, 0, MARGIN + 1, box.height)))
        box = box_part(box, 1, 0, box.width, box.height);
    while (box.width > MARGIN &&
           !has_ink(box_part(box, box.width - MARGIN - 1, 0, MARGIN + 1, box.height)))
        box.width--;
    return box;
}

Box still_cropped(const Still *still) { return cropped(still->view); }

/* A rule is as long as the figure happens to be wide, so it counts as a blank. */
static const char *row_text(Box box, int y) {
    Text text = text_new();
    for (int x = 0; x < box.width; x++) {
        GridCell cell = *box_cell(box, x, y);
        if (cell.code == U'─')
            cell.code = ' ';
        text_put_cell(&text, &cell);
    }
    return bare_row(text.at);
}

static const char *table_of(Box box, const char *word) {
    Text lines = text_new();
    for (int y = 0; y < box.height; y++)
        text_add(&lines, "%s\n", row_text(box, y));
    return bare_table(fmt("%s%s\n", lines.at, word));
}

static void copy_row(Box to, int to_y, Box from, int from_y) {
    memcpy(&to.grid->cells[(size_t)to_y * (size_t)to.grid->width], box_cell(from, 0, from_y),
           (size_t)from.width * sizeof(GridCell));
}

Status still_keep(const Performance *performance, size_t slide, LessonPosition position,
                  Still *kept) {
    const Box cells = grid_new(STILL_WIDTH, STILL_HEIGHT);
    Text word = text_new();
    const ScratchMark mark = scratch_mark();
    Still still;
    TRY(performance->draw(performance->player, slide, position, &still));
    for (int y = 0; y < still.view.height; y++)
        copy_row(cells, y, still.view, y);
    text_put(&word, still.word);
    scratch_release(mark);
    *kept = (Still){cells, word.at, "", ""};
    return STATUS_OK;
}

static Box without_rows(Box box, const char *table) {
    const Box rest = grid_new(box.width, box.height);
    int kept = 0;
    for (int y = 0; y < box.height; y++)
        if (!table_has_row(table, row_text(box, y)))
            copy_row(rest, kept++, box, y);
    return cropped(rest);
}

const char *figure_link(size_t number) {
    return fmt("<a href=\"#figure-%zu\">figure %zu</a>", number, number);
}

static Status write_figure(Output *output, Figures *figures, Box box, const char *table,
                           const char *caption) {
    const Figure figure = screen_figure(box);
    Output svg = output_to_page(output->context, FORMAT_HTML);
    TRY(figure_write(&svg, &figure));
    printed_add(&figures->printed, table);
    figures->count++;
    out(output,
        "<figure id=\"figure-%zu\" style=\"--columns:%d\">\n"
        "<figcaption>Figure %zu. %s</figcaption>\n"
        "<div class=\"frame\" tabindex=\"0\">%s</div>\n</figure>\n",
        figures->count, box.width, figures->count, caption, svg.buffer.at);
    return STATUS_OK;
}

Status figure_of_slide(Output *output, Figures *figures, const Still *still, size_t steps_later,
                       size_t *number) {
    const Box box = still_cropped(still);
    const char *table = table_of(box, still->word);
    const NearestTable earlier = printed_nearest(&figures->printed, table);
    const char *when = steps_later > 0 ? fmt(", %s later", counted(steps_later, "step")) : "";
    *number = box.height > 0 ? earlier.number : 0;
    if (box.height == 0 || earlier.other_rows == 0)
        return STATUS_OK;
    *number = figures->count + 1;
    return write_figure(output, figures, box, table, fmt("%s%s", xml_text(still->word), when));
}

Status figure_of_answer(Output *output, Figures *figures, const Still *still) {
    const Box box = still_cropped(still);
    const char *table = table_of(box, still->word);
    const NearestTable earlier = printed_nearest(&figures->printed, table);
    const bool is_change = earlier.shared_rows > earlier.other_rows;
    const Box part = is_change ? without_rows(box, earlier.table) : box;
    if (part.height == 0)
        return STATUS_OK;
    return write_figure(output, figures, part, table,
                        is_change ? fmt("The rows that differ from %s", figure_link(earlier.number))
                                  : xml_text(still->word));
}

static bool is_instruction(const char *sentence) {
    while (*sentence) {
        const char *word = take_up_to(&sentence, " ,;.");
        if (is_listed("|Space|Enter|Tab|Press|Type|Select|key|keys|scroll|q|", word) ||
            (*word == ':' && is_ascii_letter(word[1])))
            return true;
        sentence += strspn(sentence, " ,;.");
    }
    return false;
}

const char *without_instructions(const char *sentences) {
    const char *lines = replaced(replaced(sentences, ". ", ".\n"), "? ", "?\n");
    Text kept = text_new();
    while (*lines) {
        const char *sentence = next_line(&lines);
        if (!is_instruction(sentence))
            text_join(&kept, " ", sentence);
    }
    return kept.at;
}
