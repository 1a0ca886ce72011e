#include "src/teach/questions/answer_reading.h"

#include <string.h>

#include "engine/search/pairs.h"
#include "src/explain/findings.h"
#include "src/parse/label.h"
#include "src/parse/letters.h"
#include "src/parse/number.h"
#include "src/parse/pattern.h"

static const char BETWEEN_NUMBERS[] = "()[]{},; ";

/* A word processor may have put any of these for a hyphen. */
static bool skip_minus(const char **text) {
    static const char *const DASHES[] = {"−", "–", "—", "\u2010", "\u2011", "\u2012"};
    for (size_t i = 0; i < COUNT_OF(DASHES); i++)
        if (skip_prefix(text, DASHES[i]))
            return true;
    return false;
}

static bool skip_curly_quote(const char **text) {
    return skip_prefix(text, "“") || skip_prefix(text, "”") || skip_prefix(text, "„");
}

const char *answer_plainly(const char *text) {
    Text plain = text_new();
    while (*text)
        if (skip_blanks(&text) || skip_curly_quote(&text))
            text_put(&plain, " ");
        else if (skip_minus(&text))
            text_put(&plain, "-");
        else
            text_append(&plain, text++, 1);
    return trimmed(plain.at);
}

static bool is_among(const char *text, const char *choices) {
    return !strchr(text, '|') && is_listed(choices, lower_case(text));
}

static bool says_none(const char *text) {
    return is_among(replaced(text, " ", ""), "|none|nothing|empty|{}|∅|");
}

static bool is_plain_text(const char *text) { return same_text(printable(text), text); }

/* It may have a Z or a q before it. */
static bool read_number(const char *text, Answer *answer) {
    uint64_t number = 0;
    if (*text && strchr("ZzQq", *text))
        text += 1 + strspn(text + 1, "_ ");
    if (!skip_natural(&text, &number) || *text)
        return false;
    *answer = answer_of_number((size_t)MIN(number, NO_ID));
    return true;
}

static bool read_integer(Context *context, const char *text, Answer *answer) {
    mpz_ptr number = scratch_number();
    const bool is_negative = skip_prefix(&text, "-");
    if (!is_negative && *text && strchr("+ZzQq", *text))
        text++;
    if ((is_negative && strpbrk(text, "+-")) ||
        parse_number(context, trimmed(text), number) != STATUS_OK)
        return false;
    if (is_negative)
        mpz_neg(number, number);
    *answer = answer_of_characters(number_text(number));
    return true;
}

/* The numbers of the text, which has nothing else but the characters of `between`. */
static bool read_numbers(const char *text, const char *between, bool with_signs, Ids *numbers) {
    const size_t most = strlen(text);
    *numbers = (Ids){.at = scratch_allocate(most, sizeof(Id)), .capacity = most};
    for (text += strspn(text, between); *text; text += strspn(text, between)) {
        uint64_t number = 0;
        const bool is_negative = with_signs && !skip_prefix(&text, "+") && skip_prefix(&text, "-");
        if (!skip_natural(&text, &number))
            return false;
        const Id size = (Id)MIN(number, INT32_MAX);
        numbers->at[numbers->count++] = is_negative ? 0 - size : size;
    }
    return numbers->count > 0;
}

static bool read_vector(const AnswerForm *form, const char *text, Answer *answer) {
    const size_t length = form->word ? form_alphabet(form).count : form->length;
    Ids entries = {0};
    if (!read_numbers(text, BETWEEN_NUMBERS, true, &entries))
        return false;
    *answer = ids_span(&entries);
    return length == 0 || entries.count == length;
}

static bool read_yes_or_no(const char *text, Answer (*answer_of)(bool yes), Answer *answer) {
    const bool yes = is_among(text, "|y|yes|new|");
    *answer = answer_of(yes);
    return yes || is_among(text, "|n|no|known|old|");
}

static bool read_choice(const char *text, size_t count, Answer *answer) {
    text = lower_case(text + strspn(text, "([ "));
    if (*text < 'a' || (size_t)(*text - 'a') >= count || text[1 + strspn(text + 1, ")] ")])
        return false;
    *answer = answer_of_number((size_t)(*text - 'a'));
    return true;
}

static bool read_cuts(const char *text, size_t length, Answer *answer) {
    Ids cuts = {0};
    if (!read_numbers(replaced(text, "and", ","), BETWEEN_NUMBERS, false, &cuts))
        return false;
    ids_make_set(&cuts);
    if (cuts.at[cuts.count - 1] > length)
        return false;
    const size_t first = cuts.at[0] == 0 ? 1 : 0;
    const size_t end = cuts.at[cuts.count - 1] == length ? cuts.count - 1 : cuts.count;
    *answer = (Answer){cuts.at + first, end - first};
    return true;
}

