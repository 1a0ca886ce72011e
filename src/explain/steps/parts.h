/* A step put into words, and the parts into which slow motion takes it. */
#ifndef SRC_EXPLAIN_STEPS_PARTS_H
#define SRC_EXPLAIN_STEPS_PARTS_H

#include "src/base/glyphs.h"

/* In full, and in brief. */
typedef struct {
    const char *title, *lines, *sentence;
    bool leaves_out; /* more rows would show more */
} StepText;

/* Every kind of step has some of these, and begins them in this order. */
typedef enum {
    PART_GIVEN,
    PART_PHI,       /* φ is applied to one more thing */
    PART_MOVE,      /* the digit moves letters, or adds them to the prefix */
    PART_COLUMN,    /* of a pair */
    PART_MEMBER,    /* of a set */
    PART_LEFT_END,  /* of a window */
    PART_RIGHT_END, /* of the same window */
    PART_BLOCKS,    /* of the same window, if the measure counts them */
    PART_LOOK_UP,   /* of a piece or a triple */
    PART_RESULT,
} PartKind;

typedef struct {
    PartKind kind;
    size_t index; /* among those of its kind */
} Part;

/* It lives in scratch memory. */
typedef struct {
    Part *at;
    size_t count, capacity;
} Parts;

Parts parts_new(size_t capacity);
/* So many of one kind, from that index on. */
void parts_add(Parts *parts, PartKind kind, size_t first, size_t count);
/* Whether something has been finished there: all of φ, a piece, or the whole step. */
bool parts_pause_at(const Parts *parts, size_t place);

/* Parts that go by one name. A list of these ends with the one whose last part is the result. */
typedef struct {
    const char *name; /* NULL if this step does without it */
    PartKind last;
} Phase;

/* The phases in one line, with that of the part picked out. */
const char *phases_text(const Phase *phases, Part part);

#endif
