#include "ui/app/explorer.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "src/base/fatal.h"
#include "src/explain/findings.h"
#include "src/parse/word.h"
#include "src/study/closing.h"
#include "ui/app/lesson_player.h"
#include "ui/app/pages.h"
#include "ui/app/predict.h"
#include "ui/app/prompt_commands.h"

static const struct {
    int milliseconds, steps;
} SPEEDS[] = {{4000, 1}, {2000, 1}, {1000, 1}, {500, 1}, {200, 1}, {50, 1}, {50, 5}, {50, 50}};
enum { USUAL_SPEED = 2 };

static void forget_study(Explorer *explorer) {
    for (ViewId view = 0; view < VIEW_COUNT; view++) {
        if (explorer->memos[view] && VIEWS[view]->forget)
            VIEWS[view]->forget(explorer->context, explorer->memos[view]);
        free(explorer->memos[view]);
        explorer->memos[view] = NULL;
    }
    study_free(explorer->study);
    explorer->study = NULL;
}

void explorer_free(Explorer *explorer) {
    forget_study(explorer);
    course_free(&explorer->own, &explorer->course);
    interner_free(&explorer->own, &explorer->kept);
}

Status explorer_match_study(Explorer *explorer) {
    const Place *place = &explorer->place;
    Study *study = explorer->study;
    if (study && explorer->studied == place->word && study->exploration.method == place->method)
        return STATUS_OK;
    TRY(parse_study(explorer->context, kept_text(explorer, place->word), place->method,
                    explorer->patient, &study));
    forget_study(explorer);
    explorer->study = study;
    explorer->studied = place->word;
    explorer->warm = false;
    for (ViewId view = 0; view < VIEW_COUNT; view++) {
        const size_t size = VIEWS[view]->memo_size;
        explorer->memos[view] = memset(resize_or_die(NULL, size), 0, size);
    }
    return STATUS_OK;
}

Status explorer_prepare(Explorer *explorer) {
    const ViewId view = explorer->place.view;
    TRY(explorer_match_study(explorer));
    if (explorer->place.page_count > 0)
        return STATUS_OK;
    return VIEWS[view]->prepare(explorer, explorer_spot(explorer), explorer->memos[view]);
}

void explorer_notify(Explorer *explorer, const char *notice) {
    snprintf(explorer->notice, sizeof explorer->notice, "%s", notice ? notice : "");
    explorer->alarmed = false;
}

Spot *explorer_visit(Explorer *explorer, ViewId view) {
    Place *place = &explorer->place;
    pages_close_all(place);
    if (place->question)
        explorer_spot(explorer)->step--;
    place->question = place->verdict = 0;
    place->view = view;
    explorer->tempo = TEMPO_STILL;
    return explorer_spot(explorer);
}

Status explorer_choose_word(Explorer *explorer, const char *word, Method method) {
    Place *place = &explorer->place;
    explorer_visit(explorer, place->view);
    place->word = keep_text(explorer, word);
    place->method = method;
    for (ViewId view = 0; view < VIEW_COUNT; view++) {
        const Spot old = place->spots[view];
        const bool is_plot = view == VIEW_PLOT;
        place->spots[view] = (Spot){.size = old.size,
                                    .number = old.number,
                                    .detail = is_plot ? old.detail : 0,
                                    .variant = is_plot || view == VIEW_TABLES ? old.variant : 0};
    }
    TRY(explorer_match_study(explorer));
    explorer_notify(explorer, power_remark(&explorer->study->word));
    return STATUS_OK;
}

Status explorer_act(Explorer *explorer, Press press) {
    const ViewId view = explorer->place.view;
    if (explorer->place.page_count > 0)
        return page_act(explorer, press);
    TRY(explorer_prepare(explorer));
    explorer->place.verdict = 0;
    if (explorer->place.quiz != QUIZ_OFF && predict_takes(explorer, press))
        return predict_act(explorer, press);
    return VIEWS[view]->act(explorer, explorer_spot(explorer), explorer->memos[view], press);
}

static void note_trouble(Explorer *explorer, Status status) {
    if (explorer->course.is_fresh)
        explorer->course.scripted = explorer->place;
    explorer->course.is_fresh = false;
    snprintf(explorer->trouble, sizeof explorer->trouble, "%s",
             status == STATUS_OK        ? ""
             : status == STATUS_STOPPED ? "Stopped. What was found is kept, and Space goes on."
                                        : explorer->context->message);
}

