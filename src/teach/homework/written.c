#include "src/teach/homework/written.h"

#include <string.h>

#include "src/base/unicode.h"
#include "src/teach/questions/answer_reading.h"

static const char OPENING[] = "([{", CLOSING[] = ")]}", DIGITS[] = "0123456789";

const char *on_one_line(const char *answer) { return replaced(answer, "\n", " "); }

size_t numeral_count(const char *text) {
    size_t count = 0;
    for (; *text; text++)
        count += is_digit(*text) && !is_digit(text[1]);
    return count;
}

static bool is_one_letter(const char *text) {
    return *text && is_letter_code(next_code_point(&text)) && !*text;
}

/* Whether the question has it, and not just as a part of a longer number. */
static bool is_mentioned(const Question *question, const char *part) {
    const char *all =
        unstyled(fmt(" %s %s", question->text, question->given ? question->given : ""));
    for (const char *at = *part ? strstr(all + 1, part) : NULL; at; at = strstr(at + 1, part))
        if (!is_digit(at[-1]) && !is_digit(at[strlen(part)]))
            return true;
    return false;
}

static bool are_variables(const char *text) {
    for (const char *names = answer_parts(text, ",/"); *names;)
        if (!is_one_letter(next_line(&names)))
            return false;
    return *text;
}

static bool is_list(AnswerType type) {
    return type == ANSWER_VECTOR || type == ANSWER_CUTS || type == ANSWER_SET ||
           type == ANSWER_PIECES || type == ANSWER_GROUPS;
}

/* As "rho(859)", "Dec" or "D1(w)". What it is applied to must be what was asked about. */
static bool is_name_of_answer(const Question *question, const char *name) {
    static const char WORDS[] = "|answer|rho|tau|psi|dec|vect|digits|queue|balance|";
    const char *head = replaced(trimmed(substring(name, strcspn(name, "("))), "_", "");
    const char *rest = name + strcspn(name, "(");
    if (*rest) {
        const char *argument = trimmed(substring(rest + 1, strcspn(rest + 1, ")")));
        if (!same_text(rest + 1 + strcspn(rest + 1, ")"), ")") ||
            !(are_variables(argument) || is_mentioned(question, argument)))
            return false;
    }
    if ((*head == 'D' || *head == 'd') && all_digits(head + 1))
        return is_mentioned(question, capitalised(head));
    if (all_digits(head))
        return question->form.type == ANSWER_DIGITS && is_mentioned(question, head);
    return is_one_letter(head) || (!strchr(head, '|') && is_listed(WORDS, lower_case(head)));
}

static const char *without_name(const Question *question, const char *answer) {
    const size_t length = strcspn(answer, "=");
    const bool is_named =
        answer[length] && is_name_of_answer(question, trimmed(substring(answer, length)));
    return is_named ? answer + length + 1 : answer;
}

/* A line break separates the members of a list. In anything else it stays, and is not read. */
static const char *lines_joined(AnswerType type, const char *lines) {
    const char *joint = type == ANSWER_GROUPS ? "; " : ", ";
    Text text = text_new();
    while (*lines) {
        const char *line = trimmed(next_line(&lines));
        if (!*line)
            continue;
        if (type == ANSWER_GROUPS && text.count > 0 && text.at[text.count - 1] == ',')
            text_cut(&text, text.count - 1);
        const bool runs_on =
            text.count == 0 || strchr(",;([{", text.at[text.count - 1]) || strchr(",;)]}", *line);
        if (!is_list(type))
            text_join(&text, "\n", line);
        else
            text_join(&text, runs_on ? " " : joint, line);
    }
    return text.at;
}

/* No member is empty, and no sign is stuck between two numbers. */
static bool is_well_separated(const char *list) {
    char last = '(';
    for (const char *at = list; *at; at++) {
        const bool awaits_member = strchr(",;([{", last) != NULL;
        if ((strchr(",;", *at) && awaits_member) || (strchr(CLOSING, *at) && strchr(",;", last)) ||
            (strchr("+-", *at) && at > list && is_digit(at[-1])))
            return false;
        if (*at != ' ')
            last = *at;
    }
    return true;
}

