#include <stdio.h>
#include <string.h>

#include "src/formats/latex.h"
#include "src/teach/homework/digest.h"
#include "src/teach/homework/setting.h"
#include "tests/unit/classroom.h"

enum { CLASS_SIZE = 30 };

static Homework *set_for_class(const char *options) {
    Text roster = text_new();
    for (int i = 1; i <= CLASS_SIZE; i++)
        text_add(&roster, "s%d,Émile,Number %c%c\n", i, 'A' + i / 26, 'a' + i % 26);
    put("roster", fmt("Abelian words\nID,First name,Last name\n%s", roster.at));
    CHECK_HAS(run(fmt("homework ~/roster --into ~/w --secret open %s", options)),
              "for 30 students");
    return homework_in("w");
}

/* Of the whole class. Nothing may be flagged. */
static size_t points_for(const char *files) {
    const char *table = run(fmt("mark ~/w %s --format csv", files));
    size_t total = 0;
    CHECK_COUNT(line_count(table), 1 + CLASS_SIZE);
    for (next_line(&table); *table;) {
        const char *line = next_line(&table);
        const Row row = row_from(fields_by(line, ','));
        CHECK(all_digits(row.at[2]) && line[strlen(line) - 1] == ',', line);
        total += strtoul(row.at[2], NULL, 10);
    }
    return total;
}

static const char *key_of(size_t student, size_t question) {
    const char *line =
        strstr(content(fmt("w/keys/s%zu.txt", student)), fmt("\nq%zu ", question)) + 1;
    return strstr(next_line(&line), "): ") + strlen("): ");
}

/* The members of a set go backwards, and all the punctuation changes. */
static const char *respelled(const char *key, size_t manner) {
    static const char *const ZETAS[] = {"zeta", "", "z"};
    Text backwards = text_new();
    const bool is_set = *key == '{';
    for (const char *members = replaced(replaced(replaced(key, "{", ""), "}", ""), ", ", "\n");
         is_set && *members;) {
        const char *later =
            fmt("%s%s%s", next_line(&members), backwards.count > 0 ? " , " : "", backwards.at);
        text_cut(&backwards, 0);
        text_put(&backwards, later);
    }
    key = replaced(replaced(is_set ? backwards.at : key, "ζ", ZETAS[manner % 3]), "Z",
                   manner % 2 ? "z" : "");
    if (!is_set && *key == '(')
        key = replaced(replaced(replaced(key, "(", ""), ")", ""), ",", " ");
    return fmt("%s%s", replaced(key, "-", "−"), manner % 2 ? "." : "");
}

static void put_in_utf16(const char *name, const char *text) {
    Text bytes = text_new();
    for (text = fmt("\ufeff%s", text); *text;) {
        const CodePoint code = next_code_point(&text);
        text_append(&bytes, (const char[]){(char)(code & 0xff), (char)(code >> 8)}, 2);
    }
    put_bytes(name, bytes.at, bytes.count);
}

/* The form of one student, with the answers of one who may be another. */
static void fill_in(const Homework *homework, size_t student, size_t source, bool respells) {
    static const char *const ENDS[] = {"\n", "\r\n", "\r"};
    const char *name = fmt("w/sheets/s%zu.txt", student);
    Text form = text_new();
    text_add(&form, "abelia-form 1\nhomework: %s\nid: s%zu\nname: %s\n", homework->code, student,
             homework->students[student - 1].name);
    for (size_t i = 1; i <= homework->question_count; i++)
        text_add(&form, student % 4 ? "q%zu (x): %s\n" : "Q%zu:\n  %s\n", i,
                 respells ? respelled(key_of(source, i), student) : key_of(source, i));
    (student % 5 ? put : put_in_utf16)(name, replaced(form.at, "\n", ENDS[student % 3]));
}

