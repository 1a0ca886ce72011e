/* The exercises that need an idea. Each is solved from what the student sees, by the definitions
 * on plain strings. All letters here have names of one character. */
#include "src/parse/word.h"
#include "src/teach/pool.h"
#include "src/teach/questions/named.h"
#include "tests/unit/support.h"

enum { LONG_PREFIX = 3000, MOST_ROWS = 8, MOST_CELLS = 10, MOST_STEPS = 6 };

typedef struct {
    WordChoice choice;
    size_t k; /* 0 for sums */
} Case;

static const Case CASES[] = {
    {{"tribonacci", "", ""}, 1},          {{"thue-morse", "", ""}, 1},
    {{"0->001,1->02,2->0", "", ""}, 1},   {{"a->ac,b->acb,c->ab", "", ""}, 1},
    {{"tribonacci", "001", ""}, 1},       {{"tribonacci", "", "additive"}, 0},
    {{"tribonacci", "", "2-abelian"}, 2}, {{"thue-morse", "", "2-abelian"}, 2}};

typedef struct {
    const Case *of;
    Study *study;
    const char *word; /* a long prefix */
    const char *name, *text, *given;
    Question question;
} Shown;

static Verdict verdict_on(const Shown *shown, const char *typed) {
    return question_judge(context, &shown->question, typed).verdict;
}

static size_t number_after(const char *text, const char *lead) {
    REQUIRE(strstr(text, lead));
    return strtoul(strstr(text, lead) + strlen(lead), NULL, 10);
}

static int count_in(const char *text, const char *part) {
    int count = 0;
    for (; (text = strstr(text, part)); text++)
        count++;
    return count;
}

static long sum_of(const char *window) {
    long sum = 0;
    while (*window)
        sum += *window++ - '0';
    return sum;
}

/* The most by which the counts of a strip of k letters differ. */
static int gap_between(const char *left, const char *right, size_t k) {
    int gap = 0;
    const char *both[] = {left, right};
    for (size_t side = 0; side < 2; side++)
        for (const char *at = both[side]; strlen(at) >= k; at++) {
            const char *strip = substring(at, k);
            gap = MAX(gap, abs(count_in(left, strip) - count_in(right, strip)));
        }
    return gap;
}

static bool count_as_one(const char *left, const char *right, size_t k) {
    for (size_t length = 1; length <= k; length++)
        if (gap_between(left, right, length) > 0)
            return false;
    return k > 0 || sum_of(left) == sum_of(right);
}

/* One window of each class, each on a line. With k = n those are all the different windows. */
static const char *classes_of(const char *text, size_t n, size_t k) {
    Text found = text_new();
    for (size_t at = 0, length = strlen(text); at + n <= length; at++) {
        const char *window = substring(text + at, n);
        bool is_new = strstr(text, window) == text + at;
        for (const char *known = found.at; is_new && *known;)
            is_new = !count_as_one(window, next_line(&known), k);
        if (is_new)
            text_add(&found, "%s\n", window);
    }
    return found.at;
}

static void for_drawn(size_t kind, bool (*has)(const Case *), void (*check)(const Shown *)) {
    Dice dice = kind;
    for (const Case *of = CASES; of < CASES + COUNT_OF(CASES); of++) {
        const ScratchMark mark = scratch_mark();
        Shown shown = {.of = of, .study = study_of(choice_text(of->choice))};
        shown.word = seen_text(&shown.study->word, LONG_PREFIX);
        for (size_t round = 0; round < (has(of) ? rounds(24) : 1); round++) {
            MUST(practice_draw(shown.study, kind, round % PRACTICE_LEVELS, &dice, &shown.name));
            REQUIRE(has(of) == (shown.name != NULL));
            if (!shown.name)
                continue;
            MUST(question_named(shown.study, shown.name, &shown.question));
            shown.text = unstyled(shown.question.text);
            shown.given = unstyled(shown.question.given);
            check(&shown);
        }
        scratch_release(mark);
    }
}

static bool any_case(const Case *of) { return of != NULL; }
static bool has_counts(const Case *of) { return of->k > 0; }
static bool has_no_strips(const Case *of) { return of->k < 2; }

