/* Saying how long work is getting on. The clock only decides when to speak, never a result. */
#ifndef SRC_BASE_PROGRESS_H
#define SRC_BASE_PROGRESS_H

#include "src/base/text.h"

typedef struct {
    double began, shown;
    const char *counting; /* the rate is taken since this began */
    double counting_since;
    size_t counted_then;
} Progress;

double seconds_now(void);
Progress progress_begin(void);
/* True a few times a second, once the work has taken half a second. */
bool progress_is_due(Progress *progress, const Context *context);
/* The count, its rate and the memory in use. */
const char *progress_text(const Progress *progress, const Context *context);

/* A line of progress on standard error, if that is a terminal. */
typedef struct {
    Progress progress;
    size_t shown_width;
} Meter;

void meter_attach(Context *context, Meter *meter);
/* Both wipe the line, if there is one. */
void meter_wipe(const Context *context);
void meter_detach(Context *context);

#endif
