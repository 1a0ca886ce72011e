/* The score of a prefix as digits are repeated, and the arrows that decide whether it piles up. */
#ifndef SRC_PICTURES_DRIFT_PICTURE_H
#define SRC_PICTURES_DRIFT_PICTURE_H

#include "src/base/output.h"
#include "src/explain/steps/drift_working.h"

/* The verdict ends the last sentence. */
Status drift_frames(Output *output, const Word *word, const DriftWorking *working,
                    const char *verdict);

#endif
