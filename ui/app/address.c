#include "ui/app/address.h"

#include <string.h>

#include "src/base/percent.h"
#include "src/commands/request.h"
#include "src/parse/choice.h"
#include "src/parse/number.h"
#include "src/parse/word.h"
#include "src/teach/lessons/library.h"
#include "ui/app/help.h"
#include "ui/app/lessons/lesson_list.h"
#include "ui/app/pages.h"

/* First the commands, of which an address has one; then their options; and then the rest. */
typedef enum {
    PART_LESSON,
    PART_PRACTICE,
    PART_VIEW,
    PART_WINDOW,
    PART_SHIFT,
    PART_WALK,
    PART_VALUE,
    PART_PLOT,
    PART_TABLE,
    PART_WORD,
    PART_CODING,
    PART_MEASURE,
    PART_METHOD,
    PART_AUTOMATON,
    PART_DIGITS,
    PART_SEED,
    PART_SLIDE,
    PART_CLICK,
    PART_STEP,
    PART_LESSONS,
    PART_HELP,
    PART_COUNT
} AddressPart;

static const char *const NAMES[PART_COUNT] = {
    "lesson", "practice", "view",  "window", "shift",   "walk",    "value",
    "plot",   "table",    "word",  "coding", "measure", "method",  "automaton",
    "digits", "seed",     "slide", "click",  "step",    "lessons", "help"};

/* Each is NULL if it is absent. */
typedef struct {
    const char *of[PART_COUNT];
    size_t click, step;
} AddressParts;

static void add(Text *address, const char *name, const char *value) {
    text_join(address, "&", name);
    if (*value)
        text_add(address, "=%s", replaced(percent_encoded(value), "&", "%26"));
}

static void add_word(Text *address, const char *word, Method method) {
    const WordChoice choice = choice_of(word);
    if (!same_text(choice.word, DEFAULT_WORD))
        add(address, NAMES[PART_WORD], choice.word);
    if (*choice.coding)
        add(address, NAMES[PART_CODING], choice.coding);
    if (*choice.measure)
        add(address, NAMES[PART_MEASURE], choice.measure);
    if (method != METHOD_AUTO)
        add(address, NAMES[PART_METHOD], METHOD_NAMES[method]);
}

static void add_view(Text *address, Text *steps, const Workspace *workspace) {
    const Place *place = &workspace->place;
    const View *view = place_view(place);
    const void *state = place_known_state(place);
    const char *subject = view->subject ? view->subject(&workspace->texts, state) : NULL;
    const Stage stage = state_stage(view->fields, state);
    if (subject)
        add(address, up_to(subject, " "), strchr(subject, ' ') + 1);
    else
        add(address, NAMES[PART_VIEW], lower_case(view->name));
    add_word(address, kept_text(&workspace->texts, place->word), place->method);
    if (stage != STAGE_DEFAULT)
        add(address, NAMES[PART_AUTOMATON], STAGE_NAMES[stage]);
    if (state_step(view->fields, state) > 0)
        add(steps, NAMES[PART_STEP], fmt("%zu", state_step(view->fields, state)));
}

Address address_of(const Explorer *explorer) {
    const Workspace *workspace = &explorer->workspace;
    const Place *place = &workspace->place;
    const LessonPlayer *player = &explorer->player;
    const PracticePlayer *practice = &explorer->practice;
    Text address = text_new();
    Text steps = text_new();
    if (practice->is_on) {
        add(&address, NAMES[PART_PRACTICE],
            practice->only_kind == SIZE_MAX ? "" : practice_kind(practice->only_kind)->name);
        add_word(&address, kept_text(&workspace->texts, practice->own.word), METHOD_AUTO);
    } else if (workspace->in_lesson) {
        add(&address, NAMES[PART_LESSON], kept_text(&workspace->texts, player->source));
        add(&address, NAMES[PART_SLIDE], fmt("%zu", player->slide + 1));
        if (player->clicks[player->slide] > 0)
            add(&steps, NAMES[PART_CLICK], fmt("%u", player->clicks[player->slide]));
    } else {
        add_view(&address, &steps, workspace);
    }
    const bool is_in_view = !practice->is_on && !workspace->in_lesson;
    const size_t lessons_pages = workspace->in_lesson ? player->scripted.page_count : 0;
    const char *stop = fmt("%s %u %zu", is_in_view ? place_view(place)->name : address.at,
                           is_in_view ? place->word : 0,
                           place->page_count - MIN(place->page_count, lessons_pages));
    if (steps.count > 0)
        text_join(&address, "&", steps.at);
    if (page_is_on_top(place, &workspace->texts, LESSONS_TITLE))
        add(&address, NAMES[PART_LESSONS], "");
    if (page_is_on_top(place, &workspace->texts, HELP_TITLE))
        add(&address, NAMES[PART_HELP], "");
    return (Address){address.at, stop};
}

static Status read_count(Context *context, const AddressParts *parts, AddressPart part,
                         size_t *count) {
    if (!parts->of[part])
        return STATUS_OK;
    return parse_bounded(context, parts->of[part], NAMES[part], 0, INT32_MAX, count);
}

