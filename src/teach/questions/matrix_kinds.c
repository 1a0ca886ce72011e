/* The question about the substitution's matrix: one step of a difference of Parikh vectors. */
#include "src/teach/questions/answer_reading.h"
#include "src/teach/questions/kinds.h"

enum { LARGEST_ENTRY = 1000 };

static Status argument_vector(const Asking *asking, const char *text, Parikh *vector) {
    const Word *word = asking->word;
    const AnswerForm form = vector_form(word);
    Answer entries;
    *vector = (Parikh){{0}};
    if (answer_read(asking->context, &form, text, &entries))
        return FAIL(asking->context, STATUS_INVALID,
                    "%s is not a vector of this word: write %s, without blanks", quoted(text),
                    blank_vector(word));
    for (size_t i = 0; i < entries.count; i++) {
        const int32_t entry = (int32_t)entries.at[i];
        if (entry < -LARGEST_ENTRY || entry > LARGEST_ENTRY)
            return FAIL(asking->context, STATUS_INVALID,
                        "the entries of %s must lie between -%d and %d", quoted(text),
                        LARGEST_ENTRY, LARGEST_ENTRY);
        vector->of[word->sorted[i]] = entry;
    }
    return STATUS_OK;
}

/* +W or -W. */
static Status argument_term(const Asking *asking, const char *text, Parikh *term) {
    Factor factor;
    *term = (Parikh){{0}};
    if ((*text != '+' && *text != '-') || !text[1])
        return FAIL(asking->context, STATUS_INVALID,
                    "%s must be + or -, and then the letters to add or to take off", quoted(text));
    TRY(argument_letters(asking, text + 1, &factor));
    parikh_add(term, factor, *text == '+' ? 1 : -1);
    return STATUS_OK;
}

/* A row for each letter that the vector has. */
static const char *images_rows(const Word *word, const Parikh *vector) {
    Text rows = text_new();
    for (size_t i = 0; i < word_letter_count(word); i++) {
        const Letter letter = word->sorted[i];
        const Factor image = word_image(word, letter);
        Parikh part = {{0}};
        parikh_add(&part, image, vector->of[letter]);
        if (vector->of[letter] != 0)
            text_put(&rows,
                     vector_row(word, fmt("%d × %s", vector->of[letter], letters_text(word, image)),
                                &part));
    }
    return rows.at;
}

static Status ask_stretch(const Asking *asking, Question *question) {
    const Word *word = asking->word;
    Parikh vector;
    Text changes = text_new();
    Text rows = text_new();
    TRY(argument_vector(asking, asking->at[0], &vector));
    const Parikh stretched = substitution_map(&word->phi, &vector);
    Parikh result = stretched;
    text_put(&rows, images_rows(word, &vector));
    for (size_t i = 1; i < asking->count; i++) {
        Parikh term;
        TRY(argument_term(asking, asking->at[i], &term));
        const char *change =
            fmt("%s %s", *asking->at[i] == '+' ? "add" : "take off", asking->at[i] + 1);
        for (size_t letter = 0; letter < word_letter_count(word); letter++)
            result.of[letter] += term.of[letter];
        text_add(&changes, ", then %s", change);
        text_put(&rows, vector_row(word, change, &term));
    }
    *question = (Question){
        .text = fmt("φ is %s. Apply it to the letters that %s counts%s. What are the new counts? "
                    "Answer as %s.",
                    rules_spaced(word), vector_text(word, &vector), changes.at, blank_vector(word)),
        .working = fmt("%s%s", rows.at, vector_row(word, "in all", &result)),
        .solution = fmt("%s becomes %s.", vector_text(word, &vector), vector_text(word, &result)),
        .form = vector_form(word),
        .answer = answer_of_vector(word, &result),
        .reminder = "Each entry says how often the image of its letter is counted."};
    if (!parikh_equal(&stretched, &result))
        question_expect(question, answer_of_vector(word, &stretched),
                        "That is the vector after φ. Now add and take off the other letters.");
    return STATUS_OK;
}

const QuestionKind STRETCH_KIND = {.name = "stretch",
                                   .arguments = {"VECTOR [+W|-W]...", 1, MOST_QUESTION_ARGUMENTS},
                                   .topic = "The matrix",
                                   .make = ask_stretch};
