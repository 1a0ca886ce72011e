#include "src/pictures/drift_picture.h"

#include "src/pictures/labelled_rows.h"
#include "src/pictures/signed_bar.h"

enum { FEWEST_PREFIXES = 4, MOST_SPELLED = 12, CELLS_TO_A_POINT = 2, BAR_WIDTH = 8 };

static const char *score_text(long score) { return score == 0 ? "0" : fmt("%+ld", score); }

static const char *phi_name(const DriftWorking *working) {
    return working->power > 1 ? fmt("φ^%zu", working->power) : "φ";
}

static const char *heading(const Word *word, const DriftWorking *working) {
    Text rules = text_new();
    Text scores = text_new();
    Text rows = text_new();
    for (size_t given = 0; given < word_letter_count(word); given++) {
        const Letter letter = word->sorted[given];
        text_join(&rules, ", ",
                  fmt("%s → %s", letter_text(word, letter),
                      letters_text(word, substitution_image(&working->phi, letter))));
        text_join(
            &scores, ", ",
            fmt("%s counts %s", letter_text(word, letter), score_text(working->scores[letter])));
    }
    add_labelled_row(&rows, fmt("rule %s", phi_name(working)), clipped(rules.at, ROW_WIDTH));
    add_labelled_row(&rows, "score", clipped(scores.at, ROW_WIDTH));
    return fmt("%s\n", rows.at);
}

static const char *images_table(const Word *word, const DriftWorking *working) {
    Text rows = text_new();
    text_put(&rows, STRONG "letter\tscore\timage\tscore" PLAIN "\n");
    for (size_t given = 0; given < word_letter_count(word); given++) {
        const Letter letter = word->sorted[given];
        const Factor image = substitution_image(&working->phi, letter);
        text_add(&rows, "%s\t%s\t%s\t%s\n", letter_text(word, letter),
                 score_text(working->scores[letter]), letters_text(word, image),
                 score_text(drift_score(working, image)));
    }
    return tabulated(rows.at, "");
}

static const char *trip_digits(const Trip *trip) {
    return digits_text((Numeral){trip->digits, trip->count});
}

static Factor added_last(const DriftWorking *working, const Trip *trip) {
    const size_t last = trip->count - 1;
    return factor_part(substitution_image(&working->phi, trip->letters[last]), 0,
                       trip->digits[last]);
}

static size_t prefix_count(const DriftWorking *working) {
    return MAX((size_t)FEWEST_PREFIXES, working->round_trip.count);
}

/* The image of the prefix before, what the digit adds, and the letter that follows. */
static const char *prefix_cell(const Word *word, const DriftWorking *working, const Trip *trip,
                               Factor beginning) {
    const Factor added = added_last(working, trip);
    const size_t before = (size_t)trip->length - added.count;
    const char *image = fmt(
        "%s%s", letters_text(word, factor_part(beginning, 0, MIN(before, (size_t)MOST_SPELLED))),
        before > MOST_SPELLED ? "…" : "");
    return fmt("%s%s%s", image, before > 0 && added.count > 0 ? " " : "",
               letters_text(word, added));
}

static const char *prefixes_table(const Word *word, const DriftWorking *working, Factor beginning,
                                  size_t shown_count) {
    BarScale scale = {0};
    size_t widths[2] = {width_of("digits"), width_of("prefix")};
    Text rows = text_new();
    for (size_t count = 1; count <= prefix_count(working); count++) {
        const Trip trip = drift_prefix(working, count);
        bar_scale_widen(&scale, (double)trip.score);
        widths[0] = MAX(widths[0], count);
        widths[1] = MAX(widths[1], width_of(prefix_cell(word, working, &trip, beginning)));
    }
    scale.width = MIN((size_t)BAR_WIDTH, (size_t)(scale.most - scale.least) * CELLS_TO_A_POINT);
    text_add(&rows, STRONG "%s\t%s\tnext\tscore" PLAIN "\n", padded("digits", widths[0]),
             padded("prefix", widths[1]));
    for (size_t count = 1; count <= shown_count; count++) {
        const Trip trip = drift_prefix(working, count);
        text_add(&rows, "%s\t%s\t%s\t%s %s\n", trip_digits(&trip),
                 prefix_cell(word, working, &trip, beginning),
                 letter_text(word, trip.letters[count]), right_aligned(score_text(trip.score), 3),
                 signed_bar(&scale, (double)trip.score));
    }
    return tabulated(rows.at, "");
}

