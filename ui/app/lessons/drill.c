#include "ui/app/lessons/drill.h"

#include "src/base/chance.h"
#include "src/parse/number.h"
#include "src/parse/word.h"
#include "src/teach/questions/named.h"
#include "src/teach/record_file.h"

static void forget_word(DrillWord *word) {
    study_free(word->study);
    *word = (DrillWord){0};
}

void drill_end(Drill *drill) {
    forget_word(&drill->own);
    forget_word(&drill->other);
    drill->is_on = false;
}

static Status turn_to_word(DrillWord *word, Workspace *workspace, TextId text) {
    Study *study = NULL;
    if (word->study && word->word == text)
        return STATUS_OK;
    TRY(parse_study(workspace->context, kept_text(&workspace->texts, text), METHOD_AUTO, false,
                    &study));
    forget_word(word);
    *word = (DrillWord){text, study};
    return STATUS_OK;
}

static Study *study_of(const Drill *drill) {
    return drill->uses_other ? drill->other.study : drill->own.study;
}

Status drill_question(const Drill *drill, const Workspace *workspace, Question *question) {
    return question_named(study_of(drill), kept_text(&workspace->texts, drill->name), question);
}

/* The same question twice in a row would look as if nothing had happened. */
static Status draw_name(Drill *drill, Workspace *workspace, Study *study, size_t kind,
                        const char **name) {
    enum { MOST_TRIES = 5 };
    const char *last = kept_text(&workspace->texts, drill->name);
    *name = last;
    for (int tries = 0; tries < MOST_TRIES && *name && same_text(*name, last); tries++)
        TRY(practice_draw(study, kind, drill->scores[kind].level, &drill->dice, name));
    return STATUS_OK;
}

static void show_board(Drill *drill, Workspace *workspace) {
    workspace_visit(workspace, workspace->place.view);
    workspace->prompt = drill->is_solved ? PROMPT_NONE : PROMPT_ANSWER;
    drill->is_fresh = true;
}

static Status ask_next(Drill *drill, Workspace *workspace) {
    const size_t kind = drill->only_kind != SIZE_MAX
                            ? drill->only_kind
                            : practice_next_kind(drill->scores, drill->kind, &drill->dice);
    const char *name = NULL;
    Question question;
    TRY(draw_name(drill, workspace, drill->own.study, kind, &name));
    const bool uses_other = !name;
    if (uses_other) {
        TRY(turn_to_word(&drill->other, workspace,
                         keep_text(&workspace->texts, practice_kind(kind)->word)));
        TRY(draw_name(drill, workspace, drill->other.study, kind, &name));
    }
    if (!name)
        return FAIL(workspace->context, STATUS_LIMIT, "no question on %s could be made",
                    practice_kind(kind)->name);
    TRY(question_named(uses_other ? drill->other.study : drill->own.study, name, &question));
    drill->kind = kind;
    drill->level = drill->scores[kind].level;
    drill->uses_other = uses_other;
    drill->name = keep_text(&workspace->texts, name);
    drill->question = keep_question(&workspace->texts, &question);
    drill->attempt.state = ATTEMPT_NONE;
    drill->is_solved = false;
    show_board(drill, workspace);
    return STATUS_OK;
}

static Status read_request(Context *context, const Request *request, Drill *drill) {
    size_t seed = (size_t)chance_seed();
    if (request->count > 0)
        TRY(parse_practice_kind(context, request->arguments[0], "kind of practice",
                                &drill->only_kind));
    if (request->options[OPTION_SEED])
        TRY(parse_bounded(context, request->options[OPTION_SEED], "seed", 0, UINT32_MAX, &seed));
    drill->dice = seed;
    return STATUS_OK;
}

Status drill_begin(Drill *drill, Workspace *workspace, const Request *request) {
    const char *fault = NULL;
    const Score *scores = workspace->keeps_progress ? records_load(&fault)->scores : drill->scores;
    Drill *next = scratch_allocate(1, sizeof *next);
    next->is_on = true;
    next->only_kind = next->kind = SIZE_MAX;
    for (size_t i = 0; i < PRACTICE_KIND_COUNT; i++)
        next->scores[i] = scores[i];
    TRY(read_request(workspace->context, request, next));
    TRY(turn_to_word(&next->own, workspace, workspace->place.word));
    const Status status = ask_next(next, workspace);
    drill_end(status == STATUS_OK ? drill : next);
    TRY(status);
    *drill = *next;
    return STATUS_OK;
}

void drill_settle(Drill *drill, const Workspace *workspace) {
    if (drill->is_fresh)
        drill->place = workspace->place;
    drill->is_fresh = false;
}

static bool is_on_show(const Drill *drill, const Workspace *workspace) {
    return drill->is_on && places_agree(&workspace->place, &drill->place);
}