/* Blanks mean nothing, unless they tell where the name of a letter ends. */
static bool read_letters(Context *context, const AnswerForm *form, const char *text,
                         Factor *factor) {
    Letters *letters = scratch_letters(context);
    text = alphabet_width(form_alphabet(form)) > 1 ? fmt("%s ", text) : replaced(text, " ", "");
    if (parse_letters(context, form_alphabet(form), text, letters) != STATUS_OK)
        return false;
    *factor = letters_factor(letters);
    return true;
}

static bool read_word(Context *context, const AnswerForm *form, const char *text, Answer *answer) {
    Factor factor;
    if (!form->word) {
        *answer =
            answer_of_characters(replaced(form->ignores_case ? lower_case(text) : text, " ", ""));
        return answer->count > 0 && is_plain_text(text);
    }
    if (!read_letters(context, form, text, &factor))
        return false;
    *answer = answer_of_letters(factor);
    return true;
}

const char *answer_parts(const char *text, const char *breaks) {
    Text parts = text_new();
    for (; *text; text += strspn(text, breaks)) {
        const char *part = substring(text, strcspn(text, breaks));
        text += strlen(part);
        if (*trimmed(part))
            text_add(&parts, "%s\n", trimmed(part));
    }
    return parts.at;
}

/* The same for a list that may also have blanks or "and" between its members. A blank beside a
 * slash or within a name is none of those. */
static const char *members_of(const char *text) {
    static const char *const JOINED[][2] = {{" and ", " "},    {" /", "/"},         {"/ ", "/"},
                                            {"zeta ", "zeta"}, {"theta ", "theta"}, {"psi ", "psi"},
                                            {"ζ ", "ζ"},       {"θ ", "θ"},         {"ψ ", "ψ"}};
    for (size_t i = 0; i < COUNT_OF(JOINED); i++)
        text = replaced(text, JOINED[i][0], JOINED[i][1]);
    return answer_parts(text, BETWEEN_NUMBERS);
}

/* The one spelling of a name; or NULL. A bare number takes the symbol, and z may stand for ζ. */
static const char *name_of(Context *context, const char *symbol, const char *text) {
    static const char *const SYMBOLS[] = {[LABEL_ELEMENT] = "ζ",
                                          [LABEL_SET] = "Z",
                                          [LABEL_STATE] = "q",
                                          [LABEL_VECTOR] = "ψ",
                                          [LABEL_CLASS] = "κ"};
    Label label;
    if (symbol && same_text(symbol, "ζ") && *text == 'z' && all_digits(text + 1))
        text++;
    if (symbol && all_digits(text) && (*text != '0' || !text[1]))
        text = fmt("%s%s", symbol, text);
    if (parse_label(context, text, &label) != STATUS_OK)
        return NULL;
    const bool is_triple = starts_with(lower_case(text), "theta") || starts_with(text, "θ");
    const char *own = is_triple ? "θ" : SYMBOLS[label.kind];
    if (symbol && !same_text(symbol, own))
        return NULL;
    return fmt("%s%u", own, label.kind == LABEL_ELEMENT ? label.id + 1 : label.id);
}

/* A bracket or a semicolon may stand only between two vectors. */
static bool read_vector_set(size_t length, const char *text, Answer *answer) {
    const AnswerForm form = {.type = ANSWER_VECTOR};
    Text members = text_new();
    for (const char *parts = answer_parts(replaced(text, "and", ","), "()[]{};"); *parts;) {
        const char *part = next_line(&parts);
        Ids entries = {0};
        if (!part[strspn(part, ", ")])
            continue;
        if (!read_numbers(part, ", ", true, &entries) || entries.count % length != 0)
            return false;
        for (size_t i = 0; i < entries.count; i += length)
            text_add(&members, "%s\n", answer_text(&form, (Answer){entries.at + i, length}));
    }
    *answer = answer_of_members(members.at);
    return members.count > 0;
}

static bool read_set(Context *context, const AnswerForm *form, const char *text, Answer *answer) {
    Text members = text_new();
    Factor unused;
    if (!is_plain_text(text))
        return false;
    if (form->length > 0)
        return read_vector_set(form->length, text, answer);
    for (const char *parts = members_of(text); *parts;) {
        const char *part = next_line(&parts);
        const char *name = form->word ? NULL : name_of(context, form->symbol, part);
        if ((form->symbol && !name) || (form->word && !read_letters(context, form, part, &unused)))
            return false;
        text_add(&members, "%s\n", name ? name : part);
    }
    *answer = answer_of_members(members.at);
    return members.count > 0;
}

static bool read_pair(Context *context, const AnswerForm *form, const char *text, Pair *pair) {
    const char *slash = strchr(text, '/');
    Label label;
    if (slash)
        return read_letters(context, form, substring(text, (size_t)(slash - text)), &pair->upper) &&
               read_letters(context, form, slash + 1, &pair->lower);
    const char *name = name_of(context, "ζ", text);
    if (!name || !form->pairs || parse_label(context, name, &label) != STATUS_OK ||
        label.id >= elements_count(form->pairs))
        return false;
    *pair = pairs_at(form->pairs, label.id);
    return true;
}

static bool has_bare_number(const char *lines) {
    while (*lines)
        if (all_digits(next_line(&lines)))
            return true;
    return false;
}

