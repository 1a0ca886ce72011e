/* The place, the study of its word, and what each view has worked out for that. */
#ifndef UI_APP_WORKSPACE_H
#define UI_APP_WORKSPACE_H

#include "src/commands/commands.h"
#include "ui/app/place.h"

typedef enum { TEMPO_STILL, TEMPO_PLAYING, TEMPO_RUNNING } Tempo;

/* Where the views stood when the user left a word. Its study is not kept, since that can be huge,
 * and the views make again what their states need. */
typedef struct {
    TextId rules;
    Method method;
    ViewState states[VIEW_COUNT];
} WordPlaces;

/* A rehearsal has found that the automaton of this word needs more memory than there is. */
typedef struct {
    TextId word;
    Method method;
    TextId cause;
} Defeat;

typedef struct {
    Context *context;
    Performer *performer; /* for a handout */
    TextStore texts;
    bool patient;
    bool in_lesson;
    bool is_rehearsing; /* a lesson must not depend on where the user has been */
    bool uses_mouse;
    bool keeps_progress; /* in the user's own file */

    Place place;
    ARRAY(WordPlaces) left_words;
    ARRAY(Defeat) defeats;
    Study *study;
    TextId studied;
    size_t shortages_before; /* of the context, when the study began */
    void *memos[VIEW_COUNT];
    bool is_warm; /* the study has been worked ahead on */

    char notice[MESSAGE_SIZE]; /* in the place of the sentence, until the next key */
    bool notice_is_error;
    TextId faults;              /* all the causes of the latest failure, if it has several */
    char trouble[MESSAGE_SIZE]; /* why the view cannot be shown */
    Tempo tempo;
    PromptKind prompt; /* the line that is wanted */
    Extent extent;     /* of the screen that the user sees */
} Workspace;

void workspace_begin(Workspace *workspace, Context *context, bool patient);
void workspace_free(Workspace *workspace);

/* The notice may be NULL. */
void workspace_notify(Workspace *workspace, const char *notice);
/* Closes any page, takes back the step of any question, and turns to that view. */
void workspace_visit(Workspace *workspace, size_t view);
/* Notes where the views stand, for when the user comes back to this word. */
void workspace_keep_places(Workspace *workspace);
/* A word that the user comes back to has the places that it was left at. For any other, also the
 * current one, every view starts afresh, but with the numbers that it had. */
Status workspace_choose_word(Workspace *workspace, const char *word, Method method);
/* Makes the study the place's. The second then has the view work out what its state needs. */
Status workspace_match_study(Workspace *workspace);
Status workspace_prepare(Workspace *workspace);
/* Begins the study of the place's word afresh, which gives back the memory of the old one. */
Status workspace_renew_study(Workspace *workspace);
/* Takes steps in the view, without preparing it. */
void workspace_move(Workspace *workspace, ptrdiff_t steps);
/* The same in the view that reads a number, whichever is on show. */
void workspace_read_on(Workspace *workspace, ptrdiff_t steps);

ViewContext view_context(Workspace *workspace);
DrawContext draw_context(const Workspace *workspace);

static inline void *workspace_memo(const Workspace *workspace) {
    return workspace->memos[workspace->place.view];
}
static inline bool is_asking(const Workspace *workspace) { return workspace->place.question != 0; }
static inline bool has_page(const Workspace *workspace) { return workspace->place.page_count > 0; }
static inline bool has_trouble(const Workspace *workspace) { return workspace->trouble[0] != '\0'; }

/* The automaton that the current view shows, unless another is asked for. */
Stage workspace_stage(const Workspace *workspace, Stage asked);

#endif
