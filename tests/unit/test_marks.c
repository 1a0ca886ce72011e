/* Whose an answer is, and what it is worth. */
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#include "src/teach/homework/reshaping.h"
#include "src/teach/homework/written.h"
#include "src/teach/pool.h"
#include "src/teach/questions/named.h"
#include "tests/unit/classroom.h"

/* This is format version 1 of both files. It must go on being read as it stands. */
static const char FIRST_FORMAT[] =
    "abelia-homework "
    "1\ncode\thw-1\nword\t0->01,1->02,2->0\nmethod\tauto\nsecret\ts\nkinds\tdigits,cuts\ncount\t2\n"
    "student\tann\t\tAnn Lee\tdigits 10\tdec 0102/1020\nstudent\tbo\t\tBo Ek\tdigits 10\tdec "
    "0102/1020\n"
    "student\tcy\t7\tCy Do\tdigits 10\tdec 0102/1020\nstudent\tcy-2\t\tCy Do\tdigits 10\tdec "
    "0102/1020\nruling\tcy\tq1\tten\tright\nend\n";

static void put_form(const char *name, const char *id, const char *answers) {
    put(name, fmt("abelia-form 1\nhomework: hw-1\nid: %s\n%s", id, answers));
}

static void what_is_in_doubt_is_flagged_and_gets_no_points(void) {
    static const char *const FORMS[][3] = {
        {"q1: 1011\nq2: Dec = 02/20, 01/10\n", "ann Ann Lee 2 2 1 1", ""},
        {"q1: 1011\n# sure\nq2:\n", "ann Ann Lee 1 2 1 0", ""},
        {"q1: 1011\nq2: no idea\n", "ann Ann Lee – 2 1 –",
         "ann: q2 'no idea' cannot be read; the key is {01/10, 02/20}"},
        {"q1: 1011\nq2:\n# 01/10\n", "ann Ann Lee – 2 1 –", "ann: q2 '# 01/10' cannot be read"},
        {"q1: 1011\nq1: 1010\n", "ann Ann Lee – 2 – –", "ann: q2 has no line"},
        {"1011\nq1:\nq2:\n", "ann Ann Lee – 2 – –",
         "its answers are blank, but line 4 has other text"},
        {"name: Bo Ek\nq1: 1011\nq2:\n", "ann Ann Lee – 2",
         "the id 'ann' is that of Ann Lee (ann), but the name 'Bo Ek' is that of Bo Ek (bo)"},
        {"name: Di Fu\nq1: 1011\nq2:\n", "ann Ann Lee – 2", "the name 'Di Fu' is not theirs"},
        {"q1:\n> 1011\nq2:\n", "ann Ann Lee – 2 – 0", "q1 '> 1011' cannot be read"},
        {"q1: 1\nq2:\nid: bo\nq1: 1\n", "INVALID", "line 6: a second form begins here"}};
    begin();
    put("homework.txt", FIRST_FORMAT);
    for (size_t i = 0; i < COUNT_OF(FORMS); i++) {
        put_form("form", "ann", FORMS[i][0]);
        const char *result = single_spaced(run("mark ~ ~/form"));
        CHECK_HAS(result, FORMS[i][1]);
        CHECK_HAS(result, *FORMS[i][2] ? FORMS[i][2] : "Flagged: bo: no form");
    }
    put_form("one", "bo", "q1: 1011\nq2: 0/0\n");
    put_form("two", "bo", "q1: 1 0 1 1\nq2: 01/10 02/20\n");
    put("other", "abelia-form 1\nhomework: hw-2\nid: ann\nq1: 1011\nq2:\n");
    put_bytes("binary", "%PDF-\0\1", 7);
    put("rows", "Id,Start time,Name,q1,q2\n7,x,Cy Do,1,\n8,x,Di Fu,1,\n9,x,Ann Lee,1011.0,\"1/10, "
                "2/20\"\n");
    const char *result = single_spaced(run("mark ~ ~/binary ~/one ~/two ~/other ~/rows"));
    static const char *const WANTED[] = {"bo Bo Ek – 2 1 –",
                                         "bo: 2 forms: '~/one' and '~/two'",
                                         "bo: q2 has different answers",
                                         "it is from the homework 'hw-2'",
                                         "is a PDF, and no text",
                                         "2 students have the name 'Cy Do'",
                                         "'Di Fu' is not on the roster",
                                         "ann Ann Lee – 2 1 –",
                                         "may be what a spreadsheet has made of the key",
                                         "7: no form"};
    for (size_t i = 0; i < COUNT_OF(WANTED); i++)
        CHECK_HAS(result, WANTED[i]);
    end();
}

