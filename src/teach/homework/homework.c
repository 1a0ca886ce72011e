#include "src/teach/homework/homework.h"

#include <assert.h>
#include <string.h>
#include <strings.h>

#include "src/base/percent.h"
#include "src/base/unicode.h"
#include "src/parse/version_line.h"
#include "src/teach/selection.h"

static const char ID_CHARACTERS[] =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_.@";
enum { STUDENT_FIELDS = 4, IDENTIFIER_FIELDS = 4, RULING_FIELDS = 5 };
enum { MOST_FIELDS = STUDENT_FIELDS + MOST_QUESTIONS + 1 };

Homework *homework_new(void) {
    Homework *homework = scratch_allocate(1, sizeof *homework);
    homework->students = scratch_allocate(MOST_STUDENTS, sizeof(Student));
    return homework;
}

size_t homework_points(const Homework *homework) {
    size_t points = 0;
    for (size_t i = 0; i < homework->question_count; i++)
        points += homework->points[i];
    return points;
}

const char *student_main_id(const Student *student) {
    for (ClaimKind kind = 0; kind < IDENTIFIER_COUNT; kind++)
        if (*student->identifiers[kind])
            return student->identifiers[kind];
    return "";
}

const char *student_label(const Student *student) {
    return *student_main_id(student) ? student_main_id(student) : student->id;
}

bool student_learn(Student *student, const Claims *claims) {
    bool has_learnt = false;
    const ClaimKind first = *student_main_id(student) ? CLAIM_ID + 1 : CLAIM_ID;
    for (ClaimKind kind = first; kind < IDENTIFIER_COUNT; kind++) {
        if (!*student->identifiers[kind] && *claims_text(claims, kind)) {
            student->identifiers[kind] = claims_text(claims, kind);
            has_learnt = true;
        }
    }
    return has_learnt;
}

static Student *find_by_id(const Homework *homework, const char *id) {
    for (size_t i = 0; i < homework->student_count; i++)
        if (strcasecmp(homework->students[i].id, id) == 0)
            return &homework->students[i];
    return NULL;
}

Student *homework_find(const Homework *homework, const char *id) {
    for (size_t i = 0; i < homework->student_count; i++)
        if (same_text(student_label(&homework->students[i]), id))
            return &homework->students[i];
    return find_by_id(homework, id);
}

static bool is_safe_id(const char *id) {
    const size_t length = strspn(id, ID_CHARACTERS);
    return length > 0 && length <= LONGEST_ID && !id[length] && !strchr("-.@", *id) &&
           !strstr(id, "..");
}

/* "Émile Borel" gives emile-borel. It leaves room for a number. */
static const char *id_made_from(const char *text) {
    enum { ROOM_FOR_A_NUMBER = 6 };
    Text id = text_new();
    for (const char *words = replaced(text_folded(text), " ", "\n"); *words;) {
        const char *word = next_line(&words);
        if (is_safe_id(word) && id.count + 1 + strlen(word) <= LONGEST_ID - ROOM_FOR_A_NUMBER)
            text_join(&id, "-", word);
    }
    return id.count > 0 ? id.at : "student";
}

static Student *add_student(Homework *homework, const char *id, const char *plain_id,
                            const char *name) {
    assert(homework->student_count < MOST_STUDENTS);
    Student *student = &homework->students[homework->student_count++];
    *student = (Student){.id = id, .name = name, .key_of_name = name_key(name)};
    for (ClaimKind kind = 0; kind < IDENTIFIER_COUNT; kind++)
        student->identifiers[kind] = kind == CLAIM_ID ? plain_id : "";
    student->questions = scratch_allocate(homework->question_count, sizeof(const char *));
    student->rulings = scratch_allocate(homework->question_count, sizeof(Ruling));
    return student;
}

/* Namesakes are numbered on from the last, since a class may have hundreds whose names give no id.
 */
