#include "ui/views/walk/digit_panels.h"

#include "src/explain/findings.h"
#include "src/explain/steps/digit_working.h"
#include "src/explain/steps/walk_text.h"
#include "ui/widgets/frame.h"
#include "ui/widgets/lists.h"

/* For greedy digits the weight of a place; for any others, what the digit there takes off, since
 * its blocks differ in length. One that is too long is named, as U with its index. */
static const char *weight_at(const Walk *walk, Letter letter, Digit digit, size_t level) {
    const Word *word = &walk->study->word;
    const bool is_greedy = word_has_greedy_digits(word);
    const Factor blocks =
        is_greedy ? (Factor){&word->first, 1} : factor_part(word_image(word, letter), 0, digit);
    const char *weight = short_length(walk->study, blocks, level);
    if (weight)
        return weight;
    return is_greedy ? fmt("U%zu", level) : "…";
}

enum { ROW_WEIGHT, ROW_DIGIT, ROW_SO_FAR, ROW_STATE, ROW_LETTER, ROW_COUNT };

static void fill_column(const Walk *walk, size_t i, Letter letter, Quiz hidden,
                        const char **cells) {
    const Word *word = &walk->study->word;
    const bool current = i + 1 == walk->step;
    const bool read = i < walk->step;
    const bool known = hidden == QUIZ_OFF || (read && !(current && hidden == QUIZ_DIGIT));
    const Digit own = walk->digits.at[i];
    const char *digit = known ? fmt("%d", own) : "?";
    cells[ROW_WEIGHT] = known || word_has_greedy_digits(word)
                            ? fmt("%s ", weight_at(walk, letter, own, walk->digits.count - 1 - i))
                            : "? ";
    if (current)
        cells[ROW_DIGIT] = fmt(PICKED "[%s]" PLAIN, digit);
    else
        cells[ROW_DIGIT] = fmt(read ? STRONG "%s " PLAIN : "%s ", digit);
    cells[ROW_SO_FAR] =
        read && known ? fmt("%s ", weight_at(walk, letter, own, walk->step - 1 - i)) : "";
    if (!read || !walk->automaton)
        cells[ROW_STATE] = "";
    else if (current && (hidden == QUIZ_DIGIT || hidden == QUIZ_STATE))
        cells[ROW_STATE] = "? ";
    else
        cells[ROW_STATE] =
            fmt("%s%s ", current ? STRONG : "", state_name(walk->stage, walk->path.at[i + 1]));
    cells[ROW_LETTER] =
        read && known ? fmt("%s ", letter_text(word, numeration_letter_after(word, letter, own)))
                      : "";
}

int walk_draw_digits(Box box, const Walk *walk, Quiz hidden) {
    enum { LABEL_WIDTH = 10, NARROWEST = 3 };
    const Word *word = &walk->study->word;
    const size_t count = walk->digits.count;
    const int rows = word->kind == WORD_BONACCI ? ROW_LETTER : ROW_COUNT;
    const int room = box.width - LABEL_WIDTH - 1;
    const size_t focus = MAX(walk->step, 1) - 1;
    int width = NARROWEST;
    Id highest = 0;
    for (size_t i = 0; walk->automaton && i <= count; i++)
        highest = MAX(highest, walk->path.at[i]);
    width = MAX(width, (int)width_of(state_name(walk->stage, highest)) + 1);
    width = MAX(width, (int)MIN(mpz_sizeinbase(walk->n, 10), 7) + 1);
    width = count > 24 ? MAX(width, 8) : width;
    const size_t first = list_top(count, focus, room / width);
    const size_t end = MIN(count, first + (size_t)MAX(room / width, 1));
    Letter letter = digit_place(word, digits_numeral(&walk->digits), first).letter;
    int x = LABEL_WIDTH;
    box_put(
        box, 1, 0,
        fmt("%s\ndigit\n%s\n%s%s", word_has_greedy_digits(word) ? "weight" : "takes off",
            walk->step > 0 ? "so far" : "",
            walk->automaton ? fmt("state %s", first == 0 ? state_name(walk->stage, 0) : "") : "",
            rows == ROW_COUNT ? fmt("\nletter %s", first == 0 ? letter_text(word, word->first) : "")
                              : ""));
    for (size_t i = first; i < end; i++, x += width) {
        const char *cells[ROW_COUNT];
        fill_column(walk, i, letter, hidden, cells);
        for (int row = rows - 1; row >= 0; row--)
            box_put(box, x + width + 1 - (int)width_of(cells[row]), row, cells[row]);
        letter = numeration_letter_after(word, letter, walk->digits.at[i]);
    }
    box_put(box, LABEL_WIDTH - 1, ROW_DIGIT, first > 0 ? ACCENT "‹" : "");
    box_put(box, x + 1, ROW_DIGIT, end < count ? ACCENT "›" : "");
    if (walk->step > 0 && end == count)
        box_put(box, LABEL_WIDTH + (int)(walk->step - first) * width + 3, ROW_SO_FAR,
                (int)(count - walk->step) * width > 42 && word_has_greedy_digits(word)
                    ? "each digit moves the weights up one place"
                    : "");
    return rows;
}