static void the_whole_round_with_thirty_students(void) {
    static const char *const CHOICES[] = {
        "", "--kinds append,blocks,vect,vectors,queue,balance --count 8"};
    for (size_t choice = 0; choice < COUNT_OF(CHOICES); choice++) {
        begin();
        const Homework *homework = set_for_class(CHOICES[choice]);
        const size_t full = CLASS_SIZE * homework->question_count;
        Text sheet = text_new();
        CHECK_COUNT(points_for("~/w/keys"), full);
        CHECK_COUNT(points_for("~/w/sheets"), 0);
        for (size_t i = 1; i <= CLASS_SIZE; i++)
            fill_in(homework, i, i % CLASS_SIZE + 1, false);
        const size_t copied = points_for("~/w/sheets");
        CHECK(copied * (choice == 0 ? 7 : 3) < full,
              fmt("a neighbour's answers give %zu of %zu", copied, full));
        for (size_t i = 1; i <= CLASS_SIZE; i++)
            fill_in(homework, i, i, true);
        CHECK_COUNT(points_for("~/w/sheets"), full);
        text_put(&sheet, "Timestamp;Your name");
        for (size_t question = 1; question <= homework->question_count; question++)
            text_add(&sheet, ";\"Question %zu: see; your sheet\"", question);
        for (size_t i = 1; i <= CLASS_SIZE; i++) {
            text_add(&sheet, "\r\n1/2/27;number %c%c, EMILE", 'a' + (int)i / 26, 'a' + (int)i % 26);
            for (size_t question = 1; question <= homework->question_count; question++)
                text_add(&sheet, ";\"%s\"", respelled(key_of(i, question), i + 1));
        }
        put("sheet.csv", sheet.at);
        CHECK_COUNT(points_for("~/sheet.csv"), full);
        end();
    }
}

/* The keys are held against the definition here, and against the engine in test_questions.c. */
static void sheets_are_of_one_size_and_their_answers_vary(void) {
    begin();
    const Homework *homework = set_for_class("");
    Study *study = study_of("tribonacci");
    size_t walks_to[8] = {0};
    for (size_t i = 0; i < CLASS_SIZE; i++) {
        const char *const *questions = homework->students[i].questions;
        const size_t n = strtoul(questions[5] + strlen("walk "), NULL, 10);
        CHECK_TEXT(key_of(i + 1, 6), fmt("%u", value_by_definition(study, n)));
        walks_to[value_by_definition(study, n)]++;
        CHECK_COUNT(
            digits_of(study, scratch_natural(n)).count,
            digits_of(study, number(homework->students[0].questions[5] + strlen("walk "))).count);
        CHECK_COUNT(strlen(key_of(i + 1, 2)), strlen(key_of(1, 2)));
        for (size_t question = 2; question < 4; question++)
            CHECK_COUNT(strlen(questions[question]),
                        strlen(homework->students[0].questions[question]));
        const char *papers = content(fmt("w/sheets/s%zu.txt", i + 1));
        CHECK(!strstr(papers, "open") && !strstr(papers, "seed") && !strstr(papers, "Answer."),
              papers);
    }
    for (size_t value = 0; value < COUNT_OF(walks_to); value++)
        CHECK(walks_to[value] <= CLASS_SIZE / 2, fmt("%zu walks give %zu", walks_to[value], value));
    run("homework ~/roster --into ~/same --secret open");
    CHECK_TEXT(content("same/sheets.tex"), content("w/sheets.tex"));
    run("homework ~/roster --into ~/a --kinds digits");
    run("homework ~/roster --into ~/b --kinds digits");
    CHECK(!same_text(homework_in("a")->secret, homework_in("b")->secret) &&
              !same_text(content("a/sheets.tex"), content("b/sheets.tex")),
          "secrets are random");
    end();
}

static const char *run_on(WordChoice word, const char *line) {
    return result_of(study_of(choice_text(word)), replaced(line, "~", root));
}

