/* The worklist search, live (§4). The spot's step counts through all attempts. Its variant is the
 * list in which a row is selected, and its size how far the working of a question is scrolled. */
#include "src/explain/findings.h"
#include "src/study/closing.h"
#include "src/study/origins.h"
#include "ui/app/lesson_player.h"
#include "ui/app/pages.h"
#include "ui/views/search/scene.h"

/* About a hundredth of a second. */
static const uint64_t SLICE_OF_WORK = 10000000;

static Scene scene_at(const Explorer *explorer, size_t step) {
    size_t before = 0;
    const Search *search = exploration_attempt(&explorer->study->exploration, step, &before);
    return (Scene){explorer->study,
                   search,
                   search_elements(search),
                   step - before,
                   search_moment(search, step - before),
                   is_asking(explorer)};
}

static Status report_limit(Explorer *explorer, Status status) {
    const Study *study = explorer->study;
    if (status != STATUS_LIMIT || study->exploration.steps == 0)
        return status;
    explorer_notify(
        explorer,
        fmt("The search stops here: %s. %s The Walk view and :rho still give exact values.",
            explorer->context->message,
            study->certain ? "It would close in the end."
                           : "That does not prove that it never closes."));
    explorer->tempo = TEMPO_STILL;
    return STATUS_OK;
}

static Status prepare(Explorer *explorer, Spot *spot, void *memo) {
    const Exploration *exploration = &explorer->study->exploration;
    (void)memo;
    spot->variant %= LIST_COUNT;
    spot->size = is_asking(explorer) ? spot->size : 0;
    if (spot->step > exploration->steps)
        TRY(report_limit(
            explorer, study_advance(explorer->study, spot->step - exploration->steps, UNLIMITED)));
    spot->step = MIN(spot->step, exploration->steps);
    return STATUS_OK;
}

static size_t steps_before_latest(const Exploration *exploration) {
    return exploration->steps - exploration_latest(exploration)->steps;
}

/* Numbers are those of the attempt that closes, so a small search is finished first. */
Status open_search_at(Explorer *explorer, bool is_set, Id id) {
    Study *study = explorer->study;
    TRY(study_try(study));
    for (;;) {
        const Search *search = exploration_latest(&study->exploration);
        const Moment now = search ? search_moment(search, search->steps) : (Moment){0};
        if (id < (is_set ? now.states : now.elements))
            break;
        if (search && search->ending == STEP_CLOSED)
            return FAIL(explorer->context, STATUS_INVALID,
                        "there is no such %s: the search ends with %s and %s",
                        is_set ? "set" : search_elements(search)->kind->name,
                        counted(now.elements, search_elements(search)->kind->name),
                        counted(now.states - 1, "set"));
        TRY(study_advance(study, UNLIMITED, SLICE_OF_WORK));
    }
    const Search *search = exploration_latest(&study->exploration);
    const size_t step =
        is_set ? search_step_of_state(search, id) : search_step_of_element(search, id);
    *explorer_visit(explorer, VIEW_SEARCH) =
        (Spot){.step = steps_before_latest(&study->exploration) + step};
    return STATUS_OK;
}

static size_t end_of_round(const Search *search, size_t round) {
    return round + 1 < search->rounds.count ? search->rounds.at[round + 1].steps_before
                                            : search->steps - (search->ending != STEP_NONE);
}

static bool has_round(const Search *search, size_t round) {
    return search && (round + 1 < search->rounds.count || search->ending == STEP_CLOSED);
}

Status open_round(Explorer *explorer, size_t round) {
    Study *study = explorer->study;
    TRY(study_try(study));
    while (!has_round(exploration_latest(&study->exploration), round))
        TRY(study_advance(study, UNLIMITED, SLICE_OF_WORK));
    const Search *search = exploration_latest(&study->exploration);
    if (round >= search->rounds.count)
        return FAIL(explorer->context, STATUS_INVALID,
                    "there is no round %zu: the search ends with round %zu", round,
                    search->rounds.count - 1);
    *explorer_visit(explorer, VIEW_SEARCH) =
        (Spot){.step = steps_before_latest(&study->exploration) + end_of_round(search, round)};
    return STATUS_OK;
}

