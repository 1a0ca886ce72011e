#include "src/explain/steps/counter_working.h"

#include "engine/search/gauges.h"
#include "src/explain/counter_text.h"
#include "src/explain/notation.h"
#include "src/explain/steps/record_picture.h"
#include "src/explain/steps/strip_picture.h"

static bool is_by_extremes(const Search *search) {
    return elements_are_gauges(search_elements(search));
}

static CounterWorking start_working(const CounterScene *scene, size_t width) {
    const Elements *elements = search_elements(scene->search);
    const char *idea =
        "The windows drift apart in one direction. Sorted by how far they have gone, the triples "
        "of a length make a " STRONG "strip" PLAIN
        " of rows, which gets ever longer.\n\nIts middle repeats, between a " STRONG "fringe" PLAIN
        " at either end. So a state keeps a short strip, and a " STRONG "counter" PLAIN
        " keeps how many periods were taken out.";
    if (is_by_extremes(scene->search))
        idea = fmt(
            "With two letters, ρ(n) is the most %ss in a window, less the fewest, plus 1. A " STRONG
            "counter" PLAIN "%s keeps that gap.%s\n\nA state keeps which " STRONG "kinds" PLAIN
            " of window are in front, for the most or for the fewest%s. It forgets the others. A "
            "kind is the first letter of a window, and the two after its end.",
            alphabet_letter(word_seen_places(elements->word), 1),
            elements->trimmer->chain.count > 1 ? " x" : "",
            elements->trimmer->chain.count > 1 ? " The counter y keeps the gap that the windows "
                                                 "will have after φ, and gives the next x."
                                               : "",
            gauges_lag(elements) == 0 ? ""
                                      : fmt(", or at most K = %d behind", gauges_lag(elements)));
    return (CounterWorking){
        fmt("A search with a counter: %s", settling_name(elements)), wrapped(idea, width),
        scene->stops_before == 0
            ? "The search begins with one state, S0, for n = 0."
            : fmt("The search begins again, with %s.", settling_choice(elements))};
}

static const char *update_clause(const Subsets *subsets, Origin arrow) {
    const CounterChain *chain = &subsets->elements->trimmer->chain;
    int32_t addends[MOST_COUNTERS];
    subsets_update(subsets, arrow, addends);
    if (!chain_only_adds(chain))
        return fmt("The arrow sets %s to " STRONG "%s" PLAIN, counter_names(chain),
                   update_text(chain, addends));
    if (addends[0] == 0)
        return "The counter stays";
    return fmt("The counter goes " STRONG "%s by %d" PLAIN, addends[0] > 0 ? "up" : "down",
               MAX(addends[0], -addends[0]));
}

static Status arrow_working(const CounterScene *scene, size_t width, CounterWorking *working) {
    const Moment *moment = &scene->moment;
    const Subsets *subsets = &scene->search->subsets;
    const Origin arrow = {moment->state, moment->digit};
    const ptrdiff_t attempt = scene->search - scene->study->settling.attempts.at;
    working->title =
        fmt("%s %zu: S%u reads %d", attempt > 0 ? fmt("Try %td, round", attempt + 1) : "Round",
            moment->round, arrow.from, arrow.digit);
    working->sentence = fmt("What is kept makes %s. %s.",
                            moment->result >= moment->states_before
                                ? fmt("a " FRESH "new state" PLAIN ", S%u", moment->result)
                                : fmt("S%u, which is known", moment->result),
                            update_clause(subsets, arrow));
    if (!is_by_extremes(scene->search))
        return strip_picture(scene->study->context, subsets, arrow, width, &working->lines);
    working->lines = record_picture(subsets, arrow, width);
    return STATUS_OK;
}

static const char *fate_of(const Search *search) {
    if (search->ending == STEP_CLOSED)
        return FRESH "the check passes" PLAIN;
    return search->ending == STEP_REFUTED ? "the check fails" : "given up";
}

static const char *attempts_text(const CounterScene *scene) {
    enum { MOST_LISTED = 5 };
    const Search *first = scene->study->settling.attempts.at;
    Text rows = text_new();
    for (const Search *search = scene->search - MIN(scene->search - first, MOST_LISTED - 1);
         search <= scene->search; search++)
        text_add(&rows, "%s\t%s\t%s\n",
                 replaced(settling_choice(search_elements(search)), " and", ","),
                 counted(subsets_count(&search->subsets), "state"), fate_of(search));
    return tabulated(rows.at, "");
}

static const char *check_text(const Search *search) {
    if (is_by_extremes(search))
        return "Nothing new comes. But kinds that were more than K behind have been forgotten. Can "
               "one of them ever get in front?\n\nThe " STRONG "check" PLAIN
               " follows every kind through every arrow, forgets nothing, and keeps the best that "
               "it can do in each state.";
    return "Nothing new comes, and the middle of each strip has repeated before it was cut.\n\n"
           "The " STRONG "check" PLAIN
           " is that no digits ever put in more periods than were taken "
           "out.";
}

static Status ending_working(const CounterScene *scene, size_t width, CounterWorking *working) {
    const Search *search = scene->search;
    const char *lines = wrapped(check_text(search), width);
    Origin arrow;
    working->title = "The check";
    working->sentence =
        fmt("The check fails, so these states prove nothing. Another try needs %s.",
            is_by_extremes(search) ? "a larger K" : "a wider fringe or a longer period");
    if (search_stumbled(search, &arrow))
        TRY(strip_picture(scene->study->context, &search->subsets, arrow, width, &lines));
    if (search->ending == STEP_CLOSED)
        working->sentence =
            STRONG "The check passes." PLAIN " So these states give ρ(n) for every n.";
    if (search->ending == STEP_OVERGROWN) {
        lines = wrapped("The states keep coming, so there is nothing to check.", width);
        working->sentence = "This search is given up. Its states prove nothing.";
    }
    working->lines = fmt("%s\n\n%s", trimmed(lines), attempts_text(scene));
    return STATUS_OK;
}

Status counter_working(const CounterScene *scene, size_t width, CounterWorking *working) {
    if (scene->moment.kind == STEP_START) {
        *working = start_working(scene, width);
        return STATUS_OK;
    }
    return (scene->moment.kind == STEP_UNION ? arrow_working : ending_working)(scene, width,
                                                                               working);
}
