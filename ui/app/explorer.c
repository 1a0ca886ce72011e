#include "ui/app/explorer.h"

#include <stdio.h>

#include "src/commands/request.h"
#include "src/formats/screenshot.h"
#include "src/parse/word.h"
#include "src/study/closing.h"
#include "src/teach/lessons/library.h"
#include "ui/app/help.h"
#include "ui/app/lessons/lesson_list.h"
#include "ui/app/lessons/memory.h"
#include "ui/app/lessons/performer.h"
#include "ui/app/navigation.h"
#include "ui/app/pages.h"
#include "ui/app/predict.h"
#include "ui/app/prompt_commands.h"

static const struct {
    int milliseconds, steps;
} SPEEDS[] = {{4000, 1}, {2000, 1}, {1000, 1}, {500, 1}, {200, 1}, {50, 1}, {50, 5}, {50, 50}};
enum { USUAL_SPEED = 2 };

void explorer_free(Explorer *explorer) {
    practice_end(&explorer->practice);
    player_free(&explorer->player, &explorer->workspace);
    workspace_free(&explorer->workspace);
}

static Overlay overlay_of(const Explorer *explorer, int width) {
    if (explorer->practice.is_on)
        return practice_overlay(&explorer->practice, &explorer->workspace);
    return player_overlay(&explorer->player, &explorer->workspace, width);
}

static bool has_board(const Explorer *explorer) {
    return overlay_of(explorer, BOARD_COLUMNS).kind == OVERLAY_BOARD;
}

Screen explorer_draw(const Explorer *explorer, int width, int height) {
    Overlay overlay = overlay_of(explorer, MAX(width, (int)SENTENCE_ZONE));
    overlay.scroll = explorer->board_scroll;
    return screen_draw(&explorer->workspace, &overlay, width, height, explorer->is_quitting);
}

void explorer_show(Explorer *explorer, const Screen *screen) {
    explorer->width = screen->box.width;
    explorer->height = screen->box.height;
    if (!screen->is_too_small)
        explorer->workspace.extent = screen->extent;
}

static void note_trouble(Explorer *explorer, Status status) {
    Workspace *workspace = &explorer->workspace;
    const char *trouble = status == STATUS_OK ? "" : workspace->context->message;
    if (status == STATUS_STOPPED)
        trouble = "Stopped. What was found is kept, and Space goes on.";
    snprintf(workspace->trouble, sizeof workspace->trouble, "%s", trouble);
    if (explorer->player.is_fresh) /* the user has turned to a slide */
        practice_end(&explorer->practice);
    player_settle(&explorer->player, workspace);
    practice_settle(&explorer->practice, workspace);
}

void explorer_settle(Explorer *explorer) {
    note_trouble(explorer, workspace_prepare(&explorer->workspace));
}

static void open_faults(Workspace *workspace) {
    const char *faults = kept_text(&workspace->texts, workspace->faults);
    page_open(&workspace->place, &workspace->texts,
              &(PageDraft){.title = counted(line_count(faults), "fault"),
                           .text = replaced(faults, "\n", "\n\n"),
                           .flows = true});
    workspace->faults = 0;
}

/* Has the view prepare the new place, or goes back to the old one. A view that the user has only
 * turned to is shown even if it fails, with the cause in the place of its body. */
static void conclude(Explorer *explorer, const Place *before, Status status, bool only_turned) {
    Workspace *workspace = &explorer->workspace;
    if (status == STATUS_OK) {
        status = workspace_prepare(workspace);
        if (status == STATUS_OK || only_turned) {
            note_trouble(explorer, status);
            return;
        }
    }
    workspace_notify(workspace, status == STATUS_STOPPED ? "Stopped. What was found is kept."
                                                         : workspace->context->message);
    workspace->notice_is_error = status != STATUS_STOPPED;
    workspace->tempo = TEMPO_STILL;
    workspace->place = *before;
    if (!has_trouble(workspace) || workspace_match_study(workspace) != STATUS_OK)
        explorer_settle(explorer);
    if (workspace->faults)
        open_faults(workspace);
}

static Status save_screenshot(Explorer *explorer, const Request *request) {
    Context *context = explorer->workspace.context;
    const char *path = request->arguments[0];
    const char *notice = NULL;
    if (same_text(path, "-") || request->options[OPTION_WORD] || request->options[OPTION_METHOD])
        return FAIL(context, STATUS_INVALID, "a screenshot takes just the name of a file");
    const Screen screen = explorer_draw(explorer, explorer->width, explorer->height);
    TRY(screenshot_save(context, path, screen.box, &notice));
    workspace_notify(&explorer->workspace, notice);
    return STATUS_OK;
}

