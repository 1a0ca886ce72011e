/* A list of students: one name to a line, or a table as a course system exports it. */
#ifndef SRC_PARSE_CLASS_ROSTER_H
#define SRC_PARSE_CLASS_ROSTER_H

#include "src/base/input.h"
#include "src/parse/class/claims.h"

enum { MOST_STUDENTS = 5000 };

typedef struct {
    Claims claims;  /* a name, and every identifier that the roster has */
    const char *id; /* the main one of those, or empty */
    size_t line;
} Enrolled;

/* It lives in scratch memory. */
typedef struct {
    Enrolled *students;
    size_t count;
    const char *name; /* of the file */
    const char *note; /* on what was passed over; or NULL */
} Roster;

Status roster_parse(Input *input, Roster *roster);

#endif
