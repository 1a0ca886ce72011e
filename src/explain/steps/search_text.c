#include "src/explain/steps/search_text.h"

#include "engine/numeration/expansion.h"
#include "engine/search/pairs.h"
#include "engine/search/triples.h"
#include "src/explain/class_text.h"
#include "src/explain/findings.h"
#include "src/explain/image_groups.h"
#include "src/explain/split_rows.h"
#include "src/explain/steps/pair_image.h"
#include "src/explain/steps/triple_text.h"
#include "src/explain/steps/union_working.h"
#include "src/study/origins.h"

enum { MOST_PIECES = 150, MOST_SPELLED_OUT = 7, BRIEF = 20 };

/* Names each piece, and marks it where a new one first comes. */
static const char *named_rows(const SearchScene *scene, Split split, IdSpan among, size_t width) {
    Id fresh = scene->moment.elements_before;
    const bool cut_short = split.ends.count > MOST_PIECES;
    const bool terse = glyphs_are_ascii() && split.ends.count > MOST_SPELLED_OUT;
    split.ends.count = MIN(split.ends.count, MOST_PIECES);
    Caption *captions = scratch_allocate(split.ends.count, sizeof *captions);
    bool *marked = scratch_allocate(scene->moment.elements - fresh, sizeof *marked);
    for (size_t piece = 0; piece < split.ends.count; piece++) {
        const Id id = pairs_find(scene->elements, among, split_piece(&split, piece));
        captions[piece].name =
            fmt("%s%s%u" PLAIN, id >= fresh ? FRESH : STRONG, terse ? "" : "ζ", id + 1);
        if (id >= fresh && id < scene->moment.elements && !marked[id - fresh]) {
            captions[piece].remark = FRESH "new" PLAIN;
            marked[id - fresh] = true;
        }
    }
    return fmt("%s%s", split_rows(&scene->study->word, &split, captions, "cut     ", width),
               cut_short ? "        and so on\n" : "");
}

static const char *two_rows(const Word *word, const char *label, Pair pair) {
    return fmt("%s%s\n        %s\n", padded(label, 8), letters_row(word, pair.upper),
               letters_row(word, pair.lower));
}

/* Each letter's image stands apart. Rows that are too wide for that have every other one strong. */
static const char *image_row(const Word *word, Factor row, bool is_spaced) {
    Text text = text_new();
    if (is_spaced)
        return images_apart(word, row);
    for (size_t i = 0; i < row.count; i++)
        text_add(&text, "%s%s" PLAIN, i % 2 == 0 ? STRONG : QUIET,
                 letters_row(word, word_image(word, row.at[i])));
    return text.at;
}

static const char *image_of_pair(const Word *word, Pair pair, size_t width) {
    enum { LABEL_WIDTH = 8 };
    const bool is_spaced = LABEL_WIDTH + width_of(images_apart(word, pair.upper)) <= width;
    return fmt("%s%s\n        %s\n", padded(glyphs_are_ascii() ? "phi" : "apply φ", LABEL_WIDTH),
               image_row(word, pair.upper, is_spaced), image_row(word, pair.lower, is_spaced));
}

/* At most `most` names, and the number of them if that leaves some out. */
static const char *some_names(const Elements *elements, IdSpan members, size_t most) {
    if (members.count <= most)
        return elements_text(elements, members);
    return fmt("{%s, …: %s}",
               ids_text((IdSpan){members.at, most - 2}, element_symbol(elements), 1, ", "),
               counted(members.count, elements->kind->name));
}

static Status start_with_pairs(const SearchScene *scene, size_t width, StepText *working) {
    const Word *word = &scene->study->word;
    const Moment *moment = &scene->moment;
    const size_t power = shift_power(word, moment->digit);
    const IdSpan members = scene_members(scene, moment->result);
    const Split *split = NULL;
    TRY(scene_start_rows(scene, &split));
    working->title = fmt("Round 0: Z(%d) from its definition", moment->digit);
    working->lines = fmt(
        "%s\n\n%s\n%s\n",
        wrapped(fmt("Write φ^%zu(%s), the start of the word, above itself moved %s. Cut wherever "
                    "the two rows have used the same letters%s.",
                    power, letter_text(word, 0), counted(moment->digit, "place"),
                    cuts_need_zero(word)
                        ? fmt(" and the lower goes on with %s", letter_text(word, 0))
                        : ""),
                width),
        named_rows(scene, *split, members, width),
        wrapped(
            fmt("The pieces hold the %s %s, so ρ(%d) = %u.", wording_of(word)->plural_label,
                ids_text(members_of_bits(subsets_classes(&scene->search->subsets, moment->result)),
                         class_symbol(word), 0, " "),
                moment->digit, scene->search->subsets.automaton.output.at[moment->result]),
            width));
    working->sentence =
        fmt("Z(%d) = %s, the set of the different pieces. It is Z%u, and it joins the queue.",
            moment->digit, some_names(scene->elements, members, 10), moment->result);
    return STATUS_OK;
}

