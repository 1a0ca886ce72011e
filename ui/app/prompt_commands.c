#include "ui/app/prompt_commands.h"
#include "src/study/settle.h"

#include "src/base/chance.h"
#include "src/commands/job.h"
#include "src/commands/overlays.h"
#include "src/commands/request.h"
#include "src/commands/split.h"
#include "src/commands/table.h"
#include "src/commands/walk.h"
#include "src/explain/walk_remarks.h"
#include "src/parse/choice.h"
#include "src/parse/label.h"
#include "src/parse/number.h"
#include "src/slow/slow_step.h"
#include "src/study/origins.h"
#include "ui/app/factors_page.h"
#include "ui/app/help.h"
#include "ui/app/lessons/lesson_list.h"
#include "ui/app/navigation.h"
#include "ui/app/pages.h"
#include "ui/app/predict.h"

typedef Status PromptCommand(Workspace *workspace, const Request *request);

static Status show_result(Workspace *workspace, const Request *request) {
    Job job = {.context = workspace->context,
               .study = workspace->study,
               .request = request,
               .performer = workspace->performer};
    Output page = output_to_page(workspace->context, request->format);
    const char *path = request->options[OPTION_OUTPUT];
    Text title = text_new();
    const Status status = job_run(&job, &page);
    if (job.faults)
        workspace->faults = keep_text(&workspace->texts, job.faults);
    TRY(status);
    text_put(&title,
             request->command->heading ? request->command->heading : request->command->name);
    for (size_t i = 0; i < request->count; i++)
        text_join(&title, " ", printable(request->arguments[i]));
    if (!path)
        page_open(&workspace->place, &workspace->texts,
                  &(PageDraft){.title = title.at, .text = page.buffer.at});
    workspace_notify(workspace, fmt("%s%s", path ? fmt("Written to %s. ", quoted(path)) : "",
                                    job.note ? job.note : ""));
    return STATUS_OK;
}

static Status show_any_worksheet(Workspace *workspace, const Request *request) {
    enum { SEEDS = 100000 };
    Request own = *request;
    own.options[OPTION_SEED] = fmt("%u", (unsigned)(chance_seed() % SEEDS));
    TRY(show_result(workspace, &own));
    workspace_notify(workspace, fmt("This sheet has --seed %s. %s", own.options[OPTION_SEED],
                                    workspace->notice));
    return STATUS_OK;
}

static Status do_walk(Workspace *workspace, const Request *request) {
    Digits *digits = scratch_digits(workspace->context);
    mpz_ptr n = scratch_number();
    TRY(overlays_check(workspace->context, request));
    if (request->count > 0 && !request->options[OPTION_DIGITS]) {
        TRY(parse_number(workspace->context, request->arguments[0], n));
        workspace_notify(workspace,
                         walk_decimal_remark(&workspace->study->word, request->arguments[0]));
    } else {
        TRY(walk_digits(workspace->study, request, digits));
        TRY(number_of(workspace->study, digits_numeral(digits), &n));
    }
    return go_to(
        workspace,
        (Target){.kind = TARGET_WALK,
                 .walk = {.n = n, .digits = digits_numeral(digits), .stage = request->stage}});
}

static Status do_table(Workspace *workspace, const Request *request) {
    Target target = {.kind = TARGET_TABLE};
    TRY(table_choose(workspace->context, request, &target.table));
    if (table_is_excerpt(request, &target.table))
        return show_result(workspace, request);
    return go_to(workspace, target);
}

static Status do_value(Workspace *workspace, const Request *request) {
    Target target = {.kind = TARGET_VALUE};
    TRY(parse_value(workspace->context, request->arguments[0], &target.value));
    if (!workspace->study->certain)
        TRY(study_settle(workspace->study));
    if (study_counters(workspace->study))
        return show_result(workspace, request);
    return go_to(workspace, target);
}

static Status do_plot(Workspace *workspace, const Request *request) {
    Target target = {.kind = TARGET_PLOT};
    TRY(plot_choose(workspace->context, request, &target.plot));
    if (target.plot.kind >= PLOT_COUNT)
        return show_result(workspace, request);
    return go_to(workspace, target);
}

static Status do_compare(Workspace *workspace, const Request *request) {
    const char *text = request->arguments[0];
    Target target = {.kind = TARGET_COMPARISON};
    if (!same_text(lower_case(text), "off"))
        target.compared = keep_text(&workspace->texts, text);
    return go_to(workspace, target);
}

