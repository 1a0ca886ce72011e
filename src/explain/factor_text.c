#include "src/explain/factor_text.h"

enum { BRIEF = 22, WIDEST_VECTOR = 30, LEAST_LETTERS = 13, MOST_LETTERS_ON_A_PAGE = 1 << 21 };

const char *factor_list_summary(const FactorList *list) {
    const Word *word = &list->study->word;
    const char *n = number_brief(list->n, BRIEF);
    Text letters = text_new();
    for (size_t i = 0; i < word_letter_count(word); i++)
        text_join(&letters, ",", letter_text(word, word->sorted[i]));
    return fmt(STRONG "ρ(%s) = %s" PLAIN ": the %s of this length %s %s.\nA vector counts the "
                      "letters (%s). Positions in the word start at 1.",
               n, value_text((Id)list->vector_count),
               list->has_all_factors ? counted(list->row_count, "factor") : "factors",
               list->has_all_factors && list->row_count == 1 ? "has" : "have",
               counted(list->vector_count, "Parikh vector"), letters.at);
}

static bool has_narrow_vectors(const FactorList *list) {
    const Word *word = &list->study->word;
    return width_of(window_vector_text(word, list->prefix, &list->rows[0]->relative)) <=
           WIDEST_VECTOR;
}

static bool begins_group(const FactorList *list, size_t row) {
    return row == 0 || !parikh_equal(&list->rows[row]->relative, &list->rows[row - 1]->relative);
}

/* A vector stands once, beside the first factor that has it. */
static const char *leading_cells(const FactorList *list, size_t row, bool with_vector) {
    const Word *word = &list->study->word;
    const Parikh *relative = &list->rows[row]->relative;
    const char *position = number_brief(factor_first_at(list, row), BRIEF);
    if (!begins_group(list, row))
        return fmt("%s\t" LINK "%s" PLAIN, with_vector ? "\t" : "", position);
    if (!with_vector)
        return fmt(LINK "%s" PLAIN "\t%s", vector_text(word, relative), position);
    return fmt(LINK "%s" PLAIN "\t%s\t%s", window_vector_text(word, list->prefix, relative),
               vector_text(word, relative), position);
}

static Status shortened_factor(const FactorList *list, size_t row, size_t most, const char **text) {
    const Word *word = &list->study->word;
    Factor head;
    Factor tail;
    if (mpz_cmp_ui(list->n, most) <= 0) {
        TRY(factor_head(list, row, most, &head));
        *text = letters_text(word, head);
        return STATUS_OK;
    }
    const size_t half = (most - width_of("…")) / 2;
    TRY(factor_head(list, row, half, &head));
    TRY(factor_tail(list, row, half, &tail));
    *text = fmt("%s…%s", letters_text(word, head), letters_text(word, tail));
    return STATUS_OK;
}

/* The heading and the rows, lined up as far as the factors. */
static const char *leading_columns(const FactorList *list, bool with_vector) {
    Text rows = text_new();
    size_t group = 0;
    text_add(&rows, ACCENT "\t%srelative\tfirst at\t\n", with_vector ? "vector\t" : "");
    for (size_t row = 0; row < list->row_count; row++) {
        const ScratchMark mark = scratch_mark();
        if (begins_group(list, row))
            text_add(&rows, "%2zu", ++group);
        text_add(&rows, "\t%s\t\n", leading_cells(list, row, with_vector));
        scratch_release(mark);
    }
    return tabulated(rows.at, "");
}

static const char *relative_remark(const FactorList *list, bool with_vector) {
    const Word *word = &list->study->word;
    Text counts = text_new();
    if (with_vector)
        return "A relative vector is the vector less that of the prefix, in row 1.";
    for (size_t i = 0; i < word_letter_count(word); i++)
        text_join(&counts, ", ", number_brief(list->prefix->of[word->sorted[i]], BRIEF));
    return fmt("Each vector is the relative one below plus that of the prefix, (%s).", counts.at);
}

Status factor_list_page(const FactorList *list, size_t width, const char **text) {
    const Word *word = &list->study->word;
    const bool with_vector = has_narrow_vectors(list);
    if (list->has_all_factors && list->row_count * mpz_get_ui(list->n) > MOST_LETTERS_ON_A_PAGE)
        return FAIL(list->study->context, STATUS_LIMIT,
                    "the result is too long for a page: add -o FILE to save it");
    const char *lines = leading_columns(list, with_vector);
    const size_t room = (width - MIN(width, width_of(lines))) / letter_width(word);
    const size_t most = list->has_all_factors ? LONGEST_LISTED : MAX(room, LEAST_LETTERS);
    Text page = text_new();
    text_add(&page, "%s\n%s\n\n", wrapped(factor_list_summary(list), width),
             wrapped(relative_remark(list, with_vector), width));
    text_add(&page, "%sthe factor there" PLAIN "\n", next_line(&lines));
    for (size_t row = 0; row < list->row_count; row++) {
        const ScratchMark mark = scratch_mark();
        const char *factor = NULL;
        TRY(shortened_factor(list, row, most, &factor));
        text_add(&page, "%s%s\n", next_line(&lines), factor);
        scratch_release(mark);
    }
    *text = page.at;
    return STATUS_OK;
}