/* Z36 and Z83 merge, and so do Z186 and Z209; and ρ(629) = 6. */
static void a_right_answer_in_an_odd_shape_is_never_silently_wrong(void) {
    static const char *const FORMS[][2] = {
        {"q1:\nZ36 Z83\nZ186 Z209\nq2: “6”\nq3: (0,1,—1)", "3 3 1 1 1"},
        {"q1: Z36 Z83, Z186 Z209\nq2: 6 = q42\nq3: 0 1 \u20111", "– 3 – – 1"},
        {"q1: Z36 Z83; Z62; Z186 Z209\nq2: 5\n# no, 6\nq3:", "– 3 – – 0"},
        {"q1: Z36 Z83; Z186 Z209\n2026\nq2: 5\nq2: rho = 6\nq3:", "– 3 – – 0"},
        {"q1: Z36 Z62; Z186 Z209\nq2: rho = 5\n# sure\nq3: 0 1\n1", "0 3 0 0 0"},
        {"Z36 Z83; Z186 Z209\nq1:\nq2: 6\nq3: 0 1 -1", "– 3 – – –"},
        {"q1: Z36=Z83; Z186 Z209\nq3: 0 1 -1\nq2 (A walk 6):", "– 3 – – –"},
        {"q1: Z36 Z83 and Z186 Z209\nq2: tau=6\nq3: 0,1,-1,", "– 3 – 1 1"},
        {"q1: Z36, Z83,\nZ_186 and Z_209\nq2: q6\nq3:", "– 3 1 – 0"},
        {"q1: Z36 Z83\tZ186 Z209\nq2: rho(62) = 6\nq3: 0 1-1", "– 3 – – –"},
        {"q1: Z36 Z83; Z83 Z186\nq2: rho(629) = 6\nq3:", "– 3 – 1 0"},
        {"Dear all\nq1:\nq2: 6\nq3: 0 1 -1", "2 3 0 1 1"}};
    begin();
    put("homework.txt", "abelia-homework 1\ncode\thw-1\nword\t0->01,1->02,2->0\nmethod\tauto\n"
                        "secret\ts\nkinds\tmerge,walk,parikh\ncount\t3\nstudent\tann\t\tAnn Lee\t"
                        "merge Z36 Z62 Z83 Z186 Z209\twalk 629\trelative 010010201001\nend\n");
    for (size_t i = 0; i < COUNT_OF(FORMS); i++) {
        put_form("form", "ann", FORMS[i][0]);
        CHECK_HAS(single_spaced(run("mark ~ ~/form")), fmt("ann Ann Lee %s", FORMS[i][1]));
    }
    put("rows", "id,q1,q2,q3\nann,\"Z36 Z83\nZ186 Z209\",6,\"0 1\n-1\"\n");
    CHECK_HAS(single_spaced(run("mark ~ ~/rows")), "ann Ann Lee 3 3 1 1 1");
    put("quoted", "Thanks!\n> abelia-form 1\n> homework: hw-1\n> id: ann\n> q1:\nZ36 Z83; Z186 "
                  "Z209\n> q2: 6\n> q3:\n>> 0 1 -1\n");
    CHECK_HAS(single_spaced(run("mark ~ ~/quoted")), "ann Ann Lee – 3 1 1 –");
    put("rich", "{\\rtf1\\ansi\nhomework: hw-1\\par\nid: ann\\par\n}");
    CHECK_HAS(run("mark ~ ~/rich"), "is rich text (RTF): save it as plain text");
    end();
}

