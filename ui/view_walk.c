/* The automaton reading a number (§6). The spot's number is n, and its detail holds the digits if
 * the user has given those. Its step is the number of digits read, and its selection the first
 * member of the set that is on show. */
#include "src/findings.h"
#include "src/sweep.h"
#include "src/walk.h"
#include "ui/pages.h"
#include "ui/walk_scene.h"

enum { USUAL_NUMBER = 2013, BRIEF = 30 };

Status open_walk(Explorer *explorer, const mpz_t n) {
    Spot *spot = explorer_visit(explorer, VIEW_WALK);
    *spot = (Spot){.number = keep_number(explorer, n), .stage = spot->stage};
    return STATUS_OK;
}

static Status prepare_digits(Explorer *explorer, const Spot *spot, WalkScene *scene) {
    Study *study = explorer->study;
    if (!scene->has_numbers) {
        mpz_inits(scene->n, scene->so_far, NULL);
        big_parikh_init(&scene->prefix);
        scene->has_numbers = true;
    }
    if (scene->study && scene->number == spot->number && scene->own_digits == spot->detail)
        return STATUS_OK;
    scene->study = NULL;
    scene->step = SIZE_MAX;
    scene->automaton = NULL;
    scene->digits.count = 0;
    mpz_set(scene->n, kept_number(explorer, spot->number));
    TRY(spot->detail
            ? digits_append(study->context, &scene->digits, kept_digits(explorer, spot->detail))
            : numeration_digits(study->context, &study->word, scene->n, &scene->digits));
    scene->study = study;
    scene->number = spot->number;
    scene->own_digits = spot->detail;
    return STATUS_OK;
}

static Status prepare(Explorer *explorer, Spot *spot, void *memo) {
    Study *study = explorer->study;
    WalkScene *scene = memo;
    const Automaton *automaton = NULL;
    spot->number =
        spot->number ? spot->number : keep_number(explorer, scratch_natural(USUAL_NUMBER));
    TRY(prepare_digits(explorer, spot, scene));
    const Numeral digits = digits_numeral(&scene->digits);
    scene->stage = spot->stage;
    TRY(walk_automaton(study, &scene->stage, &automaton));
    if (automaton && automaton != scene->automaton) {
        scene->automaton = NULL;
        TRY(walk_path(study->context, automaton, digits, &scene->path));
    }
    scene->automaton = automaton;
    spot->step = MIN(spot->step, digits.count);
    const Numeral head = numeral_head(digits, spot->step);
    if (scene->step != spot->step) {
        scene->step = SIZE_MAX;
        TRY(numeration_prefix(study->context, &study->word, head, &scene->prefix));
        mpz_set_ui(scene->so_far, 0);
        for (size_t letter = 0; letter < MAX_LETTERS; letter++)
            mpz_add(scene->so_far, scene->so_far, scene->prefix.of[letter]);
        scene->valid = numeration_valid(&study->word, head, &scene->letter) == head.count;
        scene->step = spot->step;
    }
    return set_after(study, head, &scene->subsets, &scene->set);
}

/* A digit goes after those that have been read, and the rest are dropped. */
static Status change_digits(Explorer *explorer, Spot *spot, const WalkScene *scene, Press press) {
    Digits *digits = scratch_digits(explorer->context);
    mpz_ptr n = NULL;
    TRY(digits_append(explorer->context, digits, (Numeral){scene->digits.at, spot->step}));
    if (press.action == ACTION_UNDIGIT)
        digits->count -= digits->count > 0;
    else
        TRY(ARRAY_PUSH(explorer->context, digits, (Digit)(press.key - '0')));
    if (walk_check(explorer->study, digits_numeral(digits)) != STATUS_OK) {
        explorer_notify(explorer, fmt("%s.", explorer->context->message));
        return STATUS_OK;
    }
    TRY(number_of(explorer->study, digits_numeral(digits), &n));
    *spot = (Spot){digits->count, .number = keep_number(explorer, n),
                   .detail = keep_digits(explorer, digits_numeral(digits)), .stage = spot->stage};
    return STATUS_OK;
}

static Status act(Explorer *explorer, Spot *spot, void *memo, Press press) {
    const WalkScene *scene = memo;
    const size_t members = bits_size(subsets_members(scene->subsets, scene->set));
    if (press.action == ACTION_DIGIT || press.action == ACTION_UNDIGIT)
        return change_digits(explorer, spot, scene, press);
    if (press.action == ACTION_AUTOMATON)
        return view_next_stage(explorer->study, &spot->stage);
    if (press.action == ACTION_SHIFT)
        return open_shift(explorer, spot->step > 0 ? scene->so_far : scene->n);
    if (press.action == ACTION_OPEN && scene->automaton)
        return open_portrait(explorer,
                             (Label){scene->stage == STAGE_FULL ? LABEL_SET : LABEL_STATE,
                                     scene->path.at[spot->step]},
                             scene->stage);
    if (press.action == ACTION_UP)
        spot->selected = MAX(MIN(spot->selected, members), 1) - 1;
    if (press.action == ACTION_DOWN)
        spot->selected = MIN(spot->selected + 1, MAX(members, 1) - 1);
    return view_act(explorer, spot, press);
}