/* What a bracket that has no other in it may hold, if it is not around the whole. */
static bool is_one_member(const AnswerForm *form, const char *text) {
    if (form->type == ANSWER_GROUPS)
        return *text;
    if (form->type == ANSWER_SET && form->length > 0)
        return numeral_count(text) == form->length;
    if (form->type == ANSWER_PIECES && strchr(text, '/'))
        return strchr(text, '/') == strrchr(text, '/');
    return *text && !strpbrk(text, ",;") && numeral_count(text) <= 1;
}

/* Brackets stand around the whole, and around single members. */
static bool is_well_bracketed(const AnswerForm *form, const char *list) {
    const char *open[2] = {NULL};
    size_t depth = 0;
    for (const char *at = list; *at; at++) {
        if (strchr(OPENING, *at) && depth == COUNT_OF(open))
            return false;
        if (strchr(OPENING, *at))
            open[depth++] = at;
        if (!strchr(CLOSING, *at))
            continue;
        if (depth == 0 ||
            strchr(OPENING, *open[depth - 1]) - OPENING != strchr(CLOSING, *at) - CLOSING)
            return false;
        const char *begin = open[--depth];
        const char *inside = trimmed(substring(begin + 1, (size_t)(at - begin - 1)));
        const bool is_whole = begin == list && !at[1];
        if (!is_whole && (strpbrk(inside, OPENING) || !is_one_member(form, inside)))
            return false;
    }
    return depth == 0;
}

/* A group has two states or more. Where both commas and blanks stand between them, either might
 * be meant to end a group, and so might an "and" that is not the last link. */
static bool is_well_grouped(const char *list) {
    for (const char *groups = answer_parts(list, ";([{}])"); *groups;) {
        const char *group = next_line(&groups);
        const char *link = strstr(group, " and ");
        const size_t states = numeral_count(group);
        const size_t parts = line_count(answer_parts(replaced(group, " and ", ","), ","));
        if (states == 1 || (parts > 1 && parts != states) || (link && numeral_count(link) > 1))
            return false;
    }
    return true;
}

static bool is_well_formed(const AnswerForm *form, const char *text) {
    if (strchr(text, '\n') || strstr(text, "..") || strstr(text, ". ."))
        return false;
    if (form->type == ANSWER_NUMBER)
        return strspn(text, DIGITS) > 0;
    if (!is_list(form->type))
        return true;
    if (*text && text[strlen(text) - 1] == '.')
        text = trimmed(substring(text, strlen(text) - 1));
    const char *list = replaced(replaced(text, ", and ", ", "), " and ", ", ");
    return !strstr(list, "and") && is_well_separated(list) && is_well_bracketed(form, list) &&
           (form->type != ANSWER_GROUPS || is_well_grouped(text));
}

static size_t group_count(Answer groups, Ids *states) {
    size_t count = 0;
    *states = (Ids){.at = scratch_allocate(groups.count, sizeof(Id)), .capacity = groups.count};
    for (; groups.count > 0; count++) {
        const IdSpan group = answer_next_member(&groups);
        for (size_t i = 0; i < group.count; i++)
            states->at[states->count++] = group.at[i];
    }
    return count;
}

/* Groups that overlap are no groups. And a blank may be what is left of the break between two. */
static bool has_unclear_groups(Context *context, const Question *question, const char *text) {
    Answer given;
    Ids states;
    Ids right_states;
    if (question->form.type != ANSWER_GROUPS || answer_read(context, &question->form, text, &given))
        return false;
    const bool has_fewer =
        group_count(given, &states) < group_count(question->answer, &right_states);
    const size_t mentions = states.count;
    ids_make_set(&states);
    ids_make_set(&right_states);
    return states.count < mentions ||
           (has_fewer && answers_agree(ids_span(&states), ids_span(&right_states)));
}

/* The key itself is read whatever the letters are called. */
Judgement judge_written(Context *context, const Question *question, const char *answer) {
    const AnswerForm *form = &question->form;
    if (same_text(answer, question_key(question)))
        return question_judge(context, question, answer);
    const char *text = answer_plainly(lines_joined(form->type, without_name(question, answer)));
    if (!is_well_formed(form, text))
        return (Judgement){.verdict = VERDICT_UNREADABLE, .explanation = form->advice};
    const Judgement judgement = question_judge(context, question, text);
    if (judgement.verdict == VERDICT_WRONG && has_unclear_groups(context, question, text))
        return (Judgement){.verdict = VERDICT_UNREADABLE, .explanation = form->advice};
    return judgement;
}
