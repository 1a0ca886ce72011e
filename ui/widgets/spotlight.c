#include "ui/widgets/spotlight.h"

#include <string.h>

/* What lies under a titled rule. */
typedef struct {
    Box box; /* its first row is the rule */
    const char *title;
} Panel;

/* It lives in scratch memory. */
typedef struct {
    Box whole;
    Panel at[MOST_RULES];
    size_t count;
    bool is_hidden[MOST_RULES];
} Panels;

/* Whether a later title has been written over this one. */
static bool is_replaced(const Grid *grid, size_t index) {
    const Rule *rule = &grid->rules[index];
    for (size_t i = index + 1; i < grid->rule_count; i++)
        if (!grid->rules[i].is_upright && rule_covers(&grid->rules[i], rule->x, rule->y))
            return true;
    return false;
}

static Panel panel_under(Box whole, const Rule *rule) {
    const Grid *grid = whole.grid;
    int width = 1;
    int height = 1;
    while (width < rule->length && !grid_has_rule(grid, rule->x + width, rule->y + 1, true))
        width++;
    while (rule->y + height < whole.top + whole.height - 1 &&
           !grid_has_rule(grid, rule->x + 1, rule->y + height, false))
        height++;
    return (Panel){box_part(whole, rule->x - whole.left, rule->y - whole.top, width, height),
                   fmt("%s", rule->title)};
}

static Panels *panels_of(Box whole) {
    const Grid *grid = whole.grid;
    Panels *panels = scratch_allocate(1, sizeof *panels);
    panels->whole = whole;
    for (size_t i = 0; i < grid->rule_count; i++) {
        const Rule *rule = &grid->rules[i];
        if (!rule->is_upright && *rule->title && rule->y < whole.top + whole.height - 1 &&
            !is_replaced(grid, i))
            panels->at[panels->count++] = panel_under(whole, rule);
    }
    return panels;
}

static void box_blank(Box box) {
    for (int y = 0; y < box.height; y++)
        for (int x = 0; x < box.width; x++)
            box_set_cell(box, x, y, (GridCell){.code = ' '});
}

static bool has_shown_panel(const Panels *panels, const Rule *divider, bool on_the_right) {
    for (size_t i = 0; i < panels->count; i++) {
        const Box box = panels->at[i].box;
        const bool touches =
            on_the_right ? box.left == divider->x + 1 : box.left + box.width == divider->x;
        const bool is_level =
            box.top < divider->y + divider->length && box.top + box.height > divider->y;
        if (touches && is_level && !panels->is_hidden[i])
            return true;
    }
    return false;
}

static void mend_divider(const Panels *panels, Rule divider) {
    const Box whole = panels->whole;
    const Box line = box_part(whole, 0, divider.y - whole.top, whole.width, divider.length);
    const int x = divider.x - whole.left;
    if (has_shown_panel(panels, &divider, false) && has_shown_panel(panels, &divider, true)) {
        box_divide(line, x);
        return;
    }
    box_blank(box_part(line, x, 0, 1, line.height));
    for (int y = 0; y < line.height; y += MAX(line.height - 1, 1))
        if (box_cell(line, x - 1, y) && box_cell(line, x - 1, y)->code != ' ')
            box_put(line, x, y, "─");
}

/* Blanks the hidden ones, and the lines that then part nothing. */
static void panels_blank_hidden(const Panels *panels) {
    const Grid *grid = panels->whole.grid;
    const size_t rule_count = grid->rule_count;
    bool has_hidden = false;
    for (size_t i = 0; i < panels->count; i++) {
        const Box box = panels->at[i].box;
        if (!panels->is_hidden[i])
            continue;
        has_hidden = true;
        box_blank(box);
        if (box.top == panels->whole.top)
            box_put(box, 0, 0, repeated("─", (size_t)box.width));
    }
    for (size_t i = 0; has_hidden && i < rule_count; i++)
        if (grid->rules[i].is_upright)
            mend_divider(panels, grid->rules[i]);
}

/* The column after the text, if the row has it from x on; or else 0. Blanks match any number of
 * blanks. */
static int match_at(Box box, int x, int y, const char *text) {
    while (*text) {
        const GridCell *cell = box_cell(box, x++, y);
        if (cell && cell->code == 0)
            continue;
        const CodePoint code = next_code_point(&text);
        if (!cell || cell->code != code)
            return 0;
        while (code == ' ' && box_cell(box, x, y) && box_cell(box, x, y)->code == ' ')
            x++;
        if (code == ' ')
            text += strspn(text, " ");
        if (*text && cell->accent)
            next_code_point(&text);
    }
    return x;
}

static bool is_digit_at(Box box, int x, int y) {
    const GridCell *cell = box_cell(box, x, y);
    return cell && cell->code >= '0' && cell->code <= '9';
}

/* The first place from x on. It is empty if there is none. ζ1 is not found in ζ12. */
static Box find_in_row(Box box, int x, int y, const char *text) {
    for (; x < box.width; x++) {
        const int end = match_at(box, x, y, text);
        const bool cuts_number = (is_digit_at(box, x - 1, y) && is_digit_at(box, x, y)) ||
                                 (is_digit_at(box, end - 1, y) && is_digit_at(box, end, y));
        if (end > 0 && !cuts_number)
            return box_part(box, x, y, end - x, 1);
    }
    return box_part(box, 0, 0, 0, 0);
}

