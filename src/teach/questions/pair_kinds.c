#include "src/teach/questions/pair_kinds.h"

#include "engine/search/pairs.h"
#include "src/explain/image_groups.h"
#include "src/explain/split_rows.h"
#include "src/explain/steps/pair_image.h"
#include "src/explain/steps/split_working.h"
#include "src/teach/questions/kinds.h"

enum { BRIEF = 30, BRIEF_ROW = 16 };

static const char CUT[] = "Cut the rows wherever both have used each letter equally often";

static const char *zero_row(const Word *word) {
    return cuts_need_zero(word)
               ? fmt("cuts\tonly where the lower row goes on with %s\n", letter_text(word, 0))
               : "";
}

/* The rows under the numbers of their columns, if those fit. */
static const char *numbered_rows(const Word *word, Pair pair) {
    enum { MOST_NUMBERED = 22 };
    const size_t count = pair.upper.count;
    const size_t width = MAX(letter_width(word) + 1, count > 9 ? 3U : 2U);
    Text rows[] = {text_new(), text_new(), text_new()};
    if (count > MOST_NUMBERED)
        return fmt("upper\t%s\nlower\t%s\n", letters_row(word, pair.upper),
                   letters_row(word, pair.lower));
    for (size_t i = 0; i < count; i++) {
        const size_t own = i + 1 < count ? width : 0;
        text_put(&rows[0], padded(fmt("%zu", i + 1), own));
        text_put(&rows[1], padded(letter_text(word, pair.upper.at[i]), own));
        text_put(&rows[2], padded(letter_text(word, pair.lower.at[i]), own));
    }
    return fmt(HEADING_ROW "column\t%s\nupper\t%s\nlower\t%s\n", rows[0].at, rows[1].at,
               rows[2].at);
}

static const char *cut_rows(const Word *word, const Split *split) {
    enum { WIDTH = 66 };
    const char *rows = split_rows(word, split, NULL, "", WIDTH);
    Text block = text_new();
    while (*rows)
        text_add(&block, "%s\t%s\n", block.count == 0 ? "cut" : "", next_line(&rows));
    return block.at;
}

static bool counts_agree(Pair rows) {
    const Parikh above = parikh_of(rows.upper);
    const Parikh below = parikh_of(rows.lower);
    return parikh_equal(&above, &below);
}

static const char *explain_place(const Word *word, const Split *split, size_t place) {
    const Pair head = {{split->upper.at, place}, {split->lower.at, place}};
    const Parikh above = parikh_of(head.upper);
    const Parikh below = parikh_of(head.lower);
    const char *rows =
        fmt("After %s the rows are %s and %s", counted(place, "letter"),
            letters_brief(word, head.upper, BRIEF_ROW), letters_brief(word, head.lower, BRIEF_ROW));
    if (!parikh_equal(&above, &below))
        return fmt("%s, with the vectors %s and %s: no cut.", rows, vector_text(word, &above),
                   vector_text(word, &below));
    if (!span_has(ids_span(&split->ends), (Id)place))
        return fmt("%s, both %s, but the lower goes on with %s: no cut.", rows,
                   vector_text(word, &above), letter_text(word, split->lower.at[place]));
    return fmt("%s, both with the vector %s: a cut.", rows, vector_text(word, &above));
}

/* The first place at which the answer goes wrong. */
static const char *explain_cuts(const Question *question, Answer given) {
    const Split *split = question->subject;
    for (Id place = 1; place < split->upper.count; place++)
        if (span_has(given, place) != span_has(question->answer, place))
            return fmt("%s %s", explain_place(question->form.word, split, place),
                       question->solution);
    return question->solution;
}

static const char *cuts_hint(const Question *question, Answer given) {
    const Split *split = question->subject;
    const Word *word = question->form.word;
    Id place = 1;
    while (span_has(given, place) == span_has(question->answer, place))
        place++;
    const Pair head = {{split->upper.at, place}, {split->lower.at, place}};
    if (span_has(given, place) && counts_agree(head))
        return fmt(
            "After %s the counts agree, but a cut also needs the lower row to go on with %s.",
            counted(place, "letter"), letter_text(word, 0));
    return fmt("After %s the upper row has used %s and the lower %s: compare their counts.",
               counted(place, "letter"), letters_brief(word, head.upper, BRIEF_ROW),
               letters_brief(word, head.lower, BRIEF_ROW));
}

