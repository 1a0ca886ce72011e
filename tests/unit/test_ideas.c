#include "tests/unit/support.h"

const Test IDEA_TESTS[] = {{0}};
