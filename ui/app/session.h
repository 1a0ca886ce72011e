/* The explorer with a front end: the prompt, keys that are typed ahead during long work, and the
 * ticks of play. A front end calls session_rest, waits as long as that says, and calls
 * session_handle, until the explorer is done. */
#ifndef UI_APP_SESSION_H
#define UI_APP_SESSION_H

#include "ui/app/type_ahead.h"

typedef struct {
    Explorer explorer;
    const FrontEnd *front;
    TypeAhead ahead;
    PromptKind prompt; /* the one that is open */
    bool has_warned;   /* that Space would reveal the answer */
    AnswerType closed; /* of the question that the last key has closed, or ANSWER_OPEN */
    bool is_typing_on; /* as if that question still stood */
    double next_tick, drawn;
} Session;

/* Does what the command line asks for. The explorer is to be freed also after a failure. Keys are
 * looked for during work only if the context polls `session_attend`, with the session as owner. */
Status session_begin(Session *session, Context *context, const FrontEnd *front,
                     const Request *request, bool keeps_progress);
bool session_attend(Context *context);
/* Does the work that the first screen needs. */
void session_settle(Session *session);

/* Draws and works ahead, unless keys wait. Returns the milliseconds until the next tick is due, or
 * -1 if none is. */
int session_rest(Session *session);
/* One that was typed ahead, or else the front end's next within that time. */
Key session_next_key(Session *session, int milliseconds);
/* PRESSED_NOTHING is a tick. */
void session_handle(Session *session, Key key);
/* For what is no key, such as a button. It leaves any prompt. */
typedef void Deed(Explorer *explorer, const char *argument);
void session_do(Session *session, Deed *deed, const char *argument);

#endif
