#include "ui/app/lessons/lesson_list.h"

#include <string.h>

#include "src/base/files.h"
#include "src/teach/lessons/library.h"
#include "src/teach/record_file.h"
#include "ui/app/pages.h"

enum { MOST_FILES = 4, NAME_WIDTH = 16 };

typedef struct {
    TextStore *texts;
    const Records *records;
    Text lines;
    Target *links;
    size_t count;
    size_t next; /* the one to do */
} List;

static const char *progress_text(const LessonRecord *record) {
    if (!record)
        return "";
    if (record->slide == record->slide_count)
        return FRESH "✓ done" PLAIN;
    return fmt("%s%zu/%zu", record->is_done ? FRESH "✓ " PLAIN : "", record->slide,
               record->slide_count);
}

static void add_line(List *list, const char *source, const char *name, const char *title) {
    const char *progress = progress_text(records_find(list->records, source));
    const bool is_next = list->count == list->next;
    Target *link = &list->links[list->count++];
    link->kind = TARGET_LESSON;
    link->lesson = keep_text(list->texts, source);
    text_add(&list->lines, "%2zu\t" LINK "%s" PLAIN "\t%s\t%s\n", list->count,
             clipped(name, NAME_WIDTH), is_next && !*progress ? ACCENT "next" PLAIN : progress,
             title);
}

static void add_recent_files(List *list) {
    size_t files = 0;
    for (size_t i = 0; i < list->records->lesson_count && files < MOST_FILES; i++) {
        const LessonRecord *record = &list->records->lessons[i];
        if (!record_is_of_file(record))
            continue;
        add_line(list, record->source, printable(strrchr(record->source, '/') + 1),
                 printable(*record->title ? record->title : record->source));
        files++;
    }
}

/* The part after the last that has been done, so that a clicker can go through the whole course. */
static size_t first_to_do(const Records *records) {
    size_t next = 0;
    for (size_t i = 0; i + 1 < library_count(); i++) {
        const LessonRecord *record = records_find(records, library_at(i)->name);
        if (record && record->is_done)
            next = i + 1;
    }
    return next;
}

void open_lessons(Workspace *workspace) {
    TextStore *texts = &workspace->texts;
    const char *fault = NULL;
    if (page_is_on_top(&workspace->place, texts, LESSONS_TITLE))
        return;
    List list = {.texts = texts,
                 .records = workspace->keeps_progress ? records_load(&fault) : records_new(),
                 .lines = text_new(),
                 .links = scratch_allocate(library_count() + MOST_FILES + 1, sizeof(Target))};
    list.next = first_to_do(list.records);
    for (size_t i = 0; i < library_count(); i++) {
        const char *title = NULL;
        library_title(&texts->context, i, &title);
        add_line(&list, library_at(i)->name, library_at(i)->name, title);
    }
    add_recent_files(&list);
    if (workspace->in_lesson)
        add_line(&list, LESSON_OFF, LESSON_OFF, "End the lesson that is being given");
    const char *text =
        fmt("%s\n Choose one by its number. It opens where you left it. Each takes about"
            " twenty minutes.%s\n",
            list.lines.at,
            files_allowed() == FILES_OWN
                ? ""
                : " :lesson FILE gives one of your own: see man abelia-lesson.");
    page_open(&workspace->place, texts,
              &(PageDraft){.title = LESSONS_TITLE,
                           .text = text,
                           .links = list.links,
                           .link_count = list.count,
                           .is_menu = true,
                           .flows = true,
                           .selected_link = list.next});
    if (fault)
        workspace_notify(workspace, fmt("Your progress cannot be shown: %s.", fault));
}
