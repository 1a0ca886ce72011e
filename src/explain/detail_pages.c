#include "src/explain/detail_pages.h"

#include "engine/search/pairs.h"
#include "src/explain/findings.h"
#include "src/study/closing.h"
#include "src/study/origins.h"

enum { MOST_LINKS = 300 };

/* Links must be made in the order in which they stand on the page. */
static const char *link_to(DetailPage *page, Label label, const char *name) {
    page->links = scratch_resize(page->links_mark, (page->link_count + 1) * sizeof(Label));
    page->links[page->link_count++] = label;
    return fmt(LINK "%s" PLAIN, name);
}

static const char *link_to_state(DetailPage *page, Stage stage, Id state) {
    const Label label = {stage == STAGE_FULL ? LABEL_SET : LABEL_STATE, state};
    return link_to(page, label, state_name(stage, state));
}

static const char *link_to_element(DetailPage *page, const Elements *elements, Id element) {
    return link_to(page, (Label){LABEL_ELEMENT, element}, element_name(elements, element));
}

static const char *end_list(Text *list, size_t count) {
    if (count > MOST_LINKS)
        text_add(list, " and %zu more", count - MOST_LINKS);
    return count > 0 ? list->at : "none";
}

static const char *state_links(DetailPage *page, Stage stage, IdSpan states) {
    Text list = text_new();
    for (size_t i = 0; i < MIN(states.count, MOST_LINKS); i++)
        text_join(&list, " ", link_to_state(page, stage, states.at[i]));
    return end_list(&list, states.count);
}

static const char *element_links(DetailPage *page, const Elements *elements, IdSpan members) {
    Text list = text_new();
    for (size_t i = 0; i < MIN(members.count, MOST_LINKS); i++)
        text_join(&list, " ", link_to_element(page, elements, members.at[i]));
    return end_list(&list, members.count);
}

