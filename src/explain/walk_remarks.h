/* What to say about digits or a number that someone wants to walk. */
#ifndef SRC_EXPLAIN_WALK_REMARKS_H
#define SRC_EXPLAIN_WALK_REMARKS_H

#include "src/base/text.h"
#include "src/study/study.h"

/* Fails with an explanation unless the study's automata can read the digits. */
Status walk_check(const Study *study, Numeral numeral);
/* A warning if n could be mistaken for digits, and otherwise NULL. */
const char *walk_decimal_remark(const Word *word, const char *typed);

#endif
