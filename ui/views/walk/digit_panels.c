#include "ui/views/walk/digit_panels.h"

#include "src/explain/findings.h"
#include "src/explain/steps/digit_working.h"
#include "src/explain/steps/walk_text.h"
#include "src/study/origins.h"
#include "ui/widgets/columns.h"
#include "ui/widgets/frame.h"

/* The weight of a place; or where there is none, what the digit there adds, since its blocks differ
 * in length. One that is too long is named, as U with its index. */
static const char *weight_at(const Walk *walk, Letter letter, Digit digit, size_t level) {
    const Word *word = &walk->study->word;
    const bool is_greedy = walk_has_weights(walk);
    const Factor blocks =
        is_greedy ? (Factor){&word->first, 1} : factor_part(word_image(word, letter), 0, digit);
    if (blocks.count == 0)
        return "";
    const char *weight = short_length(walk->study, blocks, level);
    if (weight)
        return weight;
    return is_greedy ? fmt("U%zu", level) : "…";
}

enum { ROW_WEIGHT, ROW_DIGIT, ROW_SO_FAR, ROW_STATE, ROW_VALUE, ROW_LETTER, ROW_COUNT };
enum { LABEL_WIDTH = 10, LEAST_HEIGHT_FOR_VALUES = 9 };

/* The number that the first `count` digits stand for. */
static const char *head_text(const Walk *walk, size_t count) {
    mpz_ptr n = NULL;
    if (count > HIGHEST_WRITTEN_LEVEL ||
        number_of(walk->study, (Numeral){walk->digits.at, count}, &n) != STATUS_OK)
        return "…";
    return short_number(n) ? short_number(n) : "…";
}

static bool is_asking(Quiz hidden) { return hidden != QUIZ_OFF && hidden != QUIZ_ANY; }

/* The weights are those of the number so far, and so move on with each digit. Only to find the
 * digits of n does it take all of its own. */
static size_t digits_weighed(const Walk *walk, Quiz hidden) {
    return walk->step == 0 || hidden == QUIZ_DIGIT ? walk->digits.count : walk->step;
}

/* Each cell ends in a blank, or in the bracket of the current digit. */
static void fill_column(const Walk *walk, size_t i, Letter letter, Quiz hidden,
                        const char **cells) {
    const Word *word = &walk->study->word;
    const bool current = i + 1 == walk->step;
    const bool read = i < walk->step;
    const bool known = hidden == QUIZ_OFF || (read && !(current && hidden == QUIZ_DIGIT));
    const size_t weighed = digits_weighed(walk, hidden);
    const char *style = current ? STRONG : "";
    const Digit own = walk->digits.at[i];
    const char *digit = known ? fmt("%d", own) : "?";
    for (size_t row = 0; row < ROW_COUNT; row++)
        cells[row] = "";
    if (i < weighed && (known || walk_has_weights(walk)))
        cells[ROW_WEIGHT] = fmt("%s ", weight_at(walk, letter, own, weighed - 1 - i));
    else if (i < weighed)
        cells[ROW_WEIGHT] = "? ";
    if (current)
        cells[ROW_DIGIT] = fmt(PICKED "[%s]" PLAIN, digit);
    else
        cells[ROW_DIGIT] = fmt(read ? STRONG "%s " PLAIN : "%s ", digit);
    if (read && known) {
        const Letter next = numeration_letter_after(word, letter, own);
        cells[ROW_SO_FAR] = fmt("%s%s ", style, head_text(walk, i + 1));
        cells[ROW_LETTER] = fmt("%s ", letter_text(word, next));
    }
    if (!read || !walk->automaton)
        return;
    const Id state = walk->path.at[i + 1];
    cells[ROW_STATE] = fmt("%s%s ", style, state_name(walk->stage, state));
    cells[ROW_VALUE] = fmt(STRONG "%s ", value_text(walk->automaton->output.at[state]));
    if (current && is_asking(hidden))
        cells[ROW_VALUE] = "? ";
    if (current && (hidden == QUIZ_DIGIT || hidden == QUIZ_STATE))
        cells[ROW_STATE] = "? ";
}

