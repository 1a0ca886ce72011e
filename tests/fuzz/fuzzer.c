/* The entry for libFuzzer. FUZZ_TARGET in the environment names the target. */
#include <stdint.h>
#include <stdlib.h>

#include "tests/fuzz/targets.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    const char *target = getenv("FUZZ_TARGET");
    if (!target || !fuzz_holds(target, bytes, size))
        abort();
    return 0;
}
