/* What abelia writes. */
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

const Test FILE_TESTS[] = {TEST(a_users_letters_stay_text_in_every_format), {0}};
