#include "src/slow/union_parts.h"

#include "src/explain/marks.h"
#include "src/explain/steps/union_working.h"

enum { MOST_NAMED = 7, REMARK_WIDTH = 11, MOST_COMPARED = 3 };

static const IdSpan NO_MEMBERS = {NULL, 0};

static UnionWorking working_of(const SearchScene *scene) {
    return union_working(&scene->search->subsets, scene->moment.state, scene->moment.digit);
}

Parts union_parts(const SearchScene *scene) {
    const size_t members = working_of(scene).members.count;
    Parts parts = parts_new(members + 2);
    parts_add(&parts, PART_GIVEN, 0, 1);
    parts_add(&parts, PART_MEMBER, 0, members);
    parts_add(&parts, PART_RESULT, 0, 1);
    return parts;
}

IdSpan union_gain(const SearchScene *scene, size_t member) {
    const UnionWorking working = working_of(scene);
    return members_without(union_image(&working, member), union_so_far(&working, member));
}

static const char *names_of(const SearchScene *scene, IdSpan members, const char *separator) {
    const IdSpan named = {members.at, MIN(members.count, MOST_NAMED)};
    return fmt("%s%s", ids_text(named, element_symbol(scene->elements), 1, separator),
               named.count < members.count ? fmt(" and %zu more", members.count - named.count)
                                           : "");
}

static const char *image_of(const SearchScene *scene, Id element) {
    return element_image_name(scene->elements, scene->moment.prefix, element);
}

const char *union_member_sentence(const SearchScene *scene, size_t member) {
    const UnionWorking working = working_of(scene);
    const IdSpan gain = union_gain(scene, member);
    return fmt("%s = {%s}, as an earlier step has found. %s",
               image_of(scene, working.members.at[member]),
               names_of(scene, union_image(&working, member), ", "),
               gain.count == 0
                   ? "The union has all of that already."
                   : fmt("The union gains " FRESH "%s" PLAIN ".", names_of(scene, gain, ", ")));
}

/* The rows of marks, and what they have in common. */
typedef struct {
    const SearchScene *scene;
    UnionWorking working;
    MarkScale scale;
    size_t label_width, remark_width;
    IdSpan compared; /* the known sets that the union is held against */
} Sheet;

static void add_row(Text *lines, const Sheet *sheet, const char *label, const char *marks,
                    const char *remark) {
    text_add(lines, "%s" PLAIN "%s" PLAIN " %s" PLAIN "\n", padded(label, sheet->label_width),
             marks, clipped(remark, sheet->remark_width));
}

/* If not every element can have a place, only those that occur here get one. */
static MarkScale scale_for(const Sheet *sheet, size_t width) {
    const SearchScene *scene = sheet->scene;
    const size_t blocks_count = blocks_for(elements_count(scene->elements));
    Block *blocks = scratch_allocate(blocks_count, sizeof *blocks);
    if (scene->moment.elements <= width)
        return marks_for_all(scene->moment.elements, width);
    for (size_t i = 0; i <= sheet->compared.count; i++) {
        const Id set = i < sheet->compared.count ? sheet->compared.at[i] : scene->moment.result;
        FOR_EACH_MEMBER (member, subsets_members(&scene->search->subsets, set))
            blocks_add(blocks, member);
    }
    const IdSpan chosen = members_of_bits((Bits){blocks, blocks_count});
    MarkScale scale = marks_for_all(chosen.count, width);
    scale.chosen = chosen;
    return scale;
}

static Sheet sheet_for(const SearchScene *scene, Part part, size_t width) {
    Sheet sheet = {.scene = scene, .working = working_of(scene)};
    const IdSpan members = sheet.working.members;
    if (part.kind == PART_RESULT)
        sheet.compared = scene_nearest_sets(scene, MOST_COMPARED);
    sheet.label_width = 2 + MAX(width_of(image_of(scene, members.at[members.count - 1])),
                                width_of(fmt("Z%u", scene->moment.states)));
    const size_t room = width - MIN(width, sheet.label_width + 1);
    const size_t spare = room - MIN(room, scene->moment.elements);
    sheet.scale = scale_for(&sheet, room - MIN(room, spare > 0 ? 1 : REMARK_WIDTH));
    marks_spread(&sheet.scale, room - MIN(room, REMARK_WIDTH));
    sheet.remark_width = MAX(room - MIN(room, marks_width(&sheet.scale)), 1);
    return sheet;
}

