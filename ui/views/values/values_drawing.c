#include "ui/views/values/values_drawing.h"

#include "src/bounds/balance_text.h"
#include "src/explain/findings.h"
#include "src/map/acceptor.h"
#include "src/map/words.h"
#include "src/study/origins.h"
#include "ui/views/values/acceptor_map.h"
#include "ui/views/values/bounds_panel.h"
#include "ui/views/values/shares.h"
#include "ui/widgets/columns.h"
#include "ui/widgets/map_panel.h"

enum { LIST_WIDTH = 23 };

static const char *name_of_entry(const Study *study, size_t entry) {
    if (value_at(study, entry) != NO_ID)
        return fmt("%2u  never", value_at(study, entry));
    if (entry == 0)
        return "the range";
    return entry == range_of(study) + 1 ? "the balance" : "the conjecture";
}

static Status entry_text(const Study *study, size_t step, const char **text) {
    const Id value = value_at(study, step);
    const ValueFacts *facts = study_known_facts(study, value);
    Numeral digits;
    mpz_ptr first = NULL;
    if (!is_taken(study, value)) {
        *text = name_of_entry(study, step);
        return STATUS_OK;
    }
    TRY(origin_of(study, &study->numbers.origins, numbers_first(&study->numbers, value), &digits,
                  &first));
    *text = fmt("%2u %7s %s", value, facts ? fmt("%zu", facts->states) : "",
                right_aligned(clipped(number_text(first), 9), 9));
    return STATUS_OK;
}

static Status draw_list(Box box, const Study *study, size_t step, Hotspots *hotspots) {
    const size_t count = range_of(study) + 3;
    const size_t top = list_top(count, step, box.height - 1);
    box_put(box, 0, 0, ACCENT "  c  states   least n");
    for (size_t row = top; row < count && row - top + 1 < (size_t)box.height; row++) {
        const char *text = NULL;
        TRY(entry_text(study, row, &text));
        box_put(box, 0, 1 + (int)(row - top),
                fmt("%s%s", row == step ? PICKED ">" : " ", padded(text, LIST_WIDTH - 2)));
        hotspots_add_row(hotspots, box, 0, 1 + (int)(row - top), LIST_WIDTH - 1,
                         event_to_pick(0, row));
    }
    return STATUS_OK;
}

static const char *range_text(const Study *study, Frame *frame) {
    Text gaps = text_new();
    for (Id value = least_of(study); value - least_of(study) < range_of(study); value++)
        if (!is_taken(study, value))
            text_join(&gaps, ", ", fmt("%u", value));
    frame->sentence = fmt("For n ≥ 1, ρ takes the value%s " STRONG "%s" PLAIN ", and no other.",
                          study->values.count > 1 ? "s" : "", runs_text(ids_span(&study->values)));
    if (automaton_size(&study->minimal) >= SMALL_AUTOMATON)
        frame->sentence =
            fmt("%s The states of an acceptor are counted when its value is selected.",
                frame->sentence);
    return fmt(
        "\nThe outputs of the automaton are all the values that ρ ever takes:\n\n  " STRONG
        "%s" PLAIN "\n\n%s\n\n"
        "For each value c, an " STRONG "acceptor" PLAIN
        " is the smallest automaton that says yes to the digits of just those n with ρ(n) = c.",
        ids_text(ids_span(&study->values), "", 0, " "),
        gaps.count > 0 ? fmt("The range has gaps: it leaves out %s.", gaps.at)
                       : "The range has no gap.");
}

static Status walked_sentence(const Study *study, const ValuesMemo *memo, Numeral digits, Id state,
                              const char **sentence) {
    const char *number = NULL;
    mpz_ptr n = NULL;
    if (!numeration_is_valid(&study->word, digits)) {
        TRY(say_invalid(study, digits, &number));
    } else {
        TRY(number_of(study, digits, &n));
        number = fmt("That is n = %s, and ρ(n) = %u", number_brief(n, 30),
                     study->minimal.output.at[automaton_run(&study->minimal, 0, digits)]);
    }
    *sentence = fmt(
        "The digits %s lead to q%u, which %s. %s.", digits_brief(digits, 30), state,
        memo->acceptor.output.at[state] ? FRESH "accepts" PLAIN : WARNING "rejects" PLAIN, number);
    return STATUS_OK;
}

