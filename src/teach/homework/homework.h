/* All that marking needs, and its text. abelia-homework(5) describes the file. */
#ifndef SRC_TEACH_HOMEWORK_HOMEWORK_H
#define SRC_TEACH_HOMEWORK_HOMEWORK_H

#include "src/parse/class/replies.h"
#include "src/parse/class/roster.h"
#include "src/parse/word.h"

enum { HOMEWORK_VERSION = 3, LONGEST_ID = 48 };
#define HOMEWORK_FILE "homework.txt"
#define PRINT_FILE "sheets.tex"

/* The lecturer's word on one answer. It holds for as long as the answer stays the same. */
typedef struct {
    const char *answer; /* NULL if there is no ruling */
    bool is_right;
} Ruling;

typedef struct {
    const char *id;                            /* which is safe as the name of a file */
    const char *identifiers[IDENTIFIER_COUNT]; /* as the roster spells them, or empty */
    const char *name, *key_of_name;
    const char **questions; /* by name, so that marking does not depend on how they were drawn */
    Ruling *rulings;
} Student;

/* It lives in scratch memory. */
typedef struct {
    const char *code; /* on every sheet and form; it tells nothing else */
    WordChoice word;
    const char *method, *secret;
    const char *kinds; /* with commas */
    size_t question_count;
    size_t points[MOST_QUESTIONS]; /* for each exercise */
    Student *students;
    size_t student_count;
} Homework;

Homework *homework_new(void);
size_t homework_points(const Homework *homework);
/* It gets an id that nobody has, and as yet no questions. There must be room. */
Student *homework_enrol(Homework *homework, const Enrolled *enrolled);
/* By label, or else by id in any case; or NULL. */
Student *homework_find(const Homework *homework, const char *id);

/* The first identifier that the student has, or the empty string. */
const char *student_main_id(const Student *student);
/* What the marks call the student: that, or else the id. */
const char *student_label(const Student *student);
/* Notes the identifiers of kinds that the student lacks. False if there are none. */
bool student_learn(Student *student, const Claims *claims);

Status homework_parse(Input *input, Homework *homework);
const char *homework_text(const Homework *homework);

#endif
