#include "src/teach/selection.h"

#include <assert.h>
#include <string.h>

#include "src/teach/questions/named.h"

static Status parse_entry(Context *context, const char *entry, size_t *kind, size_t *points) {
    const char *rest = entry;
    const char *name = take_up_to(&rest, ":");
    uint64_t number = 1;
    TRY(parse_practice_kind(context, name, "kind of exercise", kind));
    if (skip_prefix(&rest, ":") &&
        (!skip_natural(&rest, &number) || *rest || number == 0 || number > MOST_POINTS))
        return FAIL(context, STATUS_INVALID,
                    "%s: the points of a kind are a whole number from 1 to %d, as in %s:2",
                    quoted(entry), MOST_POINTS, name);
    *points = (size_t)number;
    return STATUS_OK;
}

Status selection_parse(Context *context, const char *list, KindSelection *selection) {
    *selection = (KindSelection){.count = 0};
    while (*(list += strspn(list, ", "))) {
        if (selection->count == MOST_QUESTIONS)
            return FAIL(context, STATUS_INVALID, "a sheet has at most %d exercises",
                        MOST_QUESTIONS);
        TRY(parse_entry(context, take_up_to(&list, ", "), &selection->kinds[selection->count],
                        &selection->points[selection->count]));
        selection->count++;
    }
    return selection->count > 0 ? STATUS_OK
                                : FAIL(context, STATUS_INVALID, "--kinds names no kind");
}

const char *selection_text(const KindSelection *selection) {
    Text text = text_new();
    for (size_t i = 0; i < selection->count; i++) {
        text_join(&text, ",", practice_kind(selection->kinds[i])->name);
        if (selection->points[i] != 1)
            text_add(&text, ":%zu", selection->points[i]);
    }
    return text.at;
}

Status selection_fill(Study *study, bool must_vary, KindSelection *selection) {
    for (size_t i = 0; i < selection->count; i++) {
        const size_t kind = selection->kinds[i];
        const char *name = practice_kind(kind)->name;
        Pool *pool = &selection->pools[kind];
        if (question_kind_at(kind)->needs_plain)
            TRY(questions_need_plain(study->context, &study->word, fmt("the kind %s", name)));
        if (pool->answer_count == 0)
            TRY(pool_make(study, kind, pool));
        if (pool->answer_count == 0)
            return FAIL(study->context, STATUS_INVALID,
                        "this word has no exercise of the kind %s that can be done by hand", name);
        if (must_vary && !pool_varies(pool))
            return FAIL(study->context, STATUS_INVALID,
                        "for this word, all exercises of the kind %s have the same answer: leave "
                        "it out of --kinds",
                        name);
    }
    return STATUS_OK;
}

Status selection_usual(Study *study, bool must_vary, KindSelection *selection) {
    *selection = (KindSelection){.count = 0};
    for (size_t index = 0; index < PRACTICE_KIND_COUNT; index++) {
        const QuestionKind *kind = question_kind_at(index);
        Pool *pool = &selection->pools[index];
        if (!kind->paper.is_usual_for || !kind->paper.is_usual_for(&study->word))
            continue;
        TRY(pool_make(study, index, pool));
        if (must_vary ? pool_varies(pool) : pool->answer_count > 0) {
            selection->points[selection->count] = 1;
            selection->kinds[selection->count++] = index;
        } else {
            selection->lacks_some = true;
        }
    }
    if (selection->count == 0)
        return FAIL(study->context, STATUS_INVALID, "this word is too big for work by hand");
    return STATUS_OK;
}

void selection_draw(const KindSelection *selection, Dice dice, const char **names, size_t count) {
    enum { TRIES_FOR_A_NEW_ONE = 50 };
    assert(selection->count > 0);
    for (size_t i = 0; i < count; i++) {
        const Pool *pool = &selection->pools[selection->kinds[i % selection->count]];
        names[i] = pool_draw(pool, &dice);
        for (int tries = 0; tries < TRIES_FOR_A_NEW_ONE && texts_have(names, i, names[i]); tries++)
            names[i] = pool_draw(pool, &dice);
    }
}
