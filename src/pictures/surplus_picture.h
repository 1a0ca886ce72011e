/* A block's vector less its fair share, as φ is applied again and again. */
#ifndef SRC_PICTURES_SURPLUS_PICTURE_H
#define SRC_PICTURES_SURPLUS_PICTURE_H

#include "src/explain/steps/surplus_working.h"

/* The sum for one level, above the bars of all levels up to it. */
const char *surplus_picture(const Word *word, const SurplusWorking *working, size_t level);
const char *surplus_sentence(const Word *word, const SurplusWorking *working, size_t level);

#endif
