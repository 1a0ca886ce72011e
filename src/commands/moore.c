/* Moore's algorithm, step by step. */
#include "src/commands/runners.h"
#include "src/pictures/moore_picture.h"
#include "src/study/closing.h"

Status run_moore(Job *job) {
    enum { MOST_DIGITS = 6 };
    Stage stage = job->request->stage;
    const Automaton *automaton = NULL;
    TRY(word_need_search(job->context, &job->study->word));
    TRY(study_try(job->study));
    if (!study_subsets(job->study))
        return FAIL(job->context, STATUS_LIMIT,
                    "moore needs a word whose search ends soon, such as 001/0101");
    if (stage == STAGE_DEFAULT && !job->study->by_signatures)
        stage = STAGE_REDUCED;
    TRY(study_automaton(job->study, &stage, &automaton));
    if (automaton_size(automaton) > MOST_MOORE_STATES || automaton->digit_count > MOST_DIGITS)
        return FAIL(job->context, STATUS_LIMIT,
                    "moore draws at most %d states and %d digits, and this automaton has %zu and "
                    "%zu; try the word 001/0101",
                    MOST_MOORE_STATES, MOST_DIGITS, automaton_size(automaton),
                    automaton->digit_count);
    return moore_frames(job->output, automaton, stage);
}
