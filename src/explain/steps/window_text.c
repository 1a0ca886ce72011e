#include "src/explain/steps/window_text.h"

#include "src/explain/word_names.h"

enum { BRIEF = 24 };

Class window_class(const Word *word, const WindowScan *scan, size_t position) {
    Class class;
    class_of_factor(word, &scan->blocks, scan_window(scan, position), &class);
    return class;
}

Id window_vector_at(const Word *word, const WindowScan *scan, size_t position) {
    const Class class = window_class(word, scan, position);
    return class_find(&scan->vectors, &class);
}

size_t window_seen_by(const WindowScan *scan, size_t position) {
    size_t count = 0;
    while (count < scan_complexity(scan) && scan->first_seen.at[count] <= position)
        count++;
    return count;
}

Id window_block_at(const WindowScan *scan, size_t position) {
    return scan->blocks.seen_as.at[kblocks_find(&scan->blocks, scan->text.at + position)];
}

const char *window_class_text(const Word *word, const WindowScan *scan, Id id) {
    const Class class = class_interned(&scan->vectors, id);
    return class_text(word, &scan->blocks, &class);
}

const char *window_letters(const Word *word, const WindowScan *scan, size_t position) {
    return alphabet_brief(word_seen_alphabet(word), scan_window(scan, position), BRIEF);
}

const char *window_example(const Word *word, const WindowScan *scan, Id id, int width) {
    const Alphabet seen = word_seen_alphabet(word);
    return alphabet_brief(seen, scan_window(scan, scan->first_seen.at[id]),
                          (size_t)width / 4 / alphabet_width(seen));
}

const char *window_cells(const Word *word, const WindowScan *scan, Id id, int width) {
    if (wording_of(word)->window_cells)
        return wording_of(word)->window_cells(word, scan, id, width);
    if (id == NO_ID)
        return fmt("%s\tfirst at\ta factor that has it", class_noun(word, false));
    return fmt("%s\t%u\t%s", window_class_text(word, scan, id), scan->first_seen.at[id] + 1,
               window_example(word, scan, id, width));
}

const char *window_line(const Word *word, const WindowScan *scan, size_t position, bool is_asked) {
    const Wording *wording = wording_of(word);
    if (!is_asked)
        return capitalised(wording->window_line(word, scan, position));
    if (wording->window_asked)
        return wording->window_asked(word, scan, position);
    return fmt("Before the move: %s", wording->window_line(word, scan, position - 1));
}

const char *window_move_sentence(const Word *word, const WindowScan *scan, size_t position) {
    const Wording *wording = wording_of(word);
    const Letter *start = scan->text.at + position;
    const char *factor = window_letters(word, scan, position);
    const char *move = fmt("The window starts on the prefix %s", factor);
    if (position > 0)
        move = fmt("%s leaves and %s enters: the window is %s",
                   factor_as_seen(word, (Factor){start - 1, 1}),
                   factor_as_seen(word, (Factor){start + scan->length - 1, 1}), factor);
    const char *own =
        wording->window_move ? wording->window_move(word, scan, position, move) : NULL;
    if (own)
        return own;
    if (position == 0)
        return fmt("%s. %s", move, measure_sentence_at(word, scan->length));
    return fmt("%s, with the %s %s.", move, wording->noun,
               window_class_text(word, scan, window_vector_at(word, scan, position)));
}

const char *window_step_sentence(const Word *word, const WindowScan *scan, size_t position) {
    const Id id = window_vector_at(word, scan, position);
    const char *move = window_move_sentence(word, scan, position);
    if (position == 0)
        return move;
    return fmt("%s %s", move,
               scan->first_seen.at[id] == position ? FRESH "That is new." PLAIN
                                                   : fmt("That is number %u again.", id + 1));
}

const char *window_proof(const Word *word, const WindowScan *scan) {
    if (wording_of(word)->window_proof)
        return wording_of(word)->window_proof(word, scan);
    const char *start = letters_brief(word, (Factor){scan->text.at, scan->seed_length}, BRIEF);
    return fmt(
        STRONG
        "No more can come." PLAIN
        " Cut the %sword into blocks φ^%zu(letter). Each has at least %s, so any window lies "
        "within two neighbouring blocks. The prefix %s holds every two letters that can be "
        "neighbours, and the window has slid over all %zu letters of φ^%zu(%s).",
        letters_remark(word, "rewritten ", "uncoded "), scan->power,
        counted(scan->length, "letter"), start, scan->text.count, scan->power, start);
}
