/* A lesson as a document to read and print: one page of HTML that needs nothing else. */
#ifndef SRC_TEACH_HANDOUT_HANDOUT_H
#define SRC_TEACH_HANDOUT_HANDOUT_H

#include "src/base/output.h"
#include "src/teach/handout/performance.h"

Status handout_write(Output *output, const Performance *performance, bool with_notes);

#endif
