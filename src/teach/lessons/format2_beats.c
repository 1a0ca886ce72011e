#include "src/teach/lessons/format2_beats.h"

#include "src/teach/lessons/prose.h"

enum { MOST_SPOTS = 24 };

/* Fails if the question is not whole. */
static Status check_question(const LessonDraft *draft) {
    const Ask *ask = draft_ask(draft);
    const char *lack = NULL;
    if (ask->kind == ASK_OPEN && !ask->comment)
        lack = "the question has no answer: give it @answer, @ask, choices or a line with =";
    else if (ask->kind == ASK_OPEN && ask->hints.count > 0)
        lack = "a hint needs an answer that can be judged: give it @answer, @ask or choices";
    else if (ask->kind == ASK_CHOICE && (!draft->has_right_choice || ask->choices.count < 2))
        lack = "the question needs two choices or more, and one of them marked [x]";
    else if (!ask->text && ask->kind != ASK_NAMED && ask->kind != ASK_STEP)
        lack = "the question has no text";
    return lack ? FAIL(draft->context, STATUS_INVALID, "%s", lack) : STATUS_OK;
}

Status format2_end_beat(LessonDraft *draft) {
    Beat *solving = draft_beat(draft);
    TRY(prose_end(draft));
    if (solving->role != BEAT_SOLVES)
        return STATUS_OK;
    /* A question must not be answered by the view's own sentence. */
    solving->hides_sentence = solving[-1].hides_sentence = true;
    return draft_note(draft, draft_ask(draft)->line, check_question(draft));
}

Status format2_add_spot(const LessonDraft *draft, LessonSpot spot) {
    if (draft_beat(draft)->spots.count == MOST_SPOTS)
        return FAIL(draft->context, STATUS_INVALID,
                    "a click can hide and point at %d parts at most", MOST_SPOTS);
    TRY(ARRAY_PUSH(draft->context, &draft->lesson->spots, spot));
    draft_beat(draft)->spots.count++;
    return STATUS_OK;
}

Status format2_next_beat(LessonDraft *draft, BeatRole role) {
    const Beat before = *draft_beat(draft);
    TRY(format2_end_beat(draft));
    TRY(draft_add_beat(draft, role));
    draft_beat(draft)->hides_sentence = before.hides_sentence;
    for (size_t i = 0; i < before.spots.count; i++) {
        LessonSpot spot = draft->lesson->spots.at[before.spots.first + i];
        spot.line = 0;
        if (spot.use != SPOT_POINT)
            TRY(format2_add_spot(draft, spot));
    }
    return STATUS_OK;
}
