#include "src/pictures/window_plot.h"

#include <math.h>

#include "src/explain/steps/window_text.h"
#include "src/explain/word_names.h"
#include "src/pictures/figures/state_shapes.h"

enum { USUAL_LENGTH = 5, MOST_LETTERS = 60, MOST_CLASSES = 60, LINE_WIDTH = 79 };
/* A class of more characters than this stands under its window, and not beside it. */
enum { WIDEST_BESIDE = 32 };

/* A stretch of the word, or a window that lies within the latest stretch. */
typedef struct {
    size_t position, column;
    Factor letters;
    const char *class; /* NULL for a stretch */
} WindowRow;

typedef struct {
    Alphabet seen;
    WindowRow *rows;
    size_t count, columns;
    size_t class_width; /* of the longest */
    const char *title, *result, *caption;
} WindowScene;

/* A new stretch begins with the first window that the one before does not hold. */
static void arrange(const Word *word, const WindowScan *scan, WindowScene *scene) {
    enum { LEAST_COLUMNS = 16, USUAL_COLUMNS = 28, LEAST_SLIDE = 6 };
    const size_t classes = scan_complexity(scan);
    const size_t needed = scan->first_seen.at[classes - 1] + scan->length;
    scene->columns = MIN(MAX(needed, (size_t)LEAST_COLUMNS),
                         MAX(scan->length + LEAST_SLIDE, (size_t)USUAL_COLUMNS));
    scene->rows = scratch_allocate(2 * classes, sizeof *scene->rows);
    size_t start = 0;
    for (Id id = 0; id < classes; id++) {
        const size_t position = scan->first_seen.at[id];
        if (id == 0 || position + scan->length > start + scene->columns) {
            start = position;
            scene->rows[scene->count++] = (WindowRow){
                .position = start,
                .letters = {scan->text.at + start, MIN(scene->columns, scan->text.count - start)}};
        }
        const char *class = unstyled(window_class_text(word, scan, id));
        scene->class_width = MAX(scene->class_width, width_of(class));
        scene->rows[scene->count++] =
            (WindowRow){position, position - start, scan_window(scan, position), class};
    }
}

static const char *row_label(const WindowRow *row) {
    if (row->class)
        return fmt("at %zu", row->position + 1);
    return row->position > 0 ? "…" : "the word";
}

static const char *row_text(const WindowScene *scene, const WindowRow *row) {
    const size_t cell = alphabet_width(scene->seen);
    Text letters = text_new();
    text_add(&letters, "%s%c", repeated(" ", row->column * cell), row->class ? '[' : ' ');
    for (size_t i = 0; i < row->letters.count; i++)
        text_put(&letters,
                 padded(alphabet_text(scene->seen, factor_part(row->letters, i, i + 1)), cell));
    const char *line = fmt("%s %s", right_aligned(row_label(row), 11), letters.at);
    if (!row->class)
        return fmt("%s…", line);
    if (scene->class_width > WIDEST_BESIDE)
        return fmt("%s]\n%s", line, wrapped(fmt("%13s%s", "", row->class), LINE_WIDTH));
    return fmt("%s%s", padded(fmt("%s]", line), 17 + scene->columns * cell), row->class);
}

static Box as_cells(const WindowScene *scene) {
    Text text = text_new();
    size_t width = 0;
    text_add(&text, "%s\n\n", wrapped(scene->title, LINE_WIDTH));
    for (size_t i = 0; i < scene->count; i++)
        text_add(&text, "%s\n", row_text(scene, &scene->rows[i]));
    text_add(&text, "\n%s\n%s", scene->result, wrapped(scene->caption, LINE_WIDTH));
    for (const char *rest = text.at; *rest;) {
        const size_t line = width_of(next_line(&rest));
        width = MAX(width, line);
    }
    const Box cells = grid_new((int)width, (int)line_count(text.at));
    box_put(cells, 0, 0, text.at);
    return cells;
}

enum { LETTER_SIZE = 13, LABEL_SIZE = 11, WINDOW_HEIGHT = 16 };

