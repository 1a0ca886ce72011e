#include "src/teach/pool.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "src/teach/questions/named.h"

enum { TRIES = 6000, MOST_FOUND = 500, FULL_WEIGHT = 4 };

typedef struct {
    size_t size;
    Id answer, name;
} Candidate;

typedef struct {
    Interner *names, *answers;
    Candidate *at;
    size_t count;
} Candidates;

static size_t size_of(const Question *question, const char *name, Yardstick yardstick) {
    size_t cells = 0;
    if (yardstick == BY_ARGUMENT)
        return strlen(name);
    const char *block = yardstick == BY_WORKING ? question->working : question->given;
    for (const char *at = block ? block : ""; *at; at++)
        cells += *at == '\t' || *at == '\n';
    return cells;
}

/* Rows with no cut would only have to be copied. */
static bool is_trivial(const Question *question) {
    Answer rest = question->answer;
    if (question->form.type != ANSWER_PIECES)
        return false;
    answer_next_member(&rest);
    return rest.count == 0;
}

static Status try_candidate(Study *study, const QuestionKind *kind, const char *name,
                            Candidates *found) {
    const size_t known = interner_count(found->names);
    Candidate candidate = {0};
    Question question;
    if (!name || !starts_with(name, kind->paper.begins ? kind->paper.begins : kind->name))
        return STATUS_OK;
    TRY(interner_add(study->context, found->names, name, strlen(name) + 1, &candidate.name));
    if (candidate.name < known)
        return STATUS_OK;
    const Status status = question_named(study, name, &question);
    if (status != STATUS_OK || !question_fits(&question) || is_trivial(&question))
        return status == STATUS_STOPPED ? status : STATUS_OK;
    const char *key = question_key(&question);
    TRY(interner_add(study->context, found->answers, key, strlen(key), &candidate.answer));
    candidate.size = size_of(&question, name, kind->paper.yardstick);
    found->at[found->count++] = candidate;
    return STATUS_OK;
}

static Status find_candidates(Study *study, size_t index, Candidates *found) {
    const QuestionKind *kind = question_kind_at(index);
    Dice dice = index;
    Draw draw;
    TRY(draw_begin(study, &dice, &draw));
    /* A small word may have nothing so hard, or only one answer to it. */
    for (size_t level = kind->paper.level + 1; level-- > 0 && interner_count(found->answers) < 2;) {
        draw.level = level;
        for (size_t tries = 0; tries < TRIES && found->count < MOST_FOUND; tries++) {
            const ScratchMark mark = scratch_mark();
            TRY(try_candidate(study, kind, kind->practice.draw(&draw), found));
            scratch_release(mark);
        }
    }
    return STATUS_OK;
}

static int compare_candidates(const void *left, const void *right) {
    const Candidate *a = left;
    const Candidate *b = right;
    if (a->size != b->size)
        return a->size < b->size ? -1 : 1;
    if (a->answer != b->answer)
        return a->answer < b->answer ? -1 : 1;
    return a->name < b->name ? -1 : 1;
}

/* Of the sorted candidates from `begin` on that have one size. */
static Pool pool_from(const Candidates *found, size_t begin, size_t *end) {
    Pool pool = {.names = scratch_allocate(found->count, sizeof(const char *)),
                 .ends = scratch_allocate(found->count, sizeof(size_t))};
    for (*end = begin; *end < found->count && found->at[*end].size == found->at[begin].size;
         ++*end) {
        const Candidate *candidate = &found->at[*end];
        if (*end == begin || candidate->answer != candidate[-1].answer)
            pool.answer_count++;
        pool.names[*end - begin] = interner_key(found->names, candidate->name);
        pool.ends[pool.answer_count - 1] = *end - begin + 1;
    }
    return pool;
}

static size_t run_begin(const Pool *pool, size_t answer) {
    return answer > 0 ? pool->ends[answer - 1] : 0;
}

/* An answer that few exercises have counts for less, or many students would get the same one. */
static size_t weight_of(const Pool *pool, size_t answer) {
    return MIN(pool->ends[answer] - run_begin(pool, answer), (size_t)FULL_WEIGHT);
}

static size_t total_weight(const Pool *pool) {
    size_t total = 0;
    for (size_t answer = 0; answer < pool->answer_count; answer++)
        total += weight_of(pool, answer);
    return total;
}

/* The best among those of one size. */
static Pool best_pool(const Candidates *found) {
    Pool best = {0};
    qsort(found->at, found->count, sizeof *found->at, compare_candidates);
    for (size_t begin = 0, end = 0; begin < found->count; begin = end) {
        const Pool pool = pool_from(found, begin, &end);
        if (pool_varies(&pool) != pool_varies(&best) ? pool_varies(&pool)
                                                     : total_weight(&pool) > total_weight(&best))
            best = pool;
    }
    return best;
}

Status pool_make(Study *study, size_t kind, Pool *pool) {
    Candidates found = {.at = scratch_allocate(MOST_FOUND, sizeof(Candidate))};
    found.names = scratch_interner(study->context);
    found.answers = scratch_interner(study->context);
    TRY(find_candidates(study, kind, &found));
    *pool = best_pool(&found);
    /* Where the size gives the answer away, sizes that are near each other count as one. */
    while (!pool_varies(pool) && interner_count(found.answers) > 1) {
        for (size_t i = 0; i < found.count; i++)
            found.at[i].size /= 2;
        *pool = best_pool(&found);
    }
    return STATUS_OK;
}

const char *pool_draw(const Pool *pool, Dice *dice) {
    assert(pool->answer_count > 0);
    size_t left = roll(dice, 0, total_weight(pool) - 1);
    size_t answer = 0;
    while (left >= weight_of(pool, answer))
        left -= weight_of(pool, answer++);
    return pool->names[roll(dice, run_begin(pool, answer), pool->ends[answer] - 1)];
}

const char *const *pool_shuffled(const Pool *pool, Dice *dice) {
    const size_t total = run_begin(pool, pool->answer_count);
    const char **runs =
        memcpy(scratch_allocate(total, sizeof *runs), pool->names, total * sizeof *runs);
    const char **names = scratch_allocate(total + 1, sizeof *names);
    for (size_t answer = 0; answer < pool->answer_count; answer++)
        dice_shuffle(dice, runs + run_begin(pool, answer),
                     pool->ends[answer] - run_begin(pool, answer), sizeof *runs);
    for (size_t round = 0, count = 0;; round++) {
        const size_t before = count;
        for (size_t answer = 0; answer < pool->answer_count; answer++)
            if (run_begin(pool, answer) + round < pool->ends[answer])
                names[count++] = runs[run_begin(pool, answer) + round];
        if (count - before < 2) {
            names[before] = NULL;
            return names;
        }
        dice_shuffle(dice, names + before, count - before, sizeof *names);
    }
}
