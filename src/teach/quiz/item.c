#include "src/teach/quiz/item.h"

#include <ctype.h>
#include <string.h>

#include "src/formats/html.h"
#include "src/teach/lessons/asking.h"
#include "src/teach/lessons/prose_html.h"
#include "src/teach/questions/answer_reading.h"
#include "src/teach/questions/layout.h"
#include "src/teach/quiz/block_html.h"
#include "src/teach/quiz/ticks.h"

enum { USUAL_CHOICES = 4 };

Judgement posing_judge(const Posing *posing, const char *typed) {
    return posing->ask
               ? ask_judge(posing->context, posing->lesson, posing->ask, posing->question, typed)
               : question_judge(posing->context, posing->question, typed);
}

const char *posing_mistakes(const Posing *posing) {
    const Question *question = posing->question;
    Text lines = text_new();
    for (size_t i = 0; posing->ask && i < posing->ask->hints.count; i++) {
        const Phrase wrong = posing->lesson->hints.at[posing->ask->hints.first + i].answer;
        if (wrong)
            text_add(&lines, "%s\n", lesson_phrase(posing->lesson, wrong));
    }
    for (const Mistake *mistake = question->mistakes; mistake; mistake = mistake->next)
        text_add(&lines, "%s\n", answer_text(&question->form, mistake->answer));
    return lines.at;
}

const char *hint_html(const char *hint) { return hint ? html_styled(hint, false) : NULL; }

static const char *other_answers(const Posing *posing) {
    return posing->ask ? lesson_phrase(posing->lesson, posing->ask->others) : "";
}

static void add_option(BankItem *item, const char *text, Judgement judgement) {
    for (size_t i = 0; i < item->count; i++)
        if (same_text(item->options[i].text, text))
            return;
    if (item->count < MOST_OPTIONS && judgement.verdict != VERDICT_UNREADABLE)
        item->options[item->count++] = (ItemOption){.text = text,
                                                    .is_right = judgement.verdict == VERDICT_RIGHT,
                                                    .hint = hint_html(judgement.hint)};
}

/* Both systems compare numbers in floating point, so a long one must be compared as a string. */
static bool is_short_number(const char *text) {
    enum { MOST_DIGITS = 12 };
    skip_prefix(&text, "-");
    return all_digits(text) && strlen(text) <= MOST_DIGITS;
}

static const char *in_other_case(const char *text) {
    char *other = substring(text, strlen(text));
    for (char *at = other; *at; at++)
        if (is_ascii_letter(*at))
            *at = (char)(islower((unsigned char)*at) ? toupper(*at) : tolower(*at));
    return other;
}

static void add_typed(const Posing *posing, BankItem *item) {
    const AnswerForm *form = &posing->question->form;
    const char *lines = fmt("%s\n%s\n%s", question_key(posing->question), other_answers(posing),
                            posing_mistakes(posing));
    item->kind = form->type == ANSWER_WORD ? ITEM_WORD : ITEM_NUMBER;
    while (*lines) {
        const char *typed = next_line(&lines);
        Answer answer;
        if (!*typed || answer_read(posing->context, form, typed, &answer))
            continue;
        const char *text =
            form->type == ANSWER_STATE ? fmt("%u", answer.at[0]) : answer_text(form, answer);
        add_option(item, text, posing_judge(posing, text));
        if (!is_short_number(text))
            item->kind = ITEM_WORD;
    }
    item->minds_case =
        posing_judge(posing, in_other_case(item->options[0].text)).verdict == VERDICT_WRONG;
    item->reminder = hint_html(posing->question->reminder);
}

static void add_entries(const Question *question, BankItem *item) {
    const AnswerForm *form = &question->form;
    const Alphabet letters = form->word ? form_alphabet(form) : (Alphabet){0};
    item->kind = ITEM_ENTRIES;
    for (; item->count < question->answer.count; item->count++)
        item->options[item->count] = (ItemOption){
            .text = fmt("%d", (int)(int32_t)question->answer.at[item->count]),
            .is_right = true,
            .label = form->word
                         ? fmt("Entry for the letter %s",
                               replaced(xml_text(unstyled(alphabet_letter(letters, item->count))),
                                        "{", "&#123;"))
                         : fmt("Entry %zu", item->count + 1)};
    item->reminder = hint_html(question->reminder);
}

/* Those have a text of their own, and are typed as letters. */
static bool is_authors_choice(const Posing *posing) {
    return posing->ask && posing->ask->kind == ASK_CHOICE;
}

static const char *choice_html(const Posing *posing, const char *typed) {
    if (!is_authors_choice(posing))
        return xml_text(typed);
    const size_t index = posing->ask->choices.first + (size_t)(*typed - 'a');
    return html_styled(lesson_phrase(posing->lesson, posing->lesson->choices.at[index]), false);
}

