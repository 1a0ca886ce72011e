/* The makers of named questions. Each has been given as many arguments as its usage allows. */
#ifndef SRC_TEACH_QUESTIONS_KINDS_H
#define SRC_TEACH_QUESTIONS_KINDS_H

#include "src/teach/questions/arguments.h"
#include "src/teach/questions/layout.h"

typedef Status Maker(const Asking *asking, Question *question);

Maker ask_apply, ask_parikh, ask_relative, ask_rho, ask_level, ask_neighbours; /* word_kinds.c */
Maker ask_digits, ask_number, ask_append;                                      /* digit_kinds.c */
Maker ask_cuts, ask_dec, ask_vect, ask_moved, ask_image;                       /* pair_kinds.c */
Maker ask_union, ask_vectors, ask_gap, ask_queue;                              /* set_kinds.c */
Maker ask_next, ask_walk, ask_merge, ask_size;                                 /* state_kinds.c */
Maker ask_triple, ask_windows;                                                 /* triple_kinds.c */
Maker ask_factors, ask_count, ask_sum, ask_coded;                              /* measure_kinds.c */
Maker ask_stretch;                                                             /* matrix_kinds.c */

#endif
