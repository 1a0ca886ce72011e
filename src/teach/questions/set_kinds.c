/* Questions about the sets of the search. */
#include <stdlib.h>

#include "engine/search/pairs.h"
#include "src/explain/findings.h"
#include "src/explain/steps/search_scene.h"
#include "src/explain/steps/union_working.h"
#include "src/parse/number.h"
#include "src/teach/questions/kinds.h"

enum { ROWS = 8, MOST_MEMBERS = 24 };

static AnswerForm names_form(const char *symbol) {
    return (AnswerForm){.type = ANSWER_SET,
                        .symbol = symbol,
                        .advice =
                            fmt("list names that begin with %s, or just their numbers", symbol)};
}

static Answer answer_of_elements(const Elements *elements, IdSpan members) {
    return answer_of_members(ids_text(members, element_symbol(elements), 1, "\n"));
}

/* Those of `all` that `known` lacks. */
static IdSpan gain_of(IdSpan all, IdSpan known) {
    Id *gain = scratch_allocate(all.count, sizeof *gain);
    size_t count = 0;
    for (size_t i = 0; i < all.count; i++)
        if (!span_has(known, all.at[i]))
            gain[count++] = all.at[i];
    return (IdSpan){gain, count};
}

static const char *union_hint(const Question *question, Answer given) {
    const UnionWorking *united = question->subject;
    const IdSpan stranger = first_stranger(given, question->answer);
    if (stranger.count > 0)
        return fmt("%s stands in none of the images. Only what is right of an arrow counts.",
                   answer_member_text(&question->form, stranger));
    size_t member = 0;
    while (first_stranger(answer_of_elements(united->elements, union_image(united, member)), given)
               .count == 0)
        member++;
    return fmt("Something from the image of %s is missing.",
               element_name(united->elements, united->members.at[member]));
}

static Status ask_union(const Asking *asking, Question *question) {
    NamedSet set;
    Digit digit = 0;
    Text given = text_new();
    Text working = text_new();
    TRY(argument_set(asking, asking->at[0], &set));
    TRY(argument_digit(asking, asking->at[1], &digit));
    TRY(asking_within(asking, set.members.count, MOST_MEMBERS, "members"));
    if (automaton_next(&set.subsets->automaton, set.state, digit) == NO_ID)
        return FAIL(asking->context, STATUS_INVALID,
                    "the search has no step from %s with the digit %d", set.name, digit);
    const Elements *elements = set.subsets->elements;
    UnionWorking *united = scratch_allocate(1, sizeof *united);
    *united = union_working(set.subsets, set.state, digit);
    for (size_t i = 0; i < set.members.count; i++) {
        const char *name = element_name(elements, set.members.at[i]);
        const IdSpan gain = gain_of(union_image(united, i), union_so_far(united, i));
        text_add(&given, "%s\t→ %s\n", name, elements_text(elements, union_image(united, i)));
        text_add(&working, "%s\t%s\n", name,
                 gain.count > 0 ? ids_text(gain, element_symbol(elements), 1, ", ")
                                : "nothing new");
    }
    const IdSpan result = union_so_far(united, set.members.count);
    *question = (Question){
        .text =
            fmt("Here is each %s of %s with its image under the digit %d. That digit leads to the "
                "union of the images. Which %s are in it? Answer with their numbers.",
                elements->kind->name, set.name, digit, elements->kind->plural),
        .given = in_columns(NULL, given.at, ROWS),
        .working = in_columns("from\tcomes", working.at, ROWS),
        .solution =
            fmt("The union is %s, which is Z%u.", elements_text(elements, result), united->result),
        .form = names_form(element_symbol(elements)),
        .answer = answer_of_elements(elements, result),
        .hint = union_hint,
        .subject = united};
    question_expect(question, answer_of_elements(elements, set.members),
                    "Those are the members before the digit. Collect what their images hold.");
    for (size_t i = 0; i < result.count; i++)
        question_expect(question,
                        answer_of_elements(elements, (IdSpan){&(Id){result.at[i] + 1}, 1}), NULL);
    return STATUS_OK;
}

