/* The abelian measure. Without a coding its classes are the paper's vectors ψ. */
#include "src/explain/steps/window_text.h"

static const char SENTENCE[] = "Two factors count as one if they have each letter equally often.";

static const char *text_of(const Word *word, const KBlocks *blocks, const Class *class,
                           bool is_brief) {
    (void)word;
    (void)blocks;
    (void)is_brief;
    return tuple_text(class->of, class->count);
}

/* The factors of length 2, with those that are reorderings side by side. */
static Status example_text(const Study *study, const char **text) {
    enum { MOST_SHOWN = 8 };
    Interner *factors = scratch_interner(study->context);
    Text groups = text_new();
    size_t count = 0;
    TRY(word_factors(study->context, &study->word, 2, factors));
    for (Id id = 0; id < interner_count(factors); id++) {
        const Letter *two = interner_key(factors, id);
        const Letter swapped[] = {two[1], two[0]};
        const Id twin = interner_find(factors, swapped, 2);
        if (twin < id || count++ >= MOST_SHOWN)
            continue;
        text_add(&groups, "{%s%s} ", letters_text(&study->word, (Factor){two, 2}),
                 twin != id && twin != NO_ID
                     ? fmt(", %s", letters_text(&study->word, (Factor){swapped, 2}))
                     : "");
    }
    *text = fmt("For n = 2 they are %s%s: so ρ(2) = %zu.", trimmed(groups.at),
                count > MOST_SHOWN ? " …" : "", count);
    return STATUS_OK;
}

static Status introduce(const Study *study, const char **text) {
    const char *example = NULL;
    TRY(example_text(study, &example));
    *text = fmt("The " STRONG "abelian complexity ρ(n)" PLAIN
                " counts the different stretches of n letters in the word. Reorderings of each "
                "other count as one.\n%s",
                example);
    return STATUS_OK;
}

static const char *relative_text(const Word *word, const WindowScan *scan, Id id) {
    Class class = class_interned(&scan->vectors, id);
    const Class prefix = class_interned(&scan->vectors, 0);
    for (size_t i = 0; i < class.count; i++)
        class.of[i] -= prefix.of[i];
    return class_text(word, NULL, &class);
}

/* Each entry has the colour of its letter, and those that the move has changed are strong. */
static const char *relative_line(const Word *word, const WindowScan *scan, size_t position) {
    const Class class = window_class(word, scan, position);
    const Class before = window_class(word, scan, position - MIN(position, 1));
    Text entries = text_new();
    for (size_t i = 0; i < class.count; i++)
        text_join(&entries, ",",
                  fmt(class.of[i] != before.of[i] ? STRONG "%s" PLAIN : "%s",
                      painted(hue_number(i), fmt("%d", (int)class.of[i]))));
    return fmt("Parikh vector (%s) = prefix %s + relative " STRONG "%s", entries.at,
               window_class_text(word, scan, 0),
               relative_text(word, scan, class_find(&scan->vectors, &class)));
}

static const char *coded_line(const Word *word, const WindowScan *scan, size_t position) {
    return fmt("Parikh vector " STRONG "%s" PLAIN ", which counts the letters %s",
               window_class_text(word, scan, window_vector_at(word, scan, position)),
               seen_letters_listed(word, ", "));
}

static const char *asked_line(const Word *word, const WindowScan *scan, size_t position) {
    return fmt("The vector was %s. Now it is " STRONG "?",
               window_class_text(word, scan, window_vector_at(word, scan, position - 1)));
}

static const char *first_move(const Word *word, const WindowScan *scan, size_t position,
                              const char *move) {
    if (position > 0)
        return NULL;
    return fmt("%s. Its Parikh vector %s counts how often each letter occurs in it.", move,
               window_class_text(word, scan, 0));
}

static const char *cells(const Word *word, const WindowScan *scan, Id id, int width) {
    if (id == NO_ID)
        return "vector\trelative\tfirst at\ta factor that has it";
    const size_t first = scan->first_seen.at[id];
    return fmt("%s\t%s\t%zu\t%s", window_class_text(word, scan, id), relative_text(word, scan, id),
               first + 1, letters_brief(word, scan_window(scan, first), (size_t)width / 3));
}

/* Only the letter that is counted has its colour, so that it can be counted by eye. */
static const char *factor_row(const Word *word, const Witness *witness,
                              const WitnessFactor *factor) {
    const size_t width = alphabet_width(word_seen_alphabet(word));
    Text row = text_new();
    text_add(&row, "from position %s\thas " STRONG "%s" PLAIN ":\t", factor->first_at,
             factor->count);
    for (size_t i = 0; i < witness->letter_count; i++) {
        const Letter seen = word_seen(word, factor->letters[i]);
        const char *letter = padded(seen_letter_text(word, seen), width);
        if (seen == witness->seen)
            text_add(&row, STRONG "%s", letter);
        else
            text_add(&row, QUIET "%s", unstyled(letter));
    }
    return fmt("%s" PLAIN "%s\n", row.at, witness->is_cut ? "…" : "");
}

