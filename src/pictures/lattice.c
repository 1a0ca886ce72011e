/* The Parikh vectors of one length. With three letters they lie in a plane, where trading one
 * letter for another is a step along a triangular lattice. With two they lie on a line. */
#include "src/pictures/lattice.h"

#include <math.h>
#include <stdlib.h>

#include "engine/numeration/expansion.h"
#include "engine/numeration/prefix.h"
#include "src/explain/notation.h"
#include "src/explain/word_names.h"
#include "src/pictures/chart.h"
#include "src/study/vectors.h"

Status lattice_check(Context *context, const Word *word) {
    const size_t letters = word_seen_count(word);
    if (letters > 3)
        return FAIL(context, STATUS_INVALID,
                    "this word has no lattice picture in the plane: the Parikh vectors of %zu "
                    "letters fill %zu dimensions",
                    letters, letters - 1);
    return STATUS_OK;
}

Status lattice_of(const Study *study, const mpz_t n, const Parikh *vectors, size_t count,
                  Lattice *lattice) {
    Digits *digits = scratch_digits(study->context);
    BigParikh *prefix = scratch_big_parikh();
    *lattice = (Lattice){.word = &study->word,
                         .title = word_title(&study->word),
                         .n = n,
                         .vectors = vectors,
                         .count = count};
    TRY(numeration_digits(study->context, &study->word, n, digits));
    TRY(numeration_prefix(study->context, &study->word, digits_numeral(digits), prefix));
    lattice->prefix = prefix;
    return STATUS_OK;
}

Status lattice_make(Study *study, const mpz_t n, Lattice *lattice) {
    Digits *digits = scratch_digits(study->context);
    Parikh *vectors = NULL;
    size_t count = 0;
    TRY(numeration_digits(study->context, &study->word, n, digits));
    TRY(relative_vectors_of(study, n, digits_numeral(digits), &vectors, &count));
    return lattice_of(study, n, vectors, count, lattice);
}

static int entry(const Word *word, const Parikh *vector, size_t i) {
    return i < word_letter_count(word) ? vector->of[word->sorted[i]] : 0;
}

Site lattice_site(const Word *word, const Parikh *vector) {
    return (Site){entry(word, vector, 1) - entry(word, vector, 0), entry(word, vector, 2)};
}

static Site site_of(const Lattice *lattice, size_t vector) {
    const int32_t *seen = lattice->vectors[vector].of;
    return (Site){seen[1] - seen[0], seen[2]};
}

/* It is the same for all small cases, so that the picture holds still while n is stepped. */
static Site reach_of(const Lattice *lattice) {
    Site reach = {4, word_seen_count(lattice->word) == 3 ? 2 : 0};
    for (size_t i = 0; i < lattice->count; i++) {
        const Site site = site_of(lattice, i);
        reach = (Site){MAX(reach.across, abs(site.across)), MAX(reach.up, abs(site.up))};
    }
    return reach;
}

static bool has_short_labels(const Lattice *lattice) { return mpz_cmp_ui(lattice->n, 180) < 0; }

static const char *label_of(const Lattice *lattice, size_t vector) {
    const Word *word = lattice->word;
    Parikh seen = lattice->vectors[vector];
    for (size_t letter = 0; has_short_labels(lattice) && letter < word_letter_count(word); letter++)
        seen.of[word_seen(word, letter)] += (int32_t)mpz_get_ui(lattice->prefix->of[letter]);
    return tuple_text(seen.of, word_seen_count(word));
}

static const char *letter_at(const Lattice *lattice, size_t i) {
    return word_seen_name(lattice->word, MIN(i, word_seen_count(lattice->word) - 1));
}

