#include "src/slow/split_words.h"

enum { BRIEF = 12, WIDEST_RESULT = 76 };

const char *split_part_title(const SplitWorking *working, Part part) {
    switch (part.kind) {
    case PART_GIVEN:
        return "the pair";
    case PART_PHI:
        return fmt("letter %zu of %zu", part.index + 1, working->task.pair.upper.count);
    case PART_MOVE:
        return "the move";
    case PART_COLUMN:
        return fmt("column %zu of %zu", part.index + 1, split_columns(working));
    case PART_LOOK_UP:
        return fmt("piece %zu", part.index + 1);
    default:
        return "the result";
    }
}

const char *split_phases(const SplitWorking *working, Part part) {
    const Phase phases[] = {{"pair", PART_GIVEN},
                            {working->task.applies_phi ? "φ" : NULL, PART_PHI},
                            {working->task.digit > 0 ? "move" : NULL, PART_MOVE},
                            {"compare and cut", PART_LOOK_UP},
                            {"result", PART_RESULT}};
    return phases_text(phases, part);
}

const char *split_result_text(const SplitWorking *working, size_t pieces, size_t width) {
    const char *head = fmt("%s = {", working->task.result);
    const char *names = pieces < working->rows->ends.count ? ", …}" : "}";
    const char *separator = "";
    for (size_t place = pieces; place-- > 0;) {
        const PieceFacts *piece = &working->pieces[place];
        if (piece->repeats)
            continue;
        const char *longer =
            fmt("%s%s" PLAIN "%s%s", piece->is_new ? FRESH : STRONG, piece->name, separator, names);
        if (*separator && width_of(fmt("%s%s%s", head, place > 0 ? "…, " : "", longer)) > width)
            return fmt("%s…, %s", head, names);
        names = longer;
        separator = ", ";
    }
    return fmt("%s%s", head, names);
}

const char *split_result_in_letters(const SplitWorking *working, size_t pieces) {
    Text list = text_new();
    for (size_t place = 0; place < pieces; place++) {
        const Pair pair = split_piece(working->rows, place);
        if (!working->pieces[place].repeats)
            text_join(&list, ", ",
                      fmt("%s/%s", letters_brief(working->word, pair.upper, BRIEF),
                          letters_brief(working->word, pair.lower, BRIEF)));
    }
    return fmt("{%s%s}", list.at, pieces < working->rows->ends.count ? ", …" : "");
}

static const char *given_sentence(const SplitWorking *working) {
    const SplitTask *task = &working->task;
    if (!task->applies_phi)
        return "Both rows have the same letters in all. Go along them, count what the lower row "
               "has "
               "more of, and cut where it has no more of anything.";
    if (task->digit == 0)
        return fmt("To find %s, apply φ to both rows, and cut wherever they have used the same "
                   "letters.",
                   task->result);
    return fmt("To find %s, apply φ to both rows, move %s from the front of the lower row to its "
               "back, and cut wherever the rows have used the same letters.",
               task->result, letters_brief(working->word, split_moved(working), BRIEF));
}

static const char *rule_text(const Word *word, Letter letter) {
    return fmt("φ(%s) = %s", letter_text(word, letter),
               letters_brief(word, word_image(word, letter), BRIEF));
}

static const char *phi_sentence(const SplitWorking *working, size_t column) {
    const Pair pair = working->task.pair;
    return fmt("Above, %s. Below, %s.%s", rule_text(working->word, pair.upper.at[column]),
               rule_text(working->word, pair.lower.at[column]),
               column + 1 < pair.upper.count
                   ? ""
                   : fmt(" Both rows now have %s.", counted(split_columns(working), "letter")));
}

static const char *column_outcome(const SplitWorking *working, size_t columns) {
    const Word *word = working->word;
    const Id point = working->point_after[columns];
    const Parikh difference = split_difference(working, columns);
    if (point != 0)
        return fmt("The difference is %s = %s. That is not zero, so no cut falls.",
                   vector_text(word, &difference), working->point_names[point]);
    if (!split_cuts_after(working, columns))
        return fmt("The difference is zero, but the lower row goes on with %s and not with %s, so "
                   "no cut falls.",
                   letter_text(word, working->rows->lower.at[columns]), letter_text(word, 0));
    return "The difference is zero: both rows have used the same letters, so " STRONG
           "a cut falls" PLAIN ".";
}

static const char *column_sentence(const SplitWorking *working, size_t column) {
    const Pair rows = split_whole(working->rows);
    const char *upper = letter_text(working->word, rows.upper.at[column]);
    const char *lower = letter_text(working->word, rows.lower.at[column]);
    const char *outcome = column_outcome(working, column + 1);
    if (rows.upper.at[column] == rows.lower.at[column])
        return fmt("Both rows get %s, which changes nothing. %s", upper, outcome);
    return fmt("Below comes %s, so its count goes up; above comes %s, so its count goes down. %s",
               lower, upper, outcome);
}

static const char *look_up_outcome(const SplitWorking *working, const PieceFacts *facts) {
    if (facts->repeats)
        return fmt("is %s again, and a set holds it only once", facts->name);
    if (facts->is_new)
        return fmt("is in no list yet: it is " FRESH "new" PLAIN ", and becomes %s", facts->name);
    if (facts->number != NO_ID && !working->task.naming.is_local)
        return fmt("is in the list of pairs: it is %s", facts->name);
    if (working->task.naming.pieces && !working->task.naming.is_local)
        return fmt("is none that the search has found, so here it is called %s", facts->name);
    return fmt("is called %s here", facts->name);
}

static const char *look_up_sentence(const SplitWorking *working, size_t place) {
    const Split *rows = working->rows;
    const Pair piece = split_piece(rows, place);
    const IdSpan visits = split_visits(working, split_begin(rows, place), rows->ends.at[place]);
    return fmt("The piece %s/%s %s. Its Vect is the %s that its loop visits.",
               letters_brief(working->word, piece.upper, BRIEF),
               letters_brief(working->word, piece.lower, BRIEF),
               look_up_outcome(working, &working->pieces[place]), counted(visits.count, "point"));
}

static const char *result_sentence(const SplitWorking *working) {
    size_t fresh = 0;
    const char *news = "";
    for (size_t piece = 0; piece < working->rows->ends.count; piece++)
        if (working->pieces[piece].is_new)
            fresh++;
    if (fresh > 0)
        news = fmt(" The queue gains %s.", counted(fresh, "new pair"));
    else if (working->task.naming.first_new != NO_ID)
        news = " Nothing joins the queue.";
    return fmt("%s, the different pieces. In all they visit %s.%s",
               split_result_text(working, working->rows->ends.count, WIDEST_RESULT),
               counted(interner_count(working->points), "point"), news);
}

const char *split_part_sentence(const SplitWorking *working, Part part) {
    switch (part.kind) {
    case PART_GIVEN:
        return given_sentence(working);
    case PART_PHI:
        return phi_sentence(working, part.index);
    case PART_MOVE:
        return fmt("The digit %d shifts the lower row %s further: %s goes from its front to its "
                   "back. The upper row stays.",
                   working->task.digit, counted(working->task.digit, "place"),
                   letters_brief(working->word, split_moved(working), BRIEF));
    case PART_COLUMN:
        return column_sentence(working, part.index);
    case PART_LOOK_UP:
        return look_up_sentence(working, part.index);
    default:
        return result_sentence(working);
    }
}