Question cuts_question(const Word *word, const Split *split) {
    const size_t length = split->upper.count;
    return (Question){
        .text = "After how many letters do the cuts fall? Answer with the numbers, or none.",
        .solution = split->ends.count > 1 ? fmt("The cuts fall after %s.", split_cuts(split))
                                          : "No cut falls before the end.",
        .form = {.type = ANSWER_CUTS,
                 .word = word,
                 .length = length,
                 .advice = fmt("give numbers up to %zu, or none", length)},
        .answer = answer_of_cuts(split),
        .explain = explain_cuts,
        .hint = cuts_hint,
        .reminder = "Compare how often each row has used each letter so far.",
        .subject = split};
}

static Status cut_argument(const Asking *asking, Split **split) {
    Pair pair;
    *split = scratch_split(asking->context);
    TRY(argument_pair(asking, asking->at[0], &pair));
    return codecompose(asking->context, asking->word, pair, *split);
}

static Status ask_cuts(const Asking *asking, Question *question) {
    const Word *word = asking->word;
    Split *split = NULL;
    TRY(cut_argument(asking, &split));
    *question = cuts_question(word, split);
    question->text =
        fmt("%s so far. After which columns are the cuts? Answer with the numbers, or none.", CUT);
    question->given = fmt("%s%s", numbered_rows(word, split_whole(split)), zero_row(word));
    question->working = cut_rows(word, split);
    question->explain = NULL;
    return STATUS_OK;
}

const QuestionKind CUTS_KIND = {
    .name = "cuts", .arguments = {"PAIR", 1, 1}, .topic = "Cuts", .make = ask_cuts};

static const char *piece_fault(const Study *study, Pair piece, Answer right) {
    const Pair flipped = {piece.lower, piece.upper};
    Split *split = scratch_split(study->context);
    if (!counts_agree(piece))
        return "is no piece: its rows have different letter counts";
    if (codecompose(study->context, &study->word, piece, split) == STATUS_OK &&
        split->ends.count > 1)
        return "can be cut again: its counts agree before its end";
    if (first_stranger(answer_of_pairs(&flipped, 1), right).count == 0)
        return "is upside down: the upper row comes first";
    return "is none of the pieces. Write the rows one above the other, and cut from the left";
}

static const char *pieces_hint(const Question *question, Answer given) {
    const IdSpan stranger = first_stranger(given, question->answer);
    if (stranger.count == 0)
        return NULL;
    return fmt("%s %s.", clipped(answer_member_text(&question->form, stranger), BRIEF),
               piece_fault(question->subject, answer_member_pair(stranger), question->answer));
}

/* Each piece upside down, and with its cuts missed by one column. A single column cannot be either,
 * so it is mistaken for that of another letter. */
static void expect_wrong_pieces(const Word *word, const Split *split, Question *question) {
    enum { MOST_PIECES = 12 };
    const Pair rows = split_whole(split);
    for (size_t i = 0, begin = 0; i < MIN(split->ends.count, MOST_PIECES);
         begin = split->ends.at[i++]) {
        const Pair piece = split_piece(split, i);
        const size_t end = split->ends.at[i];
        const Factor other = {&word->sorted[i % word_letter_count(word)], 1};
        const Pair flipped =
            end - begin > 1 ? (Pair){piece.lower, piece.upper} : (Pair){other, other};
        question_expect(question, answer_of_pairs(&flipped, 1), NULL);
        for (size_t from = MAX(begin, 1) - 1; end - begin > 1 && from <= begin + 1; from++) {
            const size_t to = from + end - begin;
            if (from == begin || to > rows.upper.count)
                continue;
            const Pair missed = {factor_part(rows.upper, from, to),
                                 factor_part(rows.lower, from, to)};
            question_expect(question, answer_of_pairs(&missed, 1), NULL);
        }
    }
}

static Status pieces_question(const Asking *asking, const Split *split, const char *name,
                              Question *question) {
    const Search *search = exploration_latest(&asking->study->exploration);
    const bool has_names =
        search && search->steps > 0 && elements_are_pairs(search_elements(search));
    const char *pieces = NULL;
    TRY(split_pieces(asking->context, asking->word, split, ", ", &pieces));
    *question = (Question){
        .working = cut_rows(asking->word, split),
        .solution = fmt("%s = {%s}.", name, pieces),
        .form = {.type = ANSWER_PIECES,
                 .word = asking->word,
                 .pairs = has_names ? search_elements(search) : NULL,
                 .advice = "write each piece as upper/lower, with commas between the pieces"},
        .answer = answer_of_pieces(split),
        .hint = pieces_hint,
        .reminder = "Go on to the end of the rows. Even a single column can be a piece.",
        .subject = asking->study};
    return STATUS_OK;
}