static Status do_mouse(Workspace *workspace, const Request *request) {
    static const char *const NAMES[] = {"on", "off"};
    size_t choice = 0;
    TRY(parse_choice(workspace->context, request->arguments[0], "setting of the mouse", NAMES,
                     COUNT_OF(NAMES), &choice));
    workspace->uses_mouse = choice == 0;
    workspace_notify(workspace,
                     workspace->uses_mouse
                         ? "The mouse is on: click to open, and turn the wheel to scroll."
                         : "The mouse is off, so the terminal can select text again.");
    return STATUS_OK;
}

static Status do_split(Workspace *workspace, const Request *request) {
    Target target = {.kind = TARGET_SPLIT};
    TRY(split_read_pair(workspace->study, request, &target.pair));
    if (target.pair.upper.count > LONGEST_SLOW_ROW)
        return show_result(workspace, request);
    return go_to(workspace, target);
}

static Status do_why(Workspace *workspace, const Request *request) {
    Request own = *request;
    own.stage = workspace_stage(workspace, request->stage);
    return show_result(workspace, &own);
}

static Status do_lesson(Workspace *workspace, const Request *request) {
    (void)request;
    open_lessons(workspace);
    return STATUS_OK;
}

static Status choose_by_options(Workspace *workspace, const Request *request) {
    const char *word = NULL;
    TRY(request_word(workspace->context, request,
                     kept_text(&workspace->texts, workspace->place.word), &word));
    return workspace_choose_word(workspace, word, request->method);
}

/* OPTION_END unless the command's argument is that of an option. */
static OptionId option_of(const Request *request) {
    switch (command_id(request->command)) {
    case COMMAND_WORD:
        return OPTION_WORD;
    case COMMAND_MEASURE:
        return OPTION_MEASURE;
    case COMMAND_CODING:
        return OPTION_CODING;
    case COMMAND_IMAGE:
        return OPTION_IMAGE;
    default:
        return OPTION_END;
    }
}

static Status do_choose(Workspace *workspace, const Request *request) {
    Request own = *request;
    own.options[option_of(request)] = request->arguments[0];
    return choose_by_options(workspace, &own);
}

static Status do_view(Workspace *workspace, const Request *request) {
    const char *names[VIEW_COUNT];
    Target target = {.kind = TARGET_VIEW};
    for (size_t i = 0; i < VIEW_COUNT; i++)
        names[i] = VIEWS[i]->name;
    TRY(parse_choice(workspace->context, request->arguments[0], "view", names, VIEW_COUNT,
                     &target.view));
    return go_to(workspace, target);
}

static Status do_length(Workspace *workspace, const Request *request) {
    const bool is_window = command_id(request->command) == COMMAND_WINDOW;
    size_t n = 0;
    TRY(parse_bounded(workspace->context, request->arguments[0], "n in this view", 1,
                      LONGEST_WINDOW, &n));
    return go_to(workspace, (Target){.kind = is_window ? TARGET_WINDOW : TARGET_SHIFT,
                                     .length = scratch_natural(n)});
}

static Status do_step(Workspace *workspace, const Request *request) {
    const char *text = request->count > 0 ? request->arguments[0] : "1";
    const bool back = skip_prefix(&text, "-");
    size_t steps = 0;
    TRY(parse_bounded(workspace->context, text, "steps", 0, INT32_MAX, &steps));
    const ptrdiff_t distance = back ? -(ptrdiff_t)steps : (ptrdiff_t)steps;
    if (page_has_frames(&workspace->place)) {
        page_move(&workspace->place, distance);
        return STATUS_OK;
    }
    workspace_visit(workspace, workspace->place.view);
    TRY(workspace_prepare(workspace));
    workspace_move(workspace, distance);
    return workspace_prepare(workspace);
}

static Status do_round(Workspace *workspace, const Request *request) {
    Target target = {.kind = TARGET_ROUND};
    TRY(parse_bounded(workspace->context, request->arguments[0], "a round", 0, INT32_MAX,
                      &target.round));
    return go_to(workspace, target);
}

