/* The page of a pair, a triple, a set or a merged state: where it was found, where it leads, and
 * what holds it. Every name on it is a link. */
#include "engine/search/pairs.h"
#include "src/explain/findings.h"
#include "src/study/closing.h"
#include "src/study/origins.h"
#include "ui/app/pages.h"

enum { MOST_LINKS = 300 };

static const char *links_text(IdSpan ids, const char *symbol, Id offset) {
    const IdSpan some = {ids.at, MIN(ids.count, MOST_LINKS)};
    if (ids.count == 0)
        return "none";
    return fmt("%s" PLAIN "%s", ids_text(some, fmt(LINK "%s", symbol), offset, PLAIN " "),
               some.count < ids.count ? fmt(" and %zu more", ids.count - some.count) : "");
}

static void add_entry(Text *page, const char *label, const char *text) {
    enum { LABEL_WIDTH = 14 };
    const char *indent = repeated(" ", LABEL_WIDTH);
    text_add(page, STRONG "%s" PLAIN "%s\n", padded(label, LABEL_WIDTH),
             replaced(wrapped(text, PAGE_WIDTH - LABEL_WIDTH), "\n", fmt("\n%s", indent)));
}

static const char *vectors_text(const Elements *elements, IdSpan vectors) {
    Text text = text_new();
    for (size_t i = 0; i < vectors.count; i++) {
        const Parikh vector = elements_vector(elements, vectors.at[i]);
        text_join(&text, "  ", fmt("ψ%u=%s", vectors.at[i], vector_text(elements->word, &vector)));
    }
    return text.at;
}

static const char *so_far(bool complete) { return complete ? "" : ", so far"; }

static Status add_parents(const Study *study, const Elements *elements, Id element, Text *page) {
    Ids *parents = scratch_ids(study->context);
    for (Prefix prefix = 0; prefix < study->word.prefix_count; prefix++)
        FOR_EACH_MEMBER (parent, bitset_bits(&elements->images[prefix].known))
            if (span_has(elements_image(elements, parent, prefix), element))
                TRY(ARRAY_PUSH(study->context, parents, parent));
    ids_make_set(parents);
    add_entry(page, "comes from",
              fmt("%s%s", links_text(ids_span(parents), element_symbol(elements), 1),
                  so_far(elements == study_elements(study))));
    return STATUS_OK;
}

static Status add_holders(const Study *study, const Search *search, Id element, Text *page) {
    Ids *holders = scratch_ids(study->context);
    for (Id state = 0; state < subsets_count(&search->subsets); state++)
        if (bits_has(subsets_members(&search->subsets, state), element))
            TRY(ARRAY_PUSH(study->context, holders, state));
    add_entry(page, "held by",
              fmt("%s%s: %s", counted(holders->count, "set"), so_far(search == study_search(study)),
                  links_text(ids_span(holders), "Z", 0)));
    return STATUS_OK;
}

static const char *finding_text(const Search *search, Id element) {
    const Elements *elements = search_elements(search);
    if (element >= search_moment(search, search->steps).elements)
        return "without the sets: the search itself has not come so far";
    const Moment found = search_moment(search, search_step_of_element(search, element));
    if (found.kind == STEP_START)
        return fmt("at the start, in %s", linked(state_name(STAGE_FULL, found.result)));
    return fmt("in round %zu, in %s(%s)", found.round, image_name(elements->word, found.prefix),
               linked(element_name(elements, found.element)));
}

static Status describe_element(const Study *study, const Search *search, Id element, Text *page) {
    const Elements *elements = study_elements_of(study, search);
    const Word *word = &study->word;
    if (elements_are_pairs(elements))
        text_add(page, STRONG "upper row     " PLAIN "%s\n" STRONG "lower row     " PLAIN "%s\n",
                 letters_row(word, pairs_at(elements, element).upper),
                 letters_row(word, pairs_at(elements, element).lower));
    else
        add_entry(page, "triple",
                  fmt("%s: the window's relative vector, the letter that leaves, and the letters "
                      "around the one that enters",
                      element_text(elements, element)));
    add_entry(page, "vectors", vectors_text(elements, elements_vectors(elements, element)));
    add_entry(page, "found", finding_text(search, element));
    for (Prefix prefix = 0; prefix < word->prefix_count; prefix++)
        if (elements_is_split(elements, element, prefix))
            add_entry(
                page, fmt("image %s", image_name(word, prefix)),
                links_text(elements_image(elements, element, prefix), element_symbol(elements), 1));
    TRY(add_parents(study, elements, element, page));
    return add_holders(study, search, element, page);
}

static Status add_transitions(Context *context, const Automaton *automaton, Stage stage, Id state,
                              bool complete, Text *page) {
    Ids *sources = scratch_ids(context);
    for (size_t digit = 0; digit < automaton->digit_count; digit++)
        if (automaton_next(automaton, state, digit) != NO_ID)
            add_entry(page, fmt("on digit %zu", digit),
                      linked(state_name(stage, automaton_next(automaton, state, digit))));
    for (Id source = 0; source < automaton_size(automaton); source++)
        for (size_t digit = 0; digit < automaton->digit_count; digit++)
            if (automaton_next(automaton, source, digit) == state)
                TRY(ARRAY_PUSH(context, sources, source));
    ids_make_set(sources);
    add_entry(page, "reached from",
              fmt("%s%s", links_text(ids_span(sources), stage == STAGE_FULL ? "Z" : "q", 0),
                  so_far(complete)));
    return STATUS_OK;
}

