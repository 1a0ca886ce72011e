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
void fatal_set_unfinished_file(const char *path);
/* A signal between these two waits, so that it cannot come between a deed and the note of how to
 * undo it. They do not nest, and they leave errno alone. */
void fatal_hold_signals(void);
void fatal_release_signals(void);

_Noreturn void fatal_out_of_memory(void);
void *resize_or_die(void *block, size_t size);

#endif