static Status obey(Explorer *explorer, const Request *request) {
    Workspace *workspace = &explorer->workspace;
    const CommandId command = command_id(request->command);
    const bool asks_for_result = request->options[OPTION_FORMAT] || request->options[OPTION_OUTPUT];
    if (command == COMMAND_SCREENSHOT)
        return save_screenshot(explorer, request);
    if (command == COMMAND_QUIT) {
        explorer->is_done = true;
        return STATUS_OK;
    }
    if (command == COMMAND_SLIDE)
        return player_turn_to(&explorer->player, workspace, request->arguments[0]);
    if (command == COMMAND_RELOAD)
        return player_reload(&explorer->player, workspace);
    if (command == COMMAND_PRACTICE) {
        TRY(command_choose_word(workspace, request));
        return practice_begin(&explorer->practice, workspace, request);
    }
    if (command != COMMAND_LESSON || request->count == 0 || asks_for_result)
        return command_obey(workspace, request);
    TRY(command_choose_word(workspace, request));
    return player_begin(&explorer->player, workspace, request->arguments[0],
                        request->options[OPTION_SLIDE]);
}

Status explorer_begin(Explorer *explorer, Context *context, const Request *request,
                      bool keeps_progress) {
    const char *word = NULL;
    Workspace *workspace = &explorer->workspace;
    *explorer = (Explorer){.speed = USUAL_SPEED, .width = 80, .height = 24};
    workspace_begin(workspace, context, request->options[OPTION_MEMORY] != NULL);
    workspace->keeps_progress = keeps_progress;
    workspace->performer = perform_lesson;
    TRY(request_word(context, request, DEFAULT_WORD, &word));
    TRY(workspace_choose_word(workspace, word, request->method));
    for (size_t view = 0; view < VIEW_COUNT; view++)
        state_set_stage(VIEWS[view]->fields, &workspace->place.states[view], request->stage);
    if (request->options[OPTION_RESUME])
        return memory_resume(&explorer->player, workspace);
    if (!word_has_search(&workspace->study->word))
        workspace_visit(workspace, view_accepting(TARGET_WINDOW, 0));
    if (request->count == 0) {
        explorer->offers_lesson = keeps_progress && !request->command &&
                                  !request_names_word(request) && !memory_has_place();
        if (explorer->offers_lesson)
            workspace_notify(workspace, "New here? Enter opens the first lesson.");
        return STATUS_OK;
    }
    Request first = *request;
    first.command = request->command ? request->command : &COMMANDS[COMMAND_WALK];
    for (OptionId chosen = OPTION_WORD; chosen <= OPTION_METHOD; chosen++)
        first.options[chosen] = NULL;
    const Place before = workspace->place;
    const Status status = obey(explorer, &first);
    if (status != STATUS_STOPPED)
        return status;
    conclude(explorer, &before, status, false);
    if (request->command)
        workspace_notify(workspace, "Stopped before the lesson began.");
    return STATUS_OK;
}

static void change_speed(Explorer *explorer, bool faster) {
    const size_t speed =
        faster ? MIN(explorer->speed + 1, COUNT_OF(SPEEDS) - 1) : MAX(explorer->speed, 1) - 1;
    explorer->speed = speed;
    if (explorer->workspace.tempo != TEMPO_PLAYING)
        workspace_notify(&explorer->workspace,
                         fmt("The speed is now %g steps a second. p plays.",
                             1000.0 * SPEEDS[speed].steps / SPEEDS[speed].milliseconds));
}

static bool scrolls_board(const Explorer *explorer, Action action) {
    return (action == ACTION_SCROLL_LEFT || action == ACTION_SCROLL_RIGHT) && has_board(explorer);
}

static void scroll_board(Explorer *explorer, bool up) {
    enum { LINES = 3 };
    step_by(&explorer->board_scroll, up ? LINES : -LINES);
    explorer->board_scroll = MIN(explorer->board_scroll, explorer->workspace.extent.max_scroll_y);
}

/* These leave the place as it is, so the view has nothing to prepare. The tempo and the wish to
 * quit are those from before the event. */
