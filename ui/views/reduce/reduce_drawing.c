#include "ui/views/reduce/reduce_drawing.h"

#include "src/explain/class_text.h"
#include "src/explain/findings.h"
#include "src/map/words.h"
#include "ui/widgets/columns.h"
#include "ui/widgets/map_panel.h"

static size_t digits_shown(const Automaton *automaton) {
    enum { MOST_DIGITS = 16 };
    return MIN(automaton->digit_count, MOST_DIGITS);
}

static const char *rows_text(const Automaton *automaton, StateNames names, IdSpan states,
                             size_t most) {
    const size_t digits = digits_shown(automaton);
    const size_t count = states.count <= most ? states.count : MAX(most, 3) - 1;
    Text rows = text_new();
    text_add(&rows, ACCENT "%s\tτ" PLAIN "\n", state_headings(digits));
    for (size_t i = 0; i < count; i++)
        text_add(&rows, STRONG "%s" PLAIN "%s\t%u\n", name_among(names, states.at[i]),
                 named_cells(automaton, names, states.at[i], digits),
                 automaton->output.at[states.at[i]]);
    return fmt("%s%s", tabulated(rows.at, "  "),
               count < states.count
                   ? fmt("  and %zu more with the same row\n", states.count - count)
                   : "");
}

/* The automaton before a pass, part of the way through it. */
typedef struct {
    const Automaton *automaton;
    StateNames names;
    const Pass *pass; /* NULL if nothing is being merged */
    size_t group;
} Snapshot;

static const char *snapshot_row(const void *owner, size_t row) {
    const Snapshot *shot = owner;
    const Id into = shot->pass ? shot->pass->merged_into.at[row] : NO_ID;
    const bool merges = shot->pass && into == shot->pass->groups.at[shot->group];
    const bool merged = shot->pass && span_has((IdSpan){shot->pass->groups.at, shot->group}, into);
    const char *mark = merged ? FRESH "✓" : " ";
    if (merges)
        mark = PICKED ">";
    return fmt("%s%s%s\t%u" PLAIN, mark, name_among(shot->names, (Id)row),
               named_cells(shot->automaton, shot->names, (Id)row, digits_shown(shot->automaton)),
               shot->automaton->output.at[row]);
}

/* The box begins with a rule. */
static void draw_table(Box box, const Reduction *reduction, size_t step, StateNames names) {
    const Merge merge = merge_at(reduction, MAX(step, 1));
    const bool merging = step > 0 && merge.pass < reduction->passes.count;
    const Snapshot shot = {reduction_stage(reduction, merge.pass), names,
                           merging ? &reduction->passes.at[merge.pass] : NULL, merge.group};
    const size_t digits = digits_shown(shot.automaton);
    const Id focus =
        merging ? those_with(&shot.pass->merged_into, shot.pass->groups.at[merge.group]).at[0] : 0;
    if (merging)
        box_rule(box, 0, "The table before this pass: > merges now, ✓ has merged");
    else
        box_rule(box, 0, fmt("The table of the %s automaton", step == 0 ? "full" : "reduced"));
    columns_draw_table(box_part(box, 1, 1, box.width - 1, box.height),
                       &(LongTable){fmt(" %s\tτ", state_headings(digits)),
                                    automaton_size(shot.automaton), focus, snapshot_row, &shot});
}

static const char *states_listed(StateNames names, IdSpan states) {
    enum { MOST_LISTED = 4 };
    if (!names.firsts)
        return ids_listed(states, "Z", MOST_LISTED);
    Id *firsts = scratch_allocate(states.count, sizeof *firsts);
    for (size_t i = 0; i < states.count; i++)
        firsts[i] = names.firsts[states.at[i]];
    return ids_listed((IdSpan){firsts, states.count}, GROUP_SYMBOL, MOST_LISTED);
}

static const char *merge_text(const Reduction *reduction, const ReduceMemo *memo, size_t step,
                              Box box, Frame *frame) {
    const Merge merge = merge_at(reduction, step);
    const StateNames names = names_at(reduction, step, memo);
    const Pass *pass = &reduction->passes.at[merge.pass];
    const Id merged = pass->groups.at[merge.group];
    const IdSpan equal = those_with(&pass->merged_into, merged);
    const IdSpan contents = those_with(&memo->became, merged);
    const Automaton *before = reduction_stage(reduction, merge.pass);
    const char *result = state_name(STAGE_REDUCED, merged);
    if (merge.pass + 1 < reduction->passes.count)
        result = fmt(GROUP_SYMBOL "%u", contents.at[0]);
    const bool last = merge.group + 1 == pass->groups.count;
    frame->sentence =
        fmt("%s have the same output and the same successors, so they merge.%s",
            states_listed(names, equal),
            last ? fmt(" That ends pass %zu: " STRONG "%zu states have become %zu." PLAIN,
                       merge.pass + 1, automaton_size(before), automaton_size(&pass->after))
                 : "");
    return fmt(
        "These rows are equal:\n\n%s\n%s\n",
        rows_text(before, names, equal, (size_t)MAX(box.height - 8, 3)),
        wrapped(fmt("After this pass they are " FRESH "%s" PLAIN
                    ", a group of %zu full states:\n  %s",
                    result, contents.count, ids_listed(contents, "Z", (size_t)box.width / 9 * 2)),
                (size_t)box.width));
}

