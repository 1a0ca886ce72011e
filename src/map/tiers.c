#include "src/map/tiers.h"

#include <math.h>
#include <stdlib.h>

#include "src/base/scratch.h"
#include "src/map/layout.h"

static void release_layout(Context *context, void *layout) { layout_free(context, layout); }

static void link_state(Tiers *tiers, Arrows arrows, Id state) {
    const size_t next_tier = tiers->spots[state].tier + 1;
    for (size_t i = 0; i < arrows.count; i++) {
        Id to = arrows.at[i].to;
        if (to == state) {
            tiers->spots[state].has_loop = true;
        } else if (tiers->spots[to].tier != next_tier) {
            tiers->spots[tiers->spot_count] = (TierSpot){to, next_tier, .is_tag = true};
            to = (Id)tiers->spot_count++;
        }
        tiers->tier_count = MAX(tiers->tier_count, tiers->spots[to].tier + 1);
        tiers->links[tiers->link_count++] = (TierLink){state, to, arrows.at[i].label};
    }
}

static void sort_into_tiers(Tiers *tiers) {
    size_t *filled = scratch_allocate(tiers->tier_count, sizeof *filled);
    tiers->order = scratch_allocate(tiers->spot_count, sizeof *tiers->order);
    tiers->starts = scratch_allocate(tiers->tier_count + 1, sizeof *tiers->starts);
    for (Id spot = 0; spot < tiers->spot_count; spot++)
        tiers->starts[tiers->spots[spot].tier + 1]++;
    for (size_t tier = 0; tier < tiers->tier_count; tier++)
        tiers->starts[tier + 1] += tiers->starts[tier];
    for (Id spot = 0; spot < tiers->spot_count; spot++) {
        const size_t tier = tiers->spots[spot].tier;
        tiers->order[tiers->starts[tier] + filled[tier]++] = spot;
    }
}

Status tiers_make(Context *context, const Automaton *automaton, const CounterAutomaton *counters,
                  Tiers *tiers) {
    const size_t size = automaton_size(automaton);
    MapLayout *layout = scratch_object(context, sizeof *layout, release_layout);
    TRY(layout_make(context, automaton, layout));
    *tiers = (Tiers){.spots = scratch_allocate(size + automaton->next.count, sizeof(TierSpot)),
                     .links = scratch_allocate(automaton->next.count, sizeof(TierLink)),
                     .spot_count = size,
                     .tier_count = layout_columns(layout)};
    for (Id state = 0; state < size; state++)
        tiers->spots[state] = (TierSpot){.state = state, .tier = layout_column_of(layout, state)};
    for (Id state = 0; state < size; state++)
        link_state(tiers, arrows_with_updates(automaton, counters, state), state);
    sort_into_tiers(tiers);
    return STATUS_OK;
}

static double half_breadth(const TierSpot *spot, Breadths breadths) {
    return (spot->is_tag ? breadths.tag : breadths.state) / 2;
}

static double breadth(const TierSpot *spot, Breadths breadths) {
    return 2 * half_breadth(spot, breadths) + (spot->has_loop ? breadths.loop : 0);
}

double tiers_breadth(const Tiers *tiers, Breadths breadths) {
    double most = 0;
    for (size_t tier = 0; tier < tiers->tier_count; tier++) {
        double sum = 0;
        for (size_t i = tiers->starts[tier]; i < tiers->starts[tier + 1]; i++)
            sum += breadth(&tiers->spots[tiers->order[i]], breadths);
        most = fmax(most, sum);
    }
    return most;
}

/* Where a spot would like to be: the mean of some of its neighbours. */
typedef struct {
    Id spot;
    size_t place, neighbours;
    double sum;
} Wish;

/* Spots that stand shoulder to shoulder, and so move as one. */
typedef struct {
    size_t count;
    double sum; /* of the shifts that they wish for */
} TierRun;

typedef struct {
    Tiers *tiers;
    Breadths breadths;
    double room;
    size_t *first_link; /* of each state, and the end of the last one's */
    Id *place_of;       /* in its tier */
    Wish *wishes;
    TierRun *runs;
} Arranger;

typedef enum { BY_EARLIER = 1, BY_LATER = 2, BY_BOTH = 3 } Pull;

static double wished(const Wish *wish) { return wish->sum / (double)wish->neighbours; }

static int compare_wishes(const void *left, const void *right) {
    const Wish *a = left;
    const Wish *b = right;
    if (fabs(wished(a) - wished(b)) > 1e-6)
        return wished(a) < wished(b) ? -1 : 1;
    return a->place < b->place ? -1 : a->place > b->place;
}

