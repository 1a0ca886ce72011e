/* A state is a plain structure with a table of its fields, so that two can be compared whatever
 * their padding holds. */
#ifndef UI_WIDGETS_STATE_H
#define UI_WIDGETS_STATE_H

#include "src/study/study.h"
#include "ui/widgets/text_store.h"

/* A table of these ends with one that has no size. */
typedef struct {
    size_t offset, size;
    bool is_stage;      /* it is the Stage that the view shows */
    bool is_step;       /* it is the size_t that counts the steps taken */
    bool outlasts_word; /* it is kept when the user turns to another word */
} StateField;

#define FIELD(Type, field) .offset = offsetof(Type, field), .size = sizeof(((Type *)NULL)->field)

bool states_agree(const StateField *fields, const void *left, const void *right);
/* Zeroes all that does not outlast a word. */
void state_forget_word(const StateField *fields, void *state);

/* STAGE_DEFAULT if it has none, and then setting it does nothing. */
Stage state_stage(const StateField *fields, const void *state);
void state_set_stage(const StateField *fields, void *state, Stage stage);
/* Likewise 0 if it has none. */
size_t state_step(const StateField *fields, const void *state);
void state_set_step(const StateField *fields, void *state, size_t step);

#endif
