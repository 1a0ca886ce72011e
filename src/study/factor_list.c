#include "src/study/factor_list.h"

#include <assert.h>

#include "engine/numeration/expansion.h"
#include "engine/numeration/prefix.h"
#include "engine/search/factor_places.h"
#include "src/study/ways.h"

static void release_occurrences(Context *context, void *occurrences) {
    occurrences_free(context, occurrences);
}

static Occurrences *scratch_occurrences(Context *context) {
    return scratch_object(context, sizeof(Occurrences), release_occurrences);
}

static void release_blocks(Context *context, void *blocks) { kblocks_free(context, blocks); }

static Status begin_list(const Study *study, const mpz_t n, Digits *digits, FactorList *list) {
    BigParikh *prefix = scratch_big_parikh();
    KBlocks *blocks = scratch_object(study->context, sizeof *blocks, release_blocks);
    *list = (FactorList){.study = study, .n = n, .prefix = prefix, .blocks = blocks};
    TRY(classes_check_length(study->context, &study->word, window_length_of(n)));
    TRY(kblocks_of_measure(study->context, &study->word, blocks));
    TRY(numeration_digits(study->context, &study->word, n, digits));
    return numeration_prefix(study->context, &study->word, digits_numeral(digits), prefix);
}

/* The way that was cheaper for ρ(n) goes first, and the other is tried if that does not fit. */
static Status find_vectors(Study *study, const mpz_t n, Numeral digits, Occurrences *found) {
    Context *context = study->context;
    const uint64_t length = window_length_of(n);
    Inquiry inquiry;
    if (!word_has_search(&study->word)) {
        if (length == 0 || seams_may_fit(context, length))
            return occurrences_by_windows(context, &study->word, (size_t)length, found);
        return FAIL(context, STATUS_LIMIT,
                    "this word has no search, so its factors are found by sliding a window, and "
                    "one of this length does not fit the memory");
    }
    TRY(inquire(study, n, digits, &inquiry));
    const int ways = seams_may_fit(context, length) ? 2 : 1;
    bool by_digits = inquiry.way->reads_digits || ways == 1;
    Status status = STATUS_LIMIT;
    for (int way = 0; way < ways && status == STATUS_LIMIT; way++) {
        occurrences_free(context, found);
        if (by_digits)
            status = occurrences_by_digits(context, &study->word, digits, found);
        else
            status = occurrences_by_windows(context, &study->word, (size_t)length, found);
        by_digits = !by_digits;
    }
    assert(status != STATUS_OK || found->count == mpz_get_ui(inquiry.value));
    return status;
}

static void group_by_class(const Occurrences *found, FactorList *list) {
    list->classes = &found->classes;
    list->vector_count = interner_count(&found->classes);
    list->row_count = found->count;
    list->rows = scratch_allocate(found->count, sizeof(const Occurrence *));
    size_t *next_row = scratch_allocate(list->vector_count + 1, sizeof *next_row);
    for (size_t i = 0; i < found->count; i++)
        next_row[found->at[i].class + 1]++;
    for (size_t class = 1; class < list->vector_count; class ++)
        next_row[class] += next_row[class - 1];
    for (size_t i = 0; i < found->count; i++)
        list->rows[next_row[found->at[i].class]++] = &found->at[i];
}

Status list_vectors(Study *study, const mpz_t n, FactorList *list) {
    Digits *digits = scratch_digits(study->context);
    Occurrences *found = scratch_occurrences(study->context);
    TRY(begin_list(study, n, digits, list));
    TRY(find_vectors(study, n, digits_numeral(digits), found));
    group_by_class(found, list);
    return STATUS_OK;
}

Status list_with_class(Study *study, const mpz_t n, const Class *class, FactorList *list,
                       size_t *row) {
    Digits *digits = scratch_digits(study->context);
    Occurrences *found = scratch_occurrences(study->context);
    TRY(begin_list(study, n, digits, list));
    if (classes_follow_vectors(&study->word))
        TRY(find_vectors(study, n, digits_numeral(digits), found));
    else
        TRY(occurrences_by_digits(study->context, &study->word, digits_numeral(digits), found));
    group_by_class(found, list);
    *row = class_find(&found->classes, class);
    assert(*row != NO_ID);
    return STATUS_OK;
}

Status letters_at(const Study *study, const mpz_t position, size_t count, Factor *factor) {
    Letters *letters = scratch_letters(study->context);
    TRY(factor_at(study->context, &study->word, position, count, letters));
    *factor = letters_factor(letters);
    return STATUS_OK;
}

Status list_all_factors(Study *study, const mpz_t n, FactorList *list) {
    Context *context = study->context;
    if (mpz_cmp_ui(n, LONGEST_LISTED) > 0)
        return FAIL(context, STATUS_LIMIT,
                    "--all lists the factors of up to %d letters; without it, n may be of any size",
                    LONGEST_LISTED);
    if (mpz_sgn(n) == 0)
        return list_vectors(study, n, list);
    Occurrences *found = scratch_occurrences(context);
    TRY(begin_list(study, n, scratch_digits(context), list));
    list->has_all_factors = true;
    TRY(occurrences_of_factors(context, &study->word, mpz_get_ui(n), found));
    group_by_class(found, list);
    return STATUS_OK;
}

static size_t at_most_n(const FactorList *list, size_t count) {
    return mpz_cmp_ui(list->n, count) < 0 ? mpz_get_ui(list->n) : count;
}

Status factor_head(const FactorList *list, size_t row, size_t count, Factor *head) {
    return letters_at(list->study, list->rows[row]->position, at_most_n(list, count), head);
}

Status factor_tail(const FactorList *list, size_t row, size_t count, Factor *tail) {
    mpz_ptr position = scratch_number();
    count = at_most_n(list, count);
    mpz_add(position, list->rows[row]->position, list->n);
    mpz_sub_ui(position, position, count);
    return letters_at(list->study, position, count, tail);
}

mpz_ptr factor_letter_count(const FactorList *list, size_t row, size_t seen) {
    const Word *word = &list->study->word;
    mpz_ptr count = scratch_number();
    mpz_ptr change = scratch_number();
    for (size_t letter = 0; letter < word_letter_count(word); letter++) {
        if (word_seen(word, letter) != seen)
            continue;
        mpz_set_si(change, list->rows[row]->relative.of[letter]);
        mpz_add(count, count, change);
        mpz_add(count, count, list->prefix->of[letter]);
    }
    return count;
}

Class factor_class(const FactorList *list, size_t row) {
    return class_interned(list->classes, list->rows[row]->class);
}

mpz_ptr position_from_one(const mpz_t position) {
    mpz_ptr next = scratch_number();
    mpz_add_ui(next, position, 1);
    return next;
}

mpz_ptr factor_first_at(const FactorList *list, size_t row) {
    return position_from_one(list->rows[row]->position);
}