/* A set whose size is right for the level; or NO_ID. */
static Id roll_set(const Draw *draw, const LevelRanges sizes) {
    enum { EARLY = 300 };
    if (!draw->search)
        return NO_ID;
    const Subsets *subsets = &draw->search->subsets;
    const Id state = roll_early(draw, subsets_count(subsets), roll_coin(draw) ? EARLY : EARLY / 20);
    return is_at_level(draw, sizes, bits_size(subsets_members(subsets, state))) ? state : NO_ID;
}

static const char *draw_union(const Draw *draw) {
    static const LevelRanges SIZES = {{2, 6}, {5, 8}, {7, 10}, {9, 13}};
    const Id state = roll_set(draw, SIZES);
    return state == NO_ID ? NULL : fmt("union Z%u %zu", state, roll_digit(draw));
}

const QuestionKind UNION_KIND = {
    .name = "union",
    .arguments = {"SET D", 2, 2},
    .topic = "One union",
    .make = ask_union,
    .practice = {.name = "union", .word = DEFAULT_WORD, .draw = draw_union},
    .paper = {.level = 2, .yardstick = BY_GIVEN, .is_usual_for = any_word}};

static const char *vectors_text(const Elements *elements, IdSpan vectors, bool by_name) {
    Text text = text_new();
    if (by_name)
        return ids_text(vectors, "ψ", 0, " ");
    for (size_t i = 0; i < vectors.count; i++) {
        const Parikh vector = elements_vector(elements, vectors.at[i]);
        text_join(&text, " ", vector_text(elements->word, &vector));
    }
    return text.at;
}

static Status ask_vectors(const Asking *asking, Question *question) {
    NamedSet set;
    Text given = text_new();
    Text working = text_new();
    Ids *seen = scratch_ids(asking->context);
    size_t total = 0;
    TRY(argument_set(asking, asking->at[0], &set));
    TRY(asking_within(asking, set.members.count, MOST_MEMBERS, "members"));
    const Elements *elements = set.subsets->elements;
    const bool has_pairs = elements_are_pairs(elements);
    const bool by_name = has_pairs && set.members.count > ROWS;
    for (size_t i = 0; i < set.members.count; i++) {
        const char *name = element_name(elements, set.members.at[i]);
        const IdSpan own = elements_vectors(elements, set.members.at[i]);
        const IdSpan gain = gain_of(own, ids_span(seen));
        text_add(&given, "%s\t%s\n", name, vectors_text(elements, own, by_name));
        for (size_t j = 0; j < gain.count; j++)
            TRY(ARRAY_PUSH(asking->context, seen, gain.at[j]));
        if (gain.count > 0)
            text_add(&working, "%s\t%s\t%zu\n", name, vectors_text(elements, gain, by_name),
                     seen->count);
        total += own.count;
    }
    *question = (Question){
        .text = fmt("Here is each %s of %s with its %s. How many different vectors are there in "
                    "all? That is %s.",
                    elements->kind->name, set.name, has_pairs ? "Vect, a set of vectors" : "vector",
                    set.n ? fmt("ρ(%s)", set.n) : "ρ for every n with this set"),
        .given = in_columns(NULL, given.at, ROWS),
        .working = fmt(HEADING_ROW "from\tnew vectors\tso far\n%s", working.at),
        .solution = fmt("%s has %s%s.", set.name, counted(seen->count, "different vector"),
                        set.n ? fmt(", so ρ(%s) = %zu", set.n, seen->count) : ""),
        .form = number_form(),
        .answer = answer_of_number(seen->count),
        .reminder = "Go down the rows, and note each vector the first time you see it. The zero "
                    "vector counts."};
    question_expect(
        question, answer_of_number(total),
        "That adds up the rows, but a vector that stands in several of them counts once.");
    question_expect(
        question, answer_of_number(set.members.count),
        fmt("That is the number of %s. Count their different vectors.", elements->kind->plural));
    return STATUS_OK;
}

static const char *draw_vectors(const Draw *draw) {
    static const LevelRanges SIZES = {{2, 7}, {5, 8}, {8, 12}, {11, 16}};
    const Id state = roll_set(draw, SIZES);
    return state == NO_ID ? NULL : fmt("vectors Z%u", state);
}

