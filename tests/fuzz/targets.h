/* One target for each parser. libFuzzer drives them, and the unit tests replay their corpus. */
#ifndef TESTS_FUZZ_TARGETS_H
#define TESTS_FUZZ_TARGETS_H

#include <stdbool.h>
#include <stddef.h>

/* The names of the targets; NULL after the last. */
const char *fuzz_target_name(size_t index);
/* False if the parser broke a promise: a result that does not read back, a failure without a
 * message, a control character in a message, or memory that was not given back. */
bool fuzz_holds(const char *target, const void *bytes, size_t size);

#endif
