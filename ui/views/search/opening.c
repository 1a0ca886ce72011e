#include "ui/views/search/opening.h"

#include "src/explain/class_text.h"
#include "src/explain/notation.h"
#include "src/explain/word_names.h"

enum { LABEL_WIDTH = 21 };

/* The row of the fixed point, as it is seen. */
static Status draw_seen(Box box, const Study *study) {
    const Word *word = &study->word;
    const size_t width = (size_t)MAX(box.width - LABEL_WIDTH, 1);
    Letters *start = scratch_letters(study->context);
    TRY(word_beginning(study->context, word, width + 1, start));
    box_put(box, 0, 0, "The coding shows\nThe word as seen");
    box_put_styled(box, LABEL_WIDTH, 0, STYLE_STRONG, clipped(coding_spaced(word, "as"), width));
    box_put_styled(box, LABEL_WIDTH, 1, STYLE_STRONG,
                   clipped(factor_as_seen(word, letters_factor(start)), width));
    return STATUS_OK;
}

static const char *measure_text(const Word *word) {
    return fmt("A factor is a stretch of the word. The " STRONG "%s complexity ρ(n)" PLAIN
               " counts the classes of the factors of length n. %s",
               measure_name(word), measure_sentence(word));
}

/* φ, and the start of the word in so many rows. */
static Status draw_word(Box box, const Study *study, const char *label, int rows) {
    const Word *word = &study->word;
    const size_t width = (size_t)MAX(box.width - LABEL_WIDTH, 1);
    const size_t per_row = (width - 1) / letter_width(word);
    Letters *start = scratch_letters(study->context);
    TRY(word_beginning(study->context, word, MAX(per_row * (size_t)rows, 1), start));
    box_put(box, 0, 0, fmt("The substitution φ\n%s", label));
    box_put_styled(box, LABEL_WIDTH, 0, STYLE_STRONG, clipped(rules_spaced(word), width));
    for (int row = 0; row < rows; row++)
        box_put_styled(box, LABEL_WIDTH, 1 + row, STYLE_STRONG,
                       fmt("%s%s",
                           letters_row(word, (Factor){start->at + per_row * (size_t)row, per_row}),
                           row + 1 == rows ? "…" : ""));
    return STATUS_OK;
}

Status draw_opening(const Study *study, bool in_lesson, bool has_counters, Frame *frame) {
    const Box text = box_inset(frame->body);
    if (in_lesson) {
        frame_title(frame, "§2  The word");
        frame->sentence = "The fixed point is the infinite word that φ leaves as it is.";
        return draw_word(box_below(text, 1), study, "Its fixed point",
                         MAX(frame->kept_rows / 2, 1));
    }
    const int airy = text.height > 14 ? 1 : 0;
    const int seen_rows = study->word.coding.count > 0 ? 2 : 0;
    const char *words = measure_text(&study->word);
    if (wording_of(&study->word)->introduce)
        TRY(wording_of(&study->word)->introduce(study, &words));
    frame_title(frame, "§4  The search, before its first step");
    TRY(draw_word(box_below(text, airy), study, "makes the word", 1));
    if (seen_rows > 0)
        TRY(draw_seen(box_below(text, airy + 2), study));
    const char *aim = "The search looks for an automaton: a machine that reads the digits of any "
                      "n, and gives ρ(n).";
    frame->sentence =
        "Press Space to begin the search, or L to open a lesson.\nTab shows the other views.";
    if (has_counters) {
        aim = "The search looks for an automaton with counters: a machine that reads the digits of "
              "any n, keeps a few numbers on the way, and gives ρ(n).";
    } else if (!study->word.is_primitive) {
        aim = "There is no search for an automaton, because this φ is not primitive: not every "
              "letter leads to all the letters.";
        frame->sentence =
            "The Window and Plot views give exact values without it.\nTab shows the other views.";
    }
    frame->kept_rows =
        airy + box_paragraph(text, airy + 3 + seen_rows, fmt("%s\n\n%s", words, aim));
    return STATUS_OK;
}
