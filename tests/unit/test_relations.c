/* Recurrences and proofs, against values that are found one by one. */
#include "src/explain/notation.h"
#include "src/explain/relation_text.h"
#include "src/parse/relation.h"
#include "src/parse/word.h"
#include "tests/unit/support.h"

static const char *const PUBLISHED[][2] = {{"paperfolding", "a(4n) = a(2n)"},
                                           {"paperfolding", "a(4n+2) = a(2n+1)+1"},
                                           {"paperfolding", "a(16n+1) = a(8n+1)"},
                                           {"paperfolding", "a(16n+3) = a(2n+1)+2"},
                                           {"paperfolding", "a(16n+7) = a(2n+1)+2"},
                                           {"paperfolding", "a(16n+9) = a(2n+1)+2"},
                                           {"paperfolding", "a(16n+13) = a(2n+1)+2"},
                                           {"paperfolding", "a(16n+5) = a(4n+1)+2"},
                                           {"paperfolding", "a(16n+11) = a(4n+3)+2"},
                                           {"paperfolding", "a(16n+15) = a(2n+2)+1"},
                                           {"period-doubling", "a(2n) = a(n)"},
                                           {"period-doubling", "a(4n±1) = a(n)+1"},
                                           {"mephisto-waltz", "ρ(3n) = ρ(n)+2"},
                                           {"mephisto-waltz", "rho(3*n±1) = rho(n)+1"},
                                           {"rudin-shapiro", "a(4n) = 2a(n)+1"},
                                           {"rudin-shapiro", "\\rho(4n+1) = 2 \\cdot \\rho(n)"},
                                           {"rudin-shapiro", "a(4n+2) = a(n)+a(n+1)"},
                                           {"rudin-shapiro", "a(2^2 n+3) = 2·a(n+1)"},
                                           {"cantor", "a(3n) = 2a(n)−1"},
                                           {"cantor", "a(3n+1) = a(3n+2) = a(n)+a(n+1)-1"}};

static const char *verdict_on(Study *study, const char *relation, const char *from) {
    return result_of(study, fmt("prove '%s' --from %s --format json", relation, from));
}

static void the_published_relations_hold_and_fail_with_another_constant(void) {
    for (size_t i = 0; i < COUNT_OF(PUBLISHED); i++) {
        Study *study = study_of(PUBLISHED[i][0]);
        CHECK_TEXT(verdict_on(study, PUBLISHED[i][1], "1"), "{\"holds\":true}\n");
        CHECK_HAS(verdict_on(study, fmt("%s + 1", PUBLISHED[i][1]), "1"),
                  "{\"holds\":false,\"n\":\"1\",");
    }
}

enum { KNOWN = 700 };

static const long *values_of(const Study *study) {
    long *values = scratch_allocate(KNOWN, sizeof *values);
    for (size_t n = 0; n < KNOWN; n++)
        values[n] = n ? (long)value_by_definition(study, n) : 1;
    return values;
}

static long argument_of(Term term, size_t base, long n) {
    for (size_t i = 0; i < term.power; i++)
        n *= (long)base;
    return n + (long)term.offset;
}

/* False if an argument is beyond the values. */
static bool add_up(const Side *side, size_t base, long n, const long *values, long *sum) {
    *sum = (long)side->constant;
    for (const Term *term = side->terms; term < side->terms + side->count; term++) {
        if (argument_of(*term, base, n) >= KNOWN)
            return false;
        *sum += (long)term->times * values[argument_of(*term, base, n)];
    }
    return true;
}

static Relation relation_of(const char *text, size_t base) {
    Relations relations;
    MUST(parse_relations(context, text, base, &relations));
    return relations.at[0];
}

/* NULL if it holds as far as the values go. */
static const char *first_failure(const char *text, size_t base, long from, const long *values) {
    const Relation relation = relation_of(text, base);
    long left = 0;
    long right = 0;
    for (long n = from; add_up(&relation.left, base, n, values, &left) &&
                        add_up(&relation.right, base, n, values, &right);
         n++)
        if (left != right)
            return fmt("{\"holds\":false,\"n\":\"%ld\",\"left\":\"%ld\",\"right\":\"%ld\"}\n", n,
                       left, right);
    return NULL;
}

static const char *random_value(size_t base) {
    const size_t powers[] = {1, base, base * base};
    return fmt("a(%zun%+d)", powers[random_below(3)], (int)random_below(9) - 2);
}

static void a_drawn_relation_fails_first_where_the_values_say(void) {
    static const char *const WORDS[] = {"period-doubling", "rudin-shapiro", "cantor", "thue-morse"};
    size_t late = 0;
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        Study *study = study_of(WORDS[i]);
        const size_t base = study->word.digit_count;
        const long *values = values_of(study);
        for (size_t round = 0; round < rounds(100); round++) {
            const long from = 2 + (long)random_below(30);
            const char *left = random_value(base);
            const char *text = fmt("%s = %s + %zu", left, random_value(base), random_below(2));
            const char *failure = first_failure(text, base, from, values);
            CHECK_TEXT(fmt("%s %s", text, verdict_on(study, text, fmt("%ld", from))),
                       fmt("%s %s", text, failure ? failure : "{\"holds\":true}\n"));
            late += failure && !strstr(failure, fmt("\"n\":\"%ld\"", from));
        }
    }
    CHECK(late > 20, "some held at first");
}

