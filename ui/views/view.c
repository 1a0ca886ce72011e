#include "ui/views/view.h"

#include "src/study/closing.h"

size_t view_next_length(size_t length, Action action) {
    return action == ACTION_UP ? MIN(length + 1, LONGEST_WINDOW) : MAX(length - 1, 1);
}

Status view_next_stage(Study *study, Stage *stage) {
    if (!study_subsets(study))
        return study_close(study);
    if (study->by_signatures)
        return study_close_search(study); /* which says why there is no other */
    *stage = *stage == STAGE_MINIMAL ? STAGE_FULL : MAX(*stage, STAGE_FULL) + 1;
    return STATUS_OK;
}
