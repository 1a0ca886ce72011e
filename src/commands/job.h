/* Running a command. */
#ifndef SRC_COMMANDS_JOB_H
#define SRC_COMMANDS_JOB_H

#include "src/commands/commands.h"

/* Runs the request into its file; or else into the page, or standard output if that is NULL. */
Status job_run(Job *job, Output *page);
/* What is written there takes effect together with the result, or not at all. */
Status job_folder(Job *job, const char *path, FolderUse use, Folder **folder);
/* Fails if the result would replace that file. */
Status job_spare(const Job *job, const char *path);
/* For a file that students read: it is the same whatever the terminal and the locale, unless
 * --ascii is given. */
Status job_for_readers(Job *job, CommandRunner *write);
/* Rehearses the whole lesson that the first argument names. The note gets its lesser faults. */
Status job_perform(Job *job, struct Performance *performance);
/* Takes the automaton that was asked for, or else `fallback`, and notes it if that is not there. It
 * may be the graph of the study's counters. */
Status job_automaton(Job *job, Stage fallback, Stage *stage, const Automaton **automaton);

#endif
