#include "src/teach/questions/authored.h"

#include <string.h>

#include "src/parse/choice.h"
#include "src/teach/questions/answer_reading.h"

/* The entries between the innermost brackets that come first; 0 if there are no brackets. */
static size_t entries_of_first_vector(Context *context, const char *text) {
    const AnswerForm form = {.type = ANSWER_VECTOR, .advice = ""};
    Answer vector;
    text += strcspn(text, "([");
    if (answer_read(context, &form, substring(text, strcspn(text, ")]")), &vector))
        return 0;
    return vector.count;
}

/* If all members are names of one kind, bare numbers will do for them. */
static void find_symbol(Context *context, Question *question) {
    static const char *const SYMBOLS[] = {"Z", "q", "ζ", "θ", "ψ"};
    const char *key = question_key(question);
    for (size_t i = 0; i < COUNT_OF(SYMBOLS) && question->answer.count > 0; i++) {
        const AnswerForm form = {.type = ANSWER_SET,
                                 .symbol = SYMBOLS[i],
                                 .advice = fmt("list names that begin with %s, or just their "
                                               "numbers, or answer none",
                                               SYMBOLS[i])};
        Answer again;
        if (!answer_read(context, &form, key, &again) && answers_agree(again, question->answer))
            question->form = form;
    }
}

static bool has_huge_entry(Answer answer) {
    return span_has(answer, INT32_MAX) || span_has(answer, (Id)-INT32_MAX);
}

Status question_typed(Context *context, const char *type, const char *answer, Question *question) {
    static const char *const NAMES[] = {"number", "vector", "word", "set", "cuts"};
    static const AnswerForm FORMS[COUNT_OF(NAMES)] = {
        {.type = ANSWER_INTEGER, .advice = "give one whole number"},
        {.type = ANSWER_VECTOR, .advice = "give whole numbers, with commas between them"},
        {.type = ANSWER_WORD, .advice = "type the letters of the word"},
        {.type = ANSWER_SET, .advice = "list the members with commas between them, or answer none"},
        {.type = ANSWER_CUTS,
         .length = INT32_MAX - 1,
         .advice = "list the numbers of letters before the cuts, or answer none"}};
    size_t choice = 0;
    TRY(parse_choice(context, type, "type of answer", NAMES, COUNT_OF(NAMES), &choice));
    *question = (Question){.form = FORMS[choice]};
    AnswerForm *form = &question->form;
    if (form->type == ANSWER_SET)
        form->length = entries_of_first_vector(context, answer);
    if (form->type == ANSWER_SET && form->length > 0)
        form->advice =
            fmt("list vectors in brackets, with %s in each", counted(form->length, "number"));
    const char *advice = answer_read(context, form, answer, &question->answer);
    if (advice)
        return FAIL(context, STATUS_INVALID, "%s cannot be read as an answer of the type %s: %s",
                    quoted(answer), NAMES[choice], advice);
    if (form->type == ANSWER_VECTOR) {
        if (has_huge_entry(question->answer))
            return FAIL(context, STATUS_INVALID, "an entry of %s is too large", quoted(answer));
        form->length = question->answer.count;
        form->advice = fmt("give %s, with commas between them", counted(form->length, "number"));
    }
    if (form->type == ANSWER_SET && form->length == 0)
        find_symbol(context, question);
    question->solution = fmt("It is %s.", question_key(question));
    return STATUS_OK;
}
