#include "src/explain/detail_pages.h"

#include <assert.h>
#include <stdlib.h>

#include "engine/search/pairs.h"
#include "engine/search/triples.h"
#include "src/explain/class_text.h"
#include "src/explain/counter_text.h"
#include "src/explain/factor_text.h"
#include "src/explain/family_text.h"
#include "src/explain/findings.h"
#include "src/study/closing.h"
#include "src/study/factor_list.h"
#include "src/study/origins.h"
#include "src/study/reach.h"
#include "src/study/settle.h"

enum { MOST_LINKS = 300, BRIEF = 30 };

static const char *const SYMBOLS[] = {
    [LABEL_SET] = "Z", [LABEL_STATE] = "q", [LABEL_VECTOR] = "ψ", [LABEL_CLASS] = "κ"};

/* Links must be made in the order in which they stand on the page. */
static const char *link_to(DetailPage *page, LabelKind kind, Id id) {
    page->links = scratch_resize(page->links_mark, (page->link_count + 1) * sizeof(Label));
    page->links[page->link_count++] = (Label){kind, id};
    if (kind == LABEL_ELEMENT)
        return fmt(LINK "%s" PLAIN, element_name(page->elements, id));
    return fmt(LINK "%s%u" PLAIN, SYMBOLS[kind], id);
}