static void add_ruler(Text *lines, const Sheet *sheet) {
    const Elements *elements = sheet->scene->elements;
    const char *ruler = marks_ruler(&sheet->scale);
    if (sheet->scale.chosen.count > 0 && sheet->scale.per_cell == 1)
        text_add(lines, QUIET "Only the %s that occur have a column.%s\n", elements->kind->plural,
                 marks_are_numbered_downwards(&sheet->scale) ? " Read their numbers downwards."
                                                             : "");
    else if (sheet->scale.per_cell > 1)
        text_add(lines, QUIET "Only the %s that occur have a place, %zu to a column.\n",
                 elements->kind->plural, sheet->scale.per_cell);
    while (*ruler) {
        const char *line = next_line(&ruler);
        text_add(lines, ACCENT "%s%s" PLAIN "\n",
                 padded(*ruler ? "" : fmt(" %s", element_symbol(elements)), sheet->label_width),
                 line);
    }
}

/* The members by name, from a little before the current one. */
static const char *members_line(const Sheet *sheet, Part part, size_t width) {
    const IdSpan members = sheet->working.members;
    const Elements *elements = sheet->scene->elements;
    const size_t each = width_of(element_name(elements, members.at[members.count - 1])) + 1;
    const size_t room = MAX((width - MIN(width, sheet->label_width + 10)) / each, 1);
    const size_t current = part.kind == PART_MEMBER ? part.index : SIZE_MAX;
    size_t first = 0;
    if (part.kind == PART_MEMBER)
        first = MIN(current - MIN(current, room / 2), members.count - MIN(members.count, room));
    Text line = text_new();
    if (first > 0)
        text_put(&line, "…");
    for (size_t i = first; i < MIN(first + room, members.count); i++)
        text_join(
            &line, " ",
            fmt(i == current ? PICKED "[%s]" PLAIN : "%s", element_name(elements, members.at[i])));
    return fmt(STRONG "%s" PLAIN "%s%s\n",
               padded(fmt(" Z%u", sheet->scene->moment.state), sheet->label_width), line.at,
               first + room < members.count ? " …" : "");
}

/* The first `count` images, or the last of those that fit. Rows are kept free for the rest. */
static void add_images(Text *lines, const Sheet *sheet, Part part, size_t rows) {
    const SearchScene *scene = sheet->scene;
    const IdSpan members = sheet->working.members;
    size_t count = part.kind == PART_RESULT ? members.count : 0;
    if (part.kind == PART_MEMBER)
        count = part.index + 1;
    rows = MIN(MAX(rows, 2), members.count);
    const size_t first = count > rows ? count - rows + 1 : 0;
    if (first > 0)
        add_row(lines, sheet, fmt(" first %zu", first),
                marks_row(&sheet->scale, union_so_far(&sheet->working, first), NO_MEMBERS, PLAIN),
                "");
    for (size_t i = first; i < MAX(count, rows); i++) {
        const IdSpan image = union_image(&sheet->working, i);
        const char *name = image_of(scene, members.at[i]);
        const bool is_current = part.kind == PART_MEMBER && i == part.index;
        const IdSpan gain = is_current && !scene->hidden ? union_gain(scene, i) : NO_MEMBERS;
        if (i >= count)
            add_row(lines, sheet, fmt(QUIET " %s", name), "", "");
        else
            add_row(lines, sheet, fmt(is_current ? PICKED ">%s" PLAIN : " %s", name),
                    marks_row(&sheet->scale, image, gain, FRESH),
                    fmt("%s%s", is_current ? STRONG : QUIET, names_of(scene, image, " ")));
    }
}

static void add_union(Text *lines, const Sheet *sheet, Part part) {
    const SearchScene *scene = sheet->scene;
    size_t count = part.kind == PART_RESULT ? sheet->working.members.count : part.index;
    IdSpan gain = NO_MEMBERS;
    if (part.kind == PART_MEMBER && !scene->hidden) {
        gain = union_gain(scene, part.index);
        count++;
    }
    const IdSpan so_far = union_so_far(&sheet->working, count);
    const char *remark = counted(so_far.count, scene->elements->kind->name);
    if (part.kind == PART_RESULT && !scene->hidden)
        remark =
            fmt(scene_finds_set(scene) ? FRESH "new: Z%u" : STRONG "= Z%u", scene->moment.result);
    add_row(lines, sheet, "", fmt(ACCENT "%s", repeated("─", marks_width(&sheet->scale))), "");
    add_row(lines, sheet, STRONG " union", marks_row(&sheet->scale, so_far, gain, FRESH), remark);
    if (gain.count > 0)
        add_row(lines, sheet, FRESH " gains", fmt(FRESH "%s", marks_pointers(&sheet->scale, gain)),
                "");
}

