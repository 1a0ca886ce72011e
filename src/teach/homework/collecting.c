#include "src/teach/homework/collecting.h"

#include <dirent.h>
#include <errno.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "src/base/files.h"
#include "src/parse/class/handed_in.h"
#include "src/parse/class/sender.h"
#include "src/parse/class/typed.h"
#include "src/parse/class/zip.h"

typedef struct {
    Context *context;
    Replies *replies;
    bool has_sender; /* a course system has named some file */
} Collection;

static Status collect(Collection *collection, const char *path, int depth);

/* What Windows, macOS and editors leave beside people's files. */
static bool is_clutter(const char *path) {
    static const char *const PATTERNS[] = {"*Zone.Identifier", "*/__MACOSX",    "*/__MACOSX/*",
                                           "*/Thumbs.db",      "*/desktop.ini", "*/~$*"};
    for (size_t i = 0; i < COUNT_OF(PATTERNS); i++)
        if (fnmatch(PATTERNS[i], path, 0) == 0)
            return true;
    return false;
}

static bool has_ending(const char *path, const char *endings) {
    const char *dot = strrchr(path, '.');
    return dot && is_listed(endings, lower_case(dot));
}

static void begin_file(Collection *collection, const char *path) {
    collection->replies->sender = sender_of(path);
    collection->has_sender |= sender_is_stated(&collection->replies->sender);
}

/* The failure of one file becomes its reply. */
static Status end_file(const Collection *collection, const char *name, Status status) {
    if (status == STATUS_OK || status == STATUS_STOPPED)
        return status;
    return replies_add(
        collection->context, collection->replies,
        &(ReplyDraft){.source = name, .fault = collection->context->message, .is_unread = true});
}

/* Moodle may give a page even if nothing was typed. */
static Status collect_input(const Collection *collection, const char *path, Input *input,
                            bool *is_spreadsheet) {
    const char *text = NULL;
    *is_spreadsheet = false;
    if (has_ending(path, "|.html|.htm|")) {
        TRY(typed_text(input, &text));
        if (!text[strspn(text, " \t\r\n")] && strstr(path, "_assignsubmission_onlinetext"))
            return STATUS_OK;
        input = input_of_bytes(collection->context, input->name, text, strlen(text));
    }
    return handed_in_parse(input, collection->replies, is_spreadsheet);
}

static Status collect_entry(Collection *collection, const ZipEntry *entry) {
    Context *context = collection->context;
    const char *path = fmt("/%s", entry->path);
    const char *name = quoted(entry->path);
    if (is_clutter(path) || strrchr(path, '/')[1] == '.')
        return STATUS_OK;
    begin_file(collection, path);
    TRY(context_spend(context, entry->bytes.count));
    if (entry->objection)
        return end_file(collection, name,
                        FAIL(context, STATUS_INVALID, "%s is %s", name, entry->objection));
    Input *input = input_of_bytes(context, name, entry->bytes.at, entry->bytes.count);
    return end_file(collection, name, collect_input(collection, path, input, &(bool){false}));
}

static Status collect_zip(Collection *collection, const char *path) {
    const size_t known = collection->replies->list.count;
    const char *objection = file_objection(path);
    FILE *file = objection ? NULL : fopen(path, "rb");
    Zip zip;
    if (!file)
        return FAIL(collection->context, STATUS_INVALID, "cannot read %s: %s", quoted(path),
                    objection ? objection : strerror(errno));
    const Status status = zip_read(collection->context, quoted(path), file, &zip);
    fclose(file);
    TRY(status);
    for (size_t i = 0; i < zip.count; i++) {
        const ScratchMark mark = scratch_mark();
        TRY(collect_entry(collection, &zip.entries[i]));
        scratch_release(mark);
    }
    return collection->replies->list.count > known
               ? STATUS_OK
               : FAIL(collection->context, STATUS_INVALID, "%s has nothing to mark", quoted(path));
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
    if (depth == 0 && has_ending(path, "|.zip|"))
        return collect_zip(collection, path);
    TRY(input_open(collection->context, path, &input));
    return collect_input(collection, path, input, may_be_class);
}

static Status collect(Collection *collection, const char *path, int depth) {
    const ScratchMark mark = scratch_mark();
    bool may_be_class = true;
    /* A table that the lecturer names is the class's, whatever it is called. */
    begin_file(collection, depth == 0 && has_ending(path, "|.csv|.tsv|") ? "" : path);
    const Claims sender = collection->replies->sender;
    Status status = collect_file(collection, path, depth, &may_be_class);
    collection->replies->sender = sender;
    if (depth > 0 || !may_be_class)
        status = end_file(collection, quoted(path), status);
    collection->replies->sender = (Claims){0};
    scratch_release(mark);
    return status;
}

Status collect_replies(Context *context, const char *const *paths, size_t count, Replies *replies) {
    Collection collection = {.context = context, .replies = replies};
    size_t unread = 0;
    for (size_t i = 0; i < count; i++)
        TRY(collect(&collection, paths[i], 0));
    for (size_t i = 0; i < replies->list.count; i++)
        unread += replies->list.at[i].is_unread;
    if (unread == 0 || unread < replies->list.count || collection.has_sender)
        return STATUS_OK;
    return FAIL(context, STATUS_INVALID, "%s%s", reply_text(replies, replies->list.at[0].fault),
                unread > 1 ? "; and no other file can be read either" : "");
}
