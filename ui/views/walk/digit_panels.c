/* The upper parts of the Walk view: the digits, how they come about, and where they can lead. */
#include "engine/numeration/prefix.h"
#include "src/explain/findings.h"
#include "ui/views/walk/scene.h"
#include "ui/widgets/lists.h"

const char *walk_weight(const Study *study, Factor factor, size_t level) {
    enum { HIGHEST_LEVEL = 200, LARGEST = 9999999 };
    mpz_ptr weight = scratch_number();
    if (level > HIGHEST_LEVEL ||
        numeration_weight(study->context, &study->word, factor, level, weight) != STATUS_OK)
        return NULL;
    return mpz_cmp_ui(weight, LARGEST) > 0 ? NULL : number_text(weight);
}

Letter walk_letter_at(const WalkScene *scene, size_t position) {
    Letter letter = scene->study->word.first;
    for (size_t i = 0; i < position; i++)
        letter = numeration_letter_after(&scene->study->word, letter, scene->digits.at[i]);
    return letter;
}

/* For greedy digits the weight of a place; for any others, what the digit there takes off, since
 * its blocks differ in length. One that is too long is named, as U with its index. */
static const char *weight_at(const WalkScene *scene, Letter letter, Digit digit, size_t level) {
    const Word *word = &scene->study->word;
    const bool by_blocks = !word_has_greedy_digits(word);
    const char *weight = walk_weight(scene->study,
                                     by_blocks ? factor_part(word_image(word, letter), 0, digit)
                                               : (Factor){&word->first, 1},
                                     level);
    return weight ? weight : by_blocks ? "…" : fmt("U%zu", level);
}

enum { ROW_WEIGHT, ROW_DIGIT, ROW_SO_FAR, ROW_STATE, ROW_LETTER, ROW_COUNT };

static void fill_column(const WalkScene *scene, size_t i, Letter letter, Quiz hidden,
                        const char **cells) {
    const Word *word = &scene->study->word;
    const bool current = i + 1 == scene->step;
    const bool read = i < scene->step;
    const bool known = hidden == QUIZ_OFF || (read && !(current && hidden == QUIZ_DIGIT));
    const Digit own = scene->digits.at[i];
    const char *digit = known ? fmt("%d", own) : "?";
    cells[ROW_WEIGHT] = known || word_has_greedy_digits(word)
                            ? fmt("%s ", weight_at(scene, letter, own, scene->digits.count - 1 - i))
                            : "? ";
    cells[ROW_DIGIT] = fmt(current ? PICKED "[%s]" PLAIN
                           : read  ? STRONG "%s " PLAIN
                                   : "%s ",
                           digit);
    cells[ROW_SO_FAR] =
        read && known ? fmt("%s ", weight_at(scene, letter, own, scene->step - 1 - i)) : "";
    cells[ROW_STATE] =
        !read || !scene->automaton ? ""
        : current && (hidden == QUIZ_DIGIT || hidden == QUIZ_STATE)
            ? "? "
            : fmt("%s%s ", current ? STRONG : "", state_name(scene->stage, scene->path.at[i + 1]));
    cells[ROW_LETTER] =
        read && known
            ? fmt("%s ", word_letter_name(word, numeration_letter_after(word, letter, own)))
            : "";
}

int walk_draw_digits(Box box, const WalkScene *scene, Quiz hidden) {
    enum { LABEL_WIDTH = 10, NARROWEST = 3 };
    const Word *word = &scene->study->word;
    const size_t count = scene->digits.count;
    const int rows = word->kind == WORD_BONACCI ? ROW_LETTER : ROW_COUNT;
    const int room = box.width - LABEL_WIDTH - 1;
    const size_t focus = scene->step - (scene->step > 0);
    int width = NARROWEST;
    Id highest = 0;
    for (size_t i = 0; scene->automaton && i <= count; i++)
        highest = MAX(highest, scene->path.at[i]);
    width = MAX(width, (int)width_of(state_name(scene->stage, highest)) + 1);
    width = MAX(width, (int)MIN(mpz_sizeinbase(scene->n, 10), 7) + 1);
    width = count > 24 ? MAX(width, 8) : width;
    const size_t first = list_top(count, focus, room / width);
    const size_t end = MIN(count, first + (size_t)MAX(room / width, 1));
    Letter letter = walk_letter_at(scene, first);
    int x = LABEL_WIDTH;
    box_put(
        box, 1, 0,
        fmt("%s\ndigit\n%s\n%s%s", word_has_greedy_digits(word) ? "weight" : "takes off",
            scene->step > 0 ? "so far" : "",
            scene->automaton ? fmt("state %s", first == 0 ? state_name(scene->stage, 0) : "") : "",
            rows == ROW_COUNT
                ? fmt("\nletter %s", first == 0 ? word_letter_name(word, word->first) : "")
                : ""));
    for (size_t i = first; i < end; i++, x += width) {
        const char *cells[ROW_COUNT];
        fill_column(scene, i, letter, hidden, cells);
        for (int row = rows - 1; row >= 0; row--)
            box_put(box, x + width + 1 - (int)width_of(cells[row]), row, cells[row]);
        letter = numeration_letter_after(word, letter, scene->digits.at[i]);
    }
    box_put(box, LABEL_WIDTH - 1, ROW_DIGIT, first > 0 ? ACCENT "‹" : "");
    box_put(box, x + 1, ROW_DIGIT, end < count ? ACCENT "›" : "");
    if (scene->step > 0 && end == count)
        box_put(box, LABEL_WIDTH + (int)(scene->step - first) * width + 3, ROW_SO_FAR,
                (int)(count - scene->step) * width > 42 && word_has_greedy_digits(word)
                    ? "each digit moves the weights up one place"
                    : "");
    return rows;
}

