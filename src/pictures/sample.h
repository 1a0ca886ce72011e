/* ρ at consecutive numbers. */
#ifndef SRC_PICTURES_SAMPLE_H
#define SRC_PICTURES_SAMPLE_H

#include "src/base/glyphs.h"
#include "src/study/study.h"

typedef struct {
    Ids values;
    Id least, most;
} Sample;

Status sample_take(Study *study, Stage stage, const mpz_t from, size_t span, Sample *sample);

/* How many values lie from the least to the largest, and how often each of them occurs. */
static inline size_t sample_range(const Sample *sample) { return sample->most - sample->least + 1; }
const size_t *sample_tally(const Sample *sample);

/* The values between the least and the largest that do not occur, in words; empty if all do. */
const char *sample_gaps(const Sample *sample);

#endif
