/* Homework from the sheet, through a course system's zip, to its gradebook. */
#include <archive.h>
#include <archive_entry.h>
#include <sys/stat.h>

#include "src/parse/class/zip.h"
#include "src/teach/pool.h"
#include "tests/unit/classroom.h"

/* With the weights 7, 4, 2 and 1, the digits of 10 are 1011 and those of 5 are 101. */
static const char CLASS[] =
    "abelia-homework 3\ncode\thw-1\nword\t0->01,1->02,2->0\nmethod\tauto\nsecret\ts\n"
    "kinds\tdigits,digits:2\ncount\t2\npoints\t1\t2\n"
    "student\tann\t\tAnn Lee\tdigits 10\tdigits 5\nidentifier\tann\tparticipant\tTeilnehmer/in11\n"
    "identifier\tann\tusername\tann\nidentifier\tann\tsystem_id\t51\n"
    "student\tbob\t\tBo Ek\tdigits 10\tdigits 5\nidentifier\tbob\tparticipant\tTeilnehmer/in12\n"
    "identifier\tbob\tusername\tbob\nidentifier\tbob\tsystem_id\t52\n"
    "student\tzoe\t\tZoë <b> Roy\tdigits 10\tdigits 5\nend\n";
static const char RIGHT[] = "q1: 1011\nq2: 101\n";
static const char PDF[] = "%PDF-1.4\n";

static const char *form(const char *id, const char *answers) {
    return fmt("abelia-form 2\nhomework: hw-1\nid: %s\n%s", id, answers);
}

static struct archive *zip_begin(void) {
    struct archive *zip = archive_write_new();
    archive_write_set_format_zip(zip);
    archive_write_set_options(zip, "zip:compression-level=1");
    REQUIRE(archive_write_open_filename(zip, fmt("%s/in.zip", root)) == ARCHIVE_OK);
    return zip;
}

static void zip_add(struct archive *zip, const char *path, const char *text) {
    struct archive_entry *entry = archive_entry_new();
    archive_entry_set_pathname(entry, path);
    archive_entry_set_filetype(entry, AE_IFREG);
    REQUIRE(archive_write_header(zip, entry) >= ARCHIVE_WARN);
    archive_write_data(zip, text, strlen(text));
    archive_entry_free(entry);
}

/* Paths and texts in turn. */
static void put_zip(const char *const *entries) {
    struct archive *zip = zip_begin();
    for (; *entries; entries += 2)
        zip_add(zip, entries[0], entries[1]);
    archive_write_free(zip);
}
#define PUT_ZIP(...) put_zip((const char *const[]){__VA_ARGS__, NULL})

static void begin_class(void) {
    begin();
    put("homework.txt", CLASS);
}

static const char *marks(const char *options) {
    return single_spaced(run(fmt("mark ~ ~/in.zip %s", options)));
}

static void points_count_everywhere(void) {
    begin();
    put("roster", "id,name\nann,Ann Lee\n");
    run("homework ~/roster --into ~/w --kinds digits:3,cuts --count 3");
    CHECK_HAS(content("w/sheets/ann.txt"), "3. Digits (3 points).");
    CHECK_HAS(content("w/sheets.tex"), "} of 7");
    put("ann", replaced(content("w/keys/ann.txt"), "q3 (Digits): ", "q3: 1"));
    CHECK_HAS(run("mark ~/w ~/ann --format csv --feedback ~/told"), "\nann,Ann Lee,4,7,3,1,0,");
    CHECK_HAS(content("told/ann.txt"), "Points: 4 of 7\n\nq1 (3 points): right\nq2: right");
    CHECK_HAS(run("homework ~/roster --into ~/w --kinds digits,cuts"), "its --kinds is another");
    static const char *const BAD[] = {"cuts:0", "cuts:", "cuts:1.5", "cuts:101", "cuts:-1"};
    for (size_t i = 0; i < COUNT_OF(BAD); i++)
        CHECK_HAS(run(fmt("homework ~/roster --into ~/x --kinds %s", BAD[i])), "from 1 to 100");
    put("homework.txt", replaced(CLASS, "points\t1\t2\n", ""));
    CHECK_HAS(run("mark ~ ~/ann"), "points or students are missing");
    end();
}

