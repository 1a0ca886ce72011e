/* Slow motion: its workings against the definitions, and its keys against the usual steps. */
#include <string.h>

#include "engine/search/pairs.h"
#include "src/explain/marks.h"
#include "src/parse/word.h"
#include "src/slow/block_sum.h"
#include "src/slow/slow_step.h"
#include "src/slow/union_parts.h"
#include "src/study/closing.h"
#include "tests/unit/driver.h"

static const char *const WORDS[] = {"tribonacci", "fibonacci",  "4-bonacci",
                                    "pell",       "01/2/0",     "001/01",
                                    "001/2/01",   "thue-morse", "0 -> 0^{11}, 10; 10 -> 0"};

static Pair random_pair(const Word *word) {
    const size_t length = 1 + random_below(14);
    Letter *upper = scratch_allocate(length, 1);
    Letter *lower = scratch_allocate(length, 1);
    for (size_t i = 0; i < length; i++) {
        const size_t other = i - random_below(MIN(i, 3) + 1);
        upper[i] = (Letter)random_below(word_letter_count(word));
        lower[i] = lower[other];
        lower[other] = upper[i];
    }
    return (Pair){{upper, length}, {lower, length}};
}

static Parikh difference_by_counting(Pair rows, size_t columns) {
    Parikh difference = parikh_of(factor_part(rows.lower, 0, columns));
    parikh_add(&difference, factor_part(rows.upper, 0, columns), -1);
    return difference;
}

static void check_columns(const SplitWorking *working) {
    const Pair rows = split_whole(working->rows);
    const Parikh zero = {0};
    for (size_t columns = 1; columns <= rows.upper.count; columns++) {
        const Parikh wanted = difference_by_counting(rows, columns);
        const Parikh found = split_difference(working, columns);
        const bool may_cut = columns == rows.upper.count || !cuts_need_zero(working->word) ||
                             rows.lower.at[columns] == 0;
        CHECK(parikh_equal(&found, &wanted), "the running difference");
        CHECK(split_cuts_after(working, columns) == (may_cut && parikh_equal(&wanted, &zero)),
              "a cut falls at zero");
    }
}

static void check_loops(const SplitWorking *working) {
    const Split *rows = working->rows;
    for (size_t piece = 0; piece < rows->ends.count; piece++) {
        const IdSpan visits = split_visits(working, split_begin(rows, piece), rows->ends.at[piece]);
        Interner *vect = scratch_interner(context);
        MUST(pair_vectors(context, working->word, split_piece(rows, piece), vect,
                          scratch_ids(context), scratch_ids(context)));
        CHECK_COUNT(visits.count, interner_count(vect));
        for (size_t i = 0; i < visits.count; i++)
            CHECK(interner_find(vect, interner_key(working->points, visits.at[i]),
                                interner_size(working->points, visits.at[i])) != NO_ID,
                  "a visited point is in Vect");
    }
}

static void a_split_cuts_at_zero_and_its_loops_visit_vect(void) {
    size_t checked = 0;
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        const Study *study = study_of(WORDS[i]);
        for (int round = 0; round < 100; round++) {
            const ScratchMark mark = scratch_mark();
            const size_t chapter = random_below(3);
            const SplitTask task = {.result = "D",
                                    .pair = random_pair(&study->word),
                                    .applies_phi = chapter > 0,
                                    .digit = chapter == 2,
                                    .naming = naming_of_study(study)};
            SlowStep step;
            MUST(slow_step_of_split(study, &task, &step));
            if (step.kind == SLOW_SPLIT) {
                check_columns(&step.split);
                check_loops(&step.split);
                checked++;
            }
            scratch_release(mark);
        }
    }
    CHECK(checked > 700, "most pairs have their image");
}

static void check_pieces(const SearchScene *scene, const SplitWorking *working) {
    const Moment *moment = &scene->moment;
    const IdSpan wanted = moment->kind == STEP_START
                              ? scene_members(scene, moment->result)
                              : elements_image(scene->elements, moment->element, moment->prefix);
    size_t different = 0;
    size_t fresh = 0;
    for (size_t piece = 0; piece < working->rows->ends.count; piece++) {
        const PieceFacts facts = working->pieces[piece];
        CHECK(facts.number ==
                  pairs_find(scene->elements, wanted, split_piece(working->rows, piece)),
              facts.name);
        different += !facts.repeats;
        fresh += facts.is_new;
    }
    CHECK_COUNT(different, wanted.count);
    CHECK_COUNT(fresh, moment->elements - moment->elements_before);
}