static const char *free_id(const Homework *homework, const char *wanted) {
    const char *stem = fmt("%s-", id_made_from(wanted));
    uint64_t last = 1;
    if (!homework_find(homework, wanted))
        return wanted;
    for (size_t i = 0; i < homework->student_count; i++) {
        const char *id = homework->students[i].id;
        uint64_t number = 0;
        if (skip_prefix(&id, stem) && skip_natural(&id, &number) && !*id && number <= MOST_STUDENTS)
            last = MAX(last, number);
    }
    while (homework_find(homework, fmt("%s%u", stem, (unsigned)++last)))
        continue;
    return fmt("%s%u", stem, (unsigned)last);
}

Student *homework_enrol(Homework *homework, const Enrolled *enrolled) {
    const char *name = claims_text(&enrolled->claims, CLAIM_NAME);
    const char *id = enrolled->id;
    if (!is_safe_id(id))
        id = id_made_from(*id ? id : name);
    Student *student = add_student(homework, free_id(homework, id), "", name);
    student_learn(student, &enrolled->claims);
    return student;
}

/* Spaces are kept between other characters, so that the file can be read by eye. */
static const char *field(const char *text) {
    return same_text(trimmed(text), text) ? replaced(percent_encoded(text), "%20", " ")
                                          : percent_encoded(text);
}

static void add_student_lines(Text *text, const Student *student, size_t question_count) {
    text_add(text, "student\t%s\t%s\t%s", student->id, field(student->identifiers[CLAIM_ID]),
             field(student->name));
    for (size_t i = 0; i < question_count; i++)
        text_add(text, "\t%s", field(student->questions[i]));
    text_put(text, "\n");
    for (ClaimKind kind = CLAIM_ID + 1; kind < IDENTIFIER_COUNT; kind++)
        if (*student->identifiers[kind])
            text_add(text, "identifier\t%s\t%s\t%s\n", student->id, IDENTIFIER_NAMES[kind],
                     field(student->identifiers[kind]));
    for (size_t i = 0; i < question_count; i++)
        if (student->rulings[i].answer)
            text_add(text, "ruling\t%s\tq%zu\t%s\t%s\n", student->id, i + 1,
                     field(student->rulings[i].answer),
                     student->rulings[i].is_right ? "right" : "wrong");
}

const char *homework_text(const Homework *homework) {
    Text text = text_new();
    text_add(&text, "abelia-homework %d\n# Keep this file, and keep it from the students.\n",
             HOMEWORK_VERSION);
    text_add(&text, "code\t%s\nword\t%s\nmethod\t%s\nsecret\t%s\nkinds\t%s\ncount\t%zu\n",
             field(homework->code), field(homework->word.word), field(homework->method),
             field(homework->secret), field(homework->kinds), homework->question_count);
    text_put(&text, "points");
    for (size_t i = 0; i < homework->question_count; i++)
        text_add(&text, "\t%zu", homework->points[i]);
    text_put(&text, "\n");
    if (*homework->word.coding)
        text_add(&text, "coding\t%s\n", field(homework->word.coding));
    if (*homework->word.measure)
        text_add(&text, "measure\t%s\n", field(homework->word.measure));
    for (size_t i = 0; i < homework->student_count; i++) {
        const ScratchMark mark = scratch_mark();
        add_student_lines(&text, &homework->students[i], homework->question_count);
        scratch_release(mark);
    }
    text_put(&text, "end\n");
    return text.at;
}

static bool read_student(Homework *homework, const char *const *fields, size_t count) {
    if (homework->question_count == 0 || count != STUDENT_FIELDS + homework->question_count ||
        homework->student_count == MOST_STUDENTS || !is_safe_id(fields[1]) ||
        find_by_id(homework, fields[1]))
        return false;
    const Student *student =
        add_student(homework, fields[1], printable(fields[2]), printable(fields[3]));
    for (size_t i = 0; i < homework->question_count; i++)
        student->questions[i] = fields[STUDENT_FIELDS + i];
    return true;
}

static bool read_identifier(const Homework *homework, const char *const *fields, size_t count) {
    Student *student = count == IDENTIFIER_FIELDS ? find_by_id(homework, fields[1]) : NULL;
    for (ClaimKind kind = CLAIM_ID + 1; student && kind < IDENTIFIER_COUNT; kind++) {
        if (same_text(fields[2], IDENTIFIER_NAMES[kind]) && !*student->identifiers[kind]) {
            student->identifiers[kind] = printable(fields[3]);
            return true;
        }
    }
    return false;
}