/* Each link that leaves the tier draws one of its ends towards the other. */
static void pull_along_links(const Arranger *arranger, size_t tier, bool moves_target) {
    const Tiers *tiers = arranger->tiers;
    for (size_t i = tiers->starts[tier]; i < tiers->starts[tier + 1]; i++) {
        const Id from = tiers->order[i];
        if (tiers->spots[from].is_tag)
            continue;
        for (size_t k = arranger->first_link[from]; k < arranger->first_link[from + 1]; k++) {
            const Id to = tiers->links[k].to;
            if (to == from)
                continue;
            Wish *wish = &arranger->wishes[arranger->place_of[moves_target ? to : from]];
            wish->sum += tiers->spots[moves_target ? from : to].across;
            wish->neighbours++;
        }
    }
}

/* As close to their wishes as they can be in this order, by pooling those that would overlap. */
static void settle(const Arranger *arranger, const Wish *wishes, size_t count) {
    TierSpot *spots = arranger->tiers->spots;
    TierRun *runs = arranger->runs;
    size_t run_count = 0;
    double used = 0;
    for (size_t i = 0; i < count; i++) {
        TierSpot *spot = &spots[wishes[i].spot];
        spot->across = used + half_breadth(spot, arranger->breadths);
        used += breadth(spot, arranger->breadths);
        TierRun run = {1, wished(&wishes[i]) - spot->across};
        while (run_count > 0 && runs[run_count - 1].sum / (double)runs[run_count - 1].count >
                                    run.sum / (double)run.count) {
            run_count--;
            run = (TierRun){run.count + runs[run_count].count, run.sum + runs[run_count].sum};
        }
        runs[run_count++] = run;
    }
    for (const TierRun *run = runs; run < runs + run_count; run++) {
        const double shift = fmax(0, fmin(run->sum / (double)run->count, arranger->room - used));
        for (size_t i = 0; i < run->count; i++, wishes++)
            spots[wishes->spot].across += shift;
    }
}

static void move_tier(const Arranger *arranger, size_t tier, Pull pull, bool reorders) {
    const Tiers *tiers = arranger->tiers;
    Id *order = tiers->order + tiers->starts[tier];
    const size_t count = tiers->starts[tier + 1] - tiers->starts[tier];
    Wish *wishes = arranger->wishes;
    for (size_t i = 0; i < count; i++) {
        wishes[i] = (Wish){.spot = order[i], .place = i};
        arranger->place_of[order[i]] = (Id)i;
    }
    if (pull & BY_EARLIER && tier > 0)
        pull_along_links(arranger, tier - 1, true);
    if (pull & BY_LATER)
        pull_along_links(arranger, tier, false);
    for (size_t i = 0; i < count; i++)
        if (wishes[i].neighbours == 0)
            wishes[i] = (Wish){order[i], i, 1, tiers->spots[order[i]].across};
    if (reorders)
        qsort(wishes, count, sizeof *wishes, compare_wishes);
    for (size_t i = 0; i < count; i++)
        order[i] = wishes[i].spot;
    settle(arranger, wishes, count);
}

void tiers_arrange(Tiers *tiers, Breadths breadths, double room) {
    enum { ORDERING_SWEEPS = 24, EASING_SWEEPS = 12 };
    const size_t count = tiers->spot_count;
    const Arranger arranger = {.tiers = tiers,
                               .breadths = breadths,
                               .room = room,
                               .first_link = scratch_allocate(count + 1, sizeof(size_t)),
                               .place_of = scratch_allocate(count, sizeof(Id)),
                               .wishes = scratch_allocate(count, sizeof(Wish)),
                               .runs = scratch_allocate(count, sizeof(TierRun))};
    for (size_t i = 0; i < tiers->link_count; i++)
        arranger.first_link[tiers->links[i].from + 1]++;
    for (size_t spot = 0; spot < count; spot++) {
        arranger.first_link[spot + 1] += arranger.first_link[spot];
        tiers->spots[spot].across = room / 2;
    }
    for (int sweep = 0; sweep <= ORDERING_SWEEPS; sweep++) {
        for (size_t tier = tiers->tier_count; sweep > 0 && tier-- > 0;)
            move_tier(&arranger, tier, BY_LATER, true);
        for (size_t tier = 0; tier < tiers->tier_count; tier++)
            move_tier(&arranger, tier, BY_EARLIER, true);
    }
    for (int sweep = 0; sweep < EASING_SWEEPS; sweep++)
        for (size_t tier = 0; tier < tiers->tier_count; tier++)
            move_tier(&arranger, tier, BY_BOTH, false);
}
