/* Why pairs work (§3). The spot's size is n. Step 0 is the picture as a whole, step c is column c,
 * and the step after the last column is the conclusion. An odd variant leaves the lower picture
 * out. */
#include "engine/search/pairs.h"
#include "src/explain/findings.h"
#include "src/study/closing.h"
#include "src/study/origins.h"
#include "ui/views/shift/panels.h"

enum { USUAL_LENGTH = 3, BAND_ROWS = 4, TEXT_ROWS = 5, WHY_ROWS = 9 };

Status open_shift(Explorer *explorer, const mpz_t n) {
    if (mpz_sgn(n) == 0 || mpz_cmp_ui(n, LONGEST_WINDOW) > 0)
        return FAIL(
            explorer->context, STATUS_LIMIT,
            "the Shift view writes out letters, so n must be from 1 to %d, and here it is %s",
            LONGEST_WINDOW, number_brief(n, 30));
    *explorer_visit(explorer, VIEW_SHIFT) = (Spot){.size = mpz_get_ui(n)};
    return STATUS_OK;
}

static Status prepare(Explorer *explorer, Spot *spot, void *memo) {
    Study *study = explorer->study;
    Shift *shift = memo;
    spot->size = spot->size ? spot->size : USUAL_LENGTH;
    TRY(study_try(study));
    if (shift->n != spot->size) {
        const Search *search = exploration_latest(&study->exploration);
        const bool pieces = search && elements_are_pairs(search_elements(search));
        const Status status = shift_make(study->context, &study->word, spot->size, pieces, shift);
        TRY(status == STATUS_UNFIT
                ? shift_make(study->context, &study->word, spot->size, false, shift)
                : status);
    }
    spot->step = MIN(spot->step, shift_columns(shift) + 1);
    return STATUS_OK;
}

static Status change_digits(Explorer *explorer, const Shift *shift, Press press) {
    const Study *study = explorer->study;
    Digits *digits = scratch_digits(study->context);
    const char *cause = NULL;
    mpz_ptr n = NULL;
    TRY(digits_append(study->context, digits, digits_numeral(&shift->digits)));
    if (press.action == ACTION_DIGIT)
        TRY(ARRAY_PUSH(study->context, digits, (Digit)(press.key - '0')));
    else
        digits->count -= digits->count > 1;
    if (!numeration_is_valid(&study->word, digits_numeral(digits))) {
        TRY(say_invalid(study, digits_numeral(digits), &cause));
        explorer_notify(explorer, fmt("%s.", cause));
    }
    if (!numeration_readable(&study->word, digits_numeral(digits)))
        return STATUS_OK;
    TRY(number_of(study, digits_numeral(digits), &n));
    return open_shift(explorer, n);
}

static const Ids *news_of(const Shift *shift) {
    return shift_has_pieces(shift) ? &shift->first_piece : &shift->first_column;
}

/* The step at which the i-th new piece is complete, or else the i-th new vector comes. */
static size_t step_of_news(const Shift *shift, size_t i) {
    if (i >= news_of(shift)->count)
        return SIZE_MAX;
    const Id first = news_of(shift)->at[i];
    return shift_has_pieces(shift) ? shift->rows.ends.at[first] : first + 1;
}

static Status act(Explorer *explorer, Spot *spot, void *memo, Press press) {
    const Shift *shift = memo;
    size_t news = 0;
    while (step_of_news(shift, news) < spot->step + (press.action == ACTION_ROUND))
        news++;
    if (press.action == ACTION_ROUND)
        spot->step = step_of_news(shift, news);
    else if (press.action == ACTION_ROUND_BACK)
        spot->step = news > 0 ? step_of_news(shift, news - 1) : 0;
    else if (press.action == ACTION_UP || press.action == ACTION_DOWN)
        view_change_length(spot, press);
    else if (press.action == ACTION_DIGIT || press.action == ACTION_UNDIGIT)
        return change_digits(explorer, shift, press);
    else if (press.action == ACTION_VARIANT)
        spot->variant++;
    else if (press.action == ACTION_OPEN)
        return open_walk(explorer, scratch_natural(spot->size));
    return view_act(explorer, spot, press);
}

static Status column_sentence(const ShiftNames *names, size_t column, const char **sentence) {
    const Shift *shift = names->shift;
    const Word *word = &names->study->word;
    const Id id = shift->vector_after.at[column];
    Letters *text = scratch_letters(names->study->context);
    TRY(word_beginning(names->study->context, word,
                       MIN(column + 1, (size_t)LONGEST_WINDOW) + shift->n, text));
    Parikh vector = vector_interned(&shift->vectors, id);
    parikh_add(&vector, (Factor){text->at, shift->n}, 1);
    const size_t piece = split_piece_at(&shift->rows, column);
    const char *outcome =
        id > 0 && shift->first_column.at[id - 1] == column ? FRESH " A new vector." PLAIN : "";
    const bool is_barred = cuts_need_zero(word) && column + 1 < shift_columns(shift) &&
                           shift->rows.lower.at[column + 1] != 0;
    if (shift_has_pieces(shift) && id == 0 && is_barred)
        outcome = fmt(" No cut falls, for %s enters next.",
                      word_letter_name(word, shift->rows.lower.at[column + 1]));
    if (shift_has_pieces(shift) && shift->rows.ends.at[piece] == column + 1)
        outcome =
            fmt(" %s, and the piece %s %s.", is_barred ? "An old cut stays here" : "So a cut falls",
                shift_piece_name(names, piece),
                shift->first_piece.at[shift->piece_number.at[piece]] == piece ? FRESH
                    "is new here" PLAIN
                                                                              : "has come before");
    *sentence =
        fmt("%s leaves, %s enters: the window is %s%s = prefix + %s.%s",
            word_letter_name(word, shift->rows.upper.at[column]),
            word_letter_name(word, shift->rows.lower.at[column]),
            column < LONGEST_WINDOW
                ? fmt("%s, ", letters_brief(word, (Factor){text->at + column + 1, shift->n}, 20))
                : "",
            vector_text(word, &vector), shift_vector_name(names, id), outcome);
    return STATUS_OK;
}