const QuestionKind VECTORS_KIND = {
    .name = "vectors",
    .arguments = {"SET", 1, 1},
    .topic = "From a set to ρ",
    .make = ask_vectors,
    .needs_plain = true,
    .practice = {.name = "vectors", .word = DEFAULT_WORD, .draw = draw_vectors},
    .paper = {.level = 2, .yardstick = BY_GIVEN}};

static const char *vectors_block(const Elements *elements, IdSpan vectors) {
    const size_t across = MAX(18 / word_letter_count(elements->word), 1);
    Text block = text_new();
    for (size_t i = 0; i < vectors.count; i++)
        text_add(&block, "%s%c", vectors_text(elements, (IdSpan){vectors.at + i, 1}, false),
                 (i + 1) % across == 0 || i + 1 == vectors.count ? '\n' : '\t');
    return block.at;
}

static Status ask_gap(const Asking *asking, Question *question) {
    const Word *word = asking->word;
    NamedSet set;
    Text working = text_new();
    int32_t gap = 0;
    int32_t farthest = 0;
    TRY(argument_set(asking, asking->at[0], &set));
    const Elements *elements = set.subsets->elements;
    const IdSpan vectors = members_of_bits(subsets_classes(set.subsets, set.state));
    text_put(&working, HEADING_ROW "letter\tleast\tgreatest\tgap\n");
    for (size_t i = 0; i < word_letter_count(word); i++) {
        int32_t low = INT32_MAX;
        int32_t high = INT32_MIN;
        for (size_t j = 0; j < vectors.count; j++) {
            const int32_t entry = elements_vector(elements, vectors.at[j]).of[word->sorted[i]];
            low = MIN(low, entry);
            high = MAX(high, entry);
            farthest = MAX(farthest, abs(entry));
        }
        gap = MAX(gap, high - low);
        text_add(&working, "%s\t%d\t%d\t%d\n", letter_text(word, word->sorted[i]), (int)low,
                 (int)high, (int)(high - low));
    }
    *question = (Question){
        .text =
            fmt("These are the relative vectors of %s, with an entry for each letter. What is the "
                "most by which two of them differ in the same entry?",
                set.name),
        .given = vectors_block(elements, vectors),
        .working = working.at,
        .solution = fmt("The largest gap is %d: two factors of such a length differ by at most %d "
                        "in how often they have any letter.",
                        (int)gap, (int)gap),
        .form = number_form(),
        .answer = answer_of_number((size_t)gap),
        .reminder = "Take one letter at a time: its greatest entry less its least. Do not mix or "
                    "add up the letters."};
    question_expect(question, answer_of_number((size_t)farthest),
                    "That is how far an entry gets from zero. A negative entry and a positive one "
                    "are further apart.");
    return STATUS_OK;
}

static const char *draw_balance(const Draw *draw) {
    enum { EARLY = 300 };
    static const LevelRanges VECTORS = {{2, 4}, {3, 5}, {3, 6}, {3, 12}};
    if (!draw->search)
        return NULL;
    const Automaton *automaton = &draw->search->subsets.automaton;
    const Id state =
        roll_early(draw, automaton_size(automaton), roll_coin(draw) ? EARLY : EARLY / 20);
    return is_at_level(draw, VECTORS, automaton->output.at[state]) ? fmt("gap Z%u", state) : NULL;
}

const QuestionKind GAP_KIND = {
    .name = "gap",
    .arguments = {"SET", 1, 1},
    .topic = "Balance",
    .make = ask_gap,
    .needs_plain = true,
    .practice = {.name = "balance", .word = DEFAULT_WORD, .draw = draw_balance},
    .paper = {.level = 2, .yardstick = BY_GIVEN}};

static Status argument_step(const Asking *asking, SearchScene *scene) {
    const Search *search = NULL;
    TRY(asking_search(asking, &search));
    size_t step = asking->study->exploration.steps;
    if (!same_text(asking->at[0], "end"))
        TRY(parse_bounded(asking->context, asking->at[0], "the step", 1, step, &step));
    else if (search->ending != STEP_CLOSED)
        return FAIL(asking->context, STATUS_LIMIT, "the end of this word's search is not in sight");
    *scene = search_scene(asking->study, step, false);
    if (scene->moment.kind == STEP_UNFIT || scene->moment.kind == STEP_OVERGROWN)
        return FAIL(asking->context, STATUS_INVALID,
                    "at step %zu the search is given up, and has no queue", step);
    return STATUS_OK;
}

