#include "ui/views/walk/set_panel.h"

#include "engine/search/pairs.h"
#include "src/explain/class_text.h"
#include "src/explain/findings.h"
#include "src/explain/steps/digit_working.h"
#include "src/explain/steps/walk_text.h"
#include "src/study/origins.h"
#include "ui/views/walk/shape_panel.h"
#include "ui/widgets/columns.h"

enum { LEAST_MEMBERS_WIDTH = 26, MOST_MEMBERS_WIDTH = 84 };

/* Where there are few, each has a column of its own. */
static const char *vectors_of_member(const Walk *walk, Id member) {
    enum { MOST_LINED_UP = 7, WIDEST_LIST = 24 };
    const Elements *elements = walk->subsets->elements;
    const IdSpan all = members_of_bits(subsets_classes(walk->subsets, walk->set));
    const IdSpan own = elements_classes(elements, member);
    const bool lined_up = all.count <= MOST_LINED_UP;
    Text vectors = text_new();
    for (size_t i = 0; i < all.count; i++) {
        const char *name = fmt("%s%u", class_symbol(elements->word), all.at[i]);
        if (span_has(own, all.at[i]))
            text_join(&vectors, " ", name);
        else if (lined_up)
            text_join(&vectors, " ", repeated(" ", width_of(name)));
    }
    return lined_up || !elements_are_pairs(elements) ? vectors.at
                                                     : clipped(vectors.at, WIDEST_LIST);
}

static const char *member_rows(const Walk *walk, IdSpan members, const char *gap) {
    const Elements *elements = walk->subsets->elements;
    const Id before = walk_set_before(walk);
    Text lines = text_new();
    for (size_t i = 0; i < members.count; i++) {
        const Id member = members.at[i];
        const bool is_new =
            before != NO_ID && !bits_has(subsets_members(walk->subsets, before), member);
        text_add(&lines, "%s%s" PLAIN "\t", is_new ? FRESH : "", element_name(elements, member));
        if (!elements->blocks) /* a triple with blocks begins with its class */
            text_add(&lines, "%s\t", vectors_of_member(walk, member));
        text_add(&lines, "%s\n", element_text(elements, member));
    }
    return tabulated_by(lines.at, "", gap);
}

/* Whether each class is written as a factor has it, and not less the prefix's. */
static bool shows_whole_vectors(const Walk *walk) {
    return wording_of(&walk->study->word)->has_lattice && mpz_cmp_ui(walk->so_far, 10000) < 0;
}

typedef enum { ROWS_BARE, ROWS_NAMED, ROWS_IN_FULL } RowForm;

/* A ψ is relative, so what a factor has is written as the prefix's vector plus that. */
static const char *class_row(const Walk *walk, Id id, RowForm form) {
    const Word *word = &walk->study->word;
    const Id before = walk_set_before(walk);
    const bool is_new = before != NO_ID && !bits_has(subsets_classes(walk->subsets, before), id);
    const char *name = walk_lit(walk, fmt("%s%u", class_symbol(word), id), is_new);
    const char *relative = set_class_text(walk->study, walk->subsets, id);
    if (!shows_whole_vectors(walk))
        return walk_has_names(walk) ? fmt("%s\t= %s", name, relative) : relative;
    const Parikh vector = elements_vector(walk->subsets->elements, id);
    const char *whole = window_vector_text(word, &walk->prefix, &vector);
    if (!walk_has_names(walk) || form == ROWS_BARE)
        return whole;
    if (form == ROWS_IN_FULL)
        return fmt("prefix + %s\t= prefix + %s\t= %s", name, relative, whole);
    return fmt("+ %s\t= %s", name, whole);
}

