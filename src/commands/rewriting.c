/* How a word that is no primitive fixed point was rewritten, and whose digits are used. */
#include "engine/numeration/prefix.h"
#include "src/commands/runners.h"
#include "src/explain/word_names.h"

static const struct {
    Rewritten step;
    const char *text;
} STEPS[] = {
    {REWRITTEN_POWER, "Only a power of the rules has this fixed point, so that is taken."},
    {REWRITTEN_UNUSED, "Letters that never occur are left out."},
    {REWRITTEN_ERASED, "Letters that vanish are left out of the rules. They come back in the word, "
                       "which is the image of what is left."},
    {REWRITTEN_BLOCKS, "A letter that never grows joins the growing one before it. The word is an "
                       "image of such blocks."},
    {REWRITTEN_PLACES, "Each place of an image becomes a new letter, seen as what stands there."},
    {REWRITTEN_MERGED, "Letters that nothing tells apart become one."}};

static Status write_rows(Job *job) {
    enum { WIDTH = 64, LEVELS = 8 };
    const Word *word = &job->study->word;
    const size_t width = MAX(letter_width(word), alphabet_width(word_seen_alphabet(word)));
    Letters *prefix = scratch_letters(job->context);
    Text rows[] = {text_new(), text_new(), text_new()};
    TRY(word_beginning(job->context, word, WIDTH / width, prefix));
    for (size_t i = 0; i < prefix->count; i++) {
        text_put(&rows[0], padded(letter_text(word, prefix->at[i]), width));
        text_put(
            &rows[1],
            padded(alphabet_text(word_seen_alphabet(word), (Factor){prefix->at + i, 1}), width));
    }
    for (size_t level = 0; level < LEVELS && rows[2].count < WIDTH / 2; level++) {
        mpz_ptr length = scratch_number();
        TRY(numeration_weight(job->context, word, (Factor){&word->first, 1}, level, length));
        text_add(&rows[2], "%s, ", number_text(length));
    }
    out_paragraph(job->output, fmt(STRONG "φ: %s" PLAIN "\n", rules_spaced(word)));
    out(job->output, "  φ gives  %s…\n", rows[0].at);
    if (word->coding.count > 0)
        out(job->output, "  seen as  %s…\n", rows[1].at);
    out(job->output, "\n");
    out_paragraph(job->output,
                  fmt("The digits of n are those of this φ: the first number with 1, 2, 3, … "
                      "digits is %s…\n",
                      rows[2].at));
    return STATUS_OK;
}

Status run_rewriting(Job *job) {
    const Word *word = &job->study->word;
    out_paragraph(job->output, fmt(word->rewritten ? "%s is rewritten:" : "%s needs no rewriting.",
                                   seen_word_title(word)));
    for (size_t i = 0; i < COUNT_OF(STEPS); i++)
        if (word->rewritten & STEPS[i].step)
            out(job->output, "%s\n",
                replaced(wrapped(fmt("• %s", STEPS[i].text), 74), "\n", "\n  "));
    out(job->output, "\n");
    TRY(write_rows(job));
    const bool is_primitive = word_need_primitive(job->context, word, "The search") == STATUS_OK;
    out_paragraph(job->output, is_primitive
                                   ? "φ is primitive, so the search and the walk can use it."
                                   : fmt("%s.", job->context->message));
    return STATUS_OK;
}
