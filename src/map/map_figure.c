#include "src/map/map_figure.h"

#include <math.h>
#include <string.h>

#include "src/explain/counter_text.h"
#include "src/map/row_figure.h"
#include "src/map/tiers.h"
#include "src/pictures/figures/state_shapes.h"

enum { TEXT_SIZE = 10, TAG_TEXT_SIZE = 9, STATE_HEIGHT = 15, TAG_HEIGHT = 12, LOOP_ROOM = 18 };

typedef struct {
    Figure *figure;
    const Export *export;
    Tiers tiers;
    Point state_size, tag_size;
    bool is_for_slide; /* where states are narrow, and go by their numbers alone */
    bool runs_down;
    bool has_dashes; /* which tell 1 from 0 */
    double pitch;    /* from tier to tier */
} Map;

/* Turns a point whose x is along a tier into one on the page, and back. */
static Point turned(const Map *map, Point point) {
    return map->runs_down ? point : (Point){point.y, point.x};
}

static Point size_of(const Map *map, const TierSpot *spot) {
    return spot->is_tag ? map->tag_size : map->state_size;
}

static Point centre_of(const Map *map, const TierSpot *spot) {
    return (Point){spot->across, (double)spot->tier * map->pitch};
}

static FigureBox box_of(const Map *map, Id state) {
    return (FigureBox){.centre = turned(map, centre_of(map, &map->tiers.spots[state])),
                       .size = map->state_size};
}

static bool is_lit(const Map *map, const TierLink *link) {
    return trail_takes(&map->export->trail, link->from, map->tiers.spots[link->to].state);
}

static void choose_shape(Map *map) {
    enum { LEGEND_HEIGHT = 85, LEAST_PITCH = 33, MOST_PITCH = 46 };
    const double width = map->state_size.x;
    Breadths breadths = {width + 9, map->tag_size.x + 6, LOOP_ROOM};
    map->runs_down = map->has_dashes && tiers_breadth(&map->tiers, breadths) <= PAGE_WIDTH;
    if (map->runs_down) {
        const double stretch = fmin(1.4, PAGE_WIDTH / tiers_breadth(&map->tiers, breadths));
        const double fitting =
            (double)(PAGE_HEIGHT - LEGEND_HEIGHT) / (double)map->tiers.tier_count;
        breadths = (Breadths){breadths.state * stretch, breadths.tag * stretch, LOOP_ROOM};
        map->pitch = fmax(LEAST_PITCH, fmin(fitting, MOST_PITCH));
        tiers_arrange(&map->tiers, breadths,
                      fmax(PAGE_WIDTH, tiers_breadth(&map->tiers, breadths)));
        return;
    }
    breadths = (Breadths){STATE_HEIGHT + 7, TAG_HEIGHT + 3, LOOP_ROOM + 6};
    const double room = 1.25 * tiers_breadth(&map->tiers, breadths);
    map->pitch = width + fmax(map->has_dashes ? 30 : 56, fmin(room / 25, 200)) +
                 widest_update(map->export, 8);
    tiers_arrange(&map->tiers, breadths, room);
}

/* It runs across, with the tiers as close as their arrows allow, and fills a frame's height. */
static void shape_for_slide(Map *map) {
    static const double FRAME_RATIO = 0.5, LEGEND_HEIGHT = 48;
    const Breadths breadths = {map->state_size.y + 3, TAG_HEIGHT + 1, LOOP_ROOM};
    const double tiers = (double)map->tiers.tier_count;
    const double least = map->state_size.x + (map->has_dashes ? 14 : 44);
    const double room =
        fmax(tiers_breadth(&map->tiers, breadths), FRAME_RATIO * tiers * least - LEGEND_HEIGHT);
    map->pitch = fmin((room + LEGEND_HEIGHT) / FRAME_RATIO / tiers, 3 * least);
    map->figure->line_width = fmax(PAGE_WIDTH, map->pitch * tiers);
    tiers_arrange(&map->tiers, breadths, room);
}