static const char *transition_text(const WalkScene *scene) {
    const size_t step = scene->step;
    if (!scene->automaton)
        return fmt("The digit %d maps the set to a new one.", scene->digits.at[step - 1]);
    return fmt("δ(%u,%d) = %u.", scene->path.at[step - 1], scene->digits.at[step - 1],
               scene->path.at[step]);
}

static const char *count_text(const WalkScene *scene) {
    const char *holder =
        scene->automaton && scene->stage != STAGE_FULL
            ? fmt("The state q%u stands for", scene->path.at[scene->step])
        : scene->automaton
            ? fmt("The %s of Z%u give", scene->subsets->elements->kind->plural, scene->set)
            : "The set has";
    return fmt("%s %s", holder, counted(walk_value(scene), "different vector"));
}

static Status sentence_of(const WalkScene *scene, const char **sentence) {
    const char *result =
        fmt(STRONG "ρ(%s) = %u" PLAIN, number_brief(scene->so_far, BRIEF), walk_value(scene));
    const size_t count = scene->digits.count;
    const char *cause = NULL;
    if (count == 0)
        *sentence = fmt(
            "%s: there are no digits, and the empty word is the one factor of length 0.", result);
    else if (scene->step == 0)
        *sentence =
            fmt("%s has %s: %s. Space reads the first; digit keys build a number of your own.",
                number_brief(scene->n, BRIEF), counted(count, "digit"),
                scene->study->word.kind == WORD_OTHER
                    ? "each counts the blocks that fit into what is left"
                    : "from the left, each weight is taken as often as it fits");
    else if (scene->step == count)
        *sentence = fmt("%s. All digits are read. %s %s.", result, transition_text(scene),
                        count_text(scene));
    else
        *sentence = fmt("%s %s, so %s.", transition_text(scene), count_text(scene), result);
    if (scene->valid)
        return STATUS_OK;
    TRY(say_invalid(scene->study, (Numeral){scene->digits.at, scene->step}, &cause));
    *sentence =
        fmt(WARNING "%s." PLAIN " The paper's automaton reads it all the same: %s.", cause, result);
    return STATUS_OK;
}

/* Left to itself, the quiz takes turns, and ends on the value. */
static Quiz quiz_at(const Explorer *explorer, const WalkScene *scene) {
    static const Quiz TURNS[] = {QUIZ_RHO, QUIZ_DIGIT, QUIZ_STATE};
    Quiz quiz = explorer->place.quiz;
    if (quiz == QUIZ_ANY)
        quiz = scene->step == scene->digits.count ? QUIZ_RHO : TURNS[scene->step % COUNT_OF(TURNS)];
    if ((quiz == QUIZ_STATE && !scene->automaton) || (quiz == QUIZ_DIGIT && scene->own_digits))
        return scene->automaton ? QUIZ_STATE : QUIZ_RHO;
    return quiz;
}

static const char *row_text(const WalkScene *scene, Id state) {
    Text text = text_new();
    for (size_t digit = 0; digit < scene->automaton->digit_count; digit++)
        if (automaton_next(scene->automaton, state, digit) != NO_ID)
            text_join(
                &text, ", ",
                fmt("%zu → %s", digit,
                    state_name(scene->stage, automaton_next(scene->automaton, state, digit))));
    return text.at;
}

/* The rows of the table near the state that is left. */
static void draw_table_rows(Box box, const WalkScene *scene) {
    const size_t size = automaton_size(scene->automaton);
    const size_t top = list_top(size, scene->path.at[scene->step - 1], MIN(box.height - 1, 5));
    Text rows = text_new();
    for (Id state = (Id)top; state < MIN(top + 5, size); state++)
        text_add(&rows, "%s\t%s\n", state_name(scene->stage, state), row_text(scene, state));
    box_rule(box, 0, "Some rows of the table of δ");
    box_put(box, 2, 1, tabulated(rows.at, ""));
}

static Status draw(const Explorer *explorer, const Spot *spot, const void *memo, Frame *frame) {
    const WalkScene *scene = memo;
    const Quiz hidden = is_asking(explorer)                ? quiz_at(explorer, scene)
                        : explorer->place.quiz == QUIZ_OFF ? QUIZ_OFF
                                                           : QUIZ_ANY;
    frame_title(frame,
                fmt("§6  n = %s %s", number_brief(scene->n, BRIEF),
                    scene->automaton ? fmt("on the %s automaton, %s", STAGE_NAMES[scene->stage],
                                           counted(automaton_size(scene->automaton), "state"))
                                     : "with one set: states have no global numbers"));
    frame->keys =
        scene->automaton
            ? "Space step  ← back  0/1 own digit  a automaton  G finish  s Shift  Enter open  u "
              "undo digit"
            : "Space step  ← back  0/1 own digit  a build automaton  G finish  u undo digit";
    int y = walk_draw_digits(frame->body, scene, hidden);
    if (hidden == QUIZ_STATE)
        draw_table_rows(box_below(frame->body, y + 1), scene);
    if (hidden == QUIZ_DIGIT || hidden == QUIZ_STATE)
        return STATUS_OK;
    y += frame->body.height > 18;
    y += walk_draw_fork(box_below(frame->body, y), scene, hidden);
    if (spot->step > 0)
        walk_draw_set(box_below(frame->whole, y + 1), scene, spot, hidden == QUIZ_RHO,
                      &frame->reach);
    else if (hidden == QUIZ_OFF && scene->digits.count > 0)
        walk_draw_greedy(box_below(frame->whole, y + 1), scene);
    return sentence_of(scene, &frame->sentence);
}