AnswerType drill_wants(const Drill *drill, const Workspace *workspace) {
    return is_on_show(drill, workspace) && !drill->is_solved ? drill->question.type : ANSWER_OPEN;
}

/* Only the first try counts, so that leaving after a hint does not wipe out the miss. */
static void note_score(Drill *drill, Workspace *workspace, bool right) {
    score_note(&drill->scores[drill->kind], right);
    drill->asked++;
    drill->right += right ? 1 : 0;
    if (workspace->keeps_progress)
        workspace_notify(workspace, records_save_answer(drill->kind, right));
}

Status drill_answer(Drill *drill, Workspace *workspace, const char *typed) {
    const bool is_first = drill->attempt.state == ATTEMPT_NONE;
    const bool gives_up = !*trimmed(typed);
    Question question;
    workspace->prompt = PROMPT_ANSWER;
    if (!gives_up) {
        TRY(drill_question(drill, workspace, &question));
        TRY(attempt_note(workspace->context, &drill->attempt, typed,
                         question_judge(workspace->context, &question, typed)));
    }
    if (is_first)
        note_score(drill, workspace, drill->attempt.state == ATTEMPT_RIGHT);
    drill->is_solved = gives_up || attempt_is_over(&drill->attempt);
    if (drill->is_solved)
        workspace->prompt = PROMPT_NONE;
    return STATUS_OK;
}

bool drill_takes(const Drill *drill, const Workspace *workspace, const Event *event) {
    const Action action = event->action;
    if (!is_on_show(drill, workspace))
        return drill->is_on && is_page_key(event->key) && !has_page(workspace);
    return action == ACTION_STEP || action == ACTION_DOWN || action == ACTION_OPEN ||
           action == ACTION_CANCEL || action == ACTION_QUIT || action == ACTION_BACK ||
           action == ACTION_UP;
}

Status drill_act(Drill *drill, Workspace *workspace, Action action) {
    if (!is_on_show(drill, workspace) || action == ACTION_BACK || action == ACTION_UP ||
        (action == ACTION_OPEN && !drill->is_solved)) {
        show_board(drill, workspace);
    } else if (action == ACTION_CANCEL || action == ACTION_QUIT) {
        drill_end(drill);
        workspace_notify(
            workspace,
            fmt("Practice has ended, with %zu of %zu right at the first try. :practice goes on.",
                drill->right, drill->asked));
    } else {
        return drill->is_solved ? ask_next(drill, workspace) : drill_answer(drill, workspace, "");
    }
    return STATUS_OK;
}

static void add_part(Text *text, const char *part) {
    if (*part)
        text_join(text, "\n\n", part);
}

static const char *board_text(const Drill *drill, const Question *question) {
    Text text = text_new();
    text_put(&text, question_line(question->text));
    add_part(&text, question_block(drill->is_solved && *question->working ? question->working
                                                                          : question->given));
    add_part(&text, drill->is_solved ? attempt_verdict(&drill->attempt, question->solution)
                                     : attempt_hint(&drill->attempt));
    return text.at;
}

Overlay drill_overlay(const Drill *drill, const Workspace *workspace) {
    enum { WORD_ROOM = BOARD_COLUMNS - 30 };
    static const Hint ASKING[] = {{KEYS_OPEN, "answer"},
                                  {KEYS_PAGE_DOWN, "reveal"},
                                  {KEYS_CANCEL, "end"},
                                  {KEYS_HELP, "help"},
                                  {0}};
    static const Hint SOLVED[] = {
        {KEYS_OPEN, "next question"}, {KEYS_CANCEL, "end"}, {KEYS_HELP, "help"}, {0}};
    static const Hint ASIDE[] = {
        {KEYS_PAGE_DOWN, "back to the question"}, {KEYS_HELP, "help"}, {0}};
    const Question question = kept_question(&workspace->texts, &drill->question);
    Overlay overlay = {
        .kind = OVERLAY_BOARD,
        .title = fmt("Practice" PLAIN "  %s",
                     clipped(practice_word_line(&study_of(drill)->word), WORD_ROOM)),
        .heading = fmt("%s, level %zu of %d", question.topic, drill->level + 1, PRACTICE_LEVELS),
        .corner = fmt(" %zu of %zu right · Esc ends ", drill->right, drill->asked),
        .text = board_text(drill, &question),
        .hints = hints_of(drill->is_solved ? SOLVED : ASKING)};
    if (!is_on_show(drill, workspace)) {
        overlay.kind = OVERLAY_BAND;
        overlay.corner = " exploring ";
        overlay.text = question_line(question.text);
        overlay.hints = has_page(workspace) ? (Hints){.count = 0} : hints_of(ASIDE);
    }
    return overlay;
}
