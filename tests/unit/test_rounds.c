#include "tests/unit/support.h"

const Test ROUND_TESTS[] = {{0}};