static void check_gains(const SearchScene *scene) {
    const IdSpan wanted = scene_members(scene, scene->moment.result);
    size_t gained = 0;
    for (size_t member = 0; member < scene_members(scene, scene->moment.state).count; member++) {
        const IdSpan gain = union_gain(scene, member);
        for (size_t i = 0; i < gain.count; i++)
            CHECK(span_has(wanted, gain.at[i]), "what is gained is in the union");
        gained += gain.count;
    }
    CHECK_COUNT(gained, wanted.count);
}

/* The sum on the screen must come to the vector that the search has stored. */
static void check_windows(const SearchScene *scene, const TripleImage *image) {
    const Moment *moment = &scene->moment;
    size_t fresh = 0;
    for (size_t i = 0; i < image->leaving.count; i++) {
        const NewWindow *window = &image->windows[i];
        REQUIRE(span_has(elements_image(scene->elements, moment->element, moment->prefix),
                         window->triple));
        const Parikh wanted =
            elements_vector(scene->elements, triples_at(scene->elements, window->triple).vector);
        Parikh sum = image->stretched;
        parikh_add(&sum, window->added, -1);
        parikh_add(&sum, window->dropped, -1);
        parikh_add(&sum, window->passed, window->goes_back ? -1 : 1);
        CHECK(parikh_equal(&sum, &wanted), "the sum of a new window");
        fresh += window->is_new;
    }
    CHECK_COUNT(fresh, moment->elements - moment->elements_before);
}

static void the_parts_of_a_step_add_up_to_what_the_search_found(void) {
    size_t seen[SLOW_DIGIT] = {0};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        Study *study = study_of(WORDS[i]);
        MUST(study_advance(study, 300, UNLIMITED));
        for (size_t number = 1; number <= study->exploration.steps; number++) {
            const ScratchMark mark = scratch_mark();
            const SearchScene scene = search_scene(study, number, false);
            SlowStep step;
            MUST(slow_step_of_search(&scene, &step));
            seen[step.kind]++;
            if (step.kind == SLOW_SPLIT)
                check_pieces(&scene, &step.split);
            else if (step.kind == SLOW_UNION)
                check_gains(&scene);
            else if (step.kind == SLOW_TRIPLE)
                check_windows(&scene, &step.triple);
            scratch_release(mark);
        }
    }
    CHECK(seen[SLOW_SPLIT] > 100 && seen[SLOW_UNION] > 100 && seen[SLOW_TRIPLE] > 100, "all kinds");
}

/* Returns how many of the windows are long enough to have counts. */
static size_t check_block_sums(const SearchScene *scene, const TripleImage *image) {
    size_t checked = 0;
    for (size_t i = 0; i < image->leaving.count; i++) {
        const BlockSum sum = block_sum(scene, image, &image->windows[i]);
        Class class;
        triples_class(scene->elements, image->windows[i].triple, &class);
        for (size_t block = 0; block + 1 < class.count; block++) {
            int32_t total = 0;
            for (size_t term = 0; term < BLOCK_TERMS; term++)
                total += sum.terms[term][block];
            CHECK(total == class.of[1 + block], "the blocks of a new window");
        }
        checked += class.count > 1;
    }
    return checked;
}

static void the_blocks_of_a_new_window_add_up_to_its_class(void) {
    static const WordChoice CHOICES[] = {{"tribonacci", "", "2-abelian"},
                                         {"tribonacci", "001", "3-abelian"},
                                         {"pell", "", "4-abelian"},
                                         {"thue-morse", "", "3-abelian"}};
    for (size_t i = 0; i < COUNT_OF(CHOICES); i++) {
        Study *study = study_of(choice_text(CHOICES[i]));
        size_t checked = 0;
        MUST(study_advance(study, 400, UNLIMITED));
        for (size_t number = 1; number <= study->exploration.steps; number++) {
            const ScratchMark mark = scratch_mark();
            const SearchScene scene = search_scene(study, number, false);
            SlowStep step;
            MUST(slow_step_of_search(&scene, &step));
            if (step.kind == SLOW_TRIPLE)
                checked += check_block_sums(&scene, &step.triple);
            scratch_release(mark);
        }
        CHECK(checked > 100, "windows with counts");
    }
}

static void check_forward_and_back(const char *word, const char *line, const char *keys) {
    const ScratchMark mark = scratch_mark();
    Explorer *explorer = explorer_on(word);
    const char *screens[150];
    size_t parts = 0;
    command(explorer, line);
    press(explorer, keys);
    /* A notice would be gone on the way back. */
    press(explorer, "Space Left");
    for (; parts < COUNT_OF(screens); parts++) {
        const Place before = explorer->workspace.place;
        screens[parts] = screen_of(explorer);
        CHECK(!strstr(screens[parts], "nothing to show"), screens[parts]);
        press(explorer, "Space");
        if (places_agree(&before, &explorer->workspace.place))
            break;
    }
    while (parts-- > 0) {
        press(explorer, "Left");
        CHECK_TEXT(screen_of(explorer), screens[parts]);
    }
    scratch_release(mark);
}

