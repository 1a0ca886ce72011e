/* A state is a plain structure with a table of its fields. That is all it takes to compare two, to
 * write one out and to read it back. */
#ifndef UI_WIDGETS_STATE_H
#define UI_WIDGETS_STATE_H

#include "src/study/study.h"
#include "ui/widgets/text_store.h"

typedef enum {
    FIELD_COUNT,  /* size_t */
    FIELD_FLAG,   /* bool */
    FIELD_CHOICE, /* an enum */
    FIELD_STAGE,  /* the Stage that the view shows */
    FIELD_NUMBER, /* these three are TextIds */
    FIELD_DIGITS,
    FIELD_TEXT,
} FieldKind;

/* A table of these ends with one that has no name. */
typedef struct {
    const char *name;
    size_t offset;
    FieldKind kind;
    size_t most;        /* of a count or a choice; 0 if there is no limit */
    bool outlasts_word; /* it is kept when the user turns to another word */
} StateField;

#define FIELD(Type, field, field_kind)                                                             \
    .name = #field, .offset = offsetof(Type, field), .kind = (field_kind)

bool states_agree(const StateField *fields, const void *left, const void *right);
/* Zeroes all that does not outlast a word. */
void state_forget_word(const StateField *fields, void *state);

/* STAGE_DEFAULT if it has none, and then setting it does nothing. */
Stage state_stage(const StateField *fields, const void *state);
void state_set_stage(const StateField *fields, void *state, Stage stage);

/* One line such as "step=4 n=2013", without the fields that are zero. */
const char *state_write(const StateField *fields, const void *state, const TextStore *store);
/* Into a zeroed state. A name that is not known is passed over. */
Status state_read(Context *context, const StateField *fields, const char *line, TextStore *store,
                  void *state);

#endif
