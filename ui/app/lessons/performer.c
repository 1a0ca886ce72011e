#include "ui/app/lessons/performer.h"

#include <stdio.h>

#include "src/explain/word_names.h"
#include "src/teach/handout/performance.h"
#include "ui/app/lessons/rehearsal.h"
#include "ui/app/predict.h"
#include "ui/app/screen.h"

typedef struct {
    Workspace workspace;
    Script script;
} Player;

static void release_player(Context *context, void *object) {
    Player *player = object;
    (void)context;
    script_free(&player->script, &player->workspace);
    workspace_free(&player->workspace);
}

/* As in the explorer, a view that fails shows the cause. */
static Status draw(void *object, size_t slide, LessonPosition position, Still *still) {
    Player *player = object;
    Workspace *workspace = &player->workspace;
    script_go(&player->script, workspace, position);
    workspace->tempo = TEMPO_STILL;
    workspace_notify(workspace, "");
    const Status status = workspace_prepare(workspace);
    if (status == STATUS_STOPPED)
        return status;
    snprintf(workspace->trouble, sizeof workspace->trouble, "%s",
             status == STATUS_OK ? "" : workspace->context->message);
    const Overlay overlay = script_overlay(&player->script, &workspace->texts, slide, position.beat,
                                           &(Attempt){0}, STILL_WIDTH);
    const Screen screen = screen_draw(workspace, &overlay, STILL_WIDTH, STILL_HEIGHT, false);
    const Word *word = &workspace->study->word;
    *still =
        (Still){box_part(screen.view, 0, 0, screen.view.width, screen.view.height - 1),
                unstyled(fmt("%s%s", word_title(word), letters_remark(word, ", rewritten", ""))),
                unstyled(rules_spaced(word)), replaced(unstyled(screen.sentence), "\n", " ")};
    return STATUS_OK;
}

static Question question(const void *object, size_t beat) {
    const Player *player = object;
    return script_posed(&player->script, &player->workspace.texts, beat);
}

static Status pose(void *object, size_t beat, Question *posed) {
    Player *player = object;
    script_go(&player->script, &player->workspace, (LessonPosition){beat, 0});
    if (is_asking(&player->workspace))
        TRY(workspace_prepare(&player->workspace));
    return script_question(&player->script, &player->workspace, beat, posed);
}

Status perform_lesson(Context *context, const char *lesson, bool patient, Occasion occasion,
                      Performance *performance) {
    Player *player = scratch_object(context, sizeof *player, release_player);
    Workspace *workspace = &player->workspace;
    workspace_begin(workspace, context, patient);
    *performance = (Performance){&player->script.lesson, player, draw, question, pose, NULL};
    Status status = rehearse(&player->script, workspace, lesson, occasion);
    if (status == STATUS_OK)
        status =
            rehearse_through(&player->script, workspace, player->script.lesson.slides.count - 1);
    if (workspace->faults)
        performance->faults = fmt("%s", kept_text(&workspace->texts, workspace->faults));
    workspace->in_lesson = true;
    return status;
}