static Status do_until(Workspace *workspace, const Request *request) {
    Label label;
    const char *name = request->arguments[0];
    const bool is_state = starts_with(lower_case(name), "s") && all_digits(name + 1);
    TRY(parse_label(workspace->context, is_state ? fmt("Z%s", name + 1) : name, &label));
    if (label.kind == LABEL_STATE)
        return FAIL(workspace->context, STATUS_INVALID,
                    "the search finds sets such as Z100 and pairs such as zeta56, and q%u is a "
                    "merged state",
                    label.id);
    if (label.kind == LABEL_CLASS)
        return FAIL(workspace->context, STATUS_INVALID,
                    "the search finds sets and pairs, and κ%u is a class: try :show kappa%u",
                    label.id, label.id);
    if (label.kind == LABEL_VECTOR)
        return FAIL(workspace->context, STATUS_INVALID,
                    "the search finds sets and pairs, and ψ%u is a vector: try :show psi%u",
                    label.id, label.id);
    return go_to(workspace, (Target){.kind = TARGET_FINDING, .finding = label});
}

static Status do_show(Workspace *workspace, const Request *request) {
    Label label;
    TRY(parse_label(workspace->context, request->arguments[0], &label));
    return go_to(workspace, target_details(label, request->stage));
}

static Status do_predict(Workspace *workspace, const Request *request) {
    size_t quiz = QUIZ_ANY;
    if (request->count > 0)
        TRY(parse_choice(workspace->context, request->arguments[0], "thing to predict", QUIZ_NAMES,
                         QUIZ_COUNT, &quiz));
    return predict_begin(workspace, (Quiz)quiz);
}

/* A lesson may use this, so no key here opens a prompt or another lesson. */
static Status do_key(Workspace *workspace, const Request *request) {
    for (size_t i = 0; i < request->count; i++) {
        const char *name = request->arguments[i];
        const Event event = event_of(key_named(name));
        if (event.action >= ACTION_FIND)
            return FAIL(workspace->context, STATUS_INVALID,
                        "%s is not a key that moves within a view", quoted(name));
        if (has_page(workspace) && !page_has_frames(&workspace->place))
            return FAIL(workspace->context, STATUS_INVALID,
                        "%s cannot be pressed while a page is open", quoted(name));
        TRY(perform(workspace, event));
        while (workspace->tempo == TEMPO_RUNNING)
            TRY(perform(workspace, (Event){.action = ACTION_RUN}));
        TRY(workspace_prepare(workspace));
    }
    return STATUS_OK;
}

static Status do_help(Workspace *workspace, const Request *request) {
    if (request->count > 0)
        look_up_term(workspace, request->arguments[0]);
    else
        open_help(workspace);
    return STATUS_OK;
}

static PromptCommand *const PROMPT_COMMANDS[COMMAND_COUNT] = {
    [COMMAND_WALK] = do_walk,         [COMMAND_TABLE] = do_table,
    [COMMAND_VALUE] = do_value,       [COMMAND_WHY] = do_why,
    [COMMAND_PLOT] = do_plot,         [COMMAND_LESSON] = do_lesson,
    [COMMAND_WORD] = do_choose,       [COMMAND_MEASURE] = do_choose,
    [COMMAND_CODING] = do_choose,     [COMMAND_IMAGE] = do_choose,
    [COMMAND_VIEW] = do_view,         [COMMAND_WINDOW] = do_length,
    [COMMAND_SHIFT] = do_length,      [COMMAND_STEP] = do_step,
    [COMMAND_ROUND] = do_round,       [COMMAND_UNTIL] = do_until,
    [COMMAND_SHOW] = do_show,         [COMMAND_PREDICT] = do_predict,
    [COMMAND_KEY] = do_key,           [COMMAND_HELP] = do_help,
    [COMMAND_MOUSE] = do_mouse,       [COMMAND_COMPARE] = do_compare,
    [COMMAND_FACTORS] = open_factors, [COMMAND_SPLIT] = do_split,
    [COMMAND_FIND] = open_finding,
};

Status command_choose_word(Workspace *workspace, const Request *request) {
    if (option_of(request) != OPTION_END ||
        (!request_names_word(request) && !request->options[OPTION_METHOD]))
        return STATUS_OK;
    return choose_by_options(workspace, request);
}

Status command_obey(Workspace *workspace, const Request *request) {
    PromptCommand *command = PROMPT_COMMANDS[command_id(request->command)];
    TRY(command_choose_word(workspace, request));
    if (command_id(request->command) == COMMAND_WORKSHEET && !request->options[OPTION_SEED])
        return show_any_worksheet(workspace, request);
    if (!command || request->options[OPTION_FORMAT] || request->options[OPTION_OUTPUT])
        return show_result(workspace, request);
    return command(workspace, request);
}
