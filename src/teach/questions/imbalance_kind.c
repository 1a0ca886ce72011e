/* Two factors of one length that have a letter unequally often. Where the measure counts strips of
 * k letters, those take the place of the letters. All letters here are numbered as they are seen.
 */
#include <string.h>

#include "src/explain/class_text.h"
#include "src/explain/word_names.h"
#include "src/parse/letters.h"
#include "src/teach/questions/excerpt.h"
#include "src/teach/questions/kinds.h"

/* Every word that is not periodic has gaps of 1. */
enum { LEAST_GAP = 2 };

typedef struct {
    const Word *word;
    Factor stretch;
    size_t n;
    Interner *strips; /* whose counts may differ */
    size_t gap;       /* the widest that two windows have */
} Hunt;

static Factor window_at(const Hunt *hunt, size_t start) {
    return factor_part(hunt->stretch, start, start + hunt->n);
}

static size_t occurrences(Factor part, Factor whole) {
    size_t count = 0;
    for (size_t at = 0; at + part.count <= whole.count; at++)
        count += memcmp(whole.at + at, part.at, part.count * sizeof *part.at) == 0;
    return count;
}

static size_t gap_of(const Hunt *hunt, Pair pair) {
    size_t widest = 0;
    for (Id id = 0; id < interner_count(hunt->strips); id++) {
        const size_t above = occurrences(factor_interned(hunt->strips, id), pair.upper);
        const size_t below = occurrences(factor_interned(hunt->strips, id), pair.lower);
        widest = MAX(widest, MAX(above, below) - MIN(above, below));
    }
    return widest;
}

/* NULL if the answer is right. */
static const char *objection(const Question *question, Answer given) {
    const Hunt *hunt = question->subject;
    const Pair pair = answer_member_pair(given);
    const Factor both[] = {pair.upper, pair.lower};
    if (pair.upper.count != hunt->n || pair.lower.count != hunt->n)
        return fmt("Each of the two must have %s.", counted(hunt->n, "letter"));
    for (size_t i = 0; i < COUNT_OF(both); i++)
        if (occurrences(both[i], hunt->stretch) == 0)
            return fmt("%s stands nowhere in the stretch. The letters of a factor are neighbours "
                       "there, in the same order.",
                       seen_letters_text(hunt->word, both[i]));
    const size_t gap = gap_of(hunt, pair);
    return gap == hunt->gap ? NULL
                            : fmt("Both stand in the stretch, but their gap is only %zu. Look for "
                                  "a window with very few, and one with very many.",
                                  gap);
}

static bool shows_the_gap(const Question *question, Answer given) {
    return !objection(question, given);
}

/* By turns, two windows whose gap just falls short, and two that have the gap because a letter has
 * been changed. So neither counting nor searching alone tells them from a right answer. */
static Status expect_near_misses(const Asking *asking, const Hunt *hunt, Question *question) {
    enum { FEWEST = 3, WANTED = 4, TRIES = 400 };
    const size_t last = hunt->stretch.count - hunt->n;
    Dice dice = 0;
    size_t count = 0;
    for (size_t i = 0; i < hunt->stretch.count; i++)
        dice = dice * MAX_LETTERS + hunt->stretch.at[i];
    for (size_t tries = 0; tries < TRIES && count < WANTED; tries++) {
        const bool forges = tries < TRIES / 2 ? count % 2 == 1 : tries % 2 == 1;
        Letter letters[LONGEST_ASKED_WINDOW];
        memcpy(letters, window_at(hunt, roll(&dice, 0, last)).at, hunt->n * sizeof *letters);
        const Pair pair = {{letters, hunt->n}, window_at(hunt, roll(&dice, 0, last))};
        if (forges) {
            const size_t place = roll(&dice, 0, hunt->n - 1);
            letters[place] = hunt->stretch.at[roll(&dice, 0, hunt->stretch.count - 1)];
        }
        if (gap_of(hunt, pair) != hunt->gap - (forges ? 0 : 1))
            continue;
        const Mistake *before = question->mistakes;
        const Answer answer = answer_of_two_factors(pair);
        const char *hint = objection(question, answer);
        if (hint)
            question_expect(question, answer, hint);
        count += question->mistakes != before;
    }
    if (count < FEWEST)
        return FAIL(asking->context, STATUS_INVALID,
                    "that stretch leaves too little to choose from: give a longer one");
    return STATUS_OK;
}

static Status read_strips(const Asking *asking, Hunt *hunt) {
    const size_t k = hunt->word->measure.k;
    Factor source = hunt->stretch;
    if (asking->count > 2) {
        Letters *named = scratch_letters(asking->context);
        TRY(parse_letters(asking->context, word_seen_places(hunt->word), asking->at[2], named));
        if (named->count != k)
            return FAIL(asking->context, STATUS_INVALID, "%s must have %s under this measure",
                        quoted(asking->at[2]), counted(k, "letter"));
        source = letters_factor(named);
    }
    for (size_t at = 0; at + k <= source.count; at++) {
        Id id = 0;
        TRY(interner_add(asking->context, hunt->strips, source.at + at, k, &id));
    }
    return STATUS_OK;
}

