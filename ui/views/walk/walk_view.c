/* The automaton reading a number (§6). The spot's number is n, and its detail holds the digits if
 * the user has given those. Its step is the number of digits read, and its selection is how far
 * the lists of the set are scrolled down. */
#include "engine/numeration/expansion.h"
#include "engine/numeration/prefix.h"
#include "src/explain/findings.h"
#include "src/explain/walk_remarks.h"
#include "src/study/origins.h"
#include "src/study/sweep.h"
#include "src/study/walk.h"
#include "ui/app/pages.h"
#include "ui/views/walk/scene.h"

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
    view_scroll(explorer, &spot->selected, press);
    return view_act(explorer, spot, press);
}

const char *walk_transition_text(const WalkScene *scene) {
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
    return fmt("%s %s", holder,
               counted(scene_value(scene), scene_value(scene) > 1 ? "different vector" : "vector"));
}

static const char *digit_rule_text(const WalkScene *scene) {
    const Word *word = &scene->study->word;
    if (!numeration_is_valid(word, digits_numeral(&scene->digits)))
        return "they are yours, and not its normal representation";
    if (word_has_greedy_digits(word))
        return "from the left, each weight is taken as often as it fits";
    return "each counts the blocks that fit into what is left";
}

static Status sentence_of(const WalkScene *scene, const char **sentence) {
    const char *result =
        fmt(STRONG "ρ(%s) = %u" PLAIN, number_brief(scene->so_far, BRIEF), scene_value(scene));
    const size_t count = scene->digits.count;
    const char *cause = NULL;
    if (count == 0)
        *sentence = fmt(
            "%s: there are no digits, and the empty word is the one factor of length 0.", result);
    else if (scene->step == 0)
        *sentence =
            fmt("%s has %s: %s. Space reads the first; digit keys build a number of your own.",
                number_brief(scene->n, BRIEF), counted(count, "digit"), digit_rule_text(scene));
    else if (scene->step == count)
        *sentence = fmt("%s. All digits are read. %s %s.", result, walk_transition_text(scene),
                        count_text(scene));
    else
        *sentence = fmt("%s %s, so %s.", walk_transition_text(scene), count_text(scene), result);
    if (scene->valid)
        return STATUS_OK;
    TRY(say_invalid(scene->study, (Numeral){scene->digits.at, scene->step}, &cause));
    *sentence =
        fmt(WARNING "%s." PLAIN " The paper's automaton reads it all the same: %s.", cause, result);
    return STATUS_OK;
}

static Status draw(const Explorer *explorer, const Spot *spot, const void *memo, Frame *frame) {
    const WalkScene *scene = memo;
    const Quiz hidden = is_asking(explorer)                ? walk_quiz_at(explorer, scene)
                        : explorer->place.quiz == QUIZ_OFF ? QUIZ_OFF
                                                           : QUIZ_ANY;
    frame_title(frame,
                fmt("§6  n = %s %s", number_brief(scene->n, BRIEF),
                    scene->automaton ? fmt("on the %s automaton, %s", STAGE_NAMES[scene->stage],
                                           counted(automaton_size(scene->automaton), "state"))
                                     : "with one set: states have no global numbers"));
    frame->keys =
        fmt("Space step  ← back  %s own digit  %s  u undo digit", view_digit_keys(explorer),
            scene->automaton ? "a automaton  G finish  s Shift  Enter open"
                             : "a build automaton  G finish");
    int y = walk_draw_digits(frame->body, scene, hidden);
    if (hidden == QUIZ_STATE)
        walk_draw_table_rows(box_below(frame->body, y + 1), scene);
    if (hidden == QUIZ_DIGIT || hidden == QUIZ_STATE)
        return STATUS_OK;
    y += frame->body.height > 18;
    y += walk_draw_fork(box_below(frame->body, y), scene, hidden);
    if (spot->step > 0)
        walk_draw_set(box_below(frame->whole, y + 1), scene, spot, hidden == QUIZ_RHO, frame);
    else if (hidden == QUIZ_OFF && scene->digits.count > 0)
        walk_draw_subtractions(box_below(frame->whole, y + 1), scene);
    if (frame->depth > 0)
        frame->keys = replaced(frame->keys, "← back", "← back  ↑↓ scroll");
    return sentence_of(scene, &frame->sentence);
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

const View WALK_VIEW = {"Walk", sizeof(WalkScene), prepare, act, draw, walk_ask, forget, true};
