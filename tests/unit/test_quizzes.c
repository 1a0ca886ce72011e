/* Question banks, read as Moodle and Canvas read them and solved from their text alone. */
#include <math.h>
#include <stdio.h>
#include <unistd.h>

#include "src/teach/lessons/library.h"
#include "src/teach/questions/kinds.h"
#include "tests/unit/bank_reader.h"
#include "tests/unit/solver.h"

#define FOR_OPTIONS(option, item)                                                                  \
    for (const ReadOption *(option) = (item)->options; (option) < (item)->options + (item)->count; \
         (option)++)

static const char *key_of(const ReadItem *item) {
    Text key = text_new();
    FOR_OPTIONS (option, item)
        if (option->worth > 0)
            text_join(&key, ",", option->text);
    return key.at;
}

static void check_marking(const ReadItem *item) {
    const char *about = fmt("%s with the key %s", item->text, key_of(item));
    double earned = 0;
    double by_all = 0;
    CHECK(*html_plain(item->working), about);
    if (item->kind == READ_GAPS) {
        CHECK(solver_accepts(item->text, key_of(item)), about);
        return;
    }
    FOR_OPTIONS (option, item) {
        if (same_text(option->text, "*"))
            continue;
        const bool is_none = same_text(option->text, "none of these");
        const bool is_right = is_none ? earned == 0 : solver_accepts(item->text, option->text);
        CHECK(is_right == (option->worth > 0), fmt("%s in %s", option->text, about));
        CHECK(is_right || is_none || *option->hint,
              fmt("no hint for %s in %s", option->text, about));
        earned += is_right ? option->worth : 0;
        by_all += is_none && !is_right ? 0 : option->worth;
    }
    CHECK(fabs(earned - 1) < 0.0001, about);
    CHECK(item->kind != READ_TICKS || by_all < 0.0001, about);
}

static void check_bank(const char *arguments, size_t least) {
    for (int is_qti = 0; is_qti < 2; is_qti++) {
        const ScratchMark mark = scratch_mark();
        const ReadBank bank = bank_of(arguments, is_qti);
        CHECK(bank.count >= least, fmt("%s: %s", arguments, bank.note));
        for (size_t i = 0; i < bank.count; i++) {
            check_marking(&bank.at[i]);
            for (size_t j = 0; j < i; j++)
                CHECK(!same_text(bank.at[i].text, bank.at[j].text), bank.at[i].text);
        }
        scratch_release(mark);
    }
}

static void every_kind_is_marked_as_its_text_is_solved(void) {
    for (size_t i = 0; i < PRACTICE_KIND_COUNT; i++)
        check_bank(fmt("-w %s --kinds %s --variants %zu", practice_kind(i)->word,
                       practice_kind(i)->name, rounds(12)),
                   4);
}

static void so_it_is_for_other_words_and_measures(void) {
    check_bank("-w pell --kinds parikh,digits,cuts,vect,image,blocks --variants 4", 24);
    check_bank("-w 01/2/02 --kinds digits,append --variants 4", 8);
    check_bank("-w thue-morse --kinds triple,imbalance,occurs --variants 4", 12);
    check_bank("--measure 2-abelian --kinds rho,imbalance,fault --variants 5", 15);
    check_bank("--measure additive --kinds rho,occurs,fault --variants 5", 15);
    check_bank("--coding 001 --kinds rho,walk --variants 4", 8);
}

typedef struct {
    double items, by_chance, first, last, longest, shortest;
} Guesses;

/* How often an option is right that is picked by its place or its length alone. */
static void count_guesses(const ReadItem *item, Guesses *guesses) {
    const size_t count = item->count - (item->kind == READ_TICKS);
    size_t ends[2] = {0, SIZE_MAX};
    double found[2][2] = {{0}};
    for (size_t i = 0; i < count; i++) {
        ends[0] = MAX(ends[0], width_of(item->options[i].text));
        ends[1] = MIN(ends[1], width_of(item->options[i].text));
        guesses->by_chance += (item->options[i].worth > 0) / (double)count;
    }
    for (size_t i = 0; i < 2 * count; i++)
        if (width_of(item->options[i / 2].text) == ends[i % 2]) {
            found[i % 2][0] += item->options[i / 2].worth > 0;
            found[i % 2][1]++;
        }
    guesses->items++;
    guesses->first += item->options[0].worth > 0;
    guesses->last += item->options[count - 1].worth > 0;
    guesses->longest += found[0][0] / found[0][1];
    guesses->shortest += found[1][0] / found[1][1];
}