static const char *vector_rows(const Walk *walk, RowForm form, int width) {
    const size_t room = shows_whole_vectors(walk) ? SIZE_MAX : (size_t)MAX(width, 1);
    const char *note = block_numbers_note(&walk->study->word);
    Text lines = text_new();
    Text fitted = text_new();
    if (*note)
        text_add(&fitted, "%s\n", wrapped(note, room));
    FOR_EACH_MEMBER (id, subsets_classes(walk->subsets, walk->set))
        text_add(&lines, "%s\n", class_row(walk, id, form));
    for (const char *rest = tabulated_by(lines.at, "", " "); *rest;)
        text_add(&fitted, "%s\n", clipped(next_line(&rest), room));
    return fitted.at;
}

static const char *vectors_heading(const Walk *walk) {
    if (!shows_whole_vectors(walk))
        return wording_of(&walk->study->word)->relative_to;
    return fmt("prefix %s", window_vector_text(&walk->study->word, &walk->prefix, &(Parikh){0}));
}

/* "7 + 1"; NULL unless it has a few terms, and those are short. */
static const char *sum_text(const Study *study, Numeral head) {
    enum { MOST_TERMS = 4 };
    DigitStep *steps = NULL;
    Text sum = text_new();
    size_t terms = 0;
    if (digit_steps(study, head, 0, head.count, &steps) != STATUS_OK)
        return NULL;
    for (const DigitStep *step = steps; step < steps + head.count; step++) {
        if (step->digit == 0)
            continue;
        if (!short_number(step->taken) || ++terms > MOST_TERMS)
            return NULL;
        text_join(&sum, " + ", short_number(step->taken));
    }
    return terms > 1 ? sum.at : NULL;
}

/* The last if none does. */
static const char *first_that_fits(const char *const *texts, size_t count, int width) {
    while (--count > 0 && (int)width_of(*texts) > width)
        texts++;
    return *texts;
}

/* "Read so far: 1001, which is 7 + 1 = 8", or as much of that as there is room for. */
static const char *so_far_text(const Walk *walk, int width) {
    enum { BRIEF = 18, MARGINS = 3 };
    const Numeral head = {walk->digits.at, walk->step};
    const char *digits = digits_brief(head, BRIEF);
    const char *n = number_brief(walk->so_far, 22);
    const char *sum = head.count <= BRIEF ? sum_text(walk->study, head) : NULL;
    const char *worked = sum ? fmt("%s = %s", sum, n) : n;
    const char *const texts[] = {fmt("Read so far: %s, which is %s", digits, worked),
                                 fmt("%s is %s", digits, worked), fmt("%s is %s", digits, n),
                                 fmt("n so far: %s", number_brief(walk->so_far, 12))};
    return first_that_fits(texts, COUNT_OF(texts), width - MARGINS);
}

/* Each row works out its number afresh, so only a short walk has them. */
static const char *history_row(const void *owner, size_t row) {
    enum { BRIEF = 20, MOST_WORKED_OUT = 256 };
    const Walk *walk = owner;
    const Numeral head = {walk->digits.at, row + 1};
    const Id state = walk->path.at[head.count];
    mpz_ptr n = NULL;
    const bool known =
        walk->step <= MOST_WORKED_OUT && number_of(walk->study, head, &n) == STATUS_OK;
    return fmt("%s%s\t%s\t%s\t%s" PLAIN, head.count == walk->step ? STRONG : "",
               digits_brief(head, BRIEF), known ? clipped(number_text(n), BRIEF) : "…",
               state_name(walk->stage, state), value_text(walk->automaton->output.at[state]));
}

/* Takes what room the set leaves, if that is worth it, and returns the rest of the box. */
static Box draw_history(Box box, const Walk *walk, size_t rows_of_the_set) {
    enum { LEAST_ROWS = 7, ROWS_KEPT = 14 };
    const int top = (int)MIN(MAX(rows_of_the_set + 2, ROWS_KEPT), (size_t)box.height);
    const Box history = box_part(box, 2, top + 1, box.width - 2, box.height - top - 2);
    if (!walk->automaton || history.height < LEAST_ROWS)
        return box;
    box_rule(box, top, "The walk so far");
    columns_draw_table(history, &(LongTable){"digits\tn\tstate\tρ(n)", walk->step, walk->step - 1,
                                             history_row, walk});
    return box_part(box, 0, 0, box.width, top + 1);
}

