/* A folder of its own for each test of homework. */
#ifndef TESTS_UNIT_CLASSROOM_H
#define TESTS_UNIT_CLASSROOM_H

#include "src/parse/fields.h"
#include "src/teach/homework/homework.h"
#include "tests/unit/support.h"

extern char root[32];

void begin(void);
void end(void);
void put_bytes(const char *name, const char *bytes, size_t count);
void put(const char *name, const char *text);
/* "(missing)" if there is no such file. */
const char *content(const char *name);
/* A ~ stands for the test's folder, also in the result. */
const char *run(const char *line);
Homework *homework_in(const char *folder);

#endif