static void the_columns_of_a_quiz_are_found(void) {
    static const char *const HEADINGS_AND_ROWS[] = {
        "Timestamp,What is your name?,q1,q1 [Score],q1 [Feedback],q2\nx,Ann Lee,1011,0 / 1,,",
        "ID,Start time,Email,Name,Your name,q1,Points - q1,q2\n7,x,anonymous,,Ann Lee,1011,0,",
        "Surname,First name,Question 1,Response 1,Question 2,Response 2\nLee,Ann,Write,1011,Cut,"};
    begin();
    put("homework.txt", FIRST_FORMAT);
    for (size_t i = 0; i < COUNT_OF(HEADINGS_AND_ROWS); i++) {
        put("rows", HEADINGS_AND_ROWS[i]);
        CHECK_HAS(single_spaced(run("mark ~ ~/rows")), "ann Ann Lee 1 2 1 0");
    }
    end();
}

static void a_ruling_lasts_for_as_long_as_its_answer(void) {
    begin();
    put("homework.txt", FIRST_FORMAT);
    put_form("ann", "ann", "q1: 1010\nq2: the two swaps\n");
    put_form("cy", "7", "q1: ten\nq2:\n");
    CHECK_HAS(run("mark ~ ~/ann --rule ann:q3=right"), "the exercises are q1 to q2");
    CHECK_HAS(run("mark ~ ~/ann --rule ann:q2=right --rule di=wrong"),
              "no student has the id 'di'");
    CHECK_TEXT(content("homework.txt"), FIRST_FORMAT);
    run("mark ~ ~/ann --rule ann:q2=right --rule bo=wrong,cy-2=0");
    CHECK_TEXT(run("mark ~ ~/ann ~/cy --format csv --feedback ~/told"),
               "id,name,points,of,q1,q2,flags\nann,Ann Lee,1,2,0,1,\nbo,Bo Ek,0,2,0,0,\n7,Cy "
               "Do,1,2,1,0,\ncy-2,Cy Do,0,2,0,0,\n");
    CHECK_HAS(single_spaced(content("told/ann.txt")),
              "Points: 1 of 2 q1: wrong q2: right, as your lecturer has ruled Your first wrong "
              "step is in q1. You wrote '1010'.");
    CHECK_HAS(single_spaced(content("told/ann.txt")), "10 7 1 7 3");
    put_form("ann", "ann", "q1: 1011\nq2: three swaps\n");
    CHECK_HAS(run("mark ~ ~/ann --feedback ~/told"), "ann: q2 has changed since it was ruled on");
    CHECK_HAS(content("told/ann.txt"), "q1: right\nq2: not marked yet");
    put("homework.txt", replaced(FIRST_FORMAT, "end\n", ""));
    CHECK_HAS(run("mark ~ ~/ann"), "the file is cut short");
    end();
}

static const char CLASS[] =
    "abelia-homework "
    "2\ncode\thw-1\nword\t0->01,1->02,2->0\nmethod\tauto\nsecret\ts\nkinds\tdigits\n"
    "count\t2\nstudent\t0071\t\tAda Kern\tdigits 10\tdigits 5\nidentifier\t0071\tid_number\t0071\n"
    "identifier\t0071\tsystem_id\t2\nidentifier\t0071\temail\tada@x.org\n"
    "student\t2\t\tIvo Berg\tdigits 10\tdigits 5\nidentifier\t2\tid_number\t2\n"
    "student\tuna-holm\t\tUna Holm\tdigits 10\tdigits 5\nend\n";

/* The names of those who have a mark. */
static const char *marked_by(const char *rows) {
    Text names = text_new();
    put("rows", rows);
    const char *table = run("mark ~ ~/rows --format csv");
    if (starts_with(table, "INVALID"))
        return table;
    for (next_line(&table); *table;) {
        const Row row = row_from(fields_by(next_line(&table), ','));
        if (*row_cell(row, 4) || *row_cell(row, 5))
            text_join(&names, ", ", fmt("%s %s", row.at[1], row_cell(row, 2)));
    }
    return names.at;
}

