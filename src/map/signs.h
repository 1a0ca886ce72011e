/* How a value is shown on the map. It has a shape or a letter as well as its colour. */
#ifndef SRC_MAP_SIGNS_H
#define SRC_MAP_SIGNS_H

#include "src/map/scene.h"

Hue hue_of_output(const MapScene *scene, Id output);
/* "4", or "yes". */
const char *name_of_output(const MapScene *scene, Id output);
/* One character, and never a digit: two marks side by side must not read as a number. */
const char *mark_of_output(const MapScene *scene, Id output, MapRole role);

#endif
