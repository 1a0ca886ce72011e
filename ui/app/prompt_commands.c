#include "ui/app/prompt_commands.h"

#include "src/commands/job.h"
#include "src/commands/plot.h"
#include "src/commands/table.h"
#include "src/commands/walk.h"
#include "src/explain/findings.h"
#include "src/explain/paper_tables.h"
#include "src/explain/walk_remarks.h"
#include "src/parse/choice.h"
#include "src/parse/label.h"
#include "src/parse/number.h"
#include "src/study/origins.h"
#include "ui/app/lesson_player.h"
#include "ui/app/pages.h"
#include "ui/app/predict.h"

typedef Status Order(Explorer *explorer, const Request *request);

const char *const QUIZ_NAMES[] = {"off", "on", "digit", "state", "rho"};

static Status show_result(Explorer *explorer, const Request *request) {
    Job job = {explorer->context, explorer->study, .request = request};
    Output page = output_to_page(explorer->context, request->format);
    const char *path = request->options[OPTION_OUTPUT];
    Text title = text_new();
    TRY(job_run(&job, &page));
    text_put(&title, request->command->name);
    for (size_t i = 0; i < request->count; i++)
        text_join(&title, " ", printable(request->arguments[i]));
    if (!path)
        page_open(explorer, title.at, page.buffer.at);
    explorer_notify(explorer, fmt("%s%s", path ? fmt("Written to %s. ", quoted(path)) : "",
                                  job.note ? job.note : ""));
    return STATUS_OK;
}

static Stage stage_wanted(Explorer *explorer, const Request *request) {
    return request->stage == STAGE_DEFAULT ? explorer_spot(explorer)->stage : request->stage;
}

static Status order_walk(Explorer *explorer, const Request *request) {
    Digits *digits = scratch_digits(explorer->context);
    mpz_ptr n = scratch_number();
    if (request->count > 0 && !request->options[OPTION_DIGITS]) {
        TRY(parse_number(explorer->context, request->arguments[0], n));
        explorer_notify(explorer,
                        walk_decimal_remark(&explorer->study->word, request->arguments[0]));
    } else {
        TRY(walk_digits(explorer->study, request, digits));
        TRY(number_of(explorer->study, digits_numeral(digits), &n));
    }
    TRY(open_walk(explorer, n));
    Spot *spot = explorer_spot(explorer);
    spot->detail = keep_digits(explorer, digits_numeral(digits));
    spot->stage = stage_wanted(explorer, request);
    return STATUS_OK;
}

static Status order_table(Explorer *explorer, const Request *request) {
    TableChoice choice;
    TRY(table_choose(explorer->context, request, &choice));
    *explorer_visit(explorer, VIEW_TABLES) = (Spot){
        .variant = choice.id, .stage = choice.stage, .number = keep_number(explorer, choice.first)};
    return STATUS_OK;
}

static Status order_value(Explorer *explorer, const Request *request) {
    Id value = 0;
    TRY(parse_value(explorer->context, request->arguments[0], &value));
    return open_value(explorer, value);
}

static Status order_plot(Explorer *explorer, const Request *request) {
    PlotChoice choice;
    TRY(plot_choose(explorer->context, request, &choice));
    Spot *spot = explorer_visit(explorer, VIEW_PLOT);
    spot->variant = choice.kind;
    spot->selected = 0;
    if (choice.n) {
        spot->number = keep_number(explorer, choice.n);
        spot->detail = choice.kind == PLOT_RHO ? spot->number : 0;
        spot->size = choice.span;
    }
    return STATUS_OK;
}

static Status order_why(Explorer *explorer, const Request *request) {
    Request own = *request;
    own.stage = stage_wanted(explorer, request);
    return show_result(explorer, &own);
}

static Status order_lesson(Explorer *explorer, const Request *request) {
    if (request->count > 0)
        return course_begin(explorer, request->arguments[0]);
    open_lessons(explorer);
    return STATUS_OK;
}

static Status order_word(Explorer *explorer, const Request *request) {
    return explorer_choose_word(explorer, request->arguments[0], request->method);
}

static Status order_view(Explorer *explorer, const Request *request) {
    const char *names[VIEW_COUNT];
    size_t view = 0;
    for (size_t i = 0; i < VIEW_COUNT; i++)
        names[i] = VIEWS[i]->name;
    TRY(parse_choice(explorer->context, request->arguments[0], "view", names, VIEW_COUNT, &view));
    explorer_visit(explorer, (ViewId)view);
    return STATUS_OK;
}

static Status order_length(Explorer *explorer, const Request *request) {
    size_t n = 0;
    TRY(parse_bounded(explorer->context, request->arguments[0], "n in this view", 1, LONGEST_WINDOW,
                      &n));
    const ViewId view = command_id(request->command) == COMMAND_WINDOW ? VIEW_WINDOW : VIEW_SHIFT;
    *explorer_visit(explorer, view) = (Spot){.size = n};
    return STATUS_OK;
}

static Status order_step(Explorer *explorer, const Request *request) {
    const char *text = request->count > 0 ? request->arguments[0] : "1";
    const bool back = skip_prefix(&text, "-");
    size_t steps = 0;
    TRY(parse_bounded(explorer->context, text, "steps", 0, INT32_MAX, &steps));
    Spot *spot = explorer_visit(explorer, explorer->place.view);
    TRY(explorer_prepare(explorer));
    if (explorer->place.view == VIEW_PLOT) {
        mpz_ptr n = kept_number(explorer, spot->number);
        (back ? mpz_sub_ui : mpz_add_ui)(n, n, steps);
        spot->number = mpz_sgn(n) > 0 ? keep_number(explorer, n) : 0;
    } else {
        spot->step = back ? spot->step - MIN(spot->step, steps) : spot->step + steps;
    }
    return explorer_prepare(explorer);
}