static void parts_forward_and_as_many_back_give_the_same_screen(void) {
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        check_forward_and_back(WORDS[i], "step 2", "i");
        check_forward_and_back(WORDS[i], "round 1", "i");
        check_forward_and_back(WORDS[i], "shift 3", "1 i");
        check_forward_and_back(WORDS[i], "split 00 00", "");
    }
}

static void each_step_gone_through_slowly_counts_as_one(void) {
    static const char *const SEARCHED[] = {"tribonacci", "fibonacci", "001/01"};
    for (size_t i = 0; i < COUNT_OF(SEARCHED); i++) {
        Explorer *slow = explorer_on(SEARCHED[i]);
        Explorer *usual = explorer_on(SEARCHED[i]);
        press(slow, "Space Space i");
        press(usual, "Space Space");
        for (size_t step = 0; step < 40; step++) {
            press(slow, "G Space");
            press(usual, "Space");
        }
        press(slow, "Esc");
        CHECK_TEXT(screen_of(slow), screen_of(usual));
    }
    Explorer *explorer = explorer_on("tribonacci");
    command(explorer, "shift 6");
    command(explorer, "step 5");
    const char *screen = screen_of(explorer);
    press(explorer, "i G Space Space i");
    CHECK_TEXT(screen_of(explorer), screen);
}

static void every_part_of_the_tribonacci_search_fits_80_columns(void) {
    for (int ascii = 0; ascii < 2; ascii++) {
        Explorer *explorer = explorer_on("tribonacci");
        glyphs_use_ascii(ascii);
        press(explorer, "i");
        for (bool over = false; !over;) {
            const ScratchMark mark = scratch_mark();
            press(explorer, "r");
            const char *screen = screen_of(explorer);
            over = strstr(screen, "The search is over") != NULL;
            CHECK(explorer->workspace.extent.max_scroll_x == 0 && !strstr(screen, "↓\n") &&
                      !strstr(screen, "…│") && !strstr(screen, "~|"),
                  screen);
            scratch_release(mark);
        }
    }
}

static void a_pair_of_ones_own_can_be_predicted(void) {
    Explorer *explorer = explorer_on("tribonacci");
    command(explorer, "split 01012 10120");
    command(explorer, "predict");
    CHECK_HAS(words_of(explorer), "Does a cut fall after this column?");
    CHECK(!strstr(screen_of(explorer), "+1"), "the difference is hidden");
    explorer_enter(explorer, PROMPT_ANSWER, "yes");
    CHECK_HAS(words_of(explorer), "Not quite. Below comes 1");
    press(explorer, "Space");
    explorer_enter(explorer, PROMPT_ANSWER, "yes");
    CHECK_HAS(words_of(explorer), "Right.");
    press(explorer, "Space");
    explorer_enter(explorer, PROMPT_ANSWER, "2");
    CHECK_HAS(words_of(explorer), "Right. The piece 01/10 is in the list of pairs: it is ζ2.");
    press(explorer, "Esc G");
    CHECK_HAS(words_of(explorer), "Dec = {ζ2, p1}");
    command(explorer, "split 01 02");
    CHECK_HAS(words_of(explorer), "not abelian equivalent");
    press(explorer, "1");
    CHECK_HAS(words_of(explorer), "D1 of your pair");
    command(explorer, "word 01/2/0");
    command(explorer, "split 01 10");
    press(explorer, "1");
    CHECK_HAS(words_of(explorer), "D1 does not exist");
}

static void shift_explains_the_digit_that_was_typed(void) {
    Explorer *explorer = explorer_on("tribonacci");
    command(explorer, "shift 3");
    press(explorer, "1");
    CHECK_HAS(words_of(explorer), "11 (n = 3) becomes 111 (n = 7)");
    press(explorer, "u");
    CHECK_HAS(words_of(explorer), "n = 3: the word above itself");
    press(explorer, "1 Down Up");
    CHECK_HAS(words_of(explorer), "100 (n = 4) becomes 1000 (n = 7)");
    for (size_t i = 0; i < COUNT_OF(WORDS) * 10; i++) {
        const ScratchMark mark = scratch_mark();
        const size_t n = 1 + random_below(12);
        explorer = explorer_on(WORDS[i % 2 ? 3 : i % 5]);
        command(explorer, fmt("shift %zu", n));
        press(explorer, fmt("%zu", random_below(explorer->workspace.study->word.digit_count)));
        const char *screen = words_of(explorer);
        CHECK(strstr(screen, fmt("(n = %zu) becomes", n)) || strstr(screen, fmt("─ n = %zu:", n)),
              screen);
        scratch_release(mark);
    }
}