static void a_row_is_a_students_only_if_all_in_it_agrees(void) {
    static const char *const CASES[][3] = {
        {"id", "0071", "Ada Kern 2"},
        {"Email Address", "ADA@x.org", "Ada Kern 2"},
        {"id,name", "71,Ada Kern", "Ada Kern 2"},
        {"id,name", "0071,Ada M. Kern", "Ada Kern 2"},
        {"id", "71", ""},
        {"id", "2", ""},
        {"id,name", "9,Ada Kern", ""},
        {"student id,name", "9,Ada Kern", ""},
        {"id,name", "0071,Ivo Berg", ""},
        {"id,name", "0071,Eva Lund", ""},
        {"name", "Ada", ""},
        {"id,name", "0071,A. Kern", "Ada Kern 2"},
        {"Name,Surname", "Ada,Kern", "Ada Kern 2"},
        {"1. Your student number,Name (first and last)", "0071,Ada Kern", "Ada Kern 2"},
        {"id,Who are you?", "0071,Una Holm", ""},
        {"name,Tunnus", "Una Holm,0071", ""},
        {"Who are you?,email", "Una Holm,", ""},
        {"name,email", "Ada Kern,other@x.org", ""},
        {"name,Osoite", "Ivo Berg,ada@x.org", ""},
        {"name,email", "Una Holm,una@x.org", "Una Holm 2"},
        {"name,id,sis_id", "Ada Kern,2,0071", "Ada Kern 2"},
        {"ID,Heure de début,Adresse de messagerie,Nom", "2,x,ada@x.org,", "Ada Kern 2"},
        {"ID,Start time,Email,Name,Name2", "2,x,anonymous,,Una Holm", "Una Holm 2"},
        {"ID,Start time,Email,Name,ID2", "1,x,anonymous,,2", "Ivo Berg 2"},
        {"ID,Start time,Email,Name,Name2", "2,x,ada@x.org,Ada Kern,Una Holm", ""}};
    begin();
    put("homework.txt", CLASS);
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        CHECK_TEXT(fmt("%s: %s", CASES[i][1],
                       marked_by(fmt("%s,q1,q2\n%s,1011,101\n", CASES[i][0], CASES[i][1]))),
                   fmt("%s: %s", CASES[i][1], CASES[i][2]));
    CHECK_TEXT(marked_by("name,email,q1,q2\nUna Holm,a@x.org,1011,101\nUna Holm,b@x.org,1011,101"),
               "");
    put("homework.txt", FIRST_FORMAT);
    CHECK_TEXT(marked_by("ID,q1,q2\n7,ten,"), "Cy Do 1");
    CHECK_TEXT(marked_by("ID,Aloitusaika,Osoite,q1,q2\n7,x,ann@x.org,ten,"), "");
    CHECK_TEXT(marked_by("ID,Aloitusaika,Osoite,q1,q2\n7,x,anonymous,ten,"), "");
    end();
}