static Status ask_dec(const Asking *asking, Question *question) {
    Split *split = NULL;
    TRY(cut_argument(asking, &split));
    TRY(pieces_question(asking, split, "Dec", question));
    question->text = fmt("%s so far. Which pieces, as upper/lower, make up the set Dec? Answer "
                         "with commas between them.",
                         CUT);
    question->given =
        fmt("%s%s", numbered_rows(asking->word, split_whole(split)), zero_row(asking->word));
    expect_wrong_pieces(asking->word, split, question);
    return STATUS_OK;
}

/* Two different factors with the same Parikh vector. */
static const char *roll_pair(const Draw *draw, const char *kind, size_t length) {
    if (!draw_has_pairs(draw))
        return NULL;
    const Factor upper = roll_factor(draw, length);
    const Factor lower = roll_factor(draw, length);
    if (!counts_agree((Pair){upper, lower}) || factor_compare(upper, lower) == 0)
        return NULL;
    return fmt("%s %s/%s", kind, draw_argument(draw, upper), draw_argument(draw, lower));
}

static const char *draw_cuts(const Draw *draw) {
    static const LevelRanges LENGTHS = {{3, 5}, {6, 9}, {5, 8}, {9, 13}};
    return roll_pair(draw, draw->level < 2 ? "cuts" : "dec", roll_at_level(draw, LENGTHS));
}

const QuestionKind DEC_KIND = {
    .name = "dec",
    .arguments = {"PAIR", 1, 1},
    .topic = "A co-decomposition",
    .make = ask_dec,
    .practice = {.name = "cuts", .word = DEFAULT_WORD, .draw = draw_cuts},
    .paper = {.level = 3, .yardstick = BY_ARGUMENT, .is_usual_for = any_word}};

static const char *difference_text(const SplitWorking *working, size_t columns) {
    const Parikh difference = split_difference(working, columns);
    return vector_text(working->word, &difference);
}

static const char *vect_hint(const Question *question, Answer given) {
    const SplitWorking *working = question->subject;
    const IdSpan stranger = first_stranger(given, question->answer);
    if (stranger.count > 0)
        return fmt("The difference is never %s. Each column adds one for its lower letter, and "
                   "takes one off for its upper.",
                   clipped(answer_member_text(&question->form, stranger), BRIEF));
    size_t columns = 0;
    while (answer_has_member(given, answer_of_characters(difference_text(working, columns))))
        columns++;
    if (columns == 0)
        return fmt("%s is missing: the empty beginning counts too.", difference_text(working, 0));
    const Pair rows = split_whole(working->rows);
    return fmt("You lack the difference after %s: %s below, less %s above.",
               counted(columns, "column"),
               letters_brief(working->word, factor_part(rows.lower, 0, columns), BRIEF),
               letters_brief(working->word, factor_part(rows.upper, 0, columns), BRIEF));
}

/* A difference with the counts of two letters in each other's place. */
static void expect_swapped_entries(const SplitWorking *working, Question *question) {
    enum { MOST_SWAPPED = 4 };
    const size_t letters = MIN(word_letter_count(working->word), MOST_SWAPPED);
    for (size_t column = 1; column < split_columns(working); column++)
        for (size_t letter = 0; letter < letters; letter++) {
            const size_t next = (letter + 1) % letters;
            const Parikh right = split_difference(working, column);
            Parikh swapped = right;
            swapped.of[letter] = right.of[next];
            swapped.of[next] = right.of[letter];
            question_expect(question, answer_of_members(vector_text(working->word, &swapped)),
                            NULL);
        }
}

