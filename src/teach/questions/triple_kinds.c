/* Questions about the image of a triple, worked as slow motion works it. */
#include <inttypes.h>

#include "engine/search/triples.h"
#include "src/explain/image_groups.h"
#include "src/parse/number.h"
#include "src/slow/triple_parts.h"
#include "src/teach/questions/kinds.h"

/* Under the first prefix of that length by which the search has split the triple. */
static Status find_image(const Asking *asking, const Search *search, Id triple, Digit digit,
                         TripleImage *image) {
    const Elements *elements = search_elements(search);
    Factor unused;
    TRY(asking_image(asking, triples_at(elements, triple).around, &unused));
    for (size_t prefix = 0; prefix < asking->word->prefix_count; prefix++) {
        const SearchScene scene = {
            .study = asking->study,
            .search = search,
            .elements = elements,
            .moment = {.kind = STEP_SPLIT, .element = triple, .prefix = (Prefix)prefix}};
        if (word_prefix_letters(asking->word, prefix).count == digit &&
            elements_is_split(elements, triple, (Prefix)prefix))
            return triple_image_make(&scene, image);
    }
    return FAIL(asking->context, STATUS_INVALID, "the search has no image of %s under the digit %d",
                element_name(elements, triple), digit);
}

static const char *steps_block(const Word *word, const TripleImage *image, size_t index) {
    const NewWindow *window = &image->windows[index];
    const Factor around = image->triple.around;
    const char *first = fmt("φ(%s) = %s", letter_text(word, image->triple.leaving),
                            letters_text(word, image->leaving));
    Text steps = text_new();
    text_put(&steps, rules_row(word));
    text_put(&steps, "stretch\teach letter that the vector counts, + or −, becomes its image\n");
    if (window->added.count > 0)
        text_add(&steps, "digit\tthe prefix gains %s: take that off\n",
                 letters_text(word, window->added));
    else
        text_put(&steps, "digit\tthe prefix gains nothing\n");
    text_add(&steps, "left end\tstarts at letter %zu of %s%s\n", index + 1, first,
             index > 0 ? ": take off what is before it" : ", so it loses nothing");
    text_add(&steps, "right end\tstands just before the [ in φ(%s) = %s\n",
             letters_marked(word, around, around.count / 2),
             image_groups(word, around, around.count / 2).images);
    text_put(
        &steps,
        "\tmove it on (add letters) or back (take them off),\n\tuntil the entries add up to 0\n");
    return steps.at;
}

static const char *change_row(const Word *word, const char *cause, const char *sign,
                              Factor letters) {
    const Parikh vector = parikh_of(letters);
    return fmt("%s %s\t%s %s\n", cause, letters.count > 0 ? letters_text(word, letters) : "nothing",
               sign, vector_text(word, &vector));
}

static const char *sum_block(const Word *word, const TripleImage *image, const NewWindow *window) {
    return fmt("%s after φ\t  %s\n%s%s%sthe new vector\t= %s\n", vector_text(word, &image->vector),
               vector_text(word, &image->stretched),
               change_row(word, "the prefix gains", "−", window->added),
               change_row(word, "the left end loses", "−", window->dropped),
               window->goes_back ? change_row(word, "the right end loses", "−", window->passed)
                                 : change_row(word, "the right end gains", "+", window->passed),
               vector_text(word, &window->result.vector));
}

static const char *triple_hint(const Question *question, Answer given) {
    (void)question;
    if (entries_sum(given) == 0)
        return NULL;
    return fmt("Your entries add up to %" PRId64 ". The window must be as long as the prefix, so "
               "move its right end until they add up to zero.",
               entries_sum(given));
}

static void expect_partial_sums(Question *question, const TripleImage *image,
                                const NewWindow *window) {
    const Word *word = question->form.word;
    Parikh sum = image->stretched;
    question_expect(
        question, answer_of_vector(word, &image->vector),
        "That is the vector before φ. Begin by turning each letter that it counts into its image.");
    question_expect(question, answer_of_vector(word, &sum),
                    "That is the vector after φ alone. Go on with the digit and the two ends.");
    parikh_add(&sum, window->added, -1);
    parikh_add(&sum, window->dropped, -1);
    question_expect(question, answer_of_vector(word, &sum),
                    "So far so good. Now move the right end, until the entries add up to zero.");
}

