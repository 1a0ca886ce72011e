#include "src/parse/check/titles.h"

#include <string.h>

enum { MOST_WORDS = 64, MOST_REPORTED = 4, REPORTED_WIDTH = 30 };

static const char DIGITS[] = "0123456789";
static const char LETTERS[] = "abcdefghijklmnopqrstuvwxyz";

typedef struct {
    const char *at[MOST_WORDS];
    size_t count;
} Words;

static Words words_of(const char *line) {
    static const char BREAKS[] = " \t,;:|\"";
    Words words = {.count = 0};
    while (*(line += strspn(line, BREAKS)) && words.count < MOST_WORDS)
        words.at[words.count++] = take_up_to(&line, BREAKS);
    return words;
}

bool stands_for_a_number(const char *word) {
    return is_listed("|zero|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|"
                     "nan|na|n/a|null|none|inf|?|??|-|–|",
                     lower_case(word));
}

static bool is_integer(const char *word) {
    int64_t value = 0;
    return cell_integer(word, &value);
}

static bool has_year(Words words) {
    for (size_t i = 0; i < words.count; i++) {
        const char *digits = words.at[i] + strcspn(words.at[i], DIGITS);
        for (; *digits; digits += strcspn(digits, DIGITS)) {
            const size_t length = strspn(digits, DIGITS);
            if (length == 4 && (starts_with(digits, "19") || starts_with(digits, "20")))
                return true;
            digits += length;
        }
    }
    return false;
}

static size_t longest_run_of_letters(const char *line) {
    size_t longest = 0;
    for (line = lower_case(line); *line; line += strcspn(line, LETTERS)) {
        const size_t length = strspn(line, LETTERS);
        longest = MAX(longest, length);
        line += length;
    }
    return longest;
}

static size_t longest_run_of_integers(Words words) {
    size_t longest = 0;
    size_t run = 0;
    for (size_t i = 0; i < words.count; i++) {
        run = is_integer(words.at[i]) ? run + 1 : 0;
        longest = MAX(longest, run);
    }
    return longest;
}

/* 0 -> 01 or 01/02/0: the title names the word. */
static bool spells_a_word(const char *line) {
    const char *tight = replaced(replaced(replaced(line, " ", ""), "→", "->"), "↦", "->");
    const char *arrow = strstr(tight, "->0");
    return (arrow && is_digit(arrow[strlen("->0")])) ||
           (strchr(tight, '/') && !tight[strspn(tight, "0123456789/")]);
}

/* Two cells that end in a number are a term, however faulty. */
static bool is_a_faulty_pair(const char *line, Words words) {
    const Row row = row_of(line);
    if (row.separator != ' ' && row.count == 2 && is_integer(row.at[1]))
        return true;
    if (words.count != 2 || !is_integer(words.at[1]))
        return false;
    return width_of(words.at[0]) == 1 || strpbrk(words.at[0], DIGITS);
}

/* "20 values", "1. Homework" or "25 December 2026". */
static bool number_belongs_to_a_title(Words words) {
    const char *first = words.at[0];
    return first[strlen(first) - 1] == '.' || has_year(words) ||
           is_listed("|values|terms|numbers|rows|entries|letters|first|bonacci|",
                     lower_case(words.at[1]));
}

/* "12:30 pm", or a label and a count such as "Letters: 0, 1, 2". */
static bool is_time_or_count(const char *line) {
    const char *sign = strpbrk(line, ":=");
    if (!sign)
        return false;
    if (is_digit(*line))
        return *sign == ':' && strspn(sign + 1, DIGITS) == 2 && longest_run_of_letters(sign) > 1;
    const char *count = replaced(replaced(sign + 1, " ", ""), "{", "");
    return starts_with(count, "0,1,2") || starts_with(count, "1,2,3");
}

static bool could_be_data(const char *line, Words words) {
    const bool is_row_of_units = words.count == 2 && same_text(words.at[1], "-");
    if (words.count <= 2 && stands_for_a_number(words.at[0]) && !is_row_of_units)
        return true;
    if (!strpbrk(line, DIGITS) || spells_a_word(line) || is_time_or_count(line))
        return false;
    if (is_a_faulty_pair(line, words))
        return true;
    const size_t letters_needed = is_digit(*words.at[0]) ? 3 : 1;
    if (longest_run_of_letters(line) < letters_needed && width_of(line) == strlen(line))
        return !has_year(words) || longest_run_of_integers(words) > 1;
    if (!is_integer(words.at[0]))
        return words.count == 1 && longest_run_of_letters(line) == 0;
    if (words.count == 1 || stands_for_a_number(words.at[1]) || is_integer(words.at[1]))
        return true;
    return words.count == 2 && !number_belongs_to_a_title(words);
}

