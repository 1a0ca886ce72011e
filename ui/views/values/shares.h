/* Which part of all n up to some bound has each value. */
#ifndef UI_VIEWS_VALUES_SHARES_H
#define UI_VIEWS_VALUES_SHARES_H

#include "ui/views/values/values_state.h"

Status shares_prepare(Study *study, ValuesMemo *memo);
/* All of them, in as many columns as it takes; if they do not fit, the frame's sentence says
 * where to find them. */
void shares_draw(Box box, const Study *study, const ValuesMemo *memo, Frame *frame);
/* A sentence on one value that is taken. */
const char *share_sentence(const Study *study, const ValuesMemo *memo, Id value);

#endif