/* NULL for a row that is left out. The start is named only beside the first digit. */
static void fill_labels(const Walk *walk, bool from_start, const char **labels) {
    const Word *word = &walk->study->word;
    labels[ROW_WEIGHT] = walk_has_weights(walk) ? "weight" : "adds";
    labels[ROW_DIGIT] = "digit";
    labels[ROW_SO_FAR] = "n so far";
    labels[ROW_STATE] = labels[ROW_VALUE] = labels[ROW_LETTER] = NULL;
    if (walk->automaton) {
        labels[ROW_STATE] = fmt("state %s", from_start ? state_name(walk->stage, 0) : "");
        labels[ROW_VALUE] = "its ρ";
    }
    if (word->kind != WORD_BONACCI)
        labels[ROW_LETTER] = fmt("letter %s", from_start ? letter_text(word, word->first) : "");
}

static int column_width(const Walk *walk) {
    enum { NARROWEST = 3, WIDEST_NUMBER = 7, MANY_DIGITS = 24 };
    Id highest = 0;
    for (size_t i = 0; walk->automaton && i <= walk->digits.count; i++)
        highest = MAX(highest, walk->path.at[i]);
    const size_t number =
        walk->digits.count > MANY_DIGITS ? WIDEST_NUMBER : number_length(walk->n, WIDEST_NUMBER);
    const size_t widest = MAX(number, width_of(state_name(walk->stage, highest)));
    return MAX((int)widest + 1, NARROWEST);
}

static Event event_to_open(const Walk *walk, Id state) {
    return event_to_go(target_state(walk->stage, state));
}

/* A click on a state that has been reached opens it, and one elsewhere in a column goes there. */
static Event event_of_cell(const Walk *walk, size_t i, size_t row) {
    if (row == ROW_STATE && i < walk->step)
        return event_to_open(walk, walk->path.at[i + 1]);
    return event_to_pick(LIST_OF_STEPS, i + 1);
}

int walk_draw_digits(Box box, const Walk *walk, Quiz hidden, Hotspots *hotspots) {
    const Word *word = &walk->study->word;
    const size_t count = walk->digits.count;
    const int width = column_width(walk);
    const int columns = (box.width - LABEL_WIDTH - 1) / width;
    const size_t first = list_top(count, MAX(walk->step, 1) - 1, columns);
    const size_t end = MIN(count, first + (size_t)MAX(columns, 1));
    Letter letter = digit_place(word, digits_numeral(&walk->digits), first).letter;
    const char *labels[ROW_COUNT];
    int places[ROW_COUNT];
    int rows = 0;
    int x = LABEL_WIDTH;
    Hotspots *links = is_asking(hidden) ? NULL : hotspots;
    fill_labels(walk, first == 0, labels);
    if (box.height < LEAST_HEIGHT_FOR_VALUES)
        labels[ROW_VALUE] = NULL;
    for (size_t row = 0; row < ROW_COUNT; row++) {
        places[row] = rows;
        if (labels[row])
            box_put(box, 1, rows++, labels[row]);
    }
    for (size_t i = first; i < end; i++, x += width) {
        const char *cells[ROW_COUNT];
        fill_column(walk, i, letter, hidden, cells);
        for (size_t row = 0; row < ROW_COUNT; row++) {
            if (!labels[row])
                continue;
            box_put(box, x + width + 1 - (int)width_of(cells[row]), places[row], cells[row]);
            hotspots_add_row(links, box, x + 1, places[row], width, event_of_cell(walk, i, row));
        }
        letter = numeration_letter_after(word, letter, walk->digits.at[i]);
    }
    box_put(box, LABEL_WIDTH - 1, ROW_DIGIT, first > 0 ? ACCENT "‹" : "");
    box_put(box, x + 1, ROW_DIGIT, end < count ? ACCENT "›" : "");
    return rows;
}

static const char *branch_text(const Walk *walk, size_t digit, bool with_value) {
    const Word *word = &walk->study->word;
    Id next = NO_ID;
    if (walk->automaton)
        next = automaton_next(walk->automaton, walk->path.at[walk->step], digit);
    const bool allowed = walk->valid && digit < word_image(word, walk->letter).count;
    if (next == NO_ID)
        return allowed ? "allowed" : WARNING "not allowed" PLAIN;
    return fmt("%s%s%s", state_name(walk->stage, next),
               with_value ? fmt(", ρ = %s", value_text(walk->automaton->output.at[next])) : "",
               allowed ? "" : " (not normal)");
}