static void draw_row(Figure *figure, const WindowScene *scene, const WindowRow *row, double cell) {
    const double y = figure->high.y + (row->class ? 3 : 7) + WINDOW_HEIGHT / 2.0;
    const double class_size = 2 * scene->class_width > WIDEST_BESIDE ? 10 : LETTER_SIZE;
    const double left = (double)row->column * cell;
    const double width = (double)row->letters.count * cell;
    figure_text(figure,
                (FigureText){{-8, y}, row_label(row), LABEL_SIZE, INK_QUIET, .anchor = ANCHOR_END});
    if (row->class)
        figure_box(figure, (FigureBox){{left + width / 2, y},
                                       {width + 3, WINDOW_HEIGHT},
                                       2,
                                       ink_paled(INK_LIT),
                                       INK_BLACK,
                                       0.8});
    for (size_t i = 0; i < row->letters.count; i++) {
        const size_t place = alphabet_place(scene->seen, row->letters.at[i]);
        figure_text(figure, (FigureText){{left + ((double)i + 0.5) * cell, y},
                                         scene->seen.names[place],
                                         LETTER_SIZE,
                                         .ink = ink_of_hue(hue_number(place))});
    }
    if (!row->class)
        figure_text(
            figure,
            (FigureText){{width + 3, y}, "…", LABEL_SIZE, INK_QUIET, .anchor = ANCHOR_START});
    else if (scene->class_width > WIDEST_BESIDE)
        figure_paragraph(figure, row->class, INK_BLACK, false);
    else
        figure_text(figure, (FigureText){{(double)scene->columns * cell + 16, y},
                                         row->class,
                                         class_size,
                                         .anchor = ANCHOR_START});
}

static void draw(Figure *figure, const WindowScene *scene, Id value) {
    double cell = 0;
    for (size_t place = 0; place < scene->seen.count; place++)
        cell = fmax(cell, figure_text_width(scene->seen.names[place], LETTER_SIZE) + 2);
    *figure = (Figure){.title = scene->title};
    for (size_t i = 0; i < scene->count; i++)
        draw_row(figure, scene, &scene->rows[i], cell);
    draw_result(figure, scene->result, value);
    figure_paragraph(figure, fmt("%s. %s", scene->title, scene->caption), INK_QUIET, false);
}

Status plot_window(Plotting *plotting) {
    Context *context = plotting->study->context;
    const Word *word = &plotting->study->word;
    mpz_srcptr n = plotting->n ? plotting->n : scratch_natural(USUAL_LENGTH);
    if (mpz_sgn(n) == 0)
        return FAIL(context, STATUS_INVALID, "a window has at least 1 letter");
    if (mpz_cmp_ui(n, MOST_LETTERS) > 0)
        return FAIL(context, STATUS_LIMIT,
                    "a plot shows a window of at most %d letters; the command factors lists the "
                    "%s of a longer one",
                    MOST_LETTERS, class_noun(word, true));
    WindowScan *scan = scratch_scan(context);
    TRY(scan_run(context, word, mpz_get_ui(n), scan));
    const size_t classes = scan_complexity(scan);
    if (classes > MOST_CLASSES)
        return FAIL(context, STATUS_LIMIT,
                    "a plot shows at most %d windows, and this length has %s; the command factors "
                    "lists them",
                    MOST_CLASSES, classes_counted(word, classes));
    WindowScene scene = {
        .seen = word_seen_alphabet(word),
        .title = fmt("A window of %s (%s)", counted(scan->length, "letter"), word_title(word)),
        .result = fmt("ρ(%zu) = %zu", scan->length, classes),
        .caption = fmt("It is shown wherever its %s is new.", wording_of(word)->full_noun)};
    arrange(word, scan, &scene);
    plotting->heading = "";
    if (plotting->figure)
        draw(plotting->figure, &scene, (Id)classes);
    else
        plotting->cells = as_cells(&scene);
    return STATUS_OK;
}
