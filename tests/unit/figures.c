#include "tests/unit/figures.h"

#include <string.h>

#include "src/base/symbols.h"
#include "src/parse/word.h"
#include "src/teach/questions/named.h"

static const char DIGITS[] = "0123456789";

static bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

/* With words for numbers, and raised or lowered digits, written as plain digits. */
static const char *in_digits(const char *text) {
    static const char *const WORDS[] = {"three", "four", "five", "six",    "seven",
                                        "eight", "nine", "ten",  "eleven", "twelve"};
    Text plain = text_new();
    ScriptKind last = SCRIPT_NONE;
    for (const char *at = replaced(unstyled(text), "−", "-"); *at;) {
        char small = 0;
        size_t length = 0;
        const ScriptKind script = script_of(at, &small);
        while (is_letter(at[length]))
            length++;
        const char *word = substring(at, length);
        for (size_t i = 0; i < COUNT_OF(WORDS); i++)
            if (same_text(lower_case(word), WORDS[i]))
                word = fmt("%zu", i + 3);
        if (script == SCRIPT_HIGH && last != script)
            text_put(&plain, "^");
        last = script;
        at += length;
        if (length > 0)
            text_put(&plain, word);
        else
            text_put_code_point(&plain, script ? (next_code_point(&at), (CodePoint)small)
                                               : next_code_point(&at));
    }
    return plain.at;
}

static bool has_figure(const char *text, const char *figure) {
    const size_t length = strlen(figure);
    for (const char *at = strstr(text, figure); at; at = strstr(at + 1, figure))
        if ((at == text || !is_digit(at[-1])) && !is_digit(at[length]))
            return true;
    return false;
}

/* A comment may begin with -w and another word, and then with --measure and its measure. */
static Study *study_for(const char **line, Study *study) {
    if (!skip_prefix(line, "-w "))
        return study;
    const char *word = substring(*line, strcspn(*line, " "));
    *line += strlen(word) + 1;
    if (!skip_prefix(line, "--measure "))
        return study_of(word);
    const char *measure = substring(*line, strcspn(*line, " "));
    *line += strlen(measure) + 1;
    return study_of(choice_text((WordChoice){word, "", measure}));
}

static const char *split_off(const char **line, const char *sign) {
    const char *found = strstr(*line, sign);
    REQUIRE(found);
    const char *head = substring(*line, (size_t)(found - *line));
    *line = found + strlen(sign);
    return head;
}

/* Checks one comment, and gives what it vouches for. */
static const char *check_comment(const char *line, Study *study, const char *screens) {
    const char *whole = line;
    Question question;
    if (skip_prefix(&line, "# fact: ")) {
        study = study_for(&line, study);
        MUST(question_named(study, split_off(&line, " = "), &question));
        CHECK(question_judge(context, &question, line).verdict == VERDICT_RIGHT,
              fmt("%s, not %s", question_key(&question), whole));
    } else if (skip_prefix(&line, "# figure: ")) {
        study = study_for(&line, study);
        const char *result = single_spaced(unstyled(result_of(study, split_off(&line, " => "))));
        CHECK(has_figure(result, line), fmt("%s in: %s", whole, result));
    } else if (skip_prefix(&line, "# seen: ")) {
        CHECK(has_figure(single_spaced(screens), line), whole);
    } else if (!starts_with(line, "# given: ")) {
        return "";
    }
    return whole;
}

static void check_comments(const LibraryLesson *shipped, const Slide *slide, Study *study,
                           const char *screens, Text *vouched) {
    const char *lines = substring((const char *)shipped->bytes, shipped->size);
    for (size_t i = 0; i < slide->line; i++)
        next_line(&lines);
    while (*lines && !starts_with(lines, "---"))
        text_join(vouched, "\n", check_comment(next_line(&lines), study, screens));
}

/* Such as ρ(3) = 4, for the function "ρ(" and the question "rho". */
static void check_claims(const char *text, const char *function, const char *name, Study *study,
                         Text *vouched) {
    for (const char *at = strstr(text, function); at; at = strstr(at + 1, function)) {
        const char *rest = at + strlen(function);
        const char *argument = substring(rest, strspn(rest, "0123456789^"));
        Question question;
        rest += strlen(argument);
        if (!*argument || !skip_prefix(&rest, ") = ") || !is_digit(*rest))
            continue;
        const char *value = substring(rest, strspn(rest, DIGITS));
        const char *after = rest + strlen(value);
        if (after[0] == ' ' && is_digit(after[1])) /* written letter by letter */
            continue;
        MUST(question_named(study, fmt("%s %s", name, argument), &question));
        CHECK_TEXT(fmt("%s%s) = %s", function, argument, value),
                   fmt("%s%s) = %s", function, argument, question_key(&question)));
        text_add(vouched, "\n%s %s", argument, value);
    }
}

