#include "ui/views/view.h"

#include "src/study/closing.h"
#include "src/study/settle.h"

void view_move(const ViewContext *context, void *state, ptrdiff_t steps) {
    (void)context;
    step_by(state, steps);
}

Numeral view_edit_digits(Numeral digits, const Event *event) {
    if (event->action != ACTION_DIGIT)
        return numeral_head(digits, digits.count - MIN(digits.count, 1));
    Digit *longer = scratch_allocate(digits.count + 1, sizeof *longer);
    for (size_t i = 0; i <= digits.count; i++)
        longer[i] = i < digits.count ? digits.at[i] : event->digit;
    return (Numeral){longer, digits.count + 1};
}

size_t view_next_length(size_t length, Action action) {
    return action == ACTION_UP ? MIN(length + 1, LONGEST_WINDOW) : MAX(length - 1, 1);
}

bool view_wants_counters(const Study *study, Mode mode) {
    return study_may_settle(study) &&
           (!mode.in_lesson || study->exploration.method == METHOD_COUNTERS);
}

Status view_next_stage(Study *study, Stage *stage) {
    if (!study_has_automaton(study) && !study_counters(study))
        return study_settle(study);
    if (study_counters(study))
        return FAIL(study->context, STATUS_LIMIT,
                    "ρ is unbounded, so this word has only its automaton with counters");
    if (study_has_only_minimal(study))
        return study_close_search(study); /* which says why there is no other */
    *stage = *stage == STAGE_MINIMAL ? STAGE_FULL : MAX(*stage, STAGE_FULL) + 1;
    return STATUS_OK;
}