static const char *queue_cell(const SearchScene *scene, Id state, size_t digit) {
    const Subsets *subsets = &scene->search->subsets;
    if (digit >= subsets_digit_count(subsets, state))
        return state_name(STAGE_FULL, NO_ID);
    if (!scene_has_united(scene, state, digit))
        return "?";
    return state_name(STAGE_FULL, automaton_next(&subsets->automaton, state, digit));
}

static const char *queue_hint(const Question *question, Answer given) {
    const IdSpan stranger = first_stranger(given, question->answer);
    const Answer *found = question->subject;
    if (stranger.count == 0)
        return "More sets wait. A set is done only when every digit has its entry, and a set that "
               "has just been found waits too.";
    return fmt(answer_has_member(*found, stranger)
                   ? "%s is done: where each digit leads from it is known."
                   : "%s is not among the sets that have been found.",
               answer_member_text(&question->form, stranger));
}

static Status ask_queue(const Asking *asking, Question *question) {
    enum { MOST_SETS = 21 };
    SearchScene scene;
    Text rows = text_new();
    Text reasons = text_new();
    Text all = text_new();
    Text waiting = text_new();
    Answer *found = scratch_allocate(1, sizeof *found);
    TRY(argument_step(asking, &scene));
    const Id first = scene.elements->rooted;
    TRY(asking_within(asking, scene_states(&scene) - first, MOST_SETS, "sets"));
    for (Id state = first; state < scene_states(&scene); state++) {
        Text open = text_new();
        text_add(&all, "Z%u\n", state);
        text_add(&rows, "Z%u", state);
        for (size_t digit = 0; digit < asking->word->digit_count; digit++) {
            const char *cell = queue_cell(&scene, state, digit);
            text_add(&rows, "\t%s", cell);
            if (same_text(cell, "?"))
                text_join(&open, ", ", fmt("%zu", digit));
        }
        text_put(&rows, "\n");
        text_add(&reasons, "Z%u\t%s\n", state,
                 open.count > 0 ? fmt("waits for %s", open.at) : "done");
        if (open.count > 0)
            text_add(&waiting, "Z%u\n", state);
    }
    *found = answer_of_members(all.at);
    *question = (Question){
        .text = "The search has found these sets, and has worked out this much of where the digits "
                "lead. Which sets wait in the queue? Answer with a list, or none.",
        .given = in_columns(state_headings(asking->word->digit_count), rows.at, ROWS - 1),
        .working = in_columns(NULL, reasons.at, ROWS - 1),
        .form = names_form("Z"),
        .answer = answer_of_members(waiting.at),
        .hint = queue_hint,
        .subject = found};
    for (const char *names = all.at; *names;)
        question_expect(question, answer_of_members(next_line(&names)), NULL);
    question->solution =
        waiting.count > 0
            ? fmt("The queue is %s. A new set may still turn up, so nothing is proved yet.",
                  question_key(question))
            : "None waits. Every digit leads from a known set to a known set, so the set of every "
              "n is among these.";
    return STATUS_OK;
}

/* It stops just after a union, since the other steps change nothing in the table. */
static const char *draw_queue(const Draw *draw) {
    static const LevelRanges SETS = {{1, 3}, {2, 5}, {4, 8}, {6, 11}};
    const Exploration *exploration = &draw->study->exploration;
    const size_t state = roll_at_level(draw, SETS);
    const Digit digit = (Digit)roll_digit(draw);
    if (!draw->search)
        return NULL;
    if (state >= subsets_count(&draw->search->subsets))
        return "queue end";
    const size_t step = search_step_of_union(draw->search, (Id)state, digit);
    return step > 0 ? fmt("queue %zu", exploration->steps - draw->search->steps + step) : NULL;
}

const QuestionKind QUEUE_KIND = {
    .name = "queue",
    .arguments = {"STEP|end", 1, 1},
    .topic = "The queue",
    .make = ask_queue,
    .practice = {.name = "queue", .word = DEFAULT_WORD, .draw = draw_queue},
    .paper = {.level = 3, .yardstick = BY_ARGUMENT}};
