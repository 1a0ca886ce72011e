#include "src/commands/commands.h"

#include "src/commands/runners.h"

#define ANY SIZE_MAX

enum {
    TEXT = 1U << FORMAT_TEXT,
    DATA = TEXT | 1U << FORMAT_JSON | 1U << FORMAT_CSV | 1U << FORMAT_LATEX,
    PICTURE = TEXT | 1U << FORMAT_SVG,
    SHEET = TEXT | 1U << FORMAT_LATEX,
    GRAPH = 1U << FORMAT_WALNUT | 1U << FORMAT_DOT | 1U << FORMAT_TIKZ,
};

const Command COMMANDS[] = {
    [COMMAND_RHO] = {"rho", "N... | A..B | -",
                     "one \"n value\" line each; - reads the n from input", run_rho, 1, ANY, DATA,
                     0},
    [COMMAND_WALK] = {"walk", "N | --digits D", "the digits of n, the states, and ρ(n)", run_walk,
                      0, 1, DATA, JOINS},
    [COMMAND_INFO] = {"info", "", "sizes, values and balance", run_info, 0, 0, DATA, 0},
    [COMMAND_SPLIT] = {"split", "V W", "Dec, Vect and the images of two words", run_split, 1, 2,
                       DATA, 0},
    [COMMAND_TABLE] = {"table", "NAME [A..B]", "pairs sets rounds vectors automaton digits values",
                       run_table, 1, 2, DATA, 0},
    [COMMAND_VALUE] = {"value", "C", "all about the n with ρ(n) = C", run_value, 1, 1, DATA, 0},
    [COMMAND_FAMILY] = {"family", "PATTERN", "ρ along (100)^j or 10^j11, for every j", run_family,
                        1, 1, DATA, JOINS},
    [COMMAND_WHY] = {"why", "STATE STATE", "what tells two states apart: why Z15 Z16", run_why, 2,
                     2, TEXT, 0},
    [COMMAND_PLOT] = {"plot", "KIND [N | A..B]", "rho, lattice or rauzy, as text or SVG", run_plot,
                      1, 2, PICTURE, 0},
    [COMMAND_EXPORT] = {"export", "[--value C]", "the automaton or an acceptor: walnut, dot, tikz",
                        run_export, 0, 0, GRAPH, 0},
    [COMMAND_CHECK] = {"check", "FILE", "is this list of values or this automaton right?",
                       run_check, 1, 1, DATA, NOT_IN_LESSON},
    [COMMAND_LESSON] = {"lesson", "[NAME | FILE]", "list the lessons, or give one", run_lesson, 0,
                        1, DATA, NOT_IN_LESSON},
    [COMMAND_WORKSHEET] = {"worksheet", "--seed S", "exercises; --key adds worked answers",
                           run_worksheet, 0, 0, SHEET, 0},
    [COMMAND_WORD] = {"word", "WORD", "turn to another word: word 4-bonacci", NULL, 1, 1, 0, JOINS},
    [COMMAND_VIEW] = {"view", "NAME", "go to a view: view window", NULL, 1, 1, 0, 0},
    [COMMAND_WINDOW] = {"window", "N", "slide a window of length n", NULL, 1, 1, 0, JOINS},
    [COMMAND_SHIFT] = {"shift", "N", "the word above its shift by n", NULL, 1, 1, 0, JOINS},
    [COMMAND_STEP] = {"step", "[K]", "take K steps, or go back with -K", NULL, 0, 1, 0, 0},
    [COMMAND_ROUND] = {"round", "K", "go to the end of round K, or of pass K in Reduce", NULL, 1, 1,
                       0, 0},
    [COMMAND_UNTIL] = {"until", "Z100 | zeta56", "search until that set or pair is found", NULL, 1,
                       1, 0, JOINS},
    [COMMAND_SHOW] = {"show", "Z32 | zeta7 | q5", "open the page of a set, a pair or a state", NULL,
                      1, 1, 0, JOINS},
    [COMMAND_PREDICT] = {"predict", "[WHAT]", "ask before each step: digit, state, rho, or off",
                         NULL, 0, 1, 0, 0},
    [COMMAND_KEY] = {"key", "KEY...", "press keys, as a lesson does: key G Enter", NULL, 1, ANY, 0,
                     0},
    [COMMAND_SCREENSHOT] = {"screenshot", "FILE", "save the screen as text", NULL, 1, 1, 0,
                            JOINS | WRITES_FILE},
    [COMMAND_HELP] = {"help", "", "the keys, the commands and the symbols", NULL, 0, ANY, 0, 0},
    [COMMAND_QUIT] = {"quit", "", "leave abelia", NULL, 0, 0, 0, NOT_IN_LESSON},
};