/* What is left of n before the latest digit, and why that digit is the one that fits. */
static Status explain_digit(const WalkScene *scene, uint64_t given, Question *question) {
    const Study *study = scene->study;
    const size_t position = scene->step - 1;
    const size_t level = scene->digits.count - scene->step;
    const Digit digit = scene->digits.at[position];
    const Factor image = word_image(&study->word, walk_letter_at(scene, position));
    Digits *taken = scratch_digits(study->context);
    mpz_ptr rest = NULL;
    mpz_ptr enough = scratch_number();
    mpz_ptr too_much = scratch_number();
    TRY(digits_append(study->context, taken, digits_numeral(&scene->digits)));
    for (size_t i = position; i < taken->count; i++)
        taken->at[i] = 0;
    TRY(number_of(study, digits_numeral(taken), &rest));
    mpz_sub(rest, scene->n, rest);
    const Factor more = study->word.kind == WORD_OTHER
                            ? factor_part(image, 0, digit + 1U)
                            : (Factor){scratch_allocate(digit + 1U, 1), digit + 1U};
    TRY(numeration_weight(study->context, &study->word, factor_part(image, 0, digit), level,
                          enough));
    TRY(numeration_weight(study->context, &study->word, more, level, too_much));
    Text blocks = text_new();
    for (size_t i = 0; study->word.kind == WORD_OTHER && i < MIN(image.count, 8); i++) {
        const char *length = walk_weight(study, factor_part(image, i, i + 1), level);
        text_join(&blocks, ", ", length ? length : "…");
    }
    question->text =
        fmt("Of n there is %s left.%s What is the next digit?", number_brief(rest, BRIEF),
            blocks.count > 0 ? fmt(" The blocks have the lengths %s.", blocks.at) : "");
    question->reason =
        digit > 0 && given <= digit
            ? fmt("The digit is %d: %s fits into %s, so it must be taken off.", digit,
                  number_brief(enough, BRIEF), number_brief(rest, BRIEF))
            : fmt("The digit is %d: a %d would need %s, and only %s is left.", digit, digit + 1,
                  number_brief(too_much, BRIEF), number_brief(rest, BRIEF));
    return STATUS_OK;
}

static Status ask(const Explorer *explorer, const Spot *spot, const void *memo, const char *answer,
                  Question *question) {
    const WalkScene *scene = memo;
    const Quiz quiz = quiz_at(explorer, scene);
    const Digit digit = scene->digits.at[spot->step - 1];
    uint64_t truth = digit;
    uint64_t given = 0;
    const bool readable = answer_number(answer, &given);
    if (quiz == QUIZ_DIGIT) {
        TRY(explain_digit(scene, given, question));
    } else if (quiz == QUIZ_STATE) {
        const Id before = scene->path.at[spot->step - 1];
        truth = scene->path.at[spot->step];
        question->text = fmt("From %s the automaton reads the digit %d. What is the next state?",
                             state_name(scene->stage, before), digit);
        question->reason = fmt("The row of %s says %s. So %s", state_name(scene->stage, before),
                               clipped(row_text(scene, before), 60), transition_text(scene));
    } else {
        Text vectors = text_new();
        FOR_EACH_MEMBER (id, subsets_vectors(scene->subsets, scene->set)) {
            const Parikh vector = elements_vector(scene->subsets->elements, id);
            text_join(&vectors, " ", vector_text(&scene->study->word, &vector));
        }
        truth = walk_value(scene);
        question->text = fmt("Count the different vectors of this set. What is ρ(%s)?",
                             number_brief(scene->so_far, BRIEF));
        question->reason =
            fmt("ρ(%s) = %u, for the relative vectors are %s.", number_brief(scene->so_far, BRIEF),
                walk_value(scene), clipped(vectors.at, 100));
    }
    if (readable)
        question->verdict = verdict_of(given == truth);
    else
        question->reason = "give one number";
    return STATUS_OK;
}

static void forget(Context *context, void *memo) {
    WalkScene *scene = memo;
    ARRAY_FREE(context, &scene->digits);
    ARRAY_FREE(context, &scene->path);
    if (scene->has_numbers) {
        mpz_clears(scene->n, scene->so_far, NULL);
        big_parikh_clear(&scene->prefix);
    }
}

const View WALK_VIEW = {"Walk", sizeof(WalkScene), prepare, act, draw, ask, forget};
