#include "ui/app/lessons/practice_player.h"

#include "src/base/chance.h"
#include "src/parse/number.h"
#include "src/parse/word.h"
#include "src/teach/practice/syllabus.h"
#include "src/teach/questions/named.h"
#include "src/teach/record_file.h"

static void forget_word(PracticeWord *word) {
    study_free(word->study);
    *word = (PracticeWord){0};
}

void practice_end(PracticePlayer *practice) {
    forget_word(&practice->own);
    forget_word(&practice->other);
    practice->is_on = false;
}

static Status turn_to_word(PracticeWord *word, Workspace *workspace, TextId text) {
    Study *study = NULL;
    if (word->study && word->word == text)
        return STATUS_OK;
    TRY(parse_study(workspace->context, kept_text(&workspace->texts, text), METHOD_AUTO, false,
                    &study));
    forget_word(word);
    *word = (PracticeWord){text, study};
    return STATUS_OK;
}

static Study *study_of(const PracticePlayer *practice) {
    return practice->uses_other ? practice->other.study : practice->own.study;
}

Status practice_question(const PracticePlayer *practice, const Workspace *workspace,
                         Question *question) {
    return question_named(study_of(practice), kept_text(&workspace->texts, practice->name),
                          question);
}

/* The same question twice in a row would look as if nothing had happened. */
static Status draw_name(PracticePlayer *practice, Workspace *workspace, Study *study, size_t kind,
                        const char **name) {
    enum { MOST_TRIES = 5 };
    const char *last = kept_text(&workspace->texts, practice->name);
    *name = last;
    for (int tries = 0; tries < MOST_TRIES && *name && same_text(*name, last); tries++)
        TRY(practice_draw(study, kind, practice->scores[kind].level, &practice->dice, name));
    return STATUS_OK;
}

static void show_board(PracticePlayer *practice, Workspace *workspace) {
    workspace_visit(workspace, workspace->place.view);
    workspace->prompt = practice->is_solved ? PROMPT_NONE : PROMPT_ANSWER;
    practice->is_fresh = true;
}

static Status ask_next(PracticePlayer *practice, Workspace *workspace) {
    const size_t kind = practice->only_kind != SIZE_MAX
                            ? practice->only_kind
                            : practice_next_kind(practice->scores, practice->kinds, practice->kind,
                                                 &practice->dice);
    const char *name = NULL;
    Question question;
    TRY(draw_name(practice, workspace, practice->own.study, kind, &name));
    const bool uses_other = !name;
    if (uses_other) {
        TRY(turn_to_word(&practice->other, workspace,
                         keep_text(&workspace->texts, practice_kind(kind)->word)));
        TRY(draw_name(practice, workspace, practice->other.study, kind, &name));
    }
    if (!name)
        return FAIL(workspace->context, STATUS_LIMIT, "no question on %s could be made",
                    practice_kind(kind)->name);
    TRY(question_named(uses_other ? practice->other.study : practice->own.study, name, &question));
    practice->kind = kind;
    practice->level = practice->scores[kind].level;
    practice->uses_other = uses_other;
    practice->name = keep_text(&workspace->texts, name);
    practice->question = keep_question(&workspace->texts, &question);
    practice->attempt.state = ATTEMPT_NONE;
    practice->is_solved = false;
    show_board(practice, workspace);
    return STATUS_OK;
}

static Status read_request(Context *context, const Request *request, PracticePlayer *practice) {
    size_t seed = (size_t)chance_seed();
    if (request->count > 0)
        TRY(parse_practice_kind(context, request->arguments[0], "kind of practice",
                                &practice->only_kind));
    if (request->options[OPTION_SEED])
        TRY(parse_bounded(context, request->options[OPTION_SEED], "seed", 0, UINT32_MAX, &seed));
    practice->dice = seed;
    return STATUS_OK;
}

Status practice_begin(PracticePlayer *practice, Workspace *workspace, const Request *request) {
    const char *fault = NULL;
    const Records *records = workspace->keeps_progress ? records_load(&fault) : records_new();
    const Score *scores = workspace->keeps_progress ? records->scores : practice->scores;
    const KindSet learnt = kinds_learnt(records);
    PracticePlayer *next = scratch_allocate(1, sizeof *next);
    next->is_on = true;
    next->only_kind = next->kind = SIZE_MAX;
    for (size_t i = 0; i < PRACTICE_KIND_COUNT; i++)
        next->scores[i] = scores[i];
    scores_follow_lessons(learnt, next->scores);
    next->kinds = learnt ? learnt : ALL_KINDS;
    TRY(read_request(workspace->context, request, next));
    TRY(turn_to_word(&next->own, workspace, workspace->place.word));
    const Status status = ask_next(next, workspace);
    practice_end(status == STATUS_OK ? practice : next);
    TRY(status);
    *practice = *next;
    return STATUS_OK;
}

void practice_settle(PracticePlayer *practice, const Workspace *workspace) {
    if (practice->is_fresh)
        practice->place = workspace->place;
    practice->is_fresh = false;
}