static void rows_and_pieces_can_be_clicked(void) {
    Explorer *explorer = explorer_on("tribonacci");
    command(explorer, "until zeta11");
    click_on(explorer, " 102/201");
    CHECK_HAS(screen_of(explorer), "The pair ζ5");
    press(explorer, "q d");
    click_on(explorer, "Z2");
    CHECK_HAS(screen_of(explorer), "The set Z2");
    command(explorer, "shift 1");
    press(explorer, "v");
    explorer_click(explorer, 19, 2);
    CHECK_HAS(screen_of(explorer), "0 leaves, 2 enters");
    click_on(explorer, "ζ3 ");
    CHECK_HAS(screen_of(explorer), "The pair ζ3");
}

static void marks_tell_sets_apart_while_there_are_enough_dots(void) {
    for (size_t count = 1; count <= 96; count++) {
        const MarkScale scale = marks_for_all(count, 12);
        Interner *rows = scratch_interner(context);
        for (Id member = 0; member < count; member++) {
            const char *row = marks_row(&scale, (IdSpan){&member, 1}, (IdSpan){0}, PLAIN);
            Id id = 0;
            MUST(interner_add(context, rows, row, strlen(row), &id));
            CHECK(id == member && width_of(row) <= 12, row);
        }
    }
}

static void random_keys_in_slow_motion_leave_every_screen_whole(void) {
    static const char *const KEYS[] = {"Space", "Space", "Space", "Space", "r", "r", "r", "Left",
                                       "R",     "G",     "g",     ">",     "0", "1", "u"};
    static const char *const LINES[] = {"round 1", "round 3", "shift 1",     "shift 19",
                                        "predict", "step -2", "split 00 00", "step 9"};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        Explorer *explorer = explorer_on(WORDS[i]);
        glyphs_use_ascii(i % 3 == 2);
        for (int count = 0; count < 400; count++) {
            const ScratchMark mark = scratch_mark();
            const int width = 50 + (int)random_below(70);
            const int height = 14 + (int)random_below(24);
            if (explorer->workspace.prompt == PROMPT_ANSWER)
                explorer_enter(explorer, PROMPT_ANSWER, "");
            else if (random_below(15) == 0)
                command(explorer, LINES[random_below(COUNT_OF(LINES))]);
            else if (strstr(screen_of(explorer), "i slowly"))
                press(explorer, "i");
            else if (strstr(screen_of(explorer), "slowly:"))
                press(explorer, KEYS[random_below(COUNT_OF(KEYS))]);
            const char *screen = grid_text(grid_of(explorer, width, height));
            CHECK(!strstr(screen, "nothing to show") && !strstr(screen, "\\u"), screen);
            scratch_release(mark);
        }
    }
}

static void an_own_pair_closes_like_a_page(void) {
    static const char *const KEYS[] = {"q", "Esc", "i"};
    Explorer *explorer = explorer_on("tribonacci");
    command(explorer, "walk 2013");
    press(explorer, "Space");
    const char *before = screen_of(explorer);
    for (size_t i = 0; i < COUNT_OF(KEYS); i++) {
        command(explorer, "split 01 10");
        command(explorer, "split 0102 2010");
        press(explorer, fmt("Space %s", KEYS[i]));
        CHECK_TEXT(screen_of(explorer), before);
    }
}

const Test SLOW_TESTS[] = {TEST(an_own_pair_closes_like_a_page),
                           TEST(a_split_cuts_at_zero_and_its_loops_visit_vect),
                           TEST(the_parts_of_a_step_add_up_to_what_the_search_found),
                           TEST(the_blocks_of_a_new_window_add_up_to_its_class),
                           TEST(parts_forward_and_as_many_back_give_the_same_screen),
                           TEST(each_step_gone_through_slowly_counts_as_one),
                           TEST(every_part_of_the_tribonacci_search_fits_80_columns),
                           TEST(a_pair_of_ones_own_can_be_predicted),
                           TEST(shift_explains_the_digit_that_was_typed),
                           TEST(rows_and_pieces_can_be_clicked),
                           TEST(marks_tell_sets_apart_while_there_are_enough_dots),
                           TEST(random_keys_in_slow_motion_leave_every_screen_whole),
                           {0}};