static void restyle(Box box, Style style, bool keeps_hues) {
    for (int y = 0; y < box.height; y++)
        for (int x = 0; x < box.width; x++) {
            GridCell *cell = &box.grid->cells[(box.top + y) * box.grid->width + box.left + x];
            cell->style = style;
            if (!keeps_hues)
                cell->hue = NO_HUE;
        }
}

static Box without_margins(Box row) {
    while (row.width > 0 && box_cell(row, 0, 0)->code == ' ')
        row = box_part(row, 1, 0, row.width, 1);
    while (row.width > 0 && box_cell(row, row.width - 1, 0)->code == ' ')
        row.width--;
    return row;
}

static void treat(Box part, SpotUse use) {
    if (use != SPOT_POINT) {
        box_blank(part);
        return;
    }
    for (int y = 0; y < part.height; y++)
        restyle(without_margins(box_part(part, 0, y, part.width, 1)), STYLE_PICKED, false);
}

/* Only a text is looked for in the title too. */
static bool treat_rows(Box panel, const Focus *focus, const char *text) {
    bool is_found = false;
    for (int y = focus->shape == SPOT_TEXT ? 0 : 1; y < panel.height; y++) {
        Box part = find_in_row(panel, 0, y, text);
        is_found |= part.width > 0;
        if (focus->is_taken_back)
            continue;
        if (part.width > 0 && focus->shape != SPOT_TEXT)
            treat(box_part(panel, 0, y, panel.width, focus->shape == SPOT_ROW ? 1 : panel.height),
                  focus->use);
        while (part.width > 0 && focus->shape == SPOT_TEXT) {
            treat(part, focus->use);
            part = find_in_row(panel, part.left + part.width - panel.left, y, text);
        }
    }
    return is_found;
}

static bool names(const Focus *focus, const Panel *panel) {
    return focus->shape == SPOT_PANEL && strstr(shown(unstyled(panel->title)), shown(focus->text));
}

/* Whether there is a panel with that use at all goes to `is_used`. */
static bool is_named(const Focus *foci, size_t count, SpotUse use, const Panel *panel,
                     bool *is_used) {
    bool is_this_one = false;
    *is_used = false;
    for (size_t i = 0; i < count; i++) {
        if (foci[i].is_taken_back)
            continue;
        *is_used |= foci[i].use == use && foci[i].shape == SPOT_PANEL;
        is_this_one |= foci[i].use == use && names(&foci[i], panel);
    }
    return is_this_one;
}

static void treat_panels(Panels *panels, const Focus *foci, size_t count) {
    for (size_t i = 0; i < panels->count; i++) {
        const Panel *panel = &panels->at[i];
        bool is_used = false;
        panels->is_hidden[i] = is_named(foci, count, SPOT_HIDE, panel, &is_used);
        if (!is_named(foci, count, SPOT_ONLY, panel, &is_used) && is_used)
            panels->is_hidden[i] = true;
        if (is_named(foci, count, SPOT_POINT, panel, &is_used))
            restyle(box_part(panel->box, 0, 0, panel->box.width, 1), STYLE_PICKED, true);
        else if (is_used)
            restyle(panel->box, STYLE_QUIET, false);
    }
    panels_blank_hidden(panels);
}

static bool treat_all(const Panels *panels, const Focus *focus, const char *text) {
    bool is_found = false;
    for (const Panel *panel = panels->at; panel < panels->at + panels->count; panel++)
        is_found |= focus->shape == SPOT_PANEL ? names(focus, panel)
                                               : treat_rows(panel->box, focus, shown(text));
    return is_found;
}

/* A stored lesson may name a text that a view has since reworded. */
static const struct {
    const char *old, *now;
} REWORDINGS[] = {{"lower has", "extra"},
                  {"more", "extra"},
                  {"takes off", "weight"},
                  {"takes off", "adds"},
                  {":", " ρ="},
                  {":", " "},
                  {"into Dd(ζ)", "under d"},
                  {"into Dd(θ)", "under d"},
                  {"Dd(ζ)", "the images"},
                  {"Dd(θ)", "the images"},
                  {"block", "strip"}};

const bool *spotlight(Box whole, const Focus *foci, size_t count) {
    Panels *panels = panels_of(whole);
    bool *is_found = scratch_allocate(count, sizeof *is_found);
    treat_panels(panels, foci, count);
    for (size_t i = 0; i < count; i++) {
        is_found[i] = treat_all(panels, &foci[i], foci[i].text);
        for (size_t j = 0; j < COUNT_OF(REWORDINGS) && !is_found[i]; j++)
            if (strstr(foci[i].text, REWORDINGS[j].old))
                is_found[i] = treat_all(
                    panels, &foci[i], replaced(foci[i].text, REWORDINGS[j].old, REWORDINGS[j].now));
    }
    return is_found;
}