void lattice_draw(Box box, const Lattice *lattice) {
    const Site reach = reach_of(lattice);
    const Box area = box_part(box, 0, 0, box.width, box.height - 1);
    const double across = fmin(7, (area.width - 10) / (2.0 * reach.across));
    const double up = fmin(4, (area.height - 2) / (2.0 * MAX(reach.up, 1)));
    const Point unit = {across >= 1 ? floor(across) : across, up >= 1 ? floor(up) : up};
    const int centre_x = area.width / 2;
    const int centre_y = (area.height - 1) / 2;
    for (int y = -reach.up; y <= reach.up && unit.x >= 1 && unit.y >= 1; y++)
        for (int x = -reach.across; x <= reach.across; x++)
            if ((x + y) % 2 == 0)
                box_put(area, centre_x + x * (int)unit.x, centre_y - y * (int)unit.y, "·");
    for (size_t i = 0; i < lattice->count; i++) {
        const Site site = site_of(lattice, i);
        const int x = centre_x + (int)lround(site.across * unit.x);
        const int y = centre_y - (int)lround(site.up * unit.y);
        const bool is_prefix = site.across == 0 && site.up == 0;
        const char *label = label_of(lattice, i);
        const int width = (int)width_of(label);
        box_put_hued(area, x - is_prefix, y, STYLE_STRONG, hue_of_value((Id)lattice->count),
                     is_prefix ? "[●]" : "●");
        if (unit.y >= 2 && width < 2 * unit.x)
            box_put(area, x - width / 2, y + 1, label);
    }
    box_put(box, 1, box.height - 1,
            fmt("[●] the prefix%s   → more %s, fewer %s%s",
                has_short_labels(lattice) ? "" : ", which labels count from", letter_at(lattice, 1),
                letter_at(lattice, 0),
                reach.up > 0 ? fmt("   ↑ more %s", letter_at(lattice, 2)) : ""));
}

static Point plane_point(Site site) { return (Point){site.across, site.up * sqrt(3)}; }

static const Ink INK_UNUSED = 0x999999;

static void draw_sites(const Chart *chart, Site reach) {
    enum { MOST_SITES_ACROSS = 40 };
    const int step = MAX(1, MAX(reach.across, reach.up) / 6);
    for (int x = -reach.across; x <= reach.across; x += step)
        chart_tick(chart, true, x, fmt("%d", x));
    for (int y = -reach.up; y <= reach.up; y += step)
        chart_tick(chart, false, plane_point((Site){0, y}).y, fmt("%d", y));
    for (int y = -reach.up; y <= reach.up && MAX(reach.across, reach.up) < MOST_SITES_ACROSS; y++)
        for (int x = -reach.across; x <= reach.across; x++)
            if ((x + y) % 2 == 0)
                figure_dot(chart->figure, chart_place(chart, plane_point((Site){x, y})), 6,
                           INK_UNUSED);
}

static void draw_figure(Figure *figure, const Lattice *lattice) {
    const Site reach = reach_of(lattice);
    const Point corner = {reach.across + 1, plane_point(reach).y + 1};
    Chart chart = {figure, .low = {-corner.x, -corner.y}, .high = corner};
    chart_keep_shapes(&chart);
    chart_frame(&chart,
                fmt("The Parikh vectors of length %s (%s): ρ = %zu", number_brief(lattice->n, 24),
                    lattice->title, lattice->count),
                fmt("letters %s less letters %s, counted from the prefix", letter_at(lattice, 1),
                    letter_at(lattice, 0)),
                reach.up > 0 ? fmt("letters %s, counted from the prefix", letter_at(lattice, 2))
                             : "");
    draw_sites(&chart, reach);
    const Ink ink = ink_of_hue(hue_of_value((Id)lattice->count));
    const double unit = CHART_WIDTH / (chart.high.x - chart.low.x);
    const double radius = fmin(11, unit * 0.8);
    for (size_t i = 0; i < lattice->count; i++) {
        const Point place = chart_place(&chart, plane_point(site_of(lattice, i)));
        figure_dot(figure, place, 2 * radius, ink);
        if (unit > 36)
            figure_text(figure,
                        (FigureText){{place.x, place.y + 26}, label_of(lattice, i), .size = 17});
    }
    chart_disc(&chart, chart_place(&chart, (Point){0, 0}), radius, INK_NONE, INK_BLACK);
    chart_legend(&chart, ink, INK_NONE, "a factor's vector");
    chart_legend(&chart, ink, INK_BLACK, "the prefix's");
    chart_legend(&chart, INK_UNUSED, INK_NONE, "no factor has it");
}

Status plot_lattice(Plotting *plotting) {
    enum { USUAL_LENGTH = 30 };
    Study *study = plotting->study;
    Lattice lattice;
    TRY(lattice_check(study->context, &study->word));
    TRY(lattice_make(study, plotting->n ? plotting->n : scratch_natural(USUAL_LENGTH), &lattice));
    const bool is_usual = !*plotting->heading;
    plotting->heading =
        fmt("The Parikh vectors of length %s%s: ρ = %zu\n", number_brief(lattice.n, 30),
            is_usual ? "" : fmt(" (%s)", lattice.title), lattice.count);
    if (plotting->figure)
        draw_figure(plotting->figure, &lattice);
    else
        lattice_draw(plotting->cells, &lattice);
    return STATUS_OK;
}
