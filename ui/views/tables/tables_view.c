/* The paper's tables in full. */
#include "ui/views/views.h"

#include <string.h>

#include "src/explain/measures/measures.h"
#include "ui/views/tables/find_row.h"
#include "ui/views/tables/table_rows.h"

enum { DIGIT_ROWS = 100000 };

static const char *const SECTIONS[TABLE_COUNT] = {"§4", "§4", "§4", "§5", "§6, §7", "§2", "§7, §8"};

typedef struct {
    size_t row;
    TableId table;
    Stage stage;
    TextId first_n; /* of the table of digits */
    TextId query;   /* the latest one */
    size_t scroll_x;
} TablesState;
_Static_assert(sizeof(TablesState) <= LARGEST_STATE, "it fits a place");
_Static_assert(offsetof(TablesState, row) == 0, "view_move moves it");

static const StateField FIELDS[] = {{FIELD(TablesState, table), .outlasts_word = true},
                                    {FIELD(TablesState, stage), .is_stage = true},
                                    {FIELD(TablesState, first_n), .outlasts_word = true},
                                    {FIELD(TablesState, query)},
                                    {FIELD(TablesState, row), .is_step = true},
                                    {FIELD(TablesState, scroll_x)},
                                    {0}};

/* The stage that the table of the automaton has. */
typedef Stage Memo;

static TableChoice choice_of(const TextStore *texts, const TablesState *state, Stage stage) {
    return (TableChoice){.id = state->table,
                         .stage = stage,
                         .for_people = true,
                         .in_explorer = true,
                         .so_far = true,
                         .first = state->first_n ? kept_number(texts, state->first_n)
                                                 : scratch_natural(1),
                         .count = DIGIT_ROWS};
}

static Status enter(const ViewContext *context, void *data, const Target *target) {
    *(TablesState *)data =
        (TablesState){.table = target->table.id,
                      .stage = target->table.stage,
                      .first_n = keep_number(context->texts, target->table.first)};
    return STATUS_OK;
}

static void turn_by(TablesState *state, unsigned tables) {
    state->table = (state->table + tables) % TABLE_COUNT;
    state->row = state->scroll_x = 0;
}

static void turn(void *state) { turn_by(state, 1); }

static Status prepare(const ViewContext *context, void *data, void *memo_data, Outcome *outcome) {
    TablesState *state = data;
    TableChoice choice = choice_of(context->texts, state, state->stage);
    (void)outcome;
    TRY(paper_table_prepare(context->study, &choice));
    *(Memo *)memo_data = choice.stage;
    const Table table = paper_table(context->study, &choice);
    state->row = MIN(state->row, MAX(table.row_count, 1) - 1);
    return STATUS_OK;
}

static Target target_of_row(const Table *table, const TableChoice *choice, size_t row) {
    mpz_ptr n = scratch_number();
    switch (choice->id) {
    case TABLE_PAIRS:
        return target_details((Label){LABEL_ELEMENT, (Id)row}, choice->stage);
    case TABLE_SETS:
        return target_details((Label){LABEL_SET, (Id)row + table->elements->rooted}, choice->stage);
    case TABLE_ROUNDS:
        return (Target){.kind = TARGET_ROUND, .round = row};
    case TABLE_VECTORS:
        return target_details((Label){wording_of(&table->study->word)->label, (Id)row},
                              choice->stage);
    case TABLE_AUTOMATON:
        return target_state(choice->stage, (Id)row);
    case TABLE_DIGITS:
        mpz_add_ui(n, choice->first, row);
        return target_walk(n);
    case TABLE_VALUES:
        return (Target){.kind = TARGET_VALUE, .value = table->study->values.at[row]};
    default:
        return (Target){.kind = TARGET_NONE};
    }
}

/* An empty line looks for the latest query again. */
static Status find(const ViewContext *context, TablesState *state, const Table *table,
                   const char *line) {
    const char *query = query_as_shown(*line ? line : kept_text(context->texts, state->query));
    const bool is_hopeless = state->table == TABLE_DIGITS && query[strspn(query, "0123456789[]")];
    size_t found = SIZE_MAX;
    if (!*query)
        return STATUS_OK;
    state->query = keep_text(context->texts, query);
    if (*line)
        TRY(find_by_name(table, query, &found));
    if (found == SIZE_MAX && !is_hopeless)
        TRY(find_next(table, query, state->row, &found));
    if (found == SIZE_MAX)
        return FAIL(context->study->context, STATUS_INVALID, "no row of this table has %s",
                    quoted(query));
    state->row = found;
    return STATUS_OK;
}