static bool handle_in_place(Explorer *explorer, const Event *event, Tempo tempo,
                            bool was_quitting) {
    Workspace *workspace = &explorer->workspace;
    const bool view_is_on_show = !has_page(workspace) && !has_trouble(workspace);
    if (event->action == ACTION_FASTER || event->action == ACTION_SLOWER) {
        workspace->tempo = tempo;
        change_speed(explorer, event->action == ACTION_FASTER);
    } else if (scrolls_board(explorer, event->action)) {
        scroll_board(explorer, event->action == ACTION_SCROLL_LEFT);
    } else if (event->action == ACTION_PLAY) {
        if ((view_is_on_show || page_has_frames(&workspace->place)) && !has_board(explorer) &&
            tempo == TEMPO_STILL)
            workspace->tempo = TEMPO_PLAYING;
    } else if (event->action == ACTION_PROMPT) {
        workspace->prompt = PROMPT_COMMAND;
    } else if (event->action == ACTION_LARGE_DIGIT) {
        if (view_is_on_show && place_view(&workspace->place)->takes_digits)
            workspace->prompt = PROMPT_DIGIT;
    } else if (event->action == ACTION_QUIT && !has_page(workspace) &&
               !(view_is_on_show && place_has_guest(&workspace->place))) {
        explorer->is_done = was_quitting;
        explorer->is_quitting = true;
        workspace_notify(workspace, "Press q again to quit, or any other key to stay.");
    } else if (event->action == ACTION_CANCEL && tempo == TEMPO_RUNNING) {
        workspace_notify(workspace, "Stopped. What was found is kept, and G goes on.");
    } else if (event->action == ACTION_NONE) {
        workspace->tempo = tempo;
        workspace_notify(workspace, hint_for_key(event->key));
    } else {
        return event->action == ACTION_CANCEL && !has_page(workspace) &&
               (has_trouble(workspace) || tempo == TEMPO_PLAYING);
    }
    return true;
}

static void open_keys_of_screen(Explorer *explorer) {
    const Screen screen = explorer_draw(explorer, explorer->width, explorer->height);
    open_keys(&explorer->workspace, &screen);
}

/* These turn to something else. In a view that has failed, any key tries it again. */
static bool handle_turning(Explorer *explorer, const Event *event) {
    Workspace *workspace = &explorer->workspace;
    Place *place = &workspace->place;
    if (!explorer->practice.is_on && player_takes(&explorer->player, workspace, event))
        player_act(&explorer->player, workspace, event->action);
    else if (event->action == ACTION_NEXT_VIEW)
        workspace_visit(workspace, (place->view + 1) % VIEW_COUNT);
    else if (event->action == ACTION_PREVIOUS_VIEW)
        workspace_visit(workspace, (place->view + VIEW_COUNT - 1) % VIEW_COUNT);
    else if (event->action == ACTION_GO && event->target.kind == TARGET_VIEW)
        workspace_visit(workspace, event->target.view);
    else if (event->action == ACTION_HELP)
        open_keys_of_screen(explorer);
    else if (event->action == ACTION_LESSONS)
        open_lessons(workspace);
    else if (event->action == ACTION_OUTLINE)
        player_open_outline(&explorer->player, workspace);
    else if (event->action == ACTION_NOTES)
        player_open_notes(&explorer->player, workspace);
    else if (event->action < ACTION_FIND && has_board(explorer)) /* the view is out of sight */
        workspace_notify(workspace, hint_for_key(event->key));
    else if (!has_trouble(workspace) || has_page(workspace))
        return false;
    else if (event->action == ACTION_VARIANT && place_view(place)->turn)
        place_view(place)->turn(place_state(place));
    return true;
}

static Status handle_in_view(Explorer *explorer, const Event *event, bool *only_turned) {
    Workspace *workspace = &explorer->workspace;
    Outcome outcome;
    *only_turned = has_page(workspace);
    TRY(dispatch(workspace, *event, &outcome));
    *only_turned |= outcome.kind == OUTCOME_TURN;
    if (outcome.kind == OUTCOME_GO && outcome.target.kind == TARGET_LESSON)
        return memory_resume_lesson(&explorer->player, workspace,
                                    fmt("%s", kept_text(&workspace->texts, outcome.target.lesson)));
    if (outcome.kind == OUTCOME_GO && outcome.target.kind == TARGET_SLIDE)
        return player_show(&explorer->player, workspace, outcome.target.slide, 0);
    return follow_outcome(workspace, &outcome);
}

