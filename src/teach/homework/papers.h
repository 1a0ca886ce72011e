/* What a student gets, and the lecturer's key. */
#ifndef SRC_TEACH_HOMEWORK_PAPERS_H
#define SRC_TEACH_HOMEWORK_PAPERS_H

#include "src/base/folder.h"
#include "src/study/study.h"
#include "src/teach/homework/homework.h"

/* The sheet and the key of each student from `first` on. Their sheets for print are added
 * to `print`, which has the format of LaTeX. */
Status papers_write(Study *study, const Homework *homework, size_t first, Folder *folder,
                    Output *print);
/* Those sheets as one document. */
const char *papers_document(Context *context, const char *sheets);
/* That document with more sheets; NULL if it has been edited so that their place is not known. */
const char *papers_extended(Context *context, const char *document, const char *sheets);

#endif
