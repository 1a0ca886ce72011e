#include "src/bounds/balance_text.h"

#include "src/explain/class_text.h"
#include "src/explain/notation.h"
#include "src/explain/word_names.h"
#include "src/study/factor_list.h"

const char *balance_noun(const Word *word) { return word_counts_blocks(word) ? "strip" : "letter"; }

const char *balance_name(const Word *word, const Witnesses *balance, size_t seen) {
    return seen_block_text(word, &balance->morphism.blocks, (Id)seen);
}

const char *balance_sentence(const Word *word, const Witnesses *balance) {
    if (word_counts_blocks(word))
        return fmt("Two factors of one length differ by at most " STRONG "%d" PLAIN
                   " in how often a strip of %zu letters occurs.",
                   balance->bound, word->measure.k);
    return fmt("The word is " STRONG "%d-balanced" PLAIN ": two factors of one length differ by at "
               "most %d in how often a letter occurs.",
               balance->bound, balance->bound);
}

const char *balance_bounds(const Witnesses *balance) {
    Text text = text_new();
    for (size_t seen = 0; seen < balance->of.count; seen++)
        text_join(&text, ";", fmt("%d", balance->of.at[seen].bound));
    return text.at;
}

enum { WITNESS_COLUMNS = 4 };

static Status fill(const Table *table, size_t row, Cell *cells) {
    const Study *study = table->study;
    const WindowPair *witness = &study->balance.of.at[row];
    *cells++ = balance_name(&study->word, &study->balance, row);
    if (table->column_count > WITNESS_COLUMNS)
        *cells++ = fmt("%d", witness->bound);
    *cells++ = number_text(witness->length);
    *cells++ = number_text(position_from_one(witness->more));
    *cells = number_text(position_from_one(witness->fewer));
    return STATUS_OK;
}

Table witness_table(const Study *study, bool with_bounds) {
    Column *columns = scratch_allocate(WITNESS_COLUMNS + 1, sizeof *columns);
    size_t count = 0;
    columns[count++] = (Column){"letter", balance_noun(&study->word), .kind = CELL_TEXT};
    if (with_bounds)
        columns[count++] = (Column){.name = "balance"};
    columns[count++] = (Column){.name = "n", .kind = CELL_TEXT, .wide = true};
    columns[count++] = (Column){"more_at", "more at", .kind = CELL_TEXT, .wide = true};
    columns[count++] = (Column){"fewer_at", "fewer at", .kind = CELL_TEXT, .wide = true};
    return (Table){.title = fmt("The balance (%s)", word_title(&study->word)),
                   .columns = columns,
                   .column_count = count,
                   .row_count = study->has_balance ? study->balance.of.count : 0,
                   .fill = fill,
                   .study = study};
}

BalanceText balance_panel_text(const Study *study, const BalanceWorking *working, size_t width,
                               size_t height) {
    const Wording *wording = wording_of(&study->word);
    if (wording->balance)
        return wording->balance(study, working, width, height);
    return (BalanceText){
        .lines = fmt("A %s has no balance.\n\nThe balance compares how often two factors have each "
                     "letter, and the classes of this search keep only their %s.\n\nAfter :measure "
                     "abelian this panel shows the balance of the letters.",
                     wording->noun, wording->nouns),
        .sentence = measure_sentence(&study->word)};
}
