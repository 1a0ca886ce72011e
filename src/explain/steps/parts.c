#include "src/explain/steps/parts.h"

#include <assert.h>

Parts parts_new(size_t capacity) {
    return (Parts){.at = scratch_allocate(capacity, sizeof(Part)), .capacity = capacity};
}

void parts_add(Parts *parts, PartKind kind, size_t first, size_t count) {
    assert(parts->count + count <= parts->capacity);
    for (size_t index = first; index < first + count; index++)
        parts->at[parts->count++] = (Part){kind, index};
}

bool parts_pause_at(const Parts *parts, size_t place) {
    const PartKind kind = parts->at[place].kind;
    if (kind == PART_COLUMN || kind == PART_LEFT_END || kind == PART_RIGHT_END ||
        kind == PART_BLOCKS)
        return false;
    return place + 1 == parts->count || parts->at[place + 1].kind != kind;
}

const char *phases_text(const Phase *phases, Part part) {
    Text line = text_new();
    bool is_past = true;
    for (const Phase *phase = phases;; phase++) {
        if (phase->name && is_past && part.kind <= phase->last) {
            text_join(&line, QUIET " › ", fmt(PICKED "[%s]", phase->name));
            is_past = false;
        } else if (phase->name) {
            text_join(&line, QUIET " › ", fmt(QUIET "%s", phase->name));
        }
        if (phase->last == PART_RESULT)
            return fmt("%s" PLAIN, line.at);
    }
}
