#include "src/base/fatal.h"

#include <gmp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "engine/base/context.h"

static const int ENDING[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM};

static sigset_t mask_before_hold;
static void (*volatile restorer)(void);
static const char *volatile unfinished_file;

void fatal_set_restorer(void (*restore)(void)) { restorer = restore; }
void fatal_set_unfinished_file(const char *path) { unfinished_file = path; }

void fatal_hold_signals(void) {
    sigset_t held;
    sigemptyset(&held);
    for (size_t i = 0; i < COUNT_OF(ENDING); i++)
        sigaddset(&held, ENDING[i]);
    sigprocmask(SIG_BLOCK, &held, &mask_before_hold);
}

void fatal_release_signals(void) { sigprocmask(SIG_SETMASK, &mask_before_hold, NULL); }

static void undo(void) {
    if (restorer)
        restorer();
    if (unfinished_file)
        unlink(unfinished_file);
}

void fatal_out_of_memory(void) {
    undo();
    fputs("abelia: out of memory\n", stderr);
    _exit(EXIT_LIMIT);
}

void *resize_or_die(void *block, size_t size) {
    block = realloc(block, MAX(size, 1));
    if (!block)
        fatal_out_of_memory();
    return block;
}

static void *allocate_for_gmp(size_t size) { return resize_or_die(NULL, size); }

static void *resize_for_gmp(void *block, size_t old_size, size_t size) {
    (void)old_size;
    return resize_or_die(block, size);
}

static void end_on_signal(int number) {
    undo();
    signal(number, SIG_DFL);
    raise(number);
}

void fatal_install(void) {
    mp_set_memory_functions(allocate_for_gmp, resize_for_gmp, NULL);
    signal(SIGXFSZ, SIG_IGN); /* so that a file size limit is a failed write like any other */
    for (size_t i = 0; i < COUNT_OF(ENDING); i++) {
        struct sigaction action = {0};
        sigaction(ENDING[i], NULL, &action);
        if (action.sa_handler == SIG_IGN)
            continue;
        action.sa_handler = end_on_signal;
        sigaction(ENDING[i], &action, NULL);
    }
}
