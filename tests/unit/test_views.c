#include <string.h>

#include "tests/unit/driver.h"
#include "ui/app/completion.h"
#include "ui/views/view.h"

static const char *const WORDS[] = {"tribonacci",
                                    "fibonacci",
                                    "001/00",
                                    "001/2/01",
                                    "0->10,1->0",
                                    "0->00",
                                    "0 -> 0^{11}, 10; 10 -> 0",
                                    "語/語é"};

static void steps_forward_and_as_many_back_give_the_same_screen(void) {
    for (size_t i = 0; i < COUNT_OF(WORDS) * VIEW_COUNT; i++) {
        const ScratchMark mark = scratch_mark();
        Explorer *explorer = explorer_on(WORDS[i / VIEW_COUNT]);
        const char *screens[40];
        size_t steps = 0;
        command(explorer, fmt("view %s", VIEWS[i % VIEW_COUNT]->name));
        for (; steps < COUNT_OF(screens); steps++) {
            const Place before = explorer->workspace.place;
            screens[steps] = screen_of(explorer);
            press(explorer, "Space");
            if (places_agree(&before, &explorer->workspace.place))
                break;
        }
        CHECK(!explorer->workspace.trouble[0] &&
                  (steps > 0 || word_letter_count(&explorer->workspace.study->word) == 1),
              screen_of(explorer));
        while (steps-- > 0) {
            press(explorer, "Backspace");
            CHECK_TEXT(screen_of(explorer), screens[steps]);
        }
        scratch_release(mark);
    }
}

static void check_that_every_step_fits(void) {
    Explorer *explorer = explorer_on("tribonacci");
    for (bool over = false; !over;) {
        const ScratchMark mark = scratch_mark();
        press(explorer, "Space");
        const char *screen = screen_of(explorer);
        CHECK(explorer->workspace.extent.max_scroll_x == 0 && !strstr(screen, shown("↓│")), screen);
        over = strstr(screen, "The search is over") != NULL;
        scratch_release(mark);
    }
    CHECK_HAS(screen_of(explorer), "56 pairs and 277 sets, and nothing new at k = 22");
}

static void every_step_of_the_tribonacci_search_fits_80_columns(void) {
    check_that_every_step_fits();
    glyphs_use_ascii(true);
    check_that_every_step_fits();
}

/* Each row is some keys, or a command after a colon, and what the screen must then say. */
static void check_script(const char *word, const char *const (*rows)[2], size_t count) {
    Explorer *explorer = explorer_on(word);
    for (size_t i = 0; i < count; i++) {
        if (rows[i][0][0] == ':' || rows[i][0][0] == '/')
            explorer_enter(explorer, rows[i][0][0] == ':' ? PROMPT_COMMAND : PROMPT_FIND,
                           rows[i][0] + 1);
        else
            press(explorer, rows[i][0]);
        CHECK_HAS(words_of(explorer), rows[i][1]);
    }
}

static void the_search_can_be_steered(void) {
    static const char *const SCRIPT[][2] = {
        {"Space", "Z(1) = {ζ1, ζ2, ζ3}"},
        {"r", "Round 1: unite D1 over Z1"},
        {"r", "111 is no normal representation"},
        {"R", "Round 1: unite D1 over Z1"},
        {":until zeta11", "The piece 20/02 has not been seen before: it is ζ11."},
        {":until Z100", "δ(86,0) = 100"},
        {"s", "─ n = 655:"},
        {":round 14", "200 sets"},
        {"Up Up Enter", "The set Z"},
        {"q", "Round 14"},
        {":until zeta56", "Round 15"},
        {":until Z278", "there is no such set"},
        {":round 23", "ends with round 22"},
        {":show Z5", "Z5 = Z(6)"},
        {"Enter", "The pair ζ1"},
        {"Backspace", "The set Z5"},
        {"s", "─ n = 6:"},
        {"Tab", "Round 15"},
        {"Esc g", "before its first step"},
        {":step 5", "D1(ζ1)"},
        {"End", "277 sets"}};
    check_script("tribonacci", SCRIPT, COUNT_OF(SCRIPT));
}

