/* The map against the automaton that it shows, and its keys. */
#include <string.h>

#include "src/map/drawing.h"
#include "src/study/closing.h"
#include "tests/unit/driver.h"
#include "ui/views/search/search_map.h"
#include "ui/views/values/acceptor_map.h"

#include "engine/automata/minimise.h"

static const char *const WORDS[] = {"tribonacci", "fibonacci", "01/2/0",
                                    "0001/01",    "01/10",     "01/02/0"};

static void release_memo(Context *owner, void *memo) { map_forget(owner, memo); }
static MapMemo *new_memo(void) { return scratch_object(context, sizeof(MapMemo), release_memo); }

static MapScene scene_of(const Automaton *automaton) {
    MapMemo *memo = new_memo();
    map_prepare(context, memo, 0, automaton);
    REQUIRE(map_is_ready(memo));
    return (MapScene){.automaton = automaton,
                      .layout = &memo->layout,
                      .names = {.stage = STAGE_FULL},
                      .current = NO_ID};
}

static Numeral random_path(const Automaton *automaton) {
    const size_t count = random_below(25);
    Digit *digits = scratch_allocate(count, sizeof *digits);
    Id state = 0;
    for (size_t i = 0; i < count; i++) {
        do
            digits[i] = (Digit)random_below(automaton->digit_count);
        while (automaton_next(automaton, state, digits[i]) == NO_ID);
        state = automaton_next(automaton, state, digits[i]);
    }
    return (Numeral){digits, count};
}

static size_t arrows_from(const MapDrawing *drawing, Id state) {
    size_t count = 0;
    for (size_t i = 0; i < drawing->arrow_count; i++)
        count += drawing->nodes[drawing->arrows[i].from].state == state;
    return count;
}

static size_t nodes_of(const MapDrawing *drawing, Id state) {
    size_t count = 0;
    for (size_t i = 0; i < drawing->node_count; i++)
        count += drawing->nodes[i].state == state && !drawing->nodes[i].is_echo;
    return count;
}

static void check_drawing(const MapDrawing *drawing, const char *word) {
    const Automaton *automaton = drawing->scene->automaton;
    bool *is_taken = scratch_allocate((size_t)drawing->width * (size_t)drawing->height, 1);
    for (size_t i = 0; i < drawing->arrow_count; i++) {
        const MapArrow arrow = drawing->arrows[i];
        CHECK(automaton_next(automaton, drawing->nodes[arrow.from].state, arrow.digit) ==
                  drawing->nodes[arrow.to].state,
              word);
    }
    for (size_t i = 0; i < drawing->node_count; i++) {
        const MapNode *node = &drawing->nodes[i];
        REQUIRE(node->x >= 0 && node->x < drawing->width && node->y >= 0 &&
                node->y < drawing->height);
        CHECK(!is_taken[node->y * drawing->width + node->x], word);
        is_taken[node->y * drawing->width + node->x] = true;
    }
    CHECK(nodes_of(drawing, map_centre(drawing->scene)) == 1, word);
    if (!drawing->is_whole || drawing->states_per_mark > 1)
        return;
    for (Id state = 0; state < map_states(drawing->scene); state++)
        CHECK(nodes_of(drawing, state) == 1, word);
}

static void every_arrow_is_a_transition_and_every_state_has_its_place(void) {
    for (size_t w = 0; w < COUNT_OF(WORDS); w++)
        for (Stage stage = STAGE_FULL; stage < STAGE_COUNT; stage++) {
            MapScene scene = scene_of(automaton_of(study_of(WORDS[w]), stage));
            for (int trial = 0; trial < 24; trial++) {
                const ScratchMark mark = scratch_mark();
                light_digits(random_path(scene.automaton), &scene);
                const MapDrawing drawing =
                    map_arrange(&scene, (MapScale)(trial % 4), 48 + (int)random_below(100),
                                1 + (int)random_below(30));
                check_drawing(&drawing, WORDS[w]);
                scratch_release(mark);
            }
        }
}

static void the_near_scale_has_every_arrow(void) {
    const MapScene small = scene_of(automaton_of(study_of("fibonacci"), STAGE_FULL));
    const MapDrawing whole = map_arrange(&small, SCALE_CLOSEST_FIT, 78, 16);
    MapScene large = scene_of(automaton_of(study_of("tribonacci"), STAGE_MINIMAL));
    CHECK(whole.scale == SCALE_NEAR && whole.is_whole, "Fibonacci");
    CHECK_COUNT(whole.arrow_count, 2 * automaton_size(small.automaton));
    for (large.current = 0; large.current < 68; large.current++) {
        const MapDrawing drawing = map_arrange(&large, SCALE_NEAR, 78, 16);
        size_t drawn = 0;
        size_t there = 0;
        for (size_t i = 0; i < drawing.arrow_count; i++) {
            const MapNode *to = &drawing.nodes[drawing.arrows[i].to];
            drawn += to->state == large.current && !to->is_echo;
        }
        for (size_t i = 0; i < large.automaton->next.count; i++)
            there += large.automaton->next.at[i] == large.current && i / 2 != large.current;
        CHECK_COUNT(drawn, there);
        CHECK(arrows_from(&drawing, large.current) == 2, "both digits");
    }
}

