#include "tests/unit/support.h"

const Test QUIZ_TESTS[] = {{0}};
