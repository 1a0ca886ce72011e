#include "src/teach/questions/draw.h"

#include "engine/search/pairs.h"
#include "engine/search/triples.h"
#include "src/explain/notation.h"
#include "src/study/closing.h"

typedef struct {
    size_t least, most;
} Range;
typedef Range Ranges[PRACTICE_LEVELS];

Status draw_begin(Study *study, Dice *dice, Draw *draw) {
    Letters *stretch = scratch_letters(study->context);
    TRY(word_beginning(study->context, &study->word, DRAWN_STRETCH, stretch));
    TRY(study_try(study));
    const Search *search = exploration_latest(&study->exploration);
    *draw = (Draw){.study = study,
                   .search = search && search->steps > 0 ? search : NULL,
                   .stretch = letters_factor(stretch)};
    draw->dice = dice;
    return STATUS_OK;
}

static size_t roll_at_level(const Draw *draw, const Ranges ranges) {
    return roll(draw->dice, ranges[draw->level].least, ranges[draw->level].most);
}

static bool is_at_level(const Draw *draw, const Ranges ranges, size_t size) {
    return size >= ranges[draw->level].least && size <= ranges[draw->level].most;
}

static bool toss(const Draw *draw) { return roll(draw->dice, 0, 1) == 1; }

static size_t roll_digit(const Draw *draw) {
    return roll(draw->dice, 0, draw->study->word.digit_count - 1);
}

/* One of the first `most` of so many things. */
static Id roll_early(const Draw *draw, size_t count, size_t most) {
    return (Id)roll(draw->dice, 0, MIN(count, most) - 1);
}

static Factor roll_factor(const Draw *draw, size_t length) {
    const size_t begin = roll(draw->dice, 0, draw->stretch.count - length);
    return factor_part(draw->stretch, begin, begin + length);
}

static const char *factor_argument(const Draw *draw, Factor factor) {
    const Word *word = &draw->study->word;
    const char *letters = unstyled(letters_text(word, factor));
    return letter_width(word) > 1 ? fmt("%s,", replaced(letters, " ", ",")) : letters;
}

static bool has_pairs(const Draw *draw) {
    return draw->search && elements_are_pairs(search_elements(draw->search));
}

const char *draw_parikh(const Draw *draw) {
    static const Ranges LENGTHS = {{3, 6}, {7, 12}, {3, 6}, {7, 12}};
    const Factor factor = roll_factor(draw, roll_at_level(draw, LENGTHS));
    return fmt("%s %s", draw->level < 2 ? "parikh" : "relative", factor_argument(draw, factor));
}

const char *draw_digits(const Draw *draw) {
    static const Ranges NUMBERS = {{3, 14}, {8, 30}, {25, 100}, {80, 400}};
    static const Ranges LENGTHS = {{3, 4}, {4, 5}, {5, 7}, {7, 9}};
    if (draw->level > 0 && roll(draw->dice, 0, 2) > 0)
        return fmt("digits %zu", roll_at_level(draw, NUMBERS));
    const size_t count = roll_at_level(draw, LENGTHS);
    Digit *digits = scratch_allocate(count, sizeof *digits);
    for (size_t i = 0; i < count; i++)
        digits[i] = (Digit)roll(draw->dice, i == 0 ? 1 : 0, draw->study->word.digit_count - 1);
    const Numeral numeral = {digits, count};
    return numeration_is_valid(&draw->study->word, numeral) ? fmt("number %s", digits_text(numeral))
                                                            : NULL;
}

const char *draw_append(const Draw *draw) {
    static const Ranges NUMBERS = {{2, 6}, {2, 7}, {6, 12}, {10, 18}};
    const size_t n = roll_at_level(draw, NUMBERS);
    return fmt("append %zu %zu", n, draw->level == 0 ? 0 : roll_digit(draw));
}

const char *draw_blocks(const Draw *draw) {
    static const Ranges WINDOWS = {{2, 6}, {3, 15}, {8, 50}, {20, 200}};
    static const Ranges LENGTHS = {{3, 5}, {5, 7}, {7, 10}, {10, 14}};
    if (toss(draw))
        return fmt("level %zu", roll_at_level(draw, WINDOWS));
    return fmt("neighbours %s",
               factor_argument(draw, roll_factor(draw, roll_at_level(draw, LENGTHS))));
}

/* Two different factors with the same Parikh vector. */
static const char *roll_pair(const Draw *draw, const char *kind, size_t length) {
    if (!has_pairs(draw))
        return NULL;
    const Factor upper = roll_factor(draw, length);
    const Factor lower = roll_factor(draw, length);
    const Parikh above = parikh_of(upper);
    const Parikh below = parikh_of(lower);
    if (!parikh_equal(&above, &below) || factor_compare(upper, lower) == 0)
        return NULL;
    return fmt("%s %s/%s", kind, factor_argument(draw, upper), factor_argument(draw, lower));
}

