/* The layout of a printed map. States stand in tiers by their distance from the start, and every
 * arrow but a loop goes on to the next tier. One that would lead back ends there in a tag, which
 * names its state. So no arrow passes a state, and few cross. */
#ifndef SRC_MAP_TIERS_H
#define SRC_MAP_TIERS_H

#include "src/explain/diagram.h"

/* A state, or a tag for one. The first spots are the states, by their numbers. */
typedef struct {
    Id state;
    size_t tier;
    bool is_tag, has_loop;
    double across; /* its middle, along the tier */
} TierSpot;

typedef struct {
    Id from, to; /* spots */
    const char *label;
} TierLink;

/* It lives in scratch memory. */
typedef struct {
    TierSpot *spots;
    TierLink *links; /* by the states that they leave */
    size_t spot_count, link_count, tier_count;
    Id *order;      /* the spots, tier by tier */
    size_t *starts; /* where each tier begins in it, and where the last one ends */
} Tiers;

/* The room that each takes along its tier. A loop's is added on one side of its state. */
typedef struct {
    double state, tag, loop;
} Breadths;

Status tiers_make(Context *context, const Automaton *automaton, const CounterAutomaton *counters,
                  Tiers *tiers);
/* What the fullest tier needs. */
double tiers_breadth(const Tiers *tiers, Breadths breadths);
/* Orders each tier so that few links cross, and sets `across` between 0 and `room`. */
void tiers_arrange(Tiers *tiers, Breadths breadths, double room);

#endif
