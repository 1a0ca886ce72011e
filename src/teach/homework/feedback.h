/* What each student is told after marking. */
#ifndef SRC_TEACH_HOMEWORK_FEEDBACK_H
#define SRC_TEACH_HOMEWORK_FEEDBACK_H

#include "src/base/folder.h"
#include "src/study/study.h"
#include "src/teach/homework/results.h"

#define FEEDBACK_OPENING "Abelian complexity: feedback on homework"

Status feedback_text(Study *study, const Marking *marking, size_t student, const char **text);
/* A file for each student. It replaces earlier feedback, and fails rather than replace another. */
Status feedback_write(Study *study, const Marking *marking, Folder *folder);

#endif
