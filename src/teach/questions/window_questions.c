#include "src/teach/questions/window_questions.h"

#include "src/explain/class_text.h"
#include "src/explain/steps/window_text.h"
#include "src/explain/word_names.h"
#include "src/teach/questions/layout.h"

static Answer seen_answer(const Word *word, Factor factor) {
    Id *counts = scratch_allocate(word_seen_count(word), sizeof *counts);
    for (size_t i = 0; i < factor.count; i++)
        counts[word_seen(word, factor.at[i])]++;
    return (Answer){counts, word_seen_count(word)};
}

/* The window before the move and after it, together. */
static Factor both_windows(const WindowScan *scan, size_t position) {
    return factor_part(letters_factor(&scan->text), position - 1, position + scan->length);
}

static Question vector_question(const Word *word, const WindowScan *scan, size_t position) {
    Question question = {.text = "What is the Parikh vector of the window now?",
                         .solution = window_move_sentence(word, scan, position),
                         .form = {.type = ANSWER_VECTOR,
                                  .word = word,
                                  .is_seen = true,
                                  .advice = fmt("give %s, one for each letter",
                                                counted(word_seen_count(word), "number"))},
                         .answer = seen_answer(word, scan_window(scan, position)),
                         .reminder = "Count how often each letter stands in the window."};
    if (position == 0)
        return question;
    question_expect(
        &question, seen_answer(word, scan_window(scan, position - 1)),
        "That was the vector before the move. One letter has left, and another entered.");
    question_expect(&question, seen_answer(word, both_windows(scan, position)),
                    "That still counts the letter that has left the window.");
    return question;
}

static Answer sum_answer(const Word *word, Factor factor) {
    Class class;
    class_of_factor(word, NULL, factor, &class);
    return answer_of_characters(class_text(word, NULL, &class));
}

static Question sum_question(const Word *word, const WindowScan *scan, size_t position) {
    Question question = {.text = "What is the sum of the window's letters now?",
                         .solution = window_move_sentence(word, scan, position),
                         .form = {.type = ANSWER_INTEGER, .advice = "give a whole number"},
                         .answer = sum_answer(word, scan_window(scan, position)),
                         .reminder =
                             "Take off the letter that left, and add the one that entered."};
    if (position > 0)
        question_expect(&question, sum_answer(word, both_windows(scan, position)),
                        "That still counts the letter that has left the window.");
    return question;
}

/* It asks for the block that has just entered. */
static Question block_question(const Word *word, const WindowScan *scan, size_t position) {
    const Class class = window_class(word, scan, position);
    const Id block = window_block_at(scan, position + scan->length - word->measure.k);
    const char *letters = seen_block_name(word, &scan->blocks, block);
    const size_t count = (size_t) class.of[1 + block];
    return (Question){
        .text = fmt("How often does the strip %s stand in the window now?", letters),
        .solution = fmt("%s The count of %s is %zu.", window_move_sentence(word, scan, position),
                        letters, count),
        .form = number_form(),
        .answer = answer_of_number(count),
        .reminder = "Strips may overlap. One has left at the front, and one entered at the back."};
}

/* For a class that has no count to ask for. */
static Question novelty_question(const Word *word, const WindowScan *scan, size_t position) {
    const Id id = window_vector_at(word, scan, position);
    return yes_or_no("Is the window's class new?", scan->first_seen.at[id] == position,
                     window_step_sentence(word, scan, position),
                     scan->length < word->measure.k
                         ? "So short a factor shares its class with no other."
                         : measure_sentence(word));
}

/* The question goes by the shape of a class, so any measure has one. */
Question window_question(const Word *word, const WindowScan *scan, size_t position) {
    const Measure *measure = &word->measure;
    if (wording_of(word)->is_number)
        return sum_question(word, scan, position);
    if (!measure->kind->keeps_counts || scan->length < measure->k)
        return novelty_question(word, scan, position);
    return measure->k > 1 ? block_question(word, scan, position)
                          : vector_question(word, scan, position);
}

Status shift_question(const ShiftNames *names, size_t column, Question *question) {
    const char *whose =
        letters_remark(&names->study->word, " of rewritten letters", " of uncoded letters");
    const char *solution = NULL;
    TRY(shift_column_sentence(names, column, &solution));
    *question =
        yes_or_no(fmt("After this move, is the window back at the prefix's vector%s?", whose),
                  names->shift->vector_after.at[column] == 0, solution,
                  "The upper letter leaves, and the lower one enters. Does that undo all of the "
                  "difference so far?");
    return STATUS_OK;
}