const char *draw_cuts(const Draw *draw) {
    static const Ranges LENGTHS = {{3, 5}, {6, 9}, {5, 8}, {9, 13}};
    return roll_pair(draw, draw->level < 2 ? "cuts" : "dec", roll_at_level(draw, LENGTHS));
}

const char *draw_vect(const Draw *draw) {
    static const Ranges LENGTHS = {{2, 3}, {3, 5}, {5, 7}, {7, 10}};
    return roll_pair(draw, "vect", roll_at_level(draw, LENGTHS));
}

const char *draw_image(const Draw *draw) {
    static const Ranges LENGTHS = {{2, 4}, {2, 4}, {2, 4}, {4, 7}};
    const size_t length = roll_at_level(draw, LENGTHS);
    if (draw->level == 0)
        return roll_pair(draw, "moved", length);
    const size_t digit = draw->level < 3 ? draw->level - 1 : roll_digit(draw);
    return roll_pair(draw, fmt("image %zu", digit), length);
}

/* A set whose size is right for the level; or NO_ID. */
static Id roll_set(const Draw *draw, const Ranges sizes) {
    enum { EARLY = 300 };
    if (!draw->search)
        return NO_ID;
    const Subsets *subsets = &draw->search->subsets;
    const Id state = roll_early(draw, subsets_count(subsets), toss(draw) ? EARLY : EARLY / 20);
    return is_at_level(draw, sizes, bits_size(subsets_members(subsets, state))) ? state : NO_ID;
}

const char *draw_vectors(const Draw *draw) {
    static const Ranges SIZES = {{2, 7}, {5, 8}, {8, 12}, {11, 16}};
    const Id state = roll_set(draw, SIZES);
    return state == NO_ID ? NULL : fmt("vectors Z%u", state);
}

const char *draw_union(const Draw *draw) {
    static const Ranges SIZES = {{2, 6}, {5, 8}, {7, 10}, {9, 13}};
    const Id state = roll_set(draw, SIZES);
    return state == NO_ID ? NULL : fmt("union Z%u %zu", state, roll_digit(draw));
}

/* It stops just after a union, since the other steps change nothing in the table. */
const char *draw_queue(const Draw *draw) {
    static const Ranges SETS = {{1, 3}, {2, 5}, {4, 8}, {6, 11}};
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

const char *draw_walk(const Draw *draw) {
    enum { EARLY = 30 };
    static const Ranges NUMBERS = {{0, 0}, {3, 20}, {20, 100}, {100, 900}};
    if (draw->level > 0)
        return fmt("walk %zu", roll_at_level(draw, NUMBERS));
    const size_t state = roll(draw->dice, 0, EARLY);
    return fmt("next q%zu %zu", state, roll_digit(draw));
}

/* Another state with the same successor on one digit: it merges, or else it nearly does. */
static Id roll_likeness(const Draw *draw, const Automaton *automaton, Id state) {
    enum { EARLY = 300 };
    const size_t count = MIN(automaton_size(automaton), EARLY);
    const size_t digit = roll_digit(draw);
    const Id first = roll_early(draw, count, count);
    for (size_t i = 0; i < count; i++) {
        const Id other = (Id)((first + i) % count);
        if (other != state &&
            automaton_next(automaton, other, digit) == automaton_next(automaton, state, digit))
            return other;
    }
    return first;
}

const char *draw_merge(const Draw *draw) {
    enum { EARLY = 100, MOST_ROWS = 7 };
    static const Ranges ROWS = {{3, 3}, {4, 4}, {5, 6}, {MOST_ROWS, MOST_ROWS}};
    if (!study_search(draw->study))
        return NULL;
    const Automaton *automaton = &draw->search->subsets.automaton;
    const size_t count = roll_at_level(draw, ROWS);
    Id chosen[MOST_ROWS] = {0};
    Ids states = {.at = chosen, .count = count, .capacity = MOST_ROWS};
    for (size_t i = 0; i < count; i++)
        chosen[i] = i % 3 == 0 ? roll_early(draw, automaton_size(automaton), EARLY)
                               : roll_likeness(draw, automaton, chosen[i - 1]);
    ids_make_set(&states);
    return states.count + 1 < count || states.count < 3
               ? NULL
               : fmt("merge %s", ids_text(ids_span(&states), "Z", 0, " "));
}

const char *draw_balance(const Draw *draw) {
    enum { EARLY = 300 };
    static const Ranges VECTORS = {{2, 4}, {3, 5}, {3, 6}, {3, 12}};
    if (!draw->search)
        return NULL;
    const Automaton *automaton = &draw->search->subsets.automaton;
    const Id state = roll_early(draw, automaton_size(automaton), toss(draw) ? EARLY : EARLY / 20);
    return is_at_level(draw, VECTORS, automaton->output.at[state]) ? fmt("gap Z%u", state) : NULL;
}

const char *draw_triple(const Draw *draw) {
    enum { EARLY = 60 };
    if (!draw->search || has_pairs(draw))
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