static const char *prefix_sentence(const Word *word, const DriftWorking *working, size_t count) {
    const Trip trip = drift_prefix(working, count);
    const Factor added = added_last(working, &trip);
    const Letter letter = trip.letters[count - 1];
    const char *source = fmt("%s(%s) = %s", phi_name(working), letter_text(word, letter),
                             letters_text(word, substitution_image(&working->phi, letter)));
    if (added.count == 0)
        return fmt("The digit 0 only applies %s, which keeps the score.", phi_name(working));
    return fmt("%s digit %d takes %s from the front of %s, a gain of %s.",
               count > 1 ? fmt("%s keeps the score. Then the", phi_name(working)) : "The",
               trip.digits[count - 1], letters_text(word, added), source,
               score_text(drift_score(working, added)));
}

static bool is_on_trip(const Trip *trip, Letter letter, size_t digit) {
    for (size_t i = 0; i < trip->count; i++)
        if (trip->letters[i] == letter && trip->digits[i] == digit)
            return true;
    return false;
}

static const char *arrow_cell(const Word *word, const DriftWorking *working, Letter letter,
                              size_t digit, bool marks_trip) {
    const Factor image = substitution_image(&working->phi, letter);
    if (digit >= image.count)
        return "";
    const bool is_marked = marks_trip && is_on_trip(&working->round_trip, letter, digit);
    return fmt("%s ─%zu→ %s  %s%s%s" PLAIN, letter_text(word, letter), digit,
               letter_text(word, image.at[digit]), is_marked ? ACCENT : "",
               right_aligned(score_text(drift_score(working, factor_part(image, 0, digit))), 2),
               is_marked ? " ◄" : "  ");
}

static const char *arrows_table(const Word *word, const DriftWorking *working, bool marks_trip) {
    Text rows = text_new();
    size_t digits = 0;
    for (size_t letter = 0; letter < word_letter_count(word); letter++)
        digits = MAX(digits, substitution_image(&working->phi, letter).count);
    for (size_t digit = 0; digit < digits; digit++)
        for (size_t given = 0; given < word_letter_count(word); given++)
            text_add(&rows, "%s%s",
                     arrow_cell(word, working, word->sorted[given], digit, marks_trip),
                     given + 1 < word_letter_count(word) ? "\t" : "\n");
    return fmt(STRONG "next letter ─digit→ new next letter, and gain" PLAIN "\n%s",
               tabulated_by(rows.at, "", "   "));
}

static const char *trip_sentence(const Word *word, const DriftWorking *working) {
    const Trip *trip = &working->round_trip;
    Text path = text_new();
    text_put(&path, letter_text(word, trip->letters[0]));
    for (size_t i = 0; i < trip->count; i++)
        text_add(&path, " ─%d→ %s", trip->digits[i], letter_text(word, trip->letters[i + 1]));
    if (trip->score != 0)
        return fmt("The round trip %s gains %s each time, so the score passes every bound.",
                   path.at, score_text(trip->score));
    return fmt("The round trip %s gains 0, and so does every other: the score cannot pile up.",
               path.at);
}

Status drift_frames(Output *output, const Word *word, const DriftWorking *working,
                    const char *verdict) {
    const char *top = heading(word, working);
    Letters *beginning = scratch_letters(output->context);
    TRY(word_beginning(output->context, word, MOST_SPELLED, beginning));
    TRY(out_frame(
        output, fmt("%s%s", top, images_table(word, working)),
        fmt("%s has the eigenvalue 1, so there is a score that it keeps: each image "
            "scores as much as its letter.%s",
            phi_name(working),
            working->power > 1 ? fmt(" A digit is here one of %s.", phi_name(working)) : "")));
    for (size_t count = 1; count <= prefix_count(working); count++)
        TRY(out_frame(
            output,
            fmt("%s%s", top, prefixes_table(word, working, letters_factor(beginning), count)),
            prefix_sentence(word, working, count)));
    TRY(out_frame(output, fmt("%s%s", top, arrows_table(word, working, false)),
                  "What a digit gains depends only on the next letter after the prefix. So these "
                  "arrows cover every prefix. Does any round trip gain or lose?"));
    return out_frame(output, fmt("%s%s", top, arrows_table(word, working, true)),
                     fmt("%s %s", trip_sentence(word, working), verdict));
}