const Option OPTIONS[] = {
    [OPTION_WORD] = {"word", 'w', "WORD",
                     .summary = "01/02/0, fibonacci, 4-bonacci, parry(2,1), …"},
    [OPTION_METHOD] = {"method", 0, "METHOD", .summary = "auto, pairs or triples"},
    [OPTION_AUTOMATON] = {"automaton", 0, "WHICH", .summary = "full, reduced or minimal"},
    [OPTION_FORMAT] = {"format", 0, "FORMAT",
                       .summary = "text, json, csv, latex; svg; walnut, dot, tikz"},
    [OPTION_OUTPUT] = {"output", 'o', "FILE", .summary = "write the result to a file"},
    [OPTION_MEMORY] = {"memory", 0, "SIZE", .summary = "the memory budget (default 2G)"},
    [OPTION_ASCII] = {"ascii", 0, NULL, .summary = "write zeta, rho and plain lines"},
    [OPTION_DIGITS] = {"digits", 0, "D", "walk: read these digits", 1U << COMMAND_WALK},
    [OPTION_VALUE] = {"value", 0, "C", "export, check: the acceptor of the value C",
                      1U << COMMAND_EXPORT | 1U << COMMAND_CHECK},
    [OPTION_SEED] = {"seed", 0, "S", "worksheet: which sheet", 1U << COMMAND_WORKSHEET},
    [OPTION_COUNT] = {"count", 0, "K", "worksheet: how many exercises", 1U << COMMAND_WORKSHEET},
    [OPTION_KEY] = {"key", 0, NULL, "worksheet: add worked answers", 1U << COMMAND_WORKSHEET},
    [OPTION_HELP] = {"help", 'h', NULL, .summary = "show this help"},
    [OPTION_VERSION] = {"version", 0, NULL, .summary = "show the version"},
};

const char *commands_listed(bool on_screen) {
    Text lines = text_new();
    for (const Command *command = COMMANDS; command < COMMANDS + COMMAND_COUNT; command++)
        if (on_screen || command->run)
            text_add(&lines, "%s%s %s\t%s\n", on_screen ? ":" : "", command->name, command->usage,
                     command->summary);
    return tabulated(lines.at, on_screen ? "" : "  ");
}

const char *usage_text(void) {
    Text options = text_new();
    for (const Option *option = OPTIONS; option < OPTIONS + OPTION_END; option++)
        text_add(&options, "%s--%s%s\t%s\n", option->letter ? fmt("-%c, ", option->letter) : "    ",
                 option->name, option->argument ? fmt("=%s", option->argument) : "",
                 option->summary);
    return fmt("Usage: abelia [OPTION]... [N]        the explorer; with N, on the walk of N\n"
               "  or:  abelia [OPTION]... COMMAND [ARGUMENT]...\n"
               "Explore the abelian complexity ρ(n) of the Tribonacci word, or of your own.\n\n"
               "Commands:\n%s\nOptions, before or after the command:\n%s\n"
               "N may be written 2013, 10^100, 1e18, 2^64+1 or 1,000,000.\n"
               "Exit status: 0 done, 1 check found a difference, 2 bad input, 3 a limit.\n"
               "The manual is abelia(1); in the explorer, press ? for help.\n\n"
               "Report bugs to whoever supplied this copy: abelia has no address of its own.\n",
               commands_listed(false), tabulated(options.at, "  "));
}
