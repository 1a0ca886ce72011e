#include "src/teach/record_file.h"

#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "src/base/files.h"
#include "src/base/folder.h"
#include "src/base/progress.h"
#include "src/teach/practice/syllabus.h"

static const char NAME[] = "progress";

/* Progress is kept outside the budget for the mathematics, and its work cannot be stopped. */
static Context *own_context(void) {
    enum { BUDGET = 16 << 20 };
    Context *context = scratch_allocate(1, sizeof *context);
    *context = context_make(BUDGET);
    return context;
}

typedef enum { FILE_IS_SOUND, FILE_IS_DAMAGED, FILE_IS_NOT_OURS } Condition;

static Condition read_file(Context *context, const char *path, Records **records) {
    Input *input = NULL;
    *records = records_new();
    if (access(path, F_OK) != 0)
        return FILE_IS_SOUND;
    if (input_open_stored(context, path, &input) != STATUS_OK)
        return FILE_IS_NOT_OURS;
    const Status status = records_parse(input, *records);
    if (status == STATUS_OK)
        return FILE_IS_SOUND;
    *records = records_new();
    return status == STATUS_INVALID ? FILE_IS_DAMAGED : FILE_IS_NOT_OURS;
}

const Records *records_load(const char **fault) {
    const char *path = state_file(NAME, false);
    Context *context = own_context();
    Records *records = records_new();
    *fault = path && read_file(context, path, &records) != FILE_IS_SOUND ? context->message : NULL;
    return records;
}

/* Its new name, which no file had; or NULL. */
static const char *set_aside(const char *path) {
    struct stat unused;
    size_t number = 1;
    while (lstat(fmt("%s.damaged-%zu", path, number), &unused) == 0)
        number++;
    const char *aside = fmt("%s.damaged-%zu", path, number);
    return rename(path, aside) == 0 ? aside : NULL;
}

/* Each part may be NULL. */
typedef struct {
    const Whereabouts *left;
    const LessonRecord *lesson;
    const size_t *practised; /* the kind */
    bool right;
} News;

static const char *update(const char *path, News news) {
    Context *context = own_context();
    Records *records = NULL;
    const Condition condition = read_file(context, path, &records);
    const char *aside = condition == FILE_IS_DAMAGED ? set_aside(path) : NULL;
    Output output;
    if (condition != FILE_IS_SOUND && !aside)
        return NULL;
    if (news.left)
        records->left = *news.left;
    if (news.lesson)
        records_note(records, *news.lesson);
    if (news.practised) {
        /* Reading the lessons is slow, and they set only the level that a kind starts at. */
        if (records->scores[*news.practised].asked == 0)
            scores_follow_lessons(kinds_learnt(records), records->scores);
        score_note(&records->scores[*news.practised], news.right);
    }
    if (output_open(context, path, FORMAT_CSV, &output) == STATUS_OK) { /* which respells nothing */
        out(&output, "%s", records_text(records));
        (void)output_close(&output, STATUS_OK);
    }
    return aside
               ? fmt("Your progress could not be read, and begins afresh. The old file is now %s.",
                     printable(aside))
               : NULL;
}

/* An explorer that is suspended while it has the folder must not hang another. */
static bool waits_a_second(Context *context) {
    return seconds_now() < *(double *)context->owner + 1;
}

static const char *save(News news) {
    const char *path = state_file(NAME, true);
    Context *waiting = own_context();
    Folder *folder = NULL;
    waiting->owner = &(double){seconds_now()};
    waiting->poll = waits_a_second;
    if (!path || folder_open(waiting, path_folder(path), FOLDER_EXISTING, &folder) != STATUS_OK)
        return NULL;
    const char *notice = update(path, news);
    folder_close(folder);
    return notice;
}

const char *records_save(const Whereabouts *left, const LessonRecord *lesson) {
    return save((News){.left = left, .lesson = lesson});
}

const char *records_save_answer(size_t kind, bool right) {
    return save((News){.practised = &kind, .right = right});
}
