/* The table of a small automaton, with the groups of Moore's algorithm as they split. */
#ifndef SRC_PICTURES_MOORE_PICTURE_H
#define SRC_PICTURES_MOORE_PICTURE_H

#include "src/base/output.h"
#include "src/explain/steps/moore_working.h"
#include "src/study/study.h"

Status moore_frames(Output *output, const Automaton *automaton, Stage stage);

#endif
