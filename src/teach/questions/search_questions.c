#include "src/teach/questions/search_questions.h"

#include "engine/search/pairs.h"
#include "src/explain/notation.h"
#include "src/explain/steps/pair_image.h"
#include "src/teach/questions/layout.h"
#include "src/teach/questions/pair_kinds.h"

static Question new_triples_question(const SearchScene *scene) {
    enum { MOST_NAMED = 3 };
    const Moment *moment = &scene->moment;
    const IdSpan image = elements_image(scene->elements, moment->element, moment->prefix);
    const Id fresh = moment->elements - moment->elements_before;
    Text solution = text_new();
    for (size_t i = 0; i < MIN(image.count, MOST_NAMED); i++)
        text_add(&solution, "%s is %s%s. ", element_text(scene->elements, image.at[i]),
                 image.at[i] < moment->elements_before ? "the known " : "new: ",
                 element_name(scene->elements, image.at[i]));
    text_add(&solution, "So %u new in all.", fresh);
    return (Question){.text = "How many different triples here have not been seen before?",
                      .solution = solution.at,
                      .form = number_form(),
                      .answer = answer_of_number(fresh),
                      .reminder = fmt("A triple is known only if all %s parts match one in the "
                                      "list, and a repeat counts once.",
                                      word_counts_blocks(&scene->study->word) ? "its" : "three")};
}

/* A member that one of two sets has and the other lacks. */
static const char *telling_member(const SearchScene *scene, Id other) {
    const Subsets *subsets = &scene->search->subsets;
    const Bits sides[] = {subsets_members(subsets, scene->moment.result),
                          subsets_members(subsets, other)};
    for (size_t side = 0; side < 2; side++)
        FOR_EACH_MEMBER (member, sides[side])
            if (!bits_has(sides[1 - side], member))
                return fmt(" Z%u %s %s, and the union %s.", other, side ? "has" : "lacks",
                           element_name(scene->elements, member), side ? "does not" : "has it");
    return fmt(" Z%u has the same members, but allows other digits.", other);
}

const char *search_candidates(const SearchScene *scene) {
    enum { CANDIDATES = 3 };
    const IdSpan chosen = scene_nearest_sets(scene, CANDIDATES);
    Text text = text_new();
    for (size_t i = 0; i < chosen.count; i++)
        text_add(&text, STRONG "Z%u" PLAIN " {%s}\n", chosen.at[i],
                 ids_text(scene_members(scene, chosen.at[i]), "", 1, ", "));
    return chosen.count > 0 ? text.at : "No known set allows the same digits.";
}

static const char *explain_union(const Question *question, Answer given) {
    const SearchScene *scene = question->subject;
    const Id named = answer_named_set(given);
    if (named >= scene->moment.states_before || named == scene->moment.result)
        return question->solution;
    return fmt("%s%s", question->solution, telling_member(scene, named));
}

static const char *union_hint(const Question *question, Answer given) {
    const SearchScene *scene = question->subject;
    const Id named = answer_named_set(given);
    if (named == NO_ID)
        return "Write down every member of the images once, and compare that list with each known "
               "set, member by member.";
    if (named >= scene->moment.states_before)
        return fmt("The search has not found Z%u so far.", named);
    if (named == 0 && scene->elements->rooted)
        return "Z0 is only the start, and has no members.";
    return trimmed(telling_member(scene, named));
}

static Question union_question(const SearchScene *scene) {
    enum { BRIEF = 70 };
    const Id result = scene->moment.result;
    return (Question){
        .text =
            "Unite the images. Is that a new set? Answer yes, or name the known set that it is.",
        .solution =
            fmt("The union is %s, which %s Z%u.",
                clipped(elements_text(scene->elements, scene_members(scene, result)), BRIEF),
                scene_finds_set(scene) ? "is new, and becomes" : "is the known", result),
        .form = {.type = ANSWER_SET_OR_NEW, .advice = "answer yes, no, or a set such as Z5"},
        .answer = answer_of_number(result),
        .also_right = answer_of_new(scene_finds_set(scene)),
        .explain = explain_union,
        .hint = union_hint,
        .subject = scene};
}

Status search_question(const SearchScene *scene, Question *question) {
    const Moment *moment = &scene->moment;
    if (moment->kind == STEP_UNION) {
        *question = union_question(scene);
    } else if (moment->kind == STEP_SPLIT && elements_are_pairs(scene->elements)) {
        PairImage image;
        TRY(pair_image_make(scene->study, pairs_at(scene->elements, moment->element),
                            moment->prefix, &image));
        *question = cuts_question(&scene->study->word, image.moved);
    } else if (moment->kind == STEP_SPLIT) {
        *question = new_triples_question(scene);
    }
    return STATUS_OK;
}