static void check_guesses(const char *name, Guesses guesses, double allowed) {
    const double ways[] = {guesses.first, guesses.last, guesses.longest, guesses.shortest};
    for (size_t i = 0; i < COUNT_OF(ways); i++)
        CHECK(fabs(ways[i] - guesses.by_chance) < allowed * guesses.items,
              fmt("%s, way %zu: %.0f of %.0f, and %.0f by chance", name, i, ways[i], guesses.items,
                  guesses.by_chance));
}

static void neither_place_nor_length_tells_the_answer(void) {
    static const char *const KINDS[] = {"cuts",  "vect",   "image",    "union",
                                        "merge", "occurs", "imbalance"};
    for (size_t kind = 0; kind < COUNT_OF(KINDS); kind++) {
        const ScratchMark mark = scratch_mark();
        const ReadBank bank = bank_of(fmt("--kinds %s --variants 100", KINDS[kind]), false);
        Guesses guesses = {0};
        for (size_t i = 0; i < bank.count; i++)
            count_guesses(&bank.at[i], &guesses);
        check_guesses(KINDS[kind], guesses, 0.15);
        scratch_release(mark);
    }
}

/* The lesson beyond is left out for its time. */
static void a_shipped_lesson_gives_its_kinds_and_all_its_questions(void) {
    Guesses guesses = {0};
    for (size_t index = 0; index < library_count(); index++) {
        const ScratchMark mark = scratch_mark();
        const char *name = library_at(index)->name;
        if (same_text(name, "beyond") && !getenv("SOAK"))
            continue;
        const ReadBank bank = bank_of(fmt("%s --variants 1", name), index % 2);
        CHECK_TEXT(bank.note, "");
        CHECK(bank.count > 10, name);
        for (const ReadItem *item = bank.at; item < bank.at + bank.count; item++) {
            CHECK(*key_of(item), item->text);
            if (strstr(item->text, "how many cuts"))
                CHECK_TEXT(key_of(item), "2");
            CHECK(item->kind == READ_TYPED || !strstr(item->text, " Answer "), item->text);
            if (item->kind == READ_SINGLE && strstr(item->group, "lesson"))
                count_guesses(item, &guesses);
        }
        if (same_text(name, "search"))
            CHECK_HAS(fmt("%s %s", bank.at[0].group, bank.at[1].group), "cuts");
        scratch_release(mark);
    }
    check_guesses("the lessons", guesses, 0.12);
}

static ReadBank own_bank(const char *lesson, const char *arguments, bool is_qti) {
    const char *path = fmt("./quiz-%d.lesson", getpid());
    FILE *file = fopen(path, "w");
    REQUIRE(file);
    fprintf(file, "abelia-lesson 2\n%s", lesson);
    fclose(file);
    const ReadBank bank = bank_of(fmt("%s %s", path, arguments), is_qti);
    unlink(path);
    return bank;
}

