#include "src/teach/questions/answer.h"

#include <stdlib.h>
#include <string.h>

#include "src/explain/findings.h"

static Id *new_answer(size_t count, Answer *answer) {
    Id *numbers = scratch_allocate(count, sizeof *numbers);
    *answer = (Answer){numbers, count};
    return numbers;
}

Answer answer_of_number(size_t number) {
    Answer answer;
    *new_answer(1, &answer) = (Id)MIN(number, NO_ID - 1);
    return answer;
}

Answer answer_of_yes(bool yes) { return answer_of_number(yes ? 1 : 0); }

Answer answer_of_new(bool is_new) {
    Answer answer;
    Id *numbers = new_answer(2, &answer);
    numbers[0] = NO_ID;
    numbers[1] = is_new ? 1 : 0;
    return answer;
}

Answer answer_of_vector(const Word *word, const Parikh *vector) {
    Answer answer;
    Id *entries = new_answer(word_letter_count(word), &answer);
    for (size_t i = 0; i < answer.count; i++)
        entries[i] = (Id)vector->of[word->sorted[i]];
    return answer;
}

Answer answer_of_cuts(const Split *split) {
    return (Answer){split->ends.at, split->ends.count - 1};
}

Answer answer_of_digits(Numeral numeral) {
    Answer answer;
    while (numeral.count > 0 && numeral.at[0] == 0)
        numeral = (Numeral){numeral.at + 1, numeral.count - 1};
    Id *digits = new_answer(numeral.count, &answer);
    for (size_t i = 0; i < numeral.count; i++)
        digits[i] = numeral.at[i];
    return answer;
}

static int compare_lists(const void *left, const void *right) {
    const IdSpan *a = left;
    const IdSpan *b = right;
    if (a->count != b->count)
        return a->count < b->count ? -1 : 1;
    return a->count > 0 ? memcmp(a->at, b->at, a->count * sizeof(Id)) : 0;
}

bool answers_agree(Answer left, Answer right) { return compare_lists(&left, &right) == 0; }

/* The different lists, sorted, each after its length. */
Answer answer_of_groups(const IdSpan *groups, size_t count) {
    IdSpan *sorted = scratch_allocate(count, sizeof *sorted);
    size_t most = count;
    for (size_t i = 0; i < count; i++) {
        sorted[i] = groups[i];
        most += groups[i].count;
    }
    qsort(sorted, count, sizeof *sorted, compare_lists);
    Id *numbers = scratch_allocate(most, sizeof *numbers);
    size_t used = 0;
    for (size_t i = 0; i < count; i++) {
        if (i > 0 && answers_agree(sorted[i - 1], sorted[i]))
            continue;
        numbers[used++] = (Id)sorted[i].count;
        for (size_t j = 0; j < sorted[i].count; j++)
            numbers[used++] = sorted[i].at[j];
    }
    return (Answer){numbers, used};
}

/* The upper row, a mark, and the lower row. */
static IdSpan list_of_pair(Pair pair) {
    IdSpan list;
    Id *next = new_answer(pair.upper.count + 1 + pair.lower.count, &list);
    for (size_t i = 0; i < pair.upper.count; i++)
        *next++ = pair.upper.at[i];
    *next++ = NO_ID;
    for (size_t i = 0; i < pair.lower.count; i++)
        *next++ = pair.lower.at[i];
    return list;
}

Answer answer_of_pairs(const Pair *pairs, size_t count) {
    IdSpan *lists = scratch_allocate(count, sizeof *lists);
    for (size_t i = 0; i < count; i++)
        lists[i] = list_of_pair(pairs[i]);
    return answer_of_groups(lists, count);
}

Answer answer_of_two_factors(Pair pair) {
    const bool is_sorted = factor_compare(pair.upper, pair.lower) <= 0;
    return list_of_pair(is_sorted ? pair : (Pair){pair.lower, pair.upper});
}

Answer answer_of_pieces(const Split *split) {
    Pair *pairs = scratch_allocate(split->ends.count, sizeof *pairs);
    for (size_t piece = 0; piece < split->ends.count; piece++)
        pairs[piece] = split_piece(split, piece);
    return answer_of_pairs(pairs, split->ends.count);
}

Answer answer_of_letters(Factor factor) {
    Answer answer;
    Id *letters = new_answer(factor.count, &answer);
    for (size_t i = 0; i < factor.count; i++)
        letters[i] = factor.at[i];
    return answer;
}

Answer answer_of_characters(const char *text) {
    Answer answer;
    Id *codes = new_answer(strlen(text), &answer);
    for (answer.count = 0; *text; answer.count++)
        codes[answer.count] = next_code_point(&text);
    return answer;
}