static Status ask_triple(const Asking *asking, Question *question) {
    const Word *word = asking->word;
    const Search *search = NULL;
    Id triple = 0;
    Digit digit = 0;
    size_t number = 1;
    TripleImage image;
    TRY(argument_triple(asking, asking->at[0], &search, &triple));
    TRY(argument_digit(asking, asking->at[1], &digit));
    TRY(find_image(asking, search, triple, digit, &image));
    if (asking->count > 2)
        TRY(parse_bounded(asking->context, asking->at[2], "the window", 1, image.leaving.count,
                          &number));
    const NewWindow *window = &image.windows[number - 1];
    const Elements *elements = search_elements(search);
    *question = (Question){
        .text = fmt("The window %s has the relative vector %s. Follow the steps: which vector has "
                    "its new window %zu under the digit %d? Answer as %s.",
                    element_name(elements, triple), vector_text(word, &image.vector), number, digit,
                    blank_vector(word)),
        .given = steps_block(word, &image, number - 1),
        .working = sum_block(word, &image, window),
        .solution =
            fmt("New window %zu has the vector %s. Its triple is %s.", number,
                vector_text(word, &window->result.vector), element_name(elements, window->triple)),
        .form = vector_form(word),
        .answer = answer_of_vector(word, &window->result.vector),
        .hint = triple_hint,
        .reminder = "Check which letters the right end passes, counting from the [."};
    expect_partial_sums(question, &image, window);
    return STATUS_OK;
}

static const char *draw_triple(const Draw *draw) {
    enum { EARLY = 60 };
    if (!draw->search || draw_has_pairs(draw))
        return NULL;
    const Elements *elements = search_elements(draw->search);
    const Id triple = roll_early(draw, elements_count(elements), EARLY);
    if (draw->level == 0)
        return fmt("windows theta%u", triple + 1);
    const size_t windows = word_image(elements->word, triples_at(elements, triple).leaving).count;
    const size_t digit = draw->level == 1 ? 0 : roll_digit(draw);
    const size_t window = roll(draw->dice, draw->level < 3 ? 1 : MIN(windows, 2), windows);
    return fmt("triple theta%u %zu %zu", triple + 1, digit, window);
}

const QuestionKind TRIPLE_KIND = {
    .name = "triple",
    .arguments = {"TRIPLE D [S]", 2, 3},
    .topic = "The image of a triple",
    .make = ask_triple,
    .practice = {.name = "triple", .word = "001/01", .draw = draw_triple},
    .paper = {.level = 2, .yardstick = BY_GIVEN}};

static Status ask_windows(const Asking *asking, Question *question) {
    enum { ROWS = 8 };
    const Word *word = asking->word;
    const Search *search = NULL;
    Id id = 0;
    Text working = text_new();
    TRY(argument_triple(asking, asking->at[0], &search, &id));
    const Triple triple = triples_at(search_elements(search), id);
    const Factor image = word_image(word, triple.leaving);
    const Letter entering = triple.around.at[triple.around.count / 2];
    TRY(asking_within(asking, image.count, ROWS, "new windows"));
    for (size_t i = 0; i < image.count; i++)
        text_add(&working, "window %zu starts at\t%s\n", i + 1, letters_marked(word, image, i));
    *question = (Question){
        .text = fmt("The window %s starts with %s, which leaves next, and %s is about to enter. "
                    "How many new windows does it give when φ stretches the word?",
                    element_name(search_elements(search), id), letter_text(word, triple.leaving),
                    letter_text(word, entering)),
        .given = rules_row(word),
        .working = working.at,
        .solution = fmt("Its first letter becomes %s, and a new window starts at each letter of "
                        "that: %zu in all.",
                        letters_text(word, image), image.count),
        .form = number_form(),
        .answer = answer_of_number(image.count),
        .reminder = "Every place in the stretched word starts a window. How many places come from "
                    "this window's start?"};
    question_expect(
        question, answer_of_number(word_image(word, entering).count),
        "That goes by the letter that enters. Windows are counted by where they start.");
    return STATUS_OK;
}

const QuestionKind WINDOWS_KIND = {.name = "windows",
                                   .arguments = {"TRIPLE", 1, 1},
                                   .topic = "The image of a triple",
                                   .make = ask_windows};