static void a_relation_may_begin_late(void) {
    Study *study = study_of("thue-morse");
    CHECK_HAS(verdict_on(study, "a(2n) = 3", "0"), "\"n\":\"0\",\"left\":\"1\"");
    CHECK_HAS(verdict_on(study, "a(2n) = 3", "1"), "true");
    CHECK_HAS(verdict_on(study, "a(n) = 3", "10^30"), "\"n\":\"1000000000000000000000000000001\"");
    CHECK_HAS(verdict_on(study, "a(n+999999998) = a(n)", "1"), "true");
    CHECK_HAS(verdict_on(study, "a(n-2) = a(n)", "2"), "\"n\":\"2\"");
    CHECK_HAS(verdict_on(study, "a(n-2) = a(n)", "3"), "true");
}

static void what_is_no_such_relation_is_refused_with_the_cause(void) {
    static const char *const CASES[][2] = {{"a(3n) = a(n)", "the factor 3"},
                                           {"a(5) = 3", "has no n"},
                                           {"a(-n) = 3", "the factor -1"},
                                           {"a(n)", "+, - or = is expected at the end"},
                                           {"a(n) = ", "a(…) or a number is expected"},
                                           {"a(n) = n", "a(…) or a number is expected at 'n'"},
                                           {"a(2n) = a(n)/2", "at '/2'"},
                                           {"a(2n) = 2(a(n)+1)", "at '(a(n)+1)'"},
                                           {"a(n*n) = 1", "+, - or ) is expected"},
                                           {"a(n = 1", "+, - or ) is expected"},
                                           {"a(n) = 99999999999999999999", "too large"},
                                           {"a(n+1000000001) = 1", "too large"},
                                           {"a(n-2) = a(n)", "add --from 2"}};
    Study *study = study_of("period-doubling");
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        CHECK_HAS(verdict_on(study, CASES[i][0], "1"), "INVALID");
        CHECK_HAS(verdict_on(study, CASES[i][0], "1"), CASES[i][1]);
    }
    CHECK_HAS(verdict_on(study_of("tribonacci"), "a(n) = 3", "1"), "one length");
    CHECK_HAS(result_of(study_of("012/02/1"), "recurrences"), "one length");
}

/* From the relations and the initial values of the JSON alone. */
static long value_from(const char *json, size_t base, long n) {
    const char *initial = strstr(json, fmt("{\"n\":\"%ld\",\"rho\":", n));
    if (initial)
        return strtol(strstr(initial, "\"rho\":") + strlen("\"rho\":"), NULL, 10);
    for (const char *at = strstr(json, "[\"") + 1; *at == '"'; at += 1 + (at[1] == ',')) {
        at++;
        const Relation relation = relation_of(take_up_to(&at, "\""), base);
        const Term own = relation.left.terms[0];
        const long step = argument_of(own, base, 1) - (long)own.offset;
        long sum = (long)relation.right.constant;
        if (n % step != own.offset)
            continue;
        for (size_t i = 0; i < relation.right.count; i++) {
            const long smaller = argument_of(relation.right.terms[i], base, n / step);
            REQUIRE(smaller < n);
            sum += (long)relation.right.terms[i].times * value_from(json, base, smaller);
        }
        return sum / (long)own.times;
    }
    return -1;
}

static void the_recurrences_determine_the_values(void) {
    static const char *const ROWS[][3] = {{"period-doubling", "", "4"},
                                          {"paperfolding", "", "9"},
                                          {"mephisto-waltz", "", "4"},
                                          {"rudin-shapiro", "", "7"},
                                          {"cantor", "", "3"},
                                          {"thue-morse", "2-abelian", "12"},
                                          {"period-doubling", "2-abelian", "8"},
                                          {"paperfolding", "2-abelian", "18"},
                                          {"thue-morse", "", "3"},
                                          {"012/120/201", "", "3"}};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        Study *study = study_of(choice_text((WordChoice){ROWS[i][0], "", ROWS[i][1]}));
        const size_t base = study->word.digit_count;
        const char *json = result_of(study, "recurrences --format json");
        CHECK_HAS(json, fmt("{\"base\":%zu,\"rank\":%s,", base, ROWS[i][2]));
        for (size_t n = 1; n < 100; n += 1 + random_below(4)) {
            const ScratchMark mark = scratch_mark();
            CHECK_COUNT(value_from(json, base, (long)n), value_by_definition(study, n));
            scratch_release(mark);
        }
    }
}

static void a_relation_is_written_as_it_is_read(void) {
    static const char *const TEXTS[] = {"a(4n+3) = 2a(n+1) - 1", "-a(n-1) + 3 = 0",
                                        "a(n) - 12a(8n) = -4"};
    for (size_t i = 0; i < COUNT_OF(TEXTS); i++) {
        const Relation relation = relation_of(TEXTS[i], 2);
        CHECK_TEXT(relation_text(&relation, 2), TEXTS[i]);
    }
    CHECK_HAS(result_of(study_of("period-doubling"), "recurrences --format latex"),
              "a(4n+1) &= a(n) + 1 \\\\");
}

const Test RELATION_TESTS[] = {TEST(the_published_relations_hold_and_fail_with_another_constant),
                               TEST(a_drawn_relation_fails_first_where_the_values_say),
                               TEST(a_relation_may_begin_late),
                               TEST(what_is_no_such_relation_is_refused_with_the_cause),
                               TEST(the_recurrences_determine_the_values),
                               TEST(a_relation_is_written_as_it_is_read),
                               {0}};
