/* All spellings of one thing give the same result, and a wrong one gets its cause. */
#include <dirent.h>
#include <stdio.h>
#include <string.h>

#include "src/commands/request.h"
#include "src/explain/notation.h"
#include "src/parse/number.h"
#include "src/parse/pattern.h"
#include "src/parse/word.h"
#include "tests/fuzz/targets.h"
#include "tests/unit/support.h"

typedef const char *const Case[2];

static const char *failure(Status status) {
    return fmt("%s: %s", status == STATUS_LIMIT ? "LIMIT" : "INVALID", context->message);
}

static const char *as_number(const char *text) {
    mpz_ptr n = scratch_number();
    const Status status = parse_number(context, text, n);
    return status == STATUS_OK ? number_text(n) : failure(status);
}

static const char *as_word(const char *text) {
    Word *word = scratch_allocate(1, sizeof *word);
    const Status status = parse_word(context, text, word);
    return status == STATUS_OK ? recipe_text(&word->recipe) : failure(status);
}

static const char *as_pattern(const char *text) {
    Pattern *pattern = scratch_pattern(context);
    const Status status = parse_pattern(context, text, pattern);
    return status == STATUS_OK ? pattern_text(pattern) : failure(status);
}

static void every_spelling_of_a_number_is_read(void) {
    static Case CASES[] = {{"2013", "2013"},
                           {" 10^3 ", "1000"},
                           {"10**3", "1000"},
                           {"1e18", "1000000000000000000"},
                           {"2^64+1", "18446744073709551617"},
                           {"3*10^20-7", "299999999999999999993"},
                           {"1_000_000", "1000000"},
                           {"1,000,000", "1000000"},
                           {"1 000 000", "1000000"},
                           {"2^3^2", "512"},
                           {"(1+2)*3", "9"},
                           {"1.5E+3", "1500"},
                           {"0", "0"},
                           {"1^9^9", "1"},
                           {"10^{2}", "100"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        CHECK_TEXT(as_number(CASES[i][0]), CASES[i][1]);
    CHECK_TEXT(as_number("10^100000-1"), repeated("9", MOST_DECIMAL_DIGITS));
}

static void a_wrong_number_gets_its_cause(void) {
    static Case CASES[] = {{"", "empty"},
                           {"12x", "'x' is not expected"},
                           {"1,00", "groups of three"},
                           {"1,2,3", "groups of three"},
                           {"1000,000", "groups"},
                           {"-3", "negative"},
                           {"2-3", "negative"},
                           {"2.5", "whole"},
                           {"1.000", "point"},
                           {"(1", "not closed"},
                           {"2^", "ends too soon"},
                           {"9^9^9", "LIMIT: '9^9^9' exceeds the limit of 100000"},
                           {"10^100000", "LIMIT"},
                           {"1e999999999999999999999", "LIMIT"},
                           {"1\033[2J", "\\x1b"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        CHECK_HAS(as_number(CASES[i][0]), CASES[i][1]);
    CHECK_TEXT(as_number(fmt("%s1%s", repeated("(", 64), repeated(")", 64))), "1");
    CHECK_HAS(as_number(fmt("%s1%s", repeated("(", 65), repeated(")", 65))),
              "limit of 64 nested brackets");
    CHECK_HAS(as_number(fmt("%s1", repeated("1^", 5000))), "limit of 256 operations");
}

static void check_written(const mpz_t n) {
    char *wanted = scratch_allocate(mpz_sizeinbase(n, 2) + 2, 1);
    CHECK_TEXT(number_text(n), mpz_get_str(wanted, 10, n));
    CHECK(number_length(n, 22) == MIN(strlen(wanted), 22), wanted);
}

static void a_number_is_written_and_measured_exactly(void) {
    static const unsigned long BASES[] = {2, 10};
    mpz_ptr n = scratch_number();
    for (size_t i = 0; i < COUNT_OF(BASES); i++)
        for (unsigned long exponent = 0; exponent < 200; exponent++) {
            mpz_ui_pow_ui(n, BASES[i], exponent);
            check_written(n);
            mpz_sub_ui(n, n, 1);
            check_written(n);
            mpz_neg(n, n);
            check_written(n);
        }
    CHECK_TEXT(as_number("10^100000-1"), repeated("9", MOST_DECIMAL_DIGITS));
}

static void every_spelling_of_a_word_is_read(void) {
    static const char *const TRIBONACCI[] = {"tribonacci",
                                             "Tribonacci",
                                             "3-bonacci",
                                             "parry(1,1,1)",
                                             "01/02/0",
                                             "0->01,1->02,2->0",
                                             "0->01 1->02 2->0",
                                             "2 -> 0; 0 -> 01; 1 -> 02;",
                                             "0→01, 1↦02, 2-->0",
                                             "0\\mapsto 01, 1 \\mapsto 02, 2\\mapsto0",
                                             "0 -> 0, 1; 1 -> 0, 2; 2 -> 0",
                                             "{0:[0,1],1:[0,2],2:[0]}",
                                             " {2: [0], 0: [0, 1], 1: [0, 2]} ",
                                             "0 -> 0^1 1, 1 -> 0 2, 2 -> 0"};
    static Case OTHERS[] = {{"Fibonacci", "0->01,1->0"},
                            {"pell", "0->001,1->0"},
                            {"0 -> 0^2 1, 1 -> 0", "0->001,1->0"},
                            {"narayana", "0->01,1->2,2->0"},
                            {"Thue-Morse", "0->01,1->10"},
                            {"period-doubling", "0->01,1->00"},
                            {"tetranacci", "0->01,1->02,2->03,3->0"},
                            {"parry(2, 1, 1)", "0->001,1->02,2->0"},
                            {"parry(2).tail(1)", "0->001,1->01"},
                            {"a->ab, b->ac, c->a", "a->ab,b->ac,c->a"},
                            {"12/13/1", "1->12,2->13,3->1"},
                            {"αβ/α", "α->αβ,β->α"},
                            {"10 -> 10, 9; 9 -> 10", "9->10;10->10,9"},
                            {"+-/+", "+ -> + -,- -> +"}};
    for (size_t i = 0; i < COUNT_OF(TRIBONACCI); i++)
        CHECK_TEXT(as_word(TRIBONACCI[i]), "0->01,1->02,2->0");
    for (size_t i = 0; i < COUNT_OF(OTHERS); i++)
        CHECK_TEXT(as_word(OTHERS[i][0]), OTHERS[i][1]);
    CHECK_COUNT(study_of("0->10,1->0")->word.power, 2);
}

static void a_wrong_word_gets_its_cause_and_its_place(void) {
    static Case CASES[] = {{"0->01,1->2", "2 is used but not defined (character 10 of"},
                           {"0->01,1->", "the word is finite"},
                           {"0->1,1->0", "the word is finite"},
                           {"0->01,0->0", "0 is defined twice (character 7 of"},
                           {"0->02,1->0", "2 is used but not defined (character 5 of"},
                           {"01/02", "2 is used but not defined"},
                           {"0-", "the shell"},
                           {"tribonaci", "did you mean tribonacci"},
                           {"1-bonacci", "m ≥ 2"},
                           {"0->0^21,1->0", "where the exponent ends"},
                           {"0->011->0", "need a comma"},
                           {"parry(1,2)", "no Parry"},
                           {"0->0\033,\033->0", "'\\x1b' cannot be a letter"},
                           {"33-bonacci", "LIMIT: '33-bonacci' exceeds the limit of 32 letters"},
                           {"0->0^{64} 1,1->0", "LIMIT: an image exceeds the limit of 64"},
                           {"parry(64,1)", "LIMIT"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        CHECK_HAS(as_word(CASES[i][0]), CASES[i][1]);
}

/* All are 0->001, 1->02, 2->1. */
static const char *const COPIED[] = {
    "0 ⟶ 001, 1 ⟶ 02, and 2 ⟶ 1.",
    "τ : 0 7→ 0²1, 1 7→ 02 and 2 7→ 1",
    "σ : {0,1,2}∗ → {0,1,2}∗, 0 ↦ 001, 1 ↦ 02, 2 ↦ 1",
    "h(0) = 001; h(1) = 02; h(2) = 1.",
    "φ = (001, 02, 1)",
    "$001/02/1$",
    "0: 001\r\n1: 02\r\n2: 1\r\n",
    "\\varphi_{3}(0)=0^{2}1,\\ \\varphi_{3}(1)=02,\\quad\\text{and}\\quad\\varphi_{3}(2)=1",
    ("$\\mu(\\mathtt{0}) = \\mathtt{001}$, $\\mu({\\tt 1}) = \\mathtt{0}\\mathtt{2}$ and "
     "$\\mu(2)=1$."),
    "\\[\\sigma\\colon A^* \\to A^*,\\; 0\\longmapsto 001,~1\\longmapsto 0\\,2, 2\\to 1\\]",
    ("\\sigma: \\begin{cases} 0 &\\mapsto 001 \\\\[2pt] 1 &\\mapsto 02 \\\\ 2 &\\mapsto 1. "
     "\\end{cases}"),
    "\\left\\{\\begin{array}{rcl}0&\\to&001\\\\1&\\to&02\\\\2&\\to&1\\end{array}\\right.",
    "\\begin{align*} f(0) &= 001 \\\\ f(1) &= 02 \\\\ f(2) &= 1 \\end{align*}",
    "sage: my_map = WordMorphism({0: [0,0,1], 1: [0,2], 2: [1]})",
    "WordMorphism(\"0->001,1->02,2->1\")",
    "WordMorphism: 0->0,0,1, 1->0,2, 2->1",
    "Out[3]= {\"0\" -> \"001\", \"1\" -> \"02\", \"2\" -> \"1\"}",
    "rules = <|0 \\[Rule] {0, 0, 1}, 1 :> {0, 2}, 2 -> {1}|>;",
    "{{0,0,1},{0,2},{1}}",
    "T := table([(0) = [0, 0, 1], (1) = [0, 2], (2) = [1]]):",
    "phi = {'0': '001', '1': '02', '2': '1',}",
    "[['0', '0', '1'], ['0', '2'], ['1']]",
    "[\"001\", \"02\", \"1\"]",
    "((0, 0, 1), (0, 2), (1,))",
    "morphism g2 “0->001 1->02 2->[1]”:"};

static void a_copied_word_is_read_on_the_command_line_and_at_the_prompt(void) {
    static Case OTHERS[] = {
        {"0->01[12] 1->[12] [12]->10", "0->0,1,12;1->12;12->1,0"},
        {"{0 = [0, 10], 10 = [0]}", "0->0,10;10->0"},
        {"[[1, 2], [1]]", "1->12,2->1"},
        {"dict(x='xy', y='x')", "x->xy,y->x"},
        {"x = xy, y = x", "x->xy,y->x"},
        {"\\alpha \\mapsto \\alpha\\Omega, \\Omega \\mapsto \\alpha", "Ω->α,α->αΩ"},
        {"s: * -> *+, + -> *", "*->*+,+->*"},
        {"a -> an, n -> ad, and d -> a", "a->an,d->a,n->ad"}};
    for (size_t i = 0; i < COUNT_OF(COPIED); i++) {
        Request request;
        CHECK_TEXT(as_word(COPIED[i]), "0->001,1->02,2->1");
        MUST(request_from_line(context, fmt(":word %s", COPIED[i]), &request));
        CHECK_TEXT(as_word(request.arguments[0]), "0->001,1->02,2->1");
    }
    for (size_t i = 0; i < COUNT_OF(OTHERS); i++)
        CHECK_TEXT(as_word(OTHERS[i][0]), OTHERS[i][1]);
}

static void decoration_with_a_rule_of_its_own_is_a_letter(void) {
    for (const char *mark = "$&.~_:'\"`()[]{}"; *mark; mark++) {
        CHECK_HAS(as_word(fmt("%c -> x, x -> x%c", *mark, *mark)), fmt("x->x%c", *mark));
        CHECK_HAS(as_word(fmt("%c -> y, x -> x%c", *mark, *mark)), "y is used but not defined");
    }
    CHECK_TEXT(as_word("a -> and n -> a d -> n"), "a->and,d->n,n->a");
    CHECK_TEXT(as_word(".a/."), ".->.a,a->.");
}

static void a_copied_word_with_anything_unknown_is_refused_at_its_place(void) {
    static Case CASES[] = {
        {"φ(0)=01, φ(1)=02", "2 is used but not defined (character 16 of 'φ(0)=01,"},
        {"{0 -> {0, 1}, 1 -> {2}}", "2 is used but not defined (character 21 of"},
        {"f(0)=01, g(1)=0", "the first rule is about 'f', but this one is not"},
        {"f(0)=f(1)=01", "an image of its own"},
        {"0 \\to 0\\overline{1}, 1 \\to 0", "'\\overline' is not known here (character 8 of"},
        {"0 \\to 0 \\\\ 1, 1 \\to 0", "set apart from an image"},
        {"a_1 \\to a_1 a_2, a_2 \\to a_1", "no subscript"},
        {"f: 0 -> 0^21, 1 -> 0", "where the exponent ends"},
        {"0 -> (01)^2, 1 -> 0", "'(' is not expected"},
        {"0 -> 01, 1 -> 0...", "'.' is not expected"},
        {"0 -> 01&, 1 -> 0", "& is used but not defined"},
        {"0 -> 01$, 1 -> 0", "'$' is not closed"},
        {"{0: [0, 1], 1: [0]", "'{' is not closed (character 1 of"},
        {"Reverse[{0 -> {0, 1}, 1 -> {0}}]", "function 'Reverse' is not known"},
        {"the square of 0->01, 1->0", "text before the first rule"},
        {"0->[10] 1->0", "10 is used but not defined"},
        {"0->0[-1] [-1]->0", "cannot be negative"},
        {"a./ab", "b is used but not defined"},
        {"(1,001)", "unknown word"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        CHECK_HAS(as_word(CASES[i][0]), CASES[i][1]);
}

static void the_j_of_a_pattern_binds_to_one_digit_or_one_bracket(void) {
    static Case GOOD[] = {{"10^j11", "10^j11"},
                          {"(1000)^{j} 0", "(1000)^j0"},
                          {"1(0)^j", "10^j"},
                          {"((10)^2 0)^j", "(10100)^j"},
                          {"1[12]^j", "1[12]^j"}};
    static Case BAD[] = {{"101", "no ^j"},          {"(10", "not closed"},
                         {"10)^j", "not opened"},   {"(10^j)^j", "exponent of its own"},
                         {"10^k", "followed by j"}, {"1()^j", "empty"}};
    for (size_t i = 0; i < COUNT_OF(GOOD); i++)
        CHECK_TEXT(as_pattern(GOOD[i][0]), GOOD[i][1]);
    for (size_t i = 0; i < COUNT_OF(BAD); i++)
        CHECK_HAS(as_pattern(BAD[i][0]), BAD[i][1]);
    CHECK_HAS(as_pattern(repeated("(", 100)), "limit of 64 nested brackets");
}

static void a_mistyped_command_gets_its_cause(void) {
    static Case CASES[] = {{"wlak 5", "did you mean walk?"},
                           {"walk 5 --fromat json", "did you mean --format?"},
                           {"walk 5 --format", "needs an argument"},
                           {"walk 5 --format dot", "choose from text, json, csv, latex"},
                           {"info 5", "one argument too many"},
                           {"value", "an argument is missing"},
                           {"rho 5 --seed 1", "belongs to the command practice or worksheet"},
                           {"rho 9..3", "runs backwards"},
                           {"rho 1 000 000", "put that in quotes"},
                           {"table pears", "unknown table"},
                           {"split 01 02", "not abelian equivalent"},
                           {"split 03 30", "not a letter"},
                           {"rho '1", "quote is not closed"},
                           {"walk --digits 102",
                            "after 10 only 0 or 1 can come. It adds up to 6, which is written 110"},
                           {"worksheet", "needs --seed"}};
    Study *study = study_of("tribonacci");
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        CHECK_HAS(result_of(study, CASES[i][0]), CASES[i][1]);
    CHECK_TEXT(result_of(study, "--format=csv rho 1..2 '1 000'"), "n,rho\n1,3\n2,3\n1000,4\n");
}

static size_t replay(const char *target) {
    const char *folder = source_path(fmt("tests/fuzz/corpus/%s", target));
    DIR *listing = opendir(folder);
    size_t count = 0;
    REQUIRE(listing);
    for (const struct dirent *entry = readdir(listing); entry; entry = readdir(listing)) {
        char bytes[4096];
        FILE *file =
            entry->d_name[0] == '.' ? NULL : fopen(fmt("%s/%s", folder, entry->d_name), "rb");
        if (!file)
            continue;
        const size_t size = fread(bytes, 1, sizeof bytes, file);
        fclose(file);
        for (size_t length = 0; length <= size; length++)
            CHECK(fuzz_holds(target, bytes, length),
                  fmt("%s/%s, %zu bytes", target, entry->d_name, length));
        count++;
    }
    closedir(listing);
    return count;
}

static void the_fuzz_corpus_and_all_its_beginnings_pass(void) {
    for (size_t i = 0; fuzz_target_name(i); i++)
        CHECK(replay(fuzz_target_name(i)) > 0, fuzz_target_name(i));
}

const Test PARSER_TESTS[] = {TEST(every_spelling_of_a_number_is_read),
                             TEST(a_wrong_number_gets_its_cause),
                             TEST(a_number_is_written_and_measured_exactly),
                             TEST(every_spelling_of_a_word_is_read),
                             TEST(a_wrong_word_gets_its_cause_and_its_place),
                             TEST(a_copied_word_is_read_on_the_command_line_and_at_the_prompt),
                             TEST(decoration_with_a_rule_of_its_own_is_a_letter),
                             TEST(a_copied_word_with_anything_unknown_is_refused_at_its_place),
                             TEST(the_j_of_a_pattern_binds_to_one_digit_or_one_bracket),
                             TEST(a_mistyped_command_gets_its_cause),
                             TEST(the_fuzz_corpus_and_all_its_beginnings_pass),
                             {0}};