static Status order_round(Explorer *explorer, const Request *request) {
    size_t round = 0;
    TRY(parse_bounded(explorer->context, request->arguments[0], "a round", 0, INT32_MAX, &round));
    return explorer->place.view == VIEW_REDUCE ? open_pass(explorer, round)
                                               : open_round(explorer, round);
}

static Status order_until(Explorer *explorer, const Request *request) {
    Label label;
    TRY(parse_label(explorer->context, request->arguments[0], &label));
    if (label.kind == LABEL_STATE)
        return FAIL(explorer->context, STATUS_INVALID,
                    "the search finds sets such as Z100 and pairs such as zeta56, and q%u is a "
                    "merged state",
                    label.id);
    return open_search_at(explorer, label.kind == LABEL_SET, label.id);
}

static Status order_show(Explorer *explorer, const Request *request) {
    Label label;
    TRY(parse_label(explorer->context, request->arguments[0], &label));
    return open_portrait(explorer, label, stage_wanted(explorer, request));
}

static Status order_predict(Explorer *explorer, const Request *request) {
    size_t quiz = QUIZ_ANY;
    if (request->count > 0)
        TRY(parse_choice(explorer->context, request->arguments[0], "thing to predict", QUIZ_NAMES,
                         COUNT_OF(QUIZ_NAMES), &quiz));
    return predict_begin(explorer, (Quiz)quiz);
}

/* A lesson may use this, so no key here opens a prompt or another lesson. */
static Status order_key(Explorer *explorer, const Request *request) {
    for (size_t i = 0; i < request->count; i++) {
        const Press press = press_of(key_named(request->arguments[i]));
        if (press.action >= ACTION_FIND || explorer->place.page_count > 0)
            return FAIL(explorer->context, STATUS_INVALID, "%s %s", quoted(request->arguments[i]),
                        press.action >= ACTION_FIND ? "is not a key that moves within a view"
                                                    : "cannot be pressed while a page is open");
        TRY(explorer_act(explorer, press));
        while (explorer->tempo == TEMPO_RUNNING)
            TRY(explorer_act(explorer, (Press){ACTION_RUN, PRESSED_NOTHING}));
        TRY(explorer_prepare(explorer));
    }
    return STATUS_OK;
}

static Status order_screenshot(Explorer *explorer, const Request *request) {
    const char *path = request->arguments[0];
    Output output;
    if (same_text(path, "-") || request->options[OPTION_WORD] || request->options[OPTION_METHOD])
        return FAIL(explorer->context, STATUS_INVALID,
                    "a screenshot takes just the name of a file");
    const Box screen = explorer_draw(explorer, explorer->width, explorer->height);
    TRY(output_open(explorer->context, path, FORMAT_TEXT, &output));
    out(&output, "%s", grid_text(screen.grid));
    TRY(output_close(&output, STATUS_OK));
    explorer_notify(explorer, fmt("The screen is saved in %s.", quoted(path)));
    return STATUS_OK;
}

static Status order_help(Explorer *explorer, const Request *request) {
    (void)request;
    open_help(explorer);
    return STATUS_OK;
}

static Status order_quit(Explorer *explorer, const Request *request) {
    (void)request;
    explorer->done = true;
    return STATUS_OK;
}

static Order *const ORDERS[COMMAND_COUNT] = {
    [COMMAND_WALK] = order_walk,
    [COMMAND_TABLE] = order_table,
    [COMMAND_VALUE] = order_value,
    [COMMAND_WHY] = order_why,
    [COMMAND_PLOT] = order_plot,
    [COMMAND_LESSON] = order_lesson,
    [COMMAND_WORD] = order_word,
    [COMMAND_VIEW] = order_view,
    [COMMAND_WINDOW] = order_length,
    [COMMAND_SHIFT] = order_length,
    [COMMAND_STEP] = order_step,
    [COMMAND_ROUND] = order_round,
    [COMMAND_UNTIL] = order_until,
    [COMMAND_SHOW] = order_show,
    [COMMAND_PREDICT] = order_predict,
    [COMMAND_KEY] = order_key,
    [COMMAND_SCREENSHOT] = order_screenshot,
    [COMMAND_HELP] = order_help,
    [COMMAND_QUIT] = order_quit,
};

Status order_obey(Explorer *explorer, const Request *request) {
    const char *const *options = request->options;
    const char *word = options[OPTION_WORD];
    Order *order = ORDERS[command_id(request->command)];
    if (order != order_word && (word || options[OPTION_METHOD]))
        TRY(explorer_choose_word(explorer, word ? word : kept_text(explorer, explorer->place.word),
                                 request->method));
    if (!order || options[OPTION_FORMAT] || options[OPTION_OUTPUT])
        order = show_result;
    return order(explorer, request);
}

Status order_find(Explorer *explorer, const char *query) {
    Label label;
    if (explorer->place.view == VIEW_TABLES)
        return find_in_table(explorer, trimmed(query));
    if (!*trimmed(query))
        return STATUS_OK;
    TRY(parse_label(explorer->context, trimmed(query), &label));
    return open_portrait(explorer, label, STAGE_DEFAULT);
}

Status order_digit(Explorer *explorer, const char *text) {
    const size_t count = explorer->study->word.digit_count;
    const char *at = trimmed(replaced(text, "]", ""));
    uint64_t digit = 0;
    if (!*at)
        return STATUS_OK;
    if (!skip_natural(&at, &digit) || *at || digit >= count)
        return FAIL(explorer->context, STATUS_INVALID, "%s is no digit of this word, which has %s",
                    quoted(text), digit_choices(count));
    return explorer_act(explorer, (Press){ACTION_DIGIT, '0' + (Key)digit});
}
