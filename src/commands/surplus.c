/* What the eigenvalues do to a difference of vectors. */
#include "src/bounds/growth_text.h"
#include "src/commands/runners.h"
#include "src/pictures/surplus_picture.h"

static const char *conclusion(const Study *study) {
    const Spectrum own = spectrum_of(&study->word);
    const Spectrum *spectrum = &own;
    const char *fate = "The others are below 1 in modulus, so a surplus shrinks.";
    if (spectrum->others == OTHERS_OUTSIDE)
        fate = "Another is above 1 in modulus, so a surplus can grow.";
    else if (spectrum->others == OTHERS_NOT_INSIDE)
        fate = "Another is not below 1 in modulus, so a surplus need not shrink.";
    else if (spectrum->has_units)
        fate = "Another has the modulus 1, so a surplus can stay: the command drift tells whether "
               "it piles up.";
    return fmt("The eigenvalues%s are %s. The first stretches the lengths. %s",
               study->word.power > 1 ? " of the rules as they were given" : "",
               eigenvalues_text(&study->word, spectrum), fate);
}

Status run_surplus(Job *job) {
    const Word *word = &job->study->word;
    SurplusWorking working;
    TRY(surplus_working(job->context, word, &working));
    for (size_t level = 0; level < SURPLUS_LEVELS; level++)
        TRY(out_frame(job->output, surplus_picture(word, &working, level),
                      level + 1 < SURPLUS_LEVELS ? surplus_sentence(word, &working, level)
                                                 : conclusion(job->study)));
    return STATUS_OK;
}