/* Beside a piece that is spelled out, a bare number may be letters as well as a name. Blanks may
 * stand within a piece, if commas stand between the pieces. */
static bool read_pieces(Context *context, const AnswerForm *form, const char *text,
                        Answer *answer) {
    const char *const attempts[] = {answer_parts(text, "{},;"),
                                    answer_parts(replaced(text, " and ", ","), "{}()[],;"),
                                    members_of(text)};
    for (size_t attempt = 0; attempt < COUNT_OF(attempts); attempt++) {
        const char *parts = attempts[attempt];
        if (strchr(parts, '/') && has_bare_number(parts))
            continue;
        const size_t count = line_count(parts);
        Pair *pairs = scratch_allocate(count, sizeof *pairs);
        size_t read = 0;
        while (read < count && read_pair(context, form, next_line(&parts), &pairs[read]))
            read++;
        if (count > 0 && read == count) {
            *answer = answer_of_pairs(pairs, count);
            return true;
        }
    }
    return false;
}

static const char *without_brackets(const char *text) {
    const size_t length = strlen(text);
    if (length < 2 || !is_listed("|()|{}|[]|", fmt("%c%c", *text, text[length - 1])))
        return text;
    return trimmed(substring(text + 1, length - 2));
}

/* The strongest sign that the text has parts them, since a weaker may stand between letters. */
static bool read_two_factors(Context *context, const AnswerForm *form, const char *text,
                             Answer *answer) {
    const char *sign = NULL;
    Pair pair;
    text = replaced(replaced(without_brackets(text), ", and ", "/"), " and ", "/");
    for (const char *signs = "/;, "; *signs && !sign; signs++)
        sign = strchr(text, *signs);
    if (!sign ||
        !read_letters(context, form, substring(text, (size_t)(sign - text)), &pair.upper) ||
        !read_letters(context, form, sign + 1, &pair.lower))
        return false;
    *answer = answer_of_two_factors(pair);
    return true;
}

static bool read_groups(const char *text, Answer *answer) {
    const char *parts = answer_parts(replaced(text, "and", ","), ";{}()[]");
    IdSpan *groups = scratch_allocate(line_count(parts), sizeof *groups);
    size_t count = 0;
    while (*parts) {
        const char *part = next_line(&parts);
        Ids states;
        if (same_text(part, ","))
            continue;
        if (!read_numbers(part, "Zz_, ", false, &states))
            return false;
        ids_make_set(&states);
        groups[count++] = ids_span(&states);
    }
    *answer = answer_of_groups(groups, count);
    return count > 0;
}

static bool read_as(Context *context, const AnswerForm *form, const char *text, Answer *answer) {
    Digits *digits = scratch_digits(context);
    const bool may_be_empty =
        form->type == ANSWER_CUTS || form->type == ANSWER_SET || form->type == ANSWER_GROUPS;
    *answer = (Answer){NULL, 0};
    if (may_be_empty && says_none(text))
        return true;
    switch (form->type) {
    case ANSWER_NUMBER:
    case ANSWER_STATE:
        return read_number(text, answer);
    case ANSWER_YES_OR_NO:
        return read_yes_or_no(text, answer_of_yes, answer);
    case ANSWER_SET_OR_NEW:
        return read_yes_or_no(text, answer_of_new, answer) || read_number(text, answer);
    case ANSWER_VECTOR:
        return read_vector(form, text, answer);
    case ANSWER_INTEGER:
        return read_integer(context, text, answer);
    case ANSWER_CHOICE:
        return read_choice(text, form->length, answer);
    case ANSWER_WORD:
        return read_word(context, form, text, answer);
    case ANSWER_SET:
        return read_set(context, form, text, answer);
    case ANSWER_CUTS:
        return read_cuts(text, form->length, answer);
    case ANSWER_DIGITS:
        if (parse_digits(context, replaced(text, " ", ""), digits) != STATUS_OK)
            return false;
        *answer = answer_of_digits(digits_numeral(digits));
        return true;
    case ANSWER_PIECES:
        return read_pieces(context, form, text, answer);
    case ANSWER_GROUPS:
        return read_groups(text, answer);
    case ANSWER_TWO_FACTORS:
        return read_two_factors(context, form, text, answer);
    case ANSWER_OPEN:
        break;
    }
    return false;
}

static const char *without_full_stop(const char *text) {
    size_t length = strlen(text);
    while (length > 1 && strchr(". ", text[length - 1]))
        length--;
    return substring(text, length);
}

const char *answer_read(Context *context, const AnswerForm *form, const char *text,
                        Answer *answer) {
    text = answer_plainly(text);
    if (!read_as(context, form, without_full_stop(text), answer))
        return form->advice;
    if (form->type == ANSWER_STATE && strpbrk(text, form->stage == STAGE_FULL ? "Qq" : "Zz"))
        return fmt("this is the %s automaton, whose states are written like %s",
                   STAGE_NAMES[form->stage], state_name(form->stage, 0));
    return NULL;
}
