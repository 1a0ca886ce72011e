#include "src/teach/lessons/library.h"

#include <assert.h>
#include <limits.h>
#include <string.h>
#include <unistd.h>

#include "src/teach/lessons/reader.h"

static LibraryLesson packed[MOST_PACKED_LESSONS];
static size_t packed_count;

void library_pack(const char *name, const char *text) {
    assert(packed_count < MOST_PACKED_LESSONS);
    packed[packed_count++] =
        (LibraryLesson){.name = name, .bytes = (const unsigned char *)text, .size = strlen(text)};
}

void library_unpack(void) { packed_count = 0; }

size_t library_count(void) { return packed_count + SHIPPED_LESSON_COUNT; }

const LibraryLesson *library_at(size_t index) {
    return index < packed_count ? &packed[index] : &SHIPPED_LESSONS[index - packed_count];
}

const LibraryLesson *library_find(const char *name) {
    for (size_t i = 0; i < library_count(); i++) {
        const LibraryLesson *held = library_at(i);
        if (same_text(name, held->name) || same_text(name, fmt("%zu", i + 1)))
            return held;
    }
    return NULL;
}

const char *lesson_source(const char *name) {
    char folder[PATH_MAX];
    if (library_find(name))
        return library_find(name)->name;
    while (skip_prefix(&name, "./"))
        name += strspn(name, "/");
    return *name == '/' || !getcwd(folder, sizeof folder) ? name : fmt("%s/%s", folder, name);
}

Status lesson_open(Context *context, const char *name, Lesson *lesson) {
    const LibraryLesson *held = library_find(name);
    Text names = text_new();
    if (held)
        return lesson_parse(input_of_bytes(context, held->name, held->bytes, held->size), lesson);
    for (size_t i = 0; i < library_count(); i++)
        text_join(&names, ", ", library_at(i)->name);
    Input *input = NULL;
    const Status status = input_open(context, name, &input);
    if (status == STATUS_INVALID && !strpbrk(name, "./"))
        context_explain(context, "%s; the lessons that come with abelia are %s", context->message,
                        names.at);
    return status == STATUS_OK ? lesson_parse(input, lesson) : status;
}

Status library_title(Context *context, size_t index, const char **title) {
    Lesson lesson = {0};
    const Status status = lesson_open(context, library_at(index)->name, &lesson);
    *title = status == STATUS_OK ? fmt("%s", lesson_phrase(&lesson, lesson.title)) : "";
    lesson_free(context, &lesson);
    return status;
}
