/* What the rows of COMMANDS point to. Each is defined in the file of its name. */
#ifndef SRC_COMMANDS_RUNNERS_H
#define SRC_COMMANDS_RUNNERS_H

#include "src/commands/job.h"

CommandRunner run_rho, run_walk, run_info, run_split, run_table, run_value, run_family, run_why,
    run_plot, run_export, run_check, run_lesson, run_worksheet, run_factors, run_show, run_blocks,
    run_prefix, run_homework, run_mark, run_balance, run_count, run_survey, run_web;
CommandRunner run_surplus, run_drift, run_moore, run_box, run_gap, run_differences, run_quiz,
    run_rewriting;
CommandRunner run_find, run_recurrences, run_prove;

#endif
