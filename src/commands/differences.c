/* Why the search for the balance ends. */
#include "src/bounds/difference_picture.h"
#include "src/commands/runners.h"

enum { MOST_STEPS = 150 };

Status run_differences(Job *job) {
    DifferenceWorking working;
    TRY(difference_working(job->context, &job->study->word, MOST_STEPS, &working));
    return difference_frames(job->output, &working);
}