static void a_walk_keeps_its_place_and_explains_itself(void) {
    static const char *const SCRIPT[][2] = {
        {":2013", "2013 − 1705 = 308"},
        {":step 4", "δ(4,1) = 10. The pairs of Z10 give 3 different vectors, so ρ(8) = 3."},
        {"a", "reduced automaton, 68 states"},
        {"Space", "δ(9,0) = 13."},
        {":walk 12x", "Error: '12x' is not a number"},
        {"a a", "δ(10,0) = 15."},
        {"G", "ρ(2013) = 4"},
        {"g 1 1 1", "111 is no normal representation: it has 3 ones in a row. It adds up to 7, "
                    "which is written 1000."},
        {"u", "ρ(3) = 4"},
        {":walk 1001", "1001 is read as a decimal number"},
        {":walk 10^100", "378 digits"},
        {"G", "ρ(10^100) = 4"},
        {"s", "must be from 1 to 100000"},
        {":word 6-bonacci", "states have no global numbers"},
        {"G", "ρ(10^100) = 67"},
        {":word narayana", "The letter is now 0"},
        {"1 1", "after 1 only 0 can come"},
        {":word 0->0,1->1", "is finite"},
        {"0", "Narayana"}};
    check_script("tribonacci", SCRIPT, COUNT_OF(SCRIPT));
}

static void the_other_views_show_the_papers_results(void) {
    static const char *const SCRIPT[][2] = {
        {":window 3", "prefix 010"},
        {"r r r", "the window is 101, with the vector (1,2,0). That is new."},
        {"G", "ρ(3) = 4, by counting"},
        {":window 100001", "exceeds the limit of 100000"},
        {":shift 1", "Z(1) = {ζ1,ζ2,ζ3}"},
        {"1", "Z(3) = {ζ1,ζ2,ζ4,ζ7} holds ψ0 ψ1 ψ2 ψ3, so ρ(3) = 4."},
        {"1", "written 1000"},
        {"G", "A longer prefix gives no new piece"},
        {":view reduce", "278 states"},
        {"r", "278 states have become 168"},
        {"G", "Moore's algorithm merges no more"},
        {":value 3", "( q0 )─1─>((q1))─0─>((q2))─0─>((q4))"},
        {"1 0 0 1", "which accepts. That is n = 8"},
        {"1", "which rejects"},
        {":value 8", "no n ≥ 1 with ρ(n) = 8"},
        {"G", "conjecture holds"},
        {":plot rho 300..400", "ρ(300)"},
        {":step 42", "ρ(342) = 6"},
        {"Down", "202 numbers"},
        {"v", "ρ(342) = 6: one point"},
        {"v", "Rauzy fractal"},
        {"Enter", "n = 342 on the full"},
        {":table sets", "Row 1 of 277"},
        {"/Z27", "Row 27 of"},
        {"/zeta56", "Row 2"},
        {"/nothing", "no row of this table"},
        {":word 4-bonacci", "of 66880"},
        {"/Z66880", "Row 66880 of"},
        {":plot rauzy", "no Rauzy fractal in the plane"},
        {":view reduce", "66881 states"},
        {"G", "merges 17 more, and leaves 5648"},
        {":value 6", "((q3))─0─>((q4))─0─>((q5))"},
        {":until zeta641", "< > scroll"},
        {"q", "Press q again"},
        {"Esc ?", "The keys here"},
        {"?", "Symbols"},
        {":rho 7^150 -w tribonacci", "[127 digits] 4"},
        {":count 1..7^150", "digits] 5"}};
    check_script("tribonacci", SCRIPT, COUNT_OF(SCRIPT));
}

