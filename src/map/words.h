/* What is written round a map. */
#ifndef SRC_MAP_WORDS_H
#define SRC_MAP_WORDS_H

#include "src/map/drawing.h"

const char *map_title(const MapScene *scene);
/* Its output, how to get there, and where it leads. */
const char *map_state_sentence(const MapScene *scene, Id state);
/* One line, which says as much as the width allows. */
const char *map_legend(const MapDrawing *drawing, size_t width);

#endif
