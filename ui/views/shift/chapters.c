#include "ui/views/shift/chapters.h"

#include "src/study/origins.h"

Status last_digit_step(const Study *study, const ShiftState *state, const ShiftMemo *memo,
                       AppendedDigit *step) {
    const Numeral digits = digits_numeral(&memo->shift.digits);
    mpz_ptr shorter = NULL;
    *step = (AppendedDigit){.names = shift_names(study, &memo->shift)};
    if (state->came_from > 0) {
        step->shorter = state->came_from;
        step->head = digits_numeral(&memo->shorter.digits);
        step->digit = (Digit)state->came_by;
        step->before = &memo->shorter.rows;
        return STATUS_OK;
    }
    step->head = numeral_head(digits, digits.count - 1);
    step->digit = digits.at[step->head.count];
    step->before = &memo->shift.before;
    TRY(number_of(study, step->head, &shorter));
    step->shorter = mpz_get_ui(shorter);
    return STATUS_OK;
}

static Factor kept_letters(const TextStore *texts, TextId id) {
    Factor letters;
    letters.at = kept_bytes(texts, id, &letters.count);
    return letters;
}

static Status chapter_of_pair(const Study *study, const TextStore *texts, const ShiftState *state,
                              SlowStep *step, size_t *count) {
    SplitTask task = {
        .name = "your pair",
        .result = "Dec",
        .pair = {kept_letters(texts, state->upper), kept_letters(texts, state->lower)},
        .naming = naming_of_study(study)};
    *count = study->word.kind == WORD_OTHER ? 1 : 1 + study->word.digit_count;
    const size_t chapter = MIN(state->chapter, *count - 1);
    if (chapter > 0) {
        task.applies_phi = true;
        task.digit = (Digit)(chapter - 1);
        task.result = fmt("D%d", task.digit);
    }
    TRY(slow_step_of_split(study, &task, step));
    if (step->kind == SLOW_SPLIT)
        step->subject = fmt("%s of your pair", task.result);
    return STATUS_OK;
}

static Status chapter_of_digit(const AppendedDigit *digit, size_t chapter, SlowStep *step,
                               size_t *count) {
    const Study *study = digit->names.study;
    Interner *different = scratch_interner(study->context);
    SplitTask task = {.name = "old piece",
                      .applies_phi = true,
                      .digit = digit->digit,
                      .naming = naming_of_shift(&digit->names)};
    Id id = 0;
    for (size_t piece = 0; piece < digit->before->ends.count; piece++)
        TRY(pair_intern(study->context, different, split_piece(digit->before, piece), &id));
    *count = 1 + interner_count(different);
    if (chapter == 0) {
        *step = slow_step_of_digit(digit);
        return STATUS_OK;
    }
    task.pair = pair_interned(different, (Id)MIN(chapter, *count - 1) - 1);
    const Id number = task.naming.is_local ? NO_ID : naming_find(&task.naming, task.pair);
    if (number != NO_ID)
        task.name = fmt("ζ%u", number + 1);
    task.result = fmt("D%d(%s)", task.digit, task.name);
    return slow_step_of_split(study, &task, step);
}

Status chapter_make(const Study *study, const TextStore *texts, const ShiftState *state,
                    const ShiftMemo *memo, SlowStep *step, size_t *chapter_count) {
    AppendedDigit digit;
    if (has_own_pair(state))
        return chapter_of_pair(study, texts, state, step, chapter_count);
    TRY(last_digit_step(study, state, memo, &digit));
    if (digit_step_has_pieces(&digit))
        return chapter_of_digit(&digit, state->chapter, step, chapter_count);
    *chapter_count = 1;
    if (!shift_has_pieces(&memo->shift) || digit.head.count > 0) {
        *step = slow_step_whole("These rows are not cut into pieces. In the Search view, i shows "
                                "what a digit does to a triple.");
        return STATUS_OK;
    }
    const char *name = fmt("Z(%zu)", state->n);
    const SplitTask task = {.name = name,
                            .result = name,
                            .pair = split_whole(&memo->shift.rows),
                            .naming = naming_of_shift(&digit.names)};
    return slow_step_of_split(study, &task, step);
}