void explorer_settle(Explorer *explorer) { note_trouble(explorer, explorer_prepare(explorer)); }

/* Has the view prepare the new place, or goes back to the old one. A view that the user has only
 * turned to is shown even if it fails, with the cause in the place of its body. */
static void conclude(Explorer *explorer, const Place *before, Status status, bool only_turned) {
    if (status == STATUS_OK) {
        status = explorer_prepare(explorer);
        if (status == STATUS_OK || only_turned) {
            note_trouble(explorer, status);
            return;
        }
    }
    explorer_notify(explorer, status == STATUS_STOPPED ? "Stopped. What was found is kept."
                                                       : explorer->context->message);
    explorer->alarmed = status != STATUS_STOPPED;
    explorer->tempo = TEMPO_STILL;
    explorer->place = *before;
    if (!explorer->trouble[0] || explorer_match_study(explorer) != STATUS_OK)
        explorer_settle(explorer);
}

Status explorer_begin(Explorer *explorer, Context *context, const Request *request) {
    const char *word = request->options[OPTION_WORD];
    *explorer = (Explorer){.context = context,
                           .own = context_make(SIZE_MAX),
                           .patient = request->options[OPTION_MEMORY] != NULL,
                           .place.view = VIEW_SEARCH,
                           .speed = USUAL_SPEED,
                           .width = 80,
                           .height = 24};
    keep_text(explorer, "");
    TRY(explorer_choose_word(explorer, word ? word : DEFAULT_WORD, request->method));
    explorer->place.spots[VIEW_WALK].stage = request->stage;
    explorer->place.spots[VIEW_TABLES].stage = request->stage;
    if (request->count == 0)
        return STATUS_OK;
    Request first = *request;
    first.command = request->command ? request->command : &COMMANDS[COMMAND_WALK];
    first.options[OPTION_WORD] = first.options[OPTION_METHOD] = NULL;
    const Place before = explorer->place;
    const Status status = order_obey(explorer, &first);
    if (status != STATUS_STOPPED)
        return status;
    conclude(explorer, &before, status, false);
    if (request->command)
        explorer_notify(explorer, "Stopped before the lesson began.");
    return STATUS_OK;
}

static void change_speed(Explorer *explorer, bool faster) {
    const size_t speed =
        faster ? MIN(explorer->speed + 1, COUNT_OF(SPEEDS) - 1) : MAX(explorer->speed, 1) - 1;
    explorer->speed = speed;
    if (explorer->tempo != TEMPO_PLAYING)
        explorer_notify(explorer, fmt("The speed is now %g steps a second. p plays.",
                                      1000.0 * SPEEDS[speed].steps / SPEEDS[speed].milliseconds));
}

/* These keys leave the place as it is, so the view has nothing to prepare. */
static bool handle_in_place(Explorer *explorer, Press press, Tempo tempo, bool quitting) {
    const bool on_page = explorer->place.page_count > 0;
    if (press.action == ACTION_FASTER || press.action == ACTION_SLOWER) {
        explorer->tempo = tempo;
        change_speed(explorer, press.action == ACTION_FASTER);
    } else if (press.action == ACTION_PLAY) {
        const bool can_play = !on_page && !explorer->trouble[0] && tempo == TEMPO_STILL;
        explorer->tempo = can_play ? TEMPO_PLAYING : TEMPO_STILL;
    } else if (press.action == ACTION_PROMPT) {
        explorer->prompt = PROMPT_COMMAND;
    } else if (press.action == ACTION_LARGE_DIGIT) {
        const bool takes_digits = VIEWS[explorer->place.view]->takes_digits;
        explorer->prompt =
            takes_digits && !on_page && !explorer->trouble[0] ? PROMPT_DIGIT : PROMPT_NONE;
    } else if (press.action == ACTION_QUIT && !on_page) {
        explorer->done = quitting;
        explorer->quitting = true;
        explorer_notify(explorer, "Press q again to quit, or any other key to stay.");
    } else if (press.action == ACTION_CANCEL && tempo == TEMPO_RUNNING) {
        explorer_notify(explorer, "Stopped. What was found is kept, and G goes on.");
    } else if (press.action == ACTION_NONE) {
        explorer_notify(explorer, hint_for_key(press.key));
    } else {
        return press.action == ACTION_CANCEL && !on_page &&
               (explorer->trouble[0] || tempo == TEMPO_PLAYING);
    }
    return true;
}

