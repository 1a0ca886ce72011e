/* Keys that come during long work: they wait their turn, or stop it. */
#ifndef UI_APP_TYPE_AHEAD_H
#define UI_APP_TYPE_AHEAD_H

#include "src/base/progress.h"
#include "ui/app/explorer.h"
#include "ui/app/front_end.h"

enum { MOST_WAITING_KEYS = 4096 };

typedef struct {
    const FrontEnd *front;
    const Workspace *workspace;
    Key queue[MOST_WAITING_KEYS];
    size_t queued;

    Progress progress;
    double next_look;
    bool yielding; /* the work is not needed yet, and any key stops it */
    bool stopping;
    bool rehearsing; /* the lesson on the command line is being tried out */
} TypeAhead;

/* The first that waits, or else the front end's next within that time. */
Key ahead_take(TypeAhead *ahead, int milliseconds);
/* The one that would be taken at once, or PRESSED_NOTHING. */
Key ahead_peek(TypeAhead *ahead);

void ahead_begin_work(TypeAhead *ahead, bool yielding);
/* Whether the work has gone on long enough since keys were last looked for. */
bool ahead_is_due(const TypeAhead *ahead);
/* Takes the keys that have come, and shows the progress. False if the work is to stop. */
bool ahead_attend(TypeAhead *ahead);

#endif
