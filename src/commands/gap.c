/* Why a word with a bounded ρ is balanced. */
#include "src/bounds/gap_picture.h"
#include "src/commands/runners.h"
#include "src/explain/notation.h"
#include "src/parse/number.h"

Status run_gap(Job *job) {
    const Word *word = &job->study->word;
    size_t length = 0;
    GapWorking working;
    TRY(parse_bounded(job->context, job->request->arguments[0], "the length of a window to draw", 1,
                      LONGEST_WINDOW, &length));
    TRY(gap_working(job->context, word, length, &working));
    return gap_frames(job->output, word, &working);
}