static const char *branch_text(const WalkScene *scene, size_t digit, bool with_value) {
    const Word *word = &scene->study->word;
    const Id next = scene->automaton
                        ? automaton_next(scene->automaton, scene->path.at[scene->step], digit)
                        : NO_ID;
    const bool allowed = scene->valid && digit < word_image(word, scene->letter).count;
    if (next == NO_ID)
        return allowed ? "allowed" : WARNING "not allowed" PLAIN;
    return fmt("%s%s%s", state_name(scene->stage, next),
               with_value ? fmt(", ρ = %u", scene->automaton->output.at[next]) : "",
               allowed ? "" : " (not normal)");
}

static const char *allowed_text(const WalkScene *scene) {
    const Word *word = &scene->study->word;
    const Factor image = word_image(word, scene->letter);
    const char *name = word_letter_name(word, scene->letter);
    if (word->kind == WORD_BONACCI)
        return fmt("A normal representation never has %zu ones in a row.", word_letter_count(word));
    return fmt("The letter is now %s, and φ(%s) = %s has %s: %s.", name, name,
               letters_brief(word, image, 14), counted(image.count, "letter"),
               fmt("%s%s may come", image.count == 1 ? "only " : "", digit_choices(image.count)));
}

int walk_draw_fork(Box box, const WalkScene *scene, Quiz hidden) {
    enum { MOST_BRANCHES = 3 };
    const size_t digits = MIN(scene->study->word.digit_count, MOST_BRANCHES);
    const size_t step = scene->step;
    const char *here =
        scene->automaton ? state_name(scene->stage, scene->path.at[step]) : "the set";
    Text line = text_new();
    if (step > 0 && scene->automaton)
        text_add(&line, "%s ─%d→ ", state_name(scene->stage, scene->path.at[step - 1]),
                 scene->digits.at[step - 1]);
    text_add(&line, PICKED "[ %s ]" PLAIN, here);
    const bool roomy = box.height > 10;
    int x = box_put(box, 3, roomy, line.at);
    if (roomy)
        box_put(box, x, 1, " ──┤");
    const size_t all = scene->study->word.digit_count;
    const size_t first =
        list_top(all, hidden == QUIZ_OFF && step < scene->digits.count ? scene->digits.at[step] : 0,
                 MOST_BRANCHES);
    for (size_t i = 0; i < digits; i++) {
        const char *branch =
            fmt("%zu→ %s%s", first + i, branch_text(scene, first + i, hidden == QUIZ_OFF && roomy),
                i + 1 == digits && all > digits ? fmt("   (3 of the %zu digits)", all) : "");
        const int y = i + 1 == digits ? 2 : (int)i;
        if (roomy)
            box_put(box, x + 3, y, fmt("%s─%s", y == 0 ? "┌" : y == 1 ? "┼" : "└", branch));
        else
            x = box_put(box, x + 3, 0, branch);
    }
    const bool explains =
        scene->study->word.kind != WORD_BONACCI ||
        (scene->valid && word_image(&scene->study->word, scene->letter).count == 1);
    if (explains)
        box_put(box, 3, roomy ? 3 : 1, allowed_text(scene));
    return (roomy ? 3 : 1) + explains;
}

void walk_draw_subtractions(Box box, const WalkScene *scene) {
    const Word *word = &scene->study->word;
    const size_t count = scene->digits.count;
    mpz_ptr rest = scratch_number();
    Text rows = text_new();
    Letter letter = word->first;
    mpz_set(rest, scene->n);
    for (size_t i = 0; i < count; i++) {
        const Digit digit = scene->digits.at[i];
        const char *term = walk_weight(
            scene->study, factor_part(word_image(word, letter), 0, digit), count - 1 - i);
        mpz_ptr taken = scratch_number();
        if (!term || mpz_set_str(taken, term, 10) != 0) {
            box_rule(box, 0, "Nothing read yet");
            box_paragraph(box_inset(box), 1,
                          !word_has_greedy_digits(word)
                              ? "What the digits take off is too long to write out."
                              : fmt("The weights are too long to write out. U%zu is the one with "
                                    "%zu places to its right.",
                                    count - 1, count - 1));
            return;
        }
        const char *before = number_text(rest);
        mpz_sub(rest, rest, taken);
        if (digit > 0)
            text_add(&rows, "%s\t− %s\t= %s\n", before, term, number_text(rest));
        letter = numeration_letter_after(word, letter, digit);
    }
    box_rule(box, 0,
             numeration_is_valid(word, digits_numeral(&scene->digits))
                 ? "How the digits come about: take off what fits"
                 : "What your digits take off");
    columns_draw_lines(box_part(box, 2, 1, box.width, box.height - 2),
                       tabulated_by(rows.at, "", " "), 0);
}