static void long_lists_scroll_or_are_shortened_without_misleading(void) {
    static const char *const SCRIPT[][2] = {
        {":table pairs", "Row 1 of"},
        {"G", "ζ51 010010201010… 201020100102… ζ1 ζ6 ζ11 … ζ1 ζ4 ζ6 ζ8 … ψ0 ψ2 ψ3 ψ8"},
        {">", "ζ51 010010201010201001020102 201020100102010102010010"},
        {"<", "ψ0 ψ2 ψ3 ψ8"},
        {":value 7", ">q0 q0 q1 no"},
        {"1 0 0 1", ">q9 q13 q11 no"},
        {":view reduce", "Z3 Z5 Z7 4"},
        {"Space", ">Z7 Z5 Z7 4"},
        {":plot rho 1..64 -w 6-bonacci",
         "A row holds 2 values. Left out by these n: 7 to 9, 11, 12, 14,"},
        {"g", "6–7 ┤"},
        {":walk 10^100", "no global numbers"},
        {"G d", "↓ 28 more"},
        {"Down Down", "↑ 3 more"},
        {"Up Up", "↓ 28 more"}};
    check_script("tribonacci", SCRIPT, COUNT_OF(SCRIPT));
}

static void other_words_are_explained_by_their_own_rules(void) {
    static const char *const SCRIPT[][2] = {{":shift 5", "Old cuts"},
                                            {":step 4", "No cut falls, for 1 enters next."},
                                            {":step 3", "An old cut stays here"},
                                            {":value 2", "( q0 )─1─>(( q1 ))─2─>(( q2 ))"},
                                            {"G", "does not apply to this word"},
                                            {":word 001/01", "conjecture"},
                                            {":view search", "before its first step"},
                                            {"Space Space", "θ1 (ψ0, 0, 0[0]1) begun"},
                                            {":table triples", "with L = 2"}};
    check_script("pell", SCRIPT, COUNT_OF(SCRIPT));
}

/* 01/2/02 writes 25 as 101101, and the greedy rule gives 110000. */
static void the_greedy_rule_is_stated_only_where_it_is_true(void) {
    static const char *const SCRIPT[][2] = {
        {":walk 25", "each counts the blocks that fit"},
        {":walk 25", "adds 16 5 3 1"},
        {":word narayana", ""},
        {":walk 25", "each weight is taken as often as it fits"},
        {":word tribonacci", ""},
        {":walk --digits 111", ""},
        {"Backspace Backspace Backspace", "not its normal representation"}};
    check_script("01/2/02", SCRIPT, COUNT_OF(SCRIPT));
    Explorer *explorer = explorer_on("01/2/02");
    command(explorer, "walk 25");
    command(explorer, "step 1");
    command(explorer, "predict digit");
    explorer_enter(explorer, PROMPT_ANSWER, "1");
    CHECK_HAS(words_of(explorer), "a 1 would need 12, and only 9 is left");
    Study *study = study_of("01/2/02");
    const char *sheet = result_of(study, "worksheet --seed 10 --count 2 --key");
    CHECK(!strstr(sheet, "Go through the weights") && strstr(sheet, "in digits, one a column"),
          sheet);
    CHECK_HAS(result_of(study, "walk --digits 110000"), "is no valid representation");
    CHECK_HAS(result_of(study_of("narayana"), "walk --digits 11"), "is no normal representation");
    CHECK_HAS(result_of(study_of("narayana"), "worksheet --seed 10 --count 2"),
              "Go through the weights");
}

static void a_small_values_view_keeps_the_witnesses_and_points_to_the_shares(void) {
    Explorer *explorer = explorer_on("tribonacci");
    command(explorer, "view values");
    CHECK(!strstr(words_of(explorer), ":count"), "the shares fit");
    CHECK_HAS(grid_text(grid_of(explorer, 50, 14)), ":count 1..10^12");
    context->budget = 8 << 20;
    command(explorer, "word 6-bonacci");
    command(explorer, "view values");
    CHECK_HAS(words_of(explorer), "eigenvalues");
    CHECK_HAS(single_spaced(grid_text(grid_of(explorer, 50, 14))), ">0 2 65 3840 65");
}

