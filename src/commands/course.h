/* What the commands homework and mark share. */
#ifndef SRC_COMMANDS_COURSE_H
#define SRC_COMMANDS_COURSE_H

#include "src/base/folder.h"
#include "src/commands/job.h"
#include "src/teach/homework/homework.h"

static inline Status course_read_homework(const Folder *folder, Homework *homework) {
    Input *input = NULL;
    TRY(input_open_stored(folder->context, folder_path(folder, HOMEWORK_FILE), &input));
    return homework_parse(input, homework);
}

/* Fails if the result would replace a file of the homework. An older folder has forms in answers/.
 */
static inline Status course_spare_files(const Job *job, const Folder *folder,
                                        const Homework *homework) {
    static const char *const PARTS[] = {"sheets", "answers", "keys"};
    TRY(job_spare(job, folder_path(folder, HOMEWORK_FILE)));
    TRY(job_spare(job, folder_path(folder, PRINT_FILE)));
    for (size_t i = 0; job->request->options[OPTION_OUTPUT] && i < homework->student_count; i++)
        for (size_t part = 0; part < COUNT_OF(PARTS); part++)
            TRY(job_spare(
                job, folder_path(folder, fmt("%s/%s.txt", PARTS[part], homework->students[i].id))));
    return STATUS_OK;
}

/* Files for students are in UTF-8, and their exercises the same, whatever the lecturer's terminal.
 * Returns what to give glyphs_use_ascii afterwards. */
static inline bool course_begin_files(void) {
    const bool ascii = glyphs_are_ascii();
    glyphs_use_ascii(false);
    return ascii;
}

#endif