static void the_exports_of_course_systems_are_read(void) {
    static const char *const CASES[][2] = {
        {"Nom,Prénom,Numéro d’identification,Note/2.00,Question 1,Réponse 1,Réponse correcte 1,"
         "Réponse 2\nKern,Ada,0071,-,Écrire,1011,0,'-",
         "Ada Kern 1"},
        {"Nachname;Vorname;Bewertung/2,00;Frage 1;Antwort 1;Antwort 2\nKern;Ada;-;x;-;101",
         "Ada Kern 1"},
        {"Name;q1 (one, two, three, four);q2, last\nAda Kern;1011;101", "Ada Kern 2"},
        {"name,id,section_id,902: Your answer to exercise 2,1.0,901: Q1,1,score\nAda "
         "Kern,2,7,101,0,1011,0,0",
         "Ada Kern 2"},
        {"name,id,section_id,901: Digits,1.0,902: More,1.0\nAda Kern,2,7,1011,0,101,0",
         "Ada Kern 2"},
        {"name,id,section_id,902: More,1.0,901: Digits,1.0\nAda Kern,2,7,101,0,1011,0",
         "line 1: the questions do not say which exercise"},
        {"Nachname;Vorname;F 1 /1,00;F 2 /1,00\nKern;Ada;1,00;1,00", "export the responses report"},
        {"name,id,section_id,11: 1 point: exercise 2,1.0,12: 2 points: q1,1.0\nAda "
         "Kern,2,7,101,0,1011,0",
         "Ada Kern 2"},
        {"Name,1. Student ID,2. Answer to q1,3. Answer to q2\nAda Kern,0071,1011,101",
         "Ada Kern 2"},
        {"Příjmení,Jméno,Úloha 1,Odpověď 1,Odpověď 2\nKern,Ada,x,1011,101", "Ada Kern 2"},
        {"name,q1,Q1 points,q2,2026-10-01\nAda Kern,1011,0,101,x", "Ada Kern 2"},
        {"name,Q. 1 / 1,Q. 2 / 1\nAda Kern,1,1", "export the responses report"},
        {"id,q1,q2\n0071,1011,101\nid,q2,q1\n0071,101,1011", "line 3: other headings begin"},
        {"name,q1,q1 [Punktzahl],q2\nAda Kern,1011,0 / 1,101", "Ada Kern 2"}};
    begin();
    put("homework.txt", CLASS);
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        CHECK_HAS(marked_by(CASES[i][0]), CASES[i][1]);
    REQUIRE(mkdir(fmt("%s/in", root), 0700) == 0);
    put("in/rows.csv", "id,q1,q2\n0071,1011,101\n");
    put("in/rows.csv:Zone.Identifier", "[ZoneTransfer]\nZoneId=3\n");
    CHECK(!strstr(run("mark ~ ~/in ~/in/rows.csv:Zone.Identifier"), "Zone"), "it is passed over");
    end();
}

static void a_broken_row_gets_no_mark_and_reaches_no_other_student(void) {
    static const char *const ROWS[] = {"0071,\"\nabelia-form 1\nid: 0071\nq1: 1\",\n",
                                       "0071,1011\n", "0071,1,011,\n",
                                       "0071,\"1011,101\nuna-holm,\"111\",110011\n"};
    begin();
    put("homework.txt", CLASS);
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        CHECK_TEXT(marked_by(fmt("id,q1,q2\n%sIvo,1,1\n,110011,\n", ROWS[i])), "");
        CHECK_TEXT(marked_by(fmt("student id,q1,q2\n%s2,1011,110011\n", ROWS[i])), "Ivo Berg 1");
        run("mark ~ ~/rows --rule 0071=wrong --feedback ~/told");
        CHECK_HAS(content("told/0071.txt"), "Points: 0 of 2");
        CHECK(!strstr(content("told/0071.txt"), "110011") &&
                  !strstr(content("told/0071.txt"), "una"),
              content("told/0071.txt"));
        put("homework.txt", CLASS);
    }
    end();
}

static Question named(const char *word, const char *name) {
    Question question;
    MUST(question_named(study_of(word), name, &question));
    return question;
}