static void one_key_brings_the_other_panels(void) {
    static const char *const ROWS[][3] = {{"until zeta11", "11 pairs", "New sets per round"},
                                          {"until Z5", "5 sets", "Algorithm"},
                                          {"step 1", "Parikh vectors", "loop"}};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        Explorer *explorer = explorer_on("tribonacci");
        command(explorer, "walk 2013");
        command(explorer, ROWS[i][0]);
        CHECK_LACKS(grid_text(grid_of(explorer, 200, 50)), ROWS[i][2]);
        CHECK_HAS(screen_of(explorer), ROWS[i][1]);
        CHECK_HAS(screen_of(explorer), "d details");
        press(explorer, "d");
        CHECK_HAS(screen_of(explorer), ROWS[i][2]);
        press(explorer, "d");
        CHECK_LACKS(screen_of(explorer), ROWS[i][2]);
    }
}

static void the_weights_are_those_of_the_number_so_far(void) {
    static const char *const SCRIPT[][2] = {{":walk 2013", "weight 1705 927"},
                                            {":step 4", "weight 7 4 2 1 digit 1 0 0 [1]"},
                                            {"Space", "weight 13 7 4 2 1 digit 1 0 0 1 [0]"},
                                            {":walk 22 -w thue-morse", "weight 16 8 4 2 1 digit"}};
    check_script("tribonacci", SCRIPT, COUNT_OF(SCRIPT));
}

static int row_below_view(Explorer *explorer) {
    const Screen screen = explorer_draw(explorer, 120, 60);
    const int row = screen.view.top + screen.view.height;
    CHECK(box_cell(screen.box, 0, row - 1)->code == U'─', "the view ends in its rule");
    CHECK(box_cell(screen.box, 1, row)->code != ' ', "the sentence follows");
    return row;
}

static void the_sentence_stays_near_the_picture_and_holds_still(void) {
    Explorer *explorer = explorer_on("tribonacci");
    size_t moves = 0;
    press(explorer, "Space");
    for (int step = 0, row = row_below_view(explorer); step < 100; step++) {
        press(explorer, "Space");
        moves += row != row_below_view(explorer);
        row = row_below_view(explorer);
        CHECK(row < 24, "as near as on a small terminal");
    }
    CHECK_COUNT(moves, 1);
}

static void a_large_terminal_shows_more(void) {
    static const char *const ROWS[][3] = {
        {"walk 2013", "step 7", "1001000  51  Z7     4"},
        {"window 3", "step 12", "vector no.  1 2 3 2 1 1 1 1 2 3 2 1 4"},
        {"view reduce", "step 2", "✓Z3     Z5    Z7    4"},
        {"shift 11", "step 0", "ζ10\n\n A cut falls"}};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        Explorer *explorer = explorer_on("tribonacci");
        command(explorer, ROWS[i][0]);
        command(explorer, ROWS[i][1]);
        grid_of(explorer, 200, 40);
        explorer_press(explorer, 'd');
        CHECK_HAS(grid_text(grid_of(explorer, 200, 40)), ROWS[i][2]);
    }
}

static void a_new_radius_is_a_step_of_its_own(void) {
    Explorer *explorer = explorer_on("tribonacci");
    command(explorer, "word tribonacci --method triples");
    for (int step = 0; step < 100 && !strstr(screen_of(explorer), "is too small"); step++)
        press(explorer, "Space");
    CHECK_HAS(words_of(explorer), "starts afresh, with L = 2");
    press(explorer, "Space");
    CHECK_HAS(screen_of(explorer), "the triples for n = 0, with L = 2");
}

static void tabs_links_and_hints_can_be_clicked(void) {
    Explorer *explorer = explorer_on("tribonacci");
    click_on(explorer, "G finish");
    CHECK_HAS(screen_of(explorer), "The search is over");
    click_on(explorer, "Reduce");
    CHECK_HAS(screen_of(explorer), "[Reduce]");
    command(explorer, "show Z5");
    click_on(explorer, "ζ11");
    CHECK_HAS(screen_of(explorer), "The pair ζ11");
    click_on(explorer, "q back");
    CHECK_HAS(screen_of(explorer), "The set Z5");
}