static void homework_keeps_its_coding_and_its_measure(void) {
    const WordChoice word = {"tribonacci", "0,1,3", "additive"};
    begin();
    put("roster", "id,name\ns1,Ann Lee\n");
    run_on(word, "homework ~/roster --into ~/w --secret open --kinds walk --count 12");
    put("roster", "id,name\ns1,Ann Lee\ns2,Bo Ek\n");
    CHECK_HAS(run_on((WordChoice){"tribonacci", "0,1,2", ""},
                     "homework ~/roster --into ~/w --coding 012"),
              "its coding is another");
    CHECK_HAS(run("homework ~/roster --into ~/w --measure abelian"), "its measure is another");
    CHECK_HAS(run("homework ~/roster --into ~/w"), ": s2. No other");
    CHECK_HAS(single_spaced(replaced(content("w/sheets/s2.txt"), "│", "")),
              "2 as 3. Two factors count as one if their letters have the same sum");
    Study *study = study_of(choice_text(word));
    const char *const *questions = homework_in("w")->students[1].questions;
    for (size_t i = 0; i < 12; i++)
        CHECK_TEXT(key_of(2, i + 1),
                   fmt("%u", value_by_definition(
                                 study, strtoul(questions[i] + strlen("walk "), NULL, 10))));
    CHECK_HAS(run("mark ~/w ~/w/keys --format csv"), "\ns2,Bo Ek,12,12,");
    CHECK_HAS(content("w/sheets/s2.txt"), PACKAGE_STRING);
    CHECK_HAS(content("w/sheets.tex"), PACKAGE_STRING);
    CHECK_HAS(content("w/keys/s2.txt"), PACKAGE_STRING);
    CHECK_HAS(run_on(word, "homework ~/roster --into ~/gaps --kinds balance"),
              "the kind balance is about the Parikh vectors");
    end();
}

static const char *roster_read(const char *text) {
    Roster roster;
    Text list = text_new();
    if (roster_parse(input_of_bytes(context, "r", text, strlen(text)), &roster) != STATUS_OK)
        return context->message;
    for (size_t i = 0; i < roster.count; i++)
        text_add(&list, "%s=%s|", roster.students[i].id,
                 claims_text(&roster.students[i].claims, CLAIM_NAME));
    return list.at;
}

