#include "src/slow/digit_step.h"

#include "src/explain/highlight.h"
#include "src/explain/image_groups.h"
#include "src/explain/steps/pair_image.h"

/* The last of the pieces that are taken singly brings all the others with it. */
enum { MOST_PIECES = 12, TAKEN_SINGLY = 4, LONGEST = 80, BRIEF = 12 };

enum { UPPER, LOWER, PHI_UPPER, PHI_LOWER, MOVED_UPPER, MOVED_LOWER, NAMES, ROWS };

Naming naming_of_shift(const ShiftNames *names) {
    if (names->elements)
        return naming_of_study(names->study);
    return (Naming){.pieces = &names->shift->pieces,
                    .vectors = &names->shift->vectors,
                    .is_local = true,
                    .first_new = NO_ID};
}

const char *digit_step_title(const AppendedDigit *step) {
    const char *head = digits_brief(step->head, BRIEF);
    return fmt("%s (n = %zu) becomes %s%s (n = %zu)", head, step->shorter, head,
               digits_text((Numeral){&step->digit, 1}), step->names.shift->n);
}

static const char *moved_row(const Word *word, Factor lower, Digit digit, const char *style) {
    const size_t kept = lower.count - digit;
    return fmt("%s%s%s" PLAIN, letters_brief(word, factor_part(lower, 0, kept), LONGEST), style,
               letters_brief(word, factor_part(lower, kept, lower.count), LONGEST));
}

static const char *images_cell(const Word *word, Factor row, Factor image) {
    return image.count > LONGEST ? letters_brief(word, image, LONGEST) : images_apart(word, row);
}

static Status piece_cells(const AppendedDigit *step, size_t piece, Part part, const char **cells) {
    const Word *word = &step->names.study->word;
    const Naming naming = naming_of_shift(&step->names);
    const Pair pair = split_piece(step->before, piece);
    Text names = text_new();
    PairImage image;
    TRY(pair_image_make(step->names.study, pair, step->digit, &image));
    for (size_t i = 0; i < image.moved->ends.count; i++) {
        const Id number = naming_find(&naming, split_piece(image.moved, i));
        text_join(&names, " ",
                  number == NO_ID ? "?" : fmt("%s%u", step->names.piece_symbol, number + 1));
    }
    cells[UPPER] = letters_brief(word, pair.upper, LONGEST);
    cells[LOWER] = letters_brief(word, pair.lower, LONGEST);
    cells[PHI_UPPER] = images_cell(word, pair.upper, image.applied.upper);
    cells[PHI_LOWER] = images_cell(word, pair.lower, image.applied.lower);
    cells[MOVED_UPPER] = letters_brief(word, image.applied.upper, LONGEST);
    cells[MOVED_LOWER] = moved_row(word, letters_factor(&image.moved->lower), step->digit,
                                   part.kind == PART_MOVE ? PICKED : PLAIN);
    cells[NAMES] = names.at;
    return STATUS_OK;
}

static PartKind kind_that_brings(size_t row) {
    if (row <= LOWER)
        return PART_GIVEN;
    if (row <= PHI_LOWER)
        return PART_PHI;
    return row == NAMES ? PART_LOOK_UP : PART_MOVE;
}

/* A cell keeps its room until its turn comes. */
static const char *cell_at_part(const char *cell, size_t row, size_t piece, Part part) {
    const size_t turn = MIN(piece, TAKEN_SINGLY - 1);
    const bool goes_singly = part.kind == PART_PHI || part.kind == PART_LOOK_UP;
    const bool is_due = kind_that_brings(row) == part.kind && goes_singly;
    if (kind_that_brings(row) > part.kind || (is_due && turn > part.index))
        return repeated(" ", width_of(cell));
    if (is_due && piece == part.index)
        return highlighted(cell);
    return row == NAMES ? fmt(STRONG "%s" PLAIN, cell) : cell;
}

/* Gives each row as a line, and all of them lined up. */
static Status lined_up(const AppendedDigit *step, Part part, const char **lines) {
    const size_t n = step->names.shift->n;
    const char *labels[ROWS] = {[UPPER] = fmt("moved %zu", step->shorter),
                                [LOWER] = "",
                                [PHI_UPPER] = "apply φ:",
                                [PHI_LOWER] = fmt("moved %zu", n - step->digit),
                                [MOVED_UPPER] = fmt("digit %d:", step->digit),
                                [MOVED_LOWER] = fmt("moved %zu", n),
                                [NAMES] = "cut again"};
    Text rows[ROWS];
    Text all = text_new();
    for (size_t row = 0; row < ROWS; row++)
        rows[row] = text_new();
    for (size_t piece = 0; piece < MIN(step->before->ends.count, MOST_PIECES); piece++) {
        const char *cells[ROWS];
        TRY(piece_cells(step, piece, part, cells));
        for (size_t row = 0; row < ROWS; row++) {
            if (piece > 0)
                text_put(&rows[row], row == NAMES ? "\t" : "\t" ACCENT "│" PLAIN);
            text_add(&rows[row], "\t%s", cell_at_part(cells[row], row, piece, part));
        }
    }
    for (size_t row = 0; row < ROWS; row++)
        text_add(&all, "%s%s\n", labels[row], rows[row].at);
    const char *table = tabulated_by(all.at, "", " ");
    for (size_t row = 0; row < ROWS; row++)
        lines[row] = next_line(&table);
    return STATUS_OK;
}

