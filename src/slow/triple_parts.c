#include "src/slow/triple_parts.h"

#include "src/explain/highlight.h"
#include "src/explain/image_groups.h"
#include "src/slow/block_sum.h"

enum { BRIEF = 12, MOST_NAMED = 8, NEAR = 2 };
/* What φ is applied to, in turn. */
enum { PHI_OF_LEAVING, PHI_OF_ENTERING, PHI_OF_VECTOR, PHI_COUNT };

Parts triple_parts(const TripleImage *image) {
    Parts parts = parts_new(4 * image->leaving.count + PHI_COUNT + 3);
    parts_add(&parts, PART_GIVEN, 0, 1);
    parts_add(&parts, PART_PHI, 0, PHI_COUNT);
    parts_add(&parts, PART_MOVE, 0, 1);
    for (size_t window = 0; window < image->leaving.count; window++) {
        parts_add(&parts, PART_LEFT_END, window, 1);
        parts_add(&parts, PART_RIGHT_END, window, 1);
        if (image->leaving_block.count > 0)
            parts_add(&parts, PART_BLOCKS, window, 1);
        parts_add(&parts, PART_LOOK_UP, window, 1);
    }
    parts_add(&parts, PART_RESULT, 0, 1);
    return parts;
}

static const char *letters_or_none(const Word *word, Factor letters) {
    return letters.count > 0 ? letters_brief(word, letters, BRIEF) : "nothing";
}

static const char *result_text(const SearchScene *scene, const TripleImage *image, size_t count) {
    Text names = text_new();
    if (count > MOST_NAMED)
        text_put(&names, "…");
    for (size_t i = count - MIN(count, MOST_NAMED); i < count; i++)
        text_join(&names, ", ",
                  fmt("%s%s" PLAIN, image->windows[i].is_new ? FRESH : STRONG,
                      element_name(scene->elements, image->windows[i].triple)));
    if (count < image->leaving.count)
        text_join(&names, ", ", "…");
    return fmt("%s = {%s}", scene_image_name(scene), names.at);
}

static const char *phi_sentence(const Word *word, const TripleImage *image, size_t what) {
    if (what == PHI_OF_LEAVING)
        return fmt("φ stretches the whole window. Its first letter %s becomes %s, and a new window "
                   "will start at each letter of that.",
                   letter_text(word, image->triple.leaving),
                   letters_brief(word, image->leaving, BRIEF));
    if (what == PHI_OF_ENTERING)
        return "φ stretches the letters at the right end too. The stretched window ends just "
               "before the image of the letter that enters.";
    return fmt("Each letter that the window has more or fewer of than the prefix turns into its "
               "image, so the vector %s becomes %s.",
               vector_text(word, &image->vector), vector_text(word, &image->stretched));
}

static const char *right_end_sentence(const Word *word, const NewWindow *window) {
    if (window->passed.count == 0)
        return "The window is just as long as the new prefix, so its right end stays where it is.";
    return fmt(window->goes_back
                   ? "The window is %s longer than the new prefix, so its right end goes back, "
                     "and it loses %s."
                   : "The window is %s shorter than the new prefix, so its right end goes on, "
                     "and it gains %s.",
               counted(window->passed.count, "letter"), letters_or_none(word, window->passed));
}

const char *triple_part_sentence(const SearchScene *scene, const TripleImage *image, Part part) {
    const Word *word = &scene->study->word;
    if (part.kind == PART_PHI)
        return phi_sentence(word, image, part.index);
    const NewWindow *window = &image->windows[part.index];
    const Id fresh = scene->moment.elements - scene->moment.elements_before;
    switch (part.kind) {
    case PART_GIVEN:
        if (scene->elements->blocks)
            return fmt("This triple is %s. Its letters and its vector are followed first, and then "
                       "its strips.",
                       element_text(scene->elements, scene->moment.element));
        return "A triple is all that is known of a window: the letter that leaves next, the "
               "letters around the one that enters, and its vector less the prefix's.";
    case PART_MOVE:
        if (window->added.count == 0)
            return "The digit 0 adds no letter to the stretched prefix, so nothing is taken off.";
        return fmt("The digit %zu adds %s to the stretched prefix. Vectors count from the prefix, "
                   "so that is taken off.",
                   window->added.count, letters_or_none(word, window->added));
    case PART_LEFT_END:
        return fmt("Window %zu starts at letter %zu of %s, so at its left end it loses %s.",
                   part.index + 1, part.index + 1, letters_brief(word, image->leaving, BRIEF),
                   letters_or_none(word, window->dropped));
    case PART_RIGHT_END:
        return right_end_sentence(word, window);
    case PART_BLOCKS:
        return block_sum_sentence(scene, window);
    case PART_LOOK_UP:
        return fmt("The triple of this window is %s. It %s %s.",
                   element_text(scene->elements, window->triple),
                   window->is_new ? "is in no list yet: it is " FRESH "new" PLAIN ", and becomes"
                                  : "is in the list already, as",
                   element_name(scene->elements, window->triple));
    default:
        return fmt("%s: one triple for each new window. %s",
                   result_text(scene, image, image->leaving.count),
                   fresh == 0 ? "Nothing joins the queue."
                              : fmt("The queue gains %s.", counted(fresh, "new triple")));
    }
}

