#include "ui/views/walk/set_panel.h"

#include "engine/search/pairs.h"
#include "src/explain/findings.h"
#include "src/explain/steps/digit_working.h"
#include "src/study/origins.h"
#include "ui/widgets/lists.h"

static bool has_names(const Walk *walk) {
    return study_search(walk->study) && walk->subsets == study_subsets(walk->study);
}

static const char *member_rows(const Walk *walk, size_t top, size_t rows) {
    enum { MOST_LINED_UP = 7 };
    const Elements *elements = walk->subsets->elements;
    const IdSpan members = members_of_bits(subsets_members(walk->subsets, walk->set));
    const IdSpan all = members_of_bits(subsets_vectors(walk->subsets, walk->set));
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

static const char *vector_rows(const Walk *walk) {
    const Word *word = &walk->study->word;
    const bool absolute = mpz_cmp_ui(walk->so_far, 10000) < 0;
    Text lines = text_new();
    FOR_EACH_MEMBER (id, subsets_vectors(walk->subsets, walk->set)) {
        const Parikh vector = elements_vector(walk->subsets->elements, id);
        text_add(&lines, "%s%s\n", has_names(walk) ? fmt("ψ%u\t", id) : "",
                 absolute ? window_vector_text(word, &walk->prefix, &vector)
                          : vector_text(word, &vector));
    }
    return tabulated_by(lines.at, "", " ");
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

/* "Read so far: 1001, which is 7 + 1 = 8", with the sum only if there is room for it. */
static const char *so_far_text(const Walk *walk, int width) {
    enum { BRIEF = 18 };
    const Numeral head = {walk->digits.at, walk->step};
    const char *lead = fmt("Read so far: %s, which is ", digits_brief(head, BRIEF));
    const char *n = number_brief(walk->so_far, 22);
    const char *sum = head.count <= BRIEF ? sum_text(walk->study, head) : NULL;
    if (sum && (int)width_of(fmt("%s%s = %s", lead, sum, n)) + 3 <= width)
        return fmt("%s%s = %s", lead, sum, n);
    return fmt("%s%s", lead, n);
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
    return fmt("%s%s\t%s\t%s\t%u" PLAIN, head.count == walk->step ? STRONG : "",
               digits_brief(head, BRIEF), known ? clipped(number_text(n), BRIEF) : "…",
               state_name(walk->stage, state), walk->automaton->output.at[state]);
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

static Scroll draw_members(Box box, const Walk *walk, Scroll scroll) {
    const size_t members = bits_size(subsets_members(walk->subsets, walk->set));
    const size_t rows = (size_t)MAX(box.height - 1, 1);
    const size_t depth = members - MIN(members, rows);
    const size_t top = MIN(scroll.y, depth);
    const char *hint = "";
    if (depth > 0)
        hint = fmt("  (↑↓ %zu to %zu)", top + 1, top + rows);
    else if (mpz_cmp_ui(walk->so_far, LONGEST_WINDOW) <= 0)
        hint = "  (s shows them in Shift)";
    box_put(box, 0, 0,
            fmt(STRONG "Z(%s) = Z%u" PLAIN " has %s" ACCENT "%s", number_brief(walk->so_far, 22),
                walk->set, counted(members, walk->subsets->elements->kind->name), hint));
    const size_t across = box_lines(box_part(box, 1, 1, box.width, box.height), scroll.x,
                                    member_rows(walk, top, rows));
    return (Scroll){across, depth};
}

Scroll walk_draw_set(Box box, const Walk *walk, Scroll scroll, bool hidden) {
    const size_t members =
        has_names(walk) ? bits_size(subsets_members(walk->subsets, walk->set)) : 0;
    box = hidden ? box : draw_history(box, walk, MAX(members, walk_value(walk)));
    const Box inside = box_part(box, 1, 1, box.width, box.height - 2);
    const char *vectors = vector_rows(walk);
    const char *kind = mpz_cmp_ui(walk->so_far, 10000) < 0 ? "Parikh" : "relative";
    const char *count =
        hidden ? "How many vectors?" : counted(walk_value(walk), fmt("%s vector", kind));
    if (!has_names(walk)) {
        box_rule(box, 0, so_far_text(walk, box.width));
        box_put(inside, 0, 0,
                fmt("The current set has %s%s", hidden ? "these vectors" : count,
                    walk->automaton ? ":" : ". Its state has no global number:"));
        return (Scroll){0, columns_draw_lines(box_below(inside, 1), vectors, scroll.y)};
    }
    const int divider =
        box.width - MAX(box.width * 3 / 10, MIN((int)width_of(vectors) + 3, box.width / 2));
    box_rule(box, 0, "");
    box_rule(box_part(box, 0, 0, divider, 1), 0, so_far_text(walk, divider));
    box_rule(box_part(box, divider + 1, 0, box.width, 1), 0, count);
    Scroll most = draw_members(box_part(inside, 0, 0, divider - 1, inside.height), walk, scroll);
    if (!hidden) {
        const size_t depth = columns_draw_lines(
            box_part(inside, divider + 1, 0, box.width, inside.height), vectors, scroll.y);
        most.y = MAX(most.y, depth);
    }
    box_divide(box, divider);
    return most;
}
