#include "ui/app/predict.h"

static Status consult(Explorer *explorer, const char *answer, Question *question) {
    const ViewId view = explorer->place.view;
    *question = (Question){0};
    TRY(explorer_prepare(explorer));
    if (explorer_spot(explorer)->step == 0)
        return STATUS_OK;
    return VIEWS[view]->ask(explorer, explorer_spot(explorer), explorer->memos[view], answer,
                            question);
}

static Status ask_next(Explorer *explorer) {
    Spot *spot = explorer_spot(explorer);
    const size_t step = spot->step++;
    Question question;
    TRY(consult(explorer, "", &question));
    if (spot->step > step && question.text) {
        explorer->place.question = keep_text(explorer, question.text);
        explorer->prompt = PROMPT_ANSWER;
    }
    return STATUS_OK;
}

Status predict_begin(Explorer *explorer, Quiz quiz) {
    const Spot *spot = explorer_visit(explorer, explorer->place.view);
    explorer->place.quiz = quiz;
    if (quiz == QUIZ_OFF)
        return STATUS_OK;
    if (!VIEWS[explorer->place.view]->ask)
        return FAIL(explorer->context, STATUS_INVALID,
                    "this view has nothing to predict: try Window, Shift, Search or Walk");
    TRY(explorer_prepare(explorer));
    const size_t step = spot->step;
    TRY(ask_next(explorer));
    if (spot->step == step)
        return FAIL(explorer->context, STATUS_INVALID,
                    "there is no next step to predict: g goes back to the start");
    if (!is_asking(explorer))
        explorer_notify(explorer, "That step had nothing to predict. Space asks about the next.");
    return STATUS_OK;
}

bool predict_lets_scroll(const Explorer *explorer, Press press) {
    return press.action == ACTION_SCROLL_LEFT || press.action == ACTION_SCROLL_RIGHT ||
           (explorer->depth > 0 && (press.action == ACTION_UP || press.action == ACTION_DOWN));
}

bool predict_takes(const Explorer *explorer, Press press) {
    return VIEWS[explorer->place.view]->ask &&
           (is_asking(explorer) ? !predict_lets_scroll(explorer, press)
                                : press.action == ACTION_STEP || press.action == ACTION_CANCEL);
}

Status predict_act(Explorer *explorer, Press press) {
    Place *place = &explorer->place;
    if (press.action == ACTION_CANCEL) {
        explorer_visit(explorer, place->view);
        place->quiz = QUIZ_OFF;
        explorer_notify(explorer, "Predicting is off. :predict turns it on again.");
    } else if (!is_asking(explorer)) {
        return ask_next(explorer);
    } else if (press.action == ACTION_STEP) {
        place->question = 0;
    } else if (press.action == ACTION_OPEN) {
        explorer->prompt = PROMPT_ANSWER;
    } else {
        explorer_visit(explorer, place->view);
        if (press.action != ACTION_BACK)
            return explorer_act(explorer, press);
    }
    return STATUS_OK;
}

Status predict_answer(Explorer *explorer, const char *answer) {
    Place *place = &explorer->place;
    Question question;
    if (!is_asking(explorer) || !*trimmed(answer)) {
        place->question = 0;
        return STATUS_OK;
    }
    TRY(consult(explorer, answer, &question));
    if (question.verdict == VERDICT_UNREADABLE) {
        explorer->prompt = PROMPT_ANSWER;
        return FAIL(explorer->context, STATUS_INVALID, "%s cannot be read: %s", quoted(answer),
                    question.reason);
    }
    place->question = 0;
    place->verdict = keep_text(
        explorer, fmt("%s" PLAIN " %s",
                      question.verdict == VERDICT_RIGHT ? FRESH "Right." : WARNING "Not quite.",
                      question.reason));
    return STATUS_OK;
}
