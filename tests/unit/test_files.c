/* What abelia writes: escaping, and worksheets. */
#include <string.h>

#include "src/formats.h"
#include "tests/unit/support.h"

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

const Test FILE_TESTS[] = {TEST(a_users_letters_stay_text_in_every_format),
                           TEST(a_seed_always_gives_the_same_sheet),
                           TEST(the_values_in_a_key_are_those_of_the_definition),
                           {0}};
