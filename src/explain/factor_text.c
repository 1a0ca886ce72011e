#include "src/explain/factor_text.h"

#include "src/explain/class_text.h"

enum { BRIEF = 22, WIDEST_VECTOR = 30, LEAST_LETTERS = 13, MOST_LETTERS_ON_A_PAGE = 1 << 21 };

static const char *count_clause(const FactorList *list) {
    const Wording *wording = wording_of(&list->study->word);
    if (wording->is_factor)
        return fmt("the word has %s of this length", counted(list->vector_count, "factor"));
    return fmt("the %s of this length %s %zu %s",
               list->has_all_factors ? counted(list->row_count, "factor") : "factors",
               list->has_all_factors && list->row_count == 1 ? "has" : "have", list->vector_count,
               list->vector_count == 1 ? wording->full_noun : wording->full_nouns);
}

const char *factor_list_summary(const FactorList *list) {
    const Word *word = &list->study->word;
    const size_t length = mpz_fits_ulong_p(list->n) ? mpz_get_ui(list->n) : SIZE_MAX;
    return fmt(STRONG
               "%s" PLAIN
               ": %s.\n%sA vector counts the letters (%s). Positions in the word start at 1.",
               rho_text(list->n, BRIEF, (Id)list->vector_count), count_clause(list),
               *measure_mention(word) ? fmt("%s\n", measure_sentence_at(word, length)) : "",
               seen_letters_listed(word, ","));
}

const char *factor_counts_text(const FactorList *list, size_t row, const char *separator) {
    Text counts = text_new();
    for (size_t seen = 0; seen < word_seen_count(&list->study->word); seen++)
        text_join(&counts, separator, number_text(factor_letter_count(list, row, seen)));
    return counts.at;
}

static const char *row_vector(const FactorList *list, size_t row) {
    return fmt("(%s)", factor_counts_text(list, row, ","));
}

static bool begins_group(const FactorList *list, size_t row) {
    return row == 0 || list->rows[row]->class != list->rows[row - 1]->class;
}

/* A vector stands once, beside the first factor that has it. */
static const char *leading_cells(const FactorList *list, size_t row, bool with_vector) {
    const char *relative = seen_vector_text(&list->study->word, &list->rows[row]->relative);
    const char *position = number_brief(factor_first_at(list, row), BRIEF);
    if (!begins_group(list, row))
        return fmt("%s\t" LINK "%s" PLAIN, with_vector ? "\t" : "", position);
    if (!with_vector)
        return fmt(LINK "%s" PLAIN "\t%s", relative, position);
    return fmt(LINK "%s" PLAIN "\t%s\t%s", row_vector(list, row), relative, position);
}

static Status shortened_factor(const FactorList *list, size_t row, size_t most, const char **text) {
    const Word *word = &list->study->word;
    Factor head;
    Factor tail;
    if (mpz_cmp_ui(list->n, most) <= 0) {
        TRY(factor_head(list, row, most, &head));
        *text = factor_as_seen(word, head);
        return STATUS_OK;
    }
    const size_t half = (most - width_of("…")) / 2;
    TRY(factor_head(list, row, half, &head));
    TRY(factor_tail(list, row, half, &tail));
    *text = fmt("%s…%s", factor_as_seen(word, head), factor_as_seen(word, tail));
    return STATUS_OK;
}

static const char *class_cell(const FactorList *list, size_t row) {
    const Wording *wording = wording_of(&list->study->word);
    if (!wording->factor_cell)
        return "";
    return fmt("%s\t", begins_group(list, row) ? wording->factor_cell(list, row) : "");
}

/* The heading and the rows, lined up as far as the factors. */
static const char *leading_columns(const FactorList *list, bool with_vector) {
    const Wording *wording = wording_of(&list->study->word);
    Text rows = text_new();
    size_t group = 0;
    text_add(&rows, ACCENT "\t%s%srelative\tfirst at\t\n",
             wording->factor_cell ? fmt("%s\t", wording->noun) : "", with_vector ? "vector\t" : "");
    for (size_t row = 0; row < list->row_count; row++) {
        const ScratchMark mark = scratch_mark();
        if (begins_group(list, row))
            text_add(&rows, "%2zu", ++group);
        text_add(&rows, "\t%s%s\t\n", class_cell(list, row), leading_cells(list, row, with_vector));
        scratch_release(mark);
    }
    return tabulated(rows.at, "");
}

static const char *relative_remark(const FactorList *list, bool with_vector) {
    Text counts = text_new();
    if (with_vector)
        return "A relative vector is the vector less that of the prefix, in row 1.";
    for (size_t seen = 0; seen < word_seen_count(&list->study->word); seen++)
        text_join(&counts, ", ", number_brief(factor_letter_count(list, 0, seen), BRIEF));
    return fmt("Each vector is the relative one below plus that of the prefix, (%s).", counts.at);
}

static bool ends_group(const FactorList *list, size_t row) {
    return row + 1 == list->row_count || begins_group(list, row + 1);
}

/* A class that is too wide for a column stands under its factors. */
static Status add_class(const FactorList *list, size_t row, size_t width, Text *page) {
    static const char INDENT[] = "      ";
    const char *note = NULL;
    TRY(wording_of(&list->study->word)->factor_note(list, row, &note));
    const char *lines = wrapped(note, width - sizeof INDENT);
    while (*lines)
        text_add(page, "%s%s\n", INDENT, next_line(&lines));
    return STATUS_OK;
}

Status factor_list_page(const FactorList *list, size_t width, const char **text) {
    const Word *word = &list->study->word;
    const bool with_vector = width_of(row_vector(list, 0)) <= WIDEST_VECTOR;
    if (list->has_all_factors && list->row_count * mpz_get_ui(list->n) > MOST_LETTERS_ON_A_PAGE)
        return FAIL(list->study->context, STATUS_LIMIT,
                    "the result is too long for a page: add -o FILE to save it");
    const char *lines = leading_columns(list, with_vector);
    const size_t room =
        (width - MIN(width, width_of(lines))) / alphabet_width(word_seen_alphabet(word));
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
        if (wording_of(word)->factor_note && ends_group(list, row))
            TRY(add_class(list, row, width, &page));
        scratch_release(mark);
    }
    *text = page.at;
    return STATUS_OK;
}