static const char *moore_text(const Study *study, Frame *frame) {
    const Reduction *reduction = &study->reduction;
    const size_t reduced = automaton_size(reduction_stage(reduction, reduction->passes.count));
    const size_t minimal = automaton_size(&study->minimal);
    const char *verdict = "Moore's algorithm, which merges all states that no digits tell apart, "
                          "finds no more: this automaton is minimal.";
    for (Id state = 0; minimal < reduced && state < reduced; state++)
        if (study->minimal_of.at[state] < state) {
            verdict = fmt(
                "But Moore's algorithm merges more, and leaves " STRONG "%zu" PLAIN
                ". States such as q%u and q%u have different rows, yet no digits ever give "
                "different values after them. :why q%u q%u looks at them.",
                minimal, study->minimal_of.at[state], state, study->minimal_of.at[state], state);
            break;
        }
    const size_t passes = reduction->passes.count;
    const char *merged =
        fmt(STRONG "Nothing merges" PLAIN ", which leaves %s", counted(reduced, "state"));
    const char *more = "merges no more";
    if (passes > 0)
        merged = fmt(STRONG "%zu states have become %zu" PLAIN " in %zu pass%s",
                     automaton_size(reduction->full), reduced, passes, passes == 1 ? "" : "es");
    if (minimal < reduced)
        more = fmt("merges %zu more, and leaves %zu", reduced - minimal, minimal);
    frame->sentence = fmt("%s. Moore's algorithm %s.", merged, more);
    return fmt("No two rows are equal.\n\n%s\n\n%s\n", verdict, digits_remark(study));
}

static void draw_passes(Box box, const Study *study, size_t step, Hotspots *hotspots) {
    const Reduction *reduction = &study->reduction;
    const Merge merge = merge_at(reduction, MAX(step, 1));
    const bool ended = step > 0 && merge.pass == reduction->passes.count;
    const bool pass_done =
        step > 0 && !ended && merge.group + 1 == reduction->passes.at[merge.pass].groups.count;
    const size_t count = step == 0 ? 1 : merge.pass + 2;
    const size_t top = list_top(count, count, box.height - 1);
    box_rule(box, 0, "States");
    for (size_t row = top; row < count; row++) {
        const bool current = row + 1 == count;
        const char *name = row == 0 ? "full" : fmt("pass %zu", row);
        if (ended && current)
            name = "Moore";
        const size_t size =
            automaton_size(ended && current ? &study->minimal : reduction_stage(reduction, row));
        box_put(box, 0, 1 + (int)(row - top),
                fmt("%s %-8s %s", current ? STRONG ">" : " ", name,
                    row > 0 && current && !ended && !pass_done ? "     …" : fmt("%6zu", size)));
        if (row <= reduction->passes.count)
            hotspots_add_row(hotspots, box, 0, 1 + (int)(row - top), box.width,
                             event_to_go((Target){.kind = TARGET_ROUND, .round = row}));
    }
}

static const char *why_only_minimal(const Study *study) {
    const Subsets *signatures = study_subsets(study);
    if (!signatures)
        return fmt("The sets of this word grow for ever, so there is no full automaton whose rows "
                   "could merge.\n\nThe Search view finds one with counters. They turn out not to "
                   "matter, and " STRONG "%s" PLAIN " are left.",
                   counted(automaton_size(&study->minimal), "state"));
    return fmt(
        "The search of this word is too big to finish, so there is no full automaton whose "
        "rows could merge.\n\n"
        "Working backwards from the %s gave " STRONG "%zu primes" PLAIN
        ": groups of elements such that a set matters only through which primes it meets, its "
        "signature. Sets that would merge are then never told apart to begin with.\n\n"
        "There are " STRONG "%zu signatures" PLAIN ", and Moore's algorithm leaves " STRONG
        "%zu states" PLAIN ".",
        class_noun(&study->word, true), elements_count(signatures->elements),
        subsets_count(signatures), automaton_size(&study->minimal));
}

