#include "src/formats/screenshot.h"