static Status ask_vect(const Asking *asking, Question *question) {
    enum { ROWS = 8, MOST_COLUMNS = 24 };
    const Word *word = asking->word;
    SplitTask task = {.naming = {.first_new = NO_ID}};
    SplitWorking *working = scratch_allocate(1, sizeof *working);
    Text members = text_new();
    Text opposites = text_new();
    Text steps = text_new();
    TRY(argument_pair(asking, asking->at[0], &task.pair));
    TRY(asking_within(asking, task.pair.upper.count, MOST_COLUMNS, "columns"));
    TRY(split_working_make(asking->study, &task, working));
    for (size_t column = 0; column < split_columns(working); column++) {
        const Parikh difference = split_difference(working, column + 1);
        const Parikh opposite = parikh_less((Parikh){0}, &difference);
        text_add(&members, "%s\n", vector_text(word, &difference));
        text_add(&opposites, "%s\n", vector_text(word, &opposite));
        text_add(&steps, "%zu: %s enters, %s leaves\t%s\n", column + 1,
                 letter_text(word, task.pair.lower.at[column]),
                 letter_text(word, task.pair.upper.at[column]), vector_text(word, &difference));
    }
    *question = (Question){
        .text = fmt(
            "After each column, take the lower row's letter counts so far, less the upper row's. "
            "Find Vect, the set of the results. Answer with each as %s.",
            blank_vector(word)),
        .given = numbered_rows(word, task.pair),
        .working = in_columns("column\tdifference", steps.at, ROWS),
        .form = {.type = ANSWER_SET,
                 .length = word_letter_count(word),
                 .advice =
                     fmt("list vectors as %s, with a number for each letter", blank_vector(word))},
        .answer = answer_of_members(members.at),
        .hint = vect_hint,
        .subject = working};
    question->solution = fmt("Vect = %s.", question_key(question));
    question_expect(question, answer_of_members(opposites.at),
                    "The signs are the wrong way round: it is the lower row less the upper.");
    expect_swapped_entries(working, question);
    return STATUS_OK;
}

static const char *draw_vect(const Draw *draw) {
    static const LevelRanges LENGTHS = {{2, 3}, {3, 5}, {5, 7}, {7, 10}};
    return roll_pair(draw, "vect", roll_at_level(draw, LENGTHS));
}

const QuestionKind VECT_KIND = {
    .name = "vect",
    .arguments = {"PAIR", 1, 1},
    .topic = "The Vect of a pair",
    .make = ask_vect,
    .practice = {.name = "vect", .word = DEFAULT_WORD, .draw = draw_vect},
    .paper = {.level = 2, .yardstick = BY_ARGUMENT}};

static Status image_argument(const Asking *asking, const char *text, Digit digit,
                             PairImage *image) {
    Pair pair;
    Factor unused;
    if (asking->word->kind == WORD_OTHER)
        return FAIL(asking->context, STATUS_INVALID,
                    "this word has no images of pairs, since it is not a Parry word");
    TRY(argument_pair(asking, text, &pair));
    TRY(asking_image(asking, pair.upper, &unused));
    const Status status = pair_image_make(asking->study, pair, digit, image);
    return status == STATUS_UNFIT ? STATUS_INVALID : status;
}

/* With so many of its first letters moved to its end. */
static Factor rotated(Factor factor, size_t count) {
    Letter *letters = scratch_allocate(factor.count, sizeof *letters);
    for (size_t i = 0; i < factor.count; i++)
        letters[i] = factor.at[(i + count) % factor.count];
    return (Factor){letters, factor.count};
}

static const char *image_given(const Word *word, Pair pair) {
    return fmt("%supper\t%s\nlower\t%s\n", rules_row(word), letters_row(word, pair.upper),
               letters_row(word, pair.lower));
}

static Status ask_moved(const Asking *asking, Question *question) {
    const Word *word = asking->word;
    PairImage image;
    Factor too_early;
    TRY(image_argument(asking, asking->at[0], 1, &image));
    TRY(asking_image(asking, rotated(image.pair.lower, 1), &too_early));
    const Factor applied = image.applied.lower;
    const Factor moved = split_whole(image.moved).lower;
    const ImageGroups groups = image_groups(word, image.pair.lower, image.pair.lower.count);
    *question = (Question){
        .text = "The digit 1 applies φ to both rows, and then moves the first letter of the lower "
                "row to its end. What is the lower row then? Give its letters.",
        .given = image_given(word, image.pair),
        .working = fmt("lower\t%s\napply φ\t%s\nmove\t%s\n", groups.letters, groups.images,
                       letters_text(word, moved)),
        .solution = fmt("φ gives %s, and the move makes that %s.", letters_text(word, applied),
                        letters_text(word, moved)),
        .form = letters_form(word),
        .answer = answer_of_letters(moved),
        .reminder = "Apply φ to each letter of the lower row first."};
    question_expect(question, answer_of_letters(applied),
                    fmt("That is the result without moving the %s.", letter_text(word, 0)));
    question_expect(question, answer_of_letters(factor_part(applied, 1, applied.count)),
                    "The first letter is not dropped: it goes to the end.");
    question_expect(question, answer_of_letters(too_early),
                    "You have moved a letter before applying φ, but φ comes first.");
    question_expect(question, answer_of_letters(rotated(image.applied.upper, 1)),
                    "That comes from the upper row. Take the lower one.");
    question_expect(
        question, answer_of_letters(rotated(applied, applied.count - 1)),
        "That moves the last letter to the front. It is the first that goes to the end.");
    return STATUS_OK;
}