static void start_with_triples(const SearchScene *scene, size_t width, StepText *working) {
    const size_t radius = triples_radius(scene->elements);
    working->title = fmt("Round 0: the triples for n = 0, with L = %zu", radius);
    const char *first = element_text(scene->elements, 0);
    const char *notes =
        fmt(":\n\n  the window's relative Parikh vector,\n  the letter that is about to leave,\n"
            "  the [letter] that is about to enter, with L = %zu more on either side.\n\n"
            "A window of length 0 loses the letter that it gains, as in θ1 = %s.\n",
            radius, first);
    if (scene->elements->blocks)
        notes =
            fmt(", with strips of %zu letters:\n\n"
                "  the window's class κ, and its relative vector ψ,\n"
                "  the strip that is about to leave,\n"
                "  the [letter] that enters, with L = %zu each side,\n"
                "  the strip that follows the prefix.\n\nA window of length 0 has\n  θ1 = %s.\n",
                scene->study->word.measure.k, radius, first);
    working->lines = wrapped(fmt("A window slides along the word. At each position a " STRONG
                                 "triple" PLAIN " notes%s",
                                 notes),
                             width);
    working->sentence =
        fmt("Z0 = Z(0) has %s, one for each factor of length %zu. The search starts from it.",
            counted(scene->moment.elements, "triple"), 2 * radius + 1);
}

static const char *news_sentence(const SearchScene *scene, const char *image) {
    const Moment *moment = &scene->moment;
    const Id fresh = moment->elements - moment->elements_before;
    const char *result = some_names(
        scene->elements, elements_image(scene->elements, moment->element, moment->prefix), 8);
    if (fresh == 0)
        return fmt("%s = %s. Every piece is known already, so nothing joins the queue.", image,
                   result);
    if (fresh > 1)
        return fmt("%s = %s. %u pieces have not been seen before: they are ζ%u %s ζ%u.", image,
                   result, fresh, moment->elements_before + 1, fresh == 2 ? "and" : "to",
                   moment->elements);
    const Pair pair = pairs_at(scene->elements, moment->elements_before);
    return fmt("%s = %s. The piece %s/%s has not been seen before: it is ζ%u.", image, result,
               letters_brief(&scene->study->word, pair.upper, BRIEF),
               letters_brief(&scene->study->word, pair.lower, BRIEF), moment->elements);
}

static const char *ruler(const Word *word, size_t length) {
    Text text = text_new();
    for (size_t i = 1; i <= length; i++)
        text_put(&text, padded(fmt("%zu", i % 10), letter_width(word)));
    return fmt("letter  " ACCENT "%s" PLAIN "\n", text.at);
}

static Status split_of_pair(const SearchScene *scene, size_t width, StepText *working) {
    const Word *word = &scene->study->word;
    const Moment *moment = &scene->moment;
    const Pair pair = pairs_at(scene->elements, moment->element);
    const char *name = element_name(scene->elements, moment->element);
    const char *image = fmt("D%d(%s)", moment->prefix, name);
    PairImage made;
    Text lines = text_new();
    TRY(pair_image_make(scene->study, pair, moment->prefix, &made));
    const Split *split = made.moved;
    text_add(&lines, "%s\n%s", two_rows(word, name, pair), image_of_pair(word, pair, width));
    if (moment->prefix > 0) {
        const Factor lower = letters_factor(&split->lower);
        const size_t kept = lower.count - moment->prefix;
        const char *row =
            fmt("shift   %s" PICKED "%s" PLAIN, letters_row(word, factor_part(lower, 0, kept)),
                letters_row(word, factor_part(lower, kept, lower.count)));
        const char *remark = fmt("  %s from front to back",
                                 letters_brief(word, factor_part(lower, kept, lower.count), BRIEF));
        text_add(&lines, "%s%s\n", row, width_of(row) + width_of(remark) <= width ? remark : "");
    }
    if (scene->hidden)
        text_add(&lines, "\n%s%s", two_rows(word, "cut?", split_whole(split)),
                 ruler(word, split->upper.count));
    else
        text_add(&lines, "\n%s",
                 named_rows(scene, *split,
                            elements_image(scene->elements, moment->element, moment->prefix),
                            width));
    *working = (StepText){fmt("Round %zu: split a new pair, %s", moment->round, image), lines.at,
                          news_sentence(scene, image), false};
    return STATUS_OK;
}

