#include "src/teach/practice/practice.h"

#include <assert.h>

#include "src/explain/word_names.h"
#include "src/teach/questions/named.h"

static bool fits(const char *sentence, const char *block) {
    const char *lines =
        fmt("%s\n\n%s", wrapped(sentence, PRACTICE_COLUMNS), block ? tabulated(block, "  ") : "");
    if (line_count(lines) > PRACTICE_ROWS)
        return false;
    while (*lines)
        if (width_of(next_line(&lines)) > PRACTICE_COLUMNS)
            return false;
    return true;
}

bool question_fits(const Question *question) {
    return fits(question->text, question->given) && fits(question->solution, question->working);
}

bool texts_have(const char *const *texts, size_t count, const char *text) {
    for (size_t i = 0; i < count; i++)
        if (same_text(texts[i], text))
            return true;
    return false;
}

/* It draws several questions and chooses among their different answers, so that the commonest one
 * is not worth guessing. It leaves the name NULL if no try gives a question that fits. */
static Status try_level(Study *study, size_t kind, const Draw *draw, const char **name) {
    enum { TRIES = 200, ENOUGH_FITTING = 30, ENOUGH_ANSWERS = 4 };
    const char *names[ENOUGH_ANSWERS];
    const char *keys[ENOUGH_ANSWERS];
    size_t count = 0;
    size_t fitting = 0;
    for (int tries = 0; tries < TRIES && fitting < ENOUGH_FITTING && count < ENOUGH_ANSWERS;
         tries++) {
        const ScratchMark mark = scratch_mark();
        const char *drawn = practice_kind(kind)->draw(draw);
        Question question = {0};
        const Status status = drawn ? question_named(study, drawn, &question) : STATUS_INVALID;
        if (status == STATUS_STOPPED)
            return status;
        const bool is_fit = status == STATUS_OK && question_fits(&question);
        fitting += is_fit;
        if (is_fit && !texts_have(keys, count, question_key(&question))) {
            names[count] = drawn;
            keys[count++] = question_key(&question);
        } else {
            scratch_release(mark);
        }
    }
    if (count > 0)
        *name = names[roll(draw->dice, 0, count - 1)];
    return STATUS_OK;
}

Status practice_draw(Study *study, size_t kind, size_t level, Dice *dice, const char **name) {
    assert(kind < PRACTICE_KIND_COUNT && level < PRACTICE_LEVELS);
    Draw draw;
    *name = NULL;
    TRY(draw_begin(study, dice, &draw));
    /* A word with nothing at this level gives an easier question, or else a harder one. */
    for (size_t tried = 0; tried < PRACTICE_LEVELS && !*name; tried++) {
        draw.level = tried <= level ? level - tried : tried;
        TRY(try_level(study, kind, &draw, name));
    }
    return STATUS_OK;
}

static size_t any_kind(KindSet kinds, Dice *dice) {
    size_t listed[PRACTICE_KIND_COUNT] = {0};
    size_t count = 0;
    for (size_t kind = 0; kind < PRACTICE_KIND_COUNT; kind++)
        if (has_kind(kinds, kind))
            listed[count++] = kind;
    return listed[roll(dice, 0, count - 1)];
}

/* Each round of the course asks every kind twice. After the last round, any kind may come. */
static size_t due_kind(const Score *scores, KindSet kinds, Dice *dice) {
    enum { TURNS_IN_A_ROUND = 2 };
    for (size_t round = 1; round <= PRACTICE_LEVELS; round++)
        for (size_t kind = 0; kind < PRACTICE_KIND_COUNT; kind++)
            if (has_kind(kinds, kind) && scores[kind].asked < round * TURNS_IN_A_ROUND)
                return kind;
    return any_kind(kinds, dice);
}

/* After a kind that is itself owed, the course goes on half of the time. Otherwise two hard kinds
 * would keep a student from all the others. */
size_t practice_next_kind(const Score *scores, KindSet kinds, size_t last_kind, Dice *dice) {
    const bool has_last = last_kind < PRACTICE_KIND_COUNT;
    KindSet missed = 0;
    if (has_last && kinds != (KindSet)1 << last_kind)
        kinds &= ~((KindSet)1 << last_kind);
    for (size_t kind = 0; kind < PRACTICE_KIND_COUNT; kind++)
        missed |= (KindSet)(has_kind(kinds, kind) && scores[kind].owed > 0) << kind;
    if (!missed || (has_last && scores[last_kind].owed > 0 && roll(dice, 0, 1) == 0))
        return due_kind(scores, kinds, dice);
    return any_kind(missed, dice);
}

const char *practice_word_line(const Word *word) {
    const char *label = measure_label(word, SIZE_MAX);
    if (has_new_rules(word))
        label = *label ? fmt("%s, rewritten", label) : "rewritten";
    return *label ? fmt("%s: %s", label, rules_spaced(word)) : rules_spaced(word);
}

const char *practice_opening(const Word *word) {
    return has_new_rules(word) ? word_statement(word) : "";
}
