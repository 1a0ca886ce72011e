#include "src/explain/steps/shift_text.h"

#include <string.h>

#include "engine/search/pairs.h"
#include "engine/search/triples.h"
#include "src/explain/class_text.h"
#include "src/explain/word_names.h"

static bool look_up(const Interner *own, const Interner *known, Id *numbers) {
    bool all = true;
    for (Id id = 0; id < interner_count(own); id++) {
        numbers[id] =
            known ? interner_find(known, interner_key(own, id), interner_size(own, id)) : id;
        all = all && numbers[id] != NO_ID;
    }
    return all;
}

ShiftNames shift_names(const Study *study, const Shift *shift) {
    const Search *search = exploration_latest(&study->exploration);
    ShiftNames names = {.study = study,
                        .shift = shift,
                        .elements = search ? search_elements(search) : NULL,
                        .vectors = scratch_allocate(interner_count(&shift->vectors), sizeof(Id)),
                        .pieces = scratch_allocate(interner_count(&shift->pieces), sizeof(Id)),
                        .vector_symbol = "ψ",
                        .piece_symbol = "ζ",
                        .state = NO_ID};
    if (search && search->steps > 0 &&
        look_up(&shift->vectors, &names.elements->vectors, names.vectors) &&
        look_up(&shift->pieces, &names.elements->keys, names.pieces)) {
        names.state = automaton_run(&search->subsets.automaton, 0, digits_numeral(&shift->digits));
        return names;
    }
    look_up(&shift->vectors, NULL, names.vectors);
    look_up(&shift->pieces, NULL, names.pieces);
    names.elements = NULL;
    names.vector_symbol = "v";
    names.piece_symbol = "p";
    return names;
}

const char *shift_vector_name(const ShiftNames *names, Id vector) {
    return fmt("%s%u", names->vector_symbol, names->vectors[vector]);
}

const char *shift_piece_name(const ShiftNames *names, size_t piece) {
    return fmt("%s%u", names->piece_symbol,
               names->pieces[names->shift->piece_number.at[piece]] + 1);
}

/* A triple takes in the columns on either side, so a wide one would leave the start of its row
 * empty. */
bool shift_names_triples(const ShiftNames *names) {
    enum { WIDEST_RADIUS = 4 };
    return names->elements && !elements_are_pairs(names->elements) && !names->elements->blocks &&
           triples_radius(names->elements) <= WIDEST_RADIUS;
}

const char *shift_triple_name(const ShiftNames *names, size_t column) {
    const Shift *shift = names->shift;
    if (!shift_names_triples(names))
        return "";
    const size_t radius = triples_radius(names->elements);
    if (column < radius || column + radius >= shift_columns(shift))
        return "";
    const TripleWorking working = {
        .vector = vector_interned(&shift->vectors, shift->vector_after.at[column - 1]),
        .leaving = shift->rows.upper.at[column],
        .around = {shift->rows.lower.at + column - radius, 2 * radius + 1}};
    const Id triple = triples_find(names->elements, &working);
    return triple == NO_ID ? "" : element_name(names->elements, triple);
}

const char *shift_triple_remark(const ShiftNames *names) {
    return word_counts_blocks(&names->study->word) ? ", with what it carries of the strips" : "";
}

const char *shift_class_noun(const Word *word) {
    const char *noun = wording_of(word)->seen_noun;
    return has_new_rules(word) ? replaced(noun, "coded", "seen") : noun;
}

/* Triples that carry blocks are not named, and leave their row to the classes. */
const char *shift_row_labels(const ShiftNames *names) {
    const Word *word = &names->study->word;
    const char *noun = shift_class_noun(word);
    Text labels = text_new();
    text_put(&labels, "leaves\nenters\nwindow\n");
    if (shift_has_pieces(names->shift))
        text_put(&labels, "piece\n");
    else if (!word_counts_blocks(word))
        text_put(&labels, shift_names_triples(names) ? "triple\n" : "\n");
    if (names->shift->class_after.count > 0)
        text_add(&labels, "%.*s\n", (int)strcspn(noun, " "), noun);
    return labels.at;
}

static const char *sorted_names(const Id *numbers, size_t count, const char *symbol, Id offset,
                                const char *separator) {
    enum { MOST_NAMED = 9 };
    Ids sorted = {memcpy(scratch_allocate(count, sizeof(Id)), numbers, count * sizeof(Id)), count,
                  count};
    ids_make_set(&sorted);
    return fmt("%s%s",
               ids_text((IdSpan){sorted.at, MIN(count, MOST_NAMED)}, symbol, offset, separator),
               count > MOST_NAMED ? fmt("%s…", separator) : "");
}