static void no_exercise_is_taken_for_an_answer(void) {
    for (size_t kind = 0; kind < PRACTICE_KIND_COUNT; kind++) {
        const ScratchMark mark = scratch_mark();
        begin();
        put("roster", "id,name\nann,Ann Lee\n");
        result_of(study_of(practice_kind(kind)->word),
                  fmt("homework %s/roster --into %s/w --secret s --count 3 --kinds %s", root, root,
                      practice_kind(kind)->name));
        CHECK_HAS(run("mark ~/w ~/w/sheets --format csv"), "\nann,Ann Lee,0,3,0,0,0,\n");
        CHECK_HAS(run("mark ~/w ~/w/keys --format csv"), "\nann,Ann Lee,3,3,1,1,1,\n");
        end();
        scratch_release(mark);
    }
}

static void an_answer_among_the_exercises_is_not_lost(void) {
    static const char *const CHANGES[][3] = {
        {"is left.", "is left. 101", "the text of the exercises has been changed"},
        {"\nq2 (", "none\nq2 (", "has other text"},
        {"│", "|", "ann Ann Lee –"},
        {"\n", " \r\n\r\n", "ann Ann Lee 0 2"},
        {"φ", "?", "ann Ann Lee 0 2"}};
    begin();
    put("roster", "id,name\nann,Ann Lee\n");
    run("homework ~/roster --into ~/w --kinds digits --count 2");
    for (size_t i = 0; i < COUNT_OF(CHANGES); i++) {
        put("sheet", replaced(content("w/sheets/ann.txt"), CHANGES[i][0], CHANGES[i][1]));
        CHECK_HAS(single_spaced(run("mark ~/w ~/sheet")), CHANGES[i][2]);
    }
    put("sheet", replaced(content("w/keys/ann.txt"), "\nq2 (", "274 + 81 + 4\nq2 ("));
    CHECK_HAS(single_spaced(run("mark ~/w ~/sheet")), "ann Ann Lee 2 2");
    end();
}

static void a_late_student_joins_a_folder_of_version_2(void) {
    begin();
    put("homework.txt",
        replaced(replaced(replaced(CLASS, "points\t1\t2\n", ""), "homework 3", "homework 2"), ":2",
                 ""));
    put("roster", "id,name\nuna,Una Holm\n");
    CHECK_HAS(run("homework ~/roster --into ~"), ": una. No other");
    put("old", replaced(form("zoe", RIGHT), "form 2", "form 1"));
    CHECK_HAS(single_spaced(run("mark ~ ~/old ~/keys")), "Roy 2 2 1 1 ");
    CHECK_HAS(single_spaced(run("mark ~ ~/old ~/keys")), "Una Holm 2 2 1 1 ");
    end();
}

static void the_name_of_an_entry_must_agree(void) {
    static const char *const CASES[][2] = {
        {"Ann Lee_11_assignsubmission_file/bob.txt", "Ann Lee 3 3"},
        {"Week/Lee Ann_11_assignsubmission_file_a.txt", "Ann Lee 3 3"},
        {"Participant_11_assignsubmission_file/a.txt", "Ann Lee 3 3"},
        {"Ann Lee_911_assignsubmission_file/a.txt", "Ann Lee 3 3"},
        {"Participant_911_assignsubmission_file/a.txt", "'Participant 911' is not theirs"},
        {"Ann Lee_12_assignsubmission_file/a.txt", "'Participant 12' is that of Bo Ek"},
        {"Bo Ek_11_assignsubmission_file/a.txt", "'Bo Ek' is that of Bo Ek"},
        {"Di Fu_13_assignsubmission_file/a.txt", "'Di Fu' is not theirs"},
        {"leeann_51_900_a.txt", "Ann Lee 3 3"},
        {"leeannmary_LATE_51_900_a_b.txt", "Ann Lee 3 3"},
        {"ekbo_52_900_Ann Lee_11_assignsubmission_file.txt", "'ekbo' is that of Bo Ek"},
        {"fudi_51_900_a.txt", "'fudi' is not theirs"},
        {"leeann_53_900_a.txt", "'53' is not theirs"},
        {"../../ann.txt", "Ann Lee 3 3"},
        {"bob.txt", "'bob' is that of Bo Ek"}};
    begin_class();
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        PUT_ZIP(CASES[i][0], form("ann", RIGHT), "__MACOSX/x/y", "junk", "a.txt:Zone.Identifier",
                "[ZoneTransfer]", "x/.DS_Store", "junk");
        const char *result = marks("");
        CHECK_HAS(result, CASES[i][1]);
        CHECK((strstr(result, "is not marked") != NULL) == (strstr(result, "Ann Lee – 3") != NULL),
              result);
        CHECK(!strstr(result, "neither"), result);
    }
    PUT_ZIP("ekbo_52_900_rows.csv", "id,q1,q2\nann,1,1\n");
    CHECK_HAS(marks(""), "Ann Lee – 3");
    REQUIRE(mkdir(fmt("%s/Bo Ek_12_assignsubmission_file", root), 0700) == 0);
    put("Bo Ek_12_assignsubmission_file/a", form("ann", RIGHT));
    CHECK_HAS(run("mark ~ '~/Bo Ek_12_assignsubmission_file'"), "'Bo Ek' is that of Bo Ek");
    end();
}

