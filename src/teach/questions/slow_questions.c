#include "src/teach/questions/slow_questions.h"

#include "src/slow/split_words.h"
#include "src/slow/union_parts.h"
#include "src/teach/questions/layout.h"
#include "src/teach/questions/search_questions.h"

/* Only the search has a list in which a piece can be new. */
static Question piece_question(const SplitWorking *working, Part part) {
    const Split *rows = working->rows;
    const PieceFacts *facts = &working->pieces[part.index];
    const char *solution = split_part_sentence(working, part);
    if (working->task.naming.first_new != NO_ID)
        return yes_or_no("Is this piece new to the search?", facts->is_new, solution,
                         "A piece is known if both of its rows match a pair in the list, or an "
                         "earlier piece here.");
    return how_many(
        "How many different vectors has the Vect of this piece?",
        split_visits(working, split_begin(rows, part.index), rows->ends.at[part.index]).count,
        solution,
        "Take the difference after each column. The zero vector counts, and a repeat does not.");
}

static Question column_question(const SplitWorking *working, Part part) {
    const Word *word = working->word;
    const Parikh before = split_difference(working, part.index);
    const char *rule = cuts_need_zero(word)
                           ? fmt("all zeros, and %s next in the lower row", letter_text(word, 0))
                           : "all zeros";
    return yes_or_no(
        "Does a cut fall after this column?", split_cuts_after(working, part.index + 1),
        split_part_sentence(working, part),
        fmt("The difference was %s. Count one more %s and one fewer %s. A cut needs %s.",
            vector_text(word, &before), letter_text(word, working->rows->lower.at[part.index]),
            letter_text(word, working->rows->upper.at[part.index]), rule));
}

Status slow_question(const SlowStep *step, Part part, Question *question) {
    if (step->kind == SLOW_SPLIT && part.kind == PART_COLUMN)
        *question = column_question(&step->split, part);
    else if (step->kind == SLOW_SPLIT && part.kind == PART_LOOK_UP)
        *question = piece_question(&step->split, part);
    else if (step->kind == SLOW_TRIPLE && part.kind == PART_LOOK_UP)
        *question =
            yes_or_no("Is this triple new to the search?", step->triple.windows[part.index].is_new,
                      triple_part_sentence(&step->scene, &step->triple, part),
                      "A triple is known only if all three of its parts match one in the list.");
    else if (step->kind == SLOW_UNION && part.kind == PART_MEMBER)
        *question = how_many(fmt("How many %s does the union gain from this image?",
                                 step->scene.elements->kind->plural),
                             union_gain(&step->scene, part.index).count,
                             union_member_sentence(&step->scene, part.index),
                             "Count only the members of this image that the images above it lack.");
    else if (step->kind == SLOW_UNION && part.kind == PART_RESULT)
        return search_question(&step->scene, question);
    return STATUS_OK;
}
