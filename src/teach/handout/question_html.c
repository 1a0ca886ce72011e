#include "src/teach/handout/question_html.h"

#include <string.h>

#include "src/formats/html.h"
#include "src/teach/attempt.h"
#include "src/teach/lessons/prose_html.h"

static const char *given_html(const char *block, Printed *given) {
    const char *table = bare_table(block);
    const NearestTable earlier = printed_nearest(given, table);
    const bool is_known = earlier.shared_rows > 1 && same_text(earlier.table, table);
    printed_add(given, is_known ? bare_table("") : table);
    if (!is_known)
        return prose_html(question_block(block));
    return fmt("<p>Use the table of <a href=\"#question-%zu\">question %zu</a>.</p>\n",
               earlier.number, earlier.number);
}

static const char *choices_html(const Lesson *lesson, const Ask *ask) {
    Text items = text_new();
    for (size_t i = 0; i < ask->choices.count; i++)
        text_add(
            &items, "<li>%s</li>\n",
            html_styled(lesson_phrase(lesson, lesson->choices.at[ask->choices.first + i]), false));
    return items.count > 0 ? fmt("<ol type=\"a\">\n%s</ol>\n", items.at) : "";
}

const char *question_html(const Lesson *lesson, size_t ask, const Question *question,
                          Printed *given) {
    return fmt("%s%s%s",
               prose_html(fmt(STRONG "Question %zu." PLAIN " %s", ask + 1, question->text)),
               given_html(question->given, given), choices_html(lesson, &lesson->asks.at[ask]));
}

static const char *own_hints(const Lesson *lesson, const Ask *ask, bool are_particular) {
    Text html = text_new();
    for (size_t i = 0; i < ask->hints.count; i++) {
        const OwnHint *hint = &lesson->hints.at[ask->hints.first + i];
        const char *wrong = lesson_phrase(lesson, hint->answer);
        const char *text = lesson_phrase(lesson, hint->text);
        if (are_particular == (*wrong != '\0'))
            text_put(&html, prose_html(*wrong ? fmt(QUIET "If you said %s:" PLAIN " %s",
                                                    printable(wrong), text)
                                              : text));
    }
    return html.at;
}

const char *hints_html(const Lesson *lesson, const Ask *ask) {
    return own_hints(lesson, ask, false);
}

/* A question may set its table in several columns, so a row can be a part of one of its lines. */
static bool repeats_given(const Question *question) {
    enum { ROWS_BY_CHANCE = 1 };
    const char *given = replaced(bare_table(question->given), "\n", " ");
    size_t count = 0;
    for (const char *lines = question->working; *lines;)
        count += strstr(given, fmt(" %s ", bare_row(next_line(&lines)))) != NULL;
    return count > ROWS_BY_CHANCE;
}

const char *answer_html(const Lesson *lesson, const Ask *ask, const Question *question,
                        bool with_working) {
    const char *working = with_working && !repeats_given(question) ? question->working : NULL;
    return fmt("%s%s%s%s", prose_html(question_block(working)), prose_html(question->solution),
               prose_html(lesson_phrase(lesson, ask->comment)), own_hints(lesson, ask, true));
}