static bool has_row(const AppendedDigit *step, size_t row) {
    return step->digit > 0 || kind_that_brings(row) != PART_MOVE;
}

Status digit_step_rows(const AppendedDigit *step, const char **rows) {
    const char *lines[ROWS];
    Text text = text_new();
    TRY(lined_up(step, (Part){.kind = PART_RESULT}, lines));
    for (size_t row = 0; row < ROWS; row++)
        if (has_row(step, row))
            text_add(&text, "%s\n", lines[row]);
    *rows = text.at;
    return STATUS_OK;
}

Parts digit_step_parts(const AppendedDigit *step) {
    const size_t singly = MIN(step->before->ends.count, TAKEN_SINGLY);
    Parts parts = parts_new(2 * singly + 3);
    parts_add(&parts, PART_GIVEN, 0, 1);
    parts_add(&parts, PART_PHI, 0, singly);
    if (step->digit > 0)
        parts_add(&parts, PART_MOVE, 0, 1);
    parts_add(&parts, PART_LOOK_UP, 0, singly);
    parts_add(&parts, PART_RESULT, 0, 1);
    return parts;
}

/* What stands above a row; NULL for most. */
static const char *caption_of(const AppendedDigit *step, size_t row) {
    const size_t n = step->names.shift->n;
    if (row == UPPER)
        return fmt("The word above itself, moved %zu: the pieces of Z(%zu)", step->shorter,
                   step->shorter);
    if (row == PHI_UPPER)
        return fmt("φ leaves the word as it is, and stretches the shift to %zu", n - step->digit);
    if (row == MOVED_UPPER)
        return fmt("The digit moves the lower row %s further", counted(step->digit, "place"));
    return row == NAMES ? fmt("Each old piece is cut on its own: the pieces of Z(%zu)", n) : NULL;
}

static Status sentence_of(const AppendedDigit *step, Part part, const char **sentence) {
    const Word *word = &step->names.study->word;
    const Pair pair = split_piece(step->before, part.index);
    const char *piece = fmt("%s/%s", letters_brief(word, pair.upper, BRIEF),
                            letters_brief(word, pair.lower, BRIEF));
    const char *rest = part.index + 1 == TAKEN_SINGLY ? " And so on, for every piece." : "";
    const char *cells[ROWS];
    TRY(piece_cells(step, part.index, part, cells));
    if (part.kind == PART_GIVEN)
        *sentence = fmt("These pieces are known. Appending the digit %d turns n = %zu into %zu. "
                        "What becomes of them?",
                        step->digit, step->shorter, step->names.shift->n);
    else if (part.kind == PART_PHI)
        *sentence = fmt("Both rows of %s have the same letters, and so have their images: the old "
                        "cut survives.%s",
                        piece, rest);
    else if (part.kind == PART_MOVE)
        *sentence = fmt("Every lower piece begins with %s, and hands that to the piece before it. "
                        "So in each piece it goes from front to back, and the cuts still hold.",
                        clipped(repeated(letter_text(word, 0), step->digit), BRIEF));
    else if (part.kind == PART_LOOK_UP)
        *sentence = fmt("What came from %s is cut into %s, whatever stands beside it.%s", piece,
                        clipped(cells[NAMES], LONGEST / 2), rest);
    else
        *sentence = fmt("Equal pieces give equal pieces, so the set Z(%zu) and the digit decide "
                        "Z(%zu). Next, each different piece is split slowly.",
                        step->shorter, step->names.shift->n);
    return STATUS_OK;
}

Status digit_step_part_text(const AppendedDigit *step, Part part, size_t rows, StepText *text) {
    enum { LEAST_ROWS_WITH_CAPTIONS = 11, LEAST_ROWS_WITH_PHASES = 14 };
    const Phase phases[] = {{"old pieces", PART_GIVEN},
                            {"φ", PART_PHI},
                            {step->digit > 0 ? "move" : NULL, PART_MOVE},
                            {"cut again", PART_LOOK_UP},
                            {"result", PART_RESULT}};
    const char *lines[ROWS];
    Text all = text_new();
    TRY(lined_up(step, part, lines));
    if (rows >= LEAST_ROWS_WITH_PHASES)
        text_add(&all, "%s\n", phases_text(phases, part));
    for (size_t row = 0; row < ROWS && kind_that_brings(row) <= part.kind; row++) {
        if (!has_row(step, row))
            continue;
        if (caption_of(step, row) && rows >= LEAST_ROWS_WITH_CAPTIONS)
            text_add(&all, "\n%s%s" PLAIN "\n",
                     kind_that_brings(row) == part.kind ? STRONG : ACCENT, caption_of(step, row));
        text_add(&all, "%s\n", lines[row]);
    }
    if (part.kind == PART_RESULT)
        text_add(&all, "\n%s\n", shift_summary(&step->names));
    *text = (StepText){.title = digit_step_title(step), .lines = all.at};
    return sentence_of(step, part, &text->sentence);
}