/* Goes to the end of the round that the next step belongs to. */
static Status round_forward(Explorer *explorer, Spot *spot) {
    spot->step++;
    TRY(prepare(explorer, spot, NULL));
    for (Status status = STATUS_OK;;) {
        const Scene scene = scene_at(explorer, spot->step);
        if (status != STATUS_OK || scene.search->ending != STEP_NONE ||
            has_round(scene.search, scene.moment.round)) {
            spot->step +=
                MAX(end_of_round(scene.search, scene.moment.round), scene.step) - scene.step;
            return report_limit(explorer, status);
        }
        status = study_advance(explorer->study, UNLIMITED, SLICE_OF_WORK / 10);
    }
}

static size_t selected_row(const Scene *scene, const Spot *spot) {
    return MIN(spot->selected, MAX(search_list_length(scene, spot->variant), 1) - 1);
}

static void select_row(const Scene *scene, Spot *spot, Action action) {
    const SearchList other = spot->variant == LIST_SETS ? LIST_ELEMENTS : LIST_SETS;
    if (spot->variant == LIST_NONE || action == ACTION_VARIANT) {
        spot->variant = spot->variant != LIST_NONE         ? other
                        : scene->moment.kind >= STEP_UNION ? LIST_SETS
                                                           : LIST_ELEMENTS;
        spot->selected = search_list_focus(scene, spot->variant);
        return;
    }
    const size_t row = selected_row(scene, spot);
    spot->selected = action == ACTION_UP ? MAX(row, 1) - 1 : row + 1;
    spot->selected = selected_row(scene, spot);
}

static Status open_selection(Explorer *explorer, const Scene *scene, const Spot *spot) {
    Working working;
    if (spot->variant == LIST_ELEMENTS)
        return open_portrait(explorer, (Label){LABEL_ELEMENT, (Id)selected_row(scene, spot)},
                             STAGE_FULL);
    if (spot->variant == LIST_SETS)
        return open_portrait(
            explorer, (Label){LABEL_SET, (Id)selected_row(scene, spot) + scene->elements->rooted},
            STAGE_FULL);
    TRY(search_working(scene, PAGE_WIDTH, SIZE_MAX / 8, &working));
    page_open(explorer, fmt("§4  %s", working.title), working.lines);
    return STATUS_OK;
}

static Status open_set_in_shift(Explorer *explorer, const Scene *scene, const Spot *spot) {
    const StepKind kind = scene->moment.kind;
    const Id state = spot->variant == LIST_SETS
                         ? (Id)selected_row(scene, spot) + scene->elements->rooted
                     : kind == STEP_UNION || kind == STEP_START ? scene->moment.result
                                                                : scene->moment.states - 1;
    Numeral digits;
    mpz_ptr n = NULL;
    TRY(origin_of(explorer->study, &scene->search->subsets.origins, state, &digits, &n));
    return open_shift(explorer, n);
}

static Status act_in_scene(Explorer *explorer, Spot *spot, Press press) {
    const Scene scene = scene_at(explorer, spot->step);
    if (press.action == ACTION_OPEN)
        return open_selection(explorer, &scene, spot);
    if (press.action == ACTION_SHIFT)
        return open_set_in_shift(explorer, &scene, spot);
    if (press.action == ACTION_UP || press.action == ACTION_DOWN ||
        press.action == ACTION_VARIANT) {
        select_row(&scene, spot, press.action);
    } else if (press.action == ACTION_ROUND_BACK) {
        const bool is_ending = scene.moment.kind >= STEP_CLOSED;
        spot->step -=
            is_ending ? 1 : scene.step - scene.search->rounds.at[scene.moment.round].steps_before;
    }
    return view_act(explorer, spot, press);
}

static Status act(Explorer *explorer, Spot *spot, void *memo, Press press) {
    Study *study = explorer->study;
    (void)memo;
    if (is_asking(explorer)) {
        view_scroll(explorer, &spot->size, press);
        return view_act(explorer, spot, press);
    }
    if (press.action == ACTION_FINISH || press.action == ACTION_RUN) {
        const Status status = study_advance(study, UNLIMITED, SLICE_OF_WORK);
        explorer->tempo = study_search(study) || status != STATUS_OK ? TEMPO_STILL : TEMPO_RUNNING;
        spot->step = study->exploration.steps;
        return report_limit(explorer, status);
    }
    if (press.action == ACTION_ROUND)
        return round_forward(explorer, spot);
    if (press.action == ACTION_CANCEL || press.action == ACTION_START)
        spot->variant = LIST_NONE;
    if (press.action == ACTION_FIND)
        explorer->prompt = PROMPT_FIND;
    return spot->step > 0 ? act_in_scene(explorer, spot, press) : view_act(explorer, spot, press);
}