static Status act(const ViewContext *context, void *data, const void *memo_data, const Event *event,
                  Outcome *outcome) {
    TablesState *state = data;
    const TableChoice choice = choice_of(context->texts, state, *(const Memo *)memo_data);
    const Table table = paper_table(context->study, &choice);
    const ptrdiff_t page = MAX(event->extent.rows - 3, 1);
    const bool picks_row = event->action == ACTION_PICK && event->list == LIST_OF_ROWS;
    const bool opens = event->action == ACTION_OPEN || (picks_row && event->item == state->row);
    if (opens && table.row_count > 0)
        return outcome_go(outcome, target_of_row(&table, &choice, state->row));
    if (event->action == ACTION_AUTOMATON && state->table == TABLE_AUTOMATON)
        return view_next_stage(context->study, &state->stage);
    if (event->action == ACTION_FIND && event->line)
        return find(context, state, &table, event->line);
    if (event->action == ACTION_FIND) {
        outcome_ask(outcome, PROMPT_FIND);
    } else if (picks_row) {
        state->row = event->item;
    } else if (event->action == ACTION_VARIANT || event->key == PRESSED_RIGHT ||
               event->key == PRESSED_LEFT) {
        turn_by(state, event->key == PRESSED_LEFT ? TABLE_COUNT - 1 : 1);
        outcome->kind = OUTCOME_TURN;
    } else if (event->action == ACTION_PICK) {
        turn_by(state, (unsigned)event->item + TABLE_COUNT - state->table);
        outcome->kind = OUTCOME_TURN;
    } else if (is_page_key(event->key)) {
        step_by(&state->row, event->key == PRESSED_PAGE_DOWN ? page : -page);
    } else {
        step_on(&state->row, as_step_in_a_list(event->action));
        scroll_sideways(&state->scroll_x, event);
    }
    return STATUS_OK;
}

static const char *name_of(const Study *study, TableId id) {
    const Search *search = exploration_latest(&study->exploration);
    if (id == TABLE_PAIRS && search)
        return search_elements(search)->kind->plural;
    if (id == TABLE_VECTORS)
        return wording_of(&study->word)->plural_label;
    return TABLE_NAMES[id];
}

static void draw_names(Box box, const Study *study, TableId current, Hotspots *hotspots) {
    int x = 1;
    for (TableId id = 0; id < TABLE_COUNT; id++) {
        const char *name = name_of(study, id);
        x = hotspots_put(box, x, 0, fmt(id == current ? STRONG "[%s]" : " %s ", name),
                         event_to_pick(LIST_OF_TABLES, id), id == current ? NULL : hotspots);
    }
}

static Status draw(const DrawContext *context, const void *data, const void *memo_data,
                   Frame *frame) {
    static const Hint HINTS[] = {{KEYS_UP_DOWN, "row"},
                                 {KEYS_LEFT_RIGHT, "table"},
                                 {KEYS_OPEN, "open"},
                                 {KEYS_FIND, "search"},
                                 {0}};
    const TablesState *state = data;
    const TableChoice choice = choice_of(context->texts, state, *(const Memo *)memo_data);
    const Table table = paper_table(context->study, &choice);
    TRY(draw_rows(box_below(frame->body, 1), &table, state->row, state->scroll_x, frame));
    draw_names(frame->body, context->study, state->table, frame->hotspots);
    frame_title(frame, fmt("%s  %s", SECTIONS[state->table], table.title));
    Text sentence = text_new();
    text_add(&sentence, "Row %zu of %zu. Enter opens it.", MIN(state->row + 1, table.row_count),
             table.row_count);
    if (frame->extent.max_scroll_x > 0 && state->scroll_x == 0)
        text_put(&sentence, " The key > writes long cells out, and then scrolls.");
    if (state->table == TABLE_AUTOMATON && !study_has_only_minimal(context->study) &&
        !study_counters(context->study))
        text_put(&sentence, " The key a turns to the full, reduced or minimal automaton.");
    frame->sentence = sentence.at;
    frame->hints = hints_of(HINTS);
    if (frame->extent.max_scroll_x > 0)
        hints_add(&frame->hints, KEYS_SIDEWAYS, "scroll");
    hints_add(&frame->hints, KEYS_NEXT_VIEW, "view");
    return STATUS_OK;
}

static const char *subject(const TextStore *texts, const void *data) {
    const TablesState *state = data;
    (void)texts;
    return fmt("table %s", TABLE_NAMES[state->table]);
}

const View TABLES_VIEW = {.name = "Tables",
                          .fields = FIELDS,
                          .memo_size = sizeof(Memo),
                          .targets = 1U << TARGET_TABLE,
                          .enter = enter,
                          .move = view_move,
                          .prepare = prepare,
                          .act = act,
                          .subject = subject,
                          .takes_wheel = true,
                          .draw = draw,
                          .turn = turn};
