/* The verdicts of check, on every form of file. */
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "engine/numeration/counter.h"
#include "src/commands/job.h"
#include "src/commands/request.h"
#include "src/parse/check/automaton_file.h"
#include "tests/unit/support.h"

#define RIGHT "{\"ok\":true,\"n\":null,\"expected\":null,\"found\":null}\n"

static const char *file_with(const char *bytes, size_t size) {
    char path[] = "check-XXXXXX";
    const int file = mkstemp(path);
    REQUIRE(file >= 0 && write(file, bytes, size) == (ssize_t)size);
    close(file);
    return fmt("%s", path);
}

static const char *check_bytes(Study *study, const char *bytes, size_t size, const char *options) {
    const char *path = file_with(bytes, size);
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
        ",1,3\n,2,3\n,3,4\n,4,@\n",
        "4 @ (a guess)\n1 3 sure\n2 3\n3 4\nchecked by me\n",
        "ρ(4) = @\nρ(1) = 3, ρ(2) = 3\nrho[3] == 4.\n",
        "Is ρ(4) = @?\n1 3\n",
        "n = 4, rho = @\nn=1: 3\n2: 3\n",
        "1 -> 3, 2 -> 3\n3 → 4\n4) @\n",
        "$\\rho(3)=4$, $\\rho_{4}=@$\n",
        "mine,n\n3,1\n3,2\n4,3\n@,4\n",
        "rho values\n1 3\n4 @\n",
        "Values, Ada\n1 3\n4 @\n",
        "```csv\nn,rho\n-,-\n4,@\n```\n",
        "rho k\n3 1\n3 2\n@ 4\n",
        "# rho n\n3 1\n3 2\n@ 4\n",
        "rho,note\n3,a\n3,\n4,b\n@,c\n",
        ",n,rho\n0,3,4\n1,4,@\n",
        "\"\",\"x\"\n\"1\",3\n\"2\",3\n\"3\",4\n\"4\",@\n",
        ",rho\n0,1\n1,3\n4,@\n",
        "n,rho,,n,rho\n1,3,,3,4\n2,3,,4,@\n",
        "| n | ρ(n) |\n|---|---|\n| 3 | 4 |\n| 4 | @ |\n",
        "who,n,why,rho\r\n#1,4,a;b #2,@\r\n\"x \"\"y\"\"\r\n5,6\",1,\"\",3\r\nz,2,#N/A,3",
        "n;2;3;4\n;3;4;@\n",
        "mine\t3\t4\t@\nn\t2\t3\t4\n",
        "n 1 2\nρ(n) 3 3\n\nn 3 4\nρ(n) 4 @\n",
        "3, 3, 4,\n@, 4, 4,\n4, ...\n",
        "3 3 4 @ 4 4 4\n3 4 4\n",
        "Tribonacci: 3, 3, 4, @\n",
        "0 -> 01, 1 -> 02, 2 -> 0\n25 December 2026\nrho = 3, 3, 4, @.\n",
        "%I A999999\n%S A999999 3,4,\n%T A999999 @,4\n%N A999999 Up to 3, 4.\n%O A999999 2,1\n",
        "A999999 A name.\n4, @, 4 (list; graph)\nOFFSET\n3,1\nCOMMENTS\n5, 6 and 7\n",
        "[{\n \"data\": \"1,3,3,4,@\",\n \"offset\": \"0,2\"\n}]\n",
        "A999999 ,3,3,4,@,\n",
        "In[1]:= Table[r[n], {n, 1, 4}]\nOut[1]= {{1, 3}, {2, 3},\n>    {4, @}}\nIn[2]:=\n",
        "<|1 -> 3, 4 -> @|>",
        ">>> d\n{0: 1, 1: 3,\n 4: @}\n>>>\n",
        "array([3., 3., 4., @.], dtype=float32)",
        "[np.int64(3), Integer(3), '4', @]",
        "[ 3 3\n  4 @ ]",
        "(3, 4)\n(4, @)\n",
        "[3 4]\n[4 @]\n",
        "[\n{\"rho\":4,\"n\":\"3\"},\n{\"n\":4,\"states\":[0,1],\"rho\":@}\n]\n"};
    Study *study = study_of("tribonacci");
    for (size_t i = 0; i < COUNT_OF(FORMS); i++) {
        const char *verdict = check(study, replaced(FORMS[i], "@", "3"));
        CHECK(same_text(verdict, RIGHT), fmt("%s\n%s", FORMS[i], verdict));
        CHECK_TEXT(check(study, replaced(FORMS[i], "@", "9")),
                   "{\"ok\":false,\"n\":\"4\",\"expected\":3,\"found\":9}\n");
    }
    static const char LITTLE[] = "\377\3763\0\n\0003\0\n\0005\0";
    static const char BIG[] = "\376\377\0003\0\n\0003\0\n\0005";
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
        {"1,3,5\n2,3,5\n", "line 1: the layout is ambiguous"},
        {"3,,4,3\n", "a term is missing"},
        {"lsd_trib\n0 1\n", "other digit order"},
        {"msd_trib msd_trib\n", "two inputs"},
        {"{0, 1} {0, 1}\n", "two inputs"},
        {"msd_2\n0 1\n0 -> 0\n2 1\n", "line 4: state 2 leaves a gap"},
        {"msd_2\n0 1\n1 -> 4\n", "state 4, which is not listed"},
        {"msd_2\n0 1\n0 1\n", "listed twice"},
        {"msd_2\n0 1\n* -> 0\n1 -> 1\n1 1\n", "two transitions"},
        {"0 1\n0 -> 0\n", "header such as msd_trib"},
        {"q,delta0,tau\n0,0,1\n", "no column delta1"},
        {"1 nine\n2 3\n3 4\n", "line 1: '1 nine' could be data"},
        {"Title\n1 do not know\n2 3\n", "line 2: '1 do not know' could be data"},
        {"9 guess\n3\n4\n", "line 1: '9 guess' could be data"},
        {"NaN\n3\n4\n", "line 1: 'NaN' could be data"},
        {"l 9\n2 3\n", "line 1: 'l 9' could be data"},
        {"guess 1 9\n2 3\n", "line 1: 'guess 1 9' could be data"},
        {"k,1,2,3\nrho,3,3,4\n", "line 1: 'k,1,2,3' could be data"},
        {"3\nnot sure\n4\n", "line 2: words stand between"},
        {"1 3 and 2 9\n3 4\n", "line 1: this row has more cells"},
        {"ρ(1) = 3 or 9\n", "belongs to no equation"},
        {",rho\n0,3\n1,3\n", "may be n or a row count"},
        {"3,1\n3,2\n4,3\n", "the first column may not be n"},
        {"1,2,3,4\n3,3,4,3\n", "the layout is ambiguous"},
        {"n,a,b\n1,3,4\n", "several columns hold numbers"},
        {"n,digits\n1,1\n", "not values of ρ"},
        {"n,1,2,3\nrho,3,3\n", "line 2: a value is missing"},
        {"n\n1\n2\n", "the values are missing"},
        {"n,x,2,3,4\n,3,3,4,3\n", "line 1"},
        {"n,1,2\n", "needs two rows"},
        {"n,rho,why\n1,3,\"open\n2,9,x\n", "line 2: a quote is never closed"},
        {"[3, 3, ..., 4]", "a term is missing"},
        {"[[1, 2, 3], [3, 3, 4]]", "several lists"},
        {"[(1, 3), (2, 3)", "ends before a bracket is closed"},
        {"[3, 3, 4]\n[3, 9, 4]", "several lists"},
        {"[{\"q\":0,\"tau\":1}]", "begins with the key 'q'"},
        {"%S A999999 3\n%O A999999 1\n%S A999998 9\n", "a second entry"},
        {"true\n", "is an acceptor"},
        {"// mine\ndigraph a {\n q0 -> q1\n}\n", "Graphviz's DOT, which is not read"},
        {"PK\3\4", "a zip archive"},
        {"<?xml version=\"1.0\"?>\n<svg/>", "line 2: this is XML of the kind 'svg'"}};
    Study *study = study_of("tribonacci");
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        CHECK_HAS(check(study, CASES[i][0]), "INVALID: ");
        CHECK_HAS(check(study, CASES[i][0]), CASES[i][1]);
    }
}

