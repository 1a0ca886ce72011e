/* A bank of questions, as a course system draws and marks them. */
#ifndef SRC_FORMATS_BANK_H
#define SRC_FORMATS_BANK_H

#include "src/base/output.h"

typedef enum {
    ITEM_NUMBER,  /* one gap; its options are numbers that might be typed */
    ITEM_WORD,    /* likewise, for a string that is compared whole */
    ITEM_ENTRIES, /* a gap for each option, which is the number that belongs there */
    ITEM_CHOICE,  /* one option is right */
    ITEM_TICKS    /* a right option earns an equal share, and a wrong one costs as much */
} ItemKind;

enum { MOST_OPTIONS = 64 };

typedef struct {
    const char *text; /* HTML if it is chosen, and plain if it is typed */
    bool is_right;
    const char *hint;  /* HTML, or NULL */
    const char *label; /* of an entry's gap, in HTML */
} ItemOption;

/* It lives in scratch memory. */
typedef struct {
    ItemKind kind;
    const char *id, *name;
    size_t points;
    const char *question, *working; /* HTML */
    const char *reminder;           /* HTML, for any other wrong answer; or NULL */
    bool minds_case;
    ItemOption options[MOST_OPTIONS];
    size_t count;
} BankItem;

typedef struct {
    const char *id, *name;
    size_t points; /* of each item */
    size_t drawn;  /* how many of them a student gets */
} BankGroup;

/* The first two add XML to a text, which the next one wraps. */
typedef struct {
    Status (*item)(Context *context, const BankItem *item, Text *items);
    void (*group)(const char *title, const BankGroup *group, const char *items, Text *groups);
    Status (*write)(Output *output, const char *id, const char *title, const char *groups);
} BankWriter;

/* The labels of an item's entries, each beside the text that stands for its gap. */
const char *entries_html(const BankItem *item, const char *(*gap)(const BankItem *, size_t));

#endif
