/* What the parts of the Values view share. Its entries are the range, each number within that, the
 * balance and the conjecture. Without an automaton they are the letters. */
#ifndef UI_VIEWS_VALUES_VALUES_STATE_H
#define UI_VIEWS_VALUES_VALUES_STATE_H

#include "src/explain/steps/balance_working.h"
#include "ui/views/view.h"
#include "ui/widgets/map_state.h"

/* Below this size, all acceptors are counted at once. */
enum { SMALL_AUTOMATON = 100000 };

typedef struct {
    size_t entry;
    TextId digits; /* that the acceptor has read */
    size_t scroll_x;
    bool seeks_value; /* its entry is not known until the values are */
    size_t sought_value;
    bool insists; /* on the automaton, however much work it takes */
    MapState map;
} ValuesState;
_Static_assert(sizeof(ValuesState) <= LARGEST_STATE, "it fits a place");
_Static_assert(offsetof(ValuesState, entry) == 0, "view_move moves it");

typedef struct {
    char text[sizeof "> 99.99 %"];
    double part;
} Share;

typedef struct {
    Id value; /* whose acceptor this is */
    Automaton acceptor;
    BalanceWorking balance;
    bool has_balance;
    TextId conjecture;
    ARRAY(Share) shares; /* one for each value */
    bool has_tried;      /* to get the automaton and the balance with a moderate amount of work */
    TextId verdict, witness; /* for the screen without an automaton */
    bool holds;
    MapMemo map;
} ValuesMemo;

static inline Id least_of(const Study *study) { return study->values.at[0]; }
static inline size_t range_of(const Study *study) {
    return study->values.at[study->values.count - 1] - least_of(study) + 1;
}
static inline bool is_taken(const Study *study, Id value) {
    return span_has(ids_span(&study->values), value);
}

static inline Id value_at(const Study *study, size_t step) {
    return step > 0 && step <= range_of(study) ? least_of(study) + (Id)step - 1 : NO_ID;
}

#endif
