/* check on every form of file, exports, and worksheets. */
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "src/formats.h"
#include "tests/unit/support.h"

#define RIGHT "{\"ok\":true,\"n\":null,\"expected\":null,\"found\":null}\n"

static const char *check_bytes(Study *study, const char *bytes, size_t size, const char *options) {
    char path[] = "check-XXXXXX";
    const int file = mkstemp(path);
    REQUIRE(file >= 0 && write(file, bytes, size) == (ssize_t)size);
    close(file);
    const char *result = result_of(study, fmt("check %s --format json %s", path, options));
    unlink(path);
    return result;
}

static const char *check(Study *study, const char *text) {
    return check_bytes(study, text, strlen(text), "");
}

/* Each form has the terms 3, 3, 4 and then @. */
static void every_form_of_a_list_gives_the_same_verdict(void) {
    static const char *const FORMS[] = {
        "1 3\n2 3\n3 4\n4 @\n",
        "# b-file\n0 1\n1\t3\n\n2  3\n3 4 # fine\n4 @",
        "n,rho\n1,3\n2,3\n3,4\n4,@\n",
        "\ufeffMy values, 2026;;\r\n;;\r\nn;ρ(n);\r\n1;3,0;\r\n2;3;\r\n;;\r\n3;4;\r\n4;@;\r\n",
        "\"rho\",\"note\",\"n\"\n\"3\",\"a, b\",\"1\"\n3,,2\n4,,3\n@,,4\n",
        "3, 3, 4, @\n",
        "[3,3,4,@]",
        "{3, 3, 4, @}\n",
        "3 3 4 @",
        "2026 values\n1E+00 3\n2.0E+00 3\n3 4\n4 @\n",
        "values\r3\r3\r4\r@\r",
        "4-bonacci it is not\n4\t@\n3\t4\n1\t3\n2\t3\n",
        ",1,3\n,2,3\n,3,4\n,4,@\n"};
    Study *study = study_of("tribonacci");
    for (size_t i = 0; i < COUNT_OF(FORMS); i++) {
        CHECK_TEXT(check(study, replaced(FORMS[i], "@", "3")), RIGHT);
        CHECK_TEXT(check(study, replaced(FORMS[i], "@", "9")),
                   "{\"ok\":false,\"n\":\"4\",\"expected\":3,\"found\":9}\n");
    }
    static const char LITTLE[] = "\377\3763\0\n\0003\0\n\0005\0";
    static const char BIG[] = "\0003\0\n\0003\0\n\0005";
    CHECK_HAS(check_bytes(study, LITTLE, sizeof LITTLE - 1, ""),
              "\"n\":\"3\",\"expected\":4,\"found\":5");
    CHECK_HAS(check_bytes(study, BIG, sizeof BIG - 1, ""),
              "\"n\":\"3\",\"expected\":4,\"found\":5");
    CHECK_HAS(check(study, "30 4\n7 1\n0 0\n"), "\"n\":\"0\",\"expected\":1,\"found\":0");
}

static void a_faulty_file_is_refused_with_its_line_and_cause(void) {
    static const char *const CASES[][2] = {
        {"", "holds no values"},
        {"3,3\n", "ambiguous"},
        {"n,rho\nNaN,3\n2,3\n", "line 2: 'NaN' is not"},
        {"n/a;3\n2;3\n", "line 1"},
        {"#N/A\n3\n4\n", "line 1: a cell holds the spreadsheet error #N/A"},
        {"n,rho\n1,3\n#DIV/0!,3\n", "line 3: a cell holds"},
        {"q,delta0,delta1,tau\n#REF!,0,0,1\n", "line 2: a cell holds"},
        {"1.2E+05;3\n", "rounded"},
        {"1 3\n2 x\n", "line 2: the value 'x'"},
        {"1;3\n1,000;4\n", "line 2: n = '1,000' is ambiguous"},
        {"1,3,5\n2,3,5\n", "line 2: bare terms"},
        {"3,,4,3\n", "a term is missing"},
        {"lsd_trib\n0 1\n", "other digit order"},
        {"msd_trib msd_trib\n", "two inputs"},
        {"{0, 1} {0, 1}\n", "two inputs"},
        {"msd_2\n0 1\n0 -> 0\n2 1\n", "line 4: state 2 leaves a gap"},
        {"msd_2\n0 1\n1 -> 4\n", "state 4, which is not listed"},
        {"msd_2\n0 1\n0 1\n", "listed twice"},
        {"msd_2\n0 1\n* -> 0\n1 -> 1\n1 1\n", "two transitions"},
        {"0 1\n0 -> 0\n", "header such as msd_trib"},
        {"q,delta0,tau\n0,0,1\n", "no column delta1"}};
    Study *study = study_of("tribonacci");
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        CHECK_HAS(check(study, CASES[i][0]), "INVALID: ");
        CHECK_HAS(check(study, CASES[i][0]), CASES[i][1]);
    }
}