static void typed_answers_are_read_as_they_look(void) {
    static const char *const CASES[][2] = {
        {"<p>id: ann<br>q1:&nbsp;<b>10</b>11</p><p>&#9474; 2. &phi;\n7</p><div>q2: <i>101</div>",
         "3 3 1 2"},
        {"<pre>q1: 1011\nq2: 100</pre><!-- q2: 101 -->", "1 3 1 0"},
        {"<p>q1: 101<sup>1</sup></p><p>q2: <s>101</s></p>", "– 3 – –"},
        {"<p>q1: <img src=a.png></p><p>q2: <span style='text-decoration: line-through'>101</span>",
         "– 3 – –"},
        {"<p>&gt; q1: 1011</p><p>q2: 101</p>", "– 3 – –"},
        {"<p>1011</p><p>q1:</p><p>q2: 101</p>", "– 3 – –"},
        {"<p>Sorry, I was ill.</p>", "– 3 – –"}};
    begin_class();
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        PUT_ZIP("Ann Lee_11_assignsubmission_onlinetext/onlinetext.html",
                fmt("<!DOCTYPE html><html><body>%s</body></html>", CASES[i][0]),
                "ekbo_52_text.html",
                fmt("<html><head><title>Homework: Bo Ek</title></head><body><h1>Homework: Bo "
                    "Ek</h1><div>%s</div>",
                    replaced(CASES[i][0], "ann", "bob")));
        CHECK_HAS(marks(""), fmt("Ann Lee %s", CASES[i][1]));
        CHECK_HAS(marks(""), fmt("Bo Ek %s", CASES[i][1]));
    }
    PUT_ZIP("leeann_51_text.html", fmt("q1: 1011<br>q2: 10%s1", repeated("<b>", 300)));
    CHECK_HAS(marks(""), "is nested too deeply");
    end();
}

static void a_file_that_is_no_text_is_flagged_with_its_student(void) {
    begin_class();
    PUT_ZIP("Zoë b Roy_13_assignsubmission_file/a.pdf", PDF, "ekbo_52_7_a.docx", "PK\3\4",
            "leeann_51_8_a.jpg", "\xff\xd8\xff", "leeann_51_9_a.txt",
            form("ann", "q1: 1011\nq2:\n"));
    const char *result = marks("--rule absent=wrong");
    CHECK_HAS(result, "a file from Zoë <b> Roy is not marked: 'Zoë b "
                      "Roy_13_assignsubmission_file/a.pdf' is a PDF");
    CHECK_HAS(result, "a file from Bo Ek is not marked: 'ekbo_52_7_a.docx' is a zip archive");
    CHECK_HAS(result, "q2 is blank, but another file may hold it");
    CHECK_HAS(result, "Ann Lee – 3 1 –");
    CHECK_LACKS(content("homework.txt"), "ruling");
    CHECK_HAS(marks("--rule zoe=right"), "Roy 3 3 1 2");
    CHECK_LACKS(marks(""), "PDF");
    end();
}

static void put_zip_of(size_t count, const char *text) {
    struct archive *zip = zip_begin();
    for (size_t i = 0; i < count; i++)
        zip_add(zip, fmt("%zu", i), text);
    archive_write_free(zip);
}

static void a_zip_that_is_damaged_or_too_large_is_refused(void) {
    const char *mebibyte = repeated("\n", 1 << 20);
    begin_class();
    put_zip_of(MOST_ZIP_ENTRIES + 1, "");
    CHECK_HAS(marks(""), "exceeds the limit of 20000 entries");
    put_zip_of(MOST_ZIP_TEXT_MIB + 1, mebibyte);
    CHECK_HAS(marks(""), "exceeds the limit of 64 MiB of text");
    PUT_ZIP("leeann_51_8_a.txt", fmt("%s%s", form("ann", RIGHT), mebibyte));
    CHECK_HAS(marks(""), "is larger than the limit of 1 MiB");
    PUT_ZIP("__MACOSX/a", "");
    CHECK_HAS(marks(""), "has nothing to mark");
    PUT_ZIP("a.txt", form("ann", RIGHT));
    put_bytes("in.zip", content("in.zip"), 100);
    CHECK_HAS(marks(""), "INVALID: '~/in.zip' is no whole zip archive");
    end();
}

