#include "src/teach/quiz/ticks.h"

#include <stdlib.h>
#include <string.h>

#include "src/formats/html.h"
#include "src/teach/questions/answer_reading.h"

enum { BOXES = 8, MOST_MEMBERS = 200 };

typedef struct {
    const char *text;
    const char *within; /* a wrong answer that has it, as typed */
    bool is_shown;
} Member;

typedef struct {
    Member at[MOST_MEMBERS];
    size_t count;
} Members;

static bool is_among(const Members *members, const char *text) {
    for (size_t i = 0; i < members->count; i++)
        if (same_text(members->at[i].text, text))
            return true;
    return false;
}

/* Some of the states of a group do merge, so those cannot stand as a wrong group. */
static bool lies_in_group(IdSpan part, Answer groups) {
    while (groups.count > 0) {
        const IdSpan group = answer_next_member(&groups);
        size_t shared = 0;
        for (size_t i = 0; i < part.count; i++)
            shared += span_has(group, part.at[i]);
        if (shared == part.count)
            return true;
    }
    return false;
}

/* Adds those members of a typed answer that `right` lacks; or all, if that is NULL. */
static void add_members(const Posing *posing, const char *typed, const Members *right,
                        Members *members) {
    const AnswerForm *form = &posing->question->form;
    Answer rest;
    if (answer_read(posing->context, form, typed, &rest))
        return;
    while (rest.count > 0 && members->count < MOST_MEMBERS) {
        const char *text = NULL;
        if (form->type == ANSWER_CUTS) {
            text = fmt("%u", rest.at[0]);
            rest = (Answer){rest.at + 1, rest.count - 1};
            /* Beside the right cuts, the hint is about this one. */
            if (posing->question->answer.count > 0)
                typed = fmt("%s %s", question_key(posing->question), text);
        } else {
            const IdSpan member = answer_next_member(&rest);
            if (right && form->type == ANSWER_GROUPS &&
                lies_in_group(member, posing->question->answer))
                continue;
            text = answer_member_text(form, member);
        }
        if (!is_among(members, text) && !(right && is_among(right, text)))
            members->at[members->count++] = (Member){.text = text, .within = typed};
    }
}

/* Where no mistake is known: a member with one character changed for a neighbour, or for another
 * of the answer's; and any early cut. */
static void add_slips(const Posing *posing, const Members *right, Members *wrong) {
    enum { MOST_CHANGED = 12 };
    const char *key = question_key(posing->question);
    for (size_t place = 1; posing->question->form.type == ANSWER_CUTS && place <= BOXES; place++)
        add_members(posing, fmt("%zu", place), right, wrong);
    for (const Member *member = right->at; member < right->at + MIN(right->count, BOXES); member++)
        for (size_t at = 0; member->text[at] && at < MOST_CHANGED; at++)
            for (char other = '0'; other <= 'z'; other++) {
                const char own = member->text[at];
                const bool is_near = is_digit(own)
                                         ? is_digit(other) && abs(other - own) == 1
                                         : is_ascii_letter(own) && is_ascii_letter(other) &&
                                               (strchr(key, other) || other == own + 1);
                if (!is_near)
                    continue;
                char *slip = substring(member->text, strlen(member->text));
                slip[at] = other;
                add_members(posing, slip, right, wrong);
            }
}

static Member *hidden_member(Members *members, size_t width) {
    for (Member *member = members->at; member < members->at + members->count; member++)
        if (!member->is_shown && (width == 0 || width_of(member->text) == width))
            return member;
    return NULL;
}

static void show(const Posing *posing, Member *member, bool is_right, BankItem *item) {
    const char *hint = is_right ? NULL : posing_judge(posing, member->within).hint;
    member->is_shown = true;
    item->options[item->count++] =
        (ItemOption){.text = xml_text(member->text), .is_right = is_right, .hint = hint_html(hint)};
}

static size_t show_pairs(const Posing *posing, Members *right, Members *wrong, size_t most,
                         BankItem *item) {
    size_t count = 0;
    for (Member *member = right->at; member < right->at + right->count && count < most; member++) {
        Member *twin = hidden_member(wrong, width_of(member->text));
        if (!twin)
            continue;
        show(posing, member, true, item);
        show(posing, twin, false, item);
        count++;
    }
    return count;
}

bool ticks_add(const Posing *posing, Dice *dice, BankItem *item) {
    Members *right = scratch_allocate(1, sizeof *right);
    Members *wrong = scratch_allocate(1, sizeof *wrong);
    const size_t most = roll(dice, 2, BOXES / 2);
    item->kind = ITEM_TICKS;
    add_members(posing, question_key(posing->question), NULL, right);
    for (const char *lines = posing_mistakes(posing); *lines;)
        add_members(posing, next_line(&lines), right, wrong);
    dice_shuffle(dice, right->at, right->count, sizeof *right->at);
    dice_shuffle(dice, wrong->at, wrong->count, sizeof *wrong->at);
    size_t pairs = show_pairs(posing, right, wrong, most, item);
    if (pairs == 0 && posing->question->form.type != ANSWER_GROUPS) {
        add_slips(posing, right, wrong);
        dice_shuffle(dice, wrong->at, wrong->count, sizeof *wrong->at);
        pairs = show_pairs(posing, right, wrong, most, item);
    }
    if (right->count > 0 ? pairs == 0 : wrong->count == 0)
        return false;
    for (size_t i = 0; i < BOXES && item->count < BOXES; i++) {
        const size_t width = right->count > 0 ? width_of(right->at[i % right->count].text) : 0;
        Member *further = hidden_member(wrong, width);
        if (further)
            show(posing, further, false, item);
    }
    dice_shuffle(dice, item->options, item->count, sizeof *item->options);
    item->options[item->count++] = (ItemOption){.text = "none of these", .is_right = pairs == 0};
    return true;
}
