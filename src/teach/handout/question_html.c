#include "src/teach/handout/question_html.h"

#include "src/formats/html.h"
#include "src/teach/attempt.h"
#include "src/teach/handout/prose_html.h"
#include "src/teach/lessons/asking.h"

/* Every choice unfolds, so that the right one looks like the others. */
static void add_choices(Text *html, Context *context, const Lesson *lesson, const Ask *ask) {
    const Question question = question_of_choices(ask->choices.count, ask->right_choice);
    text_put(html, "<ol class=\"choices\" type=\"a\">\n");
    for (size_t i = 0; i < ask->choices.count; i++) {
        const char *choice = lesson_phrase(lesson, lesson->choices.at[ask->choices.first + i]);
        const Judgement judgement =
            ask_judge(context, lesson, ask, &question, fmt("%c", 'a' + (int)i));
        const char *verdict = judgement.verdict == VERDICT_RIGHT
                                  ? FRESH "Right."
                                  : fmt(WARNING "No." PLAIN " %s", judgement.hint);
        text_add(html, "<li><details class=\"hint\"><summary>%s</summary>\n%s</details></li>\n",
                 html_styled(choice, false), prose_html(verdict));
    }
    text_put(html, "</ol>\n");
}

/* Those for one wrong answer are left out, since nothing is typed here. */
static void add_hints(Text *html, const Lesson *lesson, const Ask *ask) {
    for (size_t i = 0; i < ask->hints.count; i++) {
        const OwnHint *hint = &lesson->hints.at[ask->hints.first + i];
        if (!hint->answer)
            text_add(html, "<details class=\"hint\"><summary>Hint</summary>\n%s</details>\n",
                     prose_html(lesson_phrase(lesson, hint->text)));
    }
}

const char *question_html(Context *context, const Lesson *lesson, const Ask *ask,
                          const Question *question) {
    Text html = text_new();
    text_put(&html, prose_html(question_line(question->text)));
    text_put(&html, prose_html(question_block(question->given)));
    if (ask->kind == ASK_CHOICE)
        add_choices(&html, context, lesson, ask);
    else
        add_hints(&html, lesson, ask);
    return html.at;
}

const char *solution_html(const Lesson *lesson, const Ask *ask, const Question *question,
                          bool with_working) {
    const char *comment = prose_html(lesson_phrase(lesson, ask->comment));
    if (ask->kind == ASK_OPEN)
        return comment;
    return fmt("%s%s%s", with_working ? prose_html(question_block(question->working)) : "",
               prose_html(question->solution), comment);
}