static Status read_hunt(const Asking *asking, Hunt *hunt) {
    const Word *word = asking->word;
    WindowScan *scan = NULL;
    if (!word->measure.kind->keeps_counts)
        return FAIL(asking->context, STATUS_INVALID,
                    "an imbalance is in the counts of letters or strips, and %s keeps none",
                    clipped(word_title(word), 100));
    *hunt = (Hunt){.word = word, .strips = scratch_interner(asking->context)};
    TRY(argument_window(asking, asking->at[0], &hunt->n));
    TRY(argument_excerpt(asking, asking->at[1], hunt->n, &scan));
    Letter *seen = scratch_allocate(scan->text.count, sizeof *seen);
    for (size_t i = 0; i < scan->text.count; i++)
        seen[i] = word_seen(word, scan->text.at[i]);
    hunt->stretch = (Factor){seen, scan->text.count};
    return read_strips(asking, hunt);
}

/* The first windows that have a strip least and most often. */
typedef struct {
    Factor strip;
    struct {
        size_t start, count;
    } ends[2];
} Spread;

static Spread spread_of(const Hunt *hunt, Factor strip) {
    Spread spread = {strip, {{0, SIZE_MAX}, {0, 0}}};
    for (size_t start = hunt->stretch.count - hunt->n + 1; start-- > 0;) {
        const size_t count = occurrences(strip, window_at(hunt, start));
        for (size_t end = 0; end < COUNT_OF(spread.ends); end++)
            if (end == 0 ? count <= spread.ends[end].count : count >= spread.ends[end].count) {
                spread.ends[end].start = start;
                spread.ends[end].count = count;
            }
    }
    return spread;
}

static Status ask_imbalance(const Asking *asking, Question *question) {
    const Word *word = asking->word;
    const char *noun = word_counts_blocks(word) ? "strip" : "letter";
    Hunt *hunt = scratch_allocate(1, sizeof *hunt);
    Spread widest = {0};
    TRY(read_hunt(asking, hunt));
    for (Id id = 0; id < interner_count(hunt->strips); id++) {
        const Spread spread = spread_of(hunt, factor_interned(hunt->strips, id));
        if (spread.ends[1].count - spread.ends[0].count > hunt->gap) {
            hunt->gap = spread.ends[1].count - spread.ends[0].count;
            widest = spread;
        }
    }
    if (hunt->gap < LEAST_GAP)
        return FAIL(asking->context, STATUS_INVALID,
                    "that stretch shows no imbalance: in its factors of length %zu, those counts "
                    "differ by at most 1",
                    hunt->n);
    const char *strip = seen_letters_text(word, widest.strip);
    const char *counted_thing = asking->count > 2 ? fmt("the %s %s", noun, strip)
                                : word_counts_blocks(word)
                                    ? fmt("some strip of %zu letters", word->measure.k)
                                    : "some letter";
    Text working = text_new();
    text_add(&working, HEADING_ROW "from letter\tfactor\thow often %s\n", strip);
    for (size_t end = 0; end < COUNT_OF(widest.ends); end++)
        text_add(&working, "%zu\t%s\t%zu\n", widest.ends[end].start + 1,
                 seen_letters_text(word, window_at(hunt, widest.ends[end].start)),
                 widest.ends[end].count);
    *question = (Question){
        .text = fmt("In this stretch, find two factors of length %zu whose counts of %s differ by "
                    "%zu. Answer with / between them.",
                    hunt->n, counted_thing, hunt->gap),
        .given = fmt("%s\n", seen_letters_text(word, hunt->stretch)),
        .working = working.at,
        .form = {.type = ANSWER_TWO_FACTORS,
                 .word = word,
                 .is_seen = true,
                 .advice = "type the letters of two factors, with / between them"},
        .answer = answer_of_two_factors(
            (Pair){window_at(hunt, widest.ends[0].start), window_at(hunt, widest.ends[1].start)}),
        .accepts = shows_the_gap,
        .hint = objection,
        .subject = hunt};
    question->solution =
        fmt("One answer is %s, with a gap of %zu in the %s %s. So the word is not %zu-balanced%s.",
            question_key(question), hunt->gap, noun, strip, hunt->gap - 1,
            word_counts_blocks(word) ? " in its strips" : "");
    return expect_near_misses(asking, hunt, question);
}

/* The two lower levels say what to count. */
static const char *draw_imbalance(const Draw *draw) {
    static const LevelRanges LENGTHS = {{2, 5}, {3, 7}, {3, 7}, {5, 9}};
    const Word *word = &draw->study->word;
    const size_t n = roll_at_level(draw, LENGTHS);
    const char *name = fmt("imbalance %zu %s", n, draw_argument(draw, roll_excerpt(draw)));
    if (draw->level > 1)
        return name;
    const Factor strip = roll_factor(draw, word->measure.k);
    return fmt("%s %s", name, letters_argument(word_seen_alphabet(word), strip));
}

const QuestionKind IMBALANCE_KIND = {
    .name = "imbalance",
    .arguments = {"N W [B]", 2, 3},
    .topic = "An imbalance",
    .make = ask_imbalance,
    .practice = {.name = "imbalance", .word = DEFAULT_WORD, .draw = draw_imbalance},
    .paper = {.level = 3, .yardstick = BY_ARGUMENT}};