/* What a member is the first to bring to the union stands out. */
static const char *image_names(const SearchScene *scene, IdSpan image, bool *is_in_union) {
    Text names = text_new();
    for (size_t i = 0; i < image.count; i++) {
        const char *style = is_in_union[image.at[i]] ? QUIET : STRONG;
        text_join(&names, " ",
                  fmt("%s%s" PLAIN, scene->hidden ? PLAIN : style,
                      element_name(scene->elements, image.at[i])));
        is_in_union[image.at[i]] = true;
    }
    return names.at;
}

/* Each member with its image, in as many columns as fit. */
static const char *image_rows(const SearchScene *scene, size_t width, size_t rows,
                              bool *leaves_out) {
    enum { MOST_MEMBERS = 3000 };
    const UnionWorking united =
        union_working(&scene->search->subsets, scene->moment.state, scene->moment.digit);
    const IdSpan members = united.members;
    const size_t count = MIN(members.count, MIN(scene->hidden ? SIZE_MAX : rows, MOST_MEMBERS) * 4);
    const char **cells = scratch_allocate(count, sizeof *cells);
    const size_t name_width =
        width_of(element_name(scene->elements, members.at[members.count - 1]));
    bool *is_in_union = scratch_allocate(scene->moment.elements, sizeof *is_in_union);
    size_t widest = 0;
    Text lines = text_new();
    for (size_t i = 0; i < count; i++) {
        cells[i] = fmt("%s → %s", padded(element_name(scene->elements, members.at[i]), name_width),
                       image_names(scene, union_image(&united, i), is_in_union));
        const size_t own = width_of(cells[i]) + 2;
        widest = MAX(widest, own);
    }
    const size_t columns = members.count <= rows ? 1 : MAX(width / MAX(widest, 1), 1);
    const size_t shown_count =
        scene->hidden || members.count <= rows * columns ? count : MIN((rows - 1) * columns, count);
    const size_t height = (shown_count + columns - 1) / columns;
    for (size_t row = 0; row < height; row++)
        for (size_t i = row; i < shown_count; i += height)
            text_add(&lines, "%s%s", i == row ? "  " : "",
                     i + height < shown_count ? padded(cells[i], widest) : fmt("%s\n", cells[i]));
    *leaves_out = shown_count < members.count;
    if (*leaves_out)
        text_add(&lines, "  and %zu more: Enter shows them all\n", members.count - shown_count);
    return lines.at;
}

static Status union_sentence(const SearchScene *scene, Numeral digits, const mpz_t n,
                             const char **sentence) {
    const Moment *moment = &scene->moment;
    const char *transition = fmt("δ(%u,%d) = %u.", moment->state, moment->digit, moment->result);
    *sentence =
        scene_finds_set(scene)
            ? fmt("%s The union is a " FRESH "new set" PLAIN ": Z%u = Z(%s) joins the queue.",
                  transition, moment->result, number_brief(n, BRIEF))
            : fmt("%s The union Z(%s) is Z%u, which is known already, so the queue does not grow.",
                  transition, number_brief(n, BRIEF), moment->result);
    if (numeration_is_valid(&scene->study->word, digits))
        return STATUS_OK;
    const char *cause = NULL;
    TRY(say_invalid(scene->study, digits, &cause));
    *sentence = fmt("%s %s. The paper unites it anyway, and Z(%s) comes out right: %s Z%u.",
                    transition, cause, number_brief(n, BRIEF),
                    scene_finds_set(scene) ? "the new set" : "it is", moment->result);
    return STATUS_OK;
}

static const char *union_outcome(const SearchScene *scene, size_t width, size_t rows) {
    enum { ROWS_OF_A_PAGE = 100, ROOMY = 12, LEAST_NAMED = 4 };
    const Moment *moment = &scene->moment;
    if (scene->hidden)
        return "union   " STRONG "?" PLAIN "\n";
    const size_t per_row = width / (width_of(element_name(scene->elements, moment->elements)) + 2);
    size_t most = per_row * (rows > ROOMY ? 3 : 2) - 1;
    if (rows > ROWS_OF_A_PAGE)
        most = SIZE_MAX;
    const char *names =
        some_names(scene->elements, scene_members(scene, moment->result), MAX(most, LEAST_NAMED));
    return fmt("%s\n= " STRONG "Z%u" PLAIN ", %s, so δ(%u,%d) = %u\n",
               wrapped(fmt("union %s", names), width), moment->result,
               scene_finds_set(scene) ? FRESH "new" PLAIN : "known", moment->state, moment->digit,
               moment->result);
}

