#include "src/slow/path_picture.h"

#include "src/pictures/loops.h"

/* The columns on show: those of the present piece so far, or at the end all of them. */
typedef struct {
    const SplitWorking *working;
    Part part;
    size_t begin, end;
    bool has_just_moved;
    IdSpan visits;
    const char *name; /* of what the columns make up; NULL while it has none */
} Path;

static Path path_of(const SplitWorking *working, Part part, bool hidden) {
    const SplitProgress progress = split_progress(working, part, hidden);
    Path path = {.working = working,
                 .part = part,
                 .end = progress.columns,
                 .has_just_moved = part.kind == PART_COLUMN && !hidden};
    if (part.kind == PART_COLUMN)
        path.begin = split_begin(working->rows, progress.pieces);
    if (part.kind == PART_LOOK_UP)
        path.begin = split_begin(working->rows, part.index);
    if (part.kind == PART_LOOK_UP && !hidden)
        path.name = working->pieces[part.index].name;
    path.visits = split_visits(working, path.begin, path.end);
    return path;
}

static const char *point_label(const Path *path, Id point) {
    const char *name = path->working->point_names[point];
    if (path->part.kind == PART_COLUMN && point == path->working->point_after[path->end])
        return fmt(PICKED "[%s]" PLAIN, name);
    return fmt(STRONG "%s" PLAIN, name);
}

/* Points that are still to come are given too, without names, so that the picture holds still. */
static bool draw_lattice(Box box, const Path *path) {
    const SplitWorking *working = path->working;
    const size_t point_count = interner_count(working->points);
    LoopPoint *points = scratch_allocate(point_count, sizeof *points);
    LoopStep *steps = scratch_allocate(path->end - path->begin, sizeof *steps);
    size_t step_count = 0;
    for (Id point = 0; point < point_count; point++)
        points[point] =
            (LoopPoint){.vector = vector_interned(working->points, point),
                        .name = span_has(path->visits, point) ? point_label(path, point) : ""};
    for (size_t column = path->begin; column < path->end; column++) {
        const bool is_latest = path->has_just_moved && column + 1 == path->end;
        if (working->point_after[column] != working->point_after[column + 1])
            steps[step_count++] = (LoopStep){.from = split_difference(working, column),
                                             .to = split_difference(working, column + 1),
                                             .style = is_latest ? STYLE_FRESH : STYLE_ACCENT};
    }
    return loops_draw(box, &(Loops){.word = working->word,
                                    .points = points,
                                    .point_count = point_count,
                                    .steps = steps,
                                    .step_count = step_count});
}

/* The latest points of the path, as many as fit. */
static const char *written_path(const Path *path, Box box) {
    const SplitWorking *working = path->working;
    const size_t each = width_of(fmt("%s0 → ", working->point_names[0]));
    const size_t most = MAX((size_t)box.width / each * (size_t)box.height, 3) - 2;
    const size_t first = MAX(path->begin, path->end - MIN(path->end, most));
    Text text = text_new();
    if (first > path->begin)
        text_put(&text, "…");
    for (size_t columns = first; columns < path->end; columns++)
        text_join(&text, " → ", working->point_names[working->point_after[columns]]);
    text_join(&text, " → ", point_label(path, working->point_after[path->end]));
    return text.at;
}

static const char *heading_of(const Path *path) {
    if (path->part.kind == PART_RESULT)
        return "Vect of all the pieces:";
    return path->name ? fmt("Vect(%s):", path->name) : "Visited by this piece:";
}

/* Each point with its vector; or only the names, if the lines would be too many. */
static void draw_visits(Box box, const Path *path) {
    const SplitWorking *working = path->working;
    Text lines = text_new();
    Text names = text_new();
    for (size_t i = 0; i < path->visits.count; i++) {
        const char *name = working->point_names[path->visits.at[i]];
        const Parikh vector = vector_interned(working->points, path->visits.at[i]);
        text_add(&lines, "%s\t%s\n", name, vector_text(working->word, &vector));
        text_join(&names, " ", name);
    }
    box_put_styled(box, 0, 0, STYLE_STRONG, heading_of(path));
    if ((int)path->visits.count < box.height)
        box_put(box, 0, 1, tabulated(lines.at, " "));
    else
        box_lines(box_below(box, 1), 0, wrapped(names.at, (size_t)box.width));
}

static const char *compass_text(const Word *word) {
    const char *across = fmt(QUIET "→ more %s, fewer %s", letter_text(word, word->sorted[1]),
                             letter_text(word, word->sorted[0]));
    if (word_letter_count(word) < 3)
        return across;
    return fmt("%s\n↑ more %s", across, letter_text(word, word->sorted[2]));
}

void path_picture_draw(Box box, const SplitWorking *working, Part part, bool hidden) {
    enum { TALLEST_LATTICE = 19, ROWS_OF_A_LINE = 3, ROWS_OF_A_WRITTEN_PATH = 4 };
    const Path path = path_of(working, part, hidden);
    const size_t letters = word_letter_count(working->word);
    int y = letters == 3 ? MIN(box.height / 2 | 1, TALLEST_LATTICE) : ROWS_OF_A_LINE;
    if (letters > 1 && draw_lattice(box_part(box, 0, 0, box.width, y), &path)) {
        y = box_paragraph(box, y, compass_text(working->word));
    } else {
        const Box room = box_part(box, 0, 1, box.width, ROWS_OF_A_WRITTEN_PATH);
        box_paragraph(room, 0, written_path(&path, room));
        y = ROWS_OF_A_WRITTEN_PATH + 1;
    }
    if (part.kind >= PART_COLUMN)
        draw_visits(box_below(box, y + 1), &path);
    else
        box_paragraph(box, y + 1,
                      fmt("A column trades one letter for another: one step. A piece is a loop "
                          "from %s, and its Vect is the points that it visits.",
                          working->point_names[0]));
}