static const char *comparison_remark(const SearchScene *scene, Id set) {
    const IdSpan united = scene_members(scene, scene->moment.result);
    const IdSpan members = scene_members(scene, set);
    const IdSpan lacks = members_without(united, members);
    const IdSpan extra = members_without(members, united);
    if (scene->hidden)
        return "";
    if (lacks.count > 0)
        return fmt("lacks %s", element_name(scene->elements, lacks.at[0]));
    if (extra.count > 0)
        return fmt("has %s", element_name(scene->elements, extra.at[0]));
    return STRONG "the same";
}

static void add_comparison(Text *lines, const Sheet *sheet) {
    const SearchScene *scene = sheet->scene;
    text_put(lines, sheet->compared.count > 0 ? ACCENT " The known sets that come nearest:" PLAIN
                                                       "\n"
                                              : " No known set allows the same digits.\n");
    for (size_t i = 0; i < sheet->compared.count; i++) {
        const Id set = sheet->compared.at[i];
        const bool matches = set == scene->moment.result && !scene->hidden;
        add_row(lines, sheet, fmt(matches ? PICKED ">Z%u" PLAIN : " Z%u", set),
                marks_row(&sheet->scale, scene_members(scene, set), NO_MEMBERS, PLAIN),
                comparison_remark(scene, set));
    }
}

static void describe(const Sheet *sheet, Part part, StepText *text) {
    const SearchScene *scene = sheet->scene;
    const Moment *moment = &scene->moment;
    const char *kind = scene->elements->kind->name;
    if (part.kind == PART_GIVEN) {
        text->title = "the set";
        text->sentence = fmt("Z%u has %s. The image of each will be a row, with a mark for every "
                             "%s in it. The union has a mark wherever some row has one.",
                             moment->state, counted(sheet->working.members.count, kind), kind);
    } else if (part.kind == PART_MEMBER) {
        text->title = fmt("member %zu of %zu", part.index + 1, sheet->working.members.count);
        text->sentence = union_member_sentence(scene, part.index);
    } else {
        text->title = "is it known?";
        text->sentence =
            fmt(scene_finds_set(scene)
                    ? "The union is like no earlier row: it is the " FRESH "new set Z%u" PLAIN
                      ", and joins the queue. So δ(%u,%d) = %u."
                    : "The union is the row of Z%u, so nothing joins the queue, and δ(%u,%d) = %u.",
                moment->result, moment->state, moment->digit, moment->result);
    }
}

StepText union_part_text(const SearchScene *scene, Part part, size_t width, size_t rows) {
    enum { ROWS_OF_THE_UNION = 3, LEAST_ROWS_WITH_PHASES = 14 };
    static const Phase PHASES[] = {
        {"set", PART_GIVEN}, {"each member's image", PART_MEMBER}, {"look up", PART_RESULT}};
    const Sheet sheet = sheet_for(scene, part, width);
    Text lines = text_new();
    Text below = text_new();
    StepText text;
    if (rows >= LEAST_ROWS_WITH_PHASES)
        text_add(&lines, "%s\n\n", phases_text(PHASES, part));
    text_put(&lines, members_line(&sheet, part, width));
    text_put(&lines, "\n");
    add_ruler(&lines, &sheet);
    add_union(&below, &sheet, part);
    if (part.kind == PART_RESULT)
        add_comparison(&below, &sheet);
    /* Blank lines give way to members. */
    const size_t used =
        line_count(replaced(lines.at, "\n\n", "\n")) + MAX(line_count(below.at), ROWS_OF_THE_UNION);
    add_images(&lines, &sheet, part, rows - MIN(rows, used));
    text_put(&lines, below.at);
    describe(&sheet, part, &text);
    text.lines = replaced(lines.at, " " PLAIN "\n", PLAIN "\n");
    return text;
}
