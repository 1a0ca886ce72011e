#include "engine/pairs.h"
#include "src/findings.h"
#include "ui/walk_scene.h"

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

/* For a Parry word the weight of a place; for any other, what the digit there takes off, since its
 * blocks differ in length. One that is too long is named, as U with its index. */
static const char *weight_at(const WalkScene *scene, Letter letter, Digit digit, size_t level) {
    const Word *word = &scene->study->word;
    const bool by_blocks = word->kind == WORD_OTHER;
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
    cells[ROW_WEIGHT] = known || word->kind != WORD_OTHER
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
        fmt("%s\ndigit\n%s\n%s%s", word->kind == WORD_OTHER ? "takes off" : "weight",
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
                (int)(count - scene->step) * width > 42 && word->kind != WORD_OTHER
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
               image.count == 1 ? "only 0 may come" : fmt("0 to %zu may come", image.count - 1));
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

static bool has_names(const WalkScene *scene) {
    return study_search(scene->study) && scene->subsets == study_subsets(scene->study);
}

static const char *member_rows(const WalkScene *scene, size_t top, size_t rows) {
    enum { MOST_LINED_UP = 7 };
    const Elements *elements = scene->subsets->elements;
    const IdSpan members = members_of_bits(subsets_members(scene->subsets, scene->set));
    const IdSpan all = members_of_bits(subsets_vectors(scene->subsets, scene->set));
    Text lines = text_new();
    for (size_t i = top; i < members.count && i - top < rows; i++) {
        const IdSpan own = elements_vectors(elements, members.at[i]);
        Text vectors = text_new();
        for (size_t j = 0; j < all.count; j++)
            if (span_has(own, all.at[j]) || all.count <= MOST_LINED_UP)
                text_add(&vectors, "%s ",
                         span_has(own, all.at[j]) ? fmt("ψ%u", all.at[j])
                                                  : repeated(" ", width_of(fmt("ψ%u", all.at[j]))));
        text_add(&lines, "%s\t%s\t%s\n", element_name(elements, members.at[i]),
                 all.count <= MOST_LINED_UP || !elements_are_pairs(elements)
                     ? vectors.at
                     : clipped(vectors.at, 24),
                 element_text(elements, members.at[i]));
    }
    return tabulated(lines.at, "");
}

static const char *vector_rows(const WalkScene *scene) {
    const Word *word = &scene->study->word;
    const bool absolute = mpz_cmp_ui(scene->so_far, 10000) < 0;
    Text lines = text_new();
    FOR_EACH_MEMBER (id, subsets_vectors(scene->subsets, scene->set)) {
        const Parikh vector = elements_vector(scene->subsets->elements, id);
        text_add(&lines, "%s%s\n", has_names(scene) ? fmt("ψ%u\t", id) : "",
                 absolute ? window_vector_text(word, &scene->prefix, &vector)
                          : vector_text(word, &vector));
    }
    return tabulated_by(lines.at, "", " ");
}

/* Fills the box column by column, as far as the lines fit. */
static void draw_flowing(Box box, const char *lines) {
    const int width = (int)width_of(lines) + 2;
    const int columns = MAX((box.width + 1) / width, 1);
    const int count = (int)line_count(lines);
    const int shown_count = count <= columns * box.height ? count : columns * box.height - 1;
    for (int i = 0; i <= shown_count && *lines && box.height > 0; i++) {
        const char *line = next_line(&lines);
        box_put(box, i / box.height * width, i % box.height,
                i < shown_count ? line : fmt(ACCENT "%d more", count - i));
    }
}

/* "1001, which is 7 + 1 = 8" */
static const char *so_far_text(const WalkScene *scene) {
    enum { MOST_TERMS = 4, BRIEF = 18 };
    const Word *word = &scene->study->word;
    Text sum = text_new();
    size_t terms = 0;
    Letter letter = word->first;
    for (size_t i = 0; i < scene->step && scene->step <= BRIEF; i++) {
        const Digit digit = scene->digits.at[i];
        const char *term = walk_weight(
            scene->study, factor_part(word_image(word, letter), 0, digit), scene->step - 1 - i);
        terms += !term ? MOST_TERMS + 1 : digit > 0;
        if (term && digit > 0)
            text_join(&sum, " + ", term);
        letter = numeration_letter_after(word, letter, digit);
    }
    return fmt("%s, which is %s%s", digits_brief((Numeral){scene->digits.at, scene->step}, BRIEF),
               terms > 1 && terms <= MOST_TERMS && sum.count < BRIEF ? fmt("%s = ", sum.at) : "",
               number_brief(scene->so_far, 22));
}

void walk_draw_greedy(Box box, const WalkScene *scene) {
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
                          word->kind == WORD_OTHER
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
    box_rule(box, 0, "How the digits come about: take off what fits");
    draw_flowing(box_part(box, 2, 1, box.width, box.height - 2), tabulated_by(rows.at, "", " "));
}

void walk_draw_set(Box box, const WalkScene *scene, const Spot *spot, bool hidden, size_t *reach) {
    const Box inside = box_part(box, 1, 1, box.width, box.height - 2);
    const char *vectors = vector_rows(scene);
    const char *title = fmt("Read so far: %s", so_far_text(scene));
    const char *kind = mpz_cmp_ui(scene->so_far, 10000) < 0 ? "Parikh" : "relative";
    const char *count =
        hidden ? "How many vectors?" : counted(walk_value(scene), fmt("%s vector", kind));
    if (!has_names(scene)) {
        box_rule(box, 0, title);
        box_put(inside, 0, 0,
                fmt("The current set has %s%s", hidden ? "these vectors" : count,
                    scene->automaton ? ":" : ". Its state has no global number:"));
        draw_flowing(box_below(inside, 1), vectors);
        return;
    }
    const int divider =
        box.width - MAX(box.width * 3 / 10, MIN((int)width_of(vectors) + 3, box.width / 2));
    const size_t members = bits_size(subsets_members(scene->subsets, scene->set));
    const size_t rows = (size_t)MAX(inside.height - 1, 1);
    const size_t top = MIN(spot->selected, members - MIN(members, rows));
    box_rule(box, 0, "");
    box_rule(box_part(box, 0, 0, divider, 1), 0, title);
    box_rule(box_part(box, divider + 1, 0, box.width, 1), 0, count);
    box_put(box_part(inside, 0, 0, divider - 1, 1), 0, 0,
            fmt(STRONG "Z(%s) = Z%u" PLAIN " has %s%s", number_brief(scene->so_far, 22), scene->set,
                counted(members, scene->subsets->elements->kind->name),
                members > rows ? fmt(ACCENT "  (↑↓ %zu to %zu)", top + 1, top + rows)
                : mpz_cmp_ui(scene->so_far, LONGEST_WINDOW) <= 0 ? ACCENT
                    "  (s shows them in Shift)"
                                                                 : ""));
    *reach = box_lines(box_part(inside, 1, 1, divider - 2, inside.height), spot->sideways,
                       member_rows(scene, top, rows));
    if (!hidden)
        draw_flowing(box_part(inside, divider + 1, 0, box.width, inside.height), vectors);
    box_divide(box, divider);
}
