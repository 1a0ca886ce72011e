#include "ui/app/predict.h"

#include <string.h>

#include "src/teach/attempt.h"

static Status consult(const Workspace *workspace, Question *question) {
    const DrawContext context = draw_context(workspace);
    *question = (Question){0};
    return place_view(&workspace->place)
        ->ask(&context, place_known_state(&workspace->place), workspace_memo(workspace), question);
}

Status predict_question(Workspace *workspace, Question *question) {
    TRY(workspace_prepare(workspace));
    return consult(workspace, question);
}

/* The view must have been prepared. */
static Status ask_next(Workspace *workspace, bool *has_moved) {
    const Place before = workspace->place;
    Question question;
    workspace_move(workspace, 1);
    TRY(workspace_prepare(workspace));
    *has_moved = !places_agree(&before, &workspace->place);
    if (!*has_moved)
        return STATUS_OK;
    TRY(consult(workspace, &question));
    if (question.text) {
        workspace->place.question = keep_text(&workspace->texts, question.text);
        workspace->prompt = PROMPT_ANSWER;
    }
    return STATUS_OK;
}

Status predict_begin(Workspace *workspace, Quiz quiz) {
    bool has_moved = false;
    workspace_visit(workspace, workspace->place.view);
    workspace->place.quiz = quiz;
    if (quiz == QUIZ_OFF)
        return STATUS_OK;
    if (!place_view(&workspace->place)->ask)
        return FAIL(workspace->context, STATUS_INVALID,
                    "this view has nothing to predict: try Window, Shift, Search or Walk");
    TRY(workspace_prepare(workspace));
    TRY(ask_next(workspace, &has_moved));
    if (!has_moved)
        return FAIL(workspace->context, STATUS_INVALID,
                    "there is no next step to predict: g goes back to the start");
    if (!is_asking(workspace))
        workspace_notify(workspace, "That step had nothing to predict. Space asks about the next.");
    return STATUS_OK;
}

bool predict_lets_scroll(const Workspace *workspace, Action action) {
    return action == ACTION_SCROLL_LEFT || action == ACTION_SCROLL_RIGHT ||
           (workspace->extent.max_scroll_y > 0 && (action == ACTION_UP || action == ACTION_DOWN));
}

static bool takes(const Workspace *workspace, Action action) {
    if (workspace->place.quiz == QUIZ_OFF || !place_view(&workspace->place)->ask)
        return false;
    if (is_asking(workspace))
        return !predict_lets_scroll(workspace, action);
    return action == ACTION_STEP || action == ACTION_CANCEL;
}

Status predict_act(Workspace *workspace, Action action, bool *taken) {
    Place *place = &workspace->place;
    bool has_moved = false;
    *taken = takes(workspace, action);
    if (!*taken)
        return STATUS_OK;
    if (action == ACTION_CANCEL) {
        workspace_visit(workspace, place->view);
        place->quiz = QUIZ_OFF;
        workspace_notify(workspace, "Predicting is off. :predict turns it on again.");
    } else if (!is_asking(workspace)) {
        return ask_next(workspace, &has_moved);
    } else if (action == ACTION_STEP) {
        place->question = 0;
    } else if (action == ACTION_OPEN) {
        workspace->prompt = PROMPT_ANSWER;
    } else {
        /* Any other key drops the question, and then does what it always does. */
        workspace_visit(workspace, place->view);
        *taken = action == ACTION_BACK;
        return workspace_prepare(workspace);
    }
    return STATUS_OK;
}

Status predict_answer(Workspace *workspace, const char *answer) {
    Place *place = &workspace->place;
    Attempt attempt = {.has_one_try = true};
    Question question;
    if (!is_asking(workspace) || !*trimmed(answer)) {
        place->question = 0;
        return STATUS_OK;
    }
    TRY(predict_question(workspace, &question));
    const Judgement judgement = question_judge(workspace->context, &question, answer);
    const Status status = attempt_note(workspace->context, &attempt, answer, judgement);
    if (status != STATUS_OK) {
        workspace->prompt = PROMPT_ANSWER;
        return status;
    }
    place->question = 0;
    place->verdict = keep_text(&workspace->texts, attempt_verdict(&attempt, judgement.explanation));
    return STATUS_OK;
}

/* As few as will do, since each is a key that loses its usual meaning. */
static const char *first_letters(AnswerType type) {
    switch (type) {
    case ANSWER_YES_OR_NO:
        return "yYnN";
    case ANSWER_SET_OR_NEW:
        return "yYnNkKzZ";
    case ANSWER_CUTS:
        return "nN";
    case ANSWER_STATE:
        return "zZ";
    case ANSWER_CHOICE:
        return "abcdefABCDEF";
    default:
        return "";
    }
}

bool key_begins_answer(Key key, AnswerType type) {
    return key > 0 && key < 0x80 &&
           (strchr("0123456789([{", (int)key) || strchr(first_letters(type), (int)key));
}

AnswerType predict_wants(const Workspace *workspace) {
    Question question;
    const bool stands = is_asking(workspace) && !has_page(workspace) && !has_trouble(workspace);
    return stands && consult(workspace, &question) == STATUS_OK ? question.form.type : ANSWER_OPEN;
}