static const char *stretch_of(const Shown *shown) {
    const char *stretch = up_to(shown->given, " \n");
    CHECK(strstr(shown->word, stretch) != NULL, shown->name);
    return stretch;
}

static void check_rho(const Shown *shown) {
    const size_t n = number_after(shown->text, "of length ");
    const size_t count = line_count(classes_of(stretch_of(shown), n, shown->of->k));
    CHECK_TEXT(question_key(&shown->question), fmt("%zu", count));
    CHECK_COUNT(line_count(classes_of(shown->word, n, shown->of->k)), count);
}

static void a_stretch_gives_rho(void) { for_drawn(INDEX_OF_SCAN_KIND, any_case, check_rho); }

/* (2,1,0), or a sum. */
static const char *value_of(const Shown *shown, const char *window) {
    const Word *word = &shown->study->word;
    Text counts = text_new();
    for (size_t seen = 0; seen < word_seen_count(word); seen++)
        text_join(&counts, ",", fmt("%d", count_in(window, word_seen_name(word, seen))));
    return shown->of->k == 0 ? fmt("%ld", sum_of(window)) : fmt("(%s)", counts.at);
}

static bool has_asked_value(const Shown *shown, const char *text, size_t n) {
    for (const char *windows = classes_of(text, n, n); *windows;)
        if (strstr(shown->text, fmt(" %s?", value_of(shown, next_line(&windows)))))
            return true;
    return false;
}

static void check_occurs(const Shown *shown) {
    const size_t n = number_after(shown->text, "of length ");
    const bool occurs = has_asked_value(shown, shown->word, n);
    size_t total = 0;
    CHECK_TEXT(question_key(&shown->question), occurs ? "yes" : "no");
    CHECK(has_asked_value(shown, stretch_of(shown), n) == occurs, shown->name);
    for (const char *at = strchr(shown->text, '('); at; at = strchr(at + 1, ','))
        total += strtoul(at + 1, NULL, 10);
    CHECK(shown->of->k == 0 || total == n, shown->name);
}

static void a_vector_occurs_if_the_word_has_it(void) {
    for_drawn(INDEX_OF_OCCURS_KIND, has_no_strips, check_occurs);
}

static bool shows_gap(const Shown *shown, const char *left, const char *right) {
    const char *what = strstr(shown->text, "counts of the ");
    const size_t n = number_after(shown->text, "of length ");
    const char *strip = what ? up_to(strchr(what + strlen("counts of the "), ' ') + 1, " ") : NULL;
    const int gap = strip ? abs(count_in(left, strip) - count_in(right, strip))
                          : gap_between(left, right, shown->of->k);
    return strlen(left) == n && strlen(right) == n && strstr(shown->given, left) &&
           strstr(shown->given, right) && (size_t)gap == number_after(shown->text, "differ by ");
}

static void check_imbalance(const Shown *shown) {
    static const char *const SPELLINGS[] = {"@/#", "@ #", "(@, #)", "@ and #.", "{@ ; #}"};
    const Question *question = &shown->question;
    const size_t n = number_after(shown->text, "of length ");
    /* Also factors that the stretch lacks, and some of another length. */
    const char *windows = fmt("%s%s", classes_of(substring(shown->word, 200), n, n),
                              classes_of(substring(stretch_of(shown), n + 2), n + 1, n + 1));
    size_t mistakes = 0;
    CHECK(number_after(shown->text, "differ by ") >= 2, shown->name);
    for (const char *lefts = windows; *lefts;) {
        const ScratchMark mark = scratch_mark();
        const char *left = next_line(&lefts);
        for (const char *rights = windows; *rights;) {
            const char *right = next_line(&rights);
            const char *typed = replaced(
                replaced(SPELLINGS[random_below(COUNT_OF(SPELLINGS))], "@", left), "#", right);
            CHECK(verdict_on(shown, typed) ==
                      (shows_gap(shown, left, right) ? VERDICT_RIGHT : VERDICT_WRONG),
                  fmt("%s for %s", typed, shown->name));
        }
        scratch_release(mark);
    }
    const char *key = question_key(question);
    CHECK(shows_gap(shown, up_to(key, "/"), key + n + 1), shown->name);
    for (const Mistake *known = question->mistakes; known; known = known->next, mistakes++) {
        const char *wrong = answer_text(&question->form, known->answer);
        CHECK(strlen(wrong) == strlen(key) && !shows_gap(shown, up_to(wrong, "/"), wrong + n + 1),
              fmt("%s for %s", wrong, shown->name));
        CHECK_TEXT(question_judge(context, question, wrong).hint, known->hint);
    }
    CHECK(mistakes >= 3, shown->name);
}

