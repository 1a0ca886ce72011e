/* Words from files. One from Walnut is compared with its automaton on the greedy digits of each
 * position. */
#include <string.h>

#include "src/explain/word_names.h"
#include "src/parse/word_file.h"
#include "tests/unit/support.h"

static Status read_text(const char *text, Word *word) {
    WordChoice choice;
    TRY(word_file_parse(input_of_bytes(context, "file", text, strlen(text)), NULL, &choice));
    return parse_word(context, choice_text(choice), word);
}

static const char *title_or_fault(const char *text) {
    Word *word = scratch_allocate(1, sizeof *word);
    return read_text(text, word) == STATUS_OK ? word_title(word) : context->message;
}

static void word_files_are_read_or_refused_with_their_cause(void) {
    static const char *const CASES[][2] = {
        {"0 -> 01\r\n1 -> 02\r\n2 -> 0\r\n", "Tribonacci"},
        {"# mine\n0->01 1->0", "Fibonacci"},
        {"pell\n", "Pell"},
        {"msd_2\n\n0 1\n0 -> 0\n1 -> 1\n1 1\n0 -> 2\n1 -> 1\n2 0\n0 -> 0\n1 -> 3\n3 "
         "0\n0->2\n1->3\n",
         "paperfolding"},
        {"{0, 1}\n5 1\n0 -> 5\n1 -> 7\n7 -1\n0 -> 7\n1 -> 5\n9 4\n", "Thue–Morse coded 1,-1"},
        {"msd_fib\n0 0\n0 -> 0\n1 -> 1\n1 1\n* -> 0\n", "Fibonacci"},
        {"msd2\n0 0\n0 -> 1\n1 -> 2\n1 0\n0 -> 1\n1 -> 2\n2 1\n0 -> 2\n1 -> 0\n", "Thue–Morse"},
        {"msd_2\n0 0\n0 -> 0\n1 -> 1\n1 1\n0 -> 1\n1 -> 1\n", "0->01,1->11"},
        {"msd_2\n0 0\n0 -> 1\n1 -> 0\n1 1\n0 -> 0\n1 -> 0\n", "0->01,1->21,2->11"},
        {"msd_2 msd_2\n", "several inputs"},
        {"{0,1} {0,1}\n", "several inputs"},
        {"{-1,1} lsd_2\n0 0\n* 0 -> 0\n", "several inputs"},
        {"{ -1, +1 }\n0 0\n* -> 0\n", "does not give the digits 0, 1"},
        {"lsd_2\n", "last digit first"},
        {"msd_other\n0 0\n* -> 0\n", "'msd_other' is unknown"},
        {"msd_neg_2\n0 0\n* -> 0\n", "negative weights"},
        {"msd_65\n0 0\n* -> 0\n", "the limit of 64 digits"},
        {"msd_fib\n0 0\n0 -> 0\n1 -> 0\n2 -> 0\n", "line 5: the digit '2' does not fit"},
        {"msd_trib\n0 0\n0 -> 0\n1 -> 1\n1 1\n0 -> 0\n", "the digit 1 after 1, which is valid"},
        {"{0,1}\n0 0\n0 -> 0\n1 -> 1\n1 1\n0 -> 0\n", "name its numeration"},
        {"msd_2\n0 0\n* -> 1\n1 1\n* -> 0\n", "a leading 0 leaves the start"},
        {"msd_2\n0 0\n1 -> 0\n", "no transition for the digit 0"},
        {"msd_2\n0 0\n0 -> 0\n1 -> 4\n", "leads to state 4, which is not listed"},
        {"msd_2\n0 0\n0 -> 0\n0 -> 1\n", "line 4: state 0 has two"},
        {"", "is empty"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        CHECK_HAS(title_or_fault(CASES[i][0]), CASES[i][1]);
}

enum { POSITIONS = 3000, MOST_STATES = 5, MOST_DIGITS = 3, ORDER = 4, PLACES = 30 };

/* The first weights, and the factors by which each further one comes from the ORDER before it. */
typedef struct {
    const char *name;
    size_t digits, weights[ORDER], factors[ORDER];
} System;

static const System SYSTEMS[] = {{"msd_3", 3, {1, 3, 9, 27}, {3}},
                                 {"msd_fib", 2, {1, 2, 3, 5}, {1, 1}},
                                 {"msd_trib", 2, {1, 2, 4, 7}, {1, 1, 1}},
                                 {"msd_nara", 2, {1, 2, 3, 4}, {1, 0, 1}},
                                 {"msd_pell", 3, {1, 2, 5, 12}, {2, 1}},
                                 {"msd_subst_001_0", 3, {1, 3, 7, 17}, {2, 1}},
                                 {"msd_bonacci4", 2, {1, 2, 4, 8}, {1, 1, 1, 1}}};

typedef struct {
    size_t count, next[MOST_STATES][MOST_DIGITS], output[MOST_STATES];
} Machine;

static Machine random_machine(void) {
    Machine machine = {.count = 2 + random_below(MOST_STATES - 1)};
    for (size_t state = 0; state < machine.count; state++) {
        machine.output[state] = random_below(3);
        for (size_t digit = state == 0; digit < MOST_DIGITS; digit++)
            machine.next[state][digit] = random_below(machine.count);
    }
    return machine;
}

/* Each state is written so many times, and the copies lead to each other at random. */
static const char *file_of(const System *system, const Machine *machine, size_t copies) {
    Text text = text_new();
    text_add(&text, "%s\n", system->name);
    for (size_t written = 0; written < copies * machine->count; written++) {
        const size_t state = written % machine->count;
        text_add(&text, "%zu %zu\n", written, machine->output[state]);
        for (size_t digit = 0; digit < system->digits; digit++)
            text_add(&text, "%zu -> %zu\n", digit,
                     machine->next[state][digit] + machine->count * random_below(copies));
    }
    return text.at;
}

static const char *word_on_greedy_digits(const System *system, const Machine *machine) {
    uint64_t weights[PLACES] = {0};
    Text word = text_new();
    for (size_t place = 0; place < PLACES; place++)
        for (size_t back = 1; back <= ORDER; back++)
            if (place < ORDER)
                weights[place] = system->weights[place];
            else
                weights[place] += system->factors[back - 1] * weights[place - back];
    for (uint64_t n = 0; n < POSITIONS; n++) {
        size_t state = 0;
        for (uint64_t place = PLACES, rest = n; place-- > 0; rest %= weights[place])
            state = machine->next[state][rest / weights[place]];
        text_put_natural(&word, machine->output[state]);
    }
    return word.at;
}

static void a_word_from_walnut_is_its_automaton_on_valid_digits(void) {
    enum { TRIALS = 60, LEAST_NOT_PRIMITIVE = 3, MANY_COPIES = 40 };
    for (const System *system = SYSTEMS; system < SYSTEMS + COUNT_OF(SYSTEMS); system++) {
        size_t read = 0;
        for (size_t trial = 0; trial < TRIALS; trial++) {
            const ScratchMark mark = scratch_mark();
            const Machine machine = random_machine();
            Word *word = scratch_allocate(1, sizeof *word);
            MUST(read_text(file_of(system, &machine, trial % 2 ? MANY_COPIES : 1), word));
            CHECK_TEXT(seen_text(word, POSITIONS), word_on_greedy_digits(system, &machine));
            read += !word->is_primitive;
            scratch_release(mark);
        }
        CHECK(read >= LEAST_NOT_PRIMITIVE, system->name);
    }
}

const Test WORD_FILE_TESTS[] = {TEST(word_files_are_read_or_refused_with_their_cause),
                                TEST(a_word_from_walnut_is_its_automaton_on_valid_digits),
                                {0}};
