#include "ui/app/workspace.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "src/base/fatal.h"
#include "src/explain/findings.h"
#include "src/explain/notation.h"
#include "src/parse/word.h"

void workspace_begin(Workspace *workspace, Context *context, bool patient) {
    *workspace = (Workspace){
        .context = context, .patient = patient, .uses_mouse = true, .place.view = opening_view()};
    store_begin(&workspace->texts);
}

static void forget_study(Workspace *workspace) {
    for (size_t view = 0; view < VIEW_COUNT; view++) {
        if (workspace->memos[view] && VIEWS[view]->forget)
            VIEWS[view]->forget(workspace->context, workspace->memos[view]);
        free(workspace->memos[view]);
        workspace->memos[view] = NULL;
    }
    study_free(workspace->study);
    workspace->study = NULL;
}

void workspace_free(Workspace *workspace) {
    forget_study(workspace);
    ARRAY_FREE(&workspace->texts.context, &workspace->left_words);
    ARRAY_FREE(&workspace->texts.context, &workspace->defeats);
    store_free(&workspace->texts);
}

static size_t reading_view(void) { return view_accepting(TARGET_WALK, 0); }

static Mode mode_of(const Workspace *workspace) {
    const size_t reader = reading_view();
    return (Mode){.quiz = workspace->place.quiz,
                  .is_asking = is_asking(workspace),
                  .in_lesson = workspace->in_lesson || workspace->is_rehearsing,
                  .is_playing = workspace->tempo != TEMPO_STILL,
                  .is_patient = workspace->patient,
                  .walked = VIEWS[reader]->walked(workspace->place.states[reader].bytes)};
}

ViewContext view_context(Workspace *workspace) {
    return (ViewContext){
        .study = workspace->study, .texts = &workspace->texts, .mode = mode_of(workspace)};
}

DrawContext draw_context(const Workspace *workspace) {
    return (DrawContext){
        .study = workspace->study, .texts = &workspace->texts, .mode = mode_of(workspace)};
}

static void note_defeat(Workspace *workspace) {
    const Study *study = workspace->study;
    if (!workspace->is_rehearsing || !study || !study->defeat[0] || study->inherits_defeat ||
        workspace->context->shortages == workspace->shortages_before)
        return;
    const Defeat defeat = {workspace->studied, study->exploration.method,
                           keep_text(&workspace->texts, study->defeat)};
    if (ARRAY_PUSH(&workspace->texts.context, &workspace->defeats, defeat) != STATUS_OK)
        fatal_out_of_memory();
}

static void recall_defeat(const Workspace *workspace) {
    Study *study = workspace->study;
    for (size_t i = 0; i < workspace->defeats.count; i++) {
        const Defeat *defeat = &workspace->defeats.at[i];
        if (defeat->word != workspace->studied || defeat->method != study->exploration.method)
            continue;
        snprintf(study->defeat, sizeof study->defeat, "%s",
                 kept_text(&workspace->texts, defeat->cause));
        study->inherits_defeat = true;
    }
}

Status workspace_renew_study(Workspace *workspace) {
    const Place *place = &workspace->place;
    Study *study = NULL;
    TRY(parse_study(workspace->context, kept_text(&workspace->texts, place->word), place->method,
                    workspace->patient, &study));
    note_defeat(workspace);
    forget_study(workspace);
    workspace->study = study;
    workspace->studied = place->word;
    workspace->shortages_before = workspace->context->shortages;
    workspace->is_warm = false;
    recall_defeat(workspace);
    for (size_t view = 0; view < VIEW_COUNT; view++) {
        const size_t size = VIEWS[view]->memo_size;
        workspace->memos[view] = memset(resize_or_die(NULL, size), 0, size);
    }
    return STATUS_OK;
}

Status workspace_match_study(Workspace *workspace) {
    const Place *place = &workspace->place;
    const Study *study = workspace->study;
    if (study && workspace->studied == place->word && study->exploration.method == place->method)
        return STATUS_OK;
    return workspace_renew_study(workspace);
}

