/* What abelia writes. */
#include "src/base/symbols.h"
#include "src/formats/formats.h"
#include "src/formats/latex.h"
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

static void every_symbol_of_a_lesson_has_all_spellings(void) {
    for (size_t i = 0; symbol_name_at(i); i++) {
        Text glyph = text_new();
        text_put_code_point(&glyph, symbol_named(symbol_name_at(i)));
        CHECK(!strstr(latex_text(glyph.at), "U+"), symbol_name_at(i));
        glyphs_use_ascii(true);
        CHECK(!strchr(shown(glyph.at), '\\'), symbol_name_at(i));
        glyphs_use_ascii(false);
    }
    CHECK_TEXT(latex_text("φ≤∞–x₁"), "\\(\\varphi\\)\\(\\leq\\)\\(\\infty\\)--x\\(_{1}\\)");
}

static void names_get_subscripts_and_letters_do_not(void) {
    Study *study = study_of("tribonacci");
    CHECK_TEXT(latex_with_names(&study->word, "D1(Z12) aq5 q5a q5"),
               "\\(D_{1}\\)(\\(Z_{12}\\)) aq5 q5a \\(q_{5}\\)");
    CHECK_TEXT(latex_text("Z1 q5 D1"), "Z1 q5 D1");
    CHECK_HAS(result_of(study, "table automaton --format latex"), "\\(Z_{277}\\) & ");
    CHECK_HAS(result_of(study, "worksheet --seed 1 --format latex"), "Start at \\(q_{0}\\)");
    study = study_of("Z->Z1, 1->Zq, q->ZD, D->Z");
    CHECK_TEXT(latex_with_names(&study->word, "Z1 q1 D1"), "Z1 q1 D1");
    CHECK_HAS(result_of(study, "split Z1 1Z --format latex"), "Dec & Z1/1Z \\\\");
    CHECK_HAS(result_of(study, "split Z1 1Z --format latex"), "\n\\(D_{1}\\) & ");
    CHECK_HAS(result_of(study, "table pairs --format latex"), " & Z1 & 1Z & ");
}

const Test FILE_TESTS[] = {TEST(every_symbol_of_a_lesson_has_all_spellings),
                           TEST(names_get_subscripts_and_letters_do_not),
                           TEST(a_users_letters_stay_text_in_every_format),
                           {0}};
