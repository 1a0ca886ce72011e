/* The minimiser and the reduction, against naive ones. */
#include "engine/automata/difference.h"
#include "engine/automata/minimise.h"
#include "tests/unit/support.h"

/* Long chains keep states alike for longer than any fingerprint looks. */
static Automaton *random_automaton(size_t size, bool chained) {
    Automaton *automaton = scratch_automaton(context);
    const size_t outputs = 1 + random_below(3);
    automaton->digit_count = chained ? 1 + random_below(2) : 1 + random_below(3);
    for (Id state = 0; state < size; state++) {
        MUST(automaton_add(context, automaton,
                           (Id)(chained ? random_below(40) == 0 : random_below(outputs))));
        for (size_t digit = 0; digit < automaton->digit_count; digit++)
            if (chained)
                automaton_link(automaton, state, digit, digit == 0 ? (Id)((state + 1) % size) : 0);
            else if (random_below(8) > 0)
                automaton_link(automaton, state, digit, (Id)random_below(MIN(size, 2 + size / 3)));
    }
    return automaton;
}

/* The table-filling algorithm: entry a·size + b says whether a and b can be told apart. */
static bool *naive_differences(const Automaton *automaton) {
    const size_t size = automaton_size(automaton);
    bool *apart = scratch_allocate(size * size, sizeof *apart);
    for (bool changed = true; changed;) {
        changed = false;
        for (size_t i = 0; i < size * size; i++) {
            bool differ = automaton->output.at[i / size] != automaton->output.at[i % size];
            for (size_t digit = 0; digit < automaton->digit_count; digit++) {
                const Id a = automaton_next(automaton, (Id)(i / size), digit);
                const Id b = automaton_next(automaton, (Id)(i % size), digit);
                differ |= a == NO_ID || b == NO_ID ? a != b : apart[a * size + b];
            }
            changed |= differ && !apart[i];
            apart[i] |= differ;
        }
    }
    return apart;
}

static void the_minimiser_agrees_with_a_naive_one_on_random_automata(void) {
    for (size_t round = 0; round < 300; round++) {
        const ScratchMark mark = scratch_mark();
        const size_t size = 1 + random_below(round % 3 ? 30 : 90);
        const Automaton *automaton = random_automaton(size, round % 3 == 0);
        const bool *apart = naive_differences(automaton);
        Ids *classes = scratch_ids(context);
        Difference *difference = scratch_difference(context);
        bool agrees = true;
        MUST(automaton_minimise(context, automaton, scratch_automaton(context), classes));
        for (size_t i = 0; i < size * size; i++)
            agrees &= apart[i] == (classes->at[i / size] != classes->at[i % size]);
        MUST(difference_of_states(context, automaton, 0, (Id)size - 1, difference));
        CHECK(agrees && difference->found == apart[size - 1], fmt("automaton %zu", round));
        scratch_release(mark);
    }
}

static const char *row_of_state(const Automaton *automaton, Id state) {
    return fmt("%u: %s", automaton->output.at[state],
               ids_text((IdSpan){automaton->next.at + state * automaton->digit_count,
                                 automaton->digit_count},
                        "", 0, " "));
}

static void a_pass_merges_exactly_the_equal_rows(void) {
    for (size_t round = 0; round < 100; round++) {
        const ScratchMark mark = scratch_mark();
        Reduction reduction;
        bool agrees = true;
        MUST(reduction_run(context, random_automaton(2 + random_below(20), false), &reduction));
        for (size_t pass = 0; pass <= reduction.passes.count; pass++) {
            const Automaton *before = reduction_stage(&reduction, pass);
            const Id *into =
                pass < reduction.passes.count ? reduction.passes.at[pass].merged_into.at : NULL;
            for (Id a = 0; a < automaton_size(before); a++)
                for (Id b = 0; b < a; b++)
                    agrees &= same_text(row_of_state(before, a), row_of_state(before, b)) ==
                              (into && into[a] == into[b]);
        }
        CHECK(agrees, fmt("automaton %zu", round));
        reduction_free(context, &reduction);
        scratch_release(mark);
    }
}

static void why_names_digits_and_two_numbers_or_says_that_there_are_none(void) {
    Study *study = study_of("tribonacci");
    const char *text = result_of(study, "why Z5 Z8");
    CHECK_HAS(text, "the digits 00 are valid after both");
    CHECK_HAS(text, fmt("ρ(20) = %u.", value_by_definition(study, 20)));
    CHECK_HAS(text, fmt("ρ(37) = %u.", value_by_definition(study, 37)));
    CHECK_HAS(result_of(study, "why Z15 Z16"), "their own values differ");
    CHECK_HAS(result_of(study, "why Z9 Z16"), "Nothing tells Z9 and Z16 apart");
    CHECK_HAS(result_of(study, "why Z9 Z278"), "INVALID: there is no Z278");
    CHECK_HAS(result_of(study_of("pell"), "why Z1 Z2"), "that digit is not allowed");
}

const Test AUTOMATON_TESTS[] = {TEST(the_minimiser_agrees_with_a_naive_one_on_random_automata),
                                TEST(a_pass_merges_exactly_the_equal_rows),
                                TEST(why_names_digits_and_two_numbers_or_says_that_there_are_none),
                                {0}};
