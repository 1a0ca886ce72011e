#include "src/explain/paper_tables.h"

#include <assert.h>
#include <string.h>

#include "engine/search/pairs.h"
#include "engine/search/triples.h"
#include "src/explain/class_text.h"
#include "src/explain/counter_text.h"
#include "src/explain/family_text.h"
#include "src/explain/notation.h"
#include "src/explain/word_names.h"
#include "src/study/closing.h"
#include "src/study/origins.h"
#include "src/study/settle.h"

const char *const TABLE_NAMES[] = {"pairs",     "sets",   "rounds", "vectors",
                                   "automaton", "digits", "values"};

static Column *begin_columns(Table *table, size_t most) {
    Column *columns = scratch_allocate(most, sizeof *columns);
    table->columns = columns;
    return columns;
}

static void set_columns(Table *table, const Column *columns, size_t count) {
    memcpy(begin_columns(table, count), columns, count * sizeof *columns);
    table->column_count = count;
}

static Cell vector_cell(const Table *table, const Parikh *vector) {
    const Word *word = &table->study->word;
    return table->for_people ? vector_text(word, vector) : vector_entries(word, vector, ";");
}

static Cell block_cell(const Table *table, Factor block) {
    const Word *word = &table->study->word;
    return table->in_explorer ? block_brief(word, block) : letters_text(word, block);
}

/* The columns for classes that are not the vectors themselves. They come last. */
static void fill_classes(const Table *table, Id element, Cell *cells) {
    cells[0] = ids_text(elements_classes(table->elements, element), "", 0, ";");
    if (!table->elements->blocks)
        return;
    const Triple triple = triples_at(table->elements, element);
    cells[1] = block_cell(table, triple.leaving_block);
    cells[2] = block_cell(table, triple.after_prefix);
}

static Status fill_element(const Table *table, size_t row, Cell *cells) {
    const Elements *elements = table->elements;
    const Word *word = elements->word;
    const Id element = (Id)row;
    if (wording_of(word)->label == LABEL_CLASS)
        fill_classes(table, element, cells + word->prefix_count + 4);
    *cells++ = fmt("%zu", row + 1);
    if (elements_are_pairs(elements)) {
        *cells++ = letters_text(word, pairs_at(elements, element).upper);
        *cells++ = letters_text(word, pairs_at(elements, element).lower);
        cells[word->prefix_count] = ids_text(elements_vectors(elements, element), "", 0, ";");
    } else {
        const Triple triple = triples_at(elements, element);
        const Parikh vector = elements_vector(elements, triple.vector);
        *cells++ = vector_cell(table, &vector);
        *cells++ = letter_text(word, triple.leaving);
        *cells++ = table->for_people ? marked_brief(word, triple.around, triple.around.count / 2)
                                     : letters_text(word, triple.around);
    }
    for (Prefix prefix = 0; prefix < word->prefix_count; prefix++)
        if (elements_is_split(elements, element, prefix))
            cells[prefix] = ids_text(elements_image(elements, element, prefix), "", 1, ";");
    return STATUS_OK;
}

