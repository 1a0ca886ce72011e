#include "ui/views/window/refinement_panels.h"

#include "src/explain/class_text.h"

/* A class of several factors is strong. */
static const char *group_text(const Word *word, const WindowScan *scan,
                              const Refinement *refinement, Id class) {
    Text factors = text_new();
    size_t count = 0;
    for (size_t i = 0; i < refinement_factor_count(refinement); i++) {
        if (refinement->class_of.at[i] != class)
            continue;
        text_join(&factors, ", ",
                  factor_as_seen(word, scan_window(scan, refinement->first_at.at[i])));
        count++;
    }
    return fmt("%s{%s}" PLAIN, count > 1 ? STRONG : "", factors.at);
}

/* No class is parted by the end of a line. NULL if one is too wide for that. */
static const char *group_lines(const Word *word, const WindowScan *scan,
                               const Refinement *refinement, size_t width) {
    static const char GAP[] = "  ";
    Text lines = text_new();
    size_t used = 0;
    for (Id class = 0; class < scan_complexity(scan); class ++) {
        const char *group = group_text(word, scan, refinement, class);
        if (width_of(group) > width)
            return NULL;
        const bool fits = class > 0 && used + width_of(GAP) + width_of(group) <= width;
        text_join(&lines, fits ? GAP : "\n", group);
        used = width_of(group) + (fits ? used + width_of(GAP) : 0);
    }
    return lines.at;
}

int groups_draw(Box box, const Word *word, const WindowScan *scan, const Refinement *refinement) {
    enum { MARGIN = 2 };
    const size_t factors = refinement_factor_count(refinement);
    const size_t width = (size_t)MAX(box.width - MARGIN - 1, 0);
    if (factors * scan->length > width * (size_t)box.height)
        return 0;
    const char *lines = group_lines(word, scan, refinement, width);
    if (!lines || (int)line_count(lines) >= box.height)
        return 0;
    box_rule(box, 0,
             fmt("The factors, class by class: %zu in %s", factors,
                 classes_counted(word, scan_complexity(scan))));
    box_put(box, MARGIN, 1, lines);
    return 1 + (int)line_count(lines);
}

static void add_column(Text *ks, Text *row, const Word *word, const Ids *values, size_t k) {
    const Id value = values->at[MIN(k, values->count) - 1];
    const bool is_current = k == word->measure.k;
    text_add(ks, is_current ? PICKED "[%zu]" PLAIN "\t" : " %zu \t", k);
    text_add(row, is_current ? PICKED "[%u]" PLAIN "\t" : " %u \t", value);
}

/* The columns for k from `first` to `last`, for the current k if that lies beyond, and for the
 * factors. */
static const char *ladder_rows(const Word *word, size_t length, const Refinement *refinement,
                               size_t first, size_t last) {
    Text ks = text_new();
    Text row = text_new();
    for (size_t k = first; k <= last; k++)
        add_column(&ks, &row, word, &refinement->values, k);
    if (word->measure.k > last + 1) {
        text_put(&ks, "…\t");
        text_put(&row, "…\t");
    }
    if (word->measure.k > last)
        add_column(&ks, &row, word, &refinement->values, word->measure.k);
    return tabulated_by(fmt("k\t%s factors\nρ(%zu)\t%s %zu\n", ks.at, length, row.at,
                            refinement_factor_count(refinement)),
                        "", " ");
}

static bool ladder_fits(const char *rows, int width) {
    while (*rows)
        if ((int)width_of(next_line(&rows)) > width)
            return false;
    return true;
}

void ladder_draw(Box box, const Word *word, size_t length, const Refinement *refinement) {
    enum { MARGIN = 2 };
    const Ids *values = &refinement->values;
    const size_t k = word->measure.k;
    const bool is_settled = values->at[values->count - 1] == refinement_factor_count(refinement);
    size_t first = 1;
    size_t last = is_settled ? MAX(MIN(length, LARGEST_K), k) : values->count;
    /* Where ρ rises says more than a long run of equal values up to the current k. */
    if (k > values->count &&
        !ladder_fits(ladder_rows(word, length, refinement, first, k), box.width - MARGIN))
        last = values->count;
    /* The end that is further from the current k gives way. */
    while (first < last &&
           !ladder_fits(ladder_rows(word, length, refinement, first, last), box.width - MARGIN)) {
        if (last > k && last - k >= k - first)
            last--;
        else
            first++;
    }
    box_rule(box, 0,
             is_settled
                 ? fmt("As k grows: from k = %zu on, ρ is the factor complexity", values->count)
                 : "As k grows: ρ rises towards the factor complexity");
    box_put(box, MARGIN, 1, ladder_rows(word, length, refinement, first, last));
}
