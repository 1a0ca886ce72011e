/* The lower part of the Walk view: the set of the number read so far, and its vectors. */
#include "engine/search/pairs.h"
#include "src/explain/findings.h"
#include "src/study/origins.h"
#include "ui/views/walk/scene.h"
#include "ui/widgets/lists.h"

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

/* "Read so far: 1001, which is 7 + 1 = 8", with the sum only if there is room for it. */
static const char *so_far_text(const WalkScene *scene, int width) {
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
    const char *digits = fmt("Read so far: %s, which is ",
                             digits_brief((Numeral){scene->digits.at, scene->step}, BRIEF));
    const char *n = number_brief(scene->so_far, 22);
    const char *whole = fmt("%s%s = %s", digits, sum.at, n);
    return terms > 1 && terms <= MOST_TERMS && (int)width_of(whole) + 3 <= width
               ? whole
               : fmt("%s%s", digits, n);
}

/* Each row works out its number afresh, so only a short walk has them. */
static const char *history_row(const void *owner, size_t row) {
    enum { BRIEF = 20, MOST_WORKED_OUT = 256 };
    const WalkScene *scene = owner;
    const Numeral head = {scene->digits.at, row + 1};
    const Id state = scene->path.at[head.count];
    mpz_ptr n = NULL;
    const bool known =
        scene->step <= MOST_WORKED_OUT && number_of(scene->study, head, &n) == STATUS_OK;
    return fmt("%s%s\t%s\t%s\t%u" PLAIN, head.count == scene->step ? STRONG : "",
               digits_brief(head, BRIEF), known ? clipped(number_text(n), BRIEF) : "…",
               state_name(scene->stage, state), scene->automaton->output.at[state]);
}

/* Takes what room the set leaves, if that is worth it, and returns the rest of the box. */
static Box draw_history(Box box, const WalkScene *scene, size_t rows_of_the_set) {
    enum { LEAST_ROWS = 7, ROWS_KEPT = 14 };
    const int top = (int)MIN(MAX(rows_of_the_set + 2, ROWS_KEPT), (size_t)box.height);
    const Box history = box_part(box, 2, top + 1, box.width - 2, box.height - top - 2);
    if (!scene->automaton || history.height < LEAST_ROWS)
        return box;
    box_rule(box, top, "The walk so far");
    columns_draw_table(history, &(LongTable){"digits\tn\tstate\tρ(n)", scene->step, scene->step - 1,
                                             history_row, scene});
    return box_part(box, 0, 0, box.width, top + 1);
}

/* Returns how far the list can scroll. */
static size_t draw_members(Box box, const WalkScene *scene, const Spot *spot, size_t *reach) {
    const size_t members = bits_size(subsets_members(scene->subsets, scene->set));
    const size_t rows = (size_t)MAX(box.height - 1, 1);
    const size_t depth = members - MIN(members, rows);
    const size_t top = MIN(spot->selected, depth);
    const char *hint = depth > 0 ? fmt("  (↑↓ %zu to %zu)", top + 1, top + rows)
                       : mpz_cmp_ui(scene->so_far, LONGEST_WINDOW) <= 0
                           ? "  (s shows them in Shift)"
                           : "";
    box_put(box, 0, 0,
            fmt(STRONG "Z(%s) = Z%u" PLAIN " has %s" ACCENT "%s", number_brief(scene->so_far, 22),
                scene->set, counted(members, scene->subsets->elements->kind->name), hint));
    *reach = box_lines(box_part(box, 1, 1, box.width, box.height), spot->sideways,
                       member_rows(scene, top, rows));
    return depth;
}

void walk_draw_set(Box box, const WalkScene *scene, const Spot *spot, bool hidden, Frame *frame) {
    const size_t members =
        has_names(scene) ? bits_size(subsets_members(scene->subsets, scene->set)) : 0;
    box = hidden ? box : draw_history(box, scene, MAX(members, scene_value(scene)));
    const Box inside = box_part(box, 1, 1, box.width, box.height - 2);
    const char *vectors = vector_rows(scene);
    const char *kind = mpz_cmp_ui(scene->so_far, 10000) < 0 ? "Parikh" : "relative";
    const char *count =
        hidden ? "How many vectors?" : counted(scene_value(scene), fmt("%s vector", kind));
    if (!has_names(scene)) {
        box_rule(box, 0, so_far_text(scene, box.width));
        box_put(inside, 0, 0,
                fmt("The current set has %s%s", hidden ? "these vectors" : count,
                    scene->automaton ? ":" : ". Its state has no global number:"));
        frame->depth = columns_draw_lines(box_below(inside, 1), vectors, spot->selected);
        return;
    }
    const int divider =
        box.width - MAX(box.width * 3 / 10, MIN((int)width_of(vectors) + 3, box.width / 2));
    box_rule(box, 0, "");
    box_rule(box_part(box, 0, 0, divider, 1), 0, so_far_text(scene, divider));
    box_rule(box_part(box, divider + 1, 0, box.width, 1), 0, count);
    frame->depth = draw_members(box_part(inside, 0, 0, divider - 1, inside.height), scene, spot,
                                &frame->reach);
    const size_t depth =
        hidden ? 0
               : columns_draw_lines(box_part(inside, divider + 1, 0, box.width, inside.height),
                                    vectors, spot->selected);
    frame->depth = MAX(frame->depth, depth);
    box_divide(box, divider);
}