const QuestionKind MOVED_KIND = {
    .name = "moved", .arguments = {"PAIR", 1, 1}, .topic = "The move", .make = ask_moved};

static Status expect_pieces(const Asking *asking, Question *question, Pair rows, const char *hint) {
    Split *split = scratch_split(asking->context);
    TRY(codecompose(asking->context, asking->word, rows, split));
    question_expect(question, answer_of_pieces(split), hint);
    return STATUS_OK;
}

static Status expect_wrong_images(const Asking *asking, const PairImage *image,
                                  Question *question) {
    const Pair applied = image->applied;
    Factor too_early;
    TRY(expect_pieces(asking, question, image->pair,
                      "Those are the pieces before φ. Apply it to both rows first."));
    if (image->digit == 0)
        return expect_pieces(asking, question, (Pair){applied.upper, rotated(applied.lower, 1)},
                             "The digit 0 moves no letter: just apply φ, and cut.");
    TRY(asking_image(asking, rotated(image->pair.lower, image->digit), &too_early));
    TRY(expect_pieces(
        asking, question, applied,
        fmt("That is the result without moving the %s.", letter_text(asking->word, 0))));
    TRY(expect_pieces(asking, question, (Pair){applied.upper, too_early},
                      "You have moved before applying φ, but φ comes first."));
    return expect_pieces(asking, question,
                         (Pair){rotated(applied.upper, image->digit), applied.lower},
                         "You have moved the upper row, but it is the lower one that moves.");
}

static const char *pair_block(const Word *word, const char *label, Pair pair) {
    return fmt("%s\t%s\n\t%s\n", label, letters_text(word, pair.upper),
               letters_text(word, pair.lower));
}

static Status ask_image(const Asking *asking, Question *question) {
    const Word *word = asking->word;
    Digit digit = 0;
    PairImage image;
    TRY(argument_digit(asking, asking->at[0], &digit));
    TRY(image_argument(asking, asking->at[1], digit, &image));
    TRY(pieces_question(asking, image.moved, fmt("D%d", digit), question));
    const char *move = fmt("move the lower row's first %s to its end, ",
                           digit > 1 ? counted(digit, "letter") : "letter");
    question->text = fmt("Find D%d: apply φ to both rows, %sand cut where the letter counts agree. "
                         "What are the pieces, as upper/lower?",
                         digit, digit > 0 ? move : "");
    question->given = fmt("%s%s", image_given(word, image.pair), zero_row(word));
    question->working =
        fmt("%s%s%s", pair_block(word, "apply φ", image.applied),
            digit > 0 ? pair_block(word, "move", split_whole(image.moved)) : "", question->working);
    TRY(expect_wrong_images(asking, &image, question));
    expect_wrong_pieces(word, image.moved, question);
    return STATUS_OK;
}

static const char *draw_image(const Draw *draw) {
    static const LevelRanges LENGTHS = {{2, 4}, {2, 4}, {2, 4}, {4, 7}};
    const size_t length = roll_at_level(draw, LENGTHS);
    if (draw->level == 0)
        return roll_pair(draw, "moved", length);
    const size_t digit = draw->level < 3 ? draw->level - 1 : roll_digit(draw);
    return roll_pair(draw, fmt("image %zu", digit), length);
}

const QuestionKind IMAGE_KIND = {
    .name = "image",
    .arguments = {"D PAIR", 2, 2},
    .topic = "The image of a pair",
    .make = ask_image,
    .practice = {.name = "image", .word = DEFAULT_WORD, .draw = draw_image},
    .paper = {.level = 3, .yardstick = BY_ARGUMENT, .begins = "image 1", .is_usual_for = any_word}};