/* JFLAP takes each transition whose label begins the rest of the input. Here there must be one. */
static const char *output_in_jflap(const char *machine, const char *input) {
    const char *output = "";
    for (unsigned long state = 0; *input; input++) {
        const char *from = fmt("<from>%lu</from><to>", state);
        size_t taken = 0;
        for (const char *at = strstr(machine, from); at; at = strstr(at + 1, from)) {
            const char *label = strstr(at, "<read>") + strlen("<read>");
            if (strncmp(label, input, strcspn(label, "<")) != 0)
                continue;
            REQUIRE(label[1] == '<');
            taken++;
            state = strtoul(at + strlen(from), NULL, 10);
            output = strstr(at, "<transout>") + strlen("<transout>");
        }
        REQUIRE(taken == 1);
    }
    return substring(output, strcspn(output, "<"));
}

/* The weights of parry(12,0,1) begin 1, 13, 157, and the digits are greedy. */
static void jflap_reads_a_digit_above_9_as_one_letter(void) {
    static const char TYPED[] = "0123456789abc";
    Study *study = study_of("parry(12,0,1)");
    const char *machine = result_of(study, "export --format jflap");
    for (size_t n = 1; n < 157; n++)
        CHECK_TEXT(output_in_jflap(machine, fmt("%c%c", TYPED[n / 13], TYPED[n % 13])),
                   fmt("%u", value_by_definition(study, n)));
    CHECK_HAS(machine, "a for 10, b for 11, c for 12");
    CHECK_HAS(result_of(study_of("parry(62,1)"), "export --format jflap"), "the limit of 62");
}

