#include "src/teach/homework/collecting.h"

#include <dirent.h>
#include <errno.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "src/base/files.h"
#include "src/parse/class/handed_in.h"

static Status collect(Collection *collection, const char *path, int depth);

/* What Windows, macOS and editors leave beside people's files. */
static bool is_clutter(const char *path) {
    static const char *const PATTERNS[] = {"*Zone.Identifier", "*/__MACOSX", "*/Thumbs.db",
                                           "*/desktop.ini", "*/~$*"};
    for (size_t i = 0; i < COUNT_OF(PATTERNS); i++)
        if (fnmatch(PATTERNS[i], path, 0) == 0)
            return true;
    return false;
}

static int is_in_sight(const struct dirent *entry) { return entry->d_name[0] != '.'; }

/* A course system gives a folder for each student. */
static Status collect_folder(Collection *collection, const char *path, int depth) {
    enum { DEEPEST = 2 };
    struct dirent **entries = NULL;
    if (depth == DEEPEST)
        return FAIL(collection->context, STATUS_INVALID, "the folder %s lies too deep",
                    quoted(path));
    const int count = scandir(path, &entries, is_in_sight, alphasort);
    if (count < 0)
        return FAIL(collection->context, STATUS_INVALID, "cannot read %s: %s", quoted(path),
                    strerror(errno));
    Status status = STATUS_OK;
    for (int i = 0; i < count; i++) {
        if (status == STATUS_OK)
            status = collect(collection, path_joined(path, entries[i]->d_name), depth + 1);
        free(entries[i]);
    }
    free(entries);
    return status;
}

static Status collect_file(Collection *collection, const char *path, int depth,
                           bool *may_be_class) {
    Input *input = NULL;
    struct stat facts;
    const bool is_there = stat(path, &facts) == 0;
    if (is_there && is_clutter(path))
        return STATUS_OK;
    if (is_there && S_ISDIR(facts.st_mode))
        return collect_folder(collection, path, depth);
    if (is_there && depth > 0 && !S_ISREG(facts.st_mode))
        return FAIL(collection->context, STATUS_INVALID, "%s is no plain file", quoted(path));
    TRY(input_open(collection->context, path, &input));
    return handed_in_parse(input, collection->replies, may_be_class);
}

static Status collect(Collection *collection, const char *path, int depth) {
    const ScratchMark mark = scratch_mark();
    bool may_be_class = true;
    const Status status = collect_file(collection, path, depth, &may_be_class);
    const bool is_fatal = status == STATUS_STOPPED || (depth == 0 && may_be_class);
    if (status != STATUS_OK && !is_fatal)
        text_add(&collection->faults, "%s\n", collection->context->message);
    scratch_release(mark);
    return is_fatal ? status : STATUS_OK;
}

Status collect_replies(Context *context, const char *const *paths, size_t count,
                       size_t question_count, Collection *collection) {
    *collection = (Collection){context, .faults = text_new()};
    TRY(replies_new(context, question_count, &collection->replies));
    for (size_t i = 0; i < count; i++)
        TRY(collect(collection, paths[i], 0));
    const char *faults = collection->faults.at;
    if (collection->replies->list.count > 0 || !*faults)
        return STATUS_OK;
    const char *first = next_line(&faults);
    return FAIL(context, STATUS_INVALID, "%s%s", first,
                *faults ? "; and no other file can be read either" : "");
}