static void add_entry(DetailPage *page, const char *label, const char *text) {
    enum { LABEL_WIDTH = 14 };
    const char *indent = repeated(" ", LABEL_WIDTH);
    text_add(&page->text, STRONG "%s" PLAIN "%s\n", padded(label, LABEL_WIDTH),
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

static Status add_parents(const Study *study, const Elements *elements, Id element,
                          DetailPage *page) {
    Ids *parents = scratch_ids(study->context);
    for (Prefix prefix = 0; prefix < study->word.prefix_count; prefix++)
        FOR_EACH_MEMBER (parent, bitset_bits(&elements->images[prefix].known))
            if (span_has(elements_image(elements, parent, prefix), element))
                TRY(ARRAY_PUSH(study->context, parents, parent));
    ids_make_set(parents);
    add_entry(page, "comes from",
              fmt("%s%s", element_links(page, elements, ids_span(parents)),
                  so_far(elements == study_elements(study))));
    return STATUS_OK;
}

static Status add_holders(const Study *study, const Search *search, Id element, DetailPage *page) {
    Ids *holders = scratch_ids(study->context);
    for (Id state = 0; state < subsets_count(&search->subsets); state++)
        if (bits_has(subsets_members(&search->subsets, state), element))
            TRY(ARRAY_PUSH(study->context, holders, state));
    add_entry(page, "held by",
              fmt("%s%s: %s", counted(holders->count, "set"), so_far(search == study_search(study)),
                  state_links(page, STAGE_FULL, ids_span(holders))));
    return STATUS_OK;
}

static const char *finding_text(const Search *search, Id element, DetailPage *page) {
    const Elements *elements = search_elements(search);
    if (element >= search_moment(search, search->steps).elements)
        return "without the sets: the search itself has not come so far";
    const Moment found = search_moment(search, search_step_of_element(search, element));
    if (found.kind == STEP_START)
        return fmt("at the start, in %s", link_to_state(page, STAGE_FULL, found.result));
    return fmt("in round %zu, in %s(%s)", found.round, image_name(elements->word, found.prefix),
               link_to_element(page, elements, found.element));
}

static Status describe_element(const Study *study, const Search *search, Id element,
                               DetailPage *page) {
    const Elements *elements = study_elements_of(study, search);
    const Word *word = &study->word;
    if (elements_are_pairs(elements))
        text_add(&page->text,
                 STRONG "upper row     " PLAIN "%s\n" STRONG "lower row     " PLAIN "%s\n",
                 letters_row(word, pairs_at(elements, element).upper),
                 letters_row(word, pairs_at(elements, element).lower));
    else
        add_entry(page, "triple",
                  fmt("%s: the window's relative vector, the letter that leaves, and the letters "
                      "around the one that enters",
                      element_text(elements, element)));
    add_entry(page, "vectors", vectors_text(elements, elements_vectors(elements, element)));
    add_entry(page, "found", finding_text(search, element, page));
    for (Prefix prefix = 0; prefix < word->prefix_count; prefix++)
        if (elements_is_split(elements, element, prefix))
            add_entry(page, fmt("image %s", image_name(word, prefix)),
                      element_links(page, elements, elements_image(elements, element, prefix)));
    TRY(add_parents(study, elements, element, page));
    return add_holders(study, search, element, page);
}

static Status add_transitions(Context *context, const Automaton *automaton, Stage stage, Id state,
                              bool complete, DetailPage *page) {
    Ids *sources = scratch_ids(context);
    for (size_t digit = 0; digit < automaton->digit_count; digit++)
        if (automaton_next(automaton, state, digit) != NO_ID)
            add_entry(page, fmt("on digit %zu", digit),
                      link_to_state(page, stage, automaton_next(automaton, state, digit)));
    for (Id source = 0; source < automaton_size(automaton); source++)
        for (size_t digit = 0; digit < automaton->digit_count; digit++)
            if (automaton_next(automaton, source, digit) == state)
                TRY(ARRAY_PUSH(context, sources, source));
    ids_make_set(sources);
    add_entry(page, "reached from",
              fmt("%s%s", state_links(page, stage, ids_span(sources)), so_far(complete)));
    return STATUS_OK;
}

static Status describe_set(Study *study, const Search *search, Id state, DetailPage *page) {
    const Subsets *subsets = &search->subsets;
    const Elements *elements = subsets->elements;
    const Origin origin = subsets->origins.at[state];
    const char *name = NULL;
    Numeral digits;
    mpz_ptr n = NULL;
    TRY(origin_of(study, &subsets->origins, state, &digits, &n));
    if (mpz_cmp_ui(n, LONGEST_WINDOW) <= 0)
        page->length = mpz_get_ui(n);
    TRY(say_set(study, subsets, state, &name));
    add_entry(page, "set", name);
    add_entry(page, elements->kind->plural,
              element_links(page, elements, members_of_bits(subsets_members(subsets, state))));
    add_entry(page, "vectors",
              vectors_text(elements, members_of_bits(subsets_vectors(subsets, state))));
    add_entry(page, "output", fmt("τ(%u) = %u", state, subsets->automaton.output.at[state]));
    if (state > 0)
        add_entry(page, "found",
                  fmt("in round %zu, from %s by the digit %d",
                      search_moment(search, search_step_of_state(search, state)).round,
                      link_to_state(page, STAGE_FULL, origin.from), origin.digit));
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

static Status describe_state(Study *study, Id state, Stage stage, DetailPage *page) {
    const Automaton *automaton = NULL;
    Ids *members = scratch_ids(study->context);
    TRY(study_close(study));
    stage = stage == STAGE_MINIMAL || study->by_signatures ? STAGE_MINIMAL : STAGE_REDUCED;
    TRY(study_automaton(study, &stage, &automaton));
    if (state >= automaton_size(automaton))
        return FAIL(study->context, STATUS_INVALID,
                    "there is no q%u: the %s automaton ends at q%zu", state, STAGE_NAMES[stage],
                    automaton_size(automaton) - 1);
    add_entry(page, "output", fmt("τ(%u) = %u", state, automaton->output.at[state]));
    TRY(add_transitions(study->context, automaton, stage, state, true, page));
    for (Id full = 0; !study->by_signatures && full < subsets_count(study_subsets(study)); full++)
        if (study_follow(study, full, stage) == state)
            TRY(ARRAY_PUSH(study->context, members, full));
    if (members->count > 0)
        add_entry(page, "contains", state_links(page, STAGE_FULL, ids_span(members)));
    page->title = fmt("§7  The state q%u of the %s automaton", state, STAGE_NAMES[stage]);
    return STATUS_OK;
}

static Status describe_found(Study *study, Label label, const Search *search, DetailPage *page) {
    const Elements *elements = study_elements_of(study, search);
    const Moment latest = search_moment(search, search->steps);
    const bool has_all = elements == study_elements(study);
    const bool is_open = search->ending == STEP_NONE;
    if (label.kind == LABEL_SET) {
        if (label.id >= latest.states)
            return FAIL(study->context, STATUS_INVALID, "there is no Z%u%s: the search has %s",
                        label.id, is_open ? " yet" : "", counted(MAX(latest.states, 1) - 1, "set"));
        page->title = fmt("§4  The set Z%u", label.id);
        return describe_set(study, search, label.id, page);
    }
    const size_t found = has_all ? elements_count(elements) : latest.elements;
    const char *name = element_name(elements, label.id);
    if (label.id >= found)
        return FAIL(study->context, STATUS_INVALID, "there is no %s%s: the search has %s", name,
                    is_open && !has_all ? " yet" : "", counted(found, elements->kind->name));
    page->title = fmt("§4  The %s %s", elements->kind->name, name);
    return describe_element(study, search, label.id, page);
}

Status detail_page(Study *study, Label label, Stage stage, const Search *attempt,
                   DetailPage *page) {
    /* Working on may move the attempts in memory. */
    const ptrdiff_t index = attempt ? attempt - study->exploration.attempts.at : -1;
    *page = (DetailPage){.text = text_new()};
    page->links_mark = scratch_mark();
    page->links = scratch_allocate(0, sizeof(Label));
    if (label.kind == LABEL_STATE)
        return describe_state(study, label.id, stage, page);
    TRY(study_try(study));
    if (study->exploration.steps == 0)
        TRY(study_advance(study, 1, UNLIMITED));
    const Search *search =
        attempt ? &study->exploration.attempts.at[index] : exploration_latest(&study->exploration);
    return describe_found(study, label, search, page);
}