static void draw_signatures(const Study *study, Frame *frame) {
    frame_title(frame, "§7  No reduction: the minimal automaton without the search");
    box_paragraph(box_inset(frame->body), 1, why_only_minimal(study));
    frame->sentence = ":why q15 q16 says what tells two states of the minimal automaton apart.";
    hints_add(&frame->hints, KEYS_NEXT_VIEW, "view");
}

static const Hint HINTS[] = {
    {KEYS_STEP, "merge"},    {KEYS_BACK, "back"},      {KEYS_ROUND, "pass"}, {KEYS_PLAY, "play"},
    {KEYS_FINISH, "finish"}, {KEYS_NEXT_VIEW, "view"}, {KEYS_OPEN, "open"},  {0}};

static const char *title_of(const Reduction *reduction, size_t step) {
    const Merge merge = merge_at(reduction, MAX(step, 1));
    if (step == 0)
        return "§7  The reduction, before its first pass";
    if (merge.pass == reduction->passes.count)
        return "§7  The reduction is over";
    return fmt("§7  Pass %zu, merge %zu of %zu", merge.pass + 1, merge.group + 1,
               reduction->passes.at[merge.pass].groups.count);
}

/* The lines for the box. It also gives the frame its sentence. */
static const char *step_text(const Study *study, size_t step, const ReduceMemo *memo, Box box,
                             Frame *frame) {
    const Reduction *reduction = &study->reduction;
    if (step > 0 && passes_over(reduction, step) < reduction->passes.count)
        return merge_text(reduction, memo, step, box, frame);
    if (step > 0)
        return wrapped(moore_text(study, frame), (size_t)box.width);
    frame->sentence = fmt("The full automaton has %s. Space makes one merge, and r a "
                          "whole pass. :why Z1 Z2 says what keeps two states apart.",
                          counted(automaton_size(reduction->full), "state"));
    return wrapped("\nEach state of the full automaton has a row: where each digit leads, and "
                   "its output τ.\n\n"
                   "Two states with " STRONG "equal rows" PLAIN
                   " behave alike for ever, so they can merge into one. That may make other "
                   "rows equal, so it is done in passes, until no two rows are alike.\n\n"
                   "Z10 is a full state, and G10 a group that begins with it.\n",
                   (size_t)box.width);
}

static void draw_working(const Study *study, const ReduceState *state, const ReduceMemo *memo,
                         Frame *frame) {
    enum { LIST_WIDTH = 19, LEAST_TABLE_ROWS = 6 };
    const Reduction *reduction = &study->reduction;
    const int divider = frame->whole.width - LIST_WIDTH;
    const Box box = box_part(frame->body, 1, 0, divider - 2, frame->body.height);
    if (study_has_only_minimal(study)) {
        draw_signatures(study, frame);
        return;
    }
    const char *lines = step_text(study, state->step, memo, box, frame);
    frame_title(frame, title_of(reduction, state->step));
    frame->extent.max_scroll_x = box_lines(box, state->scroll_x, lines);
    const int table_top = MAX((int)line_count(lines) + 1, box.height / 2 - 1);
    if (box.height - table_top >= LEAST_TABLE_ROWS)
        draw_table(box_part(frame->body, 0, table_top, divider, box.height), reduction, state->step,
                   names_at(reduction, state->step, memo));
    draw_passes(box_part(frame->whole, divider + 1, 0, LIST_WIDTH, frame->whole.height - 1), study,
                state->step, frame->hotspots);
    box_divide(frame->whole, divider);
    frame->hints = hints_of(HINTS);
}

Status reduce_draw(const DrawContext *context, const void *data, const void *memo_data,
                   Frame *frame) {
    const ReduceState *state = data;
    const ReduceMemo *memo = memo_data;
    const Study *study = context->study;
    if (!map_is_ready(&memo->map)) {
        draw_working(study, state, memo, frame);
        return STATUS_OK;
    }
    const MapScene scene = reduce_map_scene(study, state->step, memo);
    const MapRoom room = map_make_room(&state->map, plays_freely(context->mode), frame);
    const char *title = map_title(&scene);
    if (room.place != MAP_INSTEAD) {
        draw_working(study, state, memo, frame);
        return map_draw_in_room(room, &state->map, &scene, frame);
    }
    frame->sentence =
        "This is the minimal automaton. It was found without the search, so nothing merges.";
    if (!study_has_only_minimal(study)) {
        step_text(study, state->step, memo, frame->body, frame);
        title = fmt("%s.  %s", title_of(&study->reduction, state->step), title);
        frame->hints = hints_of(HINTS);
    }
    map_draw(room.whole, title, &state->map, &scene, frame);
    return STATUS_OK;
}