static void make_elements(Table *table) {
    const Elements *elements = table->elements;
    const Word *word = elements->word;
    const char *symbol = element_symbol(elements);
    const bool pairs = elements_are_pairs(elements);
    Column *column = begin_columns(table, word->prefix_count + 7);
    *column++ = (Column){.name = "j", .heading = elements->kind->name, .symbol = symbol};
    if (pairs) {
        *column++ = (Column){.name = "z", .heading = "upper row", .kind = CELL_TEXT, .wide = true};
        *column++ =
            (Column){.name = "z_tilde", .heading = "lower row", .kind = CELL_TEXT, .wide = true};
    } else {
        *column++ = (Column){.name = "v", .heading = "vector", .kind = CELL_NUMBERS, .wide = true};
        *column++ = (Column){.name = "a", .heading = "leaves", .kind = CELL_TEXT};
        *column++ = (Column){.name = "x", .heading = "around", .kind = CELL_TEXT, .wide = true};
    }
    for (Prefix prefix = 0; prefix < word->prefix_count; prefix++)
        *column++ = (Column){
            .name = image_name(word, prefix), .symbol = symbol, .kind = CELL_NUMBERS, .wide = true};
    if (pairs)
        *column++ = (Column){
            .name = "vect", .heading = "Vect", .symbol = "ψ", .kind = CELL_NUMBERS, .wide = true};
    table->title = fmt("The %s %s%s and their images", elements->kind->plural, symbol,
                       pairs ? "" : fmt(" with L = %zu", triples_radius(elements)));
    if (wording_of(word)->label == LABEL_CLASS)
        *column++ = (Column){.name = "classes", .symbol = "κ", .kind = CELL_NUMBERS, .wide = true};
    if (elements->blocks) {
        *column++ = (Column){"block", "strip", .kind = CELL_TEXT, .wide = true};
        *column++ = (Column){"after_prefix", "after prefix", .kind = CELL_TEXT, .wide = true};
    }
    table->column_count = (size_t)(column - table->columns);
    table->row_count = elements_count(elements);
    table->fill = fill_element;
}

static Status fill_set(const Table *table, size_t row, Cell *cells) {
    const Subsets *subsets = &table->search->subsets;
    const Id state = (Id)row + subsets->elements->rooted;
    *cells++ = fmt("%u", state);
    if (table->for_people) {
        Numeral digits;
        mpz_ptr n = NULL;
        TRY(origin_of(table->study, &subsets->origins, state, &digits, &n));
        *cells++ = fmt("Z(%s)", number_brief(n, 30));
    }
    *cells++ = ids_text(members_of_bits(subsets_members(subsets, state)), "", 1, ";");
    if (!subsets->elements->any_string)
        *cells = letter_text(&table->study->word, subsets_letter(subsets, state));
    return STATUS_OK;
}

static void make_sets(Table *table) {
    const Elements *elements = table->elements;
    Column *column = begin_columns(table, 4);
    *column++ = (Column){.name = "q", .heading = "set", .symbol = "Z"};
    if (table->for_people)
        *column++ = (Column){.name = "is", .kind = CELL_TEXT};
    *column++ = (Column){
        .name = "members", .symbol = element_symbol(elements), .kind = CELL_NUMBERS, .wide = true};
    if (!elements->any_string)
        *column++ = (Column){.name = "letter", .kind = CELL_TEXT};
    table->column_count = (size_t)(column - table->columns);
    table->title = "The sets Z";
    table->row_count = subsets_count(&table->search->subsets);
    table->row_count -= MIN(table->row_count, (size_t)elements->rooted);
    table->fill = fill_set;
}

static Status fill_round(const Table *table, size_t row, Cell *cells) {
    const Round *round = &table->search->rounds.at[row];
    cells[0] = fmt("%zu", row);
    cells[1] = fmt("%u", round->states - 1);
    cells[2] = fmt("%u", round->elements);
    return STATUS_OK;
}

static void make_rounds(Table *table) {
    const Column columns[] = {{.name = "k", .heading = "round k"},
                              {.name = "sets"},
                              {.name = "pairs", .heading = table->elements->kind->plural}};
    set_columns(table, columns, COUNT_OF(columns));
    table->title = "The totals after each round";
    table->row_count = table->search->rounds.count;
    table->fill = fill_round;
}

static Status fill_class(const Table *table, size_t row, Cell *cells) {
    cells[0] = fmt("%zu", row);
    if (wording_of(&table->study->word)->label == LABEL_VECTOR) {
        const Parikh vector = elements_vector(table->elements, (Id)row);
        cells[1] = vector_cell(table, &vector);
    } else if (table->in_explorer) {
        cells[1] = class_brief(table->elements, (Id)row);
    } else {
        cells[1] = element_class_text(table->elements, (Id)row);
    }
    return STATUS_OK;
}