static Status refuse(const Titles *titles, size_t line, const char *shown_line) {
    return FAIL_IN_LINE(titles->input, line,
                        "%s could be data, but cannot be read as that: write its numbers as "
                        "the other lines do, or put # in front if it is a title",
                        shown_line);
}

static void doubt(const Titles *titles, Doubt *slot, const char *line) {
    slot->line = titles->input->line_number;
    text_cut(&slot->shown, 0);
    text_put(&slot->shown, quoted(line));
}

static void note_doubts(Titles *titles, const char *line, Words words) {
    const bool is_numbered = is_integer(words.at[0]);
    const bool ends_in_a_pair = words.count > 2 && is_integer(words.at[words.count - 1]) &&
                                is_integer(words.at[words.count - 2]);
    if (spells_a_word(line) || is_time_or_count(line))
        return;
    if ((is_numbered && !number_belongs_to_a_title(words)) || longest_run_of_integers(words) > 2)
        doubt(titles, &titles->before_bare_terms, line);
    if (is_numbered || (ends_in_a_pair && longest_run_of_integers(words) == 2)) {
        cell_integer(words.at[is_numbered ? 0 : words.count - 2], &titles->number);
        doubt(titles, &titles->numbered, line);
    }
}

static void report(Titles *titles, const char *line) {
    if (titles->count++ < MOST_REPORTED)
        text_join(&titles->first_ones, ", ",
                  fmt("line %zu ('%s')", titles->input->line_number,
                      clipped(printable(trimmed(line)), REPORTED_WIDTH)));
}

Titles titles_new(Input *input) {
    return (Titles){.input = input,
                    .first_ones = text_new(),
                    .before_bare_terms.shown = text_new(),
                    .numbered.shown = text_new()};
}

bool line_is_void(const char *line) {
    while (skip_blanks(&line) || SKIP_ANY(&line, "\"\"", ",", ";"))
        continue;
    const bool is_rule =
        (strstr(line, "--") || strstr(line, "==")) && !line[strspn(line, "-=+|: \t")];
    return *line == '\0' || *line == '#' || is_rule || starts_with(line, "```");
}

Status titles_pass(Titles *titles, const char *line) {
    TRY(refuse_failed_cell(titles->input, line));
    const Words words = words_of(line);
    if (line_is_void(line) || words.count == 0)
        return STATUS_OK;
    if (could_be_data(line, words))
        return refuse(titles, titles->input->line_number, quoted(line));
    note_doubts(titles, line, words);
    report(titles, line);
    return STATUS_OK;
}

Status titles_pass_remark(Titles *titles, const char *line) {
    if (!line_is_void(line) && strpbrk(line, DIGITS))
        return refuse(titles, titles->input->line_number, quoted(line));
    return titles_pass(titles, line);
}

Status titles_end(const Titles *titles, mpz_srcptr n) {
    const Doubt *settled = n ? &titles->numbered : &titles->before_bare_terms;
    if (settled->line == 0 || (n && mpz_cmp_si(n, (long)titles->number + 1) != 0))
        return STATUS_OK;
    return refuse(titles, settled->line, settled->shown.at);
}

const char *titles_note(const Titles *titles) {
    if (titles->count == 0)
        return "";
    return fmt("Passed over as %s: %s%s.", titles->count == 1 ? "a title" : "titles",
               titles->first_ones.at,
               titles->count > MOST_REPORTED ? fmt(" and %zu more", titles->count - MOST_REPORTED)
                                             : "");
}

const char *without_remarks(const char *line) {
    if (!strchr(line, '('))
        return line;
    Text rest = text_new();
    for (const char *open = strchr(line, '('); open; open = strchr(line, '(')) {
        const char *close = strchr(open, ')');
        if (!close)
            break;
        const bool is_remark = !strchr("0123456789(+-", open[1]);
        text_append(&rest, line, (size_t)((is_remark ? open : open + 1) - line));
        line = is_remark ? close + 1 : open + 1;
    }
    text_put(&rest, line);
    return rest.at;
}
