/* Gathering the replies from the files and folders that the lecturer names. */
#ifndef SRC_TEACH_HOMEWORK_COLLECTING_H
#define SRC_TEACH_HOMEWORK_COLLECTING_H

#include "src/parse/class/replies.h"

/* It lives in scratch memory. */
typedef struct {
    Context *context;
    Replies *replies;
    Text faults; /* a line for each file that could not be read */
} Collection;

/* One student's bad file does not stop the rest. But it fails where a whole class would look
 * absent: if a name leads nowhere, a named spreadsheet is refused, or no file can be read. */
Status collect_replies(Context *context, const char *const *paths, size_t count,
                       size_t question_count, Collection *collection);

#endif
