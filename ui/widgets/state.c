#include "ui/widgets/state.h"

#include <string.h>

bool states_agree(const StateField *fields, const void *left, const void *right) {
    for (const StateField *field = fields; field->size > 0; field++)
        if (memcmp((const char *)left + field->offset, (const char *)right + field->offset,
                   field->size) != 0)
            return false;
    return true;
}

void state_forget_word(const StateField *fields, void *state) {
    for (const StateField *field = fields; field->size > 0; field++)
        if (!field->outlasts_word)
            memset((char *)state + field->offset, 0, field->size);
}

Stage state_stage(const StateField *fields, const void *state) {
    Stage stage = STAGE_DEFAULT;
    for (const StateField *field = fields; field->size > 0; field++)
        if (field->is_stage)
            memcpy(&stage, (const char *)state + field->offset, sizeof stage);
    return stage;
}

void state_set_stage(const StateField *fields, void *state, Stage stage) {
    for (const StateField *field = fields; field->size > 0; field++)
        if (field->is_stage)
            memcpy((char *)state + field->offset, &stage, sizeof stage);
}

size_t state_step(const StateField *fields, const void *state) {
    size_t step = 0;
    for (const StateField *field = fields; field->size > 0; field++)
        if (field->is_step)
            memcpy(&step, (const char *)state + field->offset, sizeof step);
    return step;
}

void state_set_step(const StateField *fields, void *state, size_t step) {
    for (const StateField *field = fields; field->size > 0; field++)
        if (field->is_step)
            memcpy((char *)state + field->offset, &step, sizeof step);
}