/* Only vectors and classes are never too many. */
static const char *links_to(DetailPage *page, LabelKind kind, IdSpan ids) {
    const size_t count = kind >= LABEL_VECTOR ? ids.count : MIN(ids.count, MOST_LINKS);
    Text list = text_new();
    for (size_t i = 0; i < count; i++)
        text_join(&list, " ", link_to(page, kind, ids.at[i]));
    if (count < ids.count)
        text_add(&list, " and %zu more", ids.count - count);
    return count > 0 ? list.at : "none";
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

/* These come last, since a stored lesson may reach any other link by counting keys. */
static void add_class_links(DetailPage *page, const Word *word, IdSpan classes) {
    add_entry(page, "see also", links_to(page, wording_of(word)->label, classes));
}

static void add_classes(DetailPage *page, const Elements *elements, IdSpan classes) {
    const Word *word = elements->word;
    Text text = text_new();
    for (size_t i = 0; i < classes.count; i++)
        text_join(&text, elements->blocks ? "\n" : "  ",
                  fmt("%s%u=%s", class_symbol(word), classes.at[i],
                      class_brief(elements, classes.at[i])));
    add_entry(page, wording_of(word)->entry, text.at);
    if (*block_numbers_note(word))
        add_entry(page, "where", block_numbers_note(word));
}

static void add_block_triple(DetailPage *page, const Elements *elements, Id element) {
    const Word *word = elements->word;
    const Triple triple = triples_at(elements, element);
    add_entry(page, "triple", element_text(elements, element));
    add_entry(page, "leaves", fmt("the strip %s", letters_text(word, triple.leaving_block)));
    add_entry(page, "enters", letters_marked(word, triple.around, triple.around.count / 2));
    add_entry(page, "after prefix", fmt("the strip %s", letters_text(word, triple.after_prefix)));
    if (word->coding.count > 0)
        add_entry(page, "not shown",
                  "its counts of strips before the coding, in which it may differ from a triple "
                  "that looks the same");
}

static const char *so_far(bool complete) { return complete ? "" : ", so far"; }

static void add_holders(DetailPage *page, const char *label, LabelKind kind, IdSpan holders,
                        bool complete) {
    const char *noun = kind == LABEL_SET ? "set" : page->elements->kind->name;
    add_entry(page, label,
              fmt("%s%s: %s", counted(holders.count, noun), so_far(complete),
                  links_to(page, kind, holders)));
}

static void add_output(DetailPage *page, const Automaton *automaton, Id state) {
    add_entry(page, "output", fmt("τ(%u) = %s", state, value_text(automaton->output.at[state])));
}

/* Which n ≥ 1 lead to some states. */
typedef struct {
    const char *numbers;
    const char *family; /* NULL unless they are known to be infinitely many */
    mpz_ptr least;      /* NULL if none is known */
} Reach;

static Status reach_of(const Study *study, const Automaton *automaton, IdSpan states, bool complete,
                       Reach *reach) {
    const Level *level = NULL;
    if (!complete) {
        Ids *numbers = scratch_ids(study->context);
        TRY(reach_so_far(study, automaton, states, numbers));
        *reach = (Reach){.numbers = "which n is not known until the search has gone further"};
        if (numbers->count > 0)
            *reach = (Reach){fmt("n = %s. Only a search that has closed can tell all the others",
                                 ids_text(ids_span(numbers), "", 0, ", ")),
                             .least = scratch_natural(numbers->at[0])};
        return STATUS_OK;
    }
    TRY(reach_find(study, automaton, states, &level));
    const size_t count = interner_count(&level->members);
    Text members = text_new();
    *reach = (Reach){.family = family_cell(level, true)};
    for (Id i = 0; i < MIN(count, LISTED_MEMBERS); i++) {
        mpz_ptr n = NULL;
        TRY(number_of(study, level_member(level, i), &n));
        text_join(&members, ", ", number_text(n));
        if (i == 0)
            reach->least = n;
    }
    if (!level->finite)
        reach->numbers = fmt("infinitely many n: %s, …", members.at);
    else if (count == 0)
        reach->numbers = "no n ≥ 1";
    else if (count == 1)
        reach->numbers = fmt("just one n ≥ 1: %s", members.at);
    else
        reach->numbers =
            fmt("finitely many n ≥ 1, %s %zu: %s%s", count > LARGEST_LEVEL ? "at least" : "just",
                count, members.at, count > LISTED_MEMBERS ? ", …" : "");
    return STATUS_OK;
}

static void add_reach(DetailPage *page, const char *label, const Reach *reach) {
    add_entry(page, label, reach->numbers);
    if (reach->family)
        add_entry(page, "one family", fmt("the n with the digits %s", reach->family));
}

static Status add_numbers_of_state(const Study *study, const Automaton *automaton, Id state,
                                   bool complete, DetailPage *page) {
    Reach reach;
    TRY(reach_of(study, automaton, (IdSpan){&state, 1}, complete, &reach));
    if (state == 0 && !reach.least)
        reach.numbers = "n = 0, which has no digits: this is the start";
    else if (state == 0)
        reach.numbers = fmt("n = 0, as it is the start, and by %s", reach.numbers);
    else if (complete && !reach.least)
        reach.numbers = fmt("no n: only digits with %zu ones in a row lead here, and those are no "
                            "normal representation",
                            word_letter_count(&study->word));
    add_reach(page, "reached by", &reach);
    return STATUS_OK;
}

static Status add_parents(const Study *study, const Elements *elements, Id element,
                          DetailPage *page) {
    Ids *parents = scratch_ids(study->context);
    for (Prefix prefix = 0; prefix < study->word.prefix_count; prefix++)
        FOR_EACH_MEMBER (parent, bitset_bits(&elements->images[prefix].known))
            if (span_has(elements_image(elements, parent, prefix), element))
                TRY(ARRAY_PUSH(study->context, parents, parent));
    ids_make_set(parents);
    add_entry(page, "comes from",
              fmt("%s%s", links_to(page, LABEL_ELEMENT, ids_span(parents)),
                  so_far(elements == study_elements(study))));
    return STATUS_OK;
}

static const char *finding_text(const Search *search, Id element, DetailPage *page) {
    const Elements *elements = search_elements(search);
    if (element >= search_moment(search, search->steps).elements)
        return "without the sets: the search itself has not come so far";
    const Moment found = search_moment(search, search_step_of_element(search, element));
    if (found.kind == STEP_START)
        return fmt("at the start, in %s", link_to(page, LABEL_SET, found.result));
    return fmt("in round %zu, in %s(%s)", found.round, image_name(elements->word, found.prefix),
               link_to(page, LABEL_ELEMENT, found.element));
}

static Status describe_element(const Study *study, const Search *search, Id element,
                               DetailPage *page) {
    const Elements *elements = page->elements;
    const Word *word = &study->word;
    if (elements_are_pairs(elements))
        text_add(&page->text,
                 STRONG "upper row     " PLAIN "%s\n" STRONG "lower row     " PLAIN "%s\n",
                 letters_row(word, pairs_at(elements, element).upper),
                 letters_row(word, pairs_at(elements, element).lower));
    else if (elements->blocks)
        add_block_triple(page, elements, element);
    else
        add_entry(page, "triple",
                  fmt("%s: the window's relative vector, the letter that leaves, and the letters "
                      "around the one that enters",
                      element_text(elements, element)));
    add_entry(page, "vectors", vectors_text(elements, elements_vectors(elements, element)));
    if (wording_of(word)->label == LABEL_CLASS)
        add_classes(page, elements, elements_classes(elements, element));
    add_entry(page, "found", finding_text(search, element, page));
    for (Prefix prefix = 0; prefix < word->prefix_count; prefix++)
        if (elements_is_split(elements, element, prefix))
            add_entry(page, fmt("image %s", image_name(word, prefix)),
                      links_to(page, LABEL_ELEMENT, elements_image(elements, element, prefix)));
    TRY(add_parents(study, elements, element, page));
    Ids *holders = scratch_ids(study->context);
    for (Id state = 0; state < subsets_count(&search->subsets); state++)
        if (bits_has(subsets_members(&search->subsets, state), element))
            TRY(ARRAY_PUSH(study->context, holders, state));
    add_holders(page, "held by", LABEL_SET, ids_span(holders), search == study_search(study));
    add_class_links(page, word, elements_classes(elements, element));
    return STATUS_OK;
}

static Status add_transitions(const Study *study, const Automaton *automaton, LabelKind kind,
                              Id state, bool complete, DetailPage *page) {
    Context *context = study->context;
    const CounterAutomaton *counters = kind == LABEL_STATE ? study_counters(study) : NULL;
    Ids *sources = scratch_ids(context);
    for (size_t digit = 0; digit < automaton->digit_count; digit++)
        if (automaton_next(automaton, state, digit) != NO_ID)
            add_entry(page, fmt("on digit %zu", digit),
                      with_update(link_to(page, kind, automaton_next(automaton, state, digit)),
                                  counters, state, digit));
    for (Id source = 0; source < automaton_size(automaton); source++)
        for (size_t digit = 0; digit < automaton->digit_count; digit++)
            if (automaton_next(automaton, source, digit) == state)
                TRY(ARRAY_PUSH(context, sources, source));
    ids_make_set(sources);
    add_entry(page, "reached from",
              fmt("%s%s", links_to(page, kind, ids_span(sources)), so_far(complete)));
    return STATUS_OK;
}

static Status describe_set(Study *study, const Search *search, Id state, DetailPage *page) {
    const Subsets *subsets = &search->subsets;
    const Elements *elements = subsets->elements;
    const Origin origin = subsets->origins.at[state];
    const IdSpan classes = members_of_bits(subsets_classes(subsets, state));
    const bool complete = search == study_search(study);
    Numeral digits;
    mpz_ptr n = NULL;
    TRY(origin_of(study, &subsets->origins, state, &digits, &n));
    if (mpz_cmp_ui(n, LONGEST_WINDOW) <= 0)
        page->length = mpz_get_ui(n);
    add_entry(page, "set", fmt("Z%u = Z(%s)", state, number_brief(n, BRIEF)));
    TRY(add_numbers_of_state(study, &subsets->automaton, state, complete, page));
    add_entry(page, elements->kind->plural,
              links_to(page, LABEL_ELEMENT, members_of_bits(subsets_members(subsets, state))));
    add_classes(page, elements, classes);
    add_output(page, &subsets->automaton, state);
    if (state > 0)
        add_entry(page, "found",
                  fmt("in round %zu, from %s by the digit %d",
                      search_moment(search, search_step_of_state(search, state)).round,
                      link_to(page, LABEL_SET, origin.from), origin.digit));
    if (complete) {
        Stage stage = STAGE_REDUCED;
        const Automaton *reduced = NULL;
        TRY(study_automaton(study, &stage, &reduced));
        add_entry(page, "merged into",
                  fmt("q%u of the reduced automaton", study_follow(study, state, stage)));
    }
    TRY(add_transitions(study, &subsets->automaton, LABEL_SET, state, complete, page));
    add_class_links(page, &study->word, classes);
    return STATUS_OK;
}

static Status describe_state(Study *study, Id state, Stage stage, DetailPage *page) {
    Ids *members = scratch_ids(study->context);
    TRY(study_settle(study));
    const CounterAutomaton *counters = study_counters(study);
    const Automaton *automaton = counters ? &counters->graph : NULL;
    const bool has_sets = study_search(study) != NULL;
    stage = stage == STAGE_MINIMAL || !has_sets ? STAGE_MINIMAL : STAGE_REDUCED;
    if (!counters)
        TRY(study_automaton(study, &stage, &automaton));
    if (state >= automaton_size(automaton))
        return FAIL(study->context, STATUS_INVALID,
                    "there is no q%u: the %s automaton ends at q%zu", state, STAGE_NAMES[stage],
                    automaton_size(automaton) - 1);
    if (counters)
        add_entry(page, "output", output_text(counters, state));
    else
        add_output(page, automaton, state);
    TRY(add_numbers_of_state(study, automaton, state, true, page));
    TRY(add_transitions(study, automaton, LABEL_STATE, state, true, page));
    for (Id full = 0; has_sets && full < subsets_count(study_subsets(study)); full++)
        if (study_follow(study, full, stage) == state)
            TRY(ARRAY_PUSH(study->context, members, full));
    if (members->count > 0)
        add_entry(page, "contains", links_to(page, LABEL_SET, ids_span(members)));
    page->title = fmt("§7  The state q%u of the %s automaton", state, STAGE_NAMES[stage]);
    return STATUS_OK;
}

/* Signatures number their classes for themselves, so the class is looked up by its entries. */
static Status states_with_class(Context *context, const Elements *elements, Id class,
                                const Subsets *subsets, Ids *states) {
    const Interner *known = elements_all_classes(elements);
    const Id id = interner_find(elements_all_classes(subsets->elements), interner_key(known, class),
                                interner_size(known, class));
    for (Id state = 0; id != NO_ID && state < subsets_count(subsets); state++)
        if (bits_has(subsets_classes(subsets, state), id))
            TRY(ARRAY_PUSH(context, states, state));
    return STATUS_OK;
}

static const char *meaning_of_vector(const Word *word, const Parikh *vector) {
    Text changes = text_new();
    for (size_t i = 0; i < word_letter_count(word); i++) {
        const int32_t change = vector->of[word->sorted[i]];
        if (change != 0)
            text_join(&changes, ", ",
                      fmt("%d %s of the letter %s", abs(change), change > 0 ? "more" : "fewer",
                          letter_text(word, word->sorted[i])));
    }
    if (changes.count == 0)
        return "a factor has the same letters as the prefix of its length";
    return fmt("against the prefix of its length, a factor has %s", changes.at);
}

/* Where the classes are vectors, the factor is set beside the prefix. */
static Status add_example(Study *study, const Elements *elements, Id id, const mpz_t n,
                          DetailPage *page) {
    const Word *word = &study->word;
    const Class class = elements_class(elements, id);
    const bool is_cut = mpz_cmp_ui(n, BRIEF) > 0;
    const bool compares = wording_of(word)->has_lattice;
    static const char *const LABELS[] = {"  that factor", "  the prefix"};
    FactorList list;
    size_t rows[] = {0, 0};
    TRY(list_with_class(study, n, &class, &list, &rows[0]));
    add_entry(page, "first at",
              fmt("n = %s, in the factor at position %s", number_brief(n, BRIEF),
                  number_brief(factor_first_at(&list, rows[0]), BRIEF)));
    for (size_t i = 0; i < (compares ? COUNT_OF(rows) : 1); i++) {
        Factor head;
        TRY(factor_head(&list, rows[i], BRIEF, &head));
        const char *factor = fmt("%s%s", factor_as_seen(word, head), is_cut ? "…" : "");
        if (compares)
            factor = fmt("%s  has (%s)", factor, factor_counts_text(&list, rows[i], ","));
        add_entry(page, LABELS[i], factor);
    }
    if (mpz_cmp_ui(n, LONGEST_WINDOW) <= 0)
        page->length = mpz_get_ui(n);
    return STATUS_OK;
}

static Status add_numbers_of_class(Study *study, const Search *search, Id id, DetailPage *page) {
    const Elements *elements = page->elements;
    const bool complete = study_subsets(study) != NULL;
    const Subsets *subsets = complete ? study_subsets(study) : &search->subsets;
    Ids *states = scratch_ids(study->context);
    Reach reach;
    TRY(states_with_class(study->context, elements, id, subsets, states));
    TRY(reach_of(study, &subsets->automaton, ids_span(states), complete, &reach));
    if (reach.least)
        TRY(add_example(study, elements, id, reach.least, page));
    if (id == 0 && classes_follow_vectors(&study->word))
        reach = (Reach){.numbers = "every n, since the prefix itself is a factor"};
    add_reach(page, "occurs for", &reach);
    return STATUS_OK;
}

static void add_meaning(const Elements *elements, Label label, DetailPage *page) {
    const Id id = label.id;
    if (label.kind == LABEL_VECTOR) {
        const Parikh vector = elements_vector(elements, id);
        page->title = fmt("§5  The relative Parikh vector ψ%u", id);
        add_entry(page, "vector", fmt("ψ%u = %s", id, vector_text(elements->word, &vector)));
        add_entry(page, "it means", meaning_of_vector(elements->word, &vector));
        return;
    }
    page->title = fmt("§5  The class κ%u", id);
    add_entry(page, "class", fmt("κ%u = %s", id, element_class_text(elements, id)));
    add_entry(page, "it says",
              elements->blocks && elements_class(elements, id).count == 1
                  ? "the whole factor, which is too short to have a strip"
                  : wording_of(elements->word)->legend);
}

/* A vector ψ or a class κ. One of the two kinds is what ρ counts. */
static Status describe_counts(Study *study, const Search *search, Label label, DetailPage *page) {
    assert(label.kind == LABEL_VECTOR || label.kind == LABEL_CLASS);
    const bool is_vector = label.kind == LABEL_VECTOR;
    Context *context = study->context;
    const Elements *elements = page->elements;
    const bool has_all = elements == study_elements(study);
    const bool is_counted = label.kind == wording_of(&study->word)->label;
    const size_t count =
        interner_count(is_counted ? elements_all_classes(elements) : &elements->vectors);
    const char *symbol = SYMBOLS[label.kind];
    if (label.kind == LABEL_CLASS && !is_counted)
        return FAIL(context, STATUS_INVALID,
                    "there is no κ%u: without a coding or another measure, the classes are the "
                    "vectors, such as ψ%u",
                    label.id, label.id);
    if (label.id >= count)
        return FAIL(context, STATUS_INVALID, "there is no %s%u%s: the %s end at %s%zu", symbol,
                    label.id, has_all ? "" : " yet", is_vector ? "vectors" : "classes", symbol,
                    count - 1);
    add_meaning(elements, label, page);
    if (is_counted)
        TRY(add_numbers_of_class(study, search, label.id, page));
    else
        add_entry(page, "note",
                  "it counts the letters of the substitution, and ρ counts the classes κ instead");
    Ids *holders = scratch_ids(context);
    for (Id element = 0; element < elements_count(elements); element++)
        if (span_has(is_vector ? elements_vectors(elements, element)
                               : elements_classes(elements, element),
                     label.id))
            TRY(ARRAY_PUSH(context, holders, element));
    add_holders(page, fmt("in %s", elements->kind->plural), LABEL_ELEMENT, ids_span(holders),
                has_all);
    if (!is_counted)
        return STATUS_OK;
    holders->count = 0;
    TRY(states_with_class(context, elements, label.id, &search->subsets, holders));
    IdSpan sets = ids_span(holders);
    if (search_elements(search)->rooted && span_has(sets, 0)) /* the start is no set */
        sets = (IdSpan){sets.at + 1, sets.count - 1};
    add_holders(page, "in sets", LABEL_SET, sets, search == study_search(study));
    return STATUS_OK;
}

static Status describe_found(Study *study, Label label, const Search *search, DetailPage *page) {
    const Elements *elements = page->elements;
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
    page->elements = study_elements_of(study, search);
    if (label.kind == LABEL_VECTOR || label.kind == LABEL_CLASS)
        return describe_counts(study, search, label, page);
    return describe_found(study, label, search, page);
}
