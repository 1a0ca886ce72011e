#include "ui/widgets/state.h"

#include <string.h>

#include "src/base/percent.h"
#include "src/explain/notation.h"
#include "src/parse/number.h"
#include "src/parse/pattern.h"

_Static_assert(sizeof(Stage) == sizeof(TextId), "an enum is as wide as a TextId");

static size_t field_get(const StateField *field, const void *state) {
    const char *at = (const char *)state + field->offset;
    size_t count = 0;
    bool flag = false;
    Id id = 0;
    if (field->kind == FIELD_COUNT) {
        memcpy(&count, at, sizeof count);
        return count;
    }
    if (field->kind == FIELD_FLAG) {
        memcpy(&flag, at, sizeof flag);
        return flag ? 1 : 0;
    }
    memcpy(&id, at, sizeof id);
    return id;
}

static void field_set(const StateField *field, void *state, size_t value) {
    char *at = (char *)state + field->offset;
    const bool flag = value != 0;
    const Id id = (Id)value;
    if (field->kind == FIELD_COUNT)
        memcpy(at, &value, sizeof value);
    else if (field->kind == FIELD_FLAG)
        memcpy(at, &flag, sizeof flag);
    else
        memcpy(at, &id, sizeof id);
}

bool states_agree(const StateField *fields, const void *left, const void *right) {
    for (const StateField *field = fields; field->name; field++)
        if (field_get(field, left) != field_get(field, right))
            return false;
    return true;
}

void state_forget_word(const StateField *fields, void *state) {
    for (const StateField *field = fields; field->name; field++)
        if (!field->outlasts_word)
            field_set(field, state, 0);
}

Stage state_stage(const StateField *fields, const void *state) {
    for (const StateField *field = fields; field->name; field++)
        if (field->kind == FIELD_STAGE)
            return (Stage)field_get(field, state);
    return STAGE_DEFAULT;
}

void state_set_stage(const StateField *fields, void *state, Stage stage) {
    for (const StateField *field = fields; field->name; field++)
        if (field->kind == FIELD_STAGE)
            field_set(field, state, stage);
}

const char *state_write(const StateField *fields, const void *state, const TextStore *store) {
    Text line = text_new();
    for (const StateField *field = fields; field->name; field++) {
        const size_t value = field_get(field, state);
        if (value == 0)
            continue;
        text_join(&line, " ", fmt("%s=", field->name));
        if (field->kind == FIELD_DIGITS)
            text_put(&line, digits_text(kept_digits(store, (TextId)value)));
        else if (field->kind == FIELD_NUMBER || field->kind == FIELD_TEXT)
            text_put(&line, percent_encoded(kept_text(store, (TextId)value)));
        else
            text_put_natural(&line, value);
    }
    return line.at;
}

static Status read_value(Context *context, const StateField *field, const char *text,
                         TextStore *store, size_t *value) {
    mpz_ptr n = scratch_number();
    Digits *digits = scratch_digits(context);
    switch (field->kind) {
    case FIELD_NUMBER:
        TRY(parse_number(context, text, n));
        *value = keep_number(store, n);
        return STATUS_OK;
    case FIELD_DIGITS:
        TRY(parse_digits(context, text, digits));
        *value = keep_digits(store, digits_numeral(digits));
        return STATUS_OK;
    case FIELD_TEXT:
        *value = keep_text(store, percent_decoded(text));
        return STATUS_OK;
    case FIELD_STAGE:
        return parse_bounded(context, text, field->name, 0, STAGE_COUNT - 1, value);
    default:
        return parse_bounded(context, text, field->name, 0, field->most ? field->most : SIZE_MAX,
                             value);
    }
}

Status state_read(Context *context, const StateField *fields, const char *line, TextStore *store,
                  void *state) {
    for (const char *entries = replaced(line, " ", "\n"); *entries;) {
        const char *entry = next_line(&entries);
        for (const StateField *field = fields; field->name; field++) {
            size_t value = 0;
            if (!skip_prefix(&entry, fmt("%s=", field->name)))
                continue;
            TRY(read_value(context, field, entry, store, &value));
            field_set(field, state, value);
            break;
        }
    }
    return STATUS_OK;
}
