/* Gathering the replies from the files, folders and zips that the lecturer names. */
#ifndef SRC_TEACH_HOMEWORK_COLLECTING_H
#define SRC_TEACH_HOMEWORK_COLLECTING_H

#include "src/parse/class/replies.h"

/* One student's bad file does not stop the rest: it becomes a reply that is unread. But it fails
 * where a whole class would look absent: if a name leads nowhere, a named spreadsheet or zip is
 * refused, or no file can be read or has a sender. */
Status collect_replies(Context *context, const char *const *paths, size_t count, Replies *replies);

#endif