static void the_prompt_completes_from_the_table_of_commands(void) {
    CHECK_COUNT(line_count(completions("", "")), COMMAND_COUNT);
    CHECK_HAS(completions("table ", "a"), "automaton\n");
    CHECK_TEXT(completions("export --format ", ""), "svg\nwalnut\ndot\ntikz\njflap\n");
    CHECK_HAS(completions("info -w ", "t"), "thue-morse\n");
    CHECK(!completions("check ", ""), "a file's name is readline's to complete");
}

static void the_manual_has_every_command_option_and_key(void) {
    Input *input = NULL;
    Text text = text_new();
    MUST(input_open(context, source_path("man/abelia.1"), &input));
    for (const char *line = ""; line;) {
        text_add(&text, "%s \n", replaced(replaced(line, "\\-", "-"), "\"", ""));
        MUST(input_line(input, &line));
    }
    const char *keys = strstr(text.at, ".SH KEYS");
    REQUIRE(keys);
    for (size_t i = 0; i < COMMAND_COUNT; i++)
        CHECK(strstr(text.at, fmt("\\fB%s\\fR", COMMANDS[i].name)), COMMANDS[i].name);
    for (size_t i = 0; i < OPTION_END; i++)
        CHECK(strstr(text.at, fmt("\\fB--%s\\fR", OPTIONS[i].name)), OPTIONS[i].name);
    Text headings = text_new();
    while (*keys && !starts_with(keys, ".SH SPELLINGS")) {
        const char *line = next_line(&keys);
        text_put(&headings, starts_with(line, ".B") ? line : "");
    }
    for (Action action = 0; action < ACTION_NONE; action++)
        CHECK(strstr(headings.at, fmt(" %s ", binding_text(action))), binding_text(action));
}

static void do_something(Explorer *explorer) {
    static const char *const LINES[] = {"walk 10^40",
                                        "walk 0",
                                        "predict",
                                        "until Z3",
                                        "show zeta2",
                                        "show q1",
                                        "why Z1 Z2",
                                        "value 3",
                                        "plot lattice 7",
                                        "plot rauzy",
                                        "compare pell",
                                        "compare off",
                                        "mouse off",
                                        "window 40",
                                        "shift 33",
                                        "round 2",
                                        "table digits 10^30",
                                        "lesson search",
                                        "lesson off",
                                        "practice --seed 1",
                                        "info",
                                        "step -3",
                                        "predict rho",
                                        "help",
                                        "",
                                        "nonsense"};
    static const char *const ANSWERS[] = {"1", "1 2", "yes", "Z2", "", "(1,1,1)", "?"};
    static const Action WHEEL[] = {ACTION_UP, ACTION_DOWN, ACTION_SCROLL_LEFT, ACTION_SCROLL_RIGHT};
    const Binding *binding = &BINDINGS[random_below(ACTION_NONE)];
    const size_t choice = random_below(1000);
    if (explorer->workspace.prompt == PROMPT_COMMAND)
        command(explorer, LINES[random_below(COUNT_OF(LINES))]);
    else if (explorer->workspace.prompt != PROMPT_NONE)
        explorer_enter(explorer, explorer->workspace.prompt,
                       ANSWERS[random_below(COUNT_OF(ANSWERS))]);
    else if (explorer->workspace.tempo != TEMPO_STILL && choice < 500)
        explorer_tick(explorer);
    else if (choice < 3)
        command(explorer, fmt("word %s", WORDS[random_below(COUNT_OF(WORDS))]));
    else if (choice < 80)
        explorer_click(explorer, (int)random_below((size_t)explorer->width),
                       (int)random_below((size_t)explorer->height));
    else if (choice < 110)
        explorer_scroll(explorer, WHEEL[choice % COUNT_OF(WHEEL)]);
    else if (choice < 140)
        explorer_press(explorer, (Key) "mzi"[choice % 3]);
    else if (choice < 320)
        explorer_press(explorer, (Key) " 01"[choice % 3]);
    else
        explorer_press(explorer, binding->keys[binding->keys[1] ? random_below(2) : 0]);
}