/* Ends are moved towards each other, so that the heads at one state stay apart. */
static FigureCurve link_curve(const Map *map, const TierSpot *from, const TierSpot *to) {
    Point start = centre_of(map, from);
    Point end = centre_of(map, to);
    const Point leaving = turned(map, size_of(map, from));
    const Point reaching = turned(map, size_of(map, to));
    const double lean = tanh((end.x - start.x) / 40);
    start = (Point){start.x + lean * 0.24 * leaving.x, start.y + leaving.y / 2};
    end = (Point){end.x - lean * 0.24 * reaching.x, end.y - reaching.y / 2 - 0.5};
    const double gap = end.y - start.y;
    const double aside = copysign(fmin(0.3 * fabs(end.x - start.x), gap), end.x - start.x);
    return (FigureCurve){.at = {start,
                                {start.x + aside, start.y + 0.4 * gap},
                                {end.x - aside, end.y - 0.5 * gap},
                                end}};
}

static FigureCurve loop_curve(const Map *map, const TierSpot *spot) {
    const Point centre = centre_of(map, spot);
    const double side = centre.x + turned(map, map->state_size).x / 2 - (map->runs_down ? 1 : 0);
    return (FigureCurve){.at = {{side, centre.y - 4},
                                {side + 20, centre.y - 14},
                                {side + 20, centre.y + 14},
                                {side, centre.y + 4}}};
}

static void draw_link(const Map *map, const TierLink *link) {
    const TierSpot *from = &map->tiers.spots[link->from];
    const TierSpot *to = &map->tiers.spots[link->to];
    FigureCurve curve = from == to ? loop_curve(map, from) : link_curve(map, from, to);
    for (size_t i = 0; i < COUNT_OF(curve.at); i++)
        curve.at[i] = turned(map, curve.at[i]);
    curve.is_dashed = map->has_dashes && same_text(link->label, "1");
    draw_arrow(map->figure, curve, is_lit(map, link));
    if (map->has_dashes && strlen(link->label) == 1)
        return;
    const Point place = curve_point(&curve, from == to ? 0.5 : 0.68);
    const Point size = {figure_text_width(link->label, 8) + 2, 8};
    figure_box(map->figure, (FigureBox){place, size, 2, .fill = INK_WHITE});
    figure_text(map->figure, (FigureText){.at = place, .text = link->label, .size = 8});
}

static void draw_tag(const Map *map, Point place, const char *name, bool lit) {
    figure_box(map->figure, (FigureBox){place, map->tag_size, 1.5,
                                        .fill = lit ? INK_LIT : INK_FAINT, .pen = lit ? 1.2 : 0});
    figure_text(map->figure, (FigureText){.at = {place.x, place.y - 1},
                                          .text = name,
                                          .size = TAG_TEXT_SIZE,
                                          .has_names = true});
}

static void draw_narrow_state(const Map *map, Id state) {
    const Export *export = map->export;
    const FigureBox box = box_of(map, state);
    const double rise = export->is_acceptor ? 0.5 : 4.5;
    draw_outline(map->figure, export, state, box);
    figure_text(
        map->figure,
        (FigureText){{box.centre.x, box.centre.y - rise}, fmt("%u", state), .size = TEXT_SIZE});
    if (!export->is_acceptor)
        figure_text(map->figure, (FigureText){{box.centre.x, box.centre.y + rise},
                                              fmt("%u", export->automaton->output.at[state]),
                                              .size = TAG_TEXT_SIZE});
}

static void draw_spots(const Map *map) {
    const Export *export = map->export;
    const Tiers *tiers = &map->tiers;
    for (Id state = 0; state < automaton_size(export->automaton); state++)
        if (map->is_for_slide)
            draw_narrow_state(map, state);
        else
            draw_state(map->figure, export, state, box_of(map, state), TEXT_SIZE);
    const char *symbol = map->is_for_slide ? "" : fmt("%c", export->symbol);
    for (const TierLink *link = tiers->links; link < tiers->links + tiers->link_count; link++) {
        const TierSpot *spot = &tiers->spots[link->to];
        if (spot->is_tag)
            draw_tag(map, turned(map, centre_of(map, spot)), fmt("%s%u", symbol, spot->state),
                     is_lit(map, link));
    }
}

