#include "src/base/chance.h"

#include <sys/random.h>
#include <time.h>
#include <unistd.h>

bool chance_bytes(void *bytes, size_t count) { return getentropy(bytes, count) == 0; }

uint64_t chance_seed(void) {
    uint64_t seed = 0;
    return chance_bytes(&seed, sizeof seed) ? seed : (uint64_t)time(NULL) * (uint64_t)getpid();
}
