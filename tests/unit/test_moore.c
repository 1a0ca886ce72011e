/* The rounds of `moore`, held against the engine's minimiser. */
#include "engine/automata/minimise.h"
#include "src/explain/steps/moore_working.h"
#include "tests/unit/support.h"

/* A chain of 0s reaches every state. Some other arrows are missing. */
static const Automaton *random_automaton(size_t size, size_t digits) {
    Automaton *automaton = scratch_automaton(context);
    automaton->digit_count = digits;
    for (size_t state = 0; state < size; state++)
        MUST(automaton_add(context, automaton, random_below(4) == 0));
    for (Id state = 0; state < size; state++)
        for (size_t digit = 0; digit < digits; digit++)
            if (digit == 0 && state + 1 < size)
                automaton_link(automaton, state, digit, state + 1);
            else if (random_below(8) > 0)
                automaton_link(automaton, state, digit,
                               (Id)(size - 1 - random_below(MIN(size, 3U))));
    return automaton;
}

static void the_last_groups_are_the_states_of_the_minimal_automaton(void) {
    size_t merged = 0;
    for (size_t i = 0; i < rounds(300); i++) {
        const ScratchMark mark = scratch_mark();
        const size_t size = 1 + random_below(MOST_MOORE_STATES);
        const Automaton *automaton = random_automaton(size, 1 + i % 3);
        const MooreWorking working = moore_working(automaton);
        const Grouping *last = &working.rounds[working.round_count - 1];
        Automaton *minimal = scratch_automaton(context);
        Ids *into = scratch_ids(context);
        size_t runs = 1;
        MUST(automaton_minimise(context, automaton, minimal, into));
        CHECK_COUNT(last->count, automaton_size(minimal));
        for (size_t one = 0; one < size; one++)
            for (size_t other = 0; other < one; other++)
                CHECK((last->of[one] == last->of[other]) == (into->at[one] == into->at[other]),
                      "two states share a group just if they merge");
        for (size_t place = 1; place < size; place++)
            runs += last->of[working.order[place]] != last->of[working.order[place - 1]];
        CHECK_COUNT(runs, last->count);
        merged += last->count < size && working.round_count > 2;
        scratch_release(mark);
    }
    CHECK(merged > 10, "some took several rounds, and still merged states");
}

static void the_steps_name_a_split_and_the_result(void) {
    Study *study = study_of("001/0101");
    const char *steps = single_spaced(unstyled(result_of(study, "moore")));
    CHECK_HAS(steps, "The digit 2 led from q1 into C, but from q2 into B.");
    CHECK_HAS(steps, fmt("minimal automaton has %zu.",
                         automaton_size(automaton_of(study, STAGE_MINIMAL))));
    CHECK_HAS(result_of(study_of("thue-morse"), "moore --automaton full"), "has 8 states");
    CHECK_HAS(result_of(study_of("tribonacci"), "moore"), "this automaton has 68");
}

const Test MOORE_TESTS[] = {TEST(the_last_groups_are_the_states_of_the_minimal_automaton),
                            TEST(the_steps_name_a_split_and_the_result),
                            {0}};