static bool ends_with(const char *text, const char *at, const char *before) {
    return (size_t)(at - text) >= strlen(before) && starts_with(at - strlen(before), before);
}

/* 0 and 1 are letters and digits, and 2 is a letter where it is said or written to be one. */
static bool is_no_figure(const char *text, const char *at, const char *figure) {
    const char *line = at;
    while (line > text && line[-1] != '\n')
        line--;
    if (same_text(figure, "0") || same_text(figure, "1"))
        return true;
    if (is_digit(figure[0]) && at == line && starts_with(at + 1, ". "))
        return true;
    return same_text(figure, "2") && (starts_with(line, "  ") || ends_with(text, at, "letter ") ||
                                      ends_with(text, at, " a ") || ends_with(text, at, "→ ") ||
                                      starts_with(at + 1, "s") || starts_with(at + 1, " →"));
}

static bool is_factor(Study *study, const char *figure) {
    Letters *start = scratch_letters(context);
    MUST(word_beginning(context, &study->word, 300, start));
    return (figure[0] == '0' || strlen(figure) > 2) &&
           strstr(unstyled(letters_text(&study->word, letters_factor(start))), figure);
}

/* A vector, a name such as ζ7, or a number. NULL if none begins here. */
static const char *figure_at(const char *at) {
    static const char *const SYMBOLS[] = {"ζ", "θ", "ψ", "Z", "q", ""};
    const size_t entries = *at == '(' ? strspn(at + 1, "0123456789,-") : 0;
    if (entries > 0 && at[entries + 1] == ')' && memchr(at, ',', entries))
        return substring(at, entries + 2);
    for (size_t i = 0; i < COUNT_OF(SYMBOLS); i++) {
        const size_t length = strlen(SYMBOLS[i]);
        if (starts_with(at, SYMBOLS[i]) && is_digit(at[length]))
            return substring(at, length + strspn(at + length, DIGITS));
    }
    return NULL;
}

static const char *own_text(const Lesson *lesson, const Slide *slide) {
    Text text = text_new();
    text_add(&text, "%s\n%s\n", lesson_phrase(lesson, slide->title),
             lesson_phrase(lesson, slide->notes));
    for (size_t i = 0; i < slide->beats.count; i++) {
        const Beat *beat = &lesson->beats.at[slide->beats.first + i];
        text_add(&text, "%s\n", lesson_phrase(lesson, beat->text));
        if (beat->role != BEAT_ASKS)
            continue;
        const Ask *ask = &lesson->asks.at[beat->ask];
        text_add(&text, "%s\n%s\n%s\n", lesson_phrase(lesson, ask->text),
                 lesson_phrase(lesson, ask->answer), lesson_phrase(lesson, ask->comment));
        if (ask->kind == ASK_CHOICE)
            text_add(
                &text, "%s\n",
                lesson_phrase(lesson, lesson->choices.at[ask->choices.first + ask->right_choice]));
        for (size_t j = 0; j < ask->hints.count; j++)
            text_add(&text, "%s\n",
                     lesson_phrase(lesson, lesson->hints.at[ask->hints.first + j].text));
    }
    return in_digits(text.at);
}

void check_figures(const LibraryLesson *shipped, const Lesson *lesson, const Slide *slide,
                   Study *study, const char *screens, const char *engine) {
    const char *text = own_text(lesson, slide);
    Text vouched = text_new();
    check_comments(shipped, slide, study, screens, &vouched);
    check_claims(text, "ρ(", "rho", study, &vouched);
    check_claims(text, "φ(", "apply", study, &vouched);
    for (size_t i = 0; i < lesson->cues.count; i++)
        if (lesson->cues.at[i].line > slide->line &&
            (slide + 1 == lesson->slides.at + lesson->slides.count ||
             lesson->cues.at[i].line < slide[1].line))
            text_join(&vouched, "\n", lesson_phrase(lesson, lesson->cues.at[i].text));
    const char *known = in_digits(vouched.at);
    const char *shown = fmt("%s\n%s", screens, unstyled(engine));
    for (const char *at = text; *at;) {
        const char *figure =
            ends_with(text, at, "-") && at > text + 1 && is_letter(at[-2]) && is_digit(*at)
                ? ""
                : figure_at(at);
        const bool is_long = figure && strlen(figure) > 1;
        if (figure && *figure && !is_no_figure(text, at, figure))
            CHECK(has_figure(known, figure) ||
                      (is_long && (has_figure(shown, figure) || is_factor(study, figure))),
                  fmt("%s, line %zu: nothing vouches for %s in \"%s\"", shipped->name, slide->line,
                      figure, replaced(substring(at, strnlen(at, 30)), "\n", " ")));
        at += figure && *figure ? strlen(figure) : 1;
    }
}