/* The search's own record of its steps says which transitions it has made. */
static void check_nothing_is_early(const MapDrawing *drawing, const SearchScene *search) {
    for (size_t i = 0; i < drawing->arrow_count; i++) {
        const Id from = drawing->nodes[drawing->arrows[i].from].state;
        CHECK(from == 0 || search_step_of_union(search->search, from, drawing->arrows[i].digit) <=
                               search->step,
              fmt("step %zu", search->step));
    }
    for (size_t i = 0; i < drawing->node_count; i++)
        CHECK(drawing->nodes[i].state < search->moment.states, fmt("step %zu", search->step));
}

static void marks_stay_in_place_as_the_search_grows(void) {
    Study *study = study_of("tribonacci");
    MapMemo *memo = new_memo();
    int places[SCALE_FAR + 1][278] = {{0}};
    size_t steps_at[SCALE_FAR + 1] = {0};
    MUST(study_close_search(study));
    for (size_t step = 1; step <= study->exploration.steps; step += 1 + step / 100) {
        const ScratchMark mark = scratch_mark();
        MUST(search_map_prepare(study, step, memo));
        const SearchScene search = search_scene(study, step, false);
        const MapScene scene = search_map_scene(&search, memo);
        const MapDrawing drawing = map_arrange(&scene, SCALE_CLOSEST_FIT, 78, 15);
        check_drawing(&drawing, "tribonacci");
        check_nothing_is_early(&drawing, &search);
        steps_at[drawing.scale]++;
        for (size_t i = 0; i < drawing.node_count; i++) {
            const MapNode *node = &drawing.nodes[i];
            int *place = &places[drawing.scale][node->state];
            if (node->is_echo)
                continue;
            CHECK(*place == 0 || *place == 1 + node->y * 78 + node->x, fmt("step %zu", step));
            *place = 1 + node->y * 78 + node->x;
        }
        scratch_release(mark);
    }
    CHECK(steps_at[SCALE_NEAR] && steps_at[SCALE_MIDDLE] && steps_at[SCALE_FAR], "all scales");
}

static void a_column_is_a_round_of_the_search(void) {
    for (size_t w = 0; w < COUNT_OF(WORDS); w++) {
        Study *study = study_of(WORDS[w]);
        const MapScene scene = scene_of(automaton_of(study, STAGE_FULL));
        const Search *search = study_search(study);
        for (Id state = 1; state < map_states(&scene); state++) {
            const Moment moment = search_moment(search, search_step_of_state(search, state));
            CHECK_COUNT(layout_column_of(scene.layout, state),
                        moment.round + (search_elements(search)->rooted ? 1 : 0));
            CHECK(layout_found_by(scene.layout, state, search->subsets.origins.at[state]),
                  WORDS[w]);
        }
    }
}

static void the_lit_cycle_closes_and_the_path_accepts(void) {
    for (size_t w = 0; w < COUNT_OF(WORDS); w++) {
        Study *study = study_of(WORDS[w]);
        MUST(study_numbers(study));
        for (size_t i = 0; i < study->values.count; i++) {
            Automaton *acceptor = scratch_automaton(context);
            const ValueFacts *facts = NULL;
            MUST(automaton_acceptor(context, &study->minimal, study->values.at[i], acceptor));
            MUST(study_facts(study, study->values.at[i], &facts));
            MapScene scene = scene_of(acceptor);
            light_level(&facts->level, &scene);
            CHECK((scene.cycle_begin < scene.cycle_end) != facts->level.finite, WORDS[w]);
            CHECK(scene.path.at[scene.cycle_begin] == scene.path.at[scene.cycle_end], WORDS[w]);
            CHECK(acceptor->output.at[scene.current] == 1, WORDS[w]);
        }
    }
}

static void arrows_select_only_while_the_map_has_the_focus(void) {
    Explorer *explorer = explorer_on("tribonacci");
    command(explorer, "walk 3914");
    press(explorer, "G");
    CHECK_LACKS(words_of(explorer), "drawn elsewhere");
    press(explorer, "Left");
    CHECK_HAS(words_of(explorer), "δ(115,0) = 138");
    press(explorer, "m Left");
    CHECK_HAS(words_of(explorer), "drawn elsewhere");
    CHECK_HAS(words_of(explorer), "Z115 has ρ = 6.");
    press(explorer, "Enter");
    CHECK_HAS(words_of(explorer), "The set Z115");
    press(explorer, "q m Right");
    CHECK_HAS(words_of(explorer), "ρ(3914) = 7");
    CHECK(!strstr(words_of(explorer), "drawn elsewhere"), "the user has turned from it");
}