static void every_pair_with_the_gap_is_right_and_no_other(void) {
    for_drawn(INDEX_OF_IMBALANCE_KIND, has_counts, check_imbalance);
}

typedef struct {
    const char *at[MOST_ROWS][MOST_CELLS];
    size_t count;
} Cells;

static Cells cells_of(const char *block) {
    Cells cells = {0};
    for (; *block; cells.count++) {
        const char *line = next_line(&block);
        REQUIRE(cells.count < MOST_ROWS);
        for (size_t column = 0; *line && column < MOST_CELLS; line += *line == '\t')
            cells.at[cells.count][column++] = trimmed(take_up_to(&line, "\t"));
    }
    return cells;
}

/* How far a row's sum, or its count of each letter or strip, is from that of its window. */
static const char *error_of(const Shown *shown, const char *const *row) {
    const char *window = row[1];
    const char *stated = row[2];
    const size_t k = shown->of->k;
    Text errors = text_new();
    if (k == 0)
        return fmt("%ld", strtol(stated, NULL, 10) - sum_of(window));
    if (k == 1)
        for (const char *real = value_of(shown, window); real; real = strchr(real + 1, ',')) {
            text_add(&errors, "%ld ", strtol(stated + 1, NULL, 10) - strtol(real + 1, NULL, 10));
            stated += 1 + strcspn(stated + 1, ",");
        }
    for (const char *strips = k > 1 ? classes_of(substring(shown->word, 99), k, k) : ""; *strips;) {
        const char *strip = next_line(&strips);
        const char *lead = fmt(" %s×", strip);
        const int count = strstr(stated, lead) ? (int)number_after(stated, lead) : 0;
        text_add(&errors, "%d ", count - count_in(window, strip));
    }
    return errors.at;
}

static bool window_follows(const Shown *shown, const Cells *cells, size_t step) {
    const char *const *before = cells->at[step];
    const char *const *row = cells->at[step + 1];
    CHECK(starts_with(row[1], before[1] + 1), shown->name);
    CHECK(!strpbrk(error_of(shown, cells->at[1]), "123456789"), shown->name);
    return same_text(error_of(shown, before), error_of(shown, row)) &&
           (shown->of->k < 2 || *row[2] == *row[1]);
}

static bool digit_follows(const Shown *shown, const Cells *cells, size_t step) {
    const char *const *row = cells->at[step];
    const size_t before =
        step == 1 ? number_after(shown->text, "write ") : number_after(cells->at[step - 1][4], "");
    const size_t weight = number_after(row[2], "");
    CHECK_COUNT(number_after(row[1], ""), before);
    return number_after(row[3], "") == before / weight &&
           number_after(row[4], "") == before % weight;
}

static bool state_follows(const Shown *shown, const Cells *cells, size_t step) {
    enum { TABLE = 5 };
    const char *const *row = cells->at[step];
    const size_t digit = number_after(row[2], "");
    const Automaton *automaton = automaton_of(shown->study, STAGE_REDUCED);
    size_t line = 1;
    CHECK_TEXT(row[1], step == 1 ? "q0" : cells->at[step - 1][3]);
    while (!same_text(cells->at[line][TABLE], row[1]))
        REQUIRE(++line < cells->count && cells->at[line][TABLE]);
    const char *next = cells->at[line][TABLE + 1 + digit];
    CHECK_TEXT(next, fmt("q%u", automaton_next(automaton, (Id)number_after(row[1], "q"), digit)));
    return same_text(next, row[3]);
}

static void check_fault(const Shown *shown) {
    const Cells cells = cells_of(shown->given);
    const bool is_window = same_text(cells.at[0][1], "window");
    bool (*const other)(const Shown *, const Cells *, size_t) =
        same_text(cells.at[0][1], "from") ? state_follows : digit_follows;
    Text faulty = text_new();
    for (size_t step = 1; step + is_window < cells.count; step++)
        if (!(is_window ? window_follows : other)(shown, &cells, step))
            text_add(&faulty, "%zu", step);
    CHECK_TEXT(fmt("%s: %s", shown->name, faulty.at),
               fmt("%s: %s", shown->name, question_key(&shown->question)));
}