static void rosters_are_read_as_people_have_them(void) {
    static const char *const CASES[][2] = {
        {"Ann Lee\n\n  Bo  Ek \n", "=Ann Lee|=Bo Ek|"},
        {"Lee, Ann\n\"Ek, Bo\"\n", "=Lee, Ann|=Ek, Bo|"},
        {"Name\nAnn Lee", "=Ann Lee|"},
        {"MATH 301, autumn\nAnn Lee\nBo Ek", "=Ann Lee|=Bo Ek|"},
        {"Students\nAnn Lee", "=Ann Lee|"},
        {"```\n7.0,Ann,Lee\n8,Bo,Ek\n```\n", "7=Ann Lee|8=Bo Ek|"},
        {"sep=;\nKurs 3;;\nMatrikelnummer;Name;Vorname\n7;Müller;Jörg\n;;\n", "7=Jörg Müller|"},
        {"Name,Surname,Student #\nAnn,Lee,A7\n", "A7=Ann Lee|"},
        {"Student,Name\ns7,Ann Lee\n", "s7=Ann Lee|"},
        {"Student 1\nStudent 200\n", "=Student 1|=Student 200|"},
        {"7,Student 1\n8,Student 2\n", "7=Student 1|8=Student 2|"},
        {"Name of student\nAnn Lee\n", "=Ann Lee|"},
        {"Vorname;Name\nAnn;Annan\n", "=Ann Annan|"},
        {"Příjmení;Jméno;Osobní číslo\nŽák;Jiří;5\n", "5=Jiří Žák|"},
        {"Nom;Prénom;N° étudiant\nRoy;Zoé;5\n", "5=Zoé Roy|"},
        {"Identifiant,Nom complet,Adresse de courriel\nParticipant 3,Zoé Roy,z@x.fr\n",
         "z@x.fr=Zoé Roy|"},
        {"Name;Notes, if any, in brief, please;ID\nLee, Ann;;7\n", "7=Lee, Ann|"},
        {"LastName,FirstName,ID,SIS Login ID,Section,A (1)\n,,,,,Manual Posting\n Points "
         "Possible,,,,,4\nLee,Ann,55,al,S,\nStudent,Test,56,t,S,\n",
         "55=Ann Lee|"},
        {"id,name\n1,A\nid,name\n2,B\n", "1=A|2=B|"},
        {"id,name\n007,A\n7,B\n", "r, line 3: the id 7 looks like 007 of line 2"},
        {"id,name\n1.23457E+11,A\n",
         "r, line 2: a spreadsheet has rounded the id '1.23457E+11': export that column as text"},
        {"First name,Surname,ID number,Email address\nZoe\u0308,\"O\"\"Neil\",,z@x.org\n",
         "z@x.org=Zoë O\"Neil|"},
        {"Student,ID,SIS User ID\n  Points Possible,,\n\"Lee, Ann\",55,A7\n", "A7=Lee, Ann|"},
        {"Matr.-Nr.;Name;Vorname\n7;Ek;Bo\n", "7=Bo Ek|"},
        {"id\tname\n1\tA\033[2J\n", "1=A\\x1b[2J|"},
        {"id,name\n1,A\n1,B\n", "r, line 3: the id '1' is also that of line 2"},
        {"id,name\n1,\n", "r, line 2: the student has no name"},
        {"id,group\n1,x\n",
         "r, line 1: no column has the names: call one name, or two first name and last name"},
        {"name\n", "r has no students"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        CHECK_TEXT(roster_read(CASES[i][0]), CASES[i][1]);
}

static void headings_that_are_not_known_never_become_a_student(void) {
    static const char *const CASES[][2] = {
        {"Etunimi;Sukunimi;Tunnus\nAnn;Lee;7\nBo;Ek;8\n", "line 1: 'Etunimi;Sukunimi;Tunnus' may"},
        {"Etunimi,Sukunimi\nAnn,Lee\n", "may be a student, or headings that are not known"},
        {"no 7,Ann Lee\n8,Bo Ek\n", "line 1: 'no 7,Ann Lee' may be"},
        {"1,Ann Lee,20231\n2,Bo Ek,20232\n", "line 1: it is not clear what the id is"},
        {"20231 Ann Lee\n", "line 1: it is not clear what the id is"},
        {"name,id,email\nLee, Ann,101\n", "line 2: '101' is no email"},
        {"Nimi\nAnn Lee\nBo Ek\n", "line 1: 'Nimi' may be"},
        {"Nro1,Koko nimi\n7,Ann Lee\n8,Bo Ek\n", "line 1: 'Nro1,Koko nimi' may be"},
        {"Vorname;Sukunimi\nAnn;Lee\n", "under a heading that is not known ('Sukunimi')"},
        {"name,id\nLee, Ann,7\n", "line 2: it has more cells than there are headings"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        CHECK_HAS(roster_read(CASES[i][0]), CASES[i][1]);
}

static void bytes_are_read_in_the_encoding_that_is_named_and_no_other(void) {
    static const char CZECH[] = "id;name\n1;Ji\xf8\xed \x8e\xe1k\n";
    static const char WIDE[] = "\xff\xfe\0\0A\0\0\0\n\0\0\0";
    begin();
    put("roster", CZECH);
    CHECK_HAS(run("homework ~/roster --into ~/w"),
              "line 2: the text is not in the encoding UTF-8: save it as UTF-8, or name its "
              "encoding, as in --encoding");
    CHECK_HAS(run("homework ~/roster --into ~/w --encoding czech"), "'czech' is no encoding");
    run("homework ~/roster --into ~/w --kinds digits --encoding windows-1250");
    CHECK_TEXT(homework_in("w")->students[0].name, "Jiří Žák");
    put("rows", "name;q1\nJi\xf8\xed \x8e\xe1k;\n");
    CHECK_HAS(run("mark ~/w ~/rows --encoding windows-1250 --format csv"), "\n1,Jiří Žák,0,1,0,\n");
    put_in_utf16("rows", "name;q1\nJiří Žák;\n");
    CHECK_HAS(run("mark ~/w ~/rows --encoding windows-1250 --format csv"), "\n1,Jiří Žák,0,1,0,\n");
    put_bytes("roster", WIDE, sizeof WIDE - 1);
    run("homework ~/roster --into ~/wide --kinds digits");
    CHECK_TEXT(homework_in("wide")->students[0].name, "A");
    put("roster", "Ann\n\xc5");
    CHECK_HAS(run("homework ~/roster --into ~/cut"), "line 2: the text is not in the encoding");
    put_bytes("roster", "PK\3\4\24\0", 6);
    CHECK_HAS(run("homework ~/roster --into ~/cut"), "is a zip archive, as .xlsx");
    /* A character lies across the end of the first buffer. */
    put("roster", fmt("#%s\nx%s\n", repeated(" ", 65530), repeated("ř", 9)));
    run("homework ~/roster --into ~/long --kinds digits");
    CHECK_TEXT(homework_in("long")->students[0].name, "xřřřřřřřřř");
    end();
}

static void a_later_roster_must_agree_with_the_first(void) {
    begin();
    put("roster", "id,name\n0071,Ada Kern\n72,Ivo Berg\n");
    run("homework ~/roster --into ~/w --kinds digits");
    const char *before = content("w/homework.txt");
    put("roster", "id,name\n71,Ada Kern\n");
    CHECK_HAS(run("homework ~/roster --into ~/w"), "the id 71 looks like 0071");
    put("roster", "id,name\n72,Una Holm\n73,Ivo Berg\n");
    CHECK_HAS(run("homework ~/roster --into ~/w"), "line 2 does not agree with the homework");
    CHECK_TEXT(content("w/homework.txt"), before);
    put("roster", "id,name,email\n0071,Ada Kern,A.K+w@x.org\n");
    CHECK_HAS(run("homework ~/roster --into ~/w"), "knows more identifiers of 1 student");
    put("roster", "id,name\n80,Ada Kern\n");
    CHECK_HAS(run("homework ~/roster --into ~/w"), ": 80. No other");
    CHECK_HAS(run("mark ~/w ~/w/keys --format csv"),
              "flags,email\n0071,Ada Kern,1,1,1,,A.K+w@x.org\n72,Ivo Berg,1,1,1,,\n80,Ada Kern,1");
    put("roster", "Ada Kern\nIvo Berg\n");
    run("homework ~/roster --into ~/names --kinds digits");
    put("roster", "id,name\n8,Ada Kern\n9,Ada Kern\n");
    CHECK_HAS(run("homework ~/roster --into ~/names"), "nothing says which of that name");
    put("roster", "id,name\n8,Ada Kern\n");
    CHECK_HAS(run("homework ~/roster --into ~/names"), "to add a namesake, list both");
    put("roster", "id,name\n8,Ada Kern\n,Ada Kern\n7,Ivo Berg\n");
    CHECK_HAS(run("homework ~/roster --into ~/names"), ": 8. No other");
    CHECK_HAS(run("mark ~/names ~/names/keys --format csv"),
              "\nada-kern,Ada Kern,1,1,1,\n7,Ivo Berg,1,1,1,\n8,Ada Kern,1,1,1,\n");
    end();
}

static void no_kind_gives_a_class_one_key(void) {
    begin();
    set_for_class("-w fibonacci --kinds queue");
    size_t as_the_first = 0;
    for (size_t i = 1; i <= CLASS_SIZE; i++)
        as_the_first += same_text(key_of(i, 1), key_of(1, 1));
    CHECK(as_the_first < CLASS_SIZE * 4 / 5, "the keys vary");
    CHECK_HAS(run("homework ~/roster --into ~/same -w fibonacci --kinds walk"),
              "all exercises of the kind walk have the same answer");
    end();
}

static void names_stay_text_and_inside_the_folder(void) {
    begin();
    put("roster", "id;name\n../../up;A\n;Ann Lee\n;ANN LÉE\n;李明\n;王芳\n;=1+1 "
                  "\\input{x}%\nAB;B\nab;C\n/;D\n");
    run("homework ~/roster --into ~/w --kinds digits");
    const Homework *homework = homework_in("w");
    Text ids = text_new();
    for (size_t i = 0; i < homework->student_count; i++)
        text_join(&ids, " ", homework->students[i].id);
    CHECK_TEXT(ids.at, "up ann-lee ann-lee-2 student student-2 1-1-input-x AB ab-2 student-3");
    CHECK_HAS(run("mark ~/w ~/w/keys --format csv"), "\n1-1-input-x,'=1+1 \\input{x}%,1,1,1,\n");
    CHECK(!strstr(content("w/sheets.tex"), "\\input{x}"), "a name is no command");
    CHECK(!strstr(latex_text("Đặng Thị Hưởng Nguyễn Ștefan"), "U+"), "Latin letters are drawn");
    CHECK_TEXT(latex_text("Dvořák Łoś"), "Dvo\\v{r}\\'{a}k {\\L}o\\'{s}");
    end();
}

static void nothing_is_overwritten_and_a_late_student_changes_no_sheet(void) {
    begin();
    put("roster", "Ann Lee\nBo Ek\n");
    run("homework ~/roster --into ~/w --kinds digits,walk");
    put("w/sheets.tex", fmt("%% edited\n%s", content("w/sheets.tex")));
    put("w/sheets/bo-ek.txt", "handed in");
    const char *before = content("w/homework.txt");
    const char *sheet = content("w/sheets/ann-lee.txt");
    CHECK_HAS(run("homework ~/roster --into ~/w"), "INVALID: '~/w' has homework already");
    put("roster", "Al Ab\nAnn Lee\nBo Ek\nAnn Lee\n");
    CHECK_HAS(run("homework ~/roster --into ~/w --count 5"), "its --count is another");
    put("w/keys/ann-lee-2.txt", "mine");
    CHECK_HAS(run("homework ~/roster --into ~/w"), "'~/w/keys/ann-lee-2.txt' is there already");
    CHECK_TEXT(content("w/homework.txt"), before);
    CHECK_TEXT(content("w/sheets/al-ab.txt"), "(missing)");
    REQUIRE(remove(fmt("%s/w/keys/ann-lee-2.txt", root)) == 0);
    CHECK_HAS(single_spaced(run("homework ~/roster --into ~/w")), ": al-ab, ann-lee-2. No other");
    CHECK_HAS(content("w/homework.txt"), replaced(before, "end\n", ""));
    CHECK_TEXT(content("w/sheets/ann-lee.txt"), sheet);
    CHECK_TEXT(content("w/sheets/bo-ek.txt"), "handed in");
    CHECK(starts_with(content("w/sheets.tex"), "% edited") &&
              strstr(content("w/sheets.tex"), "Al Ab"),
          "it is extended");
    CHECK(!strstr(content("w/sheets-late-1.tex"), "Bo Ek") &&
              strstr(content("w/sheets-late-1.tex"), "Al Ab"),
          "only the new");
    CHECK_HAS(run("mark ~/w ~/w/keys --feedback ~/w/sheets"),
              "INVALID: '~/w/sheets/ann-lee.txt' is there already");
    CHECK_TEXT(content("w/sheets/bo-ek.txt"), "handed in");
    end();
}

/* The examples of FIPS 180-4, of one block and of two. */
static void the_digest_is_sha_256(void) {
    CHECK(digest_of("abc") == UINT64_C(0xba7816bf8f01cfea), "abc");
    CHECK(digest_of("abcdbcdecdefdefgefghfghighijhijkijkljklmklmnlmnomnopnopq") ==
              UINT64_C(0x248d6a61d20638b8),
          "56 letters");
}

const Test HOMEWORK_TESTS[] = {TEST(the_whole_round_with_thirty_students),
                               TEST(sheets_are_of_one_size_and_their_answers_vary),
                               TEST(homework_keeps_its_coding_and_its_measure),
                               TEST(rosters_are_read_as_people_have_them),
                               TEST(headings_that_are_not_known_never_become_a_student),
                               TEST(bytes_are_read_in_the_encoding_that_is_named_and_no_other),
                               TEST(a_later_roster_must_agree_with_the_first),
                               TEST(no_kind_gives_a_class_one_key),
                               TEST(names_stay_text_and_inside_the_folder),
                               TEST(nothing_is_overwritten_and_a_late_student_changes_no_sheet),
                               TEST(the_digest_is_sha_256),
                               {0}};