static void a_lecturers_own_questions_stay_text(void) {
    static const char LESSON[] =
        "@title A/B & <i>\n--- <b>One\n@text\nSo {1:NUMERICAL:=7} ]]> <script>.\n@live Press x.\n"
        "? Vector?\n@answer vector (1,-2)\n= Since <u>.\n"
        "--- Two\n@text\n? Number?\n@answer number 5\n@answer number -5\n@wrong 6 => One <less>.\n"
        "? Huge?\n@answer number 123456789012345678901\n"
        "--- Three\n@text\n? Word?\n@answer word a*b\n? Only revealed.\n= So it is.\n"
        "--- Four\n@text\n? Pick.\n[ ] 1 < 0\n@hint Never & ever.\n[x] 0 < 1\n[ ] Neither.\n"
        "--- Five\n@text\n? Set? Answer with commas.\n@answer set 3, 14\n@wrong 4, 15 => Less.\n"
        "? Two vectors.\n@answer vector (1,0)\n@answer vector (0,1)\n"
        "--- Six\n:word fibonacci\n:window 3\nLook.\n? Cases?\n@answer word aA\n";
    for (int is_qti = 0; is_qti < 2; is_qti++) {
        const ReadBank bank = own_bank(LESSON, "", is_qti);
        REQUIRE(bank.count == (is_qti ? 6U : 7U));
        CHECK_HAS(bank.at[0].text, "<b>One\nSo {1:NUMERICAL:=7} ]]> <script>.");
        CHECK_LACKS(bank.at[0].text, "Press");
        CHECK_TEXT(key_of(&bank.at[0]), "1,-2");
        CHECK_HAS(html_plain(bank.at[0].working), "Since <u>.");
        CHECK_TEXT(key_of(&bank.at[1]), "5,-5");
        CHECK_TEXT(key_of(&bank.at[2]), "123456789012345678901");
        CHECK_TEXT(key_of(&bank.at[3]), is_qti ? "a*b" : "a\\*b");
        CHECK_TEXT(key_of(&bank.at[4]), "0 < 1");
        FOR_OPTIONS (option, &bank.at[4])
            CHECK_TEXT(option->hint, same_text(option->text, "1 < 0") ? "Never & ever." : "");
        FOR_OPTIONS (option, &bank.at[5])
            CHECK_TEXT(option->hint, is_listed("|4|15|", option->text) ? "Less." : "");
        CHECK(is_listed("|3,14|14,3|", key_of(&bank.at[5])), key_of(&bank.at[5]));
        CHECK_HAS(bank.note, "is left out: it has several right vectors");
        CHECK((strstr(bank.note, "Canvas ignores") != NULL) == is_qti, bank.note);
        if (is_qti)
            continue;
        CHECK_TEXT(bank.at[0].group, "top/A//B & <i> (abelia)/the lesson's questions (1 point)");
        CHECK_TEXT(bank.at[1].options[2].hint, "One <less>.");
        CHECK_HAS(bank.at[6].text, "Fibonacci");
        CHECK_HAS(bank.at[6].html, "<pre");
    }
}

static void points_seeds_and_refusals(void) {
    for (int is_qti = 0; is_qti < 2; is_qti++) {
        const ReadBank bank = bank_of("--kinds append,queue:2,classes:3 --variants 9", is_qti);
        REQUIRE(bank.count > 18);
        CHECK(bank.at[0].points == 1 && bank.at[9].points == 2 && bank.at[18].points == 3,
              "points");
        CHECK_HAS(bank.note, fmt("classes %zu", bank.count - 18));
    }
    Study *study = study_of("tribonacci");
    const char *first = result_of(study, "quiz --kinds append --variants 3 --seed 4");
    CHECK_TEXT(result_of(study, "quiz --kinds append --variants 3 --seed 4"), first);
    CHECK(!same_text(result_of(study, "quiz --kinds append --variants 3 --seed 5"), first), "seed");
    CHECK_HAS(result_of(study, "quiz --kinds append --format qti"), "a zip needs a file");
    CHECK_HAS(bank_of("--kinds append,append", false).note, "names append twice");
    CHECK_HAS(bank_of("-w thue-morse --kinds cuts", false).note, "no exercise of the kind cuts");
    CHECK_HAS(bank_of("--variants 0", false).note, "--variants");
    CHECK_HAS(own_bank("--- One\n@text\nNothing.\n", "", false).note, "add --kinds");
}

static void no_answer_is_right_for_most_variants(void) {
    const ReadBank bank = bank_of("--kinds balance --variants 100", false);
    size_t twos = 0;
    for (size_t i = 0; i < bank.count; i++)
        twos += same_text(key_of(&bank.at[i]), "2");
    CHECK(twos > 0 && 2 * twos <= bank.count, bank.note);
}

static void a_table_has_its_headings_and_is_narrow(void) {
    const ReadItem *walk = bank_of("--kinds walk --variants 1", false).at;
    CHECK_HAS(walk->html, "<tr><th scope=\"col\">state</th><th scope=\"col\">on 0</th>"
                          "<th scope=\"col\">on 1</th><th scope=\"col\">τ</th></tr>\n"
                          "<tr><th scope=\"row\">q0</th><td>q0</td><td>q1</td><td>1</td></tr>");
    CHECK_HAS(bank_of("--kinds vect --variants 1", false).at->text, "\ncolumn|1|2|3|");
}

const Test QUIZ_TESTS[] = {TEST(every_kind_is_marked_as_its_text_is_solved),
                           TEST(so_it_is_for_other_words_and_measures),
                           TEST(neither_place_nor_length_tells_the_answer),
                           TEST(a_shipped_lesson_gives_its_kinds_and_all_its_questions),
                           TEST(a_lecturers_own_questions_stay_text),
                           TEST(points_seeds_and_refusals),
                           TEST(no_answer_is_right_for_most_variants),
                           TEST(a_table_has_its_headings_and_is_narrow),
                           {0}};