static Status describe_set(Study *study, const Search *search, Id state, Text *page) {
    const Subsets *subsets = &search->subsets;
    const Elements *elements = subsets->elements;
    const Origin origin = subsets->origins.at[state];
    const char *name = NULL;
    TRY(say_set(study, subsets, state, &name));
    add_entry(page, "set", name);
    add_entry(
        page, elements->kind->plural,
        links_text(members_of_bits(subsets_members(subsets, state)), element_symbol(elements), 1));
    add_entry(page, "vectors",
              vectors_text(elements, members_of_bits(subsets_vectors(subsets, state))));
    add_entry(page, "output", fmt("τ(%u) = %u", state, subsets->automaton.output.at[state]));
    if (state > 0)
        add_entry(page, "found",
                  fmt("in round %zu, from %s by the digit %d",
                      search_moment(search, search_step_of_state(search, state)).round,
                      linked(state_name(STAGE_FULL, origin.from)), origin.digit));
    if (search == study_search(study)) {
        Stage stage = STAGE_REDUCED;
        const Automaton *reduced = NULL;
        TRY(study_automaton(study, &stage, &reduced));
        add_entry(page, "merged into",
                  fmt("q%u of the reduced automaton", study_follow(study, state, stage)));
    }
    return add_transitions(study->context, &subsets->automaton, STAGE_FULL, state,
                           search == study_search(study), page);
}

static Status open_state(Explorer *explorer, Id state, Stage stage) {
    Study *study = explorer->study;
    const Automaton *automaton = NULL;
    Ids *members = scratch_ids(study->context);
    Text page = text_new();
    TRY(study_close(study));
    stage = stage == STAGE_MINIMAL || study->by_signatures ? STAGE_MINIMAL : STAGE_REDUCED;
    TRY(study_automaton(study, &stage, &automaton));
    if (state >= automaton_size(automaton))
        return FAIL(study->context, STATUS_INVALID,
                    "there is no q%u: the %s automaton ends at q%zu", state, STAGE_NAMES[stage],
                    automaton_size(automaton) - 1);
    add_entry(&page, "output", fmt("τ(%u) = %u", state, automaton->output.at[state]));
    TRY(add_transitions(study->context, automaton, stage, state, true, &page));
    for (Id full = 0; !study->by_signatures && full < subsets_count(study_subsets(study)); full++)
        if (study_follow(study, full, stage) == state)
            TRY(ARRAY_PUSH(study->context, members, full));
    if (members->count > 0)
        add_entry(&page, "contains", links_text(ids_span(members), "Z", 0));
    page_open(explorer, fmt("§7  The state q%u of the %s automaton", state, STAGE_NAMES[stage]),
              page.at);
    return STATUS_OK;
}

/* While the Search view shows an attempt that was given up, names are those of that attempt. */
static const Search *search_in_sight(const Explorer *explorer) {
    const Exploration *exploration = &explorer->study->exploration;
    const size_t step = explorer->place.spots[VIEW_SEARCH].step;
    size_t before = 0;
    if (explorer->place.view == VIEW_SEARCH && step > 0 && step <= exploration->steps)
        return exploration_attempt(exploration, step, &before);
    return exploration_latest(exploration);
}

Status open_portrait(Explorer *explorer, Label label, Stage stage) {
    Study *study = explorer->study;
    Text page = text_new();
    if (label.kind == LABEL_STATE)
        return open_state(explorer, label.id, stage);
    TRY(study_try(study));
    if (study->exploration.steps == 0)
        TRY(study_advance(study, 1, UNLIMITED));
    const Search *search = search_in_sight(explorer);
    const Elements *elements = study_elements_of(study, search);
    const Moment latest = search_moment(search, search->steps);
    const bool has_all = elements == study_elements(study);
    const size_t found = has_all ? elements_count(elements) : latest.elements;
    const bool is_set = label.kind == LABEL_SET;
    const char *name = is_set ? state_name(STAGE_FULL, label.id) : element_name(elements, label.id);
    if (label.id >= (is_set ? latest.states : found))
        return FAIL(study->context, STATUS_INVALID, "there is no %s%s: the search has %s", name,
                    search->ending == STEP_NONE && (is_set || !has_all) ? " yet" : "",
                    is_set ? counted(MAX(latest.states, 1) - 1, "set")
                           : counted(found, elements->kind->name));
    TRY(is_set ? describe_set(study, search, label.id, &page)
               : describe_element(study, search, label.id, &page));
    Numeral digits;
    mpz_ptr n = NULL;
    TRY(origin_of(study, &search->subsets.origins, is_set ? label.id : 0, &digits, &n));
    Page *opened = page_open(
        explorer, fmt("§4  The %s %s", is_set ? "set" : elements->kind->name, name), page.at);
    opened->length = mpz_cmp_ui(n, LONGEST_WINDOW) <= 0 ? mpz_get_ui(n) : 0;
    return STATUS_OK;
}