static Status read_parts(Context *context, const char *address, AddressParts *parts) {
    size_t commands = 0;
    while (*address) {
        const char *pair = take_up_to(&address, "&");
        const char *name = take_up_to(&pair, "=");
        size_t part = 0;
        skip_prefix(&address, "&");
        skip_prefix(&pair, "=");
        if (!*name)
            continue;
        TRY(parse_choice(context, percent_decoded(name), "part of an address", NAMES, PART_COUNT,
                         &part));
        parts->of[part] = percent_decoded(pair);
        if (part < PART_WORD && ++commands > 1)
            return FAIL(context, STATUS_INVALID, "the address names two places");
    }
    const char *lesson = parts->of[PART_LESSON];
    if (lesson && !library_find(lesson))
        return FAIL(context, STATUS_INVALID, "this page has no lesson %s", quoted(lesson));
    TRY(read_count(context, parts, PART_CLICK, &parts->click));
    return read_count(context, parts, PART_STEP, &parts->step);
}

/* As one word of a line, whatever it holds. */
static const char *as_word(const char *text) {
    return line_word_spelled((LineWord){.text = text, .quote = '"'});
}

static const char *part_or(const AddressParts *parts, AddressPart part, const char *usual) {
    return parts->of[part] ? parts->of[part] : usual;
}

/* Choosing the word afresh would cost every view its place. */
static void add_word_options(Text *line, const AddressParts *parts, const Workspace *workspace) {
    const WordChoice choice = {part_or(parts, PART_WORD, DEFAULT_WORD),
                               part_or(parts, PART_CODING, ""), part_or(parts, PART_MEASURE, "")};
    const char *method = part_or(parts, PART_METHOD, METHOD_NAMES[METHOD_AUTO]);
    if (same_text(choice_text(choice), kept_text(&workspace->texts, workspace->place.word)) &&
        same_text(method, METHOD_NAMES[workspace->place.method]))
        return;
    text_add(line, " %s %s %s %s", as_word(fmt("--word=%s", choice.word)),
             as_word(fmt("--coding=%s", part_or(parts, PART_CODING, "off"))),
             as_word(fmt("--measure=%s", part_or(parts, PART_MEASURE, "abelian"))),
             as_word(fmt("--method=%s", method)));
}

/* No value can pass for an option: each is joined to its own, or stands behind --. */
static const char *command_line(const AddressParts *parts, const Workspace *workspace) {
    AddressPart command = parts->of[PART_DIGITS] ? PART_WALK : PART_VIEW;
    for (AddressPart part = 0; part < PART_WORD; part++)
        command = parts->of[part] ? part : command;
    const char *arguments =
        part_or(parts, command, command == PART_VIEW ? VIEWS[opening_view()]->name : "");
    Text line = text_new();
    text_put(&line, NAMES[command]);
    if (command != PART_LESSON)
        add_word_options(&line, parts, workspace);
    for (AddressPart part = PART_AUTOMATON; part <= PART_SLIDE; part++)
        if (parts->of[part])
            text_add(&line, " %s", as_word(fmt("--%s=%s", NAMES[part], parts->of[part])));
    text_put(&line, " --");
    for (skip_blanks(&arguments); *arguments; skip_blanks(&arguments))
        text_add(&line, " %s", as_word(take_up_to(&arguments, command == PART_LESSON ? "" : " ")));
    return line.at;
}

static bool enter(Explorer *explorer, const char *line) {
    explorer_enter(explorer, PROMPT_COMMAND, line);
    return !explorer->workspace.notice_is_error;
}

static void open_lesson(Explorer *explorer, const AddressParts *parts) {
    Workspace *workspace = &explorer->workspace;
    LessonPlayer *player = &explorer->player;
    const TextId source = keep_text(&workspace->texts, lesson_source(parts->of[PART_LESSON]));
    const char *turn = fmt("slide -- %s", as_word(part_or(parts, PART_SLIDE, "1")));
    const bool is_given = workspace->in_lesson && player->source == source;
    if (!enter(explorer, is_given ? turn : command_line(parts, workspace)) ||
        player->source != source || parts->click == 0)
        return;
    if (player_show(player, workspace, player->slide, parts->click) == STATUS_OK)
        explorer_settle(explorer);
}

static void open_place(Explorer *explorer, const AddressParts *parts) {
    Workspace *workspace = &explorer->workspace;
    Place *place = &workspace->place;
    practice_end(&explorer->practice);
    if (workspace->in_lesson)
        enter(explorer, "lesson " LESSON_OFF);
    if (!enter(explorer, command_line(parts, workspace)) || explorer->practice.is_on)
        return;
    const StateField *fields = place_view(place)->fields;
    if (state_step(fields, place_state(place)) == parts->step ||
        (parts->of[PART_VALUE] && !parts->of[PART_STEP]))
        return;
    state_set_step(fields, place_state(place), parts->step);
    explorer_settle(explorer);
}

void address_open(Explorer *explorer, const char *address) {
    Workspace *workspace = &explorer->workspace;
    AddressParts parts = {0};
    if (read_parts(workspace->context, address, &parts) != STATUS_OK) {
        workspace_notify(workspace, workspace->context->message);
        workspace->notice_is_error = true;
        return;
    }
    if (parts.of[PART_LESSON])
        open_lesson(explorer, &parts);
    else
        open_place(explorer, &parts);
    if (workspace->notice_is_error || (!parts.of[PART_LESSONS] && !parts.of[PART_HELP]))
        return;
    const char *term = part_or(&parts, PART_HELP, "");
    if (parts.of[PART_LESSONS])
        enter(explorer, "lesson");
    else
        enter(explorer, *term ? fmt("help -- %s", as_word(term)) : "help");
}