static const char *picked_if(bool is_picked, const char *text) {
    return is_picked ? highlighted(text) : text;
}

/* It keeps its room until its turn comes. */
static const char *phi_cell(Part part, size_t what, const char *text) {
    if (part.kind == PART_GIVEN || (part.kind == PART_PHI && part.index < what))
        return repeated(" ", width_of(text));
    return picked_if(part.kind == PART_PHI && part.index == what, text);
}

static ImageGroups entering_groups(const Word *word, Factor around) {
    const size_t middle = around.count / 2;
    if (!word_counts_blocks(word) || middle <= NEAR)
        return image_groups(word, around, middle);
    const ImageGroups near =
        image_groups(word, factor_part(around, middle - NEAR, middle + NEAR + 1), NEAR);
    return (ImageGroups){fmt("…%s…", near.letters), fmt("…%s…", near.images)};
}

static const char *phi_rows(const SearchScene *scene, const TripleImage *image, Part part) {
    const Word *word = &scene->study->word;
    const ImageGroups groups = entering_groups(word, image->triple.around);
    return tabulated_by(
        fmt("\t" ACCENT "leaves\t\tenters\tvector" PLAIN "\n" STRONG "%s" PLAIN
            "\t[%s]\t…\t%s\t%s\n%s\t%s\t%s\t%s\t%s\n",
            element_name(scene->elements, scene->moment.element),
            letter_text(word, image->triple.leaving), groups.letters,
            vector_text(word, &image->vector), part.kind > PART_GIVEN ? "apply φ" : "       ",
            phi_cell(part, PHI_OF_LEAVING, letters_brief(word, image->leaving, BRIEF)),
            part.kind > PART_GIVEN ? "…" : " ", phi_cell(part, PHI_OF_ENTERING, groups.images),
            phi_cell(part, PHI_OF_VECTOR, vector_text(word, &image->stretched))),
        "", "   ");
}

/* The stretched letters, with a bracket under those of the new window. */
static const char *window_rows(const Word *word, const TripleImage *image, Part part) {
    const NewWindow *window = &image->windows[part.index];
    const size_t centre = (size_t)window->result.centre;
    const size_t radius = window->result.around.count / 2;
    const char *label = fmt("%s ", padded(fmt("window %zu", part.index + 1), 9));
    const Factor rest = factor_part(image->leaving, part.index, image->leaving.count);
    const char *before = fmt("%s%s", label, letters_or_none(word, window->dropped));
    const char *inside =
        fmt("%s%s  …  ", highlighted(letters_marked(word, factor_part(rest, 0, 1), 0)),
            letters_brief(word, factor_part(rest, 1, rest.count), BRIEF));
    if (window->dropped.count == 0)
        before = label;
    const char *indent = repeated(" ", width_of(before) + 1);
    const bool is_long = word_counts_blocks(word) && radius > NEAR;
    if (part.kind == PART_LEFT_END)
        return fmt("%s%s%s\n%s" ACCENT "└%s" PLAIN "\n", before, inside,
                   letters_brief(word, image->entering, is_long ? BRIEF : SIZE_MAX), indent,
                   repeated("─", width_of(inside) - 3));
    if (is_long) {
        const Factor near = factor_part(image->entering, centre - NEAR, centre + NEAR + 1);
        const size_t reach =
            width_of(inside) + width_of(letters_text(word, factor_part(near, 0, NEAR)));
        return fmt("%s%s%s…\n%s" ACCENT "└%s┘" PLAIN "\n", before, inside,
                   highlighted(letters_marked(word, near, NEAR)), indent, repeated("─", reach - 3));
    }
    inside =
        fmt("%s%s", inside, letters_text(word, factor_part(image->entering, 0, centre - radius)));
    const size_t length =
        width_of(inside) +
        width_of(letters_text(word, factor_part(window->result.around, 0, radius)));
    return fmt("%s%s%s%s\n%s" ACCENT "└%s┘" PLAIN "\n", before, inside,
               highlighted(letters_marked(word, window->result.around, radius)),
               letters_text(
                   word, factor_part(image->entering, centre + radius + 1, image->entering.count)),
               indent, repeated("─", length - 3));
}