static void a_click_selects_and_a_second_one_opens(void) {
    Explorer *explorer = explorer_on("tribonacci");
    command(explorer, "walk 3914 --automaton minimal");
    press(explorer, "G m");
    click_on(explorer, "67");
    CHECK_HAS(words_of(explorer), "q67 has ρ = 4");
    press(explorer, "Left Right");
    click_on(explorer, "67]");
    CHECK(explorer->workspace.place.page_count == 1, "the page of q67");
}

static void it_comes_with_play_and_stays_in_a_pause(void) {
    Explorer *explorer = explorer_on("tribonacci");
    press(explorer, "p");
    for (int i = 0; i < 12; i++)
        explorer_tick(explorer);
    press(explorer, "p");
    CHECK_HAS(words_of(explorer), "in the queue");
    press(explorer, "Space");
    CHECK(!strstr(words_of(explorer), "in the queue"), "a step by hand shows the working");
    press(explorer, "G");
    CHECK_HAS(words_of(explorer), "the queue is empty");
}

static void its_count_is_that_after_the_merge(void) {
    Explorer *explorer = explorer_on("tribonacci");
    command(explorer, "view reduce");
    press(explorer, "r r m");
    CHECK_HAS(words_of(explorer), "168 states have become 113");
    CHECK_HAS(words_of(explorer), "The automaton: 113 states");
}

/* The number in the name that follows the text on the screen. */
static Id number_after(const char *screen, const char *text) {
    const char *at = strstr(screen, text);
    REQUIRE(at != NULL);
    return (Id)strtoul(at + strlen(text), NULL, 10);
}

static void only_the_last_pass_uses_the_names_of_the_reduced_automaton(void) {
    Explorer *explorer = explorer_on("tribonacci");
    Study *study = study_of("tribonacci");
    command(explorer, "view reduce");
    for (press(explorer, "Space"); !strstr(words_of(explorer), "is over");
         press(explorer, "Space")) {
        const char *screen = words_of(explorer);
        const char *contents = strstr(screen, "full states:");
        REQUIRE(contents != NULL);
        const Id first = number_after(contents, "Z");
        if (strstr(screen, "Pass 8,")) {
            CHECK_HAS(single_spaced(result_of(study, fmt("show Z%u", first))),
                      fmt("q%u", number_after(screen, "they are q")));
            continue;
        }
        CHECK_COUNT(number_after(screen, "they are G"), first);
        for (const char *q = strchr(screen, 'q'); q; q = strchr(q + 1, 'q'))
            CHECK(!is_digit(q[1]), screen);
    }
    /* Z6 and Z11 are the first two whose rows become equal only when others have merged. */
    press(explorer, "g r Space");
    CHECK_HAS(words_of(explorer), "G11 G9 G12 4");
    press(explorer, "m z");
    CHECK_HAS(words_of(explorer), "G6 ρ=4");
    CHECK_HAS(result_of(study, "show G6"), "its first full state is Z6");
}

static void the_far_scale_lights_no_path(void) {
    Explorer *explorer = explorer_on("tribonacci");
    size_t lit = 0;
    command(explorer, "walk 3914");
    press(explorer, "G m z z z");
    CHECK_HAS(words_of(explorer), "no path at this scale");
    const Grid *grid = grid_of(explorer, 80, 24);
    for (int cell = 8 * 80; cell < 20 * 80; cell++)
        lit += grid->cells[cell].style == STYLE_PICKED;
    CHECK_COUNT(lit, 1);
}

static void a_question_hides_it(void) {
    Explorer *explorer = explorer_on("tribonacci");
    command(explorer, "walk 2013");
    grid_of(explorer, 200, 50);
    explorer_press(explorer, 'd');
    CHECK_HAS(grid_text(grid_of(explorer, 200, 50)), "The automaton: 278 states");
    command(explorer, "predict state");
    CHECK(!strstr(grid_text(grid_of(explorer, 200, 50)), "The automaton: 278"), "no answer");
}

const Test MAP_TESTS[] = {TEST(every_arrow_is_a_transition_and_every_state_has_its_place),
                          TEST(the_near_scale_has_every_arrow),
                          TEST(marks_stay_in_place_as_the_search_grows),
                          TEST(a_column_is_a_round_of_the_search),
                          TEST(the_lit_cycle_closes_and_the_path_accepts),
                          TEST(arrows_select_only_while_the_map_has_the_focus),
                          TEST(a_click_selects_and_a_second_one_opens),
                          TEST(it_comes_with_play_and_stays_in_a_pause),
                          TEST(its_count_is_that_after_the_merge),
                          TEST(only_the_last_pass_uses_the_names_of_the_reduced_automaton),
                          TEST(the_far_scale_lights_no_path),
                          TEST(a_question_hides_it),
                          {0}};