static bool takes_offer(Explorer *explorer, const Event *event) {
    const bool is_taken = explorer->offers_lesson && event->action == ACTION_OPEN;
    explorer->offers_lesson = false;
    if (is_taken)
        explorer_enter(explorer, PROMPT_COMMAND, fmt("lesson %s", SHIPPED_LESSONS[0].name));
    return is_taken;
}

void explorer_act(Explorer *explorer, Event event) {
    Workspace *workspace = &explorer->workspace;
    const Place before = workspace->place;
    const Tempo tempo = workspace->tempo;
    const bool was_quitting = explorer->is_quitting;
    workspace_notify(workspace, "");
    workspace->tempo = TEMPO_STILL;
    explorer->is_quitting = false;
    if (takes_offer(explorer, &event))
        return;
    if (practice_takes(&explorer->practice, workspace, &event)) {
        explorer->board_scroll = 0;
        const Status status = practice_act(&explorer->practice, workspace, event.action);
        conclude(explorer, &before, status, true);
        return;
    }
    if (handle_in_place(explorer, &event, tempo, was_quitting))
        return;
    explorer->board_scroll = 0;
    bool only_turned = handle_turning(explorer, &event);
    const Status status = only_turned ? STATUS_OK : handle_in_view(explorer, &event, &only_turned);
    conclude(explorer, &before, status, only_turned);
}

void explorer_press(Explorer *explorer, Key key) { explorer_act(explorer, event_of(key)); }

void explorer_click(Explorer *explorer, int x, int y) {
    const Screen screen = explorer_draw(explorer, explorer->width, explorer->height);
    const Hotspot *hotspot = hotspot_at(screen.hotspots, x, y);
    if (hotspot)
        explorer_act(explorer, hotspot->event);
}

static bool can_scroll(const Workspace *workspace, Action action) {
    if (has_trouble(workspace) && !has_page(workspace))
        return false;
    if (action == ACTION_SCROLL_LEFT || action == ACTION_SCROLL_RIGHT)
        return workspace->extent.max_scroll_x > 0;
    if (has_page(workspace) || workspace->extent.max_scroll_y > 0)
        return true;
    return place_view(&workspace->place)->takes_wheel && !is_asking(workspace) &&
           workspace->tempo == TEMPO_STILL;
}

/* Unlike a key, it lets play go on, and leaves a verdict on the screen. */
void explorer_scroll(Explorer *explorer, Action action) {
    enum { LINES_OF_A_PAGE = 3 };
    Workspace *workspace = &explorer->workspace;
    const Place before = workspace->place;
    const bool is_vertical = action == ACTION_UP || action == ACTION_DOWN;
    const int times = has_page(workspace) && is_vertical ? LINES_OF_A_PAGE : 1;
    Status status = STATUS_OK;
    if (has_board(explorer)) {
        if (is_vertical)
            scroll_board(explorer, action == ACTION_UP);
        return;
    }
    if (!can_scroll(workspace, action))
        return;
    for (int i = 0; i < times && status == STATUS_OK; i++)
        status = perform(workspace, (Event){.action = action});
    workspace->place.verdict = before.verdict;
    conclude(explorer, &before, status, false);
}

static AnswerType wanted_answer(const Explorer *explorer) {
    if (explorer->practice.is_on)
        return practice_wants(&explorer->practice, &explorer->workspace);
    return player_wants(&explorer->player, &explorer->workspace);
}

AnswerType explorer_wants(const Explorer *explorer) {
    const AnswerType type = wanted_answer(explorer);
    return type != ANSWER_OPEN ? type : predict_wants(&explorer->workspace);
}

bool explorer_predicts(const Explorer *explorer) {
    return is_asking(&explorer->workspace) && wanted_answer(explorer) == ANSWER_OPEN;
}

bool explorer_begins_answer(const Explorer *explorer, Key key) {
    const AnswerType type = explorer_wants(explorer);
    return type != ANSWER_OPEN && key_begins_answer(key, type);
}

AnswerKey explorer_answer_key(const Explorer *explorer, Key key, bool line_is_empty) {
    const Action action = action_of(key);
    if (action == ACTION_CANCEL || is_page_key(key) || key == ':')
        return ANSWER_KEY_LEAVES;
    if (wanted_answer(explorer) == ANSWER_OPEN)
        return predict_lets_scroll(&explorer->workspace, action) ? ANSWER_KEY_SCROLLS
                                                                 : ANSWER_KEY_TYPES;
    if (scrolls_board(explorer, action))
        return ANSWER_KEY_SCROLLS;
    const bool is_clicker = key == ' ' || (key >= PRESSED_UP && key <= PRESSED_LEFT);
    const bool is_aside =
        action == ACTION_HELP || action == ACTION_NEXT_VIEW || action == ACTION_LESSONS;
    return line_is_empty && (is_clicker || is_aside) ? ANSWER_KEY_LEAVES : ANSWER_KEY_TYPES;
}

