/* Why a balanced word has a bounded ρ. */
#include "src/bounds/box_picture.h"
#include "src/commands/runners.h"
#include "src/explain/notation.h"
#include "src/parse/number.h"

Status run_box(Job *job) {
    const Request *request = job->request;
    size_t lengths[MOST_BOXES];
    if (request->count > MOST_BOXES)
        return FAIL(job->context, STATUS_LIMIT, "box draws at most %d lengths", MOST_BOXES);
    for (size_t i = 0; i < request->count; i++)
        TRY(parse_bounded(job->context, request->arguments[i], "the length of a window to draw", 1,
                          LONGEST_WINDOW, &lengths[i]));
    return box_frames(job->output, &job->study->word, lengths, request->count);
}