static const char *witness_lines(const Word *word, const Witness *witness) {
    return fmt("Count the letter %s in two factors of length %s:\n%s",
               seen_letter_text(word, witness->seen), witness->length,
               tabulated_by(fmt("%s%s", factor_row(word, witness, &witness->most),
                                factor_row(word, witness, &witness->fewest)),
                            "  ", " "));
}

static const char *proof_text(const BalanceWorking *working, size_t width) {
    const char *noun = working->has_no_sets ? "state" : "set";
    Text gaps = text_new();
    Text sets = text_new();
    for (int32_t below = TALLIED_GAPS - 1; below >= 0; below--) {
        if (working->sets_below[below] == 0)
            continue;
        const int32_t gap = working->bound - below;
        text_add(&gaps, "%s%d\t", below == TALLIED_GAPS - 1 && gap > 0 ? "≤" : "", gap);
        text_add(&sets, "%zu\t", working->sets_below[below]);
    }
    return fmt(
        "%s\n%s",
        wrapped(fmt(STRONG "Why never %d?" PLAIN " Every n leads to one of %s, which has all "
                           "the vectors of that length.",
                    working->bound + 1, counted(working->set_count, noun)),
                width),
        tabulated(fmt("widest gap\t%s%d or more\n%ss with it\t%s" STRONG "none" PLAIN "\n", gaps.at,
                      working->bound + 1, noun, sets.at),
                  "  "));
}

static const char *other_letters_text(const Word *word, const BalanceWorking *working,
                                      size_t first) {
    Text text = text_new();
    for (size_t i = first; i < working->count; i++) {
        const Witness *witness = &working->witnesses[i];
        text_join(&text, ", ",
                  fmt("%d for the letter %s (n = %s)", witness->bound,
                      seen_letter_text(word, witness->seen), witness->length));
    }
    return fmt("The bound is %s.", text.at);
}

/* With the factors of the first `shown_count` letters. */
static const char *panel_text(const Word *word, const BalanceWorking *working, size_t shown_count,
                              size_t width) {
    Text text = text_new();
    text_add(&text, "%s\n\n",
             wrapped(fmt("The word is " STRONG "%d-balanced" PLAIN ": two factors of one length "
                         "differ by at most %d in how often a letter occurs.",
                         working->bound, working->bound),
                     width));
    for (size_t i = 0; i < shown_count; i++)
        text_put(&text, witness_lines(word, &working->witnesses[i]));
    text_add(&text, "\n%s", proof_text(working, width));
    if (shown_count < working->count)
        text_add(&text, "\n%s\n", wrapped(other_letters_text(word, working, shown_count), width));
    return text.at;
}

static BalanceText balance(const Study *study, const BalanceWorking *working, size_t width,
                           size_t height) {
    const Witness *first = &working->witnesses[0];
    size_t shown_count = working->count;
    const char *text = panel_text(&study->word, working, shown_count, width);
    while (shown_count > 1 && line_count(text) > height)
        text = panel_text(&study->word, working, --shown_count, width);
    return (BalanceText){
        .lines = text,
        .sentence =
            fmt("%s − %s = %d reaches the bound. :factors %s lists all the vectors of that length.",
                first->most.count, first->fewest.count, first->bound, first->length),
        .scrolls = true};
}

static const Wording UNCODED = {.noun = "vector",
                                .nouns = "vectors",
                                .full_noun = "Parikh vector",
                                .full_nouns = "Parikh vectors",
                                .seen_noun = "vector",
                                .symbol = "ψ",
                                .label = LABEL_VECTOR,
                                .plural_label = "vectors",
                                .entry = "vectors",
                                .relative_to = "each less the prefix's",
                                .has_lattice = true,
                                .sentence = SENTENCE,
                                .text = text_of,
                                .introduce = introduce,
                                .window_line = relative_line,
                                .window_asked = asked_line,
                                .window_move = first_move,
                                .window_cells = cells,
                                .balance_witnesses = MAX_LETTERS,
                                .balance = balance};

static const Wording CODED = {
    .noun = "vector",
    .nouns = "vectors",
    .full_noun = "Parikh vector",
    .full_nouns = "Parikh vectors",
    .seen_noun = "coded vector",
    .symbol = "κ",
    .label = LABEL_CLASS,
    .plural_label = "classes",
    .entry = "as seen",
    .legend = "a factor's counts of the letters that are seen, less those of the prefix",
    .relative_to = "each less the prefix's",
    .sentence = SENTENCE,
    .text = text_of,
    .window_line = coded_line,
    .balance_witnesses = MAX_LETTERS,
    .balance = balance};

const MeasureRow ABELIAN_MEASURE = {
    .name = "abelian", .kind = &LETTER_COUNTS, .uncoded = &UNCODED, .coded = &CODED};