static void only_true_absentees_are_ruled_absent(void) {
    begin_class();
    PUT_ZIP("ekbo_52_7_a.txt", form("ann", RIGHT), "scan.pdf", PDF);
    CHECK_HAS(marks("--rule absent=wrong"), "since 'scan.pdf' may be anybody's");
    CHECK_HAS(marks("--rule absent=right"), "can only be ruled wrong");
    PUT_ZIP("ekbo_52_7_a.txt", form("ann", RIGHT));
    const char *result = marks("--rule absent=wrong");
    CHECK(strstr(result, "Ann Lee – 3") && strstr(result, "Bo Ek – 3") && strstr(result, "Roy 0 3"),
          result);
    CHECK_HAS(marks(""), "Roy 0 3");
    PUT_ZIP("royzoeb_53_7_a.pdf", PDF);
    CHECK_HAS(marks(""), "Roy – 3");
    PUT_ZIP("a.txt", form("zoe", RIGHT), "b.txt", form("ann", "q1: ten\nq2:\n"));
    CHECK_HAS(marks("--rule ann=right"), "Roy 3 3");
    CHECK_HAS(marks(""), "zoe: a form has come since the ruling");
    PUT_ZIP("a.txt", form("zoe", RIGHT));
    CHECK_HAS(marks("--rule bob=right,absent=wrong"), "Bo Ek 3 3");
    CHECK_HAS(content("homework.txt"), "ruling\tann\tq1\tten\tright\n");
    put("homework.txt", replaced(CLASS, "zoe", "Absent"));
    CHECK_HAS(marks("--rule absent=wrong"), "absent is also a student's id");
    CHECK_HAS(marks("--rule absent:q1=wrong"), "Roy – 3 0 –");
    end();
}

/* Ann has 1 point of 3, Bo's answer is in doubt, and Zoë is absent. */
static const char *filled(const char *book, const char *options) {
    PUT_ZIP("a.txt", form("ann", "q1: 1011\nq2: 11\n"), "b.txt", form("bob", "q1: ten\nq2:\n"));
    put("book.csv", book);
    const char *result =
        marks(fmt("--rule absent=wrong --gradebook ~/book.csv -o ~/out.csv %s", options));
    return starts_with(result, "INVALID") ? result : content("out.csv");
}

/* In each book, {a|b} is a cell before and after. */
static void a_gradebook_changes_only_in_its_grades(void) {
    static const char *const BOOKS[][2] = {
        {"\ufeffIdentifier,\"Full name\",Grade,\"Maximum Grade\",\"Online text\"\r\n"
         "\"Participant 11\",\"Ann Lee\",{|33.33},100.00,\"a\r\n\"\"b\"\", c\"\r\n\r\n"
         "Participant 12, Bo Ek ,,100.00,=1+1\r\nParticipant 13,Zoë <b> "
         "Roy,{\"\"|\"0.00\"},100.00,",
         ""},
        {"ID,Vollständiger Name,Bewertung,Bestwertung\nTeilnehmer/in11,Ann "
         "Lee,{|\"0,67\"},\"2,00\"\n",
         ""},
        {"Student;ID;SIS Login ID;Week 1 (7);Week 10 (8);Week 1 Final Score\n;;;Manual Posting;;\n"
         "    Points Possible;;;5,00;9,00;(read only)\nLee, Ann;51;ann;{4,00|1,67};;3\n"
         "Roy, Zoë b;53;z;2,00;;3\nStudent, Test;54;t;;;\n",
         "--column 'week 1'"},
        {"Student,ID,SIS Login ID,A (7)\nPoints Possible,,,3\nAnn Lee,51,ann,EX\nZoë b "
         "Roy,53,z,{|0.00}\n",
         ""},
        {"Student,ID,SIS Login ID,A (7)\nPoints Possible,,,3\nAnn Lee,52,ann,\nZoë b "
         "Roy,53,z,\nZoë b Roy,54,y,\n",
         ""},
        {"First name\tLast name\tA (Real)\tA (Percentage)\tTotal "
         "(Real)\rAnn\tLee\t{-|1}\t-\t-\rDi\tFu\t-\t-\t-\r",
         "--column A"},
        {"Grade,name,Notes,Maximum Grade\n{|2.00},Ann Lee,,6\n", ""},
        {"name,A,B\nAnn Lee,\xe9,{|1}\n", "--column B --encoding windows-1252"}};
    for (size_t i = 0; i < COUNT_OF(BOOKS); i++) {
        Text before = text_new();
        Text after = text_new();
        for (const char *at = BOOKS[i][0]; *at; skip_prefix(&at, "}")) {
            const char *common = take_up_to(&at, "{");
            text_add(&before, "%s%s", common, skip_prefix(&at, "{") ? take_up_to(&at, "|") : "");
            text_add(&after, "%s%s", common, skip_prefix(&at, "|") ? take_up_to(&at, "}") : "");
        }
        begin_class();
        CHECK_TEXT(filled(before.at, BOOKS[i][1]), after.at);
        end();
    }
}