const char *shift_class_name(const ShiftNames *names, Id id) {
    const Word *word = &names->study->word;
    const Class class = class_interned(&names->shift->classes, id);
    return classes_follow_vectors(word) ? class_text(word, NULL, &class) : fmt("no.%u", id + 1);
}

/* The end of a sentence that has named the vectors. */
static const char *count_clause(const Word *word, const Shift *shift) {
    const size_t value = interner_count(word_is_plain(word) ? &shift->vectors : &shift->classes);
    const char *clause = fmt(", so " STRONG "ρ(%zu) = %zu" PLAIN ".", shift->n, value);
    if (word_is_plain(word))
        return clause;
    const char *seen = letters_remark(word, "windows, as they are seen,", "coded windows");
    return fmt(". The %s have %s%s", *seen ? seen : "windows", classes_counted(word, value),
               clause);
}

const char *shift_summary(const ShiftNames *names) {
    const Shift *shift = names->shift;
    const size_t pieces = interner_count(&shift->pieces);
    const size_t vectors = interner_count(&shift->vectors);
    const char *local = names->study->word.is_primitive
                            ? " The search has not come so far, so these names are local."
                            : " This word has no search by sets, so these names are local.";
    return fmt(
        "%sZ(%zu)%s holds %s%s%s", names->state == NO_ID ? "" : fmt("Z%u = ", names->state),
        shift->n,
        pieces ? fmt(" = {%s}", sorted_names(names->pieces, pieces, names->piece_symbol, 1, ","))
               : "",
        sorted_names(names->vectors, vectors, names->vector_symbol, 0, " "),
        count_clause(&names->study->word, shift), names->elements ? "" : local);
}

static const char *column_outcome(const ShiftNames *names, size_t column) {
    const Shift *shift = names->shift;
    const Word *word = &names->study->word;
    const Id id = shift->vector_after.at[column];
    const size_t piece = split_piece_at(&shift->rows, column);
    const bool is_barred = cuts_need_zero(word) && column + 1 < shift_columns(shift) &&
                           shift->rows.lower.at[column + 1] != 0;
    if (shift_has_pieces(shift) && shift->rows.ends.at[piece] == column + 1) {
        const bool is_new = shift->first_piece.at[shift->piece_number.at[piece]] == piece;
        return fmt(
            " %s, and the piece %s %s.", is_barred ? "An old cut stays here" : "So a cut falls",
            shift_piece_name(names, piece), is_new ? FRESH "is new here" PLAIN : "has come before");
    }
    if (shift_has_pieces(shift) && id == 0 && is_barred)
        return fmt(" No cut falls, for %s enters next.",
                   letter_text(word, shift->rows.lower.at[column + 1]));
    const bool is_new = id > 0 && shift->first_column.at[id - 1] == column;
    return is_new && word_is_plain(word) ? FRESH " A new vector." PLAIN : "";
}

static const char *class_outcome(const ShiftNames *names, size_t column) {
    const Word *word = &names->study->word;
    if (word_is_plain(word))
        return "";
    const Id id = names->shift->class_after.at[column];
    const char *seen = letters_remark(word, "As seen, its", "Coded, its");
    return fmt(" %s %s is %s%s.", *seen ? seen : "Its", class_noun(word, false),
               shift_class_name(names, id),
               shift_class_is_new(names->shift, column) ? FRESH ", which is new" PLAIN : "");
}

Status shift_column_sentence(const ShiftNames *names, size_t column, const char **sentence) {
    enum { BRIEF = 20 };
    const Shift *shift = names->shift;
    const Word *word = &names->study->word;
    const Id id = shift->vector_after.at[column];
    Letters *text = scratch_letters(names->study->context);
    TRY(word_beginning(names->study->context, word,
                       MIN(column + 1, (size_t)LONGEST_WINDOW) + shift->n, text));
    Parikh vector = vector_interned(&shift->vectors, id);
    parikh_add(&vector, (Factor){text->at, shift->n}, 1);
    const char *window = "";
    if (column < LONGEST_WINDOW)
        window = fmt("%s, ", letters_brief(word, (Factor){text->at + column + 1, shift->n}, BRIEF));
    *sentence = fmt("%s leaves, %s enters: the window is %s%s = prefix + %s.%s%s",
                    letter_text(word, shift->rows.upper.at[column]),
                    letter_text(word, shift->rows.lower.at[column]), window,
                    vector_text(word, &vector), shift_vector_name(names, id),
                    column_outcome(names, column), class_outcome(names, column));
    return STATUS_OK;
}
