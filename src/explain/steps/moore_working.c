#include "src/explain/steps/moore_working.h"

Id group_after(const Automaton *automaton, const Grouping *groups, Id state, size_t digit) {
    const Id next = automaton_next(automaton, state, digit);
    return next == NO_ID ? NO_ID : groups->of[next];
}

size_t parting_digit(const Automaton *automaton, const Grouping *groups, Id one, Id other) {
    size_t digit = 0;
    while (digit < automaton->digit_count && group_after(automaton, groups, one, digit) ==
                                                 group_after(automaton, groups, other, digit))
        digit++;
    return digit;
}

static Grouping by_output(const Automaton *automaton) {
    Grouping groups = {0};
    for (Id state = 0; state < automaton_size(automaton); state++) {
        Id like = 0;
        while (automaton->output.at[like] != automaton->output.at[state])
            like++;
        groups.of[state] = like < state ? groups.of[like] : (Id)groups.count++;
    }
    return groups;
}

static Grouping split_groups(const Automaton *automaton, const Grouping *before) {
    Grouping groups = *before;
    for (Id state = 0; state < automaton_size(automaton); state++) {
        Id first = 0;
        while (before->of[first] != before->of[state])
            first++;
        Id like = first;
        while (before->of[like] != before->of[state] ||
               parting_digit(automaton, before, like, state) < automaton->digit_count)
            like++;
        if (state != first)
            groups.of[state] = like < state ? groups.of[like] : (Id)groups.count++;
    }
    return groups;
}

static bool comes_before(const MooreWorking *working, Id one, Id other) {
    for (const Grouping *groups = working->rounds; groups < working->rounds + working->round_count;
         groups++)
        if (groups->of[one] != groups->of[other])
            return groups->of[one] < groups->of[other];
    return one < other;
}

MooreWorking moore_working(const Automaton *automaton) {
    MooreWorking working = {.round_count = 1, .rounds = {by_output(automaton)}};
    for (;;) {
        const Grouping *last = &working.rounds[working.round_count - 1];
        const Grouping next = split_groups(automaton, last);
        if (next.count == last->count)
            break;
        working.rounds[working.round_count++] = next;
    }
    for (Id state = 0; state < automaton_size(automaton); state++) {
        size_t place = 0;
        for (Id other = 0; other < automaton_size(automaton); other++)
            place += comes_before(&working, other, state);
        working.order[place] = state;
    }
    return working;
}