/* The lines are as typed, and those that are right besides the first are left out. */
static void add_choices(const Posing *posing, const char *lines, size_t most, BankItem *item) {
    bool has_right = false;
    item->kind = ITEM_CHOICE;
    while (*lines && item->count < most) {
        const char *typed = next_line(&lines);
        Judgement judgement = posing_judge(posing, typed);
        /* The engine's hint names a choice by a letter, which it does not have here. */
        if (is_authors_choice(posing) && judgement.hint &&
            same_text(judgement.hint,
                      question_judge(posing->context, posing->question, typed).hint))
            judgement.hint = NULL;
        if (judgement.verdict != VERDICT_RIGHT || !has_right)
            add_option(item, choice_html(posing, typed), judgement);
        has_right |= judgement.verdict == VERDICT_RIGHT;
    }
}

static const char *letters_of_choices(size_t count) {
    Text lines = text_new();
    for (size_t i = 0; i < count; i++)
        text_add(&lines, "%c\n", (int)('a' + i));
    return lines.at;
}

/* For a set that cannot be ticked. A variant is left out instead, since the others are harder. */
static Status add_size(const Posing *posing, BankItem *item, const char **how) {
    const bool has_cuts = posing->question->form.type == ANSWER_CUTS;
    Answer rest = posing->question->answer;
    size_t size = has_cuts ? rest.count : 0;
    if (!posing->ask)
        return FAIL(posing->context, STATUS_UNFIT, "no wrong member looks like its answer");
    for (; !has_cuts && rest.count > 0; size++)
        answer_next_member(&rest);
    item->kind = ITEM_NUMBER;
    item->options[item->count++] = (ItemOption){.text = fmt("%zu", size), .is_right = true};
    *how = fmt(" Do not list them, but say how many %s.",
               has_cuts ? "cuts fall before the end" : "there are");
    return STATUS_OK;
}

/* Gives the directions that take the place of the question's own. */
static Status add_options(const Posing *posing, Dice *dice, BankItem *item, const char **how) {
    const Question *question = posing->question;
    const AnswerType type = question->form.type;
    *how = "";
    if (question->accepts) {
        add_choices(posing, fmt("%s\n%s", question_key(question), posing_mistakes(posing)),
                    USUAL_CHOICES, item);
        dice_shuffle(dice, item->options, item->count, sizeof *item->options);
        *how = " Which of these pairs will do?";
        if (item->count < 2)
            return FAIL(posing->context, STATUS_UNFIT, "no wrong choice is known for it");
    } else if (type == ANSWER_YES_OR_NO || type == ANSWER_SET_OR_NEW) {
        add_choices(posing, "yes\nno\n", MOST_OPTIONS, item);
    } else if (type == ANSWER_CHOICE) {
        add_choices(posing, letters_of_choices(question->form.length), MOST_OPTIONS, item);
        if (is_authors_choice(posing))
            dice_shuffle(dice, item->options, item->count, sizeof *item->options);
    } else if (type != ANSWER_VECTOR && !answer_is_ticked(type)) {
        add_typed(posing, item);
        *how = type == ANSWER_STATE ? " Give its number." : "";
    } else if (*other_answers(posing)) {
        return FAIL(posing->context, STATUS_UNFIT, "it has several right vectors or sets");
    } else if (type != ANSWER_VECTOR) {
        *how = " Only some members of the answer may be offered: tick those that are. A wrong tick "
               "cancels a right one.";
        if (!ticks_add(posing, dice, item))
            return add_size(posing, item, how);
    } else if (question->answer.count > MOST_OPTIONS) {
        return FAIL(posing->context, STATUS_UNFIT, "its vector has over %d entries", MOST_OPTIONS);
    } else {
        add_entries(question, item);
    }
    return STATUS_OK;
}

Status item_make(const Posing *posing, Dice *dice, BankItem *item) {
    const Question *question = posing->question;
    const Ask *ask = posing->ask;
    const char *how = NULL;
    *item = (BankItem){.count = 0};
    TRY(add_options(posing, dice, item, &how));
    const bool is_typed = item->kind <= ITEM_WORD && !answer_is_ticked(question->form.type);
    /* The letter before an author's solution is that of its place in the lesson. */
    const char *solution = question->solution + (is_authors_choice(posing) ? strlen("a) ") : 0);
    item->question =
        fmt("%s%s%s", posing->opening,
            prose_html(
                fmt("%s%s", is_typed ? question->text : without_directions(question->text), how)),
            block_html(question->given));
    item->working = fmt("%s%s%s", block_html(question->working), prose_html(solution),
                        prose_html(ask ? lesson_phrase(posing->lesson, ask->comment) : ""));
    return STATUS_OK;
}
