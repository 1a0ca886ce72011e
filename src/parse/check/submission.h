/* A file that is handed to `check`: which format it has, and so which reader gets it. */
#ifndef SRC_PARSE_CHECK_SUBMISSION_H
#define SRC_PARSE_CHECK_SUBMISSION_H

#include "src/parse/check/automaton_file.h"
#include "src/parse/check/listing.h"

/* It lives in scratch memory. */
typedef struct {
    Listing listing; /* its titles serve an automaton too */
    AutomatonFile file;
    bool is_automaton;
} Submission;

Submission submission_new(Input *input, size_t digit_count, TermVisitor *visit, void *owner);
/* The terms of a list are handed on as they are read. */
Status submission_read(Submission *submission);

#endif