/* The longest of these that fits. */
static const char *members_heading(const Walk *walk, size_t count, const char *range, int width) {
    const char *members = counted(count, walk->subsets->elements->kind->name);
    const char *whole = fmt(STRONG "Z(%s) = Z%u" PLAIN " has %s", number_brief(walk->so_far, 22),
                            walk->set, members);
    const bool can_shift = !*range && mpz_cmp_ui(walk->so_far, LONGEST_WINDOW) <= 0;
    const char *const headings[] = {
        fmt("%s" ACCENT "%s", whole, can_shift ? "  (s shows them in Shift)" : range),
        fmt("%s" ACCENT "%s", whole, range),
        fmt(STRONG "Z%u" PLAIN " has %s" ACCENT "%s", walk->set, members, range)};
    return first_that_fits(headings, COUNT_OF(headings), width);
}

static Scroll draw_members(Box box, const Walk *walk, Scroll scroll, Hotspots *hotspots) {
    enum { ROOMY = 50 };
    const IdSpan all = members_of_bits(subsets_members(walk->subsets, walk->set));
    const Box list = box_below(box, 1);
    const size_t rows = MIN((size_t)MAX(list.height, 1), all.count);
    const size_t depth = all.count - rows;
    const size_t top = MIN(scroll.y, depth);
    const IdSpan members = {all.at + top, rows};
    const char *range = depth > 0 ? fmt("  ↑↓ %zu to %zu", top + 1, top + rows) : "";
    box_put(box, 0, 0, members_heading(walk, all.count, range, box.width));
    for (size_t i = 0; i < rows; i++)
        hotspots_add_row(
            hotspots, list, 0, (int)i, list.width,
            event_to_go(target_details((Label){LABEL_ELEMENT, members.at[i]}, STAGE_DEFAULT)));
    const char *lines = member_rows(walk, members, box.width < ROOMY ? " " : "  ");
    return (Scroll){box_lines(list, scroll.x, lines), depth};
}

/* The columns of the panel run from its upper rule to its lower one. */
static Box inside_of(Box column) {
    return box_part(column, 1, 1, column.width - 1, column.height - 2);
}

/* It stands to the right of column x, if it has any width. */
static void draw_shape(Box box, int x, int width, const Walk *walk) {
    if (width == 0)
        return;
    const Box column = box_part(box, x + 1, 0, width, box.height);
    const bool has_loops = walk_has_names(walk) && elements_are_pairs(walk->subsets->elements);
    const char *title = has_loops ? "Each pair is a loop from ψ0" : "On the lattice";
    const char *legend = shape_draw(box_part(column, 0, 1, column.width, column.height - 2), walk);
    if (has_loops && (int)width_of(title) + 3 > column.width)
        title = "Pairs as loops";
    box_rule(column, 0, title);
    if (*legend && (int)width_of(legend) + 3 <= column.width)
        box_put(column, 1, column.height - 1, fmt(" %s ", legend));
    box_divide(box, x);
}

static const char *count_text(const Walk *walk) {
    return fmt("%s %s %s", value_text(walk_value(walk)),
               shows_whole_vectors(walk) ? "Parikh" : "relative",
               class_noun(&walk->study->word, walk_value(walk) != 1));
}

static Scroll draw_vectors(Box box, const Walk *walk, Scroll scroll, bool hidden) {
    const char *what =
        hidden ? fmt("these %s", class_noun(&walk->study->word, true)) : count_text(walk);
    const char *end = walk->automaton ? ":" : ". Its state has no global number:";
    const char *set =
        walk_has_names(walk) ? fmt("set Z(%s)", number_brief(walk->so_far, 12)) : "current set";
    const int top = box_paragraph(box, 0, fmt("The %s has %s%s", set, what, end));
    return (Scroll){0, columns_draw_lines(box_below(box, top),
                                          vector_rows(walk, ROWS_BARE, box.width - 1), scroll.y)};
}

