/* A map fitted to a rectangle, as data: its nodes with their places, and its arrows. */
#ifndef SRC_MAP_DRAWING_H
#define SRC_MAP_DRAWING_H

#include "src/map/scene.h"

typedef enum { SCALE_CLOSEST_FIT, SCALE_NEAR, SCALE_MIDDLE, SCALE_FAR } MapScale;

typedef struct {
    Id state; /* of several, the one with the greatest role, and then the least number */
    MapRole role;
    int x, y;
    const char *label; /* with no style marks */
    size_t column;     /* of the layout */
    bool is_echo;      /* it only names a state that has its own node, perhaps out of sight */
} MapNode;

typedef enum { ARROW_PLAIN, ARROW_LIT, ARROW_CYCLE } ArrowKind;

typedef struct {
    size_t from, to; /* nodes */
    Digit digit;
    ArrowKind kind;
} MapArrow;

/* It lives in scratch memory. */
typedef struct {
    const MapScene *scene;
    const uint8_t *roles;
    int width, height;

    MapScale scale;
    bool is_whole;         /* all that is on show has found room */
    bool is_neighbourhood; /* its columns are not those of the layout */
    bool is_cut;           /* not all neighbours have found room */
    int line_width;        /* between the columns of the near scale */
    size_t states_per_mark;
    MapNode *nodes;
    size_t node_count;
    MapArrow *arrows;
    size_t arrow_count;
} MapDrawing;

/* The rectangle must not be empty. */
MapDrawing map_arrange(const MapScene *scene, MapScale scale, int width, int height);

#endif
