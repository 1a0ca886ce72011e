#include "ui/terminal/history.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include <readline/history.h>

#include "src/base/files.h"

/* NULL if there is no place for it. The folders are made only when a line is to be saved. */
static const char *history_path(bool make_folders) {
    const char *base = getenv("XDG_STATE_HOME");
    const char *home = getenv("HOME");
    const bool has_base = base && *base == '/';
    if (!has_base && (!home || access(home, F_OK) != 0))
        return NULL;
    const char *path =
        has_base ? fmt("%s/abelia/history", base) : fmt("%s/.local/state/abelia/history", home);
    for (const char *slash = strchr(path + 1, '/'); slash && make_folders;
         slash = strchr(slash + 1, '/'))
        mkdir(substring(path, (size_t)(slash - path)), S_IRWXU);
    return path;
}

void history_load(void) {
    const char *path = history_path(false);
    using_history();
    if (path && !file_objection(path))
        read_history(path);
}

/* Readline replaces the file, and would misread a relative link to it. */
static void keep_to_history_size(const char *path) {
    FileTarget target;
    if (history_is_stifled() && file_target(path, &target) && target.kind == FILE_AT_PATH)
        history_truncate_file(target.path, history_max_entries);
}

/* Appending keeps the lines of several explorers. */
static void save(const char *line) {
    const char *path = history_path(true);
    if (!path || file_objection(path))
        return;
    const int descriptor = open(path, O_WRONLY | O_APPEND | O_CREAT, S_IRUSR | S_IWUSR);
    if (descriptor < 0)
        return;
    dprintf(descriptor, "%s\n", line);
    close(descriptor);
    keep_to_history_size(path);
}

void history_remember(const char *line) {
    const HIST_ENTRY *last = history_get(history_base + history_length - 1);
    if (!*trimmed(line) || (last && same_text(last->line, line)))
        return;
    add_history(line);
    if (!strchr(line, '\n')) /* which a file's name can bring in */
        save(line);
}