static const char *entry(const Word *word, const char *cause, const char *sign, Factor letters,
                         bool is_current) {
    const Parikh vector = parikh_of(letters);
    return fmt("%s %s\t%s\n", cause, letters_or_none(word, letters),
               picked_if(is_current, fmt("%s %s", sign, vector_text(word, &vector))));
}

/* The sum that gives the new vector, as far as it has come. */
static const char *sum_rows(const SearchScene *scene, const TripleImage *image, Part part) {
    enum { CAUSE_WIDTH = 30 };
    const Word *word = &scene->study->word;
    const NewWindow *window = &image->windows[part.index];
    Text rows = text_new();
    text_add(&rows, "%s\t  %s\n", padded("the vector after φ", CAUSE_WIDTH),
             vector_text(word, &image->stretched));
    text_put(&rows, entry(word, "the prefix gains", "−", window->added, part.kind == PART_MOVE));
    if (part.kind >= PART_LEFT_END)
        text_put(&rows, entry(word, "the left end loses", "−", window->dropped,
                              part.kind == PART_LEFT_END));
    if (part.kind >= PART_RIGHT_END) {
        text_put(&rows,
                 entry(word, window->goes_back ? "the right end loses" : "the right end gains",
                       window->goes_back ? "−" : "+", window->passed, part.kind == PART_RIGHT_END));
        text_add(&rows, "the new vector\t" STRONG "= %s" PLAIN " = ψ%u\n",
                 vector_text(word, &window->result.vector),
                 triples_at(scene->elements, window->triple).vector);
    }
    return tabulated(rows.at, "");
}

static const char *window_line(const SearchScene *scene, const TripleImage *image, size_t index) {
    const NewWindow *window = &image->windows[index];
    const char *name =
        fmt("%s%s%s", window->is_new ? FRESH : STRONG,
            element_name(scene->elements, window->triple), window->is_new ? " new" : "");
    return fmt("%s = %s" PLAIN, element_text(scene->elements, window->triple),
               scene->hidden ? "?" : name);
}

static const char *title_of(const TripleImage *image, Part part) {
    if (part.kind == PART_GIVEN)
        return "the triple";
    if (part.kind == PART_PHI)
        return "φ stretches the window";
    if (part.kind == PART_MOVE)
        return "the digit";
    if (part.kind == PART_RESULT)
        return "the result";
    return fmt("window %zu of %zu", part.index + 1, image->leaving.count);
}

StepText triple_part_text(const SearchScene *scene, const TripleImage *image, Part part,
                          size_t rows) {
    enum { LEAST_ROWS_WITH_PHASES = 14 };
    static const Phase PHASES[] = {{"triple", PART_GIVEN},
                                   {"φ", PART_PHI},
                                   {"digit", PART_MOVE},
                                   {"new windows", PART_LOOK_UP},
                                   {"result", PART_RESULT}};
    Text lines = text_new();
    if (rows >= LEAST_ROWS_WITH_PHASES)
        text_add(&lines, "%s\n\n", phases_text(PHASES, part));
    text_add(&lines, "%s\n", phi_rows(scene, image, part));
    if (part.kind == PART_RESULT) {
        for (size_t i = 0; i < MIN(image->leaving.count, MOST_NAMED); i++)
            text_add(&lines, "window %zu  %s\n", i + 1, window_line(scene, image, i));
        text_add(&lines, "\n%s\n", result_text(scene, image, image->leaving.count));
    } else if (part.kind == PART_BLOCKS) {
        text_add(&lines, "%s\n%s", window_rows(&scene->study->word, image, part),
                 block_sum_rows(scene, image, &image->windows[part.index]));
    } else if (part.kind >= PART_MOVE) {
        text_add(&lines, "%s\n%s",
                 part.kind == PART_MOVE ? "\n\n" : window_rows(&scene->study->word, image, part),
                 sum_rows(scene, image, part));
    }
    if (part.kind == PART_LOOK_UP)
        text_add(&lines, "\nlook up   %s\n%s\n", window_line(scene, image, part.index),
                 result_text(scene, image, scene->hidden ? part.index : part.index + 1));
    return (StepText){.title = title_of(image, part),
                      .lines = lines.at,
                      .sentence = triple_part_sentence(scene, image, part)};
}
