/* Ways out that cannot return: memory running out where no status can be handed back, and
 * signals. Each leaves the terminal as it was found, and no half-written file. */
#ifndef SRC_BASE_FATAL_H
#define SRC_BASE_FATAL_H

#include <stddef.h>

typedef enum { EXIT_DONE, EXIT_DIFFERENT, EXIT_BAD_INPUT, EXIT_LIMIT } ExitStatus;

/* Takes over GMP's allocator and the signals that end a program. */
void fatal_install(void);
/* What to undo on the way out, or NULL. The function must be safe in a signal handler. */
void fatal_set_restorer(void (*restore)(void));

/* The files and folders that are not yet meant to stay. They are a stack, like scratch memory. */
typedef const struct Unfinished *UnfinishedMark;
UnfinishedMark unfinished_mark(void);
void unfinished_add(const char *path);
/* Both take all since the mark off the stack. */
void unfinished_keep(UnfinishedMark mark);
void unfinished_remove(UnfinishedMark mark);

/* A signal between these two waits, so that it cannot come between a deed and the note of how to
 * undo it. They nest, and they leave errno alone. */
void fatal_hold_signals(void);
void fatal_release_signals(void);

_Noreturn void fatal_out_of_memory(void);
void *resize_or_die(void *block, size_t size);

#endif
