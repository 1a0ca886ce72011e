#include "src/base/files.h"

#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_LINKS = 40, LONGEST_LINK = 4096 };

static FileRule allowed;

void files_allow(FileRule rule) { allowed = rule; }
FileRule files_allowed(void) { return allowed; }

static bool is_null_device(const struct stat *facts) {
    struct stat null;
    return S_ISCHR(facts->st_mode) && stat("/dev/null", &null) == 0 &&
           facts->st_rdev == null.st_rdev;
}

const char *file_objection(const char *path) {
    struct stat facts;
    if (allowed == FILES_ANY || stat(path, &facts) != 0)
        return NULL;
    if (S_ISREG(facts.st_mode) || S_ISDIR(facts.st_mode) || is_null_device(&facts))
        return NULL;
    const char *kind = "a device";
    if (S_ISFIFO(facts.st_mode))
        kind = "a pipe";
    else if (S_ISSOCK(facts.st_mode))
        kind = "a socket";
    return fmt("it is %s, and the explorer takes only plain files", kind);
}

/* Some files under /proc look plain, and yet keep a reader waiting. */
int file_open(const char *path, int flags) {
    return open(path, flags | O_NOCTTY | (allowed == FILES_ANY ? 0 : O_NONBLOCK));
}

/* The empty string if there is no such folder. */
static const char *real_folder(const char *folder) {
    char *resolved = realpath(*folder ? folder : ".", NULL);
    const char *copy = fmt("%s", resolved ? resolved : "");
    free(resolved);
    return copy;
}

static FileTargetKind kind_of_entries(const char *folder) {
    static const char *const OWN[] = {"/dev/fd", "/proc/self/fd", "/proc/thread-self/fd"};
    const char *real = real_folder(folder);
    for (size_t i = 0; i < COUNT_OF(OWN) && *real; i++)
        if (same_text(real, real_folder(OWN[i])))
            return FILE_OWN_DESCRIPTOR;
    return fnmatch("/proc/*/fd", real, 0) == 0 ? FILE_OTHER_DESCRIPTOR : FILE_AT_PATH;
}

const char *path_folder(const char *path) {
    const char *slash = strrchr(path, '/');
    return substring(path, slash ? (size_t)(slash + 1 - path) : 0);
}

/* realpath will not do: it fails on a dangling link, and goes on from a descriptor to its file. */
bool file_target(const char *path, FileTarget *target) {
    struct stat facts;
    /* A link that the system refuses to follow, as a stranger's in /tmp, is not followed here. */
    if (stat(path, &facts) != 0 && errno != ENOENT)
        return false;
    for (int links = 0; links <= MOST_LINKS; links++) {
        const char *folder = path_folder(path);
        const char *name = path + strlen(folder);
        uint64_t number = 0;
        *target = (FileTarget){.kind = FILE_AT_PATH, .path = path, .descriptor = -1};
        if (all_digits(name) && skip_natural(&name, &number) && number <= INT_MAX) {
            target->kind = kind_of_entries(folder);
            target->descriptor = (int)number;
        }
        if (target->kind != FILE_AT_PATH)
            return true;
        char link[LONGEST_LINK];
        const ssize_t size = readlink(path, link, sizeof link);
        if (size < 0)
            return errno == EINVAL || errno == ENOENT;
        const bool is_absolute = size > 0 && link[0] == '/';
        path = fmt("%s%.*s", is_absolute ? "" : folder, (int)size, link);
    }
    errno = ELOOP;
    return false;
}

bool file_is_same(const char *path, const char *other) {
    struct stat facts[2];
    FileTarget targets[2];
    const char *real[2];
    if (stat(path, &facts[0]) == 0 && stat(other, &facts[1]) == 0)
        return S_ISREG(facts[0].st_mode) && facts[0].st_dev == facts[1].st_dev &&
               facts[0].st_ino == facts[1].st_ino;
    if (!file_target(path, &targets[0]) || !file_target(other, &targets[1]))
        return false;
    for (size_t i = 0; i < COUNT_OF(real); i++) {
        const char *folder = path_folder(targets[i].path);
        real[i] = path_joined(real_folder(folder), targets[i].path + strlen(folder));
    }
    return same_text(real[0], real[1]);
}

const char *path_joined(const char *folder, const char *name) {
    const bool has_slash = *folder && folder[strlen(folder) - 1] == '/';
    return fmt("%s%s%s", folder, has_slash ? "" : "/", name);
}

const char *state_file(const char *name, bool make_folders) {
    const char *base = getenv("XDG_STATE_HOME");
    const char *home = getenv("HOME");
    const bool has_base = base && *base == '/';
    if (!has_base && (!home || access(home, F_OK) != 0))
        return NULL;
    const char *path =
        has_base ? fmt("%s/abelia/%s", base, name) : fmt("%s/.local/state/abelia/%s", home, name);
    for (const char *slash = strchr(path + 1, '/'); slash && make_folders;
         slash = strchr(slash + 1, '/'))
        mkdir(substring(path, (size_t)(slash - path)), S_IRWXU);
    return path;
}