static void check_drawing_and_fields(Explorer *explorer, int width, int height) {
    Workspace *workspace = &explorer->workspace;
    const Place wanted = workspace->place;
    CHECK_TEXT(grid_text(grid_of(explorer, width, height)),
               grid_text(grid_of(explorer, width, height)));
    CHECK(places_agree(&wanted, &workspace->place), "drawing changes nothing");
    /* A field that its table leaves out would change the screen. */
    const char *screen = grid_text(grid_of(explorer, width, height));
    for (size_t view = 0; view < VIEW_COUNT; view++) {
        workspace->place.states[view] = (ViewState){{0}};
        for (const StateField *field = VIEWS[view]->fields; field->size > 0; field++)
            memcpy(workspace->place.states[view].bytes + field->offset,
                   wanted.states[view].bytes + field->offset, field->size);
    }
    CHECK_TEXT(grid_text(grid_of(explorer, width, height)), screen);
}

static void random_keys_and_sizes_do_no_harm(void) {
    Explorer *explorer = explorer_on("tribonacci");
    size_t visits[VIEW_COUNT] = {0};
    const int presses = (int)rounds(10000);
    for (int count = 0, width = 80, height = 24; count < presses; count++) {
        const ScratchMark mark = scratch_mark();
        if (random_below(50) == 0) {
            const bool any = random_below(8) == 0;
            width = any ? 1 + (int)random_below(300) : 45 + (int)random_below(45);
            height = any ? 1 + (int)random_below(100) : 12 + (int)random_below(16);
        }
        /* The last lesson spends seconds on the 5-bonacci word, and is tested elsewhere. */
        if (starts_with(kept_text(&explorer->workspace.texts, explorer->player.source), "beyond")) {
            command(explorer, "lesson off");
            command(explorer, "word tribonacci");
        }
        glyphs_use_ascii(count / 500 % 4 == 3);
        do_something(explorer);
        visits[explorer->workspace.place.view]++;
        const char *screen = grid_text(grid_of(explorer, width, height));
        bool clean = line_count(screen) == (size_t)height;
        for (const char *at = screen; *at; at++)
            clean &=
                (*at >= ' ' && *at != 0x7f) || *at == '\n' || (*at & 0x80 && !glyphs_are_ascii());
        if (!clean)
            CHECK(false, screen);
        if (count % 100 == 0)
            check_drawing_and_fields(explorer, width, height);
        scratch_release(mark);
    }
    for (size_t view = 0; view < VIEW_COUNT; view++)
        CHECK(visits[view] > (size_t)presses / 100, VIEWS[view]->name);
}

const Test VIEW_TESTS[] = {TEST(steps_forward_and_as_many_back_give_the_same_screen),
                           TEST(every_step_of_the_tribonacci_search_fits_80_columns),
                           TEST(the_search_can_be_steered),
                           TEST(a_walk_keeps_its_place_and_explains_itself),
                           TEST(the_other_views_show_the_papers_results),
                           TEST(long_lists_scroll_or_are_shortened_without_misleading),
                           TEST(other_words_are_explained_by_their_own_rules),
                           TEST(the_greedy_rule_is_stated_only_where_it_is_true),
                           TEST(one_key_brings_the_other_panels),
                           TEST(the_weights_are_those_of_the_number_so_far),
                           TEST(the_sentence_stays_near_the_picture_and_holds_still),
                           TEST(a_large_terminal_shows_more),
                           TEST(a_small_values_view_keeps_the_witnesses_and_points_to_the_shares),
                           TEST(a_new_radius_is_a_step_of_its_own),
                           TEST(tabs_links_and_hints_can_be_clicked),
                           TEST(the_prompt_completes_from_the_table_of_commands),
                           TEST(the_manual_has_every_command_option_and_key),
                           TEST(random_keys_and_sizes_do_no_harm),
                           {0}};