static Scroll draw_without_names(Box box, const Walk *walk, Scroll scroll, bool hidden) {
    const int shape = hidden ? 0 : shape_width(walk, box.width / 3, box.height - 2);
    const Box list = box_part(box, 0, 0, shape > 0 ? box.width - shape - 1 : box.width, box.height);
    box_rule(box, 0, "");
    box_rule(list, 0, so_far_text(walk, list.width));
    draw_shape(box, list.width, shape, walk);
    return draw_vectors(inside_of(list), walk, scroll, hidden);
}

/* Why the number so far is not what the weights of the whole n would make of these digits. */
static const char *moving_text(const Walk *walk) {
    if (!walk_has_weights(walk))
        return "Each digit counts blocks. A new digit applies φ\nto the earlier blocks, so those "
               "add more.";
    return "The last digit read has the weight 1. So a new\ndigit moves each earlier one up a "
           "weight.";
}

Scroll walk_draw_vectors(Box box, const Walk *walk, Scroll scroll) {
    enum { LEAST_ROWS_WITH_REASON = 7 };
    Box inside = inside_of(box);
    box_rule(box, 0, so_far_text(walk, box.width));
    if (inside.height >= LEAST_ROWS_WITH_REASON)
        inside = box_below(inside, 1 + box_paragraph(inside, 0, moving_text(walk)));
    return draw_vectors(inside, walk, scroll, false);
}

/* The usual width is enough for small words, so that their lattice stays in place. */
static int vectors_width(const Walk *walk, const char *rows, int whole, bool is_roomy) {
    enum { USUAL = 24, ROOMY = 50 };
    const int wanted = (int)MAX(width_of(rows), width_of(vectors_heading(walk))) + 1;
    return MIN(MAX(wanted, is_roomy ? ROOMY : USUAL), whole / 2);
}

Scroll walk_draw_set(Box box, const Walk *walk, Scroll scroll, bool hidden, Hotspots *hotspots) {
    enum { ROOMY = 150 };
    const size_t members =
        walk_has_names(walk) ? bits_size(subsets_members(walk->subsets, walk->set)) : 0;
    if (!hidden)
        box = draw_history(box, walk, MAX(members, walk_value(walk)) + 1);
    if (!walk_has_names(walk))
        return draw_without_names(box, walk, scroll, hidden);
    const char *vectors =
        vector_rows(walk, box.width >= ROOMY ? ROWS_IN_FULL : ROWS_NAMED, box.width / 2 - 1);
    const int rest = box.width - vectors_width(walk, vectors, box.width, box.width >= ROOMY) - 1;
    const int room = MIN(rest - LEAST_MEMBERS_WIDTH - 1, rest * 2 / 5 + 1);
    const int shape = hidden ? 0 : shape_width(walk, room, box.height - 2);
    const int left = shape > 0 ? MIN(rest - shape - 1, MOST_MEMBERS_WIDTH) : rest;
    const int right = shape > 0 ? left + 1 + shape : left;
    const Box first = box_part(box, 0, 0, left, box.height);
    const Box last = box_part(box, right + 1, 0, box.width, box.height);
    box_rule(box, 0, "");
    box_rule(first, 0, so_far_text(walk, left));
    box_rule(last, 0,
             hidden ? fmt("How many %s?", class_noun(&walk->study->word, true)) : count_text(walk));
    Scroll most = draw_members(inside_of(first), walk, scroll, hidden ? NULL : hotspots);
    if (!hidden) {
        box_put(inside_of(last), 0, 0, vectors_heading(walk));
        const size_t depth = columns_draw_lines(box_below(inside_of(last), 1), vectors, scroll.y);
        most.y = MAX(most.y, depth);
    }
    draw_shape(box, left, shape, walk);
    box_divide(box, right);
    return most;
}
