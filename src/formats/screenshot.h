/* Saving a screen, in the format that the file's name asks for. */
#ifndef SRC_FORMATS_SCREENSHOT_H
#define SRC_FORMATS_SCREENSHOT_H

#include "src/base/grid.h"

/* The notice tells the user what was saved. */
Status screenshot_save(Context *context, const char *path, Box screen, const char **notice);

#endif