static Status enter_answer(Explorer *explorer, const char *line) {
    if (wanted_answer(explorer) == ANSWER_OPEN)
        return predict_answer(&explorer->workspace, line);
    if (explorer->practice.is_on)
        return practice_answer(&explorer->practice, &explorer->workspace, line);
    return player_answer(&explorer->player, &explorer->workspace, line);
}

static Status enter_digit(Workspace *workspace, const char *line) {
    const size_t count = workspace->study->word.digit_count;
    const char *at = trimmed(replaced(line, "]", ""));
    uint64_t digit = 0;
    if (!*at)
        return STATUS_OK;
    if (!skip_natural(&at, &digit) || *at || digit >= count)
        return FAIL(workspace->context, STATUS_INVALID, "%s is no digit of this word, which has %s",
                    quoted(line), digit_choices(count));
    return perform(workspace, (Event){.action = ACTION_DIGIT, .digit = (Digit)digit});
}

static Status enter_command(Explorer *explorer, const char *line, bool *only_turned) {
    Request request;
    TRY(request_from_line(explorer->workspace.context, line, &request));
    if (!request.command)
        return STATUS_OK;
    const CommandId command = command_id(request.command);
    *only_turned = command == COMMAND_WORD || command == COMMAND_MEASURE ||
                   command == COMMAND_CODING || command == COMMAND_VIEW ||
                   command == COMMAND_LESSON || command == COMMAND_SLIDE ||
                   command == COMMAND_RELOAD || command == COMMAND_PRACTICE;
    const char *usual = input_encoding();
    TRY(input_use_encoding(explorer->workspace.context, request.options[OPTION_ENCODING]));
    const Status status = obey(explorer, &request);
    TRY(input_use_encoding(explorer->workspace.context, usual));
    return status;
}

void explorer_enter(Explorer *explorer, PromptKind kind, const char *line) {
    Workspace *workspace = &explorer->workspace;
    const Place before = workspace->place;
    Status status = STATUS_OK;
    bool only_turned = false;
    workspace_notify(workspace, "");
    workspace->prompt = PROMPT_NONE;
    explorer->board_scroll = 0;
    explorer->offers_lesson = false;
    if (kind == PROMPT_ANSWER)
        status = enter_answer(explorer, line);
    else if (kind == PROMPT_DIGIT)
        status = enter_digit(workspace, line);
    else if (kind == PROMPT_FIND)
        status = perform(workspace, (Event){.action = ACTION_FIND, .line = trimmed(line)});
    else
        status = enter_command(explorer, line, &only_turned);
    conclude(explorer, &before, status,
             only_turned || (has_trouble(workspace) && before.view == workspace->place.view));
}

int explorer_pause(const Explorer *explorer) {
    if (explorer->workspace.tempo == TEMPO_PLAYING)
        return SPEEDS[explorer->speed].milliseconds;
    return explorer->workspace.tempo == TEMPO_RUNNING ? 0 : -1;
}

void explorer_tick(Explorer *explorer) {
    Workspace *workspace = &explorer->workspace;
    const bool is_running = workspace->tempo == TEMPO_RUNNING;
    const Event event = is_running ? (Event){.action = ACTION_RUN} : event_of(' ');
    const int steps = is_running ? 1 : SPEEDS[explorer->speed].steps;
    workspace_notify(workspace, "");
    for (int i = 0; i < steps && workspace->tempo != TEMPO_STILL; i++) {
        const Place before = workspace->place;
        conclude(explorer, &before, perform(workspace, event), false);
        if ((!is_running && places_agree(&before, &workspace->place)) || is_asking(workspace))
            workspace->tempo = TEMPO_STILL;
    }
}

void explorer_remember(Explorer *explorer) {
    const LessonPlayer *player = &explorer->player;
    const bool has_turned =
        player->source != explorer->saved_lesson || player->slide != explorer->saved_slide;
    if (has_turned || explorer->is_done)
        memory_save(player, &explorer->workspace);
    explorer->saved_lesson = player->source;
    explorer->saved_slide = player->slide;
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
    explorer->workspace.is_warm = work_ahead(explorer->workspace.study) != STATUS_STOPPED;
}