static bool is_on_show(const PracticePlayer *practice, const Workspace *workspace) {
    return practice->is_on && places_agree(&workspace->place, &practice->place);
}

AnswerType practice_wants(const PracticePlayer *practice, const Workspace *workspace) {
    return is_on_show(practice, workspace) && !practice->is_solved ? practice->question.type
                                                                   : ANSWER_OPEN;
}

/* Only the first try counts, so that leaving after a hint does not wipe out the miss. */
static void note_score(PracticePlayer *practice, Workspace *workspace, bool right) {
    score_note(&practice->scores[practice->kind], right);
    practice->asked++;
    practice->right += right ? 1 : 0;
    if (workspace->keeps_progress)
        workspace_notify(workspace, records_save_answer(practice->kind, right));
}

Status practice_answer(PracticePlayer *practice, Workspace *workspace, const char *typed) {
    const bool is_first = practice->attempt.state == ATTEMPT_NONE;
    const bool gives_up = !*trimmed(typed);
    Question question;
    workspace->prompt = PROMPT_ANSWER;
    if (!gives_up) {
        TRY(practice_question(practice, workspace, &question));
        TRY(attempt_note(workspace->context, &practice->attempt, typed,
                         question_judge(workspace->context, &question, typed)));
    }
    if (is_first)
        note_score(practice, workspace, practice->attempt.state == ATTEMPT_RIGHT);
    practice->is_solved = gives_up || attempt_is_over(&practice->attempt);
    if (practice->is_solved)
        workspace->prompt = PROMPT_NONE;
    return STATUS_OK;
}

bool practice_takes(const PracticePlayer *practice, const Workspace *workspace,
                    const Event *event) {
    const Action action = event->action;
    if (!is_on_show(practice, workspace))
        return practice->is_on && is_page_key(event->key) && !has_page(workspace);
    return action == ACTION_STEP || action == ACTION_DOWN || action == ACTION_OPEN ||
           action == ACTION_CANCEL || action == ACTION_QUIT || action == ACTION_BACK ||
           action == ACTION_UP;
}

Status practice_act(PracticePlayer *practice, Workspace *workspace, Action action) {
    if (!is_on_show(practice, workspace) || action == ACTION_BACK || action == ACTION_UP ||
        (action == ACTION_OPEN && !practice->is_solved)) {
        show_board(practice, workspace);
    } else if (action == ACTION_CANCEL || action == ACTION_QUIT) {
        practice_end(practice);
        workspace_notify(
            workspace,
            fmt("Practice has ended, with %zu of %zu right at the first try. :practice goes on.",
                practice->right, practice->asked));
    } else {
        return practice->is_solved ? ask_next(practice, workspace)
                                   : practice_answer(practice, workspace, "");
    }
    return STATUS_OK;
}

static void add_part(Text *text, const char *part) {
    if (*part)
        text_join(text, "\n\n", part);
}

static const char *board_text(const PracticePlayer *practice, const Question *question) {
    Text text = text_new();
    add_part(&text, practice_opening(&study_of(practice)->word));
    add_part(&text, question_line(question->text));
    add_part(&text, question_block(practice->is_solved && *question->working ? question->working
                                                                             : question->given));
    add_part(&text, practice->is_solved ? attempt_verdict(&practice->attempt, question->solution)
                                        : attempt_hint(&practice->attempt));
    return text.at;
}

Overlay practice_overlay(const PracticePlayer *practice, const Workspace *workspace) {
    static const Hint ASKING[] = {{KEYS_OPEN, "answer"},
                                  {KEYS_PAGE_DOWN, "reveal"},
                                  {KEYS_CANCEL, "end"},
                                  {KEYS_HELP, "help"},
                                  {0}};
    static const Hint SOLVED[] = {
        {KEYS_OPEN, "next question"}, {KEYS_CANCEL, "end"}, {KEYS_HELP, "help"}, {0}};
    static const Hint ASIDE[] = {
        {KEYS_PAGE_DOWN, "back to the question"}, {KEYS_HELP, "help"}, {0}};
    const Question question = kept_question(&workspace->texts, &practice->question);
    Overlay overlay = {
        .kind = OVERLAY_BOARD,
        .title = "Practice",
        .subtitle = practice_word_line(&study_of(practice)->word),
        .heading = fmt("%s, level %zu of %d", question.topic, practice->level + 1, PRACTICE_LEVELS),
        .corner = fmt(" %zu of %zu right · Esc ends ", practice->right, practice->asked),
        .text = board_text(practice, &question),
        .hints = hints_of(practice->is_solved ? SOLVED : ASKING)};
    if (!is_on_show(practice, workspace)) {
        overlay.kind = OVERLAY_BAND;
        overlay.corner = " exploring ";
        overlay.text = question_line(question.text);
        overlay.hints = has_page(workspace) ? (Hints){.count = 0} : hints_of(ASIDE);
    }
    return overlay;
}
