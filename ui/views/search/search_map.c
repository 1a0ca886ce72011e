#include "ui/views/search/search_map.h"

#include "src/base/scratch.h"
#include "src/explain/detail_pages.h"
#include "src/explain/steps/search_text.h"
#include "src/study/closing.h"

Status search_map_prepare(Study *study, size_t step, MapMemo *memo) {
    if (step == 0) {
        map_forget(study->context, memo);
        return STATUS_OK;
    }
    TRY(study_try(study));
    const SearchScene scene = search_scene(study, step, false);
    if (scene_states(&scene) > 0)
        map_prepare(study->context, memo, step - scene.step, &scene.search->subsets.automaton);
    else
        map_forget(study->context, memo);
    return STATUS_OK;
}

MapScene search_map_scene(const SearchScene *search, const MapMemo *memo) {
    const Moment *moment = &search->moment;
    MapScene scene = {.automaton = &search->search->subsets.automaton,
                      .layout = &memo->layout,
                      .names = {.stage = STAGE_FULL},
                      .search = search,
                      .current = NO_ID};
    if (moment->kind == STEP_UNION || moment->kind == STEP_START)
        scene.current = moment->result;
    if (moment->kind == STEP_UNION || (moment->kind == STEP_START && search->elements->rooted)) {
        Id *ends = scratch_allocate(2, sizeof *ends);
        ends[0] = moment->state;
        ends[1] = moment->result;
        scene.path = (IdSpan){ends, 2};
        scene.digits = &moment->digit;
    }
    return scene;
}

/* The working's own sentence speaks of rows that the map does not show. */
static const char *union_sentence(const SearchScene *search) {
    const Moment *moment = &search->moment;
    const char *arrow =
        fmt("δ(%u,%u) = %u. From Z%u the digit %u leads to", moment->state, (unsigned)moment->digit,
            moment->result, moment->state, (unsigned)moment->digit);
    if (scene_finds_set(search))
        return fmt("%s a " FRESH "new set" PLAIN
                   ", Z%u. It waits in the queue until its own arrows are worked out.",
                   arrow, moment->result);
    return fmt("%s Z%u, which is known already, so the queue does not grow.", arrow,
               moment->result);
}

Status search_map_draw(const MapState *state, const MapScene *scene, Frame *frame) {
    static const Hint AT_THE_END[] = {{KEYS_OPEN, "what that proves"},
                                      {KEYS_BACK, "back"},
                                      {KEYS_UP_DOWN, "lists"},
                                      {KEYS_NEXT_VIEW, "view"},
                                      {0}};
    StepText text;
    TRY(search_text(scene->search, PAGE_WIDTH, (size_t)frame->body.height, &text));
    frame->sentence =
        scene->search->moment.kind == STEP_UNION ? union_sentence(scene->search) : text.sentence;
    if (scene->search->moment.kind == STEP_CLOSED)
        frame->hints = hints_of(AT_THE_END);
    map_draw(frame->whole, fmt("§4  %s", text.title), state, scene, frame);
    return STATUS_OK;
}
