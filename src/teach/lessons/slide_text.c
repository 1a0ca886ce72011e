#include "src/teach/lessons/slide_text.h"

/* Under a view the last caption stays until there is a new one, or a question has been solved. On a
 * board each is added to those before. */
static const char *narration(const Lesson *lesson, const Slide *slide, size_t beat, bool is_live) {
    Text text = text_new();
    for (size_t i = slide->beats.first; i <= beat; i++) {
        const Beat *earlier = &lesson->beats.at[i];
        if (!slide->is_board && (earlier->text || earlier->role == BEAT_SOLVES))
            text_cut(&text, 0);
        if (earlier->text)
            text_join(&text, "\n\n",
                      lesson_phrase(lesson, is_live ? earlier->text : earlier->printed));
    }
    return slide->is_board ? text.at : replaced(text.at, "\n\n", "\n");
}

const char *beat_narration(const Lesson *lesson, const Slide *slide, size_t beat) {
    return narration(lesson, slide, beat, true);
}

const char *beat_printed(const Lesson *lesson, const Slide *slide, size_t beat) {
    return narration(lesson, slide, beat, false);
}

/* With their letters. */
static const char *choices_text(const Lesson *lesson, const Ask *ask) {
    Text text = text_new();
    for (size_t i = 0; i < ask->choices.count; i++)
        text_join(&text, "\n",
                  fmt("  " ACCENT "%c)" PLAIN " %s", 'a' + (int)i,
                      lesson_phrase(lesson, lesson->choices.at[ask->choices.first + i])));
    return text.at;
}

static void add_part(Text *text, const char *separator, const char *part) {
    if (*part)
        text_join(text, separator, part);
}

const char *beat_text(const Lesson *lesson, const Slide *slide, size_t beat,
                      const Question *question, const Attempt *attempt) {
    const char *gap = slide->is_board ? "\n\n" : "\n";
    const BeatRole role = lesson->beats.at[beat].role;
    Text text = text_new();
    text_put(&text, beat_narration(lesson, slide, beat));
    if (role == BEAT_TELLS)
        return text.at;
    const Ask *ask = &lesson->asks.at[lesson->beats.at[beat].ask];
    const char *comment = lesson_phrase(lesson, ask->comment);
    add_part(&text, gap,
             question_line(ask->text ? lesson_phrase(lesson, ask->text) : question->text));
    if (role == BEAT_ASKS) {
        add_part(&text, "\n", question_block(question->given));
        add_part(&text, "\n", choices_text(lesson, ask));
        add_part(&text, gap, attempt_hint(attempt));
    } else if (ask->kind == ASK_OPEN) {
        add_part(&text, gap, attempt_verdict(attempt, comment));
    } else {
        if (slide->is_board)
            add_part(&text, "\n", question_block(question->working));
        add_part(&text, gap, attempt_verdict(attempt, question->solution));
        add_part(&text, " ", comment);
    }
    return text.at;
}