static void what_a_spreadsheet_makes_of_a_right_answer_is_known(void) {
    static const char *const CASES[][4] = {
        /* the word, the question, what it may become, and another wrong answer */
        {"tribonacci", "parikh 01", "1, 1, 2000", "1, 1, 2"},
        {"fibonacci", "parikh 11111111110", "1,1", "1,2"},
        {"fibonacci", "parikh 10", "1,10", "2,1"},
        {"tribonacci", "apply 1", "2", "20"},
        {"tribonacci", "queue 20", "3456", "3,4"},
        {"tribonacci", "queue 12", "23", "24"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Question question = named(CASES[i][0], CASES[i][1]);
        const char *about = fmt("%s from %s", CASES[i][2], question_key(&question));
        CHECK(may_be_reshaped(context, &question, CASES[i][2]), about);
        CHECK(!may_be_reshaped(context, &question, CASES[i][3]), about);
    }
}

static void line_breaks_separate_pieces_whatever_the_letters(void) {
    static const char *const CASES[][2] = {{"tribonacci", "dec 0102/1020"},
                                           {"0->0,10;10->0", "dec 0,10,0,/10,0,0,"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Question question = named(CASES[i][0], CASES[i][1]);
        const char *key = question_key(&question);
        const char *lines = replaced(substring(key + 1, strlen(key) - 2), ", ", "\n");
        REQUIRE(line_count(lines) == 2);
        CHECK(judge_written(context, &question, lines).verdict == VERDICT_RIGHT, lines);
    }
}

/* Each of these says something else than the answer at the @, or says more. */
static const char *const HEDGES[] = {
    "!= @",     ">= @",         "<= @",    "≠ @",    "> @",        "~@",        "not @",
    "not = @",  "-@",           "@?",      "@...",   "@ or 777",   "@ or more", "777 or @",
    "777 = @",  "777, 778 = @", "@ = 777", "x != @", "x >= @",     "max = @",   "rho(77777) = @",
    "Z777 = @", "@ + 777",      "@-777",   "@\n777", "777\n@",     "@\nor not", "(@",
    "@]",       "@,,777",       "@ and",   "¬@",     "@ (or 777)", "maybe @",   "@!",
    "2*@",      "@^2",          "@/777",   "|@|"};

static const char *with_a_digit_changed(const char *key) {
    char *text = substring(key, strlen(key));
    size_t at = random_below(strlen(text));
    for (size_t tries = 0; tries < strlen(text) && !is_digit(text[at]); tries++)
        at = (at + 1) % strlen(text);
    if (!is_digit(text[at]))
        return "777";
    text[at] = (char)('0' + (size_t)(text[at] - '0' + 1 + (int)random_below(9)) % 10);
    return text;
}

static void no_change_of_meaning_scores_a_point(void) {
    for (size_t kind = 0; kind < PRACTICE_KIND_COUNT; kind++) {
        const ScratchMark mark = scratch_mark();
        Study *study = study_of(practice_kind(kind)->word);
        Dice dice = kind;
        Pool pool;
        MUST(pool_make(study, kind, &pool));
        for (int round = 0; round < 12; round++) {
            Question question;
            MUST(question_named(study, pool_draw(&pool, &dice), &question));
            const char *key = question_key(&question);
            const char *spelled = fmt(round % 2 ? "x = %s." : " %s", replaced(key, ",", " , "));
            CHECK(judge_written(context, &question, spelled).verdict == VERDICT_RIGHT, spelled);
            for (size_t i = 0; i < 2 * COUNT_OF(HEDGES); i++) {
                const char *other = replaced(HEDGES[i / 2], "@", key);
                if (i % 2)
                    other = replaced(HEDGES[random_below(COUNT_OF(HEDGES))], "@",
                                     with_a_digit_changed(key));
                CHECK(judge_written(context, &question, other).verdict != VERDICT_RIGHT,
                      fmt("%s for %s", other, key));
                other = with_a_digit_changed(key);
                CHECK(judge_written(context, &question, other).verdict != VERDICT_RIGHT,
                      fmt("%s for %s", other, key));
            }
        }
        scratch_release(mark);
    }
}

static void shuffle(size_t *order, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const size_t other = random_below(i + 1);
        order[i] = other < i ? order[other] : i;
        order[other] = i;
    }
}

/* Student k has the id k and the bits of k for marks, while the column ID counts the rows. */
static void no_order_of_rows_or_columns_moves_a_mark(void) {
    enum { STUDENTS = 7, COLUMNS = 9 };
    static const char *const HEADINGS[COLUMNS] = {
        "ID", "Start time", "Student ID", "Email", "First name", "Last name", "q1", "q2", "q3"};
    Text roster = text_new();
    Text wanted = text_new();
    begin();
    for (unsigned k = 1; k <= STUDENTS; k++) {
        text_add(&roster, "%u,Ann,%s,m%u@x.org\n", k, k % 2 ? "Lee" : "Ek", k);
        text_add(&wanted, "%u,Ann %s,%u,3,%u,%u,%u,,m%u@x.org\n", k, k % 2 ? "Lee" : "Ek",
                 (k & 1) + (k >> 1 & 1) + (k >> 2), k & 1, k >> 1 & 1, k >> 2, k);
    }
    put("roster", fmt("id,first name,last name,email\n%s", roster.at));
    run("homework ~/roster --into ~/w --kinds digits --count 3 --secret s");
    const Homework *homework = homework_in("w");
    Study *study = study_of("tribonacci");
    for (int round = 0; round < 40; round++) {
        const char *separator = round % 2 ? ";" : ",";
        size_t rows[STUDENTS];
        size_t columns[COLUMNS];
        Text sheet = text_new();
        shuffle(rows, STUDENTS);
        shuffle(columns, COLUMNS);
        for (size_t i = 0; i < COLUMNS; i++)
            text_add(&sheet, "%s%s", HEADINGS[columns[i]], i + 1 < COLUMNS ? separator : "\n");
        for (size_t row = 0; row < STUDENTS; row++) {
            const size_t k = rows[row] + 1;
            const size_t left_out = random_below(3);
            const char *cells[COLUMNS] = {fmt("%zu", row + 1),
                                          "10:00",
                                          left_out == 0 ? "" : fmt("%zu", k),
                                          left_out == 1 ? "" : fmt("m%zu@x.org", k),
                                          "Ann",
                                          k % 2 ? "Lee" : "Ek"};
            for (size_t q = 0; q < 3; q++) {
                const char *n = homework->students[k - 1].questions[q] + strlen("digits ");
                cells[6 + q] = k >> q & 1 ? digits_text(digits_of(study, number(n))) : "1";
            }
            for (size_t i = 0; i < COLUMNS; i++)
                text_add(&sheet, "%s%s", cells[columns[i]], i + 1 < COLUMNS ? separator : "\n");
        }
        put("rows", sheet.at);
        CHECK_TEXT(strchr(run("mark ~/w ~/rows --format csv"), '\n') + 1, wanted.at);
    }
    end();
}

static void homework_of_version_1_is_marked_with_its_rulings(void) {
    const char *old = source_path("tests/version-1/homework");
    CHECK_TEXT(run(fmt("mark '%s' '%s/rows.csv' '%s/form.txt' --format csv", old, old, old)),
               "id,name,points,of,q1,q2,q3,flags\n0071,Ada Kern,3,3,1,1,1,\n"
               "l.nowak+w@example.org,Łucja Nowak,2,3,0,1,1,\nA/9,Ivo Berg,2,3,1,0,1,\n"
               "74,Una Holm,0,3,0,0,0,\n");
}

static bool stop_at_once(Context *unused) {
    (void)unused;
    return false;
}

static void marking_can_be_stopped_and_then_changes_nothing(void) {
    begin();
    put("homework.txt", CLASS);
    put("rows", "id,q1,q2\n0071,x,101\n");
    Study *study = study_of("tribonacci");
    context->poll = stop_at_once;
    const char *result =
        result_of(study, replaced("mark ~ ~/rows --rule 0071=right --feedback ~/told", "~", root));
    context->poll = NULL;
    CHECK_HAS(result, "stopped");
    CHECK_TEXT(content("homework.txt"), CLASS);
    CHECK_TEXT(content("told/0071.txt"), "(missing)");
    end();
}

const Test MARK_TESTS[] = {TEST(what_is_in_doubt_is_flagged_and_gets_no_points),
                           TEST(a_right_answer_in_an_odd_shape_is_never_silently_wrong),
                           TEST(the_columns_of_a_quiz_are_found),
                           TEST(a_ruling_lasts_for_as_long_as_its_answer),
                           TEST(a_row_is_a_students_only_if_all_in_it_agrees),
                           TEST(the_exports_of_course_systems_are_read),
                           TEST(a_broken_row_gets_no_mark_and_reaches_no_other_student),
                           TEST(what_a_spreadsheet_makes_of_a_right_answer_is_known),
                           TEST(line_breaks_separate_pieces_whatever_the_letters),
                           TEST(no_change_of_meaning_scores_a_point),
                           TEST(no_order_of_rows_or_columns_moves_a_mark),
                           TEST(homework_of_version_1_is_marked_with_its_rulings),
                           TEST(marking_can_be_stopped_and_then_changes_nothing),
                           {0}};
