/* A walk: digits, and the automaton that reads them if there is one to be had without waiting. */
#ifndef SRC_COMMANDS_WALK_REQUEST_H
#define SRC_COMMANDS_WALK_REQUEST_H

#include "src/commands/commands.h"

/* The digits that a walk request asks for, by its number or by --digits. */
Status walk_digits(const Study *study, const Request *request, Digits *digits);
/* Fails with an explanation unless the study's automata can read the digits. */
Status walk_check(const Study *study, Numeral numeral);
/* With STAGE_DEFAULT the automaton is NULL, unless it is small or has been built. */
Status walk_automaton(Study *study, Stage *stage, const Automaton **automaton);
/* The start, and the state after each digit. */
Status walk_path(Context *context, const Automaton *automaton, Numeral numeral, Ids *path);
/* A warning if n could be mistaken for digits, and otherwise NULL. */
const char *walk_decimal_remark(const Word *word, const char *typed);

#endif
