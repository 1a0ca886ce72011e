#include "src/teach/homework/reshaping.h"

#include <string.h>

#include "src/teach/homework/written.h"

enum { LONGEST_NUMBER = 30, MOST_LOST_ZEROS = 4, FIRST_YEAR = 1900 };

static const char *without_leading_zeros(const char *text) {
    Text plain = text_new();
    for (; *text; text++) {
        const bool begins_number = plain.count == 0 || !is_digit(plain.at[plain.count - 1]);
        if (!strchr(" {}", *text) && !(*text == '0' && begins_number && is_digit(text[1])))
            text_append(&plain, text, 1);
    }
    return plain.at;
}

/* A list of small numbers may become a date, such as 1, 2, 2003 or its count of days, or one long
 * number that is then rounded. */
static bool may_be_run_together(const char *cell, const char *key) {
    if (numeral_count(key) < 2 || strchr(cell, '/'))
        return false;
    for (uint64_t number = 0; *(cell += strcspn(cell, "0123456789"));)
        if (skip_natural(&cell, &number) && number >= FIRST_YEAR)
            return true;
    return false;
}

/* A line for each text with a comma that gives this number, whether the comma was taken for a
 * decimal one or for one between thousands. */
static const char *earlier_spellings(const char *number) {
    const bool has_comma = strchr(number, ',') != NULL;
    Text lines = text_new();
    for (size_t zeros = 1; zeros <= MOST_LOST_ZEROS; zeros++)
        text_add(&lines, "%s%s%s\n", number, has_comma ? "" : ",", repeated("0", zeros));
    for (size_t length = strlen(number); has_comma && number[length - 1] == '0'; length--)
        text_add(&lines, "%.*s\n", (int)length - 1, number);
    if (has_comma) {
        text_add(&lines, "%s\n", replaced(number, ",", ""));
        return lines.at;
    }
    text_add(&lines, "0,%s\n", number);
    for (size_t length = 1; length < strlen(number); length++)
        text_add(&lines, "%.*s,%s\n", (int)length, number, number + length);
    return lines.at;
}

bool may_be_reshaped(Context *context, const Question *question, const char *cell) {
    const char *key = question_key(question);
    if (same_text(without_leading_zeros(cell), without_leading_zeros(key)) ||
        may_be_run_together(cell, key))
        return true;
    const char *number = replaced(cell, " ", "");
    if (strlen(number) > LONGEST_NUMBER ||
        !all_digits(replaced(number + (*number == '-'), ",", "")))
        return false;
    for (const char *spellings = earlier_spellings(number); *spellings;)
        if (judge_written(context, question, next_line(&spellings)).verdict == VERDICT_RIGHT)
            return true;
    return false;
}