static const char *conclusion(const Word *word, const Shift *shift) {
    const size_t news = news_of(shift)->count;
    const char *thing = shift_has_pieces(shift) ? "piece" : "vector";
    return fmt("%s. A longer prefix gives no new %s: it is made of the same blocks, the images of "
               "single letters.",
               news > 0 ? fmt("The last new %s came by column %zu of %zu", thing,
                              step_of_news(shift, news - 1), shift_columns(shift))
                        : "Every window has the prefix's vector",
               word->kind == WORD_BONACCI ? thing : "vector");
}

static Status cut_rule(const ShiftNames *names, const char **rule) {
    const Word *word = &names->study->word;
    Letters *prefix = scratch_letters(names->study->context);
    TRY(word_beginning(names->study->context, word, names->shift->n, prefix));
    const Parikh vector = parikh_of(letters_factor(prefix));
    const char *home =
        fmt("%s, the prefix's vector %s", shift_vector_name(names, 0), vector_text(word, &vector));
    *rule = !shift_has_pieces(names->shift) ? fmt("Vectors count from %s.", home)
            : cuts_need_zero(word) ? fmt("A new cut falls at %s, if %s enters next. Old cuts, "
                                         "those of the shorter shift, stay whatever enters.",
                                         home, word_letter_name(word, 0))
                                   : fmt("A cut falls whenever the window is back at %s.", home);
    return STATUS_OK;
}

static Status draw(const Explorer *explorer, const Spot *spot, const void *memo, Frame *frame) {
    const Shift *shift = memo;
    const ShiftNames names = shift_names(explorer->study, shift);
    const Box text = box_part(frame->body, 1, 0, frame->body.width - 2, frame->body.height);
    const int airy = frame->body.height > 16;
    const char *rule = NULL;
    TRY(cut_rule(&names, &rule));
    frame->keys =
        fmt("Space step  ← back  %s add a digit  u undo it  ↑↓ n  Tab view  r new piece  v "
            "lower picture",
            view_digit_keys(explorer));
    frame_title(frame, fmt("§3  n = %zu: the word above itself, moved %s", shift->n,
                           counted(shift->n, "place")));
    const int kept = TEXT_ROWS + (spot->variant % 2 == 0 ? WHY_ROWS : 0);
    int y = airy + shift_draw_rows(box_part(frame->body, 0, 0, frame->body.width,
                                            MAX(frame->body.height - kept, BAND_ROWS)),
                                   &names, spot->step, is_asking(explorer));
    if (frame->body.height > 13 || spot->variant % 2 == 1 || is_asking(explorer))
        y = box_paragraph(text, y, rule);
    if (is_asking(explorer))
        return STATUS_OK;
    y = box_paragraph(text, y, shift_summary(&names));
    if (spot->variant % 2 == 0 && y + airy + 2 < frame->body.height)
        TRY(shift_draw_why(box_below(frame->body, y + airy), &names, spot->sideways,
                           &frame->reach));
    if (spot->step > 0 && spot->step <= shift_columns(shift))
        return column_sentence(&names, spot->step - 1, &frame->sentence);
    frame->sentence =
        spot->step > 0
            ? conclusion(&explorer->study->word, shift)
            : fmt("Each column is one move of a window of length %zu: the upper letter leaves it, "
                  "and the lower one enters. The third row names the window's vector then.",
                  shift->n);
    return STATUS_OK;
}

static Status ask(const Explorer *explorer, const Spot *spot, const void *memo, const char *answer,
                  Question *question) {
    const Shift *shift = memo;
    const ShiftNames names = shift_names(explorer->study, shift);
    bool yes = false;
    if (spot->step > shift_columns(shift))
        return STATUS_OK;
    question->text =
        "After this move, is the window back at the prefix's vector? Answer yes or no.";
    question->reason = "answer yes or no";
    if (!answer_yes_or_no(answer, &yes))
        return STATUS_OK;
    question->verdict = verdict_of(yes == (shift->vector_after.at[spot->step - 1] == 0));
    return column_sentence(&names, spot->step - 1, &question->reason);
}

static void forget(Context *context, void *memo) { shift_free(context, memo); }

const View SHIFT_VIEW = {"Shift", sizeof(Shift), prepare, act, draw, ask, forget, true};
