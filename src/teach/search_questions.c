/* What can be predicted in the search, and why a wrong answer is wrong. */
#include "engine/search/pairs.h"
#include "src/explain/notation.h"
#include "src/explain/split_rows.h"
#include "ui/views/search/scene.h"

static const char *explain_place(const Word *word, const Split *split, size_t place) {
    enum { BRIEF = 16 };
    const Pair head = {{split->upper.at, place}, {split->lower.at, place}};
    const Parikh above = parikh_of(head.upper);
    const Parikh below = parikh_of(head.lower);
    const char *rows =
        fmt("After %s the rows are %s and %s", counted(place, "letter"),
            letters_brief(word, head.upper, BRIEF), letters_brief(word, head.lower, BRIEF));
    if (!parikh_equal(&above, &below))
        return fmt("%s, with the vectors %s and %s: no cut.", rows, vector_text(word, &above),
                   vector_text(word, &below));
    if (!span_has(ids_span(&split->ends), (Id)place))
        return fmt("%s, both %s, but the lower goes on with %s: no cut.", rows,
                   vector_text(word, &above), word_letter_name(word, split->lower.at[place]));
    return fmt("%s, both with the vector %s: a cut.", rows, vector_text(word, &above));
}

static Status ask_cuts(const Scene *scene, const char *answer, Question *question) {
    const Word *word = &scene->study->word;
    Context *context = scene->study->context;
    Split *split = scratch_split(context);
    IdSpan given = {NULL, 0};
    TRY(codecompose_image(context, word, pairs_at(scene->elements, scene->moment.element),
                          scene->moment.prefix, split));
    const size_t length = split->upper.count;
    question->text = "After how many letters do the cuts fall? List the numbers, or answer none.";
    question->reason = fmt("give numbers up to %zu, or none", length);
    if (!same_text(lower_case(trimmed(answer)), "none") && !answer_numbers(context, answer, &given))
        return STATUS_OK;
    for (size_t i = 0; i < given.count; i++)
        if (given.at[i] > length)
            return STATUS_OK;
    const char *truth = split->ends.count > 1 ? fmt("The cuts fall after %s.", split_cuts(split))
                                              : "No cut falls before the end.";
    question->verdict = VERDICT_RIGHT;
    question->reason = truth;
    for (Id place = 1; place < length && question->verdict == VERDICT_RIGHT; place++)
        if (span_has(given, place) != span_has(ids_span(&split->ends), place))
            *question = (Question){question->text, VERDICT_WRONG,
                                   fmt("%s %s", explain_place(word, split, place), truth)};
    return STATUS_OK;
}

static void ask_new_triples(const Scene *scene, const char *answer, Question *question) {
    const Moment *moment = &scene->moment;
    const IdSpan image = elements_image(scene->elements, moment->element, moment->prefix);
    Text reason = text_new();
    uint64_t given = 0;
    question->text = "How many different triples here have not been seen before?";
    question->reason = "give a number";
    if (!answer_number(answer, &given))
        return;
    for (size_t i = 0; i < MIN(image.count, 3); i++)
        text_add(&reason, "%s is %s%s. ", element_text(scene->elements, image.at[i]),
                 image.at[i] < moment->elements_before ? "the known " : "new: ",
                 element_name(scene->elements, image.at[i]));
    question->verdict = verdict_of(given == moment->elements - moment->elements_before);
    question->reason =
        fmt("%sSo %u new in all.", reason.at, moment->elements - moment->elements_before);
}

/* A member that one of two sets has and the other lacks. */
static const char *telling_member(const Scene *scene, Id other) {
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

static size_t distance(Bits left, Bits right) {
    size_t count = 0;
    for (size_t i = 0; i < MAX(left.count, right.count); i++)
        count += (size_t)__builtin_popcountll((i < left.count ? left.at[i] : 0) ^
                                              (i < right.count ? right.at[i] : 0));
    return count;
}

const char *search_candidates(const Scene *scene) {
    enum { CANDIDATES = 3 };
    const Subsets *subsets = &scene->search->subsets;
    const Id result = scene->moment.result;
    Id chosen[CANDIDATES];
    Ids sorted = {chosen, 0, CANDIDATES};
    Text text = text_new();
    for (Id best = 0; sorted.count < CANDIDATES && best != NO_ID; sorted.count += best != NO_ID) {
        size_t least = SIZE_MAX;
        best = NO_ID;
        for (Id state = scene->elements->rooted; state < scene->moment.states_before; state++) {
            const size_t own =
                distance(subsets_members(subsets, state), subsets_members(subsets, result));
            if (own < least && subsets_letter(subsets, state) == subsets_letter(subsets, result) &&
                !span_has(ids_span(&sorted), state)) {
                least = own;
                best = state;
            }
        }
        chosen[sorted.count] = best;
    }
    ids_make_set(&sorted);
    for (size_t i = 0; i < sorted.count; i++)
        text_add(&text, STRONG "Z%u" PLAIN " {%s}\n", chosen[i],
                 ids_text(members_of_bits(subsets_members(subsets, chosen[i])), "", 1, ", "));
    return sorted.count > 0 ? text.at : "No known set allows the same digits.";
}

static void ask_union(const Scene *scene, const char *answer, Question *question) {
    const Moment *moment = &scene->moment;
    const bool is_new = moment->states > moment->states_before;
    uint64_t named = NO_ID;
    bool said_new = false;
    question->text =
        "Unite the images. Is that a new set? Answer yes, or name the known set that it is.";
    question->reason = "answer yes, no, or a set such as Z5";
    if (!answer_yes_or_no(answer, &said_new) && !answer_number(answer, &named))
        return;
    question->verdict = verdict_of(named == NO_ID ? said_new == is_new : named == moment->result);
    question->reason = fmt(
        "The union is %s, which %s Z%u.%s",
        clipped(elements_text(scene->elements, members_of_bits(subsets_members(
                                                   &scene->search->subsets, moment->result))),
                70),
        is_new ? "is new, and becomes" : "is the known", moment->result,
        named < moment->states_before && named != moment->result ? telling_member(scene, (Id)named)
                                                                 : "");
}

Status search_ask(const Scene *scene, const char *answer, Question *question) {
    if (scene->moment.kind == STEP_SPLIT && elements_are_pairs(scene->elements))
        return ask_cuts(scene, answer, question);
    if (scene->moment.kind == STEP_SPLIT)
        ask_new_triples(scene, answer, question);
    else if (scene->moment.kind == STEP_UNION)
        ask_union(scene, answer, question);
    return STATUS_OK;
}