Answer answer_of_members(const char *lines) {
    IdSpan *members = scratch_allocate(line_count(lines), sizeof *members);
    size_t count = 0;
    while (*lines)
        members[count++] = answer_of_characters(unstyled(next_line(&lines)));
    return answer_of_groups(members, count);
}

IdSpan answer_next_member(Answer *rest) {
    const IdSpan member = {rest->at + 1, rest->at[0]};
    *rest = (Answer){member.at + member.count, rest->count - member.count - 1};
    return member;
}

bool answer_has_member(Answer set, IdSpan member) {
    while (set.count > 0)
        if (answers_agree(answer_next_member(&set), member))
            return true;
    return false;
}

IdSpan first_stranger(Answer set, Answer other) {
    while (set.count > 0) {
        const IdSpan member = answer_next_member(&set);
        if (!answer_has_member(other, member))
            return member;
    }
    return (IdSpan){NULL, 0};
}

static const char *characters_text(IdSpan codes) {
    Text text = text_new();
    for (size_t i = 0; i < codes.count; i++)
        text_put_code_point(&text, codes.at[i]);
    return text.at;
}

static Factor factor_of(IdSpan list) {
    Letter *letters = scratch_allocate(list.count, sizeof *letters);
    for (size_t i = 0; i < list.count; i++)
        letters[i] = (Letter)list.at[i];
    return (Factor){letters, list.count};
}

Pair answer_member_pair(IdSpan member) {
    size_t mark = 0;
    while (member.at[mark] != NO_ID)
        mark++;
    const Factor both = factor_of(member);
    return (Pair){factor_part(both, 0, mark), factor_part(both, mark + 1, both.count)};
}

static const char *spelled(const AnswerForm *form, Factor factor) {
    return unstyled(alphabet_text(form_alphabet(form), factor));
}

const char *answer_member_text(const AnswerForm *form, IdSpan member) {
    if (form->type == ANSWER_GROUPS)
        return ids_text(member, "Z", 0, " ");
    if (form->type == ANSWER_SET)
        return characters_text(member);
    const Pair pair = answer_member_pair(member);
    return fmt("%s/%s", spelled(form, pair.upper), spelled(form, pair.lower));
}

static const char *members_text(const AnswerForm *form, Answer set, const char *separator) {
    Text text = text_new();
    while (set.count > 0)
        text_join(&text, separator, answer_member_text(form, answer_next_member(&set)));
    return text.at;
}

static const char *entries_text(Answer vector) {
    Text text = text_new();
    for (size_t i = 0; i < vector.count; i++)
        text_join(&text, ",", fmt("%d", (int)(int32_t)vector.at[i]));
    return fmt("(%s)", text.at);
}

static const char *numeral_text(Answer answer) {
    Digit *digits = scratch_allocate(answer.count + 1, sizeof *digits);
    for (size_t i = 0; i < answer.count; i++)
        digits[i] = (Digit)answer.at[i];
    return digits_text((Numeral){digits, MAX(answer.count, 1)});
}

static const char *yes_or_no_text(Id yes) { return yes ? "yes" : "no"; }

const char *answer_text(const AnswerForm *form, Answer answer) {
    switch (form->type) {
    case ANSWER_NUMBER:
        return fmt("%u", answer.at[0]);
    case ANSWER_INTEGER:
        return characters_text(answer);
    case ANSWER_YES_OR_NO:
        return yes_or_no_text(answer.at[0]);
    case ANSWER_CHOICE:
        return fmt("%c", (int)('a' + answer.at[0]));
    case ANSWER_VECTOR:
        return entries_text(answer);
    case ANSWER_CUTS:
        return answer.count > 0 ? ids_text(answer, "", 0, " ") : "none";
    case ANSWER_DIGITS:
        return numeral_text(answer);
    case ANSWER_WORD:
        return form->word ? spelled(form, factor_of(answer)) : characters_text(answer);
    case ANSWER_STATE:
        return state_name(form->stage, answer.at[0]);
    case ANSWER_SET_OR_NEW:
        return answer.count > 1 ? yes_or_no_text(answer.at[1]) : fmt("Z%u", answer.at[0]);
    case ANSWER_SET:
    case ANSWER_PIECES:
        return fmt("{%s}", members_text(form, answer, ", "));
    case ANSWER_TWO_FACTORS:
        return answer_member_text(form, answer);
    case ANSWER_GROUPS:
        return answer.count > 0 ? members_text(form, answer, "; ") : "none";
    case ANSWER_OPEN:
        break;
    }
    return "";
}