static void make_vectors(Table *table) {
    const Wording *wording = wording_of(&table->study->word);
    const bool are_vectors = wording->label == LABEL_VECTOR;
    const Column columns[] = {{.name = "i", .heading = "name", .symbol = wording->symbol},
                              are_vectors ? (Column){"vector", .kind = CELL_NUMBERS}
                                          : (Column){"class", .kind = CELL_TEXT, .wide = true}};
    set_columns(table, columns, COUNT_OF(columns));
    table->title =
        are_vectors ? "The relative Parikh vectors ψ" : "The classes κ, relative to the prefix";
    table->row_count = interner_count(elements_all_classes(table->elements));
    table->fill = fill_class;
}

static Status fill_state(const Table *table, size_t row, Cell *cells) {
    const Automaton *automaton = table->automaton;
    *cells++ = fmt("%zu", row);
    for (size_t digit = 0; digit < automaton->digit_count; digit++, cells++)
        if (automaton_next(automaton, (Id)row, digit) != NO_ID)
            *cells = fmt("%u", automaton_next(automaton, (Id)row, digit));
    const CounterAutomaton *counters = study_counters(table->study);
    for (size_t digit = 0; counters && digit < automaton->digit_count; digit++, cells++)
        if (automaton_next(automaton, (Id)row, digit) != NO_ID)
            *cells = update_formula(&counters->chain, counters_addends(counters, (Id)row, digit));
    *cells = counters ? output_text(counters, (Id)row) : fmt("%u", automaton->output.at[row]);
    return STATUS_OK;
}

static void make_automaton(Table *table, Stage stage) {
    const CounterAutomaton *counters = study_counters(table->study);
    table->automaton = counters ? &counters->graph : study_known_automaton(table->study, stage);
    const char *symbol = stage == STAGE_FULL ? "Z" : "q";
    table->column_count = table->automaton->digit_count * (counters ? 2 : 1) + 2;
    Column *column = begin_columns(table, table->column_count);
    *column++ = (Column){.name = "q", .heading = "state", .symbol = symbol};
    for (size_t digit = 0; digit < table->automaton->digit_count; digit++)
        *column++ = (Column){
            .name = fmt("delta%zu", digit), .heading = fmt("δ(·,%zu)", digit), .symbol = symbol};
    for (size_t digit = 0; counters && digit < table->automaton->digit_count; digit++)
        *column++ =
            (Column){fmt("update%zu", digit),
                     fmt("%s on %zu", counter_names(&counters->chain), digit), .kind = CELL_TEXT};
    *column =
        (Column){"tau", "τ", .kind = counters ? CELL_TEXT : CELL_NUMBER, .is_value = !counters};
    table->title = counters
                       ? fmt("The automaton with %s", counted(counters->chain.count, "counter"))
                       : fmt("The %s automaton", STAGE_NAMES[stage]);
    table->row_count = automaton_size(table->automaton);
    table->fill = fill_state;
}

static Status fill_digits(const Table *table, size_t row, Cell *cells) {
    DigitCursor *cursor = table->cursor;
    TRY(digit_cursor_move(cursor, row));
    cells[0] = substring(cursor->decimal.at, cursor->decimal.count);
    cells[1] = substring(cursor->digits.at, cursor->digits.count);
    return STATUS_OK;
}

static void make_digits(Table *table, const TableChoice *choice) {
    const Column columns[] = {{.name = "n", .kind = CELL_TEXT}, {"digits", .kind = CELL_TEXT}};
    set_columns(table, columns, COUNT_OF(columns));
    table->title = "The digits of n";
    table->cursor = digit_cursor_new(table->study->context, &table->study->word, choice->first);
    table->row_count = choice->count;
    table->fill = fill_digits;
}