/* These keys turn to something else. In a view that has failed, any key tries it again. */
static bool handle_turning(Explorer *explorer, Press press) {
    const ViewId view = explorer->place.view;
    if (course_takes(explorer, press))
        course_act(explorer, press);
    else if (press.action == ACTION_NEXT_VIEW)
        explorer_visit(explorer, (view + 1) % VIEW_COUNT);
    else if (press.action == ACTION_PREVIOUS_VIEW)
        explorer_visit(explorer, (view + VIEW_COUNT - 1) % VIEW_COUNT);
    else if (press.action == ACTION_HELP)
        open_help(explorer);
    else if (press.action == ACTION_LESSONS)
        open_lessons(explorer);
    else if (explorer->trouble[0] && explorer->place.page_count == 0)
        explorer_spot(explorer)->variant += press.action == ACTION_VARIANT;
    else
        return false;
    return true;
}

void explorer_press(Explorer *explorer, Key key) {
    const Place before = explorer->place;
    const Press press = press_of(key);
    const Tempo tempo = explorer->tempo;
    const bool quitting = explorer->quitting;
    explorer_notify(explorer, "");
    explorer->quitting = false;
    explorer->tempo = press.action == ACTION_NONE ? tempo : TEMPO_STILL;
    if (handle_in_place(explorer, press, tempo, quitting))
        return;
    const bool turned = handle_turning(explorer, press);
    const Status status = turned ? STATUS_OK : explorer_act(explorer, press);
    const unsigned variant = before.spots[explorer->place.view].variant;
    conclude(explorer, &before, status,
             turned || before.page_count > 0 || explorer_spot(explorer)->variant != variant);
}

void explorer_enter(Explorer *explorer, PromptKind kind, const char *line) {
    const Place before = explorer->place;
    Request request = {0};
    Status status = STATUS_OK;
    explorer_notify(explorer, "");
    explorer->prompt = PROMPT_NONE;
    if (kind == PROMPT_ANSWER)
        status = predict_answer(explorer, line);
    else if (kind == PROMPT_DIGIT)
        status = order_digit(explorer, line);
    else if (kind == PROMPT_FIND)
        status = order_find(explorer, line);
    else
        status = request_from_line(explorer->context, line, &request);
    if (status == STATUS_OK && request.command)
        status = order_obey(explorer, &request);
    const Command *command = request.command;
    conclude(explorer, &before, status,
             command == &COMMANDS[COMMAND_WORD] || command == &COMMANDS[COMMAND_VIEW] ||
                 command == &COMMANDS[COMMAND_LESSON] ||
                 (explorer->trouble[0] && before.view == explorer->place.view));
}

int explorer_pause(const Explorer *explorer) {
    if (explorer->tempo == TEMPO_PLAYING)
        return SPEEDS[explorer->speed].milliseconds;
    return explorer->tempo == TEMPO_RUNNING ? 0 : -1;
}

void explorer_tick(Explorer *explorer) {
    const bool running = explorer->tempo == TEMPO_RUNNING;
    const Press press = {running ? ACTION_RUN : ACTION_STEP, ' '};
    const int steps = running ? 1 : SPEEDS[explorer->speed].steps;
    explorer_notify(explorer, "");
    for (int i = 0; i < steps && explorer->tempo != TEMPO_STILL; i++) {
        const Place before = explorer->place;
        conclude(explorer, &before, explorer_act(explorer, press), false);
        const bool stuck = memcmp(&before, &explorer->place, sizeof before) == 0;
        if ((stuck && !running) || is_asking(explorer))
            explorer->tempo = TEMPO_STILL;
    }
}

static Status work_ahead(Study *study) {
    enum { SMALL = 100000 };
    const ValueFacts *facts = NULL;
    TRY(study_try(study));
    if (!study_search(study) || subsets_count(study_subsets(study)) > SMALL)
        return STATUS_OK;
    TRY(study_numbers(study));
    for (size_t i = 0; i < study->values.count; i++)
        TRY(study_facts(study, study->values.at[i], &facts));
    return STATUS_OK;
}

void explorer_warm_up(Explorer *explorer) {
    explorer->warm = work_ahead(explorer->study) != STATUS_STOPPED;
}