static const char *allowed_text(const Walk *walk) {
    const Word *word = &walk->study->word;
    const Factor image = word_image(word, walk->letter);
    const char *name = letter_text(word, walk->letter);
    if (word->kind == WORD_BONACCI)
        return fmt("A normal representation never has %zu ones in a row.", word_letter_count(word));
    return fmt("The letter is now %s, and φ(%s) = %s has %s: %s%s may come.", name, name,
               letters_brief(word, image, 14), counted(image.count, "letter"),
               image.count == 1 ? "only " : "", digit_choices(image.count));
}

static int draw_arrival(Box box, int y, const Walk *walk, Hotspots *hotspots) {
    const size_t step = walk->step;
    int x = 3;
    if (!walk->automaton)
        return box_put(box, x, y, PICKED "[ the set ]");
    if (step > 0) {
        const Id before = walk->path.at[step - 1];
        x = hotspots_put(box, x, y, state_name(walk->stage, before), event_to_open(walk, before),
                         hotspots);
        x = box_put(box, x, y, fmt(" ─" STRONG "%d" PLAIN "→ ", walk->digits.at[step - 1]));
    }
    return hotspots_put(box, x, y,
                        fmt(PICKED "[ %s ]", state_name(walk->stage, walk->path.at[step])),
                        event_to_open(walk, walk->path.at[step]), hotspots);
}

/* The branch of the number's next digit reads on, and any other is that digit's key. */
static Event event_of_branch(const Walk *walk, size_t digit) {
    if (walk->step < walk->digits.count && walk->digits.at[walk->step] == digit)
        return event_to_pick(LIST_OF_STEPS, walk->step + 1);
    return (Event){.action = ACTION_DIGIT, .digit = (Digit)digit};
}

int walk_draw_fork(Box box, const Walk *walk, Quiz hidden, Hotspots *hotspots) {
    enum { MOST_BRANCHES = 3, ROOMY = 13 };
    static const char *const CORNERS[MOST_BRANCHES] = {"┌─", "┼─", "└─"};
    const Word *word = &walk->study->word;
    const size_t all = word->digit_count;
    const size_t digits = MIN(all, MOST_BRANCHES);
    const bool roomy = box.height >= ROOMY;
    const bool shows_next = hidden == QUIZ_OFF && walk->step < walk->digits.count;
    const size_t first = list_top(all, shows_next ? walk->digits.at[walk->step] : 0, MOST_BRANCHES);
    const int rows = roomy ? MOST_BRANCHES : 1;
    Hotspots *links = is_asking(hidden) ? NULL : hotspots;
    int x = draw_arrival(box, rows / 2, walk, links);
    if (roomy)
        box_put(box, x, 1, " ──┤");
    for (size_t i = 0; i < digits; i++) {
        const bool is_last = i + 1 == digits;
        const char *branch =
            fmt("%zu→ %s%s", first + i, branch_text(walk, first + i, hidden == QUIZ_OFF && roomy),
                is_last && all > digits ? fmt("   (3 of the %zu digits)", all) : "");
        const Event event = event_of_branch(walk, first + i);
        const int y = is_last ? 2 : (int)i;
        if (roomy)
            hotspots_put(box, x + 3, y, fmt("%s%s", CORNERS[y], branch), event, links);
        else
            x = hotspots_put(box, x + 3, 0, branch, event, links);
    }
    if (word->kind == WORD_BONACCI && !(walk->valid && word_image(word, walk->letter).count == 1))
        return rows;
    /* Between two branches it takes no row from what is below. */
    const char *remark = allowed_text(walk);
    if (roomy && digits < MOST_BRANCHES && x + 6 + (int)width_of(remark) <= box.width) {
        box_put(box, x + 6, 1, remark);
        return rows;
    }
    box_put(box, 3, rows, remark);
    return rows + 1;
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
                  walk_has_weights(walk)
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
