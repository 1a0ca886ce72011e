#include "ui/views/view.h"

#include <string.h>

#include "src/study/closing.h"

const View *const VIEWS[] = {&WINDOW_VIEW, &SHIFT_VIEW,  &SEARCH_VIEW, &WALK_VIEW,
                             &REDUCE_VIEW, &VALUES_VIEW, &PLOT_VIEW,   &TABLES_VIEW};

Status view_act(Explorer *explorer, Spot *spot, Press press) {
    const size_t sideways = MIN(spot->sideways, explorer->reach);
    switch (press.action) {
    case ACTION_STEP:
        spot->step++;
        break;
    case ACTION_BACK:
        spot->step -= spot->step > 0;
        break;
    case ACTION_START:
        spot->step = 0;
        break;
    case ACTION_FINISH:
        spot->step = SIZE_MAX;
        break;
    case ACTION_SCROLL_LEFT:
        spot->sideways = sideways - MIN(sideways, SCROLL_STRIDE);
        break;
    case ACTION_SCROLL_RIGHT:
        spot->sideways = MIN(sideways + SCROLL_STRIDE, explorer->reach);
        break;
    default:
        break;
    }
    return STATUS_OK;
}

void view_scroll(const Explorer *explorer, size_t *top, Press press) {
    if (press.action == ACTION_UP)
        *top = MAX(MIN(*top, explorer->depth), 1) - 1;
    if (press.action == ACTION_DOWN)
        *top = MIN(*top + 1, explorer->depth);
}

const char *view_digit_keys(const Explorer *explorer) {
    const size_t count = explorer->study->word.digit_count;
    return count == 2 ? "0/1" : count <= 10 ? fmt("0-%zu", count - 1) : "0-9 [";
}

void view_change_length(Spot *spot, Press press) {
    spot->size =
        press.action == ACTION_UP ? MIN(spot->size + 1, LONGEST_WINDOW) : MAX(spot->size - 1, 1);
    spot->step = 0;
}

Status view_next_stage(Study *study, Stage *stage) {
    if (!study_subsets(study))
        return study_close(study);
    if (study->by_signatures)
        return study_close_search(study); /* which says why there is no other */
    *stage = *stage == STAGE_MINIMAL ? STAGE_FULL : MAX(*stage, STAGE_FULL) + 1;
    return STATUS_OK;
}

bool answer_number(const char *answer, uint64_t *number) {
    answer = trimmed(answer);
    answer += *answer && strchr("Zzq", *answer);
    return skip_natural(&answer, number) && !*answer;
}

bool answer_numbers(Context *context, const char *answer, IdSpan *numbers) {
    Ids *found = scratch_ids(context);
    for (uint64_t number = 0; *(answer += strspn(answer, "(), \t"));)
        if (!skip_natural(&answer, &number) ||
            ARRAY_PUSH(context, found, (Id)MIN(number, NO_ID)) != STATUS_OK)
            return false;
    *numbers = ids_span(found);
    return found->count > 0;
}

bool answer_yes_or_no(const char *answer, bool *yes) {
    answer = fmt("|%s|", lower_case(trimmed(answer)));
    *yes = strstr("|y|yes|new|", answer) != NULL;
    return *yes || strstr("|n|no|known|old|", answer);
}
