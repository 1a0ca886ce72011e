#include "src/base/fatal.h"

#include <gmp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "engine/base/context.h"

static const int ENDING[] = {SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM};

typedef struct Unfinished {
    struct Unfinished *earlier;
    char path[];
} Unfinished;

static sigset_t mask_before_hold;
static size_t holds;
static void (*volatile restorer)(void);
static Unfinished *volatile unfinished;

void fatal_set_restorer(void (*restore)(void)) { restorer = restore; }

void fatal_hold_signals(void) {
    sigset_t held;
    sigemptyset(&held);
    for (size_t i = 0; i < COUNT_OF(ENDING); i++)
        sigaddset(&held, ENDING[i]);
    if (holds++ == 0)
        sigprocmask(SIG_BLOCK, &held, &mask_before_hold);
}

void fatal_release_signals(void) {
    if (--holds == 0)
        sigprocmask(SIG_SETMASK, &mask_before_hold, NULL);
}

UnfinishedMark unfinished_mark(void) { return unfinished; }

void unfinished_add(const char *path) {
    Unfinished *added = resize_or_die(NULL, sizeof *added + strlen(path) + 1);
    added->earlier = unfinished;
    memcpy(added->path, path, strlen(path) + 1);
    unfinished = added;
}

void unfinished_keep(UnfinishedMark mark) {
    while (unfinished != mark) {
        Unfinished *last = unfinished;
        unfinished = last->earlier;
        free(last);
    }
}

/* It is safe in a signal handler. A folder with other files in it stays. */
static void remove_since(UnfinishedMark mark) {
    for (const Unfinished *entry = unfinished; entry != mark; entry = entry->earlier)
        if (rmdir(entry->path) != 0)
            unlink(entry->path);
}

void unfinished_remove(UnfinishedMark mark) {
    fatal_hold_signals();
    remove_since(mark);
    unfinished_keep(mark);
    fatal_release_signals();
}

static void undo(void) {
    if (restorer)
        restorer();
    remove_since(NULL);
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
