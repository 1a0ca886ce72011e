/* Questions about codings, and about what the measures count. */
#include <inttypes.h>
#include <string.h>

#include "src/explain/class_text.h"
#include "src/explain/word_names.h"
#include "src/parse/letters.h"
#include "src/parse/number.h"
#include "src/teach/questions/authored.h"
#include "src/teach/questions/kinds.h"

/* These two give letters that are numbered as they are seen. */
static Status argument_seen_letters(const Asking *asking, const char *text, Factor *factor) {
    Letters *letters = scratch_letters(asking->context);
    TRY(parse_letters(asking->context, word_seen_places(asking->word), text, letters));
    *factor = letters_factor(letters);
    return asking_within(asking, letters->count, LONGEST_ASKED_ROW, "letters");
}

static Factor seen_factor(const Word *word, Factor factor) {
    Letter *seen = scratch_allocate(factor.count, sizeof *seen);
    for (size_t i = 0; i < factor.count; i++)
        seen[i] = word_seen(word, factor.at[i]);
    return (Factor){seen, factor.count};
}

static Status seen_factors(const Asking *asking, size_t length, Interner *seen) {
    Interner *factors = scratch_interner(asking->context);
    TRY(word_factors(asking->context, asking->word, length, factors));
    for (Id id = 0; id < interner_count(factors); id++) {
        const Factor factor =
            seen_factor(asking->word, (Factor){interner_key(factors, id), length});
        Id seen_id = 0;
        TRY(interner_add(asking->context, seen, factor.at, length, &seen_id));
    }
    return STATUS_OK;
}

static Status ask_factors(const Asking *asking, Question *question) {
    enum { MOST_LISTED_LETTERS = 60 };
    Interner *factors = scratch_interner(asking->context);
    size_t length = 0;
    TRY(parse_bounded(asking->context, asking->at[0], "the length", 1, LONGEST_ASKED_ROW, &length));
    TRY(seen_factors(asking, length, factors));
    const size_t count = interner_count(factors);
    Text list = text_new();
    for (Id id = 0; id < count && count * length <= MOST_LISTED_LETTERS; id++)
        text_join(&list, " ",
                  seen_letters_text(asking->word, (Factor){interner_key(factors, id), length}));
    *question = (Question){
        .text = fmt("How many different factors of length %zu does %s have?", length,
                    word_title(asking->word)),
        .working = list.count > 0 ? fmt("%s\n", list.at) : NULL,
        .solution = fmt("The word has %s of length %zu.", counted(count, "factor"), length),
        .form = number_form(),
        .answer = answer_of_number(count),
        .reminder = "The order of the letters matters, and a factor that comes again counts once."};
    return STATUS_OK;
}

const QuestionKind FACTORS_KIND = {
    .name = "factors", .arguments = {"N", 1, 1}, .topic = "Factors", .make = ask_factors};

static Status ask_count(const Asking *asking, Question *question) {
    Factor block;
    Factor factor;
    TRY(argument_seen_letters(asking, asking->at[0], &block));
    TRY(argument_seen_letters(asking, asking->at[1], &factor));
    Text starts = text_new();
    size_t count = 0;
    size_t apart = 0; /* the count of someone who lets no two overlap */
    size_t free_from = 0;
    for (size_t at = 0; at + block.count <= factor.count; at++) {
        if (memcmp(factor.at + at, block.at, block.count * sizeof *block.at) != 0)
            continue;
        text_join(&starts, ", ", fmt("%zu", at + 1));
        count++;
        if (at >= free_from) {
            apart++;
            free_from = at + block.count;
        }
    }
    const char *part = seen_letters_text(asking->word, block);
    const char *whole = seen_letters_text(asking->word, factor);
    *question = (Question){
        .text = fmt("How often does the strip %s stand in %s? Strips may overlap.", part, whole),
        .solution = count == 0
                        ? fmt("%s stands nowhere in %s.", part, whole)
                        : fmt("%s stands %s in %s, from %s %s.", part, counted(count, "time"),
                              whole, count == 1 ? "letter" : "the letters", starts.at),
        .form = number_form(),
        .answer = answer_of_number(count),
        .reminder = "Try each letter as the start of the strip."};
    if (apart < count)
        question_expect(question, answer_of_number(apart),
                        "Strips may overlap: the next can start before this one has ended.");
    return STATUS_OK;
}

const QuestionKind COUNT_KIND = {
    .name = "count", .arguments = {"B W", 2, 2}, .topic = "Counting a strip", .make = ask_count};

static Status ask_sum(const Asking *asking, Question *question) {
    const Word *word = asking->word;
    Factor factor;
    if (word->measure.kind != ADDITIVE_MEASURE.kind)
        return FAIL(asking->context, STATUS_INVALID,
                    "letters are added up only under the additive measure, and the word is %s",
                    clipped(word_title(word), 100));
    TRY(argument_seen_letters(asking, asking->at[0], &factor));
    int64_t sum = 0;
    for (size_t i = 0; i < factor.count; i++)
        sum += word->measure.weights[factor.at[i]];
    const char *letters = seen_letters_text(asking->word, factor);
    TRY(question_typed(asking->context, "number", fmt("%" PRId64, sum), question));
    question->text = fmt("Read the letters of %s as numbers. What is their sum?", letters);
    question->solution = fmt("The letters of %s add up to %" PRId64 ".", letters, sum);
    question->reminder = "Each letter is a number of its own. Add them all.";
    return STATUS_OK;
}

const QuestionKind SUM_KIND = {
    .name = "sum", .arguments = {"W", 1, 1}, .topic = "A sum", .make = ask_sum};

static Status ask_coded(const Asking *asking, Question *question) {
    const Word *word = asking->word;
    Factor factor;
    if (word->coding.count == 0)
        return FAIL(asking->context, STATUS_INVALID, "%s has no coding to apply",
                    clipped(word_title(word), 100));
    TRY(argument_letters(asking, asking->at[0], &factor));
    const Factor seen = seen_factor(word, factor);
    const char *letters = letters_text(word, factor);
    *question = (Question){
        .text = fmt("The coding shows %s. How is %s seen? Give its letters.",
                    coding_spaced(word, "as"), letters),
        .solution = fmt("%s is seen as %s.", letters, seen_letters_text(asking->word, seen)),
        .form = letters_form(word),
        .answer = answer_of_letters(seen),
        .reminder = "Rename each letter once. The length stays the same."};
    question->form.is_seen = true;
    return STATUS_OK;
}

const QuestionKind CODED_KIND = {
    .name = "coded", .arguments = {"W", 1, 1}, .topic = "A coding", .make = ask_coded};