typedef struct {
    const Automaton *acceptor;
    Id current;
} Reading;

static const char *acceptor_row(const void *owner, size_t row) {
    const Reading *reading = owner;
    const Automaton *acceptor = reading->acceptor;
    const bool accepts = acceptor->output.at[row] != 0;
    const char *mark = accepts ? FRESH " " : " ";
    return fmt("%s%s%s\t%s" PLAIN, row == reading->current ? PICKED ">" : mark,
               state_name(STAGE_MINIMAL, (Id)row),
               state_cells(acceptor, STAGE_MINIMAL, (Id)row, acceptor->digit_count),
               accepts ? "yes" : "no");
}

/* As a picture if that fits, and otherwise as a table. */
static void draw_acceptor(Box box, const Automaton *acceptor, Id current) {
    const char *size =
        fmt("The acceptor has " STRONG "%s" PLAIN, counted(automaton_size(acceptor), "state"));
    const int airy = box.height > 9 ? 1 : 0;
    if (acceptor_draw(box_below(box, 2 * airy), acceptor, current) > 0) {
        box_put(box, 0, 1, airy ? fmt("%s. Double rings accept.", size) : "");
        return;
    }
    box_put(box, 0, airy,
            fmt("%s. %s", size,
                (int)automaton_size(acceptor) + 1 + airy < box.height
                    ? "Its table:"
                    : "Rows near the current one:"));
    columns_draw_table(box_below(box, 1 + airy),
                       &(LongTable){fmt(" %s\tsays", state_headings(acceptor->digit_count)),
                                    automaton_size(acceptor), current, acceptor_row,
                                    &(Reading){acceptor, current}});
}

static Status draw_value(Box box, const DrawContext *context, const ValuesState *view,
                         const ValuesMemo *memo, Frame *frame) {
    static const Hint HINTS[] = {{KEYS_UP_DOWN, "select"}, {KEYS_DIGITS, "walk the acceptor"},
                                 {KEYS_UNDIGIT, "undo"},   {KEYS_OPEN, "walk least n"},
                                 {KEYS_NEXT_VIEW, "view"}, {0}};
    const Study *study = context->study;
    const ValueFacts *facts = study_known_facts(study, memo->value);
    const Numeral digits = kept_digits(context->texts, view->digits);
    const Id state = automaton_run(&memo->acceptor, 0, digits);
    const char *text = NULL;
    TRY(say_level(study, &facts->level, &text));
    draw_acceptor(box_below(box, box_paragraph(box, 0, text)), &memo->acceptor, state);
    frame->hints = hints_of(HINTS);
    frame->sentence =
        fmt("An acceptor of %s decides whether ρ(n) = %u. Type digits to walk it from q0. %s",
            counted(facts->states, "state"), memo->value, share_sentence(study, memo, memo->value));
    return digits.count > 0 ? walked_sentence(study, memo, digits, state, &frame->sentence)
                            : STATUS_OK;
}

static void draw_balance(Box box, const Study *study, const ValuesMemo *memo, size_t scroll_x,
                         Frame *frame) {
    const BalanceText text =
        balance_panel_text(study, &memo->balance, (size_t)box.width, (size_t)box.height);
    frame->sentence = text.sentence;
    if (text.scrolls)
        frame->extent.max_scroll_x = box_lines(box, scroll_x, text.lines);
    else
        box_paragraph(box, 0, text.lines);
    if (frame->extent.max_scroll_x > 0)
        frame->sentence = fmt("%s The key > scrolls along the factors.", text.sentence);
}

/* The conjecture speaks only of a plain word. */
static void draw_conjecture(Box box, const DrawContext *context, const ValuesMemo *memo,
                            Frame *frame) {
    const Word *word = &context->study->word;
    const int below = box_paragraph(box, 1, kept_text(context->texts, memo->conjecture));
    frame->sentence = "Select the least value in the list to see which n have it.";
    if (!word_is_plain(word))
        return;
    box_paragraph(
        box, below + 1,
        "This is decided for all n at once: the automaton is compared with one that reads "
        "just those prefixes.");
    frame->sentence =
        fmt("%s " STRONG "%s" PLAIN ".",
            word->kind == WORD_BONACCI
                ? "For this word the paper's conjecture"
                : "The paper's conjecture does not apply to this word. The same claim for it",
            memo->holds ? "holds" : "fails");
}