Status workspace_prepare(Workspace *workspace) {
    Place *place = &workspace->place;
    Outcome outcome = {.kind = OUTCOME_STAY};
    TRY(workspace_match_study(workspace));
    if (has_page(workspace))
        return STATUS_OK;
    const ViewContext context = view_context(workspace);
    const Status status = place_view(place)->prepare(&context, place_state(place),
                                                     workspace_memo(workspace), &outcome);
    if (outcome.notice)
        workspace_notify(workspace, outcome.notice);
    if (outcome.kind == OUTCOME_HALT)
        workspace->tempo = TEMPO_STILL;
    return status;
}

void workspace_notify(Workspace *workspace, const char *notice) {
    snprintf(workspace->notice, sizeof workspace->notice, "%s", notice ? notice : "");
    workspace->notice_is_error = false;
}

void workspace_move(Workspace *workspace, ptrdiff_t steps) {
    const ViewContext context = view_context(workspace);
    place_view(&workspace->place)->move(&context, place_state(&workspace->place), steps);
}

void workspace_read_on(Workspace *workspace, ptrdiff_t steps) {
    const ViewContext context = view_context(workspace);
    const size_t reader = reading_view();
    VIEWS[reader]->move(&context, workspace->place.states[reader].bytes, steps);
}

void workspace_visit(Workspace *workspace, size_t view) {
    Place *place = &workspace->place;
    if (is_asking(workspace))
        workspace_move(workspace, -1);
    place->page_count = 0;
    place->question = place->verdict = 0;
    place->view = view;
    workspace->tempo = TEMPO_STILL;
}

/* Words are told apart by their rules, coding and measure, however they were typed. */
static TextId studied_rules(Workspace *workspace) {
    return keep_text(&workspace->texts, word_spelled(&workspace->study->word));
}

static WordPlaces *places_of(const Workspace *workspace, TextId rules, Method method) {
    for (size_t i = 0; i < workspace->left_words.count; i++) {
        WordPlaces *places = &workspace->left_words.at[i];
        if (places->rules == rules && places->method == method)
            return places;
    }
    return NULL;
}

void workspace_keep_places(Workspace *workspace) {
    const Place *place = &workspace->place;
    if (workspace->is_rehearsing || !workspace->study || workspace->studied != place->word)
        return;
    WordPlaces places = {.rules = studied_rules(workspace), .method = place->method};
    WordPlaces *known = places_of(workspace, places.rules, places.method);
    memcpy(places.states, place->states, sizeof places.states);
    if (known)
        *known = places;
    else if (ARRAY_PUSH(&workspace->texts.context, &workspace->left_words, places) != STATUS_OK)
        fatal_out_of_memory();
}

Status workspace_choose_word(Workspace *workspace, const char *word, Method method) {
    Place *place = &workspace->place;
    const TextId old_rules = workspace->study ? studied_rules(workspace) : 0;
    const Method old_method = place->method;
    workspace_visit(workspace, place->view);
    workspace_keep_places(workspace);
    place->word = keep_text(&workspace->texts, word);
    place->method = method;
    for (size_t view = 0; view < VIEW_COUNT; view++)
        state_forget_word(VIEWS[view]->fields, &place->states[view]);
    TRY(workspace_match_study(workspace));
    const TextId rules = studied_rules(workspace);
    const WordPlaces *known = places_of(workspace, rules, method);
    const bool is_another = rules != old_rules || method != old_method;
    if (known && is_another && !workspace->is_rehearsing)
        memcpy(place->states, known->states, sizeof place->states);
    workspace_notify(workspace, word_remark(&workspace->study->word));
    return STATUS_OK;
}

Stage workspace_stage(const Workspace *workspace, Stage asked) {
    if (asked != STAGE_DEFAULT)
        return asked;
    return state_stage(place_view(&workspace->place)->fields, place_known_state(&workspace->place));
}
