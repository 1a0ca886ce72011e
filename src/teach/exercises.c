#include "src/teach/exercises.h"

#include "engine/numeration/expansion.h"
#include "engine/numeration/prefix.h"
#include "engine/search/pairs.h"
#include "engine/words/window_scan.h"
#include "src/explain/findings.h"
#include "src/explain/split_rows.h"

enum { MOST_TRIES = 200, MOST_ROWS = 14 };

/* Vigna's SplitMix64. C leaves the order of arguments open, so each roll is a statement. */
static size_t roll(Dice *dice, size_t least, size_t most) {
    uint64_t mixed = *dice += UINT64_C(0x9E3779B97F4A7C15);
    mixed = (mixed ^ mixed >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    mixed = (mixed ^ mixed >> 27) * UINT64_C(0x94D049BB133111EB);
    const size_t choices = most - least + 1;
    return least + (choices > 1 ? (size_t)((mixed ^ mixed >> 31) % choices) : 0);
}

static void release_scan(Context *context, void *scan) { scan_free(context, scan); }

static Status make_vectors(Study *study, Dice *dice, Exercise *exercise) {
    enum { LONGEST_STRETCH = 28 };
    const Word *word = &study->word;
    const size_t n = roll(dice, 2, 8);
    WindowScan *scan = scratch_object(study->context, sizeof *scan, release_scan);
    Letters *start = scratch_letters(study->context);
    TRY(word_beginning(study->context, word, LONGEST_STRETCH, start));
    for (size_t letter = 0; letter < word_letter_count(word); letter++)
        if (parikh_of(letters_factor(start)).of[letter] == 0)
            return STATUS_OK;
    TRY(scan_run(study->context, word, n, scan));
    const size_t needed = scan->first_seen.at[scan_complexity(scan) - 1] + n;
    const size_t length = MIN(needed + roll(dice, 1, 4), scan->text.count);
    if (needed > LONGEST_STRETCH)
        return STATUS_OK;
    Text working = text_new();
    text_put(&working, "from letter\tfactor\tParikh vector\n");
    for (size_t i = 0; i < scan_complexity(scan); i++) {
        const Factor factor = scan_window(scan, scan->first_seen.at[i]);
        const Parikh vector = parikh_of(factor);
        text_add(&working, "%u\t%s\t%s\n", scan->first_seen.at[i] + 1, letters_text(word, factor),
                 vector_text(word, &vector));
    }
    *exercise = (Exercise){
        "Parikh vectors",
        fmt("The word begins as below, and this stretch shows every Parikh vector that a factor of "
            "length %zu has. List these vectors, each with a factor that has it. What is ρ(%zu)?",
            n, n),
        fmt("%s\n", letters_text(word, (Factor){scan->text.at, length})), working.at,
        fmt("Every other window repeats one of these, so ρ(%zu) = %zu.", n, scan_complexity(scan))};
    return STATUS_OK;
}

static Status digits_of(Study *study, size_t n, Digits **digits) {

    *digits = scratch_digits(study->context);
    return numeration_digits(study->context, &study->word, scratch_natural(n), *digits);
}

static Status length_at(Study *study, Factor factor, size_t level, size_t *length) {
    mpz_ptr weight = scratch_number();
    TRY(numeration_weight(study->context, &study->word, factor, level, weight));
    *length = mpz_get_ui(weight);
    return STATUS_OK;
}

/* The greedy rule needs only the lengths of the first letter, and Dumont and Thomas's needs all. */
static Status list_lengths(Study *study, size_t levels, const char **block) {
    const Word *word = &study->word;
    const bool greedy = word_has_greedy_digits(word);
    Text rows = text_new();
    for (Letter letter = 0; letter < (greedy ? 1 : word_letter_count(word)); letter++) {
        text_put(&rows, greedy ? "weights" : fmt("lengths of %s", word_letter_name(word, letter)));
        for (size_t level = levels; level-- > 0;) {
            size_t length = 0;
            TRY(length_at(study, (Factor){&letter, 1}, level, &length));
            text_add(&rows, "\t%zu", length);
        }
        text_put(&rows, "\n");
    }
    *block = rows.at;
    return STATUS_OK;
}

static Status make_digits(Study *study, Dice *dice, Exercise *exercise) {
    enum { MOST_DIGITS = 11 };
    const Word *word = &study->word;
    const bool greedy = word_has_greedy_digits(word);
    const size_t n = roll(dice, 20, 500);
    Digits *digits = NULL;
    Text working = text_new();
    TRY(digits_of(study, n, &digits));
    if (digits->count > MOST_DIGITS)
        return STATUS_OK;
    text_add(&working, "before\t%s\tdigit\ttakes off\tleaves\n", greedy ? "weight" : "letter");
    Letter letter = word->first;
    for (size_t i = 0, rest = n; i < digits->count; i++) {
        const Factor image = word_image(word, letter);
        size_t taken = 0;
        size_t weight = 0;
        TRY(length_at(study, (Factor){&word->first, 1}, digits->count - 1 - i, &weight));
        TRY(length_at(study, factor_part(image, 0, digits->at[i]), digits->count - 1 - i, &taken));
        text_add(&working, "%zu\t%s\t%d\t%zu\t%zu\n", rest,
                 greedy ? fmt("%zu", weight) : word_letter_name(word, letter), digits->at[i], taken,
                 rest - taken);
        rest -= taken;
        letter = image.at[digits->at[i]];
    }
    *exercise = (Exercise){
        "Digits",
        greedy
            ? fmt("Write %zu greedily: go through the weights from the largest down, and take each "
                  "off as often as it fits.",
                  n)
            : fmt("Find the digits of %zu. Start at the letter %s. In each column, take off the "
                  "lengths of the letters of its image in turn while they fit. Their number is the "
                  "digit, and the letter that did not fit is the next one.",
                  n, word_letter_name(word, word->first)),
        NULL, working.at, fmt("%zu has the digits %s.", n, digits_text(digits_numeral(digits)))};
    return list_lengths(study, digits->count, &exercise->given);
}

static const char *cut_rule(const Word *word) {
    return cuts_need_zero(word)
               ? fmt("wherever they have used the same letters and the lower one goes on with %s",
                     word_letter_name(word, 0))
               : "wherever they have used the same letters";
}

static const char *pieces_block(const Word *word, const Split *split) {
    Text upper = text_new();
    Text lower = text_new();
    for (size_t piece = 0; piece < split->ends.count; piece++) {
        text_add(&upper, "\t│ %s", letters_text(word, split_piece(split, piece).upper));
        text_add(&lower, "\t│ %s", letters_text(word, split_piece(split, piece).lower));
    }
    return fmt("cut%s\n%s\n", upper.at, lower.at);
}

static const char *pair_block(const Word *word, const char *label, Pair pair) {
    return fmt("%s\t%s\n\t%s\n", label, letters_text(word, pair.upper),
               letters_text(word, pair.lower));
}

static Status make_codecomposition(Study *study, Dice *dice, Exercise *exercise) {
    const Word *word = &study->word;
    const size_t length = roll(dice, 7, 14);
    const size_t begin = roll(dice, 0, 40);
    const size_t shift = roll(dice, 1, 24);
    Letters *text = scratch_letters(study->context);
    Split *split = scratch_split(study->context);
    TRY(word_beginning(study->context, word, begin + shift + length, text));
    const Pair pair = {{text->at + begin, length}, {text->at + begin + shift, length}};
    const Parikh above = parikh_of(pair.upper);
    const Parikh below = parikh_of(pair.lower);
    const char *pieces = NULL;
    TRY(codecompose(study->context, word, pair, split));
    if (!parikh_equal(&above, &below) || split->ends.count < 3 ||
        split->ends.count * 3 > length * 2)
        return STATUS_OK;
    TRY(split_pieces(study->context, word, split, ", ", &pieces));
    *exercise = (Exercise){"A co-decomposition",
                           fmt("These two factors have the same Parikh vector. Cut them %s, and "
                               "write down Dec, the set of the pieces.",
                               cut_rule(word)),
                           pair_block(word, "rows", pair), pieces_block(word, split),
                           fmt("Dec = {%s}.", pieces)};
    return STATUS_OK;
}

static Status make_image(Study *study, Dice *dice, Exercise *exercise) {
    enum { LONGEST_IMAGE = 16 };
    const Word *word = &study->word;
    const Elements *elements = search_elements(exploration_latest(&study->exploration));
    const Id element = (Id)roll(dice, 0, MIN(elements_count(elements), 30) - 1);
    const Prefix digit = (Prefix)roll(dice, 0, word->digit_count - 1);
    if (!elements_are_pairs(elements) || !elements_is_split(elements, element, digit))
        return STATUS_OK;
    const Pair pair = pairs_at(elements, element);
    Split *split = scratch_split(study->context);
    Text working = text_new();
    const char *pieces = NULL;
    TRY(codecompose_image(study->context, word, pair, 0, split));
    if (pair.upper.count < 2 || split->upper.count > LONGEST_IMAGE)
        return STATUS_OK;
    text_put(&working, pair_block(word, "apply φ", split_whole(split)));
    TRY(codecompose_image(study->context, word, pair, digit, split));
    TRY(split_pieces(study->context, word, split, ", ", &pieces));
    if (digit > 0)
        text_put(&working, pair_block(word, "move", split_whole(split)));
    const char *move = fmt(" move the first %s of the lower row to its end,",
                           digit > 1 ? counted(digit, "letter") : "letter");
    *exercise =
        (Exercise){"The image of a pair",
                   fmt("Work out D%d(%s): apply φ to both rows,%s and cut %s.", digit,
                       element_name(elements, element), digit ? move : "", cut_rule(word)),
                   pair_block(word, element_name(elements, element), pair),
                   fmt("%s\n%s", working.at, pieces_block(word, split)),
                   fmt("D%d(%s) = {%s}, which is %s.", digit, element_name(elements, element),
                       pieces, elements_text(elements, elements_image(elements, element, digit)))};
    return STATUS_OK;
}

static const char *set_text(const Subsets *subsets, Id state) {
    return elements_text(subsets->elements, members_of_bits(subsets_members(subsets, state)));
}

static Status make_union(Study *study, Dice *dice, Exercise *exercise) {
    const Subsets *subsets = &exploration_latest(&study->exploration)->subsets;
    const Elements *elements = subsets->elements;
    const Id state = (Id)roll(dice, elements->rooted, MIN(subsets_count(subsets), 30) - 1);
    const Digit digit = (Digit)roll(dice, 0, subsets_digit_count(subsets, state) - 1);
    const Id next = automaton_next(&subsets->automaton, state, digit);
    const IdSpan members = members_of_bits(subsets_members(subsets, state));
    if (next == NO_ID || members.count > MOST_ROWS)
        return STATUS_OK;
    const Prefix prefix = subsets_prefix(subsets, state, digit);
    const char *image = image_name(&study->word, prefix);
    Text given = text_new();
    Text working = text_new();
    Ids *so_far = scratch_ids(study->context);
    text_add(&given, "\t%s\n", image);
    text_put(&working, "after\tthe union is\n");
    for (size_t i = 0; i < members.count; i++) {
        const IdSpan pieces = elements_image(elements, members.at[i], prefix);
        const char *name = element_name(elements, members.at[i]);
        for (size_t j = 0; j < pieces.count; j++)
            TRY(ARRAY_PUSH(study->context, so_far, pieces.at[j]));
        ids_make_set(so_far);
        text_add(&given, "%s\t%s\n", name, elements_text(elements, pieces));
        text_add(&working, "%s\t%s\n", name, elements_text(elements, ids_span(so_far)));
    }
    if (so_far->count > MOST_ROWS)
        return STATUS_OK;
    text_put(&given, "\n");
    const Id first = MAX(next - MIN(next, (Id)roll(dice, 0, 3)), (Id)elements->rooted);
    for (Id other = first; other < MIN(first + 4, subsets_count(subsets)); other++)
        if (other == next || (bits_size(subsets_members(subsets, other)) <= MOST_ROWS &&
                              !same_text(set_text(subsets, other), set_text(subsets, next))))
            text_add(&given, "Z%u\t%s\n", other, set_text(subsets, other));
    *exercise = (Exercise){"One union",
                           fmt("Z%u = %s. Unite the images of its members under %s, find the "
                               "result among the sets below, and so give δ(%u,%d).",
                               state, set_text(subsets, state), image, state, digit),
                           given.at, working.at,
                           fmt("The union is Z%u, so δ(%u,%d) = %u.", next, state, digit, next)};
    return STATUS_OK;
}

static const char *rows_block(const Automaton *automaton, Stage stage, Ids *states) {
    Text block = text_new();
    ids_make_set(states);
    text_add(&block, "%s\tτ\n", state_headings(automaton->digit_count));
    for (size_t i = 0; i < states->count; i++)
        text_add(&block, "%s%s\t%u\n", state_name(stage, states->at[i]),
                 state_cells(automaton, stage, states->at[i], automaton->digit_count),
                 automaton->output.at[states->at[i]]);
    return block.at;
}

static Status make_walk(Study *study, Dice *dice, Exercise *exercise) {
    enum { MOST_DIGITS = 9, DECOYS = 2 };
    const size_t n = roll(dice, 10, 200);
    Stage stage = STAGE_REDUCED;
    const Automaton *automaton = NULL;
    Digits *digits = NULL;
    Ids *states = scratch_ids(study->context);
    Text path = text_new();
    TRY(digits_of(study, n, &digits));
    if (!study_search(study) || digits->count > MOST_DIGITS)
        return STATUS_OK;
    TRY(study_automaton(study, &stage, &automaton));
    Id state = 0;
    TRY(ARRAY_PUSH(study->context, states, state));
    text_put(&path, "state\tdigit\tleads to\n");
    for (size_t i = 0; i < digits->count; i++) {
        const Id next = automaton_next(automaton, state, digits->at[i]);
        text_add(&path, "q%u\t%d\tq%u\n", state, digits->at[i], next);
        TRY(ARRAY_PUSH(study->context, states, next));
        state = next;
    }
    for (int decoy = 0; decoy < DECOYS; decoy++) {
        const Id other = (Id)roll(dice, 0, MIN(automaton_size(automaton), 30) - 1);
        TRY(ARRAY_PUSH(study->context, states, other));
    }
    *exercise = (Exercise){
        "A walk",
        fmt("The digits of %zu are %s. Start at q0, read them from the left on these rows of the "
            "reduced automaton, and find ρ(%zu).",
            n, digits_text(digits_numeral(digits)), n),
        rows_block(automaton, stage, states), path.at,
        fmt("The walk ends at q%u, so ρ(%zu) = %u.", state, n, automaton->output.at[state])};
    return STATUS_OK;
}

/* Takes up to three states from each of two groups that merge, and up to three that stay alone. */
static Status pick_rows(Study *study, Dice *dice, const Pass *pass, Ids *states) {
    const Ids *into = &pass->merged_into;
    for (int group = 0; group < 2; group++) {
        const Id merged = pass->groups.at[roll(dice, 0, MIN(pass->groups.count, 20) - 1)];
        for (Id state = 0, taken = 0; state < into->count && taken < 3; state++)
            if (into->at[state] == merged && ++taken)
                TRY(ARRAY_PUSH(study->context, states, state));
    }
    for (int single = 0; single < 3; single++) {
        const Id state = (Id)roll(dice, 0, MIN(into->count, 45) - 1);
        TRY(ARRAY_PUSH(study->context, states, state));
    }
    return STATUS_OK;
}

static Status make_merge(Study *study, Dice *dice, Exercise *exercise) {
    Stage stage = STAGE_REDUCED;
    const Automaton *automaton = NULL;
    Ids *states = scratch_ids(study->context);
    if (study_search(study))
        TRY(study_automaton(study, &stage, &automaton));
    if (!automaton || study->reduction.passes.count == 0)
        return STATUS_OK;
    const Automaton *full = study->reduction.full;
    const Id *into = study->reduction.passes.at[0].merged_into.at;
    Text working = text_new();
    Text answer = text_new();
    TRY(pick_rows(study, dice, &study->reduction.passes.at[0], states));
    const char *given = rows_block(full, STAGE_FULL, states);
    for (size_t i = 0; i < states->count; i++) {
        Ids *group = scratch_ids(study->context);
        for (size_t j = 0; j < states->count; j++)
            if (into[states->at[j]] == into[states->at[i]])
                TRY(ARRAY_PUSH(study->context, group, states->at[j]));
        if (group->count < 2 || group->at[0] != states->at[i])
            continue;
        text_join(&working, "\n", rows_block(full, STAGE_FULL, group));
        text_join(&answer, "; ", ids_listed(ids_span(group), "Z", group->count));
    }
    *exercise = (Exercise){
        "A merge",
        "Here are some rows of the full automaton. Which of these states merge in the first pass "
        "of the reduction, and why?",
        given, working.at,
        fmt("States merge when they have the same τ and the same successors: %s.", answer.at)};
    return STATUS_OK;
}

Status exercise_make(Study *study, size_t kind, Dice *dice, Exercise *exercise) {
    static Status (*const MAKERS[EXERCISE_KINDS])(Study *, Dice *, Exercise *) = {
        make_vectors, make_digits, make_codecomposition, make_image, make_union,
        make_walk,    make_merge};
    *exercise = (Exercise){0};
    for (int attempt = 0; attempt < MOST_TRIES && !exercise->question; attempt++)
        TRY(MAKERS[kind](study, dice, exercise));
    return STATUS_OK;
}
