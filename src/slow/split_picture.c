#include "src/slow/split_picture.h"

#include "src/slow/split_words.h"

/* A band has the two rows, the counts, the point and the piece. */
enum { ROWS_BESIDE_COUNTS = 4, IMAGE_GAP = 2, LONGEST_IMAGE = 12 };

typedef struct {
    const SplitWorking *working;
    const Word *word;
    Part part;
    SplitProgress progress;
    int margin;     /* for the labels */
    int cell_width; /* of a column, with the cut before it */
    int count_rows; /* one for each letter, or none if there is no room */
    bool is_airy;
} Picture;

static const char *image_cell(const Word *word, Factor image) {
    return letters_brief(word, image, LONGEST_IMAGE);
}

static int image_width(const Picture *picture, size_t column) {
    const Word *word = picture->word;
    const Pair pair = picture->working->task.pair;
    const size_t upper = width_of(image_cell(word, word_image(word, pair.upper.at[column])));
    const size_t lower = width_of(image_cell(word, word_image(word, pair.lower.at[column])));
    return (int)MAX(upper, lower) + IMAGE_GAP;
}

/* The first column of the longest run that fits and ends before `end`. It has at least one. */
static size_t first_fitting(const Picture *picture, size_t end, int room) {
    size_t first = end - 1;
    room -= image_width(picture, first);
    while (first > 0 && image_width(picture, first - 1) <= room)
        room -= image_width(picture, --first);
    return first;
}

static bool shows_move(const Picture *picture) {
    return picture->working->task.digit > 0 && picture->part.kind >= PART_MOVE;
}

static int image_top(const Picture *picture) { return picture->is_airy ? 3 : 2; }

/* What is left of a lower image, once the letters that move have gone. */
static Factor left_behind(const Picture *picture, size_t column) {
    const SplitTask *task = &picture->working->task;
    const Factor image = word_image(picture->word, task->pair.lower.at[column]);
    const size_t before =
        substitution_length(&picture->word->phi, factor_part(task->pair.lower, 0, column));
    const size_t gone = MIN(task->digit - MIN(task->digit, before), image.count);
    return factor_part(image, gone, image.count);
}

static void draw_image_column(Box box, const Picture *picture, size_t column, int x) {
    const Word *word = picture->word;
    const Pair pair = picture->working->task.pair;
    const Part part = picture->part;
    const Letter letters[] = {pair.upper.at[column], pair.lower.at[column]};
    const Style style = part.kind == PART_PHI && part.index == column ? STYLE_PICKED : STYLE_PLAIN;
    const bool is_applied = part.kind > PART_PHI || (part.kind == PART_PHI && column <= part.index);
    const int top = image_top(picture);
    for (int row = 0; row < 2; row++) {
        box_put_styled(box, x, row, style, letter_text(word, letters[row]));
        if (is_applied)
            box_put_styled(box, x, top + row, style,
                           image_cell(word, word_image(word, letters[row])));
    }
    if (style == STYLE_PICKED && picture->is_airy)
        box_put(box, x, 2, STRONG "↓");
    if (!shows_move(picture))
        return;
    const Factor image = word_image(word, letters[1]);
    const Factor rest = left_behind(picture, column);
    const char *kept = image_cell(word, rest);
    const int indent = (int)width_of(image_cell(word, image)) - (int)width_of(kept);
    box_put(box, x + MAX(indent, 0), top + 3, kept);
    if (part.kind == PART_MOVE && image.count <= LONGEST_IMAGE)
        box_put_styled(box, x, top + 1, STYLE_PICKED,
                       letters_text(word, factor_part(image, 0, image.count - rest.count)));
}

/* As many columns as end before `limit`. It moves `x` past them, and returns the first left out. */
static size_t draw_image_columns(Box box, const Picture *picture, size_t column, int limit,
                                 int *x) {
    const size_t first = column;
    for (; column < picture->working->task.pair.upper.count; column++) {
        if (column > first && *x + image_width(picture, column) > limit)
            break;
        draw_image_column(box, picture, column, *x);
        *x += image_width(picture, column);
    }
    return column;
}

static int draw_omission(Box box, const Picture *picture, int x) {
    box_put(box, x, 0, QUIET "…\n…");
    if (picture->part.kind > PART_GIVEN)
        box_put(box, x, image_top(picture), QUIET "…\n…");
    if (shows_move(picture))
        box_put(box, x, image_top(picture) + 3, QUIET "…");
    return x + (int)width_of("… ");
}

static void draw_move(Box box, const Picture *picture, int x) {
    const bool is_now = picture->part.kind == PART_MOVE;
    const int top = image_top(picture);
    box_put_styled(box, picture->margin, top + 2, is_now ? STYLE_STRONG : STYLE_QUIET,
                   fmt("└%s┐", repeated("─", (size_t)MAX(x - picture->margin - 1, 0))));
    box_put(box, 0, top + 3, fmt("move %s", counted(picture->working->task.digit, "letter")));
    box_put_styled(box, x, top + 3, is_now ? STYLE_PICKED : STYLE_PLAIN,
                   image_cell(picture->word, split_moved(picture->working)));
}