static void check_reads_back_what_is_exported_for_jflap(void) {
    static const char *const WORDS[] = {"fibonacci", "tribonacci",  "thue-morse",
                                        "001/2/01",  "parry(11,1)", "<-><&, &-><"};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        Study *study = study_of(WORDS[i]);
        const char *option = fmt("--value %u", value_by_definition(study, 1));
        const char *machine = result_of(study, "export --format jflap");
        const char *acceptor = result_of(study, fmt("export --format jflap %s", option));
        CHECK_HAS(machine, "<x>80.0</x><y>80.0</y><initial/>");
        CHECK_TEXT(check(study, machine), RIGHT);
        CHECK_TEXT(check(study, result_of(study, "export --format jflap --automaton full")), RIGHT);
        CHECK_TEXT(check_bytes(study, acceptor, strlen(acceptor), option), RIGHT);
        CHECK_HAS(check(study, replaced(machine, "<output>", "<output>1")), "\"ok\":false");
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

static const char *notes_of(Study *study, const char *text) {
    Request request;
    const char *path = file_with(text, strlen(text));
    MUST(request_from_line(context, fmt("check %s", path), &request));
    Output page = output_to_page(context, request.format);
    Job job = {context, study, .request = &request};
    const Status status = job_run(&job, &page);
    unlink(path);
    MUST(status);
    return job.note;
}

static void titles_that_were_passed_over_are_named(void) {
    Study *study = study_of("tribonacci");
    CHECK_TEXT(notes_of(study, "# a comment\nn,rho\n1,3\n"), "");
    CHECK_TEXT(notes_of(study, "Sheet 2\n\nAda\nn,rho\n1,3\n"),
               "Passed over as titles: line 1 ('Sheet 2'), line 3 ('Ada').");
    CHECK_HAS(notes_of(study, fmt("Mine\n%s", result_of(study, "export"))), "line 1 ('Mine')");
    CHECK_HAS(notes_of(study, "1, 3, 3, 4, 3, 4\n"), "if they began at n = 0");
    CHECK_HAS(notes_of(study, "0 3\n1 3\n2 4\n3 3\n4 4\n"), "one greater");
    CHECK_TEXT(notes_of(study, "1, 3, 3, 4, 3, 9\n"), "");
}

static void more_comments_than_one_preview_holds_hide_nothing(void) {
    Study *study = study_of("tribonacci");
    const char *comments = repeated("# twenty characters\n", 7000);
    CHECK_TEXT(check(study, fmt("%s%s", comments, result_of(study, "export"))), RIGHT);
    CHECK_HAS(check(study, fmt("%s1 3\n2 x\n", comments)), "line 7002");
}

/* In a term, N stands for n and V for its value. A break comes after every seventh term. */
typedef struct {
    const char *opening, *term, *joint, *line_break, *closing;
    const char *remark; /* NULL if a term cannot have one */
} Layout;

static const char *written_in(const Layout *layout, const Id *values, size_t count) {
    static const char *const TITLES[] = {
        "", "", "My values\n", "Sheet 3, Ada\n\n2026-12-25\n", "# 1 9\n", "20 values\n"};
    Text text = text_new();
    text_add(&text, "%s%s", TITLES[random_below(COUNT_OF(TITLES))], layout->opening);
    for (size_t i = 0; i < count; i++) {
        if (i > 0)
            text_put(&text, i % 7 == 0 ? layout->line_break : layout->joint);
        text_put(&text, replaced(replaced(layout->term, "N", fmt("%zu", i + 1)), "V",
                                 fmt("%u", values[i])));
        if (layout->remark && random_below(3) == 0)
            text_put(&text, layout->remark);
    }
    text_put(&text, layout->closing);
    return random_below(2) ? text.at : replaced(text.at, "\n", "\r\n");
}

static void a_list_with_one_wrong_value_is_never_called_right(void) {
    static const Layout LAYOUTS[] = {
        {"", "N V", "\n", "\n", "\n", " (guess)"},
        {"", "N\tV", "\n", "\n\n", "", "\tI think"},
        {"", "N,V", "\n", "\n", "\n", ",see #4"},
        {"", "V", "\n", "\n", "\n", " (guess)"},
        {"", "V", ", ", ",\n", "\n", " (guess)"},
        {"rho: ", "V", " ", " ", "\n", NULL},
        {"n,rho,why\n", "N,V,", "\n", "\n", "\n", "\"a;\"\"b\"\"\n1,3\""},
        {"mine;n\n", "V;N", "\n", "\n", "\n", " # sure"},
        {"", "ρ(N) = V", ", ", "\n", ".\n", " (guess)"},
        {"", "n = N: V", "\n", "\n", "\n", " # 9"},
        {"r = [", "V", ", ", ",\n ", "]\n", NULL},
        {"[", "(N, V)", ", ", ",\n", "]", NULL},
        {"Out[2]= {", "{N, V}", ", ", ",\n> ", "}\n", NULL},
        {"{", "N: V", ", ", ",\n", "}\n", NULL},
        {"[\n", "{\"n\":\"N\",\"rho\":V}", ",\n", ",\n", "\n]\n", NULL},
        {"%S A999999 ", "V", ",", ",\n%T A999999 ", "\n%O A999999 1,1\n", NULL}};
    static const char *const WORDS[] = {"tribonacci", "fibonacci", "4-bonacci"};
    enum { MOST_TERMS = 30 };
    for (size_t w = 0; w < COUNT_OF(WORDS); w++) {
        Study *study = study_of(WORDS[w]);
        Id values[MOST_TERMS];
        for (size_t i = 0; i < MOST_TERMS; i++)
            values[i] = value_by_definition(study, i + 1);
        for (size_t trial = 0; trial < 30 * COUNT_OF(LAYOUTS); trial++) {
            const ScratchMark mark = scratch_mark();
            const Layout *layout = &LAYOUTS[trial % COUNT_OF(LAYOUTS)];
            const size_t count = 3 + random_below(MOST_TERMS - 2);
            const size_t place = random_below(3) == 0 ? 0 : random_below(count);
            const Id right = values[place];
            const char *text = written_in(layout, values, count);
            CHECK(same_text(check(study, text), RIGHT), fmt("%s%s", text, check(study, text)));
            values[place] = (right + 1 + (Id)random_below(12)) % 13;
            text = written_in(layout, values, count);
            CHECK(starts_with(check(study, text), fmt("{\"ok\":false,\"n\":\"%zu\"", place + 1)),
                  fmt("%s%s", text, check(study, text)));
            values[place] = right;
            scratch_release(mark);
        }
    }
}

static void whatever_rho_writes_is_read_back(void) {
    static const char *const FORMATS[] = {"text", "csv", "json"};
    static const char *const NUMBERS[] = {"7", "0..40", "10^50 3 3 10^20..10^20+3"};
    Study *study = study_of("tribonacci");
    for (size_t i = 0; i < COUNT_OF(FORMATS) * COUNT_OF(NUMBERS); i++)
        CHECK_TEXT(check(study, result_of(study, fmt("rho %s --format %s", NUMBERS[i / 3],
                                                     FORMATS[i % 3]))),
                   RIGHT);
    CHECK_HAS(check(study, result_of(study, "rho 1..9 --format latex")), "is LaTeX, which is not");
    CHECK_HAS(check(study, result_of(study, "table automaton")), "use --format csv");
}

static const char *check_with(Study *study, const char *text, const char *options) {
    return check_bytes(study, text, strlen(text), options);
}

/* ρ(n) = 6 in the 4-bonacci word just for the digits 11, 110 and 1100. */
static void in_an_acceptor_a_missing_transition_rejects(void) {
    static const char SIX[] = "msd_x\n0 0\n0->0\n1->1\n1 0\n1->2\n2 1\n0->3\n3 1\n0->4\n4 1\n";
    Study *study = study_of("4-bonacci");
    CHECK_TEXT(check_with(study, SIX, "--value 6"), RIGHT);
    CHECK_TEXT(check_with(study, replaced(SIX, "0->4\n", ""), "--value 6"),
               "{\"ok\":false,\"n\":\"12\",\"expected\":1,\"found\":0}\n");
    CHECK_TEXT(check_with(study, "false\n", "--value 5"), RIGHT);
    CHECK_HAS(check_with(study, "false\n", "--value 14"), "\"n\":\"3381\"");
    CHECK_TEXT(check_with(study_of("fibonacci"), "true", "--value 2"), RIGHT);
}

static void a_header_of_other_digits_is_refused_with_both_names(void) {
    static const char BODY[] = "\n0 1\n0 -> 0\n1 -> 1\n2 -> 1\n1 2\n* -> 1\n";
    static const char *const REFUSED[] = {"msd_2",     "msd_trib",     "msd_nara",       "msd_pell",
                                          "msd_neg_2", "msd_bonacci4", "msd_subst_001_0"};
    static const char *const READ[] = {"msd_fib", "msd_mine", "{0, 1}", "msd_subst_01_0"};
    Study *study = study_of("a->ab,b->a");
    for (size_t i = 0; i < COUNT_OF(REFUSED); i++) {
        CHECK_HAS(check(study, fmt("%s%s", REFUSED[i], BODY)), fmt("header '%s'", REFUSED[i]));
        CHECK_HAS(check(study, fmt("%s%s", REFUSED[i], BODY)), "(msd_fib)");
    }
    for (size_t i = 0; i < COUNT_OF(READ); i++)
        CHECK_TEXT(check(study, fmt("%s%s", READ[i], BODY)), RIGHT);
    CHECK_HAS(check(study_of("thue-morse"), fmt("msd_3%s", BODY)), "counts in base 2 (msd_2)");
    CHECK_TEXT(check(study_of("pell"), fmt("msd_pell%s", BODY)), RIGHT);
    CHECK_HAS(notes_of(study_of("pell"), fmt("msd_pell%s", BODY)), "two meanings");
}

static void an_exported_acceptor_accepts_just_the_valid_digits_of_its_value(void) {
    enum { LENGTH = 11 };
    Study *study = study_of("tribonacci");
    const char *text = result_of(study, "export --value 4");
    AutomatonFile file = {.automaton = scratch_automaton(context)};
    file.automaton->digit_count = 2;
    MUST(parse_automaton(input_of_bytes(context, "export", text, strlen(text)), &file));
    for (unsigned bits = 0; bits < 1U << LENGTH; bits++) {
        Digit digits[LENGTH];
        size_t n = 0;
        for (size_t i = 0, weights[] = {1, 2, 4}; i < LENGTH; i++) {
            digits[LENGTH - 1 - i] = bits >> i & 1;
            n += (bits >> i & 1) * weights[i % 3];
            weights[i % 3] = weights[0] + weights[1] + weights[2];
        }
        const bool is_valid = !(bits & bits >> 1 & bits >> 2);
        const Id state = automaton_run(file.automaton, 0, (Numeral){digits, LENGTH});
        CHECK_COUNT(file.automaton->output.at[state],
                    is_valid && n > 0 && value_by_definition(study, n) == 4);
    }
}

static const char *jflap(const char *type, const char *body) {
    return fmt("<?xml version=\"1.0\"?><!--x--><structure>&#13;\n<type>%s</type>\n<automaton>\n"
               "%s</automaton></structure>",
               type, body);
}

static const char *arrow(const char *from, const char *read, const char *to) {
    return fmt("<transition><from>%s</from><to>%s</to><read>%s</read></transition>\n", from, to,
               read);
}

static void a_drawing_from_jflap_is_checked_or_refused_with_its_cause(void) {
    static const char STATES[] =
        "<state id=\"7\" name=\"on\"><final/><output>2</output></state>\n"
        "<state id=\"3\" name=\"off\"><x>1.0</x><initial/><output/></state>\n";
    Study *study = study_of("fibonacci");
    const char *start = fmt("%s%s", STATES, arrow("3", "1", "7"));
    const char *body = fmt("%s%s%s", start, arrow("7", "0", "7"), arrow("7", "1", "7"));
    CHECK_TEXT(check(study, jflap("moore", body)), RIGHT);
    const char *const loops[][2] = {{"[0-1]", RIGHT},
                                    {"[0-9]", RIGHT},
                                    {"0", "\"n\":\"4\",\"expected\":1,\"found\":0"},
                                    {"[10]", "\"n\":\"2\",\"expected\":1,\"found\":0"},
                                    {"[0-0],1", "\"n\":\"4\""},
                                    {"[0]", "'[0]', which is not one digit"},
                                    {"0,1", "'0,1', which is not one digit"},
                                    {" 0", "' 0', which is not one digit"},
                                    {"a", "'a', which is not one digit"}};
    for (size_t i = 0; i < COUNT_OF(loops); i++)
        CHECK_HAS(check_with(study, jflap("fa", fmt("%s%s", start, arrow("7", loops[i][0], "7"))),
                             "--value 2"),
                  loops[i][1]);
    CHECK_HAS(check(study, jflap("moore", replaced(body, ">2<", ">3<"))), "\"found\":3");
    CHECK_HAS(check(study, jflap("moore", replaced(body, ">2<", "><"))),
              "\"expected\":2,\"found\":null");
    const char *const refused[][2] = {
        {jflap("fa", body), "is an acceptor"},
        {jflap("moore", fmt("%s%s", start, arrow("7", "[0-1]", "7"))), "which is not one digit"},
        {jflap("fa", fmt("%s%s", body, arrow("7", "[10]", "3"))), "the characters from 1 to ]"},
        {jflap("moore", replaced(body, "</read>", "</read><transout>3</transout>")),
         "JFLAP would give the state 'on' the output '3'"},
        {jflap("mealy", body), "of the type 'mealy'"},
        {jflap("moore", fmt("%s%s", body, arrow("7", "1", "3"))),
         "line 9: the automaton is nondeterministic: the state 'on' has two transitions on the "
         "digit 1"},
        {jflap("moore", fmt("%s%s", body, arrow("3", "", "7"))), "'off' has an empty transition"},
        {jflap("moore", fmt("%s%s", body, arrow("3", "10", "7"))), "'10', which is not one digit"},
        {jflap("moore", fmt("%s%s", body, arrow("3", "0", "9"))), "'9', which is not there"},
        {jflap("moore", replaced(body, "<initial/>", "")), "no initial state"},
        {jflap("moore", replaced(body, "<final/>", "<initial/>")), "both 'on' and 'off'"},
        {jflap("moore", replaced(body, "</state>", "")), "the XML is damaged"},
        {"<!DOCTYPE structure [<!ENTITY e SYSTEM \"other.txt\">]><structure>&e;</structure>",
         "no type and no entities"}};
    for (size_t i = 0; i < COUNT_OF(refused); i++)
        CHECK_HAS(check(study, refused[i][0]), refused[i][1]);
}

const Test CHECK_TESTS[] = {TEST(every_form_of_a_list_gives_the_same_verdict),
                            TEST(a_faulty_file_is_refused_with_its_line_and_cause),
                            TEST(check_accepts_the_programs_own_exports),
                            TEST(check_reads_back_what_is_exported_for_jflap),
                            TEST(jflap_reads_a_digit_above_9_as_one_letter),
                            TEST(any_one_changed_output_is_found_at_its_least_n),
                            TEST(titles_that_were_passed_over_are_named),
                            TEST(more_comments_than_one_preview_holds_hide_nothing),
                            TEST(a_list_with_one_wrong_value_is_never_called_right),
                            TEST(whatever_rho_writes_is_read_back),
                            TEST(in_an_acceptor_a_missing_transition_rejects),
                            TEST(a_header_of_other_digits_is_refused_with_both_names),
                            TEST(an_exported_acceptor_accepts_just_the_valid_digits_of_its_value),
                            TEST(a_drawing_from_jflap_is_checked_or_refused_with_its_cause),
                            {0}};