static void feedback_is_text_and_replaces_no_comment(void) {
    begin_class();
    const char *book = filled("Identifier,Full name,Grade,Maximum Grade,Feedback comments\n"
                              "Participant 11,Ann Lee,,3,See me\nParticipant 13,Zoë <b> Roy,,3,\n",
                              "");
    CHECK_HAS(book, "Ann Lee,1.00,3,See me\n");
    CHECK_HAS(book, "Roy,0.00,3,\"<pre>Abelian complexity: feedback on homework hw-1<br>Name: "
                    "Zo&#235; &lt;b&gt; Roy<br>");
    CHECK_TEXT(filled(book, ""), book);
    CHECK_HAS(filled("name,A (Real),B (Feedback),A (Feedback)\nAnn Lee,-,,\n", "--column A"),
              "Ann Lee,1,,\"<pre>");
    CHECK_HAS(content("out.csv"), "You wrote '11'.");
    end();
}

static void a_gradebook_in_doubt_is_refused(void) {
    static const char *const CASES[][3] = {
        {"Student,SIS User ID,A (1),B (2)\nPoints Possible,,1,2\n", "", "from 'A (1)', 'B (2)'"},
        {"Student,SIS User ID,A (1),B (2)\nPoints Possible,,,2\n", "", "from 'A (1)', 'B (2)'"},
        {"name,A 1,A 2\nAnn Lee,,\n", "--column A", "has 2 columns for grades like 'A'"},
        {"name,A\nAnn Lee,\n", "--column name", "has no column for grades like"},
        {"name,A\nAnn Lee,\n", "", "does not say which column"},
        {"name,A\nDi Fu,\n", "--column A", "no row of '~/book.csv' is a student's"},
        {"name,A\nAnn Lee,\"\n", "--column A", "line 2: a quote is never closed"},
        {"Identifier,Full name,Grade,Scale\n", "--column Grade", "lacks its column Maximum Grade"},
        {"Student,SIS User ID,A (1)\nAnn Lee,,\n", "--column A", "lacks its row Points Possible"},
        {"name;Grade;Maximum Grade\nAnn Lee;;1,000\n", "", "line 2: points cannot be scaled"},
        {"Dear all\n", "", "is no gradebook"}};
    begin_class();
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        CHECK_HAS(filled(CASES[i][0], CASES[i][1]), CASES[i][2]);
    CHECK_HAS(marks("--gradebook ~/book.csv -o ~/book.csv"), "would overwrite");
    CHECK_HAS(marks("--gradebook ~/book.csv"), "as in -o filled.csv");
    CHECK_HAS(marks("--column A"), "needs --gradebook");
    CHECK_TEXT(content("out.csv"), "(missing)");
    CHECK_TEXT(content("homework.txt"), CLASS);
    end();
}

const Test ROUND_TESTS[] = {TEST(points_count_everywhere),
                            TEST(no_exercise_is_taken_for_an_answer),
                            TEST(an_answer_among_the_exercises_is_not_lost),
                            TEST(a_late_student_joins_a_folder_of_version_2),
                            TEST(the_name_of_an_entry_must_agree),
                            TEST(typed_answers_are_read_as_they_look),
                            TEST(a_file_that_is_no_text_is_flagged_with_its_student),
                            TEST(a_zip_that_is_damaged_or_too_large_is_refused),
                            TEST(only_true_absentees_are_ruled_absent),
                            TEST(a_gradebook_changes_only_in_its_grades),
                            TEST(feedback_is_text_and_replaces_no_comment),
                            TEST(a_gradebook_in_doubt_is_refused),
                            {0}};
