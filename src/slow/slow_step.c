#include "src/slow/slow_step.h"

#include "engine/search/pairs.h"
#include "src/slow/union_parts.h"

SlowStep slow_step_whole(const char *why) {
    SlowStep step = {.kind = SLOW_WHOLE, .subject = why, .parts = parts_new(1)};
    parts_add(&step.parts, PART_RESULT, 0, 1);
    return step;
}

Status slow_step_of_split(const Study *study, const SplitTask *task, SlowStep *step) {
    const size_t length = task->applies_phi
                              ? substitution_length(&study->word.phi, task->pair.upper)
                              : task->pair.upper.count;
    if (length > LONGEST_SLOW_ROW) {
        *step = slow_step_whole(fmt("%s has %zu columns, and slow motion takes at most %d.",
                                    task->result, length, LONGEST_SLOW_ROW));
        return STATUS_OK;
    }
    *step = (SlowStep){.kind = SLOW_SPLIT, .subject = task->result};
    const Status status = split_working_make(study, task, &step->split);
    if (status == STATUS_UNFIT) {
        *step =
            slow_step_whole(fmt("%s does not exist: %s.", task->result, study->context->message));
        return STATUS_OK;
    }
    TRY(status);
    step->parts = split_parts(&step->split);
    return STATUS_OK;
}

static Status step_on_pairs(const SearchScene *scene, SlowStep *step) {
    const Study *study = scene->study;
    const Moment *moment = &scene->moment;
    SplitTask task = {.naming = {.pieces = &scene->elements->keys,
                                 .vectors = &scene->elements->vectors,
                                 .first_new = moment->elements_before}};
    if (moment->kind == STEP_START) {
        const Split *rows = NULL;
        TRY(scene_start_rows(scene, &rows));
        task.name = task.result = fmt("Z(%d)", moment->digit);
        task.pair = split_whole(rows);
    } else {
        task.name = element_name(scene->elements, moment->element);
        task.result = scene_image_name(scene);
        task.pair = pairs_at(scene->elements, moment->element);
        task.applies_phi = true;
        task.digit = (Digit)moment->prefix;
    }
    return slow_step_of_split(study, &task, step);
}

Status slow_step_of_search(const SearchScene *scene, SlowStep *step) {
    const Moment *moment = &scene->moment;
    if (moment->kind == STEP_UNION) {
        *step = (SlowStep){.kind = SLOW_UNION,
                           .subject =
                               fmt("Unite %s over Z%u",
                                   image_name(&scene->study->word, moment->prefix), moment->state),
                           .parts = union_parts(scene),
                           .scene = *scene};
    } else if (elements_are_pairs(scene->elements) &&
               (moment->kind == STEP_START || moment->kind == STEP_SPLIT)) {
        return step_on_pairs(scene, step);
    } else if (moment->kind == STEP_SPLIT) {
        *step =
            (SlowStep){.kind = SLOW_TRIPLE, .subject = scene_image_name(scene), .scene = *scene};
        TRY(triple_image_make(scene, &step->triple));
        step->parts = triple_parts(&step->triple);
    } else {
        *step = slow_step_whole("This step has no parts: i takes a split or a union apart.");
    }
    return STATUS_OK;
}

SlowStep slow_step_of_digit(const AppendedDigit *digit) {
    return (SlowStep){.kind = SLOW_DIGIT,
                      .subject = "One digit is one step",
                      .parts = digit_step_parts(digit),
                      .digit = *digit};
}
