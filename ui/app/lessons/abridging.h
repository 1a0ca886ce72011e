/* What becomes of a slide that needs more memory than there is. The script is rewritten, so whoever
 * gives it sees only an ordinary lesson. */
#ifndef UI_APP_LESSONS_ABRIDGING_H
#define UI_APP_LESSONS_ABRIDGING_H

#include "ui/app/lessons/script.h"

/* The slide loses each question whose bookmark says so. Without its view it becomes a board, behind
 * which there is nothing to work out. The context is that of the script. */
Status abridge_slide(Context *context, Script *script, Slide *slide, bool loses_view);

#endif