/* The factors of length 2, with those that are reorderings side by side. */
static Status example_text(const Study *study, const char **text) {
    enum { MOST_SHOWN = 8 };
    Interner *factors = scratch_interner(study->context);
    Text groups = text_new();
    size_t count = 0;
    TRY(word_factors(study->context, &study->word, 2, factors));
    for (Id id = 0; id < interner_count(factors); id++) {
        const Letter *two = interner_key(factors, id);
        const Letter swapped[] = {two[1], two[0]};
        const Id twin = interner_find(factors, swapped, 2);
        if (twin < id || count++ >= MOST_SHOWN)
            continue;
        text_add(&groups, "{%s%s} ", letters_text(&study->word, (Factor){two, 2}),
                 twin != id && twin != NO_ID
                     ? fmt(", %s", letters_text(&study->word, (Factor){swapped, 2}))
                     : "");
    }
    *text = fmt("For n = 2 the factors are %s%s: so ρ(2) = %zu.", trimmed(groups.at),
                count > MOST_SHOWN ? " …" : "", count);
    return STATUS_OK;
}

/* φ, and the start of the word in so many rows. */
static Status draw_word(Box box, const Study *study, int rows) {
    enum { LABEL_WIDTH = 21 };
    const Word *word = &study->word;
    const size_t width = (size_t)MAX(box.width - LABEL_WIDTH, 1);
    const size_t per_row = (width - 1) / letter_width(word);
    Letters *start = scratch_letters(study->context);
    TRY(word_beginning(study->context, word, MAX(per_row * (size_t)rows, 1), start));
    box_put(box, 0, 0, "The substitution φ\nIts fixed point");
    box_put_styled(box, LABEL_WIDTH, 0, STYLE_STRONG, clipped(rules_spaced(word), width));
    for (int row = 0; row < rows; row++)
        box_put_styled(box, LABEL_WIDTH, 1 + row, STYLE_STRONG,
                       fmt("%s%s",
                           letters_row(word, (Factor){start->at + per_row * (size_t)row, per_row}),
                           row + 1 == rows ? "…" : ""));
    return STATUS_OK;
}

/* A lesson does its own explaining, and has its own keys. */
static Status draw_lesson_opening(const Study *study, Frame *frame) {
    frame_title(frame, "§2  The word");
    frame->sentence = "The fixed point is the infinite word that φ leaves as it is.";
    return draw_word(box_below(box_inset(frame->body), 1), study, MAX(frame->body.height / 2, 1));
}

static Status draw_opening(const Study *study, Frame *frame) {
    const Box text = box_inset(frame->body);
    const int airy = text.height > 14;
    const char *example = NULL;
    TRY(example_text(study, &example));
    frame_title(frame, "§4  The search, before its first step");
    TRY(draw_word(box_below(text, airy), study, 1));
    const int y =
        box_paragraph(text, airy + 3,
                      fmt("The " STRONG "abelian complexity ρ(n)" PLAIN
                          " counts the word's factors of length n, where factors that are "
                          "reorderings of each other count as one.\n%s\n\n"
                          "The search looks for finitely many sets Z that give ρ(n) for every n. "
                          "If its queue runs dry, they are the states of an automaton.",
                          example));
    box_put(text, 0, y + 1,
            tabulated(STRONG "Space" PLAIN "\tthe first step\t  " STRONG "L" PLAIN
                             "\ta lesson, if this is new to you\n" STRONG "p" PLAIN
                             "\tplay the search\t  " STRONG "Tab" PLAIN "\tthe other views\n" STRONG
                             "G" PLAIN "\tfinish it\t  " STRONG ":" PLAIN
                             "\ta command, such as :walk 2013\n",
                      ""));
    frame->sentence = "Press Space to begin the search, or L to open a lesson.";
    return STATUS_OK;
}

