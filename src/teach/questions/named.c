#include "src/teach/questions/named.h"

#include <string.h>

#include "src/explain/word_names.h"
#include "src/teach/questions/kinds.h"

static const char *name_at(size_t index) {
    return question_kind_at(index) ? question_kind_at(index)->name : NULL;
}

static Status find_kind(Context *context, const char *name, const QuestionKind **kind) {
    Text known = text_new();
    for (size_t i = 0; name_at(i); i++) {
        *kind = question_kind_at(i);
        if (same_text(lower_case(name), name_at(i)))
            return STATUS_OK;
        text_join(&known, ", ", name_at(i));
    }
    const char *closest = closest_name(name, name_at);
    return FAIL(context, STATUS_INVALID, "%s is no kind of question: %s", quoted(name),
                closest ? fmt("did you mean %s?", closest) : fmt("choose from %s", known.at));
}

static const char *next_argument(const char **text) {
    const char *argument = substring(*text, strcspn(*text, " \t"));
    *text += strlen(argument);
    skip_blanks(text);
    return argument;
}

Status questions_need_plain(Context *context, const Word *word, const char *what) {
    if (word_is_plain(word))
        return STATUS_OK;
    return FAIL(context, STATUS_INVALID,
                "%s is about the Parikh vectors of a substitution's own letters, so it needs the "
                "abelian measure and no coding, and the word is %s",
                what, clipped(word_title(word), 100));
}

Status question_named(Study *study, const char *name, Question *question) {
    Context *context = study->context;
    const char *arguments[MOST_QUESTION_ARGUMENTS] = {NULL};
    Asking asking = {.study = study, .context = context, .word = &study->word, .at = arguments};
    const QuestionKind *kind = NULL;
    const char *rest = trimmed(name);
    Question made = {0};
    *question = made;
    TRY(find_kind(context, next_argument(&rest), &kind));
    while (*rest && asking.count < kind->arguments.most)
        arguments[asking.count++] = next_argument(&rest);
    if (*rest || asking.count < kind->arguments.least)
        return FAIL(context, STATUS_INVALID, "%s has too %s arguments: write %s %s", quoted(name),
                    *rest ? "many" : "few", kind->name, kind->arguments.usage);
    if (kind->needs_plain)
        TRY(questions_need_plain(context, &study->word, quoted(name)));
    TRY(kind->make(&asking, &made));
    if (!made.topic)
        made.topic = kind->topic;
    if (made.given && line_count(made.given) > MOST_GIVEN_LINES)
        return FAIL(context, STATUS_LIMIT, "%s is too big: its data take more than %d lines",
                    quoted(name), MOST_GIVEN_LINES);
    if (question_judge(context, &made, question_key(&made)).verdict != VERDICT_RIGHT)
        return FAIL(context, STATUS_INVALID,
                    "the answer to %s could not be typed, given what the letters are called",
                    quoted(name));
    *question = made;
    return STATUS_OK;
}
