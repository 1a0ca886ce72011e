/* The map in the Values view: an acceptor, with the path of typed digits or of a family. */
#ifndef UI_VIEWS_VALUES_ACCEPTOR_MAP_H
#define UI_VIEWS_VALUES_ACCEPTOR_MAP_H

#include "ui/views/values/values_state.h"

/* An entry that has no acceptor shows the minimal automaton. */
MapScene values_map_scene(const Study *study, Numeral digits, const ValuesMemo *memo);

/* These light a path in a scene that has its automaton. */
void light_digits(Numeral digits, MapScene *scene);
/* That of the family, once round its cycle; or that of the least n, if there are finitely many. */
void light_level(const Level *level, MapScene *scene);
const char *level_sentence(const Level *level, const MapScene *scene);

/* An acceptor's states have no pages of their own elsewhere. */
void open_acceptor_state(const MapScene *scene, Id state, Id value, Outcome *outcome);

#endif