static Status draw_entry(const DrawContext *context, const ValuesState *state,
                         const ValuesMemo *memo, Frame *frame) {
    static const Hint HINTS[] = {{KEYS_STEP, "next"},
                                 {KEYS_BACK, "back"},
                                 {KEYS_UP_DOWN, "select"},
                                 {KEYS_NEXT_VIEW, "view"},
                                 {0}};
    const Study *study = context->study;
    const Id value = value_at(study, state->entry);
    const Box box = box_part(frame->body, LIST_WIDTH + 1, 0, frame->body.width - LIST_WIDTH - 1,
                             frame->body.height);
    const char *title = fmt("§7, §8  The n with ρ(n) = %u", value);
    frame->hints = hints_of(HINTS);
    TRY(draw_list(frame->body, study, state->entry, frame->hotspots));
    if (is_taken(study, value)) {
        TRY(draw_value(box, context, state, memo, frame));
    } else if (value != NO_ID) {
        box_paragraph(box, 1,
                      fmt("No state of the automaton has the output %u, so no n has that value: it "
                          "is a " STRONG "gap" PLAIN " in the range.",
                          value));
        frame->sentence = fmt("There is no n with ρ(n) = %u.", value);
    } else if (state->entry == 0) {
        title = "§5  The range of ρ";
        const char *text = wrapped(range_text(study, frame), (size_t)box.width);
        box_lines(box, 0, text);
        shares_draw(box_below(box, (int)line_count(text) + 1), study, memo, frame);
    } else if (state->entry == range_of(study) + 1) {
        title = "§5  The balance";
        draw_balance(box, study, memo, state->scroll_x, frame);
    } else {
        title = "§8  The conjecture on the least value";
        draw_conjecture(box, context, memo, frame);
    }
    box_rule(box_part(frame->whole, 0, 0, LIST_WIDTH, 1), 0, "Values");
    box_rule(box_part(frame->whole, LIST_WIDTH, 0, frame->whole.width, 1), 0, title);
    box_divide(frame->whole, LIST_WIDTH - 1);
    return STATUS_OK;
}

static Status explain_map(const Study *study, Numeral digits, const ValuesMemo *memo,
                          const MapScene *scene, Frame *frame) {
    hints_add(&frame->hints, KEYS_STEP, "next");
    frame->sentence = "Its colours are all the values of ρ. Each value has an acceptor, and Space "
                      "goes through them.";
    if (!scene->is_acceptor)
        return STATUS_OK;
    if (digits.count > 0)
        return walked_sentence(study, memo, digits, scene->current, &frame->sentence);
    frame->sentence = level_sentence(&study_known_facts(study, memo->value)->level, scene);
    return STATUS_OK;
}

Status values_draw(const DrawContext *context, const void *data, const void *memo_data,
                   Frame *frame) {
    const ValuesState *state = data;
    const ValuesMemo *memo = memo_data;
    const Numeral digits = kept_digits(context->texts, state->digits);
    if (!study_has_automaton(context->study))
        return bounds_panel_draw(context, state, memo, frame);
    if (!map_is_ready(&memo->map))
        return draw_entry(context, state, memo, frame);
    const MapScene scene = values_map_scene(context->study, digits, memo);
    const MapRoom room = map_make_room(&state->map, false, frame);
    if (room.place != MAP_INSTEAD) {
        TRY(draw_entry(context, state, memo, frame));
        return map_draw_in_room(room, &state->map, &scene, frame);
    }
    TRY(explain_map(context->study, digits, memo, &scene, frame));
    map_draw(room.whole,
             fmt("§7  %s  %s",
                 scene.is_acceptor ? fmt("Is ρ(n) = %u?", memo->value) : "The range of ρ.",
                 map_title(&scene)),
             &state->map, &scene, frame);
    return STATUS_OK;
}