/* While φ is applied the rows follow its letter. Afterwards they show both their ends. */
static void draw_image(Box box, const Picture *picture) {
    const SplitTask *task = &picture->working->task;
    const size_t count = task->pair.upper.count;
    const int dots = (int)width_of("… ");
    const int limit =
        box.width - (int)width_of(image_cell(picture->word, split_moved(picture->working)));
    const int room = limit - picture->margin;
    int x = picture->margin;
    box_put_styled(box, 0, 0, STYLE_STRONG, task->name);
    if (picture->part.kind > PART_GIVEN)
        box_put(box, 0, image_top(picture), "apply φ");
    if (first_fitting(picture, count, room) == 0) {
        draw_image_columns(box, picture, 0, limit, &x);
    } else if (picture->part.kind <= PART_PHI) {
        const size_t first =
            first_fitting(picture, MIN(picture->part.index + 2, count), room - 2 * dots);
        if (first > 0)
            x = draw_omission(box, picture, x);
        if (draw_image_columns(box, picture, MIN(first, picture->part.index), limit - dots, &x) <
            count)
            draw_omission(box, picture, x);
    } else {
        const size_t end = draw_image_columns(box, picture, 0, x + room / 2, &x);
        x = draw_omission(box, picture, x);
        draw_image_columns(box, picture, MAX(first_fitting(picture, count, limit - x), end), limit,
                           &x);
    }
    if (shows_move(picture))
        draw_move(box, picture, x);
}

static int image_height(const Picture *picture) {
    const SplitTask *task = &picture->working->task;
    if (!task->applies_phi)
        return 0;
    return image_top(picture) + (task->digit > 0 ? 4 : 2);
}

static const char *count_cell(const Picture *picture, size_t column, Letter letter) {
    const int count = split_difference(picture->working, column + 1).of[letter];
    const bool has_changed = count != split_difference(picture->working, column).of[letter];
    const bool is_current = picture->part.kind == PART_COLUMN && picture->part.index == column;
    const char *number = count == 0 ? " 0" : fmt("%+d", count);
    if (is_current && has_changed)
        return fmt(PICKED "%s", number);
    return count == 0 ? fmt(QUIET "%s", number) : number;
}

static void draw_column(Box band, const Picture *picture, size_t column, int x) {
    const SplitWorking *working = picture->working;
    const Part part = picture->part;
    const Letter letters[] = {working->rows->upper.at[column], working->rows->lower.at[column]};
    const bool is_current = part.kind == PART_COLUMN && part.index == column;
    const bool is_looked_up =
        part.kind == PART_LOOK_UP && split_piece_at(working->rows, column) == part.index;
    for (int row = 0; row < 2; row++) {
        const int end = box_put_styled(band, x + 1, row,
                                       is_current || is_looked_up ? STYLE_PICKED : STYLE_PLAIN,
                                       letter_text(picture->word, letters[row]));
        if (is_current) {
            box_put(band, x, row, STRONG "[");
            box_put(band, end, row, STRONG "]");
        }
    }
    if (column >= picture->progress.columns) {
        if (is_current)
            box_put(band, x + 1, 2, STRONG "?");
        return;
    }
    for (int row = 0; row < picture->count_rows; row++)
        box_put(band, x, 2 + row, count_cell(picture, column, picture->word->sorted[row]));
    box_put_styled(band, x, 2 + picture->count_rows, is_current ? STYLE_STRONG : STYLE_PLAIN,
                   working->point_names[working->point_after[column + 1]]);
    if (split_cuts_after(working, column + 1))
        box_put_styled(band, x + picture->cell_width - 1, 0,
                       is_current ? STYLE_FRESH : STYLE_ACCENT,
                       repeated("│\n", (size_t)picture->count_rows + 3));
}

/* The name stands under the piece's first visible column. Returns the place after it. */
static int draw_name(Box band, const Picture *picture, size_t piece, int x) {
    const PieceFacts *facts = &picture->working->pieces[piece];
    const bool is_current = picture->part.kind == PART_LOOK_UP && picture->part.index == piece;
    const int y = picture->count_rows + 3;
    Style style = facts->is_new ? STYLE_FRESH : STYLE_STRONG;
    if (piece >= picture->progress.pieces)
        return is_current ? box_put(band, x, y, STRONG " ?") : 0;
    if (is_current)
        style = STYLE_PICKED;
    const int end = box_put_styled(band, x, y, style, facts->name);
    const int columns = (int)split_piece(picture->working->rows, piece).upper.count;
    if (facts->is_new && end - x + (int)width_of(" new") < columns * picture->cell_width)
        return box_put(band, end, y, FRESH " new");
    return end;
}

static const char *count_label(const Word *word, size_t row) {
    return fmt("  extra %ss", letter_text(word, word->sorted[row]));
}

