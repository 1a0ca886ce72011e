#include "ui/app/navigation.h"

#include <assert.h>

#include "src/explain/detail_pages.h"
#include "ui/app/pages.h"
#include "ui/app/predict.h"

Status dispatch(Workspace *workspace, Event event, Outcome *outcome) {
    Place *place = &workspace->place;
    bool taken = false;
    event.extent = workspace->extent;
    *outcome = (Outcome){.kind = OUTCOME_STAY};
    if (event.action == ACTION_GO)
        return outcome_go(outcome, event.target);
    if (has_page(workspace)) {
        page_act(place, &workspace->texts, &event, outcome);
        return STATUS_OK;
    }
    if (event.action == ACTION_DETAILS) {
        if (event.extent.has_details || workspace->is_rehearsing)
            place->shows_details = !place->shows_details;
        else
            outcome->notice = "This screen has no further panels.";
        return STATUS_OK;
    }
    TRY(workspace_prepare(workspace));
    place->verdict = 0;
    TRY(predict_act(workspace, event.action, &taken));
    if (taken)
        return STATUS_OK;
    const ViewContext context = view_context(workspace);
    return place_view(place)->act(&context, place_state(place), workspace_memo(workspace), &event,
                                  outcome);
}

static Status open_details(Workspace *workspace, Label label, Stage stage) {
    const View *view = place_view(&workspace->place);
    const Search *attempt =
        view->attempt ? view->attempt(workspace->study, place_known_state(&workspace->place))
                      : NULL;
    DetailPage page;
    TRY(detail_page(workspace->study, label, workspace_stage(workspace, stage), attempt, &page));
    Target *links = scratch_allocate(page.link_count, sizeof *links);
    for (size_t i = 0; i < page.link_count; i++) {
        links[i].kind = TARGET_DETAILS;
        links[i].details.label = page.links[i];
    }
    page_open(&workspace->place, &workspace->texts,
              &(PageDraft){.title = page.title,
                           .text = page.text.at,
                           .links = links,
                           .link_count = page.link_count,
                           .length = page.length});
    return STATUS_OK;
}

Status go_to(Workspace *workspace, Target target) {
    Place *place = &workspace->place;
    assert(target.kind != TARGET_LESSON && target.kind != TARGET_SLIDE);
    if (target.kind == TARGET_NONE)
        return STATUS_OK;
    if (target.kind == TARGET_DETAILS)
        return open_details(workspace, target.details.label, target.details.stage);
    if (target.kind == TARGET_VIEW) {
        workspace_visit(workspace, target.view);
        return STATUS_OK;
    }
    const size_t before = place_has_guest(place) ? place->view_before_guest : place->view;
    workspace_visit(workspace, view_accepting(target.kind, place->view));
    const ViewContext context = view_context(workspace);
    TRY(place_view(place)->enter(&context, place_state(place), &target));
    if (place_has_guest(place))
        place->view_before_guest = before;
    return STATUS_OK;
}

Status follow_outcome(Workspace *workspace, const Outcome *outcome) {
    if (outcome->notice)
        workspace_notify(workspace, outcome->notice);
    switch (outcome->kind) {
    case OUTCOME_GO:
        return go_to(workspace, outcome->target);
    case OUTCOME_OPEN_PAGE:
        page_open(&workspace->place, &workspace->texts,
                  &(PageDraft){.title = outcome->title, .text = outcome->text});
        break;
    case OUTCOME_ASK_FOR_LINE:
        workspace->prompt = outcome->prompt;
        break;
    case OUTCOME_RUN_ON:
        workspace->tempo = TEMPO_RUNNING;
        break;
    case OUTCOME_HALT:
        workspace->tempo = TEMPO_STILL;
        break;
    case OUTCOME_RETURN:
        workspace_visit(workspace, workspace->place.view_before_guest);
        break;
    case OUTCOME_READ:
        workspace_read_on(workspace, outcome->steps);
        break;
    case OUTCOME_STAY:
    case OUTCOME_TURN:
        break;
    }
    return STATUS_OK;
}

Status perform(Workspace *workspace, Event event) {
    Outcome outcome;
    TRY(dispatch(workspace, event, &outcome));
    return follow_outcome(workspace, &outcome);
}