static bool read_ruling(const Homework *homework, const char *const *fields, size_t count) {
    uint64_t number = 0;
    if (count != RULING_FIELDS)
        return false;
    const Student *student = find_by_id(homework, fields[1]);
    const char *question = fields[2];
    const bool is_right = same_text(fields[4], "right");
    if (!student || !skip_prefix(&question, "q") || !skip_natural(&question, &number) ||
        *question || number == 0 || number > homework->question_count ||
        (!is_right && !same_text(fields[4], "wrong")))
        return false;
    student->rulings[number - 1] = (Ruling){fields[3], is_right};
    return true;
}

static bool read_count(Homework *homework, const char *text) {
    uint64_t count = 0;
    if (homework->question_count > 0 || !skip_natural(&text, &count) || *text || count == 0 ||
        count > MOST_QUESTIONS)
        return false;
    homework->question_count = (size_t)count;
    return true;
}

static bool read_points(Homework *homework, const char *const *fields, size_t count) {
    if (count != 1 + homework->question_count || homework->points[0] > 0)
        return false;
    for (size_t i = 1; i < count; i++) {
        const char *text = fields[i];
        uint64_t points = 0;
        if (!skip_natural(&text, &points) || *text || points == 0 || points > MOST_POINTS)
            return false;
        homework->points[i - 1] = (size_t)points;
    }
    return true;
}

static bool read_record(Homework *homework, const char *line) {
    const char *const names[] = {"code", "word", "coding", "measure", "method", "secret", "kinds"};
    const char **const settings[] = {
        &homework->code,   &homework->word.word, &homework->word.coding, &homework->word.measure,
        &homework->method, &homework->secret,    &homework->kinds};
    const char *fields[MOST_FIELDS] = {NULL};
    const size_t count = percent_fields(line, fields, MOST_FIELDS);
    if (same_text(fields[0], "student"))
        return read_student(homework, fields, count);
    if (same_text(fields[0], "identifier"))
        return read_identifier(homework, fields, count);
    if (same_text(fields[0], "ruling"))
        return read_ruling(homework, fields, count);
    if (same_text(fields[0], "points"))
        return read_points(homework, fields, count);
    if (count == 2 && same_text(fields[0], "count"))
        return read_count(homework, fields[1]);
    for (size_t i = 0; count == 2 && i < COUNT_OF(names); i++)
        if (same_text(fields[0], names[i]) && !*settings[i]) {
            *settings[i] = fields[1];
            return true;
        }
    return false;
}

Status homework_parse(Input *input, Homework *homework) {
    enum { FIRST_WITH_POINTS = 3 };
    const char *line = NULL;
    uint64_t version = 0;
    TRY(version_line_read(input, "homework", HOMEWORK_VERSION, &version));
    for (;;) {
        TRY(input_content(input, &line));
        if (!line)
            return FAIL_AT_LINE(input, "the file is cut short: its last line must be \"end\"");
        line = trimmed(line);
        if (same_text(line, "end"))
            break;
        if (!read_record(homework, line))
            return FAIL_AT_LINE(input, "the line is damaged; its fields are parted by tabs");
    }
    if (!homework->word.coding)
        homework->word.coding = "";
    if (!homework->word.measure)
        homework->word.measure = "";
    for (size_t i = 0; version < FIRST_WITH_POINTS && i < homework->question_count; i++)
        homework->points[i] = MAX(homework->points[i], 1);
    if (!homework->code || !homework->word.word || !homework->method || !homework->secret ||
        !homework->kinds || homework->points[0] == 0 || homework->student_count == 0)
        return FAIL_AT_LINE(
            input, "the code, word, method, secret, kinds, points or students are missing");
    TRY(input_content(input, &line));
    return line ? FAIL_AT_LINE(input, "nothing may follow \"end\"") : STATUS_OK;
}