static void draw_band(Box band, const Picture *picture, size_t first, size_t end) {
    const Split *rows = picture->working->rows;
    int x = picture->margin - 1;
    int free_from = 0;
    box_put(band, 0, 0, "upper\nlower");
    for (int row = 0; row < picture->count_rows; row++)
        box_put(band, 0, 2 + row, count_label(picture->word, (size_t)row));
    box_put(band, 0, 2 + picture->count_rows, "point\npiece");
    for (size_t column = first; column < end; column++, x += picture->cell_width) {
        const size_t piece = split_piece_at(rows, column);
        draw_column(band, picture, column, x);
        if (column == first || split_begin(rows, piece) == column)
            free_from = 1 + draw_name(band, picture, piece, MAX(x, free_from));
    }
    if (first > 0)
        box_put(band, picture->margin - 2, 0, ACCENT "‹\n‹");
    if (end < rows->upper.count)
        box_put(band, x, 0, ACCENT "›\n›");
}

/* As many bands as fit. Returns the rows that they take. */
static int draw_columns(Box box, const Picture *picture) {
    const size_t count = split_columns(picture->working);
    const int pitch = picture->count_rows + ROWS_BESIDE_COUNTS + 1;
    const int bands = MAX((box.height + 1) / pitch, 1);
    const size_t per_band = (size_t)MAX((box.width - picture->margin) / picture->cell_width, 1);
    size_t focus = MAX(picture->progress.columns, 1) - 1;
    if (picture->part.kind == PART_COLUMN)
        focus = picture->part.index;
    /* One band keeps most of its room for the columns that are done. */
    size_t first = MIN(focus - MIN(focus, per_band * 3 / 4), count - MIN(count, per_band));
    if (bands > 1)
        first = per_band * list_top((count - 1) / per_band + 1, focus / per_band, bands);
    int y = 0;
    for (; first < count && y < bands * pitch; first += per_band, y += pitch)
        draw_band(box_below(box, y), picture, first, MIN(first + per_band, count));
    return y - 1;
}

static Picture picture_of(const SplitWorking *working, Part part, bool hidden) {
    const Word *word = working->word;
    size_t cell = letter_width(word) + 2;
    for (Id point = 0; point < interner_count(working->points); point++)
        cell = MAX(cell, width_of(working->point_names[point]));
    for (size_t piece = 0; piece < working->rows->ends.count; piece++)
        if (split_piece(working->rows, piece).upper.count == 1)
            cell = MAX(cell, width_of(working->pieces[piece].name));
    return (Picture){.working = working,
                     .word = word,
                     .part = part,
                     .progress = split_progress(working, part, hidden),
                     .margin = (int)(width_of("move 1 letter") + letter_width(word)) + 1,
                     .cell_width = (int)cell + 1,
                     .count_rows = (int)word_letter_count(word)};
}

/* Outside the search no list says what the names stand for, so the pieces are spelled out. */
static void draw_result(Box box, const Picture *picture) {
    const SplitWorking *working = picture->working;
    const size_t pieces = picture->progress.pieces;
    const int end = box_put(box, 0, 0, split_result_text(working, pieces, (size_t)box.width));
    if (working->task.naming.first_new != NO_ID)
        return;
    const char *letters = fmt("= %s", split_result_in_letters(working, pieces));
    const int indent = (int)width_of(working->task.result) + 1;
    if (end + 1 + (int)width_of(letters) <= box.width)
        box_put(box, end + 1, 0, letters);
    else
        box_paragraph(box_part(box, indent, 1, box.width, box.height), 0, letters);
}

/* With too few rows, what goes first is the blank lines, then the phases and the result, then the
 * image once it has been made, and last the counts. */
void split_picture_draw(Box box, const SplitWorking *working, Part part, bool hidden) {
    enum { LEAST_SPARE_FOR_AIR = 4 };
    Picture picture = picture_of(working, part, hidden);
    const bool is_comparing = part.kind >= PART_COLUMN || !working->task.applies_phi;
    if (picture.count_rows + ROWS_BESIDE_COUNTS > box.height)
        picture.count_rows = 0;
    const int band = picture.count_rows + ROWS_BESIDE_COUNTS;
    const bool shows_image =
        working->task.applies_phi && (!is_comparing || image_height(&picture) + band <= box.height);
    const int spare = box.height - band - (shows_image ? image_height(&picture) : 0);
    int y = 0;
    picture.is_airy = spare >= LEAST_SPARE_FOR_AIR;
    if (spare >= 1 || (!is_comparing && image_height(&picture) + 2 <= box.height)) {
        box_put(box, 0, y, split_phases(working, part));
        y += spare >= 3 ? 2 : 1;
    }
    if (shows_image) {
        draw_image(box_below(box, y), &picture);
        y += image_height(&picture) + (spare >= 2 ? 1 : 0);
    }
    if (!is_comparing) {
        box_put(box, 0, y + 1, "φ is");
        box_paragraph(box_part(box, picture.margin, 0, box.width, box.height), y + 1,
                      rules_spaced(working->word));
        return;
    }
    y += draw_columns(box_part(box, 0, y, box.width, MAX(box.height - y - 2, band)), &picture);
    if (picture.progress.pieces > 0)
        draw_result(box_below(box, MAX(MIN(y + 1, box.height - 1), y)), &picture);
}