/* With few rows to spare, only the current line. */
static void draw_algorithm(Box box, const Scene *scene) {
    const char *name = scene->elements->kind->name;
    const char *symbol = element_symbol(scene->elements);
    const char *lines[] = {fmt("make the first set, and queue its %ss", name),
                           "while the last round found a new set:",
                           fmt("  each digit d: split each new %s into Dd(%s)", name, symbol),
                           fmt("  each digit d: unite Dd(%s) over each new set", symbol)};
    const StepKind kind = scene->moment.kind;
    const int current = kind == STEP_START    ? 0
                        : kind == STEP_CLOSED ? 1
                        : kind == STEP_UNION  ? 3
                                              : 2;
    const int first = box.height > (int)COUNT_OF(lines) ? 0 : current;
    box_rule(box, 0, "Algorithm");
    for (int line = first; line < (int)COUNT_OF(lines); line++)
        box_put(box, 0, 1 + line - first,
                fmt("%s %s", line == current ? STRONG ">" : " ", lines[line]));
}

/* During a question Enter cannot open the step in full, so there it scrolls. */
static void draw_working(Box box, const Scene *scene, const Spot *spot, const char *lines,
                         Frame *frame) {
    const char *tight = replaced(lines, "\n\n", "\n");
    const size_t count = line_count(tight);
    frame->depth = scene->hidden ? count - MIN(count, (size_t)box.height) : 0;
    if (frame->depth > 0)
        lines = tight;
    for (size_t line = 0; line < MIN(spot->size, frame->depth); line++)
        next_line(&lines);
    frame->reach = box_lines(box, spot->sideways, lines);
}

static Status draw(const Explorer *explorer, const Spot *spot, const void *memo, Frame *frame) {
    enum { ALGORITHM_ROWS = 5, BRIEF_ALGORITHM_ROWS = 2, LEAST_LIST_WIDTH = 25 };
    const Box whole = frame->whole;
    const int divider =
        whole.width - MAX(MIN(LEAST_LIST_WIDTH, whole.width / 3), whole.width * 2 / 5 - 8) - 1;
    const Box left = box_part(frame->body, 0, 0, divider, frame->body.height);
    const size_t spare = left.height > 13 ? BRIEF_ALGORITHM_ROWS : 0;
    Working working;
    (void)memo;
    frame->keys = "Space step  ← back  r round  p play  G finish  Tab view  ↑↓ Enter open  s Shift";
    if (spot->step == 0)
        return (lesson_is_on(explorer) ? draw_lesson_opening : draw_opening)(explorer->study,
                                                                             frame);
    const Scene scene = scene_at(explorer, spot->step);
    TRY(search_working(&scene, (size_t)divider - 1, (size_t)left.height - spare, &working));
    const int room = left.height - (int)line_count(working.lines);
    const int algorithm = room >= ALGORITHM_ROWS         ? ALGORITHM_ROWS
                          : room >= BRIEF_ALGORITHM_ROWS ? BRIEF_ALGORITHM_ROWS
                                                         : (int)spare;
    box_rule(box_part(whole, 0, 0, divider, 1), 0, fmt("§4  %s", working.title));
    draw_working(box_part(left, 1, 0, divider - 1, left.height - algorithm), &scene, spot,
                 working.lines, frame);
    draw_algorithm(box_below(left, left.height - algorithm), &scene);
    TRY(search_draw_lists(box_part(whole, divider + 1, 0, whole.width, whole.height - 1), &scene,
                          spot->variant, selected_row(&scene, spot)));
    box_divide(whole, divider);
    frame->sentence = working.sentence;
    if (frame->reach > 0)
        frame->keys = fmt("< > scroll  %s", frame->keys);
    if (spot->variant != LIST_NONE)
        frame->keys = "↑↓ select  Enter open  v other list  s Shift  Esc unselect  Space step";
    return STATUS_OK;
}

static Status ask(const Explorer *explorer, const Spot *spot, const void *memo, const char *answer,
                  Question *question) {
    const Scene scene = scene_at(explorer, spot->step);
    (void)memo;
    return search_ask(&scene, answer, question);
}

const View SEARCH_VIEW = {"Search", 0, prepare, act, draw, ask, NULL, false};