static void just_one_step_does_not_follow(void) {
    for_drawn(INDEX_OF_FAULT_KIND, any_case, check_fault);
}

static void a_bank_has_many_variants_and_no_answer_worth_guessing(void) {
    enum { DRAWS = 600 };
    static const size_t KINDS[][2] = {{INDEX_OF_SCAN_KIND, 2},
                                      {INDEX_OF_OCCURS_KIND, 2},
                                      {INDEX_OF_IMBALANCE_KIND, 8},
                                      {INDEX_OF_FAULT_KIND, MOST_STEPS}};
    Study *study = study_of("tribonacci");
    Dice dice = 1;
    for (size_t i = 0; i < COUNT_OF(KINDS); i++) {
        const ScratchMark mark = scratch_mark();
        Interner *looks = scratch_interner(context);
        Text keys = text_new();
        Pool pool;
        MUST(pool_make(study, KINDS[i][0], &pool));
        for (size_t draw = 0; draw < DRAWS; draw++) {
            Question question;
            Id id = 0;
            MUST(question_named(study, pool_draw(&pool, &dice), &question));
            const char *look = fmt("%s%s", question.text, question.given);
            MUST(interner_add(context, looks, look, strlen(look), &id));
            text_add(&keys, "<%s>\n", question_key(&question));
        }
        CHECK(interner_count(looks) >= 100,
              fmt("%zu of %s", interner_count(looks), practice_kind(KINDS[i][0])->name));
        for (const char *rest = keys.at; *rest;) {
            const char *key = next_line(&rest);
            CHECK((size_t)count_in(keys.at, key) * KINDS[i][1] < DRAWS * 4 / 3, key);
        }
        scratch_release(mark);
    }
}

static void what_makes_no_sense_is_refused_with_the_cause(void) {
    static const struct {
        WordChoice choice;
        const char *name, *cause;
    } REFUSED[] = {
        {{"tribonacci", "", ""}, "scan 3 01020", "shows only 3 of the 4 vectors"},
        {{"tribonacci", "", ""}, "scan 3 0110201", "not a factor"},
        {{"tribonacci", "", ""}, "occurs (1,2,0) 01020", "shows only 3 of the 4 vectors"},
        {{"tribonacci", "", ""}, "occurs (4,-1,0) 0102010010", "none below 0"},
        {{"tribonacci", "", "2-abelian"}, "occurs (2,1,0) 0102010010", "does not decide"},
        {{"fibonacci", "", ""}, "imbalance 3 0100101001001", "no imbalance"},
        {{"tribonacci", "", "additive"}, "imbalance 3 01020100102", "keeps none"},
        {{"tribonacci", "", ""}, "imbalance 3 01020100102 01", "must have 1 letter"},
        {{"tribonacci", "", ""}, "fault 4 window 3 010201", "has 3 steps"},
        {{"tribonacci", "", ""}, "fault 1 window 3", "write fault STEP window N W"},
        {{"tribonacci", "", ""}, "fault 1 walk 2013", "too big to do by hand"},
        {{"tribonacci", "", "additive"}, "fault 3 walk 6", "choose another step"},
        {{"thue-morse", "", ""}, "fault 1 digits 20", "greedy"}};
    for (size_t i = 0; i < COUNT_OF(REFUSED); i++) {
        Question question;
        Study *study = study_of(choice_text(REFUSED[i].choice));
        CHECK(question_named(study, REFUSED[i].name, &question) != STATUS_OK, REFUSED[i].name);
        CHECK_HAS(context->message, REFUSED[i].cause);
    }
}

const Test IDEA_TESTS[] = {TEST(a_stretch_gives_rho),
                           TEST(a_vector_occurs_if_the_word_has_it),
                           TEST(every_pair_with_the_gap_is_right_and_no_other),
                           TEST(just_one_step_does_not_follow),
                           TEST(a_bank_has_many_variants_and_no_answer_worth_guessing),
                           TEST(what_makes_no_sense_is_refused_with_the_cause),
                           {0}};
