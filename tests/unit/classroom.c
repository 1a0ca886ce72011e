#include "tests/unit/classroom.h"

#include <ftw.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

char root[32];

void begin(void) {
    snprintf(root, sizeof root, "homework-XXXXXX");
    REQUIRE(mkdtemp(root));
}

static int remove_one(const char *path, const struct stat *facts, int kind, struct FTW *place) {
    (void)facts;
    (void)kind;
    (void)place;
    return remove(path);
}

void end(void) { REQUIRE(nftw(root, remove_one, 8, FTW_DEPTH | FTW_PHYS) == 0); }

void put_bytes(const char *name, const char *bytes, size_t count) {
    FILE *file = fopen(fmt("%s/%s", root, name), "w");
    REQUIRE(file && fwrite(bytes, 1, count, file) == count && fclose(file) == 0);
}

void put(const char *name, const char *text) { put_bytes(name, text, strlen(text)); }

const char *content(const char *name) {
    enum { MOST = 1 << 19 };
    char *text = scratch_allocate(MOST + 1, 1);
    FILE *file = fopen(fmt("%s/%s", root, name), "r");
    if (!file)
        return "(missing)";
    REQUIRE(fread(text, 1, MOST, file) < MOST && fclose(file) == 0);
    return text;
}

const char *run(const char *line) {
    const char *word = strstr(line, "-w ");
    Study *study = study_of(word ? substring(word + 3, strcspn(word + 3, " ")) : "tribonacci");
    return replaced(result_of(study, replaced(line, "~", root)), root, "~");
}

Homework *homework_in(const char *folder) {
    Homework *homework = homework_new();
    const char *text = content(fmt("%s/homework.txt", folder));
    MUST(homework_parse(input_of_bytes(context, "homework", text, strlen(text)), homework));
    return homework;
}
