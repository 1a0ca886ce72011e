#include "ui/terminal/history.h"

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include <readline/history.h>

#include "src/base/files.h"

void history_load(void) {
    const char *path = state_file("history", false);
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
    const char *path = state_file("history", true);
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