static const char *branch_text(const Walk *walk, size_t digit, bool with_value) {
    const Word *word = &walk->study->word;
    const Id next =
        walk->automaton ? automaton_next(walk->automaton, walk->path.at[walk->step], digit) : NO_ID;
    const bool allowed = walk->valid && digit < word_image(word, walk->letter).count;
    if (next == NO_ID)
        return allowed ? "allowed" : WARNING "not allowed" PLAIN;
    return fmt("%s%s%s", state_name(walk->stage, next),
               with_value ? fmt(", ρ = %u", walk->automaton->output.at[next]) : "",
               allowed ? "" : " (not normal)");
}

static const char *allowed_text(const Walk *walk) {
    const Word *word = &walk->study->word;
    const Factor image = word_image(word, walk->letter);
    const char *name = letter_text(word, walk->letter);
    if (word->kind == WORD_BONACCI)
        return fmt("A normal representation never has %zu ones in a row.", word_letter_count(word));
    return fmt("The letter is now %s, and φ(%s) = %s has %s: %s.", name, name,
               letters_brief(word, image, 14), counted(image.count, "letter"),
               fmt("%s%s may come", image.count == 1 ? "only " : "", digit_choices(image.count)));
}

int walk_draw_fork(Box box, const Walk *walk, Quiz hidden) {
    enum { MOST_BRANCHES = 3 };
    const size_t digits = MIN(walk->study->word.digit_count, MOST_BRANCHES);
    const size_t step = walk->step;
    const char *here = walk->automaton ? state_name(walk->stage, walk->path.at[step]) : "the set";
    Text line = text_new();
    if (step > 0 && walk->automaton)
        text_add(&line, "%s ─%d→ ", state_name(walk->stage, walk->path.at[step - 1]),
                 walk->digits.at[step - 1]);
    text_add(&line, PICKED "[ %s ]" PLAIN, here);
    const bool roomy = box.height > 10;
    int x = box_put(box, 3, roomy, line.at);
    if (roomy)
        box_put(box, x, 1, " ──┤");
    const size_t all = walk->study->word.digit_count;
    const size_t first =
        list_top(all, hidden == QUIZ_OFF && step < walk->digits.count ? walk->digits.at[step] : 0,
                 MOST_BRANCHES);
    for (size_t i = 0; i < digits; i++) {
        const char *branch =
            fmt("%zu→ %s%s", first + i, branch_text(walk, first + i, hidden == QUIZ_OFF && roomy),
                i + 1 == digits && all > digits ? fmt("   (3 of the %zu digits)", all) : "");
        const int y = i + 1 == digits ? 2 : (int)i;
        if (roomy)
            box_put(box, x + 3, y, fmt("%s─%s", y == 0 ? "┌" : y == 1 ? "┼" : "└", branch));
        else
            x = box_put(box, x + 3, 0, branch);
    }
    const bool explains = walk->study->word.kind != WORD_BONACCI ||
                          (walk->valid && word_image(&walk->study->word, walk->letter).count == 1);
    if (explains)
        box_put(box, 3, roomy ? 3 : 1, allowed_text(walk));
    return (roomy ? 3 : 1) + explains;
}

/* NULL if a number in it is too long to write out. */
static const char *subtraction_rows(const Walk *walk) {
    const size_t count = walk->digits.count;
    DigitStep *steps = NULL;
    Text rows = text_new();
    if (count > HIGHEST_WRITTEN_LEVEL + 1 ||
        digit_steps(walk->study, digits_numeral(&walk->digits), 0, count, &steps) != STATUS_OK)
        return NULL;
    for (const DigitStep *step = steps; step < steps + count; step++) {
        if (!short_number(step->taken))
            return NULL;
        if (step->digit > 0)
            text_add(&rows, "%s\t− %s\t= %s\n", number_text(step->before), number_text(step->taken),
                     number_text(step->after));
    }
    return rows.at;
}

void walk_draw_subtractions(Box box, const Walk *walk) {
    const Word *word = &walk->study->word;
    const size_t highest = walk->digits.count - 1;
    const char *rows = subtraction_rows(walk);
    if (rows) {
        box_rule(box, 0,
                 numeration_is_valid(word, digits_numeral(&walk->digits))
                     ? "How the digits come about: take off what fits"
                     : "What your digits take off");
        columns_draw_lines(box_part(box, 2, 1, box.width, box.height - 2),
                           tabulated_by(rows, "", " "), 0);
        return;
    }
    box_rule(box, 0, "Nothing read yet");
    box_paragraph(box_inset(box), 1,
                  word_has_greedy_digits(word)
                      ? fmt("The weights are too long to write out. U%zu is the one with %zu "
                            "places to its right.",
                            highest, highest)
                      : "What the digits take off is too long to write out.");
}

void walk_draw_table_rows(Box box, const Walk *walk) {
    const size_t size = automaton_size(walk->automaton);
    const size_t top = list_top(size, walk->path.at[walk->step - 1], MIN(box.height - 1, 5));
    Text rows = text_new();
    for (Id state = (Id)top; state < MIN(top + 5, size); state++)
        text_add(&rows, "%s\t%s\n", state_name(walk->stage, state), walk_row_text(walk, state));
    box_rule(box, 0, "Some rows of the table of δ");
    box_put(box, 2, 1, tabulated(rows.at, ""));
}
