#include "src/explain/split_rows.h"

enum { ROWS = 4 };

static void end_band(Text *lines, Text *rows, const char *label) {
    for (size_t row = 0; row < ROWS; row++) {
        if (*trimmed(unstyled(rows[row].at)))
            text_add(lines, "%s%s\n", row == 0 ? label : repeated(" ", width_of(label)),
                     rows[row].at);
        text_cut(&rows[row], 0);
    }
}

const char *split_rows(const Word *word, const Split *split, const Caption *captions,
                       const char *label, size_t width) {
    Text lines = text_new();
    Text rows[ROWS] = {text_new(), text_new(), text_new(), text_new()};
    const size_t room = width - MIN(width, width_of(label));
    const bool airy = split->upper.count * letter_width(word) + split->ends.count * 5 <= room;
    const char *cut = airy ? ACCENT " │ " PLAIN : ACCENT "│" PLAIN;
    size_t used = 0;
    for (size_t piece = 0; piece < split->ends.count; piece++) {
        const Pair pair = split_piece(split, piece);
        const Caption caption = captions ? captions[piece] : (Caption){NULL, NULL};
        const char *cells[ROWS] = {letters_row(word, pair.upper), letters_row(word, pair.lower),
                                   caption.name ? caption.name : "",
                                   caption.remark ? caption.remark : ""};
        size_t own = 0;
        for (size_t row = 0; row < ROWS; row++)
            own = MAX(own, width_of(cells[row]));
        const bool last = piece + 1 == split->ends.count;
        if (used > 0 && used + own + (last ? 0 : width_of(cut)) > room) {
            end_band(&lines, rows, label);
            text_put(&lines, "\n");
            label = repeated(" ", width_of(label));
            used = 0;
        }
        for (size_t row = 0; row < ROWS; row++) {
            const char *after = row < 2 ? cut : repeated(" ", width_of(cut));
            text_put(&rows[row], last ? cells[row] : fmt("%s%s", padded(cells[row], own), after));
        }
        used += own + width_of(cut);
    }
    end_band(&lines, rows, label);
    return lines.at;
}

const char *split_cuts(const Split *split) {
    return ids_text((IdSpan){split->ends.at, split->ends.count - 1}, "", 0, " ");
}

Status split_pieces(Context *context, const Word *word, const Split *split, const char *separator,
                    const char **text) {
    Interner *seen = scratch_interner(context);
    Text list = text_new();
    for (size_t piece = 0; piece < split->ends.count; piece++) {
        const Pair pair = split_piece(split, piece);
        const size_t known = interner_count(seen);
        Id id = 0;
        TRY(pair_intern(context, seen, pair, &id));
        if (id == known)
            text_join(&list, separator,
                      fmt("%s/%s", letters_text(word, pair.upper), letters_text(word, pair.lower)));
    }
    *text = list.at;
    return STATUS_OK;
}

const char *split_caveat(const Word *word) {
    if (word_is_plain(word))
        return NULL;
    return "A split counts the substitution's own letters, whatever the coding and the measure.";
}
