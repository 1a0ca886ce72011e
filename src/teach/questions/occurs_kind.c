/* Whether some factor has a given vector; or, if the measure adds the letters up, its sum. */
#include <stdlib.h>
#include <string.h>

#include "src/explain/class_text.h"
#include "src/explain/word_names.h"
#include "src/teach/questions/answer_reading.h"
#include "src/teach/questions/excerpt.h"
#include "src/teach/questions/kinds.h"

/* The text counts the letters that are seen. Each count goes to one letter that is seen so. */
static Status argument_vector(const Asking *asking, const char *text, Parikh *vector, size_t *n) {
    const Word *word = asking->word;
    const AnswerForm form = {.type = ANSWER_VECTOR, .word = word, .is_seen = true, .advice = ""};
    Answer entries;
    bool is_sound = !answer_read(asking->context, &form, text, &entries);
    *vector = (Parikh){{0}};
    *n = 0;
    for (size_t seen = 0; is_sound && seen < entries.count; seen++) {
        size_t letter = 0;
        while (letter + 1 < word_letter_count(word) && word_seen(word, letter) != seen)
            letter++;
        is_sound = entries.at[seen] <= LONGEST_ASKED_WINDOW - *n;
        vector->of[letter] = (int32_t)entries.at[seen];
        *n += entries.at[seen];
    }
    if (!is_sound || *n == 0)
        return FAIL(asking->context, STATUS_INVALID,
                    "%s must be %s, none below 0, that add up to a length from 1 to %d",
                    quoted(text), counted(word_seen_count(word), "count"), LONGEST_ASKED_WINDOW);
    return STATUS_OK;
}

static Status ask_occurs(const Asking *asking, Question *question) {
    const Word *word = asking->word;
    const Wording *wording = wording_of(word);
    WindowScan *scan = NULL;
    Parikh vector;
    Class class;
    size_t n = 0;
    if (!classes_follow_vectors(word))
        return FAIL(asking->context, STATUS_INVALID, "a vector does not decide the class for %s",
                    clipped(word_title(word), 100));
    TRY(argument_vector(asking, asking->at[0], &vector, &n));
    TRY(argument_excerpt(asking, asking->at[1], n, &scan));
    TRY(excerpt_shows_all(asking, scan));
    class_of_vector(word, &vector, &class);
    const char *wanted = class_text(word, NULL, &class);
    const Id id = class_find(&scan->vectors, &class);
    const bool occurs = id != NO_ID;
    *question = yes_or_no(
        fmt("This stretch shows all the %s of the word's factors of length %zu. Can such a factor "
            "have the %s %s?",
            wording->full_nouns, n, wording->noun, wanted),
        occurs,
        occurs ? fmt("Yes: %s, from letter %u on, has the %s %s.",
                     factor_as_seen(word, scan_window(scan, scan->first_seen.at[id])),
                     scan->first_seen.at[id] + 1, wording->noun, wanted)
               : fmt("No: every window has one of these %s, and %s is not among them.",
                     wording->nouns, wanted),
        NULL);
    question->given = fmt("%s\n", excerpt_text(word, scan));
    question->working = windows_block(word, scan);
    question_expect(question, answer_of_yes(!occurs),
                    occurs ? fmt("A %s may be rare. Move the window by one letter at a time, to "
                                 "the very end.",
                                 wording->noun)
                           : fmt("Which window has it? The letters of a factor stand side by side, "
                                 "and it has exactly %zu of them.",
                                 n));
    return STATUS_OK;
}

static bool some_window_has(const Word *word, Factor stretch, size_t n, const Parikh *vector) {
    Class wanted;
    Class class;
    class_of_vector(word, vector, &wanted);
    for (size_t start = 0; start + n <= stretch.count; start++) {
        class_of_factor(word, NULL, factor_part(stretch, start, start + n), &class);
        if (memcmp(class.of, wanted.of, class_size(&wanted)) == 0)
            return true;
    }
    return false;
}

/* How far a vector of length n lies from the frequencies of the letters. */
static int oddness(const Draw *draw, size_t n, const Parikh *vector) {
    const Parikh all = parikh_of(draw->stretch);
    int distance = 0;
    for (size_t letter = 0; letter < word_letter_count(&draw->study->word); letter++)
        distance += abs(vector->of[letter] * (int)draw->stretch.count - all.of[letter] * (int)n);
    return distance;
}

/* A vector that does not occur is that of a window with one letter changed, so it has the same
 * length. The higher the level, the likelier it looks, and the odder one that does occur. */
static const char *draw_occurs(const Draw *draw) {
    enum { TRIES = 60, RIVALS_FOR_A_LEVEL = 2 };
    static const LevelRanges LENGTHS = {{2, 3}, {3, 5}, {4, 7}, {5, 9}};
    const Word *word = &draw->study->word;
    const size_t n = roll_at_level(draw, LENGTHS);
    const Factor stretch = roll_excerpt(draw);
    const bool occurs = roll_coin(draw);
    Parikh best = {{0}};
    size_t rivals = 0;
    if (!classes_follow_vectors(word) || !has_every_letter(word, stretch))
        return NULL;
    for (size_t tries = 0; tries < TRIES && rivals <= RIVALS_FOR_A_LEVEL * draw->level; tries++) {
        const size_t start = roll(draw->dice, 0, stretch.count - n);
        Parikh vector = parikh_of(factor_part(stretch, start, start + n));
        if (!occurs) {
            vector.of[stretch.at[roll(draw->dice, start, start + n - 1)]]--;
            vector.of[roll(draw->dice, 0, word_letter_count(word) - 1)]++;
            if (some_window_has(word, stretch, n, &vector))
                continue;
        }
        if (rivals++ == 0 || (oddness(draw, n, &vector) > oddness(draw, n, &best)) == occurs)
            best = vector;
    }
    return rivals == 0 ? NULL
                       : fmt("occurs %s %s", unstyled(seen_vector_text(word, &best)),
                             draw_argument(draw, stretch));
}

const QuestionKind OCCURS_KIND = {
    .name = "occurs",
    .arguments = {"VECTOR W", 2, 2},
    .topic = "What can occur",
    .make = ask_occurs,
    .practice = {.name = "occurs", .word = DEFAULT_WORD, .draw = draw_occurs},
    .paper = {.level = 3, .yardstick = BY_ARGUMENT}};
