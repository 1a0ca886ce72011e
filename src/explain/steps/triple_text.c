#include "src/explain/steps/triple_text.h"

#include "src/explain/class_text.h"
#include "src/explain/highlight.h"
#include "src/explain/image_groups.h"
#include "src/explain/steps/triple_image.h"

/* φ(x), with the new x picked out and its middle letter in brackets. */
static const char *entering_text(const Word *word, Factor expanded, const TripleWorking *working) {
    enum { MARGIN = 4 };
    if (!working->fits && (working->centre < 0 || (size_t)working->centre >= expanded.count))
        return fmt(WARNING "outside" PLAIN " %s", letters_brief(word, expanded, 20));
    if (!working->fits)
        return marked_brief(word, expanded, (size_t)working->centre);
    if (word_counts_blocks(word))
        return highlighted(marked_brief(word, working->around, working->around.count / 2));
    const size_t begin = (size_t)(working->around.at - expanded.at);
    const size_t end = begin + working->around.count;
    return fmt("%s%s%s%s%s", begin > MARGIN ? "…" : "",
               letters_text(word, factor_part(expanded, begin - MIN(begin, MARGIN), begin)),
               highlighted(letters_marked(word, working->around, working->around.count / 2)),
               letters_text(word, factor_part(expanded, end, MIN(end + MARGIN, expanded.count))),
               end + MARGIN < expanded.count ? "…" : "");
}

static const char *grouped_image(const Word *word, Factor around, Factor expanded) {
    enum { LONGEST = 24 };
    if (expanded.count + around.count > LONGEST)
        return letters_brief(word, expanded, LONGEST);
    return images_apart(word, around);
}

static const char *found_name(const SearchScene *scene, Id triple) {
    if (scene->hidden)
        return "?";
    return fmt(STRONG "%s" PLAIN "%s", element_name(scene->elements, triple),
               triple >= scene->moment.elements_before ? FRESH " new" PLAIN : "");
}

static const char *outcome_text(const SearchScene *scene, const NewWindow *window) {
    const TripleWorking *working = &window->result;
    if (!working->fits)
        return "\t" WARNING "too near the edge" PLAIN;
    const char *vector = vector_text(&scene->study->word, &working->vector);
    const Id id = window->triple;
    if (scene->moment.kind != STEP_SPLIT || id == NO_ID)
        return vector;
    if (wording_of(&scene->study->word)->label == LABEL_CLASS)
        vector = fmt("%s κ%u", vector, elements_classes(scene->elements, id).at[0]);
    return fmt("%s\t%s", vector, found_name(scene, id));
}

/* Two triples may differ in nothing but their blocks, so each is written out. */
static const char *block_rows(const SearchScene *scene, const TripleImage *made) {
    Text rows = text_new();
    text_put(&rows, ACCENT "triple\t(class, vector, leaves, enters, after prefix)" PLAIN "\n");
    for (size_t offset = 0; offset < made->leaving.count; offset++) {
        const Id id = made->windows[offset].triple;
        text_add(&rows, "%s\t%s\n", found_name(scene, id), element_text(scene->elements, id));
    }
    return rows.at;
}

static const char *sentence_of(const SearchScene *scene, const char *image) {
    const Moment *moment = &scene->moment;
    const size_t radius = triples_radius(scene->elements);
    if (moment->kind != STEP_SPLIT)
        return fmt("A new triple needs %s on either side of the one that enters, and φ has not "
                   "given them. The next step starts afresh, with L = %zu.",
                   counted(radius, "letter"), radius + 1);
    const IdSpan result = elements_image(scene->elements, moment->element, moment->prefix);
    const Id fresh = moment->elements - moment->elements_before;
    const char *news = "None is new.";
    if (fresh > 0)
        news = fmt("%u %s new.", fresh, fresh == 1 ? "is" : "are");
    return fmt("%s = %s: one new window for each letter of the image of the letter that leaves. %s",
               image, clipped(elements_text(scene->elements, result), 50), news);
}

Status triple_text(const SearchScene *scene, StepText *working) {
    const Word *word = &scene->study->word;
    const Moment *moment = &scene->moment;
    TripleImage made;
    TRY(triple_image_make(scene, &made));
    const Triple triple = made.triple;
    const Factor leaving = made.leaving;
    const Factor prefix = word_prefix_letters(word, moment->prefix);
    const char *name = element_name(scene->elements, moment->element);
    const char *image = scene_image_name(scene);
    Text rows = text_new();
    const char *before =
        fmt("\t" ACCENT "leaves\tenters\tvector" PLAIN "\n" STRONG "%s" PLAIN
            "\t[%s]\t%s\t%s\napply φ\t%s\t%s\t%s\n",
            name, letter_text(word, triple.leaving),
            marked_brief(word, triple.around, triple.around.count / 2),
            vector_text(word, &made.vector), letters_brief(word, leaving, 12),
            grouped_image(word, triple.around, made.entering), vector_text(word, &made.stretched));
    text_put(&rows, ACCENT "leaves\tenters\tvector\ttriple" PLAIN "\n");
    for (size_t offset = 0; offset < MIN(leaving.count, (size_t)MAX_IMAGE); offset++) {
        const NewWindow *one = &made.windows[offset];
        text_add(&rows, "%s\t%s\t%s\n", letters_marked(word, leaving, offset),
                 entering_text(word, made.entering, &one->result), outcome_text(scene, one));
    }
    const char *after = rows.at;
    if (scene->elements->blocks && moment->kind == STEP_SPLIT)
        after = block_rows(scene, &made);
    working->title =
        moment->kind == STEP_SPLIT
            ? fmt("Round %zu: the image of a new triple, %s", moment->round, image)
            : fmt("L = %zu is too small for %s", triples_radius(scene->elements), image);
    const char *added = "no letter";
    if (prefix.count > 0)
        added =
            fmt("the letter%s %s", prefix.count > 1 ? "s" : "", letters_brief(word, prefix, 12));
    working->lines = fmt("%s\nDigit %zu adds %s to the prefix.\nA new window starts at each letter "
                         "that leaves:\n\n%s",
                         tabulated(before, ""), prefix.count, added, tabulated(after, ""));
    if (scene->elements->blocks)
        working->lines = fmt("%s = %s\n\n%s", name, element_text(scene->elements, moment->element),
                             working->lines);
    working->sentence = sentence_of(scene, image);
    return STATUS_OK;
}
