#include "ui/app/view_table.h"

#include <assert.h>

#include "ui/views/views.h"

const View *const VIEWS[] = {&WINDOW_VIEW, &SHIFT_VIEW,  &SEARCH_VIEW, &WALK_VIEW,
                             &REDUCE_VIEW, &VALUES_VIEW, &PLOT_VIEW,   &TABLES_VIEW};

static bool accepts(size_t view, TargetKind kind) { return VIEWS[view]->targets >> kind & 1; }

size_t opening_view(void) { return view_accepting(TARGET_FINDING, 0); }

size_t view_accepting(TargetKind kind, size_t preferred) {
    size_t view = accepts(preferred, kind) ? preferred : 0;
    while (!accepts(view, kind)) {
        view++;
        assert(view < VIEW_COUNT);
    }
    return view;
}