static void draw_legend(const Map *map) {
    enum { ARROW = 22, ENTRY = 76 };
    Figure *figure = map->figure;
    Point at = {figure->low.x + 1, figure->high.y + 14};
    for (int digit = 0; map->has_dashes && digit < 2; digit++, at.x += ENTRY) {
        FigureCurve sample = curve_straight(at, (Point){at.x + ARROW, at.y});
        sample.is_dashed = digit == 1;
        draw_arrow(figure, sample, false);
        figure_text(figure, (FigureText){{at.x + ARROW + 4, at.y},
                                         fmt("digit %d", digit),
                                         TEXT_SIZE,
                                         .anchor = ANCHOR_START});
    }
    draw_tag(map, (Point){at.x + map->tag_size.x / 2, at.y}, fmt("%c", map->export->symbol), false);
    figure_text(figure, (FigureText){{at.x + map->tag_size.x + 4, at.y},
                                     "go on at that state",
                                     TEXT_SIZE,
                                     .anchor = ANCHOR_START});
}

static Status draw_in_tiers(Context *context, const Export *export, bool is_for_slide,
                            Figure *figure) {
    const double digits = (double)strlen(fmt("%zu", automaton_size(export->automaton) - 1));
    Map map = {
        .figure = figure,
        .export = export,
        .state_size = {state_width(export, TEXT_SIZE), STATE_HEIGHT + 2.0 * export->is_acceptor},
        .tag_size = {10 + 4 * digits, TAG_HEIGHT},
        .is_for_slide = is_for_slide,
        .has_dashes = export->automaton->digit_count == 2 && !export->counters};
    TRY(tiers_make(context, export->automaton, export->counters, &map.tiers));
    if (is_for_slide) {
        map.state_size =
            export->is_acceptor ? (Point){9 + 5 * digits, 19} : (Point){6 + 5 * digits, 22};
        map.tag_size.x = 4 + 5 * digits;
        shape_for_slide(&map);
    } else {
        choose_shape(&map);
    }
    for (Id state = 0; state < automaton_size(export->automaton); state++)
        draw_halo(figure, export, state, box_of(&map, state));
    const Point first = box_of(&map, 0).centre;
    const Point door = {first.x - map.state_size.x / 2, first.y};
    draw_arrow(figure, curve_straight((Point){door.x - 16, door.y}, door), false);
    for (size_t i = 0; i < map.tiers.link_count; i++)
        if (is_lit(&map, &map.tiers.links[i]))
            draw_link(&map, &map.tiers.links[i]);
    for (size_t i = 0; i < map.tiers.link_count; i++)
        if (!is_lit(&map, &map.tiers.links[i]))
            draw_link(&map, &map.tiers.links[i]);
    draw_spots(&map);
    draw_legend(&map);
    return STATUS_OK;
}

static void draw_caption(Figure *figure, const Export *export, const char *about_values) {
    figure->high.y += 2;
    figure_paragraph(figure,
                     fmt("%s. %s", export->title,
                         export->is_acceptor ? "Double outlines accept." : about_values),
                     INK_QUIET, false);
    if (export->trail_text)
        figure_paragraph(figure, export->trail_text, INK_BLACK, true);
}

Status map_figure(Context *context, const Export *export, Figure *figure) {
    enum { MOST_STATES_ON_SLIDE = 150 };
    DiagramRow row;
    const bool is_row = diagram_row(export->automaton, &row);
    *figure = (Figure){.title = export->title};
    if (is_row)
        draw_in_row(figure, export, &row);
    else
        TRY(draw_in_tiers(context, export, false, figure));
    draw_caption(figure, export,
                 export->counters ? counters_key(export->counters)
                                  : "A state's value follows its name.");
    if (is_row || export->counters || automaton_size(export->automaton) > MOST_STATES_ON_SLIDE)
        return STATUS_OK;
    Figure *slide = scratch_allocate(1, sizeof *slide);
    TRY(draw_in_tiers(context, export, true, slide));
    draw_caption(slide, export, "A state's value is below its number.");
    figure->on_slide = slide;
    return STATUS_OK;
}
