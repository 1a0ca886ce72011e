#include "ui/views/values/balance_panel.h"

#include <assert.h>

#include "src/bounds/balance_working.h"
#include "src/bounds/seen_balance.h"
#include "src/explain/measures/class_text.h"
#include "src/explain/notation.h"

Status balance_panel_prepare(const ViewContext *context, TextId *kept) {
    if (!word_is_plain(&context->study->word)) {
        const char *text = NULL;
        TRY(say_seen_balance(context->study, &text));
        *kept = keep_text(context->texts, text);
        return STATUS_OK;
    }
    BalanceWorking *working = scratch_allocate(1, sizeof *working);
    TRY(balance_working(context->study, working));
    *kept = keep_bytes(context->texts, working, sizeof *working);
    return STATUS_OK;
}

/* Only the letter that is counted has its colour, so that it can be counted by eye. */
static const char *factor_row(const Word *word, const Witness *witness,
                              const WitnessFactor *factor) {
    Text row = text_new();
    text_add(&row, "from position %s\thas " STRONG "%s" PLAIN ":\t", factor->first_at,
             factor->count);
    for (size_t i = 0; i < witness->letter_count; i++) {
        const char *letter = letters_row(word, (Factor){&factor->letters[i], 1});
        if (factor->letters[i] == witness->letter)
            text_add(&row, STRONG "%s", letter);
        else
            text_add(&row, QUIET "%s", unstyled(letter));
    }
    return fmt("%s" PLAIN "%s\n", row.at, witness->is_cut ? "…" : "");
}

static const char *witness_lines(const Word *word, const Witness *witness) {
    return fmt("Count the letter %s in two factors of length %s:\n%s",
               letter_text(word, witness->letter), witness->length,
               tabulated_by(fmt("%s%s", factor_row(word, witness, &witness->most),
                                factor_row(word, witness, &witness->fewest)),
                            "  ", " "));
}

static const char *proof_text(const BalanceWorking *working) {
    const char *noun = working->by_signatures ? "state" : "set";
    Text tally = text_new();
    for (int32_t below = TALLIED_GAPS - 1; below >= 0; below--)
        if (working->sets_below[below] > 0)
            text_add(&tally, "%d for %s, ", working->bound - below,
                     counted(working->sets_below[below], noun));
    return fmt(STRONG "Why never %d?" PLAIN " Every n leads to one of %s, which lists all the "
                      "vectors of that n. Their widest gap in a letter is %sand never more.",
               working->bound + 1, counted(working->set_count, noun), tally.at);
}

static const char *other_letters_text(const Word *word, const BalanceWorking *working,
                                      size_t first) {
    Text text = text_new();
    for (size_t i = first; i < word_letter_count(word); i++) {
        const Witness *witness = &working->witnesses[i];
        text_join(&text, ", ",
                  fmt("%d for the letter %s (n = %s)", witness->bound,
                      letter_text(word, witness->letter), witness->length));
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
    text_add(&text, "\n%s\n", wrapped(proof_text(working), width));
    if (shown_count < word_letter_count(word))
        text_add(&text, "\n%s\n", wrapped(other_letters_text(word, working, shown_count), width));
    return text.at;
}

void balance_panel_draw(Box box, const DrawContext *context, TextId kept, size_t scroll_x,
                        Frame *frame) {
    const Word *word = &context->study->word;
    size_t size = 0;
    if (!word_is_plain(word)) {
        box_paragraph(box, 0, kept_text(context->texts, kept));
        frame->sentence = measure_sentence(word);
        return;
    }
    const BalanceWorking *working = kept_bytes(context->texts, kept, &size);
    assert(size == sizeof *working);
    size_t shown_count = word_letter_count(word);
    const char *text = panel_text(word, working, shown_count, (size_t)box.width);
    while (shown_count > 1 && line_count(text) > (size_t)box.height) {
        shown_count--;
        text = panel_text(word, working, shown_count, (size_t)box.width);
    }
    frame->extent.max_scroll_x = box_lines(box, scroll_x, text);
    const Witness *first = &working->witnesses[0];
    frame->sentence =
        fmt("%s − %s = %d reaches the bound. :factors %s lists all the vectors of that length.%s",
            first->most.count, first->fewest.count, first->bound, first->length,
            frame->extent.max_scroll_x > 0 ? " The key > scrolls along the factors." : "");
}