static void check_accepts_the_programs_own_exports(void) {
    static const char *const WORDS[][2] = {
        {"fibonacci", "msd_fib\n"}, {"tribonacci", "msd_trib\n"},  {"narayana", "msd_nara\n"},
        {"thue-morse", "msd_2\n"},  {"pell", "msd_subst_001_0\n"}, {"4-bonacci", "msd_bonacci4\n"}};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        Study *study = study_of(WORDS[i][0]);
        const char *walnut = result_of(study, "export");
        const char *option = fmt("--value %u", study->values.count ? study->values.at[0]
                                                                   : value_by_definition(study, 1));
        const char *acceptor = result_of(study, fmt("export %s", option));
        CHECK(starts_with(walnut, WORDS[i][1]), WORDS[i][1]);
        CHECK_TEXT(check(study, walnut), RIGHT);
        CHECK_TEXT(check(study, replaced(replaced(walnut, " -> ", "->"), "\n", "\t\r\n# note\r\n")),
                   RIGHT);
        CHECK_TEXT(
            check(study, result_of(study, "table automaton --automaton reduced --format csv")),
            RIGHT);
        CHECK_TEXT(check(study, result_of(study, "rho 0..500 --format csv")), RIGHT);
        CHECK_TEXT(check_bytes(study, acceptor, strlen(acceptor), option), RIGHT);
        CHECK_HAS(check_bytes(study, acceptor, strlen(acceptor), "--value 99"),
                  "\"ok\":false,\"n\":\"1\",\"expected\":0,\"found\":1");
    }
    CHECK_TEXT(check(study_of("fibonacci"), "msd_x\n1 0\n0 -> 1\n1 -> 0\n0 2\n* -> 0\n"), RIGHT);
    CHECK_HAS(check(study_of("fibonacci"), "msd_x\n0 1\n0 -> 0\n1 -> 1\n1 2\n0 -> 1\n"),
              "\"n\":\"4\",\"expected\":2,\"found\":null");
}

static void any_one_changed_output_is_found_at_its_least_n(void) {
    Study *study = study_of("tribonacci");
    const Automaton *minimal = automaton_of(study, STAGE_MINIMAL);
    const char *walnut = result_of(study, "export");
    size_t *least = scratch_allocate(automaton_size(minimal), sizeof *least);
    Counter counter = {0};
    MUST(counter_start(context, &study->word, scratch_natural(0), &counter));
    for (size_t n = 1, changed = 0; n < 1000000; n++) {
        MUST(counter_step(context, &study->word, &counter, &changed));
        const Id state = automaton_run(minimal, 0, digits_numeral(&counter.digits));
        least[state] = least[state] ? least[state] : n;
    }
    counter_free(context, &counter);
    for (Id state = 1; state < automaton_size(minimal); state++) {
        const Id value = minimal->output.at[state];
        CHECK_TEXT(
            check(study, replaced(walnut, fmt("\n%u %u\n", state, value), fmt("\n%u 9\n", state))),
            fmt("{\"ok\":false,\"n\":\"%zu\",\"expected\":%u,\"found\":9}\n", least[state], value));
    }
}

static void a_users_letters_stay_text_in_every_format(void) {
    Study *study = study_of("\"->=, &->=\", =->=&");
    CHECK_HAS(result_of(study, "table pairs --format csv"), "\n3,\"'=\"\"\",\"\"\"=\",");
    CHECK_HAS(result_of(study, "table pairs --format json"), "\"z\":\"=\\\"\"");
    study = study_of("&-><<\\, <-><&, \\-><");
    CHECK_HAS(result_of(study, "plot rho --format svg"), "&amp; -&gt; &lt; &lt; \\");
    CHECK_HAS(result_of(study, "export --format dot"), "< < \\\\");
    CHECK_TEXT(latex_text("%_\\[ζ12"),
               "\\%\\texttt{\\char95}\\texttt{\\char92}{[}\\(\\zeta_{12}\\)");
}

static void a_seed_always_gives_the_same_sheet(void) {
    Study *study = study_of("tribonacci");
    const char *sheet = result_of(study, "worksheet --seed 1");
    CHECK_HAS(sheet, "2. Digits. Write 358 greedily");
    CHECK_HAS(sheet, "Z57    Z68   Z77");
    CHECK(!strstr(sheet, "Answer"), "a sheet without its key has no answers");
    MUST(study_values(study));
    CHECK_TEXT(result_of(study, "worksheet --seed 1"), sheet);
    CHECK(!same_text(result_of(study, "worksheet --seed 2") + 40, sheet + 40), "another seed");
}

static void the_values_in_a_key_are_those_of_the_definition(void) {
    static const char *const WORDS[] = {"tribonacci", "fibonacci",  "4-bonacci",
                                        "pell",       "thue-morse", "period-doubling"};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        Study *study = study_of(WORDS[i]);
        const char *key =
            replaced(result_of(study, "worksheet --seed 7 --count 28 --key"), "\n", " ");
        size_t claims = 0;
        CHECK_HAS(key, " 28. ");
        for (const char *at = strstr(key, "so ρ("); at; at = strstr(at, "so ρ("), claims++) {
            uint64_t n = 0;
            uint64_t value = 0;
            REQUIRE(skip_prefix(&at, "so ρ(") && skip_natural(&at, &n) &&
                    skip_prefix(&at, ") = ") && skip_natural(&at, &value));
            CHECK_COUNT(value, value_by_definition(study, n));
        }
        CHECK(claims >= 4, WORDS[i]);
    }
}

const Test FILE_TESTS[] = {TEST(every_form_of_a_list_gives_the_same_verdict),
                           TEST(a_faulty_file_is_refused_with_its_line_and_cause),
                           TEST(check_accepts_the_programs_own_exports),
                           TEST(any_one_changed_output_is_found_at_its_least_n),
                           TEST(a_users_letters_stay_text_in_every_format),
                           TEST(a_seed_always_gives_the_same_sheet),
                           TEST(the_values_in_a_key_are_those_of_the_definition),
                           {0}};
