#include "src/teach/questions/blocks.h"

#include "engine/numeration/expansion.h"
#include "src/explain/class_text.h"
#include "src/explain/findings.h"
#include "src/explain/steps/digit_working.h"
#include "src/explain/steps/window_text.h"

static void release_scan(Context *context, void *scan) { scan_free(context, scan); }

WindowScan *scratch_scan(Context *context) {
    return scratch_object(context, sizeof(WindowScan), release_scan);
}

const char *windows_block(const Word *word, const WindowScan *scan) {
    Text block = text_new();
    text_add(&block, "from letter\tfactor\t%s\n", wording_of(word)->full_noun);
    for (size_t i = 0; i < scan_complexity(scan); i++) {
        const Id start = scan->first_seen.at[i];
        const Class class = window_class(word, scan, start);
        text_add(&block, "%u\t%s\t%s\n", start + 1, factor_as_seen(word, scan_window(scan, start)),
                 class_text(word, &scan->blocks, &class));
    }
    return block.at;
}

Status digits_of_length(Study *study, size_t n, Digits **digits) {
    *digits = scratch_digits(study->context);
    return numeration_digits(study->context, &study->word, scratch_natural(n), *digits);
}

/* The greedy rule needs only the lengths of the first letter, and Dumont and Thomas's needs all. */
Status lengths_block(Study *study, size_t levels, const char **block) {
    const Word *word = &study->word;
    const bool greedy = word_has_greedy_digits(word);
    Text rows = text_new();
    for (Letter letter = 0; letter < (greedy ? 1 : word_letter_count(word)); letter++) {
        text_put(&rows, greedy ? "weights" : fmt("lengths of %s", word_letter_name(word, letter)));
        for (size_t level = levels; level-- > 0;) {
            mpz_ptr length = NULL;
            TRY(length_at_level(study, (Factor){&letter, 1}, level, &length));
            text_add(&rows, "\t%s", number_text(length));
        }
        text_put(&rows, "\n");
    }
    *block = rows.at;
    return STATUS_OK;
}

Status digits_block(const Study *study, const Digits *digits, const char **block) {
    const Word *word = &study->word;
    const bool greedy = word_has_greedy_digits(word);
    Text working = text_new();
    text_add(&working, "before\t%s\tdigit\ttakes off\tleaves\n", greedy ? "weight" : "letter");
    DigitStep *steps = NULL;
    TRY(digit_steps(study, digits_numeral(digits), 0, digits->count, &steps));
    for (const DigitStep *step = steps; step < steps + digits->count; step++)
        text_add(&working, "%s\t%s\t%d\t%s\t%s\n", number_text(step->before),
                 greedy ? number_text(step->weight) : word_letter_name(word, step->place.letter),
                 step->digit, number_text(step->taken), number_text(step->after));
    *block = working.at;
    return STATUS_OK;
}

const char *pair_block(const Word *word, const char *label, Pair pair) {
    return fmt("%s\t%s\n\t%s\n", label, letters_text(word, pair.upper),
               letters_text(word, pair.lower));
}

const char *rows_block(const Automaton *automaton, Stage stage, Ids *states) {
    Text block = text_new();
    ids_make_set(states);
    text_add(&block, "%s\tτ\n", state_headings(automaton->digit_count));
    for (size_t i = 0; i < states->count; i++)
        text_add(&block, "%s%s\t%u\n", state_name(stage, states->at[i]),
                 state_cells(automaton, stage, states->at[i], automaton->digit_count),
                 automaton->output.at[states->at[i]]);
    return block.at;
}

const char *path_block(IdSpan path, Numeral digits) {
    Text block = text_new();
    text_put(&block, "state\tdigit\tleads to\n");
    for (size_t i = 0; i < digits.count; i++)
        text_add(&block, "q%u\t%d\tq%u\n", path.at[i], digits.at[i], path.at[i + 1]);
    return block.at;
}