static Status fill_value(const Table *table, size_t row, Cell *cells) {
    const Study *study = table->study;
    const ValueFacts *facts = study_known_facts(study, study->values.at[row]);
    assert(facts); /* the table has been prepared */
    mpz_ptr first = NULL;
    TRY(number_of(study, level_member(&facts->level, 0), &first));
    cells[0] = fmt("%u", facts->level.value);
    cells[1] = fmt("%zu", facts->states);
    cells[2] = number_text(first);
    if (table->for_people)
        cells[3] = facts->level.finite ? "yes" : "no";
    else
        cells[3] = facts->level.finite ? "true" : "false";
    cells[4] = family_cell(&facts->level, table->in_explorer);
    return STATUS_OK;
}

static void make_values(Table *table) {
    const Column columns[] = {{.name = "value", .is_value = true},
                              {.name = "states", .heading = "acceptor"},
                              {"first", "least n", .kind = CELL_TEXT},
                              {.name = "finite"},
                              {.name = "family", .kind = CELL_TEXT, .wide = true}};
    set_columns(table, columns, COUNT_OF(columns));
    table->title = "The values of ρ";
    table->row_count = table->study->values.count;
    table->fill = fill_value;
}

/* Signatures need no sets, but they find all the elements and vectors. */
static bool needs_sets(TableId id) { return id == TABLE_SETS || id == TABLE_ROUNDS; }

static Status prepare_search(Study *study, const TableChoice *choice) {
    if (choice->so_far)
        TRY(study_try(study));
    else if (needs_sets(choice->id))
        TRY(study_close_search(study));
    else
        return study_close_elements(study);
    if (study->exploration.steps == 0)
        return study_advance(study, 1, UNLIMITED);
    return STATUS_OK;
}

static Status prepare_values(Study *study) {
    const ValueFacts *facts = NULL;
    TRY(study_values(study));
    for (size_t i = 0; i < study->values.count; i++)
        TRY(study_facts(study, study->values.at[i], &facts));
    return STATUS_OK;
}

Status paper_table_prepare(Study *study, TableChoice *choice) {
    const Automaton *automaton = NULL;
    if (choice->id == TABLE_AUTOMATON) {
        TRY(study_settle_stage(study, &choice->stage));
        return study_counters(study) ? STATUS_OK
                                     : study_automaton(study, &choice->stage, &automaton);
    }
    if (choice->id == TABLE_VALUES)
        return prepare_values(study);
    if (choice->id == TABLE_DIGITS)
        return STATUS_OK;
    return prepare_search(study, choice);
}

static void make_from_search(Table *table, const TableChoice *choice) {
    static void (*const MAKERS[])(Table *) = {[TABLE_PAIRS] = make_elements,
                                              [TABLE_SETS] = make_sets,
                                              [TABLE_ROUNDS] = make_rounds,
                                              [TABLE_VECTORS] = make_vectors};
    const Study *study = table->study;
    table->search = exploration_latest(&study->exploration);
    if (needs_sets(choice->id))
        table->elements = search_elements(table->search);
    else if (choice->so_far)
        table->elements = study_elements_of(study, table->search);
    else
        table->elements = study_elements(study);
    assert(choice->id < COUNT_OF(MAKERS) && table->elements);
    MAKERS[choice->id](table);
    if (table->elements != study_elements(study))
        table->title = fmt("%s, so far", table->title);
}

Table paper_table(const Study *study, const TableChoice *choice) {
    Table table = {
        .study = study, .for_people = choice->for_people, .in_explorer = choice->in_explorer};
    if (choice->id == TABLE_AUTOMATON)
        make_automaton(&table, choice->stage);
    else if (choice->id == TABLE_VALUES)
        make_values(&table);
    else if (choice->id == TABLE_DIGITS)
        make_digits(&table, choice);
    else
        make_from_search(&table, choice);
    table.title = fmt("%s (%s)", table.title, word_title(&study->word));
    return table;
}