static Status unite(const SearchScene *scene, size_t width, size_t rows, StepText *working) {
    const Study *study = scene->study;
    const Moment *moment = &scene->moment;
    Digits *digits = scratch_digits(study->context);
    Numeral origin;
    mpz_ptr shorter = NULL;
    mpz_ptr longer = NULL;
    TRY(origin_of(study, &scene->search->subsets.origins, moment->state, &origin, &shorter));
    TRY(numeration_digits(study->context, &study->word, shorter, digits));
    const size_t most_digits = width - MIN(width, number_length(shorter, BRIEF) + 25);
    const char *before =
        digits->count > 0 ? digits_brief(digits_numeral(digits), most_digits) : "none";
    TRY(ARRAY_PUSH(study->context, digits, moment->digit));
    TRY(number_of(study, digits_numeral(digits), &longer));
    const char *head = tabulated(
        fmt(STRONG "Z%u = Z(%s)" PLAIN "\tdigits %s\nappend %d: n = %s\tdigits %s\n", moment->state,
            number_brief(shorter, BRIEF), before, moment->digit, number_brief(longer, BRIEF),
            digits_brief(digits_numeral(digits), most_digits)),
        "");
    const char *tail = union_outcome(scene, width, rows);
    const size_t room = rows - MIN(rows, line_count(head) + line_count(tail));
    working->title = fmt("Round %zu: unite %s over Z%u", moment->round,
                         image_name(&study->word, moment->prefix), moment->state);
    working->lines =
        fmt("%s\n%s\n%s", head, image_rows(scene, width, MAX(room, 2), &working->leaves_out), tail);
    return union_sentence(scene, digits_numeral(digits), longer, &working->sentence);
}

static Status closing(const SearchScene *scene, size_t width, StepText *working) {
    const Moment *moment = &scene->moment;
    const char *elements = fmt("%s%s", counted(moment->elements, scene->elements->kind->name),
                               elements_are_pairs(scene->elements)
                                   ? ""
                                   : fmt(", with L = %zu,", triples_radius(scene->elements)));
    const char *sets = counted(moment->states - 1, "set");
    Ids *values = scratch_ids(scene->study->context);
    TRY(automaton_values(scene->study->context, &scene->search->subsets.automaton, values));
    /* The paper's k for a round would be taken for the k of the measure. */
    const char *round_is = scene->elements->blocks ? "in round" : "at k =";
    working->title = "The search is over";
    working->lines = wrapped(
        fmt("Round %zu found no new set, so the queue is empty. Every digit now leads from every "
            "set to a known one.\n\n" STRONG "What that proves." PLAIN
            " Any n is built digit by digit, so Z(n) is always one of these sets. With the start "
            "Z0 they make an automaton of %s, which reads the digits of n and gives ρ(n).\n\n"
            "Counting each set's %s shows that ρ takes just the value%s %s.\n",
            moment->round, counted(moment->states, "state"), class_noun(&scene->study->word, true),
            values->count > 1 ? "s" : "", runs_text(ids_span(values))),
        width);
    working->sentence =
        fmt(STRONG "%s and %s" PLAIN ", and nothing new %s %zu. Tab goes on to the Walk view, "
                   "where the automaton reads a number.",
            elements, sets, round_is, moment->round);
    return STATUS_OK;
}

static void giving_up(const SearchScene *scene, size_t width, StepText *working) {
    const Moment *moment = &scene->moment;
    const char *cause =
        moment->kind == STEP_OVERGROWN
            ? fmt("The pairs have grown too many or too long: there are %u, and no end is in "
                  "sight.",
                  moment->elements)
            : fmt("D%d(ζ%u) does not exist: after φ, the lower row has too few letters %s at its "
                  "front.",
                  moment->prefix, moment->element + 1, letter_text(&scene->study->word, 0));
    working->title = "Pairs will not do for this word";
    working->lines =
        wrapped(fmt("%s\n\nTriples are the way out: they always keep their size.\n", cause), width);
    working->sentence =
        "The search by pairs is given up. The next step begins a new one, by triples.";
}

Status search_text(const SearchScene *scene, size_t width, size_t rows, StepText *working) {
    const bool pairs = elements_are_pairs(scene->elements);
    const StepKind kind = scene->moment.kind;
    working->leaves_out = false;
    if (kind == STEP_UNION)
        return unite(scene, width, rows, working);
    if (kind == STEP_CLOSED)
        return closing(scene, width, working);
    if (!pairs && kind != STEP_START)
        return triple_text(scene, working);
    if (kind == STEP_SPLIT)
        return split_of_pair(scene, width, working);
    if (kind == STEP_START && pairs)
        return start_with_pairs(scene, width, working);
    if (kind == STEP_START)
        start_with_triples(scene, width, working);
    else
        giving_up(scene, width, working);
    return STATUS_OK;
}
